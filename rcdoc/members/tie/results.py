"""A tie's steel in words, and what was chosen, as fields."""

from rcdoc.calc import Sheet
from rcdoc.concrete.posts.cage import Plan, chosen_size
from rcdoc.members.tie.building import Built
from rcdoc.members.tie.model import Tie


def steel_words(plan: Plan, built: Built | None) -> str:
    words = [plan.layout.bars.notation()]
    if built:
        words.append(f"links {built.links.shape.diameter} @ {built.links.spacing:g}")
        words += ["spirals at laps"] if built.spirals else []
    return f"{plan.size}: {', '.join(words)}"


def provided_fields(sheet: Sheet, tie: Tie, plan: Plan) -> dict[str, str]:
    size = chosen_size((tie.width, tie.depth), plan)
    if tie.bars:
        return size
    return size | {"bars": plan.layout.bars.notation()} if sheet.passed else {}
