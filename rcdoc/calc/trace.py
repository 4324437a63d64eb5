"""What each item of a working rests on, found from the symbols that it uses."""

import math
from collections.abc import Iterable, Iterator, Sequence

from rcdoc.calc.formula import Term
from rcdoc.calc.page.text import Comparison, Phrase
from rcdoc.calc.record import Check, Input, Item, Note, Step, Tabulation
from rcdoc.calc.value import Value


def leaves(thing: object) -> Iterator[object]:
    if isinstance(thing, Term | Phrase):
        yield from leaves(thing.arguments)
    elif isinstance(thing, tuple):
        for part in thing:
            yield from leaves(part)
    else:
        yield thing


def symbols_in(thing: object) -> Iterator[Value]:
    for leaf in leaves(thing):
        values = (leaf.left, leaf.right) if isinstance(leaf, Comparison) else (leaf,)
        yield from (value for value in values if isinstance(value, Value) and value.symbol)


def result_of(item: Item) -> Value | None:
    if isinstance(item, Step):
        return item.result
    return item.output if isinstance(item, Note) and isinstance(item.output, Value) else None


def stated_by(item: Item) -> list[Value]:
    """The symbols that it prints with their values, and so may define."""
    match item:
        case Step():
            return list(symbols_in(item.result))
        case Note():
            return list(symbols_in((item.text, item.output)))
        case Tabulation():
            return list(symbols_in((item.title, item.defines)))
    return []


def same(first: float | None, second: float) -> bool:
    return first is not None and math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-9)


class Trace:
    """Items are known by their places in the working."""

    def __init__(self, items: Sequence[Item], inputs: Iterable[Input]) -> None:
        self.items = items
        self.given = {value.symbol: value for each in inputs for value in symbols_in(each.value)}
        self.sources: list[list[int]] = []
        latest: dict[str, tuple[int | None, Value]] = {name: (None, value) for name, value in self.given.items()}
        for index, item in enumerate(items):
            used = (
                item.term if isinstance(item, Step) else (item.demand, item.capacity) if isinstance(item, Check) else ()
            )
            found = [latest[value.symbol][0] for value in symbols_in(used) if value.symbol in latest]
            for value in stated_by(item):
                place, known = latest.get(value.symbol, (None, None))
                if value is not result_of(item) and same(known, value):
                    found.append(place)
                    continue
                if not isinstance(item, Step):
                    found.append(self._origin(value, index))
                latest[value.symbol] = index, value
            self.sources.append([place for place in found if place is not None and place != index])

    def _origin(self, value: Value, before: int) -> int | None:
        """The step that a sentence takes its number from. An action may have had another symbol there."""
        action = value.unit.force > 0 and value.unit.length >= 0 and bool(value)
        for index in reversed(range(before)):
            step = self.items[index]
            if not isinstance(step, Step) or not (action or step.result.symbol == value.symbol):
                continue
            if step.result.unit == value.unit and same(abs(step.result), abs(value)):
                return index
        return None

    def behind(self, places: Iterable[int], ends: frozenset[int] = frozenset()) -> set[int]:
        """These and all that they rest on, looking no farther back than `ends`."""
        found, waiting = set(), list(places)
        while waiting:
            if (place := waiting.pop()) not in found:
                found.add(place)
                waiting += () if place in ends else self.sources[place]
        return found
