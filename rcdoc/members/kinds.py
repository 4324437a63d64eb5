"""The one list of the kinds of member."""

import re
from typing import Any

from rcdoc.fields.diagnostics import misspelling_of
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import key_of
from rcdoc.fields.values import can_read
from rcdoc.members import beam, column, footing, section, slab, stair, tie
from rcdoc.members.kind import Kind

KINDS: dict[str, Kind[Any]] = {
    folder.KIND.name: folder.KIND for folder in (section, beam, slab, column, tie, footing, stair)
}
_TELL_NOTHING = (
    "load width depth length height size thicknes weight bar steel grade type factor effective clear overall total "
    "ultimate design spacing beam slab column wall floor number span moment force"
)
"""Words that many things have in their names: a landing's width is not a support's."""


def why_unknown(kind: Kind[Any], name: str, entry: Entry | None = None) -> str:
    """Why a name is not one of a kind's fields. A guess that is taken gets designed, so few are made."""
    key, opening = key_of(name), f"'{name}' is not a field of a {kind.name.capitalize()}"
    if hint := next((hint for keys, hint in kind.hints.items() if key in keys.split()), ""):
        return f"{opening}: {hint}"
    if key in ("l", "lx", "ly"):
        lengths = [each.name for each in kind.fields if each.name in ("span", "going", "length", "size")]
        return f"{opening}; give each length in the field that it stands for, such as '{lengths[-1]}'"
    if key in ("bxd", "b×d") and "size" in kind.by_key:
        return f"{opening}; write 'size' if the depth is overall, or 'width' and 'effective depth'"
    if near := misspelling_of(key, kind.by_key):
        return f"'{name}' is not a field; did you mean '{kind.by_key[near].name}'?"
    words = _telling_words(name) - {kind.name}
    sharing = (each for each in kind.fields if entry and words & _telling_words(each.names) and can_read(each, entry))
    fitting = list(sharing)
    if len(fitting) == 1:
        return f"{opening}; did you mean '{fitting[0].name}'?"
    return f"{opening}; 'rcdoc new {kind.name}' lists them, and a remark goes in a paragraph of its own"


def _telling_words(names: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall("[a-z]{3,}", names.lower())} - set(_TELL_NOTHING.split())
