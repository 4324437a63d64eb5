"""Running rcdoc on a piece of text."""

import csv
import io
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from PIL import Image

import rcdoc
from rcdoc.bundle.solving import solved
from rcdoc.fields.diagnostics import Findings
from rcdoc.render.latex.writer import latex_chapter
from rcdoc.render.layout import member_chapter
from rcdoc.render.typst.writer import typst_markup
from rcdoc.source.project import read_jobs

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = sorted((ROOT / "examples").glob("*.md"))
HOUSE = ROOT / "examples" / "house"
needs = pytest.mark.needs
ENGINES = ["typst", pytest.param("latex", marks=needs("pdflatex"))]


def member(kind="Section", mark="S1", **fields):
    """Markdown for a member. None leaves a field out, and a list repeats it."""
    fields = {"concrete": "M20", "steel": "Fe415"} | {name.replace("_", " "): value for name, value in fields.items()}
    listed = ((name, value if isinstance(value, list) else [value]) for name, value in fields.items())
    lines = [f"- {name}: {value}" for name, values in listed for value in values if value is not None]
    return "\n".join([f"# {kind} {mark}", "", *lines, "", ""])


def _on(text, action):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case.md")
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return action(path)


def report(text):
    return _on(text, rcdoc.check)


def sheets_at(path):
    findings = Findings()
    found = [solved(written, findings) for written in read_jobs([path], findings)[0].members]
    findings.raise_errors()
    return found


def markups(members):
    """Their LaTeX, and their Typst."""
    return spelt(list(map(member_chapter, members)))


def spelt(chapters):
    return "\n".join(map(latex_chapter, chapters)), "\n".join(typst_markup(chapter)["main.typ"] for chapter in chapters)


def sheets(text):
    return _on(text, sheets_at)


def result(kind="Section", **fields):
    return report(member(kind, **fields)).members[0]


def errors(text):
    with pytest.raises(rcdoc.InputError) as raised:
        report(text)
    return [diagnostic for diagnostic in raised.value.diagnostics if diagnostic.severity == "error"]


def failed(checked):
    return {check.id for check in checked.checks if check.status == "fail"}


def pinned(fields, designed):
    """The fields with what was chosen written in."""
    return fields | {name.replace(" ", "_"): value for name, value in designed.provided.items()}


def published(name):
    with (ROOT / "tests" / "published" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def published_column(name, key, value):
    return {float(row[key]): float(row[value]) for row in published(name) if row[value]}


def write(folder, files):
    """A folder of files, each given as text or as bytes."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def run(*arguments, cwd=None, **environment):
    """In a process of its own."""
    return subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, cwd=cwd, env=os.environ | environment
    )


def git(*arguments):
    author = ["-c", "user.name=AR", "-c", "user.email=ar@example.invalid"]
    subprocess.run(["git", *author, *arguments], check=True, capture_output=True)


def png(shade=0):
    Image.new("L", (40, 20), shade).save(out := io.BytesIO(), "PNG")
    return out.getvalue()
