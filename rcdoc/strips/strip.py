"""A strip of slab a metre wide: its mesh, and the checks of its steel, shear, stiffness and anchorage."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.units import KN, KNM, MM, MPA, NONE
from rcdoc.codes.is456 import anchorage, serviceability, slabs
from rcdoc.codes.is456.shear import nominal_stress
from rcdoc.concrete import shear
from rcdoc.concrete.anchorage import bond_of
from rcdoc.concrete.bending.flexure import Flexure, work_flexure
from rcdoc.concrete.bending.profile import Profile
from rcdoc.concrete.materials import read_between
from rcdoc.concrete.mesh import Deck, check_mesh, describe_mesh, effective_depth
from rcdoc.model import Refusal, Spaced
from rcdoc.spans.checks import check_free_end, end_anchorage, span_depth


@dataclass(frozen=True, slots=True)
class Duty:
    """What one layer of bars must do."""

    field: str
    title: str
    M: float
    top: bool
    V: float
    """The greatest shear where these bars are in tension."""
    end_shear: float = 0.0
    """At a simple support into which they run."""
    span: Value | None = None
    basic_ratio: float = 0.0
    """With `span`, for the bars by which the slab's stiffness is judged."""
    inside: str = ""
    """The field of the layer that lies outside this one."""
    support_width: float | None = None
    confined: bool = True
    """A reaction presses on the bars at a simple end."""


@dataclass(frozen=True, slots=True)
class Strip:
    duty: Duty
    mesh: Spaced
    flexure: Flexure
    L_d: Value
    L_0: float


def work_strip(sheet: Sheet, deck: Deck, duty: Duty, mesh: Spaced, outer: int) -> Strip:
    """`outer` is the diameter of the layer outside this one, or 0."""
    materials, sheet.place = deck.materials, duty.field
    sheet.part(duty.title)
    phi, s, A_st = describe_mesh(sheet, deck, mesh)
    d = effective_depth(sheet, deck, phi, outer)
    profile = deck.profile(A_st, d)
    M = sheet.state("", "Design moment, from above", "M" if materials.working_stress else "M_u", duty.M, KNM)
    flexure = work_flexure(sheet, deck.bending, profile, M)
    sheet.report(M_kNm=M, Ast_min_mm2=deck.A_min)
    check_mesh(sheet, deck, phi, s, A_st, d, 3)
    _check_shear(sheet, deck, profile, duty.V)
    if duty.span:
        _check_span_depth(sheet, deck, duty, flexure)
    L_d = sheet.derive("26.2.1", "Development length", "L_d", bond_of(sheet, deck.bending).in_tension(phi), MM)
    sheet.report(Ld_mm=L_d)
    L_0 = _check_anchorage(sheet, deck, duty, flexure.resistance.M, phi, L_d) if duty.end_shear > 0 else 0.0
    if duty.top and duty.span:
        hook = product.of(anchorage.HOOK_DIAMETERS, phi)
        hooked = total([difference.of(duty.span, deck.c), hook])
        room = sheet.derive("26.2.1", "Length to the free end, with a hook", "L_max", hooked, MM)
        check_free_end(sheet, L_d, room, hook, flexure, M)
    sheet.place = ""
    return Strip(duty, mesh, flexure, L_d, L_0)


def _check_shear(sheet: Sheet, deck: Deck, profile: Profile, force: float) -> None:
    materials, clause = deck.materials, deck.materials.clause
    V = sheet.state(
        "", "Greatest shear where these bars are in tension", "V" if materials.working_stress else "V_u", force, KN
    )
    tau_v = sheet.step(nominal_stress, V, deck.b, profile.d, clause=clause("40.1", "B-5.1"))
    tau_c = shear.concrete_strength(sheet, materials, deck.b, profile.d, profile.A_st)
    solid, halved = clause("40.2.1.1", "B-5.2.1.1"), clause("40.2.3.1", "B-5.2.3.1")
    k = read_between(sheet, solid, "Factor for a solid slab", "k_s", NONE, slabs.DEPTH_FACTOR, deck.D)
    strength = sheet.derive(solid, "Shear strength of the slab", "tau_cs", product.of(k, tau_c), MPA)
    sheet.check("shear", solid, "Shear stress", tau_v, strength, "Thicken the slab, or add tension steel.", rated=True)
    tau_max = shear.greatest_stress(sheet, materials)
    half = sheet.derive(
        halved, "Greatest shear stress in a slab, half that of a beam", "tau_s_max", quotient.of(tau_max, 2), MPA
    )
    sheet.check("shear-stress", halved, "Greatest shear stress", tau_v, half, "Thicken the slab.", rated=True)
    sheet.report(V_kN=V, tau_v_MPa=tau_v, tau_c_MPa=tau_c, tau_cs_MPa=strength, tau_c_max_MPa=tau_max)


def _check_span_depth(sheet: Sheet, deck: Deck, duty: Duty, flexure: Flexure) -> None:
    assert duty.span is not None
    if duty.top and duty.span > serviceability.LONG_SPAN:
        raise Refusal("span", "a cantilever over 10 m needs its deflection calculated (23.2.1 b); design it as a Beam")
    ratio, allowed = span_depth(
        sheet, deck.materials, flexure, duty.span, duty.basic_ratio, f"from a basic {duty.basic_ratio:g}"
    )
    sheet.check("span-depth", "23.2.1", "Span/depth", ratio, allowed, "Thicken the slab.", rated=True)


def _check_anchorage(sheet: Sheet, deck: Deck, duty: Duty, M_1: Value, phi: Value, L_d: Value) -> Value:
    V = sheet.state("26.2.3.3", "Shear at a simple support, into which every bar runs", "V_end", duty.end_shear, KN)
    b_s = Value(duty.support_width, "b_s", MM) if duty.support_width else None
    L_0 = end_anchorage(sheet, L_d, M_1, V, b_s, duty.confined)
    hook = product.of(anchorage.HOOK_DIAMETERS, phi)
    length = total([difference.of(quotient.of(b_s, 2), deck.c), hook]) if b_s else hook
    room = sheet.derive(
        "26.2.3.3", "Room for it, with a U hook" if b_s else "Value of a U hook at the centre", "L_0_max", length, MM
    )
    sheet.check(
        "end-anchorage", "26.2.3.3", "Anchorage at a simple support", L_0, room, "Use thinner bars, closer together."
    )
    return L_0
