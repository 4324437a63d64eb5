"""A Section's shear under each load case, and the table of those cases."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, amount, phrase, table
from rcdoc.calc.numbers import ratio_text
from rcdoc.concrete.bending.flexure import relies_on_compression_bars
from rcdoc.concrete.sections.placing import Cage, turned_over
from rcdoc.concrete.sections.stirrups import Web, work_shear
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.model import Spaced


@dataclass(frozen=True, slots=True)
class Plan:
    depth: float | None
    """None unless it was chosen here."""
    cage: Cage
    stirrups: Spaced | None
    found: bool
    """False if no bars pass, and the cage is only the nearest."""
    failed: frozenset[str]
    shear_shortfall: float


def webs_of(setting: Setting, bent: Bent) -> list[Web]:
    """The section in each load case, with the steel that the case really puts in tension."""
    relied_on = relies_on_compression_bars(setting.bending, bent.placed.profile, bent.moment)
    webs = []
    for case in setting.cases:
        placed, holds = bent.placed, relied_on
        if case.M and case.hogging != setting.section.hogging and bent.other_placed:
            placed = turned_over(Sheet(), bent.placed)
            holds = bent.other_placed.profile.compression is not None
        webs.append(Web(setting.materials.in_case(case.name), placed, case.V, case.T, holds))
    return webs


def work_webs(sheet: Sheet, setting: Setting, bent: Bent, stirrups: Spaced) -> list[float | None]:
    """Work the worst case in full, keep the checks of all, and give each one's ratio."""
    trials = [Sheet(place=case.name) for case in setting.cases]
    webs = webs_of(setting, bent)
    for trial, web in zip(trials, webs, strict=True):
        work_shear(trial, web, stirrups)
    ratios = [max((check.ratio for check in trial.checks if check.rated), default=None) for trial in trials]
    worst = max(range(len(trials)), key=lambda index: (not trials[index].passed, ratios[index] or 0.0))
    setting.cases[worst].introduce(sheet)
    profile = webs[worst].placed.profile
    if setting.section.reverses:
        sheet.note("", phrase("The steel in tension is {}, at {}.", profile.A_st, profile.d))
    work_shear(sheet, webs[worst], stirrups)
    sheet.place = ""
    for trial in (trial for index, trial in enumerate(trials) if index != worst):
        sheet.absorb(trial)
    return ratios


def tabulate_cases(sheet: Sheet, setting: Setting, bent: Bent, shear_ratios: list[float | None]) -> None:
    profile, rows = bent.placed.profile, []
    faces = ((setting.section.hogging, bent.flexure), (not setting.section.hogging, bent.other_face))
    for case, shear in zip(setting.cases, shear_ratios, strict=True):
        ratios = []
        for hogging, flexure in faces:
            if (M := case.moment_on(Sheet(), setting.materials, hogging, profile.b, profile.D)) is not None:
                ratios.append(ratio_text(M / flexure.resistance.M) if flexure else "no bars")
        sense = "" if not case.M else "hogging" if case.hogging else "sagging"
        actions: list[Text] = ["" if value is None else amount(value.shown) for value in (case.M, case.V, case.T)]
        rows.append([case.name, sense, *actions, " / ".join(ratios), "" if shear is None else ratio_text(shear)])
    header = ["Case", "Sense", "Moment|kNm", "Shear|kN", "Torsion|kNm", "Bending ratio", "Shear ratio"]
    sheet.part("All load cases")
    kind = "Service" if setting.materials.working_stress else "Factored"
    sheet.tabulate("", f"{kind} actions, each checked as above.", table(header, rows, left=2))


def work_stirrups(sheet: Sheet, setting: Setting, bent: Bent, stirrups: Spaced | None) -> list[float | None]:
    """Gives the ratio in shear under each case."""
    section = setting.section
    if not stirrups or (stirrups.omitted and not section.sheared):
        return [None] * len(setting.cases)
    sheet.part("Shear and torsion" if section.twisted else "Shear" if section.sheared else "Stirrups")
    return work_webs(sheet, setting, bent, stirrups)
