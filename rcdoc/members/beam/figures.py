"""A beam's elevation, and the section that is worked first."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, pairwise

from rcdoc.calc import Figure, amount
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing
from rcdoc.concrete.sections.figures import section_figure
from rcdoc.members.beam.top_bars import reaches
from rcdoc.members.beam.working import Worked
from rcdoc.spans.analysis import Bay
from rcdoc.spans.figures import WIDTH, draw_supports, starts_of

_DEEPEST = 22.0
_TIER = 5.5


@dataclass(frozen=True, slots=True)
class Run:
    start: float
    end: float
    top: bool
    label: str
    at: float | None = None
    """The support from which it runs."""


def _draw_elevation(
    bays: Sequence[Bay], support: str, depth: float, runs: list[Run], zones: list[tuple[float, float, float]]
) -> Drawing:
    canvas = Canvas()
    scale = min(WIDTH / sum(bay.length for bay in bays), _DEEPEST / depth)
    starts, height = starts_of(bays, scale), depth * scale
    inset = max(0.1 * height, 0.4)
    canvas.rectangle((0, 0), (starts[-1], height), fill="light")
    for start, end, spacing in zones:
        count = max(round((end - start) / spacing), 1)
        for x in ((start + (end - start) * (n + 0.5) / count) * scale for n in range(count) if spacing * scale > 0.4):
            canvas.line((x, inset), (x, height - inset), stroke="hairline")
    for y in (inset, height - inset):
        canvas.line((0.5, y), (starts[-1] - 0.5, y), stroke="hairline")
    for run in runs:
        y = height - inset if run.top else inset
        canvas.line((max(run.start * scale, 0.5), y), (min(run.end * scale, starts[-1] - 0.5), y), stroke="heavy")
        middle = run.at if run.at is not None and run.start < run.at < run.end else (run.start + run.end) / 2
        canvas.label((middle * scale, height if run.top else 0), run.label, "above" if run.top else "below")
    draw_supports(canvas, bays, support, starts, height)
    top = max(canvas.bounds()[3], height + 2.5) + 1.5
    level, reached = top, 0.0
    for run in sorted((run for run in runs if run.top), key=lambda run: run.start):
        if run.at is None:
            continue
        # Bars from two supports may overlap, and their dimensions must not.
        level, reached = top + _TIER if level == top and run.start < reached else top, run.end
        for end in (run.start, run.end):
            if all(abs(end * scale - x) > 1e-6 for x in starts):
                canvas.dimension((run.at * scale, level), (end * scale, level), amount(abs(end - run.at)), "above")
    top = canvas.bounds()[3] + 1.5
    for start, end, spacing in zones:
        canvas.dimension((start * scale, top), (end * scale, top), f"@ {spacing:g}", "above")
    return canvas.finish()


def _elevation(worked: Worked) -> Figure:
    context, beam = worked.context, worked.context.beam
    bays, prefix = context.envelope.bays, beam.basis.steel.prefix
    starts = [0.0, *accumulate(bay.length for bay in bays)]
    runs = []
    for place, bent in worked.sections.items():
        placed, index = bent.placed, context.spans.bays_at(place)[0]
        start, end = starts[index], starts[index + 1]
        if placed.hogging:
            at, (left, right) = starts[beam.spans.bay_after(place)], reaches(worked, place)
            start, end = at - left, at + right
        for stack, top in ((placed.tension, placed.hogging), (placed.compression, not placed.hogging)):
            if stack:
                runs.append(Run(start, end, top, stack.bars.notation(prefix), at if placed.hogging else None))
    zones = []
    for start, bay, zoning in zip(starts, bays, worked.zones.values(), strict=False):
        inset = min(zoning.length, bay.length / 2)
        edges = pairwise((0, inset, bay.length - inset, bay.length))
        for (low, high), stirrups in zip(edges, (zoning.ends, zoning.middle, zoning.ends), strict=True):
            if stirrups and stirrups.spacing and high > low:
                zones.append((start + low, start + high, stirrups.spacing))
    depth = next(iter(worked.sections.values())).placed.profile.D
    return Figure(partial(_draw_elevation, bays, beam.spans.support, depth, runs, zones))


def figures(worked: Worked) -> list[Figure]:
    bent, legs = (
        worked.sections[worked.main],
        max(zone.middle.legs or 2 for zone in worked.zones.values() if zone.middle),
    )
    section = section_figure(worked.context.materials, bent.placed, bent.flexure.resistance.stresses, legs, worked.side)
    return [_elevation(worked), section] if worked.context.envelope.bays else [section]
