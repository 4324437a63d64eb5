"""Choosing whatever a Section leaves out: its depth, bars and stirrups."""

from dataclasses import replace

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_up
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.sections.choice import DEEPEST, DEPTH_STEP, SHALLOWEST, Chooser, weakening_bar
from rcdoc.concrete.sections.search import COVER_CHECKS, GAP_CHECKS
from rcdoc.concrete.sections.stirrups import COMFORTABLE_SPACING, STRENGTH_CHECKS, choose_stirrups, stirrup_sizes
from rcdoc.concrete.sections.working import work_bending
from rcdoc.members.section.working import Plan, webs_of, work_webs
from rcdoc.model import Refusal, Section, Spaced

_WHATEVER_THE_DEPTH = frozenset({"cover", "least-gap-tension", "least-gap-compression", "greatest-gap", "corner-bars"})
_STIRRUP_RULES = frozenset({"minimum-stirrups"})
"""Only given stirrups can fail this, and depth does not help them."""


def choose_plan(section: Section) -> Plan | None:
    """None with neither bars nor actions."""
    outline = section.outline
    if not (section.tension or section.bent or section.sheared):
        return None
    if outline.depth or outline.effective_depth:
        return _at_depth(section, None)
    shallowest = round_up(max(SHALLOWEST, 2 * (outline.flange_thickness or 0)), DEPTH_STEP)
    for depth in range(int(shallowest), DEEPEST + 1, DEPTH_STEP):
        try:
            plan = _at_depth(section, depth, singly_only=True)
        except Refusal as refusal:
            if refusal.field == "concrete":
                raise
            continue
        given = section.tension or section.compression
        if plan.found and plan.failed <= (_WHATEVER_THE_DEPTH if given else COVER_CHECKS | GAP_CHECKS) | _STIRRUP_RULES:
            return plan
    return _least_bad_depth(section, int(shallowest))


def _least_bad_depth(section: Section, shallowest: int) -> Plan:
    """No depth passes. The least at which the section is strong enough shows why."""
    plan = None
    for depth in (*range(shallowest, DEEPEST, 4 * DEPTH_STEP), DEEPEST):
        try:
            plan = _at_depth(section, depth, singly_only=depth < DEEPEST)
        except Refusal:
            if depth == DEEPEST:
                raise
            continue
        if plan.found and not plan.failed & {"flexure", "neutral-axis", "shear-stress"}:
            break
    assert plan is not None
    return plan


def _merit(plan: Plan) -> tuple[bool, int, float, float]:
    spacing = plan.stirrups.spacing if plan.stirrups else None
    return plan.found, -len(plan.failed), -plan.shear_shortfall, min(spacing or 0, COMFORTABLE_SPACING)


def _at_depth(section: Section, depth: float | None, singly_only: bool = False) -> Plan:
    chooser, given = Chooser(section, depth), section.stirrups or (Spaced() if section.sheared else None)
    if given is None or given.omitted or given.diameter:
        return _with_stirrups(chooser, given, singly_only)
    plans = []
    for diameter in stirrup_sizes(section.basis):
        try:
            plans.append(_with_stirrups(chooser, replace(given, diameter=diameter), singly_only))
        except Refusal:
            if not plans:
                raise
            break
        last = plans[-1]
        if _merit(last)[1:] == (0, 0, COMFORTABLE_SPACING) or (
            (not last.found or "shear-stress" in last.failed) and (singly_only or not last.failed & STRENGTH_CHECKS)
        ):
            break
    return max(plans, key=_merit)


def _with_stirrups(chooser: Chooser, given: Spaced | None, singly_only: bool) -> Plan:
    cage, found = chooser.cage((given.diameter or 0) if given else 0, singly_only)
    sheet, setting = Sheet(), chooser.setting(weakening_bar(chooser.section, cage))
    bent = work_bending(sheet, setting, cage)
    if given:
        given = choose_stirrups(webs_of(setting, bent), given)
        work_webs(sheet, setting, bent, given)
    return Plan(chooser.depth, cage, given, found, sheet.failed, shortfall(sheet, STRENGTH_CHECKS))
