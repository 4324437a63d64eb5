"""A beam at one depth: its spans, loads and design actions, before any bar is known."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value
from rcdoc.calc.numbers import at_most
from rcdoc.calc.units import KNM
from rcdoc.codes.is456 import serviceability
from rcdoc.codes.is456 import spans as code
from rcdoc.concrete.actions import Actions, list_actions
from rcdoc.concrete.bending.profile import Flange
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.sections.working import FIRE_ELEMENT, Setting, set_out
from rcdoc.members.beam.flanges import finds_flange, work_flanges
from rcdoc.members.beam.loads import list_loads
from rcdoc.members.beam.model import Beam
from rcdoc.model import Action, Basis, LoadCase, Place, Refusal, Section, Spans
from rcdoc.spans.analysis import Bay
from rcdoc.spans.envelope import Envelope
from rcdoc.spans.load_table import design_loads
from rcdoc.spans.loading import Listed, effective_spans
from rcdoc.spans.loads import Spread
from rcdoc.spans.working import work_statics


class DeepBeam(Refusal):
    pass


@dataclass(frozen=True, slots=True)
class Loading:
    """The greatest actions of the load cases that share their permissible stresses."""

    envelope: Envelope
    T: Value | None
    materials: Materials
    eased: bool = False


@dataclass(frozen=True, slots=True)
class Context:
    beam: Beam
    setting: Setting
    envelope: Envelope
    listed: list[Listed]
    given: list[Actions]
    """The engineer's own actions."""
    T: Value | None
    flanges: dict[Place, Flange]
    loadings: list[Loading]
    """Two where only some cases earn the rise for wind, and otherwise one."""

    @property
    def materials(self) -> Materials:
        return self.setting.materials

    def with_thickest(self, bar: int) -> "Context":
        return replace(self, setting=replace(self.setting, thickest=bar))

    def symbol(self, letter: str) -> str:
        return letter if self.materials.working_stress else f"{letter}_u"

    @property
    def spans(self) -> Spans:
        return self.beam.spans

    def section_at(self, place: Place) -> Section:
        beam, hogging, flange = self.beam, place.is_support, self.flanges.get(place)
        outline = replace(
            beam.outline, flange_width=flange.b_f if flange else None, flange_thickness=flange.D_f if flange else None
        )
        moment, torsion = Action(self.envelope.moments[place] * (-1 if hogging else 1)), Action(self.T)
        cases = (LoadCase("", moment, Action(), torsion),)
        return Section(
            beam.mark, beam.basis, outline, cases, hogging, beam.tension.get(place), beam.compression.get(place)
        )

    def setting_at(self, place: Place, base: Setting | None = None) -> Setting:
        base, section, spans = base or self.setting, self.section_at(place), self.beam.spans
        cases = []
        for loading in self.loadings:
            M = Value(loading.envelope.moments[place], self.symbol("M"), KNM)
            cases.append(Actions("", section.hogging, M, None, loading.T, None, eased=loading.eased))
            if loading.T:
                # Somewhere the moment falls to nothing, and there the torsion alone bends both faces.
                cases.append(replace(cases[-1], M=None))
        crack = self.beam.crack_width
        cut = section.hogging and spans.can_redistribute(place)
        return replace(
            base,
            section=section,
            shape=replace(base.shape, flange=self.flanges.get(place)),
            cases=cases,
            element="continuous beam" if spans.continuous else FIRE_ELEMENT,
            thickest=self.setting.thickest,
            redistribution=spans.redistribution if cut else 0.0,
            crack_calculated=crack is not None and at_most(crack, usual_crack_width(self.beam.basis)),
            place=str(place) if len(self.beam.places) > 1 else "",
        )


def usual_crack_width(basis: Basis) -> float:
    return serviceability.CRACK_WIDTH[basis.exposure or "mild"]


def set_out_beam(
    sheet: Sheet, beam: Beam, depth: float | None, d: float, thickest: int, safe_load: float | None
) -> Context:
    """`thickest` is the largest bar anywhere, which sets the cover and the strength of plain steel throughout."""
    as_given = beam.outline.flange_width and not finds_flange(beam)
    outline = beam.outline if as_given else replace(beam.outline, flange_width=None, flange_thickness=None)
    plain = 0 if beam.basis.steel.deformed else thickest
    setting = set_out(sheet, Section(beam.mark, beam.basis, outline, (), False), depth, plain, beam.case_names)
    setting, spans = replace(setting, thickest=thickest), beam.spans
    given = list_actions(sheet, setting.materials, beam.cases)
    T = _greatest_torsion(given)
    if spans.clear or finds_flange(beam) or not beam.analysed_elsewhere:
        sheet.part("Span" if beam.analysed_elsewhere else "Span and loads")
    bays = effective_spans(sheet, spans, beam.basis, d)
    assert setting.shape.D is not None
    _refuse_deep_beam(beam, bays, setting.shape.D)
    flanges = work_flanges(sheet, beam, setting.shape, bays)
    if beam.analysed_elsewhere:
        groups = ([case for case in given if case.eased is eased] for eased in (False, True))
        loadings = [
            Loading(
                _given_envelope(beam, bays, cases),
                _greatest_torsion(cases),
                setting.materials.in_case(cases[0].name),
                cases[0].eased,
            )
            for cases in groups
            if cases
        ]
        return Context(beam, setting, _given_envelope(beam, bays, given), [], given, T, flanges, loadings)
    listed = list_loads(sheet, beam, setting.shape, bays, safe_load)
    envelope = work_statics(
        sheet, beam.basis, spans, beam.loads, listed, design_loads(sheet, setting.materials, bays, listed)
    )
    uniform = [load.size for bay in envelope.bays for load in bay.loads if isinstance(load, Spread)]
    sheet.report(w_kN_m=max(uniform, key=float, default=None))
    return Context(beam, setting, envelope, listed, given, T, flanges, [Loading(envelope, T, setting.materials)])


def _greatest_torsion(cases: list[Actions]) -> Value | None:
    return max((case.T for case in cases if case.T), key=float, default=None)


def _given_envelope(beam: Beam, bays: list[Bay], given: list[Actions]) -> Envelope:
    def largest(hogging: bool) -> float:
        return max((case.M for case in given if case.M and case.hogging == hogging), default=0.0)

    moments = {place: largest(place.is_support) for place in beam.places}
    return Envelope(
        bays, [], moments, given_shear=max((case.V for case in given if case.V is not None), key=float, default=None)
    )


def _refuse_deep_beam(beam: Beam, bays: list[Bay], D: float) -> None:
    spans = beam.spans
    for bay, written in zip((bay for bay in bays if bay.place.is_span), spans.lengths, strict=True):
        length, limit = float(bay.length), code.DEEP_BELOW[spans.continuous]
        if spans.support == "cantilever":
            limit /= 2  # It is one half of a simple span, upside down.
        elif width := spans.support_width:
            length = min(written + width, 1.15 * written) if spans.clear else min(written, 1.15 * (written - width))
        if not at_most(limit * D, length):
            ratio = f"span over depth is {max(length, 0) / D:.3g}, below {limit:g}"
            advice = "rcdoc does not design those; make it shallower, or use clause 29"
            raise DeepBeam("span", f"this is a deep beam (29.1): {ratio}. {advice}")
