"""What a slab gives to the schedule and the drawings."""

from functools import partial

from rcdoc.calc.detail import Detail, View
from rcdoc.members.slab.edges import CORNERS, EDGE_STRIPS, EDGE_TOPS, TIES
from rcdoc.members.slab.one_way import OneWay
from rcdoc.members.slab.plans import draw_plans
from rcdoc.members.slab.sections import draw_one_way, draw_through
from rcdoc.members.slab.two_way import TwoWay
from rcdoc.strips.layout import DISTRIBUTION_BARS

_PLAN_SCALE, _SECTION_SCALE = 1 / 50, 1 / 20
BY_RULE = {
    EDGE_STRIPS: "edge strips",
    **dict.fromkeys(EDGE_TOPS, "edge top"),
    **dict.fromkeys(CORNERS.values(), "corners"),
    TIES: "distribution",
}


def detail_of(laid: OneWay | TwoWay) -> Detail:
    """Its first view is the sheet's figure."""
    layout = laid.layout
    if isinstance(laid, OneWay):
        length, views = laid.length, [View("Section along the span", partial(draw_one_way, laid), _SECTION_SCALE)]
    else:
        length, views = laid.sides[0], [View("Plans", partial(draw_plans, laid), _PLAN_SCALE)]
        for way, name in enumerate(("short", "long")):
            views.append(View(f"Section along the {name} span", partial(draw_through, laid, way), _SECTION_SCALE))
    duties = [strip.duty for strip in layout.worked.strips]
    bottom = [duty.title for duty in duties if not duty.top]
    row = {
        "Thickness": f"{layout.thickness:g}",
        "Bottom, main or short": layout.words(*bottom[:1]),
        "Bottom, long": layout.words(*bottom[1:]),
        "Top": layout.words(*(duty.title for duty in duties if duty.top), *EDGE_TOPS),
        "Top, past the face": "; ".join(
            f"({bar.mark}) {reach:g}" for role, reach in layout.reaches.items() for bar in layout.of(role)
        ),
        "Edge strips and corners": layout.words(EDGE_STRIPS, *CORNERS.values()),
        "Distribution": layout.words(DISTRIBUTION_BARS, TIES),
    }
    return layout.detail(length * layout.thickness, length, row, views)
