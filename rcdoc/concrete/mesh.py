"""Bars at a spacing, in a slab or a footing: their depth and their limits."""

from dataclasses import dataclass
from functools import reduce

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, quotient, total
from rcdoc.calc.units import MM
from rcdoc.codes.is456 import detailing, slabs
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.bending.profile import Face, Level, Profile
from rcdoc.concrete.materials import Materials
from rcdoc.model import Bars, Refusal, Spaced


@dataclass(frozen=True, slots=True)
class Deck:
    """What the layers of bars in a slab or a footing share."""

    bending: Bending
    b: Value
    D: Value
    c: Value
    d: Value | None
    """As given, to the outer layer."""
    A_min: Value

    @property
    def materials(self) -> Materials:
        return self.bending.materials

    def profile(self, A_st: Value, d: Value) -> Profile:
        return Profile(self.b, self.D, None, Face(Bars(stated_area=A_st), A_st, d, (Level(d, A_st),)), None)


def describe_mesh(sheet: Sheet, deck: Deck, mesh: Spaced) -> tuple[Value, Value, Value]:
    assert mesh.diameter and mesh.spacing
    phi, s = Value(mesh.diameter, "phi", MM), Value(mesh.spacing, "s", MM)
    sheet.note("", phrase("Bars of {} at {}", phi, s), mesh.notation(deck.materials.basis.steel.prefix))
    return phi, s, sheet.step(slabs.mesh_area, deck.b, phi, s)


def effective_depth(sheet: Sheet, deck: Deck, phi: Value, outer: int) -> Value:
    half, below = quotient.of(phi, 2), amount(outer, MM)
    if deck.d and not outer:
        left = sheet.derive("26.4.1", "Cover left", "c_t", difference.of(difference.of(deck.D, deck.d), half), MM)
        remedy = "Thicken the slab, or use thinner bars."
        sheet.check("tension-cover", "26.4.1", "Cover at the tension face", deck.c, left, remedy)
        return deck.d
    inward = [deck.d, quotient.of(below, 2), half] if deck.d else [deck.D, deck.c, *filter(None, [below]), half]
    depth = reduce(difference.of, inward)
    if depth <= phi:
        raise Refusal("thickness", "the cover and bars do not fit in this thickness; thicken the slab")
    title, symbol = ("Effective depth, inside the other layer", "d_i") if outer else ("Effective depth", "d")
    return sheet.derive("23.0", title, symbol, depth, MM)


def check_mesh(
    sheet: Sheet, deck: Deck, phi: Value, s: Value, A_st: Value, d: float, multiple: int, spread: Value | None = None
) -> None:
    """`spread` is the true spacing, where whole bars in a known width make it less than `s`."""
    sheet.check("minimum-steel", "26.5.2.1", "Minimum steel", deck.A_min, A_st, "Use closer bars.")
    widest = sheet.step(slabs.greatest_spacing, multiple, d)
    sheet.check("greatest-spacing", "26.3.3 (b)", "Greatest spacing", s, widest, "Use closer bars.")
    closest = sheet.derive(
        "26.3.2", "Least spacing", "s_min", total([phi, detailing.least_gap.of(phi, deck.materials.h_agg)]), MM
    )
    sheet.check("least-spacing", "26.3.2", "Least spacing", closest, spread or s, "Use larger bars, farther apart.")
    largest = sheet.derive("26.5.2.2", "Largest bar", "phi_max", quotient.of(deck.D, 8), MM)
    sheet.check("largest-bar", "26.5.2.2", "Size of bar", phi, largest, "Use thinner bars, or thicken the slab.")
