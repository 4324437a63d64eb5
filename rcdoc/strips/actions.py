"""The loads on a strip, and so what each layer of bars must do where it spans one way."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import product
from rcdoc.calc.units import KN_M3
from rcdoc.codes.is456 import spans
from rcdoc.codes.is456.serviceability import BASIC_RATIO
from rcdoc.concrete.mesh import Deck
from rcdoc.model import Load, Spans
from rcdoc.spans.analysis import Bay
from rcdoc.spans.envelope import Envelope
from rcdoc.spans.listing import list_given
from rcdoc.spans.loading import Listed, Loaded
from rcdoc.spans.loads import Spread
from rcdoc.spans.self_weight import adds_self_weight
from rcdoc.spans.working import work_statics
from rcdoc.strips.model import Plate
from rcdoc.strips.strip import Duty


@dataclass(frozen=True, slots=True)
class Demand:
    duties: list[Duty]
    envelope: Envelope | None = None
    sides: tuple[Value, Value] | None = None
    """lx and ly of a two-way panel."""


def list_loads(
    sheet: Sheet, slab: Plate, deck: Deck, bays: list[Bay], weight_title: str = ""
) -> tuple[list[Listed], Value | None]:
    """The loads, and the weight of concrete if the slab's own is added."""
    sheet.assumptions.append("The design is for a strip 1 m wide, on which 1 kN/m² is 1 kN/m.")
    if any(load.shape == "point" for load in slab.loads):
        sheet.assumptions.append("A line load runs parallel to the supports, for the whole width of the slab.")
    listed = list_given(sheet, slab.loads, slab.spans, bays, deck.b)
    if not adds_self_weight(sheet, slab.basis, slab.spans, slab.loads, slab.self_weight, deck.b * deck.D):
        return listed, None
    gamma_c = sheet.given("Weight of concrete", "gamma_c", spans.CONCRETE_WEIGHT, KN_M3, "assumed")
    weight = sheet.step(spans.self_weight, gamma_c, product.of(deck.b, deck.D), title=weight_title)
    return [Listed(Load("uniform", weight), weight), *listed], gamma_c


def one_way_demand(
    sheet: Sheet, slab: Plate, listed: list[Listed], loaded: list[Loaded], confined: bool = True
) -> Demand:
    """`confined` is whether a reaction presses on the bars at a simple end."""
    run = slab.spans
    envelope = work_statics(sheet, slab.basis, run, slab.loads, listed, loaded)
    bays, held = envelope.bays, held_ends(run)
    ends = {(n, right): envelope.end_shear(n, right) or 0.0 for n in range(len(bays)) for right in (False, True)}
    longest, duties = max((bay.length for bay in bays), key=float), []
    if (sagging := envelope.greatest(hogging=False)) is not None:
        simple = max((V for end, V in ends.items() if end not in held), default=0.0)
        V = max([simple, *(envelope.inflection_shear(*end) for end in held)])
        basic = BASIC_RATIO["continuous" if run.continuous else "simply supported"]
        main = Duty("main bars", "Main bars, bottom", sagging, False, V, end_shear=simple, confined=confined)
        duties.append(replace(main, span=longest, basic_ratio=basic, support_width=run.support_width))
    if (hogging := envelope.greatest(hogging=True)) is not None:
        top = Duty("top bars", "Top bars, over the supports", hogging, True, max(ends[end] for end in held))
        if sagging is None:
            field = "top bars" if "top bars" in slab.meshes else "main bars"
            top = replace(top, field=field, span=longest, basic_ratio=BASIC_RATIO["cantilever"])
        duties.append(top)
    uniform = [load.size for bay in bays for load in bay.loads if isinstance(load, Spread)]
    sheet.report(span_mm=longest, w_kN_m=max(uniform, key=float, default=None))
    envelope.report_moments(sheet)
    return Demand(duties, envelope)


def held_ends(spans: Spans) -> list[tuple[int, bool]]:
    """Each end that can hog: its span's index, and whether it is the right one."""
    ends = ((index, span, right) for index, span in enumerate(spans.bays) for right in (False, True))
    return [(index, right) for index, span, right in ends if span.end(right) in spans.held_supports]
