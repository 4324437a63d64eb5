"""Where a load stands. Expected values are by statics, from the position that the words give."""

import pytest
from pytest import approx
from support.beams import BARE, beam
from support.running import errors, member, report

CANTILEVER = {"span": 2, "support": "cantilever"}
LEFT, RIGHT = {"span": 5, "left_overhang": 1.5}, {"span": 5, "right_overhang": 1.5}
PROPPED = {"span": 6, "support": "propped"}


def actions(fields, load):
    values = beam(**BARE | fields, dead_load=load).values
    return [values.get(key, 0) for key in ("M_sag_kNm", "M_hog_kNm", "V_kN")]


def warnings(fields, load):
    found = report(member("Beam", **BARE | fields, dead_load=[10, load]))
    return " ".join(map(str, found.warnings))


@pytest.mark.parametrize(
    ("fields", "load", "hogging"),
    [
        (CANTILEVER, "40 kN at tip", 80),
        (CANTILEVER, "40 kN @ the free end", 80),
        (CANTILEVER, "40 at end", 80),
        (CANTILEVER, "40 kN point load at tip of cantilever", 80),
        (CANTILEVER, "40 kN at 0.2 m from free end", 72),
        (CANTILEVER, "40 kN at 200 from the tip", 72),
        (CANTILEVER, "40 kN at 0.5 m from fixed end", 20),
        (CANTILEVER, "40 kN at 0.5 m from right support", 20),
        (CANTILEVER, "40 kN at centre", 40),
        (CANTILEVER, "10 kN/m from 1.5 m to tip", 5 * 1.75),
        (CANTILEVER, "10 kN/m over 0.5 m from the tip", 5 * 1.75),
        (CANTILEVER, "10 kN/m from 0.5 to 1 m from tip", 5 * 1.25),
        (CANTILEVER, "10 kN/m from support to 0.5 m", 5 * 0.25),
        (CANTILEVER, "30 kN/m at support to 0 at tip", 30 * 4 / 6),
        (CANTILEVER, "30 kN/m at tip to 0 at support", 30 * 4 / 3),
        ({"projection": 2}, "0 to 30 kN/m", 30 * 4 / 3),
        (LEFT, "80 kN at tip", 120),
        (LEFT, "80 kN at 1 m from support on left overhang", 80),
        (LEFT, "80 kN at 1 m from support 1 on the overhang", 80),
        (LEFT, "80 kN at 1 m from tip", 40),
        (LEFT, "10 kN/m from 0.5 m to the tip", 10),
        (RIGHT, "80 kN at 1 m from tip of right overhang", 40),
        (RIGHT, "80 kN at 1 m from right support on right overhang", 80),
        (LEFT | RIGHT, "80 kN at 0.5 m from right tip", 80),
        # P a b (l + b) / (2 l²), with a from the fixed end.
        (PROPPED, "36 kN at 2 m from the prop", 36 * 4 * 2 * 8 / 72),
        (PROPPED, "36 kN at 2 m from fixed end", 36 * 2 * 4 * 10 / 72),
        (PROPPED, "36 kN at 2 m from right end", 36 * 4 * 2 * 8 / 72),
        (PROPPED, "36 kN at 1 m left of centre", 36 * 2 * 4 * 10 / 72),
        ({"span": "6, 6"}, "32 kN at midspan of span 2", 3 * 32 * 6 / 32),
        ({"span": "6, 6"}, "36 kN at 2 m from support 2 on span 1", 36 * 4 * (36 - 16) / (4 * 36)),
    ],
)
def test_a_position_by_its_landmark(fields, load, hogging):
    assert actions(fields, load)[1] == approx(hogging)


@pytest.mark.parametrize(
    ("worded", "plain"),
    [
        ("40 kN at mid-span", "40 kN at 3 m"),
        ("40 kN central", "40 kN at 3 m"),
        ("10 kN/m over the left half", "10 from 0 to 3 m"),
        ("10 kN/m from midspan to right end", "10 from 3 to 6 m"),
        ("10 kN/m over the middle 2 m", "10 from 2 to 4 m"),
        ("10 kN/m for the last 2 m", "10 from 4 to 6 m"),
        ("10 kN/m UDL between 1 and 3 m from the right support", "10 from 3 to 5 m"),
        ("10 kN/m over the full span", "10"),
        ("0 at right end to 30 kN/m at centre", "30 to 0 from 3 to 6 m"),
    ],
)
def test_words_give_what_numbers_do(worded, plain):
    assert actions(PROPPED, worded) == approx(actions(PROPPED, plain))


CLEAR = {"clear_span": 4, "support_width": 300, "effective_depth": 700}
CLEAR_CANTILEVER = {"clear_span": 1.2, "support": "cantilever", "effective_depth": 700}


@pytest.mark.parametrize(
    ("clear", "load", "effective", "same"),
    [
        (CLEAR, "40 at 1 m", {"span": 4.3}, "40 at 1.15 m"),
        (CLEAR, "40 at 1 m from right face", {"span": 4.3}, "40 at 3.15 m"),
        (CLEAR, "40 at centre", {"span": 4.3}, "40 at 2.15 m"),
        (CLEAR, "10 from 0 to 4 m", {"span": 4.3}, "10 from 0.15 to 4.15 m"),
        (CLEAR | {"left_overhang": 1}, "10 from -1 to 2 m", {"span": 4.3, "left_overhang": 1}, "10 from -1 to 2.15 m"),
        (CLEAR_CANTILEVER, "60 at 1.2 m", CANTILEVER | {"span": 1.55}, "60 at 1.55 m"),
        (CLEAR_CANTILEVER, "60 at tip", CANTILEVER | {"span": 1.55}, "60 at 1.55 m"),
        (CLEAR_CANTILEVER, "60 at 0.5 m from face of support", CANTILEVER | {"span": 1.55}, "60 at 0.85 m"),
        # On wide supports only the simple ends add to a span (22.2 b).
        (
            CLEAR | {"clear_span": "4, 4", "support_width": 600},
            "40 at 1 on span 1",
            {"span": "4.3, 4.3"},
            "40 at 1.3 on span 1",
        ),
        (
            CLEAR | {"clear_span": "4, 4", "support_width": 600},
            "40 at 1 on span 2",
            {"span": "4.3, 4.3"},
            "40 at 1 on span 2",
        ),
    ],
)
def test_a_clear_span_is_counted_from_the_face(clear, load, effective, same):
    assert actions(clear, load) == approx(actions(effective, same))


def test_a_position_counted_along_the_effective_span_is_kept_on_the_beam():
    checked = beam(**BARE | CLEAR_CANTILEVER, dead_load="60 kN at 1.5 m")
    assert checked.values["M_hog_kNm"] == approx(60 * 1.55)
    assert "past the end" in " ".join(checked.warnings)


@pytest.mark.parametrize(
    ("fields", "load", "said"),
    [
        (LEFT, "8 kN at 1.5 m on left overhang", "tip"),
        (LEFT, "8 kN/m from 0 to 1 m on left overhang", "tip"),
        (LEFT, "0 to 8 kN/m on left overhang", "tip"),
        (PROPPED, "8 kN at 2 m from support", "from right support"),
        ({"span": 5}, "8 kN at right end", "over a support"),
        (LEFT, "8 kN/m from 0 to 1.5 m on left overhang", ""),
        (LEFT, "8 kN at -1 m", ""),
        (LEFT, "8 kN at tip", ""),
        (RIGHT, "8 kN at 1 m on right overhang", ""),
        ({"span": 5}, "8 kN at 2 m from support", ""),
    ],
)
def test_only_a_real_ambiguity_warns(fields, load, said):
    found = warnings(fields, load)
    assert said in found and bool(found) == bool(said)


@pytest.mark.parametrize(
    ("fields", "load", "said"),
    [
        ({"span": 5}, "40 kN at tip", "no free end"),
        ({"span": 5}, "40 kN at end", "no free end"),
        ({"span": 5}, "40 kN at 6 m", "off the beam"),
        ({"span": 5}, "40 kN at 6 m from right end", "off span 1"),
        ({"span": 5}, "4 trapezoidal over 3 m", "overlap"),
        ({"span": 5}, "40 kN at 1 m from face", "clear span"),
        ({"span": 5}, "40 kN at 1 m from centre", "which side"),
        ({"span": 5}, "40 kN at 1 m from B3", "cannot count from"),
        ({"span": 5}, "40 kN at 1 m and 3 m", "a line of its own"),
        ({"span": 5}, "10 kN/m over 2 m", "where the load lies"),
        ({"span": "5, 5"}, "40 kN at centre", "which span"),
        ({"span": "5, 5"}, "40 kN at 1 m from support 3 on span 1", "either end"),
        (LEFT | RIGHT, "40 kN at tip", "which overhang"),
        (LEFT, "40 kN at 1 m from support", "on left overhang"),
        (LEFT, "40 kN at 2 m from left end", "on left overhang"),
        (LEFT, "0 to 30 kN/m", "on span 1"),
        (LEFT, "0 to 30 kN/m from -1 to 2 m", "cross a support"),
        (CANTILEVER, "10 kN/m from tip to 0.5 m", "which end"),
    ],
)
def test_a_wrong_position_is_refused_at_its_own_line(fields, load, said):
    (error,) = errors(member("Beam", **BARE | fields, dead_load=[10, load, 5]))
    assert said in error.message and error.quote == f"- dead load: {load}"


def test_a_name_from_a_calc_block_is_not_a_landmark():
    text = "```calc\ncentre = 1 m\n```\n\n" + member("Beam", **BARE, span=5, dead_load="50 kN at centre")
    assert report(text).members[0].values["M_sag_kNm"] == approx(50 * 1 * 4 / 5)


@pytest.mark.parametrize(
    ("load", "status"),
    [
        ("40 kN (at centre)", "pass"),
        ("12 (at centre)", "fail"),
        ("40 kN at 2 m (reaction from left span)", "pass"),
        ("12 (weight of cantilever slab)", "pass"),
        ("0 to 20 (triangular)", "pass"),
    ],
)
def test_a_note_that_sounds_like_a_position(load, status):
    assert beam(**BARE, span=5, dead_load=load).status == status
