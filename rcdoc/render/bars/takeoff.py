"""The members of a job, counted up into the tables of a schedule."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rcdoc.calc.detail import Bar, Detail, Shape
from rcdoc.render.bars.grid import Cell, Column, Grid, Row, product, quotient, same_as, total, total_where
from rcdoc.render.bars.sketch import bend_radius, in_words
from rcdoc.render.front import among
from rcdoc.render.results import MemberResult

SUBJECT = "Bar bending schedule"
CONVENTIONS = (
    "Dimensions are in mm, to the outside of the bar and of its hooks. A sloping leg is measured on its centre line, "
    "with its rise in brackets. r is the radius inside the bends, and a tail is the straight after a hook. "
    "The cutting length allows for bends and hooks; where it is rounded up, the excess goes into a tail or a free leg."
)
_APART = "These members have no known length, so each is given for a metre of one member, and is in no total."

MEMBER, TITLE, VERDICT = Column("Member"), Column("Title", on_paper=False), Column("Verdict", on_paper=False)
KIND, PER, NUMBER = Column("Kind"), Column("For a"), Column("No. alike", decimals=0)
MARK, ROLE, SIZE, GRADE = Column("Bar"), Column("Use"), Column("Size"), Column("Grade")
DIAMETER, SPACING = Column("Diameter", "mm", 0, False), Column("Spacing", "mm", 0, False)
SHAPE, DIMENSIONS = Column("Shape", on_paper=False), Column("Dimensions", "mm", on_paper=False)
RADIUS, CUT = Column("r", "mm", 0), Column("Cutting length", "mm", 0)
EACH, BARS = Column("Bars each", decimals=0), Column("Total bars", decimals=0)
LENGTH, MASS = Column("Total length", "m", 2, False), Column("Unit weight", "kg/m", 3, False)
WEIGHT, STEEL, DENSITY = Column("Weight", "kg", 1), Column("Steel", "kg", 1), Column("Steel ratio", "kg/m³", 0)
CONCRETE_EACH, FORMWORK_EACH = Column("Concrete each", "m³", 3, False), Column("Formwork each", "m²", 2, False)
CONCRETE, FORMWORK, NOTE = Column("Concrete", "m³", 3), Column("Formwork", "m²", 2), Column("Note")
_BAR_COLUMNS = [MARK, ROLE, SIZE, GRADE, DIAMETER, SPACING, SHAPE, DIMENSIONS]


@dataclass(frozen=True, slots=True)
class Entry:
    result: MemberResult
    title: str
    detail: Detail | None

    @property
    def failed(self) -> bool:
        return self.result.status == "fail"

    @property
    def named(self) -> dict[Column, Cell]:
        result = self.result
        unlisted = ", no bars" if self.detail and not self.detail.bars else ""
        words = {MEMBER: result.id, TITLE: self.title, VERDICT: result.status.upper()}
        return {column: Cell(text) for column, text in (words | {KIND: result.kind.capitalize() + unlisted}).items()}


class Takeoff:
    def __init__(self, title: str, entries: Sequence[Entry], facts: Mapping[str, str]) -> None:
        self.title, self.entries = title, entries
        self.issue = [f"{name} {facts[name]}" for name in ("job", "revision", "date") if facts.get(name)]
        self.built = [(entry, entry.detail) for entry in entries if entry.detail]
        shapes = [bar.shape for _, detail in self.built for bar in detail.bars]
        self.grades = sorted({shape.grade for shape in shapes})
        self.bars = Grid(
            "Bars", "Bars", [MEMBER, VERDICT, *_BAR_COLUMNS, NUMBER, EACH, BARS, CUT, LENGTH, MASS, WEIGHT, RADIUS]
        )
        self.bars_apart = Grid(
            "Bars for a metre",
            "Bars for a metre",
            [MEMBER, VERDICT, PER, *_BAR_COLUMNS, EACH, CUT, LENGTH, MASS, WEIGHT, RADIUS],
            _APART,
        )
        self.rows_of = {entry.result.id: list[Row]() for entry in entries}
        self.numbers = {entry.result.id: Cell(entry.result.count) for entry in entries}
        """The one cell for each member that a workbook's other counts follow."""
        members, apart = self._members(), self._members_apart()
        by_member, by_diameter = self._steel_by_member(), self._steel_by_diameter()
        self.bars.add_total(WEIGHT)
        quantities = by_member, by_diameter, members, _by_grade(members), _by_kind(members), apart
        self.quantities = [grid for grid in quantities if grid.rows]
        self.schedules = [grid for grid in (*self._of_kinds(), self._notes()) if grid.rows]

    @property
    def grids(self) -> list[Grid]:
        return [*(grid for grid in (self.bars, self.bars_apart) if grid.rows), *self.quantities, *self.schedules]

    @property
    def alarm(self) -> str:
        """Empty if every member passes."""
        failing = [entry.result.id for entry in self.entries if entry.failed]
        if not failing:
            return ""
        return f"FAIL: {', '.join(failing)}. Do not cut or fix the bars of a failing member. The totals include any that are listed."

    def _add_bars(self, grid: Grid, entry: Entry, detail: Detail, number: Cell | None) -> Cell:
        """Gives the cell of their whole weight."""
        rows = self.rows_of[entry.result.id]
        for bar in detail.bars:
            cells = entry.named | _bar_cells(bar) | {PER: Cell(detail.per)}
            if number:
                cells[NUMBER] = same_as(number)
                cells[BARS] = product(cells[NUMBER], cells[EACH])
            cells[LENGTH] = product(cells[BARS if number else EACH], cells[CUT], 1000)
            cells[WEIGHT] = product(cells[LENGTH], cells[MASS])
            rows.append(grid.add(cells, entry.failed, bar.shape))
        return total([row[WEIGHT] for row in rows])

    def _members(self) -> Grid:
        columns = [MEMBER, replace(TITLE, on_paper=True), VERDICT, KIND, GRADE, NUMBER, CONCRETE_EACH, FORMWORK_EACH]
        grid = Grid("Members", "Concrete and formwork by member", [*columns, CONCRETE, FORMWORK, STEEL, DENSITY])
        for entry, detail in self.built:
            if detail.per == "member":
                number, volume, area = self.numbers[entry.result.id], *_amounts(detail)
                steel, concrete = self._add_bars(self.bars, entry, detail, number), product(number, volume)
                cells = {columns[1]: Cell(entry.title), GRADE: Cell(detail.grade), NUMBER: number, STEEL: steel}
                cells |= {CONCRETE_EACH: volume, FORMWORK_EACH: area, CONCRETE: concrete}
                cells |= {FORMWORK: product(number, area), DENSITY: quotient(steel, concrete)}
                grid.add(entry.named | cells, entry.failed)
        grid.add_total(NUMBER, CONCRETE, FORMWORK, STEEL)
        return grid

    def _members_apart(self) -> Grid:
        columns = [MEMBER, TITLE, VERDICT, KIND, GRADE, PER, NUMBER, CONCRETE, FORMWORK, STEEL, DENSITY]
        grid = Grid("Members for a metre", "Quantities for a metre", columns, _APART)
        for entry, detail in self.built:
            if detail.per != "member":
                steel, concrete, area = self._add_bars(self.bars_apart, entry, detail, None), *_amounts(detail)
                cells = {GRADE: Cell(detail.grade), PER: Cell(detail.per), NUMBER: self.numbers[entry.result.id]}
                cells |= {CONCRETE: concrete, FORMWORK: area, STEEL: steel, DENSITY: quotient(steel, concrete)}
                grid.add(entry.named | cells, entry.failed)
        return grid

    @property
    def _sizes(self) -> dict[tuple[str, int], Shape]:
        """A bar of each grade and diameter, among those of whole members."""
        return dict(sorted({_size(row): row.shape for row in self.bars.rows if row.shape}.items()))

    def _steel_by_member(self) -> Grid:
        columns = {
            size: Column(f"{shape.size} {shape.grade}" if len(self.grades) > 1 else shape.size, "kg", 1)
            for size, shape in self._sizes.items()
        }
        grid = Grid("Steel by member", "Steel by member", [MEMBER, VERDICT, NUMBER, *columns.values(), STEEL])
        for entry, detail in self.built:
            if detail.per == "member" and (rows := self.rows_of[entry.result.id]):
                cells = {
                    column: total([row[WEIGHT] for row in rows if _size(row) == size])
                    for size, column in columns.items()
                }
                cells |= {NUMBER: same_as(rows[0][NUMBER]), STEEL: total(list(cells.values()))}
                grid.add(entry.named | cells, entry.failed)
        grid.add_total(*columns.values(), STEEL)
        return grid

    def _steel_by_diameter(self) -> Grid:
        diameter, mass, length = (replace(column, on_paper=True) for column in (DIAMETER, MASS, LENGTH))
        grid = Grid("Steel by diameter", "Steel by grade and diameter", [GRADE, diameter, mass, BARS, length, WEIGHT])
        for shape in self._sizes.values():
            cells = {GRADE: Cell(shape.grade), diameter: Cell(shape.diameter), mass: _mass(shape)}
            tests = (self.bars[GRADE], cells[GRADE]), (self.bars[DIAMETER], cells[diameter])
            sums = {BARS: BARS, length: LENGTH, WEIGHT: WEIGHT}
            grid.add(cells | {column: total_where(self.bars[source], *tests) for column, source in sums.items()})
        grid.add_total(BARS, WEIGHT)
        return grid

    def _of_kinds(self) -> Iterator[Grid]:
        for kind in dict.fromkeys(entry.result.kind for entry, _ in self.built):
            lines = [(entry, line) for entry, detail in self.built if entry.result.kind == kind for line in detail.rows]
            columns = {name: Column(name) for _, line in lines for name in line}
            counted = [NUMBER] if any(entry.result.count > 1 for entry, _ in lines) else []
            title = f"{kind.capitalize()} schedule"
            grid = Grid(title, title, [MEMBER, VERDICT, *counted, *columns.values()])
            for entry, line in lines:
                cells = {columns[name]: Cell(words) for name, words in line.items()}
                cells |= {column: same_as(self.numbers[entry.result.id]) for column in counted}
                grid.add(entry.named | cells, entry.failed)
            yield grid

    def _notes(self) -> Grid:
        marks: dict[str, list[str]] = {}
        for entry in self.entries:
            for note in dict.fromkeys(notes_on(entry)):
                marks.setdefault(note, []).append(entry.result.id)
        results, column = [entry.result for entry in self.entries], Column("Members")
        grid = Grid("Notes", "Notes", [column, NOTE])
        notes: dict[str, list[str]] = {}
        for note, each in marks.items():
            notes.setdefault(among(each, results, ", ".join), []).append(note)
        for whose, said in notes.items():
            for note in said:
                grid.add({column: Cell(whose), NOTE: Cell(note)})
        return grid


def notes_on(entry: Entry) -> Iterator[str]:
    if entry.failed:
        titles = dict.fromkeys(check.title for check in entry.result.checks if check.status == "fail")
        yield f"FAIL: {'; '.join(titles)}."
    if entry.detail is None:
        yield "Left out, and in no total: it has no bars of known length."
    else:
        yield from entry.detail.notes or ([] if entry.detail.bars else ["No bars are listed."])


def _amounts(detail: Detail) -> tuple[Cell, Cell]:
    return Cell(detail.concrete / 1e9), Cell(detail.formwork / 1e6)


def _size(row: Row) -> tuple[str, int]:
    return str(row[GRADE].value), int(row[DIAMETER].number)


def _mass(shape: Shape) -> Cell:
    return Cell(round(1000 * shape.kilograms / shape.length, 9))


def _bar_cells(bar: Bar) -> dict[Column, Cell]:
    shape = bar.shape
    values: dict[Column, str | float] = {
        MARK: bar.mark,
        ROLE: bar.role,
        SIZE: f"{shape.size} @ {bar.spacing:g}" if bar.spacing else shape.size,
        GRADE: shape.grade,
        DIAMETER: shape.diameter,
        SPACING: bar.spacing or "",
        SHAPE: shape.name,
        DIMENSIONS: in_words(shape),
        RADIUS: bend_radius(shape) or "",
        EACH: bar.count,
        CUT: shape.length,
    }
    return {column: Cell(value) for column, value in values.items()} | {MASS: _mass(shape)}


def _gathered(members: Grid, name: str, key: Column, sums: list[Column], *more: Column) -> Grid:
    grid = Grid(name, name, [key, *sums, *more])
    for words in sorted({str(cell.value) for cell in members[key]}):
        test = members[key], Cell(words)
        grid.add({key: test[1]} | {column: total_where(members[column], test) for column in sums})
    return grid


def _by_grade(members: Grid) -> Grid:
    grid = _gathered(members, "Concrete by grade", GRADE, [CONCRETE, FORMWORK])
    grid.add_total(CONCRETE, FORMWORK)
    return grid


def _by_kind(members: Grid) -> Grid:
    """Members with no bars are a kind apart, or their concrete would thin the ratio."""
    grid = _gathered(members, "Quantities by kind", KIND, [NUMBER, CONCRETE, FORMWORK, STEEL], DENSITY)
    for row in grid.rows:
        row.cells[DENSITY] = quotient(row[STEEL], row[CONCRETE])
    grid.add_total(NUMBER, CONCRETE, FORMWORK, STEEL)
    return grid
