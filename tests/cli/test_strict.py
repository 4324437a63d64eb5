"""--strict, and what a CI server is told."""

import json
import re
import subprocess
import sys
from itertools import takewhile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support.running import member, write

from rcdoc.cli import main
from rcdoc.render import ci

CLEAN = member(size="300 x 500", moment=100) + member(mark="S2", size="300 x 500", moment=90)
WARNED = {
    "of the source": CLEAN + "# Beam B9\n\nTo follow.\n",
    "of the design": CLEAN + member(mark="S3", concrete="M70", size="300 x 500", moment=100),
    "of a field": CLEAN + member("Slab", "S3", span=3, thickness=150, live_load=2, main_bars="520 mm2/m"),
}
FORMS = [["check"], ["check", "--json"], ["check", "--junit"], ["check", "--github"], ["build", "--format", "json"]]


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)


@pytest.mark.parametrize("form", FORMS, ids=" ".join)
@pytest.mark.parametrize("warned", WARNED)
def test_a_warning_gives_status_1_and_is_shown(capsys, form, warned):
    write(Path(), {"clean.md": CLEAN, "a.md": WARNED[warned]})
    assert main([*form, "clean.md", "--strict"]) == main([*form, "a.md"]) == 0
    capsys.readouterr()
    assert main([*form, "a.md", "--strict"]) == 1
    out, err = capsys.readouterr()
    assert "1 warning, and --strict allows none" in err and len(re.findall(": warning: |::warning ", out + err)) == 1
    if "--junit" in form:
        assert ElementTree.fromstring(out).get("failures") == "1"
    if "--json" in form:
        assert json.loads(out)["status"] == "pass"


@pytest.mark.parametrize("warned", WARNED)
def test_members_from_the_cache_warn_alike(capsys, monkeypatch, warned):
    write(Path(), {"a.md": WARNED[warned]})
    command = ["build", "a.md", "--format", "tex", "--strict"]
    first = main(command), capsys.readouterr()
    monkeypatch.delattr("rcdoc.bundle.pieces.solved")
    assert (main(command), capsys.readouterr()) == first and first[0] == 1 and Path("build/a.tex").exists()


def test_wrong_input_keeps_status_2():
    write(Path(), {"a.md": member(momnet=1) + "# Beam B9\n"})
    assert {main([*form, "a.md", "--strict"]) for form in FORMS} == {2}


def test_watch_says_it_of_each_build():
    write(Path(), {"a.md": WARNED["of the source"]})
    command = [sys.executable, "-m", "rcdoc", "build", "a.md", "--watch", "--strict", "--format", "json"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert "--strict allows none" in "".join(takewhile(lambda line: "Watching" not in line, process.stderr))
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("text", "status", "count"),
    [(CLEAN, 0, 4), ("## Sections\n\n| mark | momnet | shaer | szie |\n|-|-|-|-|\n| S1 | 1 | 2 | 3 |\n", 2, 6)],
)
def test_junit_names_are_unique(capsys, text, status, count):
    write(Path(), {"a.md": text, "b.md": text})
    assert main(["check", "a.md", "b.md", "--junit"]) == status
    names = [case.get("name") for case in ElementTree.fromstring(capsys.readouterr().out)[0]]
    assert len(set(names)) == len(names) >= count


def test_the_job_summary_has_what_ten_annotations_hide(capsys, monkeypatch):
    text = "".join(member(mark=f"Ø|{n}", size="300 x 500", moment=400, bars="4-16") for n in range(13))
    write(Path(), {"a.md": text, "summary": "Earlier.\n"})
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary")
    assert main(["check", "a.md", "--github"]) == 1
    summary = Path("summary").read_text(encoding="utf-8")
    assert summary.startswith("Earlier.\n") and "leaves out 3 " in capsys.readouterr().out
    assert re.findall(r"\| error \| a.md:\d+ \| Ø\\\|(\d+) fails", summary) == list(map(str, range(13)))
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "no/such/folder")
    assert main(["check", "a.md", "--github"]) == 1 and "summary cannot be written" in capsys.readouterr().err


def test_the_job_summary_keeps_within_a_mebibyte_with_errors_first():
    notes = [ci.Annotation("warning", "a.md", 1, "é" * 500)] * 2000 + [ci.Annotation("error", "a.md", 2, "last")]
    summary = ci.job_summary(notes)
    assert len(summary.encode()) < 2**20 and "| last |" in summary and "more are in this step's log" in summary
