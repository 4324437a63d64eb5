"""A Footing: from the column's actions to the pad and its bars."""

from functools import partial

from rcdoc.calc import Answer, Sheet, Value
from rcdoc.calc.formula import quotient, total
from rcdoc.calc.units import MM
from rcdoc.concrete.load_cases import work_cases
from rcdoc.members.footing import caveats, figures, results, summary
from rcdoc.members.footing.building import build
from rcdoc.members.footing.column import Dowels, check_bearing, check_punching
from rcdoc.members.footing.detail import detail_of
from rcdoc.members.footing.mat import Laid, size_of, work_way
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.soil import work_pressures
from rcdoc.members.footing.working import Pad, Plan, fix_dowels, lay_bars, set_out
from rcdoc.model import ColumnCase


def design_footing(sheet: Sheet, footing: Footing, plan: Plan) -> Answer:
    pad, layers, d = work_footing(sheet, footing, plan)
    built = build(sheet, footing, pad, plan, layers)

    provided = results.provided_fields(footing, plan)
    summary.list_steel(sheet, footing.basis, layers, provided)
    caveats.list_caveats(sheet, footing, plan)
    sheet.overview += [summary.provide_table(footing, plan, built), figures.figure(footing, built, d)]
    words = summary.summary(sheet, footing, plan, pad, chosen=bool(provided.keys() - {"dowels"}))
    return Answer(
        words, results.steel_words(plan, built), provided if sheet.passed else {}, detail_of(footing, plan, built)
    )


_RESULTS = {
    "q_kN_m2": "$q$|kN/m²",
    "M_kNm": "Moment|kNm",
    "tau_v_MPa": "$tau_v$|N/mm²",
    "tau_punch_MPa": "$tau_p$|N/mm²",
}


def work_footing(sheet: Sheet, footing: Footing, plan: Plan) -> tuple[Pad, list[Laid], Value]:
    """Returns the pad, its two layers, and the depth for punching."""
    pad = set_out(sheet, footing, plan.size, plan.thickness, max(map(size_of, plan.mats)))
    layers = [lay_bars(sheet, footing, pad, plan.mats, index) for index in (0, 1)]
    mean = quotient.of(total(layer.d for layer in layers), 2)
    d = pad.decks[0].d or sheet.derive("31.6.2.1", "Mean depth of the two layers, for punching", "d_m", mean, MM)
    dowels = fix_dowels(sheet, footing, pad, plan.mats, plan.dowels)
    work_cases(sheet, footing.cases, partial(_work_case, pad, layers, d, dowels), _RESULTS)
    return pad, layers, d


def _work_case(pad: Pad, layers: list[Laid], d: Value, dowels: Dowels, sheet: Sheet, case: ColumnCase) -> None:
    materials, sides = pad.ground.materials, pad.ground.sides
    pressures = work_pressures(sheet, pad.ground, case)
    parts = [Sheet(place=", ".join(filter(None, (layer.way.field, case.name)))) for layer in layers]
    for part, layer in zip(parts, layers, strict=True):
        work_way(part, layer, pressures)
        sheet.absorb(part, in_full=True)
        sheet.sections.append({"place": part.place, **part.values})
    sheet.values |= max((part.values for part in parts), key=lambda values: round(float(values["M_kNm"]), 6))
    check_punching(sheet, materials, pad.seat, sides, d, pressures)
    check_bearing(sheet, materials, pad.seat, sides, pad.decks[0].D, dowels, pressures.P)
