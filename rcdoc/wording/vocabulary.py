"""The senses that follow from the declarations of a kind's fields, so that a new field is guarded as it is declared."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Any

from rcdoc.calc.units import MM
from rcdoc.fields import Choice, Field, Measure, Misread, Scope
from rcdoc.fields.field import key_of
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import Unreadable
from rcdoc.fields.senses import COMMON, Said, Sense, never
from rcdoc.fields.words import YES_OR_NO
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS

_NEEDS_ITS_FIELD = frozenset({"all", "four", "none", "yes", "no", "free", "along", "across", "calculate", "t", "l"})
"""Values that are too common as words to claim anything, except beside their field's name."""
_SHORTEST_NAME = 4
"""A shorter one, such as `D` or `LL`, counts only with a value."""
_NUMBER = r"\d[\d.,]*"
_MOST_WORDS = 7


def _pattern(spelling: str) -> str:
    return "[ -]?".join(map(re.escape, re.split("[ -]", spelling)))


@cache
def senses_of(kind: Kind[Any]) -> tuple[Sense[Any], ...]:
    """The kind's own come first, and then the longest spelling."""
    found = [pair for declared in kind.fields for pair in (*_choices(declared), *_names(kind, declared))]
    others = {action for other in KINDS.values() for action in other.actions if action.plain.name not in kind.by_key}
    for name in {action.plain.name for action in others} & {"torsion", "axial load"} - {f.name for f in kind.fields}:
        advice = f"a {kind.name.capitalize()} takes no {name}, and none is checked"
        found.append(
            (
                name,
                Sense(name.replace(" load", "(?: load| force| compression| tension)?"), never, advice, doubtful=True),
            )
        )
    found.sort(key=lambda pair: (-len(pair[0]), pair[0]))
    return (*kind.wording.senses, *COMMON, *(sense for _, sense in found))


def _choices(declared: Field[Any]) -> Iterator[tuple[str, Sense[Any]]]:
    choice = getattr(declared.read, "choice", declared.read)
    if not isinstance(choice, Choice) or choice is YES_OR_NO:
        return
    for spellings, meaning in choice.meanings.items():
        for spelling in spellings.split("|"):
            holds = partial(_is_chosen, declared, meaning, spelling.lower() in _NEEDS_ITS_FIELD)
            advice = f"write '{declared.name}: {spellings.partition('|')[0]}'"
            yield spelling, Sense(_pattern(spelling), holds, advice)


def _is_chosen(declared: Field[Any], meaning: object, needs_field: bool, said: Said[Any]) -> bool:
    named = said.on(declared) or said.near("|".join(map(_pattern, declared.names.split("|"))))
    if (needs_field and not named) or declared in said.values.unused:
        return True
    value = said.values.get(declared)
    if value is None:
        with suppress(Misread):
            value = declared.read(declared.default, Scope())
    return meaning in (value if isinstance(value, tuple) else (value,)) or not (meaning or value)


def _names(kind: Kind[Any], declared: Field[Any]) -> Iterator[tuple[str, Sense[Any]]]:
    """To name a field is to say that the member has it, where it would otherwise have none."""
    usual = "no" if declared.default.partition(" ")[0] in ("no", "none", "0") else declared.default
    says_nothing = declared.everyday or declared.fills or declared.sides or declared.name.endswith("bars")
    if (
        says_nothing
        or usual not in ("", "no")
        or (isinstance(declared.read, Choice) and declared.read is not YES_OR_NO)
    ):
        return
    advice = f"the member has no {declared.name}; add '- {declared.name}: {declared.example}'"
    for name in (name for name in declared.names.split("|") if len(name) >= _SHORTEST_NAME):
        yield name, Sense(_pattern(name), partial(_is_present, kind, declared), advice, doubtful=True)


def _is_present(kind: Kind[Any], declared: Field[Any], said: Said[Any]) -> bool:
    given = {reading.field for reading in said.values.with_rows}
    loads = {each for each in given if each.adds}
    if action := next((action for action in kind.actions if declared in action.all), None):
        return bool(given & {*action.all}) or (bool(loads) and action.plain.name != "torsion")
    if declared.adds:
        # Its weight may be in any load but a live one, or in the engineer's own actions.
        return declared in given or not loads or any(each.name in ("dead load", "factored load") for each in loads)
    return declared in given or declared in said.values.unused


@cache
def _naming(kind: Kind[Any]) -> re.Pattern[str]:
    names = sorted({name for declared in kind.fields for name in declared.names.split("|")}, key=len, reverse=True)
    spellings = (_pattern(name) if name not in ("d", "D") else f"(?-i:{name})" for name in names)
    return re.compile(rf"(?i)(?<![\w'/-])(?:{'|'.join(spellings)}|(?P<thick>thick|thk|deep|wide|long))(?![a-z'/])")


def named_values(kind: Kind[Any], clause: str) -> Iterator[tuple[int, int, Field[Any], str, object]]:
    """Such as `cover 40` and `5 m span`: where each starts and ends, its field, its text and its value."""
    for match in _naming(kind).finditer(clause):
        names = {"deep": ("depth", "thickness"), "wide": ("width",), "long": ("span", "length")}.get(
            match[0].lower(), ("thickness",)
        )
        keys = names if match["thick"] else (key_of(match[0]),)
        if not (declared := next((kind.by_key[key] for key in keys if key in kind.by_key), None)):
            continue
        after = re.match(rf" ?(=|:|of|is)? ?(?={_NUMBER})", clause[match.end() :])
        start = match.end() + after.end() if after else 0
        options = (
            [
                (match.start(), start + word.end(), start, start + word.end())
                for word in re.finditer(r"\S+", clause[start:])
            ]
            if after and not match["thick"]
            else []
        )
        options = options[:_MOST_WORDS][::-1]
        options += [
            (n.start(), match.end(), n.start(), match.start())
            for n in re.finditer(rf"(?<![\w.-]){_NUMBER}", clause[: match.start()])
        ]
        for first, last, low, high in options:
            text = clause[low:high].strip()
            # `span 2` and `landing 1` are places, and `M 2` is a label.
            if not (after and after[1]) and (
                (re.fullmatch(r"\d\d?", text) and int(text) <= 9) or (len(match[0]) < 3 and re.fullmatch(_NUMBER, text))
            ):
                continue
            with suppress(Misread, Unreadable):
                yield first, last, declared, text, (declared.read if not declared.sides else _sides)(text, Scope())
                break


def _sides(text: str, scope: Scope) -> tuple[float, ...]:
    return tuple(Measure(MM, 50, 20_000)(side, scope) for side in split_pair(text))
