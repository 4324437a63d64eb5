"""Walls and parapets. Each expected weight is unit weight × thickness × height."""

import pytest
from pytest import approx
from support.beams import BARE, beam
from support.running import errors, member, report


@pytest.mark.parametrize(
    ("name", "text", "weight"),
    [
        *(
            ("wall", text, 13.8)
            for text in (
                "230 thick, 3 m high",
                "230 x 3 m",
                "0.23 x 3",
                "230mm x 3000mm",
                "230 thk x 3 m ht",
                "3 m high, 230 thick",
                "thickness 230, height 3 m",
                "230 mm thick brick wall 3 m high",
                "230 x (3.45 - 0.45) m",
                "13.8 kN/m",
            )
        ),
        ("wall", "9\" x 10'", 20 * 0.2286 * 3.048),
        ("wall", "230 x 3 m @ 19 kN/m3", 13.11),
        ("wall", "0.23 x 3 x 19", 13.11),
        ("wall", "200 AAC block x 3 m (8 kN/m³)", 4.8),
        ("parapet", "150 RCC, 1 m high", 3.75),
        ("parapet", ["115 x 1 m", "230 x 0.5 m"], 4.6),
        ("wall load", "12", 12),
        ("wall load", "4.6 x 3", 13.8),
        ("wall load", "0.23 x 3", 13.8),
        ("wall load", "230 thick, 3 m high", 13.8),
        ("slab load", "9 kN/m", 9),
        ("SDL", "9 kN/m", 9),
    ],
)
def test_weight(name, text, weight):
    assert beam(**BARE, span=4, **{name: text}).values["w_kN_m"] == approx(weight, rel=1e-5)


def test_a_wall_takes_a_place():
    values = beam(**BARE, span="4, 4", wall="250 x 2 m at 18 kN/m3 from 0 to 4 m on span 2").values
    assert values["M_hog_kNm"] == approx(9 * 16 / 16)


def test_the_self_weight_of_a_slab_is_not_the_beams():
    text = member("Beam", size="300 x 500", span=4, slab_load="9 kN/m (including self weight)")
    assert "whose self weight" in errors(text)[0].message


def test_a_wall_above_a_schedule_adds_to_a_rows_own():
    table = "| mark | span | wall |\n|---|---|---|\n| B1 | 4 | 250 x 2 m |\n"
    text = member("Beams", "", **BARE, wall="250 x 1 m") + table
    assert report(text).members[0].values["w_kN_m"] == approx(15)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("230", "thickness and height"),
        ("9 x 10", "its unit"),
        ("350 x 3 m (stone)", "unit weight"),
        ("230 x 3 m at 2 m", "runs along"),
        ("230 x 3 m at 200 kN/m3", "outside"),
    ],
)
def test_refused(text, said):
    assert said in errors(member("Beam", **BARE, span=4, wall=text))[0].message
