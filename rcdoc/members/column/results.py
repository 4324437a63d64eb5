"""A column's steel in words, and what was chosen, as fields."""

from rcdoc.calc import Sheet
from rcdoc.concrete.posts.cage import Plan, chosen_size
from rcdoc.concrete.posts.model import usual_faces
from rcdoc.members.column.building import Built
from rcdoc.members.column.model import Column
from rcdoc.members.column.ties import Binding
from rcdoc.members.column.working import margin


def provided_fields(sheet: Sheet, column: Column, plan: Plan, binding: Binding) -> dict[str, str]:
    if not column.bars and margin(sheet) < 0:
        return {}
    layout, provided = plan.layout, chosen_size((column.width, column.depth), plan)
    if not column.bars:
        provided["bars"] = layout.bars.notation()
    usual = usual_faces(layout.count, plan.width, plan.depth, bool(column.two_faces))
    if layout.faces and layout.faces not in (column.faces, usual):
        provided["bars per face"] = " x ".join(map(str, layout.faces))
    if layout.spacers and not column.side_bars:
        provided["side bars"] = f"{layout.spacers.count}-{layout.spacers.diameter}"
    if binding.ties and not (column.ties and column.ties.spacing):
        provided["helix" if column.helical else "ties"] = binding.ties.notation()
    return provided


def steel_words(column: Column, plan: Plan, binding: Binding, built: Built | None) -> str:
    words = [plan.layout.bars.notation()]
    if spacers := plan.layout.spacers:
        words.append(f"{spacers.count}-{spacers.diameter} each side")
    if binding.ties:
        inner = " with inner ties" if built and built.inner else ""
        words.append(f"{'helix' if column.helical else 'ties'} {binding.ties.notation()}{inner}")
    return f"{plan.size}: {', '.join(words)}"
