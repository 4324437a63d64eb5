"""Bars that cannot develop their full stress need only what they have (26.2.1). Values are derived in place."""

from math import pi

import pytest
from pytest import approx
from support.running import failed, result

FULL = 16 * 0.87 * 415 / (4 * 1.6 * 1.2)
STUB = {"size": "230 x 250", "cover": 25, "span": 0.4, "support": "cantilever", "bars": "2-16", "self_weight": "no"}


def check(checked, id):
    return max((each for each in checked.checks if each.id == id), key=lambda each: each.demand)


def resistance(area, b, d):
    """G-1.1 (b), in kNm."""
    return 0.87 * 415 * area * d * (1 - area * 415 / (b * d * 20)) / 1e6


@pytest.mark.parametrize(("force", "faults"), [(10, set()), (45, {"free-end-anchorage", "strength-along"})])
def test_a_short_cantilever(force, faults):
    """d = 209, so 400 - 25 - 209 of straight bar lies beyond a depth from the root, and a leg of 190 adds 190 - 6 × 16."""
    checked = result("Beam", **STUB, factored_load=f"{force} kN at 0.4 m")
    found = check(checked, "free-end-anchorage")
    assert found.demand == approx(FULL * 0.4 * force / resistance(128 * pi, 230, 209), rel=1e-4)
    assert found.capacity == approx(260) and failed(checked) == faults
    assert checked.values["Ld_mm"] == approx(FULL, rel=1e-4)


@pytest.mark.parametrize("fields", [{"factored_load": 5, "torsion": 0.2, "bottom_bars": "2-12"}, {"shear": 5}])
def test_torsion_or_an_unknown_moment_asks_for_the_full_length(fields):
    assert check(result("Beam", **STUB | fields), "free-end-anchorage").demand == approx(FULL, rel=1e-4)


def test_a_short_chajja_passes():
    assert (
        result("Slab", span=0.3, support="cantilever", thickness=100, main_bars="10 @ 200", live_load=1).status
        == "pass"
    )


def test_a_footing_that_barely_projects():
    """900 kN on 2.4 x 1.4 m bends the 100 mm beyond the face by 3.214 kNm. 17 bars lie at 450 - 50 - 16 - 8."""
    fields = {"column": "300 x 1200", "size": "2.4 x 1.4 m", "thickness": 450, "bearing_capacity": 250}
    checked = result("Footing", **fields, axial_load=900, long_bars="16 @ 80", short_bars="17-16")
    short = min((each for each in checked.checks if each.id == "anchorage"), key=lambda each: each.demand)
    band = 2 / (2.4 / 1.4 + 1) * 2.4 / 1.4
    assert short.demand == approx(FULL * band * 3.214 / resistance(17 * 64 * pi, 2400, 376), rel=0.1)
    assert short.capacity == 50 and short.status == "pass"
