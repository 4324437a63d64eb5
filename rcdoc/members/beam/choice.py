"""Choosing whatever a Beam leaves out: its depth and bars, or the load that it can carry."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_down, round_up
from rcdoc.calc.solve import root
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.sections.choice import DEEPEST, DEPTH_STEP, SHALLOWEST, Chooser
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.search import Trial
from rcdoc.concrete.sections.stirrups import COMFORTABLE_SPACING, STRENGTH_CHECKS, stirrup_sizes
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.members.beam.caging import caged, has_real_bars
from rcdoc.members.beam.context import Context, DeepBeam, set_out_beam
from rcdoc.members.beam.design import work_beam
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.sections import check_along
from rcdoc.members.beam.service import check_crack_width
from rcdoc.members.beam.working import Plan, Worked, thickest_of
from rcdoc.model import Place, Refusal
from rcdoc.model.bars import stirrups_in

_LEAST_EFFECTIVE_COVER = 20
_FAILING_DEPTHS = 8
"""Once the beam is strong and stiff enough, this many more depths are tried for its detailing."""
_HEAVIEST_LOAD = 5000.0
_LOAD_CHECKS = frozenset(
    {
        "flexure",
        "shear",
        "shear-stress",
        "torsion",
        "other-face-flexure",
        "inflection-anchorage",
        "end-anchorage",
        "free-end-anchorage",
        "fixed-end-anchorage",
    }
)
_LINK_CHECKS = STRENGTH_CHECKS | {"tie-diameter", "minimum-stirrups"}
_DEPTH_MAY_MEND = ("depth", "flange thickness")


@dataclass(frozen=True, slots=True)
class Attempt:
    sheet: Sheet
    worked: Worked
    singly_only: bool

    @property
    def fits(self) -> bool:
        fitted = self.worked.plan.fitted
        return not (fitted and fitted.faults)

    @property
    def sound(self) -> bool:
        return self.sheet.passed and self.fits

    @property
    def merit(self) -> tuple[bool, int, float, float]:
        zones = (zone.ends or zone.middle for zone in self.worked.zones.values())
        spacing = min((zone.spacing or 0 for zone in zones if zone), default=0)
        return (
            self.worked.plan.found,
            -sum(not check.passed for check in self.sheet.checks),
            -shortfall(self.sheet, STRENGTH_CHECKS),
            min(spacing, COMFORTABLE_SPACING),
        )


def choose_plan(beam: Beam) -> Plan:
    if not (beam.loads or beam.analysed_elsewhere):
        return _caged(_at_safe_load(beam)).worked.plan
    if beam.outline.depth:
        return _caged(_at_depth(beam, None, False, None)).worked.plan
    return _caged(_at_least_depth(beam, None)).worked.plan


def _caged(attempt: Attempt) -> Attempt:
    """The same beam with a cage that can be built, or the one that comes nearest."""
    worked, tried = attempt.worked, []
    if worked.plan.fitted or not has_real_bars(worked.plan):
        return attempt
    for plan in caged(worked, partial(_trials, worked.plan), attempt.singly_only, not attempt.sheet.passed):
        sheet = Sheet()
        tried.append(replace(attempt, sheet=sheet, worked=work_beam(sheet, worked.context.beam, plan)))
        if tried[-1].sound or (tried[-1].fits and sheet.failed <= attempt.sheet.failed):
            break
    return max(tried, key=lambda each: (each.sound, each.fits, -len(each.sheet.failed)))


def _at_least_depth(beam: Beam, safe_load: float | None) -> Attempt:
    outline = beam.outline
    least = max(
        SHALLOWEST, 2 * (outline.flange_thickness or 0), (outline.effective_depth or 0) + _LEAST_EFFECTIVE_COVER
    )
    last, sound, deepest = None, [], None
    for depth in range(int(round_up(least, DEPTH_STEP)), int(max(DEEPEST, least + 100)) + 1, DEPTH_STEP):
        try:
            last = _at_depth(beam, depth, not outline.effective_depth, safe_load)
        except DeepBeam:
            if deepest is None:
                raise
            break
        except Refusal as refusal:
            if refusal.field not in _DEPTH_MAY_MEND:
                raise
        deepest = depth
        if last and last.sheet.passed and (safe_load is not None or (last := _caged(last)).sound):
            return last
        if last and (outline.effective_depth or all(check.passed for check in last.sheet.checks if check.rated)):
            sound.append(last)
            if len(sound) > _FAILING_DEPTHS:
                break
    if not sound:
        return _at_depth(beam, deepest, False, safe_load)
    return min(sound, key=lambda attempt: (not attempt.worked.plan.found, shortfall(attempt.sheet)))


def _at_depth(beam: Beam, depth: float | None, singly_only: bool, safe_load: float | None) -> Attempt:
    given = stirrups_in(beam.stirrups.values())
    links = [max(zone.diameter or 0 for zone in given)] if given else stirrup_sizes(beam.basis)
    if links == [0] and not all(zoning.middle for zoning in beam.stirrups.values()):
        links = stirrup_sizes(beam.basis)
    attempts: list[Attempt] = []
    for link in links:
        try:
            attempts.append(attempt := _with_link(beam, depth, link, singly_only, safe_load))
        except Refusal:
            if not attempts:
                raise
            break
        failed = attempt.sheet.failed
        roomy = attempt.merit[-1] >= COMFORTABLE_SPACING and not failed & _LINK_CHECKS
        hopeless = not attempt.worked.plan.found or "shear-stress" in failed
        if roomy or (hopeless and (singly_only or not failed & STRENGTH_CHECKS)):
            break
    return max(attempts, key=lambda attempt: attempt.merit)


def _with_link(beam: Beam, depth: float | None, link: int, singly_only: bool, safe_load: float | None) -> Attempt:
    outline, thickest = beam.outline, thickest_of(beam, {})
    # Bars are chosen for the longest span that any effective depth could give.
    d = outline.effective_depth or (depth or outline.depth or 0) - (outline.effective_cover or _LEAST_EFFECTIVE_COVER)
    while True:
        rough = set_out_beam(Sheet(), beam, depth, d, thickest, safe_load)
        chosen = {
            place: chooser.cage(link, singly_only) for place, chooser in _choosers(rough, depth, thickest).items()
        }
        cages = {place: cage for place, (cage, _) in chosen.items()}
        # The thickest bar sets the cover and the stress of plain steel everywhere, so choose again knowing it.
        if thickest_of(beam, cages) <= max(thickest, 20) or len(cages) == 1:
            break
        thickest = thickest_of(beam, cages)
    rough = rough.with_thickest(thickest_of(beam, cages))
    plan, sheet = Plan(rough, depth, cages, all(found for _, found in chosen.values()), safe_load), Sheet()
    return Attempt(sheet, work_beam(sheet, beam, plan), singly_only)


def _choosers(rough: Context, depth: float | None, thickest: int) -> dict[Place, Chooser]:
    names = rough.beam.case_names
    return {
        place: Chooser(
            rough.section_at(place),
            depth,
            partial(rough.setting_at, place),
            partial(_along, rough, place),
            thickest,
            names,
        )
        for place in rough.beam.places
    }


def _trials(plan: Plan, thickest: int) -> Callable[[Place, Cage], Trial]:
    choosers = _choosers(plan.rough.with_thickest(thickest), plan.depth, thickest)
    return cache(lambda place, cage: choosers[place].trial(cage, whole=True))


def _along(context: Context, place: Place, sheet: Sheet, setting: Setting, bent: Bent) -> None:
    check_along(sheet, context, place, setting, bent)
    if context.beam.crack_width:
        check_crack_width(sheet, context, place, bent)


def _at_safe_load(beam: Beam) -> Attempt:
    def attempt(load: float) -> Attempt:
        return _at_depth(beam, None, False, load) if beam.outline.depth else _at_least_depth(beam, load)

    def excess(load: float) -> float:
        checks = (check for check in attempt(load).sheet.checks if check.id in _LOAD_CHECKS)
        return max(check.ratio - 1 for check in checks if not check.passed or check.id in ("flexure", "shear-stress"))

    load = root(excess, 0.0, _HEAVIEST_LOAD, tolerance=1e-6)
    return attempt(round_down(load * (1 - 1e-5), 0.001 if load < 10 else 0.01))
