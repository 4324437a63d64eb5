"""The steel that Annex D asks for by rule. It is always designed."""

from rcdoc.calc import Sheet, amount
from rcdoc.calc.formula import product
from rcdoc.calc.units import MM2
from rcdoc.codes.is456.slabs import greatest_spacing
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.model import Spaced
from rcdoc.strips.choice import area_of, meshes_for
from rcdoc.strips.working import Worked

EDGE_STRIPS, TIES = "Edge strips, bottom", "Distribution bars, top"
EDGE_TOPS = "Top, discontinuous long edge", "Top, discontinuous short edge"
CORNERS = {2: "Corner of two discontinuous edges", 1: "Corner of one discontinuous edge"}
_WORTH_A_MARK = 1.2
"""Bottom bars with less than this times the steel of the lightest mesh run on through the edge strips."""


def has_edge_strips(mesh: Spaced, lightest: Spaced) -> bool:
    return area_of(mesh) > _WORTH_A_MARK * area_of(lightest)


def work_edges(sheet: Sheet, slab: Slab, panel: Panel, worked: Worked) -> dict[str, Spaced]:
    """Gives the mesh for each role."""
    if panel.corners_free:
        return {}
    deck, edges, (short, long) = worked.deck, panel.edges, worked.strips[:2]
    checked = [strip.mesh for strip in worked.strips]
    meshes: dict[str, Spaced] = {}
    widest = greatest_spacing(3, long.flexure.profile.d)
    # No thicker than the other bars, whose size and room have been checked.
    thickest = max(mesh.diameter or 0 for mesh in checked)
    sheet.part("Edges and corners")

    def choose(needed: float) -> Spaced:
        options = [mesh for mesh in meshes_for(slab, deck, None, needed, checked) if (mesh.diameter or 0) <= thickest]
        options = options or meshes_for(slab, deck, Spaced(thickest), needed)
        return next((mesh for mesh in options if (mesh.spacing or 0) <= widest), options[-1])

    def provide(clause: str, name: str, term: float) -> None:
        needed = sheet.derive(clause, name, "A_req", term, MM2)
        mesh = meshes[name] = choose(needed)
        area = sheet.state("", f"{mesh.notation(slab.basis.steel.prefix)} gives", "A_prov", area_of(mesh), MM2)
        sheet.place = name.lower()
        sheet.check("edge-steel", clause, "Steel by rule", needed, area, "Thicken the slab, or allow larger bars.")
        sheet.place = ""

    meshes[TIES] = choose(deck.A_min)
    if any(has_edge_strips(strip.mesh, meshes[TIES]) for strip in (short, long)):
        provide("D-1.7", EDGE_STRIPS, deck.A_min)
    else:
        sheet.note("D-1.7", "The bottom bars run on through the edge strips, which need only the minimum steel.")
        provide("26.5.2.1", TIES, deck.A_min)
    for count, strip, name in zip((edges.long, edges.short), (short, long), EDGE_TOPS, strict=True):
        if count:
            provide("D-1.6", name, product.of(0.5, amount(strip.flexure.profile.A_st, MM2)))
    largest = max(
        strip.flexure.need.A_st if strip.flexure.need else strip.flexure.profile.A_st for strip in (short, long)
    )
    midspan = sheet.state("D-1.8", "Steel required for the greatest midspan moment", "A_mid", largest, MM2)
    if edges.short * edges.long:
        provide("D-1.8", CORNERS[2], product.of(0.75, midspan))
    if edges.short * (2 - edges.long) + edges.long * (2 - edges.short):
        provide("D-1.9", CORNERS[1], product.of(0.375, midspan))
    return meshes
