"""The notes that are obeyed. Whatever else a note says is held against the member, in `wording`."""

import re
from contextlib import suppress
from typing import Any

from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.field import Field
from rcdoc.fields.scope import Scope, Unreadable
from rcdoc.fields.units import typed, unit_of

_NOUNS = r"(?: (?:load|loads|moment|shear|value|span|depth|cover|size))?"
_LOADED_WORDS = {
    "service": rf"\bun-?factored\b|\bnot factored\b|(?:^|[,;] ?)(?:service|working|characteristic|sls){_NOUNS}(?:$|[,;])"
    r"|\b(?:service|working) (?:moment|shear|torsion|torque|loads?)\b",
    "factored": r"(?<!un)(?<!un-)(?<!not )\bfactored\b|\bultimate\b|\buls\b",
    "effective": rf"(?:^|[,;] ?)(?:effective|eff\.?){_NOUNS}(?:$|[,;])",
    "clear": rf"(?:^|[,;] ?)clear{_NOUNS}(?:$|[,;])",
}


def meant(declared: Field[Any], note: str) -> Field[Any]:
    """The field that a note such as `(factored)` turns this one into."""
    for word, pattern in _LOADED_WORDS.items():
        if re.search(pattern, note.lower()) and not declared.name.startswith(word):
            if word in declared.becomes:
                return declared.becomes[word] or declared
            if declared.becomes:
                raise Misread(f"the note '{note}' contradicts '{declared.name}'; use the field that you mean")
    return declared


HOGGING = r"hogg?(?:ing|s)?|- ?ve|negative"
SAGGING = r"sagg?(?:ing|s)?|\+ ?ve|positive"
REVERSING = r"±|\+ ?/ ?-|reversible|either sign|both signs"
_ENDS = r"(?:end|side|face|edge|support)"
ONE_END = rf"(?:one|1|(?:a )?single|left|right|far|near|other|upper|lower|top|bottom|inner|outer)(?:[ -]hand)?[ -]{_ENDS}|(?:left|right) only"
EVERY_END = rf"(?:both|each|either|every|per|two|2|three|3|four|4|all(?: four| 4)?) {_ENDS}s?|e\.?/?f\.?|b/s"


def says(words: str, text: str) -> re.Match[str] | None:
    return re.search(rf"(?i)(?<![\w'])(?:{words})(?!\w)", text)


def continued(declared: Field[Any], text: str, words: str, scope: Scope) -> str | None:
    """The value with the words after it, if the field reads that as something else: `24 kN/m triangular`."""
    # A bare 12 is a load on each metre, and its (total) is only a sum.
    if (
        not (declared.repeats or declared.placed)
        or not re.match(r"(?i)[a-z]{2}", words)
        or unit_of(words.split()[0])
        or (words.lower() == "total" and text[-1].isdigit())
    ):
        return None

    def read(each: str) -> object:
        with suppress(Misread, Unreadable):
            return declared.read(each, scope.unmarked())
        return None

    after = read(f"{text} {words}")
    return f"{text} {words}" if after is not None and after != read(text) else None


def obeyed(declared: Field[Any], text: str, note: str, scope: Scope) -> str:
    """The value as its note would have it written."""
    for clause in re.split(r"[,;] ", typed(note)):
        text = continued(declared, text, clause, scope) or text
    return text


def says_hogging(text: str) -> bool:
    """And nothing that could cancel it."""
    return bool(says(HOGGING, typed(text))) and not says(f"{SAGGING}|no|not|or|than", typed(text))


def says_factored(text: str) -> bool:
    return bool(re.search(_LOADED_WORDS["factored"], text.lower()))
