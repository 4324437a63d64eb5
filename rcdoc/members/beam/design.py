"""A Beam: from its span and loads to its bars."""

from dataclasses import replace

from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.prose import table
from rcdoc.calc.record import Calculation, Part
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, phrase, strong
from rcdoc.calc.units import KN_M, KNM, MM
from rcdoc.calc.value import amount
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import bar_prefix, bar_sizes, basis_words, list_bar_sizes
from rcdoc.concrete.sections.figures import section_figure
from rcdoc.concrete.sections.search import SMALLEST_MAIN_BAR
from rcdoc.members.beam.choice import choose_plan
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.summary import actions_figure, elevation, provide_table, provided_fields
from rcdoc.members.beam.top_bars import show_top_bars
from rcdoc.members.beam.working import Plan, Worked, work_beam
from rcdoc.members.section.design import described

_LARGEST_OF_ANY = ("deflection_mm", "crack_mm")


def design_beam(sheet: Sheet, beam: Beam) -> Calculation:
    attempt = choose_plan(beam)
    plan = attempt.plan
    worked = work_beam(sheet, beam, plan, attempt.rough)
    context, moments = worked.context, worked.context.envelope.moments
    main = max(beam.places, key=lambda place: round(moments[place], 3))
    _list_steel(sheet, beam, plan)
    show_top_bars(sheet, worked)
    _tabulate_cases(sheet, worked)
    _report(sheet, worked, plan, main)
    _list_unchecked(sheet, worked)
    bent = worked.sections[main]
    legs = max(zone.middle.legs or 2 for zone in worked.zones.values() if zone.middle)
    sheet.overview += [provide_table(worked), *([elevation(worked)] if context.envelope.bays else [])]
    sheet.overview.append(
        section_figure(context.materials, bent.placed, bent.flexure.resistance.stresses, legs, worked.side)
    )
    if context.envelope.patterns:
        sheet.working.insert(sheet.working.index(Part("Moments and shears")) + 1, actions_figure(worked))
    if plan.safe_load is not None and sheet.passed:
        # The ratios are those of a load that rcdoc found, so the beam has no utilisation.
        sheet.checks = [replace(check, rated=False) for check in sheet.checks]
    provided = provided_fields(worked, plan.depth) if plan.found else {}
    steel = ", ".join(
        dict.fromkeys(
            f"{b.placed.tension.bars.notation()} {'top' if b.placed.hogging else 'bottom'}"
            for b in worked.sections.values()
        )
    )
    links = [zone for zoning in worked.zones.values() for zone in (zoning.ends, zoning.middle) if zone and zone.spacing]
    if links:
        closest = min(links, key=lambda zone: zone.spacing or 0)
        steel += f", {closest.notation()} stirrups" + " at the closest" * (len(set(links)) > 1)
    steel = f"{bent.placed.profile.b:g} x {bent.placed.profile.D:g}: {steel}"
    summary = _summary(sheet, worked, plan, main)
    return sheet.finish(beam.mark, "beam", beam.basis.method, basis_words(beam.basis), summary, steel, provided)


def _list_steel(sheet: Sheet, beam: Beam, plan: Plan) -> None:
    basis, prefix = beam.basis, bar_prefix(beam.basis.steel)
    for name, field, faces in (
        ("Tension bars", "bars", beam.tension),
        ("Compression bars", "compression bars", beam.compression),
    ):
        for place, bars in faces.items():
            sheet.describe(f"{name}, {place}", bars.notation(prefix), note=basis.note(field))
    if beam.side:
        sheet.describe("Side bars, each face", beam.side.notation(prefix), note=basis.note("side bars"))
    if given := [zone.notation() for zoning in beam.stirrups.values() for zone in (zoning.ends, zoning.middle) if zone]:
        sheet.describe("Stirrups", "; ".join(dict.fromkeys(given)), note=basis.note("stirrups"))
    if len(beam.tension) < len(beam.places):
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAIN_BAR))
    if not basis.steel.deformed and not all(bars.real for bars in beam.tension.values()):
        sheet.assumptions.append("Steel given as an area is in bars no larger than 20 mm.")
    if plan.depth and sheet.passed and not beam.outline.effective_depth:
        sheet.assumptions.append(
            "The depth is the least, in steps of 25 mm, that passes every check singly reinforced."
        )


def _tabulate_cases(sheet: Sheet, worked: Worked) -> None:
    given = worked.context.given
    if not any(case.name for case in given) and len(given) < 2:
        return
    rows: list[list[Text]] = []
    for case in given:
        resist = [bent.flexure.resistance.M for bent in worked.sections.values() if bent.placed.hogging == case.hogging]
        actions: list[Text] = ["" if value is None else amount(value.shown) for value in (case.M, case.V, case.T)]
        ratio = ratio_text(case.M / min(resist)) if case.M and resist else ""
        rows.append([case.name, ("hogging" if case.hogging else "sagging") if case.M else "", *actions, ratio])
    header = ["Case", "Sense", "Moment|kNm", "Shear|kN", "Torsion|kNm", "Moment over|resistance"]
    title = f"{'Service' if worked.context.materials.working_stress else 'Factored'} actions. The greatest of each kind are taken to act together."
    sheet.part("All load cases")
    sheet.tabulate("", title, table(header, rows, left=2))


def _report(sheet: Sheet, worked: Worked, plan: Plan, main: str) -> None:
    envelope, sections = worked.context.envelope, worked.values
    sheet.values |= sections[main]
    for key in _LARGEST_OF_ANY:
        sheet.report(**{key: max((float(values[key]) for values in sections.values() if key in values), default=None)})
    if slender := [values for values in sections.values() if "span_depth" in values]:
        worst = max(slender, key=lambda values: float(values["span_depth"]) / float(values["span_depth_max"]))
        sheet.report(span_depth=worst["span_depth"], span_depth_max=worst["span_depth_max"])
    for key, kind in (("M_sag_kNm", "span"), ("M_hog_kNm", "support")):
        moments = [moment / KNM.scale for place, moment in envelope.moments.items() if place.startswith(kind)]
        sheet.report(**{key: max(moments, default=None)})
    spans = (bay.length for bay in envelope.bays if bay.name.startswith("span"))
    flanges = worked.context.flanges
    flange = flanges.get(main) or next(iter(flanges.values()), None)
    sheet.report(span_mm=max(spans, default=None), safe_load_kN_m=plan.safe_load, bf_mm=flange.b_f if flange else None)
    if len(sections) > 1:
        sheet.sections += [{"place": place, **values} for place, values in sections.items()]


def _list_unchecked(sheet: Sheet, worked: Worked) -> None:
    beam, envelope, unchecked = worked.context.beam, worked.context.envelope, sheet.not_checked
    spans = beam.spans
    if envelope.patterns:
        sheet.assumptions.append(
            "Moments and shears are taken at the ends of the effective span, not at the supports' faces."
        )
        for bays in (pattern.bays for pattern in envelope.patterns):
            shears = zip(
                [0.0, *(bay.shear(bay.length, after=True) for bay in bays)],
                [*(bay.shear(0.0) for bay in bays), 0.0],
                strict=True,
            )
            reactions = [after - before for before, after in shears]
            if min(reactions[bays[0].free_end == "left" :]) < -1:
                sheet.warnings.append("A support lifts under some pattern of load, and must be tied down.")
    else:
        unchecked.append("The analysis that gave the actions, which must hold the self weight.")
        if envelope.given_shear is None:
            unchecked.append("Shear, and the anchorage at the supports (26.2.3.3): no shear is given.")
        if not any(envelope.moments.values()):
            unchecked.append("Strength in bending: no moment is given.")
        else:
            for kind, name in (("span", "sagging"), ("support", "hogging")):
                if (moments := [M for place, M in envelope.moments.items() if place.startswith(kind)]) and not any(
                    moments
                ):
                    unchecked.append(f"Strength in {name}: no {name} moment is given.")
                    sheet.warnings.append(f"No {name} moment is given, so the steel for it is only the minimum.")
    if not envelope.bays:
        unchecked.append(
            "Deflection, lateral stability, and whether this is a deep beam (23.2, 23.3, 29.1): no span is given."
        )
    if spans.support in ("fixed", "propped", "cantilever"):
        unchecked.append("The support that fixes the beam, and the anchorage of the top bars in it.")
    if any(bay.free_end for bay in envelope.bays):
        unchecked.append("Overturning (20.1).")
    if any(
        bay.free_end and bay.length < next(iter(worked.sections.values())).placed.profile.d for bay in envelope.bays
    ):
        unchecked.append("An overhang shorter than the effective depth, as a corbel (28).")
    if spans.support in ("simple", "propped") and len(spans.held_supports) <= spans.count:
        unchecked.append("Hogging from partial fixity at a simple end (22.5.2).")
    if spans.redistribution > 10:
        unchecked.append(
            "That the beam does not brace a frame of over four storeys, where only 10% may be redistributed (37.1.1)."
        )
    if beam.outline.flange_thickness:
        unchecked.append("The flange's cross steel (23.1.1), and the spread of any top bars into it (26.5.1.8).")
    if any(load.shape == "point" for load in beam.loads):
        unchecked.append("Stirrups to hang a point load that does not bear on the top of the beam.")
    if not beam.twisted:
        unchecked.append("Torsion: none is given.")
    sheet.assumptions.append(
        "Laps are staggered and kept away from the greatest moments; adjacent laps closer than 75 mm or 6 diameters need more (26.2.5.1)."
    )
    if not beam.crack_width:
        unchecked.append("Crack width by calculation (Annex F): the gaps between bars stand for it (43.1).")
    unchecked.append("Bearing on the supports, and ductile detailing (IS 13920).")


def _summary(sheet: Sheet, worked: Worked, plan: Plan, main: str) -> Text:
    bent, M = worked.sections[main], amount(worked.context.envelope.moments[main], KNM)
    opening: Text = (
        "" if plan.found else (strong("No bars will do: enlarge the beam."), " The most that fits is worked below. ")
    )
    if plan.safe_load is not None:
        opening = phrase("The safe superimposed service load is {}. ", strong(amount(plan.safe_load, KN_M)))
    resistance = bent.flexure.resistance
    moment = phrase(
        "The greatest moment is {}, {} {}, whose section is drawn below: it is {}, with its neutral axis at {}, and resists {}.",
        strong(M), "hogging at" if bent.placed.hogging else "sagging in", main, resistance.state, amount(resistance.x, MM), amount(resistance.M, KNM),
    )  # fmt: skip
    return described(worked.context.materials, bent.placed), opening, moment, governing_words(sheet)
