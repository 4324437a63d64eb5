"""Shear and torsion at one section, and the choice of its stirrups."""

import math
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.units import KN, MM, MM2, MPA
from rcdoc.codes.is456 import detailing, torsion, wsm_flexure
from rcdoc.codes.is456 import shear as code
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete import permissible
from rcdoc.concrete.bending.profile import Face
from rcdoc.concrete.materials import Materials, origin
from rcdoc.concrete.rebar.listing import office_spacing
from rcdoc.concrete.sections.placing import Placed
from rcdoc.concrete.shear import concrete_strength, greatest_stress
from rcdoc.model import Basis, Spaced, count_of
from rcdoc.model.bars import largest_of
from rcdoc.model.basis import BAR_SIZES

CLOSEST_SPACING = 50
COMFORTABLE_SPACING = 100
STRENGTH_CHECKS = frozenset({"shear", "torsion"})
"""Those that heavier stirrups help."""
_WIDEST_BETWEEN_LEGS = 350
_FAR_APART = (450, 600)
"""Legs draw a warning beyond 0.75 d, held within these. IS 456 sets no limit across a beam."""
_THICKEST_STIRRUP = 16


@dataclass(frozen=True, slots=True)
class StirrupSteel:
    f_y: Value
    stress: float


@dataclass(frozen=True, slots=True)
class Web:
    """A section as it is in shear."""

    materials: Materials
    placed: Placed
    V: Value | None
    T: Value | None = None
    holds_compression_bars: bool = False


def stirrup_steel(sheet: Sheet, materials: Materials) -> StirrupSteel:
    basis = materials.basis
    steel = basis.link_steel
    note = basis.note("stirrup steel") if basis.stirrup_steel else ""
    f_yv = sheet.given(f"Stirrup steel, {steel.name}", "f_yv", steel.fy, MPA, origin(basis.stirrup_steel), note)
    f_y = f_yv
    if f_yv > code.STIRRUP_YIELD_CAP:
        f_y = sheet.derive(
            "26.5.1.6", "Yield stress counted in stirrups", "f_yv_max", least(f_yv, code.STIRRUP_YIELD_CAP), MPA
        )
    if not materials.working_stress:
        return StirrupSteel(f_y, product.of(0.87, f_y))
    stress, _ = permissible.tabulated_tension(steel, f_yv, 0)
    if materials.raised:
        stress = wsm_flexure.raised.of(stress)
    title = "Permissible stress in stirrups" + (", raised by B-2.3" if materials.raised else "")
    return StirrupSteel(f_y, sheet.derive("B-5.4", title, "sigma_sv", least(stress, code.STIRRUP_STRESS_CAP), MPA))


def stirrup_sizes(basis: Basis) -> tuple[int, ...]:
    """A list of bar sizes with nothing thin in it is taken to be about the main bars alone."""
    sizes = basis.bar_sizes if basis.bar_sizes and min(basis.bar_sizes) <= 10 else BAR_SIZES
    return tuple(size for size in sizes if size <= _THICKEST_STIRRUP)


def _legs_across(placed: Placed) -> int:
    """Legs come in pairs, and a wide beam gets more."""
    gaps = math.ceil((placed.profile.b - 2 * placed.surround.thickness) / _WIDEST_BETWEEN_LEGS)
    return 2 * math.ceil((max(gaps, 1) + 1) / 2)


def least_legs(placed: Placed) -> int:
    return min(_legs_across(placed), most_legs(placed))


def most_legs(placed: Placed) -> int:
    """Each leg needs a bar to turn round."""
    return max(2, count_of(placed.tension.bars.layers[0]) // 2 * 2)


def spacing_for(webs: list[Web], stirrups: Spaced) -> float:
    """The widest buildable spacing that every check allows, which may be too close to build."""
    widest = math.inf
    for web in webs:
        # Every limit is proportional to the spacing or independent of it, so one trial finds them all.
        widest = min(widest, *work_shear(Sheet(), web, replace(stirrups, spacing=COMFORTABLE_SPACING)))
    return office_spacing(webs[0].materials.basis, widest)


def choose_stirrups(webs: list[Web], given: Spaced) -> Spaced:
    """Complete stirrups of a known diameter, with more legs only where they open the spacing."""
    if given.omitted or given.spacing:
        return given if given.omitted else replace(given, legs=given.legs or 2)
    placed = webs[0].placed
    counts = [given.legs] if given.legs else range(least_legs(placed), most_legs(placed) + 1, 2)
    best = None
    for legs in counts:
        spacing = spacing_for(webs, replace(given, legs=legs))
        if best is None or spacing > best[1]:
            best = legs, spacing
        if spacing >= COMFORTABLE_SPACING:
            break
    assert best is not None
    return replace(given, legs=best[0], spacing=max(best[1], CLOSEST_SPACING))


def work_shear(sheet: Sheet, web: Web, stirrups: Spaced) -> list[float]:
    """Check the section, and give the spacing that each rule would allow."""
    materials, profile = web.materials, web.placed.profile
    b, d, clause = profile.b, profile.d, materials.clause
    V, steel = web.V, stirrup_steel(sheet, materials)
    if web.T:
        V = sheet.step(torsion.equivalent_shear, V or 0, web.T, b, clause=clause("41.3.1", "B-6.3.1"))
        sheet.report(Ve_kN=V)
    V_c = None if V is None else _concrete(sheet, web, V)
    if stirrups.omitted:
        if V is not None and V_c is not None:
            _without_stirrups(sheet, materials, V, V_c)
        return []
    assert stirrups.diameter and stirrups.legs and stirrups.spacing
    legs, phi_v = Value(stirrups.legs, "n_v"), Value(stirrups.diameter, "phi_v", MM)
    s_v = Value(stirrups.spacing, "s_v", MM)
    label = stirrups.notation(materials.basis.link_steel.prefix)
    sheet.note(
        "", phrase("{}: {} legs of {} at {}", "Closed stirrups" if web.T else "Stirrups", legs, phi_v, s_v), label
    )
    A_sv = sheet.derive("", "Area of their legs", "A_sv", bar_area.of(legs, phi_v), MM2)
    _warn_of_far_legs(sheet, web.placed, stirrups.legs, phi_v)
    allowed = _spacing_limits(sheet, web, steel, A_sv, phi_v, s_v)
    if V is not None and V_c is not None:
        if V_c < V:
            V_s = sheet.derive(clause("40.4", "B-5.4"), "Shear left for the stirrups", "V_s", difference.of(V, V_c), KN)
            allowed.append(
                sheet.step(code.spacing_required, steel.stress, A_sv, d, V_s, clause=clause("40.4 (a)", "B-5.4 (a)"))
            )
            strength = allowed[-1:]
            if web.T:
                strength.append(_check_hoops(sheet, web, steel, phi_v, s_v))
            sheet.report(Vs_kN=V_s, sv_req_mm=min(strength))
            allowed += strength
        resistance = total([V_c, code.stirrup_shear.of(steel.stress, A_sv, d, s_v)])
        V_R = sheet.derive(clause("40.4", "B-5.4"), "Shear resistance", "V_R", resistance, KN)
        where = clause("41.4.3", "B-6.4.3") if web.T else clause("40.4", "B-5.4")
        sheet.check("shear", where, "Shear resistance", V, V_R, "Use closer or larger stirrups.", rated=True)
    sheet.report(sv_mm=s_v)
    return allowed


def _warn_of_far_legs(sheet: Sheet, placed: Placed, legs: int, phi_v: Value) -> None:
    across = torsion.corner_width(placed.profile.b, placed.surround.cover.nominal, phi_v)
    widest = min(max(0.75 * placed.profile.d, _FAR_APART[0]), _FAR_APART[1])
    if (gap := across / max(legs - 1, 1)) > widest:
        advice = f"Use {_legs_across(placed)} legs, each round a bar"
        sheet.warnings.append(
            f"The stirrups' legs are {gap:.0f} mm apart across the beam, too far to hold the middle of the web. {advice}."
        )


def _concrete(sheet: Sheet, web: Web, V: Value) -> Value:
    materials, profile, clause = web.materials, web.placed.profile, web.materials.clause
    in_torsion = clause("41.3.1", "B-6.3.1") if web.T else ""
    symbol, title = ("tau_ve", "Equivalent shear stress") if web.T else ("tau_v", "")
    nominal, greatest = in_torsion or clause("40.1", "B-5.1"), in_torsion or clause("40.2.3", "B-5.2.3")
    tau_v = sheet.step(code.nominal_stress, V, profile.b, profile.d, symbol=symbol, title=title, clause=nominal)
    tau_max = greatest_stress(sheet, materials)
    remedy = "Enlarge the section: no stirrups can mend this."
    sheet.check("shear-stress", greatest, "Greatest shear stress", tau_v, tau_max, remedy, rated=True)
    tau_c = concrete_strength(sheet, materials, profile.b, profile.d, profile.A_st)
    within = ("the concrete alone carries the shear", "Minimum stirrups")
    where = clause("41.3", "B-6.3") if web.T else clause("40.3, 40.4", "B-5.3, B-5.4")
    sheet.decide(where, tau_v, tau_c, within, ("stirrups must carry the rest", "Design stirrups"))
    sheet.report(V_kN=web.V, tau_v_MPa=tau_v, tau_c_MPa=tau_c, tau_c_max_MPa=tau_max)
    return sheet.step(code.concrete_shear, tau_c, profile.b, profile.d, clause=clause("40.4", "B-5.4"))


def _without_stirrups(sheet: Sheet, materials: Materials, V: Value, V_c: Value) -> None:
    half = sheet.derive("26.5.1.6", "Shear allowed with no stirrups", "V_R", quotient.of(V_c, 2), KN)
    if sheet.check("shear", "26.5.1.6", "Shear with no stirrups", V, half, "Provide stirrups.", rated=True):
        sheet.warnings.append("26.5.1.6 lets stirrups be left out only of minor members, such as lintels.")
        sheet.not_checked.append("That the member is minor enough to have no stirrups (26.5.1.6).")


def _spacing_limits(sheet: Sheet, web: Web, steel: StirrupSteel, A_sv: Value, phi_v: Value, s_v: Value) -> list[float]:
    profile, closer = web.placed.profile, "Use closer stirrups."
    nominal = sheet.step(code.minimum_steel_spacing, steel.f_y, A_sv, profile.b)
    sheet.check(
        "minimum-stirrups", "26.5.1.6", "Spacing for minimum stirrups", s_v, nominal, "Use closer or larger stirrups."
    )
    widest = sheet.step(code.greatest_spacing, profile.d)
    sheet.check("stirrup-spacing", "26.5.1.5", "Greatest spacing of stirrups", s_v, widest, closer)
    limits: list[float] = [nominal, widest]
    if web.T:
        limits.append(_hoop_spacing(sheet, web.placed, phi_v))
        sheet.check(
            "hoop-spacing", "26.5.1.7 (a)", "Spacing of closed stirrups", s_v, Value(limits[-1], "s_h_max", MM), closer
        )
    face = profile.compression
    if web.holds_compression_bars and face and face.bars.real:
        title = "Greatest pitch for holding the compression bars"
        pitch = sheet.step(
            detailing.tie_pitch, least(profile.b, profile.D), amount(face.bars.smallest, MM), title=title
        )
        sheet.check("tie-pitch", "26.5.1.2", "Stirrup pitch at compression bars", s_v, pitch, closer)
        thinnest = sheet.step(detailing.tie_diameter, amount(face.bars.largest, MM))
        sheet.check(
            "tie-diameter", "26.5.1.2", "Stirrup size at compression bars", thinnest, phi_v, "Use larger stirrups."
        )
        limits.append(pitch)
        if count_of(face.bars.layers[0]) > 2:
            sheet.not_checked.append("Cross-ties to compression bars that are not in a stirrup's corner (26.5.3.2 b).")
    return limits


def _corners(placed: Placed) -> tuple[float, float]:
    """The largest corner bar, and the depth between the top and bottom ones."""
    profile, stacks = placed.profile, [stack for stack in (placed.tension, placed.compression) if stack]
    sizes = [largest_of(stack.bars.layers[0]) for stack in stacks]

    def corner(face: Face, outward: float) -> float:
        return amount(face.depth + outward, MM) if abs(outward) > 1e-9 else face.depth

    low = corner(profile.tension, placed.tension.centroid - sizes[0] / 2)
    high = total([*placed.surround.parts, quotient.of(sizes[0], 2)])
    if profile.compression and placed.compression:
        high = corner(profile.compression, sizes[1] / 2 - placed.compression.centroid)
    return amount(max(sizes), MM), difference.of(low, high)


def _hoop_spacing(sheet: Sheet, placed: Placed, phi_v: Value) -> Value:
    profile, c = placed.profile, placed.surround.cover.nominal
    x_1 = sheet.derive(
        "26.5.1.7 (a)", "Width of the stirrup, to centres", "x_1", torsion.corner_width.of(profile.b, c, phi_v), MM
    )
    y_1 = sheet.derive("26.5.1.7 (a)", "Its depth", "y_1", torsion.corner_width.of(profile.D, c, phi_v), MM)
    return sheet.step(torsion.hoop_spacing, x_1, y_1)


def _check_hoops(sheet: Sheet, web: Web, steel: StirrupSteel, phi_v: Value, s_v: Value) -> float:
    """Only the outer, closed stirrup resists the torsion."""
    assert web.T is not None
    placed, clause = web.placed, web.materials.clause("41.4.3", "B-6.4.3")
    phi, depth = _corners(placed)
    b_1 = sheet.step(torsion.corner_width, placed.profile.b, placed.surround.thickness, phi, clause=clause)
    d_1 = sheet.derive(clause, "Depth between corner bars", "d_1", depth, MM)
    needed = sheet.step(
        torsion.hoop_area, web.T, web.V or 0, s_v, max(b_1, 1.0, key=float), d_1, steel.stress, clause=clause
    )
    hoop = sheet.derive(clause, "Area of those two legs", "A_h", bar_area.of(2, phi_v), MM2)
    sheet.check(
        "torsion", clause, "Closed stirrups in torsion", needed, hoop, "Use closer or larger stirrups.", rated=True
    )
    return sheet.derive(clause, "Spacing for torsion", "s_h_req", quotient.of(product.of(s_v, hoop), needed), MM)
