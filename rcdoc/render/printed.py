"""The numbers and verdicts of a chapter, in the order in which any engine prints them."""

import re
from collections.abc import Iterable, Iterator

from rcdoc.calc import Text
from rcdoc.calc.page import maths, prose
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import InlineMaths, Link, Styled, spans
from rcdoc.render import layout

_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)?|PASS|FAIL|OK")


def printed_numbers(chapter: layout.Chapter) -> Iterator[str]:
    """Those of figures and of scripts are left out, as engines order them differently."""
    return (
        token for text in _of_elements(chapter.elements) for words in _words(text) for token in _TOKEN.findall(words)
    )


def _of_elements(elements: Iterable[layout.Element | layout.WorkingRow]) -> Iterator[Text]:
    for element in elements:
        match element:
            case layout.Title(heading, verdict):
                yield heading, verdict
            case layout.CheckTable(checks):
                yield from ((*check.cells, "OK" if check.passed else "FAIL") for check in checks)
            case layout.Working(rows):
                yield from _of_elements(rows)
            case layout.Line(_, caption, output, _, formulas):
                yield caption, *map(InlineMaths, formulas), output
            case layout.BriefLine(_, text, verdict):
                yield text, verdict
            case layout.Particulars(paragraphs):
                yield paragraphs
            case layout.WideLine(_, caption, table):
                yield caption, table.rows
            case prose.Table(_, cells):
                yield cells
            case prose.Paragraph(text) | layout.Cover(_, text):
                yield text
            case prose.ItemList(items):
                yield from _of_elements(block for item in items for block in item)


def _words(text: Text) -> Iterator[str]:
    for span in spans(text):
        if isinstance(span, Styled | Link):
            yield from _words(span.text)
        elif isinstance(span, InlineMaths):
            yield from _numbers(span.maths)
        elif isinstance(span, str):
            yield span


def _numbers(node: Maths) -> Iterator[str]:
    match node:
        case maths.Number(text):
            yield text
        case maths.Row(items):
            yield from (number for item in items for number in _numbers(item))
        case maths.Fraction(top, bottom):
            yield from (*_numbers(top), *_numbers(bottom))
        case maths.Root(body) | maths.Scripted(body) | maths.Bracketed(body) | maths.Barred(body):
            yield from _numbers(body)
