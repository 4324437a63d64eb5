"""Reading a load: its size, its shape, and where it lies."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from rcdoc.calc.units import KN, KN_M, KN_M2, M
from rcdoc.fields import Measure, Misread, Scope, along
from rcdoc.fields.quantities import shared_unit
from rcdoc.model import Load, Place
from rcdoc.model.places import AN_OVERHANG
from rcdoc.spans.reading.positions import Spot, read_extent, read_spot

INTENSITY = Measure(KN_M, 0, 5000, 500)
_FORCE = Measure(KN, 0, 50_000, 5000)
_PRESSURE = Measure(KN_M2, 0, 1000, 50)
_LINE = Measure(KN_M, 0, 1000, 100)

_POSITION = re.compile(
    r"(?i)(?:,? (?:acting |applied |placed )?(?:at|along) |,? ?@ ?)(?P<spot>.+)"
    r"|,? (?P<extent>(?:from|between|over|for|on (?:the )?(?:left|right|outer) half)\b.*)"
)
_ALL_ALONG = re.compile(
    r"(?i),? (?:throughout|all along|(?:over|on|along|for) (?:the )?(?:(?:whole|full|entire) (?:span|length)|span))$"
)
_LINEAR = r"(?:(?:linearly |uniformly )?(?:varying|rising|falling|increasing|decreasing)(?: linearly)?|linear|uvl)"
_VARYING = re.compile(
    rf"(?i)(?:{_LINEAR} )?(?:from )?(?P<first>(?:(?! from | between | over | at ).)+?)(?: at (?P<start>.+?))?,?"
    rf"(?: {_LINEAR})? to (?P<rest>.+)"
)
_NAMED_SHAPE = re.compile(r"(?i)(.+?) (total|triangular|trapezoidal)(?: load)?(?: over (.+))?")


def split_bay(text: str) -> tuple[str, Place]:
    """The text without its `on span 2` or `of the overhang`, and that place."""
    text, place = along.split_place(re.sub(r"(?i) of (?=(?:the )?(?:span ?\d|(?:left|right) overhang))", " on ", text))
    if not place and (
        match := re.search(
            r"(?i)(?: on| over|(?:(?<=tip)|(?<=end)|(?<=centre)|(?<=middle)) of) (?:the )?(?:overhang|cantilever)\b(?! end| tip)",
            text,
        )
    ):
        return text[: match.start()] + text[match.end() :], AN_OVERHANG
    return _ALL_ALONG.sub("", text), place


def split_position(text: str, scope: Scope) -> tuple[str, Load]:
    """The words for a load's size, and a load of no size that lies where the rest of the text says."""
    text, place = split_bay(text)
    match = _POSITION.search(text)
    if not match:
        return text, Load("uniform", 0.0, place=place)
    if match["extent"]:
        load = _spread(Load("partial", 0.0, place=place), *read_extent(match["extent"], scope))
    else:
        at, datum = read_spot(match["spot"], scope)
        load = Load("point", 0.0, at, place=place, start_from=datum)
    return text[: match.start()], load


def _spread(load: Load, start: Spot, end: Spot) -> Load:
    return replace(load, start=start[0], start_from=start[1], end=end[0], end_from=end[1])


def _is_placed_by_its_note_alone(size: str, text: str, scope: Scope) -> bool:
    """`12 (at midspan)` would be 12 kN/m without its note, and only 12 kN with it."""
    position = text.removeprefix(size).strip()
    return position in scope.note and not scope.unit and not re.search(r"[A-Za-z]", size)


@dataclass(frozen=True, slots=True)
class LoadReader:
    intensity: Callable[[str, Scope], float]
    force: Callable[[str, Scope], float]
    """Of a load at one position."""
    advice: Mapping[str, str]
    """What to write, by what a size of the wrong kind was found to be."""
    named_shapes: bool

    def __call__(self, text: str, scope: Scope) -> Load:
        words, place = split_bay(text)
        if match := _VARYING.fullmatch(words):
            return self._varying(match, place, scope)
        if self.named_shapes and (match := _NAMED_SHAPE.fullmatch(words)):
            return self._named(match[1], match[2].lower(), match[3], place, scope)
        # With no `at`, only a stated unit of force tells a point load from a remark on a uniform one.
        text = re.sub(r"(?i)(?<=kn) (?:central|centre|center)(?: point)?(?: load)?(?= on |$)", " at centre", text)
        size, load = split_position(text, scope)
        if load.shape == "point":
            size = re.sub(r"(?i),? (?:point|concentrated|line)(?: load)?$", "", size)
            if _is_placed_by_its_note_alone(size, text, scope):
                scope.objections.append(
                    f"{size} alone is a uniform load, but its note puts it at one point; give its unit"
                )
            return replace(load, size=self._sized(self.force, size, scope))
        size = re.sub(r"(?i),? (?:udl|u\.d\.l\.?|uniform|uniformly distributed)(?: load)?$", "", size)
        return replace(load, size=self._sized(self.intensity, size, scope))

    def _sized(self, read: Callable[[str, Scope], float], text: str, scope: Scope) -> float:
        try:
            return read(text, scope)
        except Misread as error:
            advice = (words for found, words in self.advice.items() if f"' is {found}" in str(error))
            raise Misread("; ".join([str(error), *advice])) from None

    def _named(self, size: str, shape: str, ramp: str | None, place: Place, scope: Scope) -> Load:
        if shape == "trapezoidal":
            if not ramp:
                raise Misread("give the length of each ramp, as in '12 kN/m trapezoidal over 2 m'")
            return Load("trapezoidal", self.intensity(size, scope), 0.0, along.distance(ramp, scope), place)
        if ramp:
            raise Misread(f"a {shape} load covers its whole span; for a part, write '0 to 12 kN/m from 1 m to 3 m'")
        if shape == "total":
            return Load("total", self.force(size, scope), place=place)
        return Load("triangular", self.intensity(size, scope), place=place)

    def _varying(self, match: re.Match[str], place: Place, scope: Scope) -> Load:
        rest = re.sub(rf"(?i),? (?:{_LINEAR}|triangular|trapezoidal)(?: load)?\b", "", match["rest"])
        second, load = split_position(rest, scope)
        if bool(match["start"]) != (load.shape == "point"):
            raise Misread("write a varying load as '0 to 30 kN/m from 1 m to 3 m', or '30 kN/m at support to 0 at tip'")
        if match["start"]:
            start, end = read_spot(match["start"], scope), (load.start, load.start_from)
            if start == end:
                raise Misread("this load has no length; give two positions")
            load = _spread(load, start, end)
        sizes = [re.sub(r"(?i)^(?:zero|nil)$", "0", size) for size in (match["first"], second)]
        first, last = (self._sized(self.intensity, size, scope) for size in shared_unit(shared_unit(sizes)[::-1])[::-1])
        return replace(load, shape="varying", size=first, end_size=last, place=place)


def _on_a_strip(measure: Measure) -> Callable[[str, Scope], float]:
    return lambda text, scope: measure(text, scope) * M.scale


ON_A_BEAM = LoadReader(
    INTENSITY,
    _FORCE,
    {
        "a force": "write '40 kN at 2 m' or '40 kN total'",
        "a pressure": "multiply it by the width carried",
        "a load per length": "write where it starts and ends, as in '12 kN/m from 1 m to 3 m'",
    },
    named_shapes=True,
)
ON_A_SLAB = LoadReader(
    _on_a_strip(_PRESSURE),
    _on_a_strip(_LINE),
    {
        "a load per length": "a line load needs its position, as in '2.3 kN/m at tip' or 'at 1 m'",
        "a force": "a slab takes no point load; spread it over its effective width (24.3.2), as '5 kN/m at 1 m'",
    },
    named_shapes=False,
)
