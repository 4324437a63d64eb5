"""The senses that follow from the declarations of a kind's fields, so that a new field is guarded as it is declared."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from itertools import islice
from typing import Any, NamedTuple

from rcdoc.fields import Choice, Field, Misread, Scope
from rcdoc.fields.actions import TORSION
from rcdoc.fields.axial import AXIAL
from rcdoc.fields.field import key_of
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import Unreadable
from rcdoc.fields.senses import COMMON, Said, Sense, never
from rcdoc.fields.words import YES_OR_NO
from rcdoc.members.kind import Kind
from rcdoc.wording.counts import COUNTS

_NEEDS_ITS_FIELD = frozenset({"all", "four", "none", "yes", "no", "free", "along", "across", "calculate", "t", "l"})
"""Values that are too common as words to claim anything, except beside their field's name."""
_SHORTEST_NAME = 4
"""A shorter one, such as `D` or `LL`, counts only with a value."""
_NUMBER = r"\d[\d.,]*"
_MOST_WORDS = 7
_ADJECTIVES = {
    "thick": ("thickness",),
    "thk": ("thickness",),
    "deep": ("depth", "thickness"),
    "wide": ("width",),
    "long": ("span", "length"),
}
"""They follow their value, and name the first of these fields that the kind has."""

NATURES = {
    "dead": r"dead|d\.?l\.?|si?dl|permanent",
    "live": r"live|l\.?l\.?|imposed",
    "factored": r"(?<!un-)(?<!not )factored|ultimate|wu",
}
"""The words that tell which sort a load is."""

Span = tuple[int, int]


class NamedValue(NamedTuple):
    span: Span
    field: Field[Any]
    text: str
    parts: list[Any]
    """Its value; or two, for a size."""


def _pattern(spelling: str) -> str:
    return "[ -]?".join(map(re.escape, re.split("[ -]", spelling)))


@cache
def senses_of(kind: Kind[Any]) -> tuple[Sense[Any], ...]:
    """The kind's own come first, and then the longest spelling."""
    found = [pair for declared in kind.fields for pair in (*_choices(declared), *_names(kind, declared))]
    for action, words in ((TORSION, "torsion|torque"), (AXIAL, "axial (?:load|force)")):
        if action not in kind.actions:
            advice = f"a {kind.name.capitalize()} takes no {action.plain.name}, and none is checked"
            found.append((action.plain.name, Sense(words, never, advice, doubtful=True)))
    found.sort(key=lambda pair: (-len(pair[0]), pair[0]))
    return (*kind.wording.senses, *COMMON, *(sense for _, sense in found), *COUNTS)


def _choices(declared: Field[Any]) -> Iterator[tuple[str, Sense[Any]]]:
    choice = declared.among or declared.read
    if not isinstance(choice, Choice) or choice is YES_OR_NO:
        return
    for spellings, meaning in choice.meanings.items():
        for spelling in spellings.split("|"):
            about = declared, meaning, spelling.lower() in _NEEDS_ITS_FIELD
            advice = f"write '{declared.name}: {spellings.partition('|')[0]}'"
            yield (
                spelling,
                Sense(_pattern(spelling), partial(_may_be_chosen, *about), advice, certain=partial(_is_chosen, *about)),
            )


def _chosen(declared: Field[Any], needs_field: bool, said: Said[Any]) -> tuple[object, ...]:
    """The field's values; none where the words are not about it, or it does not decide the matter."""
    named = said.on(declared) or said.near("|".join(map(_pattern, declared.names.split("|"))))
    value = said.values.get(declared)
    said_otherwise = value is None and said.values.slots.get(declared.slot)
    if (needs_field and not named) or declared in said.values.unused or said_otherwise:
        return ()
    if value is None:
        with suppress(Misread):
            value = declared.read(declared.default, Scope())
    return value if isinstance(value, tuple) else (value,)


def _may_be_chosen(declared: Field[Any], meaning: object, needs_field: bool, said: Said[Any]) -> bool:
    chosen = _chosen(declared, needs_field, said)
    return not chosen or meaning in chosen or not (meaning or any(chosen))


def _is_chosen(declared: Field[Any], meaning: object, needs_field: bool, said: Said[Any]) -> bool:
    return set(_chosen(declared, needs_field, said)) == {meaning}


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
        general = ("dead load", "factored load", "wall load", "wall")
        return declared in given or not loads or any(each.name in general for each in loads)
    return declared in given or declared in said.values.unused


@cache
def _naming(kind: Kind[Any]) -> re.Pattern[str]:
    names = sorted({*_ADJECTIVES, *(name for declared in kind.fields for name in declared.names.split("|"))})
    spellings = (
        _pattern(name) if name not in ("d", "D") else f"(?-i:{name})" for name in sorted(names, key=len, reverse=True)
    )
    return re.compile(rf"(?i)(?<![\w'/-])(?:{'|'.join(spellings)})(?![a-z'/])")


def named_values(kind: Kind[Any], clause: str) -> Iterator[NamedValue]:
    """Such as `cover 40`, `5 m span`, `150 thick` and a bare size, `230 x 450`."""
    for match in _naming(kind).finditer(clause):
        keys = _ADJECTIVES.get(match[0].lower(), (key_of(match[0]),))
        if declared := next((kind.by_key[key] for key in keys if key in kind.by_key), None):
            yield from islice(_readable(declared, clause, _values_beside(clause, match)), 1)
    for match in re.finditer(r"\d{3,4} ?[x×] ?\d{3,4}(?: ?mm)?", clause) if "size" in kind.by_key else ():
        yield from _readable(kind.by_key["size"], clause, [(match.span(), match.span())])


def _values_beside(clause: str, name: re.Match[str]) -> Iterator[tuple[Span, Span]]:
    """Each stretch that could be the name's value, the longest first: with the name, and without."""
    after = re.compile(rf" ?(=|:|of|is)? ?(?={_NUMBER})").match(clause, name.end())
    spans = [(number.start(), name.start()) for number in re.finditer(rf"(?<![\w.-]){_NUMBER}", clause[: name.start()])]
    if after and name[0].lower() not in _ADJECTIVES:
        words = islice(re.compile(r"\S+").finditer(clause, after.end()), _MOST_WORDS)
        spans[:0] = reversed([(after.end(), word.end()) for word in words])
    for start, end in spans:
        # `span 2` is a place, and `D 12` a label.
        label = re.fullmatch(r"\d" if len(name[0]) > 2 else _NUMBER, clause[start:end].strip())
        if not label or (after and after[1]):
            yield (min(start, name.start()), max(end, name.end())), (start, end)


def _readable(declared: Field[Any], clause: str, stretches: Iterable[tuple[Span, Span]]) -> Iterator[NamedValue]:
    for whole, (start, end) in stretches:
        text = clause[start:end].strip()
        try:
            parts = split_pair(text) if declared.sides else [text]
            yield NamedValue(whole, declared, text, [declared.read(part, Scope()) for part in parts])
        except (Misread, Unreadable):
            continue
