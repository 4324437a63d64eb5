"""Choosing the thickness and the meshes that a slab or a stair leaves out."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from rcdoc.calc import Sheet, Value
from rcdoc.calc.numbers import round_up
from rcdoc.codes.is456 import slabs
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.materials import bar_sizes
from rcdoc.concrete.mesh import Deck
from rcdoc.concrete.rebar.listing import office_spacings
from rcdoc.model import Basis, Refusal, Spaced
from rcdoc.strips.actions import Demand
from rcdoc.strips.model import DISTRIBUTION, Plate
from rcdoc.strips.strip import Duty
from rcdoc.strips.working import STRIP_WIDTH, Plan, outer_depth, set_out_deck, work_distribution, work_duty, work_layers

Model = TypeVar("Model", bound=Plate)
DemandOf = Callable[[Sheet, Model, Deck, float], Demand]
"""Works the statics, given the greatest effective depth."""

THICKNESS_STEP = 5
_THINNEST, _THICKEST = 75, 1000
_CLOSEST, _WIDEST = 70, 300
_SHARED_STEP, _WIDEST_SHARED = 50, 250
"""Over a support between two panels. With so few spacings, the two more often choose the same."""
_ANOTHER_SIZE = 1.15
"""A diameter that the slab does not yet have costs this much more."""
_CLOSE, _TOO_CLOSE = 100, 1.3
"""Likewise bars closer than this, which an office avoids."""
_CROWDING = 15
"""A mesh at s mm costs as much as 15/s more steel."""
_MOST_FOR_STIFFNESS = 1.5
_MEMBER_CHECKS = frozenset({"span-depth", "shear", "end-anchorage", "free-end-anchorage"})
"""More steel helps these only a little, so it is tried only up to a point."""
_REQUIRED = "required"
"""A check that only the choice makes."""
_WHATEVER_THE_THICKNESS = frozenset({"cover", "grade", "least-spacing"})


def area_of(mesh: Spaced) -> float:
    return slabs.mesh_area(STRIP_WIDTH, mesh.diameter or 0, mesh.spacing or math.inf)


@lru_cache(maxsize=64)
def _spacings(basis: Basis, shared: bool) -> list[float]:
    if shared and not basis.spacing_step:
        return office_spacings(replace(basis, spacing_step=_SHARED_STEP), _CLOSEST, _WIDEST_SHARED)
    return office_spacings(basis, _CLOSEST, _WIDEST)


def meshes_for(
    slab: Plate,
    deck: Deck,
    given: Spaced | None,
    least_area: float,
    others: Iterable[Spaced] = (),
    shared: bool = False,
) -> list[Spaced]:
    """Cheapest first, beside the slab's `others`. If all are too light, the heaviest."""
    sizes = bar_sizes(slab.basis, 0)
    in_use = {min(sizes), *(mesh.diameter for mesh in others)}
    sizes = (
        (given.diameter,)
        if given and given.diameter
        else tuple(size for size in sizes if size <= deck.D / 8) or sizes[:1]
    )

    def cost(mesh: Spaced) -> float:
        spacing, size = mesh.spacing or 1, 1 if mesh.diameter in in_use else _ANOTHER_SIZE
        return area_of(mesh) * (1 + _CROWDING / spacing) * size * (_TOO_CLOSE if spacing < _CLOSE else 1)

    meshes = [Spaced(size, spacing) for size in sizes for spacing in _spacings(slab.basis, shared)]
    return sorted([mesh for mesh in meshes if area_of(mesh) >= least_area] or [max(meshes, key=area_of)], key=cost)


def _choose(options: list[Spaced], lighter: list[Spaced], trial: Callable[[Spaced], Sheet]) -> Spaced:
    """The first that passes, or else the nearest. If none is strong enough, one of the `lighter` may be that."""
    tried: dict[Spaced, Sheet] = {}
    strong = None
    for mesh in options:
        if strong and area_of(mesh) > _MOST_FOR_STIFFNESS * area_of(strong):
            continue
        tried[mesh] = sheet = trial(mesh)
        if sheet.passed:
            return mesh
        if not strong and sheet.failed <= _MEMBER_CHECKS:
            strong = mesh
    if not strong:
        tried = {mesh: trial(mesh) for mesh in lighter if mesh not in tried} | tried
    for sheet in tried.values():
        sheet.checks = [check for check in sheet.checks if check.id != _REQUIRED]
    return min(tried, key=lambda mesh: shortfall(tried[mesh]))


def _plan_at(slab: Model, demand_of: DemandOf[Model], thickness: float, largest_bar: int = 0) -> Plan:
    given = slab.meshes
    largest_bar = max(largest_bar, *(mesh.diameter or 0 for mesh in given.values()), 0)
    deck = set_out_deck(Sheet(), slab, thickness, largest_bar)
    # Meshes are chosen for the longest span that any effective depth could give.
    demand = demand_of(Sheet(), slab, deck, outer_depth(deck, {}))
    duties = demand.duties
    meshes: dict[str, Spaced] = {}
    if unused := given.keys() - {duty.field for duty in duties} - {DISTRIBUTION}:
        raise Refusal(min(unused), f"'{min(unused)}' does not apply here: this slab has no continuous edge for them")

    def choose(field: str, least_area: float, work: Callable[[Sheet, Spaced], object], shared: bool = False) -> Spaced:
        def trial(mesh: Spaced) -> Sheet:
            work(sheet := Sheet(), mesh)
            return sheet

        stated = given.get(field)
        if stated and stated.spacing:
            return stated
        others = [*given.values(), *meshes.values()]
        lighter = meshes_for(slab, deck, stated, deck.A_min, others, shared) if slab.thickness else []
        return _choose(meshes_for(slab, deck, stated, least_area, others, shared), lighter, trial)

    for duty in duties:

        def work(sheet: Sheet, mesh: Spaced, duty: Duty = duty) -> None:
            flexure = work_duty(sheet, slab, deck, duty, meshes | {duty.field: mesh}).flexure
            needed = Value(flexure.need.A_st if flexure.need else math.inf)
            sheet.check(_REQUIRED, "", "Steel required", needed, flexure.profile.A_st, "")

        least_area = max(deck.A_min, duty.M / (deck.bending.steel_stress * thickness))
        meshes[duty.field] = choose(duty.field, least_area, work, shared=duty.top and demand.sides is not None)
    if not demand.sides:
        d = deck.d or outer_depth(deck, {}) - Plan(thickness, meshes).thickest / 2
        meshes[DISTRIBUTION] = choose(
            DISTRIBUTION, deck.A_min, lambda sheet, mesh: work_distribution(sheet, deck, mesh, d)
        )
    plan = Plan(thickness, meshes)
    # A thick bar changes the cover and the stress of plain steel, so choose again knowing it.
    return _plan_at(slab, demand_of, thickness, plan.thickest) if plan.thickest > max(largest_bar, 20) else plan


def choose_plan(slab: Model, demand_of: DemandOf[Model]) -> Plan:
    if slab.thickness:
        return _plan_at(slab, demand_of, slab.thickness)
    least = round_up(max(_THINNEST, (slab.effective_depth or 0) + THICKNESS_STEP), THICKNESS_STEP)
    tried: list[tuple[float, Plan]] = []
    for thickness in range(int(least), int(max(_THICKEST, least)) + 1, THICKNESS_STEP):
        try:
            plan = _plan_at(slab, demand_of, thickness)
            deck = set_out_deck(sheet := Sheet(), slab, thickness, plan.thickest)
            worked = work_layers(sheet, slab, plan, deck, demand_of(sheet, slab, deck, outer_depth(deck, plan.meshes)))
        except Refusal as refusal:
            if refusal.field != "thickness":
                raise
            continue
        if sheet.failed <= _WHATEVER_THE_THICKNESS and all(strip.flexure.need for strip in worked.strips):
            return plan
        tried.append((shortfall(sheet), plan))
    return min(tried, key=lambda pair: pair[0])[1]
