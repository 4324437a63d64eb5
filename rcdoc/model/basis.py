"""What every kind of member states. None means that the engineer left it out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rcdoc.model.materials import Concrete, Steel

Method = Literal["lsm", "wsm", "ultimate"]
METHOD_NAMES = {"lsm": "limit state", "wsm": "working stress", "ultimate": "ultimate load"}

BAR_SIZES = (8, 10, 12, 16, 20, 25, 32)


SMALLEST_MAIN_BAR = 10


@dataclass(frozen=True, slots=True)
class Basis:
    concrete: Concrete
    steel: Steel
    stated_method: Method | None = None
    cover: float | None = None
    exposure: str | None = None
    fire: float | None = None
    aggregate: float | None = None
    stirrup_steel: Steel | None = None
    bar_sizes: tuple[int, ...] | None = None
    modular_ratio: float | None = None
    sigma_cbc: float | None = None
    sigma_st: float | None = None
    wind: bool | None = None
    dead_factor: float | None = None
    live_factor: float | None = None
    count: int | None = None
    spacing_step: float | None = None
    notes: Mapping[str, str] = field(default_factory=dict, hash=False, compare=False)
    """The engineer's words in brackets, by field, for all of the member's fields."""

    @property
    def method(self) -> Method:
        return self.stated_method or "lsm"

    def note(self, name: str) -> str:
        return self.notes.get(name, "")

    @property
    def words(self) -> str:
        if self.method == "ultimate":
            return "Ultimate load method, for comparison: not a method of IS 456:2000"
        return f"IS 456:2000 with Amendments 1 to 6, {METHOD_NAMES[self.method]} method"

    @property
    def link_steel(self) -> Steel:
        return self.stirrup_steel or self.steel

    @property
    def grades(self) -> str:
        return f"{self.concrete.name}, {self.steel.name}"


class Refusal(Exception):
    """A member that cannot be judged as it is written. `field` names the line to blame, and `index` which, if it repeats."""

    def __init__(self, field: str, message: str, index: int = 0) -> None:
        super().__init__(message)
        self.field, self.index = field, index
