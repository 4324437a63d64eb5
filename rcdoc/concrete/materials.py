"""The inputs that every member has, and the checks on its grades."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rcdoc.calc import Origin, Sheet, Text, Value, phrase
from rcdoc.calc.formula import greatest, interpolated
from rcdoc.calc.numbers import plain
from rcdoc.calc.units import MM, MPA, NONE, Unit
from rcdoc.codes.is456 import durability, materials
from rcdoc.codes.is456.lookup import Point, neighbours
from rcdoc.concrete.wind import list_wind
from rcdoc.model import Basis
from rcdoc.model.basis import BAR_SIZES, METHOD_NAMES

AGGREGATE = 20.0

CONSTANTS = frozenset(("f_ck_min", "k_max", "f_cd", "c_min", "tau_bd", "L_d", "L_dc", "L_lap", "L_lap_c"))
"""The symbols that follow from the grades and a bar's size, which a bundle works once, in its design basis."""


@dataclass(frozen=True, slots=True)
class Materials:
    basis: Basis
    f_ck: Value
    f_y: Value
    h_agg: Value
    largest_bar: float
    """Some steels are weaker in thick bars."""
    windy: frozenset[str] = frozenset()
    """The names of the load cases that earn the rise of B-2.3."""
    raised: bool = False
    """The permissible stresses take that rise. For a whole member they do only if every case earns it."""

    def eases(self, case: str) -> bool:
        """Whether a case earns a rise that these stresses lack."""
        return case in self.windy and not self.raised

    def in_case(self, case: str) -> "Materials":
        return replace(self, raised=True) if self.eases(case) else self

    @property
    def working_stress(self) -> bool:
        return self.basis.method == "wsm"

    def clause(self, limit_state: str, working_stress: str) -> str:
        return working_stress if self.working_stress else limit_state


def origin(stated: object) -> Origin:
    return "assumed" if stated is None else "given"


def list_materials(
    sheet: Sheet, basis: Basis, largest_bar: float, cases: Sequence[str] = (), buried: bool = False
) -> Materials:
    """`cases` names the load cases, where actions are given and not loads."""
    concrete, steel, note = basis.concrete, basis.steel, basis.note
    sheet.describe("Method", METHOD_NAMES[basis.method], origin(basis.stated_method), note("method"))
    f_ck = sheet.given(f"Concrete, {concrete.name}", "f_ck", concrete.fck, MPA, note=note("concrete"))
    f_y = sheet.given(f"Steel, {steel.name}", "f_y", steel.yield_stress(largest_bar), MPA, note=note("steel"))
    sheet.describe("Exposure", basis.exposure or "mild", origin(basis.exposure), note("exposure"))
    if basis.fire:
        sheet.describe("Fire resistance", f"{basis.fire:g} h", note=note("fire"))
    elif not buried:
        sheet.not_checked.append("Fire resistance (21, 26.4.3): no period is given.")
    size = basis.aggregate or AGGREGATE
    h_agg = sheet.given("Largest aggregate", "h_agg", size, MM, origin(basis.aggregate), note("aggregate"))
    if steel.kind == "medium":
        sheet.assumptions.append("The yield stress of medium tensile steel is that of IS 432 for the bar size.")
    if concrete.fck > materials.HIGHEST_ORDINARY_GRADE:
        sheet.warnings.append("The Code's design parameters may not hold above M60 (note to Table 2).")
    if steel.fy > materials.HIGHEST_TABULATED_STEEL:
        sheet.warnings.append(f"The Code's tables stop at Fe500; the values for {steel.name} extend them.")
    windy = list_wind(sheet, basis, cases) if basis.method == "wsm" else frozenset()
    return Materials(basis, f_ck, f_y, h_agg, largest_bar, windy, bool(windy) and windy.issuperset(cases))


def list_bar_sizes(sheet: Sheet, basis: Basis, sizes: tuple[int, ...]) -> None:
    listed = ", ".join(map(str, sizes)) + " mm"
    sheet.describe("Bar sizes to choose from", listed, origin(basis.bar_sizes), basis.note("bar sizes"))


def bar_sizes(basis: Basis, smallest: int) -> tuple[int, ...]:
    """The diameters that design may pick; `smallest` yields to an engineer who lists nothing larger."""
    sizes = basis.bar_sizes or BAR_SIZES
    return tuple(size for size in sizes if size >= smallest) or sizes


def load_factors(sheet: Sheet, basis: Basis) -> tuple[Value, Value]:
    dead, live = (1.4, 1.7) if basis.method == "ultimate" else (1.5, 1.5)
    factors = (("dead", basis.dead_factor, dead), ("live", basis.live_factor, live))
    values = []
    for load, stated, usual in factors:
        name = f"{load} load factor"
        note = basis.note(name) or ("Table 18" if stated is None and basis.method != "ultimate" else "")
        symbol = f"gamma_{load[0].upper()}"
        values.append(sheet.given(name.capitalize(), symbol, stated or usual, NONE, origin(stated), note))
        if stated is not None and stated < usual:
            sheet.warnings.append(f"The {name}, {plain(stated)}, is below the usual {usual}.")
    return values[0], values[1]


def service_factor(sheet: Sheet, basis: Basis) -> Value:
    """The factor on a service action, whose dead and live shares are not known."""
    return sheet.derive("36.4.1", "The larger load factor", "gamma_f", greatest(*load_factors(sheet, basis)), NONE)


def steel_modulus(sheet: Sheet) -> Value:
    return sheet.given("Modulus of steel", "E_s", materials.STEEL_MODULUS, MPA, "assumed", "5.6.3")


def check_grade(sheet: Sheet, materials: Materials) -> None:
    exposure = materials.basis.exposure
    least = durability.LEAST_GRADE[exposure or "mild"]
    if exposure:
        needed = sheet.state("Table 5", f"Least grade for {exposure} exposure", "f_ck_min", least, MPA)
        sheet.check("grade", "Table 5", "Grade of concrete", needed, materials.f_ck, f"Use M{least} or above.")
    elif materials.f_ck < least:
        name = materials.basis.concrete.name
        sheet.warnings.append(f"{name} is below M{least}, the least grade for reinforced concrete (Table 5).")


def read_between(
    sheet: Sheet, clause: str, title: Text, symbol: str, unit: Unit, points: list[Point], x: Value
) -> Value:
    """Read a table or curve at x, showing the cells used."""
    near = neighbours(points, x)
    if len(near) == 1:
        (at, value), side = near[0], "at"
        if x != at:
            side = "at or beyond" if x > at else "at or below"
        entry = Value(at, "", x.unit)
        return sheet.state(clause, phrase("{}, {} {}", title, side, entry), symbol, value, unit)
    (x_1, y_1), (x_2, y_2) = near
    cells = (Value(x_1, "", x.unit), Value(x_2, "", x.unit), Value(y_1, "", unit), Value(y_2, "", unit))
    caption = phrase("{}, between {} at {} and {} at {}", title, cells[2], cells[0], cells[3], cells[1])
    return sheet.derive(clause, caption, symbol, interpolated.of(x, *cells), unit)
