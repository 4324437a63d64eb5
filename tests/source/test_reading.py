"""Reading members: the forms that are accepted, and the mistakes that are not."""

import pytest
from pytest import approx
from support.running import errors, member, report, result, sheets

import rcdoc

PLAIN = {"size": "300 x 450", "bars": "4-16", "moment": 60, "shear": 50, "stirrups": "2L-8 @ 150"}
FORMS = {
    "size": ["300x450", "300 × 450 mm", "0.3 m x 0.45 m", "30 x 45 cm", "300 X450", "300mm x 450mm", "30 cm*45cm", "(300*450)mm", "300mmx450mm", "300 x (400 + 50)"],
    "bars": ["4T16", "4-T16", "4Y16", "4–Y16", "4#16", "4-16#", "4φ16", "4-16Φ", "4 - 16mm", "4-16mm ∅", "4 nos 16 dia", "16 mm dia 4 nos",
             "16 mm dia. 4 nos.", "4 bars of 16 mm φ", "4-16 mm dia.bars", "4-16mm tor", "4Ø16", "4⌀16", "2-16# + 2-16#", "2#16+2#16", "4-16 (bottom)"],
    "stirrups": ["8 @ 150", "T8 @ 150 c/c", "2-8# @ 150", "2 legged 8 at 150", "2L-8φ@150 c/c", "2L Y8@150", "2L8@150", "8@150", "2-8# @ 150mm c/c",
                 "8 mm dia 2-legged stirrups @ 150 mm c/c", "8 @ 150mmc/c", "8 mm dia. – 150 c/c", "8 @ 15 cm"],
    "moment": ["60 kNm", "60KNm", "60 kN-m", "60 KN-M", "60 kN.m", "60 kN·m", "60 kN m", "60 KN-Mtr", "60e6 Nmm", "60,000 Nm", "60 x 10^6 N-mm",
               "60 × 10⁶ Nmm", "1.5 * 40", "60 (factored)", "40 (service)", "40 kNm (unfactored, from the frame)", "**60**", "60 (grid A (north))"],
    "shear": ["50 KN", "-50", "−50", "50,000 N", "0.05 MN"],
    "concrete": ["M 20", "M-20", "m20", "20", "20 MPa", "20 N/mm²", "20 N/sq.mm."],
    "steel": ["fe 415", "Fe-415", "HYSD 415", "415", "Fe415D"],
}  # fmt: skip


@pytest.mark.parametrize(("name", "form"), [(name, form) for name, forms in FORMS.items() for form in forms])
def test_forms_mean_the_same(name, form):
    assert result(**PLAIN | {name: form}).checks == result(**PLAIN).checks


@pytest.mark.parametrize(
    ("fields", "key", "value"),
    [
        ({"size": '9"X18"'}, "D_mm", 457.2),
        ({"size": "9” x 18”"}, "b_mm", 228.6),
        ({"size": "1' x 1'-6\""}, "D_mm", 457.2),
        ({"size": "300 x 450 (effective)"}, "d_mm", 450),
        ({"shear": "5 T"}, "V_kN", 49.03325),
        ({"moment": "6 t-m"}, "M_kNm", 58.8399),
        ({"stirrups": "10 mm dia @ 4″ c/c"}, "sv_mm", 101.6),
        ({"bars": "12.5 cm2"}, "Ast_mm2", 1250),
        ({"bars": "1,250 Sq.mm."}, "Ast_mm2", 1250),
        ({"bars": None, "Ast": 900}, "Ast_mm2", 900),
        ({"size": None, "b": 300, "d": 400, "D": 460}, "D_mm", 460),
        ({"cover": "50 (effective)"}, "d_mm", 400),
        ({"moment": None, "Mu (t-m)": 6}, "M_kNm", 58.8399),
    ],
)
def test_values(fields, key, value):
    assert result(**PLAIN | fields).values[key] == approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"size": "0.3 x 0.6"}, "metres"),
        ({"size": "300"}, "300 x 500"),
        ({"size": "300 x 450 x 5000"}, "two lengths"),
        ({"width": 300}, "already given"),
        ({"effective_depth": 400, "effective_cover": 50}, "contradicts"),
        ({"moment": "12,5"}, "decimal"),
        ({"moment": "60-80"}, "range"),
        ({"moment": "60 80"}, "not a unit"),
        ({"moment": "6 (t-m)"}, "unit is in brackets"),
        ({"moment": "150e6"}, "Nmm"),
        ({"moment": "inf"}, "not a number"),
        ({"moment": "1e999"}, "too large"),
        ({"moment": ""}, "no value"),
        ({"moment": None, "method": "wsm", "Mu": 60}, "no factored"),
        ({"moment": None, "Mu": "60 (service)"}, "contradicts"),
        ({"service_moment": 80}, "no larger"),
        ({"bars": "20-4"}, "no 4 mm bar"),
        ({"bars": "0-20"}, "count"),
        ({"bars": "1256"}, "mm2"),
        ({"bars": "12mm tor"}, "no count"),
        ({"bars": "20-Apr"}, "date"),
        ({"bottom_bars": "3-16"}, "same bars"),
        ({"stirrups": "8 @ 6"}, "inches"),
        ({"stirrups": "none", "torsion": 5}, "closed stirrups"),
        ({"concrete": "M22"}, "M10 to M80"),
        ({"concrete": "M10"}, "M15"),
        ({"steel": "Fe451"}, "Fe415"),
        ({"exposure": "bad"}, "moderate"),
        ({"fire": 2.5}, "1.5, 2, 3"),
        ({"sigma_st": 150}, "working stress"),
        ({"wind_or_earthquake": "yes"}, "working stress"),
        ({"live_load_factor": 1.6}, "service"),
        ({"method": "ultimate"}, "bending only"),
        ({"flange_width": 900}, "flange thickness"),
        ({"flange_width": 200, "flange_thickness": 100}, "narrower"),
        ({"flange_width": 900, "flange_thickness": 450}, "as deep"),
        ({"size": "300 x 80", "bars": "3-25 / 3-25 / 3-25"}, "do not fit"),
        ({"span": "5 m"}, "not a field of a Section"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member(**PLAIN | fields))
    assert says in error.message and error.line > 0 and error.quote


BASE = member(size="300 x 500", bars="3-20")


@pytest.mark.parametrize(
    "stray",
    [
        "moment: 500",
        "Moment = 500 kNm",
        "> - moment: 500",
        "- moment 500",
        "- moment: 100\n  + 400",
        "## Loads\n\n- moment: 500",
        "| moment | 500 |\n|-|-|",
        "| load | moment |\n|-|-|\n| a | 500 |",
        "| case | momnt |\n|-|-|\n| a | 500 |",
        "| case | moment |\n|-|-|\n| a | 5 | 500 |",
        "| case | moment |\n| a | 500 |",
        "| case | moment |\n|-|\n| a | 500 |",
        "case\tmoment\na\t500",
        "| L/C | Mz |\n|-|-|\n| 1 | 500 |",
        "---\nexposure: severe\n---",
        "```\n- moment: 500",
        "<!--\n- moment: 500",
    ],
)
def test_a_stray_action_is_never_dropped(stray):
    assert errors(BASE + stray)[0].line >= 8


def test_all_mistakes_come_at_once_each_at_its_line():
    text = member(size="9 x 18", momnet=3) + member(mark="s1", concrete=None, size="300 x 500")
    assert [error.line for error in errors(text)] == [5, 6, 8, 8]


@pytest.mark.parametrize("text", ["", "# Notes\n\nProse only.", "## Beam layout\n\n- grid lines\n- levels"])
def test_no_member_is_an_error(text):
    assert "no member" in errors(text)[0].message


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace(" x ", " × ").encode("cp1252"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace(": ", ":\t"),
        lambda text: text.replace("- ", "• "),
        lambda text: text.replace("- ", "-"),
        lambda text: text.replace("- ", "    * "),
        lambda text: text.replace("- ", "1. "),
        lambda text: text.replace("\n\n", "\n") + "A remark straight after.",
        lambda text: text.replace("# Section S1", "SECTION S1\n====="),
        lambda text: text.replace("# Section S1", "#Section S1"),
        lambda text: text.replace("- size:", "- **Size** ="),
        lambda text: text.replace("- moment", "<!-- - ask the site -->\n- moment"),
    ],
)
def test_files_as_they_are_saved(saved):
    text = member(**PLAIN)
    assert report(saved(text)) == report(text)


def test_front_matter_is_text_and_gives_defaults():
    front = "---\nproject: R&D #2: east\njob: 007\nrevision: '1.10'\ndate: 21/12/2026\nconcrete: M30\nsigma st: 150\nsection:\n  size: 300 x 600\n  moment: 50\n---\n"
    (sheet,) = sheets(front + member(concrete=None, depth=450, Mu=70))
    assert sheet.surroundings.title_block == {
        "project": "R&D #2: east",
        "job": "007",
        "revision": "1.10",
        "date": "21 Dec 2026",
    }
    assert [sheet.calculation.values[key] for key in ("b_mm", "D_mm", "M_kNm")] == [300, 450, 70]


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("size: 300 x 500", "indent"),
        ("projetc: A", "project"),
        ("cover: thick", "number"),
        ("just words", "name: value"),
    ],
)
def test_front_matter_mistakes(line, says):
    (error,) = errors(f"---\n{line}\n---\n{member(size='300 x 500', cover=25)}")
    assert error.line == 2 and says in error.message


def test_project_defaults_reach_a_file_built_alone(tmp_path):
    (tmp_path / "project.md").write_text("---\nconcrete: M30\ncover: 40\n---\nThe design basis.")
    (tmp_path / "README.md").write_text("- size: not an input")
    for name, front in (("b10", ""), ("b2", "---\ncover: 30\n---\n")):
        (tmp_path / f"{name}.md").write_text(front + member(mark=name, concrete=None, size="300 x 500", bars="3-20"))
    whole = rcdoc.check(tmp_path).members
    assert [(found.id, found.values["d_mm"]) for found in whole] == [("b2", 460), ("b10", 450)]
    assert rcdoc.check(tmp_path / "b10.md").members == whole[1:]


@pytest.mark.parametrize(
    "maths", [r"\input{/etc/passwd}", r"\frac{1}", "a^^41", "x # y", '"x"', r"\text{\input x}", "{" * 50 + "}" * 50]
)
def test_maths_allows_only_mathematics(maths):
    (error,) = errors(f"{BASE}Some prose\nwith ${maths}$ in it.")
    assert error.line == 9


@pytest.mark.parametrize(
    ("image", "says"),
    [("../a.png", "outside"), ("https://example.invalid/a.png", "fetches"), ("a.png", "no such"), ("case.md", "PNG")],
)
def test_images_stay_in_the_project(image, says):
    assert says in errors(f"{BASE}![plan]({image})")[0].message
