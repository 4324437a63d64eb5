"""A beam at one depth: its spans, loads and design actions, before any bar is known."""

from dataclasses import dataclass, replace

from rcdoc.calc.formula import product, total
from rcdoc.calc.numbers import at_most
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, phrase
from rcdoc.calc.units import KN, KN_M, KN_M3, KNM, MM, PERCENT, M
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import spans as code
from rcdoc.codes.is456.wsm_flexure import outstand_area
from rcdoc.concrete.actions import Actions, list_actions
from rcdoc.concrete.bending.profile import Flange
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.sections.placing import Shape
from rcdoc.concrete.sections.working import FIRE_ELEMENT, Setting, set_out
from rcdoc.members.beam.model import Beam
from rcdoc.model.actions import Action, LoadCase
from rcdoc.model.basis import Refusal
from rcdoc.model.section import Section
from rcdoc.model.spans import Load
from rcdoc.spans.analysis import Bay
from rcdoc.spans.coefficients import by_coefficients
from rcdoc.spans.envelope import Envelope, analyse, can_redistribute
from rcdoc.spans.loading import LOAD_LETTERS, Listed, adds_self_weight, design_factors, effective_spans, load_bays
from rcdoc.spans.loads import Spread
from rcdoc.spans.working import show_statics


class DeepBeam(Refusal):
    pass


@dataclass(frozen=True, slots=True)
class Context:
    beam: Beam
    setting: Setting
    envelope: Envelope
    listed: list[Listed]
    given: list[Actions]
    """The engineer's own actions."""
    T: Value | None
    flanges: dict[str, Flange]

    @property
    def materials(self) -> Materials:
        return self.setting.materials

    def symbol(self, letter: str) -> str:
        return letter if self.materials.working_stress else f"{letter}_u"

    def bays_of(self, place: str) -> list[int]:
        """The indices of a span, or of the bays beside a support."""
        names = self.beam.spans.bays
        if place.startswith("span"):
            return [names.index(place)]
        after = int(place.split()[1]) - 1 + bool(self.beam.spans.left_overhang)
        return [index for index in (after - 1, after) if 0 <= index < len(names)]

    def section_at(self, place: str) -> Section:
        beam, hogging, flange = self.beam, place.startswith("support"), self.flanges.get(place)
        outline = replace(
            beam.outline, flange_width=flange.b_f if flange else None, flange_thickness=flange.D_f if flange else None
        )
        moment, torsion = Action(self.envelope.moments[place] * (-1 if hogging else 1)), Action(self.T)
        cases = (LoadCase("", moment, Action(), torsion),)
        return Section(
            beam.mark, beam.basis, outline, cases, hogging, beam.tension.get(place), beam.compression.get(place)
        )

    def setting_at(self, place: str, base: Setting | None = None) -> Setting:
        base, section, spans = base or self.setting, self.section_at(place), self.beam.spans
        M = Value(self.envelope.moments[place], self.symbol("M"), KNM)
        cases = [Actions("", section.hogging, M, None, self.T, None)]
        if self.T:
            # Somewhere the moment falls to nothing, and there the torsion alone bends both faces.
            cases.append(Actions("", section.hogging, None, None, self.T, None))
        eased = section.hogging and can_redistribute(spans, int(place.split()[1]))
        return replace(
            base,
            section=section,
            shape=replace(base.shape, flange=self.flanges.get(place)),
            cases=cases,
            element="continuous beam" if spans.continuous else FIRE_ELEMENT,
            thickest=self.setting.thickest,
            redistribution=spans.redistribution if eased else 0.0,
            place=place if len(self.beam.places) > 1 else "",
        )


def set_out_beam(
    sheet: Sheet, beam: Beam, depth: float | None, d: float, thickest: int, safe_load: float | None
) -> Context:
    """`thickest` is the largest bar anywhere, which sets the cover and the strength of plain steel throughout."""
    outline = beam.outline if beam.outline.flange_width else replace(beam.outline, flange_thickness=None)
    setting = set_out(
        sheet, Section(beam.mark, beam.basis, outline, (), False), depth, 0 if beam.basis.steel.deformed else thickest
    )
    setting, spans = replace(setting, thickest=thickest), beam.spans
    given = list_actions(sheet, setting.materials, beam.cases)
    T = max((case.T for case in given if case.T), key=float, default=None)
    if spans.clear or beam.shape or not beam.analysed_elsewhere:
        sheet.part("Span" if beam.analysed_elsewhere else "Span and loads")
    bays = effective_spans(sheet, spans, beam.basis, d)
    assert setting.shape.D is not None
    _refuse_deep_beam(beam, bays, setting.shape.D)
    flanges = _flanges(sheet, beam, setting, bays)
    if beam.analysed_elsewhere:
        return Context(beam, setting, _given_envelope(beam, bays, given), [], given, T, flanges)
    listed = list_loads(sheet, beam, setting.shape, safe_load)
    loaded = load_bays(
        sheet,
        bays,
        listed,
        design_factors(sheet, setting.materials, listed),
        "" if setting.materials.working_stress else "_u",
    )
    sheet.part("Moments and shears")
    if spans.redistribution:
        sheet.given("Redistribution", "delta", spans.redistribution, PERCENT, note=beam.basis.note("redistribution"))
    envelope = analyse(spans, loaded)
    if spans.coefficients:
        envelope = by_coefficients(sheet, spans, loaded, envelope, beam.loads)
    else:
        show_statics(sheet, spans, envelope)
    uniform = [load.size for bay in envelope.bays for load in bay.loads if isinstance(load, Spread)]
    sheet.report(w_kN_m=max(uniform, key=float, default=None))
    return Context(beam, setting, envelope, listed, given, T, flanges)


def _given_envelope(beam: Beam, bays: list[Bay], given: list[Actions]) -> Envelope:
    def largest(hogging: bool) -> float:
        return max((case.M for case in given if case.M and case.hogging == hogging), default=0.0)

    moments = {place: largest(place.startswith("support")) for place in beam.places}
    return Envelope(
        bays, [], moments, given_shear=max((case.V for case in given if case.V is not None), key=float, default=None)
    )


def _refuse_deep_beam(beam: Beam, bays: list[Bay], D: float) -> None:
    spans = beam.spans
    for bay, written in zip((bay for bay in bays if bay.name.startswith("span")), spans.lengths, strict=True):
        length, limit = float(bay.length), code.DEEP_BELOW[spans.continuous]
        if spans.support == "cantilever":
            limit /= 2  # It is one half of a simple span, upside down.
        elif width := spans.support_width:
            length = min(written + width, 1.15 * written) if spans.clear else min(written, 1.15 * (written - width))
        if not at_most(limit * D, length):
            ratio = f"span over depth is {max(length, 0) / D:.3g}, below {limit:g}"
            raise DeepBeam(
                "span",
                f"this is a deep beam (29.1): {ratio}. rcdoc does not design those; make it shallower, or use clause 29",
            )


def _flanges(sheet: Sheet, beam: Beam, setting: Setting, bays: list[Bay]) -> dict[str, Flange]:
    """For each span. Over a support the flange is in tension, and is left out."""
    names, b = [place for place in beam.places if place.startswith("span")], setting.shape.b
    if setting.shape.flange or not beam.shape:
        return {name: setting.shape.flange for name in names if setting.shape.flange}
    assert beam.outline.flange_thickness
    D_f = sheet.given(f"Thickness of flange, {beam.shape} beam", "D_f", beam.outline.flange_thickness, MM)
    if beam.actual_flange_width:
        extent = sheet.given("Actual width of flange", "b_a", beam.actual_flange_width, MM)
    else:
        extent = sheet.given("Spacing of beams", "s_b", beam.beam_spacing or 0, MM)
    flanges = {}
    for bay in (bay for bay in bays if bay.name in names):
        l_0 = product.of(0.7, bay.length) if len(beam.places) > 1 else bay.length
        symbol = "b_f" + bay.length.symbol.removeprefix("l")
        if beam.shape in ("T", "L"):
            b_f = sheet.step(code.t_flange if beam.shape == "T" else code.l_flange, l_0, b, D_f, extent, symbol=symbol)
        else:
            b_f = sheet.step(
                code.isolated_flange,
                l_0 if beam.shape.endswith("T") else product.of(0.5, l_0),
                l_0,
                b,
                extent,
                symbol=symbol,
            )
        flanges[bay.name] = Flange(b_f, D_f)
    return flanges


def list_loads(sheet: Sheet, beam: Beam, shape: Shape, safe_load: float | None) -> list[Listed]:
    listed = []
    for number, load in enumerate(beam.loads, start=1):
        force = load.shape in ("point", "total")
        symbol = f"{LOAD_LETTERS[load.kind].upper() if force else LOAD_LETTERS[load.kind]}_{number}"
        size = Value(load.size, symbol, KN if force else KN_M, 7)
        sheet.describe(f"{load.kind.capitalize()} load", (size, _extent(load)), note=load.note)
        listed.append(Listed(load, size))
    if adds_self_weight(sheet, beam.basis, beam.loads, beam.self_weight):
        assert shape.D is not None
        gamma_c = sheet.given("Weight of concrete", "gamma_c", code.CONCRETE_WEIGHT, KN_M3, "assumed")
        areas = [product.of(shape.b, shape.D)]
        if beam.actual_flange_width and beam.outline.flange_thickness:
            sizes = amount(beam.actual_flange_width, MM), shape.b, amount(beam.outline.flange_thickness, MM)
            areas.append(outstand_area.of(*sizes))
        elif beam.outline.flange_thickness:
            sheet.assumptions.append(
                "The self weight is the web's, to its full depth. The flange's is among the loads given."
            )
        weight = sheet.step(code.self_weight, gamma_c, total(areas))
        listed.insert(0, Listed(Load("uniform", weight), weight))
    if safe_load is not None:
        size = sheet.state("", "Safe superimposed service load, found by trial and proved below", "q", safe_load, KN_M)
        listed.append(Listed(Load("uniform", size, kind="live"), size))
    return listed


def _extent(load: Load) -> Text:
    start, end = amount(load.start, M), amount(load.end, M)
    words: dict[str, Text] = {
        "uniform": "",
        "point": phrase(" at {}", start),
        "partial": phrase(" from {} to {}", start, end),
        "total": " in all",
        "triangular": " peak, triangular",
        "trapezoidal": phrase(" peak, with ramps of {}", end),
    }
    return words[load.shape], f" on {load.place}" if load.place else ""
