"""A user's program, written against rcdoc 0.1.0: every public name, argument, flag, exit status and JSON key.

Run it with the Python that has rcdoc. It asserts nothing about the steel that rcdoc chooses, or its wording.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import rcdoc
from rcdoc import CheckResult, Diagnostic, InputError, MemberResult, OutputError, Report, __version__, build, check

HERE = Path(__file__).resolve().parent
RCDOC = [sys.executable, "-m", "rcdoc"]
NAMES = "CheckResult Diagnostic InputError MemberResult OutputError Report __version__ build check"
KINDS = "section beam slab column tie footing stair"
MEMBER = "id kind method status utilisation governing steel provided values checks not_checked assumptions warnings"
CHECK = "id title clause demand capacity unit ratio status"
BRIEF = "id kind status utilisation steel"
VALUES = """
    b_mm D_mm d_mm d_req_mm bf_mm x_mm x_lim_mm state M_kNm M_lim_kNm Ast_lim_mm2 pt_lim M_cap_kNm Ast_req_mm2
    Asc_req_mm2 Ast_min_mm2 Ast_mm2 Asc_mm2 fsc_MPa strain_st
    m sigma_cbc_MPa sigma_st_MPa k j R_MPa M_concrete_kNm M_steel_kNm governs fc_MPa fst_MPa
    M_cr_kNm x_uncracked_mm service_state M_service_kNm x_service_mm load_factor
    V_kN tau_v_MPa tau_c_MPa tau_cs_MPa tau_c_max_MPa Vs_kN sv_req_mm sv_mm Ve_kN Me1_kNm Me2_kNm
    lx_mm ly_mm Mx_pos_kNm My_pos_kNm Mx_neg_kNm My_neg_kNm edge_dead_kN_m edge_live_kN_m edge_factored_kN_m
    Ast_dist_mm2 span_mm w_kN_m M_sag_kNm M_hog_kNm safe_load_kN_m span_depth span_depth_max deflection_mm crack_mm
    L0_mm place
    P_kN P_cap_kN ex_min_mm ey_min_mm Max_kNm May_kNm Mx_kNm My_kNm Mx_cap_kNm My_cap_kNm Puz_kN alpha_n interaction
    elastic_ratio T_kN T_cap_kN ft_MPa L_mm B_mm W_kN q_kN_m2 qu_kN_m2 tau_punch_MPa tau_punch_max_MPa
    Ld_mm Ld_compression_mm lap_mm lap_compression_mm As_side_mm2
"""
TABLES = "wsm-balanced wsm-steel-ratio wsm-singly wsm-doubly wsm-columns lsm-limits lsm-singly lsm-doubly shear stirrups development-length"
TIE = "# Tie T1\n\n- concrete: M25\n- steel: Fe415\n- size: 250 x 250\n- tension: 100\n"


def run(*arguments, status=0, **environment):
    done = subprocess.run([*RCDOC, *map(str, arguments)], capture_output=True, env=os.environ | environment)
    assert done.returncode == status, (arguments, done.returncode, done.stderr)
    return (done.stdout if status < 2 else done.stderr).decode()


def raised(kind, action, *arguments, **named):
    try:
        action(*arguments, **named)
    except kind as error:
        return error
    raise AssertionError(f"{kind.__name__} was not raised")


def has(mapping, keys):
    assert not (missing := set(keys.split()) - set(mapping)), missing


def python_names():
    has(rcdoc.__all__, NAMES)
    report = check(path=[HERE / "job", str(HERE / "keys.md")])
    assert isinstance(report, Report) and (report.status, report.files) == ("fail", ())
    assert all(isinstance(warning, str) for warning in report.warnings)
    whole = json.loads(report.to_json())
    assert (whole["schema"], whole["status"]) == (1, "fail")
    for member, stored in zip(report.members, whole["members"], strict=True):
        has(stored, MEMBER)
        assert isinstance(member, MemberResult) and list(member.sections) == stored.get("sections", [])
        for key in set(MEMBER.split()) - {"checks"}:
            assert json.loads(json.dumps(getattr(member, key))) == stored[key]
        for made, kept in zip(member.checks, stored["checks"], strict=True):
            assert isinstance(made, CheckResult) and all(getattr(made, key) == kept[key] for key in CHECK.split())
    has({member.kind for member in report.members}, KINDS)
    has({member.method for member in report.members}, "lsm wsm ultimate")
    has({key for member in report.members for values in (member.values, *member.sections) for key in values}, VALUES)

    built = build("tie.md", out="api", engine="typst", formats=["pdf", "json"], split=True, jobs=1, cache=False)
    assert {path.name for path in built.files} == {"tie.pdf", "tie.json", "T1.pdf"}
    assert {path.suffix for path in build(path=Path("tie.md")).files} == {".pdf", ".tex", ".json"}
    (mistake,) = raised(InputError, check, "wrong.md").diagnostics
    assert isinstance(mistake, Diagnostic) and "colour" in mistake.message and "colour" in mistake.quote
    assert (mistake.path, mistake.line, mistake.severity) == ("wrong.md", 7, "error")
    raised(OutputError, build, "tie.md", "tie.md/below", formats=["json"])
    raised(ValueError, build, "tie.md", engine="quill")


def building_and_checking():
    assert run("--version").split() == ["rcdoc", __version__]
    run("build", "tie.md", "-o", "a", "--engine", "typst", "--format", "pdf,tex,html,json", "--split", "--jobs", 1)
    has({path.name for path in Path("a").rglob("*")}, "tie.pdf tie.tex tie.html tie.json T1.pdf")
    run("build", "weak.md", "--out", "a", "--engine", "latex", "--format", "tex", "-j", 2, "--no-cache", status=1)
    assert "FAIL" in Path("a/weak.tex").read_text(encoding="utf-8")
    assert run("build", "wrong.md", status=2).startswith("wrong.md:7: error: ")
    assert "error" in run("build", "tie.md", "-o", "tie.md/below", "--format", "json", status=3, RCDOC_DEBUG="1")
    assert "PASS" in run("check", "tie.md")
    assert json.loads(run("check", "tie.md", "--json")) == json.loads(Path("a/tie.json").read_bytes())
    assert ElementTree.fromstring(run("check", "weak.md", "--junit", status=1))[0].get("failures") == "1"
    assert run("check", "weak.md", "--github", status=1).startswith("::error file=weak.md,line=1")


def watching():
    command = [*RCDOC, "build", "tie.md", "--watch", "-o", "watched", "--format", "json"]
    # A program started in the background inherits an order to ignore Ctrl+C, unless its parent handles that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as watcher:
        assert any(b"Watching" in line for line in watcher.stderr)
        watcher.send_signal(signal.SIGINT)
        assert watcher.wait(60) == 130 and Path("watched/tie.json").exists()


def starting_and_tables():
    for kind in KINDS.split():
        Path("new.md").write_bytes(run("new", kind).encode())
        assert [member.kind for member in check("new.md").members] == [kind]
    run("new", "project", "started")
    run("new", "templates", "started")
    has({path.name for path in Path("started").rglob("*")}, "project.md title-block.typ title-block.tex")
    has(run("table").split(), TABLES)
    assert "," in run("table", TABLES.split()[0], "--concrete", "M20,M25", "--steel", "Fe415", "--csv")


def revising():
    Path("old").mkdir()
    Path("old/a.md").write_text(TIE + TIE.replace("T1", "T2"))
    for arguments in (["init"], ["add", "old"], ["commit", "-m", "Issue"]):
        author = ["-c", "user.name=AR", "-c", "user.email=ar@example.invalid"]
        subprocess.run(["git", *author, *arguments], check=True, capture_output=True)
    shutil.copytree("old", "kept")
    Path("old/a.md").write_text(TIE.replace("100", "300") + TIE.replace("T1", "T3"))
    found = json.loads(run("diff", "kept", "old", "--json"))
    (added,), (removed,), (changed,) = found["added"], found["removed"], found["changed"]
    assert (found["schema"], added["id"], removed["id"], changed["id"]) == (1, "T3", "T2", "T1")
    for brief in (added, removed, changed["old"], changed["new"]):
        has(brief, BRIEF)
    assert changed["inputs"] == [{"name": "tension", "old": "100", "new": "300"}]
    has(changed["checks"][0], "name old new")
    assert "| Tie T1 |" in run("diff", "--since", "HEAD", "old", "--markdown")
    assert "T1" in run("diff", "a/tie.pdf", "old")
    run("pin", "old")
    assert not any(member.provided for member in check("old").members)


def verifying():
    import pikepdf

    assert "\nVERIFIED" in run("verify", "a/tie.pdf")
    with pikepdf.open("a/tie.pdf") as book:
        book.attachments["tie.md"] = TIE.replace("100", "90").encode()
        book.save("altered.pdf")
    assert "NOT VERIFIED" in run("verify", "altered.pdf", status=1)
    run("verify", "tie.md", status=2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("tie.md").write_text(TIE)
        Path("weak.md").write_text(TIE.replace("100", "900") + "- bars: 4-10\n")
        Path("wrong.md").write_text(TIE + "- colour: red\n")
        python_names()
        building_and_checking()
        if os.name == "posix":
            watching()
        starting_and_tables()
        revising()
        verifying()
        os.chdir(HERE)
    print(f"rcdoc {__version__} does all that 0.1.0 promised.")
