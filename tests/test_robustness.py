"""No input gives a traceback, a hang or markup, and the limits refuse quickly."""

import html
import json
import sys
from pathlib import Path

import pikepdf
import pytest
from support.fuzzing import extreme, holds_for, mangled
from support.pages import squeezed_text
from support.running import ENGINES, errors, member, png, run, write

import rcdoc

GOOD = member(size="300 x 500")


@pytest.mark.parametrize("batch", range(2))
@pytest.mark.parametrize("make", [mangled, extreme])
def test_any_text_is_read_or_refused(make, batch):
    outcomes = {holds_for(make(seed), typeset=seed % 13 == 0) for seed in range(90 * batch, 90 * batch + 90)}
    assert outcomes == {"pass", "fail", "refused"}


CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from rcdoc.cli import main
sys.exit(main(sys.argv[1:]))
"""
ROWS = "## Sections\n- concrete: M20\n- steel: Fe415\n- from: b.csv\n"
BEYOND = {
    "size": (lambda: {"a.md": "word " * 2_000_001}, "10 MB"),
    "rows": (
        lambda: {"a.md": ROWS, "b.csv": "mark,size\n" + "".join(f"S{n},300 x 500\n" for n in range(20_001))},
        "20,000",
    ),
    "members": (lambda: {"a.md": "".join(f"# Tie T{n}\n- tension: 5\n" for n in range(20_001))}, "20,000"),
    "lines": (lambda: {"a.md": "- a\n" * 2_400_000}, "lines"),
    "long line": (lambda: {"a.md": GOOD + "*a [" * 2_000_000}, "characters"),
    "nesting": (lambda: {"a.md": GOOD + ">" * 5000 + " a"}, "nest"),
    "spans": (lambda: {"a.md": member("Beam", width=300, spans=", ".join(["4"] * 21), dead_load=5)}, "20 spans"),
    "loads": (
        lambda: {"a.md": member("Beam", width=300, span=5, dead_load=[f"1 kN at {n / 1000} m" for n in range(5000)])},
        "at most",
    ),
    "cases": (
        lambda: {"a.md": GOOD + "| case | moment |\n|-|-|\n" + "".join(f"| c{n} | 5 |\n" for n in range(5000))},
        "at most",
    ),
    "expression": (lambda: {"a.md": member(size="300 x 500", moment="(" * 3000 + "1" + ")" * 3000)}, "500 characters"),
    "power": (lambda: {"a.md": member(size="300 x 500", moment="9^9^9^9")}, "power"),
    "maths": (lambda: {"a.md": GOOD + "$" + "{" * 900 + "a" + "}" * 900 + "$"}, "error"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory as Linux does")
@pytest.mark.parametrize("name", BEYOND)
def test_beyond_a_limit_is_refused_within_a_cap_on_memory_and_time(tmp_path, name):
    files, says = BEYOND[name]
    refused = run("-c", CAPPED, "check", "a.md", cwd=write(tmp_path, files()))
    assert refused.returncode == 2 and says in refused.stderr.decode() and len(refused.stderr) < 5000


def test_a_damaged_image_is_an_error_at_its_line(tmp_path):
    with pytest.raises(rcdoc.InputError, match=r"a\.md:7: error: image"):
        rcdoc.check(write(tmp_path, {"a.md": GOOD + "![a](a.png)", "a.png": png()[:45]}) / "a.md")


@pytest.mark.skipif(sys.platform == "win32", reason="makes a symbolic link")
def test_a_link_cannot_lead_out_of_the_project(tmp_path):
    write(tmp_path, {"job/a.md": GOOD + "![a](a.png)", "outside.png": png()})
    (tmp_path / "job" / "a.png").symlink_to(tmp_path / "outside.png")
    with pytest.raises(rcdoc.InputError, match="outside"):
        rcdoc.check(tmp_path / "job")
    assert "outside" in errors(f"{GOOD}![a]({(tmp_path / 'outside.png').as_posix()})")[0].message


HOSTILE = r'B_12_GF R&D #2 (50%) \input{x} <script>"$ ~^ φ Ø ≥ ² ₹ é'


@pytest.mark.parametrize("engine", ENGINES)
def test_text_stays_text_throughout_a_bundle(tmp_path, engine):
    mark, quoted = r"B_1&#%\x<i>", HOSTILE.replace('"', '""')
    files = {
        "project.md": f"---\nproject: {HOSTILE}\nfirm: {HOSTILE}\nconcrete: M20\nsteel: Fe415\n---\n",
        "a & b_%#.md": "## Ties\n- from: é b.csv\n",
        "é b.csv": f'mark,title,tension\n{mark},"{quoted}",50\n',
    }
    report = rcdoc.build(write(tmp_path / "a job é", files), tmp_path, engine=engine, formats=["pdf", "html", "json"])
    pdf, page, results = report.files
    text = squeezed_text(pdf)
    assert report.warnings == () and json.loads(results.read_bytes())["members"][0]["id"] == mark
    assert text.count(mark) >= 4 and "a&b_%#.md" in text and text.count(r'B_12_GFR&D#2(50%)\input{x}<script>"$') > 10
    assert html.escape(HOSTILE) in Path(page).read_text(encoding="utf-8") and "<script" not in Path(page).read_text(
        encoding="utf-8"
    )
    with pikepdf.open(pdf) as book, book.open_outline() as outline:
        assert (outline.root[-1].title, str(book.docinfo.Title)) == (f"Tie {mark}: {HOSTILE}", HOSTILE)
