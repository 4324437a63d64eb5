"""What users stored with a release still opens, verifies and diffs. The samples in released/ are never edited."""

import io
import json
import re
import shutil
import sys
from pathlib import Path

import openpyxl
import pikepdf
import pytest
from support.attachments import replacing
from support.pages import page_texts
from support.projects import FILES, in_job
from support.running import ENGINES, ROOT, member, run, sheets, write

import rcdoc
from rcdoc.bundle import attachments, pages
from rcdoc.bundle.revisions import compare, solution_at
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.value import Value
from rcdoc.cli import main
from rcdoc.fields.scope import Scope
from rcdoc.render import layout

RELEASED = ROOT / "tests" / "released"
FIRST = RELEASED / "0.1.0"
JOB = FIRST / "job.pdf"


@pytest.fixture
def says(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, status=0):
        capsys.readouterr()
        assert main(list(map(str, arguments))) == status, capsys.readouterr()
        return "".join(capsys.readouterr())

    return command


def altered(*changes, pdf=JOB):
    with pikepdf.open(pdf) as book:
        for change in changes:
            change(book)
        book.save("altered.pdf")
    return "altered.pdf"


def storing(mark, edit):
    def change(book):
        results = json.loads(book.attachments["results.json"].get_file().read_bytes())
        edit(next(each for each in results["members"] if each["id"] == mark))
        book.attachments["results.json"] = json.dumps(results).encode()

    return change


def in_a_later_release(monkeypatch, change):
    """`change` is given each check's arguments by name, and returns those of the checks to make instead."""
    original = Sheet.check

    def check(sheet, id, clause, title, demand, capacity, remedy, rated=False):
        asked = {"id": id, "clause": clause, "title": title, "demand": demand, "capacity": capacity, "remedy": remedy}
        outcomes = [original(sheet, **each) for each in change(asked | {"rated": rated})]
        return all(outcomes)

    monkeypatch.setattr(Sheet, "check", check)


def scaling(name, factor):
    def change(check):
        old = check["capacity"]
        return [check | {"capacity": Value(old * factor, old.symbol, old.unit)} if check["id"] == name else check]

    return change


def with_other_bars(monkeypatch):
    before = rcdoc.check(FIRST / "job").members
    for module in [each for name, each in sys.modules.items() if name.startswith("rcdoc.")]:
        if isinstance(vars(module).get("BAR_SIZES"), tuple):
            monkeypatch.setattr(module, "BAR_SIZES", (12, 20, 25))
    after = rcdoc.check(FIRST / "job").members
    assert len({new.kind for old, new in zip(before, after, strict=True) if old.steel != new.steel}) >= 5


def test_the_sources_in_the_earliest_pdf_open_whole():
    carried = solution_at(RELEASED / "format-1.pdf")
    revision = compare(carried, solution_at(RELEASED / "format-1"))
    assert len(carried.members) == 2 and (revision.added, revision.removed) == ([], [])
    assert not any(change.inputs or change.flipped for change in revision.changed)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_project_and_its_title_block_build(engine, tmp_path):
    (pdf,) = rcdoc.build(RELEASED / "format-1", tmp_path, engine=engine, formats=["pdf"]).files
    assert all("VETTED BY" in text for text in page_texts(pdf))


def test_a_program_written_for_the_first_release_runs():
    done = run(FIRST / "program.py")
    assert done.returncode == 0, done.stderr.decode()


def test_pinned_sources_keep_their_steel_and_verdicts():
    issued = json.loads((FIRST / "pinned.json").read_bytes())["members"]
    now = rcdoc.check(FIRST / "pinned").members
    assert len({each.kind for each in now}) == 7
    for old, new in zip(issued, now, strict=True):
        sizes = {key: old["values"][key] for key in ("b_mm", "D_mm", "Ast_mm2", "Asc_mm2") if key in old["values"]}
        assert (new.id, new.status) == (old["id"], old["status"]) and sizes.items() <= new.values.items()


def test_rarer_inputs_keep_the_digests_of_the_first_release():
    calc = "```calc\na = 3000000000 mm4 < 4000000000 mm4\nb = min(1, 2) * pi + sin(30 deg) - a\n1 < b\n```\n"
    text = (
        member(size="12in x 18in", moment="b * -30 kNm", bars="900 mm2").replace("\n\n", "\n\n" + calc, 1)
        + member("Slab", "S2", span=3, live_load=[60, 60])
        + member("Column", "C1", diameter=400, length=3, axial_load=900, helix=8)
        + member("Footing", "F1", column="400 dia", service_load=900, bearing_capacity=200, self_weight="10%")
    )
    assert [sheet.surroundings.source[-8:] for sheet in sheets(text)] == [
        "6462e1a4",
        "40f2b9ad",
        "2faecf27",
        "547a1bd1",
    ]


@pytest.mark.parametrize("name", ["job.pdf", "T1.pdf", "lintel.pdf", "notes.pdf"])
def test_what_was_issued_verifies(says, name):
    said = says("verify", FIRST / name)
    assert "rcdoc 0.1.0 made this PDF" in said and "Not compared: " in said and "\nVERIFIED, as far as compared" in said


def test_it_verifies_when_other_bars_pages_words_checks_and_warnings_have_come(says, monkeypatch):
    with_other_bars(monkeypatch)
    monkeypatch.delattr(layout, "elements")
    in_a_later_release(monkeypatch, lambda c: [c | {"title": "Reworded"}, c | {"id": "new-" + c["id"], "title": "New"}])
    start = Scope.__init__

    def warning(scope, *arguments, **named):
        start(scope, *arguments, **named)
        scope.warnings.append("value is new to this reader")

    monkeypatch.setattr(Scope, "__init__", warning)
    assert rcdoc.check(FIRST / "lintel.md").members[0].warnings
    assert "3 FAIL: L3, L4, T2" in says("verify", JOB)


def test_a_corrected_capacity_matters_only_where_it_changes_a_verdict(says, monkeypatch):
    in_a_later_release(monkeypatch, scaling("tension", 0.95))
    assert "again: 0 of 1" in says("verify", FIRST / "T1.pdf")
    in_a_later_release(monkeypatch, scaling("tension", 0.8))
    assert [each.status for each in rcdoc.check(FIRST / "job").members if each.id == "T1"] == ["pass"]
    said = says("verify", JOB, status=1)
    assert "T1: issued as PASS, but this version FAILS it in 'Tension in the steel'" in said
    assert said.endswith("NOT VERIFIED: this version does not uphold every verdict that was issued.\n")


def test_a_failure_that_a_corrected_check_lifts_is_named(says, monkeypatch):
    in_a_later_release(monkeypatch, scaling("shear", 9))
    assert "L4: still fails, now in " in says("verify", JOB)
    in_a_later_release(monkeypatch, scaling("shear-stress", 9))
    assert re.search("L4: issued as FAIL in .*'Shear resistance'.* PASSES it", says("verify", JOB, status=1))


def test_a_failure_with_no_stored_steel_is_not_judged_by_steel_found_later(says, monkeypatch):
    in_a_later_release(monkeypatch, scaling("concrete-tension", 9))
    said = says("verify", JOB)
    assert "T2: issued as FAIL, with steel that is not stored" in said and "Those of T2 could not be compared" in said


def test_no_kind_is_given_new_steel_to_meet_a_stricter_check(says, monkeypatch):
    for name in ("flexure", "flexure-x", "tension"):
        in_a_later_release(monkeypatch, scaling(name, 0.3))
    overturned = re.findall(r"(\w+): issued as PASS, but", says("verify", JOB, status=1))
    assert overturned == ["B1", "S1", "S2", "ST1", "L1", "L2", "C1", "T1", "F1"]


def test_a_corrected_load_is_a_remark(says, monkeypatch):
    given = Sheet.given

    def lighter(sheet, name, symbol, number, *rest, **named):
        return given(sheet, name, symbol, number * 0.98 if name == "Weight of concrete" else number, *rest, **named)

    monkeypatch.setattr(Sheet, "given", lighter)
    assert "B1: from the same inputs, this version finds other actions: M_kNm" in says("verify", JOB)


def lighter_workbook(book):
    workbook = openpyxl.load_workbook(FIRST / "job" / "footings.xlsx")
    workbook.active["C2"] = 899
    workbook.save(out := io.BytesIO())
    book.attachments["footings.xlsx"] = out.getvalue()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (replacing("1-floor.md", "live load: 8", "live load: 7.99"), "B1: no sheet has the digest"),
        (replacing("1-floor.md", "t = 125", "t = 126"), "S2: no sheet"),
        (replacing("1-floor.md", "4-20", "4-25"), "L2: no sheet"),
        (replacing("1-floor.md", "| 900 |", "| 901 |"), "L4: no sheet"),
        (replacing("2-frame.md", "300 x 450", "300 x 475"), "C1: no sheet"),
        (replacing("2-frame.md", "| 30 |", "| 29 |"), "C1: no sheet"),
        (replacing("project.md", "M25", "M30"), "ST1: no sheet"),
        (replacing("project.md", "capacity: 200", "capacity: 201"), "F1: no sheet"),
        (replacing("ties.csv", "150", "149"), "T1: no sheet"),
        (lighter_workbook, "F1: no sheet"),
        (replacing("ties.csv", "150\n", "150\nT3,250 x 250,90\n"), "T3 is in the sources, but"),
        (replacing("1-floor.md", "| L3 | lsm | 200 | | 2-16 |\n", ""), "L3 has a stored result, but"),
        (replacing("1-floor.md", "live load: 8", "live lod: 8"), "The sources do not build"),
        (replacing("results.json", '"fail"', '"pass"'), "L3: its sheet prints FAIL, but PASS is stored"),
        (replacing("results.json", '"schema": 1, "status": "fail"', '"schema": 1, "status": "pass"'), "of the whole"),
        (storing("T1", lambda m: m["provided"].update(bars="8-12")), "does not print the 8-12"),
        (storing("T1", lambda m: m["provided"].clear()), "T1: neither its sources nor"),
        (storing("S2", lambda m: m["provided"].update({"short bars": "8 @ 270"})), "S2: with the stored steel"),
        (storing("T1", lambda m: m.update(steel="250 x 250: 8-16")), "does not print the 8-16"),
        (storing("T1", lambda m: m.update(utilisation=0.5)), "prints a utilisation of 0.87"),
        (storing("T1", lambda m: m["values"].update(T_kN=141.5)), "the stored T_kN"),
        (storing("T1", lambda m: m["values"].update(T_kN=250.0)), "the stored T_kN"),
        (storing("B1", lambda m: m["sections"][0].update(M_kNm=31.77)), "the stored M_kNm"),
        (storing("T1", lambda m: m["checks"][0].update(capacity=40, ratio=0.5)), "does not print the check 'Grade"),
        (storing("T1", lambda m: m["checks"][0].update(ratio=0.1)), "do not give its stored ratio"),
        (storing("T1", lambda m: m["checks"].pop(0)), "which is not stored"),
        (storing("T1", lambda m: m.update(checks=[{"id": 3}])), "stored results are damaged"),
        (storing("T1", lambda m: m.update(provided={"bars": 8})), "stored results are damaged"),
        (replacing("rcdoc.json", "0.1.0", "0.0.9"), "the sheets name rcdoc 0.1.0"),
        (lambda book: book.pages.remove(p=len(book.pages)), "pages have been added, removed"),
    ],
)
def test_an_altered_pdf_of_the_first_release_is_found_out(says, change, words):
    said = says("verify", altered(change), status=1)
    assert words in said and said.endswith("NOT VERIFIED: the PDF differs from what its sources give.\n")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("FAIL · 2.57", "PASS · 0.97", "L3: its sheet prints PASS, but FAIL is stored"),
        ("2.57 FAIL", "2.57 PASS", "L3: the summary prints PASS"),
        ("2.57 FAIL", "2.57 OK", "L3: its sheet does not print the check 'Moment of resistance'"),
        ("FAIL, ratio 2.57", "OK, ratio 2.57", "L3: the working of 'Moment of resistance'"),
        ("3 FAIL: L3, L4, T2", "Every check that was made passes", "The cover does not"),
        ("= 150 kN given", "= 190 kN given", "T1: its sheet gives 190 for 'Service tension'"),
    ],
)
def test_a_page_that_differs_from_the_record_is_found_out(says, monkeypatch, old, new, words):
    texts = pages.page_texts(JOB.read_bytes())
    monkeypatch.setattr(pages, "page_texts", lambda pdf: [text.replace(old, new) for text in texts])
    assert words in says("verify", JOB, status=1)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_next_build_can_read_the_pages_of_this_one(says, monkeypatch, engine):
    rcdoc.build(FIRST / "job", engine=engine, formats=["pdf"])
    monkeypatch.setattr(attachments, "program_digest", lambda: "the next build")
    assert "another build made this PDF" in says("verify", "build/job.pdf")
    prose = replacing("project.md", "not for construction", "for construction")
    assert "do not match their checksum" in says("verify", altered(prose, pdf="build/job.pdf"), status=1)


def test_a_forged_record_does_not_lead_to_a_lighter_check(says, built_once):
    pdf = built_once(in_job(FILES), "job") / "job.pdf"
    older = replacing("rcdoc.json", rcdoc.__version__, "0.1.0")
    other = replacing("rcdoc.json", 'program": "', 'program": "0')
    unsummed = replacing("rcdoc.json", '"checksum"', '"other"')

    def painted(book):
        book.pages[4].contents_add(b"1 g 0 600 600 150 re f")

    for changes, words in (
        ((older, other), "Page 5 has the right text"),
        ((older, other, unsummed), "but the sheets name rcdoc"),
        ((other, unsummed), "lost its checksum"),
        ((replacing("rcdoc.json", "typst", "latex"),), "do not match their checksum"),
    ):
        assert words in says("verify", altered(painted, *changes, pdf=pdf), status=1)


def test_diff_is_against_what_was_issued(says, monkeypatch):
    with_other_bars(monkeypatch)
    shutil.copytree(FIRST / "job", "job")
    write(Path("job"), {"ties.csv": "mark,size,tension (kN)\nT1,250 x 250,160\n"})
    said = says("diff", JOB, "job")
    assert "Tie T1: changed, still PASS\n  tension: 150 -> 160\n  steel provided: 250 x 250: 8-10 -> " in said
    assert re.search(r"Slab S1: changed, still PASS\n  steel provided: 120 thick: 8 @ 140 main.* -> .*12 @", said)
    assert "rcdoc 0.1.0 made it" in said


def test_diff_takes_a_reworded_check_for_the_same(says, monkeypatch):
    before = says("diff", JOB, FIRST / "pinned", "--json")
    in_a_later_release(monkeypatch, lambda check: [check | {"title": check["title"].swapcase()}])
    assert says("diff", JOB, FIRST / "pinned", "--json").lower() == before.lower()


def test_diff_refuses_results_that_are_not_those_of_the_sources(says):
    assert "have been altered" in says("diff", altered(replacing("ties.csv", "T1", "T3")), JOB, status=2)
