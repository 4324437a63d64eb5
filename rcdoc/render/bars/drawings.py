"""Where each view and table stands in the CAD drawing, whose unit is a millimetre of concrete."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from rcdoc.calc.detail import Detail
from rcdoc.calc.page.canvas import LABEL_HEIGHT, Canvas, label_width
from rcdoc.calc.page.drawing import Drawing, Label, Point
from rcdoc.render.bars.grid import Grid
from rcdoc.render.bars.sketch import sketch
from rcdoc.render.bars.takeoff import CONVENTIONS, Entry, Takeoff

_TEXT_SCALE, _TITLE_SCALE, _HEADING_SCALE = 1 / 40, 1 / 50, 1 / 80
_GAP, _LEADING = 900.0, 120.0
"""Between views, and between a view and its title."""
_PADDING, _LINE = 1.5, LABEL_HEIGHT + 0.1
_CELL_LETTERS, _NOTE_LETTERS = 40, 130
_MOST_ROWS = 60
"""A longer table goes on in another piece."""


@dataclass(frozen=True, slots=True)
class Placed:
    drawing: Drawing
    scale: float
    layer: str = ""
    """For all its shapes, in place of their own."""
    corner: Point = (0.0, 0.0)
    """Its lower left."""
    flush: bool = False
    """Its labels are lines of text, which start at its left edge whatever the font."""

    @property
    def size(self) -> Point:
        return self.drawing.width / self.scale, self.drawing.height / self.scale


Group = list[Placed]
"""Its upper left corner is at the origin."""


def schedule_drawing(takeoff: Takeoff) -> list[Placed]:
    """The members in columns, and the tables to their right."""
    head = [_words([" · ".join([takeoff.title, *takeoff.issue])], _HEADING_SCALE, "titles")]
    head.append(
        _words(
            ["Drawn full size, in mm. The lettering of each view suits the scale in its title."], _TEXT_SCALE, "text"
        )
    )
    if takeoff.alarm:
        head.append(_words(textwrap.wrap(takeoff.alarm, _NOTE_LETTERS), _TITLE_SCALE, "fail"))
    members = [_member(entry, detail) for entry, detail in takeoff.built if detail.views]
    tables = [piece for grid in takeoff.grids for piece in _tables(grid)]
    sizes = list(map(_size, [*members, *tables]))
    height = math.sqrt(sum((across + _GAP) * (down + _GAP) for across, down in sizes))
    body = _joined([*_columns(members, height), *_columns(tables, height)], 2 * _GAP, across=True)
    return _joined([_joined(head, _LEADING), body], _GAP)


def _member(entry: Entry, detail: Detail) -> Group:
    result = entry.result
    name = f"{result.kind.capitalize()} {result.id}" + (f": {entry.title}" if entry.title else "")
    name += f" ({result.count} alike)" if result.count > 1 else ""
    heading = [_words([name], _HEADING_SCALE, "titles")]
    if entry.failed:
        heading.append(_words([f"{result.id} FAILS its checks: not for construction"], _HEADING_SCALE, "fail"))
    views = []
    for view in detail.views:
        title = f"{result.id}{' (FAIL)' if entry.failed else ''}: {view.title}, 1:{1 / view.scale:.3g}"
        caption = _words([title], _TITLE_SCALE, "fail" if entry.failed else "titles")
        views.append(_joined([_alone(view.draw(view.scale), view.scale), caption], _LEADING))
    return _joined([*heading, _joined(views, _GAP, across=True)], 2 * _LEADING)


def _tables(grid: Grid) -> Iterator[Group]:
    remark = " ".join([grid.remark, CONVENTIONS if grid.rows[0].shape else ""]).strip()
    for start in range(0, len(grid.rows), _MOST_ROWS):
        parts = [_words([f"{grid.title}, continued" if start else grid.title], _HEADING_SCALE, "titles")]
        if remark:
            parts.append(_words(textwrap.wrap(remark, _NOTE_LETTERS), _TEXT_SCALE, "text"))
        yield _joined([*parts, _table(replace(grid, rows=grid.rows[start : start + _MOST_ROWS]))], _LEADING)


def _table(grid: Grid) -> Group:
    columns, canvas = grid.printed_columns, Canvas()
    limits = [_CELL_LETTERS if len(columns) > 2 or not index else _NOTE_LETTERS for index in range(len(columns))]
    rows = [[textwrap.wrap(column.heading, 12, break_long_words=False) for column in columns]]
    rows += [list(map(textwrap.wrap, grid.printed(row), limits)) for row in grid.rows]
    sketches = [None, *(sketch(row.shape) if row.shape else None for row in grid.rows)]
    widths = [max(label_width(line) for cell in cells for line in cell) for cells in zip(*rows, strict=True)]
    if any(sketches):
        widths.append(max(each.width for each in sketches if each))
        rows[0].append(["Shape, not to scale"])
    heights = [
        max(_LINE * max(map(len, cells)), each.height if each else 0)
        for cells, each in zip(rows, sketches, strict=True)
    ]
    xs = list(accumulate((width + 2 * _PADDING for width in widths), initial=0.0))
    ys = list(accumulate((height + _PADDING for height in reversed(heights)), initial=0.0))[::-1]
    for x in xs:
        canvas.line((x, 0), (x, ys[0]), stroke="hairline")
    for y in ys:
        canvas.line((0, y), (xs[-1], y), stroke="hairline")
    group = []
    for cells, each, top, low in zip(rows, sketches, ys, ys[1:], strict=False):
        for lines, left, right in zip(cells, xs, xs[1:], strict=False):
            for index, line in enumerate(lines):
                level = (top + low) / 2 + ((len(lines) - 1) / 2 - index) * _LINE
                canvas.shapes.append(Label(((left + right) / 2, level), line))
        if each:
            corner = (xs[-2] + xs[-1] - each.width) / 2, (top + low - each.height) / 2 - ys[0]
            group.append(Placed(each, _TEXT_SCALE, "schedules", (corner[0] / _TEXT_SCALE, corner[1] / _TEXT_SCALE)))
    return [*_alone(Drawing(xs[-1], ys[0], tuple(canvas.shapes)), _TEXT_SCALE, "schedules"), *group]


def _words(lines: Sequence[str], scale: float, layer: str) -> Group:
    canvas = Canvas()
    for index, line in enumerate(lines):
        canvas.label((0, -index * _LINE), line, "right")
    return [replace(each, flush=True) for each in _alone(canvas.finish(), scale, layer)]


def _alone(drawing: Drawing, scale: float, layer: str = "") -> Group:
    return [Placed(drawing, scale, layer, (0.0, -drawing.height / scale))]


def _size(group: Group) -> Point:
    return max(each.corner[0] + each.size[0] for each in group), -min(each.corner[1] for each in group)


def _joined(groups: Sequence[Group], gap: float, across: bool = False) -> Group:
    whole, x, y = [], 0.0, 0.0
    for group in groups:
        whole += [replace(each, corner=(each.corner[0] + x, each.corner[1] - y)) for each in group]
        width, height = _size(group)
        x, y = (x + width + gap, y) if across else (x, y + height + gap)
    return whole


def _columns(groups: Sequence[Group], height: float) -> list[Group]:
    columns: list[list[Group]] = []
    used = math.inf
    for group in groups:
        if used > height:
            columns.append([])
            used = 0.0
        columns[-1].append(group)
        used += _size(group)[1] + _GAP
    return [_joined(column, _GAP) for column in columns]
