"""The command line and the Python interface."""

import json
from pathlib import Path

import pytest
from support.running import member, run

import rcdoc
from rcdoc.cli import main
from rcdoc.members.kinds import KINDS

GOOD = member(size="300 x 500", moment=100)


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = Path("beams é.md")
    path.write_text(GOOD, encoding="utf-8")
    return path


def outputs():
    return {path.name: path.read_bytes() for path in Path("build").iterdir()}


def test_build_writes_what_check_prints(source, capsys):
    assert main(["check", str(source)]) == 0
    table = capsys.readouterr().out
    assert not Path("build").exists() and "PASS" in table
    assert main(["build", str(source)]) == 0
    assert capsys.readouterr().out == table
    assert sorted(outputs()) == ["beams é.json", "beams é.pdf", "beams é.tex"]
    main(["check", "--json", str(source)])
    assert json.loads(capsys.readouterr().out) == json.loads(outputs()["beams é.json"])


def test_the_same_source_gives_the_same_bytes(source):
    rcdoc.build(source)
    first = outputs()
    assert run("-m", "rcdoc", "build", source.resolve(), TZ="Asia/Kolkata", PYTHONHASHSEED="7").returncode == 0
    assert outputs() == first


def test_a_failing_member_is_written_with_status_1(source):
    source.write_text(member(size="300 x 500", moment=100, bars="3-12"))
    assert main(["build", str(source), "--format", "json"]) == 1
    assert json.loads(outputs()["beams é.json"])["status"] == "fail"


def test_wrong_input_leaves_earlier_outputs(source, capsys):
    main(["build", str(source)])
    before = outputs()
    source.write_text(member(size="300 x 500", momnet=100))
    capsys.readouterr()
    assert main(["build", str(source)]) == 2
    assert (
        capsys.readouterr().err
        == f"{source}:6: error: 'momnet' is not a field; did you mean 'moment'?\n    - momnet: 100\n"
    )
    assert outputs() == before
    assert main(["check", "missing.md"]) == 2


def test_no_tex_gets_a_plain_message(source, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    assert main(["build", str(source), "--engine", "latex"]) == 3
    assert "needs TeX" in capsys.readouterr().err and not Path("build").exists()


@pytest.mark.parametrize(("fault", "status"), [(PermissionError, 3), (OSError, 3), (KeyboardInterrupt, 130)])
def test_a_failed_write_is_undone(source, monkeypatch, fault, status):
    main(["build", str(source)])
    before, replace = outputs(), Path.replace

    def refuse_json(path, target):
        if path.suffix == ".json":
            raise fault
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse_json)
    source.write_text(member(size="300 x 600", moment=100))
    assert main(["build", str(source)]) == status
    assert outputs() == before


def test_two_files_of_one_name_do_not_overwrite_each_other(source):
    Path("other").mkdir()
    Path("other", source).write_text(member(mark="S2", size="300 x 500"))
    with pytest.raises(rcdoc.InputError, match="overwrite"):
        rcdoc.build([source, Path("other", source)])


@pytest.mark.parametrize("kind", KINDS)
def test_new_builds_as_it_is(source, capsys, kind):
    assert main(["new", kind]) == 0
    source.write_text(capsys.readouterr().out, encoding="ascii")
    assert main(["build", str(source)]) == 0


def test_version_and_a_console_that_is_not_utf8(source):
    assert run("-m", "rcdoc", "--version").stdout.decode().strip() == f"rcdoc {rcdoc.__version__}"
    source.write_text(member(size="300 x 500", bars="900 mm2"))
    assert run("-m", "rcdoc", "check", source, PYTHONIOENCODING="ascii").returncode == 0


@pytest.mark.parametrize("call", ["rcdoc.check(sys.argv[1])", "rcdoc.cli.main(['check', sys.argv[1]])"])
def test_check_loads_no_typesetter_and_no_handcalcs(source, call):
    heavy = {"handcalcs", "fst", "typst", "pylatex", "pikepdf"}
    script = f"import rcdoc.cli, sys; {call}; print({heavy} & set(sys.modules))"
    assert run("-c", script, source).stdout.splitlines()[-1] == b"set()"


def test_python_results_are_typed(source):
    built = rcdoc.build(source, "out", formats=["json"])
    assert built.files == (Path("out", "beams é.json"),)
    assert built.members == rcdoc.check(str(source)).members
    assert isinstance(built.members[0], rcdoc.MemberResult) and isinstance(
        built.members[0].checks[0], rcdoc.CheckResult
    )
