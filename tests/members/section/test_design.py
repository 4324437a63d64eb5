"""Sections. Expected values are worked by hand from the clause named, in the comment or the expression."""

from math import pi, sqrt

import pytest
from pytest import approx
from support.running import errors, failed, member, report, result

BEAM = {"size": "300 x 500", "cover": 25}


def area(count, diameter):
    return count * pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("steel", "bars", "stress"),
    [
        ("Fe250", "3-20", 140),
        ("Fe250", "2-20 + 1-22", 130),
        ("Fe415", "3-25", 230),
        ("Fe500", "3-25", 275),
        ("Fe550", "3-25", 275),
        ("medium tensile", "3-20", 175),  # Half of IS 432's 350.
        ("medium tensile", "3-25", 170),
    ],
)
def test_table_22(steel, bars, stress):
    assert result(**BEAM, method="wsm", steel=steel, bars=bars).values["sigma_st_MPa"] == stress


def test_wind_raises_the_stresses_but_not_the_modular_ratio():
    calm, windy = (result(**BEAM, method="wsm", bars="3-20", wind_or_earthquake=w).values for w in ("no", "yes"))
    assert (windy["m"], windy["x_mm"], windy["Ld_mm"]) == (calm["m"], calm["x_mm"], calm["Ld_mm"])
    assert windy["M_cap_kNm"] == approx(calm["M_cap_kNm"] * 4 / 3, rel=1e-5)


def test_mild_steel_is_designed_at_the_stress_of_the_bars_chosen():
    values = result(size="300 x 900", method="wsm", steel="Fe250", moment=200, bar_sizes="25, 32").values
    j = 1 - 93.333 / (93.333 + 130) / 3
    assert values["Ast_req_mm2"] == approx(200e6 / (130 * j * values["d_mm"]), rel=1e-4)


@pytest.mark.parametrize("method", ["lsm", "wsm"])
def test_balanced_steel_gives_a_balanced_section(method):
    shape = {"method": method, "width": 300, "effective_depth": 500}
    limit = result(**shape).values
    values = result(**shape, bars=f"{limit['Ast_lim_mm2'] * 0.9999:.3f} mm2").values
    assert values["state"] == "balanced"
    assert values["M_cap_kNm"] == approx(limit["M_lim_kNm"], rel=1e-3)


def test_limit_for_a_grade_beyond_the_table_comes_from_the_strains():
    checked = result(width=300, effective_depth=500, steel="Fe550")
    assert checked.values["x_lim_mm"] == approx(500 * 0.0035 / (0.0055 + 0.87 * 550 / 2e5), rel=1e-5)
    assert any("Fe500" in warning for warning in checked.warnings)


@pytest.mark.parametrize(
    ("method", "moment", "needed"), [("lsm", 150, sqrt(150e6 / (2.759 * 300))), ("wsm", 60, sqrt(60e6 / (0.913 * 300)))]
)
def test_depth_is_the_least_that_is_singly_reinforced(method, moment, needed):
    chosen = result(width=300, method=method, moment=moment)
    assert chosen.status == "pass" and "Asc_mm2" not in chosen.values
    assert chosen.values["d_req_mm"] == approx(needed, rel=1e-3)
    assert "Asc_mm2" in result(width=300, depth=chosen.values["D_mm"] - 25, method=method, moment=moment).values


def test_effective_depth_is_to_the_centroid_of_two_layers():
    # Centres above the soffit: 25 + 8 + 10 = 43, and 25 + 8 + 20 + 20 + 8 = 81.
    centroid = (area(3, 20) * 43 + area(2, 16) * 81) / (area(3, 20) + area(2, 16))
    assert result(**BEAM, stirrups=8, bars="3-20 / 2-16").values["d_mm"] == approx(500 - centroid, rel=1e-5)


@pytest.mark.parametrize(
    ("fields", "check"),
    [
        ({"bars": "3-20", "moment": 140}, "flexure"),  # It resists 135.9.
        ({"bars": "3-25"}, "neutral-axis"),  # 246 against 222.
        ({"bars": "3-10"}, "minimum-steel"),  # 236 against 289.
        ({"method": "wsm", "bars": "4-32 / 4-32", "cover": 32}, "maximum-steel"),  # 6434 against 6000.
        (
            {"method": "wsm", "bars": "3-20", "compression_bars": "4-32 / 4-32", "cover": 32},
            "maximum-compression-steel",
        ),
        ({"bars": "8-12"}, "least-gap-tension"),  # 22 against 25.
        ({"bars": "5-16", "aggregate": 40}, "least-gap-tension"),  # 42.5 against 45.
        ({"bars": "3-20", "compression_bars": "8-12"}, "least-gap-compression"),
        ({"bars": "2-20"}, "greatest-gap"),  # 210 against 180.
        ({"bars": "1-25"}, "greatest-gap"),
        ({"bars": "3-20", "cover": 19}, "cover"),
        ({"bars": "2-32", "method": "wsm", "steel": "Fe250"}, "cover"),  # Less than the bar.
        ({"bars": "3-20", "fire": 2}, "cover"),  # Table 16A asks for 40.
        ({"bars": "3-20", "effective_depth": 470}, "tension-cover"),  # Leaves 20.
        ({"bars": "900 mm2", "effective_depth": 475}, "tension-cover"),
        ({"bars": "3-20", "compression_bars": "2-16", "compression_cover": 30}, "compression-cover"),
        ({"bars": "3-20", "exposure": "moderate", "cover": 30}, "grade"),
        ({"bars": "2-16", "size": "180 x 500", "fire": 1}, "fire-size"),
        ({"bars": "3-20", "shear": 200, "stirrups": "2L-8 @ 150"}, "shear"),  # 74.7 + 110.6 kN.
        ({"bars": "3-20", "shear": 400, "stirrups": "2L-12 @ 100"}, "shear-stress"),  # 2.94 against 2.8.
        ({"bars": "3-20", "shear": 50, "stirrups": "none"}, "shear"),  # Half of the concrete's 75 kN.
        ({"bars": "3-20", "shear": 10, "stirrups": "2L-6 @ 200"}, "minimum-stirrups"),  # At most 170.
        ({"bars": "3-20", "shear": 10, "stirrups": "2L-10 @ 310"}, "stirrup-spacing"),
        ({"bars": "4-20", "compression_bars": "2-12", "moment": 172, "stirrups": "8 @ 200"}, "tie-pitch"),
        (
            {"bars": "4-25", "compression_bars": "2-28", "cover": 28, "moment": 200, "stirrups": "6 @ 150"},
            "tie-diameter",
        ),
        ({"bars": "3-20", "compression_bars": "2-12", "moment": 60, "torsion": 22, "stirrups": "8 @ 160"}, "torsion"),
        (
            {"bars": "3-20", "compression_bars": "2-12", "moment": 60, "torsion": 2, "stirrups": "8 @ 200"},
            "hoop-spacing",
        ),
        ({"bars": "3-20", "moment": 60, "torsion": 2}, "corner-bars"),
        ({"bars": "3-20", "compression_bars": "2-10", "torsion": 20}, "other-face-flexure"),  # 31.4 against 25.
        ({"size": "300 x 900", "bars": "3-20", "side_bars": "2-8"}, "side-steel"),  # 201 against 270.
        ({"size": "300 x 900", "bars": "3-20", "side_bars": "1-16"}, "side-spacing"),
    ],
)
def test_each_check_can_fail_alone(fields, check):
    checked = result(**BEAM | fields)
    assert (checked.status, failed(checked)) == ("fail", {check})


@pytest.mark.parametrize(
    ("fields", "stress"),
    [
        ({"bars": "4-20", "moment": 78}, "concrete-stress"),  # 5.98 at 65 kNm, by case W9.
        ({"bars": "3-12", "moment": 35}, "steel-stress"),
        (
            {
                "size": "300 x 300",
                "concrete": "M50",
                "bars": "3-10 / 3-10 / 3-10 / 3-10",
                "modular_ratio": 12,
                "moment": 40,
            },
            "outer-layer-stress",
        ),
        (
            {"steel": "Fe250", "modular_ratio": 19, "bars": "5-20", "compression_bars": "2-12", "moment": 80},
            "compression-steel-stress",
        ),
    ],
)
def test_each_working_stress_can_govern(fields, stress):
    assert failed(result(**BEAM | fields, method="wsm")) == {"flexure", stress}


@pytest.mark.parametrize(
    ("fields", "cover"),
    [({}, 20), ({"bars": "3-25"}, 25), ({"exposure": "severe"}, 45), ({"exposure": "extreme"}, 75), ({"fire": 3}, 60)],
)
def test_default_cover(fields, cover):
    checked = result(**{"size": "300 x 700", "bars": "3-16"} | fields)
    assert f"Nominal cover: c = {cover} mm" in checked.assumptions


def test_table_16_relief_needs_its_condition():
    assert result(**BEAM | {"cover": 15}, bars="4-12").status == "pass"
    assert failed(result(**BEAM | {"cover": 16}, bars="3-16")) == {"cover"}
    assert result(**BEAM | {"cover": 40}, bars="3-16", exposure="severe", concrete="M35").status == "pass"
    assert failed(result(**BEAM | {"cover": 40}, bars="3-16", exposure="severe", concrete="M30")) == {"cover"}


def test_a_weak_grade_only_warns_when_no_exposure_is_stated():
    checked = result(**BEAM, bars="3-16", concrete="M15")
    assert checked.status == "pass" and "Table 5" in checked.warnings[0]


def test_given_tension_bars_get_no_help():
    checked = result(**BEAM, bars="4-25", moment=220)
    assert checked.status == "fail" and checked.provided == {} and "Asc_mm2" not in checked.values


def test_an_impossible_design_fails_and_provides_nothing():
    checked = result(size="200 x 300", moment=900)
    assert (checked.status, checked.provided) == ("fail", {}) and checked.utilisation > 1


def test_a_ratio_just_above_one_fails_and_shows_it():
    capacity = 0.87 * 415 * area(3, 20) * 465 * (1 - area(3, 20) * 415 / (300 * 465 * 20)) / 1e6
    checked = result(**BEAM, bars="3-20", moment=f"{capacity * 1.0000002:.9f}")
    assert checked.status == "fail" and checked.utilisation > 1
    assert result(**BEAM, bars="3-20", moment=f"{capacity * 0.9999998:.9f}").status == "pass"


@pytest.mark.parametrize(
    ("fy", "ratio", "stress"), [(415, 0.05, 355), (415, 0.2, 329), (500, 0.1, 412), (500, 0.2, 370)]
)
def test_compression_steel_is_read_from_the_curve(fy, ratio, stress):
    """SP 16 Table F, which holds with the neutral axis at its limit."""
    fields = {"width": 300, "effective_depth": 600, "compression_cover": 600 * ratio, "steel": f"Fe{fy}"}
    assert result(**fields, bars="5000 mm2", compression_bars="400 mm2").values["fsc_MPa"] == approx(stress, abs=2)


def test_compression_bars_below_the_neutral_axis_add_nothing():
    fields = {"size": "300 x 500", "flange_width": 2000, "flange_thickness": 120, "bars": "3-16"}
    assert result(**fields, compression_bars="2-16").values["M_cap_kNm"] == result(**fields).values["M_cap_kNm"]


@pytest.mark.parametrize(("thickness", "steel"), [(80, 3000), (150, 3600)])
def test_neutral_axis_in_the_web(thickness, steel):
    """G-2.3, with yf = Df for the thin flange and 0.15 xu + 0.65 Df for the thick one."""
    values = result(
        width=300, effective_depth=600, flange_width=1000, flange_thickness=thickness, bars=f"{steel} mm2"
    ).values
    x = values["x_mm"]
    y_f = thickness if thickness / x <= 0.43 else 0.15 * x + 0.65 * thickness
    assert (y_f == thickness) == (thickness == 80)
    assert 0.36 * 20 * 300 * x + 0.45 * 20 * 700 * y_f == approx(0.87 * 415 * steel, rel=1e-5)
    moment = 0.36 * 20 * 300 * x * (600 - 0.42 * x) + 0.45 * 20 * 700 * y_f * (600 - y_f / 2)
    assert values["M_cap_kNm"] == approx(moment / 1e6, rel=1e-5)
    designed = result(
        width=300, effective_depth=600, flange_width=1000, flange_thickness=thickness, moment=moment / 1e6
    )
    assert designed.values["Ast_req_mm2"] == approx(steel, rel=1e-4)


def test_working_stress_counts_the_web_below_a_flange():
    values = result(
        method="wsm", width=300, effective_depth=500, flange_width=900, flange_thickness=80, bars="2000 mm2"
    ).values
    x, m = values["x_mm"], 280 / 21
    assert 900 * x**2 / 2 - 600 * (x - 80) ** 2 / 2 == approx(m * 2000 * (500 - x), rel=1e-5)
    inertia = 900 * x**3 / 3 - 600 * (x - 80) ** 3 / 3 + m * 2000 * (500 - x) ** 2
    assert values["M_concrete_kNm"] == approx(7 * inertia / x / 1e6, rel=1e-5)


def test_a_service_moment_is_factored_and_gives_service_stresses():
    values = result(**BEAM, bars="4-20", service_moment=65).values
    assert (values["M_kNm"], values["service_state"]) == (97.5, "cracked")
    assert (values["fc_MPa"], values["fst_MPa"]) == approx((5.98, 127.65), rel=2e-3)  # Case W9.
    assert result(**BEAM, bars="4-20", service_moment=30).values["service_state"] == "uncracked"
    assert result(**BEAM, bars="4-20", service_moment=60, live_load_factor=1.6).values["M_kNm"] == 96


def test_a_hogging_flange_cracks_at_its_own_face():
    # Centroid 200 below the top; I = 300 × 600³/12 + 180000 × 100² + 1200 × 100³/12 + 120000 × 150² = 1e10.
    fields = {"method": "wsm", "size": "300 x 600", "flange_width": 1500, "flange_thickness": 100, "bars": "4-20"}
    for moment, distance in ((50, 400), (-50, 200)):
        assert result(**fields, moment=moment).values["M_cr_kNm"] == approx(0.7 * sqrt(20) * 1e4 / distance, rel=1e-5)


def test_ultimate_load_method_says_what_it_is():
    checked = result(**BEAM, method="ultimate", bars="3-20", service_moment=80)
    assert checked.values["M_kNm"] == approx(1.7 * 80) and "not a method of IS 456" in checked.warnings[0]


def test_signs():
    sagging, hogging = result(**BEAM, moment=120, shear=150), result(**BEAM, moment=-120, shear=-150)
    assert sagging.values == hogging.values
    assert "bottom" in sagging.steel and "top" in hogging.steel


def test_shear_strength_comes_from_the_bars_in_tension():
    fields = BEAM | {"bottom_bars": "4-20", "top_bars": "3-12", "shear": 60, "stirrups": 8}
    # Table 19: pt = 0.917 between 0.56 and 0.62; pt = 0.245 between 0.28 and 0.36.
    assert result(**fields, moment=40).values["tau_c_MPa"] == approx(0.600, abs=1e-3)
    assert result(**fields, moment=-40).values["tau_c_MPa"] == approx(0.356, abs=1e-3)


def test_working_stress_stirrups_are_capped_at_230():
    values = result(
        method="wsm", steel="Fe500", size="300 x 550", effective_depth=500, bars="1500 mm2", shear=150, stirrups=8
    ).values
    assert values["sv_req_mm"] == approx(230 * area(2, 8) * 500 / (150e3 - 0.39 * 300 * 500), rel=1e-5)
    assert values["sv_mm"] == 125


def test_a_wide_beam_gets_more_legs():
    assert result(size="300 x 500", moment=100, shear=100).provided["stirrups"].startswith("2L")
    assert result(size="700 x 500", moment=200, shear=200).provided["stirrups"].startswith("4L")


def test_torsion_stirrups():
    fields = {
        "size": "350 x 750",
        "cover": 25,
        "concrete": "M25",
        "bars": "5-25",
        "compression_bars": "2-16",
        "stirrups": 10,
    }
    checked = result(**fields, moment=200, shear=110, torsion=100)
    b_1, d_1 = 350 - 70 - 25, 750 - 70 - 12.5 - 8
    assert checked.values["sv_req_mm"] == approx(
        area(2, 10) * 0.87 * 415 / (100e6 / (b_1 * d_1) + 110e3 / (2.5 * d_1)), rel=1e-5
    )
    assert checked.values["As_side_mm2"] == 262.5 and any("Side-face" in line for line in checked.not_checked)


@pytest.mark.parametrize(
    ("method", "steel", "tension", "compression"),
    [
        ("lsm", "Fe250", 0.87 * 250 / 4.8, 0.87 * 250 / 6),
        ("lsm", "Fe500", 0.87 * 500 / 7.68, 0.87 * 500 / 9.6),
        ("wsm", "Fe250", 140 / 3.2, 130 / 4),
        ("wsm", "Fe415", 230 / 5.12, 190 / 6.4),
    ],
)
def test_development_lengths_and_laps(method, steel, tension, compression):
    values = result(**BEAM, method=method, steel=steel, bars="3-16").values
    assert (values["Ld_mm"], values["Ld_compression_mm"]) == approx((16 * tension, 16 * compression), rel=1e-5)
    # The corner bar has less than two diameters of cover.
    assert values["lap_mm"] == approx(1.4 * 16 * tension, rel=1e-5)
    assert result(**BEAM, method=method, steel=steel, bars="3-16", moment=-1).values["lap_mm"] == approx(
        32 * tension, rel=1e-5
    )


CASES = "| case | moment | shear |\n|-|-|-|\n| gravity | 90 | 60 |\n| wind | -150 | 130 |\n"


def test_load_cases_reinforce_both_faces():
    designed = report(member(**BEAM) + CASES).members[0]
    assert designed.status == "pass" and {"top bars", "bottom bars", "stirrups"} == set(designed.provided)
    assert [section["M_kNm"] for section in designed.sections] == [150, 90]
    weak = report(member(**BEAM, top_bars="4-20", bottom_bars="3-12") + CASES).members[0]
    assert failed(weak) == {"other-face-flexure"}
    assert report(member(**BEAM, top_bars="4-20") + CASES).members[0].status == "fail"
    assert "top bars" in errors(member(**BEAM, bars="4-20") + CASES)[0].message


def test_the_lesser_moment_can_govern_the_shear():
    cases = "| case | moment | shear |\n|-|-|-|\n| a | 150 | 110 |\n| b | -30 | 108 |\n"
    checked = report(member(**BEAM, bottom_bars="4-20", top_bars="3-12", stirrups="8 @ 300") + cases).members[0]
    assert [check.title for check in checked.checks if check.status == "fail"] == ["Shear resistance, b"]


def test_a_lone_bar_needs_the_width_for_its_cover():
    assert "least-gap-tension" in failed(result(size="80 x 300", bars="1-25", cover=30))
