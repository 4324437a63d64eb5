"""What a renderer is given: calculations, with the prose and title block around each."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcdoc.calc.page.prose import Block, Image
from rcdoc.calc.record import Calculation, Item


@dataclass(frozen=True, slots=True)
class Arithmetic:
    """A calc block that belongs to no member."""

    items: tuple[Item, ...]


@dataclass(frozen=True, slots=True)
class Surroundings:
    heading: str
    title_block: Mapping[str, str]
    logo: Image | None
    source: str
    """The file's name, and a digest of the inputs."""
    preface: tuple[Block | Arithmetic, ...] = ()
    """Prose above the member's heading."""
    lead: tuple[Block, ...] = ()
    """Prose between the heading and the fields."""
    remarks: tuple[Block, ...] = ()
    """Prose below the fields."""
    appendix: tuple[Block, ...] = ()
    """Prose under later headings, at the end of the file."""


@dataclass(frozen=True, slots=True)
class MemberSheet:
    calculation: Calculation
    surroundings: Surroundings
