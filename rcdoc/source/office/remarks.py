"""Words after a value that can only be a remark, as in `3 kN/m2 as per IS 875`. They are put in brackets.

The lists are closed, since other words could change the value, as `per floor` and `upward` do.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rcdoc.fields import Field
from rcdoc.fields.entries import Entry
from rcdoc.fields.notes import HOGGING, SAGGING
from rcdoc.fields.scope import split_note
from rcdoc.fields.units import parted, typed

_CODE = r"(?:is|sp)[ :]?\d+(?:[ :-]+\d{4})?|(?:part|table|cl\.?|clause|annex) ?(?:[\d.]+|[a-g]|i+)"
_PAPERS = (
    r"(?:the )?(?:(?:soil|geotech\w*|arch\w*\.?|structural|frame|client'?s?|site|staad(?:[ .]?pro)?|etabs)(?: |$))*"
    r"(?:reports?|drawings?|drgs?\.?|dwgs?\.?|analysis|model|output|plans?|investigation|tests?)?(?<=\S)"
)
_ANY = (
    rf"(?:(?:as per|per|from|refer|ref\.?|see|to) )?(?:{_CODE})|(?:as per|from|refer|ref\.?|see) {_PAPERS}"
    r"|assumed|given|provided|adopted|say|typ(?:ical|\.)?|approx(?:imately|\.)?"
)
_MARK = r"(?-i:[A-Z]{1,3}-?\d+[A-Za-z]?)"
_THING = (
    r"(?:the )?(?:(?:brick|masonry|secondary|floor|roof|partition|parapet|water) )?"
    rf"(?:slabs?|beams?|columns?|walls?|parapet|roof|stairs?|staircase|tank|finish(?:es)?|partitions?|brickwork)(?: {_MARK})?"
    rf"(?: above)?|{_MARK}"
)
_STATE = r"(?:un-?)?factored|ultimate|service|working|characteristic"
_SELF_WEIGHT = r"(?:(?:in|ex)cl(?:uding|usive of|\.)?|inc\.?) (?:self[ -]?w(?:eigh)?t\.?|s\.?w\.?)"
_OCCUPANCY = r"(?:for )?(?:residential|offices?|commercial|(?:in)?accessible roof)(?: use| floors?| buildings?)?"
_FROM_THE_FACE = (
    r"from (?:the )?(?:(?:wall|beam|column|support) face|face(?: of (?:the )?(?:wall|beam|column|support))?)"
)
_BY_NAME = {
    "concrete": "design mix|rmc|ready mix",
    "span|clear span|projection|cover|length": "clear",
    "cover": "(?:clear )?to (?:the )?(?:stirrups|links|ties)",
    "span|projection": "effective",
    "size|depth|thickness": "overall|deep",
    "support width|landing": "(?:at |on )?(?:each|both|either) (?:sides?|ends?)",
    "projection": _FROM_THE_FACE,
    "width|support width": "wide",
    "length": "high|unsupported",
    "bearing capacity": r"net|safe|at [\d.]+ ?m (?:depth|below gl)",
    "bottom bars": "(?:at )?bottom|straight|throughout|through",
    "top bars": "(?:at )?top|straight|throughout|through",
    "bars": "(?:at )?(?:top|bottom)|straight|throughout|through",
    "stirrups|ties": "throughout",
}
_MOST_WORDS = 20


def _remarks_on(declared: Field[Any], value: str, qualifier: str) -> str:
    own = [words for names, words in _BY_NAME.items() if declared.name in names.split("|")]
    if declared.adds or declared.becomes.keys() & {"factored", "service"}:
        own += [_STATE, _SELF_WEIGHT, _OCCUPANCY]
        # With no unit, `30 from beam B2` could be a force; after a position, `from` could say where that starts.
        if re.search("[A-Za-z]", value) or parted(qualifier)[0]:
            own += [f"(?:due to{'' if re.search('(?i)@| (?:at|from|over|for) ', value) else '|from'}) (?:{_THING})"]
    if declared.name.endswith(("bars", "stirrups", "ties")):
        own += [r"(?:tmt|hysd|deformed|fe[ -]?\d{3}d?)(?: bars| steel)?"]
    if declared.name.endswith("moment"):
        own += [HOGGING, SAGGING]
    return "|".join([_ANY, *own])


def with_remark_in_brackets(declared: Field[Any], entry: Entry) -> Iterator[Entry]:
    """Each way to part the value from a remark, the longest value first."""
    text, note = split_note(typed(entry.text))
    if text.endswith((".", ",", ";")):
        yield replace(entry, text=with_note(text[:-1], note))
    gaps = list(re.finditer(r"[,;]? (?:-+ |// ?)?", text))
    for gap in reversed(gaps) if len(gaps) < _MOST_WORDS else ():
        value, rest = text[: gap.start()], text[gap.end() :].rstrip(".")
        phrases = _phrases(rest, _remarks_on(declared, value, entry.qualifier))
        if phrases and not value.endswith(("-", ",")):
            phrases = ["clear" if re.fullmatch(f"(?i){_FROM_THE_FACE}", each) else each for each in phrases]
            yield replace(entry, text=with_note(value, *phrases, note))


def _phrases(text: str, pattern: str) -> list[str] | None:
    """The text as a run of such phrases, if it is one."""
    gaps = [(gap.start(), gap.end()) for gap in re.finditer(r",? ", text)]
    for end, start in [(len(text), len(text)), *reversed(gaps)]:
        if re.fullmatch(f"(?i){pattern}", text[:end]):
            rest = _phrases(text[start:], pattern) if text[start:] else []
            return None if rest is None else [text[:end], *rest]
    return None


def with_note(value: str, *notes: str) -> str:
    return f"{value} ({', '.join(filter(None, notes))})" if any(notes) else value
