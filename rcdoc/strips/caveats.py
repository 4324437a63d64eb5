"""What the sheet of any slab or stair assumes and leaves unchecked."""

from rcdoc.calc import Sheet
from rcdoc.strips.model import Plate

SIMPLE_END = "Hogging from partial fixity at a simple end (22.5.2)."


def list_plate_caveats(sheet: Sheet, slab: Plate) -> None:
    if not slab.thickness and sheet.passed:
        sheet.assumptions.append(
            "The thickness is the least, in steps of 5 mm, that passes within the balanced moment and with at most "
            "1.5 times the steel needed for strength."
        )
    sheet.not_checked.append("Concentrated loads, openings, and calculated deflection and crack width.")
