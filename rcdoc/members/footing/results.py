"""A footing's steel in words, and what was chosen, as fields."""

from rcdoc.members.footing.building import Built
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.working import Plan, matches
from rcdoc.model import Bars


def _settled(mat: Mat | None) -> bool:
    return isinstance(mat, Bars) or bool(mat and mat.spacing)


def provided_fields(footing: Footing, plan: Plan) -> dict[str, str]:
    found = (
        ("size", footing.size, f"{plan.size[0]:g} x {plan.size[1]:g} mm"),
        ("thickness", footing.thickness, f"{plan.thickness:g}"),
        ("long bars", _settled(footing.long_bars), plan.mats[0].notation()),
        ("short bars", _settled(footing.short_bars), plan.mats[1].notation()),
        ("dowels", footing.dowels or matches(footing, plan.dowels), plan.dowels.notation()),
    )
    return {name: text for name, given, text in found if not given}


def steel_words(plan: Plan, built: Built) -> str:
    dowels = f"{plan.dowels.notation()} dowels{' with ties' if built.starters.ties else ''}"
    words = [f"{plan.mats[0].notation()} long", f"{plan.mats[1].notation()} short", dowels]
    words += [f"{bar.shape.diameter} @ {bar.spacing:g} top and sides" for bar in built.skin[:1]]
    return f"{plan.words}: {', '.join(words)}"
