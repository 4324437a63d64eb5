"""The manual's examples run, and its tables are current."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest
from markdown_it import MarkdownIt
from support.pages import page_texts
from support.projects import FILES
from support.reference import PAGE, reference
from support.running import ENGINES, EXAMPLES, HOUSE, ROOT, report, write

import rcdoc
from rcdoc.cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"


def tokens(page):
    return MarkdownIt().parse(page.read_text(encoding="utf-8"))


def blocks(language, pages=tuple(page for page in PAGES if page != TUTORIAL)):
    return [token.content for page in pages for token in tokens(page) if token.info == language]


def obey(line):
    words, status = shlex.split(line, comments=True), re.search(r"exits with (\d)", line)
    if words[0] == "git":
        subprocess.run(["git", "-c", "user.name=AR", "-c", "user.email=ar@example.invalid", *words[1:]], check=True)
    else:
        assert main(words[1:]) == (int(status[1]) if status else 0), line


@pytest.mark.parametrize("text", blocks("markdown"), ids=lambda text: re.search(r"# (\w+ ?\w*)", text)[1])
def test_members_pass(text):
    assert report(text).status == "pass"


def test_the_tutorial_runs_and_prints_what_it_shows(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    name = printed = ""
    for token in tokens(TUTORIAL):
        if saved := re.search("Save this as `(.*?)`", token.content):
            name = saved[1]
        elif edit := re.search("In `(.*?)`, change `(.*?)` to `(.*?)`", token.content):
            Path(edit[1]).write_text(Path(edit[1]).read_text().replace(edit[2], edit[3]))
        elif token.info == "markdown":
            Path(name).write_text(token.content)
        elif token.info == "sh":
            for line in token.content.splitlines():
                obey(line)
            printed = "".join(capsys.readouterr()).replace("\\", "/")
        elif token.info == "text":
            assert token.content in printed
    assert "VERIFIED" in printed


def test_the_readmes_commands_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in blocks("sh", PAGES[:1])[-1].splitlines():
        obey(line)
    assert Path("build/job.pdf").exists()


def test_the_commands_of_the_ci_files_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in ("rcdoc new project .", "git init -q", "git add .", "git commit -qm A"):
        obey(line)
    files = Path(".github/workflows/calculations.yml").read_text() + blocks("yaml")[0]
    commands = re.findall(r"(?m)(?:run:|-) (rcdoc [^>|\n]*)", re.sub(r"\$\{\{.*?\}\}", "HEAD", files))
    assert len(commands) == 7
    for line in commands:
        obey(line)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_least_title_blocks_work(tmp_path, engine):
    templates = {"templates/title-block.typ": blocks("typst")[0], "templates/title-block.tex": blocks("latex")[0]}
    (pdf,) = rcdoc.build(write(tmp_path / "job", FILES | templates), tmp_path, engine=engine, formats=["pdf"]).files
    assert page_texts(pdf, 1)[0].startswith("Small job / Design basis Sheet 2 of")


def test_python_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    (source,) = blocks("python")
    exec(source, names := {})
    assert names["report"].status == "pass"


def test_the_field_tables_are_current_and_links_lead_somewhere():
    assert PAGE.read_text(encoding="utf-8") == reference()
    links = [
        page.parent / link
        for page in PAGES
        for link in re.findall(r"\]\(([\w./-]+)\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 10 and [link for link in links if not link.exists()] == []


def test_examples_pass_and_their_keys_are_documented():
    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for path in (*EXAMPLES, HOUSE):
        for member in rcdoc.check(path).members:
            assert member.status == "pass"
            assert [
                key for values in (member.values, *member.sections) for key in values if f"`{key}`" not in manual
            ] == []
