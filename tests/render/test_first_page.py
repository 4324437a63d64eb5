"""What a member's first page and its tables say of the checks and the steel."""

import re

import pytest
from support.generated import generated_members
from support.running import HOUSE, member, sheets, sheets_at

from rcdoc.bundle.pages import squeezed
from rcdoc.bundle.stored import sheet_faults
from rcdoc.calc import Table
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Tabulation
from rcdoc.render import layout
from rcdoc.render.results import member_result

BEAM = {"size": "230 x 450", "span": 4, "dead_load": 10, "live_load": 8, "exposure": "mild", "concrete": "M25"}


def tabled(sheet):
    """The rows of its table of checks, and the words that gather the rest."""
    elements = list(layout.elements(sheet))
    rows = [row for each in elements if isinstance(each, layout.CheckTable) for row in each.rows]
    (gathered,) = (each for each in elements if isinstance(each, Table) and "rules" in plain_text(each.header))
    return rows, plain_text(gathered.rows)


def rows_of(calculation, heading):
    tables = (item.table for item in calculation.working if isinstance(item, Tabulation))
    (found,) = (each for each in tables if plain_text(each.header[0]) == heading)
    return [dict(zip(map(plain_text, found.header), map(plain_text, row), strict=True)) for row in found.rows]


@pytest.fixture(scope="module")
def house():
    return {sheet.calculation.mark: sheet for sheet in sheets_at(HOUSE)}


def test_rules_that_are_met_are_gathered_and_a_broken_one_keeps_its_row():
    (sheet,) = sheets(member("Beam", cover=10, **BEAM))
    rows, gathered = tabled(sheet)
    assert rows[0].cells[0] == "Moment of resistance"
    assert [row.passed for row in rows if row.cells[0] == "Nominal cover"] == [False]
    assert "Grade of concrete (Table 5): 20 ≤ 25 N/mm²" in gathered and "Nominal cover" not in gathered


def test_strength_keeps_its_rows_where_the_load_was_found():
    (sheet,) = sheets(member("Beam", size="230 x 450", span=4, bars="3-16"))
    assert sheet.calculation.utilisation is None
    assert {"Moment of resistance", "Span/depth"} <= {row.cells[0] for row in tabled(sheet)[0]}


def test_a_gathered_rule_is_held_against_the_stored_one():
    (sheet,) = sheets(member("Beam", **BEAM))
    stored, page = member_result(sheet.calculation), squeezed(tabled(sheet)[1])
    fault = "its sheet does not print the check 'Grade of concrete' as it is stored"
    assert fault not in sheet_faults(stored, page)
    assert fault in sheet_faults(stored, page.replace("20≤25N", "20≤30N"))


def test_a_twisted_beams_rows_give_their_own_ratios(house):
    calculation = house["B1"].calculation
    sections = rows_of(calculation, "Section")
    for rows, demand, capacity in (
        (sections, "Demand kNm", "Resists kNm"),
        (rows_of(calculation, "Zone"), "Ve kN", "Resists kN"),
    ):
        for row in rows:
            assert float(row["Ratio"]) == pytest.approx(float(row[demand]) / float(row[capacity]), abs=0.006)
    # By hand: 9.889 × (1 + 450/230)/1.7 = 17.2 kNm.
    assert [(row["Moment kNm"], row["Demand kNm"]) for row in sections[:2]] == [("51.39", "68.58"), ("hogs", "17.2")]


def test_the_summary_names_every_size_of_bar(house):
    _, text = next(iter(generated_members(batches=1)))
    for sheet in (*house.values(), *sheets(text)):
        steel = sheet.calculation.steel.rpartition(": ")[2]
        for bar in sheet.calculation.detail.bars if sheet.calculation.detail else ():
            unsized = next((word for word in ("chairs", "ties", "spirals") if word in bar.role.lower()), None)
            assert re.search(rf"-{bar.shape.diameter}\b|\b{bar.shape.diameter} @", steel) or (unsized or "?") in steel
    assert house["PB3"].calculation.steel == "230 x 350: 2-16 bottom, 2-12 top, 2L-8 @ 225 stirrups"
    assert "4-16 dowels" in house["F1"].calculation.steel and "corners" in house["S1"].calculation.steel
