"""The development lengths, hooks and laps of a Section's bars."""

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import product
from rcdoc.calc.units import MM
from rcdoc.codes.is456 import anchorage as code
from rcdoc.concrete.anchorage import bond_of, has_bond_stress
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.sections.placing import Placed


def work_anchorage(sheet: Sheet, bending: Bending, placed: Placed, reverses: bool) -> None:
    if not placed.tension.bars.real or not has_bond_stress(bending.materials):
        reason = (
            "only an area is given" if has_bond_stress(bending.materials) else "there is no bond stress for this case"
        )
        sheet.not_checked.append(f"Development lengths and laps (26.2): {reason}.")
        return
    sheet.part("Anchorage and laps")
    bond = bond_of(sheet, bending)
    phi = max((phi for layer in placed.tension.layers for _, phi in layer), key=float)
    L_d = sheet.derive("26.2.1", "Development length, tension", "L_d", bond.in_tension(phi), MM)
    bend, hook = (amount(count * phi, MM) for count in (code.BEND_DIAMETERS, code.HOOK_DIAMETERS))
    sheet.note("26.2.2.1", phrase("A 90° bend is worth 8$phi$ = {}, and a U hook 16$phi$ = {}.", bend, hook))
    sheet.report(lap_mm=work_lap(sheet, L_d, phi, placed.surround.thickness, placed.hogging))
    if placed.compression and placed.compression.bars.real:
        other = max((phi for layer in placed.compression.layers for _, phi in layer), key=float)
        if reverses:
            L_dr = sheet.derive("26.2.1", "The other face's bars, in tension", "L_d_r", bond.in_tension(other), MM)
            work_lap(sheet, L_dr, other, placed.surround.thickness, not placed.hogging, "L_lap_r")
        phi = max(phi, other, key=float) if reverses else other
    L_dc = sheet.derive("26.2.1", "Development length, compression", "L_dc", bond.in_compression(sheet, phi), MM)
    if phi <= code.LARGEST_LAPPED_BAR:
        sheet.report(lap_compression_mm=sheet.step(code.compression_lap, L_dc, phi))
    sheet.report(Ld_mm=L_d, Ld_compression_mm=L_dc)


def work_lap(sheet: Sheet, L_d: Value, phi: Value, cover: float, top: bool, symbol: str = "L_lap") -> Value | None:
    if phi > code.LARGEST_LAPPED_BAR:
        sheet.note("26.2.5.1 (a)", "Bars above 32 mm are not to be lapped: weld or couple them.")
        return None
    factor = code.lap_factor(top, cover, phi)
    if factor == 1:
        return sheet.step(code.tension_lap, L_d, phi, symbol=symbol)
    title = f"Lap in tension, for a {'top ' if top else ''}corner bar with less than two diameters of cover"
    return sheet.derive(code.tension_lap.clause, title, symbol, product.of(factor, code.tension_lap.of(L_d, phi)), MM)
