"""The fields of a Beam."""

from dataclasses import replace
from typing import Any

from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import MM, M
from rcdoc.concrete.sections import fields as section
from rcdoc.concrete.sections.fields import FLANGE_THICKNESS, FLANGE_WIDTH, OUTLINE_FIELDS, SIDE_BARS, read_outline
from rcdoc.fields import Choice, Field, Fields, Measure, Rows, Values, along
from rcdoc.fields.actions import (
    ACTIONS,
    BENDING,
    IN_THE_TABLE,
    MOMENT,
    SHEAR,
    action_fields,
    each_way,
    fields_of,
    load_cases,
)
from rcdoc.fields.along import Placed
from rcdoc.fields.common import DEAD_FACTOR, LIVE_FACTOR, METHOD, doubt_default_wind, read_basis, refuse_ultimate
from rcdoc.members.beam import bar_fields
from rcdoc.members.beam.model import Beam
from rcdoc.model import Action, Bars, Load, LoadCase, Place, Spans, Zoning
from rcdoc.model.actions import lacks_design_value
from rcdoc.model.places import LEFT_OVERHANG, THROUGHOUT
from rcdoc.model.spans import LoadKind
from rcdoc.spans.fields import (
    ANALYSIS,
    CLEAR_PROJECTION,
    CLEAR_SPAN,
    DEAD_LOAD,
    FACTORED_LOAD,
    LIVE_LOAD,
    OVERHANG_LEFT,
    OVERHANG_RIGHT,
    PARAPET,
    PROJECTIONS,
    REDISTRIBUTION,
    SELF_WEIGHT,
    SLAB_LOAD,
    SPAN,
    SUPPORT,
    SUPPORT_WIDTH,
    WALL,
    WALL_LOAD,
    projection_of,
    read_loads,
    read_spans,
)

_SHAPES = {"T|T beam": "T", "L|L beam": "L", "isolated T": "isolated T", "isolated L": "isolated L", "rectangular": ""}


def _placed(declared: Field[Bars], **changes: Any) -> Field[Any]:
    """A Section's field, for any of a beam's design sections."""
    placed: Any = Placed(declared.read)
    return replace(declared, read=placed, repeats=True, **changes)


SHAPE = Field("shape", Choice(_SHAPES), "T", "T, L, isolated T or isolated L, for 23.1.2")
BEAM_SPACING = Field("beam spacing", Measure(M, 0.2, 30), "3 m", "between centres, for T and L")
ACTUAL_WIDTH = Field("actual flange width", FLANGE_WIDTH.read, "900", "for an isolated T or L")
HOGGING = action_fields(
    "hogging moment|support moment", BENDING, "120", "at the supports; its sign is ignored", "Mu hogging", sign="hogs"
)
BARS = _placed(section.BARS, example="3-16 on span 1", help="in tension, at every design section or at the one named")
COMPRESSION_BARS = _placed(section.COMPRESSION_BARS, help="likewise")
AST, ASC = _placed(section.AST), _placed(section.ASC)
BOTTOM_BARS = _placed(section.BOTTOM_BARS, example="3-16", help="in the spans, or at the place named")
TOP_BARS = _placed(section.TOP_BARS, example="4-20 at support 1", help="over the supports, or at the place named")
STIRRUPS = Field(
    section.STIRRUPS.names,
    Placed(along.zoning),
    "8 @ 100 for 1 m at ends",
    "throughout, on a span, or at the ends",
    "chosen",
    repeats=True,
)
DEFLECTION = Field(
    "deflection",
    Choice({"calculate|yes": True, "span/depth|no": False}),
    "calculate",
    "Annex C in place of span/depth",
    "span/depth",
    shared=True,
)
CRACK_WIDTH = Field("crack width", Measure(MM, 0.05, 0.5), "0.3", "the limit; asks for Annex F", shared=True)
_BEARERS = Choice({"column|columns": "column", "wall|walls": "wall", "beam|beams": "beam"})
SUPPORTED_ON = Field(
    "supported on",
    # Its values are everyday words in a note, so they are kept out of the vocabulary that a Choice would join.
    lambda text, scope: _BEARERS(text, scope),
    "column",
    "column, wall or beam, at the ends. Only a column can take a leg longer than the beam is deep",
    everyday=True,
)

LOADS: dict[Field[Load], LoadKind] = {
    **dict.fromkeys((DEAD_LOAD, WALL, PARAPET, WALL_LOAD, SLAB_LOAD), "dead"),
    LIVE_LOAD: "live",
    FACTORED_LOAD: "factored",
}
CASE_ACTIONS = (*ACTIONS, HOGGING)


_SPANS: Fields = (
    SPAN,
    CLEAR_SPAN,
    *PROJECTIONS,
    SUPPORT_WIDTH,
    SUPPORT,
    SUPPORTED_ON,
    OVERHANG_LEFT,
    OVERHANG_RIGHT,
    ANALYSIS,
    REDISTRIBUTION,
)
_FLANGE: Fields = (SHAPE, BEAM_SPACING, ACTUAL_WIDTH)
_STEEL: Fields = (BARS, COMPRESSION_BARS, AST, ASC, BOTTOM_BARS, TOP_BARS, *bar_fields.FIELDS, SIDE_BARS, STIRRUPS)
FIELDS: Fields = (
    *OUTLINE_FIELDS,
    *_SPANS,
    *LOADS,
    SELF_WEIGHT,
    *_FLANGE,
    *_STEEL,
    DEFLECTION,
    CRACK_WIDTH,
    *fields_of(CASE_ACTIONS),
)


def read_beam(mark: str, values: Values, rows: Rows) -> Beam | None:
    cases = _cases(values, rows)
    own = any(case.moment or case.shear for case in cases)
    if own:
        reason = "the beam has actions from your own analysis; give either those or loads"
        values.discard(reason, *LOADS, ANALYSIS, REDISTRIBUTION)
        if values.get(SELF_WEIGHT):
            values.discard(reason, SELF_WEIGHT)
        doubt_default_wind(values, rows)
        if not lacks_design_value(cases):
            values.discard("no action is a service one", DEAD_FACTOR, LIVE_FACTOR)
    elif not values.has(CLEAR_SPAN, *PROJECTIONS):
        values.require(SPAN)
    refuse_ultimate(values)
    _check_flange(values)
    clear = values.has(CLEAR_SPAN, CLEAR_PROJECTION)
    lengths = values.get(CLEAR_SPAN if clear else SPAN) or projection_of(values) or ()
    basis, outline, spans = read_basis(values), read_outline(values), read_spans(values, lengths, clear, own)
    if basis is None or outline is None or values.findings.error_count or values.unreadable:
        return None
    hogs = any(case.moment.signed < 0 for case in cases)
    if spans.support == "cantilever" and any(case.moment.signed > 0 for case in cases):
        values.findings.error(
            values.position("moment"), "a cantilever hogs; write 'hogging moment', or a negative moment"
        )
    supports = spans.held_supports or ([Place.support(1), Place.support(2)] if hogs else [])
    places = [bay for bay in spans.bays if bay.is_span and spans.support != "cantilever"] + supports
    loads, self_weight = read_loads(values, spans, LOADS)
    tension, compression = _bars(values, places)
    through, extras = bar_fields.CageReader(values, spans, places, tension, compression).read(bool(own or loads))
    if not (own or loads) and set(tension) != set(places):
        values.findings.error(
            values.at, "there is no load; add '- dead load: 12 kN/m', or give all the bars to find the safe load"
        )
    beam = Beam(
        mark,
        basis,
        outline,
        spans,
        loads,
        self_weight,
        cases,
        tuple(places),
        tension,
        compression,
        stirrups=_stirrups(values, spans),
        side=values.get(SIDE_BARS),
        shape=values.get(SHAPE) or None,
        beam_spacing=values.get(BEAM_SPACING),
        actual_flange_width=values.get(ACTUAL_WIDTH),
        calculate_deflection=bool(values.get(DEFLECTION)),
        crack_width=values.get(CRACK_WIDTH),
        through=through,
        extras=extras,
        supported_on=values.get(SUPPORTED_ON),
    )
    if not (own or loads or outline.depth or outline.effective_depth):
        values.findings.error(
            values.at, "the depth is missing, and there is no load to choose it from; add '- depth: 500'"
        )
    if beam.twisted and any(zone.middle and zone.middle.omitted for zone in beam.stirrups.values()):
        values.refuse(STIRRUPS, "torsion needs closed stirrups; give them, or remove this line")
    return beam


def _cases(values: Values, rows: Rows) -> tuple[LoadCase, ...]:
    """A hogging moment becomes a case of its own, under the same name."""
    cases = list(load_cases(values, rows))
    if rows:
        values.discard(IN_THE_TABLE, *HOGGING.all)
        if not any(row.has(*MOMENT.all, *SHEAR.all, *HOGGING.all) for _, row in rows):
            values.findings.error(rows[0][1].at, "these load cases give only a torsion; write the largest as a field")
    for name, row in rows or [("", values)]:
        if given := HOGGING.read(row, values.get(METHOD) == "wsm"):
            hogging = Action(*(None if size is None else -abs(size) for size in (given.design, given.service)))
            cases += each_way(LoadCase(name, hogging, in_service=row.in_service), HOGGING.reverses(row))
    return tuple(case for case in cases if any(case.actions))


def _check_flange(values: Values) -> None:
    shape = values.get(SHAPE)
    if shape and values.has(FLANGE_WIDTH):
        values.discard("the flange width is given; remove one of them", BEAM_SPACING, ACTUAL_WIDTH)
    elif shape:
        needed, unused = (ACTUAL_WIDTH, BEAM_SPACING) if shape.startswith("isolated") else (BEAM_SPACING, ACTUAL_WIDTH)
        values.discard(f"a beam of shape {shape} takes '{needed.name}'", unused)
        if (width := values.require(needed)) and width <= (values.get(section.WIDTH) or 0):
            values.refuse(needed, f"the {needed.name} must be more than the width of the web")
        if not values.has(SPAN, CLEAR_SPAN, *PROJECTIONS):
            values.refuse(SHAPE, "the effective flange depends on the span; give the span, or the 'flange width'")
    elif shape is not None or not values.has(SHAPE):
        values.discard("the beam has no 'shape'; add 'shape: T'", BEAM_SPACING, ACTUAL_WIDTH)
        if not values.has(FLANGE_WIDTH):
            values.discard("the beam has no flange; add 'shape: T' or 'flange width'", FLANGE_THICKNESS)
    if shape or values.has(FLANGE_WIDTH):
        values.require(FLANGE_THICKNESS)


def _bars(values: Values, places: list[Place]) -> tuple[dict[Place, Bars], dict[Place, Bars]]:
    """In tension, and in compression. Bars at a named place come before those given for the whole beam."""
    tension: dict[Place, Bars] = {}
    compression: dict[Place, Bars] = {}
    ranks: dict[tuple[bool, Place], tuple[bool, bool]] = {}
    error = values.findings.error
    for declared in (BARS, AST, COMPRESSION_BARS, ASC, BOTTOM_BARS, TOP_BARS):
        kinds = {BOTTOM_BARS: ("span",), TOP_BARS: ("support",)}.get(declared, ("span", "support"))
        pulled = [place for place in places if place.kind in kinds]
        for reading in values.readings(declared):
            for place, found in reading.value:
                if place and place not in places:
                    error(reading.at, f"{place} is not a design section; this beam's are {', '.join(map(str, places))}")
                    continue
                for target in [place] if place else pulled or places:
                    pressed = declared in (COMPRESSION_BARS, ASC) or target not in pulled
                    rank = (not reading.inherited, bool(place))
                    if ranks.get((pressed, target)) == rank:
                        error(reading.at, f"these bars are already given for {target}; keep one of them")
                    if rank >= ranks.get((pressed, target), rank):
                        ranks[pressed, target], (compression if pressed else tension)[target] = rank, found
    return tension, compression


def _stirrups(values: Values, spans: Spans) -> dict[Place, Zoning]:
    given: dict[tuple[Place, bool], Zoning] = {}
    for reading in values.readings(STIRRUPS):
        for place, zone in reading.value:
            if place and place not in spans.bays:
                values.findings.error(
                    reading.at, f"stirrups cannot be on {place}; this beam has {', '.join(map(str, spans.bays))}"
                )
            parts = [(place, end) for end, part in ((False, zone.middle), (True, zone.ends)) if part]
            taken, given = given.keys() & parts, given | dict.fromkeys(parts, zone)
            if taken:
                values.findings.error(
                    reading.at, "these stirrups are already given; keep one, or add 'for 1 m at ends' or 'on span 2'"
                )
    zones = {}
    for bay in spans.bays:
        middle, ends = (given.get((bay, end)) or given.get((THROUGHOUT, end)) or Zoning() for end in (False, True))
        zones[bay] = replace(ends, middle=middle.middle)
        if ends.ends and not ends.length:
            zones[bay] = _with_end_zones(values, spans, bay, zones[bay])
    return zones


def _with_end_zones(values: Values, spans: Spans, bay: Place, zoning: Zoning) -> Zoning:
    """For `8 @ 100/150`, which does not say how far the closer stirrups run."""
    overhang = spans.left_overhang if bay == LEFT_OVERHANG else spans.right_overhang
    length = spans.lengths[bay.number - 1] if bay.is_span and spans.lengths else overhang
    if not length:
        values.remark(values.at, "with no span, the stirrups are checked at their wider spacing throughout")
        return Zoning(zoning.middle)
    values.remark(values.at, "the closer stirrups run for a quarter of the span from each end, rounded up to 50 mm")
    return replace(zoning, length=round_up(length / 4, 50))
