"""Notes that count ends or name an axis. The wordings are model-made, and model-labelled."""

import pytest
from support.worded import judged, objections


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("1.2 m (one end)", "0, 1.2 m"),
        ("1.2 m at one end only", "0, 1.2 m"),
        ("1.2 m (one side)", "0, 1.2 m"),
        ("1.2 m (top only)", "0, 1.2 m"),
        ("1.2 m at bottom", "1.2 m, 0"),
        ("1.2 m (lower end)", "1.2 m, 0"),
        ("1.2 m (both ends)", "1.2, 1.2 m"),
        ("1.2 m (each end)", "1.2, 1.2 m"),
    ],
)
def test_a_landing_lies_where_it_is_said_to(written, meant):
    found, plain = (judged(f"Stair | landing: {each}") for each in (written, meant))
    assert (found.reading, found.checks, found.warnings) == (plain.reading, plain.checks, plain.warnings)


@pytest.mark.parametrize(
    "line",
    [
        "Stair | landing: 1.2 m (single)",
        "Stair | landing: 0, 1.2 m (both ends)",
        "Stair | landing: 1.2 m | : one landing",
        "Beam | support: fixed (one end)",
        "Beam | left overhang: 1 m (both ends)",
        "Beam | dead load: 30 kN at 1 m (both ends)",
        "Beam | span: 4, 4 m | live load: 6 (left span)",
        "Section | bars: 3-20 (each face)",
        "Column | ends: fixed-fixed (one end)",
        "Column | moment y: 40 (about major axis)",
        "Column | moment x: 40 (about minor axis)",
        "Column | size: 450 x 300 | moment x: 40 (about major axis)",
        "Footing | moment y: 20 (along the longer side)",
    ],
)
def test_a_count_or_an_axis_that_contradicts_the_member_fails_it(line):
    assert objections(judged(line))


@pytest.mark.parametrize(
    "line",
    [
        "Column | moment x: 40 (about major axis)",
        "Column | moment x: 40 (strong axis)",
        "Column | moment y: 20 (about minor axis)",
        "Column | moment y: 20 (about the weak axis)",
        "Column | size: 450 x 300 | moment y: 40 (major axis)",
        "Column | size: 400 x 400 | moment y: 40 (major axis)",
        "Column | -size | diameter: 450 | moment x: 40 (major axis)",
        "Column | moment x: 40 (about x axis)",
        "Column | moment x: 40 (at top)",
        "Column | length: 3 m (both axes)",
        "Column | bars: 8-20 (equally on four faces)",
        "Footing | moment x: 20 (along the longer side)",
        "Footing | moment x: 20 (about major axis)",
        "Beam | dead load: 12 (slab on one side)",
        "Beam | support: fixed (both ends)",
        "Beam | support width: 230 (each end)",
    ],
)
def test_a_true_count_or_axis_draws_nothing(line):
    found = judged(line)
    assert not objections(found) and not found.warnings


@pytest.mark.parametrize(
    ("edges", "said"),
    [
        ("one short", "; one short edge discontinuous"),
        ("two long", "; two long edges discontinuous"),
        ("two adjacent", "; one short and one long edge discontinuous"),
        ("none", "; all edges continuous"),
    ],
)
def test_edges_are_said_without_a_zero(edges, said):
    assert said in judged(f"Panel | discontinuous edges: {edges}").reading
