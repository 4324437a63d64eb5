"""Working a slab at one thickness, with whatever meshes it leaves out chosen."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from rcdoc.calc.formula import product, total
from rcdoc.calc.numbers import round_up
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.units import MM, PERCENT
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import durability, slabs
from rcdoc.codes.is456.spans import rotation_limit
from rcdoc.concrete.bending.flexure import bending_method
from rcdoc.concrete.cover import check_cover, nominal_cover
from rcdoc.concrete.governing import severity
from rcdoc.concrete.materials import bar_sizes, check_grade, list_materials
from rcdoc.concrete.mesh import Deck, check_mesh, describe_mesh
from rcdoc.members.slab.actions import Demand, demand_of
from rcdoc.members.slab.model import Slab
from rcdoc.model.bars import Spaced
from rcdoc.model.basis import Refusal
from rcdoc.strips.strip import Duty, Strip, work_strip

DISTRIBUTION = "distribution bars"
THICKNESS_STEP = 5
_THINNEST, _THICKEST = 75, 1000
_WIDTH = 1000
_SPACING_STEP, _CLOSEST, _WIDEST = 10, 70, 300
_CROWDING = 15
"""A mesh at s mm costs as much as 15/s more steel."""
_MOST_FOR_STIFFNESS = 1.5
_MEMBER_CHECKS = frozenset({"span-depth", "shear", "end-anchorage", "free-end-anchorage"})
"""More steel helps these only a little, so it is tried only up to a point."""
_WHATEVER_THE_THICKNESS = frozenset({"cover", "grade", "least-spacing"})


@dataclass(frozen=True, slots=True)
class SlabPlan:
    thickness: float
    meshes: dict[str, Spaced]


@dataclass(frozen=True, slots=True)
class WorkedSlab:
    deck: Deck
    demand: Demand
    strips: list[Strip]
    values: list[dict[str, float | str]]


def set_out_slab(sheet: Sheet, slab: Slab, thickness: float, largest_bar: float) -> Deck:
    basis, name = slab.basis, "waist" if slab.flight else "thickness"
    materials = list_materials(sheet, basis, largest_bar)
    b = sheet.given("Width of strip", "b", _WIDTH, MM, "assumed")
    D = sheet.given(name.capitalize(), "D", thickness, MM, "given" if slab.thickness else "chosen", basis.note(name))
    d = sheet.given("Effective depth", "d", slab.effective_depth, MM) if slab.effective_depth else None
    sheet.part("Design basis")
    check_grade(sheet, materials)
    bending = bending_method(sheet, materials)
    continuous = slab.panel.edges.long == 0 if slab.panel and slab.two_way else slab.spans.continuous
    cover = nominal_cover(sheet, materials, largest_bar, "continuous slab" if continuous else "simply supported slab")
    check_cover(sheet, cover)
    if basis.fire:
        least = sheet.state(
            "21.2, Fig. 1",
            f"Least thickness for {basis.fire:g} h of fire",
            "D_min",
            durability.FIRE_SLAB_THICKNESS[basis.fire],
            MM,
        )
        sheet.check("fire-size", "21.2", "Thickness for fire", least, D, "Thicken the slab.")
    return Deck(
        bending, b, D, cover.nominal, d, sheet.step(slabs.minimum_steel, slabs.LEAST_STEEL[basis.steel.deformed], b, D)
    )


def _work_duty(sheet: Sheet, slab: Slab, deck: Deck, duty: Duty, meshes: dict[str, Spaced]) -> Strip:
    strip = work_strip(sheet, deck, duty, meshes[duty.field], meshes[duty.inside].diameter or 0 if duty.inside else 0)
    if duty.top and slab.spans.redistribution and not deck.materials.working_stress:
        deepest = sheet.step(
            rotation_limit, strip.flexure.profile.d, Value(slab.spans.redistribution, "delta", PERCENT)
        )
        sheet.check(
            "rotation",
            "37.1.1 (d)",
            "Neutral axis, for redistribution",
            strip.flexure.resistance.x,
            deepest,
            "Redistribute less.",
        )
    return strip


def _work_distribution(sheet: Sheet, deck: Deck, mesh: Spaced, d: float) -> None:
    sheet.part("Distribution bars")
    sheet.place = DISTRIBUTION
    check_mesh(sheet, deck, *describe_mesh(sheet, deck, mesh), Value(d, "", MM), 5)
    sheet.place = ""


def _outer_depth(deck: Deck, meshes: dict[str, Spaced]) -> float:
    thinnest = min(
        (mesh.diameter or 0 for name, mesh in meshes.items() if name != DISTRIBUTION and "long" not in name), default=0
    )
    return deck.d or deck.D - deck.c - thinnest / 2


def work_slab(sheet: Sheet, slab: Slab, plan: SlabPlan) -> WorkedSlab:
    """In full: the layers with the greatest sagging and hogging moments, the one that governs, and any that fails."""
    deck = set_out_slab(sheet, slab, plan.thickness, max(mesh.diameter or 0 for mesh in plan.meshes.values()))
    demand = demand_of(sheet, slab, deck, _outer_depth(deck, plan.meshes))
    sheets = [Sheet() for _ in demand.duties]
    strips = [_work_duty(own, slab, deck, duty, plan.meshes) for own, duty in zip(sheets, demand.duties, strict=True)]
    worst = max(sheets, key=severity)
    for own, strip in zip(sheets, strips, strict=True):
        greatest = max((other for other in strips if other.duty.top == strip.duty.top), key=lambda other: other.duty.M)
        sheet.absorb(own, in_full=strip is greatest or strip.duty.span is not None or own is worst or not own.passed)
    if not slab.two_way:
        _work_distribution(sheet, deck, plan.meshes[DISTRIBUTION], min(strip.flexure.profile.d for strip in strips))
    _check_layers(sheet, slab, deck, plan.meshes)
    return WorkedSlab(deck, demand, strips, [own.values for own in sheets])


def _check_layers(sheet: Sheet, slab: Slab, deck: Deck, meshes: dict[str, Spaced]) -> None:
    """All the bars that meet at one point must lie between the two covers."""
    sizes = {name: mesh.diameter or 0 for name, mesh in meshes.items()}
    if not slab.two_way:
        layers = [size for name in sizes if name != DISTRIBUTION for size in (sizes[name], sizes[DISTRIBUTION])]
    else:
        held_down = slab.panel is not None and not slab.panel.corners_free
        layers = [sizes["short bars"], sizes["long bars"], *[max(sizes.values())] * 2 * held_down]
    sheet.part("Room for the bars")
    needed = total([product.of(2, deck.c), *(amount(size, MM) for size in layers)])
    D_min = sheet.derive("26.4.1", f"Both covers and {len(layers)} layers of bars", "D_bars", needed, MM)
    sheet.check("layers", "26.4.1", "Thickness for the covers and bars", D_min, deck.D, "Thicken the slab.")


def area_of(mesh: Spaced) -> float:
    return slabs.mesh_area(_WIDTH, mesh.diameter or 0, mesh.spacing or math.inf)


def meshes_for(slab: Slab, deck: Deck, given: Spaced | None, least_area: float) -> list[Spaced]:
    """Cheapest first. The last is the heaviest, even if it is too light."""
    sizes = bar_sizes(slab.basis, 0)
    sizes = (
        (given.diameter,)
        if given and given.diameter
        else tuple(size for size in sizes if size <= deck.D / 8) or sizes[:1]
    )
    meshes = [Spaced(size, spacing) for size in sizes for spacing in range(_CLOSEST, _WIDEST + 1, _SPACING_STEP)]
    enough = [mesh for mesh in meshes if area_of(mesh) >= least_area] or [max(meshes, key=area_of)]
    return sorted(enough, key=lambda mesh: area_of(mesh) * (1 + _CROWDING / (mesh.spacing or 1)))


def _choose(options: list[Spaced], failures: Callable[[Spaced], frozenset[str]]) -> Spaced:
    """The first that passes; or else the first that comes nearest, so that the sheet shows the obstacle."""
    tried: list[tuple[Spaced, frozenset[str]]] = []
    for mesh in options:
        strong = next((earlier for earlier, failed in tried if failed <= _MEMBER_CHECKS), None)
        if strong and area_of(mesh) > _MOST_FOR_STIFFNESS * area_of(strong):
            continue
        tried.append((mesh, failures(mesh)))
        if not tried[-1][1]:
            return mesh
    return min(tried, key=lambda pair: ("flexure" in pair[1], len(pair[1] - _MEMBER_CHECKS)))[0]


def _plan_at(slab: Slab, thickness: float, largest_bar: int = 0) -> SlabPlan:
    given = slab.meshes
    largest_bar = max(largest_bar, *(mesh.diameter or 0 for mesh in given.values()), 0)
    deck = set_out_slab(Sheet(), slab, thickness, largest_bar)
    # Meshes are chosen for the longest span that any effective depth could give.
    duties = demand_of(Sheet(), slab, deck, _outer_depth(deck, {})).duties
    meshes: dict[str, Spaced] = {}
    if unused := given.keys() - {duty.field for duty in duties} - {DISTRIBUTION}:
        raise Refusal(min(unused), f"'{min(unused)}' does not apply here: this slab has no continuous edge for them")

    def choose(field: str, least_area: float, work: Callable[[Sheet, Spaced], object]) -> Spaced:
        def failures(mesh: Spaced) -> frozenset[str]:
            work(sheet := Sheet(), mesh)
            return frozenset(check.id for check in sheet.checks if not check.passed)

        stated = given.get(field)
        return stated if stated and stated.spacing else _choose(meshes_for(slab, deck, stated, least_area), failures)

    for duty in duties:

        def work(sheet: Sheet, mesh: Spaced, duty: Duty = duty) -> None:
            flexure = _work_duty(sheet, slab, deck, duty, meshes | {duty.field: mesh}).flexure
            needed = Value(flexure.need.A_st if flexure.need else math.inf)
            sheet.check("required", "", "Steel required", needed, flexure.profile.A_st, "")

        meshes[duty.field] = choose(duty.field, max(deck.A_min, duty.M / (deck.bending.steel_stress * thickness)), work)
    if not slab.two_way:
        d = _outer_depth(deck, {}) - max(mesh.diameter or 0 for mesh in meshes.values()) / 2 * (deck.d is None)
        meshes[DISTRIBUTION] = choose(
            DISTRIBUTION, deck.A_min, lambda sheet, mesh: _work_distribution(sheet, deck, mesh, d)
        )
    chosen = max(mesh.diameter or 0 for mesh in meshes.values())
    # A thick bar changes the cover and the stress of plain steel, so choose again knowing it.
    return _plan_at(slab, thickness, chosen) if chosen > max(largest_bar, 20) else SlabPlan(thickness, meshes)


def choose_slab(slab: Slab) -> SlabPlan:
    if slab.thickness:
        return _plan_at(slab, slab.thickness)
    least = round_up(max(_THINNEST, (slab.effective_depth or 0) + THICKNESS_STEP), THICKNESS_STEP)
    tried: list[tuple[int, SlabPlan]] = []
    for thickness in range(int(least), int(max(_THICKEST, least)) + 1, THICKNESS_STEP):
        try:
            plan = _plan_at(slab, thickness)
            worked = work_slab(sheet := Sheet(), slab, plan)
        except Refusal as refusal:
            if refusal.field != "thickness":
                raise
            continue
        failed = {check.id for check in sheet.checks if not check.passed}
        if failed <= _WHATEVER_THE_THICKNESS and all(strip.flexure.need for strip in worked.strips):
            return plan
        tried.append((len(failed), plan))
    return min(tried, key=lambda pair: pair[0])[1]
