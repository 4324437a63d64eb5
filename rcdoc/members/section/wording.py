"""How a Section is spoken of."""

from rcdoc.concrete.sections import wording
from rcdoc.concrete.sections.fields import BARS, BOTTOM_BARS, COMPRESSION_BARS, TOP_BARS
from rcdoc.concrete.wording import action_senses, say_cases
from rcdoc.fields.actions import ACTIONS
from rcdoc.fields.senses import Said, Sense, Wording
from rcdoc.model import Section


def _say(section: Section) -> str:
    actions = wording.say_actions(section.cases, section.basis) or ["no action"]
    face = f"{'top' if section.hogging else 'bottom'} in tension"
    return "; ".join([f"{wording.say_outline(section.outline)}, {face}", *actions, *say_cases(section.cases)])


def _lies_there(said: Said[Section]) -> bool:
    top = said.on(TOP_BARS) or (not said.on(BOTTOM_BARS) and said.on(BARS) == said.member.hogging)
    words = said.words.lower()
    return {"top": top, "bottom": not top, "tension": top == said.member.hogging}.get(words, top != said.member.hogging)


def _may_be_at_support(said: Said[Section]) -> bool:
    """A simple end sags, but its moment is slight beside its shear."""
    depth = said.member.outline.depth or said.member.outline.effective_depth or 0
    cases = said.member.cases
    return wording.hogs(said) or all(abs(case.moment.signed) <= depth * abs(case.shear.signed) for case in cases)


_SENSES: tuple[Sense[Section], ...] = (
    Sense(
        "top|bottom|tension|compression",
        _lies_there,
        "write 'top bars' or 'bottom bars', and a hogging moment as negative",
        (BARS, COMPRESSION_BARS, TOP_BARS, BOTTOM_BARS),
    ),
    Sense(
        "(?:(?:at|over) (?:the |a |an )?(?:\\w+ )?)?(?:supports?|fixed end)|cantilever|chajja",
        _may_be_at_support,
        "the moment is taken to sag; if it hogs, write it as negative",
        doubtful=True,
    ),
    *wording.SENSES,
    *action_senses(ACTIONS),
)
WORDING: Wording[Section] = Wording(_say, _SENSES, lambda s: wording.slight_moments(s.outline, s.basis, s.cases))
