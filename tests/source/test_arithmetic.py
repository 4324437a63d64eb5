"""`calc` blocks and expressions in fields. Expected values are plain arithmetic."""

import pytest
from pytest import approx
from support.calculator import untrue_steps
from support.running import errors, failed, markups, member, report, sheets


def with_block(lines, moment="answer"):
    return f"```calc\n{lines}\n```\n\n" + member(size="300 x 600", moment=moment)


@pytest.mark.parametrize(
    ("lines", "moment"),
    [
        ("w = 0.23 m * 3 m * 20 kN/m3\nanswer = w * (4 m)^2 / 8", 27.6),
        ("w = 230 mm × 3 m × 20 kN/cum  # wall\nanswer = w * (400 cm)**2 / 8 (midspan)", 27.6),
        ("answer = max(10 kN, 2 t, 500 N) * sqrt(9 m2)", 58.8399),
        ("answer = abs(-(3 kN + 2 kN)) * min(2 m, 2500 mm)", 10),
        ("answer = 100 kNm * sin(30 deg) * cos(pi / 3) / tan(45°)", 25),
        ("answer = 0.23 x 3 x 20", 13.8),
        ("answer = 2^3^2 / 8 - 2^2", 60),
        ("long = 6 m > 5000 mm\nanswer = (10 + 5) kNm * long", 15),
        ("answer = 5 kNm\nanswer = answer * 3", 15),
    ],
)
def test_values_and_their_printed_lines(lines, moment):
    members = sheets(with_block(lines))
    assert members[0].calculation.values["M_kNm"] == approx(moment)
    assert not list(untrue_steps(markups(members)[0]))


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("answer = 3 m + 2 kN", "cannot be added"),
        ("answer = heigth * 2", "did you mean 'height'"),
        ("answer = 1 / (height - 3 m)", "zero"),
        ("answer = 9^9^9^9", "power"),
        ("answer = ((10^12)^12)^12", "too large"),
        ("answer = sqrt(-4)", "negative"),
        ("answer = (-8)^0.5", "negative"),
        ("answer = sqrt(height)", "power"),
        ("answer = sin(30)", "30 deg"),
        ("answer = exec('1')", "not a function"),
        ("answer = height.real", "not a unit or an operator"),
        ("answer = " + "(" * 50 + "1" + ")" * 50, "nested"),
        ("answer = " + "+".join("1" * 100), "operations"),
        ("answer = 3 *", "missing"),
    ],
)
def test_a_mistake_is_one_error_at_its_line(line, says):
    (error,) = errors(with_block(f"height = 3 m\n{line}"))
    assert error.line == 3 and says in error.message


def test_a_field_checks_the_dimension_and_sees_only_earlier_names():
    assert "kNm" in errors(with_block("answer = 3 kN"))[0].message
    assert "known name" in errors(member(size="300 x 500", moment="late") + "```calc\nlate = 5\n```")[0].message
    assert "both a unit and a name" in errors(with_block("m = 13\nanswer = 3 kN * 2 m"))[0].message


def test_a_comparison_alone_is_a_check():
    assert failed(report(with_block("w = 20 kN/m\nw <= 15 kN/m", 50)).members[0]) == {"own-3"}
    assert report(with_block("w = 20 kN/m\nw >= 15 kN/m", 50)).status == "pass"


def test_each_sheet_prints_the_lines_that_it_rests_on():
    _, second = sheets(
        with_block("a = 2 kN\nunused = 1\nanswer = a * 9 m") + member(mark="S2", size="300 x 500", moment="answer")
    )
    tex = markups([second])[0]
    assert r"\(a\)~=~2~kN" in tex and "unused" not in tex
