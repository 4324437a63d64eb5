"""Moments and shears of spans, read from a beam. Expected values are closed forms of statics, or the Code's coefficients."""

import pytest
from pytest import approx
from support.beams import BARE, beam, by_place


@pytest.mark.parametrize(
    ("fields", "sagging", "hogging", "shear"),
    [
        ({"dead_load": 10}, 10 * 36 / 8, None, 30),
        ({"dead_load": "60 kN total"}, 60 * 6 / 8, None, 30),
        ({"dead_load": "30 kN at 2 m"}, 30 * 2 * 4 / 6, None, 20),
        ({"dead_load": "30 kN at 4000"}, 30 * 2 * 4 / 6, None, 20),
        ({"dead_load": "10 kN/m from 0 to 3 m"}, 9 * 10 * 36 / 128, None, 22.5),
        ({"dead_load": "12 kN/m triangular"}, 12 * 36 / 12, None, 18),
        ({"dead_load": "12 kN/m trapezoidal over 2 m"}, 12 * (3 * 36 - 4 * 4) / 24, None, 24),
        ({"support": "fixed", "dead_load": 10}, 10 * 36 / 24, 10 * 36 / 12, 30),
        ({"support": "fixed", "dead_load": "27 kN at 2 m"}, 2 * 27 * 4 * 16 / 216, 27 * 2 * 16 / 36, 20),
        ({"support": "fixed", "dead_load": "12 triangular"}, 12 * 36 / 32, 5 * 12 * 36 / 96, 18),
        ({"support": "fixed", "dead_load": "16 kN/m from 3 to 6 m"}, None, 11 * 16 * 36 / 192, 13 * 16 * 6 / 32),
        ({"support": "fixed", "dead_load": "12 trapezoidal over 1.5 m"}, None, 36 * (1 - 2 / 16 + 1 / 64), 27),
        ({"support": "propped", "dead_load": 10}, 9 * 10 * 36 / 128, 45, 37.5),
        ({"support": "propped", "dead_load": "32 kN at 3 m"}, 30, 36, 22),
        (
            {"support": "cantilever", "span": 2, "dead_load": [10, "5 kN at 2 m", "4 kN/m from 1 to 2 m"]},
            None,
            20 + 10 + 6,
            29,
        ),
        ({"span": "6, 6", "dead_load": 10}, 9 * 10 * 36 / 128, 45, 37.5),
        ({"span": "6, 6", "live_load": 16}, 49 * 16 * 36 / 512, 72, 60),
        ({"span": "4, 6", "dead_load": 10}, None, 10 * (64 + 216) / 80, 30 + 35 / 6),
        ({"span": "6, 6, 6, 6", "dead_load": 28}, 121 * 36 / 56, 3 * 36, 17 * 6),
        ({"span": "6, 6", "dead_load": "32 kN at 3 m on span 2"}, 39, 18, 19),
        # The span sags most with the overhang unloaded.
        ({"right_overhang": 2, "live_load": 10}, 45, 20, 30 + 20 / 6),
        ({"left_overhang": 2, "dead_load": "10 kN at -2 m"}, 0, 20, 10),
        ({"left_overhang": 2, "right_overhang": 2, "dead_load": 10}, 25, 20, 30),
        ({"span": "6, 6", "dead_load": 10, "redistribution": "10%"}, (30 - 40.5 / 6) ** 2 / 20, 40.5, 37.5),
        (
            {"span": "5, 5, 5, 5", "analysis": "coefficients", "dead_load": 12, "live_load": 9},
            25 + 22.5,
            30 + 25,
            0.6 * 21 * 5,
        ),
    ],
)
def test_statics(fields, sagging, hogging, shear):
    values = beam(**BARE | {"span": 6} | fields).values
    assert sagging is None or values["M_sag_kNm"] == approx(sagging, rel=1e-5)
    assert (values.get("M_hog_kNm", 0), values["V_kN"]) == approx((hogging or 0, shear), rel=1e-5)


def test_every_coefficient_of_table_12():
    checked = beam(**BARE, span="5, 5, 5, 5", analysis="coefficients", dead_load=12, live_load=9)
    moments = by_place(checked, "M_kNm")
    assert [moments[place] for place in ("span 2", "span 4", "support 3", "support 4")] == [37.5, 47.5, 50, 55]
