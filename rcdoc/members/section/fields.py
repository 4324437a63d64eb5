"""The fields of a Section."""

from rcdoc.concrete.sections.fields import (
    ASC,
    AST,
    BARS,
    BOTTOM_BARS,
    COMPRESSION_BARS,
    FLANGE_THICKNESS,
    FLANGE_WIDTH,
    OUTLINE_FIELDS,
    SIDE_BARS,
    STIRRUPS,
    TOP_BARS,
    read_outline,
)
from rcdoc.fields import Fields, Rows, Values, common
from rcdoc.fields.actions import ACTIONS, SHEAR, TORSION, fields_of, load_cases
from rcdoc.fields.common import METHOD, STIRRUP_STEEL, read_basis
from rcdoc.model import Bars, LoadCase, Section

_STEEL: Fields = (BARS, COMPRESSION_BARS, AST, ASC, BOTTOM_BARS, TOP_BARS, SIDE_BARS, STIRRUPS)
FIELDS: Fields = (*OUTLINE_FIELDS, *_STEEL, *fields_of(ACTIONS))


def read_section(mark: str, values: Values, rows: Rows) -> Section | None:
    cases = load_cases(values, rows)
    actions = [action for case in cases for action in case.actions]
    in_service = values.get(METHOD) != "ultimate" and any(case.moment.service is not None for case in cases)
    common.discard_idle_factors(values, actions)
    if values.has(FLANGE_WIDTH) != values.has(FLANGE_THICKNESS):
        values.require(FLANGE_WIDTH if values.has(FLANGE_THICKNESS) else FLANGE_THICKNESS)
    stirrups, sheared = values.get(STIRRUPS), any(case.shear or case.torsion for case in cases)
    if not (values.has(STIRRUPS) or sheared):
        values.discard("the section has no stirrups; add 'stirrups' or 'shear'", STIRRUP_STEEL)
    common.doubt_default_wind(values, rows)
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
    for by_role, by_place in zip(((BARS, AST), (COMPRESSION_BARS, ASC)), placed, strict=True):
        readings = [reading for declared in (*by_role, by_place) for reading in values.readings(declared)]
        readings = [reading for reading in readings if not reading.inherited] or readings
        if len(readings) > 1:
            values.refuse(
                by_place, f"'{by_place.name}' and '{readings[0].field.name}' are the same bars; keep one of them"
            )
        for reading in readings:
            if reverses and reading.field is not by_place:
                values.findings.error(
                    reading.at, "the moment reverses between load cases; write 'bottom bars' and 'top bars'"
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
