"""Beams. Expected values are closed forms of statics, or are worked by hand from the clause named."""

from math import log10, pi, sqrt

import pytest
from pytest import approx
from support.beams import BARE, PLAIN, beam, by_place
from support.generated import any_beam
from support.running import errors, failed, member, pinned, report, result, sheets

from rcdoc.calc.page.text import plain_text

# Working stress applies no load factors.


def worked_values(sheet, symbol):
    results = (getattr(item, "result", None) for item in sheet.calculation.working)
    return [value.shown for value in results if getattr(value, "symbol", "") == symbol]


@pytest.mark.parametrize(
    ("fields", "span"),
    [
        ({"support_width": 230}, 5230),
        ({"support_width": 600}, 5450),
        ({"support_width": 600, "support": "fixed"}, 5000),
        ({"support_width": 600, "clear_span": "5, 4"}, 5225),
        ({"support_width": 300, "clear_span": "5, 4"}, 5300),
        ({"clear_span": 2, "support": "cantilever"}, 2225),
    ],
)
def test_effective_span(fields, span):
    assert beam(**PLAIN | {"span": None, "clear_span": 5, "effective_depth": 450} | fields).values["span_mm"] == span


@pytest.mark.parametrize(
    ("fields", "width"),
    [
        ({"shape": "T", "beam_spacing": 1.2}, 1200),
        ({"shape": "L", "beam_spacing": 3}, 500 + 300 + 300),
        ({"shape": "L", "beam_spacing": 1}, 650),
        ({"shape": "isolated T", "actual_flange_width": 1000}, 600 + 300),
        ({"shape": "isolated L", "actual_flange_width": 1000}, 300 + 300),
        ({"shape": "T", "beam_spacing": 3, "span": "6, 6"}, 700 + 300 + 600),
    ],
)
def test_effective_flange(fields, width):
    assert beam(**PLAIN | {"span": 6, "flange_thickness": 100} | fields).values["bf_mm"] == width


@pytest.mark.parametrize(
    ("fields", "load"),
    [
        ({}, 1.5 * 28.75),
        ({"self_weight": "no", "live_load_factor": 1.6}, 22.5 + 16),
        ({"dead_load": "15 (including self weight)"}, 37.5),
        ({"dead_load": None, "live_load": None, "factored_load": 40}, 40),
        ({"dead_load": None, "live_load": None, "factored_load": 40, "self_weight": "yes"}, 45.625),
        ({"dead_load": "30 (factored)"}, 30 + 1.5 * 13.75),
    ],
)
def test_design_load(fields, load):
    assert beam(**PLAIN | fields).values["w_kN_m"] == load


def test_span_depth_falls_as_the_steel_rises():
    values = beam(**PLAIN | {"concrete": "M40", "bars": "4-25", "dead_load": 40}).values
    p_t, f_s = 100 * 625 * pi / (300 * 454.5), 0.58 * 415 * values["Ast_req_mm2"] / (625 * pi)
    assert p_t > 1.4 and values["span_depth_max"] == approx(20 / (0.225 + 0.00322 * f_s + 0.625 * log10(p_t)), rel=1e-4)


def test_span_depth_of_a_long_flanged_beam():
    light = {
        "size": "300 x 900",
        "bars": "4-25",
        "self_weight": "no",
        "dead_load": 5,
        "flange_width": 1500,
        "flange_thickness": 120,
    }
    assert beam(**light, span=12.5).values["span_depth_max"] == approx(20 * 0.8 * 2 * 0.8)


def test_annex_c():
    values = beam(**PLAIN, bars="4-20", deflection="calculate").values
    steel, d, E_c = 400 * pi, 457, 5000 * sqrt(20)
    n = 2e5 / E_c * steel
    x = (sqrt(n * n + 600 * n * d) - n) / 300
    cracking, moment = 0.7 * sqrt(20) * 300 * 500**2 / 6, 28.75 * 5000**2 / 8
    inertia = (100 * x**3 + n * (d - x) ** 2) / min(1.2 - cracking / moment * (1 - x / 3 / d) * (1 - x / d), 1)
    per_load = 5 * 5000**4 / 384 / (E_c * inertia)
    shrinkage = 0.125 * 0.72 * sqrt(100 * steel / 300 / d) * 0.0003 / 500 * 5000**2
    assert values["deflection_mm"] == approx(per_load * (28.75 + 1.6 * 23.75) + shrinkage, rel=1e-4)


@pytest.mark.parametrize(
    ("fields", "stiffness_times_sag"),
    [
        ({"dead_load": "20 kN at 3 m"}, 20 * 216 / 48),
        ({"support": "fixed", "dead_load": 10}, 10 * 1296 / 384),
        ({"support": "cantilever", "span": 2, "dead_load": 10}, 10 * 16 / 8),
        ({"right_overhang": 2, "dead_load": "9 kN at 8 m"}, 9 * 4 * 8 / 3),
        ({"left_overhang": 2, "dead_load": "9 kN at -2 m"}, 9 * 4 * 8 / 3),
        ({"dead_load": "20 kN at 1 m"}, 20 * 1 * 35**1.5 / (9 * sqrt(3) * 6)),
        ({"dead_load": "10 kN/m triangular"}, 10 * 1296 / 120),
        ({"dead_load": "10 kN/m from 2 m to 4 m"}, 10 * 2 * (8 * 216 - 4 * 6 * 4 + 8) / 384),
        ({"support": "propped", "dead_load": 10}, 10 * 1296 * (39 + 55 * sqrt(33)) / 65536),
    ],
)
def test_integrated_deflections(fields, stiffness_times_sag):
    (sheet,) = sheets(member("Beam", **BARE | {"span": 6, "deflection": "calculate"} | fields))
    found = worked_values(sheet, "K")
    assert max(found) == approx(stiffness_times_sag, rel=1e-4)


def test_annex_f():
    steel, d = 400 * pi, 457
    n = 2e5 / (2500 * sqrt(20)) * steel
    x = (sqrt(n * n + 600 * n * d) - n) / 300
    strain = 28.75 * 5000**2 / 8 / (steel * (d - x / 3)) / 2e5 * (500 - x) / (d - x) - 300 * (500 - x) ** 2 / (
        6e5 * steel * (d - x)
    )
    corner = 43 * sqrt(2) - 10
    assert beam(**PLAIN, bars="4-20", crack_width=0.3).values["crack_mm"] == approx(
        3 * corner * strain / (1 + 2 * (corner - 33) / (500 - x)), rel=1e-4
    )


LIGHT = {"dead_load": 1, "live_load": None}


@pytest.mark.parametrize(
    ("fields", "checks"),
    [
        ({**LIGHT, "size": "300 x 250", "span": 6.5, "bars": "3-12"}, {"span-depth"}),
        (
            {**LIGHT, "size": "300 x 250", "span": 6.5, "bars": "3-12", "deflection": "calculate"},
            {"deflection", "later-deflection"},
        ),
        ({**LIGHT, "size": "150 x 700", "span": 9.5, "bars": "2-16"}, {"lateral-stability"}),
        ({"bars": "4-20", "crack_width": 0.1}, {"crack-width"}),
        (
            {
                "size": "300 x 300",
                "span": 3,
                "bars": "3-20",
                "compression_bars": "3-20",
                "steel": "Fe500",
                "dead_load": 5,
                "support_width": 200,
                "cover": 40,
            },
            {"end-anchorage"},
        ),
        (
            {
                "size": "300 x 300",
                "span": 0.5,
                "support": "cantilever",
                "dead_load": "50 kN at 0.5 m",
                "bars": "3-16",
                "steel": "Fe500",
                "concrete": "M25",
                "cover": 60,
                "compression_bars": "2-16",
            },
            {"free-end-anchorage", "strength-along"},
        ),
        ({"span": "1.5, 1.5", "dead_load": 150, "steel": "Fe250", "bottom_bars": "2-20"}, {"inflection-anchorage"}),
        ({"span": "5, 5", "redistribution": 30, "top_bars": "4-20"}, {"rotation"}),
        ({"span": "5, 5", "redistribution": 30, "top_bars": "2-22", "cover": 30}, {"greatest-gap"}),
        (
            {
                "stirrups": "8 @ 100 for 0.1 m at ends; 8 @ 300",
                "bars": "4-20",
                "dead_load": 5,
                "live_load": "100 kN at 0.6 m",
            },
            {"shear"},
        ),
        ({"span": "5, 5, 5", "bars": "3-10 on span 2"}, {"flexure", "minimum-steel"}),
    ],
)
def test_each_check_can_fail(fields, checks):
    assert failed(beam(**PLAIN | fields)) == checks


def test_the_depth_is_the_least_that_passes():
    for fields in (
        {"span": 6, "dead_load": 15},
        {"span": 7, "dead_load": 1},
        {"span": "4, 5", "live_load": 20, "method": "wsm"},
    ):
        chosen = beam(width=250, **fields)
        shallower = beam(width=250, depth=chosen.values["D_mm"] - 25, **fields)
        assert chosen.status == "pass" and "compression bars" not in chosen.provided
        assert shallower.status == "fail" or "compression bars" in shallower.provided


def test_the_safe_load_is_safe_and_no_more_is():
    fields = {"size": "300 x 500", "span": 4, "bars": "4-20", "stirrups": "8 @ 300"}
    found = beam(**fields)
    load = found.values["safe_load_kN_m"]
    assert (found.status, found.utilisation) == ("pass", None)
    assert beam(**fields, live_load=load).status == "pass" and failed(beam(**fields, live_load=load + 0.05)) == {
        "shear"
    }
    assert beam(size="300 x 300", span=12, bars="3-10").status == "fail"


def test_actions_from_the_engineers_own_analysis():
    checked = beam(size="300 x 500", span=5, moment=90, hogging_moment=140, shear=120)
    assert by_place(checked, "M_kNm") == {"span 1": 90, "support 1": 140, "support 2": 140}
    cases = "| case | Mu | Vu |\n|-|-|-|\n| a | 90 | 60 |\n| b | -140 | 120 |\n"
    assert report(member("Beam", size="300 x 500", span=5) + cases).members[0].provided == checked.provided
    assert any("Shear" in line for line in beam(size="300 x 500", moment=90).not_checked)


@pytest.mark.parametrize(
    ("fields", "hogs_for", "shear_there"),
    [
        ({"support": "fixed", "dead_load": 10}, 3000 * (1 - 1 / sqrt(3)), 30 / sqrt(3)),
        ({"support": "propped", "dead_load": 10}, 6000 / 4, 3 * 60 / 8),
        ({"span": "6, 6", "dead_load": 10}, 6000 / 4, 3 * 60 / 8),
        ({"support": "fixed", "dead_load": "40 kN at 3 m"}, 6000 / 4, 20),
    ],
)
def test_points_of_inflection_are_worked(fields, hogs_for, shear_there):
    (sheet,) = sheets(member("Beam", **BARE | {"span": 6} | fields))
    assert worked_values(sheet, "l_h") == approx([hogs_for])
    assert worked_values(sheet, "V_i") == approx([shear_there])
    assert worked_values(sheet, "M_w") == approx(worked_values(sheet, "M_V"))


def test_a_lifting_support_is_a_warning():
    assert "lifts" in beam(**PLAIN | {"span": "2, 8"}).warnings[0] and not beam(**PLAIN | {"span": "5, 5"}).warnings


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"span": None}, "span is missing"),
        ({"span": 0}, "outside"),
        ({"span": "4,5"}, "decimal"),
        ({"span": None, "clear_span": 5}, "support width"),
        ({"span": "1.2, 5"}, "deep beam"),
        ({"dead_load": "40 kN"}, "40 kN at 2 m"),
        ({"dead_load": "4 kN/m2"}, "width carried"),
        ({"dead_load": -5}, "outside"),
        ({"dead_load": "40 kN at 6 m"}, "off the beam"),
        ({"dead_load": "4 trapezoidal over 3 m"}, "overlap"),
        ({"dead_load": "40 kN at 2 m", "span": "5, 5"}, "which span"),
        ({"dead_load": "4 on span 2"}, "has span 1"),
        ({"dead_load": None, "live_load": None}, "no load"),
        ({"dead_load": None, "moment": 100}, "either those or loads"),
        ({"method": "wsm", "factored_load": 3}, "no factored"),
        ({"method": "wsm", "span": "5, 5", "redistribution": 20}, "15%"),
        ({"span": "5, 4, 5", "analysis": "coefficients"}, "within 15%"),
        ({"redistribution": 10}, "statics alone"),
        ({"bars": "3-20 at support 1"}, "not a design section"),
        ({"bars": "3-20", "bottom_bars": "4-20"}, "already given"),
        ({"stirrups": ["8 @ 100", "8 @ 200"]}, "already given"),
        ({"factored_load": 3, "deflection": "calculate"}, "service loads"),
        ({"shape": "T", "flange_thickness": 100}, "beam spacing"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member("Beam", **PLAIN | fields))
    assert says in error.message


@pytest.mark.parametrize("batch", range(4))
def test_what_is_designed_passes_its_own_check(batch):
    for seed in range(500 + 12 * batch, 512 + 12 * batch):
        fields = any_beam(seed)
        designed = beam(**fields)
        if designed.provided:
            checked = beam(**pinned(fields, designed))
            assert (checked.checks, checked.provided) == (designed.checks, {}), seed
        if not (fields["depth"] or fields["bars"] or fields["stirrups"] or fields.get("crack_width")):
            assert designed.status == "pass", seed


def test_annex_f_does_not_hold_above_eight_tenths_of_yield():
    """137 kNm on 603 mm² at about 400 mm is near 570 N/mm², against 332."""
    assert "crack-formula" in failed(
        result("Beam", size="300 x 500", span=5, dead_load=40, crack_width=0.3, bars="3-16")
    )


def test_a_slabs_bottom_bars_are_anchored_through_a_support_that_sags():
    def extents(spans):
        (sheet,) = sheets(member("Slab", thickness=300, spans=spans, dead_load=10, live_load=5))
        return " ".join(plain_text(row[2]) for row in sheet.calculation.overview[0].rows)

    assert "support 3, where" in extents("8, 2, 2, 8") and "can sag" not in extents("4, 4, 4")


def test_a_missing_hogging_moment_is_not_passed_in_silence():
    checked = result("Beam", size="300 x 600", span=6, support="continuous", moment=150, shear=100)
    assert "hogging" in checked.warnings[0] and any("hogging" in words for words in checked.not_checked)


def test_crack_width_steers_the_bars_and_is_held_to_the_exposure():
    fields = {
        "size": "300 x 600",
        "span": 6,
        "dead_load": 20,
        "live_load": 15,
        "concrete": "M40",
        "steel": "Fe500",
        "crack_width": 0.3,
    }
    designed = result("Beam", **fields, exposure="very severe")
    assert designed.status == "pass" and "0.1 mm" in designed.warnings[0] and not result("Beam", **fields).warnings


def test_a_span_that_never_sags_gets_no_empty_check():
    checked = result("Beam", size="230 x 450", spans="4, 1.5, 4", dead_load=20)
    assert checked.sections[1]["M_kNm"] == 0 and not [
        check for check in checked.checks if check.id.startswith("other-face")
    ]
