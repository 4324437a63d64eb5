"""Lines whose value tells which fields they give: `Materials: M25, Fe500`, `L x B x D`, `12 @ 150 both ways`.

Each function gives the entries that the line would stand for, or none.
"""

import re
from dataclasses import replace
from typing import Any

from rcdoc.fields.entries import Entry
from rcdoc.fields.field import key_of
from rcdoc.fields.quantities import shared_unit, split_pair
from rcdoc.fields.scope import split_note
from rcdoc.fields.units import parted, typed
from rcdoc.members.kind import Kind
from rcdoc.source.office.names import STATES, field_worded, is_column_load, without_own_noun, words_of
from rcdoc.source.office.remarks import with_note

_MATERIALS = frozenset({"material", "materials", "grade", "grades", "concrete", "bars", "mix", "fck", "fy"})
_SIDES = {"b": "b", "w": "b", "width": "b", "breadth": "b", "D": "D", "depth": "D", "h": "D"}
_PLATE = {"l": "L", "length": "L", "b": "B", "w": "B", "width": "B", "breadth": "B", "lx": "Lx", "ly": "Ly"}
_PLATE |= dict.fromkeys(("D", "t", "h", "depth", "thk", "thickness"), "thickness")
_SIZE_NAMES = {
    **dict.fromkeys(("section", "beam", "column", "tie"), _SIDES),
    **dict.fromkeys(("slab", "footing"), _PLATE),
    "stair": {"r": "riser", "rise": "riser", "riser": "riser", "t": "tread", "tread": "tread"},
}
_BOTH_WAYS = re.compile(
    r"(?i),? ?\b(?:in )?(?:both[ -]?ways?|each way|(?:both|each) directions?|[be]/w|[be]\.w\b\.?)(?!\w)"
)
_NATURES = {
    "dead load": r"dead(?: load)?|d\.?l\.?",
    "live load": r"(?:live|imposed)(?: load)?|l\.?l\.?",
    "factored load": r"(?:factored|ultimate)(?: load)?",
}
_POINT = frozenset({"point", "concentrated"})
_SOURCES = frozenset({"from", "due", "to", "slab", "wall", "roof", "floor", "stair", "beam"})


def _each(entry: Entry, pairs: list[tuple[str, str]], note: str) -> list[Entry]:
    """The note stays with the last, after which it stood."""
    *others, (name, text) = pairs
    return [replace(entry, name=name, text=text) for name, text in (*others, (name, with_note(text, note)))]


def names_materials(name: str) -> bool:
    words = words_of(re.sub(r"[/&]|\band\b", " ", name))
    return bool(words) and words <= _MATERIALS


def grades(kind: Kind[Any], entry: Entry) -> list[Entry]:
    text, note = split_note(typed(entry.text))
    parts = re.split(r"(?i) ?[,;/&+] ?| and | with | - |(?<=\d)[ -](?=fe)|(?<=concrete) (?=fe)", text)
    parts = [re.sub(r"(?i)^(?:concrete|steel)[ :=-]+", "", part) for part in parts]
    names = ["steel" if re.search(r"(?i)\bfe|mild", part) else "concrete" for part in parts]
    lettered = all(re.search(r"(?i)\b(?:m|fe)[ -]?\d|mild", part) for part in parts)
    return _each(entry, list(zip(names, parts, strict=True)), note) if lettered and names_materials(entry.name) else []


def sides_named(kind: Kind[Any], name: str) -> list[str]:
    """A small `d` is left alone: offices write it for the overall depth as well as the effective."""
    words = re.sub(r"(?i)\b(?:size|section|dimensions?|of)\b", "", without_own_noun(kind, name)).strip(" ,")
    keys = [key_of(side) for side in re.split(r"(?i) ?[×*/] ?| [x&] | by | and |(?<=[a-z])x(?=[a-wz])", words)]
    sides = [_SIZE_NAMES[kind.name].get(key, "") for key in keys]
    return sides if len(sides) > 1 and all(sides) else []


def sizes(kind: Kind[Any], entry: Entry) -> list[Entry]:
    text, note = split_note(typed(entry.text))
    unit, words = parted(entry.qualifier)
    parts = split_pair(text.replace("/", " x ") if "/" in entry.name else text)
    is_size = field_worded(kind, entry.name) is kind.by_key.get("size") is not None
    if is_size and (names := sides_named(kind, words)):
        entry = replace(entry, qualifier=unit.label if unit else "")
    else:
        names = sides_named(kind, entry.name)
    if names:
        return _each(entry, list(zip(names, parts, strict=True)), note) if len(names) == len(parts) else []
    if is_size and kind.name == "footing" and len(parts) == 3 and not words:
        return _each(entry, [("size", " x ".join(parts[:2])), ("thickness", parts[2])], note)
    round_one = re.fullmatch(r"(?i)(.+?) ?(?:dia(?:meter)?\.?|[φϕø∅⌀])|(?:dia\.?|[φϕø∅⌀]) ?(.+)", text)
    if is_size and kind.name == "column" and round_one:
        return _each(entry, [("diameter", round_one[1] or round_one[2])], note)
    return []


def mesh_named(kind: Kind[Any], name: str) -> list[str]:
    """The two meshes that bars of this name are, if they lie both ways."""
    words = words_of(without_own_noun(kind, _BOTH_WAYS.sub(" ", name)))
    if kind.name not in ("slab", "footing") or not words & {"bars", "mesh", "mat"}:
        return []
    rest = words - {"bars", "mesh", "mat", "main"}
    return ["short bars", "long bars"] if rest <= {"bottom"} else []


def both_ways(kind: Kind[Any], entry: Entry) -> list[Entry]:
    if not any(map(_BOTH_WAYS.search, (entry.name, entry.qualifier, entry.text))):
        return []
    text, qualifier = (_BOTH_WAYS.sub("", each).replace("()", "").strip() for each in (entry.text, entry.qualifier))
    text = re.sub(r"(?i),? (?:at )?bottom$", "", text)
    return [replace(entry, name=name, text=text, qualifier=qualifier) for name in mesh_named(kind, entry.name)]


def loads(kind: Kind[Any], entry: Entry) -> list[Entry]:
    """`UDL: 12 kN/m dead + 8 kN/m live`, `Point load (live): 20 kN at 2 m`, `LL from slab: 6 kN/m`."""
    if placed := re.fullmatch(r"(?i)(.+?) (at .+)", entry.name):
        text, note = split_note(typed(entry.text))
        entry = replace(entry, name=placed[1], text=with_note(f"{text} {placed[2]}", note))
        # `DL at midspan: 12` could be the intensity there.
        if not (words_of(entry.name) & _POINT or re.search(r"(?i)kn$", text)):
            return []
    unit, bracketed = parted(entry.qualifier)
    words = words_of(without_own_noun(kind, f"{entry.name} {bracketed}"))
    named = [name for name in _NATURES if name.split()[0] in words]
    text, note = split_note(typed(entry.text))
    total = ["total"] if named == ["factored load"] and "/" in text else []
    rest = words - {"load", "dead", "live", "factored", *_POINT, *total}
    if "wall" in rest and len(split_pair(text)) > 1:
        return []  # `0.23 x 3` would be multiplied out.
    if (
        "load" not in words
        or not rest <= _SOURCES - {kind.name, "slab" if kind.name == "stair" else ""}
        or len(named) > 1
    ):
        return []
    # A bare number is taken for a uniform load, which a point load or a slab's pressure is not.
    if (words & _POINT and not re.search(r"(?i)@|\bat\b", entry.text)) or (
        rest and not (unit or "/" in text or " at " in text)
    ):
        return []
    entry = replace(entry, qualifier=unit.label if unit else "")
    source = entry.name if rest else ""
    if named:
        return [replace(entry, name=named[0], text=with_note(text, source, note))]
    if nature := next((name for name, said in _NATURES.items() if re.fullmatch(f"(?i){said}", note)), None):
        return [replace(entry, name=nature, text=with_note(text, source))]
    parts = [_natured(part) for part in re.split(r" ?\+ ?|[,;] | and ", typed(entry.text))]
    if rest or words & _POINT or not all(name for name, _ in parts):
        return []
    texts = shared_unit([size for _, size in parts])
    return [replace(entry, name=name, text=size) for (name, _), size in zip(parts, texts, strict=True)]


def _natured(text: str) -> tuple[str, str]:
    for name, said in _NATURES.items():
        if match := re.fullmatch(rf"(?i)(?:{said})[ :=]+(.+)|(.+?) \(?(?:{said})\)?", text):
            return name, match[1] or match[2]
    return "", text


def face_bars(kind: Kind[Any], entry: Entry) -> list[Entry]:
    """`Bottom: 3-16`."""
    words = words_of(entry.name)
    is_a_face = words in ({"top"}, {"bottom"}) and kind.name in ("beam", "section")
    return [replace(entry, name=f"{min(words)} bars")] if is_a_face else []


def column_load(kind: Kind[Any], entry: Entry) -> list[Entry]:
    """`Column load: 800 kN (service)`. With no such word it could be either, and is refused."""
    text, note = split_note(typed(entry.text))
    said = re.fullmatch(r"(.+?),? ([A-Za-z-]{7,})", text)
    text, note = (said[1], ", ".join(filter(None, (said[2], note)))) if said else (text, note)
    states = [words for clause in note.split(",") if (words := words_of(clause) - {"load"}) and words <= STATES]
    if (
        len(states) != 1
        or len(states[0]) != 1
        or not is_column_load(kind, words_of(without_own_noun(kind, entry.name)))
    ):
        return []
    if said and not words_of(said[2]) <= STATES:
        return []
    return [replace(entry, name=f"{min(states[0])} load", text=with_note(text, note))]


def is_compound(kind: Kind[Any], name: str) -> bool:
    """For a schedule's heading, whose cells will tell."""
    return bool(
        names_materials(name) or sides_named(kind, name) or (_BOTH_WAYS.search(name) and mesh_named(kind, name))
    )
