"""Where a strip's supports stand."""

from dataclasses import dataclass

from rcdoc.calc import Sheet
from rcdoc.concrete.rebar.listing import USUAL_SUPPORT
from rcdoc.strips.model import Plate

_MOST_OF_A_SPAN = 0.8


@dataclass(frozen=True, slots=True)
class Support:
    centre: float
    width: float

    def face(self, side: int) -> float:
        """The left for -1, and the right for 1."""
        return self.centre + side * self.width / 2


def support_width(slab: Plate, shortest: float) -> float:
    """As given or as usual, but leaving something of the shortest effective span."""
    width = slab.spans.support_width or USUAL_SUPPORT
    return width if slab.spans.clear else min(width, round(_MOST_OF_A_SPAN * shortest))


def note_width(sheet: Sheet, slab: Plate, width: float) -> list[str]:
    """For the sheet's assumptions and the site's notes, if the bars are not cut to a given width."""
    if width == slab.spans.support_width:
        return []
    reason = "as the one given leaves too little span" if slab.spans.support_width else "as no support width is given"
    sheet.assumptions.append(words := f"The bars are cut for supports {width:g} mm wide, {reason}.")
    return [words]
