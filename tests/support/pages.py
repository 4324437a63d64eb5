"""Reading a PDF as it is printed. PDFium is ten times as quick as pdfplumber, which is kept for joining words into lines."""

import unicodedata

import pdfplumber
import pypdfium2

MM = 72 / 25.4
_ASCENT = 2.0
"""In points: PDFium's box of a letter can stop this far below the top of its em square."""


def page_texts(pdf, *indices):
    """Line by line, of the pages asked for or else of all."""
    with pdfplumber.open(pdf, pages=[index + 1 for index in indices] or None) as document:
        return [page.extract_text(x_tolerance=1.5) for page in document.pages]


def written_texts(pdf):
    """Of each page, in the order of writing."""
    with pypdfium2.PdfDocument(pdf) as document:
        # PDFium marks a hyphen that ends a line.
        return [page.get_textpage().get_text_range().replace("\ufffe", "-") for page in document]


def squeezed_text(pdf):
    """All characters with no spaces, so that a broken line still matches."""
    return "".join(unicodedata.normalize("NFKC", "".join(written_texts(pdf))).split())


def beyond_margins(pdf):
    """Whatever lies outside 22 mm on the left, 12 mm on the right, 9 mm at the top or 5 mm at the foot."""
    with pypdfium2.PdfDocument(pdf) as document:
        for number, page in enumerate(document, start=1):
            width, height = page.get_size()
            assert (round(width / MM), round(height / MM)) == (210, 297)
            for thing, (left, bottom, right, top) in _boxes(page):
                across = left > 21.5 * MM and right < 198.5 * MM
                if not (across and 9 * MM < height - top < height - bottom + 1 < 292 * MM):
                    yield number, thing, round(right / MM), round((height - top) / MM)


def _boxes(page):
    """The ink of each rule, picture and run of text, and the room of each letter."""
    for thing in page.get_objects(max_depth=1):
        left, bottom, right, top = thing.get_bounds()
        if right > left or top > bottom:
            yield type(thing).__name__, (left, bottom, right, top)
    text = page.get_textpage()
    for index in range(text.count_chars()):
        if letter := chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)).strip():
            left, bottom, right, top = text.get_charbox(index, loose=True)
            yield letter, (left, bottom, right, top + _ASCENT)
