"""A Beam: from its span and loads to its bars."""

from rcdoc.calc import Answer, Sheet
from rcdoc.concrete.sections.working import work_bending
from rcdoc.members.beam import caveats, figures, results, summary, uncut
from rcdoc.members.beam.cage import record, rules
from rcdoc.members.beam.cage.built import build
from rcdoc.members.beam.cage.showing import show_cage
from rcdoc.members.beam.caging import has_real_bars
from rcdoc.members.beam.context import set_out_beam
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.sections import bays_judged_at, calculates_deflection, check_along
from rcdoc.members.beam.service import check_crack_width, check_deflection
from rcdoc.members.beam.stirrups import choose_zones, section_webs, work_stirrups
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
    built = build(plan.fitted, worked.side) if plan.fitted else None
    if built:
        show_cage(sheet, built)
    tabulate_cases(sheet, worked)

    summary.list_steel(sheet, beam)
    caveats.list_caveats(sheet, worked, built)
    results.report(sheet, worked)
    sheet.overview += [
        record.provide_table(built) if built else uncut.provide_table(worked),
        *figures.figures(worked, built),
    ]
    detail = record.detail_of(built) if built else uncut.detail_of(worked, has_real_bars(plan))
    steel = results.steel_words(worked, built)
    return Answer(summary.summary(sheet, worked), steel, results.provided_fields(worked), detail)


def work_beam(sheet: Sheet, beam: Beam, plan: Plan) -> Worked:
    """Every check but those of the cage along its length. Each design section is worked on a sheet of its own, and those that govern are shown."""
    d = greatest_effective_depth(plan)
    context = set_out_beam(sheet, beam, plan.depth, d, thickest_of(beam, plan.cages), plan.safe_load)
    sheets, sections = {place: Sheet() for place in beam.places}, {}
    arriving = rules.arriving(plan.fitted.frame, plan.fitted.runs) if plan.fitted else None
    for place, own in sheets.items():
        setting = context.setting_at(place)
        sections[place] = work_bending(own, setting, plan.cages[place])
        check_along(own, context, place, setting, sections[place], arriving)
    for place, own in sheets.items():
        for index in bays_judged_at(context, place):
            if calculates_deflection(context, context.envelope.bays[index]):
                check_deflection(own, context, place, index, sections)
        if beam.crack_width:
            check_crack_width(own, context, place, sections[place])
    show_sections(sheet, context, sheets, sections)
    webs = plan.fitted.shearing.webs if plan.fitted else section_webs(context, sections)
    zones = plan.fitted.zones if plan.fitted else choose_zones(context, webs, plan.cages[beam.places[0]].link)
    work_stirrups(sheet, context, webs, zones)
    side = work_side_faces(sheet, context, sections)
    return Worked(plan, context, sections, {place: own.values for place, own in sheets.items()}, zones, side)
