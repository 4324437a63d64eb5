"""The worked examples in cases/. Each heading names its publication, or says that it was computed apart."""

import json
import re

import pytest
from support.running import ROOT

from rcdoc.cli import main

EXPECT = re.compile(r"<!-- expect (.*?) -->", re.DOTALL)
CASES = [
    pytest.param(text, id=f"{path.stem}-{text.split()[2].strip(':')}")
    for path in sorted((ROOT / "tests" / "cases").glob("*.md"))
    for text in re.split(r"(?m)^(?=# )", path.read_text(encoding="utf-8"))[1:]
]


@pytest.mark.parametrize("text", CASES)
def test_case_agrees(text, tmp_path, capsys):
    terms = re.findall(r"(\w+)(<=|>=|=)(\S+)", EXPECT.search(text)[1])
    options = {key: want for key, _, want in terms if key in ("tol", "exit", "says")}
    source = tmp_path / "case.md"
    source.write_text(text, encoding="utf-8")
    status = main(["check", "--json", str(source)])
    out, err = capsys.readouterr()
    assert str(status) in options.get("exit", "0|1").split("|"), err
    assert options.get("says", "").lower() in (out + err).lower()
    if status == 2:
        assert re.search(r"case\.md:\d+: error: ", err)
        return
    found = json.loads(out)["members"][0]
    found |= found["values"]
    for key, relation, want in (term for term in terms if term[0] not in options):
        if isinstance(found[key], str):
            assert found[key] == want
            continue
        slack = abs(float(want)) * float(options.get("tol", 1)) / 100
        assert relation == ">=" or found[key] <= float(want) + slack, key
        assert relation == "<=" or found[key] >= float(want) - slack, key
