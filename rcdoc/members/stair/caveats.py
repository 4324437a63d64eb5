"""What a stair's sheet assumes and leaves unchecked."""

from rcdoc.calc import Sheet
from rcdoc.members.stair.model import Stair
from rcdoc.strips.caveats import SIMPLE_END, list_plate_caveats


def list_caveats(sheet: Sheet, stair: Stair) -> None:
    list_plate_caveats(sheet, stair)
    unchecked = sheet.not_checked
    if stair.flight.across:
        unchecked.append("The landings that carry the flight; design each as a Slab.")
    unchecked.append(SIMPLE_END)
