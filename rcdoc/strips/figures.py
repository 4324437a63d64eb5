"""The section through a strip."""

from functools import partial

from rcdoc.calc import Figure
from rcdoc.concrete.bending.figures import CrossSection, DrawnBars, draw_section
from rcdoc.model import bars_of
from rcdoc.strips.working import Worked


def strip_figure(worked: Worked) -> Figure:
    """Two bars' worth of the strip; the forces are for the whole metre."""
    strip, prefix = worked.main, worked.deck.materials.basis.steel.prefix
    spacing, size, d = strip.mesh.spacing or 0, strip.mesh.diameter or 0, strip.flexure.profile.d
    bars = DrawnBars(bars_of(2, size), strip.mesh.notation(prefix), d, (d,))
    section = CrossSection(2 * spacing, worked.deck.D, None, strip.duty.top, (spacing - size) / 2, 0.0, 0, bars, None)
    return Figure(partial(draw_section, section, strip.flexure.resistance.stresses))
