"""Input that would be taken for prose, and so never be checked."""

import re

from markdown_it.tree import SyntaxTreeNode

from rcdoc.fields.entries import entry_of, split_name
from rcdoc.members.kinds import KINDS
from rcdoc.source.markdown.names import is_field_name, is_nearly_a_field_name
from rcdoc.source.markdown.prose import ProseReader, first_line, table_cells
from rcdoc.source.schedules.headers import column_of, count_fields, mark_column
from rcdoc.wording.prose import Passage

NOT_A_TABLE = (
    "this looks like a row, but is in no table; part the cells by |, and put a line such as |---|---| "
    "under the header, with a part for each column"
)
_LOOKS_LIKE_A_VALUE = re.compile(
    r"(?i)(?:[-−+]?\.?\d|(?:m|fe)[ -]?\d|[tyφ]\d)\S*(?: \S+){0,4}(?: \(.*\))?|yes|no|wsm|lsm|(?:very )?severe|extreme|moderate"
)


def is_schedule(node: SyntaxTreeNode, kind: str = "") -> bool:
    """Given the kind, it takes newer names too, which would otherwise capture the prose of a stored file."""
    header = [cell.content for cell in table_cells(node)[0][1]] if node.type == "table" else []
    if kind:
        return mark_column(header, kind) is not None and count_fields(header, kind) > 0
    return mark_column(header) is not None and any(is_nearly_a_field_name(split_name(name)[0]) for name in header)


def is_an_offices_schedule(node: SyntaxTreeNode, kind: str) -> bool:
    """It has marks, and fields in an office's words."""
    header = [cell.content for cell in table_cells(node)[0][1]] if node.type == "table" else []
    return mark_column(header) is not None and sum(column_of(KINDS[kind], 0, t).role == "field" for t in header) > 1


def is_row(line: str) -> bool:
    cells = [cell.strip() for cell in re.split(r"(?<!\\)\||\t+", re.sub(r"`[^`]*`|\$[^$]*\$", "", line.strip()))]
    return (line.lstrip().startswith("|") and line.rstrip().endswith("|") and len(cells) > 3) or (
        len(cells) > 1
        and any(is_field_name(split_name(cell[:80])[0]) for cell in cells if len(cell) > 1 and ":" not in cell)
    )


def refuse(node: SyntaxTreeNode, reader: ProseReader, in_member: bool, under_plural: bool) -> None:
    if node.type == "table":
        if problem := _table_problem(node, in_member, under_plural):
            reader.findings.error(reader.source.at(first_line(node)), problem)
        return
    # Lines above a row of dashes are a heading to Markdown, but front matter to whoever wrote them.
    if node.type == "heading" and node.markup != "-":
        return
    for line, at, _ in reader.lines(node):
        entry = entry_of(line.lstrip("-+ "), at)
        if is_row(line):
            reader.findings.error(at, NOT_A_TABLE)
            return
        if not entry or not _LOOKS_LIKE_A_VALUE.fullmatch(entry.text):
            continue
        if is_nearly_a_field_name(entry.name):
            advice = (
                "front matter must open the file"
                if node.type == "heading"
                else "start the line with '- ' under a member, or reword it"
            )
            reader.findings.error(at, f"'{entry.name}' would be taken for prose here; {advice}")
        elif in_member and node.type.endswith("_list"):
            reader.findings.warn(
                at, f"'{entry.name}' is not a field, so this list is prose and is not used in the design"
            )


def passages(node: SyntaxTreeNode, reader: ProseReader) -> list[Passage]:
    if node.type == "table":
        (_, header), *rows = ((line, [cell.content for cell in cells]) for line, cells in table_cells(node))
        return [Passage([(reader.source.at(line), cells) for line, cells in rows], header)]
    if node.type == "fence":
        lines = enumerate(node.content.split("\n"), start=first_line(node) + 1)
        return [Passage([(reader.source.at(index), [line]) for index, line in lines if line])]
    if node.type == "blockquote":
        return [passage for child in node.children for passage in passages(child, reader)]
    return [Passage([(at, [line]) for line, at, _ in reader.lines(node)])]


def _table_problem(node: SyntaxTreeNode, in_member: bool, under_plural: bool) -> str:
    rows = [[cell.content for cell in cells] for _, cells in table_cells(node)]
    named = [name for name in rows[0] if is_field_name(split_name(name)[0])]
    if is_schedule(node):
        return "this schedule is not under a plural heading; put one such as '## Beams' above it"
    if len(named) > 1 and under_plural:
        return "a schedule needs a column headed 'mark'; add one, so that these members are checked"
    if in_member and any(re.match(r"(?i)(\w+ )?(moment|shear|torsion|axial|[MVTP]u?[xy]?\b)", name) for name in named):
        return "a table of load cases has 'case' as its first column; add it, so that these actions are checked"
    if in_member and any(
        len(row) == 2 and is_field_name(split_name(row[0])[0]) and _LOOKS_LIKE_A_VALUE.fullmatch(row[1]) for row in rows
    ):
        return "fields in a table would not be read; write them as a list, as in '- size: 300 x 500'"
    return ""
