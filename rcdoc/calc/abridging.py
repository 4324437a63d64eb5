"""Which items of a working are worked in full, which are told in brief, and which are left out.

It reads only the record, so a new kind or check needs nothing here.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from rcdoc.calc.formula import Term
from rcdoc.calc.page.text import Comparison, plain_text
from rcdoc.calc.record import Calculation, Check, Figure, Item, Level, Note, Part, Step, Tabulation
from rcdoc.calc.trace import Trace, leaves, result_of, same, stated_by, symbols_in
from rcdoc.calc.units import KN, KNM, System

_FEW = 3
"""The engineer's own line is worked if it has more terms than this, as no clause gives its formula."""


@dataclass(frozen=True, slots=True)
class Brief:
    """An item with no substitution: every number that it takes stands above it."""

    item: Step | Note | Check
    form: Literal["whole", "again", "cited"] = "whole"
    """Only the result is given of what was told above, or stands in the design basis."""


def abridged(calculation: Calculation, level: Level, shared: Iterable[Item] = ()) -> Sequence[Item | Brief]:
    """`shared` are those of its items that stand in the design basis."""
    items = calculation.working
    if level == "full":
        return items
    trace, elsewhere = Trace(items, calculation.inputs), set(map(id, shared))
    checks = {index: item for index, item in enumerate(items) if isinstance(item, Check)}
    worked = trace.behind(index for index, check in checks.items() if not check.passed)
    cited = frozenset(index for index, item in enumerate(items) if id(item) in elsewhere) - worked
    kept = set(worked)
    if level == "standard":
        worked |= _governing(trace, checks) - cited
        kept = trace.behind(worked | _findings(trace, checks) - cited, cited)
        rules = [index for index in _worst(checks, by_title=False) if not _is_plain(trace, index, kept | cited)]
        kept |= trace.behind([*rules, *_requirements(trace, checks)], cited)
    kept = trace.behind(kept | _sentences(items, kept, worked, every=level == "standard"), cited)
    worked |= {index for index in kept - cited if _is_long_arithmetic(items[index])}
    return list(_told(trace, kept, worked, cited))


def _worst(checks: dict[int, Check], by_title: bool) -> set[int]:
    worst: dict[str, int] = {}
    for index, check in checks.items():
        key = check.title if by_title else check.id
        if key not in worst or round(check.ratio, 9) > round(checks[worst[key]].ratio, 9):
            worst[key] = index
    return set(worst.values())


def _governing(trace: Trace, checks: dict[int, Check]) -> set[int]:
    """Each check of strength or serviceability where it is nearest its limit, with the steps that give its two
    sides, the actions that it takes, and what is decided on the way to it."""
    items = trace.items
    worst = _worst({index: check for index, check in checks.items() if check.rated}, by_title=True)
    decisions = [
        index
        for part in _parts(items)
        if worst.intersection(part)
        for index in part
        if _is_decision(items[index]) and index < max(worst.intersection(part))
    ]
    sides = [source for index in worst for source in trace.sources[index]]
    sides += (source for index in decisions for source in trace.sources[index][:1])
    quoted = (index for index in trace.behind(worst) if isinstance(items[index], Note))
    sides += (source for index in quoted for source in trace.sources[index] if _is_action(items[source]))
    return worst | {index for index in sides if isinstance(items[index], Step)}


def _findings(trace: Trace, checks: dict[int, Check]) -> set[int]:
    """Strength everywhere, the tables and figures, and the results that are ends in themselves."""
    found = {index for index, check in checks.items() if check.rated}
    items, used, seen = trace.items, set().union(*trace.sources), set()
    for part in _parts(items):
        made = [checks[index] for index in part if index in checks]
        for index in part:
            item, result = items[index], result_of(items[index])
            if isinstance(item, Tabulation | Figure) and item.least != "full":
                found.add(index)
            elif result is not None and index not in used and (not made or result.symbol not in seen):
                seen.add(result.symbol)
                if _is_finding(item) or not any(check.rated for check in made):
                    found.add(index)
    return found


def _requirements(trace: Trace, checks: dict[int, Check]) -> Iterable[int]:
    """A check of each thing that is required, as one rule may size several sets of bars."""
    first: dict[str, int] = {}
    for index in checks:
        for item in (trace.items[source] for source in trace.sources[index]):
            if isinstance(item, Step) and _is_required(item):
                first.setdefault(plain_text(item.title), index)
    return first.values()


def _is_required(step: Step) -> bool:
    return step.result.symbol.endswith("_req")


def _is_finding(item: Item) -> bool:
    """It says what is required, or proves a trial against the value in its title."""
    return not isinstance(item, Step) or _is_required(item) or bool(list(symbols_in(item.title)))


def _is_plain(trace: Trace, check: int, printed: set[int]) -> bool:
    """A rule that the first page says enough of: each side is one step from numbers that are printed anyway."""
    sides = set(trace.sources[check]) - printed
    return bool(getattr(trace.items[check], "clause", "")) and not any(
        _is_action(trace.items[side]) or set(trace.sources[side]) - printed for side in sides
    )


def _is_action(item: Item) -> bool:
    return getattr(result_of(item), "unit", None) in (KN, KNM)


def _is_long_arithmetic(item: Item) -> bool:
    return isinstance(item, Step) and item.system is System.AS_WRITTEN and len(list(leaves(item.term))) > _FEW


def _parts(items: Sequence[Item]) -> Iterator[range]:
    starts = [0, *(index for index, item in enumerate(items) if index and isinstance(item, Part))]
    return map(range, starts, [*starts[1:], len(items)])


def _is_decision(item: Item) -> bool:
    return isinstance(item, Note) and any(isinstance(leaf, Comparison) for leaf in leaves(item.text))


def _sentences(items: Sequence[Item], kept: set[int], worked: set[int], every: bool) -> set[int]:
    """Those that lead up to something kept. A decision or a closing remark is made once, and wherever it is worked."""
    found, said = set(), set()
    for part in _parts(items):
        for index in part:
            note = items[index]
            if not isinstance(note, Note) or result_of(note) is not None:
                continue
            rest = range(index + 1, part.stop)
            leads = kept.intersection(rest)
            gist = plain_text(note.output if _is_decision(note) and note.output else note.text)
            new = every and gist not in said and (_is_decision(note) or not stated_by(note))
            if new or (worked.intersection(part) if _is_decision(note) or not rest else leads):
                found.add(index)
                said.add(gist)
    return found


def _told(trace: Trace, kept: set[int], worked: set[int], cited: frozenset[int]) -> Iterator[Item | Brief]:
    printed = dict(trace.given)
    told: set[object] = set()
    for index, item in enumerate(trace.items):
        if isinstance(item, Part):
            yield item
        if index not in kept:
            continue
        result, name = result_of(item), _name(item)
        again = name in told and result is not None and bool(result.symbol)
        if index in worked or not isinstance(item, Step | Note | Check):
            yield item
        elif not ((again or index in cited) and result is not None and same(printed.get(result.symbol), result)):
            yield Brief(item, "cited" if index in cited else "again" if again else "whole")
        printed |= {value.symbol: value for value in stated_by(item)}
        told.add(name)


def _name(item: Item) -> object:
    """What is alike in two items that differ only in their numbers."""
    if isinstance(item, Step):
        return item.result.symbol, _shape(item.term), _is_required(item) and plain_text(item.title)
    return (plain_text(item.text), getattr(item.output, "symbol", "")) if isinstance(item, Note) else None


def _shape(term: float) -> object:
    if isinstance(term, Term):
        return term.formula, *map(_shape, term.arguments)
    return getattr(term, "symbol", "") or float(term)
