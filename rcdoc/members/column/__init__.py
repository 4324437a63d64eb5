"""A rectangular or circular column, or a pedestal."""

from rcdoc.calc import Answer, Sheet
from rcdoc.fields.axial import AXIAL_HINTS
from rcdoc.members.column import fields, wording
from rcdoc.members.column.model import Column
from rcdoc.members.kind import Kind


def _design(sheet: Sheet, column: Column) -> Answer:
    from rcdoc.members.column import choice, design

    return design.design_column(sheet, column, choice.choose_plan(column))


KIND = Kind(
    "column",
    fields.FIELDS,
    fields.read_column,
    _design,
    starter=("size", "length", "axial load"),
    wording=wording.WORDING,
    actions=fields.CASE_ACTIONS,
    hints=AXIAL_HINTS
    | {"effectivelengthfactor k kx ky": "write the 'effective length' itself, or the 'ends' that Table 28 has"},
)
