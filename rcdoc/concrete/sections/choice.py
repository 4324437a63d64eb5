"""Choosing the bars of one section, at one depth."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial

from rcdoc.calc import Sheet
from rcdoc.codes.is456.detailing import MOST_STEEL
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.search import IMPOSSIBLE, Search, Trial, candidates, judged, with_notional_layers
from rcdoc.concrete.sections.working import Bent, Setting, set_out, work_bending
from rcdoc.model import Refusal, Section

DEPTH_STEP = 25
SHALLOWEST = 150
DEEPEST = 3000


def weakening_bar(section: Section, cage: Cage) -> int:
    """The bar whose size sets the strength of plain steel."""
    faces = (cage.tension, cage.compression if section.twisted or section.reverses else None)
    return 0 if section.basis.steel.deformed else max((bars.largest for bars in faces if bars and bars.real), default=0)


@dataclass
class Chooser:
    section: Section
    depth: float | None
    adapt: Callable[[Setting], Setting] = lambda setting: setting
    further: Callable[[Sheet, Setting, Bent], None] | None = None
    """Checks of the whole member, which more steel may mend."""
    thickest: int = 0
    case_names: Sequence[str] | None = None
    settings: dict[int, Setting] = field(default_factory=dict)

    def setting(self, bar: int) -> Setting:
        if bar not in self.settings:
            plain = 0 if self.section.basis.steel.deformed else max(bar, self.thickest)
            self.settings[bar] = self.adapt(set_out(Sheet(), self.section, self.depth, plain, self.case_names))
        return self.settings[bar]

    def cage(self, link: int, singly_only: bool) -> tuple[Cage, bool]:
        section, outline = self.section, self.section.outline
        options = candidates(self.setting(0).materials, outline.width, link, self.setting(0).element, self.thickest)
        tension, compression = (with_notional_layers(bars, options) for bars in (section.tension, section.compression))
        if tension:
            return Cage(tension, compression, link), True
        depth = self.depth or outline.depth or 1.25 * (outline.effective_depth or 0)
        both_faces = section.twisted or section.reverses
        most = MOST_STEEL * outline.width * depth
        search = Search(cache(self.trial), options, outline.width, link, most, compression, both_faces, singly_only)
        if cage := search.best():
            if self.further:
                whole = replace(search, trial=cache(partial(self.trial, whole=True)))
                cage = whole.with_more_steel(cage, or_less=self.setting(0).crack_calculated)
            return cage, True
        if singly_only:
            raise Refusal("depth", "too shallow for a singly reinforced section")
        cage = search.nearest()
        return cage, not self.trial(cage).failed

    def trial(self, cage: Cage, whole: bool = False) -> Trial:
        sheet, setting = Sheet(), self.setting(weakening_bar(self.section, cage))
        if not whole:
            # Until the crack width is worked, Table 15 shows how much steel it may want.
            setting = replace(setting, crack_calculated=False) if setting.crack_calculated else setting
        try:
            bent = work_bending(sheet, setting, cage)
        except Refusal:
            return IMPOSSIBLE
        if whole and self.further:
            self.further(sheet, setting, bent)
        other = bent.other_face
        wanted = 0.0 if other is None else other.need.A_st if other.need else other.limit.A_st
        return judged(sheet, setting.bending, bent.flexure, wanted)
