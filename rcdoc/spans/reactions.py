"""What a member puts on its supports: dead and live apart, and under the design loads."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, amount, table
from rcdoc.calc.units import KN, KNM, Unit
from rcdoc.model import Place, Spans
from rcdoc.spans.analysis import Bay, at_supports, support_moments
from rcdoc.spans.envelope import Envelope, elastic_patterns
from rcdoc.spans.loading import LOAD_LETTERS, Listed, load_bays

_COLUMNS = 8
_TITLES = {
    "dead": "Dead",
    "live": "Live, greatest",
    "live_min": "Live, least",
    "design": "Design loads, greatest",
    "design_min": "Design loads, least",
}


@dataclass(frozen=True, slots=True)
class _Line:
    key: str
    unit: Unit
    values: dict[Place, float]


def reactions(bays: Sequence[Bay]) -> list[float]:
    """Upward, at each support."""
    lefts, rights = [bay.left_shear for bay in bays], [bay.force(bay.length) - bay.left_shear for bay in bays]
    return at_supports(bays, [left + right for left, right in zip([*lefts, 0.0], [0.0, *rights], strict=True)])


def _loadings(spans: Spans, envelope: Envelope, listed: list[Listed]) -> dict[str, list[list[Bay]]]:
    """The patterns of each. A load that was given factored cannot be parted into dead and live."""
    loadings = {}
    if all(item.load.kind != "factored" for item in listed):
        for kind in ("dead", "live"):
            own = [item for item in listed if item.load.kind == kind]
            loaded = load_bays(Sheet(), envelope.bays, own, dict.fromkeys(LOAD_LETTERS), "")
            loadings[kind] = list(elastic_patterns(spans, loaded).values())
    return loadings | {"design": [bays for pattern in envelope.patterns for bays in (pattern.bays, pattern.elastic)]}


def _lines(spans: Spans, envelope: Envelope, listed: list[Listed]) -> list[_Line]:
    def extreme(pick: Callable[[Sequence[float]], float], each: list[list[float]]) -> dict[Place, float]:
        # Rounding leaves a true nought where loads balance.
        return {Place.support(n): round(pick(found), 3) + 0.0 for n, found in enumerate(zip(*each, strict=True), 1)}

    fixed = {"fixed": (1, spans.count + 1), "propped": (1,), "cantilever": (1,)}.get(spans.support, ())
    forces, moments = [], []
    for name, patterns in _loadings(spans, envelope, listed).items():
        each = list(map(reactions, patterns))
        forces.append(_Line(name, KN, extreme(max, each)))
        if name != "dead" and len(envelope.patterns) > 1:
            forces.append(_Line(f"{name}_min", KN, extreme(min, each)))
        hogging = extreme(max, [[-M for M in support_moments(bays)] for bays in patterns])
        moments.append(_Line(name, KNM, {place: M for place, M in hogging.items() if place.number in fixed}))
    return [*forces, *(moments if fixed else [])]


def show_reactions(sheet: Sheet, spans: Spans, envelope: Envelope, listed: list[Listed], factored: bool) -> None:
    lines = _lines(spans, envelope, listed)
    supports = list(lines[0].values)
    for place in supports:
        own = {
            f"{line.key}_{line.unit.label}": line.values[place] / line.unit.scale
            for line in lines
            if place in line.values
        }
        sheet.reactions.append({"place": str(place), **own})

    words = "Support reactions, upward, by elastic analysis of the loads on the effective spans."
    if lines[0].key != "dead":
        words += " Some load was given factored, so dead and live are not known apart."
    elif factored:
        words += " Dead and live are not factored."
    if any(line.unit is KNM for line in lines):
        words += " A moment hogs at a fixed end."
    # The least matters only where it pulls the support up.
    shown = [line for line in lines if any(v < 0 if line.key.endswith("_min") else v for v in line.values.values())]
    for start in range(0, len(supports) if shown else 0, _COLUMNS):
        places = supports[start : start + _COLUMNS]
        rows: list[list[Text]] = [
            [
                f"{_title(line, len(envelope.patterns) > 1)}, {line.unit.label}",
                *(amount(line.values[at] / line.unit.scale) if at in line.values else "" for at in places),
            ]
            for line in shown
        ]
        sheet.tabulate("Statics", "Continued" if start else words, table(["Under", *(at.title for at in places)], rows))


def _title(line: _Line, patterned: bool) -> str:
    return _TITLES[line.key] if patterned else _TITLES[line.key].partition(",")[0]
