"""What a cage is fitted to: the concrete, the actions along it, and the strength of any bars in it."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property

from rcdoc.calc import Sheet
from rcdoc.codes.is456 import anchorage as code
from rcdoc.concrete.anchorage import Bond, bond_of
from rcdoc.concrete.bending.flexure import work_flexure
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.concrete.sections.placing import Cage, Placed
from rcdoc.concrete.sections.working import Bent, Setting, place_cage
from rcdoc.members.beam.anchorage import Anchoring, Resisting, anchoring
from rcdoc.members.beam.cage.demand import Demand
from rcdoc.members.beam.cage.ruler import Ruler, Stretch, ruler_of
from rcdoc.members.beam.context import Context
from rcdoc.members.beam.kit import Face, Kit, tension_face
from rcdoc.model import Place

NO_BARS = Kit()


@dataclass(frozen=True)
class Frame:
    context: Context
    sections: dict[Place, Bent]
    link: int
    checked: dict[Hashable, Sheet] = field(default_factory=dict)
    """Checks that are kept, as every trial of lengths asks for them."""
    _resisting: dict[tuple[Face, Kit, Kit, int], Resisting] = field(default_factory=dict)
    _lengths: dict[int, float] = field(default_factory=dict)

    @cached_property
    def ruler(self) -> Ruler:
        return ruler_of(self.context.spans, self.context.envelope.bays)

    @cached_property
    def demands(self) -> list[Demand]:
        return [Demand(self.context.envelope, stretch) for stretch in self.ruler.stretches]

    @property
    def analysed(self) -> bool:
        """The moments are known all along, and not only at their greatest."""
        return bool(self.context.envelope.patterns)

    @cached_property
    def outline(self) -> Placed:
        """Any section, for its size and cover."""
        return next(iter(self.sections.values())).placed

    @property
    def cover(self) -> float:
        return self.outline.surround.cover.nominal

    @cached_property
    def d(self) -> float:
        """The greatest that any bars can have, for the rules that ask a bar to go on for a depth."""
        placed = self.outline
        thinnest = min(bent.placed.tension.bars.smallest for bent in self.sections.values())
        return float(placed.shape.d or placed.profile.D - placed.surround.thickness - min(thinnest, 12) / 2)

    @cached_property
    def bond(self) -> Bond:
        return bond_of(Sheet(), self.context.setting.bending)

    def development(self, diameter: int) -> float:
        if diameter not in self._lengths:
            self._lengths[diameter] = float(self.bond.in_tension(diameter))
        return self._lengths[diameter]

    def past_need(self, diameter: int) -> float:
        return code.past_need(self.d, diameter)

    def bender(self, diameter: int) -> Bender:
        return Bender(self.context.materials.basis.steel, diameter)

    def anchoring(self, place: Place) -> Anchoring:
        """On a sheet that is thrown away."""
        return anchoring(Sheet(), self.context, place, self.sections[place], self.bond)

    @cached_property
    def twist(self) -> float:
        """The moment that a torsion adds to both faces."""
        setting, profile = self.context.setting_at(next(iter(self.sections))), self.outline.profile
        alone = (case for case in setting.cases if case.M is None)
        return max(
            (case.moment_on(Sheet(), setting.materials, False, profile.b, profile.D) or 0 for case in alone), default=0
        )

    def moment(self, stretch: Stretch, face: Face, x: float) -> float:
        return max(self.demands[stretch.index].bending(face, x) + self.twist, 0.0)

    def place_for(self, stretch: Stretch, face: Face, x: float) -> Place | None:
        """The nearest design section of a bay that has this face in tension."""
        near = stretch.supports[::-1] if x > stretch.middle else stretch.supports
        places = (stretch.bay.place, *near)
        return next((place for place in places if place in self.sections and tension_face(place) == face), None)

    def counted(self, place: Place | None) -> Kit:
        """The compression bars on which a design section relies."""
        stack = self.sections[place].placed.compression if place else None
        return Kit.of(stack.bars) if stack else NO_BARS

    def total(self, face: Face, place: Place) -> Kit:
        if place not in self.sections:
            return NO_BARS
        return Kit.of(self.sections[place].placed.tension.bars) if face == tension_face(place) else self.counted(place)

    def _setting(self, stretch: Stretch, face: Face) -> Setting:
        own = stretch.bay.place in self.sections
        setting = self.context.setting_at(stretch.bay.place if own else next(iter(self.sections)))
        shape = setting.shape if own else replace(setting.shape, flange=None)
        return replace(setting, section=replace(setting.section, hogging=face == "top"), shape=shape)

    def place(self, sheet: Sheet, stretch: Stretch, face: Face, cage: Cage) -> Placed:
        return place_cage(sheet, self._setting(stretch, face), cage)

    def resisting(self, stretch: Stretch, face: Face, kit: Kit, opposite: Kit = NO_BARS) -> Resisting:
        key = face, kit, opposite, stretch.index if face == "bottom" and self.context.flanges else 0
        if key not in self._resisting:
            placed = self.place(Sheet(), stretch, face, Cage(kit.bars, opposite.bars if opposite else None, self.link))
            flexure = work_flexure(Sheet(), self.context.setting.bending, placed.profile, None)
            self._resisting[key] = Resisting(placed, flexure.resistance.M)
        return self._resisting[key]
