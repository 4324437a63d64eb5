"""The working of a Beam whose steel is known."""

from dataclasses import dataclass

from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.prose import table
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text
from rcdoc.calc.value import amount
from rcdoc.concrete.governing import restate
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.side_bars import work_side_bars
from rcdoc.concrete.sections.working import Bent, place_cage, work_bending
from rcdoc.members.beam.context import Context, set_out_beam
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.sections import bays_judged_at, calculates_deflection, check_along
from rcdoc.members.beam.service import check_crack_width, check_deflection
from rcdoc.members.beam.stirrups import Stirruping
from rcdoc.model.bars import Bars, Zoning


@dataclass(frozen=True, slots=True)
class Plan:
    depth: float | None
    """None unless it was chosen here."""
    cages: dict[str, Cage]
    found: bool = True
    safe_load: float | None = None


@dataclass(frozen=True, slots=True)
class Worked:
    context: Context
    sections: dict[str, Bent]
    values: dict[str, dict[str, float | str]]
    zones: dict[str, Zoning]
    side: Bars | None


def thickest_of(cages: dict[str, Cage]) -> int:
    faces = (bars for cage in cages.values() for bars in (cage.tension, cage.compression) if bars and bars.real)
    return max((bars.largest for bars in faces), default=0)


def work_beam(sheet: Sheet, beam: Beam, plan: Plan, rough: Context) -> Worked:
    """`rough` is the same beam before its effective depth was known, on which a clear span depends."""
    d = max(place_cage(Sheet(), rough.setting_at(place), cage).profile.d for place, cage in plan.cages.items())
    context = set_out_beam(sheet, beam, plan.depth, d, thickest_of(plan.cages), plan.safe_load)
    sheets = {place: Sheet() for place in beam.places}
    sections = {place: _work_section(sheets[place], context, place, cage) for place, cage in plan.cages.items()}
    for place, own in sheets.items():
        for index in bays_judged_at(context, place):
            if calculates_deflection(context, context.envelope.bays[index]):
                check_deflection(own, context, place, index, sections)
        if beam.crack_width:
            check_crack_width(own, context, place, sections[place])
    _show_sections(sheet, context, sheets, sections)
    stirruping = Stirruping(context, sections)
    zones = stirruping.choose(next(iter(plan.cages.values())).link)
    sheet.part("Shear and torsion" if context.T else "Shear")
    stirruping.work(sheet, zones)
    place = max(sections, key=lambda place: (not context.flanges.get(place), sections[place].placed.profile.d))
    placed, side_sheet = sections[place].placed, Sheet()
    side = work_side_bars(
        side_sheet, context.materials, placed, beam.side, beam.twisted, len(beam.tension) < len(beam.places)
    )
    if side_sheet.checks:
        restate(
            sheet,
            f"{place}, for the side faces",
            placed.profile.d,
            placed.profile.compression.depth if placed.profile.compression else None,
        )
    sheet.absorb(side_sheet, in_full=True)
    sheet.values |= side_sheet.values
    return Worked(context, sections, {place: own.values for place, own in sheets.items()}, zones, side)


def _work_section(sheet: Sheet, context: Context, place: str, cage: Cage) -> Bent:
    setting = context.setting_at(place)
    bent = work_bending(sheet, setting, cage)
    check_along(sheet, context, place, setting, bent)
    return bent


def _show_sections(sheet: Sheet, context: Context, sheets: dict[str, Sheet], sections: dict[str, Bent]) -> None:
    """In full: the greatest sagging and hogging sections, the first that fails, and the one that governs."""

    def utilisation(place: str) -> float:
        return round(max(check.ratio for check in sheets[place].checks if check.rated), 9)

    moments = context.envelope.moments
    groups = ([place for place in sheets if place.startswith(kind)] for kind in ("span", "support"))
    shown = {max(group, key=lambda place: round(moments[place], 3)) for group in groups if group}
    if all(sheets[place].passed for place in shown):
        shown.update([place for place in sheets if not sheets[place].passed][:1])
    worst = max(sheets, key=lambda place: (utilisation(place), place in shown))
    if not any(check.id == "flexure" and round(check.ratio, 9) == utilisation(worst) for check in sheets[worst].checks):
        shown.add(worst)
    for place, own in sheets.items():
        sheet.absorb(own, in_full=place in shown, heading=f"{place.capitalize()}: " if len(sheets) > 1 else "")
    if len(sheets) == 1:
        return
    rows: list[list[Text]] = []
    for place, own in sheets.items():
        keys = ("M_kNm", "d_mm", "Ast_req_mm2", "Ast_mm2", "M_cap_kNm", "span_depth", "span_depth_max")
        numbers: list[Text] = [amount(float(own.values[key])) if key in own.values else "" for key in keys]
        bars = sections[place].placed.tension.bars.notation()
        rows.append([place, bars, *numbers, ratio_text(utilisation(place)), "OK" if own.passed else "FAIL"])
    header = [
        "Section",
        "Bars",
        "Moment|kNm",
        "$d$|mm",
        "$A_st_req$|mm²",
        "$A_st$|mm²",
        "Resists|kNm",
        "$r$",
        "$r_max$",
        "Ratio",
        "",
    ]
    sheet.part("All design sections")
    sheet.tabulate(
        "", "Each is worked in the same way. The ratio is the highest of its checks.", table(header, rows, left=2)
    )
