"""Spans and supports as an office words them. Moments are the closed forms for 12 kN/m on 4 m."""

import pytest
from pytest import approx
from support.beams import BARE, beam
from support.running import errors, failed, member

SIMPLE, FIXED, PROPPED, CANTILEVER = 0, 16, 24, 96


@pytest.mark.parametrize(
    ("support", "hogging"),
    [
        ("both ends fixed", FIXED),
        ("Fixed-Fixed", FIXED),
        ("built in at both ends", FIXED),
        ("simply supported at both ends", SIMPLE),
        ("S/S", SIMPLE),
        ("pinned-roller", SIMPLE),
        ("one end fixed, other hinged", PROPPED),
        ("one end simply supported and the other fixed", PROPPED),
        ("fixed at one end and free at the other", CANTILEVER),
        ("cantilever beam", CANTILEVER),
    ],
)
def test_supports(support, hogging):
    assert beam(**BARE, span="4 m c/c", support=support, dead_load=12).values.get("M_hog_kNm", 0) == approx(hogging)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"span": 4, "support": "one end fixed"}, "both ends"),
        ({"span": 4, "support": "fixed at support"}, "both ends"),
        ({"span": 4, "support": "pinned at left, fixed at right"}, "on the left"),
        ({"span": 4, "support": "partially fixed"}, "not a value"),
        ({"clear_span": "4 m c/c", "support_width": 230}, "between centres"),
        ({"projection": "0.6 x 2"}, "one length"),
        ({"projection": 2, "span": 4}, "contradicts"),
    ],
)
def test_refused(fields, said):
    assert said in errors(member("Beam", **BARE, **fields, dead_load=12))[0].message


@pytest.mark.parametrize(
    ("fields", "length"),
    [({"projection": 2}, 2), ({"clear_projection": 2}, 2.35), ({"projection": "2 m (clear)"}, 2.35)],
)
def test_a_projection_is_a_cantilever(fields, length):
    values = beam(**BARE, **fields, effective_depth=700, dead_load=12).values
    assert values["M_hog_kNm"] == approx(12 * length**2 / 2)


def test_a_projection_that_is_said_to_be_simply_supported_fails():
    assert "wording" in failed(beam(**BARE, projection=2, support="simple", dead_load=12))
