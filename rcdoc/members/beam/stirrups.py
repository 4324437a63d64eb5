"""A beam's stirrups, in zones."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Text, Value, amount, table
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.units import KN
from rcdoc.concrete.bending.flexure import relies_on_compression_bars
from rcdoc.concrete.governing import cells, restate
from rcdoc.concrete.sections.placing import Placed
from rcdoc.concrete.sections.stirrups import STRENGTH_CHECKS, Web, choose_stirrups, work_shear
from rcdoc.concrete.sections.working import Bent
from rcdoc.members.beam.context import Context
from rcdoc.model import Place, Spaced, Zoning

_ZONE_STEP = 250
_NUMBERS = ("$d$|mm", "$tau_v$|N/mm²", "$tau_c$|N/mm²", "Resists|kN")
_WORTH_A_ZONE = 2
"""The fewest stirrups saved."""


Webs = Callable[[int, float], list[tuple[str, Web]]]
"""The sections of a bay that its stirrups must serve, by name, leaving out a length at each end."""
Zones = dict[Place, Zoning]


def webs_of(
    context: Context, index: int, inset: float, placed: Placed, design: Bent | None, most: float = math.inf
) -> list[Web]:
    """One section under each loading, with no more shear than `most`. It ties the compression bars that `design` needs."""
    holds = bool(design and relies_on_compression_bars(context.setting.bending, design.placed.profile, design.moment))
    shears = ((loading, loading.envelope.shear(index, inset)) for loading in context.loadings)
    return [
        Web(
            loading.materials,
            placed,
            None if V is None else Value(min(V, most), context.symbol("V"), KN),
            loading.T,
            holds,
        )
        for loading, V in shears
    ]


def section_webs(context: Context, sections: dict[Place, Bent]) -> Webs:
    """With no bar cut, a zone must do with those of each section that it touches, as either face may be in tension."""

    def webs(index: int, inset: float) -> list[tuple[str, Web]]:
        return [
            (str(place), web)
            for place, bent in sections.items()
            if index in context.spans.bays_at(place)
            for web in webs_of(context, index, inset, bent.placed, bent)
        ]

    return webs


def choose_zones(context: Context, webs: Webs, link: int, like: Zones | None = None) -> Zones:
    """They take their numbers of legs from `like`."""
    zones = {}
    for index, bay in enumerate(context.spans.bays):
        model = like[bay].ends or like[bay].middle if like else None
        zones[bay] = _zoning(
            context, webs, index, context.beam.stirrups[bay], Spaced(link, legs=model.legs if model else None)
        )
    return zones


def _zoning(context: Context, webs: Webs, index: int, given: Zoning, usual: Spaced) -> Zoning:
    def chosen(inset: float, wanted: Spaced) -> Spaced:
        wanted = wanted if wanted.legs or wanted.spacing or wanted.omitted else replace(wanted, legs=usual.legs)
        return choose_stirrups([web for _, web in webs(index, inset)], wanted)

    envelope = context.envelope
    wanted = given.middle or Spaced(given.ends.diameter if given.ends else usual.diameter)
    if given.ends:
        return Zoning(chosen(_inset(context, index, given), wanted), chosen(0.0, given.ends), given.length)
    ends = chosen(0.0, wanted)
    if wanted.spacing or wanted.omitted or not envelope.patterns or envelope.bays[index].free_end:
        return Zoning(ends)
    span, wanted, close = envelope.bays[index].length, replace(wanted, legs=ends.legs), ends.spacing or 1
    best, fewest = Zoning(ends), span / close - _WORTH_A_ZONE
    for length in reversed(range(2 * _ZONE_STEP, int(0.4 * span), _ZONE_STEP * (1 + int(span // 8000)))):
        middle = chosen(length, wanted)
        if (spacing := middle.spacing or 1) <= close:
            break
        if (count := 2 * length / close + (span - 2 * length) / spacing) <= fewest:
            best, fewest = Zoning(middle, ends, length), count
    return best


def _inset(context: Context, index: int, zoning: Zoning) -> float:
    bays = context.envelope.bays
    return min(zoning.length, bays[index].length / 2) if bays else 0.0


@dataclass(frozen=True, slots=True)
class Tried:
    """One section of a zone, with its stirrups."""

    sheet: Sheet
    index: int
    name: str
    web: Web
    stirrups: Spaced


def try_zones(context: Context, webs: Webs, zones: Zones) -> Iterator[list[Tried]]:
    for index, (bay, zoning) in enumerate(zones.items()):
        parts = [("", zoning.middle, 0.0)]
        if zoning.ends:
            parts = [("ends", zoning.ends, 0.0), ("middle", zoning.middle, _inset(context, index, zoning))]
        for part, stirrups, inset in parts:
            assert stirrups is not None
            zone = " ".join(filter(None, (str(bay) if len(zones) > 1 else "", part)))
            tried = [Tried(Sheet(place=zone), index, name, web, stirrups) for name, web in webs(index, inset)]
            for each in tried:
                work_shear(each.sheet, each.web, stirrups)
            yield tried


def work_stirrups(sheet: Sheet, context: Context, webs: Webs, zones: Zones) -> None:
    """Work the greatest shear in full, or else one that fails, and tabulate every zone."""
    sheet.part("Shear and torsion" if context.T else "Shear")
    worked = []
    for tried in try_zones(context, webs, zones):
        severest = max(tried, key=lambda each: _severity(each.sheet))
        heaviest = max(tried, key=lambda each: (round(each.web.V or 0.0, 3), _severity(each.sheet)))
        # Where bars stop, a smaller shear can meet a weaker section.
        worked += [severest] if heaviest is severest or len(context.loadings) > 1 else [heaviest, severest]
    worst = max(worked, key=lambda each: (not each.sheet.passed, each.web.V or 0.0))
    web, profile, sheet.place = worst.web, worst.web.placed.profile, worst.sheet.place
    if sheet.place:
        sheet.note("", f"The zone worked in full is: {sheet.place}.")
    d_prime = profile.compression.depth if web.T and profile.compression else None
    restate(sheet, worst.name, web.V, web.T, profile.A_st, profile.d, d_prime)
    work_shear(sheet, web, worst.stirrups)
    sheet.place = ""
    for other in worked:
        if other is not worst:
            sheet.absorb(other.sheet)
    if len(worked) > 1:
        twisted = bool(context.T)
        numbers = ["$V_e$|kN", *_NUMBERS, "Ratio", "$A_h_req$|mm²"] if twisted else [*_NUMBERS, "Ratio"]
        header = ["Zone", "Stirrups", "Tension bars", "Shear|kN", *numbers, ""]
        words = "Every zone, worked in the same way for its greatest shear, and where it has least to spare."
        if twisted:
            words += " The ratio is that of the equivalent shear. The last area is what the two outer legs need."
        sheet.tabulate("", words, table(header, [_row(each, twisted) for each in worked], left=3))


def _severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.id in STRENGTH_CHECKS), default=0.0)


def _row(tried: Tried, twisted: bool) -> list[Text]:
    sheet, placed = tried.sheet, tried.web.placed
    checks = {check.id: check for check in sheet.checks}
    shear, hoop = checks.get("shear"), checks.get("torsion")
    numbers = cells(sheet.values, ("V_kN", "Ve_kN") if twisted else ("V_kN",))
    numbers += amount(placed.profile.d), *cells(sheet.values, ("tau_v_MPa", "tau_c_MPa"))
    numbers += (amount(shear.capacity.shown), ratio_text(shear.ratio)) if shear else ("", "")
    if twisted:
        numbers.append(amount(hoop.demand) if hoop else "")
    bars = f"{placed.tension.bars.notation()} {'top' if placed.hogging else 'bottom'}"
    return [sheet.place or "all", tried.stirrups.notation(), bars, *numbers, "OK" if sheet.passed else "FAIL"]
