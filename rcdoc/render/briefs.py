"""Working and inputs as running text, for the shorter sheets."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from rcdoc.calc import Comparison, Table, Text, Value, strong
from rcdoc.calc.abridging import Brief
from rcdoc.calc.formula import Term
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Bracketed, Fraction, Maths, Root, Row, Scripted, Sign, row
from rcdoc.calc.page.metrics import maths_width
from rcdoc.calc.page.text import NO_BREAK, InlineMaths, Link, joined, plain_text, quoted
from rcdoc.calc.record import Calculation, Check, Input, Level, Note, Step
from rcdoc.calc.trace import result_of, symbols_in
from rcdoc.calc.units import System

SUMMARY_ONLY = "This is a summary: only a check that fails is worked."
_LONGEST_FORMULA = 26.0
"""In ems. A longer one cannot be read in running text, and is left to its clause."""
_BETWEEN = f"{NO_BREAK}{NO_BREAK} "
_BARS = re.compile(r"(?:\d+L-)?\d+ @ [\d.]+|\d+-\d+")
_PARTING = ("+", "−", ",")


def on_one_level(node: Maths) -> Maths:
    """With each fraction as a/b, bracketed wherever it could be read in another way."""
    match node:
        case Row(items):
            following = (*items[1:], Sign(","))
            return row(
                *(
                    Bracketed(on_one_level(item))
                    if isinstance(item, Fraction) and not _parts(after)
                    else on_one_level(item)
                    for item, after in zip(items, following, strict=False)
                )
            )
        case Fraction(top, bottom):
            above, below = row(on_one_level(top)), row(on_one_level(bottom))
            summed = any(map(_parts, above.items)) or isinstance(top, Fraction)
            return row(
                Bracketed(above) if summed else above, Sign("/"), Bracketed(below) if len(below.items) > 1 else below
            )
        case Bracketed(body, opening, closing):
            return Bracketed(on_one_level(body), opening, closing)
        case Root(body, index):
            return Root(on_one_level(body), index)
        case Scripted(base, below, above) if type(node) is Scripted:
            return Scripted(on_one_level(base), below, above and on_one_level(above))
    return node


def _parts(item: Maths) -> bool:
    return isinstance(item, Sign) and item.text in _PARTING


def brief_text(briefs: Sequence[Brief], reference: str) -> Text:
    """Only the last may be a check. A clause is given where it is not the row's `reference`."""
    sentences: list[Text] = []
    titles, results = set(), list[Value | None]()
    clause = reference
    for form, run in groupby(briefs, key=lambda brief: brief.form):
        items = [brief.item for brief in run]
        if form != "whole":
            values: list[Text] = [value for value in map(result_of, items) if value is not None]
            sentences.append(
                ("From the design basis, " if form == "cited" else "As above, ", joined(", ", values), ".")
            )
        for item in items:
            cite = f" ({item.clause})" if item.clause not in ("", clause, reference) else ""
            if isinstance(item, Check):
                sentences.append(_check(item, item.title in titles, results))
            elif form == "whole":
                sentences.append(_step(item, cite) if isinstance(item, Step) else _note(item, cite))
                titles.add(plain_text(item.title if isinstance(item, Step) else item.text))
                clause = clause if result_of(item) is None else item.clause or clause
            results.append(result_of(item))
    return joined(_BETWEEN, sentences)


def _step(step: Step, cite: str) -> Text:
    from rcdoc.calc import notation  # It loads handcalcs, which `check` must not pay for.

    result, named = step.result, bool(plain_text(step.title))
    sides: list[Text] = [InlineMaths(maths.symbol(result.symbol))] if result.symbol else []
    if isinstance(step.term, Term) or list(symbols_in(step.term)):
        formula = on_one_level(notation.symbolic(step.term, step.system))
        if step.system is System.AS_WRITTEN or maths_width(formula) <= _LONGEST_FORMULA:
            sides.append(InlineMaths(formula))
    sides.append(quoted(result, result.figures, with_symbol=False))
    return step.title, cite, ": " if named else "", joined(f"{NO_BREAK}= ", sides), "."


def _note(note: Note, cite: str) -> Text:
    closed = plain_text(note.text).endswith((".", ":"))
    if isinstance(note.output, Value):
        return note.text, cite, " " if closed else ": ", note.output, "."
    return note.text if closed else (note.text, cite, ".")


def _check(check: Check, named: bool, results: Sequence[Value | None]) -> Text:
    """A side that was found in the same row is not given its number again."""
    left, right = (
        InlineMaths(maths.symbol(side.symbol)) if side.symbol and any(side is each for each in results) else side
        for side in (check.demand, check.capacity)
    )
    whole = left is check.demand and right is check.capacity
    sides: Text = Comparison(check.demand, check.capacity) if whole else (left, " ", InlineMaths(Sign("≤")), " ", right)
    return "" if named else f"{check.title}: ", sides, f", ratio {ratio_text(check.ratio)}." if check.rated else "."


def particulars(calculation: Calculation, level: Level, cites: bool) -> Iterator[Text]:
    """A sheet that `cites` the design basis keeps only the caveats that give a size or a load of its own."""
    yield strong("Read as: "), calculation.reading, "."
    if level == "summary":  # No working says what each section holds, and `verify` looks for it on the page.
        yield from _steel(calculation)
    for origin in ("given", "chosen", "assumed"):
        if listed := [_input(each) for each in calculation.inputs if each.origin == origin]:
            yield strong(f"Inputs {origin}. "), joined("; ", listed), "."
    for heading, caveats in (("Assumptions", calculation.assumptions), ("Not checked", calculation.not_checked)):
        if own := [text for text in caveats if not cites or _is_peculiar(plain_text(text))]:
            yield strong(f"{heading}. "), joined(" ", own)
    closing: list[Text] = [SUMMARY_ONLY] if level == "summary" else []
    if cites:
        closing.append(("The ", Link("basis", "design basis"), " lists what else is assumed, and what is not checked."))
    if closing:
        yield joined(" ", closing)


def _steel(calculation: Calculation) -> Iterator[Text]:
    """Whatever names bars that the table of steel does not, such as through and extra bars together."""
    tables = (item.rows for item in calculation.overview if isinstance(item, Table))
    tabled = set(
        _BARS.findall(
            re.sub(r"[TØ](?=\d)", "", " ".join(plain_text(cell) for rows in tables for cells in rows for cell in cells))
        )
    )
    fields = (f"{name}: {words}" for name, words in calculation.provided.items())
    more = []
    for words in (calculation.steel, *fields):
        if bars := set(_BARS.findall(words)) - tabled:
            more.append(words)
            tabled |= bars
    if more:
        yield strong("Steel. "), ". ".join(more), "."


def _is_peculiar(caveat: str) -> bool:
    return not caveat.endswith(".") or bool(re.search(r"\d\d", re.sub(r"\(.*?\)|\d+(?:\.\d+){2,}", "", caveat)))


def _input(each: Input) -> Text:
    opens_with_symbol = bool(list(symbols_in(each.value)))
    return each.name, " " if opens_with_symbol else ": ", each.value, (" (", each.note, ")") if each.note else ""
