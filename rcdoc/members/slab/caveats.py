"""What a slab's sheet assumes and leaves unchecked."""

from rcdoc.calc import Sheet
from rcdoc.members.slab.model import Slab
from rcdoc.strips.caveats import SIMPLE_END, list_plate_caveats


def list_caveats(sheet: Sheet, slab: Slab) -> None:
    list_plate_caveats(sheet, slab)
    unchecked = sheet.not_checked
    if panel := slab.two_way:
        unchecked.append("The stiffness of the supports, and unequal moments in adjoining panels (24.4.1).")
        if not panel.corners_free:
            unchecked.append("Anchorage at points of inflection (26.2.3.3 c).")
        if not panel.corners_free and (panel.edges.short or panel.edges.long):
            unchecked.append("What holds the corners down.")
    elif slab.spans.support in ("fixed", "propped", "cantilever"):
        unchecked.append("The support that fixes the slab, the anchorage in it, and overturning (20.1).")
    else:
        unchecked.append(SIMPLE_END)
    if slab.spans.continuous:
        unchecked.append("Uplift at the supports, and anchorage at points of inflection (26.2.3.3 c).")
