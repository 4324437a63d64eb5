"""From the bars of each section to one cage for the whole beam."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import product

from rcdoc.calc import Sheet
from rcdoc.concrete.anchorage import has_bond_stress
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.search import Trial
from rcdoc.concrete.sections.working import work_bending
from rcdoc.members.beam.cage.fitting import Fitted, first_layout, fittings
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.matching import Matcher
from rcdoc.members.beam.cage.sets import Cages, Stock, chains, heaviest_throughout, is_given, totals, with_bars
from rcdoc.members.beam.context import set_out_beam
from rcdoc.members.beam.kit import FACES, Chain, Face, Kit, through_at
from rcdoc.members.beam.stirrups import Zones
from rcdoc.members.beam.working import Plan, Worked, greatest_effective_depth, thickest_of
from rcdoc.model import Place
from rcdoc.model.bars import stirrups_in
from rcdoc.model.places import THROUGHOUT

Trials = Callable[[int], Callable[[Place, Cage], Trial]]
"""For a beam with this thickest bar, how any bars fare at a section."""
_WORTH_CUTTING = 0.98
"""Bars are cut short in a span only where that leaves less than this share of the steel."""


def has_real_bars(plan: Plan) -> bool:
    faces = (bars for cage in plan.cages.values() for bars in (cage.tension, cage.compression) if bars)
    return all(bars.real for bars in faces) and has_bond_stress(plan.rough.materials)


def caged(worked: Worked, trials: Trials, singly_only: bool, failing: bool) -> Iterator[Plan]:
    """Cages to try in turn: the tidiest first, and at last each section's own bars."""
    plan, beam = worked.plan, worked.context.beam
    legs = max((zone.legs or 2 for zone in stirrups_in(worked.zones.values())), default=2)
    stock = Stock(worked.context, worked.sections[worked.main].placed, thickest_of(beam, plan.cages), legs)
    trials = cache(trials)

    def matched(cages: Cages, freely: bool) -> tuple[Cages, dict[Face, Kit]] | None:
        thickest = thickest_of(beam, cages)
        found = Matcher(
            replace(stock, thickest=thickest), trials(thickest), singly_only, cages, failing, freely
        ).matched()
        # Thinner bars may need less cover, which widens the gaps between them, so they are matched again.
        again = found and not beam.basis.cover and max(thickest_of(beam, found[0]), 20) < thickest
        return matched(found[0], freely) if found and again else found

    def ways() -> Iterator[tuple[Cages, dict[Face, Kit]]]:
        yield from filter(None, (matched(plan.cages, freely) for freely in (False, True)))
        if not beam.through:
            yield heaviest_throughout(beam, plan.cages), {}
        yield _with_given_through(plan, stock), {}

    seen = []
    for way in ways():
        if way not in seen:
            seen.append(way)
            yield _fitted(replace(plan, cages=way[0]), stock, way[1], worked.zones)


def _fitted(plan: Plan, stock: Stock, matched: Mapping[Face, Kit], like: Zones) -> Plan:
    beam, thickest = plan.rough.beam, thickest_of(plan.rough.beam, plan.cages)
    plan = replace(plan, rough=plan.rough.with_thickest(thickest))
    if not beam.spans.lengths:
        return plan
    context = set_out_beam(Sheet(), beam, plan.depth, greatest_effective_depth(plan), thickest, plan.safe_load)
    sections = {place: work_bending(Sheet(), context.setting_at(place), cage) for place, cage in plan.cages.items()}
    frame, stock = Frame(context, sections, plan.cages[beam.places[0]].link), replace(stock, thickest=thickest)
    ways: dict[Face, list[Chain]] = {face: chains(stock, plan.cages, face) for face in FACES}
    tops: list[Chain] = [((THROUGHOUT, matched["top"]),)] if "top" in matched else ways["top"]
    bottoms = [(chain, "bottom" in beam.through) for chain in ways["bottom"]]
    fewer = matched.get("bottom") if frame.analysed and "bottom" not in beam.through else None
    if fewer and any(kit != fewer for kit in totals(plan.cages, "bottom").values()):
        bottoms.insert(0, (((THROUGHOUT, fewer),), True))
    best = None
    for top, (bottom, cut) in product(tops, bottoms):
        layout = first_layout(frame, stock, {"top": top, "bottom": bottom}, cut)
        # Uncut bars need no closer stirrups than the sections did, so their steel is known beforehand.
        if best and not best.faults and best.steel < _WORTH_CUTTING * Fitted(frame, layout, like, 0).steel:
            continue
        fitted = min(fittings(frame, layout, like), key=lambda each: (each.faults, each.steel))
        if not best or (fitted.faults, fitted.steel * _WORTH_CUTTING) < (best.faults, best.steel):
            best = fitted
    return replace(plan, fitted=best)


def _with_given_through(plan: Plan, stock: Stock) -> Cages:
    """Where no extra bars make a section pass, it takes the fewest that match the steel it would have had."""
    beam, cages = plan.rough.beam, dict(plan.cages)
    for face, chain in beam.through.items():
        for place, kit in totals(cages, face).items():
            through = through_at(chain, place)
            if not (through <= kit or is_given(beam, face, place)):
                every = [through + extra for size in stock.sizes for extra in stock.room.additions(through, size)]
                enough = [each for each in every if each.area >= kit.area]
                best = min(enough, key=stock.room.cost) if enough else max(every, key=lambda each: each.area)
                cages[place] = with_bars(cages[place], place, face, best)
    return cages
