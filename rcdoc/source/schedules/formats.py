"""What a workbook's number format says of a number (ECMA-376, Part 1, 18.8.31)."""

import operator
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from rcdoc.fields import Misread
from rcdoc.fields.units import typed, unit_of

_TOKEN = re.compile(r'(?i)"[^"]*"|\[[^\]]*\]|[\\_*].|general|e[-+]0+|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_RELATIONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_PLACES = ("0", "#", "?")


@dataclass(frozen=True, slots=True)
class _Section:
    """One of the parts between semicolons."""

    tokens: tuple[str, ...]
    before: str
    figures: tuple[str, ...]
    after: str
    thousands: int
    """Each comma after the last digit divides by a thousand."""

    @property
    def is_broken_up(self) -> bool:
        """Whether there are words or signs among the digits, as in `000" x "000`."""
        is_fraction = "/" in self.figures
        return not is_fraction and any(_literal(token).strip(" ,.") for token in self.figures if not _is_figure(token))


def read_number(number: float, code: str) -> tuple[str, str]:
    """As a field is to read it, unrounded, and as it is displayed."""
    sections = _sections(code)
    section = _section_for(number, sections)
    # The sections for zero and below often show a dash or brackets, and leave the unit to the first.
    worded = section if section.figures and re.search(r"[^\W\d]", section.before + section.after) else sections[0]
    if not section.figures and number and (section.tokens or len(sections) > 1):
        raise Misread(f"its format, {code}, hides the number {number:.12g}; clear the format")
    if number > 0:
        worded = section
    percent = "%" if "%" in section.tokens else ""
    scaled = (100 * number if percent else number) / 1000**worded.thousands
    before, after = (worded.before, worded.after) if worded.figures else ("", "")
    if number < 0:
        before, after = before.lstrip(" (-−"), after.rstrip(" )-−")
    shown = f"{before}{_digits(scaled, worded.figures)}{percent}{after}".strip()
    if worded.is_broken_up:
        return shown, shown
    before, after = _without_currency(before), _without_currency(after)
    if worded.thousands and not unit_of(typed(after or before)):
        raise Misread(f"it holds {number:.12g}, which its format shows as {shown}; clear the format, or name the unit")
    # A capital next to its number is a grade or a bar, as in M25 and T16, and not a unit.
    if unit_of(typed(before)) and not re.fullmatch("[A-Z]", before):
        before, after = "", f"{before.strip()}{after}"
    gap = " " if after[:1].isalpha() else ""
    return f"{before}{scaled:.12g}{percent}{gap}{after}".strip(), shown


def read_text(text: str, code: str) -> str:
    """A section with `@` puts its words round a cell's text."""
    section = _sections(code)[-1]
    return f"{section.before}{text}{section.after}" if "@" in section.figures else text


def has_digits(code: str) -> bool:
    """A real date's format has no place for a digit before its first letter."""
    tokens = (token for token in _sections(code)[0].tokens if len(token) == 1 and (token.isalpha() or token in _PLACES))
    return next(tokens, "") in _PLACES


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    places = [n for n, token in enumerate(tokens) if _is_figure(token)]
    start, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    if tokens[start - 1 : start] == ["."]:
        start -= 1
    trailing = re.match(r"\.?(,*)(?:(?<=/)|/\d+)?", "".join(t if len(t) == 1 else " " for t in tokens[end:]))
    after, thousands = (tokens[end + trailing.end() :], len(trailing[1])) if trailing else (tokens[end:], 0)
    figures = tokens[start : len(tokens) - len(after)]
    return _Section(tuple(tokens), _words(tokens[:start]), tuple(figures), _words(after), thousands)


def _section_for(number: float, sections: tuple[_Section, ...]) -> _Section:
    numeric = [section for section in sections[:3] if "@" not in section.figures] or [sections[0]]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, section.tokens)), None) for section in numeric]
    if any(conditions):
        pairs = zip(numeric, conditions, strict=True)
        return next((s for s, test in pairs if not test or _RELATIONS[test[1]](number, float(test[2]))), _section([]))
    wanted = 1 if number < 0 else 2 if number == 0 else 0
    return numeric[wanted] if wanted < len(numeric) else numeric[0]


def _is_figure(token: str) -> bool:
    return token in (*_PLACES, "@") or bool(re.fullmatch(r"(?i)general|e[-+]0+", token))


def _words(tokens: list[str]) -> str:
    return "".join(map(_literal, tokens))


def _literal(token: str) -> str:
    """What a token prints, apart from padding. Of those in square brackets only `[$unit-locale]` prints anything."""
    if len(token) == 1:
        return "" if token == "%" else token
    if token.startswith("[$"):
        return re.sub(r"-(?:[0-9A-Fa-f]+|[a-z]{2}-[A-Za-z-]+|x-\w+)$", "", token[2:-1])
    return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")


def _without_currency(words: str) -> str:
    """The button for accounts is often pressed only for its decimals."""
    kept = "".join(character for character in words if unicodedata.category(character) != "Sc")
    return kept if kept.strip() else ""


def _digits(number: float, figures: tuple[str, ...]) -> str:
    """With the leading and trailing zeros that the format asks for, but never rounded."""
    whole, point, decimals = f"{abs(number):.12g}".partition(".")
    at = figures.index(".") if "." in figures else len(figures)
    if (
        "/" in figures
        or "e" in "".join([whole, decimals, *figures]).lower()
        or not any(token in _PLACES for token in figures)
    ):
        return f"{number:.12g}"
    waiting, printed = list(whole), []
    for token in reversed(figures[:at]):
        if token in _PLACES:
            printed.append(waiting.pop() if waiting else token.strip("#?"))
        elif token != ",":
            printed.append(_literal(token))
    decimals = decimals.ljust(figures[at:].count("0"), "0")
    point = "." if decimals else point
    return ("-" if number < 0 else "") + "".join([*waiting, *reversed(printed)]) + point + decimals
