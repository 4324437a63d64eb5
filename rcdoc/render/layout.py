"""What stands on a member's sheet and in what order. The back ends only spell it."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile, zip_longest

from rcdoc.calc import Comparison, Figure, Table, Text, Value, amount, joined, phrase, strong, table
from rcdoc.calc.abridging import Brief, abridged
from rcdoc.calc.formula import Term
from rcdoc.calc.numbers import figures_to_tell_apart, ratio_text
from rcdoc.calc.page import maths
from rcdoc.calc.page.document import Arithmetic, MemberSheet, Surroundings
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.maths import EQUALS, Maths, row
from rcdoc.calc.page.metrics import POINT, maths_width, text_width
from rcdoc.calc.page.prose import Block, Heading, ItemList, Paragraph
from rcdoc.calc.page.text import NO_BREAK, InlineMaths, LineBreak, quoted
from rcdoc.calc.record import LEVELS, Calculation, Check, Input, Item, Level, Note, Part, Step, Tabulation
from rcdoc.render import briefs
from rcdoc.render.wrapping import wrapped
from rcdoc.version import __version__

PAGE_WIDTH = 176.0
CALCULATION_WIDTH = 117.0
"""Inside the middle column of the working, in mm. The templates must agree."""
WIDE_WIDTH = 151.0
LIST_INDENT = 6.0
_EM = 9.5 * POINT
_FORMULA_EMS = (CALCULATION_WIDTH - 4) / _EM
_USUAL_TAB = 47.0
_ESTIMATED_WITHIN = 1.08
_OUTPUT_EMS = 31 / (9 * POINT)
_ROWS_KEPT_TOGETHER = 24
SIGNERS = ("designed by", "checked by", "approved by")
TITLE_FIELDS = ("project", "client", "location", "job", "firm", *SIGNERS, "revision", "date")


@dataclass(frozen=True, slots=True)
class Title:
    heading: str
    verdict: str = ""
    passed: bool = True


@dataclass(frozen=True, slots=True)
class CheckRow:
    cells: tuple[Text, ...]
    bar: float | None
    passed: bool


@dataclass(frozen=True, slots=True)
class CheckTable:
    rows: tuple[CheckRow, ...]


@dataclass(frozen=True, slots=True)
class Line:
    """A row of the working. Its formula lines are aligned to the right of `symbol`."""

    reference: str
    caption: Text
    output: Text = ""
    symbol: Maths | None = None
    formulas: tuple[Maths, ...] = ()
    tab: float | None = None
    """Where a formula that fits beside its caption starts, in mm."""
    tight: bool = False
    """Its width is estimated to be so near the room that it may have to shrink."""
    passed: bool | None = None
    """None unless it is a check."""


@dataclass(frozen=True, slots=True)
class WideLine:
    """A row of the working that takes the Output column too."""

    reference: str
    caption: Text
    table: Table


@dataclass(frozen=True, slots=True)
class BriefLine:
    """Several steps as running text across two columns, and the verdict of the check that ends them."""

    reference: str
    text: Text
    verdict: str = ""
    opens: bool = False
    """It starts with the title of a part in which nothing is worked."""


WorkingRow = Part | Line | WideLine | BriefLine | Drawing


@dataclass(frozen=True, slots=True)
class Working:
    rows: tuple[WorkingRow, ...]


@dataclass(frozen=True, slots=True)
class Cover:
    """The first page of a bundle. The templates draw it from the title block."""

    subject: str
    finding: Text


@dataclass(frozen=True, slots=True)
class Particulars:
    """Inputs and caveats as paragraphs, in the type of a table."""

    paragraphs: tuple[Text, ...]


Element = Particulars | Block | Title | CheckTable | Drawing | Working | Cover


@dataclass(frozen=True, slots=True)
class Chapter:
    """Pages that start afresh under one title block: a member, a file of prose, or a part of the front matter."""

    anchor: str
    around: Surroundings
    basis: str
    elements: tuple[Element, ...]

    @property
    def facts(self) -> dict[str, str]:
        facts = {name: self.around.title_block.get(name, "") for name in TITLE_FIELDS}
        source = " · ".join(filter(None, (f"rcdoc {__version__}", self.around.source)))
        return facts | {"member": self.around.heading, "basis": self.basis, "source": source}


def anchor_of(name: str) -> str:
    return "c" + hashlib.sha256(name.encode()).hexdigest()[:12]


def member_chapter(member: MemberSheet, level: Level = "full", shared: Sequence[Item] | None = None) -> Chapter:
    """`shared` are the items of its working that stand in a design basis; None where there is none to cite."""
    calculation = member.calculation
    found = tuple(elements(member, level, shared))
    return Chapter(anchor_of(calculation.mark), member.surroundings, calculation.basis, found)


def prose_elements(blocks: Iterable[Block | Arithmetic]) -> Iterator[Element]:
    for block in blocks:
        if not isinstance(block, Arithmetic):
            yield block
        elif block.items:
            yield Working(tuple(_working(block.items)))


def elements(member: MemberSheet, level: Level = "full", shared: Sequence[Item] | None = None) -> Iterator[Element]:
    calculation, around = member.calculation, member.surroundings
    yield from prose_elements(around.preface)
    yield Title(around.heading, _verdict(calculation), calculation.passed)
    yield Paragraph(calculation.summary)
    for warning in calculation.warnings:
        yield Paragraph((strong("Warning. "), warning))
    yield from _checks(calculation.checks)
    for item in calculation.overview:
        if not isinstance(item, Figure):
            yield item
        elif LEVELS.index(level) >= LEVELS.index(item.least):
            yield item.draw()
    yield from around.lead
    yield from _in_full(member) if level == "full" else _in_short(member, level, shared)
    yield from around.appendix


def _in_full(member: MemberSheet) -> Iterator[Element]:
    calculation = member.calculation
    yield Heading("Inputs")
    yield Paragraph((strong("Read as: "), calculation.reading, "."))
    yield _inputs(calculation.inputs)
    yield from _listed("Assumptions", calculation.assumptions)
    yield from member.surroundings.remarks
    yield Working(tuple(_working(calculation.working)))
    yield from _listed("Not checked", calculation.not_checked)


def _in_short(member: MemberSheet, level: Level, shared: Sequence[Item] | None) -> Iterator[Element]:
    calculation = member.calculation
    yield Particulars(tuple(briefs.particulars(calculation, level, cites=shared is not None)))
    yield from member.surroundings.remarks
    if rows := tuple(_working(abridged(calculation, level, shared or ()))):
        yield Working(rows)


def _inputs(inputs: tuple[Input, ...]) -> Table:
    """In two columns, read downward."""
    cells: list[list[Text]] = [[i.name, i.value, (i.origin, ": ", i.note) if i.note else i.origin] for i in inputs]
    half = (len(cells) + 1) // 2
    blank: list[Text] = [""] * 3
    rows = [[*left, *right] for left, right in zip_longest(cells[:half], cells[half:], fillvalue=blank)]
    return replace(table(["Quantity", "Value", "Source"] * 2, rows, left=6), full_width=True)


def _verdict(calculation: Calculation) -> str:
    word, ratio = "PASS" if calculation.passed else "FAIL", calculation.utilisation
    governing = calculation.governing
    if calculation.passed and ratio is None:
        return "PASS · no load"
    # A ratio below 1 beside FAIL would mislead when a detailing rule is what failed.
    return f"{word} · {ratio_text(ratio)}" if ratio is not None and governing and governing.rated else word


def _listed(heading: str, texts: tuple[Text, ...]) -> Iterator[Block]:
    if texts:
        yield Heading(heading)
        yield ItemList(tuple((Paragraph(text),) for text in texts))


def _worst_of_each(checks: tuple[Check, ...]) -> list[Check]:
    """Each check where it is nearest its limit, and wherever it fails; strength first."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or round(check.ratio, 9) > round(worst[check.id].ratio, 9):
            worst[check.id] = check
    shown = [check for check in checks if check is worst[check.id] or not check.passed]
    return sorted(shown, key=lambda check: not check.rated)


def _checks(checks: tuple[Check, ...]) -> Iterator[Element]:
    """A row for each check of strength or serviceability and for each failure. The rules that are met share a few lines."""
    shown = _worst_of_each(checks)
    if rows := [check for check in shown if not (check.is_rule and check.passed)]:
        yield CheckTable(tuple(map(_check_row, rows)))
    if met := [check for check in shown if check.is_rule and check.passed]:
        words = joined("; ", list(map(_rule_words, met))), "."
        header = "Detailing and other rules that are met, each where it is nearest its limit"
        yield replace(table([header], [[words]], left=1), full_width=True)


def _rule_words(check: Check) -> Text:
    """`bundle/stored.py` reads this back from the page."""
    figures = figures_to_tell_apart(check.demand.shown, check.capacity.shown)
    demand = quoted(amount(check.demand / check.capacity.unit.scale), figures)
    sign = NO_BREAK, InlineMaths(maths.Sign("≤")), NO_BREAK
    return f"{check.title} ({check.clause}): ", demand, sign, quoted(check.capacity, figures, with_symbol=False)


def _check_row(check: Check) -> CheckRow:
    figures = figures_to_tell_apart(check.demand.shown, check.capacity.shown)
    demand, capacity = (quoted(value, figures, with_symbol=False) for value in (check.demand, check.capacity))
    ratio = ratio_text(check.ratio) if check.rated else ""
    bar = min(check.ratio, 1.0) if check.rated else None
    return CheckRow((check.label, check.clause, demand, capacity, ratio), bar, check.passed)


def _working(items: Sequence[Item | Brief]) -> Iterator[WorkingRow]:
    number, numbered = 0, not any(isinstance(item, Brief) for item in items)
    run: list[Brief] = []
    heading: Text = ""
    for index, (item, following) in enumerate(zip(items, (*items[1:], None), strict=False)):
        match item:
            case Part() if following is None or isinstance(following, Part):
                continue
            case Part(title) if isinstance(following, Brief) and not _works(items[index + 1 :]):
                heading = title
            case Part(title):
                number += 1
                yield Part((f"{number}\u00a0\u00a0", title) if numbered else title)
            case Brief(told):
                run.append(item)
                if isinstance(told, Check) or not isinstance(following, Brief):
                    yield _brief(run, heading)
                    run, heading = [], ""
            case Step():
                yield _step(item)
            case Note(clause, text, output):
                yield Line(clause, text, _output(output) if isinstance(output, Value) else output)
            case Check():
                yield _check(item)
            case Figure(draw):
                yield draw()
            case Tabulation(clause, title, whole):
                for start in range(0, len(whole.rows), _ROWS_KEPT_TOGETHER):
                    piece = Table(whole.header, whole.rows[start : start + _ROWS_KEPT_TOGETHER], whole.alignments)
                    yield WideLine(clause, "Continued" if start else title, piece)


def _works(items: Sequence[Item | Brief]) -> bool:
    """Whether a step is worked before the next part."""
    return any(isinstance(item, Step | Check) for item in takewhile(lambda item: not isinstance(item, Part), items))


def _brief(run: Sequence[Brief], heading: Text) -> BriefLine:
    last = run[-1].item
    clauses = (brief.item.clause for brief in run if brief.form == "whole")
    reference = last.clause if isinstance(last, Check) else next(filter(None, clauses), "")
    text = (strong((heading, ". ")) if heading else "", briefs.brief_text(run, reference))
    return BriefLine(reference, text, "OK" if isinstance(last, Check) else "", opens=bool(heading))


def _output(value: Value) -> Text:
    if not value.symbol or text_width(value) <= _OUTPUT_EMS:
        return value
    return InlineMaths(maths.symbol(value.symbol)), " =", LineBreak(), quoted(value, value.figures, False)


def _check(check: Check) -> Line:
    sentence: Text = phrase("{}: {}.", check.title, Comparison(check.demand, check.capacity))
    if not check.passed:
        sentence = (sentence, " ", strong(check.remedy))
    ratio = f", ratio {ratio_text(check.ratio)}" if check.rated else ""
    return Line(check.clause, sentence, (strong("OK" if check.passed else "FAIL"), ratio), passed=check.passed)


def _step(step: Step) -> Line:
    from rcdoc.calc import notation  # It loads handcalcs, which `check` must not pay for.

    result, symbol = step.result, maths.symbol(step.result.symbol) if step.result.symbol else row()
    symbols, numbers = notation.symbolic_and_substituted(step.term, step.system)
    sides = [symbols]
    if numbers != symbols and isinstance(step.term, Term):
        sides.append(numbers)
    worked_in = step.system.unit_for(result.unit)
    if worked_in.scale != result.unit.scale and isinstance(step.term, Term):
        sides.append(notation.with_unit(result, result.unit, worked_in))
    indent = maths_width(symbol)
    room, last = _FORMULA_EMS - indent, 0.0
    lines: list[Maths] = []
    widest = 0.0
    for side in sides:
        width = maths_width(piece := row(EQUALS, side))
        if lines and last + width <= room:
            lines[-1], last = row(lines[-1], piece), last + width
        elif width <= room - 2:
            lines, last = [*lines, piece], width
        else:
            lines += wrapped(piece, room)
            last, widest = maths_width(lines[-1]), room
        widest = max(widest, last)
    earliest, whole = (text_width(step.title) + 1.2) * _EM, (indent + widest) * _EM
    latest = CALCULATION_WIDTH - whole
    tab = min(max(earliest, _USUAL_TAB), latest) if len(lines) == 1 and earliest <= latest else None
    tight = whole * _ESTIMATED_WITHIN > CALCULATION_WIDTH - (tab or 4)
    return Line(step.clause, step.title, _output(result), symbol, tuple(lines), tab, tight)
