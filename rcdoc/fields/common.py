"""The fields of every member."""

from collections.abc import Iterable
from typing import Any

from rcdoc.calc.record import LEVELS, Level
from rcdoc.calc.units import MM, MPA, NONE
from rcdoc.codes.is456.durability import EXPOSURES
from rcdoc.fields import bars, words
from rcdoc.fields.field import Field, Fields
from rcdoc.fields.quantities import Measure, how_many
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Rows, Values
from rcdoc.fields.words import Choice
from rcdoc.model import Action, Basis
from rcdoc.model.basis import Method

_METHODS: dict[str, Method] = {
    "lsm|limit state|limit state method|lsd": "lsm",
    "wsm|working stress|working stress method|wsd|elastic": "wsm",
    "ultimate|ultimate load|ultimate load method|load factor|ulm": "ultimate",
}
_FACTOR = Measure(NONE, 0.9, 3)

CONCRETE = Field(
    "concrete|fck|concrete grade|grade of concrete", words.concrete, "M25", "M10 to M80", "required", shared=True
)
STEEL = Field(
    "steel|fy|steel grade|grade of steel",
    words.steel,
    "Fe500",
    "Fe250 to Fe600, mild steel or medium tensile",
    "required",
    shared=True,
)
METHOD = Field(
    "method|design method", Choice(_METHODS), "wsm", "lsm, wsm, or for a Section ultimate", "lsm", shared=True
)
EFFECTIVE_DEPTH = Field("effective depth|d", Measure(MM, 40, 5000), "450", "used as it is", "from the cover and bars")

EFFECTIVE_COVER = Field(
    "effective cover",
    Measure(MM, 10, 500),
    "50",
    "from the face to the centroid of the tension bars, or of a column's",
    fills="effective depth",
)
COVER = Field(
    "cover|clear cover|nominal cover",
    Measure(MM, 10, 150),
    "25",
    "nominal cover to the outermost steel",
    "what 26.4 asks; 40 in a column, 50 in a footing",
    shared=True,
    becomes={"clear": None, "effective": EFFECTIVE_COVER},
)
EXPOSURE = Field(
    "exposure|exposure condition",
    Choice({name: name for name in EXPOSURES}),
    "moderate",
    ", ".join(EXPOSURES),
    "mild",
    shared=True,
)
FIRE = Field(
    "fire|fire resistance|fire rating", words.fire_hours, "2", "fire resistance, 0.5 to 4 hours", "none", shared=True
)
AGGREGATE = Field("aggregate|aggregate size", Measure(MM, 6, 40), "20", "largest size of aggregate", "20", shared=True)
STIRRUP_STEEL = Field(
    "stirrup steel|link steel|fyv", words.steel, "Fe250", "grade of the stirrups", "as `steel`", shared=True
)
BAR_SIZES = Field(
    "bar sizes|bar size|bar diameters",
    bars.sizes,
    "12, 16, 20",
    "the diameters that design may pick",
    "8, 10, 12, 16, 20, 25, 32",
    shared=True,
)
MODULAR_RATIO = Field("modular ratio", Measure(NONE, 3, 40), "19", "overrides 280/(3 σcbc)", "Annex B", shared=True)
SIGMA_CBC = Field("sigma cbc", Measure(MPA, 1, 30), "7", "overrides Table 21; wsm only", "Annex B", shared=True)
SIGMA_ST = Field("sigma st", Measure(MPA, 50, 400), "190", "overrides Table 22; wsm only", "Annex B", shared=True)
WIND = Field(
    "wind or earthquake|wind|earthquake",
    words.YES_OR_NO,
    "yes",
    "raises permissible stresses by a third, in the cases that hold it; wsm only",
    "no",
    shared=True,
    everyday=True,
)
DEAD_FACTOR = Field("dead load factor", _FACTOR, "1.5", "on dead loads", "1.5; ultimate 1.4", shared=True)
LIVE_FACTOR = Field(
    "live load factor|imposed load factor", _FACTOR, "1.5", "on live loads", "1.5; ultimate 1.7", shared=True
)
COUNT = Field(
    "count|nos", how_many, "4", "how many alike there are, for the quantities", "1", shared=True, everyday=True
)
SPACING_STEP = Field(
    "spacing step", Measure(MM, 1, 100), "10", "chosen spacings above 100 mm are multiples of it", "25", shared=True
)


def _level(text: str, scope: Scope) -> Level:
    """Not itself a Choice, whose values a note could then contradict, as in "(full height)"."""
    levels: Choice[Level] = Choice({level: level for level in LEVELS})
    return levels(text, scope)


WORKING = Field(
    "working",
    _level,
    "full",
    "how much of it is printed: summary, standard or full",
    "standard",
    shared=True,
    everyday=True,
)

_FACTORS: Fields = (MODULAR_RATIO, SIGMA_CBC, SIGMA_ST, WIND, DEAD_FACTOR, LIVE_FACTOR)
_OFFICE: Fields = (BAR_SIZES, SPACING_STEP, COUNT, WORKING)
FIELDS: Fields = (CONCRETE, STEEL, METHOD, COVER, EXPOSURE, FIRE, AGGREGATE, STIRRUP_STEEL, *_OFFICE, *_FACTORS)


def read_depths(values: Values, overall: Field[float], name: str = "thickness") -> tuple[float | None, float | None]:
    depth, effective = values.get(overall), values.get(EFFECTIVE_DEPTH)
    if depth and effective and effective >= depth:
        values.refuse(EFFECTIVE_DEPTH, f"the effective depth must be less than the {name}, {depth:g} mm")
    return depth, effective


def read_basis(values: Values, uses_modular_ratio: bool = False, uses_factors: bool = False) -> Basis | None:
    """None if a grade is missing, which has then been reported."""
    if values.get(METHOD) == "wsm":
        factors = () if uses_factors else (DEAD_FACTOR, LIVE_FACTOR)
        values.discard("working stress uses no load factors; remove it, or write 'method: lsm'", *factors)
    else:
        unused: list[Field[Any]] = [SIGMA_CBC, SIGMA_ST] if uses_modular_ratio else [SIGMA_CBC, SIGMA_ST, MODULAR_RATIO]
        unused += [WIND] if values.get(WIND) else []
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
        count=values.get(COUNT),
        spacing_step=values.get(SPACING_STEP),
        notes=values.notes,
    )


def doubt_default_wind(values: Values, rows: Rows) -> None:
    """With no case to name it, only the member's own field can say that its actions hold wind."""
    if not rows and values.get(WIND) and values.readings(WIND)[0].inherited:
        advice = "write 'wind: yes' here if these actions hold it, and 'wind: no' if they do not"
        values.warn(values.at, f"a default raises the stresses for wind or earthquake; {advice}")


def refuse_ultimate(values: Values) -> None:
    if values.get(METHOD) == "ultimate":
        values.refuse(METHOD, "the ultimate load method is for a Section only; write 'lsm' or 'wsm'")


def discard_idle_factors(values: Values, actions: Iterable[Action]) -> None:
    if values.get(METHOD) != "wsm" and not any(action and action.design is None for action in actions):
        reason = "no action is a service one; write 'service' before one that it should multiply"
        values.discard(reason, DEAD_FACTOR, LIVE_FACTOR)
