"""The fields that give a beam's through and extra bars."""

import math
import re
from dataclasses import dataclass, replace

from rcdoc.calc.units import MM
from rcdoc.fields import Field, Fields, Measure, Values, bars
from rcdoc.fields.along import Placed
from rcdoc.fields.diagnostics import Misread, Position
from rcdoc.fields.quantities import split_list
from rcdoc.fields.scope import Scope
from rcdoc.members.beam.kit import FACES, Chain, Extra, Face, Kit, order_along, tension_face, through_at
from rcdoc.model import Bars, Place, Spans
from rcdoc.model.places import THROUGHOUT

THE_REST = "the rest"
_LENGTH = Measure(MM, 0, 60000)
_SHORTEST = 20
_EXTRA = re.compile(
    r"(?i)(?P<bars>.+?)(?: in layer (?P<layer>[123]))?(?: (?P<way>for|stopping) (?P<lengths>.+?)(?: short)?)?"
)


@dataclass(frozen=True, slots=True)
class _Written:
    kit: Kit | None
    way: str
    lengths: tuple[float, ...]


def _through(text: str, scope: Scope) -> Kit:
    if not (found := bars.bars(text, scope)).real:
        raise Misread("these must be bars, as in 2-16, and not an area")
    return Kit.of(found)


def _length(text: str, scope: Scope) -> float:
    if text.lower() == "all":
        return math.inf
    if 0 < (length := _LENGTH(text, replace(scope, unit=None, label="length"))) < _SHORTEST:
        raise Misread(f"a length with no unit is in mm; write '{text} m' if that is meant")
    return length


def _extra(text: str, scope: Scope) -> _Written:
    match = _EXTRA.fullmatch(text)
    if not match:
        raise Misread("write extra bars as '2-16 for 1200 at support 2', or '1-16 stopping 500 on span 1'")
    lengths = tuple(_length(item, scope) for item in split_list(match["lengths"])) if match["lengths"] else ()
    if len(lengths) > 2:
        raise Misread("give one length, or two: the left and then the right")
    kit: Kit | None = Kit() if match["bars"].lower() in ("none", "nil") else None
    if kit is None and match["bars"].lower() != THE_REST:
        kit = Kit.of(_through(match["bars"], scope).bars, int(match["layer"] or 1))
    return _Written(kit, (match["way"] or "").lower(), lengths)


THROUGH_BARS = {
    face: Field(
        f"through {face} bars|{face} through bars|{face} straight bars",
        Placed(_through),
        "2-16",
        f"at the {face}, from end to end",
        "chosen",
        repeats=True,
    )
    for face in FACES
}
EXTRA_BARS = {
    face: Field(f"extra {face} bars|{face} extra bars", Placed(_extra), example, words, "chosen", repeats=True)
    for face, example, words in zip(
        FACES,
        ("1-16 stopping 400, 650 on span 1", "2-16 for 1200, 900 at support 2"),
        (
            "added to the through bars; how far short of the left and right faces they stop, or `for 3 m` in the middle",
            "likewise; how far they run from the support's left and right faces. Also `in layer 2`, or `none`",
        ),
        strict=True,
    )
}
FIELDS: Fields = (*THROUGH_BARS.values(), *EXTRA_BARS.values())
Through = dict[Face, Chain]
Extras = dict[tuple[Face, Place], Extra]


@dataclass
class CageReader:
    """Adds the totals that through and extra bars make to `tension` and `compression`, or holds those to them."""

    values: Values
    spans: Spans
    places: list[Place]
    tension: dict[Place, Bars]
    compression: dict[Place, Bars]

    def read(self, loaded: bool) -> tuple[Through, Extras]:
        through: Through = {}
        extras: Extras = {}
        for face in FACES:
            if chain := self._chain(face):
                through[face] = chain
                extras |= self._extras(face, chain, loaded)
            elif self.values.has(EXTRA_BARS[face]) and not self.values.has(THROUGH_BARS[face]):
                advice = f"add '- through {face} bars: 2-12', or give the total as '{face} bars'"
                self.values.refuse(EXTRA_BARS[face], f"extra bars are added to through bars; {advice}")
        return through, extras

    def _error(self, at: Position, message: str) -> None:
        self.values.findings.error(at, message)

    def _totals(self, face: Face, place: Place) -> dict[Place, Bars]:
        return self.tension if tension_face(place) == face else self.compression

    def _chain(self, face: Face) -> Chain:
        given: dict[Place, Kit] = {}
        for reading in self.values.readings(THROUGH_BARS[face]):
            for place, kit in reading.value:
                if place and place not in self.places:
                    self._error(
                        reading.at,
                        f"{place} is not a design section; this beam's are {', '.join(map(str, self.places))}",
                    )
                elif place in given:
                    self._error(reading.at, "these through bars are already given; keep one of them")
                else:
                    given[place] = kit
        if not any(given):
            return tuple(given.items())
        if not self.spans.lengths:
            self.values.refuse(THROUGH_BARS[face], "through bars that change along the beam need its span")
        own = [place for place in self.places if tension_face(place) == face or place in given]
        if missing := [place for place in own if place not in given and THROUGHOUT not in given]:
            self.values.refuse(
                THROUGH_BARS[face], f"give the through bars at {missing[0]} too, or one set for the whole beam"
            )
            return ()
        return tuple((place, given.get(place) or given[THROUGHOUT]) for place in sorted(own, key=order_along))

    def _targets(self, face: Face, place: Place, at: Position) -> list[Place]:
        ends = [Place.support(number) for number in (1, self.spans.count + 1)][
            : 1 if self.spans.support == "cantilever" else 2
        ]
        every = list(dict.fromkeys((*self.places, *ends)))
        if place and place not in every:
            self._error(at, f"extra bars cannot be at {place}; this beam has {', '.join(map(str, every))}")
            return []
        if place:
            return [place]
        return [each for each in self.places if tension_face(each) == face] or (ends if face == "top" else self.places)

    def _with_lengths(self, extra: Extra, written: _Written, place: Place, at: Position) -> Extra:
        lengths = written.lengths
        if not lengths:
            return extra
        if not self.spans.lengths:
            self._error(at, "bars can be given a length only where the span is given")
        elif extra.left is not None or extra.central is not None:
            self._error(at, f"the lengths of these bars are already given for {place}; keep one of them")
        elif place.is_support and written.way != "for":
            self._error(at, "bars at a support run 'for' a length from its faces, as in '2-16 for 1200'")
        elif place.is_support and len(lengths) > len(self.spans.bays_at(place)):
            self._error(at, f"the beam ends at {place}, so its bars there have one length")
        elif place.is_span and written.way == "for" and len(lengths) == 1:
            return replace(extra, central=lengths[0])
        elif place.is_span and (written.way == "for" or math.inf in lengths):
            self._error(at, "bars in a span run 'for 3 m' in its middle, or are 'stopping 400, 650' short of its faces")
        elif place.is_span and sum((lengths * 2)[:2]) >= self.spans.lengths[place.number - 1] - (
            0 if self.spans.clear else self.spans.support_width or 0
        ):
            self._error(at, f"bars that stop so far short of both faces of {place} have no length")
        else:
            return replace(extra, left=lengths[0], right=lengths[-1])
        return extra

    def _extras(self, face: Face, chain: Chain, loaded: bool) -> Extras:
        extras: dict[Place, Extra] = {}
        lines: dict[Place, Position] = {}
        entries = [
            (reading.at, place, written)
            for reading in self.values.readings(EXTRA_BARS[face])
            for place, written in reading.value
        ]
        named = {place for _, place, written in entries if written.kit is not None}
        for at, place, written in entries:
            for target in (each for each in self._targets(face, place, at) if place or each not in named):
                extra, lines[target] = extras.get(target, Extra()), at
                if written.kit is not None and extra.kit is not None:
                    self._error(
                        at, f"these extra bars are already given for {target}; write them together, as 2-16 + 1-12"
                    )
                extra = extra if written.kit is None else replace(extra, kit=written.kit)
                extras[target] = self._with_lengths(extra, written, target, at)
        for place in dict.fromkeys((*self.places, *extras)):
            through = through_at(chain, place)
            kit = extras.get(place, Extra()).kit
            if place not in self.places:
                if kit is None:
                    self._error(
                        lines[place], f"{place} has no total of bars to take the rest from; give the extra bars"
                    )
                continue
            if kit is None and not loaded and tension_face(place) == face and place not in self.tension:
                kit = Kit()
            self._total(face, place, through, kit, lines.get(place) or self.values.position(THROUGH_BARS[face].name))
        return {(face, place): extra for place, extra in extras.items()}

    def _total(self, face: Face, place: Place, through: Kit, extra: Kit | None, at: Position) -> None:
        totals, both = self._totals(face, place), through + (extra or Kit())
        if extra and max(layer for (layer, _), _ in extra.counts) > len(both.bars.layers):
            self._error(at, "these bars leave a layer empty outside them")
        elif place not in totals:
            if extra or (extra is not None and totals is self.tension):
                totals[place] = both.bars
        elif not totals[place].real:
            self._error(at, f"the {face} steel at {place} is given as an area, and as bars too; keep one of them")
        elif totals is self.compression and extra is None and Kit.of(totals[place]) <= through:
            return
        elif (extra is not None and both != Kit.of(totals[place])) or (
            totals is self.tension and not through <= Kit.of(totals[place])
        ):
            made = both.bars.notation() + ("" if extra is not None else " or more")
            self._error(
                at,
                f"these bars make {made} at the {face} of {place}, where the total given is {totals[place].notation()}",
            )
