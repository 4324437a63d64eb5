"""What the members of a bundle leave to its design basis."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from rcdoc.calc.page.document import MemberSheet
from rcdoc.calc.record import Calculation, Item, Level, Note, Step
from rcdoc.calc.trace import result_of
from rcdoc.concrete.materials import CONSTANTS
from rcdoc.render import layout
from rcdoc.source.document import SourceFile
from rcdoc.source.members import Written


@dataclass(frozen=True, slots=True)
class Order:
    """A member, and how its sheet is to be set out."""

    written: Written
    level: Level
    arithmetic: tuple[Item, ...] | None = None
    """Those of its lines that stand in the design basis. None for a sheet that cites nothing."""

    @property
    def fingerprint(self) -> str:
        return f"{self.written.fingerprint} {self.level} {self.arithmetic!r}"

    def constants(self, calculation: Calculation) -> list[Step | Note]:
        """The engineer may have named a line as one of them."""
        own = set(map(id, self.written.arithmetic))
        items = (item for item in calculation.working if isinstance(item, Step | Note) and id(item) not in own)
        cites = self.arithmetic is not None
        return [item for item in items if cites and getattr(result_of(item), "symbol", "") in CONSTANTS]

    def chapter(self, sheet: MemberSheet) -> layout.Chapter:
        shared = None if self.arithmetic is None else (*self.arithmetic, *self.constants(sheet.calculation))
        return layout.member_chapter(sheet, self.level, shared)


def orders_of(file: SourceFile, asked: Level | None, cites: bool) -> Iterator[Order]:
    shared = set(map(id, shared_arithmetic(file))) if cites else set()
    for written in file.members:
        level = _level(written, file, asked)
        own = tuple(item for item in written.arithmetic if id(item) in shared)
        yield Order(written, level, own if cites and level != "full" else None)


def _level(written: Written, file: SourceFile, asked: Level | None) -> Level:
    level = asked or written.working or "standard"
    lone_section = len(file.members) == 1 and written.draft.kind == "section"
    return "full" if lone_section and level == "standard" else level


def shared_arithmetic(file: SourceFile) -> list[Item]:
    """The named lines that two members use, each after those that it rests on.

    None if the file gives a name two values, as a sheet could not then cite it.
    """
    lines = {id(item): item for written in file.members for item in written.arithmetic}
    names = {
        key: result.symbol for key, item in lines.items() if (result := result_of(item)) is not None and result.symbol
    }
    if len(set(names.values())) < len(names):
        return []
    uses = Counter(id(item) for written in file.members for item in written.arithmetic)
    return [lines[key] for key in names if uses[key] > 1]
