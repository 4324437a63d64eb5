"""The sheet as one HTML page that needs no network. Its look is templates/sheet.css."""

import base64
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from rcdoc.calc import Text, strong
from rcdoc.calc.page import prose
from rcdoc.calc.page.drawing import Circle, Drawing, Polyline, Shape
from rcdoc.calc.page.maths import row
from rcdoc.calc.record import Part
from rcdoc.render import layout
from rcdoc.render.html.maths import content, displayed, svg_text
from rcdoc.render.output import Look, length

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_OFFICE = ("firm", "client", "location")


def html_document(title: str, chapters: Sequence[str], look: Look) -> str:
    body = "\n".join(chapters)
    rules = [
        f"@font-face {{ font-family: project; src: url({_data('font/sfnt', font)}); }}" for font in look.fonts.values()
    ]
    # A logo on every sheet is stored once.
    rules += [
        f".{name[:-4]} {{ background-image: url({_image(name, image)}); }}"
        for name, image in look.images.items()
        if f"logo {name[:-4]}" in body
    ]
    style = "\n".join([*rules, look.template("sheet.css"), look.templates.get("style.css", "")]).replace("</", r"<\/")
    return (
        f'<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f'<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>{escape(title)}</title>\n'
        f"<style>\n{style}</style>\n</head>\n<body>\n{body}\n</body>\n</html>\n"
    )


def _data(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _image(name: str, image: bytes) -> str:
    return _data("image/png" if name.endswith("png") else "image/jpeg", image)


def html_chapter(chapter: layout.Chapter) -> str:
    facts, logo = chapter.facts, chapter.around.logo

    def boxes(*names: str) -> str:
        return "".join(
            f'<div class="{name.split()[0]}"><small>{name}</small>{escape(facts[name])}</div>' for name in names
        )

    header = boxes("project", "job", "revision", "date", "member", *layout.SIGNERS)
    if logo or any(facts[name] for name in _OFFICE):
        header = f'{boxes(*_OFFICE)}<div class="logo {logo.name[:-4] if logo else ""}"></div>{header}'
    footer = f"<footer><span>{escape(facts['basis'])}</span><span>{escape(facts['source'])}</span></footer>"
    return f'<section id="{chapter.anchor}">\n<header>{header}</header>\n{_blocks(chapter.elements, facts)}\n{footer}\n</section>'


def _blocks(elements: Iterable[layout.Element], facts: dict[str, str]) -> str:
    return "\n".join(_element(element, facts) for element in elements)


def _element(element: layout.Element, facts: dict[str, str]) -> str:
    match element:
        case layout.Title(heading, verdict, passed):
            stamp = f'<span class="verdict {"pass" if passed else "fail"}">{escape(verdict)}</span>' if verdict else ""
            return f"<h1>{escape(heading)} {stamp}</h1>"
        case layout.Cover(subject, finding):
            rows = (_cells((role.capitalize(), escape(facts[role]), "", "")) for role in layout.SIGNERS)
            signing = _table(("", "Name", "Signature", "Date"), rows, "signing")
            return f'<div class="cover"><h1>{escape(facts["project"])}</h1><h2>{escape(subject)}</h2><p>{content(finding)}</p>{signing}</div>'
        case layout.CheckTable(checks):
            return _table(("Check", "Clause", "Demand", "Capacity", "Ratio", "", ""), map(_check_row, checks), "checks")
        case layout.Particulars(paragraphs):
            return "\n".join(f"<p>{content(text)}</p>" for text in paragraphs)
        case layout.Working(lines):
            return _table(("Reference", "Calculation", "Output"), _folded(lines), "working")
        case Drawing():
            return _drawing(element)
        case prose.Paragraph(text):
            return f"<p>{content(text)}</p>"
        case prose.Heading(text):
            return f"<h2>{content(text)}</h2>"
        case prose.ItemList(items, start):
            listed = "".join(f"<li>{_blocks(item, facts)}</li>" for item in items)
            return f"<ul>{listed}</ul>" if start is None else f'<ol start="{start}">{listed}</ol>'
        case prose.Quotation(blocks):
            return f"<blockquote>{_blocks(blocks, facts)}</blockquote>"
        case prose.Listing(code):
            return f"<pre>{escape(code)}</pre>"
        case prose.Equation(maths):
            return f'<p class="equation">{displayed(maths)}</p>'
        case prose.Rule():
            return "<hr>"
        case prose.Table():
            return _data_table(element)
        case prose.Image(name, image, caption, wanted):
            style = f' style="width: {wanted:.1f}mm"' if wanted else ""
            return f'<figure><img alt=""{style} src="{_image(name, image)}"><figcaption>{content(caption)}</figcaption></figure>'


def _cells(cells: Iterable[str]) -> str:
    return "<tr>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>"


def _table(header: Iterable[str], rows: Iterable[str], kind: str) -> str:
    head = "".join(f"<th>{cell}</th>" for cell in header)
    return f'<table class="{kind}">\n<thead><tr>{head}</tr></thead>\n' + "\n".join(rows) + "\n</table>"


def _data_table(table: prose.Table) -> str:
    def aligned(cells: tuple[Text, ...]) -> list[str]:
        return [
            f'<div class="{side}">{content(cell)}</div>' for cell, side in zip(cells, table.alignments, strict=True)
        ]

    return _table(
        aligned(table.header), (_cells(aligned(cells)) for cells in table.rows), "wide" if table.full_width else "data"
    )


def _check_row(check: layout.CheckRow) -> str:
    bar = "" if check.bar is None else f'<div class="bar"><div style="width: {check.bar:.0%}"></div></div>'
    return _cells([*map(content, check.cells), bar, "OK" if check.passed else "<mark>FAIL</mark>"])


def _folded(rows: Iterable[layout.WorkingRow]) -> Iterator[str]:
    """The steps that lead to a check fold under it, open where it fails. Figures, tables and all else stay in sight."""
    steps: list[str] = []
    for line in rows:
        if not isinstance(line, layout.Line) or (line.passed is not None and not steps):
            yield from (*steps, _working_row(line))
            steps = []
        elif line.passed is None:
            steps.append(_working_row(line))
        else:
            said = (escape(line.reference), content(line.caption), content(line.output))
            summary = "".join(f"<span>{cell}</span>" for cell in said)
            inner = '<table class="working">\n' + "\n".join(steps) + "\n</table>"
            opened = "" if line.passed else " open"
            yield f'<tr class="fold"><td colspan="3"><details{opened}><summary>{summary}</summary>{inner}</details></td></tr>'
            steps = []
    yield from steps


def _working_row(line: layout.WorkingRow) -> str:
    match line:
        case Part(title):
            return f'<tr><th colspan="3">{content(title)}</th></tr>'
        case Drawing():
            return f'<tr><td colspan="3">{_drawing(line)}</td></tr>'
        case layout.BriefLine(reference, text, verdict):
            return _cells((escape(reference), content(text), content(strong(verdict)) if verdict else ""))
        case layout.WideLine(reference, caption, table):
            return f'<tr><td>{escape(reference)}</td><td colspan="2">{content(caption)}{_data_table(table)}</td></tr>'
        case layout.Line(reference, caption, output, symbol, formulas):
            sides = [row(symbol, formulas[0]), *formulas[1:]] if symbol else []
            worked = "".join(f'<div class="line">{displayed(side)}</div>' for side in sides)
            return _cells((escape(reference), content(caption) + worked, content(output)))


def _drawing(drawing: Drawing) -> str:
    width, height = length(drawing.width), length(drawing.height)
    shapes = "".join(_shape(shape, drawing.height) for shape in drawing.shapes)
    return f'<svg role="img" width="{length(1.15 * drawing.width)}mm" viewBox="0 0 {width} {height}">{shapes}</svg>'


def _shape(shape: Shape, height: float) -> str:
    if isinstance(shape, Polyline):
        points = " ".join(f"{length(x)},{length(height - y)}" for x, y in shape.points)
        return (
            f'<{"polygon" if shape.closed else "polyline"} class="s-{shape.stroke} f-{shape.fill}" points="{points}"/>'
        )
    x, y = length(shape.centre[0]), length(height - shape.centre[1])
    if isinstance(shape, Circle):
        return f'<circle class="s-hairline f-{shape.fill}" cx="{x}" cy="{y}" r="{length(shape.radius)}"/>'
    turn = " rotate(-90)" if shape.turned else ""
    return f'<text dy="0.9" transform="translate({x} {y}){turn}">{svg_text(shape.text)}</text>'
