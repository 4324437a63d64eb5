"""The fields of a Stair."""

from rcdoc.calc.units import MM, M
from rcdoc.fields import Choice, Field, Fields, Measure, Misread, Rows, Scope, Values
from rcdoc.fields.quantities import split_list
from rcdoc.members.stair.model import Flight, Stair
from rcdoc.model import Spans
from rcdoc.spans.fields import SUPPORT_WIDTH, read_loads
from rcdoc.strips.fields import (
    DEAD_LOAD,
    DISTRIBUTION_BARS,
    FACTORED_LOAD,
    FINISHES,
    LIVE_LOAD,
    LOADS,
    MAIN,
    PLATE_THICKNESS,
    read_meshes,
    read_plate_basis,
    refuse_placed_loads,
)


def _landings(text: str, scope: Scope) -> tuple[float, float]:
    lengths = [0.0] if text.lower() == "none" else [Measure(M, 0, 10)(item, scope) for item in split_list(text)]
    if len(lengths) > 2:
        raise Misread("give one length for both landings, or the bottom and then the top")
    return lengths[0], lengths[-1]


RISER = Field("riser|rise", Measure(MM, 75, 300), "150", "", "required")
TREAD = Field("tread", Measure(MM, 150, 600), "300", "", "required")
GOING = Field("going", Measure(M, 0.6, 15), "2.7 m", "the flight's length on plan", "required")
LANDING = Field("landing|landings", _landings, "1.2 m", "one length for both ends, or bottom then top", "none (33.1 a)")
LANDINGS_SPAN = Field(
    "landings span",
    Choice({"along": False, "across": True}),
    "across",
    "along the flight (33.1 c), or across it (33.1 b)",
    "along",
)
WAIST = Field(
    "waist|waist thickness|thickness", PLATE_THICKNESS, "200", "square to the soffit", "chosen", fills="thickness"
)


_FLIGHT: Fields = (RISER, TREAD, GOING, LANDING, LANDINGS_SPAN, SUPPORT_WIDTH, WAIST)
FIELDS: Fields = (*_FLIGHT, DEAD_LOAD, FINISHES, LIVE_LOAD, MAIN, DISTRIBUTION_BARS)


def read_stair(mark: str, values: Values, rows: Rows) -> Stair | None:
    riser, tread, going = (values.require(field) for field in (RISER, TREAD, GOING))
    landings = values.get(LANDING)
    if not (landings and any(landings)):
        landings = None
        if not values.unreadable:
            values.discard("the stair has no landing", LANDINGS_SPAN)
    if values.get(LANDINGS_SPAN) and landings:
        values.discard("the landings are the supports", SUPPORT_WIDTH)
    for reading in values.readings(FACTORED_LOAD):
        values.findings.error(reading.at, "a stair's own weight is found from its steps; give its loads unfactored")
    refuse_placed_loads(values, "a stair takes uniform loads only")
    basis = read_plate_basis(values)
    if basis is None or riser is None or tread is None or going is None:
        return None
    spans = Spans((going,), support_width=values.get(SUPPORT_WIDTH))
    loads, self_weight = read_loads(values, spans, LOADS)
    flight = Flight(riser, tread, going, landings, values.get(LANDINGS_SPAN))
    meshes = read_meshes(values, (MAIN, DISTRIBUTION_BARS))
    return Stair(mark, basis, values.get(WAIST), None, spans, loads, self_weight, meshes, flight)
