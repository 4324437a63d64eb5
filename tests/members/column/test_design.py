"""Columns. Expected values come from the fibre model below, or are worked by hand from the clause named."""

from itertools import pairwise
from math import cos, hypot, pi, sqrt

import pytest
from pytest import approx
from support.generated import any_column
from support.running import errors, failed, member, pinned, published, report, result, sheets

from rcdoc.calc.page.text import plain_text
from rcdoc.codes.is456 import columns, durability
from rcdoc.concrete.aids import AIDS

PLAIN = {"size": "300 x 500", "length": 3, "bars": "8-20", "axial_load": 1000}
BAR = pi * 100


def column(**fields):
    return result("Column", **PLAIN | fields)


def steel_stress(strain, fy):
    """SP 16 Table A, for Fe415; mild steel is elastic and then plastic."""
    if fy == 250:
        return max(-217.5, min(217.5, 2e5 * strain))
    points = [
        (0, 0),
        (0.00144, 288.7),
        (0.00163, 306.7),
        (0.00192, 324.8),
        (0.00241, 342.8),
        (0.00276, 351.8),
        (0.0038, 360.9),
        (99, 360.9),
    ]
    (a, low), (b, high) = next(pair for pair in pairwise(points) if pair[1][0] >= abs(strain))
    return (low + (high - low) * (abs(strain) - a) / (b - a)) * (1 if strain > 0 else -1)


def fibres(width_at, depth, bars, x, fy=415):
    """The load in kN and the moment in kNm of M20, summed over thin slices."""
    top = 0.0035 if x <= depth else 0.002 * x / (x - 3 * depth / 7)

    def concrete(y):
        u = min(max(top * (1 - y / x) / 0.002, 0), 1)
        return 0.67 * 20 / 1.5 * (2 * u - u * u)

    forces = [(y, concrete(y) * width_at(y) * depth / 600) for y in ((n + 0.5) * depth / 600 for n in range(600))]
    forces += [(y, area * (steel_stress(top * (1 - y / x), fy) - concrete(y))) for y, area in bars]
    return sum(force for _, force in forces) / 1e3, sum(force * (depth / 2 - y) for y, force in forces) / 1e6


@pytest.mark.parametrize("fy", [250, 415])
@pytest.mark.parametrize("share", [0.45, 0.6, 0.95, 1.2, 2.5])
def test_a_rectangle_agrees_with_fibres_about_both_axes(share, fy):
    fields = {"bars": "4-25 + 6-20", "effective_cover": 60, "steel": f"Fe{fy}", "moment_x": 1}
    corner = pi * 12.5**2
    rows_x = [(60, 2 * corner + BAR), (60 + 380 / 3, 2 * BAR), (440 - 380 / 3, 2 * BAR), (440, 2 * corner + BAR)]
    load, moment = fibres(lambda y: 300, 500, rows_x, share * 500, fy)
    values = column(**fields, axial_load=load).values
    assert (values["Mx_cap_kNm"], values["x_mm"]) == approx((moment, share * 500), rel=0.004)
    load, moment = fibres(
        lambda y: 500, 300, [(60, 2 * corner + 2 * BAR), (150, 2 * BAR), (240, 2 * corner + 2 * BAR)], share * 300, fy
    )
    assert column(**fields, axial_load=load).values["My_cap_kNm"] == approx(moment, rel=0.004)


@pytest.mark.parametrize("count", [6, 7, 12])
@pytest.mark.parametrize("x", [180, 280, 440, 700])
def test_a_circle_is_no_stronger_than_fibres_however_its_ring_is_turned(count, x):
    ratios = []
    for turn in range(7):
        bars = [(225 - 165 * cos(2 * pi * (n + turn / 12) / count), BAR) for n in range(count)]
        load, moment = fibres(lambda y: 2 * sqrt(y * (450 - y)), 450, bars, x)
        found = column(size=None, diameter=450, bars=f"{count}-20", effective_cover=60, axial_load=load, moment_x=1)
        ratios.append(found.values["Mx_cap_kNm"] / moment)
    assert max(ratios) == approx(1, abs=0.004)


@pytest.mark.parametrize("load", [0, 400, 1500, 2200])
def test_the_strips_of_a_circle_bear_out_its_integral(load):
    (sheet,) = sheets(member("Column", diameter=450, length=3, bars="8-20", axial_load=load, moment_x=20))
    working = sheet.calculation.working
    force = next(item.output for item in working if getattr(getattr(item, "output", ""), "symbol", "") == "C_c")
    strips = next(item.table for item in working if "by strips" in plain_text(getattr(item, "title", "")))
    assert sum(row[2] * row[4] for row in strips.rows) == approx(force, rel=0.005)


def test_a_circle_takes_the_resultant():
    ring = {"size": None, "diameter": 450}
    assert column(**ring, moment_x=60, moment_y=80).utilisation == approx(
        column(**ring, moment_x=hypot(60, 80)).utilisation
    )


def test_39_3_applies_only_where_the_eccentricity_is_small():
    wide = column(size="400 x 500").values
    assert wide["P_cap_kN"] == approx((8 * (200_000 - 8 * BAR) + 0.67 * 415 * 8 * BAR) / 1e3, rel=1e-5)
    for narrow in ({}, {"size": "400 x 500", "length": 3.5}, {"size": "400 x 500", "effective_length": 4.8}):
        assert "P_cap_kN" not in column(**narrow).values


def test_one_moment_and_the_other_minimum_act_apart():
    checks = {check.id: check.demand for check in column(moment_x=100).checks}
    assert (checks["flexure-x"], checks["flexure-y"]) == (100, 20) and "interaction" not in checks
    both = column(moment_x=100, moment_y=5).values
    assert both["interaction"] == approx(
        sum((M / both[f"M{a}_cap_kNm"]) ** both["alpha_n"] for a, M in (("x", 100), ("y", 20))), rel=1e-4
    )


def test_exactly_twelve_is_slender_and_only_about_its_own_axis():
    assert "May_kNm" not in column(length=3.59).values
    values = column(length=3.6).values
    assert values["May_kNm"] == approx(1000 * 0.3 / 2000 * 144) and "Max_kNm" not in values


@pytest.mark.parametrize(
    ("fields", "initial", "floor"),
    [
        ({"moment_x": "100, 50"}, 80, 100),
        ({"moment_x": "-50, -100"}, 80, 100),
        ({"moment_x": "100, -25"}, 50, 100),
        ({"moment_x": "-100, 100"}, 40, 100),
        ({"moment_x": "100, -100", "braced": "no"}, 100, 0),
        ({"moment_x": "100, -100", "length": 6}, 100, 0),
        ({"moment_x": 10}, 1500 * (9 / 500 + 0.5 / 30), 0),
    ],
)
def test_the_moment_of_a_slender_column(fields, initial, floor):
    balanced, _ = fibres(lambda y: 300, 500, [(60, 3 * BAR), (250, 2 * BAR), (440, 3 * BAR)], 440 * 7 / 11)
    P_uz = (9 * (150_000 - 8 * BAR) + 0.75 * 415 * 8 * BAR) / 1e3
    added = 1500 * 0.5 / 2000 * 18**2 * (P_uz - 1500) / (P_uz - balanced)
    values = column(
        **{"length": 9, "effective_length": "9, 3", "effective_cover": 60, "axial_load": 1500} | fields
    ).values
    assert values["Mx_kNm"] == approx(max(max(initial, 1500 * values["ex_min_mm"] / 1e3) + added, floor), rel=0.002)


def test_beyond_the_squash_load_there_is_no_moment_capacity():
    squash = (0.67 * 20 / 1.5 * (150_000 - 8 * BAR) + steel_stress(0.002, 415) * 8 * BAR) / 1e3
    crushed = column(axial_load=1.002 * squash, moment_x=1)
    assert failed(crushed) == {"squash"} and "Mx_cap_kNm" not in crushed.values
    assert "squash" not in failed(column(axial_load=0.998 * squash))


@pytest.mark.parametrize("fields", [{}, {"length": 6}, {"size": "450 x 450"}, {"method": "wsm"}])
def test_with_no_load_the_capacity_is_the_load_that_just_passes(fields):
    unloaded = column(**fields, axial_load=None)
    assert (unloaded.status, unloaded.utilisation) == ("pass", None)
    capacity = unloaded.values["P_cap_kN"]
    assert [column(**fields, axial_load=capacity * share).status for share in (0.999, 1.002)] == ["pass", "fail"]


@pytest.mark.parametrize(("helix", "gain"), [("8 @ 50", 1.05), ("8 @ 70", 1), ("12 @ 80", 1)])
def test_a_helix_counts_only_if_it_is_close_and_heavy_enough(helix, gain):
    """39.4.1 asks for 0.36 (450²/370² - 1) 20/415 = 0.00831; 8 @ 50 gives 0.01063 and 8 @ 70 gives 0.00759."""
    tied = (8 * (pi * 225**2 - 8 * BAR) + 0.67 * 415 * 8 * BAR) / 1e3
    assert column(size=None, diameter=450, length=2.5, helix=helix).values["P_cap_kN"] == approx(gain * tied, rel=1e-5)


def test_working_stress():
    short = (5 * (150_000 - 8 * BAR) + 190 * 8 * BAR) / 1e3
    loaded = {"method": "wsm", "axial_load": 100}
    assert column(**loaded, length=3.6).values["P_cap_kN"] == approx(short, rel=1e-5)
    assert column(**loaded, wind="yes", length=6).values["P_cap_kN"] == approx(
        short * (1.25 - 20 / 48) * 4 / 3, rel=1e-5
    )
    assert "axial" in failed(column(method="wsm", length=10, ends="cantilever"))
    ring = column(**loaded, size=None, diameter=400, helix="8 @ 40", length=4.8).values["P_cap_kN"]
    assert ring == approx(1.05 * (1.25 - 15 / 48) * (5 * (pi * 200**2 - 8 * BAR) + 190 * 8 * BAR) / 1e3, rel=1e-5)


def test_working_stress_with_bending_is_designed_by_limit_state():
    elastic = column(method="wsm", axial_load=600, moment_x=30, effective_cover=60).values
    assert elastic["Mx_cap_kNm"] == column(axial_load=900, moment_x=45, effective_cover=60).values["Mx_cap_kNm"]
    direct, bending = 600e3 / (150_000 + 19 * 8 * BAR), 30e6 * 250 / (300 * 500**3 / 12 + 19 * 6 * BAR * 190**2)
    assert (elastic["Mx_kNm"], elastic["elastic_ratio"]) == approx((45, direct / 5 + bending / 7), rel=1e-5)
    assert "elastic_ratio" not in column(method="wsm", axial_load=300, moment_x=80).values


def test_the_tables_are_the_published_ones():
    assert {
        int(row["fck"]): float(row["sigma_cc"]) for row in published("is456_table21_wsm_concrete")
    } == columns.DIRECT_STRESS
    assert {
        int(row["fck"]): float(row["sigma_t"]) for row in published("is456_wsm_direct_tension")
    } == columns.DIRECT_TENSION
    widths = {
        float(row["hours"]): int(row["column_fully_exposed"]) for row in published("is456_fig01_fire_min_dimensions")
    }
    assert widths == durability.FIRE_COLUMN_WIDTH
    names = ["fixed-fixed", "fixed-pinned", "pinned-pinned", "fixed-sway", "fixed-partial", "pinned-sway", "cantilever"]
    for ends, row in zip(names, published("is456_table28_effective_length"), strict=True):
        assert column(length=6, ends=ends).values["May_kNm"] == approx(60 * float(row["recommended"]) ** 2)
    assert ["M20", "Fe415", "2.00", "8.70"] in [row[:4] for row in AIDS["wsm-columns"].rows(None, None)]


@pytest.mark.parametrize(
    ("fields", "checks"),
    [
        ({"moment_x": 200}, {"flexure-x"}),
        ({"moment_y": 110}, {"flexure-y"}),
        ({"moment_x": 140, "moment_y": 70}, {"interaction"}),
        ({"size": "400 x 500", "axial_load": 2290}, {"axial"}),
        ({"bars": "8-12"}, {"minimum-steel"}),
        ({"bars": "8-12", "oversize": "yes", "axial_load": 1100}, set()),
        ({"bars": "8-12", "oversize": "yes", "axial_load": 1200}, {"minimum-steel"}),
        ({"bars": "8-12", "oversize": "yes", "length": 3.6, "axial_load": 300}, {"minimum-steel"}),
        ({"bars": "8-12", "length": 0.9}, set()),
        ({"bars": "8-12", "length": 0.9, "axial_load": 1300}, {"flexure-x", "flexure-y"}),
        ({"bars": "8-40", "ties": 10}, {"maximum-steel"}),
        ({"bars": "16-10"}, {"smallest-bar"}),
        ({"bars": "4-25"}, {"greatest-spacing"}),
        ({"bars": "20-20", "bars_per_face": "6 x 6"}, {"least-gap"}),
        ({"size": None, "diameter": 450, "bars": "5-20"}, {"bar-count"}),
        ({"size": None, "diameter": 450, "helix": "10 @ 25"}, {"helix-pitch"}),
        ({"ties": "8 @ 310"}, {"tie-pitch"}),
        ({"bars": "4-20 + 4-12", "ties": "8 @ 200"}, {"tie-pitch"}),
        ({"bars": "8-25", "ties": 6}, {"tie-size"}),
        ({"bars": "6-20", "arrangement": "two faces", "side_bars": "1-32", "ties": 6}, {"tie-size"}),
        ({"cover": 30}, {"bar-cover"}),
        ({"cover": 32}, set()),
        ({"cover": 40, "exposure": "severe"}, {"cover", "grade"}),
        ({"cover": 45, "effective_cover": 60}, {"cover-left"}),
        ({"fire": 3}, {"fire-size"}),
        ({"length": 18.1, "effective_length": 3, "axial_load": 100}, {"length"}),
        (
            {"size": "200 x 500", "length": 8.1, "ends": "cantilever, fixed-fixed", "axial_load": 10, "bars": "6-20"},
            {"free-length"},
        ),
    ],
)
def test_each_check_can_fail(fields, checks):
    assert failed(column(**fields)) == checks


def test_cross_ties():
    def words(**fields):
        return plain_text(sheets(member("Column", **PLAIN | fields))[0].calculation.overview[0].rows[-1][2])

    assert "2 cross-ties" in words()
    assert "3 inner loops" in words(bars="16-16")  # 47 mm apart along b, and 97 mm along D.
    assert "inner loop" in words(size="300 x 600")
    assert words(size="300 x 300", bars="4-20").startswith("Round all the bars.")


def test_every_load_case_is_met():
    cases = "| case | Pu | Mx | My |\n|-|-|-|-|\n| heavy | 2000 | | |\n| light | 200 | 20 | 95 |\n"
    (both,) = report(member("Column", size="300 x 500", length=3) + cases).members
    fields = pinned({"bars": None}, both)
    alone = [column(**fields, axial_load=2000), column(**fields, axial_load=200, moment_x=20, moment_y=95)]
    assert both.status == "pass" and both.utilisation == max(each.utilisation for each in alone)
    assert both.values["Asc_req_mm2"] == max(each.values["Asc_req_mm2"] for each in alone)


def turned(fields):
    def swapped(text, separator):
        return text and separator.join(reversed(str(text).split(separator)))

    return fields | {
        "size": swapped(fields.get("size"), " x "), "bars_per_face": swapped(fields.get("bars_per_face"), " x "), "ends": swapped(fields["ends"], ", "),
        "moment_x": fields["moment_y"], "moment_y": fields["moment_x"], "width": None, "depth": fields.get("width"),
    }  # fmt: skip


@pytest.mark.parametrize("batch", range(4))
def test_designs_pass_their_own_check_and_turn_through_a_right_angle(batch):
    for seed in range(900 + 25 * batch, 925 + 25 * batch):
        fields = any_column(seed)
        designed = result("Column", **fields)
        if designed.provided:
            assert result("Column", **pinned(fields, designed)).checks == designed.checks, seed
        if designed.status == "pass" and "bars" in designed.provided:
            assert designed.values["Asc_mm2"] >= designed.values.get("Asc_req_mm2", 0) * 0.9999, seed
        odd_square = designed.values.get("b_mm") == designed.values["D_mm"] and fields.get("bars") == "4-25 + 6-20"
        if "arrangement" not in fields and not odd_square:
            assert result("Column", **turned(fields)).utilisation == approx(designed.utilisation, rel=1e-4), seed


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"axial_load": -100}, "Tie"),
        ({"length": None}, "length is missing"),
        ({"axial_load": None, "moment_x": 10}, "axial load is missing"),
        ({"axial_load": None, "bars": None}, "no load"),
        ({"bars": "5-20"}, "even number"),
        ({"bars": "6-25 + 2-20"}, "corners"),
        ({"bars": "4-25 / 4-20"}, "layers"),
        ({"bars_per_face": "3 x 4"}, "10 bars"),
        ({"helix": 8}, "circular"),
        ({"diameter": 400}, "contradicts"),
        ({"ends": "cantilever", "braced": "yes"}, "sway"),
        ({"braced": "no"}, "ends' that sway"),
        ({"method": "wsm", "length": 9, "ends": "cantilever", "axial_load": None}, "no strength"),
        ({"ends": "fixed, pinned"}, "hyphen"),
        ({"ends": "fixed-fixed", "effective_length": 2}, "contradicts"),
        ({"moment_x": "1, 2, 3"}, "top, then bottom"),
        ({"length": "3 m (effective)"}, "contradicts"),
    ],
)
def test_mistakes(fields, says):
    assert says in errors(member("Column", **PLAIN | fields))[0].message


@pytest.mark.parametrize(
    "fields", [{"size": "230 x 230", "axial_load": 1050}, {"size": "300 x 300", "axial_load": 300, "moment_x": 175}]
)
def test_crowded_or_unequal_faces_are_tried_before_failing(fields):
    assert column(**fields, bars=None, concrete="M25", steel="Fe500").status == "pass"
