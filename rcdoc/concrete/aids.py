"""Design aids, worked by the same code as the sheets."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, takewhile

from rcdoc.calc import Sheet, Value
from rcdoc.calc.numbers import round_up
from rcdoc.calc.solve import root
from rcdoc.codes.is456 import columns
from rcdoc.codes.is456.detailing import MOST_STEEL
from rcdoc.codes.is456.materials import bar_area
from rcdoc.codes.is456.shear import STEEL_PERCENTAGES, stirrup_shear
from rcdoc.codes.is456.wsm_flexure import BENDING_STRESS, steel_ratio
from rcdoc.concrete import shear
from rcdoc.concrete.anchorage import bond_of, has_bond_stress
from rcdoc.concrete.bending.cracked import analyse_cracked
from rcdoc.concrete.bending.flexure import bending_method
from rcdoc.concrete.bending.limit_state import limit_state
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.bending.profile import Face, Level, Need, Profile
from rcdoc.concrete.bending.working_stress import working_stress
from rcdoc.concrete.materials import Materials, list_materials
from rcdoc.concrete.permissible import direct_stresses
from rcdoc.concrete.sections.stirrups import CLOSEST_SPACING, stirrup_steel
from rcdoc.model import Bars, Basis, Concrete, Refusal, Steel
from rcdoc.model.basis import BAR_SIZES, Method
from rcdoc.model.materials import MILD

Row = list[str]
_FE415 = Steel("Fe415", 415, "deformed")
_ALL_STEEL = (MILD, _FE415, Steel("Fe500", 500, "deformed"))
_ALL_CONCRETE = tuple(Concrete(fck) for fck in BENDING_STRESS if fck > 10)
_COVER_RATIOS = (0.05, 0.10, 0.15, 0.20)
_STIRRUP_SIZES = (6, 8, 10, 12)
_METHODS: tuple[Method, Method] = ("lsm", "wsm")

# With b = 100 and d = 1, an area is a percentage, and a moment is 100 times M/(b d²).
_WIDTH, _DEPTH = Value(100), Value(1)


@dataclass(frozen=True, slots=True)
class Aid:
    title: str
    header: Sequence[str]
    work: Callable[[Concrete, Steel], Iterator[Row]]
    every_grade: bool = False

    def rows(self, concretes: Sequence[Concrete] | None, steels: Sequence[Steel] | None) -> list[Row]:
        """The header, then the body. Mild and medium tensile bars are up to 20 mm unless a size is shown."""
        concretes = concretes or (_ALL_CONCRETE if self.every_grade else (Concrete(20),))
        steels = steels or (_ALL_STEEL if self.every_grade else (_FE415,))
        body = ([c.name, s.name, *row] for c in concretes for s in steels for row in self.work(c, s))
        return [["concrete", "steel", *self.header], *body]


def _materials(concrete: Concrete, steel: Steel, method: Method, bar: float = 0) -> Materials:
    return list_materials(Sheet(), Basis(concrete, steel, method), bar)


def _face(area: float, depth: float) -> Face:
    return Face(Bars(stated_area=area), Value(area), Value(depth), (Level(depth, area),))


def _unit_section(p_t: float = 1.0, cover_ratio: float | None = None) -> Profile:
    return Profile(_WIDTH, _DEPTH, None, _face(p_t, _DEPTH), _face(1, cover_ratio) if cover_ratio else None)


def _need(bending: Bending, factor: float, cover_ratio: float | None = None) -> Need | None:
    section = _unit_section(cover_ratio=cover_ratio)
    return bending.required(Sheet(), section, bending.limit(Sheet(), section), Value(factor * _WIDTH))


def _balanced_factor(bending: Bending) -> float:
    return bending.limit(Sheet(), _unit_section()).M / _WIDTH


def _up_to_balanced(bending: Bending, step: float) -> list[float]:
    limit = _balanced_factor(bending)
    return [*takewhile(lambda factor: factor < limit - 0.001, (0.3 + step * n for n in count())), limit]


def _fixed(*numbers: float, places: int = 3) -> Row:
    return [f"{number:.{places}f}" for number in numbers]


def _wsm_balanced(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    method = working_stress(Sheet(), _materials(concrete, steel, "wsm"))
    yield [f"{method.sigma_cbc:g}", f"{method.sigma_st:g}", *_fixed(method.m, method.k, method.j, method.R, method.p_t)]


def _wsm_steel_ratio(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    method = working_stress(Sheet(), _materials(concrete, steel, "wsm"))
    ratios = (steel_ratio(method.sigma_st, method.sigma_cbc, method.m, ratio, method.k) for ratio in _COVER_RATIOS)
    yield [f"{method.sigma_cbc:g}", f"{method.sigma_st:g}", *_fixed(*ratios)]


def _wsm_singly(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    method = working_stress(Sheet(), _materials(concrete, steel, "wsm"))

    def exact(factor: float) -> float:
        def surplus(p_t: float) -> float:
            cracked = analyse_cracked(Sheet(), _unit_section(p_t), method.m)
            return cracked.moment_by_steel(method.sigma_st) / _WIDTH - factor

        return root(surplus, 1e-3, method.p_t)

    for factor in _up_to_balanced(method, 0.05):
        if need := _need(method, factor):
            yield _fixed(factor, exact(factor), need.A_st)


def _lsm_limits(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    method = limit_state(Sheet(), _materials(concrete, steel, "lsm"))
    factor, p_t = _balanced_factor(method), method.limit(Sheet(), _unit_section()).A_st
    yield [
        *_fixed(method.k_max),
        *_fixed(factor / concrete.fck, places=4),
        *_fixed(p_t * steel.fy / concrete.fck, factor, p_t),
    ]


def _lsm_singly(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    method = limit_state(Sheet(), _materials(concrete, steel, "lsm"))
    for factor in _up_to_balanced(method, 0.05):
        if need := _need(method, factor):
            yield _fixed(factor, need.A_st)


def _doubly(method: Method, step: float) -> Callable[[Concrete, Steel], Iterator[Row]]:
    def work(concrete: Concrete, steel: Steel) -> Iterator[Row]:
        bending = bending_method(Sheet(), _materials(concrete, steel, method))
        first = round_up(_balanced_factor(bending) + 0.001, step)
        for factor in (first + step * n for n in count()):
            needs = [_need(bending, factor, ratio) for ratio in _COVER_RATIOS]
            allowed = [need if need and max(need.A_st, need.A_sc) <= 100 * MOST_STEEL else None for need in needs]
            if not any(allowed):
                return
            yield [
                *_fixed(factor),
                *(cell for need in allowed for cell in (_fixed(need.A_st, need.A_sc) if need else ("", ""))),
            ]

    return work


def _shear(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    both = [_materials(concrete, steel, method) for method in _METHODS]
    greatest = [shear.greatest_stress(Sheet(), materials) for materials in both]
    for p_t in STEEL_PERCENTAGES:
        strengths = (shear.concrete_strength(Sheet(), materials, _WIDTH, _DEPTH, Value(p_t)) for materials in both)
        yield _fixed(p_t, *strengths, *greatest, places=2)


def _stirrups(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    for method in _METHODS:
        stress = stirrup_steel(Sheet(), _materials(concrete, steel, method)).stress
        for spacing in range(CLOSEST_SPACING, 301, 10):
            per_cm = (stirrup_shear(stress, bar_area(2, size), 10, spacing) / 1e3 for size in _STIRRUP_SIZES)
            yield [method, str(spacing), *_fixed(*per_cm)]


def _development_length(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    if not has_bond_stress(_materials(concrete, steel, "lsm")):
        raise Refusal("concrete", "the Code gives no bond stress below M15; use a higher grade")
    for size in (6, *BAR_SIZES, 36, 40):
        bonds = (
            bond_of(Sheet(), bending_method(Sheet(), _materials(concrete, steel, method, size))) for method in _METHODS
        )
        lengths = (length for bond in bonds for length in (bond.in_tension(size), bond.in_compression(Sheet(), size)))
        yield [str(size), *_fixed(*lengths, places=0)]


def _wsm_columns(concrete: Concrete, steel: Steel) -> Iterator[Row]:
    sigma_cc, sigma_sc = direct_stresses(Sheet(), _materials(concrete, steel, "wsm"))
    for percent in (0.8, *(step / 4 for step in range(4, 17)), 5, 6):
        stress = columns.axial_load(sigma_cc, 1 - percent / 100, sigma_sc, percent / 100)
        yield _fixed(percent, stress, *(stress * columns.long_column(ratio) for ratio in _SLENDERNESSES), places=2)


_SLENDERNESSES = (15, 20, 25, 30)
_BY_COVER = [f"{steel}_{ratio:.2f}" for ratio in _COVER_RATIOS for steel in ("pt", "pc")]
AIDS = {
    "wsm-balanced": Aid(
        "Balanced sections by working stress; R = M/bd2 in N/mm2 (as SP 16 Tables K and L)",
        ("sigma_cbc", "sigma_st", "m", "k", "j", "R", "pt_bal"),
        _wsm_balanced,
        every_grade=True,
    ),
    "wsm-steel-ratio": Aid(
        "Asc/Ast2 by working stress, for each d'/d (as SP 16 Table M)",
        ("sigma_cbc", "sigma_st", *(f"ratio_{ratio:.2f}" for ratio in _COVER_RATIOS)),
        _wsm_steel_ratio,
        every_grade=True,
    ),
    "wsm-singly": Aid(
        "pt by working stress, with the true lever arm (as SP 16 Tables 68-71) and the balanced one that sheets use",
        ("M/bd2", "pt", "pt_balanced_arm"),
        _wsm_singly,
    ),
    "wsm-doubly": Aid(
        "pt and pc by working stress, for each d'/d (as SP 16 Tables 72-79)",
        ("M/bd2", *_BY_COVER),
        _doubly("wsm", 0.05),
    ),
    "wsm-columns": Aid(
        "Permissible axial load over the gross area in N/mm2, for a short column and for each le/b (B-3)",
        ("p", "P/Ag", *(f"le/b_{ratio}" for ratio in _SLENDERNESSES)),
        _wsm_columns,
    ),
    "lsm-limits": Aid(
        "Limiting sections by limit state (as SP 16 Tables B to E)",
        ("xu_max/d", "Mu_lim/fck.bd2", "pt_lim.fy/fck", "Mu_lim/bd2", "pt_lim"),
        _lsm_limits,
        every_grade=True,
    ),
    "lsm-singly": Aid("pt by limit state (G-1.1)", ("Mu/bd2", "pt"), _lsm_singly),
    "lsm-doubly": Aid("pt and pc by limit state, for each d'/d (G-1.2)", ("Mu/bd2", *_BY_COVER), _doubly("lsm", 0.1)),
    "shear": Aid(
        "Shear strength of concrete in N/mm2 (Tables 19, 20, 23 and 24)",
        ("pt", "tau_c_lsm", "tau_c_wsm", "tau_c_max_lsm", "tau_c_max_wsm"),
        _shear,
    ),
    "stirrups": Aid(
        "Vs/d of two-legged vertical stirrups in kN/cm, for each diameter (40.4, B-5.4)",
        ("method", "spacing", *(f"dia_{size}" for size in _STIRRUP_SIZES)),
        _stirrups,
    ),
    "development-length": Aid(
        "Development length in mm (26.2.1)",
        ("diameter", "tension_lsm", "compression_lsm", "tension_wsm", "compression_wsm"),
        _development_length,
    ),
}
