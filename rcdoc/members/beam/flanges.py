"""The effective width of a beam's flange (23.1.2)."""

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import product
from rcdoc.calc.numbers import at_most
from rcdoc.calc.units import MM
from rcdoc.codes.is456 import spans as code
from rcdoc.concrete.bending.profile import Flange
from rcdoc.concrete.sections.placing import Shape
from rcdoc.members.beam.model import Beam
from rcdoc.model import Place
from rcdoc.spans.analysis import Bay

_ROUNDING = 1.01
"""An engineer's own effective width may be rounded up this much with no warning. It is cut back all the same."""


def finds_flange(beam: Beam) -> bool:
    """Whether 23.1.2 sets the width: there is a flange, and a span of known length that sags."""
    sags = any(place.is_span for place in beam.places)
    return bool(beam.outline.flange_thickness and beam.spans.lengths and sags)


def work_flanges(sheet: Sheet, beam: Beam, shape: Shape, bays: list[Bay]) -> dict[Place, Flange]:
    """For each span. Over a support the flange is in tension, and is left out."""
    spans, b, given = [place for place in beam.places if place.is_span], shape.b, beam.outline.flange_width
    if not finds_flange(beam):
        if shape.flange and spans:
            sheet.not_checked.append("The flange's effective width (23.1.2), which is as given: no span is given.")
        return {place: shape.flange for place in spans if shape.flange}
    form, note = beam.shape or "T", beam.basis.note
    if not beam.shape:
        sheet.assumptions.append(
            "No shape is given, so the flange is held to 23.1.2 as that of a T beam in a floor. An L beam or an isolated one is allowed less."
        )
    thickness = beam.outline.flange_thickness or 0
    D_f = sheet.given(f"Thickness of flange, {form} beam", "D_f", thickness, MM, note=note("flange thickness"))
    extent, flanges = _extent(sheet, beam, b), {}
    for bay in (bay for bay in bays if bay.place in spans):
        l_0 = product.of(0.7, bay.length) if len(beam.places) > 1 else bay.length
        symbol = "b_f" + bay.length.symbol.removeprefix("l")
        if form in ("T", "L"):
            b_f = sheet.step(code.t_flange if form == "T" else code.l_flange, l_0, b, D_f, extent, symbol=symbol)
        else:
            share = l_0 if form == "isolated T" else product.of(0.5, l_0)
            b_f = sheet.step(code.isolated_flange, share, l_0, b, extent, symbol=symbol)
        flanges[bay.place] = Flange(b_f, D_f)
    narrowest = min(flange.b_f for flange in flanges.values())
    if given and not at_most(given, _ROUNDING * narrowest):
        words = "The flange is given as {} wide, but 23.1.2 lets only {} of it count."
        sheet.warnings.append(phrase(words, amount(given, MM), amount(narrowest, MM)))
    return flanges


def _extent(sheet: Sheet, beam: Beam, b: Value) -> float:
    """The width that is there to be counted."""
    if given := beam.outline.flange_width:
        return sheet.given("Width of flange", "b_a", given, MM, note=beam.basis.note("flange width"))
    if beam.actual_flange_width:
        return sheet.given("Actual width of flange", "b_a", beam.actual_flange_width, MM)
    s_b = sheet.given("Spacing of beams", "s_b", beam.beam_spacing or 0, MM)
    return code.edge_width.of(b, s_b) if beam.shape == "L" else s_b
