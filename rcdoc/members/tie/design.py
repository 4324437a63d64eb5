"""A Tie: a member in direct tension (B-2.1.1, and its counterpart by limit state)."""

from functools import partial

from rcdoc.calc import Answer, Figure, Sheet, Value
from rcdoc.calc.units import MM
from rcdoc.concrete.cover import check_cover, check_fire_width, nominal_cover
from rcdoc.concrete.materials import Materials, bar_sizes, check_grade, list_bar_sizes, list_materials, origin
from rcdoc.concrete.posts.cage import Cage, Plan, area_of_bars, check_gaps, inset, largest_bar, list_size, refuse_misfit
from rcdoc.concrete.posts.figures import CagePicture, draw_column
from rcdoc.members.tie import caveats, results, summary
from rcdoc.members.tie.building import build
from rcdoc.members.tie.detail import detail_of
from rcdoc.members.tie.model import Tie
from rcdoc.members.tie.working import work_tension
from rcdoc.model.basis import SMALLEST_MAIN_BAR

_LINK = 8


def design_tie(sheet: Sheet, tie: Tie, plan: Plan) -> Answer:
    materials, cage, T_cap = work_tie(sheet, tie, plan)
    built = build(sheet, tie, materials, cage.stem)
    labels = built.callouts if built else (plan.layout.bars.notation(),)
    picture = CagePicture(cage.stem, (), labels)

    if not tie.bars:
        list_bar_sizes(sheet, tie.basis, bar_sizes(tie.basis, SMALLEST_MAIN_BAR))
    sheet.not_checked += caveats.UNCHECKED
    sheet.overview += [summary.provide_table(built)] if built else []
    sheet.overview.append(Figure(partial(draw_column, picture, [])))
    steel = results.steel_words(plan, built)
    provided = results.provided_fields(sheet, tie, plan)
    return Answer(summary.summary(sheet, tie, plan, T_cap), steel, provided, detail_of(tie, plan, picture, built))


def work_tie(sheet: Sheet, tie: Tie, plan: Plan) -> tuple[Materials, Cage, Value]:
    basis, bars = tie.basis, plan.layout.bars
    materials = list_materials(sheet, basis, largest_bar(bars), cases=[""])
    sheet.part("Section and cover")
    check_grade(sheet, materials)
    b, D, A_g = list_size(sheet, materials, plan, (tie.width, tie.depth))
    A_st = area_of_bars(sheet, bars, "Bars", "A_st", basis.steel.prefix, basis.note("bars"), bool(tie.bars))
    phi = sheet.state("", "Largest bar" if bars.real else "Largest bar, taken as", "phi", materials.largest_bar, MM)
    size = tie.links.diameter if tie.links else None
    phi_t = sheet.given("Size of links", "phi_t", size or _LINK, MM, origin(size))
    cover = nominal_cover(sheet, materials, phi, "simply supported beam")
    check_cover(sheet, cover)
    cage = Cage(b, D, plan.layout, A_g, A_st, phi, phi_t, cover.nominal, inset(sheet, cover.nominal, phi_t, phi))
    refuse_misfit(cage)
    check_fire_width(sheet, materials, cage.narrowest, column=True)
    if bars.real:
        check_gaps(sheet, materials, cage)
    else:
        sheet.not_checked.append("The fit of the bars, and their laps: only an area is given.")
    sheet.report(b_mm=b, D_mm=D, Ast_mm2=A_st)
    return materials, cage, work_tension(sheet, tie, materials, cage)
