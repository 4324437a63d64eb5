"""Handing each kind of member to its design."""

from rcdoc.calc.record import Calculation
from rcdoc.calc.sheet import Sheet
from rcdoc.design.beam import design_beam
from rcdoc.design.section import design_section
from rcdoc.design.slab import design_slab
from rcdoc.model.beam import Beam
from rcdoc.model.member import Member
from rcdoc.model.slab import Slab


def design(sheet: Sheet, member: Member) -> Calculation:
    if isinstance(member, Slab):
        return design_slab(sheet, member)
    return design_beam(sheet, member) if isinstance(member, Beam) else design_section(sheet, member)
