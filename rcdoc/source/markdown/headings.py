"""The kind, the mark and the title in a heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from rcdoc.fields.field import key_of
from rcdoc.fields.notes import says
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import LONGEST_HEADING

_QUALIFIERS = (
    r"r\.?c\.?c?\.?|typical|main|secondary|primary|edge|corner|peripheral|in(?:terior|ternal|ner)|ex(?:terior|ternal)|outer"
    r"|plinth|roof|terrace|floor|ground|basement|mezzanine|first|second|third|fourth|\d+(?:st|nd|rd|th)|[gfst]\.?f\.?|level"
    r"|tie|grade|lintel|sill|landing|mid-?landing|stair|staircase|porch|portico|balcony|canopy|loft|toilet|sunken|hidden|concealed|cross"
    r"|waist|dog[- ]?legged|straight|open[- ]well|column|isolated|spread|pad|solid|square|rectangular|circular|round|short|slender|long"
    r"|simply[- ]supported|simple|continuous|cantilever(?:ed)?|propped|fixed|overhang(?:ing)?|(?:one|two|1|2)[- ]?way|restrained"
    r"|[tl]|tee|flanged|(?:singly|doubly)[- ]reinforced|axially loaded|(?:uni|bi)-?axial|beam|slab"
)
"""A list, and not any word: a Combined Footing or a Flat Slab must never be designed as the plain kind."""
_REST = r"[ :]+(?P<mark>.+?)(?:\s*:\s*(?P<title>.*)| [-–—] (?P<dashed>.*))?"


@dataclass(frozen=True, slots=True)
class Headed:
    kind: str
    mark: str
    title: str
    implied: list[tuple[str, str]]


@cache
def _patterns(ending: str) -> list[tuple[str, str, re.Pattern[str]]]:
    """Each name of each kind, with the field that it implies."""
    names = ((kind, *pair) for kind, each in KINDS.items() for pair in {kind: "", **each.wording.headings}.items())
    return [
        (kind, implies, re.compile(rf"(?i)(?P<before>(?:(?:{_QUALIFIERS})[ -])*)(?:{noun}){ending}"))
        for kind, noun, implies in names
    ]


def _headed(kind: str, implies: str, before: str, mark: str = "", title: str = "") -> Headed:
    support = says("propped|cantilever|fixed", before.replace("ered", "er"))
    implies = f"support: {support[0].lower()}" if support and "support" in KINDS[kind].by_key else implies
    name, _, value = implies.partition(": ")
    # A mark such as `B1 (cantilever)` holds words too.
    words = (before.strip(" -") and f"{before}{kind}", mark.partition(" ")[2], title)
    return Headed(kind, mark, ", ".join(filter(None, words)), [(name, value)] if name else [])


def member_headed(text: str, names: Sequence[str]) -> Headed | None:
    """`names` are those of the fields under it, which tell a Tie marked `Beam T1` from a `Tie Beam`."""
    text = text[:LONGEST_HEADING]
    matches = ((kind, implies, pattern.fullmatch(text)) for kind, implies, pattern in _patterns(_REST))
    found = [
        _headed(kind, implies, match["before"], match["mark"], match["title"] or match["dashed"] or "")
        for kind, implies, match in matches
        if match
    ]
    plain = plainly_headed(text)
    if plain and (not names or all(key_of(name) in KINDS[plain.kind].by_key for name in names)):
        return plain
    return min(found, key=lambda headed: len(headed.mark), default=None) if names else None


def plainly_headed(text: str) -> Headed | None:
    """As format 1 has it: the kind's own name, and then the mark."""
    match = re.fullmatch(rf"(?i)(?P<kind>{'|'.join(KINDS)}){_REST}", text[:LONGEST_HEADING])
    return match and _headed(match["kind"].lower(), "", "", match["mark"], match["title"] or match["dashed"] or "")


def schedule_headed(text: str) -> Headed | None:
    """Such as `Cantilever Beams` and `Lintel schedule`."""
    patterns = _patterns(r"(?:s| schedule)(?: ?[:(,].*| [-–—] .*| (?:at|in|on|of|for) .*)?")
    matches = ((kind, implies, pattern.fullmatch(text[:LONGEST_HEADING])) for kind, implies, pattern in patterns)
    return next((_headed(kind, implies, match["before"]) for kind, implies, match in matches if match), None)
