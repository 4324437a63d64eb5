"""The anchorage of a beam's bars: at its ends, at its points of inflection, and towards a free end."""

from collections.abc import Callable
from dataclasses import dataclass

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, greatest, least, quotient, total
from rcdoc.calc.numbers import at_most, round_down, round_up
from rcdoc.calc.units import KN, KNM, MM, System
from rcdoc.codes.is456 import anchorage as code
from rcdoc.concrete.anchorage import Bond, fits_in_full
from rcdoc.concrete.rebar.listing import USUAL_SUPPORT
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.concrete.sections.placing import Placed
from rcdoc.concrete.sections.working import Bent
from rcdoc.concrete.wind import at_ordinary
from rcdoc.members.beam.context import Context, Loading
from rcdoc.members.beam.kit import Kit
from rcdoc.model import Place
from rcdoc.spans.checks import check_free_end, end_anchorage
from rcdoc.spans.envelope import Envelope, Inflection
from rcdoc.spans.working import show_inflection_shear

_NARROWEST_SUPPORT, _WIDEST_ASSUMED = 100, 300
_REMEDY = "Use more bars of a smaller size, or deepen the beam."


@dataclass(frozen=True, slots=True)
class Resisting:
    """Some or all of a face's bars, and their moment of resistance."""

    placed: Placed
    M: Value


Arriving = Callable[[int, bool, Inflection | None], Resisting]
"""The bottom bars of a bay that reach its left or right end, or pass a point of inflection there."""


@dataclass(frozen=True, slots=True)
class Seat:
    """An end support, and the anchorage that the bars in tension need from its face."""

    width: float
    needed: float
    runs_on: bool = False
    """Their legs leave the beam, and go on in the column."""


def layer_inset(placed: Placed, layer: int | None = None) -> float:
    """From the outside of the outer layer to that of another, or of the innermost. Its bends lie that much farther in."""
    stack = placed.tension
    index = min(layer or len(stack.levels), len(stack.levels)) - 1
    return stack.levels[index].depth - stack.bars.layers[index][0].diameter / 2 if index else 0.0


def leg_room(placed: Placed, inset: float) -> float:
    """From the outside of a bar to the far cover, in tens."""
    return round_down(placed.profile.D - placed.surround.thickness - placed.surround.cover.nominal - inset, 10)


def end_gain(bender: Bender, leg: float, phi: float | None = None) -> float:
    """What the end of a bar adds to its straight length. A leg too short to bend is left off."""
    phi = phi or bender.diameter
    bend = [code.bend_anchorage.of(leg, bender.radius, phi)] if leg >= bender.least_leg else []
    return total([*bend, *([] if bender.steel.deformed else [code.hook_anchorage.of(bender.radius, phi)])] or [0])


@dataclass(frozen=True, slots=True)
class Anchoring:
    sheet: Sheet
    context: Context
    place: Place
    bent: Bent
    bond: Bond
    L_d: Value

    @property
    def every_bar(self) -> Resisting:
        return Resisting(self.bent.placed, self.bent.flexure.resistance.M)

    def check(self, arriving: Arriving | None) -> None:
        context, place = self.context, self.place
        if place.is_support:
            self._check_free_ends()
            if len(context.spans.bays_at(place)) == 1:
                self.fixed_end()
            return
        (index,) = context.spans.bays_at(place)
        find: Arriving = arriving or (lambda *_: self.every_bar)
        ends: dict[str, tuple[Resisting, list[bool]]] = {}
        for right in (False, True):
            if place.end(right) not in context.beam.places:
                bars = find(index, right, None)
                ends.setdefault(bars.placed.tension.bars.notation(), (bars, []))[1].append(right)
        for bars, sides in ends.values():
            self.simple_end(index, sides, bars)
        self._check_inflections(index, find)

    def _of(self, bars: Resisting, where: str) -> tuple[Value, Value, Value, Value]:
        """Their diameter, development length, effective depth and moment of resistance."""
        placed, sheet = bars.placed, self.sheet
        if Kit.of(placed.tension.bars) == Kit.of(self.bent.placed.tension.bars):
            return _largest(self.bent.placed), self.L_d, self.bent.placed.profile.d, self.every_bar.M
        label = placed.tension.bars.notation(self.context.materials.basis.steel.prefix)
        phi, d = Value(placed.tension.bars.largest, "phi_e", MM), Value(placed.profile.d, "d_e", MM)
        words = phrase(f"Only {label} {where}, with {{}} and {{}}. Worked as above, they resist", phi, d)
        M_1 = sheet.state("26.2.3.3", words, "M_1", bars.M, KNM)
        if phi == _largest(self.bent.placed):
            return phi, self.L_d, d, M_1
        return phi, sheet.derive("26.2.1", "Their development length", "L_de", self.bond.in_tension(phi), MM), d, M_1

    def _gain(self, placed: Placed, phi: Value) -> Value:
        inset, bender = layer_inset(placed), Bender(self.context.materials.basis.steel, int(phi))
        leg = self.sheet.state(
            "26.2.2.1", "Longest leg that fits between the covers", "l_v", leg_room(placed, inset), MM
        )
        gain = end_gain(bender, leg, phi)
        title = f"Anchorage added by bending the end, to a radius of {bender.radius:g} mm"
        return self.sheet.derive(
            "26.2.2.1", title, "L_b", difference.of(gain, amount(inset, MM)) if inset else gain, MM
        )

    def _assumed_width(self, least_width: float, widest: float) -> Value:
        narrowest = amount(round_up(max(least_width, _NARROWEST_SUPPORT), 10), MM)
        self.sheet.report(support_width_min_mm=max(narrowest, float(self.sheet.values.get("support_width_min_mm", 0))))
        words = phrase("No support width is given. The least that will do is {}; the bars are detailed for", narrowest)
        return self.sheet.state("26.2.3.3", words, "b_s", min(max(narrowest, USUAL_SUPPORT), widest), MM)

    def simple_end(self, index: int, sides: list[bool], bars: Resisting) -> Seat | None:
        def shear(own: Sheet, envelope: Envelope) -> Value | None:
            most = max(envelope.end_shear(index, right) or 0 for right in sides)
            return own.state("26.2.3.3", "Greatest shear at a simple end", "V_end", most, KN) if most else None

        sheet, beam = self.sheet, self.context.beam
        if not (V := self._worst_shear(shear)):
            return None
        phi, L_d, _, M_1 = self._of(bars, "reach the support")
        gain, c, confined = (
            self._gain(bars.placed, phi),
            bars.placed.surround.cover.nominal,
            beam.supported_on != "beam",
        )
        remedy = _REMEDY
        if width := beam.spans.support_width:
            b_s = Value(width, "b_s", MM)
        else:
            beyond = end_anchorage(Sheet(), L_d, M_1, V, None, confined)
            half = 2 * (beyond - gain + c) if beyond else 0.0
            b_s = self._assumed_width(max(half, L_d / 3 - gain + c), _WIDEST_ASSUMED)
            remedy += " If the support is wider, give its width."
        L_0 = end_anchorage(sheet, L_d, M_1, V, b_s, confined)
        length = total([difference.of(quotient.of(b_s, 2), c), gain])
        room = sheet.derive("26.2.3.3", "Room for it, if the bars are bent up", "L_0_max", length, MM)
        sheet.check("end-anchorage", "26.2.3.3", "Anchorage at a simple support", L_0, room, remedy)
        return Seat(b_s, b_s / 2 + L_0)

    def fixed_end(self) -> Seat:
        sheet, beam, bent, L_d = self.sheet, self.context.beam, self.bent, self.L_d
        gain, c = self._gain(bent.placed, _largest(bent.placed)), bent.placed.surround.cover.nominal
        M, M_R = bent.moment, bent.flexure.resistance.M
        if width := beam.spans.support_width:
            b_s = Value(width, "b_s", MM)
        elif beam.supported_on == "column":
            b_s = sheet.state(
                "26.2.1", "No support width is given; the bars are detailed for", "b_s", USUAL_SUPPORT, MM
            )
        else:
            b_s = self._assumed_width((code.length_at_stress(L_d, M, M_R) if M else L_d) - gain + c, float("inf"))
        length = total([difference.of(b_s, c), gain])
        room = sheet.derive("26.2.1", "Room in the support, with the bars bent down", "L_s", length, MM)
        needed = sheet.step(code.length_at_stress, L_d, M, M_R) if M and not fits_in_full(sheet, L_d, room) else L_d
        if at_most(needed, room) or beam.supported_on in ("wall", "beam"):
            remedy = "Widen the support, or use more bars of a smaller size."
            sheet.check("fixed-end-anchorage", "26.2.1", "Anchorage in a fixing support", needed, room, remedy)
            return Seat(b_s, needed)
        sheet.note("26.2.1", "That does not fit within the beam's depth, so the legs go on down the column.")
        if not beam.supported_on:
            sheet.warnings.append(
                f"The top bars at {self.place} need a column below the beam for their legs. "
                "Write 'supported on: column'; or 'wall' or 'beam', and they will be made to fit."
            )
        return Seat(b_s, L_d, runs_on=True)

    def _check_free_ends(self) -> None:
        placed, bays = self.bent.placed, self.context.envelope.bays
        c = placed.surround.cover.nominal
        for bay in (bays[index] for index in self.context.spans.bays_at(self.place) if bays and bays[index].free_end):
            gain = self._gain(placed, _largest(placed))
            title = "Length to the free end, and bent down there"
            room = self.sheet.derive("26.2.1", title, "L_max", total([difference.of(bay.length, c), gain]), MM)
            # A torsion stresses the bars right to the tip.
            M = None if self.context.beam.twisted else self.bent.moment
            check_free_end(self.sheet, self.L_d, room, gain, self.bent.flexure, M)

    def spare_at(self, point: Inflection, bars: Resisting) -> float:
        """How much longer the development length of these bars could be."""
        phi = bars.placed.tension.bars.largest
        allowed = code.longest_at_inflection(bars.M, max(point.shear, 1.0), bars.placed.profile.d, phi)
        return allowed - self.bond.in_tension(phi)

    def _check_inflections(self, index: int, find: Arriving) -> None:
        sides = [right for right in (False, True) if self.place.end(right) in self.context.beam.places]
        points = [point for right in sides for point in self.context.envelope.inflections(index, right)]
        worst = min(points, key=lambda at: round(self.spare_at(at, find(index, at.right, at)), 3), default=None)

        def shear(own: Sheet, envelope: Envelope) -> Value | None:
            if not (most := max((envelope.inflection_shear(index, right) for right in sides), default=0)):
                return None
            return show_inflection_shear(own, worst) if worst else _given_inflection_shear(own, envelope, index, most)

        if V := self._worst_shear(shear):
            choices = [find(index, worst.right, worst)] if worst else [find(index, right, None) for right in sides]
            phi, L_d, d, M_1 = self._of(min(choices, key=lambda bars: bars.M), "pass that point")
            room = self.sheet.step(code.longest_at_inflection, M_1, V, d, phi)
            title = "Anchorage at a point of inflection"
            self.sheet.check("inflection-anchorage", "26.2.3.3", title, L_d, room, _REMEDY)

    def _worst_shear(self, find: Callable[[Sheet, Envelope], Value | None]) -> Value | None:
        def worked(own: Sheet, loading: Loading) -> Value | None:
            V = find(own, loading.envelope)
            return at_ordinary(own, V) if V and loading.eased else V

        first, *others = self.context.loadings
        worst = max(first, *others, key=lambda each: worked(Sheet(), each) or 0.0) if others else first
        return worked(self.sheet, worst)


def anchoring(sheet: Sheet, context: Context, place: Place, bent: Bent, bond: Bond) -> Anchoring:
    L_d = sheet.derive("26.2.1", "Development length", "L_d", bond.in_tension(_largest(bent.placed)), MM)
    sheet.report(Ld_mm=L_d)
    return Anchoring(sheet, context, place, bent, bond, L_d)


def _largest(placed: Placed) -> Value:
    return max((phi for layer in placed.tension.layers for _, phi in layer), key=float)


def _given_inflection_shear(sheet: Sheet, envelope: Envelope, index: int, shear: float) -> Value:
    sagging, hogging = envelope.greatest(hogging=False), envelope.greatest(hogging=True)
    if not (sagging and hogging):
        return sheet.state("26.2.3.3", "The shear given, taken at a point of inflection", "V_i", shear, KN)
    sheet.assumptions.append(
        "For the shear at a point of inflection (26.2.3.3), the load is spread evenly. "
        "Point loads can keep it as high as at the support: for those, give the loads."
    )
    V, M_sag, M_hog = Value(shear, "V_max", KN), Value(sagging, "M_sag", KNM), Value(hogging, "M_hog", KNM)
    sheet.note("", phrase("The actions given are {}, {} and {}.", V, M_sag, M_hog))
    term: float = code.inflection_shear.of(V, M_sag, M_hog)
    if envelope.bays:
        term = least(greatest(term, code.inflection_shear_on_span.of(V, M_sag, envelope.bays[index].length)), V)
    return sheet.derive("26.2.3.3", code.inflection_shear.title, "V_i", term, KN, System.KN_M)
