"""The fields of a Stair."""

import re
from collections.abc import Callable
from dataclasses import replace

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

_STEP_SIZES = {"riser": Measure(MM, 75, 300), "tread": Measure(MM, 150, 600)}
_MOST_STEPS = 40
_ROUNDING = 10
"""In mm: how far a going may differ from the sum of its treads."""
_ONE_LANDING = re.compile(
    r"(?i)(.+?),? (?:only )?(?:at |on )?(?:the )?(?:(?P<bottom>bottom|lower|foot|start)|top|upper|head|one(?= end| side))"
    r"(?: end| side| landing)?(?: only)?"
)


def _landings(text: str, scope: Scope) -> tuple[float, float]:
    if (one := _ONE_LANDING.fullmatch(text)) and len(split_list(one[1])) == 1:
        length = Measure(M, 0, 10)(one[1], scope)
        return (length, 0.0) if one["bottom"] else (0.0, length)
    lengths = [0.0] if text.lower() == "none" else [Measure(M, 0, 10)(item, scope) for item in split_list(text)]
    if len(lengths) > 2:
        raise Misread("give one length for both landings, or the bottom and then the top")
    return lengths[0], lengths[-1]


def _count_of(size: str) -> Callable[[str, Scope], int]:
    """`10`, or `10 @ 150`, which gives the size of each too."""

    def read(text: str, scope: Scope) -> int:
        match = re.fullmatch(r"(?i)(\d{1,9})(?:\.0+)?(?: ?nos?\.?)?(?: ?(?:@|x|×|of|at) ?(.+?)(?: each)?)?", text)
        if not match or not 2 <= int(match[1]) <= _MOST_STEPS:
            raise Misread(
                f"{scope.label} is their number in one flight, from 2 to {_MOST_STEPS}; give the size of each as '{size}'"
            )
        if match[2]:
            _STEP_SIZES[size](match[2], replace(scope, label=size))
            scope.implied.append((size, match[2]))
        return int(match[1])

    return read


RISER = Field("riser|rise|riser height", _STEP_SIZES["riser"], "150", "", "required")
TREAD = Field("tread|tread width", _STEP_SIZES["tread"], "300", "", "required")
GOING = Field("going", Measure(M, 0.6, 15), "2.7 m", "the flight's length on plan", "from `risers` or `treads`")
RISERS = Field(
    "risers|number of risers|no of risers", _count_of("riser"), "10", "in the flight: one more than the treads"
)
TREADS = Field("treads|number of treads|no of treads", _count_of("tread"), "9", "in the flight")
LANDING = Field(
    "landing|landings|landing length",
    _landings,
    "1.2 m",
    "one length for both ends, `1.2 m at top`, or bottom then top",
    "none (33.1 a)",
    placed=True,
)
LANDINGS_SPAN = Field(
    "landings span",
    Choice({"along": False, "across": True}),
    "across",
    "along the flight (33.1 c), or across it (33.1 b)",
    "along",
)
WAIST = Field(
    "waist|waist thickness|thickness|waist slab|waist slab thickness",
    PLATE_THICKNESS,
    "200",
    "square to the soffit",
    "chosen",
    fills="thickness",
)


_FLIGHT: Fields = (RISER, TREAD, GOING, RISERS, TREADS, LANDING, LANDINGS_SPAN, SUPPORT_WIDTH, WAIST)
FIELDS: Fields = (*_FLIGHT, DEAD_LOAD, FINISHES, LIVE_LOAD, MAIN, DISTRIBUTION_BARS)


def _going(values: Values, tread: float | None) -> float | None:
    """What the member says of its length beats any default."""
    lengths = (GOING, RISERS, TREADS)
    if any(not reading.inherited for declared in lengths for reading in values.readings(declared)):
        defaults = (declared for declared in lengths if all(reading.inherited for reading in values.readings(declared)))
        values.discard("the stair gives its own length", *defaults)
    if not values.has(RISERS, TREADS):
        return values.require(GOING)
    risers, treads, going = values.get(RISERS), values.get(TREADS), values.get(GOING)
    if risers and treads and treads != risers - 1:
        values.refuse(TREADS, f"a flight of {risers} risers has {risers - 1} treads; keep one of the two lines")
    count = risers - 1 if risers else treads
    if not (count and tread):
        return None
    if going and abs(going - count * tread) > _ROUNDING:
        made = f"{count} treads of {tread:g} mm make a going of {count * tread / M.scale:g} m"
        values.refuse(GOING, f"{made}, not {going / M.scale:g} m; keep one of the two lines")
    return count * tread


def read_stair(mark: str, values: Values, rows: Rows) -> Stair | None:
    riser, tread = values.require(RISER), values.require(TREAD)
    going = _going(values, tread)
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
    flight = Flight(riser, tread, going, landings, values.get(LANDINGS_SPAN), values.get(RISERS), values.get(TREADS))
    meshes = read_meshes(values, (MAIN, DISTRIBUTION_BARS))
    return Stair(mark, basis, values.get(WAIST), None, spans, loads, self_weight, meshes, flight)
