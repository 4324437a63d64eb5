"""The fields of a Slab and of a Stair."""

import re
from typing import Any

from rcdoc.calc.units import KN_M2, MM, M
from rcdoc.codes.is456.slabs import Edges
from rcdoc.fields import along, bars
from rcdoc.fields.common import STIRRUP_STEEL, read_basis, refuse_ultimate
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure, split_list, split_pair
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Values
from rcdoc.fields.words import Choice
from rcdoc.members.beam import fields as beam
from rcdoc.members.beam.fields import ANALYSIS, REDISTRIBUTION, SELF_WEIGHT, SUPPORT, SUPPORT_WIDTH
from rcdoc.members.section.fields import EFFECTIVE_DEPTH
from rcdoc.members.slab.model import Flight, Panel, Slab
from rcdoc.model.bars import Spaced
from rcdoc.model.basis import Basis
from rcdoc.model.spans import Load, LoadKind, Spans
from rcdoc.spans.fields import read_loads

_PRESSURE = Measure(KN_M2, 0, 1000, 50)
_THICKNESS = Measure(MM, 50, 1500, 600)
_EDGES = {
    "all|four": Edges(2, 2), "none|interior": Edges(0, 0), "one short": Edges(1, 0), "one long": Edges(0, 1),
    "two adjacent": Edges(1, 1), "two short": Edges(2, 0), "two long": Edges(0, 2),
    "two short and one long|one long and two short": Edges(2, 1), "two long and one short|one short and two long": Edges(1, 2),
}  # fmt: skip

Lengths = tuple[tuple[float, ...], float | None]
"""The spans, and a panel's other side."""


def _lengths(text: str, scope: Scope) -> Lengths:
    sides = split_pair(text) if re.search(r"[xX×]| by ", text) else [text]
    if len(sides) == 2:
        return (along.SPAN(sides[0], scope),), along.SPAN(sides[1], scope)
    if len(sides) > 2 or re.fullmatch(r"[\d.]+ ?\w* ?\* ?[\d.]+ ?\w*", text):
        raise Misread(f"'{text}' could be a panel or a product; write a panel as 4 x 5 m")
    return along.lengths(text, scope), None


def _load(text: str, scope: Scope) -> Load:
    text, place = along.split_place(text)
    return Load("uniform", _PRESSURE(text, scope) * M.scale, place=place)


def _landings(text: str, scope: Scope) -> tuple[float, float]:
    lengths = [0.0] if text.lower() == "none" else [Measure(M, 0, 10)(item, scope) for item in split_list(text)]
    if len(lengths) > 2:
        raise Misread("give one length for both landings, or the bottom and then the top")
    return lengths[0], lengths[-1]


THICKNESS = Field(
    "thickness",
    _THICKNESS,
    "150",
    "overall",
    "chosen",
    ("D", "depth", "overall depth", "slab thickness"),
    becomes={"effective": EFFECTIVE_DEPTH},
)
CLEAR_SPAN = Field(
    "clear span",
    _lengths,
    "4 x 5 m",
    "between the supports' faces",
    "",
    ("clear spans",),
    fills="span",
    becomes={"clear": None},
)
SPAN = Field(
    "span",
    _lengths,
    "4 x 5 m",
    "effective: one length, a panel, or `3, 3, 3 m`",
    "",
    beam.SPAN.aliases,
    becomes={"clear": CLEAR_SPAN, "effective": None},
)
SPANNING = Field(
    "spanning", Choice({"one way": True}), "one way", "a panel on two supports, spanning its first length", "by ly/lx"
)
FACTORED_LOAD = Field(
    "factored load",
    _load,
    "12",
    "kN/m²; never in wsm",
    "",
    beam.FACTORED_LOAD.aliases,
    repeats=True,
    becomes={"factored": None},
)
_MEANINGS = {"factored": FACTORED_LOAD, "service": None}
DEAD_LOAD = Field(
    "dead load", _load, "1.5", "kN/m²; may repeat", "", beam.DEAD_LOAD.aliases, repeats=True, becomes=_MEANINGS
)
FINISHES = Field(
    "finishes",
    _load,
    "1",
    "kN/m², a dead load; may repeat",
    "",
    ("floor finish", "finish", "FF"),
    repeats=True,
    becomes=_MEANINGS,
)
LIVE_LOAD = Field(
    "live load", _load, "3", "kN/m²; may repeat", "", beam.LIVE_LOAD.aliases, repeats=True, becomes=_MEANINGS
)
MAIN = Field(
    "main bars",
    bars.mesh_or_area,
    "10 @ 150",
    "one-way: in the spans, or the top of a cantilever",
    "chosen",
    ("main steel",),
)
TOP = Field("top bars", bars.mesh_or_area, "10 @ 150", "one-way: over the supports", "chosen")
DISTRIBUTION = Field("distribution bars", bars.mesh_or_area, "8 @ 250", "one-way", "chosen", ("distribution steel",))
SHORT = Field("short bars", bars.mesh_or_area, "10 @ 150", "two-way: bottom, along the short span", "chosen")
LONG = Field("long bars", bars.mesh_or_area, "8 @ 150", "two-way: bottom, along the long span", "chosen")
SHORT_TOP = Field("short top bars", bars.mesh_or_area, "10 @ 150", "two-way: over continuous long edges", "chosen")
LONG_TOP = Field("long top bars", bars.mesh_or_area, "8 @ 150", "two-way: over continuous short edges", "chosen")
CORNERS = Field(
    "corners", Choice({"held down": False, "free|free to lift": True}), "free", "held down, or free", "held down"
)
EDGES = Field(
    "discontinuous edges", Choice(_EDGES), "two adjacent", ", ".join(key.split("|")[0] for key in _EDGES), "all"
)

RISER = Field("riser", Measure(MM, 75, 300), "150", "", "required", ("rise",))
TREAD = Field("tread", Measure(MM, 150, 600), "300", "", "required")
GOING = Field("going", Measure(M, 0.6, 15), "2.7 m", "the flight's length on plan", "required")
LANDING = Field(
    "landing", _landings, "1.2 m", "one length for both ends, or bottom then top", "none (33.1 a)", ("landings",)
)
LANDINGS_SPAN = Field(
    "landings span",
    Choice({"along": False, "across": True}),
    "across",
    "along the flight (33.1 c), or across it (33.1 b)",
    "along",
)
WAIST = Field(
    "waist", _THICKNESS, "200", "square to the soffit", "chosen", ("waist thickness", "thickness"), fills="thickness"
)

_LOADS: tuple[tuple[LoadKind, Field[Load]], ...] = (
    ("dead", DEAD_LOAD),
    ("dead", FINISHES),
    ("live", LIVE_LOAD),
    ("factored", FACTORED_LOAD),
)
_MESHES = (MAIN, TOP, DISTRIBUTION, SHORT, LONG, SHORT_TOP, LONG_TOP)
SLAB_FIELDS: tuple[Field[Any], ...] = (
    THICKNESS, EFFECTIVE_DEPTH, SPAN, CLEAR_SPAN, SUPPORT_WIDTH, SPANNING, SUPPORT, ANALYSIS, REDISTRIBUTION,
    *(field for _, field in _LOADS), SELF_WEIGHT, *_MESHES, CORNERS, EDGES,
)  # fmt: skip
STAIR_FIELDS: tuple[Field[Any], ...] = (
    RISER, TREAD, GOING, LANDING, LANDINGS_SPAN, SUPPORT_WIDTH, WAIST, DEAD_LOAD, FINISHES, LIVE_LOAD, MAIN, DISTRIBUTION,
)  # fmt: skip


def _basis(values: Values) -> Basis | None:
    values.discard("a slab has no stirrups", STIRRUP_STEEL)
    refuse_ultimate(values)
    if not values.has(*(field for _, field in _LOADS)):
        values.require(LIVE_LOAD)
    basis = read_basis(values)
    return None if values.findings.error_count or values.unreadable else basis


def _meshes(values: Values) -> dict[str, Spaced]:
    return {field.name: mesh for field in _MESHES if (mesh := values.get(field))}


def read_slab(mark: str, values: Values, rows: list[tuple[str, Values]]) -> Slab | None:
    clear = values.has(CLEAR_SPAN)
    written, basis = values.require(CLEAR_SPAN if clear else SPAN), _basis(values)
    if basis is None or written is None:
        return None
    (lengths, other), panel = written, None
    if other and not values.get(SPANNING):
        panel = Panel(min(lengths[0], other), max(lengths[0], other), values.get(EDGES), values.get(CORNERS))
        lengths = (panel.short,)
    if panel and panel.two_way:
        values.discard(
            "ly/lx is at most 2, so the slab spans two ways; use 'short bars' and 'long bars'", MAIN, TOP, DISTRIBUTION
        )
        values.discard(
            "a two-way panel takes 'discontinuous edges'",
            *[SUPPORT] * (values.get(SUPPORT) != "simple"),
            ANALYSIS,
            REDISTRIBUTION,
        )
        if panel.corners_free and panel.edges != Edges():
            values.refuse(CORNERS, "Table 27 is for a panel with every edge discontinuous; hold the corners down")
    else:
        values.discard(
            "the slab spans one way; use 'main bars', 'top bars' and 'distribution bars'",
            SHORT,
            LONG,
            SHORT_TOP,
            LONG_TOP,
        )
        if panel and panel.edges.long < 2:
            values.refuse(
                EDGES,
                "ly/lx is above 2, so the slab spans one way (D-1.11); give its 'spans', or 'support: fixed' or 'propped'",
            )
        elif not panel:
            values.discard("the slab spans one way", EDGES, CORNERS)
    spans = beam.read_spans(values, lengths, clear, own=False)
    if not spans.held_supports or (spans.support == "cantilever" and values.has(MAIN)):
        values.discard("no support of this slab takes other top bars", TOP)
    thickness, effective = values.get(THICKNESS), values.get(EFFECTIVE_DEPTH)
    if thickness and effective and effective >= thickness:
        values.refuse(EFFECTIVE_DEPTH, f"the effective depth must be less than the thickness, {thickness:g} mm")
    loads, self_weight = read_loads(values, spans, _LOADS, SELF_WEIGHT)
    return Slab(mark, basis, thickness, effective, spans, loads, self_weight, _meshes(values), panel)


def read_stair(mark: str, values: Values, rows: list[tuple[str, Values]]) -> Slab | None:
    riser, tread, going = (values.require(field) for field in (RISER, TREAD, GOING))
    landings = values.get(LANDING)
    if not (landings and any(landings)):
        landings = None
        values.discard("the stair has no landing", *[LANDINGS_SPAN] * (not values.unreadable))
    if values.get(LANDINGS_SPAN) and landings:
        values.discard("the landings are the supports", SUPPORT_WIDTH)
    for reading in values.readings(FACTORED_LOAD):
        values.findings.error(reading.at, "a stair's own weight is found from its steps; give its loads unfactored")
    basis = _basis(values)
    if basis is None or riser is None or tread is None or going is None:
        return None
    spans = Spans((going,), support_width=values.get(SUPPORT_WIDTH))
    loads, self_weight = read_loads(values, spans, _LOADS, SELF_WEIGHT)
    flight = Flight(riser, tread, going, landings, values.get(LANDINGS_SPAN))
    return Slab(mark, basis, values.get(WAIST), None, spans, loads, self_weight, _meshes(values), None, flight)
