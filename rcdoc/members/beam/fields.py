"""The fields of a Beam."""

from dataclasses import replace
from typing import Any

from rcdoc.calc.units import KNM, MM, M
from rcdoc.fields import along, bars
from rcdoc.fields.actions import ACTIONS, TORSION, action_fields, load_cases
from rcdoc.fields.along import Placed
from rcdoc.fields.common import DEAD_FACTOR, LIVE_FACTOR, METHOD, read_basis, refuse_ultimate
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure
from rcdoc.fields.values import Values
from rcdoc.fields.words import YES_OR_NO, Choice
from rcdoc.members.beam.model import Beam
from rcdoc.members.section import fields as section
from rcdoc.members.section.fields import FLANGE_THICKNESS, FLANGE_WIDTH, SIDE_BARS, read_outline
from rcdoc.model.actions import Action, LoadCase
from rcdoc.model.bars import Bars, Zoning
from rcdoc.model.spans import Load, LoadKind, Spans, Support
from rcdoc.spans.fields import read_loads

_SUPPORTS: dict[str, Support] = {
    "simple|simply supported": "simple",
    "fixed|fixed ends": "fixed",
    "cantilever": "cantilever",
    "propped|propped cantilever": "propped",
    "continuous": "continuous",
}
_SHAPES = {"T|T beam": "T", "L|L beam": "L", "isolated T": "isolated T", "isolated L": "isolated L", "rectangular": ""}
_OVERHANG = Measure(M, 0.1, 30, 6)
_BARS = Placed(bars.bars)

CLEAR_SPAN = Field(
    "clear span",
    along.lengths,
    "5 m",
    "between the supports' faces; a list for a continuous beam",
    "",
    ("clear spans",),
    fills="span",
    becomes={"clear": None},
)
SPAN = Field(
    "span",
    along.lengths,
    "5 m",
    "effective; `4, 5, 4 m` for a continuous beam",
    "",
    ("spans", "effective span"),
    becomes={"clear": CLEAR_SPAN, "effective": None},
)
SUPPORT_WIDTH = Field("support width", Measure(MM, 75, 3000), "300", "needed with a clear span", "", ("bearing width",))
SUPPORT = Field(
    "support",
    Choice(_SUPPORTS),
    "fixed",
    "simple, fixed, cantilever or propped (both fixed on the left); continuous with your own actions",
    "simple",
    ("supports",),
)
LEFT_OVERHANG = Field("left overhang", _OVERHANG, "1.5 m", "from the support's centre")
RIGHT_OVERHANG = Field("right overhang", _OVERHANG, "1.5 m", "from the support's centre")
ANALYSIS = Field(
    "analysis",
    Choice({"elastic": False, "coefficients": True}),
    "coefficients",
    "elastic, or the coefficients of Tables 12 and 13",
    "elastic",
    (),
    True,
)
REDISTRIBUTION = Field(
    "redistribution", along.percentage, "15%", "of support moments: up to 30%, or 15% in wsm", "0", (), True
)
FACTORED_LOAD = Field(
    "factored load",
    along.load,
    "30 kN/m",
    "never in wsm",
    "",
    ("ultimate load",),
    repeats=True,
    becomes={"factored": None},
)
DEAD_LOAD = Field(
    "dead load",
    along.load,
    "12 kN/m",
    "characteristic; may repeat",
    "",
    ("DL",),
    repeats=True,
    becomes={"factored": FACTORED_LOAD, "service": None},
)
LIVE_LOAD = Field(
    "live load",
    along.load,
    "8 kN/m",
    "characteristic; may repeat",
    "",
    ("LL", "imposed load"),
    repeats=True,
    becomes={"factored": FACTORED_LOAD, "service": None},
)
SELF_WEIGHT = Field("self weight", YES_OR_NO, "no", "added at 25 kN/m³", "yes, unless every load is factored", (), True)
SHAPE = Field("shape", Choice(_SHAPES), "T", "T, L, isolated T or isolated L, for 23.1.2")
BEAM_SPACING = Field("beam spacing", Measure(M, 0.2, 30), "3 m", "between centres, for T and L")
ACTUAL_WIDTH = Field("actual flange width", FLANGE_WIDTH.read, "900", "for an isolated T or L")
HOGGING = action_fields(
    "hogging moment",
    Measure(KNM, -1e5, 1e5, 20_000),
    "120",
    "at the supports; its sign is ignored",
    "Mu hogging",
    "support moment",
)
BARS = Field(
    "bars",
    _BARS,
    "3-16 on span 1",
    "in tension, at every design section or at the one named",
    "chosen",
    section.BARS.aliases,
    repeats=True,
)
COMPRESSION_BARS = Field(
    "compression bars", _BARS, "2-16", "likewise", "chosen if needed", section.COMPRESSION_BARS.aliases, repeats=True
)
AST = Field("Ast", Placed(bars.area), "1256", section.AST.help, fills="bars", repeats=True)
ASC = Field("Asc", Placed(bars.area), "402", section.ASC.help, fills="compression bars", repeats=True)
BOTTOM_BARS = Field(
    "bottom bars", _BARS, "3-16", "in the spans, or at the place named", "", section.BOTTOM_BARS.aliases, repeats=True
)
TOP_BARS = Field(
    "top bars",
    _BARS,
    "4-20 at support 1",
    "over the supports, or at the place named",
    "",
    section.TOP_BARS.aliases,
    repeats=True,
)
STIRRUPS = Field(
    "stirrups",
    Placed(along.zoning),
    "8 @ 100 for 1 m at ends",
    "throughout, on a span, or at the ends",
    "chosen",
    section.STIRRUPS.aliases,
    repeats=True,
)
DEFLECTION = Field(
    "deflection",
    Choice({"calculate|yes": True, "span/depth|no": False}),
    "calculate",
    "Annex C in place of span/depth",
    "span/depth",
    (),
    True,
)
CRACK_WIDTH = Field("crack width", Measure(MM, 0.05, 0.5), "0.3", "the limit; asks for Annex F", "", (), True)

_LOADS: dict[LoadKind, Field[Load]] = {"dead": DEAD_LOAD, "live": LIVE_LOAD, "factored": FACTORED_LOAD}
CASE_FIELDS = (*ACTIONS, *HOGGING.all)
FIELDS: tuple[Field[Any], ...] = (
    *section.OUTLINE_FIELDS, SPAN, CLEAR_SPAN, SUPPORT_WIDTH, SUPPORT, LEFT_OVERHANG, RIGHT_OVERHANG, ANALYSIS,
    REDISTRIBUTION, *_LOADS.values(), SELF_WEIGHT, SHAPE, BEAM_SPACING, ACTUAL_WIDTH, BARS, COMPRESSION_BARS, AST, ASC,
    BOTTOM_BARS, TOP_BARS, SIDE_BARS, STIRRUPS, DEFLECTION, CRACK_WIDTH, *CASE_FIELDS,
)  # fmt: skip


def read_beam(mark: str, values: Values, rows: list[tuple[str, Values]]) -> Beam | None:
    cases = _cases(values, rows)
    own = any(case.moment or case.shear for case in cases)
    if own:
        reason = "the beam has actions from your own analysis; give either those or loads"
        values.discard(
            reason, *_LOADS.values(), ANALYSIS, REDISTRIBUTION, *[SELF_WEIGHT] * bool(values.get(SELF_WEIGHT))
        )
        if not any(a and a.design is None for case in cases for a in (case.moment, case.shear, case.torsion)):
            values.discard("no action is a service one", DEAD_FACTOR, LIVE_FACTOR)
    else:
        values.require(SPAN if not values.has(CLEAR_SPAN) else CLEAR_SPAN)
    refuse_ultimate(values)
    _check_flange(values)
    clear = values.has(CLEAR_SPAN)
    lengths = values.get(CLEAR_SPAN if clear else SPAN) or ()
    basis, outline, spans = read_basis(values), read_outline(values), read_spans(values, lengths, clear, own)
    if basis is None or outline is None or values.findings.error_count or values.unreadable:
        return None
    hogs = any(case.moment.signed < 0 for case in cases)
    if spans.support == "cantilever" and any(case.moment.signed > 0 for case in cases):
        values.findings.error(
            values.position("moment"), "a cantilever hogs; write 'hogging moment', or a negative moment"
        )
    supports = spans.held_supports or ([1, 2] if hogs else [])
    places = [f"span {n + 1}" for n in range(spans.count) if spans.support != "cantilever"] + [
        f"support {n}" for n in supports
    ]
    loads, self_weight = read_loads(values, spans, _LOADS.items(), SELF_WEIGHT)
    tension, compression = _bars(values, places)
    if not (own or loads) and set(tension) != set(places):
        values.findings.error(
            values.at, "there is no load; add '- dead load: 12 kN/m', or give all the bars to find the safe load"
        )
    beam = Beam(
        mark, basis, outline, spans, loads, self_weight, cases, tuple(places), tension, compression,
        _stirrups(values, spans), values.get(SIDE_BARS), values.get(SHAPE) or None, values.get(BEAM_SPACING),
        values.get(ACTUAL_WIDTH), bool(values.get(DEFLECTION)), values.get(CRACK_WIDTH),
    )  # fmt: skip
    if not (own or loads or outline.depth or outline.effective_depth):
        values.findings.error(
            values.at, "the depth is missing, and there is no load to choose it from; add '- depth: 500'"
        )
    if beam.twisted and any(zone.middle and zone.middle.omitted for zone in beam.stirrups.values()):
        values.refuse(STIRRUPS, "torsion needs closed stirrups; give them, or remove this line")
    return beam


def _cases(values: Values, rows: list[tuple[str, Values]]) -> tuple[LoadCase, ...]:
    """A hogging moment becomes a case of its own, under the same name."""
    cases = list(load_cases(values, rows))
    if rows:
        values.discard("the member has a table of load cases; put this action in the table", *HOGGING.all)
        if not any(row.has(*(field for field in CASE_FIELDS if field not in TORSION.all)) for _, row in rows):
            values.findings.error(rows[0][1].at, "these load cases give only a torsion; write the largest as a field")
    for case, (_, source) in zip(tuple(cases), rows or [("", values)], strict=True):
        if given := HOGGING.read(source, values.get(METHOD) == "wsm"):
            hogging = Action(*(None if size is None else -abs(size) for size in (given.design, given.service)))
            cases.append(LoadCase(case.name, hogging))
    return tuple(case for case in cases if case.moment or case.shear or case.torsion)


def read_spans(values: Values, lengths: tuple[float, ...], clear: bool, own: bool) -> Spans:
    """`own` is for a beam whose actions the engineer gives."""
    support = values.get(SUPPORT)
    if clear and support != "cantilever":
        values.require(SUPPORT_WIDTH)
    if support == "continuous" and len(lengths) > 1:
        support = None
    elif support == "continuous" and not own:
        values.refuse(SUPPORT, "a continuous beam needs all its spans; write 'spans: 4, 5, 4 m'")
    if support == "cantilever" and len(lengths) > 1:
        values.refuse(SUPPORT, "a cantilever has one span; for one beyond a continuous beam, write 'right overhang'")
    if not lengths and not values.has(SPAN, CLEAR_SPAN):
        values.discard("the beam has no span", LEFT_OVERHANG, RIGHT_OVERHANG)
    if support in ("fixed", "cantilever", "propped"):
        values.discard(
            f"that end of a {support} beam takes no overhang", LEFT_OVERHANG, *[RIGHT_OVERHANG] * (support != "propped")
        )
    redistribution = values.get(REDISTRIBUTION)
    if len(lengths) == 1 and values.get(ANALYSIS):
        values.discard("Tables 12 and 13 need three spans or more", ANALYSIS)
    if len(lengths) == 1 and support not in ("fixed", "propped") and redistribution:
        values.discard("statics alone fixes this beam's moments", REDISTRIBUTION)
    if values.get(METHOD) == "wsm" and (values.get(REDISTRIBUTION) or 0) > 15:
        values.refuse(REDISTRIBUTION, "working stress allows 15% at most (B-1.2)")
    overhangs = values.get(LEFT_OVERHANG), values.get(RIGHT_OVERHANG)
    return Spans(
        lengths,
        clear,
        values.get(SUPPORT_WIDTH),
        support,
        *overhangs,
        bool(values.get(ANALYSIS)),
        values.get(REDISTRIBUTION) or 0.0,
    )


def _check_flange(values: Values) -> None:
    shape = values.get(SHAPE)
    if shape and values.has(FLANGE_WIDTH):
        values.discard("the flange width is given; remove one of them", BEAM_SPACING, ACTUAL_WIDTH)
    elif shape:
        needed, unused = (ACTUAL_WIDTH, BEAM_SPACING) if shape.startswith("isolated") else (BEAM_SPACING, ACTUAL_WIDTH)
        values.discard(f"a beam of shape {shape} takes '{needed.name}'", unused)
        if (width := values.require(needed)) and width <= (values.get(section.WIDTH) or 0):
            values.refuse(needed, f"the {needed.name} must be more than the width of the web")
        if not values.has(SPAN, CLEAR_SPAN):
            values.refuse(SHAPE, "the effective flange depends on the span; give the span, or the 'flange width'")
    elif shape is not None or not values.has(SHAPE):
        values.discard("the beam has no 'shape'; add 'shape: T'", BEAM_SPACING, ACTUAL_WIDTH)
        if not values.has(FLANGE_WIDTH):
            values.discard("the beam has no flange; add 'shape: T' or 'flange width'", FLANGE_THICKNESS)
    if shape or values.has(FLANGE_WIDTH):
        values.require(FLANGE_THICKNESS)


def _bars(values: Values, places: list[str]) -> tuple[dict[str, Bars], dict[str, Bars]]:
    """Bars at a named place come before those given for the whole beam."""
    faces: tuple[dict[str, Bars], dict[str, Bars]] = {}, {}
    ranks: dict[tuple[int, str], tuple[bool, bool]] = {}
    for declared in (BARS, AST, COMPRESSION_BARS, ASC, BOTTOM_BARS, TOP_BARS):
        pulled_at = {BOTTOM_BARS: "span", TOP_BARS: "support"}.get(declared, "")
        for reading in values.readings(declared):
            for place, found in reading.value:
                if place and place not in places:
                    values.findings.error(
                        reading.at, f"{place} is not a design section; this beam's are {', '.join(places)}"
                    )
                    continue
                for target in [place] if place else [p for p in places if p.startswith(pulled_at)] or places:
                    face = int(declared in (COMPRESSION_BARS, ASC) or not target.startswith(pulled_at))
                    hogs, noted = target.startswith("support"), reading.note.lower().removeprefix("at ")
                    if noted == ("top" if hogs == bool(face) else "bottom"):
                        values.findings.error(
                            reading.at,
                            f"at {target} these are not the {noted} bars; write '{noted} bars' if the note is right",
                        )
                    rank = (not reading.inherited, bool(place))
                    if ranks.get((face, target)) == rank:
                        values.findings.error(
                            reading.at, f"these bars are already given for {target}; keep one of them"
                        )
                    if rank >= ranks.get((face, target), rank):
                        ranks[face, target], faces[face][target] = rank, found
    return faces


def _stirrups(values: Values, spans: Spans) -> dict[str, Zoning]:
    given: dict[tuple[str, bool], Zoning] = {}
    for reading in values.readings(STIRRUPS):
        for place, zone in reading.value:
            if place and place not in spans.bays:
                values.findings.error(
                    reading.at, f"stirrups cannot be on {place}; this beam has {', '.join(spans.bays)}"
                )
            if given.setdefault((place, zone.ends is not None), zone) is not zone:
                values.findings.error(
                    reading.at, "these stirrups are already given; keep one, or add 'for 1 m at ends' or 'on span 2'"
                )
    zones = {}
    for bay in spans.bays:
        middle, ends = (given.get((bay, end)) or given.get(("", end)) or Zoning() for end in (False, True))
        zones[bay] = replace(ends, middle=middle.middle)
    return zones
