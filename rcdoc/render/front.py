"""The front of a bundle: its cover, design basis, contents and summary."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from rcdoc.calc import Table, Text, strong, table
from rcdoc.calc.page.document import Arithmetic, Surroundings
from rcdoc.calc.page.prose import Heading, Paragraph
from rcdoc.calc.page.text import NO_BREAK, Link, Styled, plain_text
from rcdoc.calc.record import Item
from rcdoc.render.constants import Constant, constant_rows
from rcdoc.render.layout import Chapter, Cover, Element, Particulars, Title, Working, anchor_of, prose_elements
from rcdoc.render.results import MemberResult, governing_ratio, governing_words

SUBJECT = "Structural calculations"
_MARKS_LISTED = 16
_NOTATION = (
    "Sizes are in mm. 4-T20, or 4-20, is four bars of 20 mm; T marks deformed bars and Ø plain ones. "
    "8 @ 150 is bars of 8 mm at 150 mm centres, and 2L means two legs."
)
_TOLD = ("Method", "Width of strip")
"""Defaults that the design basis gives in other words."""


@dataclass(frozen=True, slots=True)
class Listed:
    """What the front says of a member."""

    result: MemberResult
    basis: str
    materials: str
    constants: Sequence[Constant] = ()


@dataclass(frozen=True, slots=True)
class Division:
    """A line of the contents."""

    title: str
    anchor: str
    marks: tuple[str, ...] = ()


def prose_chapter(anchor: str, around: Surroundings, *more: Element) -> Chapter:
    """An opening heading that repeats the title is dropped."""
    blocks = around.preface
    if blocks and isinstance(blocks[0], Heading) and plain_text(blocks[0].text).casefold() == around.heading.casefold():
        blocks = blocks[1:]
    return Chapter(anchor, around, "", (Title(around.heading), *prose_elements(blocks), *more))


def front_chapters(
    around: Surroundings, members: Sequence[Listed], divisions: Sequence[Division], arithmetic: Sequence[Item] = ()
) -> list[Chapter]:
    """`around` holds the project's title block and, as its preface, the prose of project.md."""
    bare = replace(around, source="", preface=())
    results = [member.result for member in members]
    failing = [result.id for result in results if result.status == "fail"]
    count = f"{len(results)} {'members' if len(results) > 1 else 'member'}. "
    finding: Text = count + "Every check that was made passes."
    if failing:
        finding = count, Styled("alarm", f"{len(failing)} {'FAILS' if len(failing) == 1 else 'FAIL'}: {_few(failing)}.")
    parts = [Division("Design basis", "basis"), Division("Summary of members", "summary"), *divisions]
    rows: list[list[Text]] = [[Link(part.anchor, part.title), _few(part.marks), Link(part.anchor)] for part in parts]
    return [
        Chapter("cover", replace(bare, heading="Cover"), "", (Cover(SUBJECT, finding),)),
        prose_chapter("basis", replace(around, heading="Design basis"), *_used(members, arithmetic)),
        prose_chapter("contents", replace(bare, heading="Contents"), _wide(["Part", "Members", "Sheet"], rows, 2)),
        prose_chapter(
            "summary",
            replace(bare, heading="Summary of members"),
            Paragraph((finding, " ", _NOTATION)),
            _summary(results),
        ),
    ]


def _few(marks: Sequence[str]) -> str:
    more = len(marks) - _MARKS_LISTED
    return ", ".join(marks) if more < 2 else f"{', '.join(marks[:_MARKS_LISTED])} and {more} more"


def among(marks: list[str], members: Sequence[MemberResult], listed: Callable[[list[str]], str] = _few) -> str:
    """Whole kinds by their names, and the rest by their marks."""
    named = set(marks)
    others = [member for member in members if member.id not in named]
    if not others:
        return "All"
    counts = Counter(member.kind for member in members if member.id in named)
    kinds = [kind for kind, count in counts.items() if count > 1 and all(other.kind != kind for other in others)]
    whole = {member.id for member in members if member.kind in kinds}
    rest = [mark for mark in marks if mark not in whole]
    if len(rest) > _MARKS_LISTED > len(others):
        return "All but " + listed([other.id for other in others])
    groups = "All " + ", ".join(f"{kind}s" for kind in kinds) if kinds else ""
    return "; ".join(filter(None, (groups, listed(rest) if rest else "")))


def _wide(header: list[str], rows: list[list[Text]], left: int) -> Table:
    return replace(table(header, rows, left), full_width=True)


def _used(members: Sequence[Listed], arithmetic: Sequence[Item]) -> list[Element]:
    results = [member.result for member in members]

    def marks_of(said: Callable[[Listed], Iterable[str]]) -> dict[str, list[str]]:
        marks: dict[str, list[str]] = {}
        for member in members:
            for words in dict.fromkeys(said(member)):
                marks.setdefault(words, []).append(member.result.id)
        return marks

    def gathered(heading: str, column: str, said: Callable[[Listed], Iterable[str]]) -> list[Element]:
        rows: list[list[Text]] = [[words, among(each, results)] for words, each in marks_of(said).items()]
        return [Heading(heading), _wide([column, "Members"], rows, 2)] if rows else []

    def by_group(heading: str, said: Callable[[Listed], Iterable[str]]) -> list[Element]:
        """A paragraph for each group of members, the largest first."""
        groups: dict[str, list[str]] = {}
        for words, each in sorted(marks_of(said).items(), key=lambda pair: -len(pair[1])):
            groups.setdefault(among(each, results, ", ".join), []).append(words)
        paragraphs = tuple((strong(f"{group}. "), " ".join(words)) for group, words in groups.items())
        return [Heading(heading), Particulars(paragraphs)] if paragraphs else []

    return [
        *gathered("Codes and methods used", "Code", lambda member: [member.basis]),
        *gathered("Materials used", "Concrete and steel", lambda member: [member.materials]),
        *_shared(members, arithmetic),
        *by_group("Assumptions made", _assumed),
        *gathered("Warnings", "Warning", lambda member: member.result.warnings),
        *by_group("Not checked", lambda member: member.result.not_checked),
    ]


def _assumed(member: Listed) -> Iterator[str]:
    """Every default that was taken, without its symbol, and every sentence."""
    for words in member.result.assumptions:
        if words.endswith("."):
            yield words
        elif not words.startswith(_TOLD):
            yield re.sub(r": \S+ = ", ": ", words) + "."


def _shared(members: Sequence[Listed], arithmetic: Sequence[Item]) -> list[Element]:
    rows = tuple(constant_rows(constant for member in members for constant in member.constants))
    constants: list[Element] = [Heading("Constants, cover, anchorage and laps"), Working(rows)] if rows else []
    lines = list(prose_elements([Arithmetic(tuple(arithmetic))]))
    return [*constants, *([Heading("Engineer's arithmetic"), *lines] if lines else [])]


def _summary(results: Sequence[MemberResult]) -> Table:
    rows: list[list[Text]] = []
    for result in results:
        size, _, steel = result.steel.rpartition(": ")
        size = size or " x ".join(f"{result.values[key]:g}" for key in ("b_mm", "D_mm") if key in result.values)
        size, steel = size.replace(" x ", "×"), steel.replace(" @ ", f"{NO_BREAK}@{NO_BREAK}")
        verdict = governing_words(result), governing_ratio(result), result.status.upper()
        words = [result.id, result.kind.capitalize(), size, steel, *verdict]
        cells: list[Text] = [Styled("alarm", text) if result.status == "fail" else text for text in words]
        rows.append([Link(anchor_of(result.id), cells[0]), *cells[1:], Link(anchor_of(result.id))])
    return _wide(["Mark", "Kind", "Size", "Steel", "Governing check", "Ratio", "Verdict", "Sheet"], rows, 5)
