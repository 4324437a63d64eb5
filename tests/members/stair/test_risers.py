"""A flight by its number of steps: ten risers have nine treads, and so a going of 9 × 300."""

import pytest
from support.running import errors, member, report, result

FLIGHT = {"riser": 150, "tread": 300, "live_load": 3}


@pytest.mark.parametrize(
    "fields",
    [
        {"risers": 10},
        {"treads": "9 nos"},
        {"risers": 10, "treads": 9, "going": 2.7},
        {"riser": None, "tread": None, "risers": "10 @ 150", "treads": "9 x 300"},
    ],
)
def test_going(fields):
    assert result("Stair", **FLIGHT | fields).values["span_mm"] == 2700


def test_a_count_beats_a_default_going():
    text = "---\nstair:\n  going: 3.3 m\n---\n" + member("Stair", **FLIGHT, risers=10)
    assert report(text).members[0].values["span_mm"] == 2700


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"risers": 10, "going": 3}, "going of 2.7 m"),
        ({"risers": 10, "treads": 10}, "9 treads"),
        ({"risers": 150}, "their number"),
        ({"risers": 10, "dead_load": "2 kN/m at 1 m"}, "uniform loads only"),
    ],
)
def test_refused(fields, said):
    assert said in errors(member("Stair", **FLIGHT | fields))[0].message
