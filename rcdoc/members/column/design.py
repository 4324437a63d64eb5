"""A Column: from its length and loads to its bars and ties."""

from rcdoc.calc import Answer, Sheet
from rcdoc.calc.formula import difference
from rcdoc.calc.units import MM2
from rcdoc.concrete.cover import check_fire_width
from rcdoc.concrete.materials import check_grade, list_materials, service_factor
from rcdoc.concrete.posts.cage import Plan, largest_bar
from rcdoc.members.column import caveats, figures, results, summary
from rcdoc.members.column.building import build, column_lap
from rcdoc.members.column.cage import check_bars, set_out_cage
from rcdoc.members.column.detail import detail_of
from rcdoc.members.column.model import Column
from rcdoc.members.column.strength import Post
from rcdoc.members.column.ties import work_ties
from rcdoc.members.column.working import Prepared, counted_steel, find_steel_required, work_lengths, work_loads
from rcdoc.model.actions import lacks_design_value


def design_column(sheet: Sheet, column: Column, plan: Plan) -> Answer:
    prepared = prepare(sheet, column, plan, brief=False)
    outcome, post = work_loads(sheet, column, prepared), prepared.post
    if column.loaded and (outcome.bending or len(column.cases) > 1):
        find_steel_required(sheet, column, prepared)

    built = build(sheet, column, post)
    picture = figures.picture(post, built)

    summary.list_steel(sheet, column, plan.layout)
    caveats.list_caveats(sheet, column, post, outcome)
    sheet.overview += [summary.provide_table(column, post.cage, post.binding, built), figures.figure(picture, outcome)]
    provided = results.provided_fields(sheet, column, plan, post.binding)
    words, steel = summary.summary(sheet, column, plan, post), results.steel_words(column, plan, post.binding, built)
    return Answer(words, steel, provided, detail_of(column, plan, picture, built))


def prepare(sheet: Sheet, column: Column, plan: Plan, brief: bool) -> Prepared:
    """Everything that does not depend on the loads."""
    materials = list_materials(sheet, column.basis, largest_bar(plan.layout.bars), [case.name for case in column.cases])
    sheet.part("Section and cover")
    check_grade(sheet, materials)
    cage = set_out_cage(sheet, column, materials, plan)
    check_fire_width(sheet, materials, cage.narrowest, column=True)

    sheet.part("Length")
    axes = work_lengths(sheet, column, cage)
    slender = any(axis.slender for axis in axes)

    sheet.part("Bars and ties")
    A_sc = counted_steel(sheet, column, cage, slender)
    binding = work_ties(sheet, column, materials, cage, check_bars(sheet, materials, cage))
    A_c = sheet.derive("", "Area of concrete", "A_c", difference.of(cage.A_g, A_sc), MM2)
    sheet.report(b_mm=None if column.circular else cage.b, D_mm=cage.D, Asc_mm2=cage.A_s)
    oversize = column.oversize and bool(A_sc) and not slender
    post = Post(materials, cage, binding, axes, A_sc, A_c, oversize, column.loaded, brief)
    bends = not post.nearly_concentric or any(case.bent for case in column.cases)
    factored_here = bends if materials.working_stress else lacks_design_value(column.cases)
    if brief and column.lap and plan.layout.bars.real:
        column_lap(sheet, column, post)  # A lap that is given bears on the choice of bars.
    return Prepared(post, service_factor(sheet, column.basis) if factored_here else None)
