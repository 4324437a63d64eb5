"""The actions on a section, each labelled as factored or service."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value, joined, phrase
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.units import KN, KNM, Unit
from rcdoc.codes.is456 import torsion
from rcdoc.concrete.materials import Materials, service_factor
from rcdoc.concrete.wind import at_ordinary
from rcdoc.model import Action, LoadCase
from rcdoc.model.actions import lacks_design_value


@dataclass(frozen=True, slots=True)
class Naming:
    """How an action is listed."""

    field: str
    letter: str
    unit: Unit
    words: str = ""
    suffix: str = ""

    def symbol(self, subscript: str) -> str:
        return "_".join(filter(None, (self.letter, subscript, self.suffix)))


@dataclass(frozen=True, slots=True)
class Actions:
    """Design magnitudes in one load case."""

    name: str
    hogging: bool
    M: Value | None
    V: Value | None
    T: Value | None
    service_moment: Value | None
    in_service: bool = True
    eased: bool = False
    """It earns a rise for wind that the member's other cases do not."""

    def introduce(self, sheet: Sheet) -> None:
        """Name the load case that the next steps work."""
        if self.name:
            sheet.place = self.name
            listed = joined(", ", [action for action in (self.M, self.V, self.T) if action is not None])
            sheet.note("", phrase("Load case {} governs here: {}.", self.name, listed))

    def moment_on(self, sheet: Sheet, materials: Materials, hogging: bool, b: Value, D: Value) -> Value | None:
        """The moment for which one face is designed, with its share of the torsion; None if there is none."""
        M = self._with_torsion(sheet, materials, hogging, b, D)
        return at_ordinary(sheet, M) if M and self.eased else M

    def _with_torsion(self, sheet: Sheet, materials: Materials, hogging: bool, b: Value, D: Value) -> Value | None:
        same = self.hogging == hogging or not self.M
        if not self.T:
            return self.M if same else None
        clause = materials.clause("41.4.2", "B-6.4.2")
        M_t = sheet.step(torsion.torsion_moment, self.T, D, b, clause=clause)
        if same:
            title = "Equivalent moment" if self.M else "Equivalent moment, on each face where no other acts"
            return sheet.derive(clause, title, "M_e1", total([self.M, M_t]) if self.M else M_t, KNM)
        assert self.M is not None
        within = ("the other face needs no steel for it", "")
        if sheet.decide(f"{clause}.1", M_t, self.M, within, ("the other face is designed too", "")):
            return None
        return sheet.derive(f"{clause}.1", "Moment on the other face", "M_e2", difference.of(M_t, self.M), KNM)


def list_actions(sheet: Sheet, materials: Materials, cases: tuple[LoadCase, ...]) -> list[Actions]:
    factor = service_factor(sheet, materials.basis) if lacks_design_value(cases) else None
    # Several cases are listed in a table of their own, not among the inputs.
    return [_of_case(sheet if len(cases) == 1 else Sheet(), materials, case, factor) for case in cases]


def _of_case(sheet: Sheet, materials: Materials, case: LoadCase, factor: Value | None) -> Actions:
    hogging = case.moment.signed < 0

    def listed(action: Action, name: str, letter: str, unit: Unit) -> tuple[Value | None, Value | None]:
        sense = (", hogging" if hogging else ", sagging") if name == "moment" and action.signed else ""
        words = sense + (f", {case.name}" if case.name else "")
        return list_action(sheet, materials, action, Naming(name, letter, unit, words), factor)

    M, service_moment = listed(case.moment, "moment", "M", KNM)
    V, _ = listed(case.shear, "shear", "V", KN)
    T, _ = listed(case.torsion, "torsion", "T", KNM)
    return Actions(case.name, hogging, M, V, T, service_moment, case.in_service, materials.eases(case.name))


def list_action(
    sheet: Sheet, materials: Materials, action: Action, naming: Naming, factor: Value | None
) -> tuple[Value | None, Value | None]:
    """The magnitudes of the design value and of the service one."""

    def given(kind: str, number: float | None, subscript: str) -> Value | None:
        if number is None:
            return None
        own = f"{kind.lower()} {naming.field}".replace("service axial", "service")
        fields = (own,) if subscript == "ser" else (own, naming.field)
        note = next(filter(None, map(materials.basis.note, fields)), "")
        label = f"{kind} {naming.field}{naming.words}"
        return sheet.given(label, naming.symbol(subscript), abs(number), naming.unit, note=note)

    if materials.working_stress:
        value = given("Service", action.design, "s" if naming.letter == "T" else "")
        return value, value
    service, design = given("Service", action.service, "ser"), given("Factored", action.design, "u")
    if design is None and service is not None:
        assert factor is not None
        design = factored(sheet, naming, service, factor)
    return design, service


def factored(sheet: Sheet, naming: Naming, service: Value, factor: Value) -> Value:
    title = f"Factored {naming.field}{naming.words}"
    return sheet.derive("36.3.2", title, naming.symbol("u"), product.of(factor, service), naming.unit)
