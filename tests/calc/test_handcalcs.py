"""handcalcs captures each step, and its other users and rcdoc leave each other alone."""

import sys
from concurrent.futures import ThreadPoolExecutor
from math import sqrt

import pytest
from support.running import member, run, write

import rcdoc
from rcdoc.calc import capture
from rcdoc.calc.formula import formula, greatest, product, total
from rcdoc.calc.notation import symbolic_and_substituted
from rcdoc.calc.units import KN, MM, System
from rcdoc.calc.value import Value
from rcdoc.render.latex.maths import formula as latex

SOURCE = {"a.md": member(size="300 x 500", moment=100)}
BUILD = "import rcdoc; rcdoc.build('a.md', formats=['tex'])\n"
B, D = Value(300, "b", MM), Value(450.123456, "d", MM)
SETTINGS = {
    "sound": b'{"format_code": ".1e", "default_renderer": "html", "mode": "no_num", "current_mode": "sym"}',
    "not JSON": b"not JSON",
    "not an object": b"[]",
    "not text": b"\xff\xfe\x00",
    "too deep": b"[" * 100_000,
}


def lines(term):
    return tuple(map(latex, symbolic_and_substituted(term, System.N_MM)))


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("usual"), SOURCE)
    return rcdoc.build(folder / "a.md", folder, formats=["tex"]).files[0].read_bytes()


def tex_after(folder, *arguments, **environment):
    finished = run(*arguments, cwd=write(folder, SOURCE), **environment)
    assert finished.returncode == 0, finished.stderr.decode()
    return (folder / "build" / "a.tex").read_bytes(), finished.stderr


def test_the_values_of_a_call_are_on_handcalcs_nodes():
    nodes = capture.captured(product.of(B, greatest(D, 2)))
    assert (type(nodes).__module__, nodes.type) == ("handcalcs.parsing.operator_nodes", "mult_op")
    assert nodes.left == capture.Name("b", 300) and nodes.left.value is B
    assert list(nodes.right.args) == [capture.Name("d", D), capture.Constant(2)]


def test_both_lines_are_written_from_the_nodes(monkeypatch):
    assert lines(total([product.of(B, D), B])) == (r"b \, d + b", r"300 \times 450.1 + 300")
    monkeypatch.setattr(capture, "Name", lambda *_, name=capture.Name: name("P", Value(7e3, unit=KN)))
    assert lines(product.of(B, 2)) == (r"P \times 2", r"7 \times 10^{3} \times 2")


def test_a_formula_is_parsed_once(monkeypatch):
    @formula()
    def side(A):
        a = sqrt(A)
        return a

    parsed, parse = [], capture.HcSequence.from_source
    monkeypatch.setattr(
        capture.HcSequence, "from_source", lambda text, *more: parsed.append(text) or parse(text, *more)
    )
    assert [lines(side.of(Value(area, "A")))[1] for area in (4, 9)] == [r"\sqrt{4}", r"\sqrt{9}"]
    assert parsed == ["a = sqrt(A)"]


def test_what_cannot_be_printed_is_refused():
    @formula()
    def remainder(a):
        b = a % 2
        return b

    @formula()
    def two_lines(a):
        b = 2 * a
        return b + 1

    with pytest.raises(TypeError, match="cannot hold modulo_op"):
        lines(remainder.of(B))
    with pytest.raises(TypeError, match="two_lines must assign one symbol"):
        lines(two_lines.of(B))


def test_comments_are_neither_obeyed_nor_executed(capsys):
    @formula()
    def commented(b, d):
        # hc: -f .1e
        # hc: mode=print("executed")
        A = b * d  # hc: -i
        return A

    assert lines(commented.of(B, D)) == (r"b \, d", r"300 \times 450.1")
    assert capsys.readouterr().out == ""


def test_threads_do_not_see_each_others_values():
    interval, numbers = sys.getswitchinterval(), range(1, 1000)
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(lambda n: lines(product.of(Value(n, f"a_{n}"), Value(n, "b"))), numbers))
    finally:
        sys.setswitchinterval(interval)
    assert found == [(rf"a_{{\mathrm{{{n}}}}} \, b", rf"{n} \times {n}") for n in numbers]


@pytest.mark.parametrize("name", SETTINGS)
def test_a_settings_file_has_no_effect_on_a_program(tmp_path, usual, name):
    write(tmp_path, {"settings.json": SETTINGS[name]})
    found = tex_after(tmp_path, "-W", "error::UserWarning", "-c", BUILD, HANDCALCS_CONFIG="settings.json")
    assert found == (usual, b"")


def test_the_command_says_nothing_of_a_damaged_settings_file(tmp_path, usual):
    write(tmp_path, {"settings.json": SETTINGS["not JSON"]})
    tex, said = tex_after(tmp_path, "-m", "rcdoc", "build", "a.md", HANDCALCS_CONFIG="settings.json")
    assert tex == usual and b"handcalcs" not in said


def test_a_programs_options_and_rules_have_no_effect_and_are_kept(tmp_path, usual):
    script = f"""
import sys, handcalcs
from handcalcs import BaseRenderer
from handcalcs.renderers.base import _RENDERER_REGISTRY
handcalcs.set_option("format_code", ".1e")
BaseRenderer.register("name:pre")(lambda *_: 1 / 0)
BaseRenderer.register("constant")(lambda *_: 1 / 0)
def state():
    return repr((handcalcs.get_config(), BaseRenderer.node_handlers, BaseRenderer.rule_handlers, _RENDERER_REGISTRY))
before = state()
{BUILD}
assert state() == before and sys.modules["handcalcs"] is handcalcs
"""
    assert tex_after(tmp_path, "-c", script) == (usual, b"")


def test_a_program_has_handcalcs_and_its_own_settings_after_a_build(tmp_path, usual):
    write(tmp_path, {"settings.json": '{"format_code": ".1e"}'})
    script = (
        BUILD + "from handcalcs import HandCalcs, handcalc; assert '6.0e+02' in HandCalcs()('a = 300.0\\nb = 2 * a')"
    )
    assert tex_after(tmp_path, "-c", script, HANDCALCS_CONFIG="settings.json") == (usual, b"")


def test_nothing_is_written_in_the_users_home(tmp_path, usual):
    (home := tmp_path / "home").mkdir(0o500)
    folders = dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"), str(home))
    assert tex_after(tmp_path, "-c", BUILD, **folders) == (usual, b"") and list(home.iterdir()) == []
