"""What was chosen for a tie, as fields."""

from rcdoc.calc import Sheet
from rcdoc.concrete.posts.cage import Plan, chosen_size
from rcdoc.members.tie.model import Tie


def provided_fields(sheet: Sheet, tie: Tie, plan: Plan) -> dict[str, str]:
    size = chosen_size((tie.width, tie.depth), plan)
    if tie.bars:
        return size
    return size | {"bars": plan.layout.bars.notation()} if sheet.passed else {}
