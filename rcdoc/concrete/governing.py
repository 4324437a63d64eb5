"""Which of several sections or cases governs, and how the others are told."""

import math
from collections.abc import Iterable, Mapping
from typing import TypeVar

from rcdoc.calc import Sheet, Text, Value, amount, joined, phrase
from rcdoc.calc.record import governing
from rcdoc.concrete.materials import Materials

Key = TypeVar("Key")
_EACH_FAILURE = 0.1
"""One more check that fails is as bad as about 10% more on another."""
_LESSER = 0.1
_HOPELESS = 100.0


def governing_words(sheet: Sheet) -> str:
    worst = governing(sheet.checks)
    if not worst:
        return ""
    return f" {'Governing' if worst.passed else 'Failing'} check: {worst.label[0].lower()}{worst.label[1:]}."


def rise_words(materials: Materials) -> str:
    mixed = materials.windy and not materials.raised
    return " Under wind or earthquake it resists a third more (B-2.3)." if mixed else ""


def nearest_words(sheet: Sheet, chosen: bool) -> str:
    """For a member that rcdoc was to complete, and could not make strong or stiff enough."""
    weak = any(check.rated and not check.passed for check in sheet.checks)
    return " No choice that was tried passes, and the nearest is shown." if chosen and weak else ""


def shortfall(sheet: Sheet, only: frozenset[str] | None = None) -> float:
    """How far a design is from passing, by which failing ones are ranked: nil if it passes.

    The utilisation and each broken rule of detailing count in full, and the lesser failures of strength for little.
    It is rounded, so that dearer steel is not taken for a gain of under 1%.
    """
    failing = [check for check in sheet.checks if not check.passed and (only is None or check.id in only)]
    worst = {check.id: check for check in sorted(failing, key=lambda check: check.ratio)}
    misses = [(check.rated, _EACH_FAILURE + math.log(min(check.ratio, _HOPELESS))) for check in worst.values()]
    greatest, *lesser = sorted((miss for rated, miss in misses if rated), reverse=True) or [0.0]
    return round(greatest + _LESSER * sum(lesser) + sum(miss for rated, miss in misses if not rated), 2)


def severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.rated), default=0.0)


def with_the_worst(sheets: Mapping[Key, Sheet], shown: Iterable[Key]) -> set[Key]:
    """Those shown, and any other where a check of strength or serviceability, or one that fails, is at its worst."""
    found, ratios = set(shown), dict[str, list[tuple[float, Key]]]()
    for key, sheet in sheets.items():
        for check in sheet.checks:
            if check.rated or not check.passed:
                ratios.setdefault(check.id, []).append((round(check.ratio, 9), key))
    for alike in ratios.values():
        found.add(max(alike, key=lambda pair: (pair[0], pair[1] in found))[1])
    return found


def restate(sheet: Sheet, place: str, *values: Value | None) -> None:
    """Symbols serve each section in turn, so a later part says which it takes."""
    sheet.note("", phrase("At {}: {}.", place, joined(", ", [value for value in values if value is not None])))


def cells(values: Mapping[str, float | str], keys: Iterable[str]) -> list[Text]:
    """Results as the cells of a table's row."""
    return [amount(float(values[key])) if key in values else "" for key in keys]
