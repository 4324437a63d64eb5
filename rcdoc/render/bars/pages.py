"""What stands on the schedule's pages, and in what order."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from rcdoc.calc import Table, Text, strong
from rcdoc.calc.page.document import Surroundings
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.prose import Alignment, Heading, Paragraph
from rcdoc.calc.page.text import NO_BREAK, LineBreak, Styled
from rcdoc.render.bars.grid import Cell, Column, Grid, Row
from rcdoc.render.bars.sketch import sketch
from rcdoc.render.bars.takeoff import BARS, CONVENTIONS, EACH, GRADE, NUMBER, SIZE, SUBJECT, Takeoff
from rcdoc.render.layout import Chapter, Element, Title

_NO_SKETCH = Drawing(0, 0, ())
_NARROW = 6
"""A table of so few columns of figures is easier to follow if it is not stretched."""
_SHORT_NAMES = {"No. alike": "No.", "Bars each": "Each", "Total bars": "Bars", "Cutting length": "Cut"}
_KEY = "Cut is the cutting length. Sketches are not to scale."
_COUNTS = " No. is the number of members alike, Each the bars in one, and Bars those in all."


def schedule_chapter(takeoff: Takeoff, around: Surroundings) -> Chapter:
    return Chapter(
        "bars", replace(around, heading=SUBJECT), "After IS 2502:1963 and SP 34:1987", tuple(_elements(takeoff))
    )


def _elements(takeoff: Takeoff) -> Iterator[Element]:
    yield Title(SUBJECT, "FAIL" if takeoff.alarm else "", not takeoff.alarm)
    if takeoff.alarm:
        yield Paragraph(Styled("alarm", takeoff.alarm))
    if takeoff.grades:
        grade = f"All steel is {takeoff.grades[0]}. " if len(takeoff.grades) == 1 else ""
        yield Paragraph((grade, CONVENTIONS, " ", _KEY, _COUNTS if _repeats(takeoff.bars) else ""))
    for grid in takeoff.grids:
        if grid is not takeoff.bars:
            yield Heading(grid.title)
        yield _with_sketches(_narrowed(grid, len(takeoff.grades) > 1)) if grid.rows[0].shape else _table(grid)
        if grid.remark:
            yield Paragraph(grid.remark)


def _repeats(grid: Grid) -> bool:
    return any(cell.number > 1 for cell in grid[NUMBER])


def _narrowed(grid: Grid, graded: bool) -> Grid:
    """The sketches need the room, and a figure must never be broken."""
    spare = [GRADE, *([NUMBER, EACH] if BARS in grid.columns and not _repeats(grid) else [])]
    rows = [
        replace(row, cells=row.cells | {SIZE: Cell(f"{row[SIZE].value} {row[GRADE].value}")}) if graded else row
        for row in grid.rows
    ]
    return replace(grid, columns=[column for column in grid.columns if column not in spare], rows=rows)


def _with_sketches(grid: Grid) -> Table:
    table = _table(grid)
    header = (_heading(replace(c, name=_SHORT_NAMES.get(c.name, c.name))) for c in grid.printed_columns)
    return Table(
        (*header, "Shape"),
        tuple((*row, "") for row in table.rows),
        (*table.alignments, "center"),
        full_width=True,
        sketches=tuple(sketch(row.shape) if row.shape else _NO_SKETCH for row in grid.rows),
    )


def _table(grid: Grid) -> Table:
    columns = grid.printed_columns
    alignments: list[Alignment] = ["left" if column.decimals is None else "right" for column in columns]
    for index, pair in enumerate(pairwise(alignments)):
        if pair == ("right", "left"):  # Or the two would read as one.
            alignments[index] = "center"
    wide = len(columns) > _NARROW or "right" not in alignments
    return Table(tuple(map(_heading, columns)), tuple(_row(grid, row) for row in grid.rows), tuple(alignments), wide)


def _heading(column: Column) -> Text:
    return (column.name, LineBreak(), column.unit) if column.unit else column.name


def _row(grid: Grid, row: Row) -> tuple[Text, ...]:
    cells = (words.replace("@ ", f"@{NO_BREAK}") for words in grid.printed(row))
    first, *others = (strong(cell) if row.is_total else cell for cell in cells)
    return (Styled("alarm", first) if row.failed else first), *others
