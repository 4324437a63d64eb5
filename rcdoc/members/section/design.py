"""A Section: a cross-section checked or designed under given actions."""

from dataclasses import replace

from rcdoc.calc.record import Calculation
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, joined, phrase, strong
from rcdoc.calc.units import KNM, MM, MM2
from rcdoc.calc.value import amount
from rcdoc.concrete.bending.flexure import work_limit
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import Materials, bar_prefix, bar_sizes, basis_words, list_bar_sizes
from rcdoc.concrete.sections import detailing
from rcdoc.concrete.sections.choice import Layout, choose_layout, weakening_bar
from rcdoc.concrete.sections.figures import section_figure
from rcdoc.concrete.sections.placing import Cage, Placed, notional_profile, surround_of
from rcdoc.concrete.sections.search import SMALLEST_MAIN_BAR
from rcdoc.concrete.sections.service import work_service
from rcdoc.concrete.sections.side_bars import work_side_bars
from rcdoc.concrete.sections.stirrups import stirrup_steel
from rcdoc.concrete.sections.working import (
    FIRE_ELEMENT,
    Bent,
    Setting,
    set_out,
    tabulate_cases,
    work_bending,
    work_webs,
)
from rcdoc.members.section.anchorage import work_anchorage
from rcdoc.model.bars import Bars, bars_of
from rcdoc.model.section import Section

_NOTIONAL_BAR = 20
_SPAN_UNKNOWN = (
    "Deflection, lateral stability, curtailment and crack width (23.2, 23.3, 26.2.3, 43): a Section has no span."
)


def design_section(sheet: Sheet, section: Section) -> Calculation:
    if not (section.tension or section.bent or section.sheared):
        return _balanced(sheet, section)
    layout = choose_layout(section)
    basis = section.basis
    setting = set_out(sheet, section, layout.depth, weakening_bar(section, layout.cage))
    _list_steel(sheet, section, layout)
    bent = work_bending(sheet, setting, layout.cage, depth_chosen=layout.depth is not None)
    materials, placed = setting.materials, bent.placed
    shear_ratios: list[float | None] = [None] * len(setting.cases)
    if layout.stirrups and (section.sheared or not layout.stirrups.omitted):
        sheet.part("Shear and torsion" if section.twisted else "Shear" if section.sheared else "Stirrups")
        shear_ratios = work_webs(sheet, setting, bent, stirrup_steel(sheet, materials), layout.stirrups)
    if len(setting.cases) > 1:
        tabulate_cases(sheet, setting, bent, shear_ratios)
    side = work_side_bars(sheet, materials, placed, section.side, section.twisted, section.tension is None)
    _work_service(sheet, setting, bent)
    work_anchorage(sheet, setting.bending, placed, reverses=bent.other_placed is not None)
    _list_unchecked(sheet, setting, bent, layout)
    legs = layout.stirrups.legs if layout.stirrups else None
    sheet.overview.append(section_figure(materials, placed, bent.flexure.resistance.stresses, legs or 2, side))
    sheet.report(bf_mm=placed.shape.flange.b_f if placed.shape.flange else None)
    provided = _provided(section, layout, placed, side) if layout.found else {}
    steel = ", ".join(f"{notation}{where}" for notation, where in _steel_words(section, layout, side, False))
    summary = _summary(sheet, setting, bent, layout, side, bool(provided.keys() - {"depth"}))
    return sheet.finish(section.mark, "section", basis.method, basis_words(basis), summary, steel, provided)


def _list_steel(sheet: Sheet, section: Section, layout: Layout) -> None:
    basis, prefix = section.basis, bar_prefix(section.basis.steel)
    given = (("Tension bars", "bars", section.tension), ("Compression bars", "compression bars", section.compression))
    for name, field, bars in (*given, ("Side bars, each face", "side bars", section.side)):
        if bars:
            sheet.describe(name, bars.notation(prefix), note=basis.note(field))
    if section.stirrups:
        notation = section.stirrups.notation(bar_prefix(basis.stirrup_steel or basis.steel))
        sheet.describe("Stirrups", notation, note=basis.note("stirrups"))
    if section.tension is None:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAIN_BAR))
    elif not section.tension.real and not basis.steel.deformed:
        sheet.assumptions.append("The bars are no larger than 20 mm: thicker plain bars take a lower stress.")
    if layout.depth:
        sheet.assumptions.append(
            "The depth is the least, in steps of 25 mm, that passes; bars are designed for no more than the balanced moment."
        )


def _work_service(sheet: Sheet, setting: Setting, bent: Bent) -> None:
    same_sense = (case for case in setting.cases if case.hogging == setting.section.hogging)
    moments = [case.service_moment for case in same_sense if case.service_moment is not None]
    if setting.materials.working_stress or (moments and setting.section.basis.method == "lsm"):
        work_service(sheet, setting.bending, bent.placed, max(moments, key=float, default=None))


def _list_unchecked(sheet: Sheet, setting: Setting, bent: Bent, layout: Layout) -> None:
    section, first = setting.section, []
    if not section.bent:
        first.append("Strength in bending: no moment is given.")
    if not section.sheared:
        first.append(f"Shear and torsion ({setting.materials.clause('40, 41', 'B-5, B-6')}): none is given.")
    else:
        sheet.assumptions.append(
            "The tension bars run at least the effective depth beyond the section, so all count in shear."
        )
        if not section.twisted:
            first.append(f"Torsion ({setting.materials.clause('41', 'B-6')}): none is given.")
    if section.outline.flange_width:
        first.append("The flange's effective width, which is as given, and its cross steel (23.1.1, 23.1.2).")
    if layout.cage.link == 0:
        if not section.stirrups:
            sheet.assumptions.append("There are no stirrups, so the cover is to the main bars.")
        first.append("Minimum stirrups (26.5.1.6): none is given.")
        if bent.placed.compression:
            first.append("The stirrups that must hold the compression bars (26.5.1.2): none is given.")
    sheet.not_checked[:0] = [*first, _SPAN_UNKNOWN]


def _provided(section: Section, layout: Layout, placed: Placed, side: Bars | None) -> dict[str, str]:
    cage, provided = layout.cage, {}
    if section.outline.depth is None:
        provided["depth"] = f"{placed.profile.D:g}"
    names = ["bars", "compression bars"]
    if section.reverses:
        names = ["top bars", "bottom bars"] if section.hogging else ["bottom bars", "top bars"]
    faces = zip(
        (*names, "side bars"),
        (section.tension, section.compression, section.side),
        (cage.tension, cage.compression, side),
        strict=True,
    )
    provided |= {name: chosen.notation() for name, given, chosen in faces if chosen and not given}
    if layout.stirrups and not layout.stirrups.omitted and not (section.stirrups and section.stirrups.spacing):
        provided["stirrups"] = layout.stirrups.notation()
    return provided


def _steel_words(section: Section, layout: Layout, side: Bars | None, for_sheet: bool) -> list[tuple[str, str]]:
    basis = section.basis
    main, links = (
        bar_prefix(steel) if for_sheet else "" for steel in (basis.steel, basis.stirrup_steel or basis.steel)
    )
    places = (" top", " bottom") if section.hogging else (" bottom", " top")
    faces = zip((layout.cage.tension, layout.cage.compression, side), (*places, " each side"), strict=True)
    words = [(bars.notation(main), where) for bars, where in faces if bars]
    if layout.stirrups and not layout.stirrups.omitted:
        words.append((layout.stirrups.notation(links), " stirrups"))
    return words


def described(materials: Materials, placed: Placed) -> Text:
    profile, flange, basis = placed.profile, placed.shape.flange, materials.basis
    size: Text = (amount(profile.b), " × ", amount(profile.D))
    if flange:
        size = (size, " with a flange ", amount(flange.b_f), " × ", amount(flange.D_f))
    return (size, f", {basis.concrete.name}, {basis.steel.name}, cover ", amount(placed.surround.cover.nominal), ". ")


def _summary(sheet: Sheet, setting: Setting, bent: Bent, layout: Layout, side: Bars | None, designed: bool) -> Text:
    words = _steel_words(setting.section, layout, side, True)
    steel = joined(", ", [(strong(notation), where) for notation, where in words])
    if layout.found:
        opening = phrase("Provide {}. " if designed else "Steel: {}. ", steel)
    else:
        opening = phrase(
            "{} The most that fits, {}, is worked below. ", strong("No bars will do: enlarge the section."), steel
        )
    resistance = bent.flexure.resistance
    state = phrase(
        "The neutral axis is at {} and the section is {}{}. It resists {}.",
        resistance.x,
        resistance.state,
        (", ", resistance.finding) if resistance.finding else "",
        (
            strong(amount(resistance.M, KNM)),
            (", and reversed ", amount(bent.other_face.resistance.M, KNM)) if bent.other_face else "",
        ),
    )
    return described(setting.materials, bent.placed), opening, state, governing_words(sheet)


def _balanced(sheet: Sheet, section: Section) -> Calculation:
    """With neither bars nor actions: the balanced moment and its steel."""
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
    sheet.not_checked[:0] = ["Strength, shear and the fit of bars: no bars or actions are given.", _SPAN_UNKNOWN]
    answer = phrase(
        "The balanced moment is {}, with {} of tension steel and the neutral axis at {}.",
        strong(amount(limit.M, KNM)),
        strong(amount(limit.A_st, MM2)),
        amount(limit.x, MM),
    )
    summary, steel = (described(setting.materials, placed), answer), f"{limit.A_st:.0f} mm² if balanced"
    return sheet.finish(section.mark, "section", basis.method, basis_words(basis), summary, steel, {})
