"""The loads on a beam, a slab or a stair, and whether they hold its own weight."""

import re
from collections.abc import Iterable
from dataclasses import replace

from rcdoc.fields.common import METHOD
from rcdoc.fields.field import Field
from rcdoc.fields.values import Reading, Values
from rcdoc.fields.words import holds_self_weight
from rcdoc.model.spans import Load, LoadKind, Spans


def read_loads(
    values: Values, spans: Spans, fields: Iterable[tuple[LoadKind, Field[Load]]], weight_field: Field[bool]
) -> tuple[tuple[Load, ...], bool | None]:
    """The loads, and whether to add the self weight; None where nothing says."""
    loads, self_weight = [], values.get(weight_field)
    readings = [(kind, reading) for kind, declared in fields for reading in values.readings(declared)]
    for kind, reading in readings:
        loads.append(replace(reading.value, kind=kind, note=reading.note))
        if problem := _problem(loads[-1], spans, values.get(METHOD) == "wsm"):
            values.findings.error(reading.at, problem)
        elif holds_self_weight(reading.note):
            stated_here = self_weight and not values.readings(weight_field)[0].inherited
            if not (stated_here or re.search(r"(?i)slab|wall", reading.note)):
                self_weight = False
            elif not values.has(weight_field):
                values.findings.error(
                    reading.at, "whose self weight does this hold? Write 'self weight: yes' or 'no' for this member's"
                )
    # Only what was written as a factored load may stand for everything; a live load noted as factored cannot.
    if self_weight is None and any(_factored_by_note(reading) for _, reading in readings):
        self_weight = True
    return tuple(loads), self_weight


def _factored_by_note(reading: Reading) -> bool:
    return reading.written_as is not None and reading.written_as is not reading.field


def _problem(load: Load, spans: Spans, working_stress: bool) -> str:
    if load.kind == "factored" and working_stress:
        return "working stress takes no factored loads; give 'dead load' and 'live load'"
    if load.place and load.place not in spans.bays:
        return f"a load cannot be on {load.place}; this member has {', '.join(spans.bays)}"
    if not load.place and spans.count > 1 and load.shape in ("point", "partial", "total"):
        return "say which span this load is on, as in 'on span 2'"
    if load.shape in ("triangular", "trapezoidal") and (spans.support == "cantilever" or "overhang" in load.place):
        return f"a {load.shape} load peaks at midspan; on a cantilever, give it as partial or point loads"
    return ""
