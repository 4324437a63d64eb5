"""Setting out a footing whose sizes and bars are settled: the pad, its two layers and its dowels."""

from collections import Counter
from dataclasses import dataclass

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.units import MM, MM2, MPA
from rcdoc.codes.is456 import footings as code
from rcdoc.codes.is456 import slabs
from rcdoc.codes.is456.columns import MOST_STEEL, circle_area
from rcdoc.concrete.anchorage import Bond, bond_of, has_bond_stress
from rcdoc.concrete.bending.flexure import bending_method
from rcdoc.concrete.cover import check_cover, nominal_cover
from rcdoc.concrete.materials import Materials, check_grade, list_materials, origin
from rcdoc.concrete.mesh import Deck
from rcdoc.concrete.posts.cage import area_of_bars
from rcdoc.concrete.posts.stem import Stem
from rcdoc.members.footing.column import Dowels, Seat
from rcdoc.members.footing.mat import Laid, Way, lay, size_of
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.soil import Ground, list_ground
from rcdoc.model import Bars, ColumnCase, Refusal

PLAN_STEP, THICKNESS_STEP = 50, 25
SMALLEST_MAT_BAR = 10


@dataclass(frozen=True, slots=True)
class Plan:
    size: tuple[float, float]
    thickness: float
    mats: tuple[Mat, Mat]
    """The long bars, which lie lowest, and the short."""
    dowels: Bars

    @property
    def words(self) -> str:
        return f"{self.size[0]:g} x {self.size[1]:g} x {self.thickness:g}"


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
    materials = list_materials(sheet, basis, largest_bar, [case.name for case in footing.cases], buried=True)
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
    stated = footing.effective_depth
    d = sheet.given("Effective depth", "d", stated, MM, note=note("effective depth")) if stated else None
    ground = list_ground(sheet, footing, materials, (B, L) if long else (L, B))
    bending = bending_method(sheet, materials)
    cover = nominal_cover(sheet, materials, largest_bar, "footing")
    check_cover(sheet, cover)
    ways = Way("long", long, L, B, seat.sides[long]), Way("short", 1 - long, B, L, seat.sides[1 - long])
    share = slabs.LEAST_STEEL[basis.steel.deformed]

    def deck(way: Way) -> Deck:
        symbol, title = f"A_min_{way.name[0].upper()}", f"Minimum {way.field}"
        A_min = sheet.step(slabs.minimum_steel, share, way.B, D, symbol=symbol, title=title, clause="34.5.1")
        return Deck(bending, way.B, D, cover.nominal, d, A_min)

    decks = deck(ways[0]), deck(ways[1])
    sheet.report(L_mm=L, B_mm=B)
    return Pad(ground, seat, ways, decks, bond_of(sheet, bending))


def _long_side(footing: Footing, size: tuple[float, float]) -> int:
    """On a square pad, the side along which the moment at the column's face is the greater."""
    if size[0] != size[1]:
        return size.index(max(size))

    def moment(n: int, case: ColumnCase) -> float:
        a, ends = (size[n] - footing.column[n % len(footing.column)]) / size[n], case.moments[1 - n]
        return a**2 * (abs(case.load.signed) * size[n] + (6 - 2 * a) * abs(ends[0].signed if ends else 0))

    return max((0, 1), key=lambda n: max(moment(n, case) for case in footing.cases))


def _seat(sheet: Sheet, footing: Footing, materials: Materials) -> Seat:
    note, grade = footing.basis.note("column"), footing.column_concrete
    concrete = grade or footing.basis.concrete
    name, remark = f"Column's concrete, {concrete.name}", footing.basis.note("column concrete")
    f_ck = sheet.given(name, "f_ck_col", concrete.fck, MPA, origin(grade), remark)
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
    return lay(sheet, pad.decks[index], pad.ways[index], mats[index], size_of(mats[0]) * index, pad.bond, footing)


def fix_dowels(sheet: Sheet, footing: Footing, pad: Pad, mats: tuple[Mat, Mat], bars: Bars) -> Dowels:
    sheet.part("Dowels")
    deck, prefix = pad.decks[0], footing.basis.steel.prefix
    area = area_of_bars(sheet, bars, "Dowels", "A_d", prefix, footing.basis.note("dowels"), bool(footing.dowels))
    A_min = sheet.derive("34.4.3", "Least area", "A_d_min", product.of(code.LEAST_DOWEL_SHARE, pad.seat.area), MM2)
    sheet.check("dowel-area", "34.4.3", "Area of dowels", A_min, area, "Add dowels.")
    A_max = sheet.derive("26.5.3.1 (a)", "Greatest area", "A_d_max", product.of(MOST_STEEL, pad.seat.area), MM2)
    sheet.check("most-dowels", "26.5.3.1 (a)", "Greatest area of dowels", area, A_max, "Enlarge the column.")
    count = amount(sum(group.count for group in bars.groups))
    sheet.check("dowel-count", "34.4.3", "Number of dowels", amount(code.LEAST_DOWELS), count, "Add dowels.")
    if footing.stem and not matches(footing, bars):
        _check_against_column(sheet, footing, footing.stem, bars, area)
    above = difference.of(deck.D, total([deck.c, *(amount(size_of(mat), MM) for mat in mats)]))
    room = sheet.derive("34.4.2", "Depth above the bottom bars", "L_v", above, MM)
    return Dowels(area, amount(bars.largest, MM), room, pad.bond.tau_bd)


def matches(footing: Footing, dowels: Bars) -> bool:
    """Whether there is a like dowel for each of the column's bars."""
    sizes = Counter(group.diameter for group in dowels.groups for _ in range(group.count))
    return footing.stem is not None and sizes == dict(footing.stem.sizes)


def _check_against_column(sheet: Sheet, footing: Footing, stem: Stem, bars: Bars, area: Value) -> None:
    excess = total([amount(stem.largest, MM), amount(code.DOWEL_EXCESS, MM)])
    thickest = sheet.derive("34.4.3", "Thickest dowel under the column's bars", "phi_d_max", excess, MM)
    sheet.check("dowel-size", "34.4.3", "Size of dowels", amount(bars.largest, MM), thickest, "Use thinner dowels.")
    if footing.bent:
        A_sc = sheet.state("", "The column's bars, which carry its moment down", "A_sc", stem.bars.area, MM2)
        sheet.check("dowel-match", "34.4.1", "Dowels for the column's bars", A_sc, area, "Leave out 'dowels'.")
    elif area < stem.bars.area:
        words = "The dowels are less than the column's {}. They serve its axial load, but could not pass its moment."
        sheet.warnings.append(phrase(words, stem.bars.notation(footing.basis.steel.prefix)))
