"""Text and mathematics in LaTeX's notation, the same under pdfLaTeX, XeLaTeX and LuaLaTeX."""

import re
import unicodedata
from functools import lru_cache

from rcdoc.calc import Text
from rcdoc.calc.page import maths
from rcdoc.calc.page.glyphs import LATIN, TEXT_SYMBOLS
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import InlineMaths, LineBreak, Link, Span, Styled, plain_text, spans
from rcdoc.render.tables import BREAK_HERE, breakable

_STYLES = {"strong": "textbf", "emph": "emph", "code": "texttt", "alarm": "rcalarm"}
_COMMANDS = (
    {letter: f"\\{name}" for name, letter in maths.GREEK.items()}
    | {sign: f"\\{name}" for sign, name in maths.SIGNS.items()}
    | {"ε": r"\varepsilon", "ϕ": r"\phi", "⌀": r"\varnothing", "−": "-", "√": r"\surd"}
)
_MATHS = _COMMANDS | {maths.THIN_SPACE.text: r"\,", "%": r"\%", "{": r"\{", "}": r"\}", "": "."}
_ESCAPES = (
    {character: f"\\ensuremath{{{command}}}" for character, command in _COMMANDS.items()}
    | {character: f"\\{character}" for character in "&%$#_{}"}
    | {character: f"\\{command}{{}}" for character, command in TEXT_SYMBOLS.items()}
    | {power: f"\\textsuperscript{{{digit}}}" for digit, power in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {'"': r"\textquotedbl{}", "'": r"\textquotesingle{}", "`": r"\textasciigrave{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "[": "{[}", "]": "{]}", "*": "{*}"}
    | {"′": r"\ensuremath{'}", "″": r"\ensuremath{''}", "\u00a0": "~", BREAK_HERE: r"\hspace{0pt}"}
)
_LIGATURE = re.compile(r"([-,])(?=\1)")
_FOREIGN = re.compile(f"([^\\s{re.escape(''.join(sorted({*LATIN, *_ESCAPES})))}]+)")
_TRANSLATION = str.maketrans({c: " " for c in map(chr, range(0x3001)) if c.isspace()} | _ESCAPES)


@lru_cache(maxsize=8192)
def escaped(text: str) -> str:
    return "".join(
        _foreign(piece) if index % 2 else _LIGATURE.sub(r"\1\\kern0pt{}", piece.translate(_TRANSLATION))
        for index, piece in enumerate(_FOREIGN.split(text))
    )


def _foreign(text: str) -> str:
    """Letters of another script, for a font of the project's; without one, their codes are printed."""
    codes = r"\hspace{0pt}".join(f"{{[}}U+{ord(character):04X}{{]}}" for character in text)
    script = re.match("[A-Z]+", unicodedata.name(text[0], ""))
    if not script or any(unicodedata.category(character) in ("Cc", "Cs", "Cn") for character in text):
        return codes
    return f"\\rcforeign{{{script[0].capitalize()}}}{{{text}}}{{{codes}}}"


def content(text: Text) -> str:
    return "".join(map(_span, spans(text)))


def _span(span: Span) -> str:
    match span:
        case str():
            return escaped(breakable(span))
        case Styled("strike", inner):
            # A struck box cannot break, so each word has its own.
            words = breakable(plain_text(inner)).replace(BREAK_HERE, " ").split()
            return " ".join(f"\\rcstrike{{{escaped(word)}}}" for word in words)
        case Styled(style, inner):
            return f"\\{_STYLES[style]}{{{content(inner)}}}"
        case InlineMaths(inner):
            return f"\\({formula(inner)}\\)"
        case Link(anchor, inner):
            return f"\\hyperlink{{{anchor}}}{{" + (content(inner) or f"\\pageref*{{{anchor}}}") + "}"
        case LineBreak():
            return r"\leavevmode\newline{}"


@maths.once_for_symbols
def formula(node: Maths) -> str:
    match node:
        case maths.Row(items):
            return " ".join(map(formula, items))
        case maths.Letter(text) | maths.Sign(text):
            return _MATHS.get(text, text)
        case maths.Number(text):
            return "{-" + text[1:] + "}" if text[0] == "−" else text
        case maths.Word(text):
            return (
                f"\\mathrm{{{text}}}"
                if re.fullmatch("[A-Za-z0-9]+(,[A-Za-z0-9]+)*", text)
                else f"\\textrm{{{escaped(text)}}}"
            )
        case maths.Fraction(top, bottom):
            return f"\\frac{{{formula(top)}}}{{{formula(bottom)}}}"
        case maths.Root(body, index):
            return f"\\sqrt{f'[{{{formula(index)}}}]' if index else ''}{{{formula(body)}}}"
        case maths.Scripted(base, below, above):
            simple = isinstance(base, maths.Letter | maths.Number | maths.Sign)
            scripts = "".join(f"{mark}{{{formula(part)}}}" for mark, part in (("_", below), ("^", above)) if part)
            return (formula(base) if simple else f"{{{formula(base)}}}") + scripts
        case maths.Bracketed(body, opening, closing):
            return f"\\left{_MATHS.get(opening, opening)} {formula(body)} \\right{_MATHS.get(closing, closing)}"
        case maths.Barred(body):
            return f"\\overline{{{formula(body)}}}"
