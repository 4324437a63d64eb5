"""The one list of the kinds of member, and the names of their fields."""

from functools import cache
from typing import Any

from rcdoc.fields.diagnostics import nearest
from rcdoc.fields.field import key_of
from rcdoc.members import beam, column, footing, section, slab, stair, tie
from rcdoc.members.kind import Kind

_NEARLY = 0.8


KINDS: dict[str, Kind[Any]] = {
    folder.KIND.name: folder.KIND for folder in (section, beam, slab, column, tie, footing, stair)
}


def why_unknown(kind: Kind[Any], name: str) -> str:
    """Why a name is not one of a kind's fields."""
    key, opening = key_of(name), f"'{name}' is not a field of a {kind.name.capitalize()}"
    if hint := next((hint for keys, hint in kind.hints.items() if key in keys.split()), ""):
        return f"{opening}: {hint}"
    guess = kind.by_key[nearest(key, kind.by_key) or next(iter(kind.by_key))].name
    if is_field_name(name):
        return f"{opening}; the nearest is '{guess}', and 'rcdoc new {kind.name}' lists them"
    return f"'{name}' is not a field; did you mean '{guess}'?"


@cache
def _all_keys() -> frozenset[str]:
    return frozenset(key for kind in KINDS.values() for key in kind.by_key) | {"from"}


def is_field_name(name: str) -> bool:
    return key_of(name) in _all_keys()


def is_nearly_a_field_name(name: str) -> bool:
    key = key_of(name)
    return key in _all_keys() or (len(key) > 3 and nearest(key, _all_keys(), _NEARLY) is not None)
