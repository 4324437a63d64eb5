"""A Footing: from the column's actions to the pad and its bars."""

from functools import partial

from rcdoc.calc.prose import table
from rcdoc.calc.record import Calculation, Figure
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, phrase, strong
from rcdoc.calc.units import KN, KN_M2, KN_M3, MM
from rcdoc.calc.value import amount
from rcdoc.codes.is456 import footings as code
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import bar_prefix, bar_sizes, basis_words, list_bar_sizes
from rcdoc.members.footing.choice import PLAN_STEP, SMALLEST_MAT_BAR, THICKNESS_STEP, choose_footing
from rcdoc.members.footing.figures import PadPicture, draw_footing
from rcdoc.members.footing.mat import Laid
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.working import FootingPlan, work_footing
from rcdoc.model.bars import Bars, Spaced

_CONCRETE_WEIGHT = 25 * KN_M3.scale


def design_footing(sheet: Sheet, footing: Footing) -> Calculation:
    plan, basis = choose_footing(footing), footing.basis
    pad, layers, d = work_footing(sheet, footing, plan)
    prefix, (long, short) = bar_prefix(basis.steel), layers
    provided = _provided(footing, plan)
    for layer in layers:
        name = layer.way.field
        sheet.describe(
            name.capitalize(), layer.mat.notation(prefix), "chosen" if name in provided else "given", basis.note(name)
        )
    if provided.keys() - {"size", "thickness"}:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAT_BAR))
    bent = any(case.bent for case in footing.cases)
    carried = "all of the column's bars, as it bends" if bent else "these, or the column's own bars"
    rows = [_row(footing, layer, prefix) for layer in layers]
    rows.append(["Dowels", plan.dowels.notation(prefix), f"The least. Take {carried}, down to the bottom bars"])
    if plan.thickness > code.SKIN_STEEL_ABOVE:
        rows.append(
            ["Top and sides", f"{prefix}12 @ 300", f"Each way, for the {code.SKIN_STEEL} mm² a metre of 34.5.2"]
        )
    picture = PadPicture(
        (long.way.L, long.way.B), plan.thickness, (long.way.column, short.way.column), len(footing.column) == 1, (long.d, short.d), d,
        (long.mat.notation(prefix), short.mat.notation(prefix)), ("yx"[long.way.index], "yx"[short.way.index]) if bent else None,
        plan.dowels.notation(prefix), bool(footing.bent_ends),
    )  # fmt: skip
    sheet.overview += [table(["Provide", "Bars", "Where"], rows, left=3), Figure(partial(draw_footing, picture))]
    _list_caveats(sheet, footing, plan, bent)
    size = f"{plan.size[0]:g} x {plan.size[1]:g} x {plan.thickness:g}"
    pressure = amount(max(check.demand for check in sheet.checks if check.id == "soil"), KN_M2)
    summary = phrase(
        "A pad {}, {}, {}, cover {}. It presses on the soil with {}{}, against {}.{}",
        strong(size.replace("x", "×")), basis.concrete.name, basis.steel.name, amount(pad.decks[0].c, MM),
        strong(pressure), " at most" if bent or len(footing.cases) > 1 else "",
        amount(footing.bearing_capacity, KN_M2), governing_words(sheet),
    )  # fmt: skip
    steel = f"{size}: {long.mat.notation()} long, {short.mat.notation()} short"
    return sheet.finish(
        footing.mark, "footing", basis.method, basis_words(basis), summary, steel, provided if sheet.passed else {}
    )


def _settled(mat: Mat | None) -> bool:
    return isinstance(mat, Bars) or bool(mat and mat.spacing)


def _provided(footing: Footing, plan: FootingPlan) -> dict[str, str]:
    found = (
        ("size", footing.size, f"{plan.size[0]:g} x {plan.size[1]:g} mm"),
        ("thickness", footing.thickness, f"{plan.thickness:g}"),
        ("long bars", _settled(footing.long_bars), plan.mats[0].notation()),
        ("short bars", _settled(footing.short_bars), plan.mats[1].notation()),
        ("dowels", footing.dowels, plan.dowels.notation()),
    )
    return {name: text for name, given, text in found if not given}


def _row(footing: Footing, layer: Laid, prefix: str) -> list[Text]:
    way, mat = layer.way, layer.mat
    count = f"; {layer.count} bars" if isinstance(mat, Spaced) else ""
    place = "Lowest" if way.name == "long" else "On the long bars"
    ends = "; ends bent up 90°" if footing.bent_ends else ""
    return [
        way.field.capitalize(),
        mat.notation(prefix),
        phrase("{}, along {}, evenly over the whole width{}{}", place, way.L, count, ends),
    ]


def _list_caveats(sheet: Sheet, footing: Footing, plan: FootingPlan, bent: bool) -> None:
    if not footing.size:
        sheet.assumptions.append(
            f"The plan is the least, in steps of {PLAN_STEP} mm and with about equal projections, that suits the soil and anchors the bars."
        )
    if not footing.thickness and sheet.passed:
        sheet.assumptions.append(
            f"The thickness is the least, in steps of {THICKNESS_STEP} mm, that passes with bars at least 80 mm apart."
        )
    if footing.effective_depth:
        sheet.assumptions.append("The effective depth given is to the lowest bars, and is also used for punching.")
    weight = _CONCRETE_WEIGHT * plan.size[0] * plan.size[1] * plan.thickness
    worst = max(
        (values for values in (sheet.values, *sheet.sections) if "q_kN_m2" in values),
        key=lambda values: values["q_kN_m2"],
    )
    excess = weight - float(worst.get("W_kN", 0)) * KN.scale
    pressure = float(worst["q_kN_m2"]) * KN_M2.scale + excess / (plan.size[0] * plan.size[1])
    if excess > 0 and pressure > footing.bearing_capacity:
        words = "The pad weighs {}, more than is added for it. In full that would press with {}; give 'self weight' if the capacity is gross."
        sheet.warnings.append(phrase(words, amount(weight, KN), amount(pressure, KN_M2)))
    sheet.not_checked += [
        "Settlement, sliding, the depth of founding, and the real weight of the fill.",
        "The dowels' lap in the column, and that they are at most 3 mm thicker than its bars (34.4.3).",
    ]
    if not bent:
        sheet.assumptions.append("The column passes no moment to the footing.")
    else:
        sheet.not_checked.append(
            "Bearing and anchorage for the column's moment: carry all of its bars into the footing."
        )
