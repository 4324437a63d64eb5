"""Finding a schedule's header, and telling what each of its columns holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from rcdoc.fields import Field
from rcdoc.fields.entries import split_name
from rcdoc.fields.field import key_of
from rcdoc.fields.units import narrowed, parted, typed, unit_of
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import CASE_COLUMNS, LONGEST_HEADING
from rcdoc.source.office.compounds import is_compound
from rcdoc.source.office.names import field_named, is_type
from rcdoc.source.schedules.pairs import gives_a_field, is_place, spelt_out

DEEPEST_HEADER = 50
Role = Literal["field", "case", "serial", "floor", "label", "title", "unknown"]
"""A label, such as a grid, goes into the member's title after its column's name; a title goes in as it is."""

_KINDS = "member|section|beam|slab|column|tie|footing|stair"
_MARK = re.compile(f"mark|(?:{_KINDS})(?:mark|no|id)")
_NUMBERED = "(?:marks?|mkd|nos?|numbers?|id|name|label|ref|tag|designation|#)"
_ROLES: dict[Role, str] = {
    "case": "|".join(CASE_COLUMNS) + "|(?:load)?(?:case|comb|combination)(?:no|name)?|outputcase",
    "serial": "(?:s|sl|sr|ser|serial|item)(?:no|num|number|n|#)|sl|sr|serial|item|s/no?|no|#|№",
    "floor": "(?:floor|stor(?:e?y|eys|ies)|level)(?:s|no|name|level)?|flr|lvl",
    "label": "grid(?:s|lines?|refs?|reference|location|no|id)?|gridmark|axis|bay|block|wing|zone|room|qty|quantity"
    f"|(?:drawing|drg|dwg)(?:no|ref)?|rev(?:ision)?|status|checkedby|(?:{_KINDS}|col|node|joint){_NUMBERED}|node|joint",
    "title": "title|description|remarks?|notes?|location|comments?|particulars",
}
_STATES = r"(?i)\b(?:service|working|(?:un)?factored|ultimate)\b"
_GROUPS = re.compile(
    r"(?i)(?:(?:design|service|working|(?:un)?factored|ultimate|overall|plan|footing|beam|slab|column|panel) )?"
    r"(?:size|section|dimensions?|geometry|spans?|loads?|loading|forces|actions|moments?|reactions|materials?|grades?"
    r"|reinforcement|steel|details|data|inputs?)"
)


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    title: str
    name: str
    qualifier: str
    role: Role
    declared: Field[Any] | None
    """None for a column that gives only part of a field."""


def column_of(kind: Kind[Any], index: int, title: str) -> Column:
    name, qualifier = split_name(title) if len(title) < LONGEST_HEADING else (title, "")
    name, qualifier = spelt_out(kind, (name, qualifier))
    key = key_of(name)
    role: Role = next((role for role, keys in _ROLES.items() if re.fullmatch(keys, key)), "unknown")
    declared = kind.by_key.get(key)
    if role == "unknown" and not gives_a_field(kind, name) and (named := field_named(kind, name, qualifier)):
        declared = named[0]
    told_by_cells = is_compound(kind, name) or is_type(kind, name)
    if declared or (role == "unknown" and (gives_a_field(kind, name) or told_by_cells)):
        role = "field"
    return Column(index, title, name, qualifier, role, declared)


def _key(cell: str) -> str:
    return key_of(split_name(cell[:80])[0])


def mark_column(cells: Sequence[str], kind: str = "") -> int | None:
    """Given the kind, it also takes looser names, such as `Beam`, beside a field."""
    keys = [_key(cell) for cell in cells]
    marks = [index for index, key in enumerate(keys) if _MARK.fullmatch(key)]
    if kind and count_fields(cells, kind):
        own = "col(?:umn)?" if kind == "column" else kind
        loose = re.compile(f"(?:{own}|member|element){_NUMBERED}?|mark(?:s|nos?|ed)|label|id|designation")
        named = [n for n, key in enumerate(keys) if loose.fullmatch(key) and key not in KINDS[kind].by_key]
        # In a schedule of footings, `Column No.` yields to `Footing No.`
        marks = [n for n in marks if keys[n] == "mark" or n in named] or named or marks
    return next(iter(marks), None)


def find_header(rows: Sequence[Sequence[str]], kind: str = "") -> tuple[int, int] | None:
    """Its row, and the column of the marks."""
    for wanted in dict.fromkeys(("", kind)):
        for number, cells in enumerate(rows):
            if mark_column(cells, wanted) is not None and (mark := mark_column(cells, kind)) is not None:
                return number, mark
    return None


def count_fields(cells: Sequence[str], kind: str) -> int:
    return sum(gives_a_field(KINDS[kind], _key(cell)) for cell in cells)


def is_filled(cell: str) -> bool:
    return cell.strip("-–— ").lower() not in ("", "nil")


def are_units(cells: Sequence[str], mark: int) -> bool:
    words = [narrowed(cell).strip("()[]*_ ") for n, cell in enumerate(cells) if n != mark and is_filled(cell)]
    first = key_of(cells[mark].strip("()[]")) if mark < len(cells) else ""
    return (
        first in ("", "unit", "units", "–", "—")
        and any(unit_of(typed(word)) for word in words)
        and all(
            unit_of(typed(word)) or word.lower() in ("%", "no", "no.", "nos", "nos.", "h", "hours") for word in words
        )
    )


def with_unit(column: Column, below: str) -> Column | None:
    """Under a row of units. None if the two disagree."""
    below = narrowed(below).strip("()[] ") if is_filled(below) else ""
    unit, own = unit_of(typed(below)), parted(column.qualifier)[0]
    if own and below and own != unit:
        return None
    if own or not (unit or below == "%") or column.qualifier == below:
        return column
    return replace(column, qualifier=", ".join(filter(None, (column.qualifier, below))))


def stacked(kind: Kind[Any], upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
    """One row of titles from two, as where `Mux` stands over `top` and `bottom`. None if they are not a header."""
    titles, group = [], ""
    for index in range(max(len(upper), len(lower))):
        above, below = (row[index] if index < len(row) else "" for row in (upper, lower))
        group = above or group
        if not is_filled(below) or below == above:
            titles.append(above)
        elif title := _under(kind, group, below):
            titles.append(title)
        else:
            return None
    return titles


def _under(kind: Kind[Any], above: str, below: str) -> str | None:
    (group, outer), (name, inner) = split_name(above[:80]), split_name(below[:80])
    inner = inner or outer
    state = " ".join(re.findall(_STATES, group))
    tries = [(f"{group} {name}", inner), (f"{name} {group}", inner)]
    if is_place(name) or unit_of(typed(name.strip("()[]"))):
        tries.append((group, ", ".join(filter(None, (name.strip("()[]"), inner)))))
    if mark_column([below]) is not None:
        return below
    if not group or _GROUPS.fullmatch(group):
        tries.append((name, ", ".join(filter(None, (state, inner)))))
    titles = (f"{words.strip()} ({qualifier})" if qualifier else words.strip() for words, qualifier in tries)
    return next((title for title in titles if column_of(kind, 0, title).role != "unknown"), None)
