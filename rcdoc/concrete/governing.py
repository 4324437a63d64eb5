"""Which check governs a sheet."""

from rcdoc.calc.record import governing
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import joined, phrase
from rcdoc.calc.value import Value


def governing_words(sheet: Sheet) -> str:
    worst = governing(sheet.checks)
    return (
        f" {'Governing' if worst.passed else 'Failing'} check: {worst.label[0].lower()}{worst.label[1:]}."
        if worst
        else ""
    )


def severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.rated), default=0.0)


def restate(sheet: Sheet, place: str, *values: Value | None) -> None:
    """Symbols serve each section in turn, so a later part says which it takes."""
    sheet.note("", phrase("At {}: {}.", place, joined(", ", [value for value in values if value is not None])))
