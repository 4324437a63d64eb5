"""Notes that deny what a member is read as. The wordings are model-made, and model-labelled."""

import pytest
from support.worded import judged, objections


@pytest.mark.parametrize(
    "line",
    [
        "Panel | support: simple (on all four sides, corners not held down)",
        "Panel | thickness: 140 (corners are not restrained)",
        "Panel | thickness: 140 (corners can lift)",
        "Panel | thickness: 140 (no torsion steel)",
        "Panel | : corners not held down",
        "Panel | corners: free | thickness: 140 (corners not free to lift)",
        "Beam | support: fixed | span: 4 m (ends not fixed)",
        "Beam | size: 230 x 450 (not limit state)",
        "Beam | size: 230 x 450 (exposure is not mild)",
    ],
)
def test_to_deny_the_reading_contradicts_it(line):
    assert objections(judged(line))


@pytest.mark.parametrize(
    "line",
    [
        "Panel | corners: free | support: simple (corners not held down)",
        "Panel | thickness: 140 (corners held down)",
        "Slab | thickness: 140 (no torsion steel)",
        "Beam | span: 4 m (ends not fixed)",
        "Beam | support: cantilever | span: 1.5 m (no wall on the cantilever)",
        "Beam | cover: 30 mm to stirrups",
    ],
)
def test_a_denial_that_agrees_is_a_plain_note(line):
    checked = judged(line)
    assert (objections(checked), checked.warnings) == ([], ())
