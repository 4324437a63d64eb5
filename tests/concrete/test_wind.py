"""B-2.3 raises the stresses only in a case that holds wind or earthquake. The oracle is each case checked alone."""

import random

import pytest
from pytest import approx
from support.running import failed, member, report, result

WINDY = {"method": "wsm", "wind": "yes"}
COLUMN = {"concrete": "M25", "steel": "Fe500", "size": "400 x 400", "length": 3, "bars": "8-16"}
"""B-3.1 permits 6 × 158,392 + 190 × 1,608 = 1,256 kN, and 1,675 with wind."""
SECTION = {"size": "300 x 550", "top_bars": "3-20", "bottom_bars": "3-20", "stirrups": "2L-8 @ 200"}
KINDS = {
    "Section": (SECTION | {"stirrup_steel": "Fe250"}, {"moment": 100, "shear": 100}),
    "Beam": (SECTION | {"span": 5, "support_width": 300}, {"moment": 100, "shear": 120}),
    "Column": (COLUMN, {"axial load": 1400}),
    "Footing": (
        {"column": "400 x 400", "size": "2.4 x 2.4 m", "thickness": 600, "bearing_capacity": 400}
        | {"long_bars": "12 @ 110", "short_bars": "12 @ 110", "dowels": "8-20"},
        {"axial load": 1000},
    ),
}


def with_cases(kind, fields, cases):
    columns = list(next(iter(cases.values())))
    rows = [["case", *columns], ["-"] * (1 + len(columns)), *([name, *each.values()] for name, each in cases.items())]
    table = "\n".join("| " + " | ".join(map(str, row)) + " |" for row in rows)
    return report(member(kind, **fields) + table).members[0]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(6))
def test_cases_together_fare_as_each_does_alone(kind, seed):
    chance, (fields, usual) = random.Random(seed), KINDS[kind]
    calm, windy = ({name: round(size * chance.uniform(0.5, top)) for name, size in usual.items()} for top in (1.1, 1.5))
    together = with_cases(kind, fields | WINDY, {"DL+LL": calm, "DL+LL+EQX": windy})
    alone = [result(kind, **fields, **calm, method="wsm"), result(kind, **fields, **windy, **WINDY)]
    assert together.utilisation == approx(max(each.utilisation for each in alone), rel=1e-4)
    assert failed(together) == failed(alone[0]) | failed(alone[1])


@pytest.mark.parametrize("name", ["wind", "DL+LL+WL", "DL - EQX", "seismic along y", "D+L+W"])
def test_a_name_that_holds_wind_earns_the_rise(name):
    checked = with_cases("Column", COLUMN | WINDY, {"gravity": {"axial load": 1250}, name: {"axial load": 1650}})
    assert checked.status == "pass" and not checked.warnings
    assert not any("without wind" in line for line in checked.not_checked)


@pytest.mark.parametrize(
    "name", ["gravity", "DL+LL", "LC3", "envelope", "no wind", "without earthquake", "non-seismic"]
)
def test_any_other_name_does_not(name):
    checked = with_cases("Column", COLUMN | WINDY, {name: {"axial load": 1300}, "DL+WL": {"axial load": 1300}})
    assert failed(checked) == {"axial"} and checked.utilisation == approx(1300 / 1256, rel=1e-3)


def test_labels_alone_draw_a_warning():
    checked = with_cases("Column", COLUMN | WINDY, {"LC1": {"axial load": 900}, "LC2": {"axial load": 1000}})
    assert "not raised" in checked.warnings[0]


def test_a_lone_case_takes_the_rise_and_the_sheet_says_what_is_left():
    checked = result("Column", **COLUMN, **WINDY, axial_load=1650)
    assert checked.status == "pass" and not checked.warnings
    assert any("without wind" in line for line in checked.not_checked)


def test_a_reversing_moment_is_still_a_lone_case():
    reversing, one_way = (result(**SECTION, **WINDY, moment=moment) for moment in ("±110", 110))
    assert reversing.status == one_way.status == "pass" and not reversing.warnings


def test_a_default_that_raises_a_lone_case_draws_a_warning():
    text = "---\nmethod: wsm\nwind: yes\n---\n\n" + member("Column", **COLUMN, axial_load=1650)
    assert "a default raises the stresses" in " ".join(report(text).members[0].warnings).lower()


@pytest.mark.parametrize(("kind", "fields"), [("Beam", {"size": "300 x 500"}), ("Slab", {"thickness": 170})])
def test_dead_and_live_loads_earn_no_rise(kind, fields):
    calm, windy = (result(kind, **fields, span=4, live_load=4, method="wsm", wind=wind) for wind in ("no", "yes"))
    assert windy.values == calm.values and windy.values["sigma_st_MPa"] == 230
    assert any("under wind" in line for line in windy.not_checked)
