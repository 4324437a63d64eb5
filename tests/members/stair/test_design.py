"""Stairs. Expected values are worked by hand."""

from math import hypot

import pytest
from pytest import approx
from support.running import result

STAIR = {"riser": 150, "tread": 300, "going": 2.7, "waist": 220, "live_load": 3}


@pytest.mark.parametrize(
    ("fields", "span"),
    [
        ({"support_width": 300}, 3000),
        ({"landing": "1, 1.5", "support_width": 200}, 5400),
        ({"landing": "1.2, 2.4", "landings_span": "across"}, 4300),
    ],
)
def test_span_of_a_stair(fields, span):
    assert result("Stair", **STAIR | fields).values["span_mm"] == span


def test_loads_and_moment_of_a_stair():
    landing, flight = 1.5 * (5.5 + 3), 1.5 * (5.5 * hypot(150, 300) / 300 + 25 * 0.075 + 3)
    reaction = landing * 1.2 + flight * 1.35
    moment = reaction * 2.55 - landing * 1.2 * 1.95 - flight * 1.35**2 / 2
    values = result("Stair", **STAIR, landing=1.2).values
    assert (values["w_kN_m"], values["V_kN"], values["M_kNm"]) == approx((flight, reaction, moment), rel=1e-5)


def test_a_flight_on_landings_has_no_confining_reaction():
    words = (
        " ".join(result("Stair", **STAIR, landing=1.2, landings_span=way).assumptions) for way in ("along", "across")
    )
    assert ["confines" in each for each in words] == [True, False]
