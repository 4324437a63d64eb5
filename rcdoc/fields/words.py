"""Readers of grades and of values that are one of a few words."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from rcdoc.codes.is456.durability import FIRE_HOURS
from rcdoc.fields.diagnostics import Misread, one_of
from rcdoc.fields.scope import Scope
from rcdoc.model import Concrete, Steel
from rcdoc.model.materials import MEDIUM_TENSILE, MILD

Meaning = TypeVar("Meaning")
_STRESS = r"(?: ?(?:mpa|n/mm2|n/sq\.? ?mm\.?))?"
_STEEL_GRADES = (250, 415, 500, 550, 600)


def squeezed(text: str) -> str:
    return re.sub(r"[\s_*`.-]", "", text).lower()


@dataclass(frozen=True, slots=True)
class Choice(Generic[Meaning]):
    """Each key is a value's spellings, parted by `|`, with the usual one first."""

    meanings: Mapping[str, Meaning]
    otherwise: Callable[[str, Scope], Meaning | None] | None = None
    """Reads the wordings that are too many to list."""

    def __call__(self, text: str, scope: Scope) -> Meaning:
        for spellings, meaning in self.meanings.items():
            if squeezed(re.sub(r"\b[12]\b", lambda digit: ("one", "two")[int(digit[0]) - 1], text)) in map(
                squeezed, spellings.split("|")
            ):
                return meaning
        if self.otherwise and (worded := self.otherwise(text, scope)) is not None:
            return worded
        usual = one_of(spellings.split("|")[0] for spellings in self.meanings)
        raise Misread(f"'{text}' is not a value of {scope.label}; write {usual}")


YES_OR_NO = Choice({"yes|true|y": True, "no|false|n|none": False})


def concrete(text: str, scope: Scope) -> Concrete:
    match = re.fullmatch(rf"(?:grade )?m?[ -]*(\d\d)(?:\.0)?{_STRESS}(?: grade)?(?: concrete)?", text.lower())
    if not match or int(match[1]) not in range(10, 81, 5):
        raise Misread(f"'{text}' is not a grade of concrete; write one from M10 to M80, such as M25")
    return Concrete(int(match[1]))


def steel(text: str, scope: Scope) -> Steel:
    word = squeezed(text)
    if word in ("mildsteel", "mild", "ms", "mildsteelfe250"):
        return MILD
    if word in ("mediumtensile", "mediumtensilesteel"):
        return MEDIUM_TENSILE
    maker = r"(?:(?:hysd|tmt|tor)[ -]*)?"
    match = re.fullmatch(
        rf"{maker}(?:fe)?[ -]*(\d{{3}})(?:\.0)?[ -]*(d|s)?{_STRESS} ?{maker}(?:bars|steel)?", text.lower()
    )
    if not match or int(match[1]) not in _STEEL_GRADES:
        grades = ", ".join(f"Fe{grade}" for grade in _STEEL_GRADES)
        raise Misread(f"'{text}' is not a grade of steel; write {grades}, mild steel or medium tensile")
    fy = int(match[1])
    return MILD if fy == MILD.fy else Steel(f"Fe{fy}{(match[2] or '').upper()}", fy, "deformed")


def fire_hours(text: str, scope: Scope) -> float:
    """0 for none."""
    if squeezed(text) in ("none", "no", "0"):
        return 0.0
    match = re.fullmatch(r"(\d{1,3}(?:\.\d+)?) ?(h|hrs?|hours?|min|minutes)?", text.lower())
    hours = float(match[1]) / (60 if (match[2] or "").startswith("m") else 1) if match else None
    if hours is None or hours not in FIRE_HOURS:
        raise Misread(f"Table 16A has no period '{text}'; write {one_of(f'{h:g}' for h in FIRE_HOURS)} hours")
    return hours


def holds_self_weight(note: str) -> bool:
    holding = r"(?<!not )\b(?:inc(?:l(?:\.|udes|uding|usive of)?|\.)?|with) ?(?:the |its )?"
    return bool(re.search(holding + r"(?:(?:self|own)[ -]?w(?:eigh)?t|s\.? ?w\b)", note.lower()))
