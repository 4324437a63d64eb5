"""Ties. Expected values are worked by hand."""

from pytest import approx
from support.generated import any_tie
from support.running import failed, pinned, result


def test_ties():
    tie = {"size": "250 x 250", "bars": "4-16"}
    assert result("Tie", **tie, service_tension=100).values["Ast_req_mm2"] == approx(150e3 / (0.87 * 415), rel=1e-5)
    assert failed(result("Tie", **tie, tension=291)) == {"tension"}
    assert failed(result("Tie", **tie | {"bars": "4-25"}, method="wsm", tension=250)) == {"concrete-tension"}
    for seed in range(20):
        designed = result("Tie", **any_tie(seed))
        assert designed.status == "pass" or any_tie(seed)["size"] or any_tie(seed)["bars"], seed
        assert not designed.provided or result("Tie", **pinned(any_tie(seed), designed)).checks == designed.checks, seed
