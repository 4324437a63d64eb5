"""A column under one load case, by limit state (39)."""

from dataclasses import dataclass, field

from rcdoc.calc import Sheet, Value, amount, joined, phrase
from rcdoc.calc.formula import greatest, product, quotient, total
from rcdoc.calc.numbers import at_most
from rcdoc.calc.units import KN, KNM, MPA, NONE
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.lsm_flexure import DESIGN_BLOCK
from rcdoc.codes.is456.materials import steel_curve
from rcdoc.concrete.materials import Materials, read_between, steel_modulus
from rcdoc.concrete.posts.cage import Cage
from rcdoc.members.column.cage import check_least_steel
from rcdoc.members.column.section import BentSection, rows_of, show_balanced_load, show_capacity, squash_stress, weakest
from rcdoc.members.column.ties import Binding

_REMEDY = "Enlarge the column, add steel, or use stronger concrete."
_LEAST_MOMENT = 1.0
"""In Nmm. A capacity below it is rounding at the very tip of the curve."""


@dataclass(frozen=True, slots=True)
class Axis:
    name: str
    h: Value
    """The depth in this bending."""
    breadth: Value
    l_e: Value
    slenderness: Value
    braced: bool
    e_min: Value

    @property
    def slender(self) -> bool:
        return at_most(code.SLENDER_FROM, self.slenderness)


@dataclass(frozen=True, slots=True)
class Post:
    """A column, ready for its loads."""

    materials: Materials
    cage: Cage
    binding: Binding
    axes: tuple[Axis, Axis]
    A_sc: Value
    """The steel that is counted."""
    A_c: Value
    oversize: bool
    rated: bool
    """False where no load is given, and the capacity is only reported."""
    brief: bool
    """For a search, which needs no tables."""

    @property
    def circular(self) -> bool:
        return self.cage.layout.faces is None

    @property
    def nearly_concentric(self) -> bool:
        """Whether 39.3 covers it, when it has no moment."""
        return all(not axis.slender and at_most(axis.e_min, 0.05 * axis.h) for axis in self.axes)


@dataclass(frozen=True, slots=True)
class EndMoments:
    larger: Value
    smaller: Value
    """Negative in double curvature."""


@dataclass
class Bent:
    """What the figure shows of the bending about one axis."""

    axis: Axis
    section: BentSection
    x_u: float | None = None
    M_1: Value | None = None
    moment: float = 0.0


@dataclass
class Outcome:
    load: float = 0.0
    bending: list[Bent] = field(default_factory=list)


def check_axial(
    sheet: Sheet, post: Post, P: Value | None, stresses: tuple[float, float], factors: list[float]
) -> Value:
    """39.3, 39.4 or B-3: `stresses` are those of the concrete and the steel, and `factors` multiply the load."""
    wsm, helical = post.materials.working_stress, post.binding.confines
    clause = post.materials.clause("39.4" if helical else "39.3", "B-3.2" if helical else "B-3.1")
    factors, (f_c, f_s) = [*factors, code.HELIX_GAIN] if helical else factors, stresses
    shared: float = 0.0 if P is None else P
    capacity = code.axial_load.of(f_c, post.A_c, f_s, post.A_sc)
    for factor in factors:
        capacity, shared = product.of(factor, capacity), quotient.of(shared, factor or 1)
    if P is not None and capacity > 0:
        sheet.report(Asc_req_mm2=sheet.step(code.axial_steel, shared, f_c, post.cage.A_g, f_s, clause=clause))
    P_cap = sheet.derive(clause, "Permissible axial load" if wsm else "Axial capacity", "P_cap", capacity, KN)
    if P is not None:
        sheet.check("axial", clause, "Axial load", P, P_cap, _REMEDY, rated=True)
    sheet.report(P_cap_kN=P_cap)
    return P_cap


def check_steel_for_load(sheet: Sheet, post: Post, P: Value, stresses: tuple[float, float]) -> None:
    area = sheet.step(code.area_for_load, P, *stresses)
    if sheet.decide(
        "26.5.3.1 (b)", area, post.cage.A_g, ("the minimum steel rests on it", ""), ("the column is not oversize", "")
    ):
        check_least_steel(sheet, post.cage.A_s, area, code.LEAST_STEEL)
    else:
        check_least_steel(sheet, post.cage.A_s, post.cage.A_g, code.LEAST_STEEL)


def concentric_stresses(materials: Materials) -> tuple[float, float]:
    return product.of(0.4, materials.f_ck), product.of(0.67, materials.f_y)


def work_limit_state(sheet: Sheet, post: Post, P_u: Value | None, moments: list[EndMoments | None]) -> Outcome:
    if post.oversize and P_u is not None and not post.materials.working_stress:
        check_steel_for_load(sheet, post, P_u, concentric_stresses(post.materials))
    if post.nearly_concentric and not any(moments):
        words = "The column is short and has no moment, and neither minimum eccentricity is above 0.05 of its side."
        sheet.note("39.3", words, "39.3 applies")
        check_axial(sheet, post, P_u, concentric_stresses(post.materials), [])
        return Outcome()
    assert P_u is not None
    if not any(moments):
        slender = any(axis.slender for axis in post.axes)
        reason = (
            "The column is slender" if slender else "A minimum eccentricity is above 0.05 of the depth that it acts in"
        )
        sheet.note("39.3", f"{reason}, so it is designed for bending.", "39.3 does not apply")
    if post.binding.confines:
        sheet.note("39.4", "The gain from the helix is not counted in bending.")
    outcome = Outcome(P_u, _capacities(sheet, post, P_u))
    if all(bent.M_1 for bent in outcome.bending):
        _check_bending(sheet, post, P_u, moments, outcome.bending)
    return outcome


def _capacities(sheet: Sheet, post: Post, P_u: Value) -> list[Bent]:
    materials, cage = post.materials, post.cage
    f_cd = sheet.step(code.peak_stress, materials.f_ck)
    steel = steel_curve(DESIGN_BLOCK.steel * materials.f_y, materials.basis.steel.deformed)
    if not post.brief:
        steel_modulus(sheet)
        corners = joined(", ", [(amount(stress), " at ", amount(strain)) for strain, stress in steel[1:]])
        words = "The steel's stress, in N/mm², runs straight from nil through {}, and then is level."
        sheet.note("Fig. 23", phrase(words, corners))
    f_s0 = sheet.state("Fig. 23", "Stress in the steel at a uniform strain of 0.002", "f_s0", squash_stress(steel), MPA)
    P_0 = sheet.derive("39.1 (a)", "Squash load", "P_0", code.axial_load.of(f_cd, post.A_c, f_s0, post.A_sc), KN)
    remedy = f"The section can take no moment at this load. {_REMEDY}"
    carried = sheet.check("squash", "39.1 (a)", "Axial load against the squash load", P_u, P_0, remedy, post.rated)
    bending = []
    for index, axis in enumerate(post.axes[:1] if post.circular else post.axes):
        lies = rows_of(cage.layout, index, axis.h, cage.d_prime, post.A_sc)
        sections = [BentSection(None if post.circular else axis.breadth, axis.h, rows, f_cd, steel) for rows in lies]
        if not carried:
            bending.append(Bent(axis, sections[0]))
            continue
        section, x_u, moment = weakest(sections, P_u)
        symbol = "M_u1" if post.circular else f"M_u{axis.name}1"
        M_1 = Value(max(moment, _LEAST_MOMENT), symbol, KNM)
        if not post.brief:
            about = "with the ring of bars turned to its weakest" if post.circular else f"about {axis.name}"
            sheet.part(f"Moment of resistance {about}")
            if moment > _LEAST_MOMENT:
                M_1 = show_capacity(sheet, section, x_u, P_u, symbol)
            else:
                sheet.note("39.5", "At this load the section resists next to no moment.", M_1)
        bending.append(Bent(axis, section, x_u, M_1))
    if carried:
        sheet.report(Mx_cap_kNm=bending[0].M_1, My_cap_kNm=bending[-1].M_1, x_mm=bending[0].x_u)
    return bending


def _additional(sheet: Sheet, post: Post, P_u: Value, P_uz: Value, axis: Axis, section: BentSection) -> float:
    name = axis.name
    sheet.part(f"Slenderness about {name}")
    M_a = sheet.step(code.additional_moment, P_u, axis.h, axis.l_e, symbol=f"M_a{name}")
    sheet.report(**{f"Ma{name}_kNm": M_a})
    if post.brief:
        P_b = Value(section.actions(section.balanced_depth())[0])
    elif post.circular and name == "y" and post.axes[0].slender:
        P_b = sheet.state(
            "39.7.1.1", "Balanced load, as about x", "P_by", section.actions(section.balanced_depth())[0], KN
        )
    else:
        P_b = show_balanced_load(sheet, section, f"P_b{name}")
    return product.of(sheet.step(code.reduction, P_uz, P_u, P_b, symbol=f"k_{name}"), M_a)


def _design_moment(
    sheet: Sheet, axis: Axis, ends: EndMoments | None, floor: Value | None, added: float | None
) -> Value | None:
    """`floor` is the moment of the minimum eccentricity, where that acts about this axis."""
    reduced = ends is not None and added is not None and axis.braced
    initial: list[float] = (
        [] if ends is None else [code.initial_moment.of(ends.smaller, ends.larger) if reduced else ends.larger]
    )
    if reduced:
        title = f"Initial moment about {axis.name}, braced"
        initial = [sheet.derive("39.7.1, note 2", title, f"M_i{axis.name}", initial[0], KNM)]
    initial += [] if floor is None else [floor]
    terms = [*([greatest(*initial)] if initial else []), *([] if added is None else [added])]
    if not terms:
        return None
    moment = greatest(total(terms), ends.larger) if ends and reduced else total(terms)
    return sheet.derive(
        "39.2" if added is None else "39.7.1", f"Design moment about {axis.name}", f"M_u{axis.name}", moment, KNM
    )


def _check_bending(sheet: Sheet, post: Post, P_u: Value, moments: list[EndMoments | None], bending: list[Bent]) -> None:
    materials, axes = post.materials, post.axes
    slender = any(axis.slender for axis in axes)
    biaxial = not post.circular and (slender or all(moments))
    added: list[float | None] = [None, None]
    alpha_n = None
    if slender or biaxial:
        sheet.part("Level of the load")
        stresses = product.of(0.45, materials.f_ck), product.of(0.75, materials.f_y)
        P_uz = sheet.derive(
            "39.6", "Reference load", "P_uz", code.axial_load.of(stresses[0], post.A_c, stresses[1], post.A_sc), KN
        )
        sheet.report(Puz_kN=P_uz)
        if biaxial:
            level = sheet.derive("39.6", "Share of it", "n_u", quotient.of(P_u, P_uz), NONE)
            alpha_n = read_between(sheet, "39.6", "Exponent", "alpha_n", NONE, code.EXPONENTS, level)
            sheet.report(alpha_n=alpha_n)
        sections = (bending[0].section, bending[-1].section)
        added = [
            _additional(sheet, post, P_u, P_uz, a, s) if a.slender else None
            for a, s in zip(axes, sections, strict=True)
        ]
    largest, worst = [0.0, 0.0], 0.0
    for index, axis in enumerate(axes):
        sheet.part(f"Bending, with the minimum eccentricity about {axis.name}")
        floor = sheet.derive("25.4", "Its moment", f"M_{axis.name}_min", product.of(P_u, axis.e_min), KNM)
        acting = moments
        if moments[index] is None and any(moments):
            sheet.note("25.4", "It is taken apart from the applied moment, which is about the other axis.")
            sheet.assumptions.append(
                "A moment about one axis, and the minimum eccentricity about the other, do not act together."
            )
            acting = [None, None]
        M = [_design_moment(sheet, axes[n], acting[n], floor if n == index else None, added[n]) for n in (0, 1)]
        largest = [max(before, now or 0.0) for before, now in zip(largest, M, strict=True)]
        worst = max(worst, _check_moments(sheet, post, M, bending, alpha_n))
    sheet.report(Mx_kNm=Value(largest[0], "", KNM), My_kNm=Value(largest[1], "", KNM), interaction=worst)


def _check_moments(
    sheet: Sheet, post: Post, M: list[Value | None], bending: list[Bent], alpha_n: Value | None
) -> float:
    M_x, M_y = M
    if M_x is not None and M_y is not None and alpha_n is not None:
        bending[0].moment, bending[1].moment = max(bending[0].moment, M_x), max(bending[1].moment, M_y)
        ratio = sheet.step(code.interaction, M_x, bending[0].M_1 or 0, M_y, bending[1].M_1 or 0, alpha_n)
        sheet.check("interaction", "39.6", "Biaxial bending", ratio, amount(1), _REMEDY, post.rated)
        return ratio
    moment = M_y if M_x is None else M_x if M_y is None else sheet.step(code.resultant, M_x, M_y)
    bent = bending[-1 if M_x is None else 0]
    assert moment is not None and bent.M_1 is not None
    bent.moment = max(bent.moment, moment)
    title = "Bending" if post.circular else f"Bending about {bent.axis.name}"
    id = "flexure" if post.circular else f"flexure-{bent.axis.name}"
    sheet.check(id, "39.5", title, moment, bent.M_1, _REMEDY, post.rated)
    return moment / bent.M_1
