"""Numbers in the text of a CSV file or a workbook, as other countries' spreadsheets write them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rcdoc.fields import Misread, Scope
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import split_note
from rcdoc.fields.units import parted, typed, unit_of
from rcdoc.source.schedules.headers import Column
from rcdoc.source.schedules.pairs import ANY_LENGTH

_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(\d+),(\d+)(?![\d.]|,\d)")
_DECIMAL_POINT = re.compile(r"(?<![\d,.])\d+\.\d+(?![\d.]|,\d)")
_THREE_PLACES = re.compile(r"(?<![\d,.])([1-9]\d{0,2})([.,])(\d{3})(?![\d,.])")
_BY_POINTS = re.compile(r"(?<![\d,.])[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})(?![\d,.])")
_BY_SPACES = re.compile(r"([-+]?[1-9]\d{0,2}(?:[ ']\d{3})+)((?:[.,]\d+)?(?: ?[A-Za-z]\S*)?)")
_MINUS_AFTER = re.compile(r"([\d.,]+) ?-")
_JOINING_WORDS = ("x", "at", "from", "to", "on", "span", "over", "total")


@dataclass(frozen=True, slots=True)
class Numerals:
    """What a file's cells show of how it writes decimals. A number such as 2.400 shows nothing."""

    delimiter: str
    commas: bool = False
    points: bool = False
    lists: bool = False
    """It has such as `4,5` where a list could stand."""

    @classmethod
    def of(cls, delimiter: str, cells: Iterable[tuple[Column, str]]) -> "Numerals":
        commas = points = lists = False
        for column, text in cells:
            value = _THREE_PLACES.sub("1", split_note(text)[0])
            points = points or bool(_DECIMAL_POINT.search(value))
            if _BY_POINTS.search(value):
                commas = True
            elif _DECIMAL_COMMA.search(value) and not (commas and lists):
                sure = _is_plain(value) and _read(column, _DECIMAL_COMMA.sub(r"\1, \2", value)) is None
                commas, lists = commas or sure, lists or not sure
        return cls(delimiter, commas, points, lists)

    @property
    def writes_commas(self) -> bool:
        return self.commas or (self.lists and self.delimiter in (";", "\t"))

    def usual(self, column: Column, text: str) -> str:
        """With a decimal point, and no separator but the comma of thousands."""
        if not re.search(r"\d[ ',.]\d|\d ?[-−]$", text):
            return text
        if after := _MINUS_AFTER.fullmatch(typed(text)):
            text = f"-{after[1]}"
        spaced = _BY_SPACES.fullmatch(typed(text))
        if spaced and _read(column, text) is None and _read(column, re.sub("[ ']", ", ", spaced[1])) is None:
            text = re.sub("[ ']", "", spaced[1]) + spaced[2]
        text = _BY_POINTS.sub(lambda found: found[0].replace(".", ""), text)
        if self.delimiter in (";", "\t"):
            text = _THREE_PLACES.sub(lambda found: self._three_places(column, found), text)
            return _DECIMAL_COMMA.sub(r"\1.\2", text)
        value = split_note(text)[0]
        if not (self.commas or self.delimiter) and re.fullmatch(r"[-+]\d+,\d\d? ?\D*", typed(value)):
            raise Misread(f"'{value}' could be one decimal or two values; write a point, or a space after the comma")
        if not self.commas or not _is_plain(value):
            return text
        usual = _THREE_PLACES.sub(lambda found: self._three_places(column, found), value)
        decimal = _DECIMAL_COMMA.sub(r"\1.\2", usual)
        is_list = _read(column, decimal) is None and _read(column, value) is not None
        return text if is_list else decimal + text[len(value) :]

    def _three_places(self, column: Column, found: re.Match[str]) -> str:
        whole, separator, places = found.groups()
        decimal, thousands = f"{whole}.{places}", whole + places
        if self.commas and not self.points:
            return decimal if separator == "," else thousands
        if not self.writes_commas and separator == "." and (self.points or self.delimiter != ";"):
            return decimal
        if not self.writes_commas and separator == "," and self.points and self.delimiter != ";":
            return thousands
        if separator == ".":
            before, after = found.string[: found.start()], found.string[found.end() :]
            small, large = (_read(column, before + each + after) for each in (decimal, thousands))
            if found.start() >= len(split_note(found.string)[0]) or large is None or small == large:
                return decimal
            if small is None:
                return thousands
        raise Misread(
            f"'{found[0]}' could be a decimal or a thousand; write it with no separator, or with 2 or 4 decimals"
        )


def with_decimal_commas(text: str) -> str:
    return _DECIMAL_POINT.sub(lambda found: found[0].replace(".", ","), text)


def in_factors(case: str) -> str:
    """`1,5(DL+LL)` with a decimal point."""
    return re.sub(r"(?<![\w,.])([0-2]),(\d\d?)(?= ?[(*×A-Za-z])", r"\1.\2", case)


def _is_plain(value: str) -> bool:
    """Only numbers and their units, and so no arithmetic in which a comma could part two arguments."""
    words = re.sub(r"(?<![A-Za-z])[-+±]?\d[\d.,]*|[×@%;]", " ", typed(value)).split()
    return all(word.lower() in _JOINING_WORDS or unit_of(word) for word in words)


def _read(column: Column, text: str) -> object:
    """What the column's field makes of the text, or None. A column that is one side of a pair holds a length."""
    scope, value = Scope(unit=parted(column.qualifier)[0]), typed(split_note(text)[0])
    try:
        if column.declared is None:
            return ANY_LENGTH(value, scope)
        if sides := column.declared.sides:
            parts = split_pair(value)
            return (
                [side.read(part, scope) for side, part in zip(sides, parts, strict=False)] if len(parts) == 2 else None
            )
        return column.declared.read(value, scope)
    except Misread:
        return None
