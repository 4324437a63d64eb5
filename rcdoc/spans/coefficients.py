"""Moments and shears by the coefficients of Tables 12 and 13."""

from dataclasses import replace

from rcdoc.calc import Sheet, amount, phrase
from rcdoc.calc.formula import quotient, total
from rcdoc.calc.units import KN, KN_M, KNM, MM, System
from rcdoc.codes.is456 import spans as code
from rcdoc.model import Load, Place, Refusal, Spans
from rcdoc.spans.envelope import Envelope
from rcdoc.spans.loading import Loaded, only_uniform


def by_coefficients(
    sheet: Sheet, spans: Spans, loaded: list[Loaded], elastic: Envelope, loads: tuple[Load, ...]
) -> Envelope:
    """The elastic patterns still show how far the top bars must run."""
    lengths, count = [bay.bay.length for bay in loaded], spans.count
    _refuse_other_cases(spans, loaded, loads)

    def parts(index: int) -> tuple[float, float, float]:
        bay = loaded[index]
        return bay.always[0].size if bay.always else 0, bay.imposed or amount(0, KN_M), lengths[index]

    moments: dict[Place, float] = {}
    shears: dict[Place, tuple[float, float]] = {}
    for index, span in enumerate(spans.bays):
        divisors = code.END_SPAN if index in (0, count - 1) else code.INNER_SPAN
        moments[span] = code.coefficient_moment.of(*parts(index), *divisors)
        left, right = (
            code.coefficient_shear.of(*parts(index), *_shear_coefficients(n)) for n in (index, count - 1 - index)
        )
        if index in (0, count - 1):
            outer = code.coefficient_shear.of(*parts(index), *code.OUTER_SHEAR)
            left, right = (left, outer) if index == 0 else (outer, right)
        shears[span] = left, right
    for index in range(1, count):
        divisors = code.FIRST_INNER_SUPPORT if index in (1, count - 1) else code.OTHER_SUPPORT
        sides = [code.coefficient_moment.of(*parts(side), *divisors) for side in (index - 1, index)]
        moments[Place.support(index + 1)] = sides[0] if sides[0] == sides[1] else quotient.of(total(sides), 2)

    shortest, longest = amount(min(lengths), MM), amount(max(lengths), MM)
    sheet.note("22.5.1", phrase("The shortest span, {}, is within 15% of the longest, {}.", shortest, longest))
    for number, (place, moment) in enumerate(moments.items()):
        symbol = f"M_{'sag' if place.is_span else 'hog'}_{place.number}"
        if moment not in list(moments.values())[:number]:
            sheet.derive("Table 12", f"Moment, {place}", symbol, moment, KNM, System.KN_M)
    span, shear = max(((span, end) for span, pair in shears.items() for end in pair), key=lambda pair: pair[1])
    sheet.derive("Table 13", f"Greatest shear, in {span}", "V_max", shear, KN, System.KN_M)
    return replace(elastic, moments=moments, end_shears=shears)


def _refuse_other_cases(spans: Spans, loaded: list[Loaded], loads: tuple[Load, ...]) -> None:
    lengths = [bay.bay.length for bay in loaded]
    plain = spans.support == "simple" and len(loaded) == spans.count and not spans.redistribution
    if any(load.kind == "factored" for load in loads):
        need = "treat dead and live load differently; give them apart, not as a factored load"
    elif spans.count < 3 or min(lengths) < (1 - code.SPANS_WITHIN) * max(lengths) - 1e-6:
        need = "need three or more spans within 15% of the longest (22.5.1); use 'elastic'"
    elif not plain or not all(only_uniform(bay.bay) for bay in loaded):
        need = "need uniform loads, simple ends, and no overhang or redistribution; use 'elastic'"
    else:
        return
    raise Refusal("analysis", f"Tables 12 and 13 {need}")


def _shear_coefficients(spans_outside: int) -> tuple[float, float]:
    """For the end of a span that has this many spans between it and the end of the beam."""
    return code.END_SHEAR if spans_outside == 0 else code.INNER_SHEAR if spans_outside == 1 else code.OTHER_SHEAR
