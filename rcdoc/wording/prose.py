"""Loads and actions that stand in a member's prose, where they are not designed for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from rcdoc.calc.numbers import plain
from rcdoc.calc.units import KN, KN_M, KN_M2, KNM, M, Unit
from rcdoc.fields import Position, Values
from rcdoc.fields.entries import split_name
from rcdoc.fields.field import key_of
from rcdoc.fields.notes import says
from rcdoc.fields.units import parted, typed, unit_of
from rcdoc.members.kind import Kind
from rcdoc.model import Load
from rcdoc.wording.amounts import amounts_in, is_among, numbers_of
from rcdoc.wording.vocabulary import NATURES

_UNITS = {unit.dimension: unit for unit in (KN, KN_M, KN_M2, KNM)}
_RESULT = (
    r"capacity|resist\w*|safe(?:ly)?|strength|limit\w*|permissible|allowable|gives?|gets?|finds?|found|answer|book|prints?"
    r"|(?:self|own)[ -]?w(?:eigh)?t|sw|was|were|earlier|previous\w*"
)
"""The amounts near these are not put forward as loads."""
_SUM = r"total|sum|say"
_BARE = re.compile(r"[-+±]?\d[\d,]*(?:\.\d+)?")
_MOST_LINES = 6


@dataclass(frozen=True, slots=True)
class Passage:
    """A paragraph, a list or a table, as its lines or rows."""

    lines: Sequence[tuple[Position, Sequence[str]]]
    """Each with its cells; a line of text is one cell."""
    header: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class _Figure:
    at: Position
    size: float
    unit: Unit
    words: str
    """Those that say what it is."""

    @property
    def nature(self) -> str:
        said = [nature for nature, words in NATURES.items() if says(words, self.words)]
        return said[0] if len(said) == 1 else ""


def unread_loads(kind: Kind[Any], values: Values, passages: Sequence[Passage]) -> Iterator[tuple[Position, str]]:
    """For each passage that holds some, where they start and the lines to write."""
    for passage in passages:
        figures = [figure for figure in _figures(kind, passage) if figure.size and not says(_RESULT, figure.words)]
        if unread := _unaccounted(kind, values, passage, figures):
            lines = ", ".join(f"'- {line}'" for line in [_line(kind, figure) for figure in unread][:_MOST_LINES])
            more = ", and so on" if len(unread) > _MOST_LINES else ""
            doubt = "" if all(figure.nature for figure in unread) else ", or the field that fits better"
            what = "table" if passage.header else "text"
            advice = f"if the member carries them, add {lines}{more} to its fields{doubt}"
            yield unread[0].at, f"this {what} is prose, so its loads are not in the design; {advice}"


def _figures(kind: Kind[Any], passage: Passage) -> Iterator[_Figure]:
    spanning = "live load" in (declared.name for declared in kind.fields)
    wanted = [unit.dimension for unit in (_UNITS.values() if spanning or kind.may_be_strip else (KN, KNM))]
    for at, cells in passage.lines:
        cells = [typed(re.sub(r"\\(?:text|mathrm)|\\[, ;]|[*`${}~]|(?<=\d),(?=\d{3}\b)", "", cell)) for cell in cells]
        found = _in_row(passage.header, cells) if passage.header else _in_text(cells[0])
        for size, unit, words in found:
            if unit is None:
                unit = (KN_M if kind.actions else KN_M2) if spanning else KN
                size *= unit.scale
            if unit.dimension in wanted and not re.search("mm|cm|MPa|GPa", unit.label.removesuffix("Nmm")):
                yield _Figure(at, size, _UNITS[unit.dimension], words)


def _in_text(text: str) -> Iterator[tuple[float, Unit | None, str]]:
    natures = "|".join(NATURES.values())
    for sentence in re.split(r"(?<=[a-z\d)])\. (?=[A-Z])", text):
        aside = says(_RESULT, sentence)
        for clause in re.split(r"[,;] | and ", sentence) if not aside else ():
            yield from ((size, unit, clause) for _, _, size, unit in _amounts(clause))
            if bare := re.fullmatch(rf"(?i)(?:{natures})(?: load)? ?[:=]? ?(\d+(?:\.\d+)?)\.?", clause):
                yield float(bare[1]), None, clause


def _amounts(text: str) -> Iterator[tuple[int, int, float, Unit]]:
    """A sign, or an `@`, does not hide one."""
    return amounts_in(re.sub(r"(?<![\w])[-@](?=\d)|(?<=[a-zA-Z])-(?=\d)", " ", text))


def _in_row(header: Sequence[str], cells: Sequence[str]) -> Iterator[tuple[float, Unit | None, str]]:
    """A bare number takes a unit from its column, or from its row; or else only its name says that it is a load."""
    labels = " ".join(cell for cell in cells if not re.match(r"[-+±]?\d\S*(?: \S+)?$", cell))
    of_row = next(filter(None, map(_unit_named, cells)), None)
    for title, cell in zip(header, cells, strict=True):
        words = f"{labels} {title}"
        yield from ((size, unit, words) for _, _, size, unit in _amounts(cell))
        if _BARE.fullmatch(cell):
            number, natures = float(re.sub(r"[^\d.]", "", cell)), "|".join(NATURES.values())
            holds_values = says(r"values?|loads?|loading|udl|w|magnitude|intensity|amount", title) or len(cells) == 2
            if unit := _unit_named(title) or (of_row if holds_values else None):
                yield number * unit.scale, unit, words
            elif (says(natures, title) or (holds_values and says(natures, labels))) and not says("factors?", words):
                yield number, None, words


def _unit_named(title: str) -> Unit | None:
    """Of `Load (kN/m)`, `Load kN/m` or `kN/m`."""
    name, qualifier = split_name(title[:80])
    last = typed(name).rpartition(" ")[2]
    return parted(qualifier)[0] or (unit_of(last) if len(last) > 1 else None)


def _given(kind: Kind[Any], values: Values, figure: _Figure) -> list[float]:
    """The sizes in the member's fields that the figure could be one of."""
    sizes: list[float] = []
    for reading in values.with_rows:
        load, action = reading.value, next((each for each in kind.actions if reading.field in each.all), None)
        if isinstance(load, Load):
            nature = reading.field.name.partition(" ")[0]
            if figure.nature in ("", nature if nature in NATURES else "dead") or nature == "factored":
                # A slab's loads are held for a metre's width.
                own = (load.size, load.end_size or 0.0)
                sizes += (size / (1 if kind.actions else M.scale) for size in own if size)
        elif action and action.unit.dimension == figure.unit.dimension:
            sizes += numbers_of(load)
    return sizes


def _explained(values: Values) -> list[float]:
    """The amounts that the member's own arithmetic and notes account for."""
    written = (f"{reading.text} {reading.words}" for reading in values.with_rows)
    worked = (abs(line.value) for reading in values.with_rows for line in reading.scope.used if line.value)
    return [*worked, *(size for text in written if len(found := list(_amounts(text))) > 1 for _, _, size, _ in found)]


def _unaccounted(kind: Kind[Any], values: Values, passage: Passage, figures: list[_Figure]) -> list[_Figure]:
    """A figure is accounted for if it is given, or adds or multiplies up to what is given."""
    lengths = [
        size
        for _, cells in passage.lines
        for _, _, size, unit in _amounts(typed(" ".join(cells)))
        if unit.dimension == M.dimension
    ]
    unread, explained = [], _explained(values)
    characteristic = any(r.field.adds and r.field.name != "factored load" for r in values.with_rows)
    factors = () if characteristic else (1.5,)

    def sort_of(figure: _Figure) -> tuple[str, str]:
        return figure.unit.label, figure.nature

    for _, alike in groupby(sorted(figures, key=sort_of), key=sort_of):
        group = list(alike)
        given, left = _given(kind, values, group[0]), []
        spare, totals = list(given), [sum(given), *(() if group[0].nature in ("dead", "live") else (1.5 * sum(given),))]
        parts = [figure for figure in group if not says(_SUM, figure.words)] or group
        for figure in parts:
            twin = next((size for size in spare if is_among(figure.size, [size])), None)
            # Two rows of one size are two loads, but a sentence may name one twice.
            if twin and passage.header:
                spare.remove(twin)
            if not (twin or is_among(figure.size, [*explained, *totals] if not passage.header else explained)):
                left.append(figure)
        sums = [sum(figure.size for figure in each) for each in (parts, left)]
        derived = [size * by for size in sums for by in (1.0, *factors, *(lengths if kind.actions else ()))]
        if not any(is_among(size, [*spare, *totals]) for size in derived):
            unread += left
    return [figure for figure in figures if figure in unread and not _is_worked_up(figure, figures)]


def _is_worked_up(figure: _Figure, figures: list[_Figure]) -> bool:
    """As the pressure is in `4 kN/m2 x 3 m = 12 kN/m`, where only the product is a load."""
    later = figures[figures.index(figure) + 1 :]
    products = (other for other in later if other.at == figure.at and other.words == figure.words)
    return any(other.unit.length > figure.unit.length for other in products) and figure.unit is KN_M2


def _line(kind: Kind[Any], figure: _Figure) -> str:
    """The field that it would most likely be."""
    amount = f"{plain(figure.size / figure.unit.scale)} {figure.unit.label}"
    actions = [each for each in kind.actions if each.unit.dimension == figure.unit.dimension]
    named = [each for each in actions if says(f"{each.plain.names}|{each.factored.names}", figure.words)]
    if key_of("live load") in kind.by_key and not named and not (actions and figure.unit is KNM):
        spread = " * <width>" if figure.unit is KN_M2 and kind.actions else ""
        placed = " at <position>" if figure.unit is KN or (figure.unit is KN_M and not kind.actions) else ""
        return f"{figure.nature or 'dead'} load: {amount}{spread}{placed}"
    action = next(iter(named or actions or kind.actions))
    return f"{(action.service if figure.nature in ('dead', 'live') else action.plain).name}: {amount}"
