"""How a Stair is spoken of."""

from rcdoc.concrete.wording import metres
from rcdoc.fields.notes import EVERY_END, ONE_END, says
from rcdoc.fields.senses import Said, Sense, Wording, always, never
from rcdoc.members.stair.fields import LANDING
from rcdoc.members.stair.model import Stair
from rcdoc.spans.listing import ON_THE_STRIP
from rcdoc.spans.wording import say_loads
from rcdoc.strips.fields import DISTRIBUTION_BARS, MAIN
from rcdoc.strips.wording import plate_senses, slight_loads


def _say(stair: Stair) -> str:
    flight = stair.flight
    words = f"simply supported along the flight, going {metres(flight.going)}"
    if flight.landings:
        words += f", landings {metres(*flight.landings)} spanning {'across' if flight.across else 'along'}"
    return "; ".join([words, *say_loads(stair, ON_THE_STRIP)])


def _has_those_landings(said: Said[Stair]) -> bool:
    bottom, top = said.member.flight.landings or (0, 0)
    if says(f"{EVERY_END}|both|each|two|2", said.words) or (said.near("top|upper") and said.near("bottom|lower")):
        return bool(bottom and top)
    if bottom and top:
        return bottom != top and not said.near("only|no|none")
    return not said.near("top|upper" if bottom else "bottom|lower") or said.near("no|none")


_ONLY = "rcdoc designs a straight waist slab, simply supported at its ends"
_SENSES: tuple[Sense[Stair], ...] = (
    Sense(
        "cantilever(?:ed)?|helical|spiral|free[ -]?standing|folded|slabless|saw[ -]?tooth|tread[ -]riser|stringers?|spine",
        never,
        _ONLY,
    ),
    Sense(r"[\d.]+ ?(?:m|mm) (?:wide|width|rise|high)|(?:width|height) (?:of )?[\d.]+ ?(?:m|mm)", always, ""),
    Sense(
        rf"{ONE_END}|{EVERY_END}|top|bottom|upper|lower|(?:one|1|single)(?: no\.?)?|only|both",
        _has_those_landings,
        "give the bottom landing and then the top, as 'landing: 0, 1.2 m'",
        (LANDING,),
    ),
    Sense(
        "(?:one|single|two|both) landings?|landings? (?:only )?(?:at|on) (?:the )?(?:one|both|each|top|bottom)",
        _has_those_landings,
        "give the bottom landing and then the top, as 'landing: 0, 1.2 m'",
    ),
    Sense("fixed|continuous", never, _ONLY, doubtful=True),
    *plate_senses((MAIN, DISTRIBUTION_BARS), never),
)
WORDING: Wording[Stair] = Wording(_say, _SENSES, slight_loads, headings={"stair ?case|stairway|flight": ""})
