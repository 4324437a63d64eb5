"""A member in direct tension."""

from dataclasses import dataclass

from rcdoc.model import Action, Bars, Basis, Spaced


@dataclass(frozen=True, slots=True)
class Tie:
    mark: str
    basis: Basis
    width: float | None
    depth: float | None
    tension: Action
    bars: Bars | None
    length: float | None = None
    links: Spaced | None = None
