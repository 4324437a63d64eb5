"""The size, the area of the bars and their gaps (26.3.2), in a column or a tie."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.units import MM, MM2
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456 import detailing
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.posts.model import Layout
from rcdoc.concrete.posts.stem import Stem
from rcdoc.model import Bars, Refusal

NOTIONAL_BAR = 20


@dataclass(frozen=True, slots=True)
class Plan:
    """All that can be chosen, but the ties, which follow from it. A circle has both sizes equal."""

    width: float
    depth: float
    layout: Layout

    @property
    def size(self) -> str:
        return f"{self.width:g} x {self.depth:g}" if self.layout.faces else f"{self.depth:g} dia"


@dataclass(frozen=True, slots=True)
class Cage:
    b: Value
    D: Value
    layout: Layout
    A_g: Value
    A_s: Value
    phi: Value
    phi_t: Value
    c: Value
    d_prime: Value

    @property
    def narrowest(self) -> Value:
        return min(self.b, self.D, key=float)

    @property
    def stem(self) -> Stem:
        return Stem(float(self.b), float(self.D), self.layout, float(self.d_prime), int(self.phi), int(self.phi_t))


def largest_bar(bars: Bars) -> int:
    return bars.largest if bars.real else NOTIONAL_BAR


def area_of_bars(sheet: Sheet, bars: Bars, name: str, symbol: str, prefix: str, note: str, given: bool) -> Value:
    if not bars.real:
        return sheet.given(name, symbol, bars.area, MM2, note=note)
    sheet.describe(name, bars.notation(prefix), "given" if given else "chosen", note)
    areas = (bar_area.of(group.count, amount(group.diameter, MM)) for group in bars.groups)
    return sheet.derive("", f"Area of {bars.notation(prefix)}", symbol, total(areas), MM2)


def list_size(
    sheet: Sheet, materials: Materials, plan: Plan, given: tuple[float | None, float | None]
) -> tuple[Value, Value, Value]:
    """b, D and the gross area."""
    note = materials.basis.note
    if plan.layout.faces is None:
        D = sheet.given("Diameter", "D", plan.depth, MM, "given" if given[1] else "chosen", note("diameter"))
        return D, D, sheet.step(code.circle_area, D)
    b = sheet.given("Width", "b", plan.width, MM, "given" if given[0] else "chosen", note("width"))
    D = sheet.given("Depth", "D", plan.depth, MM, "given" if given[1] else "chosen", note("depth"))
    return b, D, sheet.derive("", "Gross area", "A_g", product.of(b, D), MM2)


def inset(sheet: Sheet, c: Value, phi_t: Value, phi: Value) -> Value:
    return sheet.derive("", "From a face to the bars' centres", "d_prime", total([c, phi_t, quotient.of(phi, 2)]), MM)


def refuse_misfit(cage: Cage) -> None:
    if 2 * cage.d_prime >= cage.narrowest:
        raise Refusal("width", "the cover and bars do not fit in this size; enlarge it, or check the cover")
    if cage.A_s >= cage.A_g / 2:
        raise Refusal("bars", "the bars would fill half of the section or more; check them and the size")


def check_gaps(sheet: Sheet, materials: Materials, cage: Cage) -> list[Value]:
    """Returns the spacings: along b and along D, or round the ring."""
    layout, d_prime = cage.layout, cage.d_prime
    if layout.faces is None:
        spacings = [sheet.step(code.ring_spacing, cage.D, d_prime, layout.count)]
        closest: float = code.ring_chord.of(cage.D, d_prime, layout.count)
    else:
        spacings = []
        for h, n in zip((cage.b, cage.D), layout.all_faces, strict=True):
            title = phrase(f"Spacing of {n} bars along ${h.symbol}$")
            spacings.append(sheet.step(code.face_spacing, h, d_prime, n, symbol=f"s_{h.symbol}", title=title))
        closest = min(spacings)
    gap = sheet.derive("26.3.2", "Clear gap", "s_c", difference.of(closest, cage.phi), MM)
    least_gap = sheet.step(detailing.least_gap, cage.phi, materials.h_agg)
    sheet.check(
        "least-gap", "26.3.2", "Least clear gap", least_gap, gap, "Use fewer, larger bars, or a larger section."
    )
    return spacings


def chosen_size(given: tuple[float | None, float | None], plan: Plan) -> dict[str, str]:
    if plan.layout.faces is None:
        return {} if given[1] else {"diameter": f"{plan.depth:g}"}
    if not any(given):
        return {"size": plan.size}
    sides = (("width", plan.width), ("depth", plan.depth))
    return {name: f"{side:g}" for (name, side), stated in zip(sides, given, strict=True) if not stated}
