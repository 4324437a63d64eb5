"""Reading a PDF as it is printed."""

import unicodedata

import pdfplumber

import rcdoc

MM = 72 / 25.4


def build_pdf(folder, text, engine="typst"):
    source = folder / "sheet.md"
    source.write_text(text, encoding="utf-8")
    rcdoc.build(source, folder, engine=engine)
    return folder / "sheet.pdf"


def page_texts(pdf):
    with pdfplumber.open(pdf) as document:
        return [page.extract_text(x_tolerance=1.5) for page in document.pages]


def squeezed_text(pdf):
    """All characters in the order of writing, with no spaces, so that a broken line still matches."""
    with pdfplumber.open(pdf) as document:
        text = "".join(char["text"] for page in document.pages for char in page.chars)
    return "".join(unicodedata.normalize("NFKC", text).split())


def beyond_margins(pdf):
    """Whatever lies outside 22 mm on the left, 12 mm on the right, 9 mm at the top or 5 mm at the foot."""
    with pdfplumber.open(pdf) as document:
        for page in document.pages:
            assert (round(page.width / MM), round(page.height / MM)) == (210, 297)
            for thing in (*page.chars, *page.lines, *page.rects, *page.curves, *page.images):
                inside = (
                    thing["x0"] > 21.5 * MM
                    and thing["x1"] < 198.5 * MM
                    and 9 * MM < thing["top"] < thing["bottom"] + 1 < 292 * MM
                )
                if not inside and thing.get("text", "x").strip():
                    yield (
                        page.page_number,
                        thing.get("text", thing["object_type"]),
                        round(thing["x1"] / MM),
                        round(thing["top"] / MM),
                    )
