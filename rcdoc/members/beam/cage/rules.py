"""The rules of detailing on each length of a cage: gaps, least steel, and the shares of steel that must run on."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, product, quotient
from rcdoc.calc.units import MM, MM2
from rcdoc.codes.is456 import anchorage as code
from rcdoc.concrete.sections import detailing
from rcdoc.concrete.sections.placing import Cage, Placed
from rcdoc.members.beam.anchorage import Arriving, Resisting
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import kit_of, present
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.cage.strength import HAIR, Runs
from rcdoc.members.beam.kit import FACES, Face, Kit
from rcdoc.spans.envelope import Inflection
from rcdoc.spans.working import show_top_length


@dataclass(frozen=True, slots=True)
class Length:
    """Part of a bay in which a face has one set of bars, and the checks on them."""

    face: Face
    stretch: Stretch
    kit: Kit
    pulled: tuple[float, ...]
    """Its points that can be in tension."""
    sheet: Sheet


def lengths(frame: Frame, runs: Runs) -> Iterator[Length]:
    """Those whose bars are not a design section's."""
    for demand in frame.demands:
        stretch = demand.stretch
        low, high = stretch.centres
        for face in FACES:
            ends = (end for run in runs[face] for end in run.ends if end.kind in ("cut", "lap"))
            edges = sorted({low, high, *(end.at for end in ends if low < end.at < high)})
            pulled: dict[Kit, list[float]] = {}
            for start, end in pairwise(edges):
                points = (start, *(x for x in demand.stations if start < x < end), end)
                kit = present(runs[face], (start + end) / 2)
                pulled.setdefault(kit, []).extend(x for x in points if demand.in_tension(face, x))
            slots = max(kit.layer(1).count for kit in pulled)
            for kit, tense in pulled.items():
                places = [frame.place_for(stretch, face, x) for x in tense] if tense else list(frame.sections)
                if not (all if tense else any)(place and frame.total(face, place) == kit for place in places):
                    yield Length(
                        face, stretch, kit, tuple(tense), _check(frame, stretch, face, kit, bool(tense), slots)
                    )


def _check(frame: Frame, stretch: Stretch, face: Face, kit: Kit, pulled: bool, slots: int) -> Sheet:
    key = stretch.index, face, kit, pulled, slots
    if key not in frame.checked:
        sheet = frame.checked[key] = Sheet(place=f"{stretch.bay.place}, {kit.bars.notation()} {face}")
        placed, materials = frame.place(sheet, stretch, face, Cage(kit.bars, None, frame.link)), frame.context.materials
        gap = detailing.check_least_gap(
            sheet, materials, placed, placed.tension, "tension" if pulled else "compression"
        )
        if pulled:
            detailing.check_minimum_steel(sheet, materials, placed.profile, placed.profile.A_st)
            redistribution = frame.context.spans.redistribution if face == "top" else 0.0
            detailing.check_greatest_gap(
                sheet, materials, placed, _uneven_gap(sheet, placed, kit, slots) or gap, redistribution
            )
    return frame.checked[key]


def _uneven_gap(sheet: Sheet, placed: Placed, kit: Kit, slots: int) -> Value | None:
    """Bars keep their places across the beam when their neighbours stop."""
    outer = kit.layer(1)
    if outer.count < 3 or not (slots - 1) % (outer.count - 1):
        return None
    phi, skipped = outer.bars.smallest, math.ceil((slots - 1) / (outer.count - 1))
    across = difference.of(difference.of(placed.profile.b, product.of(2, placed.surround.thickness)), phi)
    gap = difference.of(quotient.of(product.of(skipped, across), slots - 1), phi)
    return sheet.derive("26.3.3", "Widest gap, where other bars have stopped", "s_o", gap, MM)


@dataclass(frozen=True, slots=True)
class Share:
    """Part of a section's steel must reach a point."""

    face: Face
    x: float
    sheet: Sheet


def shares(frame: Frame, runs: Runs) -> Iterator[Share]:
    for stretch in frame.ruler.stretches:
        for right in (False, True):
            if stretch.bay.place in frame.sections and (found := _into_support(frame, runs, stretch, right)):
                yield found
            if frame.analysed and (found := _past_inflection(frame, runs, stretch, right)):
                yield found


def _share(sheet: Sheet, clause: str, words: str, total: Kit, parts: int, arriving: Kit) -> tuple[Value, Value]:
    area = Value(total.area, "", MM2)
    needed = sheet.derive(
        clause,
        f"The least share of {total.bars.notation()} that must {words}",
        "A_on_min",
        quotient.of(area, parts),
        MM2,
    )
    return needed, sheet.state(clause, f"The bars that do, {arriving.bars.notation()}", "A_on", arriving.area, MM2)


def _into_support(frame: Frame, runs: Runs, stretch: Stretch, right: bool) -> Share | None:
    total, outward = frame.total("bottom", stretch.bay.place), 1 if right else -1
    face = stretch.faces[right]
    inside = face - outward * HAIR
    entering = kit_of([run for run in runs["bottom"] if run.reach(inside) >= frame.development(run.diameter) / 3])
    if total <= entering:
        return None
    sheet, parts = (
        Sheet(place=f"{stretch.bay.place}, at {stretch.supports[right]}"),
        code.INTO_SUPPORT[frame.context.spans.continuous],
    )
    areas = _share(sheet, "26.2.3.3 (a)", f"enter {stretch.supports[right]}", total, parts, entering)
    sheet.check("steel-into-support", "26.2.3.3 (a)", "Bottom steel into a support", *areas, "Run more bars through.")
    return Share("bottom", face, sheet)


def _past_inflection(frame: Frame, runs: Runs, stretch: Stretch, right: bool) -> Share | None:
    support = stretch.supports[right]
    if support not in frame.sections or not (point := frame.context.envelope.farthest_inflection(stretch.index, right)):
        return None
    assert support is not None
    total, d = frame.total("top", support), frame.sections[support].placed.profile.d
    past = code.past_inflection(point.reach, d, total.largest, stretch.bay.length)
    x = stretch.origin + stretch.local(stretch.origin + (stretch.bay.length - past if right else past))
    x = min(max(x, stretch.faces[0]), stretch.faces[1])
    passing = present(runs["top"], x)
    key = stretch.index, right, passing
    if key not in frame.checked:
        sheet = frame.checked[key] = Sheet(place=f"{support}, towards {stretch.bay.place}")
        show_top_length(sheet, support, point, d, Value(total.largest, "phi", MM))
        areas = _share(sheet, "26.2.3.4", "run that far", total, 3, passing)
        remedy = "Lengthen the extra top bars, or run more through."
        sheet.check("steel-past-inflection", "26.2.3.4", "Top steel past the point of inflection", *areas, remedy)
    return Share("top", x, frame.checked[key])


def arriving(frame: Frame, runs: Runs) -> Arriving:
    def bars(index: int, right: bool, point: Inflection | None) -> Resisting:
        stretch = frame.ruler.stretches[index]
        x = stretch.origin + point.at if point else stretch.faces[right] + (-HAIR if right else HAIR)
        # Bars that stop beyond a point of inflection must pass it by the length that 26.2.3.3 (c) credits them with.
        kit = kit_of([run for run in runs["bottom"] if run.reach(x) >= (frame.past_need(run.diameter) if point else 0)])
        counted = frame.counted(stretch.bay.place)
        return frame.resisting(stretch, "bottom", kit, counted & present(runs["top"], x))

    return bars


def unanchored(frame: Frame, runs: Runs) -> Iterator[float]:
    """Points that more bottom bars must reach, for 26.2.3.3 (c)."""
    find = arriving(frame, runs)
    for stretch in frame.ruler.stretches:
        if stretch.bay.place not in frame.sections:
            continue
        every = frame.total("bottom", stretch.bay.place)
        for right in (False, True):
            anchoring, outward = frame.anchoring(stretch.bay.place), 1 if right else -1
            if stretch.supports[right] not in frame.sections:
                anchoring.simple_end(stretch.index, [right], bars := find(stretch.index, right, None))
                if not anchoring.sheet.passed and not every <= Kit.of(bars.placed.tension.bars):
                    yield stretch.faces[right]
                continue
            for point in frame.context.envelope.inflections(stretch.index, right):
                bars = find(stretch.index, right, point)
                if anchoring.spare_at(point, bars) < 0 and not every <= Kit.of(bars.placed.tension.bars):
                    yield stretch.origin + point.at + outward * frame.d
