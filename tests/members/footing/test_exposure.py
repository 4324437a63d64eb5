"""Table 3 puts buried concrete in moderate exposure, for which Table 5 asks for M25."""

import pytest
from support.running import failed, result

PAD = {"column": "300 x 300", "service_load": 500, "bearing_capacity": 150}


@pytest.mark.parametrize(
    ("grade", "exposure", "warns"), [("M20", None, True), ("M20", "mild", True), ("M25", None, False)]
)
def test_weak_concrete_in_the_ground_draws_a_warning(grade, exposure, warns):
    checked = result("Footing", **PAD, concrete=grade, exposure=exposure)
    assert checked.status == "pass" and ["moderate" in each for each in checked.warnings] == ([True] if warns else [])


def test_with_the_exposure_given_it_fails():
    assert failed(result("Footing", **PAD, exposure="moderate")) == {"grade"}
