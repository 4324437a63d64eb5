"""The sheet in Typst: calls to the functions of templates/sheet.typ."""

from collections.abc import Iterable

from rcdoc.calc.page import prose
from rcdoc.calc.page.drawing import Circle, Drawing, Label, Point, Polyline, Shape
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Part
from rcdoc.render import layout
from rcdoc.render.output import length
from rcdoc.render.tables import fitted
from rcdoc.render.typst.maths import content, formula, string


def typst_markup(chapter: layout.Chapter, shared_fonts: bool = False) -> dict[str, str]:
    """Files, by name. The first page only fixes the order of the fonts' glyphs, and is dropped when chapters are joined."""
    listed = [f"{name.replace(' ', '-')}: {content(text)}" for name, text in chapter.facts.items()]
    listed.append(f"logo: {string(chapter.around.logo.name) if chapter.around.logo else 'none'}")
    body = _blocks(chapter.elements, layout.PAGE_WIDTH)
    return {
        "main.typ": f'#import "sheet.typ": *\n#chapter({_flag(shared_fonts)}, {body})\n',
        "facts.typ": f"#let stated = {_array(listed)}\n",
    }


def _array(items: Iterable[str], separator: str = " ") -> str:
    return "(" + separator.join(f"{item}," for item in items) + ")"


def _flag(flag: bool) -> str:
    return "true" if flag else "false"


def _blocks(elements: Iterable[layout.Element], width: float) -> str:
    return "{\n" + "\n".join(_element(element, width) for element in elements) + "\n}"


def _element(element: layout.Element, width: float) -> str:
    match element:
        case layout.Title(heading, verdict, passed):
            return f"member-title({content(heading)}, {string(verdict)}, {_flag(passed)})"
        case layout.Cover(subject, finding):
            return f"cover({content(subject)}, {content(finding)})"
        case layout.CheckTable(rows):
            return f"checks({_array(map(_check_row, rows), chr(10))})"
        case layout.Particulars(paragraphs):
            return f"particulars({_array(map(content, paragraphs))})"
        case layout.Working(rows):
            return "working(\n" + "".join(f"..{_working_row(row)},\n" for row in rows) + ")"
        case Drawing():
            return _drawing(element)
        case prose.Paragraph(text):
            return f"block({content(text)})"
        case prose.Heading(text):
            return f"subheading({content(text)}, {string(plain_text(text))})"
        case prose.ItemList(items, start):
            bodies = ", ".join(_blocks(item, width - layout.LIST_INDENT) for item in items)
            return f"list({bodies})" if start is None else f"enum(start: {start}, {bodies})"
        case prose.Quotation(blocks):
            return f"quotation({_blocks(blocks, width - layout.LIST_INDENT)})"
        case prose.Listing(code):
            return f"listing({content(code)})"
        case prose.Equation(maths):
            return f"equation($display({formula(maths)})$)"
        case prose.Rule():
            return "rule()"
        case prose.Table():
            return _table(element, width)
        case prose.Image():
            wanted = f", width: {element.width:.1f}mm" if element.width else ""
            return f"picture({string(element.name)}, {content(element.caption)}{wanted})"


def _check_row(row: layout.CheckRow) -> str:
    bar = "none" if row.bar is None else f"{row.bar:.3f}"
    return f"(cells: {_array(map(content, row.cells))}, bar: {bar}, passed: {_flag(row.passed)})"


def _table(table: prose.Table, width: float) -> str:
    table, widths = fitted(table, width)
    cells = [list(map(content, row)) for row in table.rows]
    for row, sketch in zip(cells, table.sketches, strict=False):
        row[-1] = _drawing(sketch)
    rows, name = _array(map(_array, cells), "\n"), "sketch-table" if table.sketches else "data-table"
    columns = _array(f"{length(width)}mm" for width in widths)
    return f"{name}({columns}, {_array(table.alignments)}, {_array(map(content, table.header))},\n{rows})"


def _working_row(row: layout.WorkingRow) -> str:
    match row:
        case Part(title):
            return f"part({content(title)}, {string(plain_text(title))})"
        case Drawing():
            return f"figure-row({_drawing(row)})"
        case layout.BriefLine(reference, text, verdict, opens):
            return f"brief({string(reference)}, {content(text)}, {string(verdict)}, {_flag(opens)})"
        case layout.WideLine(reference, caption, table):
            body = _table(table, layout.WIDE_WIDTH)
            return f"wide-row({string(reference)}, {content(caption)}, {body})"
        case layout.Line(reference, caption, output, None):
            return f"note({string(reference)}, {content(caption)}, {content(output)})"
        case layout.Line(reference, caption, output, symbol, formulas, tab, tight):
            assert symbol is not None
            lines = _array(f"$display({formula(line)})$" for line in formulas)
            parts = (string(reference), content(caption), f"${formula(symbol)}$", lines, content(output))
            return (
                f"step({', '.join(parts)}, tab: {'none' if tab is None else f'{length(tab)}mm'}, tight: {_flag(tight)})"
            )


def _drawing(drawing: Drawing) -> str:
    shapes = "\n".join(_shape(shape, drawing.height) for shape in drawing.shapes)
    return f"drawing({length(drawing.width)}mm, {length(drawing.height)}mm, {{\n{shapes}\n}})"


def _shape(shape: Shape, height: float) -> str:
    def at(point: Point) -> str:
        return f"({length(point[0])}mm, {length(height - point[1])}mm)"

    match shape:
        case Polyline(points, stroke, fill, closed):
            return f'polyline({_array(map(at, points))}, "{stroke}", "{fill}", {_flag(closed)})'
        case Circle(centre, radius, fill):
            return f'disc({at(centre)}, {length(radius)}mm, "{fill}")'
        case Label(centre, text, turned):
            return f"tag({at(centre)}, {content(text)}, {_flag(turned)})"
