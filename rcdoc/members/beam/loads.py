"""A beam's loads as the sheet lists them, with its own weight."""

from rcdoc.calc import Sheet, amount
from rcdoc.calc.formula import product, total
from rcdoc.calc.units import KN_M, KN_M3, MM
from rcdoc.codes.is456 import spans as code
from rcdoc.codes.is456.wsm_flexure import outstand_area
from rcdoc.concrete.sections.placing import Shape
from rcdoc.members.beam.model import Beam
from rcdoc.model import Load
from rcdoc.spans.analysis import Bay
from rcdoc.spans.listing import list_given
from rcdoc.spans.loading import Listed
from rcdoc.spans.self_weight import adds_self_weight


def list_loads(sheet: Sheet, beam: Beam, shape: Shape, bays: list[Bay], safe_load: float | None) -> list[Listed]:
    listed = list_given(sheet, beam.loads, beam.spans, bays)
    assert shape.D is not None
    if adds_self_weight(sheet, beam.basis, beam.spans, beam.loads, beam.self_weight, shape.b * shape.D):
        gamma_c = sheet.given("Weight of concrete", "gamma_c", code.CONCRETE_WEIGHT, KN_M3, "assumed")
        areas = [product.of(shape.b, shape.D)]
        if beam.actual_flange_width and beam.outline.flange_thickness:
            sizes = amount(beam.actual_flange_width, MM), shape.b, amount(beam.outline.flange_thickness, MM)
            areas.append(outstand_area.of(*sizes))
        elif beam.outline.flange_thickness:
            sheet.assumptions.append(
                "The self weight is the web's, to its full depth. The flange's is among the loads given."
            )
        weight = sheet.step(code.self_weight, gamma_c, total(areas))
        listed.insert(0, Listed(Load("uniform", weight), weight))
    if safe_load is not None:
        size = sheet.state("", "Safe superimposed service load, found by trial and proved below", "q", safe_load, KN_M)
        listed.append(Listed(Load("uniform", size, kind="live"), size))
    return listed
