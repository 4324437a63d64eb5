"""The kinds of member, and the names of their fields."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from rcdoc.fields import actions, common
from rcdoc.fields.diagnostics import nearest
from rcdoc.fields.field import Field, key_of
from rcdoc.fields.values import Values
from rcdoc.members.beam import fields as beam
from rcdoc.members.column import fields as column
from rcdoc.members.footing import fields as footing
from rcdoc.members.section import fields as section
from rcdoc.members.slab import fields as slab
from rcdoc.members.tie import fields as tie
from rcdoc.model.member import Member

KIND_NAMES = ("section", "beam", "slab", "column", "tie", "footing", "stair")
_NEARLY = 0.8
_HINTS = (
    (
        ("column", "footing"),
        "moment mu m mz muz bm servicemoment factoredmoment",
        "it needs an axis; 'moment x' bends along the second size, and 'moment y' along the first",
    ),
    (("footing",), "bars mainbars reinforcement", "write 'long bars' and 'short bars'"),
    (("footing",), "depth", "write 'thickness' for the pad's; the depth of founding is not used"),
    (("tie",), "length ties links stirrups", "a Tie has only a size, a tension and bars"),
    (("beam",), "finishes floorfinish", "give it as a 'dead load', in kN/m"),
)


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
        return *common.FIELDS, *self.own_fields

    @cached_property
    def by_key(self) -> dict[str, Field[Any]]:
        return {key: declared for declared in self.fields for key in declared.keys}

    def unknown(self, name: str) -> str:
        """Why a name is not one of its fields."""
        key = key_of(name)
        if hint := next((hint for kinds, keys, hint in _HINTS if self.name in kinds and key in keys.split()), ""):
            return f"'{name}' is not a field of a {self.name.capitalize()}: {hint}"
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
    "tie": Kind("tie", tie.FIELDS, (), tie.read_tie, ("concrete", "steel", "size", "tension")),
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
