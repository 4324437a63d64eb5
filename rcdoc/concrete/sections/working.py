"""The working of a section whose steel is known."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import quotient
from rcdoc.calc.units import NONE
from rcdoc.concrete.actions import Actions, list_actions
from rcdoc.concrete.bending.flexure import (
    Flexure,
    bending_method,
    check_rotation,
    note_idle_compression_bars,
    relies_on_compression_bars,
    work_flexure,
)
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.bending.profile import Profile
from rcdoc.concrete.cover import check_fire_width
from rcdoc.concrete.materials import Materials, check_grade, list_materials
from rcdoc.concrete.sections import detailing
from rcdoc.concrete.sections.placing import Cage, Placed, Shape, list_outline, place, surround_of, turned_over
from rcdoc.concrete.sections.search import OTHER_FACE
from rcdoc.model import Section, count_of

FIRE_ELEMENT = "simply supported beam"
"""A Section's supports are not known, so it takes the greater cover of Table 16A."""


@dataclass(frozen=True, slots=True)
class Setting:
    """All that is known before the bars are."""

    section: Section
    bending: Bending
    shape: Shape
    cases: list[Actions]
    element: str = FIRE_ELEMENT
    thickest: int = 0
    """The largest bar elsewhere in the member, for which the cover must also do."""
    redistribution: float = 0.0
    crack_calculated: bool = False
    """Annex F is worked to the Code's own limit, and stands in for Table 15."""
    place: str | None = None
    """Where along a beam; None for a Section."""

    @property
    def materials(self) -> Materials:
        return self.bending.materials


@dataclass(frozen=True, slots=True)
class Bent:
    placed: Placed
    flexure: Flexure
    moment: Value | None
    other_face: Flexure | None = None
    other_placed: Placed | None = None


def set_out(
    sheet: Sheet, section: Section, chosen_depth: float | None, largest_bar: float, names: Sequence[str] | None = None
) -> Setting:
    """`names` are those of a beam's load cases, for which the section's own stand."""
    names = [case.given_name for case in section.cases] if names is None else names
    materials = list_materials(sheet, section.basis, largest_bar, names)
    outline = replace(section.outline, depth=chosen_depth) if chosen_depth else section.outline
    shape = list_outline(sheet, materials, outline, "chosen" if chosen_depth else "given")
    sheet.part("Design basis")
    check_grade(sheet, materials)
    check_fire_width(sheet, materials, shape.b)
    bending = bending_method(sheet, materials)
    return Setting(section, bending, shape, list_actions(sheet, materials, section.cases))


def place_cage(sheet: Sheet, setting: Setting, cage: Cage) -> Placed:
    sheet.part("Section")
    surround = surround_of(sheet, setting.materials, cage, setting.element, setting.thickest)
    return place(sheet, setting.materials, setting.shape, surround, cage, setting.section.hogging)


def _governing_case(setting: Setting, profile: Profile, hogging: bool) -> Actions | None:
    """The case with the largest moment on a face."""
    moments = [
        (case.moment_on(Sheet(), setting.materials, hogging, profile.b, profile.D), case) for case in setting.cases
    ]
    loaded = [(moment, case) for moment, case in moments if moment is not None]
    return max(loaded, key=lambda pair: pair[0])[1] if loaded else None


def work_bending(sheet: Sheet, setting: Setting, cage: Cage, depth_chosen: bool = False) -> Bent:
    section, materials, bending = setting.section, setting.materials, setting.bending
    sheet.place = setting.place or ""
    placed = place_cage(sheet, setting, cage)
    profile, M = placed.profile, None
    sheet.part(f"Flexure, with the {'top' if section.hogging else 'bottom'} in tension")
    if case := _governing_case(setting, profile, section.hogging):
        case.introduce(sheet)
        if setting.place is not None:
            assert case.M is not None
            if case.M:
                sheet.note("", ("Design moment at this section", (", acting with ", case.T) if case.T else ""), case.M)
            else:
                words = f"No load puts the {'top' if section.hogging else 'bottom'} in tension here, so this face takes"
                sheet.note("", (words, (" only the torsion, ", case.T, ", with") if case.T else ""), case.M)
        M = case.moment_on(sheet, materials, section.hogging, profile.b, profile.D)
        sheet.report(M_kNm=case.M, Me1_kNm=M if case.T else None)
    if section.hogging and placed.shape.flange:
        sheet.note("23.1", phrase("The flange is in tension and gives nothing: the section is a rectangle $b$ wide."))
    if depth_chosen and M and not profile.flange:
        sheet.report(d_req_mm=bending.depth_required(sheet, profile.b, M))
    flexure = work_flexure(sheet, bending, profile, M)
    if section.basis.method == "ultimate" and case and case.service_moment:
        factor = quotient.of(flexure.resistance.M, case.service_moment)
        sheet.report(load_factor=sheet.derive("", "Load factor against collapse", "lambda", factor, NONE))
    note_idle_compression_bars(sheet, bending, profile, M)
    if setting.redistribution and not materials.working_stress:
        check_rotation(sheet, flexure, setting.redistribution, "Redistribute less, or add compression steel.")
    bent = _work_other_face(sheet, setting, Bent(placed, flexure, M))
    sheet.place = setting.place or ""
    sheet.part("Detailing")
    detailing.check_detailing(sheet, materials, placed, setting.redistribution, setting.crack_calculated)
    if section.twisted:
        corners = sum(min(2, count_of(face.bars.layers[0])) for face in (profile.tension, profile.compression) if face)
        held = sheet.state("26.5.1.7 (b)", "Corners of the stirrup that hold a bar; all four must", "n_c", corners)
        remedy = "Give at least two bars at the top and two at the bottom."
        sheet.check("corner-bars", "26.5.1.7 (b)", "Bars in the corners", amount(4), held, remedy)
    return bent


def _work_other_face(sheet: Sheet, setting: Setting, bent: Bent) -> Bent:
    """The face that the main moment compresses, under a reversed moment or a large torsion."""
    section, materials, profile = setting.section, setting.materials, bent.placed.profile
    case = _governing_case(setting, profile, not section.hogging)
    if case is None or not (case.M or case.T):
        for twisted in setting.cases[:1] if len(setting.cases) == 1 and section.twisted else ():
            words = "$M_t$ is within {}, so the other face needs no steel for it."
            sheet.note("41.4.2.1", phrase(words, twisted.M or ""))
        return bent
    face = "bottom" if section.hogging else "top"
    sheet.part(f"Flexure, with the {face} in tension")
    case.introduce(sheet)
    M = case.moment_on(sheet, materials, not section.hogging, profile.b, profile.D)
    assert M is not None
    sheet.place = ", ".join(filter(None, (setting.place, f"{face} face", case.name)))
    sheet.report(Me2_kNm=M if case.T and (case.hogging == section.hogging or not case.M) else None)
    if profile.compression is None:
        none = Value(0, "", M.unit)
        sheet.check(f"{OTHER_FACE}flexure", "41.4.2.1", "Moment of resistance", M, none, f"Give bars at the {face}.")
        sheet.place = ""
        return bent
    main_values, sheet.values, sheet.id_prefix = sheet.values, {}, OTHER_FACE
    placed = turned_over(sheet, bent.placed)
    turned = placed.profile
    if not relies_on_compression_bars(setting.bending, turned, M):
        sheet.note("", "The bars at the other face are not needed in compression, and are left out.")
        turned = replace(turned, compression=None)
    flexure = work_flexure(sheet, setting.bending, turned, M)
    sheet.report(M_kNm=M if case.T else case.M)
    if section.reverses:
        detailing.check_minimum_steel(sheet, materials, turned, turned.A_st)
        detailing.check_greatest_gap(sheet, materials, placed)
    else:
        sheet.assumptions.append(
            "The limits on tension steel (26.3.3, 26.5.1.1) are not applied to a face that only the torsion bends."
        )
    sheet.sections += [main_values, sheet.values]
    sheet.values, sheet.place, sheet.id_prefix = main_values, "", ""
    return replace(bent, other_face=flexure, other_placed=replace(placed, profile=turned))
