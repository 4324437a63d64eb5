"""Loads that stand in a member's prose. The wordings are model-made, and model-labelled."""

import pytest
from support.running import report
from support.worded import cases, worded

import rcdoc

UNREAD = [
    ("Beam", cases("Load | Value", "Wall | 9 kN/m", "Slab | 14 kN/m"), "'- dead load: 9 kN/m'"),
    ("Beam", cases("Item | Load (kN/m)", "Live load from store | 20"), "'- live load: 20 kN/m'"),
    ("Beam", cases("Description | Value | Unit", "Machine | 40 | kN"), "'- dead load: 40 kN at <position>'"),
    ("Beam", cases("Source | Dead | Live", "Slab S2 | 15 | 9"), "'- dead load: 15 kN/m', '- live load: 9 kN/m'"),
    ("Beam", cases("Load | Value", "Wall | 12 kN/m", "Slab | 12 kN/m"), "'- dead load: 12 kN/m'"),
    ("Beam", cases("Load | Value", "Brickwork | 1.4 t/m"), "'- dead load: 13.7"),
    ("Beam", "It also carries a tank of 30 kN.\n", "'- dead load: 30 kN at <position>'"),
    ("Beam", "## Loading\n\n" + cases("Load | Value", "Wall | 9 kN/m"), "'- dead load: 9 kN/m'"),
    ("Slab", cases("Load | kN/m2", "Screed | 1.8", "Ceiling | 0.5"), "'- dead load: 1.8 kN/m²'"),
    ("Stair", cases("Load | Value", "Granite | 1.5 kN/m2"), "'- dead load: 1.5 kN/m²'"),
    ("Column", cases("Floor | Load (kN)", "Roof | 900", "First | 700"), "load: 900 kN"),
    ("Footing", cases("Load | Value", "Plinth beams | 85 kN"), "load: 85 kN"),
]
ACCOUNTED = [
    ("Beam", cases("Load | Value", "Wall | 8 kN/m", "Slab | 4 kN/m", "Total | 12 kN/m")),
    ("Beam", cases("Load | Value", "Dead | 12 kN/m", "Live | 6 kN/m")),
    ("Beam", cases("Rev | Date", "1 | 2024-03-01")),
    ("Beam", "The book gives a capacity of 95 kNm.\n"),
    ("Beam", "The slab brings 4 kN/m2 x 3 m = 12 kN/m.\n"),
    ("Column", cases("Floor | Load (kN)", "Roof | 500", "First | 700")),
]


@pytest.mark.parametrize(("base", "prose", "line"), UNREAD)
def test_loads_in_prose_are_warned_of_with_the_line_to_write(base, prose, line):
    found = report(worded(base, table=prose))
    assert any("not in the design" in (text := str(warning)) and line in text for warning in found.members[0].warnings)
    assert found.members[0].checks == report(worded(base)).members[0].checks


@pytest.mark.parametrize(("base", "prose"), ACCOUNTED)
def test_prose_that_explains_the_fields_draws_nothing(base, prose):
    assert not report(worded(base, table=prose)).members[0].warnings


def test_a_member_whose_only_loads_are_prose_is_told_so():
    with pytest.raises(rcdoc.InputError, match=r"no load is given.*this table is prose"):
        report(worded("Beam", table=cases("Load | Value", "Wall | 9 kN/m"), dead_load=None, live_load=None))
