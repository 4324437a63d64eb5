"""Span/depth and anchorage at a simple support, which beams and slabs share."""

from functools import reduce

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, greatest, least, product, quotient, total
from rcdoc.calc.units import MM, NONE
from rcdoc.codes.is456 import serviceability
from rcdoc.codes.is456.anchorage import length_at_stress
from rcdoc.codes.is456.detailing import steel_percentage
from rcdoc.concrete.anchorage import fits_in_full
from rcdoc.concrete.bending.flexure import Flexure
from rcdoc.concrete.materials import Materials

_ONE_END_CONTINUOUS = 23


def span_depth(
    sheet: Sheet, materials: Materials, flexure: Flexure, span: Value, basic: float, kind: str
) -> tuple[Value, Value]:
    """The ratio, and the most that 23.2.1 allows."""
    profile, need = flexure.profile, flexure.need
    b = profile.flange.b_f if profile.flange else profile.b
    factors = [basic]
    if basic == _ONE_END_CONTINUOUS:
        factors = [quotient.of(total([20, 26]), 2)]
        sheet.assumptions.append(
            "With one end continuous and one not, the basic span/depth is the mean of the 20 and 26 of 23.2.1, as is usual."
        )
    if span > serviceability.LONG_SPAN:
        factors.append(quotient.of(serviceability.LONG_SPAN, span))
    p_t = sheet.step(steel_percentage, profile.A_st, b, profile.d, clause="23.2.1")
    f_s = sheet.step(serviceability.service_stress, materials.f_y, need.A_st if need else profile.A_st, profile.A_st)
    factors.append(sheet.step(serviceability.tension_factor, f_s, p_t))
    if face := profile.compression:
        p_c = sheet.step(
            steel_percentage, face.area, b, profile.d, symbol="p_c", title="Of compression steel", clause="23.2.1"
        )
        factors.append(sheet.step(serviceability.compression_factor, p_c))
    if profile.flange:
        factors.append(sheet.step(serviceability.flange_factor, profile.b, b))
    allowed = sheet.derive("23.2.1", f"Span/depth allowed, {kind}", "r_max", reduce(product.of, factors), NONE)
    ratio = sheet.derive("23.2.1", "Span/depth", "r", quotient.of(span, profile.d), NONE)
    sheet.report(span_depth=ratio, span_depth_max=allowed)
    return ratio, allowed


def check_free_end(sheet: Sheet, L_d: Value, room: Value, bend: float, flexure: Flexure, M: Value | None) -> None:
    """A cantilever's top bars. `room` includes the `bend` at their end; with no `M` they are fully stressed."""
    if M and not fits_in_full(sheet, L_d, room):
        L_d = sheet.step(length_at_stress, L_d, M, flexure.resistance.M)
        # An inclined crack carries the root's tension a depth along the bars.
        beyond = greatest(difference.of(room, flexure.profile.d), least(bend, room))
        room = sheet.derive("26.2.3.1", "Of that length, what lies a depth or more from the root", "L_a", beyond, MM)
    remedy = "Use more bars, of a smaller size."
    sheet.check("free-end-anchorage", "26.2.1", "Anchorage towards the free end", L_d, room, remedy)


def end_anchorage(sheet: Sheet, L_d: Value, M_1: Value, V: Value, b_s: Value | None, confined: bool = True) -> Value:
    """The anchorage that the bars need beyond the centre of a simple support `b_s` wide."""
    into = [difference.of(quotient.of(L_d, 3), quotient.of(b_s, 2))] if b_s else []
    if not b_s:
        sheet.not_checked.append(
            "That a simple support has room for a third of the development length (26.2.3.3 a): no width is given."
        )
    developed = quotient.of(M_1, V)
    if confined:
        sheet.assumptions.append(
            "At a simple end the member rests on its support, whose reaction confines the bars (26.2.3.3)."
        )
        developed = product.of(1.3, developed)
    needed = greatest(difference.of(L_d, developed), *into, 0)
    L_0 = sheet.derive("26.2.3.3", "Anchorage needed beyond the support's centre", "L_0", needed, MM)
    sheet.report(L0_mm=L_0)
    return L_0
