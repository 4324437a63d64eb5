"""Reading where a load stands, and settling which end of which span its distances count from."""

import re
from dataclasses import replace

from rcdoc.calc.units import M
from rcdoc.fields import Measure, Misread, Scope, along
from rcdoc.fields.quantities import shared_unit
from rcdoc.model import Load, Place, Spans
from rcdoc.model.places import AN_OVERHANG, LEFT_OVERHANG, OVERHANGS, RIGHT_OVERHANG
from rcdoc.model.spans import Datum, Landmark, Side

Spot = tuple[float, Datum | None]
"""A distance, and what it counts from."""

_POSITION = Measure(M, -60, 120)
_DISTANCE = Measure(M, 0, 60)
_LANDMARKS: dict[Landmark, str] = {
    "tip": r"(?:cantilever |overhang )?(?:tip|free (?:end|edge))|(?:outer|cantilever|overhang) (?:end|edge)",
    "centre": r"cent(?:re|er)|middle|mid[ -]?(?:span|point|length)?",
    "face": r"(?:(?:support|wall|column) )?face(?: of (?:(?:left|right) )?(?:support|wall|column))?",
    "fixed end": r"fixed (?:end|edge|support)|root",
    "prop": r"prop|(?:propped|simple|pinned|hinged) (?:end|edge|support)",
    "support": r"support(?: ?(?P<number>[1-9]\d?))?",
    "end": r"(?:end|edge|side)?",
}
_SIDES: dict[str, Side] = {"left": "left", "right": "right"}
_LEFT, _RIGHT, _CENTRE = Datum("end", "left"), Datum("end", "right"), Datum("centre")
_ENDS = "the support, the tip, the left support or the right support"


def _datum(text: str, scope: Scope) -> Datum | None:
    if text in scope.definitions:
        return None
    words = re.sub(r"\bthe |[ -]hand\b| of (?:the )?(?:span|beam|slab|lintel|chajja|balcony)$", "", text.lower())
    named = re.search(r"\b(?:left|right)\b", words)
    side = _SIDES[named[0]] if named else ""
    for landmark, pattern in _LANDMARKS.items():
        if match := re.fullmatch(rf"(?:(?:left|right)\b ?)?(?:{pattern})", words):
            return Datum(landmark, side, int(match.groupdict().get("number") or 0))
    return None


def _origin(text: str, scope: Scope) -> Datum:
    datum = _datum(text, scope)
    if datum and datum.landmark == "centre":
        raise Misread("say which side of the centre, as in '0.5 m left of centre'")
    if not datum:
        raise Misread(f"a position cannot count from '{text}'; count it from {_ENDS}")
    return datum


def read_spot(text: str, scope: Scope) -> Spot:
    """`2 m`, `tip` or `0.2 m from the tip`."""
    text = re.sub(r"(?i)^(?:a )?distance (?:of )?", "", text)
    if datum := _datum(text, scope):
        return 0.0, datum
    if match := re.fullmatch(r"(?i)(.+?) (?:away )?from (.+)", text):
        return along.distance(match[1], scope, _DISTANCE), _origin(match[2], scope)
    if match := re.fullmatch(rf"(?i)(.+?) (?:to the )?(left|right) of (?:the )?(?:{_LANDMARKS['centre']})", text):
        distance = along.distance(match[1], scope, _DISTANCE)
        return -distance if match[2].lower() == "left" else distance, _CENTRE
    if re.search(r"(?i)\b(?:and|each|both|ends|points)\b|&|^[^(]*, ", text):
        raise Misread("give each load a line of its own, with one position")
    if re.fullmatch(r"(?i)[a-z]+(?:[ -][a-z]+)+", text) and not any(map(scope.definitions.get, re.split("[ -]", text))):
        raise Misread(f"'{text}' is not a position; write a distance, 'centre', 'tip' or '0.2 m from the tip'")
    return along.distance(text, scope, _POSITION), None


def read_extent(text: str, scope: Scope) -> tuple[Spot, Spot]:
    """`from 1 m to 3 m`, `from 1 m to the tip`, `over 2 m from the right support` or `over the left half`."""
    text = re.sub(r"(?i)\bthe |\ba length of ", "", text)
    if match := re.fullmatch(r"(?i)from (.+?) (?:up ?)?to (.+)|between (.+?) and (.+)", text):
        return _between(match[1] or match[3], match[2] or match[4], scope)
    ends = {"left": _LEFT, "first": _LEFT, "right": _RIGHT, "last": _RIGHT, "outer": Datum("tip")}
    if match := re.fullmatch(rf"(?i)(?:over|for|on) ({'|'.join(ends)}|middle|central) (.+?)(?: of span)?", text):
        end = ends.get(match[1].lower())
        if end and match[2].lower() == "half":
            return (0.0, end), (0.0, _CENTRE)
        length = along.distance(match[2], scope)
        return ((0.0, end), (length, end)) if end else ((-length / 2, _CENTRE), (length / 2, _CENTRE))
    if match := re.fullmatch(r"(?i)(?:over|for) (.+?) (?:from|at|next to) (.+)", text):
        end = _origin(match[2], scope)
        return (0.0, end), (along.distance(match[1], scope), end)
    raise Misread(f"'{text}' does not say where the load lies; write 'from 1 m to 3 m' or 'over 2 m from the tip'")


def _between(first: str, second: str, scope: Scope) -> tuple[Spot, Spot]:
    second, *origin = re.split(r"(?i)(?= from )", second, maxsplit=1)
    first, second = shared_unit([first, second])
    (start, start_from), (end, end_from) = read_spot(first, scope), read_spot("".join([second, *origin]), scope)
    if origin:
        start_from = start_from or end_from
    elif start_from is None and end_from is None:
        if start >= end:
            raise Misread("a partial load runs from left to right; write 'from 1 m to 3 m'")
    elif start_from and end_from is None:
        if start_from.landmark == "tip" or start_from.side == "right":
            raise Misread(f"say which end {second} counts from, as in 'from 0 to {second} from the tip'")
        end_from = None if start_from.landmark == "centre" else start_from
    elif start_from is None and end_from and end_from.landmark == "tip":
        start_from = Datum("support")
    if (start, start_from) == (end, end_from):
        raise Misread("this load has no length; write 'from 1 m to 3 m'")
    return (start, start_from), (end, end_from)


def settled(load: Load, spans: Spans, warnings: list[str]) -> Load:
    """The load on a span or overhang of this member, counted from that one's left end, right end or centre."""
    spots = [(at, datum) for at, datum in ((load.start, load.start_from), (load.end, load.end_from)) if datum]
    place = _place_of(load.place, spots, spans)
    if place and place not in spans.bays:
        raise Misread(f"a load cannot be on {place}; this member has {', '.join(map(str, spans.bays))}")
    if not place and spans.count > 1 and load.shape in ("point", "partial", "total", "varying"):
        raise Misread("say which span this load is on, as in 'on span 2'")
    if load.shape == "point" and load.start_from == Datum("end") and not (load.start or spans.free_end(place)):
        raise Misread("this span has no free end; give the load's position, or write 'support: cantilever'")
    if not place and len(spans.bays) > 1 and load.shape == "varying" and not load.positioned:
        raise Misread("say whether this load is 'on span 1' or on an overhang")
    start_from, end_from = (
        datum and _end_meant(datum, place or Place.span(1), spans, warnings)
        for datum in (load.start_from, load.end_from)
    )
    if load.shape == "point" and start_from and not load.start and start_from.side not in ("", spans.free_end(place)):
        warnings.append("this load stands over a support, so it bends nothing; check its position and the 'support'")
    if place == LEFT_OVERHANG and _depends_on_the_end(load, spans.left_overhang or 0):
        advice = "'30 kN/m at support to 0 at tip'" if load.shape == "varying" else "'from support' or 'from tip'"
        warnings.append(f"on a left overhang, a load counts from the tip, not the support; to be sure, write {advice}")
    return replace(load, place=place, start_from=start_from, end_from=end_from)


def _depends_on_the_end(load: Load, length: float) -> bool:
    if load.start_from or load.end_from:
        return load.shape != "point" and not (load.start_from and load.end_from)
    middle = {"point": load.start, "partial": (load.start + load.end) / 2}.get(load.shape, length / 2)
    return load.shape == "varying" or abs(middle - length / 2) > 1


def _place_of(place: Place, spots: list[tuple[float, Datum]], spans: Spans) -> Place:
    tips = [datum for _, datum in spots if datum.landmark == "tip"]
    if place == AN_OVERHANG or (tips and not place):
        return _overhang(tips[0].side if tips else "", spans)
    if place or spans.support == "cantilever":
        return place
    for distance, datum in spots:
        side = datum.side or {1: "left", spans.count + 1: "right"}.get(datum.number, "")
        for own, length in (("left", spans.left_overhang), ("right", spans.right_overhang)):
            unclear = datum.landmark == "end" or (
                datum.landmark in ("support", "face") and 0 < distance <= (length or 0)
            )
            if length and side in (own, "") and unclear:
                raise Misread(
                    f"this could be on a span or on the {own} overhang; add 'on span 1' or 'on {own} overhang'"
                )
    return place


def _overhang(side: Side, spans: Spans) -> Place:
    if spans.support == "cantilever":
        return Place.span(1)
    wanted = {"left": [LEFT_OVERHANG], "right": [RIGHT_OVERHANG]}.get(side, list(OVERHANGS))
    found = [place for place in wanted if place in spans.bays]
    if len(found) > 1:
        raise Misread("say which overhang this load is on, as in 'on right overhang'")
    if not found:
        where = f" on the {side}" if side else ""
        raise Misread(f"this member has no free end{where}; give the load's position, or write 'support: cantilever'")
    return found[0]


def _end_meant(datum: Datum, place: Place, spans: Spans, warnings: list[str]) -> Datum:
    landmark, free = datum.landmark, spans.free_end(place)
    if landmark == "centre":
        return _CENTRE
    if landmark == "face" and not (spans.clear and place.is_span):
        raise Misread("only a 'clear span' is measured from a face; give that, or count 'from support', at its centre")
    if datum.number:
        index, after = spans.bays.index(place), spans.bay_after(Place.support(datum.number))
        if index not in (after, after - 1) or datum.number > (1 if spans.support == "cantilever" else spans.count + 1):
            raise Misread(f"support {datum.number} is not at either end of {place}")
        return _LEFT if index == after else _RIGHT
    if landmark == "end" and datum.side:
        return datum
    if free and landmark != "prop":
        return _LEFT if (free == "left") == (landmark in ("tip", "end")) else _RIGHT
    if landmark == "tip":
        raise Misread(f"{place} has no free end; count from its left or right support")
    if landmark in ("prop", "fixed end") and spans.support == "propped" and spans.count == 1 and not free:
        return _RIGHT if landmark == "prop" else _LEFT
    if landmark == "prop" or (landmark == "fixed end" and spans.support != "fixed"):
        raise Misread(f"{place} has no {landmark} to count from; count from its left or right support")
    if not datum.side and (len(spans.bays) > 1 or spans.support == "propped"):
        warnings.append(
            f"this position counts from the left of {place}; write 'from left support' or 'from right support'"
        )
    return Datum("end", datum.side or "left")
