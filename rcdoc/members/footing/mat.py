"""The bars of a footing that run one way: bending, one-way shear and anchorage (34.2.3, 34.2.4, 34.3)."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.numbers import NOISE, round_down, round_up
from rcdoc.calc.units import KN_M2, MM, MM2, System
from rcdoc.codes.is456 import anchorage
from rcdoc.codes.is456 import footings as code
from rcdoc.codes.is456.columns import face_spacing
from rcdoc.codes.is456.materials import bar_area
from rcdoc.codes.is456.shear import nominal_stress
from rcdoc.concrete import shear
from rcdoc.concrete.anchorage import Bond, fits_in_full
from rcdoc.concrete.bending.flexure import work_flexure
from rcdoc.concrete.governing import restate
from rcdoc.concrete.mesh import Deck, check_mesh, effective_depth
from rcdoc.concrete.rebar.listing import bars_across
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.concrete.wind import at_ordinary
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.soil import Pressures
from rcdoc.model import Bars, Refusal


@dataclass(frozen=True, slots=True)
class Way:
    """One direction of a pad."""

    name: str
    """`long` or `short`."""
    index: int
    """Of the side along which the bars run."""
    L: Value
    B: Value
    column: Value

    @property
    def field(self) -> str:
        return f"{self.name} bars"


@dataclass(frozen=True, slots=True)
class Laid:
    way: Way
    deck: Deck
    mat: Mat
    count: int
    """As fixed, with one at each edge."""
    a: Value
    d: Value
    A_st: Value
    short_of: tuple[Value, Value] | None
    """The full development length and the room for it, where it does not fit."""
    leg: float
    """Of each bent end, or 0."""


def size_of(mat: Mat) -> int:
    return mat.largest if isinstance(mat, Bars) else mat.diameter or 0


def lay(sheet: Sheet, deck: Deck, way: Way, mat: Mat, outer: int, bond: Bond, footing: Footing) -> Laid:
    """What does not depend on the loads. `outer` is the diameter of the layer beneath, or 0."""
    sheet.place, tag = way.field, way.name[0].upper()
    sheet.part(phrase("{} bars, along {}", way.name.capitalize(), way.L))
    if 2 * deck.c + size_of(mat) >= way.B:
        raise Refusal("cover", "the cover and bars do not fit in this footing")
    phi, label = Value(size_of(mat), "phi", MM), mat.notation(deck.materials.basis.steel.prefix)
    if isinstance(mat, Bars):
        count = counted = mat.groups[0].count
        sheet.note("", phrase("{} bars of {}", str(count), phi), label)
    else:
        s = Value(mat.spacing or 0, "s", MM)
        width = way.B - 2 * deck.c - phi
        count, counted = bars_across(width, s), int(width / s + NOISE) + 1
        closer = f" One more closes the last gap, which makes {count}, but is not relied on." if count > counted else ""
        sheet.note("", phrase("Bars of {} at {}: {} fit within the cover.{}", phi, s, str(counted), closer), label)
    inset = total([deck.c, quotient.of(phi, 2)])
    spread = sheet.derive("", "Spacing, spread evenly", "s_e", face_spacing.of(way.B, inset, count), MM)
    A_st = sheet.derive("", "Area in the whole width", f"A_st_{tag}", bar_area.of(counted, phi), MM2)
    d = effective_depth(sheet, deck, phi, outer)
    check_mesh(sheet, deck, phi, spread if isinstance(mat, Bars) else s, A_st, d, 3, spread)
    a = sheet.step(code.projection, way.L, way.column, symbol=f"a_{tag}")
    L_d = sheet.derive("26.2.1", "Development length", "L_d", bond.in_tension(phi), MM)
    leg, bend = _bend_ends(sheet, deck, footing, phi, d) if footing.bent_ends else (0.0, None)
    title = "Length of bar beyond the face" + (", with its bend" if bend is not None else "")
    room = sheet.derive("34.2.4.3", title, "L_a", total([difference.of(a, deck.c), *filter(None, [bend])]), MM)
    if fits := fits_in_full(sheet, L_d, room):
        _check_anchorage(sheet, L_d, room)
    sheet.place = ""
    return Laid(way, deck, mat, count, a, d, A_st, None if fits else (L_d, room), leg)


def _bend_ends(sheet: Sheet, deck: Deck, footing: Footing, phi: Value, d: Value) -> tuple[float, Value]:
    """The leg, and the anchorage that it adds: at most 8 diameters, as more would need a check of bearing in the bend."""
    bender, most = Bender(footing.basis.steel, int(phi)), product.of(anchorage.BEND_DIAMETERS, phi)
    r, standard = amount(bender.radius, MM), amount(bender.least_leg, MM)
    room = sheet.derive("26.4", "Room for a leg", "l_v_max", difference.of(total([d, quotient.of(phi, 2)]), deck.c), MM)
    if footing.end_legs:
        leg = sheet.given("End legs", "l_v", footing.end_legs, MM, note=footing.basis.note("end legs"))
    else:
        wanted = round_up(anchorage.leg_to_add(most, r, phi), 25)
        leg = sheet.state("", "Leg at each end", "l_v", max(min(wanted, round_down(room, 5)), standard), MM)
    remedy = "Thicken the footing, or use thinner bars or shorter legs."
    sheet.check("bend", "26.2.2.1", "Thickness for the bent ends", leg, room, remedy)
    if footing.end_legs:
        sheet.check("end-legs", "26.2.2.1", "Leg of a standard bend", standard, leg, "Lengthen the end legs.")
    added = least(anchorage.bend_anchorage.of(leg, r, phi), most)
    return float(leg), sheet.derive("26.2.2.1", "Anchorage added by the bend", "L_b", added, MM)


def _check_anchorage(sheet: Sheet, L_d: Value, room: Value) -> None:
    remedy = "Use thinner bars, closer together; or bend their ends ('bent ends: yes'), or enlarge the footing."
    sheet.check("anchorage", "34.2.4.3", "Development length", L_d, room, remedy)


def work_way(sheet: Sheet, laid: Laid, pressures: Pressures) -> None:
    way, deck, a, d = laid.way, laid.deck, laid.a, laid.d
    materials, mean, slope = deck.materials.in_case(pressures.case), pressures.mean, pressures.edges[way.index]
    sheet.part(f"Bending and one-way shear on the {way.field}")
    pressure: float = mean
    if slope:
        q_e = sheet.derive("Statics", "Mean pressure along the edge", "q_e", total([mean, slope]), KN_M2, System.KN_M)
        q_f = sheet.step(code.pressure_inside, mean, slope, way.L, a, symbol="q_f", title="And along the column's face")
        pressure = code.mean_for_moment.of(q_f, q_e)
    M = sheet.step(code.uniform_moment, pressure, way.B, a, symbol="M" if materials.working_stress else "M_u")
    face = M
    if deck.materials.eases(pressures.case):
        M = at_ordinary(sheet, M)
    flexure = work_flexure(sheet, deck.bending, deck.profile(laid.A_st, d), M)
    sheet.report(M_kNm=face, Ast_min_mm2=deck.A_min)
    shares = [(M, flexure.resistance.M)]
    if way.B > way.L:
        needed = Value(flexure.need.A_st if flexure.need else laid.A_st, "", MM2)
        term = code.band_steel.of(needed, way.B, way.L)
        wanted = sheet.derive("34.3.1 (c)", "Steel that the central band needs", "A_band_req", term, MM2)
        title = phrase("Steel in that band, {} wide", way.L)
        in_band = sheet.derive("34.3.1 (c)", title, "A_band", product.of(laid.A_st, quotient.of(way.L, way.B)), MM2)
        sheet.check("central-band", "34.3.1 (c)", "Central band", wanted, in_band, "Use closer short bars.", rated=True)
        shares.append((wanted, in_band))
    if laid.short_of:
        L_d, room = laid.short_of
        restate(sheet, "the column's face", L_d, room)
        demand, capacity = max(shares, key=lambda pair: pair[0] / pair[1])
        _check_anchorage(sheet, sheet.step(anchorage.length_at_stress, L_d, demand, capacity), room)
    if sheet.decide(
        "34.2.4.1 (a)", a, d, ("the section for one-way shear lies outside the pad", ""), ("one-way shear acts", "")
    ):
        sheet.report(tau_v_MPa=0.0)
        return
    a_v = sheet.derive("34.2.4.1 (a)", "Length beyond the section", "a_v", difference.of(a, d), MM)
    if slope:
        q_v = sheet.step(code.pressure_inside, mean, slope, way.L, a_v, symbol="q_v", title="Mean pressure along it")
        pressure = quotient.of(total([q_v, q_e]), 2)
    V = sheet.step(code.strip_shear, pressure, way.B, a_v, symbol="V" if materials.working_stress else "V_u")
    tau_v = sheet.step(nominal_stress, V, way.B, d, clause=materials.clause("40.1", "B-5.1"))
    tau_c = shear.concrete_strength(sheet, materials, way.B, d, laid.A_st)
    sheet.check(
        "shear", "34.2.4.1 (a)", "One-way shear", tau_v, tau_c, "Thicken the footing, or add steel.", rated=True
    )
    sheet.report(V_kN=V, tau_v_MPa=tau_v, tau_c_MPa=tau_c)
