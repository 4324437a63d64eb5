"""The working of a column whose size and bars are settled."""

import math
from dataclasses import dataclass, replace
from functools import partial

from rcdoc.calc import Sheet, Value, amount
from rcdoc.calc.formula import least, product, quotient
from rcdoc.calc.numbers import FIGURES, at_most, round_down
from rcdoc.calc.solve import root
from rcdoc.calc.units import KN, KNM, MM, MM2, NONE
from rcdoc.codes.is456 import columns as code
from rcdoc.concrete.actions import Naming, factored, list_action
from rcdoc.concrete.governing import severity
from rcdoc.concrete.load_cases import work_cases
from rcdoc.concrete.materials import origin
from rcdoc.concrete.posts.cage import Cage
from rcdoc.members.column.cage import check_least_steel
from rcdoc.members.column.elastic import work_elastic
from rcdoc.members.column.model import PINNED, Column
from rcdoc.members.column.strength import Axis, EndMoments, Outcome, Post, work_limit_state
from rcdoc.model import ColumnCase

_RESULTS = {"P_kN": "Load|kN", "P_cap_kN": "$P_cap$|kN"} | {
    key: heading for n in "xy" for key, heading in ((f"M{n}_kNm", f"$M_u{n}$|kNm"), (f"M{n}_cap_kNm", f"$M_u{n}1$|kNm"))
}
_LOAD = Naming("axial load", "P", KN)


@dataclass(frozen=True, slots=True)
class Prepared:
    post: Post
    factor: Value | None


def effective_lengths(column: Column) -> tuple[float, ...]:
    pairs = zip(column.ends or (PINNED, PINNED), column.lengths, strict=True)
    return column.effective_lengths or tuple(ends.factor * length for ends, length in pairs)


def is_pedestal(column: Column, narrowest: float) -> bool:
    return at_most(max(effective_lengths(column)), code.PEDESTAL_UP_TO * narrowest)


def counted_steel(sheet: Sheet, column: Column, cage: Cage, slender: bool) -> Value:
    """Checks the least steel that does not depend on the load."""
    if is_pedestal(column, cage.narrowest) and cage.A_s < code.LEAST_STEEL * cage.A_g:
        words = "This is a pedestal, no longer than three times its width (25.1.1), with nominal steel. Steel counted for strength"
        none = sheet.state("26.5.3.1 (h)", words, "A_sc_0", 0, MM2)
        check_least_steel(sheet, cage.A_s, cage.A_g, code.LEAST_IN_PEDESTAL)
        return none
    if not column.oversize or slender:
        advice = "for a short column that is larger than its load needs, write 'oversize: yes' (26.5.3.1 b)"
        check_least_steel(sheet, cage.A_s, cage.A_g, code.LEAST_STEEL, f"Add steel; or, {advice}.")
    elif not at_most(code.LEAST_STEEL * cage.A_g, cage.A_s):
        check_least_steel(sheet, cage.A_s, cage.A_g, code.LEAST_IN_PEDESTAL)
    return cage.A_s


def find_steel_required(sheet: Sheet, column: Column, prepared: Prepared) -> None:
    """The least area, shared and placed as these bars are, that is strong enough; nothing if it is above 10%."""
    gross = prepared.post.cage.A_g

    def spare(area: float) -> float:
        post = replace(prepared.post, A_sc=Value(area), A_c=Value(gross - area), oversize=False, brief=True)
        work_loads(trial := Sheet(), column, replace(prepared, post=post))
        return margin(trial)

    sheet.values.pop("Asc_req_mm2", None)
    found = root(spare, 1e-3, 0.1 * gross, 1e-5)
    if not prepared.post.A_sc and round(found, 2):
        found = max(found, code.LEAST_STEEL * gross)  # Less is not counted in a pedestal.
    if found != 0.1 * gross:
        sheet.part("Steel required")
        words = "The least area, placed as these bars are, that strength alone needs, by trial. The minimum above applies too"
        sheet.report(Asc_req_mm2=sheet.state("", words, "A_sc_req", round(found, 2), MM2))


def work_lengths(sheet: Sheet, column: Column, cage: Cage) -> tuple[Axis, Axis]:
    note = column.basis.note
    names = [(" about x", "l_x"), (" about y", "l_y")] if column.length_y else [("", "l")] * 2
    lengths = [
        sheet.given(f"Unsupported length{about}", symbol, length, MM, note=note("length"))
        for (about, symbol), length in zip(names, column.lengths, strict=True)
    ]
    longest = sheet.derive("25.3.1", "Greatest length", "l_max", product.of(60, cage.narrowest), MM)
    sheet.check(
        "length",
        "25.3.1",
        "Unsupported length",
        max(lengths, key=float),
        longest,
        "Enlarge the column, or restrain it.",
    )
    axes = []
    for index, (name, h, breadth) in enumerate((("x", cage.D, cage.b), ("y", cage.b, cage.D))):
        title, length = f"Effective length about {name}", lengths[index]
        if column.effective_lengths:
            l_e = sheet.given(title, f"l_e{name}", column.effective_lengths[index], MM, note=note("effective length"))
        else:
            ends = column.ends[index] if column.ends else PINNED
            sheet.describe(f"Ends, about {name}", ends.name, "given" if column.ends else "assumed", note("ends"))
            l_e = sheet.derive("Table 28", title, f"l_e{name}", product.of(ends.factor, length), MM)
        sways = at_most(code.LEAST_SWAY_FACTOR * length, l_e)
        braced = not sways if column.braced is None else column.braced
        if column.braced is False and not sways:
            sheet.warnings.append(
                "The column is unbraced, yet its effective length is less than the 1.2 l of Table 28."
            )
        if not at_most(code.LEAST_FACTOR * length, l_e):
            sheet.warnings.append(
                f"The effective length about {name} is less than the 0.65 l of a column fixed at both ends."
            )
        if at_most(2 * length, l_e):
            free = sheet.step(code.free_length, breadth, h)
            sheet.check("free-length", "25.3.2", "Length with a free end", length, free, "Widen the column.")
        slenderness = sheet.derive("25.1.2", f"Slenderness about {name}", f"lambda_{name}", quotient.of(l_e, h), NONE)
        outcomes = (f"it is slender about {name}", f"Slender, {name}"), (f"it is short about {name}", f"Short, {name}")
        if sheet.decide("25.1.2", amount(code.SLENDER_FROM), slenderness, *outcomes):
            sheet.describe(f"Braced, about {name}", "yes" if braced else "no", origin(column.braced), note("braced"))
        e_min = sheet.step(code.minimum_eccentricity, length, h, symbol=f"e_{name}_min")
        sheet.report(**{f"e{name}_min_mm": e_min})
        axes.append(Axis(name, h, breadth, l_e, slenderness, braced, e_min))
    return axes[0], axes[1]


def work_loads(sheet: Sheet, column: Column, prepared: Prepared) -> Outcome:
    if column.loaded:
        return work_cases(sheet, column.cases, partial(_work_case, prepared), _RESULTS)
    post = prepared.post
    sheet.part("Axial capacity")
    if post.materials.working_stress:
        return _permissible_load(sheet, prepared)
    if post.nearly_concentric:
        return work_limit_state(sheet, post, None, [None, None])
    return _at_greatest_load(sheet, post)


def _permissible_load(sheet: Sheet, prepared: Prepared) -> Outcome:
    post, factor = prepared.post, prepared.factor
    P_cap = work_elastic(sheet, post, None, [])
    if factor is None:
        return Outcome()
    _turn_to_limit_state(sheet, bent=False)
    outcome = _at_greatest_load(sheet, post)
    term = least(P_cap, quotient.of(outcome.load, factor))
    sheet.report(P_cap_kN=sheet.derive("B-4.3", "Permissible load, with the minimum eccentricity", "P_perm", term, KN))
    return outcome


def _turn_to_limit_state(sheet: Sheet, bent: bool) -> None:
    sheet.part("Design by limit state")
    if not bent:
        words = "B-3 is taken to cover the minimum eccentricity as far as 39.3 does: in a short column, up to 0.05 of the side."
        sheet.note("25.4, B-1.1", f"{words} This one is beyond that, and so it bends.")
    words = "A column with bending is designed by limit state, on factored actions, whatever its elastic stresses."
    sheet.note("B-4.3", words)


def _at_greatest_load(sheet: Sheet, post: Post) -> Outcome:
    words = "The greatest factored load that passes the checks below, found by trial"
    P_u = sheet.state("39.2", words, "P_u", _greatest_load(post), KN)
    sheet.report(P_cap_kN=P_u)
    return work_limit_state(sheet, post, P_u, [None, None])


def margin(sheet: Sheet) -> float:
    """Positive where every rated check passes, and finite, for a search by trial."""
    ratio = severity(sheet)[1]
    return (
        -1.0 if any(check.id == "squash" and not check.passed for check in sheet.checks) else 1 / max(ratio, 1e-3) - 1
    )


def _greatest_load(post: Post) -> float:
    trial = replace(post, brief=True, rated=True)

    def excess(load: float) -> float:
        pad = Sheet()
        work_limit_state(pad, trial, Value(load), [None, None])
        return -margin(pad)

    found = root(excess, 1.0, post.materials.f_ck * post.A_c + post.materials.f_y * post.A_sc, 1e-8)
    return round_down(found, 10 ** (math.floor(math.log10(found)) + 1 - FIGURES))


def _work_case(prepared: Prepared, sheet: Sheet, case: ColumnCase) -> Outcome:
    post, factor = prepared.post, prepared.factor
    materials = post.materials.in_case(case.name)
    post = replace(post, materials=materials)
    sheet.part("Axial load")
    P, _ = list_action(sheet, materials, case.load, _LOAD, factor)
    assert P is not None
    sheet.report(P_kN=P)
    listed: list[list[tuple[Naming, Value]]] = []
    for axis, ends in zip("xy", case.moments, strict=True):
        places = ("",) if len(ends) == 1 else ("top", "bottom")
        namings = [
            Naming(f"moment {axis}", "M", KNM, place and f", {place}", f"{axis}{place[:1] or 0}") for place in places
        ]
        values = (
            list_action(sheet, materials, end, naming, factor)[0] for end, naming in zip(ends, namings, strict=False)
        )
        listed.append([(naming, value) for naming, value in zip(namings, values, strict=False) if value is not None])
    if materials.working_stress:
        work_elastic(sheet, post, P, [max((value for _, value in ends), default=None, key=float) for ends in listed])
        if post.nearly_concentric and not case.bent:
            return Outcome()
        assert factor is not None
        _turn_to_limit_state(sheet, case.bent)
        P = factored(sheet, _LOAD, P, factor)
        listed = [[(naming, factored(sheet, naming, value, factor)) for naming, value in ends] for ends in listed]
    moments = [
        _end_moments(
            sheet, axis, [value for _, value in ends], len({end.signed < 0 for end in given if end.signed}) > 1
        )
        for axis, ends, given in zip(post.axes, listed, case.moments, strict=True)
    ]
    return work_limit_state(sheet, post, P, moments)


def _end_moments(sheet: Sheet, axis: Axis, ends: list[Value], opposed: bool) -> EndMoments | None:
    if not any(ends):
        return None
    smaller, larger = min(ends, key=float), max(ends, key=float)
    if len(ends) == 1:
        if axis.slender:
            sheet.assumptions.append(f"The moment about {axis.name} acts at both ends, in single curvature.")
        return EndMoments(larger, larger)
    sheet.describe(f"Curvature about {axis.name}", "double" if opposed else "single", note="by the signs")
    if axis.slender and axis.braced:
        words = f"The smaller end moment about {axis.name}, in {'double' if opposed else 'single'} curvature"
        smaller = sheet.state("39.7.1, note 2", words, f"M_{axis.name}1", -smaller if opposed else smaller, KNM)
    return EndMoments(larger, smaller)
