"""The worked examples in cases/. Each names its publication, or shows how it was computed apart."""

import json
import re

import pytest
from support.running import ROOT

from rcdoc.cli import main

EXPECT = re.compile(r"<!-- expect (.*?) -->", re.DOTALL)
FRONT = re.compile(r"<!-- front\n(.*?)-->", re.DOTALL)
"""More lines of front matter, for one case."""
OPTIONS = ("tol", "exit", "says", "warns", "of", "if")


def cases():
    for path in sorted((ROOT / "tests" / "cases").glob("*.md")):
        front, *texts = re.split(r"(?m)^(?=# )", path.read_text(encoding="utf-8"))
        for text in texts:
            own = front.replace("\n---\n", f"\n{''.join(FRONT.findall(text))}---\n", 1)
            mark = text.partition("\n")[0].partition(":")[0].split()[-1]
            yield pytest.param(own + FRONT.sub("", text), id=f"{path.stem}-{mark}")


@pytest.mark.parametrize("text", list(cases()))
def test_case_agrees(text, tmp_path, capsys):
    terms = re.findall(r"(\w+)(<=|>=|=)(\S+)", EXPECT.search(text)[1])
    options = {key: want for key, _, want in terms if key in OPTIONS}
    source = tmp_path / "case.md"
    source.write_text(text, encoding="utf-8")
    status = main(["check", "--json", str(source)])
    out, err = capsys.readouterr()
    assert str(status) in options.get("exit", "0|1").split("|"), err
    assert options.get("says", "").lower() in (out + err).lower()
    if status == 2:
        assert re.search(r"case\.md:\d+: error: ", err)
        return
    found = next(each for each in json.loads(out)["members"] if each["id"] == options.get("of", each["id"]))
    assert options.get("warns", "") in " ".join([*found["warnings"], err]).lower()
    if options.get("if", found["status"]) != found["status"]:
        return
    found |= found["values"]
    for key, relation, want in (term for term in terms if term[0] not in options):
        if isinstance(found[key], str):
            assert found[key] == want
            continue
        slack = abs(float(want)) * float(options.get("tol", 1)) / 100
        assert relation == ">=" or found[key] <= float(want) + slack, key
        assert relation == "<=" or found[key] >= float(want) - slack, key
