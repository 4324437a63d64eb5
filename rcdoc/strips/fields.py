"""The fields that a slab and a stair share."""

from collections.abc import Iterable

from rcdoc.calc.units import KN_M2, MM, M
from rcdoc.fields import Field, Measure, Scope, Values, along, bars
from rcdoc.fields.common import STIRRUP_STEEL, read_basis, refuse_ultimate
from rcdoc.model import Basis, Load, Spaced
from rcdoc.model.spans import LoadKind
from rcdoc.spans import fields as spanned

_PRESSURE = Measure(KN_M2, 0, 1000, 50)
PLATE_THICKNESS = Measure(MM, 50, 1500, 600)


def _load(text: str, scope: Scope) -> Load:
    text, place = along.split_place(text)
    return Load("uniform", _PRESSURE(text, scope) * M.scale, place=place)


FACTORED_LOAD = Field(
    spanned.FACTORED_LOAD.names, _load, "12", "kN/m²; never in wsm", repeats=True, becomes={"factored": None}
)
_MEANINGS = {"factored": FACTORED_LOAD, "service": None}
DEAD_LOAD = Field(spanned.DEAD_LOAD.names, _load, "1.5", "kN/m²; may repeat", repeats=True, becomes=_MEANINGS)
FINISHES = Field(
    "finishes|floor finish|finish|FF", _load, "1", "kN/m², a dead load; may repeat", repeats=True, becomes=_MEANINGS
)
LIVE_LOAD = Field(spanned.LIVE_LOAD.names, _load, "3", "kN/m²; may repeat", repeats=True, becomes=_MEANINGS)
MAIN = Field(
    "main bars|main steel", bars.mesh_or_area, "10 @ 150", "one-way: in the spans, or the top of a cantilever", "chosen"
)
DISTRIBUTION_BARS = Field("distribution bars|distribution steel", bars.mesh_or_area, "8 @ 250", "one-way", "chosen")
LOADS: dict[Field[Load], LoadKind] = {DEAD_LOAD: "dead", FINISHES: "dead", LIVE_LOAD: "live", FACTORED_LOAD: "factored"}


def read_plate_basis(values: Values) -> Basis | None:
    values.discard("a slab has no stirrups", STIRRUP_STEEL)
    refuse_ultimate(values)
    if not values.has(*LOADS):
        values.require(LIVE_LOAD)
    basis = read_basis(values)
    return None if values.findings.error_count or values.unreadable else basis


def read_meshes(values: Values, fields: Iterable[Field[Spaced]]) -> dict[str, Spaced]:
    return {field.name: mesh for field in fields if (mesh := values.get(field))}
