"""One member a row, from Markdown, CSV and workbooks."""

import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from support.running import errors, member, report, write

import rcdoc

ABOVE = "## Beams\n\n- concrete: M20\n- steel: Fe415\n- dead load: 2\n"
ROWS = [
    ["mark", "size", "span", "dead load", "bars"],
    ["B1", "300 x 500", 4.5, 10.25, "4-20"],
    ["B2", "230 x 450", 3, 8, None],
]
CSV = "mark,size,span,dead load,bars\nB1,300 x 500,4.5,10.25,4-20\nB2,230 x 450,3,8,\n"


@pytest.fixture(scope="module")
def listed():
    first = member("Beam", "B1", size="300 x 500", span=4.5, dead_load=[2, 10.25], bars="4-20")
    return report(first + member("Beam", "B2", size="230 x 450", span=3, dead_load=[2, 8])).members


def workbook(rows, merge=None, **others):
    book = openpyxl.Workbook()
    for sheet, each in ((book.active, rows), *((book.create_sheet(name), each) for name, each in others.items())):
        for row in each:
            sheet.append(row)
    if merge:
        book.active.merge_cells(merge)
    book.save(out := io.BytesIO())
    return out.getvalue()


def check(folder, content, name="b.csv", sheet=""):
    return rcdoc.check(write(folder, {"a.md": f"{ABOVE}- from: {name}{sheet}\n", name: content}) / "a.md")


def mistakes(folder, *arguments):
    with pytest.raises(rcdoc.InputError) as raised:
        check(folder, *arguments)
    return str(raised.value)


@pytest.mark.parametrize("heading", ["## Beams", "# BEAMS: first floor", "### Roof beams", "## Beam schedule"])
def test_a_markdown_table(listed, heading):
    table = "\n| Mark | size (cm) | Span (mm) | DL | bars |\n|---|---|---|---|---|\n| B1 | 30 x 50 | 4500 | 10.25 | 4-20 |\n| **B2** | 23 x 45 | 3000 | 8 | - |\n"
    assert report(ABOVE.replace("## Beams", heading) + table).members == listed


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        CSV.encode("utf-8-sig"),
        CSV.replace(",", "\t").encode("utf-16"),
        CSV.replace(" x ", " × ").replace("\n", "\r\n").encode("cp1252"),
        CSV.replace(",", ";").replace(".", ","),
        "sep=;\n" + CSV.replace(",", ";"),
        CSV.upper(),
        "Beams, first floor,,,\n\n" + CSV.replace("\nB2", "\n,,,,\n\nB2"),
        CSV.replace("bars\n", "bars\n,(mm),m,kN/m,\n"),
        CSV.replace("bars\n", "bars\nunits,mm,mm,kN/m,-\n").replace("4.5", '"4,500"').replace(",3,", ",3000,"),
        "".join(f"{n or 'S. No.'}, {line},\n" for n, line in enumerate(CSV.splitlines())),
    ],
)
def test_csv_as_it_is_saved(tmp_path, listed, content):
    assert check(tmp_path, content).members == listed


def test_workbooks(tmp_path, listed):
    assert check(tmp_path, workbook([["Title"], [], *ROWS], notes=[["a"]]), "b.xlsx").members == listed
    two = workbook(ROWS[:2], Roof=ROWS)
    assert (
        "b.xlsx#Sheet" in mistakes(tmp_path, two, "b.xlsx")
        and check(tmp_path, two, "b.xlsx", "#roof").members == listed
    )
    assert check(tmp_path, workbook(ROWS, merge="C2:C3"), "b.xlsx").members[1].values["span_mm"] == 4500


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (CSV.replace("4.5", "long"), "b.csv:2: error: row 2 (B1), column 'span'"),
        (
            CSV.replace("4-20", "Apr-20"),
            "column 'bars': 'Apr-20' looks like bars that a spreadsheet turned into a date",
        ),
        (CSV.replace("4-20", "20/04/2026"), "turned into a date"),
        (CSV.replace("span", "spam"), "b.csv:1: error: column 'spam'"),
        (CSV.replace("4.5", "4,5"), "under no heading"),
        (CSV.replace("4.5", '"4,5"'), "decimal"),
        (CSV.replace("B2", ""), "row 3: this row has no mark"),
        (CSV.replace("B2", "b1"), "already used"),
        (CSV.replace("bars", "span"), "column 'span'"),
        (CSV.replace("mark", "name"), "'mark' column"),
        (CSV.replace("B1,", 'B1,"'), "quotation mark"),
        (CSV.replace(",", ";").replace("4.5", "4,500"), "decimal or a thousand"),
        (CSV.replace("span", "span (m)").replace("bars\n", "bars\n,,mm,,\n"), "keep one"),
        (CSV.partition("\n")[0], "no rows"),
    ],
)
def test_mistakes_name_their_row_and_column(tmp_path, content, says):
    assert says in mistakes(tmp_path, content)


def test_mistakes_in_workbooks(tmp_path):
    assert "row 2 (B1), column 'bars': '2026-04-20' looks like" in mistakes(
        tmp_path, workbook([ROWS[0], [*ROWS[1][:4], datetime(2026, 4, 20)]]), "b.xlsx"
    )
    assert "no saved value" in mistakes(tmp_path, workbook([ROWS[0], [*ROWS[1][:3], "=5*2"]]), "b.xlsx")
    assert "cannot be read" in mistakes(tmp_path, CSV, "b.xlsx")
    for name, content in (("a.xml", bytes(21_000_000)), ("sheet1.xml", b'<mergeCell ref="A1:XFD1048576"/>')):
        with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(name, content)
        assert "at most" in mistakes(tmp_path, bomb.getvalue(), "b.xlsx")


@pytest.mark.parametrize(
    ("reference", "says"),
    [("../b.csv", "outside"), ("https://example.invalid/b.csv", "fetches nothing"), ("b.csv", "no such file")],
)
def test_a_schedule_stays_inside_the_project(reference, says):
    assert says in errors(f"{ABOVE}- from: {reference}\n")[0].message


def test_a_cell_beats_the_list_above_and_may_use_arithmetic(tmp_path):
    text = "```calc\nM = 40 kNm\n```\n## Sections\n- concrete: M20\n- steel: Fe415\n- size: 300 x 500\n- from: b.csv\n"
    first, second = rcdoc.check(
        write(tmp_path, {"a.md": text, "b.csv": "mark,depth,moment\nS1,,M\nS2,600,2 * M\n"})
    ).members
    assert [(each.values["D_mm"], each.values["M_kNm"]) for each in (first, second)] == [(500, 40), (600, 80)]


def test_rows_with_one_mark_are_load_cases():
    above = "## Columns\n- concrete: M20\n- steel: Fe415\n- length: 3\n\n| mark | size | case | Pu | Mx |\n|-|-|-|-|-|\n| C1 | 300 x 400 | a | 900 | 10 |\n"
    cases = "| case | Pu | Mx |\n|-|-|-|\n| a | 900 | 10 |\n| b | 400 | 90 |\n"
    assert (
        report(above + "| C1 | | b | 400 | 90 |\n").members
        == report(member("Column", "C1", size="300 x 400", length=3) + cases).members
    )
    assert "only actions" in errors(above + "| C1 | 300 x 500 | b | 400 | 90 |\n")[0].message


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("## Roof\n\n| mark | span |\n|-|-|\n| B1 | 3 |\n", "plural heading"),
        ("## Beams\n\n| name | size | span |\n|-|-|-|\n| B1 | 300 x 500 | 3 |\n", "'mark'"),
        (ABOVE, "no table"),
    ],
)
def test_a_schedule_is_never_taken_for_prose(text, says):
    assert says in errors(text + member(size="300 x 500"))[0].message


@pytest.mark.parametrize("gap", ["", "\n", "<!-- | B3 | 1 | -->\n", "\n\n"])
def test_a_table_survives_a_missing_or_a_stray_blank_line(listed, gap):
    text = (
        ABOVE
        + f"| Beam No. | size | span | DL | bars |\n|-|-|-|-|-|\n| B1 | 300 x 500 | 4.5 | 10.25 | 4-20 |\n{gap}| B2 | 230 x 450 | 3 | 8 | nil |\n"
    )
    assert report(text).members == listed
    assert errors(text.replace("| 3 |", "| ? |"))[0].line == 9 + gap.count("\n")


def test_units_that_a_spreadsheet_shows_are_not_lost(tmp_path):
    assert "tonnes" in mistakes(tmp_path, "All loads in tonnes\n" + CSV)
    book = openpyxl.load_workbook(io.BytesIO(workbook(ROWS)))
    book.active["D3"].number_format = book.active["XFD1048576"].number_format = '0.0" t/m"'
    book.save(out := io.BytesIO())
    assert check(tmp_path, out.getvalue(), "b.xlsx").members[1].values["w_kN_m"] == pytest.approx(
        1.5 * (2 + 8 * 9.80665 + 2.5875), rel=1e-5
    )
