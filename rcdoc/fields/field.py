"""A field is declared once. The declaration drives reading, messages, `rcdoc new` and the manual."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

from rcdoc.fields.scope import Scope
from rcdoc.fields.words import Choice, squeezed

Read = TypeVar("Read")


@dataclass(frozen=True, eq=False)
class Field(Generic[Read]):
    names: str
    """Parted by `|`, with the usual one first."""
    read: Callable[[str, Scope], Read]
    example: str
    help: str
    default: str = ""
    _: KW_ONLY
    shared: bool = False
    """A default for it may stand at the top of the front matter, for every kind."""
    fills: str = ""
    """Fields that fill the same slot say the same thing in different ways, so only one may be given."""
    repeats: bool = False
    placed: bool = False
    """Like one that repeats, its value may say where it lies, and a note that does so is obeyed."""
    adds: bool = False
    """It is a load: one above a schedule adds to a row's own."""
    becomes: Mapping[str, Field[Any] | None] = field(default_factory=dict)
    """A note that changes the meaning, and the field that it makes this; None if it only confirms."""
    among: Choice[Any] | None = None
    """Its values, where its reader is not itself the Choice."""
    everyday: bool = False
    """Its bare name, in a note or a title, does not say that the member has it."""
    sides: tuple[Field[Any], Field[Any]] | None = None
    """For `b x D`: the two fields that it stands for."""

    @cached_property
    def name(self) -> str:
        return self.names.partition("|")[0]

    @property
    def aliases(self) -> list[str]:
        return self.names.split("|")[1:]

    @cached_property
    def slot(self) -> str:
        return self.fills or self.name

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(map(key_of, self.names.split("|")))


Fields = tuple[Field[Any], ...]


def key_of(name: str) -> str:
    """Names ignore case and spacing, except the symbols d and D."""
    bare = name.strip(" *_`$")
    return bare if bare in ("d", "D") else squeezed(bare).replace("σ", "sigma")
