"""What the name of a load case says: its loads, and their factors."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

Nature = Literal["dead", "live", "gravity", "wind", "earthquake"]

_AXIS = r"(?:[ _]?[-+]?[xyz](?![a-wyz])[pn]?)?"
LOAD_WORDS: dict[Nature, str] = {
    "dead": r"(?:super(?:[- ]?imposed)? )?dead|s?i?dl|self[- ]?w(?:eigh)?t|sw|ffl?|(?:floor )?finish(?:es)?|walls?",
    "live": r"(?:roof )?live|(?:imposed|r?ll|il)r?",
    "gravity": r"gravity",
    "wind": rf"(?:wind|wl){_AXIS}|w[xyz][pn]?",
    "earthquake": rf"(?:earthquake|seismic|quake|eql?|el|rsa?|spec|spectrum){_AXIS}|e[xyz][pn]?",
}
_LETTERS: dict[str, Nature] = {"d": "dead", "l": "live", "w": "wind", "e": "earthquake"}
"""They are loads only in a sum, or under a factor."""
_LOAD = "|".join(f"(?P<{nature}>{words})" for nature, words in LOAD_WORDS.items())
_TOKEN = re.compile(
    rf"(?<![\d.])(?P<factor>[012]?\.\d+)(?![\d.]| ?m\b)|(?:(?<![a-z])|(?<=\dx))(?:{_LOAD}|(?P<letter>[dlwe]))(?![a-z])"
    r"(?:\d+(?![\d.]))?(?: loads?\b)?|(?P<mark>[-+±()\[\]])|(?P<other>(?!x)[a-z]+)"
)
_FILLERS = frozenset({"load", "loads", "case", "lc", "only", "ve", "dir", "direction", "in", "static", "y", "z"})


@dataclass(frozen=True, slots=True)
class Share:
    nature: Nature
    name: str
    factor: float = 1.0

    @property
    def lateral(self) -> bool:
        return self.nature in ("wind", "earthquake")


@dataclass(frozen=True, slots=True)
class Combination:
    shares: tuple[Share, ...]
    """Empty where the name is only a label, such as `LC3`."""
    has_factors: bool
    bare: bool
    """It names loads, and nothing else."""

    @property
    def lateral(self) -> bool:
        return any(share.lateral for share in self.shares)

    @property
    def least_factor(self) -> float:
        """A factor such as 0.3 is the share of a second direction of shaking, and no measure of the whole."""
        factors = [share.factor for share in self.shares]
        return min((factor for factor in factors if factor >= 0.75), default=max(factors))

    @property
    def raised(self) -> bool:
        return any(share.factor > 1 for share in self.shares)


@lru_cache(maxsize=1024)
def combination_in(name: str) -> Combination:
    """Reads `1.2(DL+LL+EQX)`, `0.9 DL - 1.5 WL`, `(D+L) x 1.5` and their like."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", name.lower().replace("−", "-").replace("–", "-"))
    tokens = [(match.lastgroup or "", match[0]) for match in _TOKEN.finditer(text)]
    formula = any(kind == "factor" or word == "+" for kind, word in tokens)
    shares: list[Share] = []
    opened: list[tuple[int, float]] = []  # For each open bracket, its first share and its factor.
    factor, last, used, bare = None, None, False, True

    def scale(start: int, by: float) -> None:
        shares[start:] = [Share(share.nature, share.name, round(share.factor * by, 6)) for share in shares[start:]]

    for kind, word in tokens:
        nature = _LETTERS[word[0]] if kind == "letter" and formula else next((n for n in LOAD_WORDS if n == kind), None)
        if kind == "factor" and last is not None:
            scale(last, float(word))
            last, used = None, True
        elif kind == "factor":
            factor = float(word) or None
        elif nature:
            shares.append(Share(nature, re.sub(r" loads?|[ _+-]", "", word), factor or 1.0))
            last, used, factor = len(shares) - 1, used or factor is not None, None
        elif word in "([":
            opened.append((len(shares), factor or 1.0))
            last, used, factor = None, used or factor is not None, None
        elif word in ")]" and opened:
            last, by = opened.pop()
            if last == len(shares) and factor:  # DL+LL (1.5)
                last, by, used, factor = 0, factor, True, None
            scale(last, by)
        elif word in "-+±":
            last = None
        elif word not in _FILLERS:
            last, bare = None, False
    return Combination(tuple(shares), used and bool(shares), bare and bool(shares))
