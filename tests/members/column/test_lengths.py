"""A length for each axis, and ends in words. Expected values are from 25.1.2, 25.3, 25.4 and Table 28."""

import pytest
from pytest import approx
from support.running import failed, member, result, sheets

from rcdoc.calc.record import Step

COLUMN = {"size": "230 x 450", "axial_load": 500, "bars": "6-20"}


def steps(**fields):
    working = sheets(member("Column", **COLUMN | fields))[0].calculation.working
    return {step.result.symbol: float(step.result) for step in working if isinstance(step, Step)}


@pytest.mark.parametrize("length", ["4, 7 m", "7 m about y, 4 m about x"])
def test_each_axis_takes_its_own_length(length):
    found = steps(length=length, ends="fixed-pinned")
    assert (found["e_x_min"], found["e_y_min"]) == approx((4000 / 500 + 450 / 30, 7000 / 500 + 230 / 30))
    assert (found["lambda_x"], found["lambda_y"]) == approx((0.8 * 4000 / 450, 0.8 * 7000 / 230))


@pytest.mark.parametrize(
    ("fields", "check", "fails"),
    [
        ({"length": "3, 14 m"}, "length", True),
        ({"length": "14, 3 m"}, "length", True),
        # 100 × 230² / 450 = 11.76 m about x.
        ({"length": "12, 3 m", "ends": "cantilever, pinned-pinned"}, "free-length", True),
        ({"length": "3, 12 m", "ends": "cantilever, pinned-pinned"}, "free-length", False),
    ],
)
def test_limits_of_length(fields, check, fails):
    assert (check in failed(result("Column", **COLUMN | fields))) == fails


@pytest.mark.parametrize(
    ("ends", "factor"),
    [
        ("both ends fixed", 0.65),
        ("one end fixed and one end hinged", 0.8),
        ("top pinned, bottom fixed", 0.8),
        ("hinged at both ends", 1),
        ("fixed at base and free at top", 2),
        ("held in position and restrained at both ends", 0.65),
        ("held in position at both ends, restrained at one end", 0.8),
        ("held in position at both ends but not restrained", 1),
    ],
)
def test_ends_in_words(ends, factor):
    assert steps(length=3, ends=ends)["l_ex"] == approx(factor * 3000)
