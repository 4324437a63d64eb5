"""The bars of a slab or a stair, each in its place. The table, the figures and the schedule all read them here."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from rcdoc.calc.detail import Bar, Detail, View
from rcdoc.calc.numbers import NOISE, round_down, round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.codes.is456.anchorage import tension_lap
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.concrete.rebar.listing import STOCK_LENGTH, BarList, bars_across, stock_pieces
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.model import Basis, Spaced
from rcdoc.strips.ends import STRAIGHT, End, Line, leans, length_of, part_of, shape_of, with_ends
from rcdoc.strips.strip import Strip
from rcdoc.strips.supports import Support
from rcdoc.strips.working import STRIP_WIDTH, Worked

FIRST_BAR = 50
"""From a support's face to the first bar that lies along it."""
DISTRIBUTION_BARS, CHAIRS = "Distribution bars", "Chairs"
_CHAIR_SPACING, _CHAIR_SEAT, _CHAIR_FOOT = 1000, 300, 200
_CLEAR_OF_A_BEND = 20
"""In diameters: where a lapped bar may end."""


@dataclass(frozen=True, slots=True)
class Laid:
    """Bars of one mark, side by side in one place."""

    bar: Bar
    way: int
    """0 along the span, or a panel's short span; 1 across it."""
    line: Line
    """Heights are from the soffit."""
    drawn: Line
    """With its ends."""
    seats: tuple[Point, ...]
    """Where each bar cuts the section across it."""


@dataclass
class Layout:
    basis: Basis
    worked: Worked
    width: float | None = None
    """Across the span, if it is known."""
    laid: list[Laid] = field(default_factory=list)
    listed: BarList = field(default_factory=BarList)
    extents: dict[str, str] = field(default_factory=dict)
    """By role, in words."""
    reaches: dict[str, float] = field(default_factory=dict)
    """By role: how far top bars pass a support's face."""
    notes: list[str] = field(default_factory=list)

    @property
    def thickness(self) -> float:
        return self.worked.plan.thickness

    @property
    def cover(self) -> float:
        return float(self.worked.deck.c)

    def inset(self, diameter: float, outside: float = 0.0) -> float:
        """From a face to the centre of a layer, with this much steel outside it."""
        deck, outer = self.worked.deck, outside or diameter
        return (deck.D - deck.d - outer / 2 if deck.d else deck.c) + outside + diameter / 2

    def level(self, top: bool, diameter: float, outside: float = 0.0) -> float:
        inset = self.inset(diameter, outside)
        return self.thickness - inset if top else inset

    def end(self, lacking: float, diameter: float, top: bool, outside: float = 0.0, bent: bool = False) -> End:
        """Turned into the slab's thickness."""
        room = self.thickness - self.inset(diameter, outside) + diameter / 2 - self.cover
        return End(lacking, max(room, 0.0), top, bent)

    def into(self, support: Support, side: int, strip: Strip, least: float = 0.0) -> tuple[float, float]:
        """Where bottom bars stop in an end support, and the anchorage that they then lack. `least` is from its face."""
        room = support.width - self.cover
        needed = max(least, strip.L_d / 3, support.width / 2 + strip.L_0)
        return support.face(side) - side * self.cover, needed - room

    def across_the_width(self, spacing: float) -> list[float]:
        if self.width:
            return spread(self.cover + FIRST_BAR / 2, self.width - self.cover - FIRST_BAR / 2, spacing)
        return [(n + 0.5) * spacing for n in range(math.ceil(STRIP_WIDTH / spacing - NOISE))]

    def add(
        self,
        role: str,
        mesh: Spaced,
        line: Line,
        ends: tuple[End, End],
        across: Sequence[float],
        way: int = 0,
        L_d: float = 0.0,
        joints: Sequence[float] = (),
    ) -> None:
        """`joints` are the distances along a level bar at which it is little stressed."""
        bender = Bender(self.basis.steel, mesh.diameter or 0)
        stretches = _within_stock(bender, line, ends, L_d, joints)
        for index, (start, stop) in enumerate(stretches):
            piece = part_of(line, start, stop) if len(stretches) > 1 else line
            own = ends[0] if index == 0 else STRAIGHT, ends[1] if index == len(stretches) - 1 else STRAIGHT
            bar = self.listed.add(role, shape_of(bender, piece, own), len(across), mesh.spacing)
            if index:
                lap, before = stretches[index - 1][1] - start, self.laid[-1].bar.mark
                self.notes.append(f"Fix from the first support on: ({before}), then ({bar.mark}), lapped {lap:.0f}.")
            seats = tuple((at, piece[0][1]) for at in across)
            self.laid.append(Laid(bar, way, piece, with_ends(bender, piece, own, as_fixed=True), seats))
        if any(leans(bender, end) for end in ends):
            self.notes.append("Where a bend or hook is too tall for the covers, set it aslant or flat.")

    def add_ties(self, role: str, mesh: Spaced, start: float, end: float, seats: Sequence[Point], way: int = 1) -> None:
        """Straight bars that carry no moment."""
        bender = Bender(self.basis.steel, mesh.diameter or 0)
        main = self.worked.main
        lap = round_up(tension_lap(main.L_d * bender.diameter / (main.mesh.diameter or 1), bender.diameter), 50)
        count, length = stock_pieces(round(end - start), lap)
        if count > 1 or not self.width:
            self.notes.append(f"Distribution bars lap {lap:g} where they must.")
        for n in range(count):
            bar = self.listed.add(role, bender.straight(length, in_tension=False), len(seats), mesh.spacing)
            first = start + n * (end - start - length) / max(count - 1, 1)
            line = (first, seats[0][1]), (first + length, seats[0][1])
            self.laid.append(Laid(bar, way, line, line, tuple(seats)))

    def add_distribution(self, mesh: Spaced, seats: Sequence[Point]) -> None:
        start, end = (self.cover, self.width - self.cover) if self.width else (0, STRIP_WIDTH)
        self.add_ties(DISTRIBUTION_BARS, mesh, start, end, seats)
        self.extents[DISTRIBUTION_BARS] = "Across the other bars, and inside them"

    def add_chairs(self, diameter: int, height: float, areas: Iterable[tuple[float, float]]) -> None:
        """Under top bars that cover these rectangles."""
        count = sum(math.prod(math.ceil(side / _CHAIR_SPACING - NOISE) for side in area) for area in areas)
        if not count:
            return
        chair = Bender(self.basis.steel, diameter).chair(round_down(height, 1), _CHAIR_SEAT, _CHAIR_FOOT)
        if not chair:
            self.notes.append("The slab is too thin for chairs: hold the top bars on spacers, at most 1 m apart.")
            return
        self.listed.add(CHAIRS, chair, count)
        self.extents[CHAIRS] = "Under the top bars, at most 1 m apart"
        self.notes.append("Turn a chair's feet to opposite sides. Stand it on the lowest bars, or on cover blocks.")

    def of(self, *roles: str) -> list[Bar]:
        return [bar for bar in self.listed.bars if bar.role in roles]

    def words(self, *roles: str) -> str:
        """For a drawing's schedule: each mesh, after its marks."""
        marks: dict[str, list[str]] = {}
        for bar in self.of(*roles):
            marks.setdefault(mesh_words(bar), []).append(bar.mark)
        return "; ".join(f"({', '.join(each)}) {mesh}" for mesh, each in marks.items())

    def detail(self, section: float, shuttered: float, row: dict[str, str], views: Iterable[View]) -> Detail:
        """From the area of a section along the span, and the length of its formwork."""
        width, notes = self.width or STRIP_WIDTH, [f"Cover {self.cover:g}.", *self.notes]
        notes.append("Concrete and formwork are measured between the supports' centres.")
        if not self.width:
            notes.append("The number of bars in a metre is rounded up.")
        return Detail(
            tuple(self.listed.bars),
            self.basis.concrete.name,
            section * width,
            shuttered * width,
            "member" if self.width else "metre of width",
            (row,),
            tuple(views),
            tuple(dict.fromkeys(notes)),
        )


def _within_stock(
    bender: Bender, line: Line, ends: tuple[End, End], L_d: float, joints: Sequence[float]
) -> list[tuple[float, float]]:
    """Where each piece starts and stops. Away from a joint the lap is doubled, as every bar laps there (26.2.5)."""
    whole, cut = length_of(line), shape_of(bender, line, ends).length
    if cut <= STOCK_LENGTH:
        return [(0.0, whole)]
    lap = round_up(tension_lap(L_d, bender.diameter), 2 * CUTTING_STEP)
    longest = round_down(STOCK_LENGTH - max(cut - whole, 0) - CUTTING_STEP, CUTTING_STEP)
    clear = _CLEAR_OF_A_BEND * bender.diameter
    corners = list(accumulate(math.dist(*leg) for leg in pairwise(line)))
    pieces, start = [], 0.0
    while whole - start > longest:
        if near := [at for at in joints if start + lap < at <= min(start + longest, whole) - lap / 2]:
            stop, own = max(near) + lap / 2, lap
        else:
            stop, own = start + longest, min(2 * lap, longest / 2)
            for corner in reversed(corners):
                if stop - own - clear < corner < stop + clear and corner - clear - own > start:
                    stop = corner - clear
        pieces.append((start, stop))
        start = stop - own
    return [*pieces, (start, whole)]


def mesh_words(bar: Bar) -> str:
    return f"{bar.shape.size} @ {bar.spacing:g}" if bar.spacing else bar.shape.size


def callout(bar: Bar) -> str:
    return f"({bar.mark}) {mesh_words(bar)}"


def spread(start: float, end: float, spacing: float) -> list[float]:
    """A bar at each end, and none farther apart than the spacing."""
    count = bars_across(end - start, spacing)
    return [start + n * (end - start) / (count - 1) for n in range(count)] if count > 1 else [(start + end) / 2]
