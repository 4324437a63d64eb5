"""What a Section's sheet assumes and leaves unchecked."""

from rcdoc.calc import Sheet
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.members.section.working import Plan
from rcdoc.model import Section

SPAN_UNKNOWN = (
    "Deflection, lateral stability, curtailment and crack width (23.2, 23.3, 26.2.3, 43): a Section has no span."
)


def list_caveats(sheet: Sheet, setting: Setting, bent: Bent, plan: Plan) -> None:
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
    if plan.cage.link == 0:
        if not section.stirrups:
            sheet.assumptions.append("There are no stirrups, so the cover is to the main bars.")
        first.append("Minimum stirrups (26.5.1.6): none is given.")
        if bent.placed.compression:
            first.append("The stirrups that must hold the compression bars (26.5.1.2): none is given.")
    sheet.not_checked[:0] = [*first, SPAN_UNKNOWN]


def list_assumed_sizes(sheet: Sheet, section: Section, plan: Plan) -> None:
    if section.tension and not section.tension.real and not section.basis.steel.deformed:
        sheet.assumptions.append("The bars are no larger than 20 mm: thicker plain bars take a lower stress.")
    if plan.depth and not plan.failed:
        sheet.assumptions.append(
            "The depth is the least, in steps of 25 mm, that passes; bars are designed for no more than the balanced moment."
        )
