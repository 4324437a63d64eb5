"""A member's lines in the language's own words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

from rcdoc.calc.page.prose import Paragraph
from rcdoc.fields import Findings, Values
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import key_of
from rcdoc.fields.scope import Definition, split_note
from rcdoc.fields.units import typed
from rcdoc.fields.values import can_read
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import Draft
from rcdoc.source.office import compounds
from rcdoc.source.office.names import field_named, field_worded, is_factored_load, is_type, words_of
from rcdoc.source.office.remarks import with_note, with_remark_in_brackets
from rcdoc.source.schedules.pairs import gives_a_field, spelt_out
from rcdoc.wording.amounts import amounts_in

_COMPOUNDS = (
    compounds.grades,
    compounds.sizes,
    compounds.both_ways,
    compounds.face_bars,
    compounds.loads,
    compounds.column_load,
)
_NIL = re.compile(r"(?i)nil|none|zero|not applicable")
"""Not `n/a`, which may be a value that is not available."""
_LABELS = re.compile(r"location|grid(?:lines?|ref)?|floor|level|stor[e]?y|(?:drawing|drg|dwg)(?:no|ref)?|description")
_SORTS = {
    "section": r"(?:singly|doubly)[ -]reinforced|rectangular",
    "beam": r"(?:singly|doubly)[ -]reinforced|rectangular|plinth|roof|floor|main|secondary|lintel",
    "slab": r"(?:one|two|1|2)[ -]?way|solid|simply[ -]supported|continuous|restrained|roof|floor",
    "column": r"short|slender|axially loaded|(?:uni|bi)-?axial(?: bending)?|tied|rectangular|square|circular|(?:un)?braced",
    "footing": r"isolated|pad|square|rectangular",
    "stair": r"dog[ -]?legged|straight|open[ -]well|waist(?: slab)?|simply[ -]supported",
}
"""What a `Type` may say that needs no field. It is held against the member, as a title is."""


@dataclass
class Restater:
    kind: Kind[Any]
    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    claims: list[str] = field(default_factory=list)
    labels: list[Entry] = field(default_factory=list)

    def entries(self, entry: Entry) -> list[Entry]:
        """Failing one that can be read, a reading whose names are known, so that the error is about the value."""
        readings = list(filter(None, self._readings(entry)))
        readable = (found for found in readings if all(map(self._reads, found)))
        named = (found for found in readings if all(gives_a_field(self.kind, each.name) for each in found))
        return next(chain(readable, named), [entry])

    def own_entries(self, entry: Entry) -> list[Entry]:
        """Under a member, a line may also say what sort it is, or where."""
        if key_of(entry.name) in self.kind.by_key or entry.qualifier:
            return self.entries(entry)
        if _is_a_label(entry):
            self.labels.append(entry)
            self.claims += [entry.text] if key_of(entry.name) in ("location", "description") else []
            return []
        typed_as = self._typed(entry) if is_type(self.kind, entry.name) else None
        return self.entries(entry) if typed_as is None else typed_as

    def _reads(self, entry: Entry) -> bool:
        declared = self.kind.by_key.get(key_of(entry.name))
        return can_read(declared, entry, self.definitions) if declared else gives_a_field(self.kind, entry.name)

    def _readings(self, entry: Entry) -> Iterator[list[Entry]]:
        name, qualifier = spelt_out(self.kind, (entry.name, entry.qualifier))
        yield [replace(entry, name=name, qualifier=qualifier)]
        for compound in _COMPOUNDS:
            found = compound(self.kind, entry)
            yield [each for part in found for each in self._mended(part)]
        if key_of(name) not in self.kind.by_key and (named := field_named(self.kind, name, qualifier)):
            name, qualifier = named[0].name, named[1]
        elif key_of(name) == "steel" and (bars := field_worded(self.kind, "bars")):
            yield [replace(entry, name=bars.name)]
        yield self._mended(replace(entry, name=name, qualifier=qualifier))

    def _mended(self, entry: Entry) -> list[Entry]:
        """With a figure for `Nil`, or its remark in brackets."""
        declared, (text, note) = self.kind.by_key.get(key_of(entry.name)), split_note(typed(entry.text))
        if self._reads(entry):
            return [entry]
        if declared is None:
            unbent = _NIL.fullmatch(text) and words_of(entry.name) - {"factored", "service"} in (
                {"moment"},
                {"moments"},
            )
            return [replace(entry, name=f"moment {axis}", text="0") for axis in "xy"] if unbent else [entry]
        if _NIL.fullmatch(text) and (declared.adds or declared in self.kind.case_fields):
            return [replace(entry, text=with_note("0", note))]
        return [next(filter(self._reads, with_remark_in_brackets(declared, entry)), entry)]

    def _typed(self, entry: Entry) -> list[Entry] | None:
        """`Type: two-way, simply supported`. None if any word is not understood."""
        found, claims, noun = [], [], self.kind.name
        sorts = _SORTS.get(noun, noun)
        for part in re.split(r" ?[,;] ?", typed(entry.text)):
            tries = (replace(entry, name=name, text=part) for name in ("support", "shape", "panel"))
            given = next((each for each in tries if each.name in self.kind.by_key and self._reads(each)), None)
            # A continuous slab is told by its spans or its edges.
            if given and (noun, part.lower()) != ("slab", "continuous"):
                found.append(given)
            elif re.fullmatch(rf"(?i)(?:(?:{sorts}|{noun}|staircase|type)(?: |$))+", part):
                claims += [f"{match[0]} {noun}" for match in re.finditer(f"(?i){sorts}", part)]
            else:
                return None
        self.claims += claims
        self.labels += [entry] if claims else []
        return found


def _is_a_label(entry: Entry) -> bool:
    """`Floor: 1.5` and `Description: 20 kN tank` could be loads."""
    key, text = key_of(entry.name), typed(entry.text)
    if key in ("code", "designcode"):
        return bool(re.fullmatch(r"(?i)is[ :]?456(?:[ :-]+2000)?", text))
    loaded = any(unit.force for *_, unit in amounts_in(text)) or re.match(r"\d+\.\d+$|\d.*\bkn", text.lower())
    return bool(_LABELS.fullmatch(key) and text and not loaded)


def restated(draft: Draft, definitions: dict[str, list[Definition]], findings: Findings) -> Draft:
    restater = Restater(KINDS[draft.kind], definitions)
    own, shared = (
        [each for entry in entries for each in restater.own_entries(entry)] for entries in (draft.entries, draft.shared)
    )
    cases = [(name, at, [each for entry in row for each in restater.entries(entry)]) for name, at, row in draft.cases]
    _refuse_a_total(restater, [*shared, *own], [*draft.shared, *draft.entries], findings)
    return replace(
        draft,
        entries=own,
        shared=shared,
        cases=cases,
        title="; ".join(filter(None, (draft.title, *restater.claims))),
        lead=[*draft.lead, *(Paragraph(f"{entry.name}: {entry.text}") for entry in restater.labels)],
    )


def _refuse_a_total(restater: Restater, entries: list[Entry], written: list[Entry], findings: Findings) -> None:
    """A sheet that lists DL, LL and then wu means their sum, and loads add."""
    kind, uniform = restater.kind, []
    for entry in entries:
        declared = kind.by_key.get(key_of(entry.name))
        if declared and declared.adds:
            (trial := Values(entry.at, Findings(), restater.definitions)).add_level([(declared, entry)], False)
            uniform += [r for r in trial.every_reading if r.value and r.value.shape == "uniform" and r.value.size]
    for entry in (entry for entry in written if key_of(entry.name) not in kind.by_key):
        if len(uniform) > 1 and any(r.at == entry.at and is_factored_load(r.field) for r in uniform):
            message = (
                f"'{entry.name}' may be the sum of the other loads; remove it, or name it 'factored load' if it adds"
            )
            findings.error(entry.at, message)
