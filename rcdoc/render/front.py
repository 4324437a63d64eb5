"""The front of a bundle: its cover, design basis, contents and summary."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from rcdoc.calc import Table, Text, table
from rcdoc.calc.page.document import Surroundings
from rcdoc.calc.page.prose import Heading, Paragraph
from rcdoc.calc.page.text import NO_BREAK, Link, Styled, plain_text
from rcdoc.render.layout import Chapter, Cover, Element, Title, anchor_of, prose_elements
from rcdoc.render.results import MemberResult, governing_ratio, governing_words

SUBJECT = "Structural calculations"
_MARKS_LISTED = 16
_NOTATION = (
    "Sizes are in mm. 4-T20, or 4-20, is four bars of 20 mm; T marks deformed bars and Ø plain ones. "
    "8 @ 150 is bars of 8 mm at 150 mm centres, and 2L means two legs."
)
_SETTINGS = ("Exposure", "Largest aggregate", "Dead load factor", "Live load factor", "Modulus of steel", "Weight of")


@dataclass(frozen=True, slots=True)
class Listed:
    """What the front says of a member."""

    result: MemberResult
    basis: str
    materials: str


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


def front_chapters(around: Surroundings, members: Sequence[Listed], divisions: Sequence[Division]) -> list[Chapter]:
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
        prose_chapter("basis", replace(around, heading="Design basis"), *_used(members)),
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
    """In the fewest words: by their marks, by whole kinds, or by those left out."""
    named = set(marks)
    others = [member for member in members if member.id not in named]
    if not others:
        return "All"
    kinds = dict.fromkeys(member.kind for member in members if member.id in named)
    if len(marks) > len(kinds) and not any(other.kind in kinds for other in others):
        return "All " + ", ".join(f"{kind}s" for kind in kinds)
    return listed(marks) if len(marks) <= len(others) else "All but " + listed([other.id for other in others])


def _wide(header: list[str], rows: list[list[Text]], left: int) -> Table:
    return replace(table(header, rows, left), full_width=True)


def _used(members: Sequence[Listed]) -> list[Element]:
    results = [member.result for member in members]

    def gathered(heading: str, column: str, said: Callable[[Listed], Iterable[str]]) -> list[Element]:
        marks: dict[str, list[str]] = {}
        for member in members:
            for words in dict.fromkeys(said(member)):
                marks.setdefault(words, []).append(member.result.id)
        rows: list[list[Text]] = [[words, among(each, results)] for words, each in marks.items()]
        return [Heading(heading), _wide([column, "Members"], rows, 2)] if rows else []

    def general(member: Listed) -> Iterable[str]:
        """Sentences, and the defaults that are not peculiar to one member."""
        assumed = member.result.assumptions
        settings = (re.sub(r": \S+ = ", ": ", words) for words in assumed if words.startswith(_SETTINGS))
        return *settings, *(words for words in assumed if words.endswith("."))

    return [
        *gathered("Codes and methods used", "Code", lambda member: [member.basis]),
        *gathered("Materials used", "Concrete and steel", lambda member: [member.materials]),
        *gathered("Assumptions made", "Assumption; each sheet lists its own in full", general),
        *gathered("Warnings", "Warning", lambda member: member.result.warnings),
        *gathered("Not checked", "Left to the engineer", lambda member: member.result.not_checked),
    ]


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
