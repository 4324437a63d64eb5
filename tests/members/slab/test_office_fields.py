"""Panels by the rows of Table 26, whose coefficients are published, and line loads, by statics."""

import pytest
from pytest import approx
from support.running import errors, failed, member, published, result

BARE = {"method": "wsm", "thickness": 160, "self_weight": "no"}
PANEL = BARE | {"size": "4 x 6 m", "live_load": 1, "partitions": 1}
ROWS = {
    1: ["Interior Panels", "all edges continuous", "continuous on all four sides"],
    2: ["One Short Edge Discontinuous", "edge panel (short edge discontinuous)"],
    3: ["One Long Edge Discontinuous", "edge panel, longer side discontinuous"],
    4: ["Two Adjacent Edges Discontinuous", "corner panel", "one long and one short edge discontinuous"],
    5: ["Two Short Edges Discontinuous", "long edges continuous"],
    6: ["2 long edges discontinuous", "discontinuous on both long sides"],
    7: ["Three Edges Discontinuous (One Long Edge Continuous)", "one long edge continuous"],
    8: ["three edges discontinuous, one short edge continuous"],
    9: ["Four Edges Discontinuous", "simply supported on all four edges"],
}


def sagging(case):
    rows = published("is456_table26_two_way_restrained")
    (row,) = (row for row in rows if row["case"] == str(case) and row["moment"] == "positive")
    return [float(row[key]) * 2 * 16 for key in ("ax_1.5", "ay")]


@pytest.mark.parametrize("name", ["panel", "discontinuous edges"])
@pytest.mark.parametrize("case", ROWS)
def test_every_row_of_table_26(name, case):
    for words in (*ROWS[case], f"case {case}"):
        values = result("Slab", **PANEL, **{name: words}).values
        assert [values["Mx_pos_kNm"], values["My_pos_kNm"]] == approx(sagging(case)), words


def test_the_continuous_edges_may_be_counted_instead():
    assert result("Slab", **PANEL, continuous_edges="one short").values["Mx_pos_kNm"] == approx(sagging(8)[0])


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"panel": "edge panel"}, "short or long"),
        ({"panel": "continuous"}, "more than one row"),
        ({"panel": "three edges discontinuous"}, "short or long"),
        ({"panel": "one short edge continuous"}, "case 2"),
        ({"panel": "one long"}, "whether"),
        ({"panel": "case 2, one long edge discontinuous"}, "no row"),
        ({"panel": "one long edge free"}, "not a row"),
        ({"panel": "interior", "discontinuous_edges": "all"}, "contradicts"),
        ({"support": "simply supported on two sides"}, "one way"),
        ({"dead_load": "5 kN/m at 2 m"}, "uniform load"),
        ({"size": 4, "dead_load": "5 kN/m"}, "needs its position"),
        ({"size": 4, "dead_load": "5 kN at 2 m"}, "no point load"),
        ({"size": 4, "wall": "115 x 3 m"}, "needs its position"),
        ({"size": 4, "parapet": "115 x 1 m"}, "no free end"),
    ],
)
def test_refused(fields, said):
    assert said in errors(member("Slab", **PANEL | fields))[0].message


def test_a_simply_supported_interior_panel_fails():
    assert "wording" in failed(result("Slab", **PANEL, support="simple", panel="interior"))


@pytest.mark.parametrize(
    ("fields", "moment", "shear"),
    [
        ({"projection": 1.2, "dead_load": "2.3 kN/m at tip"}, 2.3 * 1.2, 2.3),
        ({"projection": 1.2, "parapet": "115 thick, 1 m high"}, 2.3 * 1.2, 2.3),
        ({"projection": 1.2, "parapet": "2.3 kN/m at 0.2 m from the free edge"}, 2.3, 2.3),
        ({"projection": 1.2, "dead_load": "6 to 0 kN/m2"}, 6 * 1.44 / 6, 3.6),
        ({"span": 3, "wall": "100 x 3 m at 1 m"}, 6 * 1 * 2 / 3, 4),
        ({"span": 3, "filling": "4 kN/m2 over the left half"}, 9 * 4 * 9 / 128, 4.5),
    ],
)
def test_line_and_partial_loads(fields, moment, shear):
    values = result("Slab", **BARE, **fields).values
    assert (values["M_kNm"], values["V_kN"]) == approx((moment, shear))


def test_a_shear_for_each_metre_needs_a_strip():
    assert result(size="1000 x 200", bars="8-12", shear="12 kN/m").values["V_kN"] == 12
    assert "a metre's width" in errors(member(size="300 x 450", bars="3-12", shear="12 kN/m"))[0].message


@pytest.mark.parametrize(("panel", "agrees"), [("interior", True), ("corner", False)])
def test_a_title_that_names_another_row_fails(panel, agrees):
    checked = result("Slab", mark="S1: interior panel", **PANEL, panel=panel)
    assert ("wording" not in failed(checked)) == agrees
