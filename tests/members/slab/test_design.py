"""Slabs. Expected values are published cells, or are worked by hand from the clause named."""

from math import pi

import pytest
from pytest import approx
from support.generated import EDGES, any_slab
from support.running import errors, failed, member, pinned, published, result, sheets

from rcdoc.calc.page.text import plain_text

ONE_WAY = {"thickness": 150, "span": 3, "live_load": 3}
PANEL = {"thickness": 160, "span": "4 x 5", "factored_load": 10}


def slab(**fields):
    return result("Slab", **fields)


def provide_rows(**fields):
    (sheet,) = sheets(member("Slab", **fields))
    return {plain_text(row[0]): plain_text(row[1]) for row in sheet.calculation.overview[0].rows}


@pytest.mark.parametrize(("case", "edges"), list(enumerate(EDGES, start=1)))
def test_each_edge_case_of_table_26(case, edges):
    negative, positive = (row for row in published("is456_table26_two_way_restrained") if row["case"] == str(case))
    for ratio, columns in (
        (1, ["1.0"]),
        (1.1, ["1.1"]),
        (1.25, ["1.2", "1.3"]),
        (1.45, ["1.4", "1.5"]),
        (1.875, ["1.75", "2.0"]),
        (2, ["2.0"]),
    ):
        checked = slab(**PANEL | {"span": f"{4 * ratio} x 4", "thickness": 180}, discontinuous_edges=edges)
        for sense, row in (("neg", negative), ("pos", positive)):
            cells = [float(row[f"ax_{column}"] or 0) for column in columns]
            assert checked.values.get(f"Mx_{sense}_kNm", 0) == approx(160 * sum(cells) / len(cells), rel=1e-5)
            assert checked.values.get(f"My_{sense}_kNm", 0) == approx(160 * float(row["ay"] or 0), rel=1e-5)
        assert checked.status == "pass"
    rows = provide_rows(**PANEL, discontinuous_edges=edges)
    assert ("Corner of two discontinuous edges" in rows) == (case in (4, 7, 8, 9))
    assert ("Corner of one discontinuous edge" in rows) == (case not in (1, 9))
    assert ("Short top bars: highest, over continuous long edges" in rows) == bool(negative["ax_1.0"])


def test_free_corners_take_table_27_and_no_corner_steel():
    values = slab(**PANEL | {"span": "4 x 6"}, corners="free").values
    assert (values["Mx_pos_kNm"], values["My_pos_kNm"]) == approx((0.104 * 160, 0.046 * 160))
    assert len(provide_rows(**PANEL, corners="free")) == 2


def test_the_long_bars_lie_inside_and_the_beams_get_their_loads():
    checked = slab(thickness=160, span="4 x 5", live_load=3, finishes=1, short_bars="10 @ 150", long_bars="8 @ 150")
    assert [section["d_mm"] for section in checked.sections] == [135, 126]
    assert (checked.values["edge_dead_kN_m"], checked.values["edge_live_kN_m"]) == (10, 6)


def test_classing():
    assert slab(**ONE_WAY | {"span": "6.1 x 3"}).checks == slab(**ONE_WAY).checks
    assert slab(**ONE_WAY | {"span": "6 x 3"}).values["lx_mm"] == 3000
    assert slab(**ONE_WAY | {"span": "3.5 x 3"}, spanning="one way").values["span_mm"] == 3500


def test_shear_takes_k_from_the_overall_depth_and_half_the_limit():
    checks = {check.id: check for check in slab(**ONE_WAY | {"thickness": 200}, main_bars="10 @ 300").checks}
    assert (checks["shear"].capacity, checks["shear-stress"].capacity) == (approx(1.2 * 0.28), 1.4)
    assert checks["shear"].demand == approx(12 * 1.5 / 175, rel=1e-5)


def test_the_length_of_top_bars_is_worked():
    (sheet,) = sheets(member("Slab", thickness=150, span="4, 4", factored_load=10, top_bars="10 @ 150"))
    results = {item.result.symbol: item.result for item in sheet.calculation.working if hasattr(item, "result")}
    assert results["L_top"] == approx(4000 / 4 + 4000 / 16)


def test_a_cantilever_has_its_main_bars_on_top():
    checked = slab(**ONE_WAY | {"span": 1.2}, support="cantilever", main_bars="10 @ 150")
    assert checked.values["M_hog_kNm"] == approx(10.125 * 0.72) and checked.values["span_depth_max"] == 14
    assert checked.values["Ast_mm2"] == approx(1000 * pi * 25 / 150, rel=1e-5)


@pytest.mark.parametrize(("steel", "least"), [("Fe415", 180), ("Fe250", 225)])
def test_minimum_steel_is_on_the_gross_area(steel, least):
    assert slab(**ONE_WAY, steel=steel).values["Ast_dist_mm2"] == least


@pytest.mark.parametrize(
    ("fields", "checks"),
    [
        ({"main_bars": "8 @ 200"}, {"flexure"}),  # It resists 10.96 against 11.39.
        ({"span": 2, "main_bars": "8 @ 290"}, {"minimum-steel"}),
        ({"main_bars": "12 @ 310"}, {"greatest-spacing"}),
        ({"distribution_bars": "10 @ 350"}, {"greatest-spacing"}),
        ({"distribution_bars": "6 @ 200"}, {"minimum-steel"}),
        ({"distribution_bars": "6 @ 30"}, {"least-spacing"}),
        ({"distribution_bars": "20 @ 300"}, {"largest-bar"}),
        ({"span": 4.6, "live_load": 1}, {"span-depth"}),
        ({"span": 0.8, "live_load": 130, "main_bars": "8 @ 90"}, {"shear"}),
        ({"span": 1, "live_load": 65, "main_bars": "16 @ 300", "steel": "Fe250"}, {"end-anchorage"}),
        ({"span": "3, 3", "redistribution": 30, "top_bars": "16 @ 150"}, {"neutral-axis", "rotation"}),
        (
            {"span": 0.4, "support": "cantilever", "main_bars": "16 @ 300", "live_load": 160},
            {"free-end-anchorage", "shear"},
        ),
        ({"span": 0.5, "live_load": 500}, {"shear", "shear-stress", "end-anchorage"}),  # 1.52 N/mm² against 1.4.
        (
            {"span": "3 x 3", "bar_sizes": 6, "thickness": 400},
            {"minimum-steel", "edge-steel"},
        ),  # 6 @ 70 is 404 mm² against 480.
        ({"span": "2, 2", "thickness": 115, "cover": 45, "live_load": 1}, {"layers"}),  # Four layers of 8 mm need 122.
        ({"fire": 4, "span": 2}, {"fire-size"}),
        ({"effective_depth": 130, "main_bars": 10}, {"tension-cover"}),
    ],
)
def test_each_check_can_fail(fields, checks):
    assert failed(slab(**ONE_WAY | fields)) == checks


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"live_load": None}, "live load is missing"),
        ({"live_load": "3 kN/m"}, "kN/m²"),
        ({"span": "4 x 5", "main_bars": 10}, "two ways"),
        ({"short_bars": 10}, "one way"),
        ({"top_bars": 10}, "no support"),
        ({"main_bars": "2L-10 @ 150"}, "10 @ 150"),
        ({"span": "4 x 5", "short_top_bars": 10}, "no continuous edge"),
        ({"span": "3 x 7", "discontinuous_edges": "none"}, "D-1.11"),
        ({"span": "4 x 5", "discontinuous_edges": "none", "corners": "free"}, "Table 27"),
        ({"span": "4*5"}, "panel or a product"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member("Slab", **ONE_WAY | fields))
    assert says in error.message


@pytest.mark.parametrize("batch", range(3))
def test_what_is_designed_passes_its_own_check_and_is_the_thinnest(batch):
    for seed in range(700 + 12 * batch, 712 + 12 * batch):
        kind, fields = any_slab(seed)
        designed = result(kind, **fields)
        if designed.provided:
            assert result(kind, **pinned(fields, designed)).checks == designed.checks, seed
        if not (fields["thickness"] or fields.get("main_bars") or fields.get("short_bars")):
            assert designed.status == "pass", seed
            thinner = result(kind, **fields | {"thickness": designed.values["D_mm"] - 5})
            above_balanced = any("Ast_req_mm2" not in values for values in (thinner.values, *thinner.sections))
            assert thinner.status == "fail" or above_balanced or designed.values["D_mm"] == 75, seed


def test_steel_by_rule_is_no_thicker_than_the_checked_bars():
    rows = provide_rows(
        **PANEL | {"thickness": 100, "span": "2.5 x 3"}, short_bars="8 @ 150", long_bars="8 @ 150", bar_sizes="16, 20"
    )
    assert {bars.split()[0] for bars in rows.values()} == {"T8"}
