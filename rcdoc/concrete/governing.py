"""Which check governs a sheet."""

from rcdoc.calc.record import governing
from rcdoc.calc.sheet import Sheet


def governing_words(sheet: Sheet) -> str:
    worst = governing(sheet.checks)
    return (
        f" {'Governing' if worst.passed else 'Failing'} check: {worst.label[0].lower()}{worst.label[1:]}."
        if worst
        else ""
    )


def severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.rated), default=0.0)
