"""A Tie: a member in direct tension (B-2.1.1, and its counterpart by limit state)."""

from functools import partial

from rcdoc.calc.formula import difference, product, quotient
from rcdoc.calc.record import Calculation, Figure
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import phrase, strong
from rcdoc.calc.units import KN, MM, MM2, MPA
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import anchorage
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.lookup import grade_row
from rcdoc.codes.is456.lsm_flexure import DESIGN_BLOCK
from rcdoc.concrete import permissible
from rcdoc.concrete.actions import Naming, list_action
from rcdoc.concrete.anchorage import bond_stress, has_bond_stress
from rcdoc.concrete.cover import check_cover, check_fire_width, nominal_cover
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import (
    Materials,
    bar_prefix,
    bar_sizes,
    basis_words,
    check_grade,
    list_bar_sizes,
    list_materials,
    service_factor,
)
from rcdoc.concrete.posts import cage as column_cage
from rcdoc.concrete.posts.cage import Cage, Plan, chosen_size, picture_of
from rcdoc.concrete.posts.figures import draw_column
from rcdoc.concrete.posts.model import Layout, usual_faces
from rcdoc.members.tie.model import Tie
from rcdoc.model.bars import Bars, bars_of
from rcdoc.model.basis import Refusal

_SIDES = (150, 175, 200, 230, *range(250, 2001, 25))
_SMALLEST_BAR, _LINK, _MOST_BARS = 10, 8, 60


def design_tie(sheet: Sheet, tie: Tie) -> Calculation:
    plan, basis = _choose(tie), tie.basis
    cage, T_cap = _work(sheet, tie, plan)
    prefix, bars = bar_prefix(basis.steel), plan.layout.bars
    provided = chosen_size((tie.width, tie.depth), plan)
    if not tie.bars:
        list_bar_sizes(sheet, basis, bar_sizes(basis, _SMALLEST_BAR))
        provided["bars"] = bars.notation()
    if not sheet.passed and not tie.bars:
        provided = {}
    sheet.overview.append(Figure(partial(draw_column, picture_of(cage, prefix), [])))
    sheet.not_checked += [
        "Bending, as from the tie's own weight.",
        "The links, and the anchorage at the ends.",
        "Crack width (35.3.2).",
    ]
    summary = phrase(
        "A tie {}, {}, {}, with {}. Its steel can carry a {} tension of {}.{}",
        strong(f"{plan.width:g} × {plan.depth:g}"), basis.concrete.name, basis.steel.name, strong(bars.notation(prefix)),
        "service" if basis.method == "wsm" else "factored", strong(amount(T_cap, KN)), governing_words(sheet),
    )  # fmt: skip
    steel = f"{plan.width:g} x {plan.depth:g}: {bars.notation()}"
    return sheet.finish(tie.mark, "tie", basis.method, basis_words(basis), summary, steel, provided)


def _choose(tie: Tie) -> Plan:
    """The least size, and in it the lightest bars, with the fewest faults."""
    sizes = dict.fromkeys((tie.width or side, tie.depth or side) for side in _SIDES)
    every = [bars_of(n, size) for n in range(4, _MOST_BARS + 1, 2) for size in bar_sizes(tie.basis, _SMALLEST_BAR)]
    options = [tie.bars] if tie.bars else sorted(every, key=lambda bars: bars.area * (1 + 0.005 * bars.groups[0].count))
    tried: list[tuple[int, Plan]] = []
    refusal = Refusal("width", "no bars fit in this size; enlarge it")
    for width, depth in sizes:
        light = (
            [bars for bars in options if bars.area <= code.MOST_LAPPED_STEEL * width * depth]
            if len(sizes) > 1
            else options
        )
        for bars in light:
            plan, sheet = _plan(bars, width, depth), Sheet()
            try:
                _work(sheet, tie, plan)
            except Refusal as error:
                refusal = error
                continue
            if sheet.passed:
                return plan
            tried.append((sum(1 + check.rated for check in sheet.checks if not check.passed), plan))
            if len(sizes) > 1 and sheet.checks[-1].id == "concrete-tension" and sheet.checks[-1].ratio > 1.5:
                break
    if not tried:
        raise refusal
    return min(tried, key=lambda each: each[0])[1]


def _plan(bars: Bars, width: float, depth: float) -> Plan:
    return Plan(width, depth, Layout(bars, usual_faces(Layout(bars, None).count, width, depth, False)))


def _work(sheet: Sheet, tie: Tie, plan: Plan) -> tuple[Cage, Value]:
    basis, bars = tie.basis, plan.layout.bars
    materials = list_materials(sheet, basis, column_cage.largest_bar(bars))
    sheet.part("Section and cover")
    check_grade(sheet, materials)
    b, D, A_g = column_cage.list_size(sheet, materials, plan, (tie.width, tie.depth))
    A_st = column_cage.area_of_bars(
        sheet, bars, "Bars", "A_st", bar_prefix(basis.steel), basis.note("bars"), bool(tie.bars)
    )
    phi = sheet.state("", "Largest bar" if bars.real else "Largest bar, taken as", "phi", materials.largest_bar, MM)
    phi_t = sheet.given("Links", "phi_t", _LINK, MM, "assumed")
    cover = nominal_cover(sheet, materials, phi, "simply supported beam")
    check_cover(sheet, cover)
    cage = Cage(
        b, D, plan.layout, A_g, A_st, phi, phi_t, cover.nominal, column_cage.inset(sheet, cover.nominal, phi_t, phi)
    )
    column_cage.refuse_misfit(cage)
    check_fire_width(sheet, materials, cage.narrowest, column=True)
    if bars.real:
        column_cage.check_gaps(sheet, materials, cage)
    else:
        sheet.not_checked.append("The fit of the bars, and their laps: only an area is given.")
    sheet.report(b_mm=b, D_mm=D, Ast_mm2=A_st)
    return cage, _strength(sheet, tie, materials, cage)


def _strength(sheet: Sheet, tie: Tie, materials: Materials, cage: Cage) -> Value:
    sheet.part("Tension")
    wsm, clause = materials.working_stress, materials.clause("38.1 (d), (e)", "B-2.1.1")
    factor = service_factor(sheet, tie.basis) if not wsm and tie.tension and tie.tension.design is None else None
    T, _ = list_action(sheet, materials, tie.tension, Naming("tension", "F", KN), factor)
    ordinary = permissible.steel_stress(sheet, materials) if wsm else product.of(DESIGN_BLOCK.steel, materials.f_y)
    stress = permissible.raised(sheet, materials, ordinary) if isinstance(ordinary, Value) else ordinary
    if T is not None:
        sheet.report(
            T_kN=T,
            Ast_req_mm2=sheet.derive(
                clause, "Steel required, to carry it all", "A_st_req", quotient.of(T, stress), MM2
            ),
        )
    T_cap = sheet.derive(clause, "Tension that the steel can carry", "F_cap", product.of(stress, cage.A_s), KN)
    sheet.report(T_cap_kN=T_cap)
    if T is not None:
        sheet.check("tension", clause, "Tension in the steel", T, T_cap, "Add steel.", rated=True)
    if cage.layout.bars.real and has_bond_stress(materials):
        L_d = sheet.step(anchorage.development_length, cage.phi, ordinary, bond_stress(sheet, materials))
        sheet.report(Ld_mm=L_d)
        if cage.phi <= anchorage.LARGEST_LAPPED_BAR:
            sheet.report(lap_mm=sheet.step(code.direct_tension_lap, L_d, cage.phi))
    if wsm:
        _concrete(sheet, materials, cage, T, T_cap)
    return T_cap


def _concrete(sheet: Sheet, materials: Materials, cage: Cage, T: Value | None, T_cap: Value) -> None:
    """With no tension given, the concrete must stand that which the steel can carry."""
    m = permissible.modular_ratio(sheet, materials, permissible.concrete_stress(sheet, materials))
    A_c = sheet.derive("", "Area of concrete", "A_c", difference.of(cage.A_g, cage.A_s), MM2)
    f_t = sheet.step(code.tensile_stress, T_cap if T is None else T, A_c, m, cage.A_s)
    grade, limit = grade_row(code.DIRECT_TENSION, materials.f_ck)
    sigma_t = sheet.state("B-2.1.1", f"Permissible direct tension in M{grade}", "sigma_t", limit, MPA)
    remedy = (
        "Enlarge the tie, or use stronger concrete." if T is not None else "The concrete governs; give the tension."
    )
    sheet.check("concrete-tension", "B-2.1.1", "Tension in the concrete", f_t, sigma_t, remedy, rated=T is not None)
    sheet.report(m=m, ft_MPa=f_t)
