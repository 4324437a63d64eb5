"""Reading a wall or a parapet: its thickness and height, or its weight."""

import re
from dataclasses import dataclass, replace

from rcdoc.calc.units import KN_M, KN_M3, MM, NONE, M
from rcdoc.codes.is456.spans import CONCRETE_WEIGHT
from rcdoc.fields import Measure, Misread, Scope
from rcdoc.model import Load
from rcdoc.model.spans import Datum, Wall
from rcdoc.spans.reading.loads import INTENSITY, ON_A_BEAM, split_position

_SIDE = Measure(M, 0, 100)
_UNIT_WEIGHT = Measure(KN_M3, 3, 30)
_THINNEST, _THICKEST, _HIGHEST = 40, 750, 12_000
_MILLIMETRES_FROM = 40
"""A bare number below this is in metres."""

_STATED_WEIGHT = re.compile(
    r"(?i)(?:[,;]? ?(?:\bat\b|@|[x×*]|\bof\b|density|unit weight|γ)[ :=]*|[,;]? )?"
    r"(?P<weight>(?<![\d.])[\d.]+ ?(?:kn|kgf?|t) ?(?:/|per ) ?(?:m\^?[3³]|cu\.? ?m\.?|cum))"
)
_THICK, _HIGH = r"(?:thick(?:ness)?|thk\.?|th\.?|wide|t(?= ?=))", r"(?:high|height|ht\.?|tall|h(?= ?=))"
_LABEL = re.compile(rf"(?i)(?<![a-z_])(?:(?P<thick>{_THICK})|{_HIGH})(?![a-z_])[ :=]*(?:of )?")
_MASONRY = re.compile(
    r"(?i)\b(?:brick(?:work|s)?|masonry|block(?:work|s)?|aac|fly ?ash|clay|burnt|wall|parapet|rcc|r\.c\.c\.?)(?!\w)"
)
_CONCRETE = re.compile(r"(?i)\b(?:rcc|r\.c\.c|reinforced)\b")
_HEAVY = re.compile(r"(?i)\b(?:stone|rubble|granite|ashlar|laterite|concrete|pcc)\b")
_BETWEEN = re.compile(r"(?i)(?:[,;×*|]|(?<![a-z_])x(?![a-z_])|(?<=m)x(?= ?\d)|\b(?:by|and)\b)(?![^()]*\))")
_HOW = "write its thickness and height, as in '230 thick, 3 m high', or its weight, as in '12 kN/m'"


@dataclass(frozen=True, slots=True)
class WallReader:
    on_slab: bool = False
    """There it crosses the strip at one position, where on a beam it runs along."""
    parapet: bool = False

    def __call__(self, text: str, scope: Scope) -> Load:
        stated = _STATED_WEIGHT.search(text)
        words, load = split_position(text.replace(stated[0], "", 1) if stated else text, scope)
        load = self._placed(load)
        width = M.scale if self.on_slab else 1.0
        if not stated and (weight := _line_weight(words, scope)) is not None:
            return replace(load, size=weight * width)
        wall = _wall(words, stated["weight"] if stated else "", scope)
        return replace(load, size=wall.weight * width, wall=wall)

    def _placed(self, load: Load) -> Load:
        if not self.on_slab and load.shape == "point":
            raise Misread(
                "a wall runs along a beam; write 'from 1 m to 3 m', or give one across it as 'dead load' in kN"
            )
        if self.on_slab and self.parapet and load.shape == "uniform":
            return replace(load, shape="point", start_from=Datum("tip"))
        if self.on_slab and load.shape != "point":
            raise Misread("a wall on a slab needs its position, as in 'at 1.5 m'; or give it as 'partitions', in kN/m²")
        return load


def wall_load(text: str, scope: Scope) -> Load:
    """On a beam: any load, or the wall itself where its sizes are given in place of its weight."""
    if not _is_a_wall(text, scope):
        return ON_A_BEAM(text, scope)
    if re.fullmatch(r"[\d.]+ ?[x×*] ?[\d.]+", text):
        scope.warnings.append(f"wall load of {text} is read as a thickness and a height; give their units, or kN/m")
    return WallReader()(text, scope)


def _is_a_wall(text: str, scope: Scope) -> bool:
    """`0.23 x 3` is a wall, and not 0.69 kN/m."""
    try:
        trial = Scope(scope.definitions, scope.line)
        return bool(_LABEL.search(text)) or WallReader()(text, trial).wall is not None
    except Misread:
        return False


def _line_weight(text: str, scope: Scope) -> float | None:
    """None unless the text is a load per length."""
    try:
        quantity, _ = Scope(scope.definitions, scope.line).evaluate(text)
    except Misread:
        return None
    by_header = quantity.dimension == NONE.dimension and scope.unit and scope.unit.dimension == KN_M.dimension
    if quantity.dimension == KN_M.dimension or (by_header and len(_BETWEEN.split(text)) == 1):
        return INTENSITY(text, scope)
    return None


def _wall(text: str, stated_weight: str, scope: Scope) -> Wall:
    about = f"{text} {scope.note}"
    noted = _STATED_WEIGHT.search(scope.note)
    words = _MASONRY.sub(" ", _HEAVY.sub(" ", text))
    parts = [part.strip() for part in _BETWEEN.split(_LABEL.sub("|", words)) if part.strip()]
    if len(parts) == 3 and not stated_weight:
        stated_weight = parts.pop()
    if len(parts) != 2:
        raise Misread(f"'{text}' does not give a wall's weight; {_HOW}")
    sides = [_side(part, scope) for part in parts]
    thickness, height = sorted(sides)
    if label := _LABEL.search(words):
        of_the_first = not _BETWEEN.search(words[: label.start()])
        thickness, height = sides if bool(label["thick"]) == of_the_first else sides[::-1]
    if not _THINNEST <= thickness <= _THICKEST or not 0 < height <= _HIGHEST:
        found = f"{thickness / MM.scale:g} mm thick and {height / M.scale:g} m high"
        raise Misread(f"this wall would be {found}; give each size its unit, as in '230 mm x 3 m'")
    if weight := stated_weight or (noted["weight"].replace("³", "3") if noted else ""):
        return Wall(thickness, height, _UNIT_WEIGHT(weight, replace(scope, unit=None, label="unit weight")))
    if _CONCRETE.search(about):
        return Wall(thickness, height, CONCRETE_WEIGHT)
    if heavy := _HEAVY.search(about):
        raise Misread(f"{heavy[0]} may weigh more than brickwork; add its unit weight, as in 'at 24 kN/m3'")
    return Wall(thickness, height)


def _side(text: str, scope: Scope) -> float:
    quantity, _ = Scope(scope.definitions, scope.line).evaluate(text)
    unit = MM if abs(quantity.term) >= _MILLIMETRES_FROM else M
    return _SIDE(text, replace(scope, unit=unit, label="size of wall"))
