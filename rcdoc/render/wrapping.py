"""Breaking a long formula into lines."""

from rcdoc.calc.page.maths import Bracketed, Fraction, Maths, Number, Root, Row, Scripted, Sign, row
from rcdoc.calc.page.metrics import maths_width

_BREAK_COST = {"=": 0.0, "+": 0.0, "−": 0.0, ",": 0.0, "×": 0.4, "/": 0.2}
_OPEN, _CLOSE = Sign("("), Sign(")")


def wrapped(maths: Maths, width: float) -> list[Maths]:
    """Lines no wider than `width` ems, broken at the outermost operators that will do."""
    items = _opened(maths, width - 2)
    lines: list[Maths] = []
    depth = 0
    while maths_width(Row(tuple(items))) > width and (cut := _best_break(items, width, depth)):
        lines.append(Row(tuple(items[:cut])))
        depth += sum(map(_nesting, items[:cut]))
        items = items[cut:]
    return [*lines, Row(tuple(items))]


def _nesting(item: Maths) -> int:
    closes = (item.base if isinstance(item, Scripted) else item) == _CLOSE
    return 1 if item == _OPEN else -1 if closes else 0


def _best_break(items: list[Maths], width: float, depth: int) -> int:
    used, best, lowest = 0.0, 0, float("inf")
    for index, item in enumerate(items):
        if used > width and best:
            break
        if index > 1 and isinstance(item, Sign) and item.text in _BREAK_COST:
            cost = depth * 0.5 + _BREAK_COST[item.text] + (1 - used / width)
            if cost < lowest and not _starts_power_of_ten(items[index + 1 : index + 2]):
                best, lowest = (index + 1 if item.text == "," else index), cost
        used += maths_width(item)
        depth += _nesting(item)
    return best


def _starts_power_of_ten(following: list[Maths]) -> bool:
    return any(isinstance(item, Scripted) and item.base == Number("10") for item in following)


def _opened(node: Maths, width: float) -> list[Maths]:
    """The items of a row, with any that is too wide rewritten on one level so that it can break."""
    if isinstance(node, Row):
        return [part for item in node.items for part in _opened(item, width)]
    if maths_width(node) <= width:
        return [node]
    match node:
        case Fraction(top, bottom):
            return [*_enclosed(top, width), Sign("/"), *_enclosed(bottom, width)]
        case Bracketed(body, "(", ")"):
            return [_OPEN, *_opened(body, width), _CLOSE]
        case Root(body, None):
            return [_OPEN, *_opened(body, width), Scripted(_CLOSE, above=Number("0.5"))]
        case Scripted(Bracketed(body, "(", ")"), None, above):
            return [_OPEN, *_opened(body, width), Scripted(_CLOSE, above=above)]
    return [node]


def _enclosed(node: Maths, width: float) -> list[Maths]:
    alone = len(row(node).items) == 1 and not isinstance(node, Fraction)
    return _opened(node if alone else Bracketed(node), width)
