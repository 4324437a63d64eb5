"""Choosing whatever a Section leaves out: its depth, bars and stirrups."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial

from rcdoc.calc.numbers import round_up
from rcdoc.calc.sheet import Sheet
from rcdoc.codes.is456.detailing import MOST_STEEL
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.search import (
    COVER_CHECKS,
    GAP_CHECKS,
    IMPOSSIBLE,
    Search,
    Trial,
    candidates,
    judged,
    with_notional_layers,
)
from rcdoc.concrete.sections.stirrups import COMFORTABLE_SPACING, choose_stirrups, stirrup_sizes, stirrup_steel
from rcdoc.concrete.sections.working import Bent, Setting, set_out, webs_of, work_bending, work_webs
from rcdoc.model.bars import Spaced
from rcdoc.model.basis import Refusal
from rcdoc.model.section import Section

DEPTH_STEP = 25
SHALLOWEST = 150
DEEPEST = 3000
_WHATEVER_THE_DEPTH = frozenset({"cover", "least-gap-tension", "least-gap-compression", "greatest-gap", "corner-bars"})


@dataclass(frozen=True, slots=True)
class Layout:
    depth: float | None
    """None unless it was chosen here."""
    cage: Cage
    stirrups: Spaced | None
    found: bool
    """False if no bars pass, and the cage is only the nearest."""
    failed: frozenset[str]


def weakening_bar(section: Section, cage: Cage) -> int:
    """The bar whose size sets the strength of plain steel."""
    faces = (cage.tension, cage.compression if section.twisted or section.reverses else None)
    return 0 if section.basis.steel.deformed else max((bars.largest for bars in faces if bars and bars.real), default=0)


def choose_layout(section: Section) -> Layout:
    outline = section.outline
    if outline.depth or outline.effective_depth:
        return Chooser(section, None).layout()
    shallowest = round_up(max(SHALLOWEST, 2 * (outline.flange_thickness or 0)), DEPTH_STEP)
    for depth in range(int(shallowest), DEEPEST + 1, DEPTH_STEP):
        try:
            layout = Chooser(section, depth).layout(singly_only=True)
        except Refusal as refusal:
            if refusal.field == "concrete":
                raise
            continue
        given = section.tension or section.compression
        if (
            layout.found
            and layout.failed <= (_WHATEVER_THE_DEPTH if given else COVER_CHECKS | GAP_CHECKS) | _STIRRUP_RULES
        ):
            return layout
    return _least_bad_depth(section, int(shallowest))


_STIRRUP_RULES = frozenset({"minimum-stirrups"})
"""Only given stirrups can fail this, and depth does not help them."""


def _least_bad_depth(section: Section, shallowest: int) -> Layout:
    """No depth passes. The least at which the section is strong enough shows why."""
    layout = None
    for depth in (*range(shallowest, DEEPEST, 4 * DEPTH_STEP), DEEPEST):
        try:
            layout = Chooser(section, depth).layout(singly_only=depth < DEEPEST)
        except Refusal:
            if depth == DEEPEST:
                raise
            continue
        if layout.found and not layout.failed & {"flexure", "neutral-axis", "shear-stress"}:
            break
    assert layout is not None
    return layout


@dataclass
class Chooser:
    section: Section
    depth: float | None
    adapt: Callable[[Setting], Setting] = lambda setting: setting
    further: Callable[[Sheet, Setting, Bent], None] | None = None
    """Checks of the whole member, which more steel may mend."""
    thickest: int = 0
    settings: dict[int, Setting] = field(default_factory=dict)

    def setting(self, bar: int) -> Setting:
        if bar not in self.settings:
            plain = 0 if self.section.basis.steel.deformed else max(bar, self.thickest)
            self.settings[bar] = self.adapt(set_out(Sheet(), self.section, self.depth, plain))
        return self.settings[bar]

    def layout(self, singly_only: bool = False) -> Layout:
        given = self.section.stirrups or (Spaced() if self.section.sheared else None)
        if given is None or given.omitted or given.diameter:
            return self._with_stirrups(given, singly_only)
        layouts = []
        for diameter in stirrup_sizes(self.section.basis):
            try:
                layouts.append(self._with_stirrups(replace(given, diameter=diameter), singly_only))
            except Refusal:
                if not layouts:
                    raise
                break
            last = layouts[-1]
            if not last.found or "shear-stress" in last.failed or _merit(last)[1:] == (0, COMFORTABLE_SPACING):
                break
        return max(layouts, key=_merit)

    def _with_stirrups(self, given: Spaced | None, singly_only: bool) -> Layout:
        cage, found = self.cage((given.diameter or 0) if given else 0, singly_only)
        sheet, setting = Sheet(), self.setting(weakening_bar(self.section, cage))
        bent = work_bending(sheet, setting, cage)
        if given:
            steel = stirrup_steel(Sheet(), setting.materials)
            given = choose_stirrups(webs_of(setting, bent), steel, given)
            work_webs(sheet, setting, bent, steel, given)
        return Layout(self.depth, cage, given, found, frozenset(check.id for check in sheet.checks if not check.passed))

    def cage(self, link: int, singly_only: bool) -> tuple[Cage, bool]:
        section, outline = self.section, self.section.outline
        options = candidates(self.setting(0).materials, outline.width, link, self.setting(0).element, self.thickest)
        tension, compression = (with_notional_layers(bars, options) for bars in (section.tension, section.compression))
        if tension:
            return Cage(tension, compression, link), True
        depth = self.depth or outline.depth or 1.25 * (outline.effective_depth or 0)
        both_faces = section.twisted or section.reverses
        search = Search(
            cache(self._trial),
            options,
            outline.width,
            link,
            MOST_STEEL * outline.width * depth,
            compression,
            both_faces,
            singly_only,
        )
        if cage := search.best():
            return (
                replace(search, trial=partial(self._trial, whole=True)).with_more_steel(cage) if self.further else cage
            ), True
        if singly_only:
            raise Refusal("depth", "too shallow for a singly reinforced section")
        cage = search.nearest()
        return cage, not self._trial(cage).failed

    def _trial(self, cage: Cage, whole: bool = False) -> Trial:
        sheet, setting = Sheet(), self.setting(weakening_bar(self.section, cage))
        try:
            bent = work_bending(sheet, setting, cage)
        except Refusal:
            return IMPOSSIBLE
        if whole and self.further:
            self.further(sheet, setting, bent)
        other = bent.other_face
        wanted = 0.0 if other is None else other.need.A_st if other.need else other.limit.A_st
        return judged(sheet, setting.bending, bent.flexure, wanted)


def _merit(layout: Layout) -> tuple[bool, int, float]:
    spacing = layout.stirrups.spacing if layout.stirrups else None
    return layout.found, -len(layout.failed), min(spacing or 0, COMFORTABLE_SPACING)
