"""A beam's stirrups, in zones."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Text, Value, amount, table
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.units import KN
from rcdoc.concrete.bending.flexure import relies_on_compression_bars
from rcdoc.concrete.governing import cells, restate
from rcdoc.concrete.sections.stirrups import STRENGTH_CHECKS, Web, choose_stirrups, work_shear
from rcdoc.concrete.sections.working import Bent
from rcdoc.members.beam.context import Context
from rcdoc.model import Place, Spaced, Zoning

_ZONE_STEP = 250
_NUMBERS = ("Shear|kN", "$d$|mm", "$tau_v$|N/mm²", "$tau_c$|N/mm²", "Resists|kN")
_WORTH_A_ZONE = 40
"""The least gain in spacing, in mm."""


@dataclass(frozen=True)
class _Stirruping:
    context: Context
    sections: dict[Place, Bent]

    def webs(self, index: int, inset: float) -> list[tuple[Place, Web]]:
        """A zone must do with the bars of each section that it touches, as either face may be in tension."""
        context, webs = self.context, []
        for place, bent in self.sections.items():
            if index in context.spans.bays_at(place):
                holds = relies_on_compression_bars(context.setting.bending, bent.placed.profile, bent.moment)
                for loading in context.loadings:
                    shear = loading.envelope.shear(index, inset)
                    V = None if shear is None else Value(shear, context.symbol("V"), KN)
                    webs.append((place, Web(loading.materials, bent.placed, V, loading.T, holds)))
        return webs

    def choose(self, link: int) -> dict[Place, Zoning]:
        beam = self.context.beam
        return {name: self._zoning(index, beam.stirrups[name], link) for index, name in enumerate(beam.spans.bays)}

    def _zoning(self, index: int, given: Zoning, link: int) -> Zoning:
        def chosen(inset: float, wanted: Spaced) -> Spaced:
            return choose_stirrups([web for _, web in self.webs(index, inset)], wanted)

        envelope = self.context.envelope
        wanted = given.middle or Spaced(given.ends.diameter if given.ends else link)
        if given.ends:
            return Zoning(chosen(self._inset(index, given), wanted), chosen(0.0, given.ends), given.length)
        ends = chosen(0.0, wanted)
        if wanted.spacing or wanted.omitted or not envelope.patterns or envelope.bays[index].free_end:
            return Zoning(ends)
        span, wanted = envelope.bays[index].length, replace(wanted, legs=ends.legs)
        options = [
            (length, chosen(length, wanted))
            for length in range(2 * _ZONE_STEP, int(0.4 * span), _ZONE_STEP * (1 + int(span // 8000)))
        ]
        close = ends.spacing or 1
        useful = [(length, middle) for length, middle in options if (middle.spacing or 0) >= close + _WORTH_A_ZONE]
        if not useful:
            return Zoning(ends)
        length, middle = min(
            useful, key=lambda pair: 2 * pair[0] / close + (span - 2 * pair[0]) / (pair[1].spacing or 1)
        )
        return Zoning(middle, ends, length)

    def _inset(self, index: int, zoning: Zoning) -> float:
        bays = self.context.envelope.bays
        return min(zoning.length, bays[index].length / 2) if bays else 0.0

    def work(self, sheet: Sheet, zones: dict[Place, Zoning]) -> None:
        """Work the worst zone in full, and tabulate them all."""
        worked = []
        for index, (bay, zoning) in enumerate(zones.items()):
            parts = (
                [("ends", zoning.ends, 0.0), ("middle", zoning.middle, self._inset(index, zoning))]
                if zoning.ends
                else [("", zoning.middle, 0.0)]
            )
            for part, stirrups, inset in parts:
                assert stirrups is not None
                name, trials = " ".join(filter(None, (str(bay) if len(zones) > 1 else "", part))), []
                for place, web in self.webs(index, inset):
                    work_shear(trial := Sheet(place=name), web, stirrups)
                    trials.append((trial, place, web, stirrups))
                worked.append(max(trials, key=lambda entry: _severity(entry[0])))
        worst = max(worked, key=lambda entry: (_severity(entry[0])[0], entry[2].V or 0.0))
        trial, place, web, stirrups = worst
        profile, sheet.place = web.placed.profile, trial.place
        if trial.place:
            sheet.note("", f"The zone worked in full is: {trial.place}.")
        d_prime = profile.compression.depth if web.T and profile.compression else None
        restate(sheet, str(place), web.V, web.T, profile.A_st, profile.d, d_prime)
        work_shear(sheet, web, stirrups)
        sheet.place = ""
        for other, *_ in (entry for entry in worked if entry is not worst):
            sheet.absorb(other)
        if len(worked) > 1:
            header = ["Zone", "Stirrups", "Tension bars|of", *_NUMBERS, "Ratio", ""]
            rows = [_row(*entry) for entry in worked]
            sheet.tabulate(
                "", "Every zone, worked in the same way for its greatest shear.", table(header, rows, left=3)
            )


def work_stirrups(sheet: Sheet, context: Context, sections: dict[Place, Bent], link: int) -> dict[Place, Zoning]:
    stirruping = _Stirruping(context, sections)
    zones = stirruping.choose(link)
    sheet.part("Shear and torsion" if context.T else "Shear")
    stirruping.work(sheet, zones)
    return zones


def _severity(sheet: Sheet) -> tuple[bool, float]:
    return not sheet.passed, max((check.ratio for check in sheet.checks if check.id in STRENGTH_CHECKS), default=0.0)


def _row(sheet: Sheet, place: Place, web: Web, stirrups: Spaced) -> list[Text]:
    shear, *stresses = cells(sheet.values, ("V_kN", "tau_v_MPa", "tau_c_MPa"))
    ratio = ratio_text(_severity(sheet)[1]) if shear != "" else ""
    resists = next((amount(check.capacity.shown) for check in sheet.checks if check.id == "shear"), "")
    numbers = shear, amount(web.placed.profile.d), *stresses, resists, ratio
    return [sheet.place, stirrups.notation(), str(place), *numbers, "OK" if sheet.passed else "FAIL"]
