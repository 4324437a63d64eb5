"""Comments, in HTML or between `%%` marks. They are private, so they are blanked before anything reads the text."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rcdoc.fields import Findings, Position
from rcdoc.fields.entries import entry_of
from rcdoc.fields.field import key_of
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import Draft
from rcdoc.source.files import SourceText
from rcdoc.source.markdown.parsing import fenced_lines
from rcdoc.source.starter import GUIDANCE

_MARK = re.compile(r"`[^`]*`|(?<![%\\])%%(?!%)|(?<=\d%)%%(?!%)")
_CAD_CODE = re.compile(r"(?i)%%(?:[cdp](?![a-z])|[uo](?![a-z]))|(?-i:%%[UO][A-Z])")
"""AutoCAD's text has these for a diameter, degrees, plus-or-minus and rules."""
_BULLET = re.compile(r"[\s>]*(?:(?:[-*+•]|\d+[.)])(?:\s+|$))?")
_HEADING = re.compile(r"\s*#{1,6} ?[^\s#]")
_VALUE = re.compile(r"(?i)[-−+±(]?\.?\d|(?:m|fe|[rtyφ])[ -]?\d|\S+$")


@dataclass(frozen=True, slots=True)
class Comment:
    index: int
    """Of its first line."""
    text: str
    in_html: bool


@dataclass(frozen=True, slots=True)
class _Mark:
    index: int
    start: int
    paragraph: int
    after_digit: bool
    starts_line: bool
    ends_line: bool
    cad_code: bool

    @property
    def bounds_a_block(self) -> bool:
        return (self.starts_line or self.ends_line) and not self.after_digit


def without_html_comments(source: SourceText, findings: Findings) -> tuple[SourceText, list[Comment]]:
    comments: list[Comment] = []
    index = counted = 0

    def blanked(match: re.Match[str]) -> str:
        nonlocal index, counted
        if not match[0].startswith("<!--"):
            return match[0]
        index, counted = index + source.text.count("\n", counted, match.start()), match.start()
        if match[0].endswith("-->"):
            comments.append(Comment(index, match[0][4:-3], in_html=True))
        else:
            findings.error(
                source.at(index), "this comment is never closed, and would hide what follows; end it with -->"
            )
        return "\n" * match[0].count("\n")

    text = re.sub(r"`[^`\n]*`|<!--.*?(?:-->|\Z)", blanked, source.text, flags=re.DOTALL)
    return SourceText(source.path, text), comments


def without_percent_comments(source: SourceText, findings: Findings) -> tuple[SourceText, list[Comment]]:
    """A notes app lets a lone `%%` hide the rest of the file. Here it is only text."""
    if "%%" not in source.text:
        return source, []
    lines, comments = list(source.lines), []
    while True:
        pairs, lone = _paired(lines)
        # What is left must hold no comment, as it is attached to the PDF and read again.
        if not pairs:
            break
        for opening, closing in sorted(pairs, key=lambda pair: (pair[0].index, pair[0].start), reverse=True):
            comments.append(_cut(lines, opening, closing))
    for mark, end in pairwise([*lone, None]):
        if mark and mark.starts_line and _fields_follow(lines, mark, end.index if end else len(lines)):
            findings.warn(
                source.at(mark.index),
                "this %% is never closed, so the fields below it are read; close it, or remove it",
            )
    return SourceText(source.path, "\n".join(lines)), comments


def _fields_follow(lines: list[str], mark: _Mark, end: int) -> bool:
    return any(map(_held, [lines[mark.index][mark.start + 2 :], *lines[mark.index + 1 : end]]))


def _paired(lines: list[str]) -> tuple[list[tuple[_Mark, _Mark]], list[_Mark]]:
    """The marks that bound comments, and those that are left."""
    inline: list[tuple[_Mark, _Mark]] = []
    single: list[_Mark] = []
    for marks in _marks_by_line(lines):
        while len(marks) > 1 and (marks[0].cad_code or marks[0].after_digit) and not _is_inline(marks):
            del marks[0]
        marks = [mark for mark in marks if mark is marks[0] or not mark.cad_code]
        inline += zip(marks[::2], marks[1::2], strict=False)
        if len(marks) % 2 and not marks[-1].cad_code and (marks[-1].ends_line or not marks[-1].after_digit):
            single.append(marks[-1])
    shared = {first.paragraph for first, second in pairwise(single) if first.paragraph == second.paragraph}
    single = [mark for mark in single if mark.bounds_a_block or mark.paragraph in shared]
    blocks = _fewest_hidden(single)
    inside = {index for opening, closing in blocks for index in range(opening.index + 1, closing.index + 1)}
    used = {mark for pair in blocks for mark in pair}
    # On a block's last line, the first mark closes it.
    pairs = [*blocks, *(pair for pair in inline if pair[0].index not in inside)]
    return pairs, [mark for mark in single if mark not in used]


def _is_inline(marks: list[_Mark]) -> bool:
    """`120%% was 100 %%` and `%%d = 450%%` are comments; `5%% to 10%%` and `%%c12 or %%c16` are not."""
    first, second = marks[:2]
    return len(marks) % 2 == 0 and not second.cad_code and not (first.after_digit and second.after_digit)


def _marks_by_line(lines: list[str]) -> Iterator[list[_Mark]]:
    paragraph = 0
    for index, (line, (fence, _)) in enumerate(zip(lines, fenced_lines(lines), strict=True)):
        if not line.strip() or _HEADING.match(line):
            paragraph += 1
        if "%%" in line and not fence:
            first, last = len(line) - len(_unbulleted(line)), len(line.rstrip())
            yield [
                _Mark(
                    index,
                    match.start(),
                    paragraph,
                    after_digit=line[max(match.start() - 2, 0) : match.start()].rstrip("%")[-1:].isdigit(),
                    starts_line=match.start() == first,
                    ends_line=match.end() == last,
                    cad_code=bool(_CAD_CODE.match(line, match.start())),
                )
                for match in _MARK.finditer(line)
                if match[0] == "%%"
            ]


def _unbulleted(line: str) -> str:
    return _BULLET.sub("", line, count=1)


def _fewest_hidden(marks: Sequence[_Mark]) -> list[tuple[_Mark, _Mark]]:
    """Pairs as many neighbours as it can. Where a mark must be left over, it is the one that would hide the most."""
    best = [(0, 0)] * (len(marks) + 2)
    opens = set()
    for number, (opening, closing) in reversed(list(enumerate(pairwise(marks)))):
        count, shown = best[number + 2]
        with_pair, best[number] = (count + 1, shown - closing.index + opening.index), best[number + 1]
        fits = opening.paragraph == closing.paragraph or (opening.bounds_a_block and closing.bounds_a_block)
        if fits and not opening.after_digit and with_pair >= best[number]:
            best[number] = with_pair
            opens.add(number)
    pairs, free = [], 0
    for number in sorted(opens):
        if number >= free:
            pairs.append((marks[number], marks[number + 1]))
            free = number + 2
    return pairs


def _cut(lines: list[str], opening: _Mark, closing: _Mark) -> Comment:
    """Takes it out of the lines, which keep their numbers."""
    held = lines[opening.index : closing.index + 1]
    before, after = held[0][: opening.start], held[-1][closing.start + 2 :]
    held[-1] = held[-1][: closing.start]
    held[0] = held[0][opening.start + 2 :]
    left = [before + after] if len(held) == 1 else [before, *[""] * (len(held) - 2), after]
    # A bare dash under a line of prose would make it a heading.
    lines[opening.index : closing.index + 1] = [line if _unbulleted(line) else "" for line in left]
    return Comment(opening.index, "\n".join(held), in_html=False)


def warn_of_fields(comments: list[Comment], source: SourceText, drafts: list[Draft], findings: Findings) -> None:
    """`source` is what is left without them. The warning is not for the sheet, which must not give a comment away."""
    if not comments:
        return
    headings = [index for index, line in enumerate(source.lines) if _HEADING.match(line)]
    places = (at for draft in drafts for at in (draft.at, *(entry.at for entry in draft.shared)))
    designed = {bisect_right(headings, at.line - 1) for at in places if at.path == str(source.path)}
    for comment in comments:
        under_member = bisect_right(headings, comment.index) in designed
        if comment.in_html and (not under_member or comment.text.lstrip().startswith(GUIDANCE)):
            continue
        for number, line in enumerate(comment.text.split("\n"), start=comment.index + 1):
            if what := _held(line) or ("a row" if under_member and re.match(r"\s*\|.*\d.*\|", line) else ""):
                findings.warn(
                    Position(str(source.path), number, line),
                    f"this comment holds {what}, which is left out of the design; delete it, or take it out of the comment",
                )
                break


def _held(line: str) -> str:
    """The field on this line, in quotes, if there is one."""
    bare = _unbulleted(line)
    entry = entry_of(bare, Position(""))
    if not entry or not entry.text or not (bare != line.lstrip() or _VALUE.match(entry.text)):
        return ""
    key = key_of(entry.name)
    return f"'{entry.name}'" if key == "from" or any(key in kind.by_key for kind in KINDS.values()) else ""
