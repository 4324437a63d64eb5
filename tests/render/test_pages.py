"""The printed pages, under both engines."""

import io
import re
import shutil
import subprocess

import pdfplumber
import pikepdf
import pytest
from PIL import Image
from support import calculator
from support.generated import generated_members
from support.pages import MM, beyond_margins, page_texts, squeezed_text, written_texts
from support.running import ENGINES, EXAMPLES, ROOT, member, needs, sheets

from rcdoc.calc.notation import symbolic_and_substituted
from rcdoc.calc.page.maths import Row
from rcdoc.calc.page.metrics import maths_width
from rcdoc.calc.record import Step
from rcdoc.render.latex.maths import formula
from rcdoc.render.wrapping import wrapped

DHANG = (ROOT / "examples" / "dhang.md").read_text(encoding="utf-8")
HOSTILE = r"B_12_GF R&D #2 (50%) a\b {x} ~y^z <script> @ref [1] a--b #panic() //"
PROSE = f"""
# Notes first

{HOSTILE} and $5 or $10. φ Ø ≥ ² ₹ é ü. **Bold**, *slanted*, ~~struck out~~, `code_{{x}}` and <https://example.invalid/{"long" * 50}>.

1. One
   - $\\frac{{w l^2}}{{8}} \\le \\sqrt[3]{{\\sigma_{{cbc}}}} \\left( d' + \\bar{{y}} \\right] \\text{{ kN/m}}$

> Quoted.

$$ {" + ".join(["x_1"] * 60)} $$

```
{"wide_" * 60}
```

| Left | Right | {" | ".join(["Column"] * 12)} |
|-|-:|{"-|" * 12}
| {"W" * 90} | {"many words " * 30} | {" | ".join(["123456.789"] * 12)} |

![The plan](plan.png)
"""


@pytest.fixture
def pdf_of(built_once):
    Image.new("RGB", (3000, 400), "grey").save(plan := io.BytesIO(), "PNG")

    def build(text, engine="typst"):
        return built_once({"sheet.md": text, "plan.png": plan.getvalue()}, "sheet.md", engine) / "sheet.pdf"

    return build


def hostile_file():
    front = f"---\nproject: {HOSTILE}\nclient: {'A long name ' * 12}\nlogo: plan.png\nchecked by: {'W' * 30}\n---\n"
    body = member(mark=f"B_1: {HOSTILE}", size="300 x 500", moment=f"100 ({HOSTILE})")
    return f"{front}{PROSE}\n{body}<!-- private -->\nAfter the fields."


@pytest.mark.parametrize("engine", ENGINES)
def test_dhangs_beam(pdf_of, engine):
    pdf = pdf_of(DHANG, engine)
    pages = page_texts(pdf)
    for expected in (
        "177.3 mm",
        "47.46 kNm by the concrete",
        "67.27 kNm by the steel",
        "over-reinforced",
        "the concrete governs",
    ):
        assert expected.replace(" ", "") in re.sub(r"\s", "", pages[0])
    for number, text in enumerate(pages, start=1):
        assert f"{number} of {len(pages)}" in text and "2026-041" in text and "21 Dec 2026" in text
        assert "Reference Calculation Output" in text
    with pdfplumber.open(pdf) as document:
        assert next(document.doc.get_outlines())[1] == "Section B1: Dhang's beam"
        assert all("+" in char["fontname"] for char in document.pages[0].chars)  # Embedded subsets.


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", [*(path.stem for path in EXAMPLES), "generated"])
def test_nothing_crosses_a_margin(pdf_of, engine, name):
    if name == "generated":
        text = "".join(text for _, text in generated_members(batches=1, size=5))
    else:
        text = (ROOT / "examples" / f"{name}.md").read_text(encoding="utf-8")
    assert not list(beyond_margins(pdf_of(text, engine)))


@pytest.mark.parametrize("shift", [(-1, 0), (1, 0), (0, 3), (0, -6), (300, 0)])
def test_a_page_moved_over_a_margin_is_caught(pdf_of, tmp_path, shift):
    with pikepdf.open(pdf_of(DHANG)) as book:
        book.pages[0].contents_add(f"1 0 0 1 {shift[0] * MM} {shift[1] * MM} cm".encode(), prepend=True)
        book.save(tmp_path / "moved.pdf")
    found = list(beyond_margins(tmp_path / "moved.pdf"))
    assert {page for page, *_ in found} == {1} and any(len(thing) == 1 for _, thing, *_ in found)


@pytest.mark.parametrize("engine", ENGINES)
def test_text_stays_text_and_stays_on_the_page(pdf_of, engine):
    pdf = pdf_of(hostile_file(), engine)
    text = squeezed_text(pdf)
    assert not list(beyond_margins(pdf))
    assert text.count(HOSTILE.replace(" ", "")) >= 5
    assert "$5or$10" in text and "private" not in text
    assert text.index("Notesfirst") < text.index("PASS") < text.index("Afterthefields") < text.index("Notchecked")


@pytest.mark.parametrize(
    "program", [pytest.param(name, marks=needs(name)) for name in ("pdflatex", "xelatex", "lualatex")]
)
def test_the_tex_file_compiles_unedited(pdf_of, tmp_path, program):
    shutil.copytree(pdf_of(hostile_file()).parent, tmp_path, dirs_exist_ok=True)
    (tmp_path / "sheet.pdf").unlink()
    run = subprocess.run(
        [shutil.which(program), "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"],
        cwd=tmp_path,
        capture_output=True,
    )
    assert run.returncode == 0, run.stdout[-1000:]
    assert "Missing character" not in (tmp_path / "sheet.log").read_text(encoding="utf-8", errors="replace")
    assert "Moment of resistance" in "".join(written_texts(tmp_path / "sheet.pdf"))


def test_a_failure_is_stamped_with_its_remedy(pdf_of):
    text = squeezed_text(pdf_of(member(size="300 x 500", cover=25, bars="3-20", moment=136.1)))
    assert "FAIL·1.01" in text and "Deepenthesection" in text and "PASS" not in text


def test_a_broken_formula_fits_and_keeps_its_value():
    steps = [
        item
        for sheet in sheets(DHANG + member(mark="S2", size="300 x 500", moment=250))
        for item in sheet.calculation.working
    ]
    for step in (item for item in steps if isinstance(item, Step)):
        _, whole = symbolic_and_substituted(step.term, step.system)
        lines = wrapped(whole, 11)
        assert max(map(maths_width, lines)) < 14
        assert calculator.key_in_latex(formula(Row(tuple(lines))))[0] == pytest.approx(
            calculator.key_in_latex(formula(whole))[0]
        )
