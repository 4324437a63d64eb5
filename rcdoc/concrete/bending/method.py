"""What the methods of design have in common, so that members need not tell them apart."""

from dataclasses import dataclass
from typing import Protocol

from rcdoc.calc import Comparison, Sheet, Text, Value, amount, phrase
from rcdoc.calc.units import KNM, MM
from rcdoc.concrete.bending.profile import Limit, Need, Profile
from rcdoc.concrete.materials import Materials

_BALANCED_WITHIN = 0.002


@dataclass(frozen=True, slots=True)
class Stresses:
    x: Value
    parabolic: bool
    concrete_strain: float
    steel_strain: float
    concrete_stress: float
    concrete_force: float
    concrete_depth: float
    """To the line of the concrete's force."""
    bar_force: float
    lever_arm: Value | None
    steel_stress: float | None = None


@dataclass(frozen=True, slots=True)
class Resistance:
    x: Value
    M: Value
    state: str
    finding: Text
    """For the summary: what the state means."""
    stresses: Stresses

    @property
    def words(self) -> Text:
        return phrase(
            "{}, with its neutral axis at {}, and resists {}.", self.state, amount(self.x, MM), amount(self.M, KNM)
        )


class Bending(Protocol):
    @property
    def materials(self) -> Materials: ...

    @property
    def steel_stress(self) -> float:
        """The design or permissible stress of the tension steel."""

    def depth_required(self, sheet: Sheet, b: Value, M: Value) -> Value: ...

    def limit(self, sheet: Sheet, profile: Profile) -> Limit: ...

    def required(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value) -> Need | None:
        """None if the section needs compression steel and has none that would act."""

    def compression_wanted(self, profile: Profile, limit: Limit) -> float:
        """The compression steel that the tension steel provided calls for, whatever the moment."""

    def resist(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value | None) -> Resistance: ...


def needs_compression_steel(sheet: Sheet, clause: str, M: Value, limit: Limit, profile: Profile) -> bool:
    beyond = ("the excess needs compression steel", "Doubly reinforced")
    if profile.compression is None:
        beyond = ("a balanced design would need compression steel, and there is none", "")
    elif profile.compression.depth >= limit.x:
        beyond = ("a balanced design needs compression steel, but these bars lie too deep to act in one", "")
    return not sheet.decide(clause, M, limit.M, ("no compression steel is needed", "Singly reinforced"), beyond)


def classify(sheet: Sheet, clause: str, x: Value, x_lim: Value, strict: bool) -> str:
    """With `strict`, a neutral axis beyond the limit is never called balanced."""
    beyond = x > x_lim * (1 + 1e-9)
    if abs(x - x_lim) <= _BALANCED_WITHIN * x_lim and not (strict and beyond):
        sheet.note(clause, phrase("{} is within 0.2% of {}, so the section is balanced.", x, x_lim), "Balanced")
        return "balanced"
    state = "over-reinforced" if beyond else "under-reinforced"
    sheet.note(clause, phrase("{}, so the section is {}.", Comparison(x, x_lim), state), state.capitalize())
    return state


def in_flange(sheet: Sheet, clause: str, x: Value, profile: Profile) -> bool:
    assert profile.flange is not None
    within = ("the compression zone is a rectangle $b_f$ wide", "In the flange")
    return sheet.decide(clause, x, profile.flange.D_f, within, ("it reaches into the web", "In the web"))


def check_moment(sheet: Sheet, clause: str, M: Value, M_R: Value, concrete_governs: bool) -> None:
    steel = "compression steel" if concrete_governs else "tension steel"
    remedy = f"Deepen the section, or add {steel}."
    sheet.check("flexure", clause, "Moment of resistance", M, M_R, remedy, rated=True)
