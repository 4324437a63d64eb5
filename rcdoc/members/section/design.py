"""A Section: a cross-section checked or designed under given actions."""

from rcdoc.calc import Answer, Sheet
from rcdoc.concrete.sections.choice import weakening_bar
from rcdoc.concrete.sections.figures import section_figure
from rcdoc.concrete.sections.side_bars import work_side_bars
from rcdoc.concrete.sections.working import set_out, work_bending
from rcdoc.members.section import caveats, results, summary
from rcdoc.members.section.anchorage import work_anchorage
from rcdoc.members.section.balanced import work_balanced
from rcdoc.members.section.service import work_service
from rcdoc.members.section.working import Plan, tabulate_cases, work_stirrups
from rcdoc.model import Section


def design_section(sheet: Sheet, section: Section, plan: Plan | None) -> Answer:
    if plan is None:
        return work_balanced(sheet, section)
    setting = set_out(sheet, section, plan.depth, weakening_bar(section, plan.cage))
    summary.list_steel(sheet, section)
    caveats.list_assumed_sizes(sheet, section, plan)

    bent = work_bending(sheet, setting, plan.cage, depth_chosen=plan.depth is not None)
    materials, placed = setting.materials, bent.placed
    shear_ratios = work_stirrups(sheet, setting, bent, plan.stirrups)
    if len(setting.cases) > 1:
        tabulate_cases(sheet, setting, bent, shear_ratios)
    side = work_side_bars(sheet, materials, placed, section.side, section.twisted, section.tension is None)
    work_service(sheet, setting, placed)
    work_anchorage(sheet, setting.bending, placed, reverses=bent.other_placed is not None)

    caveats.list_caveats(sheet, setting, bent, plan)
    sheet.report(bf_mm=section.outline.flange_width)
    legs = plan.stirrups.legs if plan.stirrups else None
    sheet.overview.append(section_figure(materials, placed, bent.flexure.resistance.stresses, legs or 2, side))
    provided = results.provided_fields(section, plan, placed, side)
    steel = ", ".join(map("".join, results.steel_words(section, plan, side, for_sheet=False)))
    return Answer(summary.summary(sheet, setting, bent, plan, side, provided), steel, provided)
