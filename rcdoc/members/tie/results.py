"""What was chosen for a tie, as fields."""

from rcdoc.calc import Sheet
from rcdoc.concrete.posts.cage import Plan, chosen_size
from rcdoc.members.tie.building import Built
from rcdoc.members.tie.model import Tie
from rcdoc.model import Spaced


def provided_fields(sheet: Sheet, tie: Tie, plan: Plan, built: Built | None) -> dict[str, str]:
    provided = chosen_size((tie.width, tie.depth), plan)
    if not tie.bars:
        if not sheet.passed:
            return {}
        provided["bars"] = plan.layout.bars.notation()
    if built and not (tie.links and tie.links.spacing):
        provided["links"] = Spaced(built.links.shape.diameter, built.links.spacing).notation()
    return provided
