"""The engineer's `$maths$`: a subset of TeX that is parsed here and never reaches a typesetter as typed."""

import re

from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Maths, Row, Sign, Word, row
from rcdoc.fields import Misread
from rcdoc.fields.diagnostics import nearest

_DEEPEST = 20
_LONGEST = 2000
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|.", re.DOTALL)
_FUNCTIONS = "sin cos tan cot sec log ln exp min max lim arcsin arccos arctan"
_WORDS = (r"\text", r"\textrm", r"\mathrm", r"\operatorname", r"\mbox")
_STYLES = (r"\mathbf", r"\mathit", r"\boldsymbol")
_FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac")
_WIDE_SPACE = Row((maths.THIN_SPACE,) * 3)

_SYNONYMS = {
    "-": "−",
    "*": "×",
    r"\leq": "≤",
    r"\geq": "≥",
    r"\neq": "≠",
    r"\to": "→",
    r"\dots": "…",
    r"\lt": "<",
    r"\gt": ">",
}
_ATOMS: dict[str, Maths] = {
    **{f"\\{name}": maths.Letter(letter) for name, letter in maths.GREEK.items()},
    **{f"\\var{name}": maths.Letter(maths.GREEK[name]) for name in ("epsilon", "phi", "theta", "rho")},
    **{letter: maths.Letter(letter) for letter in maths.GREEK.values()},
    **{f"\\{name}": Sign(sign) for sign, name in maths.SIGNS.items()},
    **{sign: Sign(sign) for sign in (*maths.SIGNS, *"+=<>()[]|/,.;:!−")},
    **{name: Sign(sign) for name, sign in _SYNONYMS.items()},
    **{rf"\{brace}": Sign(brace) for brace in "{}"},
    **{f"\\{name}": row(Word(name), maths.THIN_SPACE) for name in _FUNCTIONS.split()},
    **{name: Word(name[-1]) for name in (r"\%", "%", "°")},
    **dict.fromkeys((r"\,", r"\;", r"\:", "\\ ", "~"), maths.THIN_SPACE),
    **dict.fromkeys((r"\quad", r"\qquad"), _WIDE_SPACE),
    **dict.fromkeys((r"\!", r"\displaystyle"), Row(())),
    "ϕ": maths.Letter("φ"),
}
_BRACKETS = {**{bracket: bracket for bracket in "()[]|"}, r"\{": "{", r"\}": "}", ".": ""}


def parse_maths(source: str) -> Maths:
    if len(source) > _LONGEST:
        raise Misread(f"this mathematics is longer than {_LONGEST} characters; split it")
    return _Parser(source.replace("²", "^2").replace("³", "^3")).sequence(None, 0)


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = _TOKEN.findall(source)[::-1]

    def peek(self) -> str | None:
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        return self.tokens[-1] if self.tokens else None

    def take(self) -> str:
        if self.peek() is None:
            raise Misread("the mathematics ends too soon; check its braces and brackets")
        return str(self.tokens.pop())

    def sequence(self, end: str | None, depth: int) -> Maths:
        items = []
        while self.peek() != end:
            items.append(self.scripted(depth))
        if end:
            self.take()
        return items[0] if len(items) == 1 else row(*items)

    def scripted(self, depth: int) -> Maths:
        base = Word("") if self.peek() in ("^", "_") else self.atom(self.take(), depth)
        scripts: dict[str, Maths] = {}
        while self.peek() in ("^", "_", "'"):
            mark = self.take()
            if mark != "'" and mark in scripts:
                raise Misread(f"the mathematics has {mark} twice on one symbol; group it with braces")
            part = maths.PRIME if mark == "'" else self.argument(depth)
            slot = "_" if mark == "_" else "^"
            scripts[slot] = row(scripts[slot], part) if slot in scripts else part
        return maths.Scripted(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def argument(self, depth: int) -> Maths:
        token = self.take()
        if token[0].isdigit() and len(token) > 1:  # As in TeX, an argument with no braces is one character.
            self.tokens += _TOKEN.findall(token[1:])[::-1]
            token = token[0]
        return self.atom(token, depth + 1)

    def atom(self, token: str, depth: int) -> Maths:
        if depth > _DEEPEST:
            raise Misread("the mathematics is nested too deeply; split it")
        if token in _ATOMS:
            return _ATOMS[token]
        if token.isascii() and token[0].isalnum():
            return maths.Number(token) if token[0].isdigit() else maths.Letter(token)
        if token == "{":
            return self.sequence("}", depth + 1)
        if token in _FRACTIONS:
            return maths.Fraction(self.argument(depth), self.argument(depth))
        if token == r"\sqrt":
            index = self.sequence("]", depth + 1) if self.peek() == "[" and self.take() else None
            return maths.Root(self.argument(depth), index)
        if token in (r"\bar", r"\overline"):
            return maths.Barred(self.argument(depth))
        if token in _WORDS:
            return self.words()
        if token in _STYLES:
            return self.argument(depth)
        if token == r"\left":
            opening = self.bracket()
            return maths.Bracketed(self.sequence(r"\right", depth + 1), opening, self.bracket())
        guess = nearest(token, (*_ATOMS, *_FRACTIONS, *_WORDS, r"\sqrt"), 0.75) if len(token) > 2 else None
        hint = f"did you mean {guess}?" if guess else r"for a dollar sign in prose, write \$"
        raise Misread(f"{token} cannot stand here in mathematics; {hint}")

    def bracket(self) -> str:
        token = self.take()
        if token not in _BRACKETS:
            raise Misread(rf"\left and \right take a bracket, not {token}")
        return _BRACKETS[token]

    def words(self) -> Maths:
        if self.take() != "{" or "}" not in self.tokens:
            raise Misread(r"write words in mathematics as \text{words}")
        pieces = []
        while (token := self.tokens.pop()) != "}":
            if token[0] == "\\" and token[1:].isalpha():
                raise Misread(rf"{token} cannot stand inside \text; close the braces first")
            pieces.append(" " if token in ("~", r"\,") else token.removeprefix("\\"))
        return Word("".join(pieces).replace("^2", "²").replace("^3", "³"))
