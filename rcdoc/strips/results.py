"""The JSON of a slab or a stair, and what was chosen, as fields."""

from collections.abc import Mapping

from rcdoc.calc import Sheet
from rcdoc.model import Spaced
from rcdoc.strips.layout import CHAIRS, Layout
from rcdoc.strips.model import DISTRIBUTION, Plate
from rcdoc.strips.working import Plan, Worked


def report(sheet: Sheet, worked: Worked) -> None:
    if DISTRIBUTION in worked.plan.meshes:
        sheet.report(Ast_dist_mm2=worked.deck.A_min)
    sheet.values |= {key: value for key, value in worked.values[0].items() if key in ("span_depth", "span_depth_max")}
    sheet.values |= worked.values[worked.strips.index(worked.main)]
    if len(worked.strips) > 1:
        sheet.sections += [
            {"place": s.duty.field, **values} for s, values in zip(worked.strips, worked.values, strict=True)
        ]


def steel_words(layout: Layout, by_rule: Mapping[str, str]) -> str:
    """`by_rule` has a short name for each role of bars that no field gives."""
    plan = layout.worked.plan
    words = [f"{mesh.notation()} {name.removesuffix(' bars')}" for name, mesh in plan.meshes.items()]
    names: dict[str, dict[str, None]] = {}
    for role, name in by_rule.items():
        for bar in layout.of(role)[:1]:
            names.setdefault(Spaced(bar.shape.diameter, bar.spacing).notation(), {})[name] = None
    words += (f"{mesh} {'/'.join(each)}" for mesh, each in names.items())
    return f"{plan.thickness:g} thick: {', '.join([*words, 'chairs'] if layout.of(CHAIRS) else words)}"


def chosen_meshes(slab: Plate, plan: Plan) -> dict[str, str]:
    return {name: mesh.notation() for name, mesh in plan.meshes.items() if not slab.meshes.get(name, Spaced()).spacing}


def provided_fields(sheet: Sheet, slab: Plate, plan: Plan) -> dict[str, str]:
    thickness = {} if slab.thickness else {slab.thickness_field: f"{plan.thickness:g}"}
    return {} if "flexure" in sheet.failed else thickness | chosen_meshes(slab, plan)
