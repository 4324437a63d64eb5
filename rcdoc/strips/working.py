"""The working of a slab or a stair whose thickness and meshes are known."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.formula import product, total
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.units import KNM, MM
from rcdoc.codes.is456 import durability, slabs
from rcdoc.codes.is456.anchorage import past_inflection
from rcdoc.concrete.bending.flexure import FLEXURE_COLUMNS, bending_method, check_rotation
from rcdoc.concrete.cover import check_cover, nominal_cover
from rcdoc.concrete.governing import cells, with_the_worst
from rcdoc.concrete.materials import check_grade, list_materials
from rcdoc.concrete.mesh import Deck, check_mesh, describe_mesh
from rcdoc.model import Spaced
from rcdoc.spans.envelope import LENGTH_STEP
from rcdoc.spans.working import show_top_length
from rcdoc.strips.actions import Demand, held_ends
from rcdoc.strips.model import DISTRIBUTION, Plate
from rcdoc.strips.strip import Duty, Strip, work_strip

STRIP_WIDTH = 1000


@dataclass(frozen=True, slots=True)
class Plan:
    thickness: float
    meshes: dict[str, Spaced]

    @property
    def thickest(self) -> int:
        return max(mesh.diameter or 0 for mesh in self.meshes.values())


@dataclass(frozen=True, slots=True)
class Worked:
    plan: Plan
    deck: Deck
    demand: Demand
    strips: list[Strip]
    values: list[dict[str, float | str]]

    @property
    def main(self) -> Strip:
        """The layer with the greatest moment."""
        return max(self.strips, key=lambda strip: round(strip.duty.M, 3))


def set_out_deck(sheet: Sheet, slab: Plate, thickness: float, largest_bar: float) -> Deck:
    basis, name = slab.basis, slab.thickness_field
    materials = list_materials(sheet, basis, largest_bar)
    b = sheet.given("Width of strip", "b", STRIP_WIDTH, MM, "assumed")
    D = sheet.given(name.capitalize(), "D", thickness, MM, "given" if slab.thickness else "chosen", basis.note(name))
    d = sheet.given("Effective depth", "d", slab.effective_depth, MM) if slab.effective_depth else None
    sheet.part("Design basis")
    check_grade(sheet, materials)
    bending = bending_method(sheet, materials)
    element = "continuous slab" if slab.continuous else "simply supported slab"
    cover = nominal_cover(sheet, materials, largest_bar, element)
    check_cover(sheet, cover)
    if basis.fire:
        words = f"Least thickness for {basis.fire:g} h of fire"
        least = sheet.state("21.2, Fig. 1", words, "D_min", durability.FIRE_SLAB_THICKNESS[basis.fire], MM)
        sheet.check("fire-size", "21.2", "Thickness for fire", least, D, "Thicken the slab.")
    return Deck(
        bending, b, D, cover.nominal, d, sheet.step(slabs.minimum_steel, slabs.LEAST_STEEL[basis.steel.deformed], b, D)
    )


def work_duty(sheet: Sheet, slab: Plate, deck: Deck, duty: Duty, meshes: dict[str, Spaced]) -> Strip:
    strip = work_strip(sheet, deck, duty, meshes[duty.field], meshes[duty.inside].diameter or 0 if duty.inside else 0)
    if duty.top and slab.spans.redistribution and not deck.materials.working_stress:
        check_rotation(sheet, strip.flexure, slab.spans.redistribution, "Redistribute less.")
    return strip


def work_distribution(sheet: Sheet, deck: Deck, mesh: Spaced, d: float) -> None:
    sheet.part("Distribution bars")
    sheet.place = DISTRIBUTION
    check_mesh(sheet, deck, *describe_mesh(sheet, deck, mesh), Value(d, "", MM), 5)
    sheet.place = ""


def outer_depth(deck: Deck, meshes: dict[str, Spaced]) -> float:
    outer = (mesh.diameter or 0 for name, mesh in meshes.items() if name != DISTRIBUTION and "long" not in name)
    return deck.d or deck.D - deck.c - min(outer, default=0) / 2


def work_layers(sheet: Sheet, slab: Plate, plan: Plan, deck: Deck, demand: Demand) -> Worked:
    """In full: the layers with the greatest sagging and hogging moments, each that governs a check, and any that fails."""
    sheets = [Sheet() for _ in demand.duties]
    strips = [work_duty(own, slab, deck, duty, plan.meshes) for own, duty in zip(sheets, demand.duties, strict=True)]
    shown = set()
    for index, (own, strip) in enumerate(zip(sheets, strips, strict=True)):
        greatest = max((other for other in strips if other.duty.top == strip.duty.top), key=lambda other: other.duty.M)
        if strip is greatest or strip.duty.span is not None or not own.passed:
            shown.add(index)
    shown = with_the_worst(dict(enumerate(sheets)), shown)
    for index, own in enumerate(sheets):
        sheet.absorb(own, in_full=index in shown)
    if DISTRIBUTION in plan.meshes:
        work_distribution(sheet, deck, plan.meshes[DISTRIBUTION], min(strip.flexure.profile.d for strip in strips))
    _check_room(sheet, deck, slab.layers({name: mesh.diameter or 0 for name, mesh in plan.meshes.items()}))
    return Worked(plan, deck, demand, strips, [own.values for own in sheets])


def _check_room(sheet: Sheet, deck: Deck, layers: list[int]) -> None:
    sheet.part("Room for the bars")
    needed = total([product.of(2, deck.c), *(amount(size, MM) for size in layers)])
    D_min = sheet.derive("26.4.1", f"Both covers and {len(layers)} layers of bars", "D_bars", needed, MM)
    sheet.check("layers", "26.4.1", "Thickness for the covers and bars", D_min, deck.D, "Thicken the slab.")


def show_depth_required(sheet: Sheet, slab: Plate, worked: Worked) -> None:
    if worked.main.flexure.need and worked.main.duty.M and not slab.thickness:
        sheet.part("Depth for strength")
        M = sheet.state("", "Greatest design moment", "M_max", worked.main.duty.M, KNM)
        sheet.report(d_req_mm=worked.deck.bending.depth_required(sheet, worked.deck.b, M))


def tabulate_layers(sheet: Sheet, worked: Worked) -> None:
    columns = FLEXURE_COLUMNS | {"tau_v_MPa": "$tau_v$|N/mm²", "tau_cs_MPa": "$tau_cs$|N/mm²"}
    rows: list[list[Text]] = []
    for strip, values in zip(worked.strips, worked.values, strict=True):
        ratio = ratio_text(strip.duty.M / strip.flexure.resistance.M)
        rows.append([strip.duty.field, strip.mesh.notation(), *cells(values, columns), ratio])
    if len(rows) > 1:
        sheet.part("All layers")
        header = ["Layer", "Bars", *columns.values(), "Bending|ratio"]
        sheet.tabulate("", "Each is worked in the same way, for a metre's width.", table(header, rows, left=2))


def show_top_bars(sheet: Sheet, slab: Plate, worked: Worked) -> None:
    envelope = worked.demand.envelope
    strip = next((strip for strip in worked.strips if strip.duty.top and not strip.duty.span), None)
    if not envelope or not strip:
        return
    points = [envelope.farthest_inflection(*end) for end in held_ends(slab.spans)]
    d, phi = strip.flexure.profile.d, Value(strip.mesh.diameter or 0, "phi", MM)
    if stopped := [point for point in points if point]:
        point = max(stopped, key=lambda point: round(past_inflection(point.reach, d, phi, point.bay.length), 3))
        show_top_length(sheet, point.bay.place.end(point.right), point, d, phi)
        words = "Every top bar runs this far, or $L_d$ beyond the support's face if that is more, rounded up to {}"
        rest = "." if len(stopped) == len(points) else "; and no less than any span that can hog all along."
        sheet.note("26.2.3.4", phrase(words + rest, amount(LENGTH_STEP, MM)))
