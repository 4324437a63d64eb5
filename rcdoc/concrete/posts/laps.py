"""The lap of a column's bars, which its footing's dowels share (26.2.5)."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import product
from rcdoc.calc.numbers import at_most, round_down, round_up
from rcdoc.calc.units import MM
from rcdoc.codes.is456 import anchorage as code
from rcdoc.codes.is456.detailing import least_gap
from rcdoc.codes.is456.lsm_flexure import DESIGN_BLOCK
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.concrete.anchorage import bond_stress
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.posts.model import StatedLap
from rcdoc.concrete.posts.stem import Stem
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.model import Basis

COUPLER_HEIGHT = 600
"""Above the floor, for bars that are too thick to lap."""
_CLOSE_LAPS, _CLOSE_LAP_DIAMETERS, _CLOSE_LAP_FACTOR = 75, 6, 1.4
"""26.2.5.1 (c)."""


@dataclass(frozen=True, slots=True)
class Lap:
    length: float
    """How far the lower bars stand above the floor."""
    coupled: bool
    diameter: int
    L_d: float
    """In tension, of that bar."""
    tie_lap: float
    """Of a ring or a helix."""

    @property
    def words(self) -> str:
        return f"couplers {self.length:g} up" if self.coupled else f"lap {self.length:g}"


def work_lap(
    sheet: Sheet, materials: Materials, stem: Stem, stated: StatedLap | None, bends: bool, largest: int = 0
) -> Lap:
    """The lap is for tension unless a shorter one is given, which `bends` forbids. `largest` is any thicker partner."""
    basis, size = materials.basis, max(stem.largest, largest)
    phi = sheet.state("", "Largest bar that is joined", "phi", size, MM)
    if materials.working_stress:
        sheet.note("B-4.3", "The lap is found by limit state, as a column's bending is.")
    if materials.f_ck < code.LOWEST_GRADE:
        sheet.not_checked.append("The lap: the Code gives no bond below M15, so that of M15 is shown.")
    graded = Value(max(materials.f_ck, code.LOWEST_GRADE))
    tau_bd = bond_stress(sheet, replace(materials, basis=replace(basis, stated_method="lsm"), f_ck=graded))
    stress = product.of(DESIGN_BLOCK.steel, materials.f_y)
    L_d = sheet.step(code.development_length, phi, stress, tau_bd)
    tie_lap = _tie_lap(basis, stem.tie, tau_bd)
    if size > code.LARGEST_LAPPED_BAR:
        sheet.note("26.2.5.1 (a)", "Bars so thick are not lapped, but coupled or welded.", "Couplers")
        sheet.not_checked.append("The couplers or welds that join the bars (26.2.5.2).")
        if stated:
            sheet.warnings.append("The lap that is given is not used: bars over 32 mm are coupled or welded.")
        return Lap(COUPLER_HEIGHT, True, size, L_d, tie_lap)
    if stated and not bends:
        bond = product.of(code.COMPRESSION_BOND, tau_bd)
        L_dc = sheet.step(code.development_length, phi, stress, bond, symbol="L_dc", title="And in compression")
        needed = sheet.step(code.compression_lap, L_dc, phi)
    else:
        needed = _tension_lap(sheet, stem, sheet.step(code.tension_lap, L_d, phi), size)
    if stated:
        L_p = sheet.given("Lap", "L_p", stated.of(size), MM, note=basis.note("lap"))
        sheet.check("lap", "26.2.5.1", "Length of lap", needed, L_p, "Give a longer lap, or leave it out.")
    else:
        L_p = sheet.state("", "Lap to provide", "L_p", round_up(needed, CUTTING_STEP), MM)
    warn_of_crowding(sheet, materials, stem)
    sheet.report(lap_mm=L_p)
    return Lap(float(L_p), False, size, L_d, tie_lap)


def _tension_lap(sheet: Sheet, stem: Stem, plain: Value, size: int) -> Value:
    apart = max(_CLOSE_LAPS, _CLOSE_LAP_DIAMETERS * size)
    if stem.layout.faces and code.lap_factor(False, stem.cover + stem.tie, size) > 1:
        reason = "the corner bars have less than two diameters of cover"
    elif not at_most(apart, stem.lap_gap):
        reason = f"the laps stand less than {apart} mm apart"
    else:
        return plain
    return sheet.derive("26.2.5.1 (c)", f"Longer, as {reason}", "L_lap_t", product.of(_CLOSE_LAP_FACTOR, plain), MM)


def _tie_lap(basis: Basis, size: int, tau_bd: float) -> float:
    steel = basis.link_steel
    bond = tau_bd * code.DEFORMED_BOND ** (steel.deformed - basis.steel.deformed)
    L_d = code.development_length(size, DESIGN_BLOCK.steel * steel.yield_stress(size), bond)
    return round_up(code.tension_lap(L_d, size), CUTTING_STEP)


def warn_of_crowding(sheet: Sheet, materials: Materials, stem: Stem) -> None:
    if not at_most(wanted := least_gap(stem.largest, materials.h_agg), stem.lap_gap):
        words = (
            "Where the bars are lapped their gaps fall to about {}, against the {} of 26.3.2. Stagger or couple them."
        )
        sheet.warnings.append(phrase(words, amount(max(round_down(stem.lap_gap, 1), 0), MM), amount(wanted, MM)))


def leg_to_anchor(bender: Bender, L_d: float, depth: float) -> float:
    """The leg that completes a development length, on a bar that runs `depth` to the outside of its bend."""
    wanted = code.leg_to_add(L_d - depth, bender.radius, bender.diameter)
    return round_up(max(wanted, bender.least_leg), CUTTING_STEP)
