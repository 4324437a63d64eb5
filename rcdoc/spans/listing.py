"""The loads that were given, as the sheet lists them, and where each stands on its effective span."""

from dataclasses import replace

from rcdoc.calc import Sheet, Text, Value, amount, phrase
from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.typed import as_input
from rcdoc.calc.units import KN, KN_M, KN_M3, MM, M, System, Unit
from rcdoc.codes.is456.spans import wall_weight
from rcdoc.concrete.materials import origin
from rcdoc.model import Load, Place, Spans
from rcdoc.model.spans import Datum, Wall
from rcdoc.spans.analysis import Bay
from rcdoc.spans.loading import AT_THE_END, LOAD_LETTERS, Listed, reach_of, refusal_of

ON_THE_STRIP = Unit("kN/m²", 1, -1)
"""A pressure, held as the load that it puts on a metre's width."""


def list_given(
    sheet: Sheet, loads: tuple[Load, ...], spans: Spans, bays: list[Bay], strip: Value | None = None
) -> list[Listed]:
    """`strip` is the width of a slab's."""
    listed = []
    for number, load in enumerate(loads, start=1):
        force = load.shape in ("point", "total")
        letter = LOAD_LETTERS[load.kind].upper() if force else LOAD_LETTERS[load.kind]
        symbol, unit = f"{letter}_{number}", KN if force else ON_THE_STRIP if strip else KN_M
        name, where = (load.title or f"{load.kind} load").capitalize(), extent_words(load, spans)
        size, end_size = as_input(load.size, symbol, unit), None
        if load.wall:
            size = _weigh(sheet, load, load.wall, number, size, strip)
            sizes = as_input(load.wall.thickness, f"t_{number}", MM), as_input(load.wall.height, f"h_{number}", M)
            sheet.describe(name, (phrase("{} thick, {} high", *sizes), where), note=load.note)
        elif load.end_size is not None:
            size, end_size = (
                as_input(each, f"{symbol}{end}" if each else "", unit)
                for each, end in ((load.size, "a"), (load.end_size, "b"))
            )
            sheet.describe(name, varying_words(load, spans, size, end_size), note=load.note)
        else:
            sheet.describe(name, (size, " on each metre" if force and strip else "", where), note=load.note)
        located = _located(sheet, load, bays, f"{letter}{number}")
        if end_size is not None and located.start > located.end:
            size, end_size = end_size, size
        if load.shape in ("partial", "varying"):
            located = replace(located, start=min(located.start, located.end), end=max(located.start, located.end))
        listed.append(Listed(located, size, end_size))
    return listed


def _weigh(sheet: Sheet, load: Load, wall: Wall, number: int, size: Value, strip: Value | None) -> Value:
    stated = wall.stated_unit_weight
    symbol = f"gamma_{number}" if stated else "gamma_m"
    gamma = sheet.given(
        "Weight of wall" if stated else "Weight of masonry", symbol, wall.unit_weight, KN_M3, origin(stated)
    )
    weight = wall_weight.of(gamma, as_input(wall.thickness, f"t_{number}", MM), as_input(wall.height, f"h_{number}", M))
    term = product.of(weight, strip) if strip else weight
    sheet.not_checked.append("The wall itself, and wind or any other sideways load on it.")
    return sheet.derive(wall_weight.clause, wall_weight.title, size.symbol, term, size.unit, System.KN_M)


def extent_words(load: Load, spans: Spans) -> Text:
    """Where a load lies, as it was read."""
    start, end = (
        _spot_words(*spot, load, spans) for spot in ((load.start, load.start_from), (load.end, load.end_from))
    )
    if load.shape == "partial" and load.start_from == load.end_from and load.start >= 0 and load.end > 0:
        start = amount(load.start, M)
    words: dict[str, Text] = {
        "uniform": "",
        "point": phrase(" at {}", start),
        "partial": phrase(" from {} to {}", start, end),
        "varying": phrase(" from {} to {}", start, end) if load.positioned else "",
        "total": " in all",
        "triangular": " peak, triangular",
        "trapezoidal": phrase(" peak, with ramps of {}", amount(load.end, M)),
    }
    return words[load.shape], _on(load, spans)


def _on(load: Load, spans: Spans) -> str:
    implicit = load.start_from and spans.support == "cantilever"
    return f" on {load.place}" if load.place and not implicit else ""


def varying_words(load: Load, spans: Spans, first: Value, last: Value) -> Text:
    if load.positioned:
        ends = [_spot_words(*spot, load, spans) for spot in ((load.start, load.start_from), (load.end, load.end_from))]
    else:
        ends = [_end_words(right, load.place, replace(spans, clear=False)) for right in (False, True)]
    return phrase("{} at {}, varying to {} at {}", first, ends[0], last, ends[1]), _on(load, spans)


def _spot_words(distance: float, datum: Datum | None, load: Load, spans: Spans) -> Text:
    length = amount(abs(distance), M)
    if datum and datum.landmark == "centre":
        return phrase("{} {} of the centre", length, "left" if distance < 0 else "right") if distance else "the centre"
    if datum is None and distance < 0:
        return phrase("{} left of the support's centre", length)
    if datum is None and not spans.clear and (load.place or Place.span(1)).is_span:
        return length
    end = _end_words(bool(datum and datum.side == "right"), load.place, spans)
    return phrase("{} from {}", length, end) if distance else end


def _end_words(right: bool, place: Place, spans: Spans) -> str:
    side, free = "right" if right else "left", spans.free_end(place)
    if side == free:
        return "the tip"
    held = "face" if spans.clear and (place or Place.span(1)).is_span else "support"
    return f"the {held}" if free else f"the {side} {held}"


def _located(sheet: Sheet, load: Load, bays: list[Bay], mark: str) -> Load:
    if not load.positioned:
        return replace(load, end=reach_of(load, bays)[0].length) if load.shape == "varying" else load
    own, reach, left = reach_of(load, bays)
    right = left + sum(bay.length for bay in reach)

    def locate(what: str, symbol: str, distance: float, datum: Datum | None) -> float:
        at = _from_left_end(distance, datum, own)
        # A position may have been counted along the effective span, though the span was given clear.
        if at < left - AT_THE_END or (at if datum else distance) > right + AT_THE_END:
            runs = f"from {left / 1e3:.4g} m to {(right - own.inset) / 1e3:.4g} m"
            extent = f"is {(own.clear or own.length) / 1e3:.4g} m long" if datum else f"runs {runs}"
            raise refusal_of(load, f"this load lies off {own.place if datum else 'the beam'}, which {extent}")
        if at > right + AT_THE_END:
            sheet.warnings.append(
                f"With a clear span, positions count from the face, so {distance / 1e3:.4g} m is past the end. "
                "The load is taken at the end."
            )
            at = total([bay.length for bay in reach[reach.index(own) :]])
            at = least(_from_left_end(distance, datum, own), at)
        if (own.inset and distance >= 0) or (datum and datum.side != "left" and distance):
            title = f"{what}, from the left end of the effective {'length' if own.free_end else 'span'}"
            return sheet.derive("Statics", title, symbol, at, M, System.KN_M)
        return at

    if load.shape == "point":
        return replace(load, start=locate("Position of the load", f"a_{mark}", load.start, load.start_from))
    start = locate("One end of the load", f"a_{mark}", load.start, load.start_from)
    return replace(load, start=start, end=locate("Its other end", f"b_{mark}", load.end, load.end_from))


def _from_left_end(distance: float, datum: Datum | None, bay: Bay) -> float:
    if datum is None and distance < 0:
        return distance  # On an overhang, which is measured from its support's centre.
    written, length = bay.clear or bay.length, amount(abs(distance), M)
    inset = [bay.inset] if bay.inset else []
    if datum is None or datum.side == "left":
        return total([*inset, length] if distance or not inset else inset)
    if datum.landmark == "centre":
        centre = total([*inset, quotient.of(written, 2)])
        return difference.of(centre, length) if distance < 0 else total([centre, length] if distance else [centre])
    right = bay.length if bay.free_end else total([*inset, written])
    return difference.of(right, length) if distance else right
