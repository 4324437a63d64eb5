"""The kinds of member, and the names of their fields."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from rcdoc.model.member import Member
from rcdoc.source import actions, beam, column, common_fields, footing, section, slab
from rcdoc.source.diagnostics import nearest
from rcdoc.source.field import Field, key_of
from rcdoc.source.values import Values

KIND_NAMES = ("section", "beam", "slab", "column", "tie", "footing", "stair")
_NEARLY = 0.8


@dataclass(frozen=True)
class Kind:
    name: str
    own_fields: tuple[Field[Any], ...]
    case_fields: tuple[Field[Any], ...]
    """The columns that a table of load cases may have."""
    read: Callable[[str, Values, list[tuple[str, Values]]], Member | None]
    starter: tuple[str, ...]
    """The fields that `rcdoc new` fills in."""

    @property
    def fields(self) -> tuple[Field[Any], ...]:
        return *common_fields.FIELDS, *self.own_fields

    @cached_property
    def by_key(self) -> dict[str, Field[Any]]:
        return {key: declared for declared in self.fields for key in declared.keys}

    def unknown(self, name: str) -> str:
        """Why a name is not one of its fields."""
        key = key_of(name)
        if "momentx" in self.by_key and key in ("moment", "mu", "m", "bm", "servicemoment", "factoredmoment"):
            return f"'{name}' needs an axis here; write 'moment x', which bends along the second size, or 'moment y'"
        guess = self.by_key[nearest(key, self.by_key) or next(iter(self.by_key))].name
        if is_field_name(name):
            return f"'{name}' is not a field of a {self.name.capitalize()}; the nearest is '{guess}', and 'rcdoc new {self.name}' lists them"
        return f"'{name}' is not a field; did you mean '{guess}'?"


KINDS = {
    "section": Kind(
        "section", section.FIELDS, actions.ACTIONS, section.read_section, ("concrete", "steel", "size", "moment")
    ),
    "beam": Kind(
        "beam",
        beam.FIELDS,
        beam.CASE_FIELDS,
        beam.read_beam,
        ("concrete", "steel", "width", "span", "dead load", "live load"),
    ),
    "slab": Kind("slab", slab.SLAB_FIELDS, (), slab.read_slab, ("concrete", "steel", "span", "live load", "finishes")),
    "column": Kind(
        "column",
        column.FIELDS,
        column.CASE_FIELDS,
        column.read_column,
        ("concrete", "steel", "size", "length", "axial load"),
    ),
    "tie": Kind("tie", column.TIE_FIELDS, (), column.read_tie, ("concrete", "steel", "size", "tension")),
    "footing": Kind(
        "footing",
        footing.FIELDS,
        footing.CASE_FIELDS,
        footing.read_footing,
        ("concrete", "steel", "column", "service load", "bearing capacity"),
    ),
    "stair": Kind(
        "stair",
        slab.STAIR_FIELDS,
        (),
        slab.read_stair,
        ("concrete", "steel", "riser", "tread", "going", "landing", "live load", "finishes"),
    ),
}


@cache
def _all_keys() -> frozenset[str]:
    return frozenset(key for kind in KINDS.values() for key in kind.by_key) | {"from"}


def is_field_name(name: str) -> bool:
    return key_of(name) in _all_keys()


def is_nearly_a_field_name(name: str) -> bool:
    key = key_of(name)
    return key in _all_keys() or (len(key) > 3 and nearest(key, _all_keys(), _NEARLY) is not None)
