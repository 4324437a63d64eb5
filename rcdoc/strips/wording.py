"""The words that a slab and a stair share."""

from collections.abc import Callable, Iterator
from typing import Any

from rcdoc.calc.numbers import plain
from rcdoc.concrete.wording import bar_senses
from rcdoc.fields import Fields
from rcdoc.fields.senses import Said, Sense, never
from rcdoc.spans.wording import span_senses
from rcdoc.strips.fields import LOADS
from rcdoc.strips.model import Plate

_LEAST_LIVE_LOAD = 0.4
"""In kN/m²: the lightest that IS 875 (Part 2) gives, for a steep roof."""


def slight_loads(plate: Plate) -> Iterator[tuple[str, str]]:
    for kind in ("live", "factored"):
        given = sum(load.size for load in plate.loads if load.kind == kind and load.shape == "uniform")
        if 0 < given < _LEAST_LIVE_LOAD:
            yield (
                f"{kind} load",
                f"a {kind} load of {plain(given)} kN/m² is less than any roof's; check it and its unit",
            )


def plate_senses(meshes: Fields, on_top: Callable[[Said[Any]], bool]) -> tuple[Sense[Any], ...]:
    return (
        Sense(
            "top|bottom",
            lambda said: on_top(said) == (said.words.lower() == "top"),
            "these bars lie at the other face; check the support, or name the bars that you mean",
            meshes,
        ),
        Sense(
            "flat slab|waffle|ribbed|grid slab|voided|hollow|circular|triangular slab|skew|on grade|raft",
            never,
            "rcdoc designs solid rectangular slabs on walls or beams only",
        ),
        Sense("(?:with (?:an? )?)?(?:openings?|cut-?outs?)", never, "openings are not checked", doubtful=True),
        *bar_senses(meshes),
        *span_senses(LOADS),
    )
