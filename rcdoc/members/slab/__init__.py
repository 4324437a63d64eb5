"""A solid slab, spanning one way or two."""

from rcdoc.calc import Answer, Sheet
from rcdoc.members.kind import Kind
from rcdoc.members.slab import fields, wording
from rcdoc.members.slab.model import Slab
from rcdoc.spans.fields import LOAD_HINTS


def _design(sheet: Sheet, slab: Slab) -> Answer:
    from rcdoc.members.slab import actions, design
    from rcdoc.strips.choice import choose_plan

    return design.design_slab(sheet, slab, choose_plan(slab, actions.demand_of))


KIND = Kind(
    "slab",
    fields.FIELDS,
    fields.read_slab,
    _design,
    starter=("span", "live load", "finishes"),
    wording=wording.WORDING,
    hints=LOAD_HINTS,
)
