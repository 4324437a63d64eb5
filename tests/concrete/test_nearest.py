"""A failing design shows its nearest attempt. The oracle is the same member, checked with other steel written in."""

import pytest
from support.running import member, result, sheets

from rcdoc.calc.page.text import plain_text

MESHES = [f"{size} @ {spacing}" for size in (8, 10, 12) for spacing in (70, 100, 130, 200)]
BARS = ["2-12", "2-16", "3-16", "2-20", "3-20", "2-25"]
FAILING = [
    ("Slab", {"thickness": 120, "span": 2, "factored_load": 50}, "main_bars", MESHES),
    ("Slab", {"thickness": 110, "span": 4.5, "live_load": 12, "method": "wsm"}, "main_bars", MESHES),
    ("Stair", {"riser": 160, "tread": 270, "going": 4.05, "waist": 110, "live_load": 5}, "main_bars", MESHES),
    ("Section", {"size": "230 x 300", "moment": 110, "compression_bars": "2-12"}, "bars", BARS),
    ("Beam", {"size": "230 x 300", "span": 5, "factored_load": 36, "compression_bars": "2-12"}, "bars", BARS),
    ("Section", {"size": "230 x 400", "moment": 40, "shear": 420}, "stirrups", ["2L-8 @ 50", "2L-12 @ 60"]),
    ("Column", {"size": "230 x 230", "length": 2.5, "axial_load": 600, "moment_x": 90}, "bars", ["4-16", "4-25"]),
    ("Tie", {"size": "200 x 200", "tension": 3000}, "bars", ["4-12", "4-25", "4-32"]),
    (
        "Footing",
        {"column": "400 x 400", "size": "2 x 3.6 m", "thickness": 300, "axial_load": 1100, "bearing_capacity": 200},
        "long_bars",
        ["12 @ 100", "16 @ 100", "20 @ 100", "32 @ 80"],
    ),
]


@pytest.mark.parametrize(("kind", "fields", "name", "others"), FAILING)
def test_no_other_steel_is_much_nearer(kind, fields, name, others):
    designed = result(kind, **fields)
    assert designed.status == "fail"
    assert designed.utilisation <= 1.1 * min(result(kind, **fields, **{name: other}).utilisation for other in others)
    (sheet,) = sheets(member(kind, **fields))
    words = plain_text(sheet.calculation.summary)
    assert "nearest" in words and "Provide" not in words


def test_steel_that_was_given_is_not_called_the_nearest():
    (sheet,) = sheets(member(size="230 x 300", moment=110, bars="2-12"))
    assert "nearest" not in plain_text(sheet.calculation.summary)
