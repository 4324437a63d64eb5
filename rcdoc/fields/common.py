"""The fields of every member."""

from collections.abc import Iterable
from typing import Any

from rcdoc.calc.units import MM, MPA, NONE
from rcdoc.codes.is456.durability import EXPOSURES
from rcdoc.fields import bars, words
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure
from rcdoc.fields.values import Values
from rcdoc.fields.words import Choice
from rcdoc.model.actions import Action
from rcdoc.model.basis import Basis, Method

_METHODS: dict[str, Method] = {
    "lsm|limit state|limit state method|lsd": "lsm",
    "wsm|working stress|working stress method|wsd|elastic": "wsm",
    "ultimate|ultimate load|ultimate load method|load factor|ulm": "ultimate",
}
_FACTOR = Measure(NONE, 0.9, 3)

CONCRETE = Field(
    "concrete", words.concrete, "M25", "M10 to M80", "required", ("fck", "concrete grade", "grade of concrete"), True
)
STEEL = Field(
    "steel", words.steel, "Fe500", "Fe250 to Fe600, mild steel or medium tensile", "required",
    ("fy", "steel grade", "grade of steel"), True,
)  # fmt: skip
METHOD = Field(
    "method", Choice(_METHODS), "wsm", "lsm, wsm, or for a Section ultimate", "lsm", ("design method",), True
)
EFFECTIVE_COVER = Field(
    "effective cover", Measure(MM, 10, 500), "50", "from the face to the centroid of the tension bars, or of a column's",
    fills="effective depth",
)  # fmt: skip
COVER = Field(
    "cover", Measure(MM, 10, 150), "25", "nominal cover to the outermost steel", "what 26.4 asks; 40 in a column, 50 in a footing",
    ("clear cover", "nominal cover"), True, becomes={"clear": None, "effective": EFFECTIVE_COVER},
)  # fmt: skip
EXPOSURE = Field(
    "exposure", Choice({name: name for name in EXPOSURES}), "moderate", ", ".join(EXPOSURES), "mild",
    ("exposure condition",), True,
)  # fmt: skip
FIRE = Field(
    "fire", words.fire_hours, "2", "fire resistance, 0.5 to 4 hours", "none", ("fire resistance", "fire rating"), True
)
AGGREGATE = Field("aggregate", Measure(MM, 6, 40), "20", "largest size of aggregate", "20", ("aggregate size",), True)
STIRRUP_STEEL = Field(
    "stirrup steel", words.steel, "Fe250", "grade of the stirrups", "as `steel`", ("link steel", "fyv"), True
)
BAR_SIZES = Field(
    "bar sizes", bars.sizes, "12, 16, 20", "the diameters that design may pick", "8, 10, 12, 16, 20, 25, 32",
    ("bar size", "bar diameters"), True,
)  # fmt: skip
MODULAR_RATIO = Field("modular ratio", Measure(NONE, 3, 40), "19", "overrides 280/(3 σcbc)", "Annex B", (), True)
SIGMA_CBC = Field("sigma cbc", Measure(MPA, 1, 30), "7", "overrides Table 21; wsm only", "Annex B", (), True)
SIGMA_ST = Field("sigma st", Measure(MPA, 50, 400), "190", "overrides Table 22; wsm only", "Annex B", (), True)
WIND = Field(
    "wind or earthquake", words.YES_OR_NO, "yes", "raises permissible stresses by a third; wsm only", "no",
    ("wind", "earthquake"), True,
)  # fmt: skip
DEAD_FACTOR = Field("dead load factor", _FACTOR, "1.5", "on dead loads", "1.5; ultimate 1.4", (), True)
LIVE_FACTOR = Field(
    "live load factor", _FACTOR, "1.5", "on live loads", "1.5; ultimate 1.7", ("imposed load factor",), True
)

FIELDS: tuple[Field[Any], ...] = (
    CONCRETE, STEEL, METHOD, COVER, EXPOSURE, FIRE, AGGREGATE, STIRRUP_STEEL, BAR_SIZES,
    MODULAR_RATIO, SIGMA_CBC, SIGMA_ST, WIND, DEAD_FACTOR, LIVE_FACTOR,
)  # fmt: skip


def read_basis(values: Values, uses_modular_ratio: bool = False, uses_factors: bool = False) -> Basis | None:
    """None if a grade is missing, which has then been reported."""
    if values.get(METHOD) == "wsm":
        factors = () if uses_factors else (DEAD_FACTOR, LIVE_FACTOR)
        values.discard("working stress uses no load factors; remove it, or write 'method: lsm'", *factors)
    else:
        unused: list[Field[Any]] = [
            SIGMA_CBC,
            SIGMA_ST,
            *([] if uses_modular_ratio else [MODULAR_RATIO]),
            *([WIND] if values.get(WIND) else []),
        ]
        values.discard("it applies to working stress only; remove it, or write 'method: wsm'", *unused)
    concrete, steel = values.require(CONCRETE), values.require(STEEL)
    if concrete is None or steel is None:
        return None
    return Basis(
        concrete=concrete,
        steel=steel,
        stated_method=values.get(METHOD),
        cover=values.get(COVER),
        exposure=values.get(EXPOSURE),
        fire=values.get(FIRE) or None,
        aggregate=values.get(AGGREGATE),
        stirrup_steel=values.get(STIRRUP_STEEL),
        bar_sizes=values.get(BAR_SIZES),
        modular_ratio=values.get(MODULAR_RATIO),
        sigma_cbc=values.get(SIGMA_CBC),
        sigma_st=values.get(SIGMA_ST),
        wind=values.get(WIND),
        dead_factor=values.get(DEAD_FACTOR),
        live_factor=values.get(LIVE_FACTOR),
        notes=values.notes,
    )


def refuse_ultimate(values: Values) -> None:
    if values.get(METHOD) == "ultimate":
        values.refuse(METHOD, "the ultimate load method is for a Section only; write 'lsm' or 'wsm'")


def discard_idle_factors(values: Values, actions: Iterable[Action]) -> None:
    if values.get(METHOD) != "wsm" and not any(action and action.design is None for action in actions):
        reason = "no action is a service one; write 'service' before one that it should multiply"
        values.discard(reason, DEAD_FACTOR, LIVE_FACTOR)
