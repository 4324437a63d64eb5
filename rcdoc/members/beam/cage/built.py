"""A beam's cage as it is cut and fixed, and its list of bars."""

from dataclasses import dataclass

from rcdoc.calc.detail import Along, Bar
from rcdoc.concrete.rebar.listing import BarList, stock_pieces
from rcdoc.members.beam.cage.ends import Bearing, with_ends
from rcdoc.members.beam.cage.fitting import Fitted
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.laps import Lap, lapped
from rcdoc.members.beam.cage.layout import Run, lap_length
from rcdoc.members.beam.cage.links import Hanger, Row, hangers, stirrup_rows, stirrup_set
from rcdoc.members.beam.kit import FACES
from rcdoc.model import Bars


@dataclass(frozen=True, slots=True)
class Built:
    fitted: Fitted
    bars: tuple[Bar, ...]
    main: tuple[tuple[Run, Bar], ...]
    sides: tuple[Bar, ...]
    links: tuple[tuple[Row, tuple[Bar, ...]], ...]
    bearings: dict[bool, Bearing]
    laps: list[Lap]
    hangers: list[Hanger]

    @property
    def frame(self) -> Frame:
        return self.fitted.frame

    @property
    def extent(self) -> tuple[float, float]:
        """Of the concrete."""
        return _extent(self.frame, self.bearings)


def _extent(frame: Frame, bearings: dict[bool, Bearing]) -> tuple[float, float]:
    left, right = (
        bearings[side].faces[side] if side in bearings else frame.ruler.limit(side) for side in (False, True)
    )
    return left, right


def _whereabouts(frame: Frame, run: Run) -> str:
    ruler = frame.ruler
    bays = [each.bay.place for each in ruler.stretches if run.start <= each.middle <= run.end]
    if run.face == "bottom" and bays:
        return f"in {bays[0]}" + (f" to {bays[-1]}" if len(bays) > 1 else "")
    every = dict.fromkeys(support for each in ruler.stretches for support in each.supports if support)
    if supports := [each for each in every if run.start - ruler.width <= ruler.centre(each) <= run.end + ruler.width]:
        return f"at {supports[0]}" + (f" to {supports[-1].number}" if len(supports) > 1 else "")
    return f"in {ruler.at((run.start + run.end) / 2).bay.place}"


def _add_run(listed: BarList, frame: Frame, run: Run) -> Bar:
    start, end, up = round(run.start), round(run.end), 1 if run.face == "bottom" else -1
    shape = frame.bender(run.diameter).with_legs(end - start, *(up * round(each.leg) for each in run.ends))
    role = f"{run.face.capitalize()}, {'through' if run.through else f'extra {_whereabouts(frame, run)}'}"
    role += f", layer {run.layer}" if run.layer > 1 else ""
    return listed.add(role, shape, run.count, along=Along(run.face, run.layer, start, end))


def _add_sides(listed: BarList, frame: Frame, side: Bars, extent: tuple[float, float]) -> list[Bar]:
    start, end, bars = round(extent[0] + frame.cover), round(extent[1] - frame.cover), []
    for group in side.groups:
        lap = lap_length(frame, "bottom", group.diameter, False, False)
        count, length = stock_pieces(end - start, lap)
        for n in range(count):
            left = round(start + (end - start - length) * n / max(count - 1, 1))
            shape = frame.bender(group.diameter).straight(length, in_tension=False)
            bars.append(listed.add("Side faces", shape, 2 * group.count, along=Along("side", 1, left, left + length)))
    return bars


def build(fitted: Fitted, side: Bars | None) -> Built:
    frame, listed = fitted.frame, BarList()
    ended, bearings = with_ends(frame, fitted.runs)
    pieces, laps = lapped(frame, fitted.runs, ended)
    ordered = [
        run for face in FACES for run in sorted(pieces[face], key=lambda run: (not run.through, run.start, run.layer))
    ]
    main = tuple((run, _add_run(listed, frame, run)) for run in ordered)
    sides = _add_sides(listed, frame, side, _extent(frame, bearings)) if side else []
    rows = stirrup_rows(frame, fitted.zones)
    hung, links = list(hangers(frame, rows)), []
    steel, corner = frame.context.materials.basis.link_steel, max(run.diameter for run in ordered if run.through)
    for row in (*rows, *(each.row for each in hung)):
        shapes = stirrup_set(frame.outline, steel, row.stirrups, corner) if row.places else []
        bars = (
            listed.add(
                f"{role}, to hang a load" if row.part == "hangers" else role,
                shape,
                each * len(row.places),
                row.stirrups.spacing,
            )
            for role, shape, each in shapes
        )
        links.append((row, tuple(bars)))
    return Built(fitted, tuple(listed.bars), main, tuple(sides), tuple(links), bearings, laps, hung)
