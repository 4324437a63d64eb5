"""How a Beam is spoken of."""

from collections.abc import Iterator

from rcdoc.calc.units import KN_M
from rcdoc.codes.is456.spans import CONCRETE_WEIGHT
from rcdoc.concrete.sections import wording
from rcdoc.concrete.wording import action_senses, say_cases
from rcdoc.fields.actions import MOMENT
from rcdoc.fields.senses import Said, Sense, Wording, never
from rcdoc.members.beam.fields import BARS, BOTTOM_BARS, CASE_ACTIONS, COMPRESSION_BARS, LOADS, TOP_BARS
from rcdoc.members.beam.model import Beam
from rcdoc.spans.wording import say_loads, say_spans, span_senses


def _say(beam: Beam) -> str:
    words = [say_spans(beam.spans), *wording.say_actions(beam.cases, beam.basis), *say_cases(beam.cases)]
    if not beam.analysed_elsewhere:
        words += say_loads(beam, KN_M)
    return "; ".join([*words, f"{beam.shape or 'its'} flange at the top"] if beam.outline.flange_thickness else words)


def _lies_there(said: Said[Beam]) -> bool:
    words = said.words.lower()
    if said.on(TOP_BARS, BOTTOM_BARS):
        return words not in ("top", "bottom") or said.on(TOP_BARS) == (words == "top")
    if words not in ("top", "bottom"):
        return said.on(BARS) == (words == "tension")
    assert said.reading is not None
    places = [each for place, _ in said.reading.value for each in ([place] if place else said.member.places)]
    return all((place.is_support == said.on(BARS)) == (words == "top") for place in places)


def _implausible(beam: Beam) -> Iterator[tuple[str, str]]:
    outline = beam.outline
    if beam.analysed_elsewhere:
        yield from wording.slight_moments(outline, beam.basis, beam.cases)
    elif beam.loads and outline.depth:
        weight, span = CONCRETE_WEIGHT * outline.width * outline.depth, max(beam.spans.lengths)
        given = sum(load.size / span if load.shape in ("point", "total") else load.size for load in beam.loads)
        if 0 < given < 0.05 * weight:
            yield (
                f"{beam.loads[0].kind} load",
                "the loads are less than a twentieth of the beam's own weight; check them and their units",
            )


_SENSES: tuple[Sense[Beam], ...] = (
    Sense(
        "top|bottom|tension|compression",
        _lies_there,
        "write 'top bars' or 'bottom bars'",
        (BARS, COMPRESSION_BARS, TOP_BARS, BOTTOM_BARS),
    ),
    *span_senses(LOADS),
    Sense(
        "continuous",
        lambda said: said.member.spans.count > 1 or said.member.spans.support in ("continuous", "fixed"),
        "give every span, as 'spans: 4, 5 m'",
        deniable=True,
    ),
    Sense(
        "(?:at|over) (?:the )?supports?",
        wording.hogs,
        "the moment is taken to sag; if it hogs, write 'hogging moment'",
        MOMENT.all,
        doubtful=True,
    ),
    Sense("deep beam", never, "rcdoc does not design deep beams (29)", doubtful=True),
    *wording.SENSES,
    *action_senses(CASE_ACTIONS),
)
WORDING = Wording(_say, _SENSES, _implausible, headings={"lintel|girder|joist": ""})
