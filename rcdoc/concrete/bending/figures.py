"""A beam's section with its neutral axis, beside its strains and stresses."""

from dataclasses import dataclass

from rcdoc.calc import Text, Value, amount
from rcdoc.calc.page.canvas import Canvas, Side, label_width
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.text import Styled
from rcdoc.calc.units import KN, MPA
from rcdoc.concrete.bending.method import Stresses
from rcdoc.model import Bars, count_of
from rcdoc.model.bars import Layer

_HEIGHT = 44.0
_LEAST_HEIGHT = 34.0
_WIDTH = 54.0
_STRAIN_WIDTH = 11.0
_STRESS_WIDTH = 12.0
_THINNEST_BAR = 0.35
_PEAK_STRAIN_SHARE = 0.002 / 0.0035


@dataclass(frozen=True, slots=True)
class DrawnBars:
    bars: Bars
    label: str
    centroid: float
    depths: tuple[float, ...]
    """Of each layer, from the compression face."""


@dataclass(frozen=True, slots=True)
class CrossSection:
    width: float
    depth: float
    flange: tuple[float, float] | None
    hogging: bool
    cover: float
    link: float
    legs: int
    tension: DrawnBars
    compression: DrawnBars | None
    side: DrawnBars | None = None


def draw_section(section: CrossSection, stresses: Stresses) -> Drawing:
    return _Figure(section, stresses).draw()


def _across(layer: Layer) -> list[int]:
    """Diameters from left to right: the largest at the corners, and the row as symmetrical as it can be."""
    groups = sorted(layer, key=lambda group: -group.diameter)
    half = [group.diameter for group in groups for _ in range(group.count // 2)]
    return [*half, *(group.diameter for group in groups if group.count % 2), *reversed(half)]


def _size(number: float, symbol: str = "") -> Value:
    return Value(number, symbol)


class _Figure:
    def __init__(self, section: CrossSection, stresses: Stresses) -> None:
        self.section, self.stresses, self.canvas = section, stresses, Canvas()
        widest = section.flange[0] if section.flange else section.width
        by_width = max(_WIDTH / widest, _LEAST_HEIGHT / section.depth)
        self.scale = min(_HEIGHT / section.depth, _WIDTH * (0.8 if section.flange else 1) / section.width, by_width)
        self.height = section.depth * self.scale
        self.web = section.width * self.scale / 2
        self.reach = min(widest * self.scale, _WIDTH) / 2
        self.pressed: Side = "below" if section.hogging else "above"
        self.pulled: Side = "above" if section.hogging else "below"

    def y(self, depth: float) -> float:
        """The height on paper of a depth from the compression face."""
        return depth * self.scale if self.section.hogging else self.height - depth * self.scale

    def draw(self) -> Drawing:
        canvas, axis = self.canvas, self.y(self.stresses.x)
        self._concrete()
        self._steel()
        self._dimensions()
        strain_at = self.reach + 17 + _STRAIN_WIDTH
        stress_at = strain_at + _STRAIN_WIDTH + 11
        self._strain(strain_at)
        end = self._stress(stress_at)
        canvas.line((-self.web - 2, axis), (stress_at + 4, axis), stroke="axis")
        foot = canvas.bounds()[1] - 0.8
        for x, caption in ((0, "Section"), (strain_at, "Strain"), ((stress_at + end) / 2, "Stress and forces")):
            canvas.label((x, foot), Styled("emph", caption), "below")
        return canvas.finish()

    def _outline(self, low: float, high: float) -> list[Point]:
        """The part of the section between two heights."""
        flange = self.section.flange
        soffit = self.height - flange[1] * self.scale if flange else high
        half = [(self.web, low), (self.web, high)]
        if soffit < high:
            half = [(self.web, low), (self.web, soffit)] if soffit > low else []
            half += [(self.reach, max(soffit, low)), (self.reach, high)]
        return [*half, *((-x, y) for x, y in reversed(half))]

    def _concrete(self) -> None:
        canvas, flange = self.canvas, self.section.flange
        canvas.polygon(self._outline(*sorted((self.y(0), self.y(self.stresses.x)))), "none", "shade")
        canvas.polygon(self._outline(0, self.height))
        if flange and self.reach < flange[0] * self.scale / 2 - 0.01:
            # Break marks: the flange is wider than the figure.
            low, high = self.height - flange[1] * self.scale - 1, self.height + 1
            for x in (-self.reach + 3, self.reach - 3):
                canvas.polygon([(x - 1, low), (x, low), (x + 1, high), (x, high)], "none", "white")
                canvas.line((x - 1, low), (x, high), stroke="hairline")
                canvas.line((x, low), (x + 1, high), stroke="hairline")

    def _steel(self) -> None:
        section, canvas, scale = self.section, self.canvas, self.scale
        inside = max(self.web - (section.cover + section.link) * scale, 0.0)
        for face in (section.tension, section.compression):
            if face:
                self._bars(face, inside)
        if section.link:
            self._stirrups(inside)
        if section.side:
            radius = max(section.side.bars.largest * scale / 2, _THINNEST_BAR)
            for depth in section.side.depths:
                canvas.circle((radius - inside, self.y(depth)), radius)
                canvas.circle((inside - radius, self.y(depth)), radius)

    def _bars(self, face: DrawnBars, inside: float) -> None:
        if not face.bars.real:
            y = self.y(face.centroid)
            self.canvas.rectangle((-inside, y - 0.35), (inside, y + 0.35), "none", "black")
            return
        outer = self._centres(face.bars.layers[0], inside)
        for layer, depth in zip(face.bars.layers, face.depths, strict=True):
            count = count_of(layer)
            centres = self._centres(layer, inside)
            if 1 < count < len(outer):
                # Inner bars stand over outer ones.
                centres = [*outer[: count // 2], *([0.0] * (count % 2)), *outer[len(outer) - count // 2 :]]
            for x, diameter in zip(centres, _across(layer), strict=True):
                self.canvas.circle((x, self.y(depth)), max(diameter * self.scale / 2, _THINNEST_BAR))

    def _centres(self, layer: Layer, inside: float) -> list[float]:
        widths = [diameter * self.scale for diameter in _across(layer)]
        if len(widths) == 1:
            return [0.0]
        gap = (2 * inside - sum(widths)) / (len(widths) - 1)
        return [-inside + sum(widths[:index]) + index * gap + width / 2 for index, width in enumerate(widths)]

    def _stirrups(self, inside: float) -> None:
        section, canvas, half = self.section, self.canvas, self.section.link * self.scale / 2
        near, far = (self.y(section.cover + section.link / 2), self.y(section.depth - section.cover - section.link / 2))
        canvas.rectangle((-inside - half, near), (inside + half, far), "heavy" if half > 0.2 else "normal")
        bars = self._centres(section.tension.bars.layers[0], inside)
        radius = section.tension.bars.largest * self.scale / 2
        for leg in range(1, section.legs - 1):
            x = min(bars, key=lambda bar: abs(bar - inside * (2 * leg / (section.legs - 1) - 1)))
            x += (radius + half) * (-1 if x < 0 else 1)
            canvas.line((x, near), (x, far))
        if section.compression is None:
            hanger = max(5 * self.scale, _THINNEST_BAR)
            for x in (hanger - inside, inside - hanger):
                canvas.circle((x, self.y(section.cover + section.link + 5)), hanger, "white")

    def _dimensions(self) -> None:
        section, canvas, x = self.section, self.canvas, self.stresses.x
        left, d = -self.reach - 2.5, section.tension.centroid
        canvas.dimension((left, self.y(0)), (left, self.y(d)), _size(d, "d"), "left")
        canvas.dimension((left - 6, 0), (left - 6, self.height), _size(section.depth), "left")
        right = self.reach + 3
        canvas.dimension((right, self.y(0)), (right, self.y(x)), _size(x, x.symbol), "right")
        canvas.label((right + 8.5, self.y(x)), "N.A.", self.pulled)
        opposite = section.compression.label if section.compression else "hangers, not counted" if section.link else ""
        for label, side in ((section.tension.label, self.pulled), (opposite, self.pressed)):
            if label:
                canvas.label((0, self.height + 0.3 if side == "above" else -0.3), label, side)
        top_bars = section.hogging or opposite
        top = self.height + (6 if top_bars else 2.5)
        if section.flange:
            width, thickness = section.flange
            canvas.dimension((-self.reach, top), (self.reach, top), (_size(width), " × ", _size(thickness)), "above")
            canvas.dimension((-self.web, -6), (self.web, -6), _size(section.width), "below")
        else:
            canvas.dimension((-self.web, top), (self.web, top), _size(section.width), "above")
        if section.side:
            canvas.label((0, -0.3), section.side.label, "below")

    def _strain(self, at: float) -> None:
        canvas, stresses = self.canvas, self.stresses
        top, axis, steel = self.y(0), self.y(stresses.x), self.y(self.section.tension.centroid)
        per_mm = _STRAIN_WIDTH / max(abs(top - axis), abs(steel - axis))
        pressed, pulled = at + per_mm * abs(top - axis), at - per_mm * abs(steel - axis)
        canvas.polygon([(at, top), (pressed, top), (pulled, steel), (at, steel)], fill="light")
        canvas.line((at, 0), (at, self.height))
        canvas.label(((at + pressed) / 2, top), amount(stresses.concrete_strain), self.pressed)
        strain = amount(stresses.steel_strain)
        canvas.label((at - label_width(strain) / 2 - 0.6, steel), strain, self.pulled)

    def _stress(self, at: float) -> float:
        canvas, stresses, section = self.canvas, self.stresses, self.section
        top, x, edge = self.y(0), stresses.x, at + _STRESS_WIDTH
        block = [(at, top), (edge, top)]
        if stresses.parabolic:
            shares = [n / 12 for n in range(12, 0, -1)]
            block += [(at + _STRESS_WIDTH * (2 * u - u * u), self.y(x * (1 - u * _PEAK_STRAIN_SHARE))) for u in shares]
        canvas.polygon([*block, (at, self.y(x))], fill="shade")
        canvas.line((at, 0), (at, self.height))
        canvas.label((at + _STRESS_WIDTH / 2, top), amount(stresses.concrete_stress, MPA), self.pressed)
        tail, pushes = (
            edge + 6,
            [(stresses.concrete_depth, "C_c" if stresses.bar_force else "C", stresses.concrete_force)],
        )
        if stresses.bar_force and section.compression:
            pushes.append((section.compression.centroid, "C_s", stresses.bar_force))
        for depth, symbol, force in sorted(pushes):
            tip = edge if stresses.parabolic else at + _STRESS_WIDTH * max(1 - depth / x, 0)
            canvas.arrow((tail, self.y(depth)), (tip, self.y(depth)))
            canvas.label((tail, self.y(depth)), Value(force, symbol, KN), "right", towards=self.pulled)
        steel = self.y(section.tension.centroid)
        canvas.arrow((at, steel), (tail, steel), "heavy")
        pull: Text = Value(stresses.concrete_force + stresses.bar_force, "T", KN)
        canvas.label((tail, steel), pull, "right", towards=self.pulled)
        if stresses.steel_stress is not None:
            stress = amount(stresses.steel_stress, MPA)
            canvas.label((at + label_width(stress) / 2 + 0.8, steel), stress, self.pulled)
        end = canvas.bounds()[2]
        if stresses.lever_arm:
            z = _size(stresses.lever_arm, "z")
            canvas.dimension((end + 1.5, self.y(stresses.concrete_depth)), (end + 1.5, steel), z, "right")
        return end
