"""How a Footing is spoken of."""

from collections.abc import Iterable

from rcdoc.calc.numbers import plain
from rcdoc.calc.units import KN, KN_M2
from rcdoc.concrete.posts.wording import axial_senses, say_axial, squash_estimate
from rcdoc.concrete.wording import bar_senses, greatest_action, slight
from rcdoc.fields.common import EFFECTIVE_DEPTH
from rcdoc.fields.senses import Said, Sense, Wording, always, never
from rcdoc.members.footing.fields import CAPACITY, CASE_ACTIONS, COLUMN_BARS, DOWELS, LONG, SHORT, SIZE, THICKNESS
from rcdoc.members.footing.model import Footing


def _say(footing: Footing) -> str:
    sides = " x ".join(f"{side:g}" for side in footing.column) + (" dia" if len(footing.column) == 1 else "")
    soil = f"safe bearing {plain(footing.bearing_capacity / KN_M2.scale)} kN/m²"
    return "; ".join([f"a pad with a {sides} column at its centre", *say_axial(footing.cases, footing.basis), soil])


def _implausible(footing: Footing) -> Iterable[tuple[str, str]]:
    column = squash_estimate(footing.column[0] * footing.column[-1], footing.basis)
    usual = footing.bearing_capacity * footing.size[0] * footing.size[1] if footing.size else column
    return slight("axial load", greatest_action(case.load for case in footing.cases), usual, KN)


def _is_square(said: Said[Footing]) -> bool:
    size = said.member.size or said.member.column
    return size[0] == size[-1] or (said.reading is not None and not said.on(SIZE))


_CENTRAL = "the column is taken to stand at the pad's centre, and rcdoc designs no other"
_SENSES: tuple[Sense[Footing], ...] = (
    Sense(
        "combined|strap(?:ped)?|raft|mat|piles?|pile ?cap|strip footing|wall footing",
        never,
        "rcdoc designs an isolated pad on soil only",
    ),
    Sense(
        "(?:at (?:the )?|on (?:the )?)?(?:boundary|property line|plot line)|flush|shoe", never, _CENTRAL, doubtful=True
    ),
    Sense(
        r"taper\w*|slop\w+|stepped|trapezoidal",
        never,
        "rcdoc designs a pad of one thickness; give the least, and remove the word",
    ),
    Sense(
        r"incl\w*\.?.* (?:pcc|blinding|lean\b.*)",
        never,
        "give the thickness of the pad alone",
        (THICKNESS, EFFECTIVE_DEPTH),
    ),
    Sense(
        r"[\d.]+ ?(?:m|mm|ft|')(?: (?:deep|depth|below|bgl))|(?:depth|level) (?:of )?[\d.]+ ?(?:m|mm|ft)", always, ""
    ),
    Sense(r"[\d.]+ ?m", always, "", (CAPACITY,)),
    Sense("fos|factor of safety", never, "give the safe value, with the factor already applied", (CAPACITY,)),
    Sense(
        "circular|round",
        lambda said: len(said.member.column) == 1 and not said.on(SIZE),
        "rcdoc designs a rectangular pad; write a round column as '400 dia'",
    ),
    Sense("square", _is_square, "give its 'size'", doubtful=True),
    Sense(
        "both ways|each way|b/w|e/w",
        lambda said: said.member.long_bars == said.member.short_bars,
        "give 'long bars' and 'short bars' alike",
        (LONG, SHORT),
    ),
    Sense("top", never, "these bars lie at the bottom, and rcdoc designs no top steel", (LONG, SHORT)),
    *bar_senses((LONG, SHORT, DOWELS, COLUMN_BARS)),
    *axial_senses(CASE_ACTIONS, lambda pad: [(sides[0], sides[-1]) for sides in (pad.column, pad.size) if sides]),
)
WORDING = Wording(_say, _SENSES, _implausible, headings={"foundation|pad": ""})
