"""The sheet in LaTeX, through PyLaTeX: uses of the commands of templates/sheet.tex."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from typing import Any

from pylatex import Document, NoEscape
from pylatex.base_classes import Environment

from rcdoc.calc.page import prose
from rcdoc.calc.page.drawing import Circle, Drawing, Label, Point, Polyline, Shape
from rcdoc.calc.page.glyphs import glyphs_of
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Part
from rcdoc.render import layout
from rcdoc.render.latex.maths import content, escaped, formula
from rcdoc.render.output import Look, length
from rcdoc.render.tables import PADDING, breakable, fitted

_BODY = "<the chapters>"
_SHAPED = ("Devanagari", "Bengali", "Gujarati", "Gurmukhi", "Kannada", "Malayalam", "Oriya", "Tamil", "Telugu")
_COLUMNS = {"left": "L", "center": "C", "right": "R"}
_MIDDLE_COLUMNS = {"left": "E", "center": "F", "right": "G"}


def latex_document(title: str, chapters: Sequence[str], look: Look) -> tuple[bytes, dict[str, bytes]]:
    """The document, and the images and fonts that it names."""
    body = b"\n".join(chapter.encode() for chapter in chapters)
    faces, fonts = _font_faces(body, look)
    document = Document(
        documentclass="article",
        document_options=["a4paper"],
        fontenc=None,
        inputenc=None,
        lmodern=False,
        textcomp=False,
        page_numbers=True,
        font_size="normalsize",
    )
    document.packages.clear()
    preamble = (
        look.template("sheet.tex"),
        look.template("title-block.tex"),
        *faces,
        _command("rcdocumenttitle", _bookmark(title)),
    )
    document.preamble.extend(map(NoEscape, preamble))
    document.append(NoEscape(_BODY))
    # The body may be a hundred megabytes, which PyLaTeX would copy several times.
    head, _, tail = (document.dumps() + "\n").encode().rpartition(_BODY.encode())
    images = {name: image for name, image in look.images.items() if name.encode() in body}
    return b"".join((head, body, tail)), images | fonts


def _font_faces(body: bytes, look: Look) -> tuple[list[str], dict[str, bytes]]:
    """For each other script in the text, the project's font that has the most of its letters."""
    letters: dict[str, set[str]] = {}
    for script, text in re.findall(r"\\rcforeign\{(\w+)\}\{(.*?)\}", body.decode()) if look.fonts else ():
        letters.setdefault(script, set()).update(text)
    faces, fonts = [], {}
    for script, wanted in sorted(letters.items()):
        name, font = max(look.fonts.items(), key=lambda pair: len(wanted & glyphs_of(pair[1])))
        if wanted & glyphs_of(font):
            file = f"font-{hashlib.sha256(font).hexdigest()[:12]}{name[-4:].lower()}"
            fonts[file] = font
            faces.append(_command("rcfontface", script, file, f"Script={script}" if script in _SHAPED else ""))
    return faces, fonts


def latex_chapter(chapter: layout.Chapter) -> str:
    lines = ["", r"\clearpage", *(_command("rcset", name, content(text)) for name, text in chapter.facts.items())]
    lines.append(_command("rcset", "logo", chapter.around.logo.name if chapter.around.logo else ""))
    return "\n".join([*lines, _command("rcchapter", chapter.anchor), _blocks(chapter.elements, layout.PAGE_WIDTH)])


def _command(name: str, *arguments: str) -> str:
    return f"\\{name}{{{'}{'.join(arguments)}}}"


def _environment(name: str, lines: Iterable[str], *arguments: str) -> str:
    environment: Any = Environment(arguments=[NoEscape(argument) for argument in arguments] or None)
    environment.latex_name, environment.content_separator = name, "\n"
    environment.extend(map(NoEscape, lines))
    return str(environment.dumps())


def _bookmark(text: str) -> str:
    """Text for the PDF's outline, where TeX's commands mean nothing."""
    spaced = text.replace("\u00a0", " ")
    return re.sub("[^A-Za-z0-9 .,:]", lambda other: f'\\unichar{{"{ord(other[0]):04X}}}', spaced)


def _blocks(elements: Iterable[layout.Element], width: float) -> str:
    return "\n\n".join(_element(element, width) for element in elements)


def _element(element: layout.Element, width: float) -> str:
    match element:
        case layout.Title(heading, verdict, passed):
            colour = "rcpass" if passed else "rcfail"
            return _command("rctitle", content(heading), _bookmark(heading), escaped(verdict), colour)
        case layout.Cover(subject, finding):
            return _command("rccover", content(subject), content(finding))
        case layout.CheckTable(rows):
            return _environment("rcchecks", map(_check_row, rows))
        case layout.Particulars(paragraphs):
            return _command("rcparticulars", "\\par\n".join(map(content, paragraphs)))
        case layout.Working(rows):
            return _environment("rcworking", map(_working_row, rows))
        case Drawing():
            return _command("rcfigure", _drawing(element))
        case prose.Paragraph(text):
            return content(text)
        case prose.Heading(text):
            return _command("rcheading", content(text), _bookmark(plain_text(text)))
        case prose.ItemList(items, start):
            marks = [r"\textbullet" if start is None else f"{start + n}." for n in range(len(items))]
            bodies = (_blocks(item, width - layout.LIST_INDENT) for item in items)
            return _environment("rclist", map("\\item[{}] {}".format, marks, bodies))
        case prose.Quotation(blocks):
            return _environment("rclist", [r"\item[] " + _blocks(blocks, width - layout.LIST_INDENT)])
        case prose.Listing(code):
            lines = (escaped(breakable(line)).replace(" ", "\\ ") for line in code.splitlines())
            return _environment("rclisting", (f"\\strut{{}}{line}\\par" for line in lines))
        case prose.Equation(maths):
            return _command("rcequation", formula(maths))
        case prose.Rule():
            return r"\rcrule"
        case prose.Table():
            return _table(element, width, "rctable" if width == layout.PAGE_WIDTH else "rcinnertable")
        case prose.Image():
            wanted = f"[width={min(element.width, width):.1f}mm,]" if element.width else ""
            return _command(f"rcpicture{wanted}", element.name, content(element.caption))


def _check_row(row: layout.CheckRow) -> str:
    bar = "" if row.bar is None else _command("rcbar", f"{row.bar:.3f}")
    return " & ".join([*map(content, row.cells), bar, r"\rcok" if row.passed else r"\rcnotok"]) + r" \\"


def _table(table: prose.Table, width: float, environment: str) -> str:
    table, widths = fitted(table, width)
    letters = _MIDDLE_COLUMNS if table.sketches else _COLUMNS
    columns = "".join(
        f"{letters[alignment]}{{{length(width - 2 * PADDING)}mm}}"
        for alignment, width in zip(table.alignments, widths, strict=True)
    )
    cells = [list(map(content, row)) for row in table.rows]
    for row, sketch in zip(cells, table.sketches, strict=False):
        row[-1] = _command("rcsketch", _drawing(sketch))
    rows = [" & ".join(row) + (r" \\\rcfaintline" if table.sketches else r" \\") for row in cells]
    return _environment(environment, rows or ["%"], columns, " & ".join(map(content, table.header)))


def _working_row(row: layout.WorkingRow) -> str:
    match row:
        case Part(title):
            return _command("rcpart", content(title), _bookmark(plain_text(title)))
        case Drawing():
            return _command("rcfigurerow", _drawing(row))
        case layout.BriefLine(reference, text, verdict, opens):
            return _command("rcopeningbrief" if opens else "rcbrief", escaped(reference), content(text), verdict)
        case layout.WideLine(reference, caption, table):
            body = _table(table, layout.WIDE_WIDTH, "rcinnertable")
            return _command("rcwiderow", escaped(reference), content(caption), body)
        case layout.Line(reference, caption, output, None):
            return _command("rcnote", escaped(reference), content(caption), content(output))
        case layout.Line(reference, caption, output, symbol, formulas, tab):
            assert symbol is not None
            lines = f"%\n  {formula(symbol)} & " + " \\\\\n  & ".join(map(formula, formulas))
            parts = (escaped(reference), content(caption), lines, content(output))
            return _command("rcstep", *parts) if tab is None else _command("rcshortstep", *parts, f"{length(tab)}mm")


def _drawing(drawing: Drawing) -> str:
    frame = f"\\useasboundingbox (0,0) rectangle {_at((drawing.width, drawing.height))};"
    return "%\n" + _environment("rcdrawing", [frame, *map(_shape, drawing.shapes)])


def _at(point: Point) -> str:
    return f"({length(point[0])},{length(point[1])})"


def _shape(shape: Shape) -> str:
    match shape:
        case Polyline(points, stroke, fill, closed):
            path = " -- ".join([*map(_at, points), *(["cycle"] if closed else [])])
            return f"\\path[stroke {stroke}, fill {fill}] {path};"
        case Circle(centre, radius, fill):
            return f"\\path[stroke hairline, fill {fill}] {_at(centre)} circle ({length(radius)});"
        case Label(centre, text, turned):
            return f"\\node{'[rotate=90]' if turned else ''} at {_at(centre)} {{{content(text)}}};"
