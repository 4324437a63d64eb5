"""How a Stair is spoken of."""

from rcdoc.concrete.wording import metres
from rcdoc.fields.senses import Sense, Wording, always, never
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


_ONLY = "rcdoc designs a straight waist slab, simply supported at its ends"
_SENSES: tuple[Sense[Stair], ...] = (
    Sense(
        "cantilever(?:ed)?|helical|spiral|free[ -]?standing|folded|slabless|saw[ -]?tooth|tread[ -]riser|stringers?|spine",
        never,
        _ONLY,
    ),
    Sense(r"[\d.]+ ?(?:m|mm) (?:wide|width|rise|high)|(?:width|height) (?:of )?[\d.]+ ?(?:m|mm)", always, ""),
    Sense("fixed|continuous", never, _ONLY, doubtful=True),
    *plate_senses((MAIN, DISTRIBUTION_BARS), never),
)
WORDING: Wording[Stair] = Wording(_say, _SENSES, slight_loads, headings={"stair ?case|stairway|flight": ""})
