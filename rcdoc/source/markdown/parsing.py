"""Markdown into a tree, forgiving what word processors and haste do to it."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from rcdoc.fields import Findings
from rcdoc.members.kinds import KINDS
from rcdoc.source.files import SourceText
from rcdoc.source.markdown.notes_apps import notes_plugin, show_as_the_app_does

_DEEPEST = 8
_MOST_COUNTED = 1000
"""Of the marks of emphasis in a paragraph, which are counted again at each asterisk."""
_MOST_LINES, _LONGEST_LINE = 200_000, 20_000
_KINDS = "|".join(KINDS)
_FENCE = re.compile(r" *(`{3,}|~{3,})")
_TABLE_RULE = re.compile(r"[\s|:]*-[\s|:-]*")
_LIST_ITEM = re.compile(r"\s*(?:[-*+]|\d+[.)]) ")
_SIGN = re.compile(r"""(?:(?<=[^\W_]|[)\]%°])|(?<=\d["']))(?:\*(?![*\s])|\*\*(?=\d(?![\w*])))""")
"""An asterisk that follows an operand."""
_MENDS = (
    (re.compile(r"^(\s*)[•◦▪▫‣●○■·–—\uf0b7\uf0a7]\s*(?=\S)"), r"\1- "),
    (re.compile(r"^(\s*)-(?=[A-Za-z][^:=]{0,40}[:=])"), r"\1- "),
    (re.compile(rf"(?i)^(#{{1,6}})(?=(?:{_KINDS})s?\b)"), r"\1 "),
    (re.compile(rf"(?i)^\*\*((?:{_KINDS}) \S*\d\S*(?::.*)?)\*\*\s*$"), r"###### \1"),
)


@cache
def _parser() -> MarkdownIt:
    # With no HTML and no indented code, neither can swallow a list of fields.
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).enable(["table", "strikethrough"])
    parser.disable(["code", "reference"]).use(
        dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True, allow_blank_lines=False
    )
    parser.use(notes_plugin).inline.ruler.before("emphasis", "product", _product)
    return parser


def _product(state: StateInline, silent: bool) -> bool:
    """To Markdown, `0.23*3*20` has a 3 in italics. Here such an asterisk is a sign, unless it ends an emphasis."""
    if (
        silent
        or len(state.delimiters) > _MOST_COUNTED
        or not (match := _SIGN.match(state.src, state.pos, state.posMax))
    ):
        return False
    between_digits = state.src[state.pos - 1].isdigit() and state.src[match.end() : match.end() + 1].isdigit()
    if not between_digits and len([each for each in state.delimiters if each.marker == ord("*")]) % 2:
        return False
    state.pending += match[0]
    state.pos = match.end()
    return True


def within_limits(source: SourceText, findings: Findings) -> bool:
    """The parser's time and memory grow with these, so they are looked at first."""
    if source.text.count("\n") > _MOST_LINES:
        findings.error(source.at(_MOST_LINES), f"a file may have {_MOST_LINES:,} lines at most; split it")
        return False
    long = [index for index, line in enumerate(source.lines) if len(line) > _LONGEST_LINE]
    for index in long:
        findings.error(source.at(index), f"a line may have {_LONGEST_LINE:,} characters at most; break it")
    return not long


def fenced_lines(lines: Iterable[str]) -> Iterator[tuple[str, int]]:
    """For each line, the fence that is open after it, if any, and the index at which that opened."""
    fence, opened = "", 0
    for index, line in enumerate(lines):
        marker = _FENCE.match(line)
        if marker and not fence and "`" not in line[marker.end() :]:
            fence, opened = marker[1], index
        elif marker and fence and marker[1].startswith(fence) and not line[marker.end() :].strip():
            fence = ""
        yield fence, opened


def parse_body(source: SourceText, skip: int, findings: Findings, as_typed: bool) -> list[SyntaxTreeNode]:
    """The blocks after the first `skip` lines, with their line numbers kept."""
    lines = [""] * skip + source.lines[skip:]
    fences = list(fenced_lines(lines))
    for index in (index for index, (fence, _) in enumerate(fences) if not fence):
        for pattern, mended in _MENDS:
            lines[index] = pattern.sub(mended, lines[index])
    fence, opened = fences[-1]
    if fence:
        findings.error(
            source.at(opened), f"this block is never closed, and would hide what follows; end it with {fence}"
        )
    lines, origins = _with_whole_tables(lines)
    tokens = _parser().parse("\n".join(lines))
    for token in tokens:
        token.map = token.map and [origins[min(line, len(origins) - 1)] for line in token.map]
    if deep := next((token for token in tokens if token.level > 2 * _DEEPEST + 1 and token.map), None):
        findings.error(
            source.at(deep.map[0] if deep.map else 0), f"lists and quotations may nest {_DEEPEST} deep at most"
        )
        return []
    if deep := next((token for token in tokens if any(child.level > _DEEPEST for child in token.children or ())), None):
        findings.error(source.at(deep.map[0] if deep.map else 0), f"emphasis may nest {_DEEPEST} deep at most")
        return []
    if not as_typed:
        show_as_the_app_does(tokens)
    return SyntaxTreeNode(tokens).children


def _with_whole_tables(lines: list[str]) -> tuple[list[str], list[int]]:
    """Parts a table or an embed from a list above it, and bridges a table's blank lines. Also gives where each line came from."""
    mended: list[str] = []
    origins: list[int] = []
    last_row = None
    for index, line in enumerate(lines):
        heads = (
            "|" in line
            and index + 1 < len(lines)
            and "|" in lines[index + 1]
            and _TABLE_RULE.fullmatch(lines[index + 1])
        )
        if (heads or line.startswith("![[")) and index and _LIST_ITEM.match(lines[index - 1]) and not line[0].isspace():
            mended.append("")
            origins.append(index)
        elif line.startswith("|") and not heads and last_row is not None:
            mended[last_row + 1 :] = ["||"] * (len(mended) - last_row - 1)
        if line.strip():
            last_row = len(mended) if heads or (last_row is not None and "|" in line) else None
        mended.append(line)
        origins.append(index)
    return mended, origins
