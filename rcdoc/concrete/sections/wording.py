"""The words for a section's outline, bars and moments."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from rcdoc.calc.units import KN, KNM
from rcdoc.concrete.sections.fields import (
    BARS,
    BOTTOM_BARS,
    COMPRESSION_BARS,
    DEPTH,
    FLANGE_THICKNESS,
    SIDE_BARS,
    STIRRUPS,
    TOP_BARS,
    WIDTH,
)
from rcdoc.concrete.wording import SLIGHT, bar_senses, greatest_action, say_action, slight
from rcdoc.fields import Fields
from rcdoc.fields.actions import MOMENT, SHEAR, TORSION
from rcdoc.fields.notes import HOGGING, REVERSING, SAGGING, says
from rcdoc.fields.senses import Said, Sense, never
from rcdoc.model import Basis, LoadCase, Zoning
from rcdoc.model.combinations import combination_in
from rcdoc.model.section import Outline

BAR_FIELDS: Fields = (BARS, COMPRESSION_BARS, TOP_BARS, BOTTOM_BARS)
_NUMBERS = {"single": 1, "one": 1, "double": 2, "two": 2, "three": 3, "four": 4, "six": 6}
_COUNT = rf"(?:\d|{'|'.join(_NUMBERS)})"
_LIMITING_FACTOR = 0.13
"""Mu,lim over fck b d², roughly, for any steel."""


def say_outline(outline: Outline) -> str:
    size = f"{outline.width:g} x {outline.depth:g}" if outline.depth else f"{outline.width:g} wide"
    return f"{size}, flanged at the top" if outline.flange_thickness else size


def say_actions(cases: Sequence[LoadCase], basis: Basis) -> list[str]:
    wsm, moments = basis.method == "wsm", [case.moment for case in cases]
    found = (
        ("", greatest_action(M for M in moments if M.signed > 0), KNM, "sagging"),
        ("", greatest_action(M for M in moments if M.signed < 0), KNM, "hogging"),
        ("shear ", greatest_action(case.shear for case in cases), KN, ""),
        ("torsion ", greatest_action(case.torsion for case in cases), KNM, ""),
    )
    return [name + say_action(action, unit, wsm, sense) for name, action, unit, sense in found if action.signed]


def slight_moments(outline: Outline, basis: Basis, cases: Sequence[LoadCase]) -> Iterator[tuple[str, str]]:
    d = outline.effective_depth or 0.9 * (outline.depth or 0)
    usual = _LIMITING_FACTOR * basis.concrete.fck * outline.width * d**2 * (1 / 3 if basis.method == "wsm" else 1)
    # A section at a simple end has shear, and next to no moment.
    if not any(abs(case.shear.signed) * d > SLIGHT * usual for case in cases):
        yield from slight("moment", greatest_action(case.moment for case in cases), usual, KNM)
        if not any(case.moment.signed for case in cases):
            yield from slight("shear", greatest_action(case.shear for case in cases), usual / (d or 1), KN)


def _count(words: str) -> int:
    first = re.split(r"[ -]|(?<=\d)", words.lower())[0]
    return _NUMBERS.get(first) or int(first)


def _values(said: Said[Any]) -> list[Any]:
    """A beam's field holds a value for each place."""
    value = said.reading.value if said.reading else []
    return [each for _, each in value] if isinstance(value, list) else [value]


def _has_layers(said: Said[Any]) -> bool:
    return all(len(bars.layers) == _count(said.words) for bars in _values(said))


def _has_legs(said: Said[Any]) -> bool:
    parts = (
        part
        for value in _values(said)
        for part in ((value.middle, value.ends) if isinstance(value, Zoning) else (value,))
    )
    return all((part.legs or 2) == _count(said.words) for part in parts if part)


def _moments(said: Said[Any]) -> list[float]:
    """Those of which the words were said."""
    if said.on(*MOMENT.all) and said.reading and not MOMENT.reverses(said.row):
        return [said.reading.value]
    own = [case for case in said.member.cases if said.row is said.values or case.name.startswith(said.row.name)]
    return [case.moment.signed for case in own if case.moment.signed]


def _bends(hogging: bool) -> Callable[[Said[Any]], bool]:
    def holds(said: Said[Any]) -> bool:
        moments = _moments(said)
        if said.reading and not said.on(*MOMENT.all):
            return not says("moment", said.reading.field.name) or hogging
        return (
            not moments
            or any((M < 0) == hogging for M in moments)
            or bool(says(r"- ?ve|\+ ?ve", said.words) and combination_in(said.clause).lateral)
        )

    return holds


def hogs(said: Said[Any]) -> bool:
    return _bends(hogging=True)(said)


def _reverses(said: Said[Any]) -> bool:
    signs = {M < 0 for M in _moments(said)}
    return len(signs) != 1 or said.on(*SHEAR.all, *TORSION.all) or (said.row is not said.values and not said.near("±"))


def _is_flanged(said: Said[Any]) -> bool:
    return said.values.has(FLANGE_THICKNESS)


SENSES: tuple[Sense[Any], ...] = (
    Sense(
        f"{HOGGING}|tension (?:at|on|in) (?:the )?top|top (?:in )?tension", hogs, "write a hogging moment as negative"
    ),
    Sense(
        f"{SAGGING}|tension (?:at|on|in) (?:the )?bottom",
        _bends(hogging=False),
        "write a sagging moment as a positive 'moment'",
    ),
    Sense(f"{REVERSING}|revers(?:al|es|ing)", _reverses, "write the moment as ±120"),
    Sense(
        "inverted|upstand|upturned|flange (?:at|on) (?:the )?(?:bottom|soffit)|bottom flange",
        lambda said: not _is_flanged(said),
        "rcdoc puts a flange at the top; remove the flange, and design the web alone",
    ),
    Sense(
        "[tl][ -]?(?:beam|section)|tee|flanged",
        _is_flanged,
        "give its flange, or it is designed as a rectangle",
        doubtful=True,
    ),
    Sense("rectangular", lambda said: not _is_flanged(said), "remove its flange"),
    Sense(
        "circular|round|hollow|box|tapered|tapering|haunched|curved",
        never,
        "rcdoc designs straight rectangular or flanged members only",
    ),
    Sense(r"d ?[x×] ?b|depth (?:x|×|by) (?:width|breadth)", never, "a size is b x D; turn it round", (WIDTH, DEPTH)),
    Sense(
        r"(?:below|under|excluding|excl\.?|plus) (?:the )?slab",
        never,
        "give the overall depth",
        (DEPTH,),
        doubtful=True,
    ),
    Sense(f"{_COUNT}[ -](?:layers?|rows?|tiers?)", _has_layers, "part the layers by /, as in 3-20 / 2-16", BAR_FIELDS),
    Sense(
        "(?:second|2nd|inner) (?:layer|row)",
        lambda said: all(len(bars.layers) > 1 for bars in _values(said)),
        "part the layers by /",
        BAR_FIELDS,
    ),
    Sense(
        "(?:each|both) faces?|top (?:and|&|\\+) bottom|total",
        never,
        "give 'top bars' and 'bottom bars' apart",
        BAR_FIELDS,
    ),
    Sense("total|both (?:faces|sides)", never, "give the bars on each side face", (SIDE_BARS,), doubtful=True),
    Sense(f"{_COUNT}[ -]?(?:l|legs?|legged)", _has_legs, "write the legs in the value, as in 4L-8 @ 150", (STIRRUPS,)),
    Sense("inclined|open|u[ -]shaped", never, "rcdoc designs closed, vertical stirrups only", (STIRRUPS,)),
    Sense(
        "ends?|near (?:the )?supports?|middle|mid-?span|elsewhere",
        lambda said: (
            said.on(STIRRUPS)
            and any(
                not isinstance(value, Zoning) or value.ends or said.values.slots["stirrups"][1:]
                for value in _values(said)
            )
        ),
        "these are taken to run throughout; write an end zone as '8 @ 100 for 1 m at ends'",
        (STIRRUPS,),
    ),
    *bar_senses((*BAR_FIELDS, SIDE_BARS, STIRRUPS)),
)
