"""Handing each kind of member to its design."""

from collections.abc import Callable
from typing import Any

from rcdoc.calc.record import Calculation
from rcdoc.calc.sheet import Sheet
from rcdoc.design.beam import design_beam
from rcdoc.design.column import design_column
from rcdoc.design.footing import design_footing
from rcdoc.design.section import design_section
from rcdoc.design.slab import design_slab
from rcdoc.design.tie import design_tie
from rcdoc.model.beam import Beam
from rcdoc.model.column import Column, Tie
from rcdoc.model.footing import Footing
from rcdoc.model.member import Member
from rcdoc.model.section import Section
from rcdoc.model.slab import Slab

_DESIGNS: dict[type, Callable[[Sheet, Any], Calculation]] = {
    Section: design_section, Beam: design_beam, Slab: design_slab,
    Column: design_column, Tie: design_tie, Footing: design_footing,
}  # fmt: skip


def design(sheet: Sheet, member: Member) -> Calculation:
    return _DESIGNS[type(member)](sheet, member)
