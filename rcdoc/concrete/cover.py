"""Nominal cover (26.4)."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, Value, amount, phrase
from rcdoc.calc.formula import greatest
from rcdoc.calc.units import MM
from rcdoc.codes.is456 import durability, footings
from rcdoc.concrete.materials import Materials

_SPALLING_ABOVE = {"beam": 40, "slab": 35, "column": 40}


@dataclass(frozen=True, slots=True)
class Cover:
    nominal: Value
    least: Value


def nominal_cover(sheet: Sheet, materials: Materials, largest_bar: float, element: str) -> Cover:
    """The cover given, or else the least that the Code allows. `element` is a column of Table 16A."""
    least = least_cover(sheet, materials, largest_bar, element)
    return Cover(list_cover(sheet, materials, least, element), least)


def least_cover(sheet: Sheet, materials: Materials, largest_bar: float, element: str) -> Value:
    basis = materials.basis
    exposure = basis.exposure or "mild"
    for_exposure = durability.EXPOSURE_COVER[exposure]
    relief = durability.cover_relief(exposure, materials.f_ck, largest_bar)
    reasons: Text = f"{exposure} exposure"
    if relief and basis.cover is not None and basis.cover < for_exposure:
        for_exposure -= durability.COVER_RELIEF
        reasons = f"{exposure} exposure with {relief}"
    needs = [for_exposure, largest_bar]
    if basis.fire:
        needs.append(durability.FIRE_COVER[element][basis.fire])
        reasons = (reasons, f", the bar size, and fire, as for a {element} (Table 16A)")
    elif element == "footing":
        needs.append(footings.COVER)
        reasons = (reasons, ", the bar size, and a footing (26.4.2.2)")
    else:
        reasons = (reasons, " and the largest bar")
    title = phrase("Least cover, for {}", reasons)
    return sheet.derive("26.4, Table 16", title, "c_min", greatest(*(amount(n, MM) for n in needs)), MM)


def list_cover(sheet: Sheet, materials: Materials, usual: float, element: str) -> Value:
    basis = materials.basis
    note = (
        basis.note("cover") if basis.cover else "26.4.2.1, taken to the ties" if element == "column" else "as 26.4 asks"
    )
    nominal = sheet.given("Nominal cover", "c", basis.cover or usual, MM, "given" if basis.cover else "assumed", note)
    if basis.fire and nominal > _SPALLING_ABOVE[element.split()[-1]]:
        sheet.not_checked.append("Measures against spalling of the cover in a fire (21.3.1).")
    return nominal


def check_cover(sheet: Sheet, cover: Cover) -> None:
    remedy = phrase("Give at least {} of cover.", amount(cover.least, MM))
    sheet.check("cover", "26.4", "Nominal cover", cover.least, cover.nominal, remedy)


def check_fire_width(sheet: Sheet, materials: Materials, b: Value, column: bool = False) -> None:
    if hours := materials.basis.fire:
        width = (durability.FIRE_COLUMN_WIDTH if column else durability.FIRE_BEAM_WIDTH)[hours]
        words = f"Least width for {hours:g} h of fire" + (" on every face" if column else "")
        least = sheet.state("21.2, Fig. 1", words, "b_min", width, MM)
        sheet.check("fire-size", "21.2", "Width for fire", least, b, f"Widen it to {width} mm.")
