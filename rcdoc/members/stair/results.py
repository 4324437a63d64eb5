"""What a stair gives to the schedule and the drawings."""

from functools import partial

from rcdoc.calc.detail import Detail, View
from rcdoc.members.stair.bars import LANDING_BARS, Flighted
from rcdoc.members.stair.figures import draw_flight
from rcdoc.strips.ends import length_of
from rcdoc.strips.layout import DISTRIBUTION_BARS

_SCALE = 1 / 20


def detail_of(stair: Flighted) -> Detail:
    layout, profile, flight = stair.layout, stair.profile, stair.profile.flight
    start, end = (support.centre for support in profile.supports)
    row = {
        "Waist": f"{profile.waist:g}",
        "Riser × tread": f"{flight.riser:g} × {flight.tread:g}",
        "Flight": layout.words(layout.worked.main.duty.title),
        "Upper landing": layout.words(LANDING_BARS),
        "Distribution": layout.words(DISTRIBUTION_BARS),
    }
    soffit_and_risers = length_of(profile.underside(0, start, end)) + profile.floor
    view = View("Section along the flight", partial(draw_flight, stair), _SCALE)
    return layout.detail(profile.area(start, end), soffit_and_risers, row, [view])
