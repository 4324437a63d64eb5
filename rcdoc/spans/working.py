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
from rcdoc.spans.analysis import Bay, end_shear, load_terms, support_moments, three_moments
from rcdoc.spans.coefficients import by_coefficients
from rcdoc.spans.envelope import Envelope, Inflection, Pattern, analyse
from rcdoc.spans.figures import draw_actions
from rcdoc.spans.loading import Loaded, only_uniform

KNM2 = Unit("kNm²", 1, 2, 1e9)
_AT_THE_END = 1e-3
"""In mm."""


def _step(sheet: Sheet, title: Text, symbol: str, term: float, unit: Unit, clause: str = "Statics") -> Value:
    return sheet.derive(clause, title, symbol, term, unit, System.KN_M)


def _show_elastic(sheet: Sheet, spans: Spans, envelope: Envelope) -> None:
    bays = envelope.bays
    if len(bays) == 1 and (w := only_uniform(bays[0])) and spans.support in ("simple", "cantilever"):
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
    if held := spans.held_supports:
        _show_hogging(sheet, spans, envelope, max(held, key=lambda place: round(envelope.moments[place], 3)))
    if inner := [index for index, bay in enumerate(bays) if not bay.free_end]:
        _show_sagging(sheet, envelope, max(inner, key=lambda index: round(envelope.moments[bays[index].place], 3)))
    _show_shear(sheet, envelope)


def work_statics(sheet: Sheet, basis: Basis, spans: Spans, loads: tuple[Load, ...], loaded: list[Loaded]) -> Envelope:
    sheet.part("Moments and shears")
    if spans.redistribution:
        sheet.given("Redistribution", "delta", spans.redistribution, PERCENT, note=basis.note("redistribution"))
    envelope = analyse(spans, loaded)
    sheet.working.append(
        Figure(partial(draw_actions, envelope, spans, "Service" if basis.method == "wsm" else "Factored"))
    )
    if spans.coefficients:
        return by_coefficients(sheet, spans, loaded, envelope, loads)
    _show_elastic(sheet, spans, envelope)
    return envelope


def _tabulate_patterns(sheet: Sheet, spans: Spans, envelope: Envelope) -> None:
    def cell(pattern: Pattern, support: Place) -> Text:
        elastic, eased = (
            support_moments(bays)[support.number - 1] / KNM.scale for bays in (pattern.elastic, pattern.bays)
        )
        return amount(elastic) if eased == elastic else (amount(elastic), " → ", amount(eased))

    title = "Moments at the supports in kNm, hogging negative, for a uniform section on rigid supports."
    if spans.redistribution:
        title += " An arrow shows a moment cut by redistribution; the spans take up the difference."
        title += " No cut exceeds 30%, and the top bars cover the elastic hogging too."
    for start in range(0, len(spans.held_supports), 6):
        supports = spans.held_supports[start : start + 6]
        rows = [[pattern.name.capitalize(), *(cell(pattern, at) for at in supports)] for pattern in envelope.patterns]
        sheet.tabulate("22.4.1", title, table(["Pattern", *(support.title for support in supports)], rows))


def _named(sheet: Sheet, what: str, pattern: Pattern) -> None:
    sheet.note("22.4.1" if pattern.name != "all loads" else "", f"The greatest {what}, under {pattern.name}.")


def _show_hogging(sheet: Sheet, spans: Spans, envelope: Envelope, support: Place) -> None:
    pattern, number = envelope.hogging_pattern(support), support.number
    _named(sheet, f"hogging moment is at {support}", pattern)
    if not spans.can_redistribute(support):
        bay = pattern.bays[0 if number == 1 else -1]
        _step(sheet, "Moment of the loads beyond the support", "M_hog", bay.root_moment(), KNM)
        return
    inner, moments = [bay for bay in pattern.elastic if not bay.free_end], support_moments(pattern.elastic)
    before, after = (inner[index] if 0 <= index < len(inner) else None for index in (number - 2, number - 1))
    beside = [
        Value(moments[n - 1], f"M_{n}", KNM) if 1 <= n <= len(moments) else 0 for n in (number - 1, number, number + 1)
    ]
    listed = joined(", ", [value for value in beside if isinstance(value, Value)])
    sheet.note("Statics", phrase("The three-moment equations give {}. At this support their two sides are:", listed))
    _step(sheet, "From the loads", "Z_w", load_terms(before, after), KNM2)
    lengths = (bay.length if bay else 0 for bay in (before, after))
    _step(sheet, "From the moments", "Z_M", three_moments.of(*beside, *lengths), KNM2)
    hogging: float = negative.of(beside[1])
    if spans.redistribution:
        hogging = code.redistributed.of(hogging, Value(spans.redistribution, "delta", PERCENT))
    _step(sheet, "Design hogging moment", "M_hog", hogging, KNM, "37.1.1, B-1.2" if spans.redistribution else "Statics")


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


def _show_sagging(sheet: Sheet, envelope: Envelope, index: int) -> None:
    pattern = envelope.sagging_pattern(index)
    _named(sheet, f"sagging moment is in {pattern.bays[index].place}", pattern)
    show_peak(sheet, pattern.bays[index], "M_sag")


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


def _show_shear(sheet: Sheet, envelope: Envelope) -> None:
    ends = [
        (round(bay.shear_at_end(right), 3), right, bay, pattern)
        for pattern in envelope.patterns
        for bay in (*pattern.bays, *pattern.elastic)
        for right in (False, True)
    ]
    _, right, bay, pattern = max(ends, key=lambda end: end[0])
    _named(sheet, f"shear is at the {'right' if right else 'left'} end of {bay.place}", pattern)
    shear = bay.force(bay.length)
    if not bay.free_end:
        # A lone simple span has had its reaction worked just above.
        worked = len(envelope.patterns) == len(envelope.bays) == 1 and not (bay.left or bay.right)
        V, _ = show_left_shear(Sheet() if worked else sheet, bay)
        shear = difference.of(shear, V) if right else V
    _step(sheet, "Greatest shear", "V_max", shear, KN)


def show_top_length(sheet: Sheet, place: Place, point: Inflection, d: Value, phi: Value) -> None:
    span = point.bay.length
    sheet.part("Length of the top bars")
    sheet.note("26.2.3.4", f"The hogging in {point.bay.place} reaches farthest from {place} under {point.pattern}.")
    _, x = show_inflection(sheet, point)
    l_h = sheet.derive("Statics", "Length that hogs", "l_h", difference.of(span, x) if point.right else x, MM)
    restate(sheet, str(place), d, phi)
    sheet.step(past_inflection, l_h, d, phi, span)
