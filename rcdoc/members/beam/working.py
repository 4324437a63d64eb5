"""The working of a Beam whose steel is known."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, amount, table
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.units import KNM
from rcdoc.codes.is456.wsm_flexure import at_ordinary_stresses
from rcdoc.concrete.bending.flexure import FLEXURE_COLUMNS
from rcdoc.concrete.governing import cells, restate, with_the_worst
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.side_bars import work_side_bars
from rcdoc.concrete.sections.working import Bent, place_cage
from rcdoc.members.beam.cage.fitting import Fitted
from rcdoc.members.beam.context import Context
from rcdoc.members.beam.model import Beam
from rcdoc.model import Bars, Place, Zoning


@dataclass(frozen=True, slots=True)
class Plan:
    rough: Context
    """The beam before its effective depth was known, on which a clear span depends."""
    depth: float | None
    """None unless it was chosen here."""
    cages: dict[Place, Cage]
    found: bool
    safe_load: float | None
    fitted: Fitted | None = None
    """None until the bars have lengths; every one is then taken to run the whole of its bay."""


@dataclass(frozen=True, slots=True)
class Worked:
    plan: Plan
    context: Context
    sections: dict[Place, Bent]
    values: dict[Place, dict[str, float | str]]
    zones: dict[Place, Zoning]
    side: Bars | None

    @property
    def main(self) -> Place:
        """The section with the greatest moment."""
        return max(self.sections, key=lambda place: round(self.context.envelope.moments[place], 3))


def thickest_of(beam: Beam, cages: dict[Place, Cage]) -> int:
    faces = (bars for cage in cages.values() for bars in (cage.tension, cage.compression) if bars and bars.real)
    kits = [
        *(kit for chain in beam.through.values() for _, kit in chain),
        *(extra.kit for extra in beam.extras.values()),
    ]
    return max([0, *(bars.largest for bars in faces), *(kit.largest for kit in kits if kit)])


def greatest_effective_depth(plan: Plan) -> float:
    return max(place_cage(Sheet(), plan.rough.setting_at(place), cage).profile.d for place, cage in plan.cages.items())


def work_side_faces(sheet: Sheet, context: Context, sections: dict[Place, Bent]) -> Bars | None:
    place = max(sections, key=lambda place: (not context.flanges.get(place), sections[place].placed.profile.d))
    beam, placed, own = context.beam, sections[place].placed, Sheet()
    side = work_side_bars(own, context.materials, placed, beam.side, beam.twisted, len(beam.tension) < len(beam.places))
    if own.checks:
        face = placed.profile.compression
        restate(sheet, f"{place}, for the side faces", placed.profile.d, face.depth if face else None)
    sheet.absorb(own, in_full=True)
    sheet.values |= own.values
    return side


def show_sections(sheet: Sheet, context: Context, sheets: dict[Place, Sheet], sections: dict[Place, Bent]) -> None:
    """In full: the greatest sagging and hogging sections, and each that governs a check."""

    def utilisation(place: Place) -> float:
        return round(max(check.ratio for check in sheets[place].checks if check.rated), 9)

    moments = context.envelope.moments
    bent = [place for place in sheets if moments[place]] or list(sheets)
    groups = ([place for place in bent if place.kind == kind] for kind in ("span", "support"))
    shown = {max(group, key=lambda place: round(moments[place], 3)) for group in groups if group}
    shown = with_the_worst(sheets, shown)
    for place, own in sheets.items():
        sheet.absorb(own, in_full=place in shown, heading=f"{place.title}: " if len(sheets) > 1 else "")
    if len(sheets) > 1:
        _tabulate_sections(sheet, context, sheets, sections)


def _tabulate_sections(sheet: Sheet, context: Context, sheets: dict[Place, Sheet], sections: dict[Place, Bent]) -> None:
    demands = {place: float(bent.moment or 0) for place, bent in sections.items()}
    adjusted = any(demands[place] != context.envelope.moments[place] for place in sheets)
    slenderness = {"span_depth": "$r$", "span_depth_max": "$r_max$"}
    columns = {key: title for key, title in FLEXURE_COLUMNS.items() if key != "M_kNm"}
    rows: list[list[Text]] = []
    for place, own in sheets.items():
        bent, M = sections[place], context.envelope.moments[place]
        idle = "hogs" if place.is_span and context.envelope.hogs_throughout(place) else "none"
        moments: list[Text] = [amount(each / KNM.scale) if each else idle for each in (M, demands[place])]
        ratio = ratio_text(demands[place] / bent.flexure.resistance.M) if demands[place] else ""
        numbers = *moments[: 1 + adjusted], *cells(own.values, columns), ratio, *cells(own.values, slenderness)
        rows.append([str(place), bent.placed.tension.bars.notation(), *numbers, "OK" if own.passed else "FAIL"])
    demand = ["Moment|kNm", "Demand|kNm"][: 1 + adjusted]
    header = ["Section", "Bars", *demand, *columns.values(), "Ratio", *slenderness.values(), ""]
    words = "Each is worked in the same way. The ratio is that of bending, and the verdict is of all its checks."
    if context.T:
        words += " The demand includes the torsion's share."
    if len(context.loadings) > 1:
        words += " A demand with wind or earthquake is brought to the ordinary stresses."
    if any(row[2] == "hogs" for row in rows):
        words += " A span that hogs does so throughout, under every pattern."
    sheet.part("All design sections")
    sheet.tabulate("", words, table(header, rows, left=2))


def tabulate_cases(sheet: Sheet, worked: Worked) -> None:
    given = worked.context.given
    if not any(case.name for case in given) and len(given) < 2:
        return
    rows: list[list[Text]] = []
    for case in given:
        resist = [bent.flexure.resistance.M for bent in worked.sections.values() if bent.placed.hogging == case.hogging]
        actions: list[Text] = ["" if value is None else amount(value.shown) for value in (case.M, case.V, case.T)]
        ratio = (
            ratio_text((at_ordinary_stresses(case.M) if case.eased else case.M) / min(resist))
            if case.M and resist
            else ""
        )
        rows.append([case.name, ("hogging" if case.hogging else "sagging") if case.M else "", *actions, ratio])
    header = ["Case", "Sense", "Moment|kNm", "Shear|kN", "Torsion|kNm", "Moment over|resistance"]
    title = f"{'Service' if worked.context.materials.working_stress else 'Factored'} actions. The greatest of each kind are taken to act together."
    if len(worked.context.loadings) > 1:
        title += " Cases with wind or earthquake are taken apart from the rest, and resisted at the raised stresses."
    sheet.part("All load cases")
    sheet.tabulate("", title, table(header, rows, left=2))
