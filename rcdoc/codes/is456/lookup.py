"""Reading the Code's tables and curves."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from rcdoc.calc.formula import interpolated

Entry = TypeVar("Entry")
Point = tuple[float, float]


def grade_row(table: Mapping[int, Entry], fck: float) -> tuple[int, Entry]:
    """The row for a grade, and the grade that heads it. The last row serves all higher grades."""
    grade = max(row for row in table if row <= fck)
    return grade, table[grade]


def neighbours(points: Sequence[Point], x: float) -> tuple[Point, ...]:
    """The two points on either side of x; or the one on it, or at the end that it lies beyond."""
    for left, right in pairwise(points):
        if x <= left[0]:
            return (left,)
        if x < right[0]:
            return left, right
    return (points[-1],)


def read(points: Sequence[Point], x: float) -> float:
    near = neighbours(points, x)
    if len(near) == 1:
        return near[0][1]
    (x_1, y_1), (x_2, y_2) = near
    return interpolated(x, x_1, x_2, y_1, y_2)
