"""A column by working stress (B-3, B-4)."""

from rcdoc.calc import Sheet, Value, amount
from rcdoc.calc.formula import difference, greatest, product, quotient, total
from rcdoc.calc.numbers import at_most, ratio_text
from rcdoc.calc.operations import power
from rcdoc.calc.units import MM, MM2, MM4, MPA, NONE
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.wsm_flexure import elastic_stress
from rcdoc.concrete import permissible
from rcdoc.concrete.permissible import direct_stresses
from rcdoc.members.column.section import rows_of
from rcdoc.members.column.strength import Post, check_axial, check_steel_for_load
from rcdoc.model import Refusal

_UNCRACKED_TENSION = {1: 0.25, 2: 0.35}
"""Of the greatest compression, by the number of axes of bending."""


def work_elastic(sheet: Sheet, post: Post, P: Value | None, moments: list[Value | None]) -> Value:
    """Gives the load that B-3 permits."""
    stresses = direct_stresses(sheet, post.materials)
    if post.oversize and P is not None:
        check_steel_for_load(sheet, post, P, stresses)
    x, y = post.axes
    core = post.binding.core
    title = "Slenderness, on the core of the helix" if core else "The greater slenderness"
    term = quotient.of(greatest(x.l_e, y.l_e), core) if core else greatest(x.slenderness, y.slenderness)
    slenderness = sheet.derive("B-3.3", title, "lambda", term, NONE)
    outcomes = ("the stresses are not reduced", "Short"), ("the stresses are reduced", "Long")
    short = sheet.decide("B-3.3", slenderness, amount(code.SLENDER_FROM), *outcomes)
    factors: list[float] = [] if short else [sheet.step(code.long_column, slenderness)]
    if P is None and not all(factors):
        raise Refusal("length", "the column is so slender that B-3.3 leaves it no strength; enlarge or shorten it")
    P_cap = check_axial(sheet, post, P, stresses, factors)
    if P is not None and any(moments) and not post.brief:
        _uncracked(sheet, post, P, moments, stresses[0], factors)
    return P_cap


def _uncracked(
    sheet: Sheet, post: Post, P: Value, moments: list[Value | None], sigma_cc: Value, factors: list[float]
) -> None:
    materials, cage = post.materials, post.cage
    sheet.part("Elastic stresses")
    ordinary = permissible.concrete_stress(sheet, materials)
    m = permissible.modular_ratio(sheet, materials, ordinary)
    sigma_cbc = permissible.raised(sheet, materials, ordinary)
    f_cc = sheet.step(code.direct_stress, P, post.A_c, m, post.A_sc)
    if post.circular and all(moments):
        moments = [sheet.step(code.resultant, *filter(None, moments), clause="B-4.1"), None]
    bending = []
    for index, (axis, M) in enumerate(zip(post.axes, moments, strict=True)):
        if M:
            rows = rows_of(cage.layout, index, axis.h, cage.d_prime, post.A_sc)[0]
            arms = ((amount(area, MM2), amount(round(abs(depth - axis.h / 2), 6), MM)) for depth, area in rows)
            summed = total([product.of(area, power.of(arm, 2)) for area, arm in arms if arm] or [0])
            title = f"Each row's area of bars times the square of its distance from the {axis.name} axis"
            I_s = sheet.derive("B-4.1", title, "I_s", summed, MM4)
            gross = code.circle_inertia.of(axis.h) if post.circular else code.rectangle_inertia.of(axis.breadth, axis.h)
            I_t = sheet.step(code.transformed_inertia, gross, m, I_s)
            stress = elastic_stress.of(M, quotient.of(axis.h, 2), I_t)
            bending.append(sheet.derive("B-4.1", f"Bending stress about {axis.name}", f"f_b{axis.name}", stress, MPA))
    peak = sheet.derive("B-4.1", "Greatest compression", "f_c", total([f_cc, *bending]), MPA)
    tension = sheet.derive("B-4.1", "Greatest tension", "f_t", greatest(difference.of(total(bending), f_cc), 0), MPA)
    allowed = product.of(_UNCRACKED_TENSION[len(bending)], peak)
    limit = sheet.derive("B-4.1 (b)", "Limit for an uncracked section", "f_t_max", allowed, MPA)
    if sheet.decide(
        "B-4.1 (b)", tension, limit, ("these stresses hold", "Uncracked"), ("these stresses do not hold", "Cracked")
    ):
        shares = total([quotient.of(f_cc, sigma_cc), quotient.of(total(bending), sigma_cbc)])
        if all(factors):
            shares = quotient.of(shares, factors[0]) if factors else shares
            used = sheet.derive("B-4.1 (a)", "Share of the permissible stresses", "r_e", shares, NONE)
            sheet.report(m=m, fc_MPa=peak, elastic_ratio=used)
            if not at_most(used, 1):
                sheet.warnings.append(
                    f"The elastic stresses are {ratio_text(used)} times those that B-4.1 permits. Bending is judged by limit state (B-4.3)."
                )
