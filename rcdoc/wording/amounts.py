"""Numbers with units, in a note or a title."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass

from rcdoc.calc.units import Unit
from rcdoc.fields.units import unit_of
from rcdoc.model import Place

_AMOUNT = re.compile(r"""(?<![\w.#@-])(\d+(?:\.\d+)?) ?([A-Za-z'"][A-Za-z\d/.^'"-]*)""")
_WITHIN = 0.025
"""18 inches are called 450 mm, and a tonne 10 kN."""


def amounts_in(clause: str) -> Iterator[tuple[int, int, float, Unit]]:
    """Where each starts and ends, and its size in N and mm."""
    for match in _AMOUNT.finditer(clause):
        # 2 in is seldom inches in a sentence, nor 2T tonnes.
        if (unit := unit_of(match[2].rstrip("."))) and match[2] not in ("in", "T", "N"):
            yield match.start(), match.end(), float(match[1]) * unit.scale, unit


def numbers_of(value: object) -> list[float]:
    """All that a field's value holds, as sizes."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return [abs(value)] if value else []
    if is_dataclass(value) and not isinstance(value, type | Place):
        return [number for each in fields(value) for number in numbers_of(getattr(value, each.name))]
    return [number for each in value for number in numbers_of(each)] if isinstance(value, tuple | list) else []


def is_among(size: float, numbers: Iterable[float]) -> bool:
    return any(math.isclose(size, number, rel_tol=_WITHIN) for number in numbers)
