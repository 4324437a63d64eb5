"""Text in HTML, and mathematics in MathML."""

from html import escape

from rcdoc.calc import Text, Value
from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import InlineMaths, LineBreak, Link, Span, Styled, plain_text, spans

_TAGS = {"strong": "strong", "emph": "em", "code": "code", "strike": "s", "alarm": "mark"}
_LETTERS = {"φ": "ϕ"}


def content(text: Text) -> str:
    spelt = "".join(map(_span, spans(text)))
    return f'<span class="value">{spelt}</span>' if isinstance(text, Value) else spelt


def _span(span: Span) -> str:
    match span:
        case Styled(style, inner):
            return f"<{_TAGS[style]}>{content(inner)}</{_TAGS[style]}>"
        case InlineMaths(inner):
            return f"<math>{formula(inner)}</math>"
        case Link(anchor, inner):
            return f'<a href="#{anchor}">{content(inner or "open")}</a>'
        case LineBreak():
            return "<br>"
        case _:
            return escape(span)


def displayed(node: Maths) -> str:
    return f'<math displaystyle="true">{formula(node)}</math>'


def formula(node: Maths) -> str:
    match node:
        case maths.Row(items):
            return f"<mrow>{''.join(map(formula, items))}</mrow>"
        case maths.Letter(text):
            return f"<mi>{escape(_LETTERS.get(text, text))}</mi>"
        case maths.Number(text):
            return f"<mn>{escape(text)}</mn>"
        case maths.Word(text):
            return f"<mtext>{escape(text).replace(' ', '&nbsp;')}</mtext>"
        case maths.Sign(text):
            return (
                '<mspace width="0.17em"/>' if node == maths.THIN_SPACE else f'<mo stretchy="false">{escape(text)}</mo>'
            )
        case maths.Fraction(top, bottom):
            return f"<mfrac>{formula(top)}{formula(bottom)}</mfrac>"
        case maths.Root(body, index):
            return f"<mroot>{formula(body)}{formula(index)}</mroot>" if index else f"<msqrt>{formula(body)}</msqrt>"
        case maths.Scripted(base, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup" if above else "mrow"
            return f"<{tag}>{''.join(formula(part) for part in (base, below, above) if part)}</{tag}>"
        case maths.Bracketed(body, opening, closing):
            return f"<mrow><mo>{escape(opening)}</mo>{formula(body)}<mo>{escape(closing)}</mo></mrow>"
        case maths.Barred(body):
            return f'<mover accent="true">{formula(body)}<mo>‾</mo></mover>'


def svg_text(text: Text) -> str:
    """A figure's label, with its scripts."""
    return "".join(map(_svg_span, spans(text)))


def _svg_span(span: Span | Maths) -> str:
    match span:
        case Styled(style, inner):
            return f'<tspan class="{style}">{svg_text(inner)}</tspan>'
        case InlineMaths(node):
            return _svg_span(node)
        case maths.Row(items):
            return "".join(map(_svg_span, items))
        case maths.Letter(text):
            return f'<tspan class="emph">{escape(text)}</tspan>'
        case maths.Scripted(base, below, above):
            scripts = ((name, part) for name, part in (("sub", below), ("super", above)) if part)
            return _svg_span(base) + "".join(
                f'<tspan class="{name}">{_svg_span(part)}</tspan>' for name, part in scripts
            )
        case _:
            return escape(plain_text(span if isinstance(span, str | LineBreak | Link) else InlineMaths(span)))
