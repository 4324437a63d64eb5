"""The gross section, and the moment that cracks it."""

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, product
from rcdoc.codes.is456 import uncracked as code
from rcdoc.codes.is456.materials import flexural_strength
from rcdoc.concrete.sections.placing import Placed


def gross_section(sheet: Sheet, f_ck: Value, placed: Placed) -> tuple[Value, Value]:
    """The gross second moment of area, and the cracking moment."""
    b, D, flange = placed.profile.b, placed.profile.D, placed.shape.flange
    f_cr = sheet.step(flexural_strength, f_ck)
    if flange:
        y_g = sheet.step(code.flanged_centroid, b, D, flange.b_f, flange.D_f)
        I_gr = sheet.step(code.flanged_inertia, b, D, flange.b_f, flange.D_f, y_g)
        y_t: float = y_g if placed.hogging else difference.of(D, y_g)
    else:
        I_gr, y_t = sheet.step(code.rectangle_inertia, b, D), product.of(0.5, D)
    return I_gr, sheet.step(code.cracking_moment, f_cr, I_gr, y_t)
