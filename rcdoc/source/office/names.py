"""Names that have the words of a field's, shortened or in another order: `Slab thk`, `Grade of conc.`, `UDL (dead)`."""

import re
from functools import cache, lru_cache
from typing import Any

from rcdoc.fields import Field
from rcdoc.fields.axial import AXIAL
from rcdoc.fields.field import key_of
from rcdoc.fields.units import parted, typed
from rcdoc.members.kind import Kind

Words = frozenset[str]

_CENTRES = "(?:c/c|ctc|cent(?:re|er) to cent(?:re|er))"
_SAME_WORDS = {
    "thickness": "thk|thick|thkns",
    "effective": "eff|effec",
    "effective span": f"{_CENTRES} span|span {_CENTRES}",
    "clear": "clr",
    "height": "ht|hgt",
    "weight": "wt",
    "width": "breadth",
    "depth": "dep",
    "size": "dimensions?|dims?|sizes",
    "section": "cross section|c/s",
    "diameter": "dia|diam",
    "number": "nos?",
    "concrete": "conc",
    "column": "col",
    "beam": "beams",
    "bars": "bar|steel|rebars?|rods?|reinforcements?|reinf|reinft|rft|r/f",
    "bottom": "(?:at )?(?:bottom|bot|btm|bott)",
    "top": "at top",
    "longitudinal": "longl|longit",
    "vertical": "vert",
    "distribution": "distr?|distn|secondary",
    "compression": "comp|compr|compressive",
    "tension": "tensile",
    "stirrups": "stirrup|strps?|stps?|links?|rings?",
    "short": "shorter",
    "long": "longer",
    "load": "loads|loading|udl|u d l|(?:uniformly )?distributed load|uniform load",
    "dead load": "d ?l",
    "live load": "l ?l|imposed load",
    "live": "imposed",
    "self weight": "s ?w|own weight",
    "finish": "finishes|finishing",
    "factored": "ultimate|ult|fact",
    "service": "working|un ?factored|characteristic",
    "moment": "bending moment|b ?m",
    "shear": "shear force|s ?f",
    "torsion": "torsional moment",
    "axial load": "axial force|axial compression",
    "safe bearing capacity": "s ?b ?c|(?:safe|allowable|permissible) (?:soil )?(?:bearing|soil) (?:capacity|pressure)",
    "condition": "conditions",
    "x": "(?:about )?x(?: ?x)? axis|about x(?: ?x)?",
    "y": "(?:about )?y(?: ?y)? axis|about y(?: ?y)?",
    "": "of|the|provided|prov|adopted|assumed|proposed|used|intensity",
}
_SPELLINGS = [(re.compile(rf"(?<!\S)(?:{others})(?!\S)"), word) for word, others in _SAME_WORDS.items()]
_OWN_NOUNS = {
    "column": "column|col",
    "section": "section|beam",
    "footing": "footing|pad",
    "stair": "stair|staircase|flight|slab",
}
_BENT, _POSTS, _PLATES = "section beam", "column tie", "slab stair"
_ALONG = "{0} span bars|{0} direction bars|{0} way bars|bars along {0} span|bars along {0} side|bars in {0} direction"
_OTHER_NAMES = (
    ("", "concrete", "mix|concrete mix|mix grade"),
    ("", "cover", "cover to links|clear cover to links|nominal cover to links|cover to ties|clear cover to ties"),
    ("", "exposure", "exposure class|environment"),
    ("", "aggregate", "max aggregate size|maximum aggregate size|coarse aggregate"),
    (f"{_BENT} {_POSTS}", "size", "section|section size|overall size"),
    (_BENT, "stirrups", "shear bars|vertical stirrups|stirrup diameter|shear stirrups"),
    (_BENT, "bars", "main tension bars"),
    (_BENT, "bottom bars", "main bottom bars"),
    (_BENT, "side bars", "skin bars"),
    (f"{_BENT} tie", "Ast", "steel area|tension steel area"),
    (_BENT, "Asc", "compression steel area"),
    (_BENT, "flange thickness", "slab depth"),
    ("beam", "span", "length|span length|effective length"),
    ("beam slab", "factored load", "wu|w_u"),
    ("beam", "clear span", "opening|opening width|clear opening width"),
    ("beam slab", "clear span", "clear length"),
    ("beam slab", "support width", "support size|support thickness"),
    ("column", "bars", "vertical bars|verticals|main vertical bars"),
    ("column", "Asc", "steel area"),
    ("column", "ties", "tie|tie bars|tie diameter|lateral bars|transverse bars|binders|lateral links|link diameter"),
    ("column", "length", "unsupported height|clear length"),
    ("column", "effective length", "effective height"),
    ("column", "ends", "end restraint|end restraints|end fixity|support condition"),
    ("slab", "thickness", "overall thickness|total thickness|total depth"),
    (_PLATES, "main bars", "bars|main bar diameter"),
    (_PLATES, "distribution bars", "distribution|distributors|distribution bar diameter"),
    (_PLATES, "finishes", "flooring|flooring load"),
    ("slab footing", "short bars", _ALONG.format("short")),
    ("slab footing", "long bars", _ALONG.format("long")),
    ("stair", "riser", "step rise|step riser|step height"),
    ("stair", "tread", "step tread"),
    ("stair", "waist", "waist depth"),
    ("footing", "thickness", "overall thickness|total thickness|total depth"),
    ("footing", "size", "plan|base size"),
    ("footing", "column", "column section"),
    ("footing", "column concrete", "column concrete grade|column mix"),
    ("footing", "bearing capacity", "net SBC|soil SBC|net soil SBC|soil bearing capacity"),
    ("footing", "dowels", "dowel bars|starter bars"),
)
"""The kinds (none for all), a field, and its names that are in other words."""
_SYMBOLS = {
    "span": "l le",
    "clear span": "l lc",
    "length": "l lu",
    "thickness": "t",
    "waist": "t",
    "riser": "r",
    "tread": "t",
    "factored load": "wu",
}
_TWO_SENSES = ("steel", "working")
_ON_A_COLUMN = frozenset({"load", "column", "from", "axial", "vertical", "total", "reaction"})
STATES = frozenset({"factored", "service"})
_GREATEST = frozenset({"max", "maximum"})


def words_of(name: str) -> Words:
    text = " ".join(re.sub(r"[._*`$,:-]", " ", typed(name[:80]).lower()).split())
    for pattern, word in _SPELLINGS:
        text = pattern.sub(word, text)
    return frozenset(text.split())


def without_own_noun(kind: Kind[Any], name: str) -> str:
    """But the `dead load of slab` is its self weight, and no load on it."""
    nouns = _OWN_NOUNS.get(kind.name, kind.name)
    optional = "" if "dead" in words_of(name) else "?"
    return re.sub(rf"(?i)\b(?:(?:on|in|for|per(?= flight)) (?:the )?){optional}(?:{nouns})\b", " ", name)


@cache
def _by_words(kind: Kind[Any]) -> dict[Words, Field[Any]]:
    """Words that two fields share, as `D` and `d` do, name neither."""
    names = [
        (name, declared) for declared in kind.fields for name in declared.names.split("|") if name not in _TWO_SENSES
    ]
    for kinds, name, others in _OTHER_NAMES:
        if not kinds or kind.name in kinds.split():
            names += [(other, kind.by_key[key_of(name)]) for other in others.split("|")]
    found: dict[Words, set[Field[Any]]] = {}
    for name, declared in names:
        found.setdefault(words_of(name), set()).add(declared)
    return {words: fields.pop() for words, fields in found.items() if len(fields) == 1}


def field_worded(kind: Kind[Any], name: str) -> Field[Any] | None:
    known, wordings = _by_words(kind), (words_of(name), words_of(without_own_noun(kind, name)))
    for words in wordings:
        if declared := known.get(words):
            # A footing's load is as often a service one as not.
            return None if declared is AXIAL.plain and kind.name == "footing" else declared
        if (declared := known.get(words - _GREATEST)) in kind.case_fields and declared is not AXIAL.plain:
            return declared
        if (declared := known.get(words - {"service"})) and declared.adds and "service" in declared.becomes:
            return declared
    states = wordings[1] & STATES
    if len(states) == 1 and is_column_load(kind, wordings[1] - states):
        return AXIAL.service if "service" in states else AXIAL.factored
    return None


def is_column_load(kind: Kind[Any], words: Words) -> bool:
    return AXIAL in kind.actions and bool(words & {"load", "reaction"}) and words - _GREATEST <= _ON_A_COLUMN


def _with_symbol(kind: Kind[Any], name: str) -> Field[Any] | None:
    """`Live load, LL` and `Span L`: a name, and the symbol that it goes by."""
    match = re.fullmatch(r"(.{4,}?)(?:, ?| )(\w{1,3})", name)
    if not match or not (declared := kind.by_key.get(key_of(match[1])) or field_worded(kind, match[1])):
        return None
    if symbol := kind.by_key.get(key_of(match[2])):
        return symbol if symbol in (declared, declared.becomes.get("factored")) else None
    return declared if key_of(match[2]) in _SYMBOLS.get(declared.name, "").split() else None


@lru_cache(maxsize=1024)
def field_named(kind: Kind[Any], name: str, qualifier: str) -> tuple[Field[Any], str] | None:
    """For a name that is no field's: the field, and what is left in the brackets."""
    if declared := field_worded(kind, name) or _with_symbol(kind, name):
        return declared, qualifier
    unit, words = parted(qualifier)
    if words and (declared := field_worded(kind, f"{name} {words}")):
        return declared, unit.label if unit else ""
    return None


def is_factored_load(declared: Field[Any]) -> bool:
    return declared.adds and declared.name == "factored load"


def is_type(kind: Kind[Any], name: str) -> bool:
    return words_of(without_own_noun(kind, name)) == {"type"}
