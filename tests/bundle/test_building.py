"""A folder as one document."""

import re
import shutil
import signal
import subprocess
import sys
from itertools import takewhile
from pathlib import Path

import pdfplumber
import pikepdf
import pytest
from support.pages import beyond_margins, page_texts, squeezed_text, written_texts
from support.projects import FILES, PROJECT, in_job
from support.running import ENGINES, member, needs, png, run, write

import rcdoc
from rcdoc.bundle import pieces
from rcdoc.cli import main


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    return write(Path("job"), FILES)


@pytest.fixture
def built_job(job, built_once):
    """The job as a first build leaves it, with its cache."""
    shutil.copytree(built_once(in_job(FILES), "job"), "build")
    return job


@pytest.fixture
def solved(monkeypatch):
    """The marks that were worked, and not taken from the cache."""
    marks, solve = [], pieces.solved
    monkeypatch.setattr(
        pieces, "solved", lambda written, findings: marks.append(written.member.mark) or solve(written, findings)
    )
    return marks


def built(folder="build"):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


@pytest.mark.parametrize("engine", ENGINES)
def test_a_bundle_has_its_front_matter_numbers_links_and_bookmarks(job, engine):
    assert main(["build", "job", "--engine", engine]) == 1
    pdf = Path("build/job.pdf")
    pages = page_texts(pdf)
    assert all(f"{number} of {len(pages)}" in text for number, text in enumerate(pages, start=1))
    assert all(words in pages[0] for words in ("An office", "Small job", "Signature", "1 FAILS: T1"))
    assert all(
        words in pages[1] for words in ("Founded on rock", "First issue", "M20 concrete, Fe415 steel", "IS 456:2000")
    )
    listed = {mark: int(page) for mark, page in re.findall(r"(?m)^(\w+) .* (?:PASS|FAIL) (\d+)$", pages[3])}
    assert list(listed) == ["S1", "S2", "T1"] and re.search(rf"Floor S1, S2 {listed['S1']}\n", pages[2])
    assert all(re.search(rf"{mark} (PASS|FAIL)", pages[page - 1]) for mark, page in listed.items())
    assert pdf.stat().st_size < 25_000 * len(pages) and not list(beyond_margins(pdf))
    with pikepdf.open(pdf) as book, book.open_outline() as outline:
        assert book.check_pdf_syntax() == [] and b"secret" not in book.attachments["project.md"].get_file().read_bytes()
        assert {"Cover", "Design basis", "Contents", "Section S2", "Tie T1"} <= {item.title for item in outline.root}
        links = book.pages[3].Annots
        assert len(links) == 6
        if engine == "typst":
            assert {pikepdf.Page(link.Dest[0]).index + 1 for link in links} == set(listed.values())
            assert pikepdf.Page(outline.root[-1].destination[0]).index + 1 == listed["T1"]


def test_many_short_members_share_their_fonts(tmp_path):
    write(tmp_path / "job", {"a.md": "".join(member(mark=f"S{n}", size="300 x 500") for n in range(12))})
    (pdf,) = rcdoc.build(tmp_path / "job", tmp_path, formats=["pdf"]).files
    with pikepdf.open(pdf) as book:
        assert pdf.stat().st_size < 14_000 * len(book.pages)


def test_the_same_bytes_anywhere(built_job):
    shutil.copytree(built_job, "else where/é")
    write(Path("else where/é"), {"2-floor.md": FILES["2-floor.md"].replace("\n", "\r\n")})
    run(
        "-m",
        "rcdoc",
        "build",
        ".",
        "--jobs",
        "1",
        "--no-cache",
        cwd="else where/é",
        TZ="Asia/Kolkata",
        LC_ALL="C",
        PYTHONHASHSEED="3",
    )
    assert sorted(built("else where/é/build").values()) == sorted(built().values())


def test_the_date_is_the_documents_own_or_the_epochs_or_blank(job, monkeypatch):
    def dates():
        main(["build", "job", "--format", "pdf"])
        return set(re.findall(r"\d+ [A-Z][a-z]{2} \d{4}", " ".join(written_texts("build/job.pdf"))))

    assert dates() == set()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert dates() == {"2 Jan 1970"}
    write(job, {"project.md": PROJECT.replace("firm:", "date: 21/12/2026\nfirm:")})
    assert dates() == {"21 Dec 2026"}


@pytest.mark.parametrize(
    ("files", "rebuilt"),
    [
        ({}, []),
        ({"2-floor.md": "<!-- moved down -->\n\n" + FILES["2-floor.md"].replace("120", "125")}, ["S2"]),
        ({"2-floor.md": FILES["2-floor.md"].replace("# Floor", "# Ground floor")}, ["S1"]),
        ({"project.md": PROJECT.replace("steel:", "tie:\n  cover: 30\nsteel:")}, ["T1"]),
        ({"logo.png": png(90)}, ["S1", "S2", "T1"]),
        ({"templates/style.css": "p {}"}, ["S1", "S2", "T1"]),
    ],
)
def test_an_edit_rebuilds_only_what_it_touches(built_job, solved, files, rebuilt):
    write(built_job, files)
    main(["build", "job"])
    assert solved == rebuilt
    main(["build", "job", "--no-cache", "-o", "fresh"])
    assert built("fresh").items() <= built().items()


def test_the_engineers_arithmetic_is_in_the_key(job, solved):
    for line in ("w = 2 * 3", "w = 3 * 2", "v = 3 * 2"):
        write(job, {"10-roof.md": f"```calc\n{line}\n```\n" + FILES["10-roof.md"]})
        main(["build", "job", "--format", "tex"])
    assert solved.count("T1") == 3


def test_a_damaged_cache_or_another_program_rebuilds(job, solved, monkeypatch):
    main(["build", "job"])
    before = built()
    for number, path in enumerate(Path("build/.rcdoc-cache/job").iterdir()):
        path.write_bytes(
            [b"", path.read_bytes()[:-9], path.read_bytes().replace(b'"anchor": "', b'"anchor": "x')][number % 3]
        )
    main(["build", "job"])
    assert built() == before and len(solved) == 6
    monkeypatch.setattr("rcdoc.bundle.cache.program_digest", lambda: "newer")
    main(["build", "job"])
    assert len(solved) == 9


def test_an_interrupted_build_leaves_the_last_report(built_job, monkeypatch):
    before = built()
    write(built_job, {"2-floor.md": FILES["2-floor.md"].replace("120", "125")})
    monkeypatch.setattr("rcdoc.bundle.binding.bind", lambda *_: signal.raise_signal(signal.SIGINT))
    assert main(["build", "job"]) == 130 and built() == before


@pytest.mark.parametrize("engine", ENGINES)
def test_split(job, engine):
    write(job, {"3.md": member("Tie", "con/../a", size="250 x 250", tension=9), "../build/job/mine.pdf": "kept"})
    main(["build", "job", "--split", "--engine", engine, "--format", "json"])
    assert sorted(path.name for path in Path("build/job").glob("*.pdf")) == [
        "S1.pdf",
        "S2.pdf",
        "T1.pdf",
        "con_.._a.pdf",
        "mine.pdf",
    ]
    assert "1 of 1" in page_texts("build/job/T1.pdf", 0)[0] and main(["verify", "build/job/S2.pdf"]) == 0
    Path("job/3.md").unlink()
    main(["build", "job", "--split", "--format", "json"])
    assert len(list(Path("build/job").glob("*.pdf"))) == 4


def test_what_is_an_input(job):
    tie = member("Tie", "T2", concrete=None, steel=None, tension=100)
    stray = dict.fromkeys(("out/a.md", "build/a.md", ".git/a.md", "other/project.md", "~lock.md"), "- span: 3\n")
    write(job, {"3-annex/ties.md": tie, **stray})
    report = rcdoc.build(job, "job/out", formats=["json"])
    assert [each.id for each in report.members] == ["S1", "S2", "T2", "T1"] and "of its own" in report.warnings[0]
    assert rcdoc.check("job/3-annex/ties.md").members == report.members[2:3]


def test_arithmetic_with_no_member_is_printed_and_checked(job):
    write(job, {"1-loads.md": "# Loads\n\n```calc\nw = 2 m * 6.5 kN/m2\n```\n"})
    main(["build", "job"])
    assert "13 kN/m" in page_texts("build/job.pdf", 4)[0]
    write(job, {"1-loads.md": "```calc\n2 > 3\n```\n"})
    assert main(["check", "job"]) == 2


@pytest.mark.parametrize("engine", ENGINES)
def test_an_office_restyles_the_title_block(job, engine):
    assert main(["new", "templates", "job"]) == 0
    for path in Path("job/templates").iterdir():
        path.write_text(path.read_text(encoding="utf-8").replace("Checked", "Vetted"), encoding="utf-8")
    main(["build", "job", "--engine", engine])
    assert all("VETTED" in text for text in written_texts("build/job.pdf")) and main(["verify", "build/job.pdf"]) == 0


def test_a_title_block_of_any_height_and_a_broken_one(job, capsys):
    write(
        job,
        {
            "templates/title-block.typ": "#let title-block(facts) = block(height: 45mm)[#facts.member, page #facts.sheet]"
        },
    )
    main(["build", "job"])
    with pdfplumber.open("build/job.pdf") as pdf:
        assert (
            "Design basis, page 2 of" in pdf.pages[1].extract_text() and pdf.pages[1].search("Founded")[0]["top"] > 170
        )
    write(job, {"templates/title-block.typ": "#let title-block(facts) = nonsense"})
    assert main(["build", "job"]) == 3 and "title-block.typ" in capsys.readouterr().err


def test_a_new_project_builds_and_is_not_overwritten(job, capsys):
    assert main(["new", "project", "fresh"]) == 0 and main(["build", "fresh"]) == 0
    workflow = Path("fresh/.github/workflows/calculations.yml").read_text()
    assert "rcdoc build ." in workflow and "always()" in workflow
    assert main(["new", "project", "job"]) == 2 and not Path("job/1-floor.md").exists()


def test_a_progress_bar_shows_only_on_a_terminal(job, capsys, monkeypatch):
    main(["build", "job", "--format", "json"])
    assert "#" not in capsys.readouterr().err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["build", "job", "--format", "json"])
    assert "] 3/7" in capsys.readouterr().err


def test_watch_rebuilds_on_save_and_survives_mistakes(job):
    with subprocess.Popen(
        [sys.executable, "-m", "rcdoc", "build", "job", "--watch", "--format", "json"],
        stderr=subprocess.PIPE,
        text=True,
    ) as process:

        def next_build():
            return "".join(takewhile(lambda line: not line.startswith("Watching"), process.stderr))

        try:
            assert "Wrote" in next_build()
            write(job, {"2-floor.md": FILES["2-floor.md"].replace("120", "lots")})
            assert "error" in next_build()
            write(job, {"2-floor.md": FILES["2-floor.md"].replace("120", "133.5")})
            assert "Wrote" in next_build() and "133.5" in Path("build/job.json").read_text()
        finally:
            process.kill()


DEVANAGARI = Path("/usr/share/fonts/truetype/lohit-devanagari/Lohit-Devanagari.ttf")


@needs("xelatex")
@pytest.mark.skipif(not DEVANAGARI.exists(), reason="needs Debian's fonts-lohit-deva")
@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_another_script_prints_with_the_projects_font(job, engine):
    write(job, {"project.md": PROJECT.replace("Small job", "नगर भवन")})
    assert re.match(r"job.project.md:2: warning: .*U\+0928", rcdoc.check(job).warnings[0])
    write(job, {"fonts/deva.ttf": DEVANAGARI.read_bytes()})
    assert rcdoc.build(job, engine=engine).warnings == () and "नगरभवन" in squeezed_text("build/job.pdf")
    with pdfplumber.open("build/job.pdf") as pdf:
        assert all("Lohit" in char["fontname"] for char in pdf.pages[0].chars if char["text"] == "न")
