"""The fields of spans and their loads."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TypeVar

from rcdoc.calc.units import MM, M
from rcdoc.fields import Choice, Field, Measure, Misread, Scope, Values, along
from rcdoc.fields.common import METHOD
from rcdoc.fields.values import Reading
from rcdoc.fields.words import YES_OR_NO, holds_self_weight
from rcdoc.model import Load, Spans
from rcdoc.model.spans import LoadKind, Support
from rcdoc.spans.reading.loads import ON_A_BEAM
from rcdoc.spans.reading.positions import settled
from rcdoc.spans.reading.restraints import support_in
from rcdoc.spans.reading.walls import WallReader, wall_load

_SUPPORTS: dict[str, Support] = {
    "simple|simply supported": "simple",
    "fixed|fixed ends": "fixed",
    "cantilever": "cantilever",
    "propped|propped cantilever": "propped",
    "continuous": "continuous",
}
_OVERHANG = Measure(M, 0.1, 30, 6)
_CENTRES = re.compile(
    r"(?i)(?<=[\dm\"')t]),? ?(?:c/c|c-c|c\.c\.?|ctc|(?:cent(?:re|er)[ -]to[ -]|between )?cent(?:re|er)s?)(?=,|$)"
)

Lengths = TypeVar("Lengths")


def between_centres(read: Callable[[str, Scope], Lengths]) -> Callable[[str, Scope], Lengths]:
    """An effective span may say so, as `3.9 m c/c`."""
    return lambda text, scope: read(text if text in scope.definitions else _CENTRES.sub("", text), scope)


def between_faces(read: Callable[[str, Scope], Lengths]) -> Callable[[str, Scope], Lengths]:
    def read_clear(text: str, scope: Scope) -> Lengths:
        if _CENTRES.search(text) and text not in scope.definitions:
            raise Misread("a length between centres is not a clear span; write it as 'span'")
        return read(text, scope)

    return read_clear


def _projection(text: str, scope: Scope) -> tuple[float, ...]:
    if re.fullmatch(r"(?i)[\d.]+ ?\w* ?(?:[x×*]|by) ?[\d.]+ ?\w*", text):
        raise Misread("a projection is one length, out from the support; leave out the length along it")
    scope.implied.append(("support", "cantilever"))
    return (_OVERHANG(text, scope),)


CLEAR_SPAN = Field(
    "clear span|clear spans|clear opening",
    between_faces(along.lengths),
    "5 m",
    "between the supports' faces; a list for a continuous beam",
    fills="span",
    becomes={"clear": None},
)
SPAN = Field(
    "span|spans|effective span",
    between_centres(along.lengths),
    "5 m",
    "effective; `4, 5, 4 m` for a continuous beam",
    becomes={"clear": CLEAR_SPAN, "effective": None},
    everyday=True,
)
CLEAR_PROJECTION = Field(
    "clear projection", _projection, "1.2 m", "of a cantilever, from the face", fills="span", becomes={"clear": None}
)
PROJECTION = Field(
    "projection|effective projection|cantilever span|cantilever length|cantilever projection",
    _projection,
    "1.2 m",
    "the effective length of a cantilever",
    fills="span",
    becomes={"clear": CLEAR_PROJECTION, "effective": None},
)
PROJECTIONS = (PROJECTION, CLEAR_PROJECTION)
SUPPORT_WIDTH = Field(
    "support width|bearing width|width of support|bearing",
    Measure(MM, 75, 3000),
    "300",
    "needed with a clear span",
    everyday=True,
)


def _support(text: str, _: Scope) -> Support | None:
    if (found := support_in(text)) is None and re.search(r"(?i)\d.*\b(?:walls?|beams?|columns?|wide)\b", text):
        raise Misread("'support' says how the ends are held, such as simple; give this size as 'support width: 230'")
    return found


SUPPORT = Field(
    "support|supports|support condition|support conditions|support type|end condition|end conditions|ends",
    Choice(_SUPPORTS, _support),
    "fixed",
    "simple, fixed, cantilever or propped (both fixed on the left); continuous with your own actions",
    "simple",
)
OVERHANG_LEFT = Field("left overhang", _OVERHANG, "1.5 m", "from the support's centre")
OVERHANG_RIGHT = Field("right overhang", _OVERHANG, "1.5 m", "from the support's centre")
ANALYSIS = Field(
    "analysis",
    Choice({"elastic": False, "coefficients": True}),
    "coefficients",
    "elastic, or the coefficients of Tables 12 and 13",
    "elastic",
    shared=True,
)
REDISTRIBUTION = Field(
    "redistribution", along.percentage, "15%", "of support moments: up to 30%, or 15% in wsm", "0", shared=True
)


def load_field(
    names: str, read: Callable[[str, Scope], Load], example: str, help: str, factored: Field[Load] | None = None
) -> Field[Load]:
    """`factored` is the field that the note `(factored)` makes it. With none, it is that field."""
    becomes = {"factored": factored, "service": None} if factored else {"factored": None}
    return Field(names, read, example, help, repeats=True, adds=True, becomes=becomes)


def dead_load_field(
    names: str, read: Callable[[str, Scope], Load], example: str, help: str, factored: Field[Load]
) -> Field[Load]:
    """For a dead load that the sheet lists by its own name."""
    title = names.partition("|")[0]
    return load_field(names, lambda text, scope: replace(read(text, scope), title=title), example, help, factored)


FACTORED_LOAD = load_field("factored load|ultimate load", ON_A_BEAM, "30 kN/m", "never in wsm")
DEAD_LOAD = load_field(
    "dead load|DL|superimposed dead load|SDL|SIDL", ON_A_BEAM, "12 kN/m", "characteristic; may repeat", FACTORED_LOAD
)
LIVE_LOAD = load_field("live load|LL|imposed load", ON_A_BEAM, "8 kN/m", "characteristic; may repeat", FACTORED_LOAD)
WALL_HELP = "a dead load: thickness × height, at 20 kN/m³ unless given"
WALL = dead_load_field(
    "wall|brick wall|masonry wall|partition wall", WallReader(), "230 x 3 m", WALL_HELP, FACTORED_LOAD
)
PARAPET = dead_load_field("parapet|parapet wall", WallReader(), "115 x 1 m", "likewise", FACTORED_LOAD)
WALL_LOAD = dead_load_field(
    "wall load|masonry load|brickwork load|parapet load|partition load|wall weight|weight of wall",
    wall_load,
    "12 kN/m",
    "a dead load",
    FACTORED_LOAD,
)
SLAB_LOAD = dead_load_field(
    "slab load|load from slab|slab dead load|slab weight|weight of slab",
    ON_A_BEAM,
    "10 kN/m",
    "a dead load, so it acts on every span at once",
    FACTORED_LOAD,
)
LOAD_HINTS = {
    "load loads udl pointload lineload totalload tipload": "say which it is: 'dead load', 'live load' or 'factored load'",
    "wallthickness wallthk wallheight wallht parapetheight parapetthickness": "write 'wall: 230 thick, 3 m high', or likewise "
    "'parapet'; a wall below the member gives its 'support width'",
}
"""For names that do not say enough to be fields."""


def _is_added(text: str, scope: Scope) -> bool:
    """Not `included`, which may be in the loads or in the design."""
    return bool(re.fullmatch(r"(?i)add|to be (?:added|calculated)|auto(?:matic)?", text)) or YES_OR_NO(text, scope)


SELF_WEIGHT = Field(
    "self weight",
    _is_added,
    "no",
    "added at 25 kN/m³",
    "yes, unless all loads are factored and cover the length",
    shared=True,
)


def projection_of(values: Values) -> tuple[float, ...] | None:
    return values.get(PROJECTION) or values.get(CLEAR_PROJECTION)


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
    if not lengths and not values.has(SPAN, CLEAR_SPAN, *PROJECTIONS):
        values.discard("the beam has no span", OVERHANG_LEFT, OVERHANG_RIGHT)
    if support in ("fixed", "cantilever", "propped"):
        fixed = (OVERHANG_LEFT,) if support == "propped" else (OVERHANG_LEFT, OVERHANG_RIGHT)
        values.discard(f"that end of a {support} beam takes no overhang", *fixed)
    redistribution = values.get(REDISTRIBUTION)
    if len(lengths) == 1 and values.get(ANALYSIS):
        values.discard("Tables 12 and 13 need three spans or more", ANALYSIS)
    if len(lengths) == 1 and support not in ("fixed", "propped") and redistribution:
        values.discard("statics alone fixes this beam's moments", REDISTRIBUTION)
    if values.get(METHOD) == "wsm" and (values.get(REDISTRIBUTION) or 0) > 15:
        values.refuse(REDISTRIBUTION, "working stress allows 15% at most (B-1.2)")
    overhangs = values.get(OVERHANG_LEFT), values.get(OVERHANG_RIGHT)
    analysis = bool(values.get(ANALYSIS)), values.get(REDISTRIBUTION) or 0.0
    return Spans(lengths, clear, values.get(SUPPORT_WIDTH), support, *overhangs, *analysis)


def read_loads(
    values: Values, spans: Spans, fields: Mapping[Field[Load], LoadKind]
) -> tuple[tuple[Load, ...], bool | None]:
    """The loads, and whether to add the self weight; None where nothing says."""
    loads, self_weight = [], values.get(SELF_WEIGHT)
    readings = [(kind, reading) for declared, kind in fields.items() for reading in values.readings(declared)]
    for kind, reading in readings:
        try:
            loads.append(_load_of(reading, kind, values, spans))
        except Misread as error:
            values.findings.error(reading.at, str(error))
            loads.append(reading.value)
            continue
        if holds_self_weight(reading.note):
            stated_here = self_weight and not values.readings(SELF_WEIGHT)[0].inherited
            if not (stated_here or re.search(r"(?i)slab|wall|parapet", f"{reading.field.name} {reading.note}")):
                self_weight = False
            elif not values.has(SELF_WEIGHT):
                values.findings.error(
                    reading.at, "whose self weight does this hold? Write 'self weight: yes' or 'no' for this member's"
                )
    # Only what was written as a factored load may stand for everything; a live load noted as factored cannot.
    if self_weight is None and any(_factored_by_note(reading) for _, reading in readings):
        self_weight = True
    return tuple(loads), self_weight


def _factored_by_note(reading: Reading) -> bool:
    return reading.written_as is not None and reading.written_as is not reading.field


def _load_of(reading: Reading, kind: LoadKind, values: Values, spans: Spans) -> Load:
    if kind == "factored" and values.get(METHOD) == "wsm":
        raise Misread("working stress takes no factored loads; give 'dead load' and 'live load'")
    warnings: list[str] = []
    load = settled(reading.value, spans, warnings)
    if load.shape in ("triangular", "trapezoidal") and spans.free_end(load.place):
        raise Misread(f"a {load.shape} load peaks at midspan; on a cantilever, write '30 kN/m at support to 0 at tip'")
    for warning in warnings:
        values.warn(reading.at, warning)
    index = [each is reading for each in values.readings(reading.field)].index(True)
    return replace(load, kind=kind, note=reading.note, source=(reading.field.name, index))
