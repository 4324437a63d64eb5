"""Factors, signs and parts in the names of load cases. Each expected value is worked beside its test, by Table 18."""

import pytest
from support.running import report
from support.worded import cases, objections, worded

from rcdoc.model.combinations import combination_in


def column(*rows, header="case | P | Mx", **fields):
    return report(worded("Column", table=cases(header, *rows), axial_load=None, **fields)).members[0]


def footing(*rows, header="case | Pu | Mux"):
    return report(
        worded("Footing", table=cases(header, *rows), service_load=None, size="2 x 2 m", self_weight="no")
    ).members[0]


def section(*rows, header="case | moment", **fields):
    return report(worded("Section", table=cases(header, *rows), moment=None, shear=None, **fields)).members[0]


def by_case(checked, key):
    return {each["place"]: each[key] for each in checked.sections if key in each}


@pytest.mark.parametrize(
    ("name", "factors"),
    [
        ("1.2(DL+LL+EQX)", [1.2, 1.2, 1.2]),
        ("0.9DL - 1.5 WL-X", [0.9, 1.5]),
        ("(D+L) x 1.5", [1.5, 1.5]),
        ("DL*1.5+LL*1.5", [1.5, 1.5]),
        ("DL+LL (1.5)", [1.5, 1.5]),
        ("101 1,5[Dead+Live]", [1.5, 1.5]),
        ("1.2(DL+EQX+0.3EQY)", [1.2, 1.2, 0.36]),
        ("LC3", []),
        ("at 1.5 m", []),
    ],
)
def test_a_name_gives_its_factors(name, factors):
    assert [share.factor for share in combination_in(name).shares] == factors


def test_a_footing_undoes_each_rows_own_factor():
    # 900 / 1.5 / 4 = 150; 720 / 1.2 / 4 + (48 / 1.2) / (8 / 6) = 180; 450 / 0.9 / 4 + (36 / 0.9) / (8 / 6) = 155.
    checked = footing("1.5(DL+LL) | 900 | 0", "1.2(DL+LL+EQX) | 720 | 48", "0.9DL+1.5EQX | 450 | 36")
    assert list(by_case(checked, "q_kN_m2").values()) == pytest.approx([150, 180, 155])
    assert any("least, 0.9" in each for each in checked.assumptions)


def test_an_unfactored_row_serves_the_soil_but_only_for_its_own_loads():
    checked = footing("1.5(DL+LL) | 960 | 0", "DL+LL | 600 | 0", "1.2(DL+LL+EQX) | 720 | 48")
    assert by_case(checked, "q_kN_m2") == pytest.approx({"DL+LL": 150, "1.2(DL+LL+EQX)": 180})
    assert max(by_case(checked, "P_kN").values()) == 960


@pytest.mark.parametrize("name", ["1.0(DL+LL)", "SLS", "service", "DL+0.8LL+0.8WL"])
def test_an_unfactored_row_alone_is_factored_for_strength(name):
    assert column(f"{name} | 900 | 10").values["P_kN"] == 1350


def test_an_unfactored_row_beside_factored_ones_gives_the_service_stresses():
    checked = section("1.5(DL+LL) | 120", "DL+LL | 80")
    assert (checked.values["M_kNm"], checked.values["M_service_kNm"], checked.warnings) == (120, 80, ())


def test_a_lateral_load_that_no_factored_row_holds_is_warned_of():
    assert "WLX" in column("1.5(DL+LL) | 900 | 10", "DL+LL+WLX | 650 | 80").warnings[0]


def test_working_stress_undoes_the_factor():
    assert section("1.5(DL+LL) | 90", method="wsm").values["M_kNm"] == 60
    assert objections(section("ULS | 90", method="wsm"))


def test_parts_are_combined_in_both_senses():
    checked = column("DL | 500 | 10", "SIDL | 100 | 0", "LL | 300 | 5", "EQX | -100 | 60")
    assert by_case(checked, "P_kN") == {
        "1.5 DL + 1.5 LL": 1350,
        "1.2 DL + 1.2 LL + 1.2 EQX": 960,
        "1.2 DL + 1.2 LL - 1.2 EQX": 1200,
        "1.5 DL + 1.5 EQX": 750,
        "1.5 DL - 1.5 EQX": 1050,
        "0.9 DL + 1.5 EQX": 390,
        "0.9 DL - 1.5 EQX": 690,
    }
    assert by_case(checked, "Mx_kNm")["1.5 DL + 1.5 EQX"] == 105
    assert any("Table 18" in each for each in checked.assumptions)


def test_parts_can_reverse_a_moment():
    # 1.5 (40 + 50) = 135 hogging, and 1.5 × 50 − 0.9 × 40 = 39 sagging.
    checked = section("Dead | -40", "Live | -20", "Wind | 50")
    assert [each["M_kNm"] for each in checked.sections] == [135, 39]


def test_live_load_that_relieves_is_also_left_off():
    assert section("DL | 80", "LL | -30").values["M_kNm"] == 120


def test_a_beams_supports_can_sag_under_its_parts():
    # 1.5 × 80 − 0.9 × 30 = 93 sagging, and 1.5 (30 + 80) = 165 hogging.
    table = cases("case | moment | hogging moment", "DL | 20 | 30", "EQ | 0 | 80")
    (beam,) = report(worded("Beam", table=table, dead_load=None, live_load=None, support="continuous")).members
    assert (beam.values["M_sag_kNm"], beam.values["M_hog_kNm"]) == (93, 165)


def test_working_stress_and_the_soil_take_plain_sums():
    assert section("DL | 40", "LL | 20", method="wsm").values["M_kNm"] == 60
    checked = footing("DL | 400 | 0", "LL | 200 | 0", "WL | 40 | 0", header="case | service load | service moment x")
    assert max(by_case(checked, "q_kN_m2").values()) == 160


def test_stated_factors_are_used_on_parts():
    assert section("DL | 40", "LL | 20", live_load_factor=1.7).values["M_kNm"] == 94


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("case | P | Mx", ["DL | 100 | 0", "WL | 200 | 10"]),
        ("case | P | Mx", ["LL | 300 | 0"]),
        ("case | service load", ["1.5(DL+LL) | 900"]),
        ("case | P | Mx", ["uplift | 200 | 10"]),
    ],
)
def test_what_a_name_contradicts_fails(header, rows):
    assert objections(column(*rows, header=header))


def test_rows_named_after_their_chief_load_stay_whole_combinations():
    checked = section("gravity | 90", "wind | -110")
    assert (checked.values["M_kNm"], checked.warnings) == (110, ())


def test_a_name_gives_the_sign_but_a_direction_of_shaking_does_not():
    assert "100 kNm hogging" in section("support (hogging) | 100", "span | 70").reading
    assert "hogging" not in section("1.5(DL+EQX) -ve | 100").reading
