"""A camera's orientation. EXIF defines each value by where the stored first row and first column are to be seen."""

import io

import pypdfium2
import pytest
from PIL import Image
from support.running import ENGINES, member, png, write

import rcdoc
from rcdoc.cli import main
from rcdoc.source.photographs import printable

TALL, WIDE = (40, 80), (80, 40)
SEEN = {
    1: (WIDE, "top left"),
    2: (WIDE, "top right"),
    3: (WIDE, "bottom right"),
    4: (WIDE, "bottom left"),
    5: (TALL, "top left"),
    6: (TALL, "top right"),
    7: (TALL, "bottom right"),
    8: (TALL, "bottom left"),
}


def photograph(orientation, form="JPEG"):
    """Blue, and red in the corner that is stored first."""
    image, exif = Image.new("RGB", WIDE, "blue"), Image.Exif()
    image.paste("red", (0, 0, 16, 16))
    exif[0x0112] = orientation
    image.save(out := io.BytesIO(), form, exif=exif)
    return out.getvalue()


def red_corner(image):
    rows, columns = {"top": 5, "bottom": image.height - 5}, {"left": 5, "right": image.width - 5}
    (corner,) = (f"{v} {h}" for v, y in rows.items() for h, x in columns.items() if image.getpixel((x, y))[0] > 128)
    return corner


@pytest.mark.parametrize("form", ["JPEG", "PNG"])
@pytest.mark.parametrize("orientation", SEEN)
def test_the_pixels_are_turned_once(orientation, form):
    image = Image.open(io.BytesIO(printable(photograph(orientation, form))))
    assert (image.size, red_corner(image)) == SEEN[orientation] and image.getexif().get(0x0112, 1) == 1


def test_other_images_keep_their_bytes():
    damaged = photograph(6).replace(b"Exif\0\0MM", b"Exif\0\0??")
    assert [printable(each) for each in (png(), photograph(99), damaged)] == [png(), photograph(99), damaged]


@pytest.mark.parametrize("engine", ENGINES)
def test_the_page_shows_it_upright_and_verifies(tmp_path, engine):
    write(tmp_path, {"site.jpg": photograph(6), "a.md": member("Tie", "T1", tension=100) + "![](site.jpg)\n"})
    (pdf,) = rcdoc.build(tmp_path / "a.md", tmp_path, engine=engine, formats=["pdf"]).files
    with pypdfium2.PdfDocument(pdf) as document:
        ((page, placed),) = ((page, each) for page in document for each in page.get_objects([3]))
        left, bottom, right, top = placed.get_bounds()
        shown = page.render(crop=(left, bottom, page.get_width() - right, page.get_height() - top)).to_pil()
    assert shown.height > shown.width and red_corner(shown) == "top right" and main(["verify", str(pdf)]) == 0
