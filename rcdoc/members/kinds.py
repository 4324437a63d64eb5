"""The one list of the kinds of member."""

from typing import Any

from rcdoc.fields.diagnostics import nearest
from rcdoc.fields.field import key_of
from rcdoc.members import beam, column, footing, section, slab, stair, tie
from rcdoc.members.kind import Kind

KINDS: dict[str, Kind[Any]] = {
    folder.KIND.name: folder.KIND for folder in (section, beam, slab, column, tie, footing, stair)
}


def why_unknown(kind: Kind[Any], name: str) -> str:
    """Why a name is not one of a kind's fields."""
    key, opening = key_of(name), f"'{name}' is not a field of a {kind.name.capitalize()}"
    if hint := next((hint for keys, hint in kind.hints.items() if key in keys.split()), ""):
        return f"{opening}: {hint}"
    if key in ("l", "lx", "ly"):
        lengths = [each.name for each in kind.fields if each.name in ("span", "going", "length", "size")]
        return f"{opening}; give each length in the field that it stands for, such as '{lengths[-1]}'"
    guess = kind.by_key[nearest(key, kind.by_key) or next(iter(kind.by_key))].name
    if key == "from" or any(key in other.by_key for other in KINDS.values()):
        return f"{opening}; the nearest is '{guess}', and 'rcdoc new {kind.name}' lists them"
    return f"'{name}' is not a field; did you mean '{guess}'?"
