"""Reading which of a panel's edges are discontinuous: the rows of Table 26, in whatever words."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from rcdoc.codes.is456.slabs import TABLE_26, Edges
from rcdoc.fields import Misread

_COUNTS = {"no": 0, "none": 0, "0": 0, "one": 1, "1": 1, "two": 2, "2": 2, "both": 2, "three": 3, "3": 3}
_COUNTS |= {"four": 4, "4": 4, "all": 4}
_SYNONYMS: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"\b(?:dis ?continuous|discontinous|discont|non continuous|not continuous|simply supported)\b": "discontinuous",
    r"\b(?:continous|cont)\b": "continuous",
    r"\b(short|long)er\b": r"\1",
    rf"(?:\b({'|'.join(_COUNTS)}) )?\b(short|long) (?:edges|sides)\b": lambda said: f"{said[1] or 'two'} {said[2]}",
    r"\b(?:internal|inner)\b": "interior",
    r"\ball (?:four|4)\b": "four",
    r"\b(?:edges?|sides?|panels?|slabs?|is|are|on|the|with|and|only|of|table 26)\b": " ",
}
_STATEMENT = re.compile(rf"(?:({'|'.join(_COUNTS)})\b ?)?(short|long|adjacent)?")
_ROWS = {case.number: edges for edges, case in TABLE_26.items()}
_NAMED = {
    "interior": {Edges(0, 0)},
    "corner": {Edges(1, 1)},
    "isolated": {Edges(2, 2)},
    "exterior": set(TABLE_26) - {Edges(0, 0)},
    "end": set(TABLE_26) - {Edges(0, 0)},
}


@dataclass(frozen=True, slots=True)
class _Statement:
    """`two long discontinuous`."""

    count: int
    which: str
    continuous: bool | None

    def counted(self, edges: Edges) -> tuple[int, int]:
        return (2 - edges.short, 2 - edges.long) if self.continuous else (edges.short, edges.long)

    def holds(self, edges: Edges) -> bool:
        short, long = self.counted(edges)
        if self.which == "adjacent":
            return self.count == 2 and short == long == 1
        return self.count == {"short": short, "long": long}.get(self.which, short + long)


def edges_in(text: str, note: str, continuous: bool | None) -> Edges | None:
    """`continuous` is what the field's name says of the edges that are counted. None if a word is not understood."""
    rows = _rows_meant(text, continuous)
    if rows is not None and len(rows) > 1 and note:
        rows = _rows_meant(f"{text} {note}", continuous) or rows
    if rows is None:
        return None
    if not rows:
        raise Misread(f"no row of Table 26 fits '{text}'; a panel has two short edges and two long ones")
    if len(rows) > 1:
        raise Misread(
            f"'{text}' fits more than one row of Table 26; say which edges are discontinuous, short or long, "
            "as in 'one short edge discontinuous'"
        )
    return rows.pop()


def _rows_meant(text: str, continuous: bool | None) -> set[Edges] | None:
    words = " ".join(re.findall(r"\w+", text.lower()))
    for pattern, usual in _SYNONYMS.items():
        words = re.sub(pattern, usual, words)
    rows = set(TABLE_26)
    if number := re.search(r"\b(?:case|type|row)(?: no)? ?(\d)\b", words):
        rows, words = rows & {_ROWS.get(int(number[1]))}, words.replace(number[0], "")
    for name, fitting in _NAMED.items():
        words, found = re.subn(rf"\b{name}\b", "", words)
        rows = rows & fitting if found else rows
    statements = _statements(words.split(), continuous)
    if statements is None:
        return None
    rows = {edges for edges in rows if all(statement.holds(edges) for statement in statements)}
    if len(rows) == 1 or not statements or len({statement.continuous for statement in statements}) > 1:
        return rows
    if statements == [_Statement(1, "short", True)] and continuous is not True:
        raise Misread(
            "some prints of Table 26 give this title to case 2 by mistake; write 'one short edge discontinuous' "
            "for that, or 'three edges discontinuous, one short edge continuous' for case 8"
        )
    # The edges that are not mentioned are of the other sort.
    named = sum(statement.count for statement in statements if statement.which)
    return {edges for edges in rows if sum(statements[0].counted(edges)) == named} if named else rows


def _statements(words: list[str], continuous: bool | None) -> list[_Statement] | None:
    """A word for the sort of edge serves those before it, or else those after."""
    found: list[_Statement] = []
    rest, leading = " ".join(words), None
    while rest:
        word, _, after = rest.partition(" ")
        if word in ("continuous", "discontinuous"):
            sort, rest = word == "continuous", after
            if leading is not None or not found:
                leading = sort
            found = [replace(each, continuous=sort) if each.continuous is None else each for each in found]
        elif (match := _STATEMENT.match(rest)) and match[0]:
            count = _COUNTS[match[1]] if match[1] else 2 if match[2] == "adjacent" else 1
            found.append(_Statement(count, match[2] or "", leading))
            rest = rest[match.end() :].strip()
        else:
            return None
    if leading is False and not found:
        return [_Statement(4, "", False)]
    if continuous is None and any(each.continuous is None for each in found):
        raise Misread("say whether these edges are discontinuous, as in 'two adjacent edges discontinuous'")
    return [replace(each, continuous=continuous) if each.continuous is None else each for each in found]
