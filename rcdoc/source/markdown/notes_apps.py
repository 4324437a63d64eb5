"""What notes apps add to a line of Markdown: links, embeds, highlights, callouts and escapes."""

import re
from collections.abc import Sequence

from markdown_it import MarkdownIt
from markdown_it.common.utils import unescapeAll
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from rcdoc.fields import Position
from rcdoc.fields.entries import entry_of
from rcdoc.source.files import cleaned
from rcdoc.source.markdown.names import is_nearly_a_field_name

_LINK = re.compile(r"(!?)\[\[([^\[\]\n]{1,500})\]\](?!\()")
_HIGHLIGHT = re.compile(r"(?<![\w=])==([^\s=](?:[^=\n]{0,2000}[^\s=])?)==(?![\w=])")
_CALLOUT = re.compile(r"\[!([A-Za-z-]{1,30})\][+-]? *([^\n]*)")
_ESCAPE = re.compile(r"`[^`]*`|\$[^$]*\$|(\\[^*|]|\\\*(?= ?[\w(])|&#?\w{1,30};)")
"""An escaped `|`, or a last `*`, is kept, as the readers of values and rows tell it from a bare one."""
_NAMES_A_FILE = re.compile(r"(?i)\W*from\W*[:=]")


def notes_plugin(parser: MarkdownIt) -> None:
    parser.inline.ruler.before("link", "note_link", _link)
    parser.inline.ruler.before("link", "callout", _callout)
    parser.inline.ruler.before("emphasis", "highlight", _highlight)


def link_parts(inside: str) -> tuple[str, str]:
    """Its target, and its own words."""
    target, _, words = inside.replace("\\|", "|").partition("|")
    return target.strip(), words.strip()


def link_label(inside: str) -> str:
    target, words = link_parts(inside)
    return words or " > ".join(part for part in target.split("#") if part and not part.startswith("^"))


def link_target(text: str) -> str:
    """The file that a value names, as a link or plainly."""
    return link_parts(match[2])[0] if (match := _LINK.fullmatch(text)) else text


def without_links(text: str) -> str:
    return _LINK.sub(lambda match: match[0] if match[1] else link_label(match[2]), text)


def _link(state: StateInline, silent: bool) -> bool:
    if not (match := _LINK.match(state.src, state.pos, state.posMax)):
        return False
    if not silent and match[1]:
        state.push("embed", "", 0).content = match[2]
    elif not silent:
        state.pending += link_label(match[2])
    state.pos = match.end()
    return True


def _in_bold(state: StateInline, start: int, end: int) -> None:
    """The sheet has no colour to spare."""
    limit, state.pos, state.posMax = state.posMax, start, end
    state.push("strong_open", "strong", 1)
    state.md.inline.tokenize(state)
    state.push("strong_close", "strong", -1)
    state.posMax = limit


def _highlight(state: StateInline, silent: bool) -> bool:
    if silent or not (match := _HIGHLIGHT.match(state.src, state.pos, state.posMax)):
        return False
    _in_bold(state, *match.span(1))
    state.pos = match.end()
    return True


def _callout(state: StateInline, silent: bool) -> bool:
    """Its title, or else its sort, stands on a line of its own."""
    if silent or state.pos or not (match := _CALLOUT.match(state.src)) or match[2].startswith("("):
        return False
    _in_bold(state, *match.span(2 if match[2] else 1))
    state.pos = match.end()
    if state.pos < state.posMax:
        state.push("hardbreak", "br", 0)
        state.pos += 1
    return True


def show_as_the_app_does(tokens: Sequence[Token]) -> None:
    """Members are read from the raw text of headings, cells and lists. Prose is made from its parse, and is not touched."""
    depth, opened = 0, ""
    for token in tokens:
        if token.tag == "li":
            depth += token.nesting
        elif token.type != "inline":
            opened = token.type
        elif opened == "heading_open":
            token.content = re.sub(r"\\(?=[*|])", "", _unescaped(_unmarked(token.content)))
        elif opened == "td_open":
            token.content = _unescaped(_unmarked(token.content))
        elif opened == "th_open":
            token.content = _unescaped(token.content)
        elif depth:
            first, *others = token.content.split("\n")
            token.content = "\n".join([_item(first), *(_item(line) if _is_field(line) else line for line in others)])


def _is_field(line: str) -> bool:
    """Any other line below an item is prose, and must not come to look like a value."""
    entry = entry_of(line, Position(""))
    return entry is not None and is_nearly_a_field_name(entry.name)


def _item(line: str) -> str:
    """A link or a highlight in a name is kept, so that it does not make a field of what has been prose."""
    *name, value = re.split("([:=])", line, maxsplit=1)
    if _NAMES_A_FILE.match(line):
        return f"{''.join(name)} {link_target(value.strip())}"  # A backslash may part its folders.
    return _unescaped("".join(name) + _unmarked(value))


def _unmarked(text: str) -> str:
    return _HIGHLIGHT.sub(r"\1", without_links(text)) if "[[" in text or "==" in text else text


def _unescaped(text: str) -> str:
    if "\\" not in text and "&" not in text:
        return text
    return cleaned(_ESCAPE.sub(lambda match: unescapeAll(match[0]).replace("\n", " ") if match[1] else match[0], text))
