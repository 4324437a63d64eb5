"""The actions on a member, and its load cases."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Action:
    """A design action, a service action for a load factor to multiply, or both. Hogging is negative."""

    design: float | None = None
    service: float | None = None

    def __bool__(self) -> bool:
        return self.design is not None or self.service is not None

    @property
    def signed(self) -> float:
        return self.design if self.design is not None else self.service or 0.0


NO_ACTION = Action()


@dataclass(frozen=True, slots=True)
class LoadCase:
    name: str = ""
    moment: Action = NO_ACTION
    shear: Action = NO_ACTION
    torsion: Action = NO_ACTION
    in_service: bool = True
    """False where another case stands for it in the service checks."""
    unnamed: bool = False
    """Its name is only rcdoc's, for one sense of a lone moment that reverses."""

    @property
    def given_name(self) -> str:
        return "" if self.unnamed else self.name

    @property
    def actions(self) -> tuple[Action, ...]:
        return self.moment, self.shear, self.torsion


@dataclass(frozen=True, slots=True)
class ColumnCase:
    """A moment is its values at the top and the bottom, or one value for both."""

    name: str = ""
    load: Action = NO_ACTION
    moments: tuple[tuple[Action, ...], tuple[Action, ...]] = ((), ())
    in_service: bool = True
    factor: float | None = None
    """What its name says that its actions were multiplied by; the least, where they differ."""

    @property
    def bent(self) -> bool:
        return any(end.signed for ends in self.moments for end in ends)

    @property
    def actions(self) -> tuple[Action, ...]:
        return self.load, *self.moments[0], *self.moments[1]


def lacks_design_value(cases: Iterable[LoadCase | ColumnCase]) -> bool:
    return any(action and action.design is None for case in cases for action in case.actions)
