"""rcdoc beside handcalcs' other users."""

from pathlib import Path

import pytest
from support.running import member, run


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = Path("beams é.md")
    path.write_text(member(size="300 x 500", moment=100), encoding="utf-8")
    return path


def test_handcalcs_settings_are_shut_out(source):
    Path("settings.json").write_text("not JSON")
    built = run("-W", "error::UserWarning", "-m", "rcdoc", "build", source, HANDCALCS_CONFIG="settings.json")
    assert built.returncode == 0 and b"handcalcs" not in built.stderr


def test_a_program_can_use_handcalcs_after_a_build(source):
    script = "import rcdoc, sys; rcdoc.build(sys.argv[1]); assert 'handcalcs' not in sys.modules; from handcalcs import handcalc; print('whole')"
    assert run("-c", script, source).stdout.strip() == b"whole"
