"""What a footing's sheet assumes, warns of and leaves unchecked."""

from rcdoc.calc import Sheet, amount, phrase
from rcdoc.calc.units import KN, KN_M2
from rcdoc.codes.is456.durability import LEAST_GRADE
from rcdoc.codes.is456.spans import CONCRETE_WEIGHT
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.working import PLAN_STEP, THICKNESS_STEP, Plan


def list_caveats(sheet: Sheet, footing: Footing, plan: Plan) -> None:
    if not footing.size:
        sheet.assumptions.append(
            f"The plan is the least, in steps of {PLAN_STEP} mm and with about equal projections, "
            "that suits the soil and anchors the thinnest bars in full."
        )
    if not footing.thickness and sheet.passed:
        sheet.assumptions.append(
            f"The thickness is the least, in steps of {THICKNESS_STEP} mm, that passes with a spacing of 80 mm or more."
        )
    if footing.effective_depth:
        sheet.assumptions.append("The effective depth given is to the lowest bars, and is also used for punching.")
    least = LEAST_GRADE["moderate"]
    if footing.basis.exposure in (None, "mild") and footing.basis.concrete.fck < least:
        sheet.warnings.append(
            f"Buried concrete has at least moderate exposure (Table 3), for which Table 5 asks for M{least}."
        )
    weight = CONCRETE_WEIGHT * plan.size[0] * plan.size[1] * plan.thickness
    worst = max(
        (values for values in (sheet.values, *sheet.sections) if "q_kN_m2" in values),
        key=lambda values: values["q_kN_m2"],
    )
    excess = weight - float(worst.get("W_kN", 0)) * KN.scale
    pressure = float(worst["q_kN_m2"]) * KN_M2.scale + excess / (plan.size[0] * plan.size[1])
    if excess > 0 and pressure > footing.bearing_capacity:
        words = "The pad weighs {}, more than is added for it. In full that would press with {}; give 'self weight' if the capacity is gross."
        sheet.warnings.append(phrase(words, amount(weight, KN), amount(pressure, KN_M2)))
    sheet.not_checked.append("Settlement, sliding, the depth of founding, and the real weight of the fill.")
    if not footing.stem:
        sheet.not_checked.append("That the dowels suit the column's bars and their lap (34.4.3): give 'column bars'.")
    if not footing.bent:
        sheet.assumptions.append("The column passes no moment to the footing.")
    elif footing.stem:
        sheet.not_checked.append("Bearing for the column's moment, on the pad and inside the dowels' bends.")
    else:
        sheet.not_checked.append(
            "Bearing and anchorage for the column's moment: carry all of its bars into the footing."
        )
