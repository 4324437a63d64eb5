"""Where the bars lie: their areas, centroids and effective depths."""

from dataclasses import dataclass, replace
from functools import reduce

from rcdoc.calc import Origin, Sheet, Text, Value, amount, joined, phrase
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import MM, MM2
from rcdoc.codes.is456 import detailing
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete.bending.profile import Face, Flange, Level, Profile
from rcdoc.concrete.cover import Cover, check_cover, nominal_cover
from rcdoc.concrete.materials import Materials
from rcdoc.model import Bars, Refusal
from rcdoc.model.bars import largest_of
from rcdoc.model.section import Outline

_DEPTH_STEP = 5
_THINNEST_BAR = 10


@dataclass(frozen=True, slots=True)
class Cage:
    tension: Bars
    compression: Bars | None = None
    link: int = 0
    """The stirrups' diameter, or 0 with none."""

    @property
    def largest(self) -> int:
        return max(self.tension.largest, self.compression.largest if self.compression else 0)


@dataclass(frozen=True, slots=True)
class Shape:
    """The outline's dimensions, as listed among the inputs."""

    b: Value
    D: Value | None
    d: Value | None
    effective_cover: Value | None
    d_prime: Value | None
    flange: Flange | None


@dataclass(frozen=True, slots=True)
class Surround:
    """What lies outside the main bars."""

    cover: Cover
    link: Value | None

    @property
    def parts(self) -> list[float]:
        return [self.cover.nominal, *([self.link] if self.link else [])]

    @property
    def thickness(self) -> float:
        return total(self.parts)


@dataclass(frozen=True, slots=True)
class Stack:
    """The bars of one face, with distances inward from their outer surface."""

    bars: Bars
    area: Value
    centroid: float
    layers: tuple[tuple[tuple[Value, Value], ...], ...]
    """The count and diameter of each group."""
    levels: tuple[Level, ...]


@dataclass(frozen=True, slots=True)
class Placed:
    profile: Profile
    shape: Shape
    surround: Surround
    tension: Stack
    compression: Stack | None
    hogging: bool


def list_outline(sheet: Sheet, materials: Materials, outline: Outline, depth_origin: Origin = "given") -> Shape:
    def listed(name: str, field: str, symbol: str, size: float | None, origin: Origin = "given") -> Value | None:
        return sheet.given(name, symbol, size, MM, origin, materials.basis.note(field)) if size else None

    b = listed("Width of web" if outline.flange_width else "Width", "width", "b", outline.width)
    assert b is not None
    D = listed("Overall depth", "depth", "D", outline.depth, depth_origin)
    d = listed("Effective depth", "effective depth", "d", outline.effective_depth)
    effective_cover = listed("Effective cover", "effective cover", "c_e", outline.effective_cover)
    d_prime = listed("Depth to compression steel", "compression cover", "d_prime", outline.compression_cover)
    b_f = listed("Effective width of flange", "flange width", "b_f", outline.flange_width)
    D_f = listed("Thickness of flange", "flange thickness", "D_f", outline.flange_thickness)
    return Shape(b, D, d, effective_cover, d_prime, Flange(b_f, D_f) if b_f and D_f else None)


def surround_of(sheet: Sheet, materials: Materials, cage: Cage, element: str, thickest: int = 0) -> Surround:
    faces = [bars for bars in (cage.tension, cage.compression) if bars]
    largest = max(bars.largest if bars.real else min(bars.largest, 20) for bars in faces)
    cover = nominal_cover(sheet, materials, max(largest, thickest), element)
    check_cover(sheet, cover)
    link = (
        sheet.state("26.4.1", "The cover is to the stirrups, of diameter", "phi_v", cage.link, MM)
        if cage.link
        else None
    )
    return Surround(cover, link)


def place(sheet: Sheet, materials: Materials, shape: Shape, surround: Surround, cage: Cage, hogging: bool) -> Placed:
    """Work out the areas and depths of the bars. A given depth is used as it is, and its cover checked."""
    faces = ("top", "bottom") if hogging else ("bottom", "top")
    tension = _stack(sheet, materials, cage.tension, f"Tension bars ({faces[0]})", "A_st", "")
    D, d = _depths(sheet, shape, surround, tension)
    levels = tuple(Level(d + tension.centroid - level.depth, level.area) for level in tension.levels)
    profile = Profile(shape.b, D, None if hogging else shape.flange, Face(cage.tension, tension.area, d, levels), None)
    compression = None
    if cage.compression:
        name = f"Compression bars ({faces[1]})"
        compression = _stack(sheet, materials, cage.compression, name, "A_sc", "_prime")
        profile = replace(profile, compression=_compression_face(sheet, shape, surround, compression))
    _refuse_the_impossible(profile, shape)
    return Placed(profile, shape, surround, tension, compression, hogging)


def notional_profile(sheet: Sheet, shape: Shape, surround: Surround, bars: Bars) -> Placed:
    """A section whose steel is not yet known, with its depths found as if it had these bars."""
    centre, area = quotient.of(bars.largest, 2), amount(bars.area, MM2)
    stack = Stack(bars, area, centre, (), (Level(centre, area),))
    D, d = _depths(sheet, shape, surround, stack)
    profile = Profile(shape.b, D, shape.flange, Face(bars, area, d, (Level(d, area),)), None)
    _refuse_the_impossible(profile, shape)
    return Placed(profile, shape, surround, stack, None, False)


def _less(first: float, others: list[float]) -> float:
    return reduce(difference.of, others, first)


def _depths(sheet: Sheet, shape: Shape, surround: Surround, tension: Stack) -> tuple[Value, Value]:
    D, d, outside = shape.D, shape.d, [*surround.parts, tension.centroid]
    if D is None:
        assert d is not None
        least = sheet.derive("26.4.1", "Least overall depth", "D_min", total([d, *outside]), MM)
        D = sheet.state("", "Overall depth chosen", "D", round_up(least, _DEPTH_STEP), MM)
    if shape.effective_cover:
        d = sheet.derive("23.0", "Effective depth", "d", difference.of(D, shape.effective_cover), MM)
    if d is None:
        if not tension.bars.real and tension.layers:
            sheet.assumptions.append(_notional(tension.bars, "d"))
        return D, sheet.derive("23.0", "Effective depth", "d", _less(D, outside), MM)
    _check_cover_left(sheet, surround, tension, difference.of(D, d), "tension")
    return D, d


def _compression_face(sheet: Sheet, shape: Shape, surround: Surround, stack: Stack) -> Face:
    d_prime = shape.d_prime
    if d_prime:
        _check_cover_left(sheet, surround, stack, d_prime, "compression")
    else:
        if not stack.bars.real:
            sheet.assumptions.append(_notional(stack.bars, "d_prime"))
        depth = total([*surround.parts, stack.centroid])
        d_prime = sheet.derive("23.0", "Depth to compression steel", "d_prime", depth, MM)
    levels = tuple(Level(d_prime - stack.centroid + level.depth, level.area) for level in stack.levels)
    return Face(stack.bars, stack.area, d_prime, levels)


def _notional(bars: Bars, symbol: str) -> Text:
    return phrase(f"${symbol}$ is found as if the steel were {{}}.", Bars(bars.layers).notation())


def _check_cover_left(sheet: Sheet, surround: Surround, stack: Stack, to_centroid: float, face: str) -> None:
    title, centroid = f"Cover left at the {face} face", stack.centroid
    if not stack.bars.real:
        title, centroid = f"{title}, with bars as thin as {_THINNEST_BAR} mm", quotient.of(_THINNEST_BAR, 2)
    inside = [*surround.parts[1:], centroid]
    left = sheet.derive("26.4.1", title, f"c_{face[0]}", _less(to_centroid, inside), MM)
    nominal = surround.cover.nominal
    remedy = phrase("Move the bars in by {}, or use thinner ones.", amount(nominal - left, MM))
    sheet.check(f"{face}-cover", "26.4.1", f"Cover at the {face} face", nominal, left, remedy)


def _stack(sheet: Sheet, materials: Materials, bars: Bars, name: str, area_symbol: str, prime: str) -> Stack:
    if bars.real:
        return _real_stack(sheet, materials, bars, name, area_symbol, prime)
    notional = _real_stack(Sheet(), materials, Bars(bars.layers), name, area_symbol, prime)
    area = sheet.state("", f"{name}, given as an area", area_symbol, bars.area, MM2)
    centroid = amount(notional.centroid, MM)
    return Stack(bars, area, centroid, notional.layers, (Level(centroid, area),))


def _real_stack(sheet: Sheet, materials: Materials, bars: Bars, name: str, area_symbol: str, prime: str) -> Stack:
    numbers = iter([""] if len(bars.groups) == 1 else [f"_{n + 1}" for n in range(len(bars.groups))])
    layers = tuple(
        tuple(
            (Value(group.count, f"n{number}{prime}"), Value(group.diameter, f"phi{number}{prime}", MM))
            for group, number in zip(layer, numbers, strict=False)
        )
        for layer in bars.layers
    )
    listed = [joined(" and ", [phrase("{} of {}", *group) for group in layer]) for layer in layers]
    label = bars.notation(materials.basis.steel.prefix)
    sheet.note("", phrase("{}: {}", name, joined("; in the next layer, ", listed)), label)
    groups = [group for layer in layers for group in layer]
    area = sheet.derive("", "Their area", area_symbol, total(bar_area.of(*group) for group in groups), MM2)
    if len(groups) == 1:
        centre = quotient.of(groups[0][1], 2)
        return Stack(bars, area, centre, layers, (Level(centre, area),))
    below: list[float] = []
    moments, levels = [], []
    gap = None
    if len(layers) > 1:
        largest = max((phi for _, phi in groups), key=float)
        gap = sheet.step(detailing.layer_gap, largest, materials.h_agg, symbol=f"g{prime}")
    for layer in layers:
        own = [product.of(detailing.bar_weight.of(n, phi), total([*below, quotient.of(phi, 2)])) for n, phi in layer]
        weight = sum(detailing.bar_weight(*group) for group in layer)
        levels.append(Level(sum(own) / weight, sum(bar_area(*group) for group in layer)))
        moments += own
        below += [max((phi for _, phi in layer), key=float), gap or 0]
    mean = quotient.of(total(moments), total(detailing.bar_weight.of(*group) for group in groups))
    centroid = sheet.derive("23.0", "Their centroid, from the outer surface of the bars", f"y{prime}", mean, MM)
    return Stack(bars, area, centroid, layers, tuple(levels))


def _refuse_the_impossible(profile: Profile, shape: Shape) -> None:
    def inner_surface(face: Face) -> float:
        return largest_of(face.bars.layers[-1]) / 2

    tension, compression = profile.tension, profile.compression
    lowest = compression.levels[-1].depth + inner_surface(compression) if compression else 0.0
    if tension.levels[-1].depth - inner_surface(tension) <= lowest:
        raise Refusal("depth", "the cover and bars do not fit in this depth; deepen the section")
    if shape.flange and max(profile.d if profile.flange else profile.D, 0) <= shape.flange.D_f:
        raise Refusal("flange thickness", "the flange is as deep as the beam; give a rectangular size instead")


def turned_over(sheet: Sheet, placed: Placed) -> Placed:
    """The same bars under a moment of the other sign."""
    old, stack = placed.profile, placed.compression
    assert old.compression is not None and stack is not None

    def face(was: Face, name: str, area_symbol: str, depth_symbol: str) -> Face:
        area = sheet.derive("", f"{name} steel, reversed", area_symbol, was.area, MM2)
        depth = sheet.derive("23.0", "Its depth", depth_symbol, difference.of(old.D, was.depth), MM)
        return Face(was.bars, area, depth, tuple(Level(old.D - level.depth, level.area) for level in was.levels))

    tension = face(old.compression, "Tension", "A_st_r", "d_r")
    compression = face(old.tension, "Compression", "A_sc_r", "d_r_prime")
    profile = Profile(old.b, old.D, placed.shape.flange if placed.hogging else None, tension, compression)
    return Placed(profile, placed.shape, placed.surround, stack, placed.tension, not placed.hogging)
