"""Sorting a file's blocks into members: their fields, load cases, arithmetic and prose."""

import re
from dataclasses import dataclass, field

from markdown_it.tree import SyntaxTreeNode

from rcdoc.calc.page.document import Arithmetic
from rcdoc.calc.page.prose import Block, Paragraph
from rcdoc.fields import Position
from rcdoc.fields.diagnostics import nearest, one_of
from rcdoc.fields.entries import Entry, entry_of, split_name
from rcdoc.fields.field import key_of
from rcdoc.fields.scope import Definition, define
from rcdoc.fields.values import can_read
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import CASE_COLUMNS, LONGEST_HEADING, Draft
from rcdoc.source.markdown import strays
from rcdoc.source.markdown.headings import member_headed, schedule_headed
from rcdoc.source.markdown.names import is_field_name, is_nearly_a_field_name
from rcdoc.source.markdown.prose import ProseReader, first_line, table_cells
from rcdoc.source.schedules.grids import Grid
from rcdoc.source.schedules.rows import read_schedule, scheduled_kind
from rcdoc.wording.prose import Passage

_LISTS = ("bullet_list", "ordered_list")


@dataclass
class Outliner:
    reader: ProseReader
    drafts: list[Draft] = field(default_factory=list)
    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    loose: list[Block] = field(default_factory=list)
    """Prose that belongs to no member. It goes before the next, or after the last."""
    loose_arithmetic: list[Definition] = field(default_factory=list)
    current: Draft | None = None
    under_plural: bool = False
    in_order: list[Block | Arithmetic] = field(default_factory=list)
    """The loose prose and arithmetic together, for a file with no members."""

    def read(self, nodes: list[SyntaxTreeNode]) -> None:
        starts = sorted({0, *(index for index, node in enumerate(nodes) if node.type == "heading")})
        for start, end in zip(starts, [*starts[1:], len(nodes)], strict=True):
            if start < end:
                self._stretch(nodes[start:end])
        if self.drafts:
            self.drafts[-1].appendix, self.drafts[-1].arithmetic = (
                self.loose,
                self.drafts[-1].arithmetic + self.loose_arithmetic,
            )

    def _at(self, node: SyntaxTreeNode, offset: int = 0) -> Position:
        return self.reader.source.at(first_line(node) + offset)

    def _error(self, at: Position, message: str) -> None:
        self.reader.findings.error(at, message)

    def _stretch(self, nodes: list[SyntaxTreeNode]) -> None:
        """A heading and what follows it, up to the next."""
        heading = nodes[0] if nodes[0].type == "heading" else None
        fielded = [node for node in nodes if self._is_field_list(node)]
        self.under_plural = bool(heading and scheduled_kind(_words(heading)))
        if heading and self._schedule(heading, nodes[1:], fielded):
            return
        draft = self._draft(heading, nodes, fielded) if heading else None
        if draft:
            fielded += [node for node in nodes if node not in fielded and self._holds_newer_fields(draft.kind, node)]
            self._take_loose(draft)
            self.drafts.append(draft)
            self.current, nodes = draft, nodes[1:]
        elif fielded:
            self._error(self._at(heading or fielded[0]), _no_member(heading))
            return
        elif heading and self.current and int(heading.tag[1]) <= self.current.level:
            self.current = None
        for node in nodes:
            if draft and node in fielded:
                self._fields(draft, node)
            else:
                self._other(node)

    def _take_loose(self, draft: Draft) -> None:
        draft.preface, draft.arithmetic = self.loose, self.loose_arithmetic
        self.loose, self.loose_arithmetic = [], []

    def _schedule(self, heading: SyntaxTreeNode, nodes: list[SyntaxTreeNode], fielded: list[SyntaxTreeNode]) -> bool:
        """Read these nodes as a schedule, if they are one."""
        tables, headed = [node for node in nodes if strays.is_schedule(node)], schedule_headed(_words(heading))
        kind = scheduled_kind(_words(heading)) or (headed.kind if headed else None)
        if kind and fielded and not tables and not self._names_a_file(fielded):
            tables = [node for node in nodes if strays.is_schedule(node, kind)]
        if kind is None or not (tables or fielded):
            for node in (node for node in nodes if kind and strays.is_an_offices_schedule(node, kind)):
                advice = "give one column a field's own name, such as 'size' or 'span', to have its members designed"
                self.reader.findings.warn(self._at(node), f"this table is prose; {advice}")
            return False
        if not tables and _words(heading).split()[0].lower() in KINDS and not self._names_a_file(fielded):
            return False  # A member with a title such as "Beam B1 under the columns".
        self.current, above = None, Draft(kind, "", "", self._at(heading), 0)
        fielded = fielded + [node for node in nodes if node not in fielded and self._holds_newer_fields(kind, node)]
        prose = [node for node in nodes if node not in tables and node not in fielded]
        for node in [heading, *prose] if any(node.type != "fence" for node in prose) else prose:
            self._other(node)
        for node in fielded:
            self._fields(above, node)
        grids = [Grid(self._rows(table), "|") for table in tables]
        drafts = read_schedule(kind, above.at, above.entries, grids, self.reader.shelf, self.reader.findings)
        self.loose += above.remarks
        for draft in drafts:
            draft.title = ", ".join(filter(None, (headed.title if headed else "", draft.title)))
            draft.implied = headed.implied if headed and headed.kind == kind else []
        if drafts:
            self._take_loose(drafts[0])
        self.drafts += drafts
        return True

    def _names_a_file(self, lists: list[SyntaxTreeNode]) -> bool:
        return any(entry and key_of(entry.name) == "from" for entry in self._entries(lists))

    def _holds_newer_fields(self, kind: str, node: SyntaxTreeNode) -> bool:
        """A list with no name of format 1 was prose then, and stays so unless every item reads as a field."""
        entries, fields = self._entries([node]) if node.type in _LISTS else [], KINDS[kind].by_key
        known = [(fields[key_of(entry.name)], entry) for entry in entries if entry and key_of(entry.name) in fields]
        return bool(known) and len(known) == len(entries) and all(can_read(*pair, self.definitions) for pair in known)

    def _rows(self, table: SyntaxTreeNode) -> list[tuple[Position, list[str]]]:
        rows = [
            (self.reader.source.at(line), [cell.content.strip() for cell in cells])
            for line, cells in table_cells(table)
        ]
        for at, cells in rows:
            if len(re.split(r"(?<!\\)\|", at.quote.strip().strip("|"))) > len(cells):
                self._error(at, "this row has more cells than the header; remove the extra one, or name its column")
        return rows

    def _draft(
        self, heading: SyntaxTreeNode, nodes: list[SyntaxTreeNode], fielded: list[SyntaxTreeNode]
    ) -> Draft | None:
        text, at = _words(heading), self._at(heading)
        names = [entry.name for entry in self._entries(fielded) if entry]
        headed = member_headed(text, names)
        if not fielded and not (headed and any(map(_is_case_table, nodes))):
            listed = [entry.name for entry in self._entries([n for n in nodes if n.type in _LISTS]) if entry]
            headed = headed or member_headed(text, listed)
            if headed and re.fullmatch(r"[A-Za-z]+-?\d\S*", headed.mark):
                advice = f"; give one line a field's own name, as 'rcdoc new {headed.kind}' does" if listed else ""
                message = f"this heading has no fields under it, so it is prose and nothing is designed{advice}"
                self.reader.findings.warn(at, message)
            return None
        if not headed:
            return None
        if len(text) > LONGEST_HEADING:
            self._error(at, f"a member's heading may have {LONGEST_HEADING} characters at most; move the rest below it")
        return Draft(
            headed.kind, headed.mark, text, at, int(heading.tag[1]), title=headed.title, implied=headed.implied
        )

    def _is_field_list(self, node: SyntaxTreeNode) -> bool:
        return node.type in _LISTS and any(_names_a_field(line, at) for line, at, _ in self.reader.lines(node))

    def _fields(self, draft: Draft, node: SyntaxTreeNode) -> None:
        for inner in node.walk():
            if inner.type in ("fence", "table", "math_block", "heading"):
                self._error(self._at(inner), "this is inside the list of fields; remove its indent")
        trailing: list[str] = []
        for line, at, starts in self.reader.lines(node):
            entry = entry_of(line, at)
            if entry and (starts or is_nearly_a_field_name(entry.name) or entry.text[:1].isdigit()):
                draft.entries.append(entry)
            elif starts or _names_a_field(line, at):
                self._error(
                    at, "write each item in a list of fields as 'name: value', and put prose in a paragraph of its own"
                )
            elif re.match(r"\s*(?:[-+*/×x@(] ?[\d(]|\d|\(|(?:at|on|from|for|over) \S*\s?\d)", line):
                self._error(
                    at,
                    "this seems to carry on the field above; write the field on one line, or leave a blank line before prose",
                )
            elif strays.is_row(line):
                self._error(at, strays.NOT_A_TABLE)
            else:
                trailing.append(line.strip())
                draft.passages.append(Passage([(at, [line])]))
        if trailing:
            draft.remarks.append(Paragraph(" ".join(trailing)))

    def _other(self, node: SyntaxTreeNode) -> None:
        draft = self.current
        if node.type == "fence" and node.info.strip().lower() == "calc":
            lines = enumerate(node.content.split("\n"), start=1)
            found = list(
                filter(
                    None, (define(line, self._at(node, n), self.definitions, self.reader.findings) for n, line in lines)
                )
            )
            (draft.arithmetic if draft else self.loose_arithmetic).extend(found)
            self.in_order.append(Arithmetic(tuple(item for definition in found for item in definition.items)))
            return
        if _is_case_table(node):
            self._cases(node)
        else:
            strays.refuse(node, self.reader, self.current is not None, self.under_plural)
            if draft:
                draft.passages += strays.passages(node, self.reader)
        blocks = self.reader.blocks([node])
        self.in_order += blocks
        (self.loose if draft is None else draft.remarks if draft.entries else draft.lead).extend(blocks)

    def _cases(self, node: SyntaxTreeNode) -> None:
        (_, header), *rows = self._rows(node)
        if self.current is None:
            self._error(self._at(node), "this table of load cases is under no member; move it below a member's fields")
            return
        if not rows:
            self._error(self._at(node), "this table has no load cases; add a row, or remove it")
        names = [split_name(cell) for cell in header[1:]]
        for at, (first, *cells) in rows:
            filled = [(name, cell) for name, cell in zip(names, cells, strict=True) if cell.strip("-–— ")]
            self.current.cases.append((first, at, [Entry(name, text, at, unit) for (name, unit), text in filled]))

    def _entries(self, lists: list[SyntaxTreeNode]) -> list[Entry | None]:
        return [entry_of(line, at) for node in lists for line, at, _ in self.reader.lines(node)]


def _words(heading: SyntaxTreeNode) -> str:
    return " ".join(heading.children[0].content.replace("**", "").split())


def _is_case_table(node: SyntaxTreeNode) -> bool:
    if node.type != "table":
        return False
    first, *others = (split_name(cell.content)[0] for cell in table_cells(node)[0][1])
    return key_of(first) in CASE_COLUMNS and any(
        is_nearly_a_field_name(name) or re.fullmatch("(?i)[FMVTP][uxyz]{0,2}", name) for name in others
    )


def _names_a_field(line: str, at: Position) -> bool:
    if entry := entry_of(line, at):
        return is_nearly_a_field_name(entry.name)
    without_colon = re.fullmatch(r"([A-Za-z* ]{4,30}?) -? ?(\S*\d.*)", line.strip())
    return bool(
        without_colon
        and is_field_name(without_colon[1])
        and re.fullmatch(r"\S+(?: [x×@] \S+)?(?: \S+)?", without_colon[2])
    )


def _no_member(heading: SyntaxTreeNode | None) -> str:
    if heading is None:
        return "these fields are under no member; put a heading such as '# Section S1' above them"
    word = (heading.children[0].content.split() or [""])[0].strip("*:").lower()
    if word in KINDS:
        return f"this member has no mark; write '{word.capitalize()} {word[0].upper()}1'"
    if guess := nearest(word, KINDS, 0.7):
        return f"'{word}' is not a kind of member; did you mean '{guess.capitalize()}'?"
    kinds = one_of(map(str.capitalize, KINDS))
    return f"this heading is not a member, but has fields under it; start it with {kinds} and a mark, or remove it"
