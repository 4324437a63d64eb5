"""A cross-section under given actions. Its model is `model.section`, which a beam uses too."""

from rcdoc.calc import Answer, Sheet
from rcdoc.fields.actions import ACTIONS
from rcdoc.members.kind import Kind
from rcdoc.members.section import fields, wording
from rcdoc.model import Section


def _design(sheet: Sheet, section: Section) -> Answer:
    from rcdoc.members.section import choice, design

    return design.design_section(sheet, section, choice.choose_plan(section))


KIND = Kind(
    "section",
    fields.FIELDS,
    fields.read_section,
    _design,
    starter=("size", "moment"),
    wording=wording.WORDING,
    checks_service=True,
    actions=ACTIONS,
    may_be_strip=True,
)
