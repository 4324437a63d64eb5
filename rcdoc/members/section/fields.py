"""The fields of a Section."""

import re
from typing import Any

from rcdoc.calc.units import MM
from rcdoc.fields import bars, common
from rcdoc.fields.actions import ACTIONS, SHEAR, TORSION, load_cases
from rcdoc.fields.common import EFFECTIVE_COVER, METHOD, STIRRUP_STEEL, read_basis
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure
from rcdoc.fields.values import Values
from rcdoc.model.actions import LoadCase
from rcdoc.model.bars import Bars
from rcdoc.model.section import Outline, Section

_WIDTH = Measure(MM, 75, 5000, 2500)
WIDTH = Field("width", _WIDTH, "300", "of the web", "required", ("b", "bw", "breadth", "web width"))
EFFECTIVE_DEPTH = Field(
    "effective depth", Measure(MM, 40, 5000), "450", "used as it is", "from the cover and bars", ("d",)
)
DEPTH = Field(
    "depth", Measure(MM, 75, 5000, 3000), "500", "overall", "chosen", ("D", "overall depth", "total depth"),
    becomes={"effective": EFFECTIVE_DEPTH},
)  # fmt: skip
SIZE = Field("size", _WIDTH, "300 x 500", "width by overall depth", sides=(WIDTH, DEPTH))
COMPRESSION_COVER = Field(
    "compression cover", Measure(MM, 10, 500), "50", "d′, to the centroid of the compression bars",
    "from the cover and bars", ("d'", "d′", "d’"),
)  # fmt: skip
FLANGE_WIDTH = Field(
    "flange width",
    Measure(MM, 100, 10_000),
    "1200",
    "effective; the flange is at the top",
    "",
    ("bf", "effective flange width"),
)
FLANGE_THICKNESS = Field(
    "flange thickness", Measure(MM, 40, 1000), "120", "", "", ("Df", "flange depth", "slab thickness")
)
BARS = Field(
    "bars", bars.bars, "4-20", "in tension", "chosen", ("tension bars", "main bars", "tension steel", "reinforcement")
)
COMPRESSION_BARS = Field("compression bars", bars.bars, "2-16", "", "chosen if needed", ("compression steel",))
AST = Field("Ast", bars.area, "1256", "tension steel as an area", fills="bars")
ASC = Field("Asc", bars.area, "402", "compression steel as an area", fills="compression bars")
BOTTOM_BARS = Field(
    "bottom bars", bars.bars, "4-20", "in tension or compression, by the sign of the moment", "", ("bottom steel",)
)
TOP_BARS = Field("top bars", bars.bars, "2-16", "likewise", "", ("top steel",))
SIDE_BARS = Field(
    "side bars", bars.side_bars, "2-12", "on each side face", "chosen with the other bars", ("side face bars",)
)
STIRRUPS = Field(
    "stirrups", bars.stirrups, "2L-8 @ 150", "`8` has the spacing designed; or `none`", "chosen if there is shear",
    ("links", "stirrup"),
)  # fmt: skip

OUTLINE_FIELDS: tuple[Field[Any], ...] = (
    SIZE, WIDTH, DEPTH, EFFECTIVE_DEPTH, EFFECTIVE_COVER, COMPRESSION_COVER, FLANGE_WIDTH, FLANGE_THICKNESS,
)  # fmt: skip
FIELDS = (*OUTLINE_FIELDS, BARS, COMPRESSION_BARS, AST, ASC, BOTTOM_BARS, TOP_BARS, SIDE_BARS, STIRRUPS, *ACTIONS)


def read_outline(values: Values) -> Outline | None:
    if not values.has(WIDTH):
        values.findings.error(
            values.at, "the size is missing; add '- size: 300 x 500', or '- width: 300' to have the depth chosen"
        )
    width, depth, effective = values.get(WIDTH), values.get(DEPTH), values.get(EFFECTIVE_DEPTH)
    if depth and effective and effective >= depth:
        values.refuse(EFFECTIVE_DEPTH, f"the effective depth must be less than the overall depth, {depth:g} mm")
    for cover in (EFFECTIVE_COVER, COMPRESSION_COVER):
        if (deepest := depth or effective) and (values.get(cover) or 0) >= deepest / 2:
            values.refuse(
                cover, f"the {cover.name} is half the depth or more; give the distance from the face to the bars"
            )
    flange_width = values.get(FLANGE_WIDTH)
    if width and flange_width and flange_width < width:
        values.refuse(FLANGE_WIDTH, f"the flange is narrower than the web, {width:g} mm; give its whole width")
    if width is None:
        return None
    sizes = (EFFECTIVE_COVER, COMPRESSION_COVER, FLANGE_WIDTH, FLANGE_THICKNESS)
    return Outline(width, depth, effective, *map(values.get, sizes))


def read_section(mark: str, values: Values, rows: list[tuple[str, Values]]) -> Section | None:
    cases = load_cases(values, rows)
    actions = [action for case in cases for action in (case.moment, case.shear, case.torsion)]
    in_service = values.get(METHOD) != "ultimate" and any(case.moment.service is not None for case in cases)
    common.discard_idle_factors(values, actions)
    if values.has(FLANGE_WIDTH) != values.has(FLANGE_THICKNESS):
        values.require(FLANGE_WIDTH if values.has(FLANGE_THICKNESS) else FLANGE_THICKNESS)
    stirrups, sheared = values.get(STIRRUPS), any(case.shear or case.torsion for case in cases)
    if not (values.has(STIRRUPS) or sheared):
        values.discard("the section has no stirrups; add 'stirrups' or 'shear'", STIRRUP_STEEL)
    basis, outline = read_basis(values, in_service), read_outline(values)
    largest = max((case.moment.signed for case in cases), key=abs)
    hogging = largest < 0 if largest else values.has(TOP_BARS) and not values.has(BOTTOM_BARS, BARS, AST)
    tension, compression = _faces(values, cases, hogging)
    if basis is None or outline is None:
        return None
    section = Section(mark, basis, outline, cases, hogging, tension, compression, values.get(SIDE_BARS), stirrups)
    if not values.findings.error_count:
        _check_complete(section, values)
    return section


def _faces(values: Values, cases: tuple[LoadCase, ...], hogging: bool) -> tuple[Bars | None, Bars | None]:
    reverses = len({case.moment.signed < 0 for case in cases if case.moment.signed}) > 1
    placed = (TOP_BARS, BOTTOM_BARS) if hogging else (BOTTOM_BARS, TOP_BARS)
    found = []
    for by_role, by_place, other in zip(((BARS, AST), (COMPRESSION_BARS, ASC)), placed, reversed(placed), strict=True):
        readings = [reading for declared in (*by_role, by_place) for reading in values.readings(declared)]
        readings = [reading for reading in readings if not reading.inherited] or readings
        if len(readings) > 1:
            values.refuse(
                by_place, f"'{by_place.name}' and '{readings[0].field.name}' are the same bars; keep one of them"
            )
        for reading in readings:
            elsewhere = re.fullmatch(
                rf"(?i)(at |in )?(the )?{other.name.split()[0]}( face| bars| steel)?", reading.note
            )
            if reverses and reading.field is not by_place:
                values.findings.error(
                    reading.at, "the moment reverses between load cases; write 'bottom bars' and 'top bars'"
                )
            elif elsewhere:
                values.findings.error(
                    reading.at,
                    f"under this moment these are the {by_place.name}, against the note; write '{other.name}' if the note is right",
                )
            values.notes.setdefault(by_role[0].name, reading.note)
        found.append(readings[0].value if readings else None)
    return found[0], found[1]


def _check_complete(section: Section, values: Values) -> None:
    outline, loaded = section.outline, section.bent or section.sheared
    if not (outline.depth or outline.effective_depth or loaded):
        values.findings.error(
            values.at, "the depth is missing, and there is no action to choose it from; add '- depth: 500'"
        )
    if (section.compression or section.side) and not (section.tension or loaded):
        values.findings.error(values.at, "there are no tension bars and no moment; add one or the other")
    if section.twisted and section.stirrups and section.stirrups.omitted:
        values.refuse(STIRRUPS, "torsion needs closed stirrups; give them, or remove this line")
    if section.sheared:
        at = min((values.position(f.name) for f in (*SHEAR.all, *TORSION.all)), key=lambda at: at is values.at)
        if section.basis.method == "ultimate":
            values.findings.error(
                at, "the ultimate load method covers bending only; write 'method: lsm' for shear and torsion"
            )
