"""The fields of a section's outline and steel."""

from rcdoc.calc.units import MM
from rcdoc.fields import Field, Fields, Measure, Values, bars
from rcdoc.fields.common import EFFECTIVE_COVER, EFFECTIVE_DEPTH, read_depths
from rcdoc.model.section import Outline

_WIDTH = Measure(MM, 75, 5000, 2500)
WIDTH = Field("width|b|bw|breadth|web width", _WIDTH, "300", "of the web", "required")
DEPTH = Field(
    "depth|D|overall depth|total depth",
    Measure(MM, 75, 5000, 3000),
    "500",
    "overall",
    "chosen",
    becomes={"effective": EFFECTIVE_DEPTH},
)
SIZE = Field("size", _WIDTH, "300 x 500", "width by overall depth", sides=(WIDTH, DEPTH))
COMPRESSION_COVER = Field(
    "compression cover|d'|d′|d’",
    Measure(MM, 10, 500),
    "50",
    "d′, to the centroid of the compression bars",
    "from the cover and bars",
)
FLANGE_WIDTH = Field(
    "flange width|bf|effective flange width", Measure(MM, 100, 10_000), "1200", "effective; the flange is at the top"
)
FLANGE_THICKNESS = Field("flange thickness|Df|flange depth|slab thickness", Measure(MM, 40, 1000), "120", "")
BARS = Field("bars|tension bars|main bars|tension steel|reinforcement", bars.bars, "4-20", "in tension", "chosen")
COMPRESSION_BARS = Field("compression bars|compression steel", bars.bars, "2-16", "", "chosen if needed")
AST = Field("Ast", bars.area, "1256", "tension steel as an area", fills="bars")
ASC = Field("Asc", bars.area, "402", "compression steel as an area", fills="compression bars")
BOTTOM_BARS = Field(
    "bottom bars|bottom steel", bars.bars, "4-20", "in tension or compression, by the sign of the moment"
)
TOP_BARS = Field("top bars|top steel", bars.bars, "2-16", "likewise")
SIDE_BARS = Field("side bars|side face bars", bars.side_bars, "2-12", "on each side face", "chosen with the other bars")
STIRRUPS = Field(
    "stirrups|links|stirrup",
    bars.stirrups,
    "2L-8 @ 150",
    "`8` has the spacing designed; or `none`",
    "chosen if there is shear",
)
_FLANGE = (FLANGE_WIDTH, FLANGE_THICKNESS)
OUTLINE_FIELDS: Fields = (SIZE, WIDTH, DEPTH, EFFECTIVE_DEPTH, EFFECTIVE_COVER, COMPRESSION_COVER, *_FLANGE)


def read_outline(values: Values) -> Outline | None:
    if not values.has(WIDTH):
        values.findings.error(
            values.at, "the size is missing; add '- size: 300 x 500', or '- width: 300' to have the depth chosen"
        )
    width, (depth, effective) = values.get(WIDTH), read_depths(values, DEPTH, "overall depth")
    for cover in (EFFECTIVE_COVER, COMPRESSION_COVER):
        if (deepest := depth or effective) and (values.get(cover) or 0) >= deepest / 2:
            values.refuse(
                cover, f"the {cover.name} is half the depth or more; give the distance from the face to the bars"
            )
    flange_width = values.get(FLANGE_WIDTH)
    if width and flange_width and flange_width < width:
        values.refuse(FLANGE_WIDTH, f"the flange is narrower than the web, {width:g} mm; give its whole width")
    if width is None:
        return None
    sizes = (EFFECTIVE_COVER, COMPRESSION_COVER, FLANGE_WIDTH, FLANGE_THICKNESS)
    return Outline(width, depth, effective, *map(values.get, sizes))
