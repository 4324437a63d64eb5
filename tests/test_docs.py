"""The manual's examples run, and its tables are current."""

import re

import pytest
from markdown_it import MarkdownIt
from support.reference import PAGE, reference
from support.running import EXAMPLES, ROOT, report

import rcdoc

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    tokens = (token for page in PAGES for token in MarkdownIt().parse(page.read_text(encoding="utf-8")))
    return [token.content for token in tokens if token.info == language]


@pytest.mark.parametrize("text", blocks("markdown"), ids=lambda text: re.search(r"# \w+ (\w+)", text)[1])
def test_members_pass(text):
    assert report(text).status == "pass"


def test_python_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    (source,) = blocks("python")
    exec(source, names := {})
    assert names["report"].status == "pass"


def test_the_field_tables_are_current():
    assert PAGE.read_text(encoding="utf-8") == reference()


def test_examples_pass_and_their_keys_are_documented():
    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for path in EXAMPLES:
        for member in rcdoc.check(path).members:
            assert member.status == "pass"
            assert [
                key for values in (member.values, *member.sections) for key in values if f"`{key}`" not in manual
            ] == []
