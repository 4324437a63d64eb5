"""What the back ends share."""

from dataclasses import dataclass

from rcdoc.calc.document import Surroundings
from rcdoc.version import __version__


class OutputError(Exception):
    """The typesetter or the disk failed."""


@dataclass(frozen=True, slots=True)
class Markup:
    """A document in a typesetter's language, and the images that it names."""

    text: str
    images: dict[str, bytes]


def provenance(around: Surroundings) -> str:
    return f"rcdoc {__version__} · {around.source}"


def length(millimetres: float) -> str:
    return f"{millimetres:.2f}".rstrip("0").rstrip(".")
