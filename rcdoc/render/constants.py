"""A step that many members share, as plain words that the cache can keep."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rcdoc.calc import Text
from rcdoc.calc.page import maths
from rcdoc.calc.page.text import NO_BREAK, InlineMaths, joined, plain_text, quoted
from rcdoc.calc.record import Note, Step
from rcdoc.calc.trace import result_of
from rcdoc.render.briefs import on_one_level
from rcdoc.render.layout import BriefLine


class Constant(NamedTuple):
    clause: str
    title: str
    symbol: str
    working: str
    """Its substitution, if it has one, and its result."""


def constant_rows(constants: Iterable[Constant]) -> Iterator[BriefLine]:
    """A row for each quantity, with every value that a sheet cites."""
    groups: dict[str, dict[tuple[str, str], dict[str, None]]] = {}
    for each in constants:
        groups.setdefault(each.symbol, {}).setdefault((each.clause, each.title), {})[each.working] = None
    for name, group in groups.items():
        symbol = InlineMaths(maths.symbol(name))
        for (clause, title), workings in group.items():
            values: list[Text] = [(symbol, f" = {working}".replace(" ", NO_BREAK)) for working in workings]
            yield BriefLine(clause, (title, ": ", joined("; ", values), "."))


def constant_of(item: Step | Note) -> Constant:
    result = result_of(item)
    assert result is not None
    working = plain_text(quoted(result, result.figures, with_symbol=False))
    if isinstance(item, Note):
        return Constant(item.clause, plain_text(item.text), result.symbol, working)
    from rcdoc.calc import notation  # It loads handcalcs, which `check` must not pay for.

    _, numbers = notation.symbolic_and_substituted(item.term, item.system)
    keyed = plain_text(InlineMaths(on_one_level(numbers))).replace("×", " × ").replace(",", ", ")
    return Constant(item.clause, plain_text(item.title), result.symbol, f"{keyed} = {working}")
