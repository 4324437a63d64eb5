"""How a Column is spoken of."""

import math
import re
from collections.abc import Iterable

from rcdoc.calc.numbers import at_most
from rcdoc.calc.units import KN
from rcdoc.codes.is456.columns import LEAST_SWAY_FACTOR, SLENDER_FROM
from rcdoc.concrete.posts.fields import BARS, DEPTH, WIDTH
from rcdoc.concrete.posts.wording import axial_senses, say_axial, squash_estimate
from rcdoc.concrete.wording import bar_senses, greatest_action, metres, slight
from rcdoc.fields.actions import fields_of
from rcdoc.fields.notes import says
from rcdoc.fields.senses import Said, Sense, Wording, never
from rcdoc.members.column.fields import CASE_ACTIONS, EFFECTIVE_LENGTH, LENGTH, MOMENTS, TIES
from rcdoc.members.column.model import PINNED, Column
from rcdoc.members.column.working import effective_lengths


def _say(column: Column) -> str:
    if column.effective_lengths:
        held = f"effective {metres(*dict.fromkeys(column.effective_lengths))}"
    else:
        held = " and ".join(dict.fromkeys(ends.name for ends in column.ends or (PINNED,)))
    length = f"{metres(*dict.fromkeys(column.lengths))} unsupported, {held}, {'free to sway' if _sways(column) else 'braced'}"
    return "; ".join([length, *say_axial(column.cases, column.basis)])


def _sways(column: Column) -> bool:
    if column.braced is not None:
        return not column.braced
    return _lengthened(column, LEAST_SWAY_FACTOR)


def _lengthened(column: Column, factor: float) -> bool:
    lengths = zip(column.lengths, effective_lengths(column), strict=True)
    return any(at_most(factor * length, effective) for length, effective in lengths)


def _has_free_end(said: Said[Column]) -> bool:
    return _lengthened(said.member, 2)


def _has_factor(said: Said[Column]) -> bool:
    factor, pairs = (
        float(re.findall(r"\d+\.?\d*", said.words)[0]),
        zip(said.member.lengths, effective_lengths(said.member), strict=True),
    )
    return any(math.isclose(factor * length, l_e, rel_tol=0.02) for length, l_e in pairs)


def _is_slender(said: Said[Column]) -> bool:
    column = said.member
    if not (column.width and column.depth):
        return says("slender|long", said.words) is not None
    sides = zip(effective_lengths(column), (column.depth, column.width), strict=True)
    return any(at_most(SLENDER_FROM, l_e / side) for l_e, side in sides)


def _is_curved_so(said: Said[Column]) -> bool:
    readings = (
        [said.reading]
        if said.on(*fields_of(MOMENTS)) and said.reading
        else [r for each in MOMENTS for r in each.readings(said.row)]
    )
    turns = [turn for reading in readings if (turn := reading.value[0] * reading.value[-1])]
    return not turns or any((turn < 0) == ("double" in said.words.lower()) for turn in turns)


def _implausible(column: Column) -> Iterable[tuple[str, str]]:
    usual = squash_estimate((column.width or 0) * (column.depth or 0), column.basis)
    return (
        ()
        if any(case.bent for case in column.cases)
        else slight("axial load", greatest_action(case.load for case in column.cases), usual, KN)
    )


_SENSES: tuple[Sense[Column], ...] = (
    Sense(
        "(?:single|double)[ -]curvature",
        _is_curved_so,
        "give top and bottom alike in sign for single curvature, and unlike for double",
    ),
    Sense(
        "non[ -]?sway|braced",
        lambda said: not _sways(said.member),
        "give ends that do not sway, or write 'braced: yes'",
        deniable=True,
    ),
    Sense(
        "(?<!-)sway(?:s|ing)?|un-?braced",
        lambda said: _sways(said.member),
        "give ends that sway, such as 'ends: fixed-sway'",
        deniable=True,
    ),
    Sense(
        "cantilever(?:ed)?|free[ -]?standing|free(?: at (?:the )?top| end| top)|flag ?pole",
        _has_free_end,
        "write 'ends: cantilever'",
    ),
    Sense("free", _has_free_end, "write 'ends: cantilever'", (LENGTH, EFFECTIVE_LENGTH)),
    Sense(r"k ?= ?\d[\d.]*|[012]\.\d+ ?[x×]? ?l", _has_factor, "give the 'effective length', or 'ends'"),
    Sense("factor", never, "give the length itself, or use 'ends'", (EFFECTIVE_LENGTH,)),
    Sense("slender|long column", _is_slender, "it is short as written; check its length and ends", doubtful=True),
    Sense(
        "short column",
        lambda said: not _is_slender(said),
        "it is slender as written; check its length and ends",
        doubtful=True,
    ),
    Sense("circular|round", lambda said: said.member.circular, "give its 'diameter'"),
    Sense("square|rectangular", lambda said: not said.member.circular, "give its 'size'"),
    Sense(
        "[lt][ -]shaped?|hollow|inclined|raking|composite",
        never,
        "rcdoc designs upright, solid, rectangular or circular columns only",
    ),
    Sense(r"d ?[x×] ?b", never, "a size is b x D; turn it round", (WIDTH, DEPTH)),
    Sense("(?:each|per) (?:face|side)", never, "give all of the column's bars", (BARS,)),
    *bar_senses((BARS, TIES)),
    *axial_senses(CASE_ACTIONS, lambda column: [(column.width, column.depth)]),
)
WORDING = Wording(_say, _SENSES, _implausible, headings={"pedestal|pillar|post": ""})
