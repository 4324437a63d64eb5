"""A Section with neither bars nor actions: its balanced moment and steel."""

from dataclasses import replace

from rcdoc.calc import Answer, Sheet, amount, phrase, strong
from rcdoc.calc.units import KNM, MM, MM2
from rcdoc.concrete.bending.flexure import work_limit
from rcdoc.concrete.sections import detailing
from rcdoc.concrete.sections.figures import described, section_figure
from rcdoc.concrete.sections.placing import Cage, notional_profile, surround_of
from rcdoc.concrete.sections.working import FIRE_ELEMENT, set_out
from rcdoc.members.section.caveats import SPAN_UNKNOWN
from rcdoc.model import Section, bars_of

_NOTIONAL_BAR = 20


def work_balanced(sheet: Sheet, section: Section) -> Answer:
    basis = section.basis
    setting = set_out(sheet, section, None, 0)
    link = (section.stirrups.diameter or 0) if section.stirrups else 0
    cage = Cage(replace(bars_of(2, _NOTIONAL_BAR), stated_area=1.0), None, link)
    sheet.part("Section")
    surround = surround_of(sheet, setting.materials, cage, FIRE_ELEMENT)
    placed = notional_profile(sheet, setting.shape, surround, cage.tension)
    if not (section.outline.effective_depth or section.outline.effective_cover) or not basis.steel.deformed:
        sheet.assumptions.append(f"The bars are taken as {_NOTIONAL_BAR} mm, in one layer.")
    sheet.part("Balanced section")
    limit = work_limit(sheet, setting.bending, placed.profile)
    detailing.check_minimum_steel(sheet, setting.materials, placed.profile, limit.A_st)
    detailing.check_maximum_steel(sheet, placed.profile, limit.A_st)
    face = replace(placed.profile.tension, area=limit.A_st)
    placed = replace(placed, profile=replace(placed.profile, tension=face))
    stresses = setting.bending.resist(Sheet(), placed.profile, limit, None).stresses
    sheet.overview.append(section_figure(setting.materials, placed, replace(stresses, x=limit.x, lever_arm=None)))
    sheet.report(bf_mm=section.outline.flange_width)
    sheet.not_checked[:0] = ["Strength, shear and the fit of bars: no bars or actions are given.", SPAN_UNKNOWN]
    answer = phrase(
        "The balanced moment is {}, with {} of tension steel and the neutral axis at {}.",
        strong(amount(limit.M, KNM)),
        strong(amount(limit.A_st, MM2)),
        amount(limit.x, MM),
    )
    return Answer((described(setting.materials, placed), answer), f"{limit.A_st:.0f} mm² if balanced", {})
