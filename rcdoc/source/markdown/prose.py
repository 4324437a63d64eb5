"""Markdown that is not fields, as blocks for the sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import cast
from urllib.parse import unquote

from markdown_it.tree import SyntaxTreeNode

from rcdoc.calc import Text
from rcdoc.calc.page import prose
from rcdoc.calc.page.maths import Maths, Word
from rcdoc.calc.page.text import InlineMaths, LineBreak, Styled
from rcdoc.fields import Findings, Misread, Position
from rcdoc.source.files import Shelf, SourceText
from rcdoc.source.markdown.notes_apps import link_parts
from rcdoc.source.markdown.tex import parse_maths

_WIDEST_TABLE = 20
_LONGEST_CELL = 1500
_NO_PLACE = "an image cannot stand here; give it a paragraph of its own"
_MM_IN_A_PIXEL = 25.4 / 96


def first_line(node: SyntaxTreeNode) -> int:
    """Of the node, or of the nearest block round it, counted from 0."""
    while node.map is None and node.parent is not None:
        node = node.parent
    return node.map[0] if node.map else 0


def table_cells(node: SyntaxTreeNode) -> list[tuple[int, list[SyntaxTreeNode]]]:
    """Each row's line and the inline content of its cells, header first."""
    rows = (row for part in node.children for row in part.children)
    return [(first_line(row), [cell.children[0] for cell in row.children]) for row in rows]


def _sized(words: str) -> tuple[str, float | None]:
    """A caption and a width in mm, from `Plan|300` or `300x200`, which are in pixels."""
    caption, _, last = words.rpartition("|")
    size = re.fullmatch(r"([1-9][0-9]{0,4})(?:x[0-9]+)?", last.strip())
    return (caption.strip(), int(size[1]) * _MM_IN_A_PIXEL) if size else (words, None)


@dataclass(frozen=True, slots=True)
class ProseReader:
    source: SourceText
    shelf: Shelf
    findings: Findings

    def lines(self, node: SyntaxTreeNode) -> list[tuple[str, Position, bool]]:
        """Each line of text in a block, and whether it begins a paragraph."""
        inlines = (inner for inner in node.walk() if inner.type == "inline")
        return [
            (line, self.source.at(first_line(inline) + n), n == 0)
            for inline in inlines
            for n, line in enumerate(inline.content.split("\n"))
        ]

    def blocks(self, nodes: list[SyntaxTreeNode]) -> tuple[prose.Block, ...]:
        return tuple(block for node in nodes for block in self._block(node))

    def _block(self, node: SyntaxTreeNode) -> Iterator[prose.Block]:
        match node.type:
            case "paragraph":
                yield from self._paragraph(node.children[0])
            case "heading":
                yield prose.Heading(self._inline(node.children[0]))
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                yield prose.ItemList(tuple(self.blocks(item.children) for item in node.children), start)
            case "blockquote":
                yield prose.Quotation(self.blocks(node.children))
            case "math_block" | "math_block_label":
                yield prose.Equation(self._maths(node))
            case "hr":
                yield prose.Rule()
            case "table":
                yield self._table(node)
            case _:
                yield prose.Listing(node.content.rstrip("\n").expandtabs(4))

    def _paragraph(self, inline: SyntaxTreeNode) -> Iterator[prose.Block]:
        """An image stands apart from the text round it."""
        run: list[SyntaxTreeNode] = []
        for child in (*inline.children, None):
            if child is not None and child.type not in ("image", "embed"):
                run.append(child)
                continue
            if any(node.type != "softbreak" and (node.type != "text" or node.content.strip()) for node in run):
                yield prose.Paragraph(tuple(map(self._span, run)))
            run = []
            if child is not None:
                yield from self._embed(child) if child.type == "embed" else self._image(child)

    def _image(self, node: SyntaxTreeNode) -> Iterator[prose.Block]:
        try:
            image = self.shelf.image(str(node.attrs["src"]))
        except Misread as error:
            self._error(node, str(error), unquote(str(node.attrs["src"])))
            return
        caption, width = _sized(node.content) if "|" in node.content else ("", None)
        yield replace(image, caption=caption if width else self._inline(node), width=width)

    def _embed(self, node: SyntaxTreeNode) -> Iterator[prose.Block]:
        """A fault is only a warning, as 0.1.0 printed every embed as it was typed."""
        target, words = link_parts(node.content)
        caption, width = _sized(words)
        try:
            yield replace(self.shelf.embedded(target.partition("#")[0]), caption=caption, width=width)
        except Misread as error:
            yield prose.Paragraph(self._unembedded(node, str(error)))

    def _unembedded(self, node: SyntaxTreeNode, why: str) -> str:
        self.findings.warn(self._place(node, link_parts(node.content)[0]), f"this is printed as typed: {why}")
        return f"![[{node.content}]]"

    def _table(self, node: SyntaxTreeNode) -> prose.Table:
        cells = table_cells(node)
        if len(cells[0][1]) > _WIDEST_TABLE:
            self._error(node, f"a table of more than {_WIDEST_TABLE} columns will not fit the page; split it")
        for cell in (cell for _, row in cells for cell in row if len(cell.content) > _LONGEST_CELL):
            self._error(
                cell, f"a cell of more than {_LONGEST_CELL} characters will not fit the page; make it a paragraph"
            )
        header, *rows = (tuple(map(self._inline, row)) for line, row in cells if self.source.lines[line].strip())
        styles = (str(cell.attrs.get("style", "left")) for cell in node.children[0].children[0].children)
        alignments = tuple(cast(prose.Alignment, style.removeprefix("text-align:")) for style in styles)
        return prose.Table(header, tuple(rows), alignments)

    def _inline(self, node: SyntaxTreeNode) -> Text:
        return tuple(map(self._span, node.children))

    def _span(self, node: SyntaxTreeNode) -> Text:
        match node.type:
            case "strong":
                return Styled("strong", self._inline(node))
            case "em":
                return Styled("emph", self._inline(node))
            case "s":
                return Styled("strike", self._inline(node))
            case "code_inline":
                return Styled("code", node.content)
            case "math_inline" | "math_inline_double":
                return InlineMaths(self._maths(node))
            case "softbreak":
                return " "
            case "hardbreak":
                return LineBreak()
            case "link":
                # Paper cannot be clicked, so the address is printed.
                return self._inline(node), "" if node.markup == "autolink" else f" ({unquote(str(node.attrs['href']))})"
            case "image":
                self._error(node, _NO_PLACE)
                return ""
            case "embed":
                return self._unembedded(node, _NO_PLACE)
            case _:
                return node.content

    def _maths(self, node: SyntaxTreeNode) -> Maths:
        try:
            return parse_maths(node.content)
        except Misread as error:
            self._error(node, str(error), node.content.strip().split("\n")[0])
            return Word("")

    def _error(self, node: SyntaxTreeNode, message: str, sought: str = "") -> None:
        self.findings.error(self._place(node, sought), message)

    def _place(self, node: SyntaxTreeNode, sought: str) -> Position:
        start = first_line(node)
        lines = self.source.lines[start : start + 100]
        return self.source.at(start + next((n for n, line in enumerate(lines) if sought in line), 0))
