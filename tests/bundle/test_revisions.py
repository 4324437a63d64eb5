"""diff, pin and verify."""

import difflib
import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pikepdf
import pytest
from support.attachments import replacing
from support.generated import generated_members
from support.projects import FILES, PROJECT, in_job
from support.running import ENGINES, HOUSE, git, member, write

import rcdoc
from rcdoc.cli import main


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def says(capsys):
    def run(*arguments, status=0):
        capsys.readouterr()
        assert main(list(arguments)) == status
        return "".join(capsys.readouterr())

    return run


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_bytes(text.replace(old, new, 1).encode())


def test_the_house_through_edit_diff_pin_rebuild_and_verify(says):
    shutil.copytree(HOUSE, "house")
    git("init")
    git("add", ".")
    git("commit", "-m", "Revision B")
    first = rcdoc.build("house", formats=["pdf"])
    assert len(first.members) >= 30 and len({each.kind for each in first.members}) == 7 and first.status == "pass"
    assert says("diff", "--since", "HEAD", "house") == "No member has changed.\n"

    edit("house/3-plinth-and-lintels.md", "| 3.6 | w_inner", "| 4.4 | w_inner")
    changed = says("diff", "--since", "HEAD", "house")
    assert "Beam PB2: changed, still PASS\n  span: 3.6 -> 4.4\n  steel provided:" in changed and "PB1" not in changed

    designed = rcdoc.check("house")
    says("pin", "house")
    git("commit", "-am", "Pin")
    pinned = rcdoc.check("house")
    assert [each.checks for each in pinned.members] == [each.checks for each in designed.members]
    assert not any(each.provided for each in pinned.members) and says("pin", "house") == "Nothing was pinned.\n"

    edit("house/3-plinth-and-lintels.md", "0.115 m * 2.55 m", "0.23 m * 2.55 m")
    flipped = says("diff", "--since", "HEAD", "house")
    assert (
        re.findall(r"(\w+): PASS -> FAIL", flipped) == ["PB2", "PB4"]
        and "w_inner (= 5.865 kN/m) -> w_inner (= 11.73 kN/m)" in flipped
    )
    says("build", "house", "--format", "pdf", status=1)
    assert "2 FAIL: PB2, PB4" in says("verify", "build/house.pdf")
    assert "no such commit" in says("diff", "--since", "nonesuch", "house", status=2)


def test_diff_in_each_form(says, built_once):
    write(Path("old"), FILES)
    schedule = FILES["2-floor.md"].replace("| S1 | 100 |", "| <b>*S\\|3 | 50 |").replace("300 x 500", "0.3 x 0.5 m")
    write(
        Path("new"),
        FILES | {"2-floor.md": "More prose.\n\n" + schedule, "10-roof.md": FILES["10-roof.md"].replace("400", "200")},
    )
    assert says("diff", "old", "new").splitlines()[:3] == [
        "Tie T1: FAIL -> PASS",
        "  tension: 400 -> 200",
        "  utilisation: 1.38 -> 0.69",
    ]
    found = json.loads(says("diff", "old", "new", "--json"))
    assert [[each["id"] for each in found[key]] for key in ("added", "removed", "changed")] == [
        ["<b>*S|3"],
        ["S1"],
        ["T1"],
    ]
    assert found["changed"][0]["inputs"] == [{"name": "tension", "old": "400", "new": "200"}]
    assert r"| Section \<b>\*S\|3 | added, PASS |" in says("diff", "old", "new", "--markdown")
    assert says("diff", str(built_once(in_job(FILES), "job") / "job.pdf"), "new") == says("diff", "old", "new")


def only_insertions(before, after):
    return all(
        tag in ("equal", "insert")
        for tag, *_ in difflib.SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_pin_changes_no_other_byte(says, encoding, ending):
    before = "# Section S1: café\n\n* **concrete:** M20  \n* steel: Fe415\n* links: 8 (site) <!-- x -->\n* width:\t300\n* moment: 100\n* shear: 90"
    write(Path(), {"a.md": before.replace("\n", ending).encode(encoding)})
    provided = rcdoc.check("a.md").members[0].provided
    says("pin", "a.md")
    after = (
        before.replace("8 (site)", f"{provided['stirrups']} (site)")
        + f"\n* depth: {provided['depth']}\n* bars: {provided['bars']}"
    )
    assert Path("a.md").read_bytes() == after.replace("\n", ending).encode(encoding)


@pytest.mark.parametrize(
    "files",
    [
        {
            "a.md": "{}\n| mark | moment | bars |\n|:--|--:|---|\n| S1 | 100 | |\n| S2 | 90 | 4-20 | <!-- a | b -->\n| S3 | 80 |\n"
        },
        {"a.md": "{}\nmark | moment | depth (m)\n--- | --- | ---\nS1 | 100 | 0.5\nS2 | 90\n"},
        {
            "a.md": "{}- from: b.csv\n",
            "b.csv": 'Title\r\n"mark";moment;title\r\n;kNm;\r\nS1;100,5;"a;b"\r\n\r\nS2;90;\r\n',
        },
        {
            "a.md": "---\nconcrete: M20\nsteel: Fe415\nsection:\n  width: 300\n---\n# Section S1\n| case | moment |\n|-|-|\n| a | 90 |\nText.\n".replace(
                "Text.", "\nText."
            )
        },
        {"a.md": member("Beam", "B1", width=300, spans="4, 5", dead_load=20, bars="4-16 on span 2") + "Prose.\n"},
        {"a.md": member("Slab", thickness="125 (effective)", span=3, live_load=3)},
        {"a.md": member(width=300, moment="90 <!-- long\nremark -->")},
    ],
)
def test_pin_only_adds_to_schedules_and_odd_lists(says, files):
    files = {
        name: text.replace("{}", "## Sections\n- concrete: M20\n- steel: Fe415\n- width: 300\n")
        for name, text in files.items()
    }
    write(Path(), files)
    designed = rcdoc.check("a.md").members
    says("pin", "a.md")
    assert [(each.checks, each.provided) for each in rcdoc.check("a.md").members] == [
        (each.checks, {}) for each in designed
    ]
    assert all(only_insertions(text, Path(name).read_bytes().decode()) for name, text in files.items())


@pytest.mark.parametrize("text", [pytest.param(text, id=name) for name, text in generated_members(batches=1)])
def test_pin_settles_every_member_that_passes(text):
    write(Path(), {"a.md": text})
    assert main(["pin", "a.md"]) in (0, 1)
    assert [each.id for each in rcdoc.check("a.md").members if each.provided and each.status == "pass"] == []


def test_pin_may_move_an_engineers_own_check(says):
    second = member(mark="S2", width=300, moment=90) + "```calc\n1 < 2\n```\n"
    write(Path(), {"a.md": member(width=300, moment=90) + second})
    assert [line.split()[0] for line in says("pin", "a.md").splitlines()] == ["S1", "S2"]


def test_pin_leaves_a_failing_member_and_wrong_input_alone(says):
    for text, status in (
        (member(size="300 x 500", moment=90, shear=900), 1),
        (member(size="300 x 500", moment=90) + "- momnet: 3", 2),
    ):
        write(Path(), {"a.md": text})
        says("pin", "a.md", status=status)
        assert Path("a.md").read_text() == text


@pytest.fixture
def tampered(built_once):
    def saved(change, engine="typst"):
        with pikepdf.open(built_once(in_job(FILES), "job", engine) / "job.pdf") as book:
            change(book)
            book.save("changed.pdf")
        return "changed.pdf"

    return saved


def with_pages_of_another_moment(built_once, engine):
    other = FILES | {"2-floor.md": FILES["2-floor.md"].replace("120", "121")}
    forged = pikepdf.open(built_once(in_job(other), "job", engine) / "job.pdf")

    def change(book):
        book.pages[-4] = forged.pages[-4]

    return change


@pytest.mark.parametrize("engine", ENGINES)
def test_verify_finds_what_was_changed(says, tampered, built_once, engine):
    assert "\nVERIFIED" in says("verify", tampered(lambda book: None, engine))
    assert "T1, status: stored 'pass'" in says(
        "verify", tampered(replacing("results.json", '"fail"', '"pass"'), engine), status=1
    )
    assert "NOT VERIFIED" in says("verify", tampered(replacing("10-roof.md", "400", "200"), engine), status=1)
    assert "NOT VERIFIED" in says(
        "verify", tampered(with_pages_of_another_moment(built_once, engine), engine), status=1
    )
    assert "NOT VERIFIED" in says(
        "verify", tampered(lambda book: book.pages.remove(p=len(book.pages) - 1), engine), status=1
    )


def test_verify_finds_a_page_painted_over(says, tampered):
    painted = tampered(lambda book: book.pages[4].contents_add(b"1 g 0 600 600 150 re f"))
    assert "Page 5 has the right text" in says("verify", painted, status=1)


def test_verify_says_when_the_version_differs(says, tampered):
    assert "rcdoc 0.0.1 made this PDF" in says("verify", tampered(replacing("rcdoc.json", rcdoc.__version__, "0.0.1")))


@pytest.mark.parametrize("name", ["../escape.md", "/escape.md", "a/../../escape.md", "..\\escape.md", "C:escape.md"])
def test_verify_trusts_no_file_name(says, tampered, name):
    assert "unsafe name" in says("verify", tampered(lambda book: book.attachments.__setitem__(name, b"x")), status=2)
    assert "unsafe name" in says("verify", tampered(replacing("rcdoc.json", '"."', json.dumps(name))), status=2)


def test_a_members_own_pdf_verifies_from_a_subfolder_with_no_project_file(says):
    files = {"plan.png": FILES["logo.png"], "floor/a.md": member("Tie", "T1", tension=100) + "![[plan.png]]"}
    rcdoc.build(write(Path("job"), files), formats=["pdf"], split=True)
    assert "\nVERIFIED" in says("verify", "build/job/T1.pdf")


def test_an_office_can_attach_nothing(says):
    rcdoc.build(write(Path("job"), FILES | {"project.md": PROJECT.replace("firm:", "attach sources: no\nfirm:")}))
    assert "carries no sources" in says("verify", "build/job.pdf", status=2)
    assert "cannot be read as a PDF" in says("verify", "build/job.json", status=2)


def test_junit_and_annotations(capsys):
    write(
        Path(),
        {
            "a,b.md": member(mark="<S&1>%", size="300 x 500", moment=400, bars="4-16")
            + member(mark="S2", size="300 x 500")
        },
    )
    assert main(["check", "a,b.md", "--junit"]) == 1
    suite = ElementTree.fromstring(capsys.readouterr().out)[0]
    assert (suite.get("tests"), suite.get("failures"), suite[0].get("name")) == ("2", "1", "Section <S&1>%")
    assert main(["check", "a,b.md", "--github"]) == 1
    assert capsys.readouterr().out.startswith("::error file=a%2Cb.md,line=1::<S&1>%25 fails: Moment of resistance")
    write(Path(), {"a,b.md": member(size="300 x 500", momnet=1)})
    assert main(["check", "a,b.md", "--github"]) == 2 and "line=6::'momnet'" in capsys.readouterr().out
    assert (
        main(["check", "a,b.md", "--junit"]) == 2
        and ElementTree.fromstring(capsys.readouterr().out).get("errors") == "1"
    )
