"""A beam of one span or several."""

from rcdoc.calc import Answer, Sheet
from rcdoc.members.beam import fields, wording
from rcdoc.members.beam.model import Beam
from rcdoc.members.kind import Kind
from rcdoc.spans.fields import LOAD_HINTS

_HINTS = {
    "finishes floorfinish partitions": "give it as a 'dead load', in kN/m",
    "overhang": "write 'left overhang' or 'right overhang'; or, for a cantilever, 'projection'",
    **LOAD_HINTS,
}


def _design(sheet: Sheet, beam: Beam) -> Answer:
    from rcdoc.members.beam import choice, design

    return design.design_beam(sheet, beam, choice.choose_plan(beam))


KIND = Kind(
    "beam",
    fields.FIELDS,
    fields.read_beam,
    _design,
    starter=("width", "span", "dead load", "live load"),
    wording=wording.WORDING,
    checks_service=True,
    actions=fields.CASE_ACTIONS,
    hints=_HINTS,
    may_be_strip=True,
)
