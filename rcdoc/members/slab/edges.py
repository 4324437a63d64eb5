"""The steel that Annex D asks for by rule. It is always designed."""

from rcdoc.calc import Sheet, Text, amount
from rcdoc.calc.formula import product
from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import MM2
from rcdoc.codes.is456.slabs import greatest_spacing
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.model import Spaced
from rcdoc.strips.choice import area_of, meshes_for
from rcdoc.strips.working import Worked


def work_edges(sheet: Sheet, slab: Slab, panel: Panel, worked: Worked) -> list[list[Text]]:
    """Gives the rows for the table of bars to provide."""
    if panel.corners_free:
        return []
    assert worked.demand.sides is not None
    deck, edges, (l_x, l_y) = worked.deck, panel.edges, worked.demand.sides
    short, long = worked.strips[:2]
    rows: list[list[Text]] = []
    widest = greatest_spacing(3, long.flexure.profile.d)
    # No thicker than the other bars, whose size and room have been checked.
    thickest = max(strip.mesh.diameter or 0 for strip in worked.strips)
    sheet.part("Edges and corners")

    def provide(clause: str, name: str, term: float, extent: str) -> None:
        needed = sheet.derive(clause, name, "A_req", term, MM2)
        options = [mesh for mesh in meshes_for(slab, deck, None, needed) if (mesh.diameter or 0) <= thickest]
        options = options or meshes_for(slab, deck, Spaced(thickest), needed)
        mesh = next((mesh for mesh in options if (mesh.spacing or 0) <= widest), options[-1])
        label = mesh.notation(slab.basis.steel.prefix)
        area = sheet.state("", f"{label} gives", "A_prov", area_of(mesh), MM2)
        sheet.place = name.lower()
        sheet.check("edge-steel", clause, "Steel by rule", needed, area, "Thicken the slab, or allow larger bars.")
        sheet.place = ""
        rows.append([name, label, extent])

    strips = f"Parallel to the edge, in the outer {l_x / 8:.0f} mm by a long edge and {l_y / 8:.0f} mm by a short one. Top bars run the whole edge"
    provide("D-1.7", "Edge strips, bottom", deck.A_min, strips)
    for count, strip, side, span in ((edges.long, short, "long", l_x), (edges.short, long, "short", l_y)):
        if count:
            half = product.of(0.5, amount(strip.flexure.profile.A_st, MM2))
            extent = f"{round_up(0.1 * span, 10):g} mm past the face, and anchored in the support"
            provide("D-1.6", f"Top, discontinuous {side} edge", half, extent)
    largest = max(
        strip.flexure.need.A_st if strip.flexure.need else strip.flexure.profile.A_st for strip in (short, long)
    )
    midspan = sheet.state("D-1.8", "Steel required for the greatest midspan moment", "A_mid", largest, MM2)
    extent = f"Each of four layers, top and bottom both ways, for {round_up(l_x / 5, 10):g} mm from each edge"
    if edges.short * edges.long:
        provide("D-1.8", "Corner of two discontinuous edges", product.of(0.75, midspan), extent)
    if edges.short * (2 - edges.long) + edges.long * (2 - edges.short):
        provide("D-1.9", "Corner of one discontinuous edge", product.of(0.375, midspan), extent)
    return rows
