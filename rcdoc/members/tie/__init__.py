"""A member in direct tension."""

from rcdoc.calc import Answer, Sheet
from rcdoc.members.kind import Kind
from rcdoc.members.tie import fields, wording
from rcdoc.members.tie.model import Tie


def _design(sheet: Sheet, tie: Tie) -> Answer:
    from rcdoc.members.tie import choice, design

    return design.design_tie(sheet, tie, choice.choose_plan(tie))


KIND = Kind("tie", fields.FIELDS, fields.read_tie, _design, starter=("size", "tension"), wording=wording.WORDING)
