"""The fields that a slab and a stair share."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from rcdoc.calc.units import MM
from rcdoc.fields import Field, Measure, Values, bars
from rcdoc.fields.common import STIRRUP_STEEL, read_basis, refuse_ultimate
from rcdoc.model import Basis, Load, Spaced
from rcdoc.model.spans import LoadKind
from rcdoc.spans import fields as spanned
from rcdoc.spans.fields import dead_load_field, load_field
from rcdoc.spans.reading.loads import ON_A_SLAB
from rcdoc.spans.reading.walls import WallReader

PLATE_THICKNESS = Measure(MM, 50, 1500, 600)

FACTORED_LOAD = load_field(spanned.FACTORED_LOAD.names, ON_A_SLAB, "12", "kN/m²; never in wsm")
_load = partial(load_field, factored=FACTORED_LOAD)
_dead = partial(dead_load_field, factored=FACTORED_LOAD)
_DEAD = "kN/m², a dead load; may repeat"
DEAD_LOAD = _load(spanned.DEAD_LOAD.names, ON_A_SLAB, "1.5", "kN/m²; may repeat")
FINISHES = _load("finishes|floor finish|finish|FF|floor finishes|finish load|floor finish load", ON_A_SLAB, "1", _DEAD)
PARTITIONS = _dead("partitions|partition|partition load", ON_A_SLAB, "1", _DEAD)
WATERPROOFING = replace(_dead("waterproofing|terracing|weathering course", ON_A_SLAB, "2", _DEAD), everyday=True)
FILLING = replace(_dead("filling|sunk load|sunken load", ON_A_SLAB, "4", _DEAD), everyday=True)
WALL = _dead(
    f"{spanned.WALL.names}|wall load", WallReader(on_slab=True), "115 x 3 m at 1.5 m", f"one-way; {spanned.WALL_HELP}"
)
PARAPET = _dead(
    f"{spanned.PARAPET.names}|parapet load",
    WallReader(on_slab=True, parapet=True),
    "115 x 1 m",
    "likewise; at the tip unless placed",
)
LIVE_LOAD = _load(spanned.LIVE_LOAD.names, ON_A_SLAB, "3", "kN/m²; may repeat")
MAIN = Field(
    "main bars|main steel", bars.mesh_or_area, "10 @ 150", "one-way: in the spans, or the top of a cantilever", "chosen"
)
DISTRIBUTION_BARS = Field("distribution bars|distribution steel", bars.mesh_or_area, "8 @ 250", "one-way", "chosen")
LOADS: dict[Field[Load], LoadKind] = {
    **dict.fromkeys((DEAD_LOAD, FINISHES, PARTITIONS, WATERPROOFING, FILLING, WALL, PARAPET), "dead"),
    LIVE_LOAD: "live",
    FACTORED_LOAD: "factored",
}


def read_plate_basis(values: Values) -> Basis | None:
    values.discard("a slab has no stirrups", STIRRUP_STEEL)
    refuse_ultimate(values)
    if not values.has(*LOADS):
        values.require(LIVE_LOAD)
    basis = read_basis(values)
    return None if values.findings.error_count or values.unreadable else basis


def refuse_placed_loads(values: Values, reason: str) -> None:
    for reading in (reading for declared in LOADS for reading in values.readings(declared)):
        if reading.value and reading.value.shape != "uniform":
            values.findings.error(reading.at, f"{reason}; give an equivalent in kN/m², or carry this load on a beam")


def read_meshes(values: Values, fields: Iterable[Field[Spaced]]) -> dict[str, Spaced]:
    return {field.name: mesh for field in fields if (mesh := values.get(field))}
