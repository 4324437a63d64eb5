"""The suite itself: a program that does not work skips its tests, but never in CI."""

import shutil
import sys

import pytest
from support.running import ROOT, run, write

NEEDING = """
import pytest

@pytest.mark.parametrize("program", [pytest.param(name, marks=pytest.mark.needs(name)) for name in ("lualatex", "xelatex", "chromium")])
def test_it(program):
    raise AssertionError
"""
SKIPPING = "import pytest\n\ndef test_it():\n    pytest.skip()\n"


@pytest.mark.skipif(sys.platform == "win32", reason="stands shell scripts in for the programs")
@pytest.mark.parametrize(
    ("tests", "ci", "status", "says"),
    [(NEEDING, "", 0, b"3 skipped"), (NEEDING, "true", 1, b"3 failed"), (SKIPPING, "true", 1, b"may be skipped")],
    ids=["broken", "broken in CI", "skipped in CI"],
)
def test_skipping(tmp_path, tests, ci, status, says):
    write(tmp_path, {"test_a.py": tests, "bin/lualatex": "#!/bin/sh\nexit 1\n", "bin/chromium": "#!/bin/sh\n"})
    for program in (tmp_path / "bin").iterdir():
        program.chmod(0o755)
    shutil.copy(ROOT / "tests" / "conftest.py", tmp_path)
    settings = "-c", ROOT / "pyproject.toml", "--rootdir", tmp_path, "--confcutdir", tmp_path, "-n0"
    finished = run("-m", "pytest", *settings, "test_a.py", cwd=tmp_path, CI=ci, PATH=str(tmp_path / "bin"))
    assert finished.returncode == status and says in finished.stdout
