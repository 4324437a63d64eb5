"""Tables whose totals know what they add up, so that a workbook's formula and a printed figure cannot differ."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from rcdoc.calc.detail import Shape


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    value: str | float = ""
    formula: str = ""
    """As a spreadsheet writes it, with `{}` for the address of each operand."""
    operands: tuple[Sequence["Cell"], ...] = ()

    @property
    def number(self) -> float:
        return 0.0 if isinstance(self.value, str) else self.value


def same_as(cell: Cell) -> Cell:
    return Cell(cell.value, "{}", ([cell],))


def product(first: Cell, second: Cell, divisor: int = 1) -> Cell:
    formula = "{}*{}" if divisor == 1 else f"{{}}*{{}}/{divisor}"
    return Cell(first.number * second.number / divisor, formula, ([first], [second]))


def quotient(top: Cell, bottom: Cell) -> Cell:
    return Cell(top.number / bottom.number, "{}/{}", ([top], [bottom])) if top.number and bottom.number else Cell()


def total(cells: Sequence[Cell]) -> Cell:
    return Cell(math.fsum(cell.number for cell in cells), "SUM({})", (cells,)) if cells else Cell()


def total_where(cells: Sequence[Cell], *tests: tuple[Sequence[Cell], Cell]) -> Cell:
    """Each test is a column and what it must hold: never a user's words, in which a spreadsheet would see wildcards."""
    kept = (cell for row, cell in enumerate(cells) if all(column[row].value == key.value for column, key in tests))
    operands = (cells, *(operand for column, key in tests for operand in (column, [key])))
    return Cell(math.fsum(cell.number for cell in kept), f"SUMIFS({','.join(['{}'] * len(operands))})", operands)


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    unit: str = ""
    decimals: int | None = None
    """None for words."""
    on_paper: bool = True

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def spelt(self, cell: Cell) -> str:
        # The nudge rounds a half upward, as a spreadsheet does.
        return cell.value if isinstance(cell.value, str) else f"{cell.value * (1 + 1e-12):.{self.decimals or 0}f}"


@dataclass(frozen=True, slots=True)
class Row:
    cells: dict[Column, Cell]
    failed: bool = False
    is_total: bool = False
    shape: Shape | None = None

    def __getitem__(self, column: Column) -> Cell:
        return self.cells.get(column) or Cell()


@dataclass(slots=True)
class Grid:
    name: str
    """Short enough for a workbook's tab."""
    title: str
    columns: list[Column]
    remark: str = ""
    rows: list[Row] = field(default_factory=list)

    def __getitem__(self, column: Column) -> list[Cell]:
        """Without its total."""
        return [row[column] for row in self.rows if not row.is_total]

    def add(self, cells: dict[Column, Cell], failed: bool = False, shape: Shape | None = None) -> Row:
        self.rows.append(Row({column: cells.get(column) or Cell() for column in self.columns}, failed, shape=shape))
        return self.rows[-1]

    def add_total(self, *columns: Column) -> None:
        if self.rows:
            cells = {self.columns[0]: Cell("Total")} | {column: total(self[column]) for column in columns}
            self.rows.append(Row(cells, is_total=True))

    @property
    def printed_columns(self) -> list[Column]:
        return [column for column in self.columns if column.on_paper]

    def printed(self, row: Row) -> list[str]:
        """Paper has no column of verdicts, so a failure stands beside the mark."""
        first, *others = (column.spelt(row[column]) for column in self.printed_columns)
        return [f"{first} FAIL" if row.failed else first, *others]
