"""How a beam's bars end in its end supports and at a free end: their straight lengths and their legs."""

from dataclasses import dataclass

from rcdoc.calc.numbers import at_most, round_up
from rcdoc.codes.is456.anchorage import leg_to_add
from rcdoc.concrete.rebar.listing import USUAL_SUPPORT
from rcdoc.members.beam.anchorage import Seat, end_gain, layer_inset, leg_room
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import End, Run, kit_of
from rcdoc.members.beam.cage.rules import arriving
from rcdoc.members.beam.cage.strength import Runs
from rcdoc.members.beam.kit import FACES, OPPOSITE, Face, Kit


@dataclass(frozen=True, slots=True)
class Anchored:
    """The bars of one face in an end support."""

    kit: Kit
    share: float
    """The least part of a development length that any has beyond the support's face."""
    wanted: float
    """The part that their stress asks for."""


@dataclass(frozen=True, slots=True)
class Bearing:
    """An end support, as the bars are detailed for it."""

    faces: tuple[float, float]
    """Left and right."""
    bars: dict[Face, Anchored]
    runs_on: bool

    @property
    def width(self) -> float:
        return self.faces[1] - self.faces[0]


def _inset(frame: Frame, face: Face, kit: Kit, run: Run, right: bool) -> float:
    """How far inside the outer layer a run lies."""
    if run.layer == 1:
        return 0.0
    return layer_inset(frame.resisting(frame.ruler.last(right), face, kit).placed, run.layer)


def _leg(frame: Frame, diameter: int, short: float, room: float) -> float:
    """The shortest that adds `short` to the anchorage, within the room."""
    bender = frame.bender(diameter)
    lacking = short - end_gain(bender, 0.0)
    if lacking <= 1e-6 or room < bender.least_leg:
        return 0.0
    return min(round_up(max(leg_to_add(lacking, bender.radius, diameter), bender.least_leg), 10), room)


def _seat(frame: Frame, runs: Runs, right: bool) -> tuple[Face, Seat]:
    """The face that is in tension there."""
    stretch = frame.ruler.last(right)
    if (support := stretch.supports[right]) in frame.sections:
        assert support is not None
        return "top", frame.anchoring(support).fixed_end()
    bars = arriving(frame, runs)(stretch.index, right, None)
    seat = frame.anchoring(stretch.bay.place).simple_end(stretch.index, [right], bars)
    return "bottom", seat or Seat(frame.ruler.width or USUAL_SUPPORT, 0.0)


def _wanted(frame: Frame, face: Face, kit: Kit, right: bool) -> float:
    """The part of a development length that the stress at a support's face asks for."""
    stretch = frame.ruler.last(right)
    support, least = stretch.supports[right], 1 / 3 if face == "bottom" and not stretch.bay.free_end else 0.0
    fixed = support in frame.sections
    if fixed and face == "bottom" and frame.counted(support) and not frame.twist:
        return 1.0
    moment = frame.moment(stretch, face, stretch.faces[right]) if frame.analysed and fixed else frame.twist
    return min(max(moment / frame.resisting(stretch, face, kit).M, least), 1.0)


def _in_support(frame: Frame, runs: Runs, right: bool) -> tuple[Runs, Bearing]:
    (main, seat), outward = _seat(frame, runs, right), 1 if right else -1
    face_at = frame.ruler.limit(right)
    if main == "bottom" and not frame.ruler.width:
        face_at -= outward * seat.width / 2
    ended, anchored, taken, setback = dict(runs), {}, 0.0, 0.0
    for face in (main, OPPOSITE[main]):
        own = [run for run in runs[face] if run.ends[right].kind == "support"]
        kit, made, shares = kit_of(own), {}, []
        wanted = _wanted(frame, face, kit, right)
        for run in own:
            L_d, inset = frame.development(run.diameter), _inset(frame, face, kit, run, right)
            # Top bars get a whole development length where there is room for it.
            needed = max(
                L_d if face == "top" else wanted * L_d, seat.needed if face == main and face == "bottom" else 0
            )
            room = float("inf") if face == main and seat.runs_on else leg_room(frame.outline, inset)
            straight = seat.width - frame.cover - inset
            leg = _leg(frame, run.diameter, needed - straight, room)
            if leg and face != main and not at_most(leg + taken, leg_room(frame.outline, 0)):
                # The legs of the two faces would meet, so these stand inside the others.
                straight -= setback
                leg = _leg(frame, run.diameter, needed - straight, room)
            made[run] = run.with_end(right, End(face_at + outward * straight, "support", leg=leg))
            shares.append((straight + end_gain(frame.bender(run.diameter), leg)) / L_d)
            if leg and face == main:
                taken, setback = max(taken, leg + inset), max(setback, inset + run.diameter)
        ended[face] = [made.get(run, run) for run in runs[face]]
        anchored[face] = Anchored(kit, min(*shares, 1.0), wanted)
    outer = face_at + outward * seat.width
    return ended, Bearing((face_at, outer) if right else (outer, face_at), anchored, seat.runs_on)


def _at_tip(frame: Frame, runs: Runs, right: bool) -> Runs:
    """Top bars turn down as far as they can. Bottom bars stop inside them, and turn up only for a torsion."""
    ended, outward, setback = dict(runs), 1 if right else -1, 0.0
    for face in reversed(FACES):
        own = [run for run in runs[face] if run.ends[right].kind == "tip"]
        made, inside = {}, setback
        for run in own:
            inset = _inset(frame, face, kit_of(own), run, right)
            room = leg_room(frame.outline, inset) if face == "top" or frame.twist else 0.0
            leg = float(room) if room >= frame.bender(run.diameter).least_leg else 0.0
            at = frame.ruler.limit(right) - outward * (frame.cover + inset + inside)
            made[run], setback = run.with_end(right, End(at, "tip", leg=leg)), max(setback, inset + run.diameter)
        ended[face] = [made.get(run, run) for run in runs[face]]
    return ended


def with_ends(frame: Frame, runs: Runs) -> tuple[Runs, dict[bool, Bearing]]:
    """The runs at their true lengths, and the end supports by side."""
    bearings, ended = {}, runs
    for right in (False, True):
        if frame.ruler.last(right).supports[right]:
            ended, bearings[right] = _in_support(frame, ended, right)
        else:
            ended = _at_tip(frame, ended, right)
    return ended, bearings
