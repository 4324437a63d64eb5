"""The fields of a Footing."""

import re

from rcdoc.calc.units import KN, KN_M2, MM, PERCENT, M
from rcdoc.concrete.posts.fields import LAP, SIDE, check_bars, read_faces
from rcdoc.concrete.posts.stem import Stem, usual_cover, usual_stem
from rcdoc.fields import Field, Fields, Measure, Misread, Rows, Scope, Values, bars, common, words
from rcdoc.fields.actions import BENDING, action_fields, fields_of
from rcdoc.fields.axial import AXIAL, column_cases
from rcdoc.fields.common import EFFECTIVE_DEPTH, FIRE, read_basis, read_depths
from rcdoc.fields.quantities import split_pair
from rcdoc.members.footing.model import Allowance, Footing, Mat
from rcdoc.model import Bars, Basis

_PLAN = Measure(M, 0.3, 20, 8)


def _column(text: str, scope: Scope) -> tuple[float, ...]:
    if (diameter := re.sub(r"(?i) ?(?:dia(?:meter)?\.?|[φϕø∅⌀]) ?", "", text)) != text:
        return (SIDE(diameter, scope),)
    if len(sides := split_pair(text)) != 2:
        raise Misread("write the column's size as 400 x 400, or as 400 dia")
    return tuple(SIDE(side, scope) for side in sides)


def _size(text: str, scope: Scope) -> tuple[float, float]:
    if len(sides := split_pair(text)) != 2:
        raise Misread("write the plan as two lengths, such as 2.4 x 2.4 m, and give 'thickness' apart")
    return _PLAN(sides[0], scope), _PLAN(sides[1], scope)


def _allowance(text: str, scope: Scope) -> Allowance:
    if words.squeezed(text) in ("no", "none", "0", "false"):
        return Allowance()
    if text.lower() == "yes":
        return Allowance(share=0.1)
    if text.endswith("%"):
        return Allowance(share=Measure(PERCENT, 0, 100)(text[:-1].strip(), scope) / 100)
    if re.fullmatch(r"[\d.]+", text) and not scope.unit:
        raise Misread(f"'{text}' could be a share or a weight; write {text}% or {text} kN")
    return Allowance(force=Measure(KN, 0, 50_000)(text, scope))


def _counted(text: str, scope: Scope) -> Bars:
    found = bars.bars(text, scope)
    if not found.real or len(found.layers) > 1:
        raise Misread(f"write {scope.label} as a count and a diameter, as in 8-16")
    return found


def _mat(text: str, scope: Scope) -> Mat:
    try:
        return bars.mesh(text, scope)
    except Misread:
        if re.search(r"@| at |c/c", text):
            raise
    found = _counted(text, scope)
    if len(found.groups) > 1 or found.groups[0].count < 2:
        raise Misread(f"write {scope.label} in one size, as 16 @ 150 or 15-16")
    return found


MOMENTS = (
    action_fields("moment x|Mx", BENDING, "60", "bends along the second length of `column` and `size`", "Mux"),
    action_fields("moment y|My", BENDING, "30", "bends along the first", "Muy"),
)
COLUMN = Field("column|column size", _column, "400 x 400", "its sides, or `400 dia`", "required")
COLUMN_CONCRETE = Field("column concrete", words.concrete, "M30", "for bearing", "as `concrete`")
COLUMN_BARS = Field("column bars", _counted, "4-20 + 4-16", "the dowels match them, bar for bar", "not known")
COLUMN_FACES = Field("column bars per face", read_faces, "2 x 4", "as a Column's `bars per face`", "as in a Column")
COLUMN_COVER = Field("column cover", Measure(MM, 10, 150), "40", "to the column's ties", "as in a Column")
CAPACITY = Field(
    "bearing capacity|SBC|safe bearing capacity|allowable bearing pressure",
    Measure(KN_M2, 20, 10_000, 2000),
    "200",
    "safe, in kN/m²",
    "required",
    becomes={"service": None},
)
SIZE = Field("size|plan size", _size, "2.4 x 2.4 m", "on plan, in the order of `column`", "chosen")
THICKNESS = Field(
    "thickness|D|overall depth",
    Measure(MM, 100, 4000, 2000),
    "500",
    "overall",
    "chosen",
    becomes={"effective": EFFECTIVE_DEPTH},
)
LONG = Field(
    "long bars",
    _mat,
    "16 @ 150",
    "lowest, along the longer side; also `15-16`, or `16` to have the spacing designed",
    "chosen",
)
SHORT = Field("short bars", _mat, "12 @ 150", "along the shorter side, evenly over the whole length", "chosen")
BENT_ENDS = Field(
    "bent ends", words.YES_OR_NO, "yes", "the bars end in right-angle bends, which count for anchorage", "no"
)
END_LEGS = Field("end legs", Measure(MM, 50, 4000), "200", "bent ends of this height, outside", fills="bent ends")
DOWELS = Field(
    "dowels|starters|starter bars",
    _counted,
    "4-16",
    "the bars that pass from the column into the footing",
    "as `column bars`, or chosen",
)
SELF_WEIGHT = Field(
    "self weight", _allowance, "15%", "of the footing and fill: a share of the load, a force, or `no`", "10%"
)

CASE_ACTIONS = (AXIAL, *MOMENTS)


_PAD: Fields = (SIZE, THICKNESS, EFFECTIVE_DEPTH, LONG, SHORT, BENT_ENDS, END_LEGS, DOWELS, LAP)
_ABOVE: Fields = (COLUMN, COLUMN_CONCRETE, COLUMN_BARS, COLUMN_FACES, COLUMN_COVER)
FIELDS: Fields = (*_ABOVE, *fields_of(CASE_ACTIONS), CAPACITY, SELF_WEIGHT, *_PAD)


def _stem(values: Values, column: tuple[float, ...], basis: Basis) -> Stem | None:
    if len(column) == 1:
        values.discard("the column is circular", COLUMN_FACES)
    if not values.has(COLUMN_BARS):
        values.discard("it goes with 'column bars'", COLUMN_FACES, COLUMN_COVER)
    found, faces = values.get(COLUMN_BARS), values.get(COLUMN_FACES)
    check_bars(values, found, len(column) == 1, faces, (COLUMN_BARS, COLUMN_FACES))
    if found is None:
        return None
    stem = usual_stem(column, found, values.get(COLUMN_COVER) or usual_cover(basis), faces)
    if 2 * stem.inset + stem.largest > min(column):
        values.refuse(COLUMN_BARS, "these bars and their cover do not fit in the column; check its size")
    return stem


def read_footing(mark: str, values: Values, rows: Rows) -> Footing | None:
    cases = column_cases(values, rows, MOMENTS)
    column, capacity, size = values.require(COLUMN), values.require(CAPACITY), values.get(SIZE)
    if not rows and not values.has(*AXIAL.all) and not any(cases[0].moments):
        values.require(AXIAL.service)
    for row in [row for _, row in rows] or [values]:
        for declared in (declared for declared in AXIAL.all if row.get(declared) == 0):
            row.refuse(declared, "a footing needs a load above zero")
    common.refuse_ultimate(values)
    values.discard("a footing is buried", FIRE)
    actions = [action for case in cases for action in case.actions]
    if all(action.design is not None and action.service is not None for action in actions):
        common.discard_idle_factors(values, actions)
    if column and size and (size[0] <= column[0] or size[1] <= column[-1]):
        values.refuse(SIZE, "the footing must be larger than the column each way; give both in the same order")
    depths = read_depths(values, THICKNESS)
    common.doubt_default_wind(values, rows)
    basis, weight = read_basis(values), values.get(SELF_WEIGHT)
    loads = [
        reading for row in [row for _, row in rows] or [values] for each in AXIAL.all for reading in row.readings(each)
    ]
    if weight is None and loads and all(words.holds_self_weight(reading.note) for reading in loads):
        weight = Allowance()
    if basis is None or column is None or capacity is None:
        return None
    footing = Footing(
        mark,
        basis,
        column,
        values.get(COLUMN_CONCRETE),
        cases,
        capacity,
        weight,
        size,
        *depths,
        long_bars=values.get(LONG),
        short_bars=values.get(SHORT),
        bent_ends=bool(values.get(BENT_ENDS) or values.get(END_LEGS)),
        dowels=values.get(DOWELS),
        end_legs=values.get(END_LEGS),
        lap=values.get(LAP),
    )
    stem = _stem(values, column, basis)
    return footing.under(stem, footing.column_concrete, footing.lap) if stem else footing
