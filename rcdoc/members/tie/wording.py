"""How a Tie is spoken of."""

from collections.abc import Iterable

from rcdoc.calc.units import KN
from rcdoc.concrete.posts.fields import BARS
from rcdoc.concrete.wording import action_senses, bar_senses, say_action, slight
from rcdoc.fields.senses import Sense, Wording, never
from rcdoc.members.tie.fields import LINKS, TENSION
from rcdoc.members.tie.model import Tie


def _say(tie: Tie) -> str:
    return say_action(tie.tension, KN, tie.basis.method == "wsm", "direct tension") if tie.tension else "no load"


def _implausible(tie: Tie) -> Iterable[tuple[str, str]]:
    return slight("tension", tie.tension, 0.5 * tie.basis.steel.fy * tie.bars.area if tie.bars else 0, KN)


_SENSES: tuple[Sense[Tie], ...] = (
    Sense(r"compress\w*|strut|- ?ve|negative|±|revers\w+", never, "design a member in compression as a Column"),
    Sense(r"eccentric\w*|bending", never, "rcdoc designs a Tie for direct tension only"),
    *bar_senses((BARS, LINKS)),
    *action_senses((TENSION,)),
)
WORDING = Wording(_say, _SENSES, _implausible, headings={"hanger": ""})
