"""Whether words are said of the member itself, or of something near it."""

import re
from dataclasses import dataclass

from rcdoc.fields.units import typed

_THINGS = (
    r"slabs?|beams?|columns?|footings?|stair\w*|flights?|landings?|lintels?|walls?|parapets?|partitions?|tanks?|roofs?|floors?"
    r"|finish\w*|plaster\w*|tiles?|screed|fill\w*|soil|earth|water\w*|brick\w*|block\w*|masonry|pcc|truss\w*|railings?|glaz\w+"
    r"|doors?|windows?|openings?|rooms?|level|lvl|grids?|lines?|storey|building|panels?|chajjas?|ceiling|coba"
)
_MARK = r"(?-i:[A-Z]{1,3}-?\d+[A-Za-z]?)"
_ELSEWHERE = re.compile(
    r"(?i)\b(?:under(?:neath)?|over|above|below|beneath|beside|behind|between|near|next to|adjacent to|adjoining|across|along"
    r"|opposite|carr(?:y|ies|ying)|support(?:s|ing)(?= )|supported (?:on|by)|from|due to|serving|leading to|unlike|than|up to|see)\b"
)
_LINKING = re.compile(r"(?i)\b(?:with|and|but|also|plus)\b")
_DENIAL = re.compile(r"(?i)\b(?:no|not|non|nor|never|without|neglect\w*|ignor\w*)[ -](?:an? |any |the |as an? )?$")
_JOINING = r"at|in|on|of|for|to|with|and|by|as|is|only|over|under|above|below|near|from|both|all|each|here|type|assumed"
_OWN_PARTS = (
    r"ends?|supports?|spans?|edges?|portion|exposure|conditions?|method|design|moments?|loads?|steel|bars?"
    r"|grade|concrete|stirrups?|ties|links?|section|member|side|base|top|bottom"
)
_LONGEST_LABEL = 5
"""In words. Anything longer is a sentence, whose sense is less sure."""


def clauses_of(text: str) -> list[str]:
    """Brackets that hold a sum stay with their factor."""
    parts = re.split(
        r"(?<!\d), |, (?!\d)|[;:](?: |$)|\. (?=[A-Z])| - |(?:^| )\((?![^()]*\+)|\)(?: |$)(?![x×*])", typed(text)
    )
    return [part.strip() for part in parts if part.strip()]


@dataclass(frozen=True, slots=True)
class Mention:
    """Some of the words of a clause."""

    clause: str
    start: int
    end: int
    own_names: str
    """A pattern for the member's kind and mark."""

    @property
    def words(self) -> str:
        return self.clause[self.start : self.end]

    @property
    def denied(self) -> bool:
        return bool(_DENIAL.search(self.clause[: self.start]))

    @property
    def flatly_denied(self) -> bool:
        """The denial is of these very words."""
        return bool(
            re.search(r"(?i)(?:\b(?:not|non|never)|n't)[ -](?:an? |being |to be )?$", self.clause[: self.start])
        )

    def _is_other(self, word: str) -> bool:
        return bool(re.fullmatch(f"(?i){_THINGS}|{_MARK}", word)) and not re.fullmatch(f"(?i){self.own_names}", word)

    @property
    def names_another_thing(self) -> bool:
        rest = f"{self.clause[: self.start]} {self.clause[self.end :]}"
        return any(map(self._is_other, re.findall(r"[\w-]+", rest)))

    @property
    def is_of_another_thing(self) -> bool:
        """As in `under the cantilever`, `cantilever slab S3` said of a beam, and `column M30`."""
        before = _LINKING.split(self.clause[: self.start])[-1]
        following = re.split(rf"(?i)\b(?:{_JOINING})\b", self.clause[self.end :])[0].split()[:2]
        return bool(_ELSEWHERE.search(before)) or any(map(self._is_other, [*before.split()[-1:], *following]))

    @property
    def is_plain_speaking(self) -> bool:
        """It heads the clause or stands in a short one, and describes no unknown noun, as in `fixed glazing`."""
        following = self.clause[self.end :].split()[:1]
        known = not following or re.fullmatch(rf"(?i){_JOINING}|{_OWN_PARTS}|{self.own_names}|[^a-z].*", following[0])
        opens = re.fullmatch(r"(?i)(?:an? |the )?", self.clause[: self.start])
        return bool(known) and (bool(opens) or len(self.clause.split()) <= _LONGEST_LABEL)
