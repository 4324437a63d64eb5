"""The working of a footing whose sizes and bars are settled."""

from dataclasses import dataclass
from functools import partial

from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.units import MM, MM2, MPA
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import footings as code
from rcdoc.codes.is456 import slabs
from rcdoc.codes.is456.columns import MOST_STEEL, circle_area
from rcdoc.concrete.anchorage import Bond, bond_of, has_bond_stress
from rcdoc.concrete.bending.flexure import bending_method
from rcdoc.concrete.cover import check_cover, nominal_cover
from rcdoc.concrete.load_cases import work_cases
from rcdoc.concrete.materials import Materials, bar_prefix, check_grade, list_materials, origin
from rcdoc.concrete.mesh import Deck
from rcdoc.concrete.posts.cage import area_of_bars
from rcdoc.members.footing.column import Dowels, Seat, check_bearing, check_punching
from rcdoc.members.footing.mat import Laid, Way, lay, size_of, work_way
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.soil import Ground, list_ground, work_pressures
from rcdoc.model.actions import ColumnCase
from rcdoc.model.bars import Bars
from rcdoc.model.basis import Refusal

_RESULTS = {
    "q_kN_m2": "$q$|kN/m²",
    "M_kNm": "Moment|kNm",
    "tau_v_MPa": "$tau_v$|N/mm²",
    "tau_punch_MPa": "$tau_p$|N/mm²",
}


@dataclass(frozen=True, slots=True)
class FootingPlan:
    size: tuple[float, float]
    thickness: float
    mats: tuple[Mat, Mat]
    """The long bars, which lie lowest, and the short."""
    dowels: Bars


@dataclass(frozen=True, slots=True)
class Pad:
    """A footing before its bars are laid."""

    ground: Ground
    seat: Seat
    ways: tuple[Way, Way]
    decks: tuple[Deck, Deck]
    bond: Bond


def set_out(sheet: Sheet, footing: Footing, size: tuple[float, float], thickness: float, largest_bar: int) -> Pad:
    basis, note = footing.basis, footing.basis.note
    materials = list_materials(sheet, basis, largest_bar, buried=True)
    if not has_bond_stress(materials):
        raise Refusal("concrete", "the Code gives no bond or shear stress below M15; use a higher grade")
    sheet.part("Design basis")
    check_grade(sheet, materials)
    seat, long = _seat(sheet, footing, materials), _long_side(footing, size)
    L, B = (
        sheet.given(name, symbol, size[n], MM, "given" if footing.size else "chosen", note("size"))
        for name, symbol, n in (("Length", "L", long), ("Breadth", "B", 1 - long))
    )
    D = sheet.given("Thickness", "D", thickness, MM, "given" if footing.thickness else "chosen", note("thickness"))
    least = amount(code.LEAST_THICKNESS, MM)
    sheet.check("edge-thickness", "34.1.2", "Thickness at the edge", least, D, "Thicken the footing.")
    d = (
        sheet.given("Effective depth", "d", footing.effective_depth, MM, note=note("effective depth"))
        if footing.effective_depth
        else None
    )
    ground = list_ground(sheet, footing, materials, (B, L) if long else (L, B))
    bending = bending_method(sheet, materials)
    cover = nominal_cover(sheet, materials, largest_bar, "footing")
    check_cover(sheet, cover)
    ways = Way("long", long, L, B, seat.sides[long]), Way("short", 1 - long, B, L, seat.sides[1 - long])
    share = slabs.LEAST_STEEL[basis.steel.deformed]
    first, second = (
        Deck(bending, way.B, D, cover.nominal, d, sheet.step(
            slabs.minimum_steel, share, way.B, D, symbol=f"A_min_{way.name[0].upper()}", title=f"Minimum {way.field}", clause="34.5.1"
        ))
        for way in ways
    )  # fmt: skip
    sheet.report(L_mm=L, B_mm=B)
    return Pad(ground, seat, ways, (first, second), bond_of(sheet, bending))


def _long_side(footing: Footing, size: tuple[float, float]) -> int:
    """On a square pad, the side along which the moment at the column's face is the greater."""
    if size[0] != size[1]:
        return int(size[1] > size[0])

    def moment(n: int, case: ColumnCase) -> float:
        a, ends = (size[n] - footing.column[n % len(footing.column)]) / size[n], case.moments[1 - n]
        return a**2 * (abs(case.load.signed) * size[n] + (6 - 2 * a) * abs(ends[0].signed if ends else 0))

    return max((0, 1), key=lambda n: max(moment(n, case) for case in footing.cases))


def _seat(sheet: Sheet, footing: Footing, materials: Materials) -> Seat:
    note, grade = footing.basis.note("column"), footing.column_concrete
    concrete = grade or footing.basis.concrete
    f_ck = sheet.given(
        f"Column's concrete, {concrete.name}",
        "f_ck_col",
        concrete.fck,
        MPA,
        origin(grade),
        footing.basis.note("column concrete"),
    )
    if len(footing.column) == 1:
        D_c = sheet.given("Column's diameter", "D_c", footing.column[0], MM, note=note)
        side = sheet.step(code.inscribed_square, D_c)
        return Seat(
            (side, side), (D_c, D_c), sheet.step(circle_area, D_c, symbol="A_2", title="Area of the column"), f_ck
        )
    c_1 = sheet.given("Column's first side", "c_1", footing.column[0], MM, note=note)
    c_2 = sheet.given("Column's second side", "c_2", footing.column[1], MM)
    return Seat((c_1, c_2), (c_1, c_2), sheet.derive("", "Area of the column", "A_2", product.of(c_1, c_2), MM2), f_ck)


def lay_bars(sheet: Sheet, footing: Footing, pad: Pad, mats: tuple[Mat, Mat], index: int) -> Laid:
    return lay(
        sheet, pad.decks[index], pad.ways[index], mats[index], size_of(mats[0]) * index, pad.bond, footing.bent_ends
    )


def fix_dowels(sheet: Sheet, footing: Footing, pad: Pad, mats: tuple[Mat, Mat], bars: Bars) -> Dowels:
    sheet.part("Dowels")
    deck, prefix = pad.decks[0], bar_prefix(footing.basis.steel)
    area = area_of_bars(sheet, bars, "Dowels", "A_d", prefix, footing.basis.note("dowels"), bool(footing.dowels))
    A_min = sheet.derive("34.4.3", "Least area", "A_d_min", product.of(code.LEAST_DOWEL_SHARE, pad.seat.area), MM2)
    sheet.check("dowel-area", "34.4.3", "Area of dowels", A_min, area, "Add dowels.")
    A_max = sheet.derive("26.5.3.1 (a)", "Greatest area", "A_d_max", product.of(MOST_STEEL, pad.seat.area), MM2)
    sheet.check("most-dowels", "26.5.3.1 (a)", "Greatest area of dowels", area, A_max, "Enlarge the column.")
    count = amount(sum(group.count for group in bars.groups))
    sheet.check("dowel-count", "34.4.3", "Number of dowels", amount(code.LEAST_DOWELS), count, "Add dowels.")
    above = difference.of(deck.D, total([deck.c, *(amount(size_of(mat), MM) for mat in mats)]))
    room = sheet.derive("34.4.2", "Depth above the bottom bars", "L_v", above, MM)
    return Dowels(area, amount(bars.largest, MM), room, pad.bond.tau_bd)


def work_footing(sheet: Sheet, footing: Footing, plan: FootingPlan) -> tuple[Pad, list[Laid], Value]:
    """Returns the pad, its two layers, and the depth for punching."""
    pad = set_out(sheet, footing, plan.size, plan.thickness, max(map(size_of, plan.mats)))
    layers = [lay_bars(sheet, footing, pad, plan.mats, index) for index in (0, 1)]
    mean = quotient.of(total(layer.d for layer in layers), 2)
    d = pad.decks[0].d or sheet.derive("31.6.2.1", "Mean depth of the two layers, for punching", "d_m", mean, MM)
    dowels = fix_dowels(sheet, footing, pad, plan.mats, plan.dowels)
    work_cases(sheet, footing.cases, partial(_work_case, pad, layers, d, dowels), _RESULTS)
    return pad, layers, d


def _work_case(pad: Pad, layers: list[Laid], d: Value, dowels: Dowels, sheet: Sheet, case: ColumnCase) -> None:
    materials, sides = pad.ground.materials, pad.ground.sides
    pressures = work_pressures(sheet, pad.ground, case)
    parts = [Sheet(place=", ".join(filter(None, (layer.way.field, case.name)))) for layer in layers]
    for part, layer in zip(parts, layers, strict=True):
        work_way(part, layer, pressures)
        sheet.absorb(part, in_full=True)
        sheet.sections.append({"place": part.place, **part.values})
    sheet.values |= max((part.values for part in parts), key=lambda values: round(float(values["M_kNm"]), 6))
    check_punching(sheet, materials, pad.seat, sides, d, pressures)
    check_bearing(sheet, materials, pad.seat, sides, pad.decks[0].D, dowels, pressures.P)
