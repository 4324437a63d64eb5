"""Limits on a beam's longitudinal steel, and the gaps between its bars."""

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.units import MM, MM2, PERCENT
from rcdoc.codes.is456 import detailing as code
from rcdoc.concrete.bending.profile import Profile
from rcdoc.concrete.materials import Materials, read_between
from rcdoc.concrete.sections.placing import Placed, Stack
from rcdoc.model import count_of


def check_minimum_steel(sheet: Sheet, materials: Materials, profile: Profile, A_st: Value) -> None:
    least = sheet.step(code.minimum_steel, profile.b, profile.d, materials.f_y)
    remedy = phrase("Provide at least {}.", amount(least, MM2))
    sheet.check("minimum-steel", "26.5.1.1 (a)", "Minimum tension steel", least, A_st, remedy)
    sheet.report(Ast_min_mm2=least)


def check_maximum_steel(sheet: Sheet, profile: Profile, A_st: Value) -> None:
    most = sheet.step(code.maximum_steel, profile.b, profile.D)
    remedy = "Enlarge the section, so that it needs less steel."
    sheet.check("maximum-steel", "26.5.1.1 (b)", "Maximum tension steel", A_st, most, remedy)
    if face := profile.compression:
        sheet.check("maximum-compression-steel", "26.5.1.2", "Maximum compression steel", face.area, most, remedy)


def check_detailing(
    sheet: Sheet, materials: Materials, placed: Placed, redistribution: float, crack_calculated: bool
) -> None:
    check_minimum_steel(sheet, materials, placed.profile, placed.profile.A_st)
    check_maximum_steel(sheet, placed.profile, placed.profile.A_st)
    gap = check_least_gap(sheet, materials, placed, placed.tension, "tension")
    if crack_calculated:
        sheet.note("26.3.3", "The crack width is calculated, in place of the greatest gap of Table 15.")
    else:
        check_greatest_gap(sheet, materials, placed, gap, redistribution)
    if placed.compression:
        check_least_gap(sheet, materials, placed, placed.compression, "compression")
    if placed.hogging and placed.shape.flange:
        sheet.not_checked.append("The spread of the tension bars into the flange (26.5.1.8).")


def _gap(placed: Placed, layer: tuple[tuple[Value, Value], ...]) -> float:
    """A lone bar is taken to leave the whole free width as one gap."""
    return code.clear_gap.of(placed.profile.b, placed.surround.thickness, _widths(layer), _gaps(layer))


def _widths(layer: tuple[tuple[Value, Value], ...]) -> float:
    return total(product.of(*group) for group in layer)


def _gaps(layer: tuple[tuple[Value, Value], ...]) -> float:
    count = total(n for n, _ in layer)
    return difference.of(count, 1) if count > 1 else 1


def check_least_gap(sheet: Sheet, materials: Materials, placed: Placed, stack: Stack, face: str) -> Value | None:
    """Check the tightest layer, and give its gap if it is the outer one."""
    if not stack.bars.real:
        sheet.not_checked.append(f"The fit, gaps and cover of the {face} bars (26.3, 26.4): only their area is given.")
        return None
    if any(count_of(inner) > count_of(stack.bars.layers[0]) for inner in stack.bars.layers):
        sheet.warnings.append(f"An inner layer of {face} bars outnumbers the outer, so they cannot line up (26.3.2 c).")

    def largest(layer: tuple[tuple[Value, Value], ...]) -> Value:
        return max((phi for _, phi in layer), key=float)

    layer = min(stack.layers, key=lambda layer: _gap(placed, layer) - code.least_gap(largest(layer), materials.h_agg))
    prime = "" if face == "tension" else "_prime"
    least = sheet.step(code.least_gap, largest(layer), materials.h_agg, symbol=f"s_min{prime}")
    id, remedy = f"least-gap-{face}", "Widen the section, or use fewer bars in a layer."
    if _gap(placed, layer) <= 0:
        width = sheet.step(code.width_needed, placed.surround.thickness, _widths(layer), _gaps(layer), least)
        sheet.check(id, "26.3.2", f"Width for the {face} bars", width, placed.profile.b, remedy)
        return None
    gap = sheet.derive("26.3.2", f"Clear gap, {face} bars", f"s{prime}", _gap(placed, layer), MM)
    sheet.check(id, "26.3.2", f"Least gap between {face} bars", least, gap, remedy)
    return gap if layer is stack.layers[0] else None


def check_greatest_gap(
    sheet: Sheet, materials: Materials, placed: Placed, gap: Value | None = None, redistribution: float = 0.0
) -> None:
    outer = _gap(placed, placed.tension.layers[0])
    if not placed.tension.bars.real or outer <= 0:
        return
    gap = gap or sheet.derive("26.3.3", "Clear gap in the outer layer", "s_o", outer, MM)
    if redistribution:
        # A grade that the table lacks takes the row of the next stronger, or a share of the strongest.
        grade = min((fy for fy in code.REDUCED_GAP if fy >= materials.f_y), default=max(code.REDUCED_GAP))
        gaps = [size * min(grade / materials.f_y, 1) for size in (code.GREATEST_GAP[grade], *code.REDUCED_GAP[grade])]
        cut = Value(redistribution, "delta", PERCENT)
        most = read_between(
            sheet, "Table 15", "Greatest clear gap", "s_max", MM, list(zip((0, 15, 30), gaps, strict=True)), cut
        )
    elif tabulated := code.GREATEST_GAP.get(int(materials.f_y)):
        most = sheet.state("Table 15", phrase("Greatest clear gap for {}", materials.f_y), "s_max", tabulated, MM)
    else:
        title = "Greatest clear gap, on a curve through the rows of Table 15"
        most = sheet.step(code.extended_greatest_gap, materials.f_y, title=title)
    remedy = "Use more bars, of a smaller size."
    sheet.check("greatest-gap", "26.3.3 (a)", "Greatest gap between tension bars", gap, most, remedy)
    if materials.basis.exposure in ("very severe", "extreme"):
        sheet.not_checked.append("The lower steel stress that Table 15 asks for in very aggressive surroundings.")
