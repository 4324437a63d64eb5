"""A beam's statics under unfactored loads: the moments and elastic deflections that Annexes C and F start from."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import product, quotient, total
from rcdoc.calc.operations import negative
from rcdoc.calc.record import Step
from rcdoc.calc.units import KNM, M, System
from rcdoc.codes.is456.serviceability import KNM3, uniform_sag
from rcdoc.codes.is456.spans import uniform_moment
from rcdoc.members.beam.context import Context
from rcdoc.model import Place, Refusal
from rcdoc.spans.analysis import Bay
from rcdoc.spans.envelope import Envelope, Pattern, analyse
from rcdoc.spans.loading import load_bays, only_uniform
from rcdoc.spans.loads import sizes_of
from rcdoc.spans.working import KNM2, show_end_moments, show_left_shear, show_peak

_LIVE_SHARES = {"service": ("_ser", None), "permanent": ("_perm", 0.5), "dead": ("_dead", 0.0)}
"""For each loading, the mark of its symbols and the factor on its live load."""


@dataclass(frozen=True, slots=True)
class Unfactored:
    name: str
    context: Context
    envelope: Envelope
    unshown: list[Step]
    """The sums of its loads, each printed when it is first needed."""

    def _show_loads(self, sheet: Sheet, *bays: Bay) -> None:
        needed = {size.symbol for bay in bays for load in bay.loads for size in sizes_of(load)}
        sheet.working += [step for step in self.unshown if step.result.symbol in needed]
        self.unshown[:] = [step for step in self.unshown if step.result.symbol not in needed]

    def _open(self, sheet: Sheet, what: str, pattern: Pattern, *bays: Bay) -> None:
        self._show_loads(sheet, *bays)
        under = f", with {pattern.name}" if len(self.envelope.patterns) > 1 else ""
        sheet.note("", f"Next, the greatest {what} under {self.name} loads{under}.")

    def _uniform_load(self, sheet: Sheet) -> Value | None:
        """Of a lone simple span that has no other."""
        bay = self.envelope.bays[0]
        if len(self.context.beam.places) > 1 or bay.free_end or not (w := only_uniform(bay)):
            return None
        self._show_loads(sheet, bay)
        return w

    def show_moment(self, sheet: Sheet, place: Place) -> Value:
        envelope, title = self.envelope, f"Greatest moment under {self.name} loads"
        if w := self._uniform_load(sheet):
            return sheet.step(uniform_moment, w, envelope.bays[0].length, symbol="M_ser", title=title, clause="Statics")
        if not envelope.moments[place]:
            return sheet.state("Statics", f"{title}: this face is never in tension", "M_ser", 0, KNM)
        if place.is_span:
            (index,) = self.context.spans.bays_at(place)
            pattern = envelope.sagging_pattern(index)
            self._open(sheet, "moment", pattern, pattern.bays[index])
            return show_peak(sheet, pattern.bays[index], "M_ser")
        pattern = envelope.hogging_pattern(place)
        if self.context.spans.can_redistribute(place):
            words = f"{title}, by the three-moment equations with {pattern.name}"
            return sheet.state("Statics", words, "M_ser", envelope.moments[place], KNM)
        bay = pattern.bays[0 if place.number == 1 else -1]
        self._open(sheet, "moment", pattern, bay)
        return sheet.derive("Statics", "Of the loads beyond the support", "M_ser", bay.root_moment(), KNM, System.KN_M)

    def show_fixed_end_moments(self, sheet: Sheet, bay: Bay) -> Value:
        self._show_loads(sheet, bay)
        term = quotient.of(total([bay.rotation(False), bay.rotation(True)]), product.of(3, bay.length))
        return sheet.derive("C-2.1", "Sum of the span's fixed-end moments", "M_F", term, KNM, System.KN_M)

    def show_sag(self, sheet: Sheet, index: int, symbol: str) -> Value:
        """EI times the bay's greatest downward deflection."""
        if w := self._uniform_load(sheet):
            return sheet.step(uniform_sag, w, self.envelope.bays[0].length, symbol=symbol)
        work = _tip_sag if self.envelope.bays[index].free_end else _span_sag
        pattern = max(self.envelope.patterns, key=lambda pattern: round(work(Sheet(), pattern.bays, index) / 1e6))
        if work(Sheet(), pattern.bays, index) <= 0:
            return sheet.state("C-2.1", f"It does not deflect downward under {self.name} loads", symbol, 0, KNM3)
        self._open(sheet, "deflection", pattern, *_bays_that_move(pattern.bays, index))
        term = work(sheet, pattern.bays, index)
        return sheet.derive("C-2.1", "Stiffness times deflection", symbol, term, KNM3, System.KN_M)


def unfactored(context: Context, field: str, name: str = "service") -> Unfactored:
    if not context.listed or any(item.load.kind == "factored" for item in context.listed):
        raise Refusal(field, f"the {field} is found from service loads; give 'dead load' and 'live load'")
    (suffix, live), sums = _LIVE_SHARES[name], Sheet()
    listed = [item for item in context.listed if live != 0 or item.load.kind != "live"]
    factors = {"dead": None, "live": live, "factored": None}
    loaded = load_bays(sums, context.envelope.bays, listed, factors, suffix, name.capitalize())
    envelope = analyse(replace(context.spans, redistribution=0.0), loaded)
    return Unfactored(name, context, envelope, [step for step in sums.working if isinstance(step, Step)])


def _bays_that_move(bays: list[Bay], index: int) -> list[Bay]:
    """An overhang turns with the span that holds it."""
    bay = bays[index]
    return [bay, bays[1 if bay.free_end == "left" else -2]] if bay.free_end and len(bays) > 1 else [bay]


def _slope(sheet: Sheet, title: str, symbol: str, bay: Bay, right: bool) -> Value:
    return sheet.derive("Statics", f"Stiffness times {title}", symbol, bay.end_slope(right), KNM2, System.KN_M)


def _span_sag(sheet: Sheet, bays: list[Bay], index: int) -> float:
    V, bay = show_left_shear(sheet, bays[index])
    slope = _slope(sheet, "the slope at its left end", "theta_L", bay, right=False)
    x = sheet.state("Statics", "Its lowest point, from the left end, found by trial", "x_a", bays[index].lowest, M)
    return bay.sag(x, slope, V)


def _tip_sag(sheet: Sheet, bays: list[Bay], index: int) -> float:
    own, *holding = _bays_that_move(bays, index)
    on_left = own.free_end == "left"
    turns = [_slope(sheet, "its root's turn from its chord", "theta_1", show_end_moments(sheet, own), on_left)]
    for span in holding:
        span = show_end_moments(sheet, span, "The next span's")
        turns.append(_slope(sheet, "that span's turn at the same support", "theta_2", span, not on_left))
    return product.of(negative.of(total(turns)), own.length)
