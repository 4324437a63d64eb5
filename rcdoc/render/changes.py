"""A revision, as text, as Markdown and as JSON."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass

from rcdoc.calc.numbers import ratio_text
from rcdoc.render.output import markdown_literal
from rcdoc.render.results import SCHEMA, CheckResult, MemberResult, governing_ratio, governing_words

_MOST_CHECKS = 4


@dataclass(frozen=True, slots=True)
class Change:
    """None where it is absent."""

    name: str
    old: str | float | None
    new: str | float | None


@dataclass(frozen=True, slots=True)
class MemberChange:
    old: MemberResult
    new: MemberResult
    inputs: list[Change]
    checks: list[Change]
    """Their ratios, the highest first."""

    @property
    def flipped(self) -> bool:
        return self.old.status != self.new.status

    @property
    def other_steel(self) -> bool:
        """By its numbers, as two versions may word the same steel differently."""
        old, new = (re.findall(r"[\d.]*\d", each.steel) for each in (self.old, self.new))
        if bool(self.old.bars) != bool(self.new.bars):
            # 0.1.0 listed no bars, and named only the main steel.
            main, whole = (new, iter(old)) if self.old.bars else (old, iter(new))
            return not all(number in whole for number in main)
        return old != new


@dataclass(frozen=True, slots=True)
class Revision:
    added: list[MemberResult]
    removed: list[MemberResult]
    changed: list[MemberChange]


def check_changes(old: MemberResult, new: MemberResult) -> list[Change]:
    def worst(checks: tuple[CheckResult, ...]) -> dict[str, float]:
        return {
            check.title: check.ratio for check in sorted(checks, key=lambda c: c.ratio or 0) if check.ratio is not None
        }

    reworded = _reworded(old.checks, new.checks)
    before = {reworded.get(title, title): ratio for title, ratio in worst(old.checks).items()}
    after = worst(new.checks)
    moved = (Change(title, before.get(title), after.get(title)) for title in {**before, **after})
    return sorted((change for change in moved if change.old != change.new), key=lambda change: -float(change.new or 0))


def _reworded(old: tuple[CheckResult, ...], new: tuple[CheckResult, ...]) -> dict[str, str]:
    """New titles by the old, where a check has kept its id and its place, which follows the title's last comma."""

    def lone(checks: tuple[CheckResult, ...], others: tuple[CheckResult, ...]) -> dict[tuple[str, str], str]:
        taken = {check.title for check in others}
        uses = Counter(name for name, _ in {(check.id, check.title) for check in checks})
        unmatched = (check for check in checks if check.title not in taken)
        return {(c.id, c.title.rpartition(", ")[2] if uses[c.id] > 1 else ""): c.title for c in unmatched}

    gone, come = lone(old, new), lone(new, old)
    return {title: come[key] for key, title in gone.items() if key in come}


def _shown(value: str | float | None) -> str:
    return "none" if value is None else value if isinstance(value, str) else ratio_text(value)


def _details(change: MemberChange) -> Iterator[str]:
    old, new = change.old, change.new
    headline = [Change("steel provided", old.steel, new.steel), Change("utilisation", old.utilisation, new.utilisation)]
    # The JSON has every check. A reader needs those that govern, fail, or have ceased to.
    telling = {old.governing, new.governing} | {c.title for c in (*old.checks, *new.checks) if c.status == "fail"}
    checks = [check for check in change.checks if check.name in telling][:_MOST_CHECKS]
    results = [each for each in (*headline, *checks) if _shown(each.old) != _shown(each.new)]
    lesser = [each for each in change.checks if _shown(each.old) != _shown(each.new)]
    for each in [*change.inputs, *results] or lesser[:_MOST_CHECKS]:
        yield f"{each.name}: {_shown(each.old)} -> {_shown(each.new)}"


def _entries(revision: Revision) -> Iterator[tuple[MemberResult, str, list[str]]]:
    """Each member, what befell it, and the details; flipped verdicts first."""
    for change in sorted(revision.changed, key=lambda change: (not change.flipped, change.new.status)):
        verdict = change.new.status.upper()
        yield (
            change.new,
            f"{change.old.status.upper()} -> {verdict}" if change.flipped else f"changed, still {verdict}",
            list(_details(change)),
        )
    for member in revision.added:
        yield (
            member,
            f"added, {member.status.upper()}",
            [member.steel, f"{governing_words(member)}: {governing_ratio(member)}"],
        )
    for member in revision.removed:
        yield member, "removed", []


def _tally(revision: Revision) -> str:
    flipped = sum(change.flipped for change in revision.changed)
    counts = ((len(revision.changed), "changed"), (len(revision.added), "added"), (len(revision.removed), "removed"))
    words = ", ".join(f"{count} {what}" for count, what in counts if count)
    verdicts = "verdicts" if flipped > 1 else "verdict"
    ending = f"; {flipped} {verdicts} flipped." if flipped else "."
    return words + ending if words else "No member has changed."


def revision_text(revision: Revision) -> str:
    blocks = [
        "\n  ".join([f"{m.kind.capitalize()} {m.id}: {what}", *details]) for m, what, details in _entries(revision)
    ]
    return "\n".join([*blocks, _tally(revision)])


def revision_markdown(revision: Revision) -> str:
    def literal(text: str) -> str:
        return markdown_literal(text).replace(" -> ", " → ")

    rows = [
        f"| {m.kind.capitalize()} {literal(m.id)} | {literal(what).replace('FAIL', '**FAIL**')} | {'<br>'.join(map(literal, details))} |"
        for m, what, details in _entries(revision)
    ]
    return "\n".join(
        [_tally(revision), *(["", "| Member | Verdict | What changed |", "|---|---|---|", *rows] if rows else [])]
    )


def revision_json(revision: Revision) -> str:
    def brief(member: MemberResult) -> dict[str, object]:
        return {key: getattr(member, key) for key in ("id", "kind", "status", "utilisation", "steel")}

    changed = [
        {
            "id": c.new.id,
            "old": brief(c.old),
            "new": brief(c.new),
            "inputs": list(map(asdict, c.inputs)),
            "checks": list(map(asdict, c.checks)),
        }
        for c in revision.changed
    ]
    whole = {
        "schema": SCHEMA,
        "added": list(map(brief, revision.added)),
        "removed": list(map(brief, revision.removed)),
        "changed": changed,
    }
    return json.dumps(whole, indent=1)
