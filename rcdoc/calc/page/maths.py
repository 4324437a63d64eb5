"""Mathematics as it is laid out, apart from any typesetter."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, TypeVar

from rcdoc.calc.numbers import FIGURES, digits


@dataclass(frozen=True, slots=True)
class Letter:
    """One Latin or Greek letter, in italics."""

    text: str


@dataclass(frozen=True, slots=True)
class Number:
    text: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text: a function, a subscript or a unit."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator, a relation or punctuation, as one Unicode character."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple[Maths, ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: Maths
    bottom: Maths


@dataclass(frozen=True, slots=True)
class Root:
    body: Maths
    index: Maths | None = None


@dataclass(frozen=True, slots=True)
class Scripted:
    base: Maths
    below: Maths | None = None
    above: Maths | None = None


class Symbol(Scripted):
    """There is one of each name, so it is quick to look up, and need be spelt and measured only once."""

    __slots__ = ()
    __hash__ = object.__hash__
    __eq__ = object.__eq__


@dataclass(frozen=True, slots=True)
class Bracketed:
    body: Maths
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True, slots=True)
class Barred:
    body: Maths


Maths = Letter | Number | Word | Sign | Row | Fraction | Root | Scripted | Bracketed | Barred

Result = TypeVar("Result")
THIN_SPACE = Sign("\u2009")
TIMES = Sign("×")
EQUALS = Sign("=")
PRIME = Sign("′")

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
    "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
GREEK = {
    name: unicodedata.lookup(
        f"greek {'small' if name.islower() else 'capital'} letter {name.lower().replace('lambda', 'lamda')}"
    )
    for name in _GREEK_NAMES.split()
}

_SIGN_NAMES = (
    "×times ·cdot ÷div ±pm ∓mp ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim ∝propto ∞infty ∑sum ∏prod ∫int ∂partial "
    "→rightarrow ←leftarrow ⇒Rightarrow …ldots ⋯cdots ∘circ ′prime ∴therefore ⊥perp ∥parallel ∠angle "
    "≪ll ≫gg ≯ngtr ≮nless ∈in ∅varnothing"
)
SIGNS = {entry[0]: entry[1:] for entry in _SIGN_NAMES.split()}
"""The signs beyond ASCII, by their TeX names."""


def row(*items: Maths) -> Row:
    """Items side by side, with nested rows opened out."""
    parts: tuple[Maths, ...] = ()
    for item in items:
        parts += item.items if type(item) is Row else (item,)
    return Row(parts)


@lru_cache(maxsize=8192)
def number(value: float, figures: int = FIGURES, power: int = 0) -> Maths:
    """A number, times ten to `power`."""
    text, own_power = digits(value, figures)
    power += own_power
    if not power or not value:
        return Number(text)
    return row(Number(text), TIMES, Scripted(Number("10"), above=Number(str(power).replace("-", "−"))))


@cache
def symbol(name: str) -> Maths:
    """A Python name as a symbol: `sigma_cbc`, `x_u_max`, `d_prime`."""
    head, *rest = [part for part in name.split("_") if part] or [name]
    base = _letters(head, italic=True)
    scripts = [_letters(part, italic=False) for part in rest if part != "prime"]
    if scripts and all(isinstance(part, Word) for part in scripts):
        scripts = [Word(",".join(part for part in rest if part != "prime"))]
    below = row(*[item for part in scripts for item in (Word(","), part)][1:]) if scripts else None
    above = PRIME if "prime" in rest else None
    return Symbol(base, below, above) if below or above else base


def _letters(text: str, italic: bool) -> Maths:
    if text in GREEK:
        return Letter(GREEK[text])
    return Letter(text) if italic and len(text) == 1 else Word(text)


def once_for_symbols(function: Callable[[Any], Result]) -> Callable[[Any], Result]:
    """Remember what a function of a node gives for each Symbol."""
    known = cache(function)
    return lambda node: known(node) if type(node) is Symbol else function(node)
