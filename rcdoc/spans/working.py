"""Showing a member's statics, with enough to check them by hand."""

from dataclasses import replace
from functools import partial

from rcdoc.calc import Figure, Sheet, Text, Value, amount, joined, phrase, table
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.operations import negative
from rcdoc.calc.units import KN, KNM, MM, PERCENT, M, System, Unit
from rcdoc.codes.is456 import spans as code
from rcdoc.codes.is456.anchorage import past_inflection
from rcdoc.concrete.governing import restate
from rcdoc.model import Basis, Load, Place, Spans
from rcdoc.spans.analysis import Bay, end_shear, hogging_at_fixed_end, hogging_between, load_terms, support_moments
from rcdoc.spans.coefficients import by_coefficients
from rcdoc.spans.envelope import Envelope, Inflection, Pattern, analyse
from rcdoc.spans.figures import draw_actions
from rcdoc.spans.loading import Listed, Loaded, only_uniform
from rcdoc.spans.reactions import show_reactions

KNM2 = Unit("kNm²", 1, 2, 1e9)
_COLUMNS = 7
_AT_THE_END = 1e-3
"""In mm."""


def _step(sheet: Sheet, title: Text, symbol: str, term: float, unit: Unit, clause: str = "Statics") -> Value:
    return sheet.derive(clause, title, symbol, term, unit, System.KN_M)


def _textbook_load(spans: Spans, envelope: Envelope) -> float | None:
    """The load of one simple span or cantilever, if it is all uniform. Its diagrams are known by heart."""
    plain = len(envelope.bays) == 1 and spans.support in ("simple", "cantilever")
    return only_uniform(envelope.bays[0]) if plain else None


def _show_elastic(sheet: Sheet, spans: Spans, envelope: Envelope) -> None:
    bays = envelope.bays
    if w := _textbook_load(spans, envelope):
        span, simple = bays[0].length, spans.support == "simple"
        if simple:
            _step(sheet, "Moment at midspan", "M_sag", code.uniform_moment.of(w, span), KNM)
        else:
            _step(sheet, "Moment at the support", "M_hog", bays[0].load_moment(span), KNM)
        shear = bays[0].force(span)
        _step(sheet, "Shear at a support", "V_max", quotient.of(shear, 2) if simple else shear, KN)
        return
    if spans.continuous or len(bays) > 1:
        _tabulate_patterns(sheet, spans, envelope)
    place = max(envelope.moments, key=lambda place: round(envelope.moments[place], 3))
    if place.is_support:
        _prove_hogging(sheet, spans, envelope, place)
    else:
        _prove_sagging(sheet, envelope, spans.bays.index(place))
    _state_shear(sheet, envelope)


def work_statics(
    sheet: Sheet, basis: Basis, spans: Spans, loads: tuple[Load, ...], listed: list[Listed], loaded: list[Loaded]
) -> Envelope:
    sheet.part("Moments and shears")
    if spans.redistribution:
        sheet.given("Redistribution", "delta", spans.redistribution, PERCENT, note=basis.note("redistribution"))
    elastic, factored = analyse(spans, loaded), basis.method != "wsm"
    draw = partial(draw_actions, elastic, spans, "Factored" if factored else "Service")
    sheet.working.append(Figure(draw, "full" if _textbook_load(spans, elastic) else "standard"))
    if spans.coefficients:
        envelope = by_coefficients(sheet, spans, loaded, elastic, loads)
    else:
        envelope = elastic
        _show_elastic(sheet, spans, envelope)
    show_reactions(sheet, spans, elastic, listed, factored)
    return envelope


def _tabulate_patterns(sheet: Sheet, spans: Spans, envelope: Envelope) -> None:
    def moment(bays: list[Bay], place: Place) -> float:
        if place.is_support:
            return round(support_moments(bays)[place.number - 1], 3) / KNM.scale
        bay = bays[spans.bays.index(place)]
        return round(bay.moment(bay.peak), 3) / KNM.scale

    def cell(pattern: Pattern, place: Place) -> Text:
        elastic, eased = moment(pattern.elastic, place), moment(pattern.bays, place)
        return amount(eased) if eased == elastic or place.is_span else (amount(elastic), " → ", amount(eased))

    title = "Moments in kNm, hogging negative, for a uniform section on rigid supports. A span's is its highest."
    if spans.redistribution:
        title += " An arrow shows a moment cut by redistribution; the spans take up the difference."
        title += " No cut exceeds 30%, and the top bars cover the elastic hogging too."
    along = sorted(envelope.moments, key=lambda place: (place.number, place.is_span))
    for start in range(0, len(along), _COLUMNS):
        places = along[start : start + _COLUMNS]
        rows = [[pattern.name.capitalize(), *(cell(pattern, at) for at in places)] for pattern in envelope.patterns]
        sheet.tabulate(
            "22.4.1", "Continued" if start else title, table(["Pattern", *(at.title for at in places)], rows)
        )


def _named(sheet: Sheet, what: Text, pattern: Pattern, more: Text = "", output: Text = "") -> None:
    clause = "22.4.1" if pattern.name != "all loads" else ""
    sheet.note(clause, ("The greatest ", what, f", under {pattern.name}.", more), output)


def _prove_hogging(sheet: Sheet, spans: Spans, envelope: Envelope, support: Place) -> None:
    pattern, number, what = envelope.hogging_pattern(support), support.number, f"moment hogs at {support}"
    if not spans.can_redistribute(support):
        _named(sheet, what, pattern)
        bay = pattern.bays[0 if number == 1 else -1]
        _step(sheet, "Moment of the loads beyond the support", "M_hog", bay.root_moment(), KNM)
        return
    inner, moments = [bay for bay in pattern.elastic if not bay.free_end], support_moments(pattern.elastic)
    before, after = (inner[index] if 0 <= index < len(inner) else None for index in (number - 2, number - 1))
    beside = [Value(moments[n - 1], f"M_{n}", KNM) for n in (number - 1, number + 1) if 1 <= n <= len(moments)]
    _named(sheet, what, pattern, phrase(" Next to it, {}.", joined(" and ", list(beside))))
    Z = _step(sheet, "Load term of the three-moment equation", "Z_w", load_terms(before, after), KNM2)
    lengths = [bay.length for bay in (before, after) if bay]
    hogging: float = (hogging_between if before and after else hogging_at_fixed_end).of(Z, *beside, *lengths)
    if spans.redistribution:
        hogging = code.redistributed.of(hogging, Value(spans.redistribution, "delta", PERCENT))
    _step(sheet, "Design hogging moment", "M_hog", hogging, KNM, "37.1.1, B-1.2" if spans.redistribution else "Statics")


def _prove_sagging(sheet: Sheet, envelope: Envelope, index: int) -> None:
    pattern = envelope.sagging_pattern(index)
    bay = pattern.bays[index]
    V, x = Value(bay.left_shear, "V_L", KN), Value(bay.peak, "x_0", M)
    end: list[Text] = [V]
    if bay.left:
        end.append(left := Value(bay.left, "M_left", KNM))
        bay = replace(bay, left=left)
    words = phrase(" At its left end {}; the shear changes sign {} from there.", joined(" and ", end), x)
    _named(sheet, f"moment sags in {bay.place}", pattern, words)
    _step(sheet, "Moment there", "M_sag", difference.of(_moment_of_end(bay, V, x), bay.load_moment(x)), KNM)


def show_end_moments(sheet: Sheet, bay: Bay, whose: str = "Its") -> Bay:
    """The bay with symbols for its end moments, if it has any."""
    if not (bay.left or bay.right):
        return bay
    left, right = Value(bay.left, "M_left", KNM), Value(bay.right, "M_right", KNM)
    sheet.note("", (whose, phrase(" end moments are {} and {}.", left, right)))
    return replace(bay, left=left, right=right)


def show_left_shear(sheet: Sheet, bay: Bay) -> tuple[Value, Bay]:
    """The shear at a span's left end, and the span with symbols for its end moments."""
    bay, loads = show_end_moments(sheet, bay), bay.load_moment(bay.length)
    if not (bay.left or bay.right):
        title, shear = "Left reaction, by moments about the right end", quotient.of(loads, bay.length)
    else:
        title, shear = "Shear at its left end", end_shear.of(loads, bay.left, bay.right, bay.length)
    return _step(sheet, title, "V_L", shear, KN), bay


def _moment_of_end(bay: Bay, V: Value, x: Value) -> float:
    return total([bay.left, product.of(V, x)]) if bay.left else product.of(V, x)


def show_peak(sheet: Sheet, bay: Bay, symbol: str) -> Value:
    V, bay = show_left_shear(sheet, bay)
    x = sheet.state("Statics", "Where the shear changes sign, from the left end", "x_0", bay.peak, M)
    return _step(sheet, "Moment there", symbol, difference.of(_moment_of_end(bay, V, x), bay.load_moment(x)), KNM)


def show_inflection(sheet: Sheet, point: Inflection) -> tuple[Value, Value]:
    """The shear at the span's left end, and how far from there the point lies, with the balance that proves it."""
    V, bay = show_left_shear(sheet, point.bay)
    if point.reach < _AT_THE_END:
        words = "It does not hog at this end, which is taken for the point"
        return V, sheet.state("Statics", words, "x_i", bay.length if point.right else 0, M)
    x = sheet.state("Statics", "Point of inflection, from the left end, found by trial", "x_i", point.at, M)
    if loads := bay.load_moment(x):
        _step(sheet, "Moment there of the loads to its left", "M_w", loads, KNM)
        _step(sheet, "The left end's actions balance it", "M_V", _moment_of_end(bay, V, x), KNM)
    else:
        _step(sheet, "With no load before it, it is where", "x_i", quotient.of(negative.of(bay.left), V), M)
    return V, x


def show_inflection_shear(sheet: Sheet, point: Inflection) -> Value:
    side = "right" if point.right else "left"
    sheet.note("26.2.3.3", f"The greatest shear at a point of inflection is on the {side}, under {point.pattern}.")
    V, x = show_inflection(sheet, point)
    loads = point.bay.force(x) if x else 0
    shear = difference.of(loads, V) if point.right else difference.of(V, loads) if loads else V
    return _step(sheet, "Shear there", "V_i", shear, KN)


def _state_shear(sheet: Sheet, envelope: Envelope) -> None:
    ends = [
        (round(bay.shear_at_end(right), 3), right, bay, pattern)
        for pattern in envelope.patterns
        for bay in (*pattern.bays, *pattern.elastic)
        for right in (False, True)
    ]
    _, right, bay, pattern = max(ends, key=lambda end: end[0])
    where = f"shear is at the {'right' if right else 'left'} end of {bay.place}"
    where += "" if bay in pattern.bays else ", before redistribution"
    _named(sheet, where, pattern, output=Value(bay.shear_at_end(right), "V_max", KN))


def show_top_length(sheet: Sheet, place: Place, point: Inflection, d: Value, phi: Value) -> None:
    span = point.bay.length
    sheet.part("Length of the top bars")
    sheet.note("26.2.3.4", f"The hogging in {point.bay.place} reaches farthest from {place} under {point.pattern}.")
    _, x = show_inflection(sheet, point)
    l_h = sheet.derive("Statics", "Length that hogs", "l_h", difference.of(span, x) if point.right else x, MM)
    restate(sheet, str(place), d, phi)
    sheet.step(past_inflection, l_h, d, phi, span)
