"""Rows that are plainly parts, such as DL and LL, combined by Table 18."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rcdoc.calc import Text, amount, joined, table
from rcdoc.calc.record import Item, Part, Tabulation
from rcdoc.codes.is456 import combinations as code
from rcdoc.codes.is456.combinations import Factors
from rcdoc.fields import Rows, Values
from rcdoc.fields.actions import MOMENT, ActionFields
from rcdoc.fields.common import DEAD_FACTOR, LIVE_FACTOR, METHOD
from rcdoc.fields.notes import says
from rcdoc.fields.values import Reading
from rcdoc.members.kind import Kind
from rcdoc.model.combinations import Share, combination_in

Ends = tuple[float, ...]
"""An action's one value, or one for each end of a column."""


def parts_among(names: Iterable[str]) -> dict[str, Share]:
    """Only beside a dead load is a row named `wind` a part, and not a whole combination named after its chief load."""
    named = ((name, combination_in(name)) for name in names)
    parts = {name: each.shares[0] for name, each in named if each.bare and len(each.shares) == 1}
    parts = {name: share for name, share in parts.items() if share.nature != "gravity"}
    natures = {share.nature for share in parts.values()}
    return parts if "dead" in natures and (len(parts) > 1 or next(iter(parts.values())).factor == 1) else {}


def combine_parts(kind: Kind[Any], values: Values, rows: Rows) -> tuple[Rows, Rows, list[Item]]:
    """The other rows, the combinations, and what the sheet says of them."""
    shares = parts_among(name for name, _ in rows)
    parts, others = [row for name, row in rows if name in shares], [pair for pair in rows if pair[0] not in shares]
    _doubt_lone_parts(values, others)
    if not parts:
        return rows, [], []
    values.interpreted.append(parts[0].at)
    table_of_parts = _Parts(kind, values, parts, shares)
    combined = [row for each in table_of_parts.combinations() for row in table_of_parts.rows(*each)]
    return others, [(row.name, row) for row in combined], table_of_parts.items()


def _doubt_lone_parts(values: Values, rows: Rows) -> None:
    named = {name: combination_in(name) for name, _ in rows}
    summed = any(len(each.shares) > 1 for each in named.values())
    for name, row in rows:
        (share, *more), bare = named[name].shares or (None,), named[name].bare
        if not share or more or not bare:
            continue
        if share.nature == "live":
            values.object(
                row.at,
                f"the name of case '{name}'",
                f"case '{name}' is a live load alone: add a row for the dead load, named DL, or give whole combinations",
            )
        elif share.lateral and (summed or len(rows) == 1) and not says("wind|earthquake|seismic", name):
            values.warn(
                row.at,
                f"case '{name}' is taken as a whole, factored combination; if it is a part, give rows named DL and LL beside it",
            )


@dataclass
class _Parts:
    kind: Kind[Any]
    values: Values
    parts: list[Values]
    shares: dict[str, Share]

    @property
    def working_stress(self) -> bool:
        return self.values.get(METHOD) == "wsm"

    def _named(self, nature: str) -> list[Values]:
        return [row for row in self.parts if self.shares[row.name].nature == nature]

    def _value(self, action: ActionFields, row: Values) -> Ends:
        """Unfactored. A service value is preferred to a factored one."""
        if not (readings := action.readings(row)):
            return ()
        reading = readings[-1]
        factor = 1.0 if reading.field is action.service else self.shares[row.name].factor
        ends = reading.value if isinstance(reading.value, tuple) else (reading.value,)
        return tuple((abs(end) if action.sign == "hogs" else end) / factor for end in ends)

    def _sum(self, action: ActionFields, factors: Factors, lateral: Values | None) -> Ends:
        weights = {"dead": factors.dead, "live": factors.live}
        terms = [
            (
                factors.lateral if row is lateral else weights.get(self.shares[row.name].nature, 0),
                self._value(action, row),
            )
            for row in self.parts
        ]
        terms = [(weight, ends) for weight, ends in terms if ends]
        count = max((len(ends) for _, ends in terms), default=0)
        return tuple(round(sum(weight * ends[n % len(ends)] for weight, ends in terms), 6) for n in range(count))

    def combinations(self) -> Iterator[tuple[Factors, Values | None]]:
        live, gravity = bool(self._named("live")), code.GRAVITY
        if not self.working_stress:
            stated = (self.values.slots.pop(declared.slot, None) for declared in (DEAD_FACTOR, LIVE_FACTOR))
            dead, imposed = (each[0].value if each else usual for each, usual in zip(stated, gravity, strict=False))
            gravity = Factors(dead, imposed, 0)
        yield gravity, None
        dead_alone, live_alone = gravity._replace(live=0), gravity._replace(dead=0)
        opposed = (
            d * q < 0
            for action in self.kind.actions
            for d, q in zip(self._sum(action, dead_alone, None), self._sum(action, live_alone, None), strict=True)
        )
        if any(opposed):
            yield dead_alone, None
        for row in (row for row in self.parts if self.shares[row.name].lateral):
            for factors in code.WITH_LATERAL[0 if live else 1 :] + (() if self.working_stress else (code.REVERSAL,)):
                yield factors, row
                yield factors._replace(lateral=-factors.lateral), row

    def _name(self, factors: Factors, lateral: Values | None) -> str:
        loads = (
            ("DL", factors.dead),
            ("LL", factors.live if self._named("live") else 0),
            (lateral.name if lateral else "", factors.lateral),
        )
        terms = (
            f"{'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):g} '}{name}"
            for name, factor in loads
            if factor
        )
        return " ".join(terms).removeprefix("+ ")

    def rows(self, factors: Factors, lateral: Values | None) -> Iterator[Values]:
        unfactored = Factors(*(math.copysign(1, factor) if factor else 0 for factor in factors))
        design = unfactored if self.working_stress else factors
        row = self.values.child(self._name(design, lateral), (lateral or self.parts[0]).at)
        row.in_service = factors.dead >= 1
        for action in self.kind.actions:
            if not (ends := self._sum(action, design, lateral)):
                continue
            target, field = row, action
            if action.sign == "pushes" and ends[0] <= 0:
                row.object(
                    row.at,
                    "the load cases",
                    f"under {row.name} the load is not compression, and rcdoc designs for no other; add dead load, or design it apart",
                )
                return
            service = self._sum(action, unfactored, lateral)
            if action.sign == "hogs" and ends[0] < 0:
                # The support sags, which is a case of the other sign.
                target, field = self.values.child(f"{row.name}, at a support", row.at), MOMENT
                target.in_service, ends, service = row.in_service, (-ends[0],), (-service[0],)
                yield target
            self._give(target, field, action, ends, service)
        yield row

    def _give(self, row: Values, action: ActionFields, source: ActionFields, ends: Ends, service: Ends) -> None:
        like = Reading(action.plain, None, row.at, "", inherited=False)
        several = isinstance(next(r.value for part in self.parts for r in source.readings(part)), tuple)
        row.put(action.plain, ends if several else ends[0], like)
        self.values.notes[action.plain.name] = self.values.notes[action.service.name] = "combined below"
        if self.kind.checks_service and row.in_service and not self.working_stress:
            # Loads of opposite sign can all but cancel once they are factored.
            held = tuple(math.copysign(min(abs(s), abs(d)), d) for s, d in zip(service, ends, strict=True))
            row.put(action.service, held if several else held[0], like)

    def items(self) -> list[Item]:
        actions = [action for action in self.kind.actions if any(action.readings(row) for row in self.parts)]
        for row in self.parts:
            if self.shares[row.name].factor == 1 and row.has(*(action.factored for action in actions)):
                self.values.warn(
                    row.at,
                    f"case '{row.name}' is a part, so its actions are taken as unfactored, though their column is a factored one",
                )
        rows: list[list[Text]] = [
            [
                row.name,
                self.shares[row.name].nature,
                *(joined(", ", [amount(end / a.unit.scale) for end in self._value(a, row)]) for a in actions),
            ]
            for row in self.parts
        ]
        header = ["Case", "Nature", *(f"{action.plain.name.capitalize()}|{action.unit.label}" for action in actions)]
        how = "added as they stand, for working stress" if self.working_stress else "combined by Table 18"
        words = (
            f"These rows are unfactored parts, and are {how}. DL is the sum of the dead loads and LL of the live; "
            "each lateral load acts alone, in both senses."
        )
        self.values.remark(
            self.parts[0].at, f"the cases {', '.join(row.name for row in self.parts)} are unfactored parts, {how}"
        )
        return [
            Part("Parts of the load"),
            Tabulation("" if self.working_stress else "Table 18", words, table(header, rows, left=2)),
        ]
