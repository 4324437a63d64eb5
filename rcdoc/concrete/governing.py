"""Which of several sections or cases governs, and how the others are told."""

from collections.abc import Iterable, Mapping

from rcdoc.calc import Sheet, Text, Value, amount, joined, phrase
from rcdoc.calc.record import governing


def governing_words(sheet: Sheet) -> str:
    worst = governing(sheet.checks)
    if not worst:
        return ""
    return f" {'Governing' if worst.passed else 'Failing'} check: {worst.label[0].lower()}{worst.label[1:]}."


def severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.rated), default=0.0)


def restate(sheet: Sheet, place: str, *values: Value | None) -> None:
    """Symbols serve each section in turn, so a later part says which it takes."""
    sheet.note("", phrase("At {}: {}.", place, joined(", ", [value for value in values if value is not None])))


def cells(values: Mapping[str, float | str], keys: Iterable[str]) -> list[Text]:
    """Results as the cells of a table's row."""
    return [amount(float(values[key])) if key in values else "" for key in keys]
