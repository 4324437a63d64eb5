"""Every word of the vocabulary, sign and amount in a note, a title or a case's name must be accounted for."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from rcdoc.calc.units import KN, KN_M, KN_M2, KNM, M, Unit
from rcdoc.fields import Field, Measure, Misread, Position, Rows, Scope, Values
from rcdoc.fields.notes import continued, says
from rcdoc.fields.senses import Said
from rcdoc.fields.units import unit_of
from rcdoc.fields.values import Reading
from rcdoc.members.kind import Kind, Member
from rcdoc.wording.amounts import amounts_in, is_among, numbers_of
from rcdoc.wording.clauses import Mention, clauses_of
from rcdoc.wording.vocabulary import named_values, senses_of

_ADDING = r"plus|add(?:ed|itional)?|extra|excl\w*|besides|also|to be added"
_DESCRIBING = r"high|height|ht|thick|thk|wide|width|tributary|deep|c/c|spacing|lever arm"
_MULTIPLYING = r"[x×*@/]|times|each"
_LENGTH = (0, 1)


def hold_to_account(kind: Kind[Any], member: Member, values: Values, rows: Rows, title: str) -> None:
    """Leaves an objection or a warning in `values` for each that does not agree with the member as read."""
    _Hearing(kind, member, values, values, None, values.at, "the title").hear(title)
    for name, row in rows:
        _Hearing(kind, member, values, row, None, row.at, f"the name of case '{name}'").hear(name)
    for row in (values, *(row for _, row in rows)):
        # The two sides of a size share one note.
        for reading in {r.at: r for r in row.every_reading if r.words}.values():
            subject = f"the note on '{(reading.written_as or reading.field).name}'"
            _Hearing(kind, member, values, row, reading, reading.at, subject).hear(reading.words)
    for name, message in kind.wording.implausible(member):
        values.warn(values.position(name), message)


@dataclass(frozen=True)
class _Hearing:
    kind: Kind[Any]
    member: Member
    values: Values
    row: Values
    reading: Reading | None
    at: Position
    subject: str

    @property
    def on_load(self) -> bool:
        """The note of a load or an action tells where it comes from, more often than what carries it."""
        return self.reading is not None and (self.reading.field.adds or self.reading.field in self.kind.case_fields)

    def hear(self, text: str) -> None:
        for clause in clauses_of(text):
            if not self._continues_the_value(clause):
                taken: list[Mention] = []
                self._hear_named_values(clause, taken)
                self._hear_senses(clause, taken)
                self._hear_amounts(clause, taken)

    def _take(self, clause: str, start: int, end: int, taken: list[Mention]) -> Mention | None:
        if any(start < other.end and other.start < end for other in taken):
            return None
        names = "|".join([self.kind.name, *self.kind.wording.headings, re.escape(self.member.mark)])
        taken.append(Mention(clause, start, end, f"(?:{names})s?" + ("|panel" if self.kind.name == "slab" else "")))
        return taken[-1]

    def _dispute(self, mention: Mention, advice: str, sure: bool) -> None:
        words = f"'{mention.words}' in {self.subject}"
        if sure:
            self.values.object(self.at, self.subject, f"{words} does not agree with the member as read: {advice}")
        else:
            self.values.warn(self.at, f"{words} may not agree with the member as read: {advice}")

    def _is_sure(self, mention: Mention) -> bool:
        return mention.is_plain_speaking or (self.reading is not None and not self.on_load)

    def _continues_the_value(self, clause: str) -> bool:
        """Words that the field itself can read were obeyed if they stand alone. Amid others they are not trusted."""
        reading = self.reading
        if reading is None or not (reading.field.repeats or reading.field.placed):
            return False
        if reading.text.endswith(clause) or f" {clause} " in reading.text:
            return True
        words = clause.split()[:12]
        parts = (" ".join(words[start:end]) for start in range(len(words)) for end in range(len(words), start, -1))
        for part in () if says(r"equiv\w*|eq\.?|level|lvl", clause) else parts:
            if line := continued(reading.field, reading.text, part, reading.scope):
                start = clause.index(part)
                following = clause[start + len(part) :].split()[:1]
                # In `from left beam` and `at 20 kN/m3`, the next word shows that no position is meant.
                if following and (unit_of(following[0]) or says("(?:left|right|cantilever|overhang)$", part)):
                    continue
                advice = f"write '{reading.field.name}: {line}'"
                self._dispute(Mention(clause, start, start + len(part), ""), advice, sure=part != "total")
                return True
        return False

    def _hear_named_values(self, clause: str, taken: list[Mention]) -> None:
        for (start, end), declared, text, parts in named_values(self.kind, clause):
            if self._is_part_of_the_load(declared, parts[0]):
                continue  # It is weighed with the amounts.
            mention = self._take(clause, start, end, taken)
            if not mention or mention.is_of_another_thing:
                continue
            rest = f"{clause[:start]} {clause[end:]}"
            # A live load has a width that it acts over, but no thickness to weigh.
            weighed = self.reading and self.reading.field.name != "live load"
            sizes = ("width", "depth", "thickness") if weighed else ("width",)
            sizes_it = self.reading and self.reading.field.adds and declared.name in sizes
            derives = sizes_it or says(f"{_DESCRIBING}|{_MULTIPLYING}", rest)
            if self.on_load and (mention.names_another_thing or derives):
                continue
            if not self._has_value(declared, parts):
                sure = self._is_sure(mention) and (not self.on_load or declared in self.kind.case_fields)
                self._dispute(mention, f"write '{declared.name}: {text}'", sure)

    def _is_part_of_the_load(self, declared: Field[Any], value: Any) -> bool:
        if not (self.reading and self.reading.field.adds and declared.adds):
            return False
        names = {self.reading.field.name, declared.name}
        alike = "live load" not in names or len(names) == 1 or self.reading.field.name == "factored load"
        return alike and (bool(value.wall) or value.size <= self.reading.value.size)

    def _has_value(self, declared: Field[Any], parts: list[Any]) -> bool:
        slots = {each.slot for each in declared.sides or (declared,)}
        given = [n for r in self.values.with_rows if r.field.slot in slots for n in numbers_of(r.value)]
        with suppress(Misread):
            if not given:
                return parts == [declared.read(declared.default, Scope())]
        return all(is_among(number, [*given, sum(given)]) for number in numbers_of(parts))

    def _hear_senses(self, clause: str, taken: list[Mention]) -> None:
        for sense in senses_of(self.kind):
            for match in _compiled(sense.words).finditer(clause):
                said = Said(match[0], clause, self.member, self.values, self.row, self.reading)
                if sense.only_on and not said.on(*sense.only_on):
                    break
                if not (mention := self._take(clause, *match.span(), taken)):
                    continue
                if not sense.only_on and (
                    mention.is_of_another_thing or (self.on_load and (sense.doubtful or mention.names_another_thing))
                ):
                    continue
                holds = bool(sense.holds(said))
                if mention.flatly_denied and sense.certain and sense.certain(said):
                    self._dispute(
                        mention,
                        "it is denied here, but the member is read as that; change its field",
                        self._is_sure(mention),
                    )
                elif mention.denied and holds and sense.deniable:
                    self._dispute(mention, "it is read as that; check its fields", sure=False)
                elif not (holds or mention.denied):
                    sure = not sense.doubtful and (bool(sense.only_on) or self._is_sure(mention))
                    self._dispute(mention, sense.advice.replace("{}", match[0]), sure)

    def _hear_amounts(self, clause: str, taken: list[Mention]) -> None:
        for start, end, size, unit in amounts_in(clause):
            mention = self._take(clause, start, end, taken)
            if not mention or self._is_given(size, unit) or self._explains_the_load(mention, size, unit):
                continue
            if not self.on_load and (
                mention.is_of_another_thing
                or (unit.dimension == _LENGTH and (mention.names_another_thing or clause[start - 1 : start] == "+"))
            ):
                continue
            advice = "no field holds this value; give it in one, or move these words into the prose"
            self._dispute(mention, advice, sure=self.reading is not None)

    def _is_given(self, size: float, unit: Unit) -> bool:
        def could_hold(reading: Reading) -> bool:
            return not isinstance(reading.field.read, Measure) or reading.field.read.unit.dimension == unit.dimension

        readings = filter(could_hold, [self.reading] if self.on_load and self.reading else self.values.with_rows)
        numbers = [number for reading in readings for number in numbers_of(reading.value)]
        # A slab's pressure is held as the load on a metre's width.
        return is_among(size, numbers) or (
            unit.dimension == KN_M2.dimension and not self.kind.actions and is_among(size * M.scale, numbers)
        )

    def _explains_the_load(self, mention: Mention, size: float, unit: Unit) -> bool:
        """As in `230 mm wall`, `3 kN/m2 x 2 m` and `of which 5 kN/m is the wall`."""
        if not (self.on_load and self.reading):
            return False
        clause, (own, dimension) = mention.clause, self._own_size(self.reading)
        if says(_ADDING, clause) or clause.startswith("+"):
            return not unit.force and mention.names_another_thing
        if unit.dimension == dimension:
            part = mention.names_another_thing or says(r"incl\w*|of which|with|dl|ll|dead|live", clause)
            return bool(says(_MULTIPLYING, clause) or (part and size <= own))
        if unit.force and unit.length >= min(dimension[1], 0):
            # It is another action, unless it is a force with the lever arm that gives this moment.
            has_arm = dimension == KNM.dimension and any(each[-1].dimension == _LENGTH for each in amounts_in(clause))
            return bool(says(_MULTIPLYING, clause) or has_arm)
        described = mention.names_another_thing or says(f"{_DESCRIBING}|{_MULTIPLYING}", clause)
        return bool(
            described
            or len(list(amounts_in(self.reading.words))) > 1
            or (unit.force and not self._is_spelt(size / unit.scale))
        )

    def _own_size(self, reading: Reading) -> tuple[float, tuple[int, int]]:
        """Of the load or action that bears the note, with its dimension."""
        if action := next((action for action in self.kind.actions if reading.field in action.all), None):
            return max(numbers_of(reading.value), default=0.0), action.unit.dimension
        load, on_strip = reading.value, not self.kind.actions
        force, length = (KN if load.shape in ("point", "total") else KN_M).dimension
        return (load.size / M.scale, (force, length - 1)) if on_strip else (load.size, (force, length))

    def _is_spelt(self, number: float) -> bool:
        """The value's own digits, so that the note gives it another unit."""
        return self.reading is not None and f"{number:g}" in re.findall(r"[\d.]+", self.reading.text)


@cache
def _compiled(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?i)(?<![\w'])(?:{words})(?!\w)")
