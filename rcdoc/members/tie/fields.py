"""The fields of a Tie."""

from rcdoc.calc.units import M
from rcdoc.concrete.posts.fields import BARS, DEPTH, SIZE, WIDTH, check_bars, read_ties
from rcdoc.fields import Field, Fields, Measure, Rows, Values, bars, common
from rcdoc.fields.actions import BY_METHOD, FORCE, action_fields
from rcdoc.fields.common import METHOD, read_basis
from rcdoc.members.tie.model import Tie

TENSION = action_fields("tension|axial tension|tensile force", FORCE, "150", BY_METHOD, "Tu")
AST = Field("Ast", bars.area, "800", "an area", fills="bars")
LENGTH = Field(
    "length|clear length", Measure(M, 0.1, 60, 30), "4 m", "between the faces of its ends, for the schedule", "a metre"
)
LINKS = Field("links|ties|stirrups", read_ties, "8 @ 200", "nominal; `8` has the pitch chosen", "chosen")
FIELDS: Fields = (SIZE, WIDTH, DEPTH, *TENSION.all, BARS, AST, LINKS, LENGTH)


def read_tie(mark: str, values: Values, rows: Rows) -> Tie | None:
    tension, found = TENSION.read(values, values.get(METHOD) == "wsm"), values.get(BARS) or values.get(AST)
    common.refuse_ultimate(values)
    common.discard_idle_factors(values, [tension])
    check_bars(values, found, False, None)
    if not (values.has(BARS, AST) and values.has(WIDTH) and values.has(DEPTH)) and not values.has(*TENSION.all):
        values.require(TENSION.plain)
    common.doubt_default_wind(values, rows)
    basis = read_basis(values)
    if basis is None:
        return None
    return Tie(mark, basis, values.get(WIDTH), values.get(DEPTH), tension, found, values.get(LENGTH), values.get(LINKS))
