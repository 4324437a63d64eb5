"""The cover to a column's bars, and the limits on them (26.4, 26.5.3.1)."""

from functools import reduce

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, greatest, product, quotient, total
from rcdoc.calc.units import MM, MM2, PERCENT
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete.cover import Cover, check_cover, least_cover, list_cover
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.posts.cage import Cage, Plan, area_of_bars, check_gaps, inset, largest_bar, list_size, refuse_misfit
from rcdoc.concrete.posts.model import NOTIONAL_COUNT, Layout
from rcdoc.concrete.posts.stem import tie_size
from rcdoc.members.column.model import Column


def set_out_cage(sheet: Sheet, column: Column, materials: Materials, plan: Plan) -> Cage:
    basis, layout, bars = column.basis, plan.layout, plan.layout.bars
    b, D, A_g = list_size(sheet, materials, plan, (column.width, column.depth))
    A_s = area_of_bars(sheet, bars, "Bars", "A_sc", basis.steel.prefix, basis.note("bars"), bool(column.bars))
    # With only an area and an effective cover, the cover can be held only to what the thinnest bar would leave.
    size = code.SMALLEST_BAR if column.effective_cover and not bars.real else largest_bar(bars)
    size = max(size, layout.spacers.diameter if layout.spacers else 0)
    phi, phi_t = Value(size, "phi", MM), Value(tie_size(column.ties, size), "phi_t", MM)
    sheet.note(
        "", phrase("The largest bar is {}{}, and the ties are {}.", "" if bars.real else "taken as ", phi, phi_t)
    )
    if not bars.real:
        sheet.assumptions.append(f"The area is taken as {NOTIONAL_COUNT} equal bars.")
    c_min = least_cover(sheet, materials, phi, "column")
    if column.effective_cover:
        d_prime = sheet.given(
            "Effective cover", "d_prime", column.effective_cover, MM, note=basis.note("effective cover")
        )
        left = reduce(difference.of, [d_prime, quotient.of(phi, 2), phi_t])
        if basis.cover:
            stated = list_cover(sheet, materials, c_min, "column")
            check_cover(sheet, Cover(stated, c_min))
        c = sheet.derive("26.4.1", "Cover left to the ties", "c_t", left, MM)
        remedy = "Increase the effective cover, or use thinner bars."
        sheet.check("cover-left", "26.4.1", "Cover to the ties", stated if basis.cover else c_min, c, remedy)
    else:
        c = list_cover(sheet, materials, max(c_min, code.COVER), "column")
        check_cover(sheet, Cover(c, c_min))
        d_prime = inset(sheet, c, phi_t, phi)
    cage = Cage(b, D, layout, A_g, A_s, phi, phi_t, c, d_prime)
    refuse_misfit(cage)
    small = cage.narrowest <= 200 and phi <= code.SMALLEST_BAR
    wanted = greatest(amount(code.SMALL_COLUMN_COVER if small else code.COVER, MM), phi)
    needed = sheet.derive("26.4.2.1", "Least cover to a column's bars", "c_l_min", wanted, MM)
    over_bars = sheet.derive("26.4.2.1", "Cover to the bars", "c_l", total([c, phi_t]), MM)
    sheet.check("bar-cover", "26.4.2.1", "Cover to the bars", needed, over_bars, "Increase the cover.")
    return cage


def check_least_steel(sheet: Sheet, A_s: Value, area: Value, share: float, remedy: str = "Add steel.") -> None:
    clause = "26.5.3.1 (h)" if share == code.LEAST_IN_PEDESTAL else "26.5.3.1 (a)"
    A_min = sheet.derive(clause, "Minimum steel", "A_min", product.of(share, area), MM2)
    sheet.check("minimum-steel", clause, "Minimum steel", A_min, A_s, remedy)


def check_bars(sheet: Sheet, materials: Materials, cage: Cage) -> list[Value]:
    layout, bars, steel = cage.layout, cage.layout.bars, cage.A_s
    if spacers := layout.spacers:
        added = total([steel, bar_area.of(2 * spacers.count, amount(spacers.diameter, MM))])
        steel = sheet.derive("", "With the side bars, which are not counted for strength", "A_all", added, MM2)
    p = sheet.derive("26.5.3.1", "Percentage of steel", "p", quotient.of(product.of(100, steel), cage.A_g), PERCENT)
    most = amount(100 * code.MOST_STEEL, PERCENT)
    if (
        sheet.check("maximum-steel", "26.5.3.1 (a)", "Maximum steel", p, most, "Enlarge the column.")
        and p > 100 * code.MOST_LAPPED_STEEL
    ):
        sheet.warnings.append("With more than 4% of steel, laps are hard to concrete (note to 26.5.3.1 a).")
    if not bars.real:
        sheet.not_checked.append(
            "The number, size and spacing of the bars, and the ties (26.5.3): only an area is given."
        )
        return []
    fewest = amount(4 if layout.faces else 6)
    sheet.check("bar-count", "26.5.3.1 (c)", "Number of bars", fewest, amount(layout.count), "Use more bars.")
    thinnest = amount(thinnest_bar(layout), MM)
    sheet.check(
        "smallest-bar", "26.5.3.1 (d)", "Size of bar", amount(code.SMALLEST_BAR, MM), thinnest, "Use thicker bars."
    )
    spacings, widest = check_gaps(sheet, materials, cage), amount(code.WIDEST_SPACING, MM)
    remedy = "Add bars to the face, or with two faces add 'side bars'." if layout.faces else "Use more bars."
    sheet.check("greatest-spacing", "26.5.3.1 (g)", "Greatest spacing", max(spacings, key=float), widest, remedy)
    return spacings


def thinnest_bar(layout: Layout) -> int:
    return min(layout.bars.smallest, layout.spacers.diameter if layout.spacers else layout.bars.smallest)
