"""A column's section, with the interaction curve about each axis that bends."""

from functools import partial

from rcdoc.calc import Figure
from rcdoc.calc.page.drawing import Drawing
from rcdoc.concrete.posts.figures import CagePicture, Curve, draw_column
from rcdoc.members.column.building import Built
from rcdoc.members.column.strength import Bent, Outcome, Post


def _draw(picture: CagePicture, outcome: Outcome) -> Drawing:
    def curve(bent: Bent) -> Curve:
        title = "Interaction curve" if picture.stem.layout.faces is None else f"About {bent.axis.name}"
        return Curve(title, bent.section.curve(), outcome.load, bent.moment, bent.M_1, bent.x_u)

    return draw_column(picture, list(map(curve, outcome.bending)))


def picture(post: Post, built: Built | None) -> CagePicture:
    if built is None:
        return CagePicture(post.cage.stem, (), (post.cage.layout.bars.notation(),))
    return CagePicture(built.stem, built.inner, built.callouts)


def figure(picture: CagePicture, outcome: Outcome) -> Figure:
    return Figure(partial(_draw, picture, outcome))
