"""Steel on the side faces of deep or twisted beams (26.5.1.3, 26.5.1.7)."""

import math

from rcdoc.calc import Comparison, Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.units import MM, MM2
from rcdoc.codes.is456 import detailing as code
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete.materials import Materials, bar_sizes
from rcdoc.concrete.sections.placing import Placed
from rcdoc.model import Bars, bars_of, count_of
from rcdoc.model.basis import SMALLEST_MAIN_BAR


def work_side_bars(
    sheet: Sheet, materials: Materials, placed: Placed, given: Bars | None, twisted: bool, may_choose: bool
) -> Bars | None:
    """The bars on each side face, given or chosen, if any."""
    profile, flange = placed.profile, placed.shape.flange
    web: float = difference.of(profile.D, flange.D_f) if flange else profile.D
    if twisted and max(profile.b, profile.D) > code.SIDE_BARS_IN_TORSION_ABOVE:
        size = max(profile.b, profile.D, key=float)
        clause, reason = "26.5.1.7 (b)", Comparison(size, amount(code.SIDE_BARS_IN_TORSION_ABOVE, MM))
    elif web > code.SIDE_BARS_ABOVE:
        clause, reason = "26.5.1.3", Comparison(amount(web, MM), amount(code.SIDE_BARS_ABOVE, MM))
    else:
        if given:
            sheet.note("26.5.1.3", "The side bars are not required, and are not counted.")
        return given
    sheet.part("Side faces")
    sheet.note(
        clause, phrase("{}: {}, so side bars are required.", "In torsion" if "7" in clause else "Depth of web", reason)
    )
    needed = sheet.step(code.side_face_steel, profile.b, web)
    widest = sheet.step(code.side_bar_limit, profile.b)
    sheet.report(As_side_mm2=needed)
    if given is None and not may_choose:
        missing = phrase(
            "Side-face steel ({}): {} is required, and no side bars are given.", clause, amount(needed, MM2)
        )
        sheet.warnings.append(missing)
        sheet.not_checked.append(missing)
        return None
    height = difference.of(profile.d, profile.compression.depth if profile.compression else placed.surround.thickness)
    bars = given or _choose(materials, needed, height, widest)
    label = bars.notation(materials.basis.steel.prefix)
    sheet.note("", "Side bars on each face, evenly spaced between the top and bottom bars", label)
    one_face = total(bar_area.of(group.count, group.diameter) for group in bars.groups)
    area = sheet.derive("", "Their area, both faces", "A_side", product.of(2, one_face), MM2)
    spacing = sheet.step(code.side_bar_spacing, height, count_of(bars.groups))
    sheet.check("side-steel", clause, "Side-face steel", needed, area, "Use larger side bars.")
    sheet.check("side-spacing", clause, "Spacing of side bars", spacing, widest, "Use more side bars.")
    return bars


def _choose(materials: Materials, needed: Value, height: float, widest: float) -> Bars:
    sizes = bar_sizes(materials.basis, SMALLEST_MAIN_BAR)
    count = max(1, math.ceil(height / widest - 1e-9) - 1)
    size = next((size for size in sizes if 2 * bar_area(count, size) >= needed), sizes[-1])
    return bars_of(max(count, math.ceil(needed / bar_area(2, size))), size)
