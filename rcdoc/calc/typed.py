"""To how many figures an input prints: as it was typed, or else as any result does."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from rcdoc.calc.numbers import FIGURES, GIVEN_FIGURES, MOST_FIGURES, plain
from rcdoc.calc.units import Unit
from rcdoc.calc.value import Value

_TYPED: ContextVar[frozenset[str]] = ContextVar("typed", default=frozenset())
"""The significant digits of each number in the source of the member in hand. All the sheets that it is worked on share them."""


def _significant(number: str) -> str:
    return re.sub(r"\D", "", number).strip("0")


@contextmanager
def typed_in(texts: Iterable[str]) -> Iterator[None]:
    # A comma may group thousands or part a list, so both readings are kept.
    numbers = (number for text in texts for form in (r"[\d.]+", r"[\d.,]+") for number in re.findall(form, text))
    token = _TYPED.set(frozenset(map(_significant, numbers)))
    try:
        yield
    finally:
        _TYPED.reset(token)


def as_input(number: float, symbol: str, unit: Unit) -> Value:
    """Digits are compared, not values, so 3.6125 m is 3612.5 mm as typed, but what arithmetic or another unit gave is not."""
    digits = _significant(plain(number / unit.scale, MOST_FIGURES))
    typed = len(digits) <= FIGURES or (len(digits) <= GIVEN_FIGURES and digits in _TYPED.get())
    return Value(number, symbol, unit, GIVEN_FIGURES if typed else FIGURES)
