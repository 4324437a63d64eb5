"""Handing each kind of member to its design."""

from rcdoc.calc.record import Calculation
from rcdoc.calc.sheet import Sheet
from rcdoc.design.beam import design_beam
from rcdoc.design.section import design_section
from rcdoc.model.beam import Beam
from rcdoc.model.member import Member


def design(sheet: Sheet, member: Member) -> Calculation:
    return design_beam(sheet, member) if isinstance(member, Beam) else design_section(sheet, member)
