"""A column's section at collapse, by strain compatibility on its real bars (39.1, 39.5)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.formula import total
from rcdoc.calc.solve import root
from rcdoc.calc.units import KN, KNM, MM
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.lookup import Point, read
from rcdoc.codes.is456.materials import CRUSHING_STRAIN, PEAK_STRAIN, concrete_stress
from rcdoc.concrete.posts.model import Layout

Rows = tuple[tuple[float, float], ...]
"""The depth and area of each row of bars."""
_NEARLY = 1e-7
_CURVE_POINTS = 48
_STRIPS = 8
"""Under the parabola: enough to come within 0.5% of its integral."""


def rows_of(layout: Layout, axis: int, depth: float, inset: float, area: float) -> list[Rows]:
    """Every way in which the bars may lie. A ring may be turned on site, so it has several."""
    if not area:
        return [()]
    corner, other = (share * area for share in layout.shares)
    if layout.faces is None:
        return [_ring(layout.count, turn, depth, inset, corner) for turn in (0, 0.5, 0.25)]
    across, down = layout.faces[::-1] if axis else layout.faces
    step, face = (depth - 2 * inset) / (down - 1), 2 * corner + (across - 2) * other
    return [tuple((inset + n * step, face if n in (0, down - 1) else 2 * other) for n in range(down))]


def _ring(count: int, turn: float, depth: float, inset: float, bar: float) -> Rows:
    rows: dict[float, float] = {}
    for n in range(count):
        level = round(depth / 2 - (depth / 2 - inset) * math.cos(2 * math.pi * (n + turn) / count), 6)
        rows[level] = rows.get(level, 0.0) + bar
    return tuple(sorted(rows.items()))


@dataclass(frozen=True, slots=True)
class BentSection:
    """Compression is positive, and depths are from the more compressed face."""

    b: Value | None
    """None for a circle."""
    D: Value
    rows: Rows
    f_cd: Value
    steel: list[Point]

    def face_strain(self, x: float) -> float:
        return CRUSHING_STRAIN if x <= self.D else code.face_strain(x, self.D)

    def concrete(self, x: float) -> tuple[float, float]:
        """Its force, and the depth at which that acts."""
        if self.b is None:
            return self._segment(x)
        if x <= self.D:
            return code.block_force(self.f_cd, self.b, x), code.block_depth(x)
        g = code.shortfall(x, self.D)
        return code.whole_block_force(self.f_cd, self.b, self.D, g), code.whole_block_depth(self.D, g)

    def _segment(self, x: float) -> tuple[float, float]:
        """The stress is the peak less a parabola, and powers of y over a circle integrate in closed form."""
        radius = self.D / 2
        bottom, knee = max(1 - x / radius, -1.0), 1 - 3 * min(x, self.D) / 7 / radius
        low, high, top = map(_circle_integrals, (bottom, knee, 1.0))
        spread = (x / radius - 1 + knee) ** 2
        force, moment = (
            top[n]
            - low[n]
            - sum(k * (high[n + i] - low[n + i]) for i, k in enumerate((knee**2, -2 * knee, 1))) / spread
            for n in (0, 1)
        )
        return self.f_cd * radius**2 * force, radius * (1 - moment / force) if force > 0 else 0.0

    def strips(self, x: float) -> Iterator[tuple[float, float, float, float, float]]:
        """A circle's compressed part, for a check by hand: each strip's edges, area, centroid and stress there."""
        radius, last, knee = self.D / 2, min(x, self.D), 3 * min(x, self.D) / 7
        edges = [0.0, *(knee + (last - knee) * n / _STRIPS for n in range(_STRIPS + 1))]
        for top, bottom in pairwise(edges):
            high, low = (_circle_integrals(max(1 - edge / radius, -1.0)) for edge in (top, bottom))
            depth = radius * (1 - (high[1] - low[1]) / (high[0] - low[0]))
            stress = concrete_stress(self.f_cd, self.face_strain(x) * (1 - depth / x))
            yield top, bottom, radius**2 * (high[0] - low[0]), depth, stress

    def bars(self, x: float) -> Iterator[tuple[float, float, float, float, float, float]]:
        """For each row: depth, area, strain, the stresses of the steel and of the concrete displaced, and force."""
        slope = self.face_strain(x) / x
        for depth, area in self.rows:
            strain = slope * (x - depth)
            f_s, f_c = math.copysign(read(self.steel, abs(strain)), strain), concrete_stress(self.f_cd, strain)
            yield depth, area, strain, f_s, f_c, (f_s - f_c) * area

    def actions(self, x: float) -> tuple[float, float]:
        """The load, and the moment about mid-depth."""
        C_c, y_c = self.concrete(x)
        F_s = M_s = 0.0
        for depth, _, _, _, _, force in self.bars(x):
            F_s, M_s = F_s + force, M_s + force * (self.D / 2 - depth)
        return C_c + F_s, code.moment_capacity(C_c, self.D, y_c, M_s)

    def _depth_at(self, stage: float) -> float:
        """From 0 to 1 the neutral axis crosses the section, and from 1 to 2 it runs out to infinity."""
        return self.D * (stage if stage <= 1 else 3 / 7 + 4 / 7 / (2 - stage))

    def neutral_axis(self, load: float) -> float:
        return self._depth_at(
            root(lambda stage: self.actions(self._depth_at(stage))[0] - load, 1e-3, 2 - _NEARLY, 1e-9)
        )

    def balanced_depth(self) -> float:
        return code.balanced_depth(self.rows[-1][0])

    def curve(self) -> list[tuple[float, float]]:
        """Loads and moments, from no load to the squash load."""
        first = self.neutral_axis(0) / self.D
        stages = (first + (2 - _NEARLY - first) * (n / _CURVE_POINTS) ** 1.5 for n in range(_CURVE_POINTS + 1))
        return [self.actions(self._depth_at(stage)) for stage in stages]


def _circle_integrals(y: float) -> tuple[float, float, float, float]:
    """Antiderivatives of 1, y, y² and y³ times the width of a unit circle."""
    s, angle = math.sqrt(1 - y * y), math.asin(y)
    return y * s + angle, -2 * s**3 / 3, (angle - y * s * (1 - 2 * y * y)) / 4, 2 * s**5 / 5 - 2 * s**3 / 3


def squash_stress(steel: list[Point]) -> float:
    return read(steel, PEAK_STRAIN)


def _show_strips(sheet: Sheet, section: BentSection, x: Value) -> None:
    strips = [(*strip, strip[2] * strip[4] / KN.scale) for strip in section.strips(x)]
    force = sum(strip[5] for strip in strips)
    depth = sum(strip[5] * strip[3] for strip in strips) / force
    words = phrase(
        "A check on that integral, by strips of the circle, each at the stress of its centroid. They total {} at {}.",
        amount(force * KN.scale, KN),
        amount(depth, MM),
    )
    header = ["From|mm", "To|mm", "Area|mm²", "Centroid $y$|mm", "$f_c$|N/mm²", "Force|kN"]
    sheet.tabulate("Fig. 21", words, table(header, [[amount(number) for number in strip] for strip in strips], left=0))


def _show_forces(sheet: Sheet, section: BentSection, x: Value) -> tuple[Value, Value, Value, Value]:
    """The concrete's force and its depth, then the bars' force and moment."""
    b, D, f_cd = section.b, section.D, section.f_cd
    crushing = ("38.1 (b)", "Strain at the compressed face", "epsilon_c", CRUSHING_STRAIN)
    strain = sheet.step(code.face_strain, x, D) if x > D else sheet.state(*crushing)
    if b is None:
        force, depth = section.concrete(x)
        C_c = sheet.state("Fig. 21", "Compression in the concrete, integrated over the circle", "C_c", force, KN)
        y_c = sheet.state("Fig. 21", "Its depth", "y_c", depth, MM)
        _show_strips(sheet, section, x)
    elif x <= D:
        C_c, y_c = sheet.step(code.block_force, f_cd, b, x), sheet.step(code.block_depth, x)
    else:
        g = sheet.step(code.shortfall, x, D)
        C_c, y_c = sheet.step(code.whole_block_force, f_cd, b, D, g), sheet.step(code.whole_block_depth, D, g)
    found = [(*row[:5], row[5] / KN.scale, row[5] * (D / 2 - row[0]) / KNM.scale) for row in section.bars(x)]
    F_s = Value(sum(row[5] for row in found) * KN.scale, "F_s", KN)
    M_s = Value(sum(row[6] for row in found) * KNM.scale, "M_s", KNM)
    rows: list[list[Text]] = [[amount(round(number, 9)) for number in row] for row in found]
    header = ["Depth $y$|mm", "Area $A$|mm²", "Strain", "$f_s$|N/mm²", "$f_c$|N/mm²", "Force|kN", "Moment|kNm"]
    words = (
        "Rows of bars, with compression positive: strain = {}(1 − $y$/{}); $f_s$ is from Fig. 23 and $f_c$ from Fig. 21; "
        "force = ($f_s$ − $f_c$)$A$; moments are about mid-depth. They total {} and {}."
    )
    if rows:
        names = (phrase(f"${strain.symbol}$"), phrase(f"${x.symbol}$"))
        sheet.tabulate("39.1", phrase(words, *names, F_s, M_s), table(header, rows, left=0))
    else:
        sheet.note("39.1", phrase("The bars are not counted, so {} and {}.", F_s, M_s))
    return C_c, y_c, F_s, M_s


def weakest(sections: list[BentSection], load: float) -> tuple[BentSection, float, float]:
    """The lie of the bars that resists least, with its neutral axis and moment."""
    depths = (section.neutral_axis(load) for section in sections)
    found = ((section, x, section.actions(x)[1]) for section, x in zip(sections, depths, strict=True))
    return min(found, key=lambda each: each[2])


def show_capacity(sheet: Sheet, section: BentSection, depth: float, P_u: Value, symbol: str) -> Value:
    where = "inside" if depth <= section.D else "outside"
    x_u = sheet.state("39.1", f"Neutral axis, found by trial, {where} the section", "x_u", depth, MM)
    C_c, y_c, F_s, M_s = _show_forces(sheet, section, x_u)
    if abs(C_c + F_s - P_u) <= 1e-4 * C_c:
        sheet.note("39.1", phrase("{} and {} add up to {}.", C_c, F_s, P_u), "In equilibrium")
    return sheet.step(code.moment_capacity, C_c, section.D, y_c, M_s, symbol=symbol)


def show_balanced_load(sheet: Sheet, section: BentSection, symbol: str) -> Value:
    x_b = sheet.step(code.balanced_depth, amount(section.rows[-1][0], MM))
    C_c, _, F_s, _ = _show_forces(sheet, section, x_b)
    return sheet.derive("39.7.1.1", "Balanced load", symbol, total([C_c, F_s]), KN)
