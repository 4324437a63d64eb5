"""Reading how a member's two ends are held, in whatever words: `both ends fixed`, `fixed at base, free at top`."""

import re
from typing import Literal

from rcdoc.fields import Misread
from rcdoc.model.spans import Support

Restraint = Literal["fixed", "pinned", "free", "continuous"]

_RESTRAINTS: dict[Restraint, str] = {
    "fixed": r"(?:fully |rigidly )?fixed|built in|encastr[eé]e?d?|clamped",
    "pinned": r"(?:simply|freely) supported|simple|s ?s|pin(?:ned)?|hinged?|rollers?|propped",
    "free": "free",
    "continuous": "continuous",
}
_RESTRAINT = re.compile("|".join(rf"\b(?P<{name}>{words})\b" for name, words in _RESTRAINTS.items()))
_FIRST, _SECOND, _EITHER = {"left", "bottom", "base", "foot"}, {"right", "top", "head"}, {"one", "other"}
_IDLE = {"at", "on", "in", "the", "and", "with", "is", "are", "end", "ends", "support", "supports", "beam", "slab"}
_EVERY = {"both", "each", "two", "all", "four", "4", "sides", "edges"}
_SUPPORTS: dict[tuple[Restraint, Restraint], Support] = {
    ("pinned", "pinned"): "simple",
    ("fixed", "fixed"): "fixed",
    ("fixed", "free"): "cantilever",
    ("fixed", "pinned"): "propped",
    ("continuous", "continuous"): "continuous",
}


def restraints_in(text: str) -> tuple[Restraint, Restraint] | None:
    """At the left or the bottom, and then at the other end. None if any word is not understood."""
    text = " ".join(re.findall(r"\w+", text.lower()))
    found = [name for match in _RESTRAINT.finditer(text) for name in _RESTRAINTS if match[name]]
    words = [word for word in _RESTRAINT.sub(" ", text).split() if word not in _IDLE]
    if len(found) == 1 and set(words) <= {*_EVERY, *_FIRST, *_SECOND, *_EITHER}:
        named = [word for word in words if word not in _EVERY]
        singular = found[0] == "fixed" and not words and re.search(r"\b(?:end|support)\b", text)
        if singular or (named and not (set(named) & _FIRST and set(named) & _SECOND)):
            raise Misread("say how both ends are held, as in 'one end fixed, other pinned' or 'fixed-free'")
        return found[0], found[0]
    if len(found) != 2 or len(words) not in (0, 2) or not set(words) <= _FIRST | _SECOND | _EITHER:
        return None
    if not words:
        return found[0], found[1]
    turned = found[1] == "fixed" if set(words) <= _EITHER else words[0] in _SECOND or words[1] in _FIRST
    return (found[1], found[0]) if turned else (found[0], found[1])


def support_in(text: str) -> Support | None:
    if named := re.fullmatch(r"(?i)(propped )?cantilever(?:ed)?(?: beam| slab)?", text):
        return "propped" if named[1] else "cantilever"
    ends = restraints_in(text)
    if ends and ends not in _SUPPORTS and (mirrored := _SUPPORTS.get((ends[1], ends[0]))):
        raise Misread(f"the fixed end is always on the left; write '{mirrored}', and count positions from that end")
    return _SUPPORTS.get(ends) if ends else None
