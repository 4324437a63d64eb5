"""Columns that give a field only by kind, or only together: `Lx` and `Ly`, or `Mux (top)` and `Mux (bottom)`."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from rcdoc.calc.units import M, Unit
from rcdoc.fields import Field, Findings, Measure, Misread, Scope
from rcdoc.fields.arithmetic import NUMBER
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.entries import Entry, split_name
from rcdoc.fields.field import key_of
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import split_note
from rcdoc.fields.units import parted, typed
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import Draft
from rcdoc.source.office.names import field_named, is_factored_load

Name = tuple[str, str]
"""A name, and what stands in brackets after it."""


@dataclass(frozen=True, slots=True)
class Sides:
    """Two names, each a pattern of keys, for the two values of one field."""

    kind: str
    first: str
    second: str
    gives: str
    between: str = " x "
    alone: tuple[bool, bool] = (False, False)
    """Whether each may give the field by itself."""


_BREADTH, _LENGTH = "b|breadth|width", "l|length"
_FOOTING_PLAN = Sides("footing", f"(?:footing|pad)?(?:{_BREADTH})", f"(?:footing|pad)?(?:{_LENGTH})", "size")
_SLAB_SIDE = "(?:eff(?:ective)?)?(?:l{1}|{0}(?:er)?(?:span|side)(?:,?l{1})?|span,?l?{1})"
_SIDES = (
    Sides("slab", _SLAB_SIDE.format("short", "x"), _SLAB_SIDE.format("long", "y"), "span", alone=(True, False)),
    Sides(
        "slab",
        "clear(?:span)?lx|lxclear|clearshortspan",
        "clear(?:span)?ly|lyclear|clearlongspan",
        "clear span",
        alone=(True, False),
    ),
    Sides("slab", _BREADTH, _LENGTH, "span", alone=(False, True)),
    Sides("footing", "lx", "ly", "size"),
    _FOOTING_PLAN,
    Sides("footing", "col(?:umn)?(?:b|width|breadth)|bc", "col(?:umn)?(?:d|depth|l|length)|dc", "column"),
    Sides("column", "lx|lux|lengthx", "ly|luy|lengthy", "length", ", "),
    Sides("column", "lex|leffx|effectivelengthx", "ley|leffy|effectivelengthy", "effective length", ", "),
)
_ALIASES = {
    "beam": {"l": "span", "length": "span", "le": "effective span", "leff": "effective span"},
    "column": {"l": "length", "lu": "length"},
}
_SHORTEST_COLUMN = 1500
ANY_LENGTH = Measure(M, 0.05, 60)
_PLACES = {
    "top": "top|upper|head",
    "bottom": "bottom|bot|btm|lower|base|foot",
    "left": "left|start|near|i",
    "right": "right|end|far|j",
    "support": r"supports?|sup|ends|hog(?:ging)?|neg(?:ative)?|-(?:ve)?",
    "span": r"(?:mid[ -]?)?span|mid(?:dle)?|cent(?:re|er)|sag(?:ging)?|pos(?:itive)?|\+(?:ve)?",
    "short": "short(?: span| way)?",
    "long": "long(?: span| way)?",
}
_PLACE = re.compile(
    "(?i)(?:at |@ ?)?(?:the )?(?:"
    + "|".join(f"(?P<{place}>{words})" for place, words in _PLACES.items())
    + r")\.?(?: (?:end|support|face))?"
)
_BARS = ("bars", "main bars")
_BEAM_ENDS = ("left", "right", "support", "top")
_EITHER_END = {"beam": ("shear", "torsion"), "column": ("axial load", "load")}
"""Actions whose greatest value serves."""


def spelt_out(kind: Kind[Any], name: Name) -> Name:
    """`Mux top` as `Mux (top)`, and `Slab thk` as `thickness`."""
    words, qualifier = name
    for gap in () if gives_a_field(kind, words) else re.finditer(r"[ _]+|,|(?=[-+])|-", words[:80]):
        head, tail = words[: gap.start()], words[gap.end() :].strip()
        for known, place in ((head, tail), (tail, head)):
            declared, placed = kind.by_key.get(key_of(known)), (known, ", ".join(filter(None, (place, qualifier))))
            if declared and is_place(place) and (declared in kind.case_fields or declared.name in _BARS):
                return renamed(kind, placed, [(known, "")]) if declared.name in _BARS else placed
    named = None if gives_a_field(kind, words) else field_named(kind, *name)
    # Whether `wu` is one more load or their sum is told from the whole member, in `restating`.
    return (named[0].name, named[1]) if named and not is_factored_load(named[0]) else name


def gives_a_field(kind: Kind[Any], name: str) -> bool:
    key = key_of(name)
    return key in kind.by_key or key in _ALIASES.get(kind.name, ()) or side_of(kind, name) is not None


def is_place(words: str) -> bool:
    return bool(_PLACE.fullmatch(words))


def side_of(kind: Kind[Any], name: str) -> tuple[Sides, int] | None:
    if (key := key_of(name)) in kind.by_key:
        return None
    own = (sides for sides in _SIDES if sides.kind == kind.name)
    return next(((s, n) for s in own for n, keys in enumerate((s.first, s.second)) if re.fullmatch(keys, key)), None)


def _place(qualifier: str) -> tuple[str, str]:
    """The place that is named in brackets, and the rest."""
    parts = [part.strip() for part in qualifier.split(",")]
    found = next(filter(None, (_PLACE.fullmatch(typed(part)) for part in parts)), None)
    rest = ", ".join(part for part in parts if not (found and typed(part) == found[0]))
    return (found.lastgroup or "" if found else ""), rest


def renamed(kind: Kind[Any], name: Name, header: Iterable[Name]) -> Name:
    """A place in brackets is a note, until another column gives the same field at another place."""
    declared, (place, rest) = kind.by_key.get(key_of(name[0])), _place(name[1])
    if declared is None or not place:
        return name
    if not any(kind.by_key.get(key_of(other)) is declared and _place(words)[0] != place for other, words in header):
        return name
    if key_of(f"{place} bars") in kind.by_key and declared.name in _BARS:
        return f"{place} bars", rest
    if kind.name == "beam" and declared.name == "bars" and place in ("support", "span"):
        return ("top bars" if place == "support" else "bottom bars"), rest
    if kind.name == "beam" and re.fullmatch(r"(?:\w+ )?(?<!hogging )moment", declared.name):
        if place in _BEAM_ENDS:
            return declared.name.replace("moment", "hogging moment"), name[1]
        return name[0], rest
    return name


def joined(draft: Draft, findings: Findings) -> Draft:
    """The draft with every such entry turned into the field that it stands for."""
    kind = KINDS[draft.kind]
    every = [*draft.entries, *draft.shared, *(entry for _, _, entries in draft.cases for entry in entries)]
    if all(key_of(entry.name) in kind.by_key and not _place(entry.qualifier)[0] for entry in every):
        return draft
    names = [*map(split_name, draft.schedule.header if draft.schedule else ()), *((e.name, e.qualifier) for e in every)]
    joiner = _Joiner(kind, draft, list({spelt_out(kind, name) for name in names}), findings)
    entries, shared = joiner.join(draft.entries), joiner.join(draft.shared)
    cases = [(name, at, joiner.join(actions)) for name, at, actions in draft.cases]
    return replace(draft, entries=entries, shared=shared, cases=cases, doubts=[*draft.doubts, *joiner.doubts])


def plan_columns(draft: Draft, header: list[Name]) -> list[int]:
    """The two columns that hold a footing's `size`, in its order, if it has such."""
    found = ((side, index) for index, (name, _) in enumerate(header) if (side := side_of(KINDS[draft.kind], name)))
    columns = {side: index for side, index in found if side[0].gives == "size"}
    if len(columns) != 2 or len({sides for sides, _ in columns}) != 1:
        return []
    turned = (_FOOTING_PLAN, 0) in columns and _is_length_first(draft)
    return [columns[side] for side in sorted(columns, key=lambda side: side[1], reverse=turned)]


def _is_length_first(draft: Draft) -> bool:
    """A footing's L lies along the longer side of its column, and `size` follows the order of `column`."""
    kind = KINDS[draft.kind]
    given = (entry for entry in (*draft.entries, *draft.shared) if kind.by_key.get(key_of(entry.name)) is not None)
    text = next((entry.text for entry in given if kind.by_key[key_of(entry.name)].name == "column"), "")
    sides = [_length(side) for side in split_pair(typed(split_note(text)[0]))]
    return len(sides) == 2 and sides[0] > sides[1]


def _length(text: str, qualifier: str = "") -> float:
    """In mm, or 0 if it cannot be told yet."""
    with suppress(Misread):
        return ANY_LENGTH(typed(split_note(text)[0]), Scope(unit=parted(qualifier)[0]))
    return 0.0


@dataclass
class _Joiner:
    kind: Kind[Any]
    draft: Draft
    header: list[Name]
    findings: Findings
    doubts: list[Doubt] = field(default_factory=list)

    def join(self, entries: Sequence[Entry]) -> list[Entry]:
        groups: dict[object, list[Entry]] = {}
        for number, entry in enumerate(map(self._named, entries)):
            side, declared = side_of(self.kind, entry.name), self.kind.by_key.get(key_of(entry.name))
            placed = declared and _place(entry.qualifier)[0] and not declared.repeats
            groups.setdefault(side[0] if side else declared if placed else number, []).append(entry)
        found: list[Entry] = []
        # A footing's column is joined before its plan, whose order follows it.
        for what, group in sorted(groups.items(), key=lambda pair: pair[0] is _FOOTING_PLAN):
            try:
                if isinstance(what, Sides):
                    found.append(self._sides(what, group, found))
                else:
                    found += self._ends(what, group) if isinstance(what, Field) else group
            except Misread as error:
                self.findings.error(group[-1].at, str(error))
        return found

    def _named(self, entry: Entry) -> Entry:
        name, qualifier = renamed(self.kind, spelt_out(self.kind, (entry.name, entry.qualifier)), self.header)
        if key_of(name) not in self.kind.by_key and (alias := _ALIASES.get(self.kind.name, {}).get(key_of(name))):
            name = "depth" if self.kind.name == "column" and self._is_a_side(entry) else alias
        return replace(entry, name=name, qualifier=qualifier)

    def _is_a_side(self, entry: Entry) -> bool:
        """Some offices call the sides of a column L and B."""
        given = {self.kind.by_key[key].slot for name, _ in self.header if (key := key_of(name)) in self.kind.by_key}
        if given & {"size", "depth"} or not 0 < _length(entry.text, entry.qualifier) < _SHORTEST_COLUMN:
            return False
        if "width" not in given or key_of(entry.name) != "l":
            self.findings.error(entry.at, f"'{entry.name}' could be a side or the height; name it 'depth' or 'length'")
            return False
        self._remark(entry, "L is taken as the depth D of the section")
        return True

    def _remark(self, entry: Entry, message: str) -> None:
        self.doubts.append(Doubt("remark", entry.at, message))

    def _sides(self, sides: Sides, group: list[Entry], others: list[Entry]) -> Entry:
        by_side = {side[1]: entry for entry in group if (side := side_of(self.kind, entry.name))}
        if len(by_side) < len(group):
            raise Misread(f"'{group[-1].name}' is already given; keep one of them")
        if len(group) == 1:
            if not sides.alone[next(iter(by_side))]:
                example = self.kind.by_key[key_of(sides.gives)].example
                raise Misread(f"'{group[0].name}' is one of two lengths; give both, or '{sides.gives}: {example}'")
            return replace(group[0], name=sides.gives)
        first, second = by_side[0], by_side[1]
        if sides is _FOOTING_PLAN and _is_length_first(replace(self.draft, entries=others)):
            first, second = second, first
        if sides.gives == "size":
            self._remark(second, f"moment x bends along {second.name}, which lies along the column's second side")
        elif sides.gives == "length" and not (self._is_a_side(first) or self._is_a_side(second)):
            self._remark(first, f"{first.name} and {second.name} are taken as the unsupported lengths about x and y")
        return _one(sides.gives, [first, second], sides.between)

    def _ends(self, declared: Field[Any], group: list[Entry]) -> list[Entry]:
        by_place = {_place(entry.qualifier)[0]: replace(entry, qualifier=_place(entry.qualifier)[1]) for entry in group}
        if len(by_place) < len(group) or len(self._places(declared)) < 2:
            return group
        name, ends = group[0].name, list(by_place.values())
        if self.kind.name == "column" and "moment" in declared.name and by_place.keys() <= {"top", "bottom"}:
            if len(ends) == 1:
                self._remark(ends[0], f"{name} is given at one end only, and is taken at both")
            return [_one(name, [by_place[end] for end in ("top", "bottom") if end in by_place], ", ")]
        hogs = self.kind.name == "beam" and declared.name.endswith("hogging moment")
        if not hogs and not declared.name.endswith(_EITHER_END.get(self.kind.name, ())):
            return group
        signs = {typed(end.text).startswith("-") for end in ends if re.search("[1-9]", end.text)}
        if len(signs) > 1 and (hogs or self.kind.name == "column"):
            raise Misread(
                f"the ends differ in sign, so one may {'sag' if hogs else 'be in tension'}; give one '{name}'"
            )
        if hogs and by_place.keys() != {"support"}:
            self._remark(ends[0], "the moments at the ends are taken as hogging")
        if len(ends) == 1 or (True in signs and self.kind.name == "column"):
            return ends[:1]
        return [_one(name, ends, ", ", "max({})", "abs({})" if True in signs else "{}")]

    def _places(self, declared: Field[Any]) -> set[str]:
        """Those at which the header gives this action, under whichever name."""
        base = declared.name.replace("hogging ", "")
        named = ((self.kind.by_key.get(key_of(name)), words) for name, words in self.header)
        return {_place(words)[0] for each, words in named if each and each.name.replace("hogging ", "") == base}


def _one(name: str, parts: list[Entry], between: str, whole: str = "{}", each: str = "{}") -> Entry:
    """The notes go to the end."""
    units, words = zip(*(parted(part.qualifier) for part in parts), strict=True)
    if len({said.lower() for said in words}) > 1:
        raise Misread(f"the two columns that give '{name}' differ in their brackets; word them alike")
    values, notes = zip(*(split_note(part.text) for part in parts), strict=True)
    texts = _in_own_units(name, [typed(value) for value in values], units)
    note = "; ".join(dict.fromkeys(filter(None, notes)))
    text = whole.format(between.join(map(each.format, texts))) + (f" ({note})" if note else "")
    return replace(parts[0], name=name, text=text)


def _in_own_units(name: str, texts: list[str], units: Sequence[Unit | None]) -> list[str]:
    """Side by side, a bare number would take the unit of its neighbour, and a comma would part it in two."""
    numbers = [NUMBER.match(text.lstrip("-+")) for text in texts]
    texts = [
        text.replace(n[0], n[0].replace(",", ""), 1) if n else text for text, n in zip(texts, numbers, strict=True)
    ]
    bare = [bool(NUMBER.fullmatch(text.lstrip("-+"))) for text in texts]
    if all(bare) and len(set(units)) == 1:
        return texts
    texts = [
        f"{text} {unit.label}" if is_bare and unit else text
        for text, unit, is_bare in zip(texts, units, bare, strict=True)
    ]
    with_units = [bool(re.fullmatch(r"[-+]?[\d.]+ ?[A-Za-z'\"].*", text)) for text in texts]
    if any(with_units) and any(NUMBER.fullmatch(text.lstrip("-+")) for text in texts):
        raise Misread(f"only one of the values of '{name}' has a unit; give each its own")
    return texts
