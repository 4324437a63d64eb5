"""The fields of a Slab and of a Stair."""

import re

from rcdoc.codes.is456.slabs import Edges
from rcdoc.fields import Choice, Field, Fields, Misread, Rows, Scope, Values, along, bars
from rcdoc.fields.common import EFFECTIVE_DEPTH, read_depths
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.words import YES_OR_NO
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.members.slab.panels import edges_in
from rcdoc.spans import fields as spanned
from rcdoc.spans.fields import ANALYSIS, REDISTRIBUTION, SELF_WEIGHT, SUPPORT, SUPPORT_WIDTH, read_loads, read_spans
from rcdoc.strips.fields import (
    DISTRIBUTION_BARS,
    LOADS,
    MAIN,
    PLATE_THICKNESS,
    read_meshes,
    read_plate_basis,
    refuse_placed_loads,
)

_EDGES = {
    "all|four": Edges(2, 2),
    "none|interior": Edges(0, 0),
    "one short": Edges(1, 0),
    "one long": Edges(0, 1),
    "two adjacent": Edges(1, 1),
    "two short": Edges(2, 0),
    "two long": Edges(0, 2),
    "two short and one long|one long and two short": Edges(2, 1),
    "two long and one short|one short and two long": Edges(1, 2),
}

Lengths = tuple[tuple[float, ...], float | None]
"""The spans, and a panel's other side."""


def _lengths(text: str, scope: Scope) -> Lengths:
    sides = split_pair(text) if re.search(r"[xX×]| by ", text) else [text]
    if len(sides) == 2:
        return (along.SPAN(sides[0], scope),), along.SPAN(sides[1], scope)
    if len(sides) > 2 or re.fullmatch(r"[\d.]+ ?\w* ?\* ?[\d.]+ ?\w*", text):
        raise Misread(f"'{text}' could be a panel or a product; write a panel as 4 x 5 m")
    return along.lengths(text, scope), None


def _panel(text: str, scope: Scope, continuous: bool | None = None) -> Edges:
    if edges := edges_in(text, scope.note, continuous):
        return edges
    advice = (
        "give its sides as 'span'"
        if re.search(r"\d ?m? ?[x×]", text)
        else "write 'interior', 'corner', or the like of 'one short edge discontinuous'"
    )
    raise Misread(f"'{text}' is not a row of Table 26; {advice}")


def _continuous_edges(text: str, scope: Scope) -> Edges:
    return _panel(text, scope, continuous=True)


THICKNESS = Field(
    "thickness|D|depth|overall depth|slab thickness",
    PLATE_THICKNESS,
    "150",
    "overall",
    "chosen",
    becomes={"effective": EFFECTIVE_DEPTH},
)
CLEAR_SPAN = Field(
    f"{spanned.CLEAR_SPAN.names}|clear size|room size",
    spanned.between_faces(_lengths),
    "4 x 5 m",
    "between the supports' faces",
    fills="span",
    becomes={"clear": None},
)
SPAN = Field(
    f"{spanned.SPAN.names}|size|panel size|slab size",
    spanned.between_centres(_lengths),
    "4 x 5 m",
    "effective: one length, a panel, or `3, 3, 3 m`",
    becomes={"clear": CLEAR_SPAN, "effective": None},
    everyday=True,
)
SPANNING = Field(
    "spanning", Choice({"one way": True}), "one way", "a panel on two supports, spanning its first length", "by ly/lx"
)
SLAB_BEHIND = Field(
    "slab behind", YES_OR_NO, "no", "a cantilever's bars run back into it, or else down into the support", "yes"
)
TOP = Field("top bars", bars.mesh_or_area, "10 @ 150", "one-way: over the supports", "chosen")
SHORT = Field("short bars", bars.mesh_or_area, "10 @ 150", "two-way: bottom, along the short span", "chosen")
LONG = Field("long bars", bars.mesh_or_area, "8 @ 150", "two-way: bottom, along the long span", "chosen")
SHORT_TOP = Field("short top bars", bars.mesh_or_area, "10 @ 150", "two-way: over continuous long edges", "chosen")
LONG_TOP = Field("long top bars", bars.mesh_or_area, "8 @ 150", "two-way: over continuous short edges", "chosen")
CORNERS = Field(
    "corners", Choice({"held down": False, "free|free to lift": True}), "free", "held down, or free", "held down"
)
EDGES = Field(
    "discontinuous edges",
    Choice(_EDGES, lambda text, scope: edges_in(text, scope.note, continuous=False)),
    "two adjacent",
    ", ".join(key.split("|")[0] for key in _EDGES),
    "all",
)
PANEL = Field(
    "panel|panel type|type of panel|edges|edge condition|edge conditions",
    _panel,
    "interior",
    "a row of Table 26, by its words or as `case 4`; or interior, or corner",
    fills=EDGES.name,
)
CONTINUOUS_EDGES = Field(
    "continuous edges", _continuous_edges, "one long", "the others are discontinuous", fills=EDGES.name
)
EDGE_FIELDS = (EDGES, PANEL, CONTINUOUS_EDGES)


MESHES = (MAIN, TOP, DISTRIBUTION_BARS, SHORT, LONG, SHORT_TOP, LONG_TOP)


_SPANS: Fields = (SPAN, CLEAR_SPAN, *spanned.PROJECTIONS, SUPPORT_WIDTH, SPANNING, SUPPORT, ANALYSIS, REDISTRIBUTION)
FIELDS: Fields = (THICKNESS, EFFECTIVE_DEPTH, *_SPANS, *LOADS, SELF_WEIGHT, *MESHES, SLAB_BEHIND, CORNERS, *EDGE_FIELDS)


def _check_panel_support(values: Values, panel: Panel) -> None:
    support = values.get(SUPPORT)
    if support == "cantilever" and values.readings(SUPPORT)[0].inherited:
        advice = "give its 'projection' alone, or write 'support: simple' if it is held on four sides"
        values.object(values.at, "its support", f"the default makes it a cantilever, but it is a panel: {advice}")
    advice = "give a cantilever's 'projection' alone" if support == "cantilever" else "it takes 'discontinuous edges'"
    unused = () if support == "simple" else (SUPPORT,)
    values.discard(f"the slab is a two-way panel; {advice}", *unused, ANALYSIS, REDISTRIBUTION)
    for reading in values.readings(SUPPORT):
        if re.search(r"(?i)\b(?:both|two)\b", reading.text):
            values.refuse(SUPPORT, "a two-way panel rests on four sides; for one on two, write 'spanning: one way'")
        elif panel.edges != Edges() and not reading.inherited:
            message = "the slab is said to be simply supported, but has continuous edges; remove one of the two lines"
            values.object(reading.at, "'support'", message)


def read_slab(mark: str, values: Values, rows: Rows) -> Slab | None:
    clear = values.has(CLEAR_SPAN, spanned.CLEAR_PROJECTION)
    if values.has(*spanned.PROJECTIONS):
        written: Lengths | None = spanned.projection_of(values) or (), None
    else:
        written = values.require(CLEAR_SPAN if clear else SPAN)
    basis, edges = read_plate_basis(values), next(filter(None, map(values.get, EDGE_FIELDS)), None)
    if basis is None or written is None:
        return None
    (lengths, other), panel = written, None
    if other and not values.get(SPANNING):
        panel = Panel(min(lengths[0], other), max(lengths[0], other), edges, values.get(CORNERS))
        lengths = (panel.short,)
    if panel and panel.two_way:
        values.discard(
            "ly/lx is at most 2, so the slab spans two ways; use 'short bars' and 'long bars'",
            MAIN,
            TOP,
            DISTRIBUTION_BARS,
        )
        refuse_placed_loads(values, "the coefficients of a two-way panel are for a uniform load")
        _check_panel_support(values, panel)
        if panel.corners_free and panel.edges != Edges():
            values.refuse(CORNERS, "Table 27 is for a panel with every edge discontinuous; hold the corners down")
    else:
        reason = "the slab spans one way; use 'main bars', 'top bars' and 'distribution bars'"
        values.discard(reason, SHORT, LONG, SHORT_TOP, LONG_TOP)
        if panel and panel.edges.long < 2:
            advice = "give its 'spans', or 'support: fixed' or 'propped'"
            values.refuse(EDGES, f"ly/lx is above 2, so the slab spans one way (D-1.11); {advice}")
        elif not panel:
            values.discard("the slab spans one way", *EDGE_FIELDS, CORNERS)
    spans = read_spans(values, lengths, clear, own=False)
    if not spans.held_supports or (spans.support == "cantilever" and values.has(MAIN)):
        values.discard("no support of this slab takes other top bars", TOP)
    if spans.support != "cantilever":
        values.discard("the slab is no cantilever", SLAB_BEHIND)
    depths = read_depths(values, THICKNESS)
    loads, self_weight = read_loads(values, spans, LOADS)
    return Slab(
        mark, basis, *depths, spans, loads, self_weight, read_meshes(values, MESHES), panel, values.get(SLAB_BEHIND)
    )
