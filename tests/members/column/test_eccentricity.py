"""25.4 in working stress. The oracle is the same column by limit state, under 1.5 times the load."""

from pytest import approx
from support.running import failed, result

NARROW = {"size": "230 x 230", "length": 2.7, "bars": "4-12"}


def test_a_narrow_column_bends_under_its_minimum_eccentricity():
    """B-3.1 alone permits 5 × 52,448 + 190 × 452 = 348 kN."""
    elastic = result("Column", **NARROW, method="wsm", axial_load=345)
    assert failed(elastic) == {"flexure-x", "flexure-y"} and elastic.values["P_cap_kN"] == approx(348.2, rel=1e-3)
    assert elastic.utilisation == approx(result("Column", **NARROW, axial_load=1.5 * 345).utilisation)


def test_the_capacity_is_a_load_that_passes():
    capacity = result("Column", **NARROW, method="wsm").values["P_cap_kN"]
    assert capacity == approx(result("Column", **NARROW).values["P_cap_kN"] / 1.5, rel=1e-5)
    statuses = [result("Column", **NARROW, method="wsm", axial_load=share * capacity).status for share in (0.999, 1.01)]
    assert statuses == ["pass", "fail"]


def test_a_broad_short_column_needs_only_annex_b():
    checked = result("Column", size="450 x 450", length=3, bars="8-20", method="wsm")
    assert checked.values["P_cap_kN"] == approx((5 * (450**2 - 2513.3) + 190 * 2513.3) / 1e3, rel=1e-4)
    assert "Mx_cap_kNm" not in checked.values
