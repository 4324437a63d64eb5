"""What must be alike on Windows, on Linux and in CI."""

import json
import re
import shlex
import sys
from pathlib import Path

import pytest
from support.running import git, member, png, run, write

import rcdoc
from rcdoc.cli import main
from rcdoc.source.paths import expanded

SECTION = member(size="300 x 500", moment=100)


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)


def test_separate_reports_may_share_a_mark_and_one_bundle_may_not(capsys):
    write(Path(), {"a.md": SECTION, "b.md": SECTION.replace("100", "120")})
    assert main(["build", "a.md", "b.md", "--format", "json"]) == 0
    assert re.findall(r"S1 \(\S+\)", capsys.readouterr().out) == ["S1 (a.md)", "S1 (b.md)"]
    assert [json.loads(Path(f"build/{n}.json").read_text())["members"][0]["values"]["M_kNm"] for n in "ab"] == [
        100,
        120,
    ]
    assert main(["check", "."]) == 2 and "already used" in capsys.readouterr().err


def test_a_file_in_two_reports_is_pinned_once():
    write(Path(), {"job/a.md": SECTION})
    assert main(["pin", "job", str(Path("job/a.md").resolve())]) == 0
    assert Path("job/a.md").read_text().count("- bars:") == 1


def test_names_ignore_letter_case_and_give_the_same_report():
    def job(image, table):
        schedule = f"## Sections\n\n- size: 300 x 500\n- from: {table}\n"
        return {
            "Project.MD": f"---\nconcrete: M20\nsteel: Fe415\nlogo: {image}\n---\n",
            "Beams.md": f"![]({image})\n\n{schedule}",
            "Photos/Cafe\u0301.PNG": png(),
            "Data/S.csv": "mark,moment\nS1,100\n",
        }

    write(Path("exact"), job("Photos/Café.PNG", "Data/S.csv"))
    write(Path("loose"), job("photos/CAFÉ.png", "data\\s.CSV"))
    assert main(["build", "exact/Beams.md", "-o", "a", "--format", "tex", "--strict"]) == 0
    assert main(["build", "LOOSE/beams.md", "-o", "b", "--strict"]) == 0
    assert Path("a/Beams.tex").read_bytes() == Path("b/Beams.tex").read_bytes()
    assert main(["verify", "b/*.PDF"]) == 0


@pytest.mark.skipif(sys.platform != "linux", reason="needs a disk that tells letter cases apart")
def test_of_two_names_that_differ_in_case_only_the_exact_one_is_taken():
    write(Path(), {"plan.png": png(0), "Plan.png": png(9), "a.md": "![](Plan.png)\n\n" + SECTION})
    images = [path for path in rcdoc.build("a.md", formats=["tex"]).files if path.suffix == ".png"]
    assert [path.read_bytes() for path in images] == [png(9)]
    write(Path(), {"a.md": "![](PLAN.png)\n\n" + SECTION})
    assert main(["check", "a.md"]) == 2


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        ("*.md", ["B.MD", "[A] x.md", "a.md"]),
        ("?.md", ["B.MD", "a.md"]),
        ("[A]*", ["[A] x.md"]),
        ("*/c.md", ["sub/c.md"]),
        ("SUB/**/*.md", ["sub/c.md", "sub/deep/d.md"]),
        ("sub/../a*", ["sub/../a.md"]),
        ("*.csv", ["*.csv"]),
    ],
)
def test_wildcards(pattern, found):
    write(Path(), dict.fromkeys(["a.md", "B.MD", "[A] x.md", ".h.md", "~$a.md", "sub/c.md", "sub/deep/d.md"], ""))
    assert expanded([Path(pattern)]) == list(map(Path, found))
    assert expanded([Path.cwd() / pattern]) == [Path.cwd() / name for name in found]


def test_a_wildcard_may_bring_the_projects_own_files(capsys):
    write(Path(), {"project.md": "---\njob: 7\n---\n", "README.md": "Hello.\n", "a.md": SECTION})
    assert main(["build", "*.md", "--format", "json"]) == 0 and [p.name for p in Path("build").iterdir()] == ["a.json"]
    assert main(["check", "project.md", "README.md"]) == 2
    assert main(["check", "*.txt"]) == 2 and "*.txt: error: there is no such file" in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_markdown_is_utf8_in_any_pipe(encoding):
    write(Path(), {"a.md": SECTION, "b.md": SECTION.replace("100", "120")})
    done = run("-m", "rcdoc", "diff", "a.md", "b.md", "--markdown", PYTHONIOENCODING=encoding)
    assert "moment: 100 → 120" in done.stdout.decode("utf-8")


def test_a_shallow_clone_is_explained(capsys):
    git("init", "whole")
    for moment in ("100", "120"):
        write(Path("whole"), {"a.md": SECTION.replace("100", moment)})
        git("-C", "whole", "add", ".")
        git("-C", "whole", "commit", "-m", moment)
    git("clone", "--depth", "1", Path("whole").resolve().as_uri(), "shallow")
    assert main(["diff", "--since", "HEAD~1", "shallow"]) == 2
    assert re.search("shallow clone.*--unshallow.*fetch-depth: 0", capsys.readouterr().err)


@pytest.mark.parametrize(
    ("folder", "name"),
    [
        (".", "calculations-2"),
        ("jobs/house", "calculations-jobs-house"),
        ("Rao's plot #2", "calculations-rao-s-plot-2"),
    ],
)
def test_the_workflow_goes_to_the_top_of_a_repository_and_passes_there(folder, name):
    git("init")
    write(Path(), {".github/workflows/calculations.yml": "theirs"})
    assert main(["new", "project", folder]) == 0
    assert Path(".github/workflows/calculations.yml").read_text() == "theirs"
    assert list(Path().rglob(".github")) == [Path(".github")]
    workflow = Path(f".github/workflows/{name}.yml").read_text()
    assert re.findall(r"actions/(\S+)", workflow) == ["checkout@v5", "setup-python@v6", "upload-artifact@v6"]
    lines = re.findall(r'run: ("?rcdoc (?:check|build) .*)', workflow)
    check, build = (shlex.split(json.loads(line) if line[0] == '"' else line)[1:] for line in lines)
    assert main(check) == 0 and build == ["build", folder, "--strict"] and "--strict" in check
