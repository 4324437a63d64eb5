"""The bars of a two-way panel, by Annex D."""

from dataclasses import dataclass, field
from itertools import product

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_up
from rcdoc.members.slab.edges import CORNERS, EDGE_STRIPS, EDGE_TOPS, TIES, has_edge_strips
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.model import Spaced
from rcdoc.spans.envelope import LENGTH_STEP
from rcdoc.strips.ends import STRAIGHT, End
from rcdoc.strips.layout import FIRST_BAR, Layout, spread
from rcdoc.strips.strip import Strip
from rcdoc.strips.summary import bottom_extent
from rcdoc.strips.supports import Support, note_width, support_width
from rcdoc.strips.working import Worked

_TIE_LAP = 300
"""Into the top bars of the next edge, which carry on their work."""
_SHARED = (
    "Over a continuous edge these top bars lap with the next panel's, which must have its own. "
    "One set may serve both: the heavier mesh, as far into each panel as that panel's own bars run."
)


@dataclass(frozen=True, slots=True)
class Edge:
    support: Support
    side: int
    """-1 for the first of a pair, and 1 for the second."""
    continuous: bool

    def inside(self, distance: float) -> float:
        """From its face."""
        return self.support.face(-self.side) - self.side * distance

    def bars_to(self, distance: float, mesh: Spaced) -> list[float]:
        """Where bars lie along it, as far as this from its face."""
        first, last = sorted((self.inside(FIRST_BAR), self.inside(distance)))
        return spread(first, last, mesh.spacing or 0)


@dataclass
class TwoWay:
    """Each pair is for the short span, and then the long."""

    layout: Layout
    spans: tuple[float, float]
    edges: list[tuple[Edge, Edge]]
    """Those into which the bars of that span run."""
    by_rule: dict[str, Spaced]
    reaches: dict[tuple[int, int], float] = field(default_factory=dict)
    """Of the top bars past the face, by their way and side."""

    @property
    def sides(self) -> list[float]:
        return [far.support.centre for _, far in self.edges]

    def middle(self, way: int) -> tuple[float, float]:
        """The middle strip of the bars that run this way."""
        half, (near, far) = 3 / 8 * self.spans[1 - way], self.edges[1 - way]
        centre, first, last = far.support.centre / 2, near.inside(FIRST_BAR), far.inside(FIRST_BAR)
        lighter = self.by_rule and has_edge_strips(self.layout.worked.strips[way].mesh, self.by_rule[TIES])
        if not lighter or centre - half < first + FIRST_BAR:
            return first, last
        return centre - half, centre + half

    def top_bars(self, way: int) -> Strip | None:
        name = f"{('short', 'long')[way]} top bars"
        return next((strip for strip in self.layout.worked.strips if strip.duty.field == name), None)

    def outside(self, way: int, top: bool) -> int:
        """The steel between these bars and their face. Short bars are outermost, unless only long ones hog."""
        if not top:
            return self.layout.worked.strips[0].mesh.diameter or 0 if way else 0
        outer = 1 if self.top_bars(1) and not self.top_bars(0) else 0
        strip = self.top_bars(outer)
        return 0 if way == outer else (strip.mesh if strip else self.by_rule[EDGE_TOPS[0]]).diameter or 0

    def L_d(self, mesh: Spaced) -> float:
        short = self.layout.worked.strips[0]
        return short.L_d * (mesh.diameter or 0) / (short.mesh.diameter or 1)

    def add(
        self, role: str, mesh: Spaced, way: int, top: bool, stops: list[tuple[float, End]], across: list[float]
    ) -> None:
        (start, left), (end, right) = sorted(stops, key=lambda stop: stop[0])
        level = self.layout.level(top, mesh.diameter or 0, self.outside(way, top))
        self.layout.add(role, mesh, ((start, level), (end, level)), (left, right), across, way, self.L_d(mesh))

    def stop_in(self, edge: Edge, mesh: Spaced, way: int, top: bool, past_face: float, bent: bool) -> tuple[float, End]:
        """At the cover of an edge support."""
        layout, room = self.layout, edge.support.width - self.layout.cover
        return edge.inside(-room), layout.end(past_face - room, mesh.diameter or 0, top, self.outside(way, top), bent)


def lay_two_way(sheet: Sheet, slab: Slab, panel: Panel, worked: Worked, by_rule: dict[str, Spaced]) -> TwoWay:
    assert worked.demand.sides is not None
    width = support_width(slab, worked.demand.sides[0])
    sides = [side + (width if slab.spans.clear else 0) for side in (panel.short, panel.long)]
    edges = [
        (Edge(Support(0.0, width), -1, free < 1), Edge(Support(side, width), 1, free < 2))
        for side, free in zip(sides, (panel.edges.long, panel.edges.short), strict=True)
    ]
    layout = Layout(slab.basis, worked, sides[1], notes=note_width(sheet, slab, width))
    laid = TwoWay(layout, worked.demand.sides, edges, by_rule)
    for way in (0, 1):
        _bottom(laid, way)
    if by_rule:
        for way in (0, 1):
            _edge_strips(laid, way)
        for way in (0, 1):
            _top(laid, way)
        _corners(laid)
        _hold_up(laid)
    if any(edge.continuous for pair in edges for edge in pair):
        layout.notes.append(_SHARED)
        sheet.assumptions.append(_SHARED)
    return laid


def _bottom_stops(laid: TwoWay, way: int, mesh: Spaced, L_0: float) -> list[tuple[float, End]]:
    """No bar stops short as D-1.4 allows: all run a third of Ld into each support, and to its centre."""
    stops, third = [], laid.L_d(mesh) / 3
    for edge in laid.edges[way]:
        half = edge.support.width / 2
        if edge.continuous:
            stops.append((edge.inside(-max(half, round_up(third, 10))), STRAIGHT))
        else:
            stops.append(laid.stop_in(edge, mesh, way, False, max(third, half + L_0), bent=False))
    return stops


def _bottom(laid: TwoWay, way: int) -> None:
    layout, strip = laid.layout, laid.layout.worked.strips[way]
    stops, (first, last) = _bottom_stops(laid, way, strip.mesh, strip.L_0), laid.middle(way)
    laid.add(strip.duty.title, strip.mesh, way, False, stops, spread(first, last, strip.mesh.spacing or 0))
    where = f"In the middle {last - first:.0f} mm. " if first > laid.edges[1 - way][0].inside(FIRST_BAR) else ""
    layout.extents[strip.duty.title] = where + bottom_extent(layout, strip, [end for _, end in stops])


def _edge_strips(laid: TwoWay, way: int) -> None:
    mesh = laid.by_rule[TIES]
    for edge, limit in zip(laid.edges[1 - way], laid.middle(way), strict=True):
        if across := edge.bars_to(abs(limit - edge.inside(0)), mesh)[:: -edge.side][:-1]:
            laid.add(EDGE_STRIPS, mesh, way, False, _bottom_stops(laid, way, mesh, 0.0), across[:: -edge.side])
            laid.layout.extents[EDGE_STRIPS] = "Beside the edges, where the other bottom bars are not"


def _top(laid: TwoWay, way: int) -> None:
    """Along the whole edge. Lengths count from the face, which is the safer reading of D-1.5 and D-1.6."""
    near, far = laid.edges[1 - way]
    for edge in laid.edges[way]:
        if edge.continuous and (strip := laid.top_bars(way)):
            role, mesh, share = strip.duty.title, strip.mesh, 0.3
            over = round_up(max(strip.L_d - edge.support.width / 2, LENGTH_STEP), LENGTH_STEP)
            outer, words = (edge.inside(-edge.support.width - over), STRAIGHT), f"{over:g} mm past the far one (D-1.5)"
        else:
            role, mesh, share = EDGE_TOPS[way], laid.by_rule[EDGE_TOPS[way]], 0.1
            outer, words = laid.stop_in(edge, mesh, way, True, laid.L_d(mesh), bent=True), "anchored in the support"
        clear = abs(laid.edges[way][1].inside(0) - laid.edges[way][0].inside(0))
        reach = round_up(max(share * laid.spans[way], min(laid.L_d(mesh), clear)), LENGTH_STEP)
        laid.reaches[way, edge.side] = laid.layout.reaches[role] = reach
        across = spread(near.inside(FIRST_BAR), far.inside(FIRST_BAR), mesh.spacing or 0)
        laid.add(role, mesh, way, True, [outer, (edge.inside(reach), STRAIGHT)], across)
        laid.layout.extents[role] = f"{reach:g} mm past the face, and {words}"


def _corners(laid: TwoWay) -> None:
    """One shape serves all four layers."""
    reach = round_up(laid.spans[0] / 5, 10)
    for corner in product(*laid.edges):
        if not (role := CORNERS.get(sum(not edge.continuous for edge in corner))):
            continue
        mesh = laid.by_rule[role]
        for way, top in product((0, 1), (False, True)):
            edge, beside = corner[way], corner[1 - way]
            stop = edge.inside(laid.layout.cover - edge.support.width)
            # The room of an inner layer, so that the four are cut alike.
            inner = laid.layout.end(0, mesh.diameter or 0, top, laid.layout.worked.plan.thickest, bent=True)
            across = beside.bars_to(reach, mesh)
            laid.add(role, mesh, way, top, [(stop, inner), (edge.inside(reach), STRAIGHT)], across)
        laid.layout.extents[role] = f"Four layers, top and bottom both ways, {reach:g} mm past each face; as extra bars"


def _hold_up(laid: TwoWay) -> None:
    """Distribution bars across the top bars, where those of the next edges do not cross them, and chairs."""
    layout, mesh, areas = laid.layout, laid.by_rule[TIES], []
    for (way, side), reach in laid.reaches.items():
        edge, (near, far) = laid.edges[way][side > 0], laid.edges[1 - way]
        start, end = (each.inside(laid.reaches[1 - way, each.side]) for each in (near, far))
        areas.append((reach, max(end - start, 0) if way else far.inside(0) - near.inside(0)))
        if end > start:
            level = layout.level(True, mesh.diameter or 0, laid.outside(1 - way, True))
            across = edge.bars_to(reach - FIRST_BAR, mesh)
            start, end = max(start - _TIE_LAP, near.inside(0)), min(end + _TIE_LAP, far.inside(0))
            layout.add_ties(TIES, mesh, start, end, [(at, level) for at in across], 1 - way)
            layout.extents[TIES] = "Across the top bars, between those of the next edges"
    lowest, highest = laid.outside(1, False), max(laid.outside(way, True) for way in (0, 1))
    height = layout.level(True, highest) - highest / 2 - layout.level(False, lowest) - lowest / 2
    layout.add_chairs(mesh.diameter or 0, height, areas)
