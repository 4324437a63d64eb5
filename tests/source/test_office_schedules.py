"""Schedules in an office's own columns. Each is held to the same member written as a list of fields."""

import pytest
from support.running import errors, member, report, sheets, write

import rcdoc
from rcdoc.bundle.pinning import pin

GRADES = "- concrete: M20\n- steel: Fe415\n"
COMMON = {
    "Beam": {"size": "230 x 450"},
    "Slab": {"thickness": 130, "live load": 2},
    "Column": {},
    "Footing": {"service load": 600, "service moment x": 30, "SBC": 200},
}


def table(*rows):
    header, *body = (f"| {row} |\n" for row in rows)
    return "".join([header, "|-" * (rows[0].count("|") + 1) + "|\n", *body])


def schedule(kind, *rows):
    above = "".join(f"- {name}: {value}\n" for name, value in COMMON[kind].items())
    return f"## {kind}s\n\n{GRADES}{above}\n{table(*rows)}"


def headings(text):
    return [each.surroundings.heading for each in sheets(text)]


SIZED = {"size": "230 x 450", "length": 3}


@pytest.mark.parametrize(
    ("kind", "header", "row", "fields"),
    [
        ("Slab", "Lx | Ly", "3 | 4", {"span": "3 x 4"}),
        ("Slab", "Ly (m) | Lx (mm)", "4 | 3000", {"span": "3 x 4"}),
        ("Slab", "Lx | Ly", "3 | -", {"span": 3}),
        ("Slab", "L | B", "4 | 3", {"span": "3 x 4"}),
        ("Slab", "Short span (ft) | Long span (ft)", "10 | 12", {"span": "10 x 12 ft"}),
        (
            "Slab",
            "Lx (clear) | Ly (clear) | support width",
            "3 | 4 | 230",
            {"clear span": "3 x 4", "support width": 230},
        ),
        ("Beam", "L | DL", "4 | 10", {"span": 4, "DL": 10}),
        ("Beam", "Length (mm) | B | DL", "4000 | 300 | 10", {"span": 4, "width": 300, "DL": 10}),
        (
            "Beam",
            "L | Mu (mid) | Mu (support) | Vu",
            "4 | 40 | 60 | 50",
            {"span": 4, "Mu": 40, "Mu hogging": 60, "Vu": 50},
        ),
        (
            "Beam",
            "L | Mu left | Mu mid | Mu right | Vu (left) | Vu (right)",
            "4 | -45 | 40 | -60 | 50 | -70",
            {"span": 4, "Mu": 40, "Mu hogging": 60, "Vu": 70},
        ),
        ("Beam", "L | Mu (+) | Mu (-) | Vu", "4 | | 60 | 50", {"span": 4, "Mu hogging": 60, "Vu": 50}),
        (
            "Beam",
            "L | DL | bars (top) | bars (bottom)",
            "4 | 10 | | 3-16",
            {"span": 4, "DL": 10, "bottom bars": "3-16"},
        ),
        ("Column", "B | D | L | Pu", "230 | 450 | 3 | 900", SIZED | {"Pu": 900}),
        ("Column", "B | L | height | Pu", "230 | 450 | 3 | 900", SIZED | {"Pu": 900}),
        ("Column", "size | Lx | Ly | Pu", "230 x 450 | 4 | 2.7 | 900", SIZED | {"length": "4, 2.7", "Pu": 900}),
        (
            "Column",
            "size | L | Lex | Ley | Pu",
            "230 x 450 | 3 | 3.6 | 2.5 | 900",
            SIZED | {"effective length": "3.6, 2.5", "Pu": 900},
        ),
        (
            "Column",
            "size | L | Pu top | Pu bottom | Mux (bottom) | Mux (top)",
            "230 x 450 | 3 | 900 | 1,010 | -60 | 20",
            SIZED | {"Pu": 1010, "Mux": "20, -60"},
        ),
        (
            "Column",
            "size | L | Pu | Top Muy (t-m) | Bot. Muy (kNm)",
            "230 x 450 | 3 | 900 | 2 | 10",
            SIZED | {"Pu": 900, "Muy": "2 tm, 10 kNm"},
        ),
        (
            "Footing",
            "column | L | B | D",
            "230 x 450 | 2.4 | 2 | 500",
            {"column": "230 x 450", "size": "2 x 2.4", "D": 500},
        ),
        ("Footing", "L | B | column", "2400 | 2000 | 450 x 230", {"column": "450 x 230", "size": "2.4 x 2"}),
        ("Footing", "Col b | Col D | Lx | Ly", "230 | 450 | 2 | 2.4", {"column": "230 x 450", "size": "2 x 2.4"}),
    ],
)
def test_columns_that_give_a_field_by_kind_or_together(kind, header, row, fields):
    text = schedule(kind, f"mark | {header}", f"X1 | {row}")
    if "width" in fields:
        fields, text = fields | {"size": None, "depth": 450}, text.replace("size: 230 x", "depth:")
    found, (wanted,) = report(text), report(member(kind, "X1", **COMMON[kind] | fields)).members
    assert (found.members[0].values, found.members[0].checks) == (wanted.values, wanted.checks)
    assert (found.members[0].warnings, found.members[0].status) == (wanted.warnings, wanted.status)


@pytest.mark.parametrize(
    ("kind", "header", "row", "says"),
    [
        ("Slab", "Lx | Ly", " | 4", "one of two lengths"),
        ("Slab", "Lx | Ly | span", "3 | 4 | 3", "already given"),
        ("Slab", "Lx | Ly (ft)", "3 | 12", "only one of the values"),
        ("Slab", "Lx (clear) | Ly", "3 | 4", "word them alike"),
        ("Beam", "Lx | Ly | DL", "3 | 4 | 10", "'span'"),
        ("Beam", "L | Mu (left) | Mu (right)", "4 | -40 | 60", "one may sag"),
        ("Column", "Lx | Ly | Pu", "230 | 450 | 900", "a side or the height"),
        ("Footing", "column | L", "300 x 300 | 2", "one of two lengths"),
    ],
)
def test_what_cannot_be_told_is_refused(kind, header, row, says):
    messages = " ".join(error.message for error in errors(schedule(kind, f"mark | {header}", f"X1 | {row}")))
    assert says in messages and "live load" not in messages


def test_both_ends_in_a_table_of_load_cases():
    above = member("Column", "C1", **SIZED)
    apart = table("case | Pu | Mux (top) | Mux bottom", "a | 900 | 20 | -60", "b | 500 | 70 | 10")
    together = table("case | Pu | Mux", "a | 900 | 20, -60", "b | 500 | 70, 10")
    assert report(above + apart).members == report(above + together).members


@pytest.mark.parametrize("total", [" | Total | | 7 | 22", "Total | | | 7 | ", " | **Sub-total** | | **7** | 22 kN/m"])
def test_a_row_of_totals_is_no_member(total):
    text = schedule(
        "Beam", "S.No. | Beam | Grid | L | DL", "1 | B1 | A/1-2 | 4 | 12", "2 | B2 | 3/B-C | 3 | 10", total, "3"
    )
    found = report(text)
    assert [each.id for each in found.members] == ["B1", "B2"] and not found.warnings
    assert "is not designed" in repr(sheets(text)[1].surroundings)


def test_where_a_member_stands_is_kept_in_its_title():
    rows = "4a | B1 | first | A/1-2 | hall | 4 | 12", "7 | B2 | +3.0 m | | | 3 | 10"
    text = schedule("Beam", "Sl No | mark | Level | Grid | Remarks | L | DL", *rows)
    assert headings(text) == ["Beam B1: hall; first level, grid A/1-2, no. 4a", "Beam B2: level +3.0 m, no. 7"]
    assert not report(text).warnings


def test_one_mark_on_several_floors():
    rows = [
        "C1 | ground | 300 x 450 | a | 1200",
        " | | | b | 1300",
        "C1 | First floor | 300 x 300 | a | 600",
        "C1 | | | b | 700",
        "C2 | ground | 300 x 300 | a | 500",
    ]
    text = schedule("Column", "mark | floor | size | case | Pu", *rows).replace(GRADES, GRADES + "- length: 3\n")
    found = report(text).members
    assert [(each.id, each.values["P_kN"]) for each in found] == [("C1@ground", 1300), ("C1@First", 700), ("C2", 500)]


def test_a_struck_row_in_markdown():
    found = report(schedule("Beam", "mark | span | DL", "~~B1~~ | ~~5~~ | ~~9~~", "B1 | 4 | 12"))
    assert found.members[0].values["span_mm"] == 4000 and "struck out" in found.warnings[0]


@pytest.mark.parametrize(
    ("kind", "name", "content", "holds"),
    [
        (
            "Footing",
            "a.md",
            table("mark | column | L (m) | B (m)", "F1 | 450 x 230 | | ", "F2 | 230 x 450 | - | -"),
            "mm |",
        ),
        ("Slab", "a.md", table("Sr | mark | Lx | Ly", "1 | S1 | 3 | 4", " | Total | 3 | 4"), "short bars"),
        ("Beam", "b.csv", "floor;mark;L;DL;bars\n1;B1;4,5;10,5;nil\n2;B1;3;9;\n", "@"),
        ("Beam", "b.csv", "mark,L,DL,bars,\n,,,top,bottom\nB1,4,10,,\nTotal,4,10,,\n", "Total,4,10,,,"),
        (
            "Column",
            "b.csv",
            "mark,B,D,L,case,Pu,Mux (top),Mux (bottom)\nC1,230,,3,a,900,20,60\n,,,,b,950,9,5\n",
            "ties",
        ),
    ],
)
def test_pinning_them_changes_no_result(tmp_path, kind, name, content, holds):
    above = schedule(kind, "mark").partition("\n|")[0]
    write(
        tmp_path,
        {"a.md": f"{above}\n{content}"} if name == "a.md" else {"a.md": f"{above}- from: b.csv\n", name: content},
    )
    before = rcdoc.check(tmp_path / "a.md").members
    assert len(pin([tmp_path / "a.md"]).members) == len(before)
    after = rcdoc.check(tmp_path / "a.md").members
    assert [each.checks for each in after] == [each.checks for each in before]
    assert not any(each.provided for each in after) and holds in (tmp_path / name).read_text()
