"""Placed drawings as DXF, through ezdxf."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import ezdxf
from ezdxf.filemanagement import new

from rcdoc.calc.page.drawing import LABEL_POINTS, Circle, Dimension, Label, Point, Polyline, Shape
from rcdoc.calc.page.metrics import POINT
from rcdoc.calc.page.text import plain_text
from rcdoc.render.bars.drawings import Placed

_LAYERS = {
    "concrete": (7, 25),
    "bars": (5, 50),
    "links": (3, 25),
    "text": (7, 18),
    "dimensions": (8, 13),
    "grid": (8, 13),
    "other": (7, 18),
    "titles": (7, 35),
    "schedules": (7, 18),
    "fail": (1, 50),
}
"""The colour, and the weight of line in hundredths of a millimetre."""
_PATTERNS = {"dashed": [2.5, 1.5, -1.0], "axis": [6.0, 3.5, -1.0, 0.5, -1.0]}
"""In mm of paper: the whole, and then each dash and gap."""
_CAPITALS = 0.66 * LABEL_POINTS * POINT
"""CAD sizes text by its capitals. At this height Arial is no wider than the room that a label was given."""
_STYLE, _MIDDLE_LEFT, _MIDDLE_CENTRE, _MILLIMETRES = "RCDOC", 4, 5, 4
_LITERAL = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}", "<": "<{}"}


def dxf_of(placed: Sequence[Placed]) -> bytes:
    with _undated():
        document: Any = new("R2013", units=_MILLIMETRES)
        document.styles.add(_STYLE, font="arial.ttf")
        for name, (colour, weight) in _LAYERS.items():
            document.layers.add(_layer(name), color=colour, lineweight=weight)
        for name, pattern in _PATTERNS.items():
            document.linetypes.add(name.upper(), pattern)
        space = document.modelspace()
        for each in placed:
            for shape in each.drawing.shapes:
                if shape.layer != "dimensions" or not each.drawing.dimensions:
                    _add_shape(space, each, shape)
            for dimension in each.drawing.dimensions:
                _add_dimension(space, each, dimension)
        right, low = max(p.corner[0] + p.size[0] for p in placed), min(p.corner[1] for p in placed)
        space.dxf.extmin, space.dxf.extmax = (0, low, 0), (right, 0, 0)
        document.set_modelspace_vport(1.05 * max(-low, right / 1.5), (right / 2, low / 2))
        # ezdxf would add these in the order of a set, which differs from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(out := io.StringIO())
    return out.getvalue().encode()


@contextmanager
def _undated() -> Iterator[None]:
    options: Any = vars(ezdxf)["options"]
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _layer(name: str) -> str:
    return f"RC-{name.upper()}"


def _literal(text: str) -> str:
    """An empty group keeps apart what would make a code, as `%%c`, `\\U+0041` and a dimension's `<>` do."""
    return re.sub(r"[\\{}^]|%(?=[%<])|<(?=>)", lambda found: _LITERAL[found[0]], re.sub(r"\s", " ", text))


def _model(placed: Placed, point: Point) -> Point:
    x, y = (round(corner + along / placed.scale, 4) for corner, along in zip(placed.corner, point, strict=True))
    return x, y


def _add_shape(space: Any, placed: Placed, shape: Shape) -> None:
    own = shape.layer or ("text" if isinstance(shape, Label) else "other")
    on = {"layer": _layer(placed.layer or own)}
    match shape:
        case Polyline(points, stroke, fill, closed):
            corners = [_model(placed, point) for point in points]
            broken = {"linetype": stroke.upper(), "ltscale": 1 / placed.scale} if stroke in _PATTERNS else {}
            space.add_lwpolyline(corners, close=closed, dxfattribs=on | broken)
            if fill == "black":
                _solid(space, on).add_polyline_path(corners)
        case Circle(centre, radius, fill):
            space.add_circle(_model(placed, centre), radius / placed.scale, dxfattribs=on)
            if fill == "black":
                _solid(space, on).add_edge_path().add_arc(_model(placed, centre), radius / placed.scale)
        case Label(centre, text, turned):
            words = space.add_mtext(
                _literal(plain_text(text)), on | {"style": _STYLE, "char_height": _CAPITALS / placed.scale}
            )
            at, anchor = ((0.0, centre[1]), _MIDDLE_LEFT) if placed.flush else (centre, _MIDDLE_CENTRE)
            words.set_location(_model(placed, at), 90 if turned else 0, anchor)


def _solid(space: Any, on: dict[str, str]) -> Any:
    return space.add_hatch(color=256, dxfattribs=on).paths


def _add_dimension(space: Any, placed: Placed, dimension: Dimension) -> None:
    first, second, level, centre = (_model(placed, point) for point in dimension.points)
    space.add_linear_dim(
        level,
        first,
        second,
        location=centre,
        text="<>".join(map(_literal, dimension.text.split("{}"))),
        angle=90 if dimension.plumb else 0,
        dimstyle=_dimension_style(space.doc, placed.scale),
        dxfattribs={"layer": _layer("dimensions")},
    ).render()


def _dimension_style(document: Any, scale: float) -> str:
    name = f"RC-{1 / scale:.4g}"
    if name not in document.dimstyles:
        sizes = {"dimscale": 1 / scale, "dimtxt": _CAPITALS, "dimtsz": 0.8, "dimexo": 0.8, "dimexe": 0.8, "dimgap": 0.3}
        # Whole millimetres of the model, with the text left where it is put.
        habits = {"dimlfac": 1, "dimdec": 0, "dimtad": 0, "dimtmove": 2, "dimtxsty": _STYLE}
        document.dimstyles.add(name, dxfattribs=sizes | habits)
    return name
