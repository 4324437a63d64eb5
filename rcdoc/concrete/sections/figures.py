"""A worked section, as a figure and in words."""

from functools import partial

from rcdoc.calc import Figure, Text, amount
from rcdoc.concrete.bending.figures import CrossSection, DrawnBars, draw_section
from rcdoc.concrete.bending.method import Stresses
from rcdoc.concrete.bending.profile import Face
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.sections.placing import Placed
from rcdoc.model import Bars, count_of


def section_figure(
    materials: Materials, placed: Placed, stresses: Stresses, legs: int = 2, side: Bars | None = None
) -> Figure:
    profile, flange, prefix = placed.profile, placed.shape.flange, materials.basis.steel.prefix

    def drawn(face: Face) -> DrawnBars:
        label = face.bars.notation(prefix) if face.bars.real else f"{face.area:.0f} mm²"
        return DrawnBars(face.bars, label, face.depth, tuple(level.depth for level in face.levels))

    sides = None
    if side:
        count, top = (
            count_of(side.groups),
            profile.compression.depth if profile.compression else placed.surround.thickness,
        )
        depths = tuple(top + (profile.d - top) * (n + 1) / (count + 1) for n in range(count))
        sides = DrawnBars(side, f"{side.notation(prefix)} each side", 0.0, depths)
    section = CrossSection(
        width=profile.b,
        depth=profile.D,
        flange=(flange.b_f, flange.D_f) if flange else None,
        hogging=placed.hogging,
        cover=placed.surround.cover.nominal,
        link=placed.surround.link or 0.0,
        legs=legs,
        tension=drawn(profile.tension),
        compression=drawn(profile.compression) if profile.compression else None,
        side=sides,
    )
    return Figure(partial(draw_section, section, stresses))


def described(materials: Materials, placed: Placed) -> Text:
    profile, flange, basis = placed.profile, placed.shape.flange, materials.basis
    size: Text = (amount(profile.b), " × ", amount(profile.D))
    if flange:
        size = (size, " with a flange ", amount(flange.b_f), " × ", amount(flange.D_f))
    return (size, f", {basis.grades}, cover ", amount(placed.surround.cover.nominal), ". ")
