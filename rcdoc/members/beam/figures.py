"""A beam's elevation, and the section that is worked first."""

from functools import partial

from rcdoc.calc import Figure
from rcdoc.concrete.sections.figures import section_figure
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.elevation import elevations
from rcdoc.members.beam.working import Worked


def figures(worked: Worked, built: Built | None) -> list[Figure]:
    bent = worked.sections[worked.main]
    legs = max(zone.middle.legs or 2 for zone in worked.zones.values() if zone.middle)
    section = section_figure(worked.context.materials, bent.placed, bent.flexure.resistance.stresses, legs, worked.side)
    return [section, *(Figure(partial(view.draw, None), "standard") for view in (elevations(built) if built else ()))]
