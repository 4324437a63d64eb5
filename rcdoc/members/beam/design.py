"""A Beam: from its span and loads to its bars."""

from rcdoc.calc import Answer, Sheet
from rcdoc.concrete.sections.working import work_bending
from rcdoc.members.beam import caveats, figures, results, summary
from rcdoc.members.beam.context import set_out_beam
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.sections import bays_judged_at, calculates_deflection, check_along
from rcdoc.members.beam.service import check_crack_width, check_deflection
from rcdoc.members.beam.stirrups import work_stirrups
from rcdoc.members.beam.top_bars import show_top_bars
from rcdoc.members.beam.working import (
    Plan,
    Worked,
    greatest_effective_depth,
    show_sections,
    tabulate_cases,
    thickest_of,
    work_side_faces,
)


def design_beam(sheet: Sheet, beam: Beam, plan: Plan) -> Answer:
    worked = work_beam(sheet, beam, plan)
    show_top_bars(sheet, worked)
    tabulate_cases(sheet, worked)

    summary.list_steel(sheet, beam)
    caveats.list_caveats(sheet, worked)
    results.report(sheet, worked)
    sheet.overview += [summary.provide_table(worked), *figures.figures(worked)]
    return Answer(summary.summary(sheet, worked), results.steel_words(worked), results.provided_fields(worked))


def work_beam(sheet: Sheet, beam: Beam, plan: Plan) -> Worked:
    """Every check. Each design section is worked on a sheet of its own, and those that govern are shown."""
    d = greatest_effective_depth(plan)
    context = set_out_beam(sheet, beam, plan.depth, d, thickest_of(plan.cages), plan.safe_load)
    sheets, sections = {place: Sheet() for place in beam.places}, {}
    for place, own in sheets.items():
        setting = context.setting_at(place)
        sections[place] = work_bending(own, setting, plan.cages[place])
        check_along(own, context, place, setting, sections[place])
    for place, own in sheets.items():
        for index in bays_judged_at(context, place):
            if calculates_deflection(context, context.envelope.bays[index]):
                check_deflection(own, context, place, index, sections)
        if beam.crack_width:
            check_crack_width(own, context, place, sections[place])
    show_sections(sheet, context, sheets, sections)
    zones = work_stirrups(sheet, context, sections, plan.cages[beam.places[0]].link)
    side = work_side_faces(sheet, context, sections)
    return Worked(plan, context, sections, {place: own.values for place, own in sheets.items()}, zones, side)
