"""The actions on a footing, and the pressures under it (34.1)."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import greatest, least, product, quotient, total
from rcdoc.calc.units import KN, KN_M2, KNM, NONE, System
from rcdoc.codes.is456 import footings as code
from rcdoc.concrete.actions import Naming, list_action
from rcdoc.concrete.materials import Materials, load_factors
from rcdoc.members.footing.model import Allowance, Footing
from rcdoc.model import Action, ColumnCase

USUAL_ALLOWANCE = Allowance(share=0.1)
Pair = tuple[Value, Value]


@dataclass(frozen=True, slots=True)
class Ground:
    materials: Materials
    sides: Pair
    capacity: Value
    allowance: Value | None
    """A share of the load, or a force."""
    factors: Pair | None
    """The smaller load factor and the larger."""


@dataclass(frozen=True, slots=True)
class Pressures:
    """Design values. Each list has an entry for the bending along each side."""

    P: Value
    moments: list[Value | None]
    mean: Value
    edges: list[Value | None]
    peak: Value
    case: str


def list_ground(sheet: Sheet, footing: Footing, materials: Materials, sides: Pair) -> Ground:
    note, stated = footing.basis.note, footing.self_weight
    capacity = sheet.given(
        "Safe bearing capacity", "q_a", footing.bearing_capacity, KN_M2, note=note("bearing capacity")
    )
    weight, allowance = stated or USUAL_ALLOWANCE, None
    if weight.force:
        allowance = sheet.given("Weight of footing and fill", "W", weight.force, KN, note=note("self weight"))
    elif weight.share:
        words = "Weight of footing and fill, as a share of the load"
        allowance = sheet.given(words, "k_w", weight.share, NONE, "given" if stated else "assumed", note("self weight"))
    else:
        sheet.describe("Weight of footing and fill", "not added", note=note("self weight"))
    factors = None
    actions = [action for case in footing.cases if case.in_service and not case.factor for action in case.actions]
    if not materials.working_stress and any(None in (action.design, action.service) for action in actions):
        dead, live = load_factors(sheet, footing.basis)
        larger = sheet.derive("36.4.1", "The larger load factor", "gamma_f", greatest(dead, live), NONE)
        factors = (
            larger if dead == live else sheet.derive("36.4.1", "The smaller", "gamma_s", least(dead, live), NONE),
            larger,
        )
        sheet.assumptions.append(
            "Where only the service or the factored action is given, the other is found from the load factor."
        )
    return Ground(materials, sides, capacity, allowance, factors)


def _both(sheet: Sheet, ground: Ground, action: Action, naming: Naming, named: Value | None) -> Pair:
    """The design value and the service one. `named` is the factor in the case's name."""
    design, service = list_action(
        sheet, ground.materials, action, naming, ground.factors[1] if ground.factors else None
    )
    assert design is not None
    if service is None:
        factor = named or (ground.factors and ground.factors[0])
        assert factor
        undone = quotient.of(design, factor)
        service = sheet.derive("36.3.2", f"Service {naming.field}", naming.symbol("ser"), undone, naming.unit)
    return design, service


def _edges(sheet: Sheet, ground: Ground, moments: list[Value | None], prefix: str) -> list[Value | None]:
    return [
        sheet.step(code.edge_pressure, M, ground.sides[n], ground.sides[1 - n], symbol=f"{prefix}{'yx'[n]}")
        if M
        else None
        for n, M in enumerate(moments)
    ]


def _check_contact(sheet: Sheet, id: str, title: str, mean: Value, edges: list[Value | None]) -> None:
    """The weight of the footing is only an allowance, so it is not trusted to hold an edge down."""
    if any(edges):
        relief = sheet.derive(
            "Statics", "Relief at the lightest point", "q_r", total(filter(None, edges)), KN_M2, System.KN_M
        )
        sheet.check(
            id, "34.1", title, relief, mean, "An edge lifts off, and these pressures do not hold. Enlarge the footing."
        )


def _check_soil(
    sheet: Sheet, ground: Ground, P: Value, moments: list[Value | None]
) -> tuple[Value, list[Value | None]]:
    """Gives the mean pressure from the load, and that from each moment at the edge."""
    mean = sheet.step(code.mean_pressure, P, *ground.sides, symbol="q_0")
    terms: list[float] = [mean]
    if allowance := ground.allowance:
        W = allowance
        if allowance.unit is not KN:
            W = sheet.derive("", "Weight of footing and fill", "W", product.of(allowance, P), KN, System.KN_M)
        terms.append(sheet.step(code.mean_pressure, W, *ground.sides, symbol="q_w", title="Pressure from that weight"))
        sheet.report(W_kN=W)
    edges = _edges(sheet, ground, moments, "q_")
    q = sheet.derive(
        "34.1", "Greatest pressure in service", "q", total([*terms, *filter(None, edges)]), KN_M2, System.KN_M
    )
    sheet.check("soil", "34.1", "Pressure on the soil", q, ground.capacity, "Enlarge the footing.", rated=True)
    _check_contact(sheet, "contact", "Contact with the soil", mean, edges)
    sheet.report(q_kN_m2=q)
    return mean, edges


def work_pressures(sheet: Sheet, ground: Ground, case: ColumnCase) -> Pressures:
    sheet.part("Pressure on the soil")
    named = None
    if case.factor and case.in_service:
        named = sheet.state("Table 18", f"Least factor in the name {case.name}", "gamma_n", case.factor)

    def both(action: Action, naming: Naming) -> Pair:
        if case.in_service:
            return _both(sheet, ground, action, naming, named)
        design, _ = list_action(sheet, ground.materials, action, naming, None)
        assert design is not None
        return design, design

    P_u, P = both(case.load, Naming("axial load", "P", KN))
    given = zip("xy", case.moments, strict=True)
    found = {axis: both(ends[0], Naming(f"moment {axis}", "M", KNM, "", axis)) for axis, ends in given if ends}
    design, service = ([found[axis][kind] if axis in found else None for axis in "yx"] for kind in (0, 1))
    if case.in_service:
        mean, edges = _check_soil(sheet, ground, P, service)
    else:
        sheet.note("34.1", "The soil is checked under the unfactored cases.")
    sheet.note("34.2.3", "The pad's own weight bears straight on the soil, so it is designed for the net pressure.")
    if not ground.materials.working_stress:
        mean = sheet.step(
            code.mean_pressure, P_u, *ground.sides, symbol="q_u0", title="Net factored pressure from the load"
        )
        edges = _edges(sheet, ground, design, "q_u")
        pairs = zip(design, service, strict=True)
        if not case.in_service or any(M_u and M is not None and M_u * P > M * P_u * (1 + 1e-9) for M_u, M in pairs):
            _check_contact(sheet, "factored-contact", "Contact under the factored actions", mean, edges)
    peak = mean
    if any(edges):
        peak = sheet.derive(
            "Statics", "Greatest net pressure", "q_max", total([mean, *filter(None, edges)]), KN_M2, System.KN_M
        )
    sheet.report(P_kN=P_u, qu_kN_m2=peak)
    return Pressures(P_u, design, mean, edges, peak, case.name)
