"""A member in direct tension."""

from dataclasses import dataclass

from rcdoc.model.actions import Action
from rcdoc.model.bars import Bars
from rcdoc.model.basis import Basis


@dataclass(frozen=True, slots=True)
class Tie:
    mark: str
    basis: Basis
    width: float | None
    depth: float | None
    tension: Action
    bars: Bars | None
