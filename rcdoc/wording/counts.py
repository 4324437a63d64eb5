"""Notes that count ends, sides or faces. A field serves them all alike, and once, unless its kind knows better."""

import re
from typing import Any

from rcdoc.fields.notes import EVERY_END, ONE_END
from rcdoc.fields.senses import Said, Sense

_BESIDE = r"(?:(?:at|on|in|to|for|from|the|only|just|alone|provided|given)\b ?)*"
_WHOLE = ("flange width", "actual flange width", "Ast", "Asc", "dowels")
"""Like bars, these are for the whole section."""


def _stands_alone(said: Said[Any]) -> bool:
    return bool(re.fullmatch(rf"(?i){_BESIDE}{re.escape(said.words)} ?{_BESIDE}", said.clause))


def _one_end_is_harmless(said: Said[Any]) -> bool:
    """A load comes from one side, and an action is found at one end, without being any the less."""
    if said.reading is None or said.reading.field.adds or said.reading.field.becomes.keys() & {"factored", "service"}:
        return True
    name, spans = said.reading.field.name, getattr(said.member, "spans", None)
    if spans and (spans.support == "cantilever" or (spans.support == "propped" and name == "support")):
        return not _stands_alone(said) or name in ("support", "support width", "top bars")
    if name.endswith("overhang"):
        return not said.near("left" if name.startswith("right") else "right")
    if name == "shape":
        return bool(said.reading.value.endswith("L"))
    if name in ("ends", "effective length") and "-" in said.reading.text + said.clause:
        return not _stands_alone(said)
    return not (_stands_alone(said) or said.near("only|single"))


def _every_end_is_harmless(said: Said[Any]) -> bool:
    if said.reading is None:
        return True
    name = said.reading.field.name
    if name.endswith("overhang"):
        return bool(said.member.spans.left_overhang and said.member.spans.right_overhang)
    if name == "shape":
        return not said.reading.value.endswith("L")
    if name == "side bars":
        return not said.near("total|in all|together")
    if name == "stirrups" and said.near("ends?"):
        return "end" in said.reading.text or "/" in said.reading.text
    return not (name.endswith("bars") or name in _WHOLE) or said.near("ends?|total|in all|all|round|equal\\w*")


COUNTS: tuple[Sense[Any], ...] = (
    Sense(
        ONE_END,
        _one_end_is_harmless,
        "the value is taken at every end, side or face alike; give the one that governs, and remove these words",
    ),
    Sense(
        EVERY_END,
        _every_end_is_harmless,
        "the value is taken once, as it stands; give the whole, or a field for each, and remove these words",
    ),
)
