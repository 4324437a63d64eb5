"""A column's ties, cross-ties or helix (26.5.3.2, 39.4.1)."""

from dataclasses import dataclass

from rcdoc.calc import Comparison, Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, least, product
from rcdoc.calc.numbers import at_most, round_down
from rcdoc.calc.units import MM, MPA
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456 import detailing
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.posts.cage import NOTIONAL_BAR, Cage
from rcdoc.concrete.posts.stem import Held
from rcdoc.concrete.rebar.listing import office_spacing
from rcdoc.members.column.cage import thinnest_bar
from rcdoc.members.column.model import Column
from rcdoc.model import Spaced

_HELIX_STEP = 5


@dataclass(frozen=True, slots=True)
class Binding:
    ties: Spaced | None
    held: Held = ((), ())
    closed: bool = False
    """The cross-ties must be closed loops."""
    core: Value | None = None
    confines: bool = False
    """The helix earns the 5% of 39.4."""


def work_ties(sheet: Sheet, column: Column, materials: Materials, cage: Cage, spacings: list[Value]) -> Binding:
    name, stated = "Helix" if column.helical else "Ties", column.ties.spacing if column.ties else None
    if not (cage.layout.bars.real or column.ties):
        return Binding(None)
    thinnest = amount(thinnest_bar(cage.layout) if cage.layout.bars.real else NOTIONAL_BAR, MM)
    phi_min = sheet.step(detailing.tie_diameter, cage.phi, symbol="phi_t_min")
    sheet.check("tie-size", "26.5.3.2 (c)", "Diameter of ties", phi_min, cage.phi_t, "Use thicker ties.")
    s_max = sheet.step(detailing.tie_pitch, cage.narrowest, thinnest)
    pitch, core, confines = stated or office_spacing(column.basis, s_max), None, False
    if column.helical:
        pitch, core, confines = _helix(sheet, materials, cage, stated, pitch)
    ties = Spaced(int(cage.phi_t), pitch)
    label = ties.notation(column.basis.link_steel.prefix)
    sheet.describe(name, label, "given" if stated else "chosen", column.basis.note(name.lower()))
    s_t = sheet.state("", f"{name} {label}", "s_t", pitch, MM)
    sheet.check("tie-pitch", "26.5.3.2 (c)", "Pitch of ties", s_t, s_max, "Use closer ties.")
    if cage.layout.faces is None or not spacings:
        return Binding(ties, core=core, confines=confines)
    held_b, held_D = (
        tuple(range(2, n - 1, 2) if s <= code.ALTERNATE_BARS_WITHIN else range(1, n - 1))
        for n, s in zip(cage.layout.all_faces, spacings, strict=True)
    )
    if not (held_b or held_D):
        return Binding(ties)
    clause = "26.5.3.2 (b)"
    sheet.note(
        clause, "Cross-ties hold every bar between the corners, or every other where they are at most 75 mm apart."
    )
    longest = max((h for h, held in ((cage.b, held_b), (cage.D, held_D)) if held), key=float)
    apart = sheet.derive(clause, "Corner bars apart", "s_cc", difference.of(longest, product.of(2, cage.d_prime)), MM)
    reach = sheet.derive(clause, "Limit for open ties", "s_open", product.of(code.OPEN_TIES_WITHIN, cage.phi_t), MM)
    outcomes = ("open cross-ties will do", "Open"), ("the cross-ties must be closed loops", "Closed")
    opened = sheet.decide(clause, apart, reach, *outcomes)
    return Binding(ties, (held_b, held_D), not opened)


def _helix(
    sheet: Sheet, materials: Materials, cage: Cage, stated: float | None, as_ties: float
) -> tuple[float, Value, bool]:
    """Its pitch, the core's diameter, and whether it adds strength."""
    steel = materials.basis.link_steel
    D_k = sheet.derive(
        "39.4.1", "Core, to the outside of the helix", "D_k", difference.of(cage.D, product.of(2, cage.c)), MM
    )
    capped = least(amount(steel.yield_stress(cage.phi_t), MPA), amount(code.HELIX_YIELD_CAP, MPA))
    f_yh = sheet.derive("39.4.1", f"Yield stress of the helix, {steel.name}", "f_yh", capped, MPA)
    rho_min = sheet.step(code.least_helix_ratio, cage.D, D_k, materials.f_ck, f_yh)
    widest, closest = sheet.step(code.greatest_helix_pitch, D_k), sheet.step(code.least_helix_pitch, cage.phi_t)
    wanted = round_down(min(widest, code.helix_ratio(cage.phi_t, D_k, 1) / rho_min), _HELIX_STEP)
    s_h = sheet.state("", "Pitch of the helix", "s_h", stated or (wanted if wanted >= closest else as_ties), MM)
    sheet.check("helix-pitch", "26.5.3.2 (d)", "Least pitch of the helix", closest, s_h, "Open the pitch.")
    rho_h = sheet.step(code.helix_ratio, cage.phi_t, D_k, s_h)
    confines = at_most(rho_min, rho_h) and at_most(s_h, widest) and at_most(closest, s_h)
    verdict = "the helix may add 5% to the axial capacity" if confines else "the helix counts only as ties"
    sheet.note("39.4.1", phrase("{} and {}; {}.", Comparison(rho_min, rho_h), Comparison(s_h, widest), verdict))
    return s_h, D_k, confines
