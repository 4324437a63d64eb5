"""An isolated pad footing."""

from rcdoc.calc import Answer, Sheet
from rcdoc.fields.axial import AXIAL_HINTS
from rcdoc.members.footing import fields, wording
from rcdoc.members.footing.model import Footing
from rcdoc.members.kind import Kind

_HINTS = AXIAL_HINTS | {
    "bars mainbars reinforcement": "write 'long bars' and 'short bars'",
    "depth depthoffooting footingdepth": "write 'thickness' for the pad's; the depth of founding is not used",
    "depthoffoundation foundationdepth foundingdepth": "the depth of founding is not used; move this line into the prose",
}


def _design(sheet: Sheet, footing: Footing) -> Answer:
    from rcdoc.members.footing import choice, design

    return design.design_footing(sheet, footing, choice.choose_plan(footing))


KIND = Kind(
    "footing",
    fields.FIELDS,
    fields.read_footing,
    _design,
    starter=("column", "service load", "bearing capacity"),
    wording=wording.WORDING,
    checks_service=True,
    actions=fields.CASE_ACTIONS,
    hints=_HINTS,
)
