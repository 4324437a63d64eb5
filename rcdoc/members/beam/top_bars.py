"""How far a beam's top bars run from each support (26.2.3.4)."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.units import MM
from rcdoc.codes.is456.anchorage import past_inflection
from rcdoc.members.beam.working import Worked
from rcdoc.model import Place
from rcdoc.spans.envelope import LENGTH_STEP, Inflection
from rcdoc.spans.working import show_top_length


@dataclass(frozen=True, slots=True)
class _Arm:
    """The bars on one side of a support."""

    place: Place
    leftward: bool
    span: Value
    d: Value
    phi: Value
    point: Inflection | None
    anchored: float
    length: float


def _arms(worked: Worked, place: Place) -> list[_Arm]:
    context, placed = worked.context, worked.sections[place].placed
    envelope, spans = context.envelope, context.spans
    after = spans.bay_after(place)
    anchored = float(worked.values[place].get("Ld_mm", 0.0)) + (spans.support_width or 0) / 2
    d, phi = placed.profile.d, Value(placed.tension.bars.largest, "phi", MM)
    arms = []
    for index in context.spans.bays_at(place):
        bay, leftward = envelope.bays[index], index < after
        length = envelope.top_reach(index, leftward, d, phi, anchored)
        length -= placed.surround.cover.nominal if bay.free_end else 0
        point = envelope.farthest_inflection(index, leftward)
        arms.append(_Arm(place, leftward, bay.length, d, phi, point, anchored, length))
    return arms


def reaches(worked: Worked, place: Place) -> tuple[float, float]:
    """To the left and the right of a support."""
    lengths = {arm.leftward: arm.length for arm in _arms(worked, place)}
    return lengths.get(True, 0.0), lengths.get(False, 0.0)


def show_top_bars(sheet: Sheet, worked: Worked) -> None:
    """Work the bars that hogging carries farthest, and tabulate all that stop within a span."""
    if not worked.context.envelope.patterns:
        return
    arms = [arm for place, bent in worked.sections.items() if bent.placed.hogging for arm in _arms(worked, place)]
    if not (stopped := [(arm, arm.point) for arm in arms if arm.point]):
        return
    arm, point = max(stopped, key=lambda pair: round(pair[1].reach, 3))
    show_top_length(sheet, arm.place, point, arm.d, arm.phi)
    rows: list[list[Text]] = []
    for arm, point in stopped:
        lengths = (point.reach, past_inflection(point.reach, arm.d, arm.phi, arm.span), arm.anchored, arm.length)
        name = f"{arm.place.title}, {'left' if arm.leftward else 'right'}"
        rows.append([name, point.pattern, *(amount(round(length)) for length in lengths)])
    words = phrase(
        "Each side is worked in the same way. Its bars run the greater of $L_top$ and their anchorage ($L_d$ beyond "
        "the support's face), rounded up to {}, within the span. Where a span can hog all along, they run through it.",
        amount(LENGTH_STEP, MM),
    )
    header = ["Bars", "Farthest under", "$l_h$|mm", "$L_top$|mm", "Anchorage|mm", "Run|mm"]
    sheet.tabulate("26.2.3.4", words, table(header, rows, left=2))
