"""Members under an office's own headings, and old prose that must stay prose."""

import pytest
from support.running import errors, report
from support.worded import objections, worded


def headed(base, heading, **fields):
    return f"# {heading}\n" + worded(base, **fields).partition("\n")[2]


@pytest.mark.parametrize(
    ("base", "heading", "kind", "mark", "read"),
    [
        ("Beam", "Plinth Beam PB1", "beam", "PB1", "simply supported"),
        ("Beam", "First Floor Beam FB-2: grid A", "beam", "FB-2", "simply supported"),
        ("Beam", "Tie Beam TB1", "beam", "TB1", "simply supported"),
        ("Beam", "LINTEL L1 - over the door", "beam", "L1", "simply supported"),
        ("Beam", "Cantilever Beam CB1", "beam", "CB1", "cantilever"),
        ("Beam", "Propped Cantilever Beam CB1", "beam", "CB1", "propped"),
        ("Slab", "Chajja CH1", "slab", "CH1", "cantilever"),
        ("Slab", "Sunshade SS1", "slab", "SS1", "cantilever"),
        ("Slab", "One way Slab S1", "slab", "S1", "one-way"),
        ("Panel", "Two-way Slab S2", "slab", "S2", "two-way"),
        ("Stair", "Dog-legged Staircase ST1", "stair", "ST1", "flight"),
        ("Footing", "Isolated Footing F1", "footing", "F1", "pad"),
        ("Footing", "Column Footing F1", "footing", "F1", "pad"),
        ("Column", "RCC Column C1", "column", "C1", "braced"),
        ("Tie", "Tie Beam T1", "tie", "Beam T1", "tension"),
    ],
)
def test_an_office_heading_gives_its_kind(base, heading, kind, mark, read):
    (found,) = report(headed(base, heading)).members
    assert (found.kind, found.id, objections(found)) == (kind, mark, []) and read in found.reading


@pytest.mark.parametrize(
    ("base", "heading"), [("Footing", "Combined Footing CF1"), ("Panel", "Flat Slab S1"), ("Beam", "Deep Beam B1")]
)
def test_a_kind_that_rcdoc_lacks_is_not_taken_for_the_plain_one(base, heading):
    assert "not a member" in errors(headed(base, heading))[0].message


def test_a_heading_that_its_fields_contradict_fails():
    assert objections(report(headed("Panel", "One-way Slab S1")).members[0])
    assert objections(report(headed("Beam", "Cantilever Beam B1", support="simple")).members[0])


def test_a_plural_heading_speaks_for_each_row():
    table = "\n| mark | span |\n|-|-|\n| A1 | 1.5 m |\n"
    for heading, base in (("Cantilever Beams", "Beam"), ("Chajjas", "Slab")):
        assert report(headed(base, heading, span=None) + table).members[0].reading.startswith("cantilever, 1.5 m")


@pytest.mark.parametrize(
    "prose",
    [
        "## Lintel L1\n\nSee the standard drawing.\n",
        "## Chajja details\n\n- projection: as the architect shows\n- drip: 12 mm\n",
        "- wall: brick, in cement mortar\n- parapet: see the drawing\n",
        "Wall: 230 thick, 3 m high\n",
        "| wall | parapet |\n|-|-|\n| 230 | 115 |\n",
    ],
)
def test_newer_names_capture_no_prose(prose):
    assert report(worded("Beam") + "Notes.\n\n" + prose).members == report(worded("Beam")).members
