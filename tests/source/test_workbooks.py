"""Workbooks and CSV files as spreadsheets save them. Each is held to the same member written as a list of fields."""

import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from support.running import member, report, run, write

import rcdoc
from rcdoc.fields import Misread
from rcdoc.source.schedules.formats import read_number

ABOVE = "## Columns\n\n- concrete: M20\n- steel: Fe415\n- length: 3 m\n"
ROWS = [
    ["mark", "size", "Pu", "Mux", "Muy"],
    ["C1", "300 x 450", 1250.5, -30.5, 12],
    ["C2", "300 x 300", 600, 20, 8.25],
]
CSV = "mark;size;Pu;Mux;Muy\nC1;300 x 450;1250.5;-30.5;12\nC2;300 x 300;600;20;8.25\n"


def column(mark="C1", **fields):
    own = {"size": "300 x 450", "Pu": 1250.5, "Mux": -30.5, "Muy": 12} | fields
    return report(member("Column", mark, length="3 m", **own)).members[0]


@pytest.fixture(scope="module")
def clean():
    return column(), column("C2", size="300 x 300", Pu=600, Mux=20, Muy=8.25)


def book_of(rows=ROWS, **cells):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for name, value in cells.items():
        book.active[name] = value
    return book


def saved(book, *replacements):
    """`replacements` change the XML, to what other programs write."""
    book.save(first := io.BytesIO())
    with zipfile.ZipFile(first) as old, zipfile.ZipFile(second := io.BytesIO(), "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            for pattern, replacement in replacements:
                text = re.sub(pattern, replacement, text)
            new.writestr(name, text)
    return second.getvalue()


def check(folder, content, reference="b.xlsx"):
    content = saved(content) if isinstance(content, openpyxl.Workbook) else content
    files = {"a.md": f"{ABOVE}- from: {reference}\n", reference.partition("#")[0]: content}
    return rcdoc.check(write(folder, files) / "a.md")


def mistakes(*arguments):
    with pytest.raises(rcdoc.InputError) as raised:
        check(*arguments)
    return str(raised.value)


def warned(found):
    return "\n".join([*found.warnings, *(warning for each in found.members for warning in each.warnings)])


@pytest.mark.parametrize(
    ("number", "code", "read", "shown"),
    [
        (12, "0 [$t]", "12 t", "12 t"),
        (12, "0 t", "12 t", "12 t"),
        (12.34, r"0.0\ \t", "12.34 t", "12.34 t"),
        (12, "[$t-4009] 0", "12 t", "t 12"),
        (12, 'General" kN"', "12 kN", "12 kN"),
        (-12, '0" t";[Red]\\-0" t"', "-12 t", "-12 t"),
        (-12, '#,##0" t"_);(#,##0)', "-12 t", "-12 t"),
        (-12, "#,##0.00_);[Red](#,##0.00)", "-12", "-12.00"),
        (0, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', "0", "0"),
        (0, "0;-0;;@", "0", "0"),
        (1250, "[$₹-4009] #,##0.00", "1250", "₹ 1250.00"),
        (150000, '0.0," kN"', "150 kN", "150.0 kN"),
        (4, '[<100]0" m";0" mm"', "4 m", "4 m"),
        (400, '[<100]0" m";0" mm"', "400 mm", "400 mm"),
        (9, '0\\"', '9"', '9"'),
        (25, '"M"0', "M25", "M25"),
        (1, '"C"00', "C1", "C01"),
        (230450, '000" x "000', "230 x 450", "230 x 450"),
        (0.15, "0%", "15%", "15%"),
        (15, '0"%"', "15%", "15%"),
        (4.5, "# ?/?", "4.5", "4.5"),
        (4.5, "# ?/8", "4.5", "4.5"),
        (1250, "0.00E+00", "1250", "1250"),
        (4.5, "@", "4.5", "4.5"),
    ],
)
def test_number_formats(number, code, read, shown):
    """By the rules of ECMA-376 Part 1, 18.8.31, except that nothing is rounded or grouped, and a sign is kept."""
    assert read_number(number, code) == (read, shown)


@pytest.mark.parametrize("code", [";;;", "0,", '"see note"'])
def test_a_format_that_shows_another_number_is_refused(code):
    with pytest.raises(Misread, match="format"):
        read_number(150000, code)


def test_formats_give_units_and_marks(tmp_path):
    book = book_of(ROWS[:2], A2=1, C2=120)
    book.active["A2"].number_format, book.active["C2"].number_format = '"C"0', "0 [$t]"
    assert check(tmp_path, book).members == (column(Pu="120 t"),)
    book.active["D2"].number_format = "0.0 kNm"
    assert "D2 cannot be used: the letters in its format" in mistakes(tmp_path, book)


@pytest.mark.parametrize(("merge", "says"), [("D2:E2", "column 'Mux'"), ("A3:B3", "column 'mark'"), ("D2:E3", "row 3")])
def test_a_cell_merged_across_fields_is_refused(tmp_path, merge, says):
    book = book_of()
    book.active.merge_cells(merge)
    assert re.search(f"{says}.*merged across", mistakes(tmp_path, book))


def test_merges_that_only_lay_the_sheet_out(tmp_path, clean):
    book = book_of([["Columns"], *([row[0], None, *row[1:]] for row in ROWS)])
    for merge in ("A1:F1", "A2:B2", "A3:B3", "A4:B4"):
        book.active.merge_cells(merge)
    assert check(tmp_path, book).members == clean


def test_a_header_of_two_rows(tmp_path):
    rows = [
        ["Col. No.", "Size (cm)", None, "Service loads", "Mx", None],
        [None, "b", "D", "P (t)", "top", "bottom"],
        ["FIRST FLOOR"],
        ["C1", 30, 45, 80, 20, -60],
    ]
    book = book_of(rows)
    for merge in ("A1:A2", "B1:C1", "E1:F1", "A3:F3"):
        book.active.merge_cells(merge)
    (found,) = check(tmp_path, book).members
    assert found.values == column(Pu=None, Mux=None, Muy=None, service_load="80 t", Mx="20, -60").values


def test_a_unit_merged_under_two_columns_serves_both(tmp_path):
    book = book_of([ROWS[0], [None, "mm", "kN", "t-m"], ["C1", "300 x 450", 1250.5, 3, 2]])
    book.active.merge_cells("A1:A2")
    book.active.merge_cells("D2:E2")
    assert check(tmp_path, book).members[0].values == column(Mux="3 tm", Muy="2 tm").values


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_read_only_by_name(tmp_path, clean, state):
    book = book_of(A1="which")
    old = book.create_sheet("Old")
    old.sheet_state = state
    for row in ROWS[:2]:
        old.append(row)
    assert "only on the hidden sheet 'Old'" in mistakes(tmp_path, book)
    assert check(tmp_path, book, "b.xlsx#old").members == clean[:1]
    book.active["A1"] = "Column"
    found = check(tmp_path, book)
    assert found.members == clean and "'Old' is hidden" in warned(found)
    old.sheet_state, old["A1"] = "visible", "which"
    assert "'Old' has no 'mark' column" in warned(check(tmp_path, book))


def test_hidden_rows_and_columns_are_read_with_a_warning(tmp_path, clean):
    book = book_of()
    book.active.row_dimensions[3].hidden = True
    book.active.column_dimensions.group("D", "E", hidden=True)
    found = check(tmp_path, book)
    assert [each.values for each in found.members] == [each.values for each in clean]
    assert re.search("row 3 .C2.: this row is hidden", warned(found)) and "'Muy': this column is hid" in warned(found)


@pytest.mark.parametrize("cells", ["A3 B3 C3 D3 E3", "A3", "B3 C3 D3 E3"])
def test_a_struck_row_is_left_out_with_a_warning(tmp_path, clean, cells):
    book = book_of()
    for name in cells.split():
        book.active[name].font = Font(strike=True)
    found = check(tmp_path, book)
    assert found.members == clean[:1] and "row 3 (C2): this row is struck out" in warned(found)


def test_struck_cells_and_words(tmp_path, clean):
    book = book_of(C2=CellRichText(TextBlock(InlineFont(strike=True), "9"), "1250.5"))
    found = check(tmp_path, book)
    assert found.members[0].values == clean[0].values and "'9' is struck out" in warned(found)
    book.active["D3"].font = Font(strike=True)
    assert "row 3 (C2), column 'Mux': this cell is struck out" in mistakes(tmp_path, book)


def test_a_raised_power_is_not_another_digit(tmp_path):
    book = book_of(ROWS[:2], C2=CellRichText("1.2*10", TextBlock(InlineFont(vertAlign="superscript"), "3")))
    assert check(tmp_path, book).members[0].values == column(Pu=1200).values


@pytest.mark.parametrize("error", ["#REF!", "#N/A", "#DIV/0!", "#NAME?", "#SPILL!"])
def test_error_values(tmp_path, error):
    assert f"column 'mark': {error} is a spreadsheet's error" in mistakes(tmp_path, book_of(A3=error))
    assert f"column 'Pu': {error} is" in mistakes(tmp_path, CSV.replace("600", error), "b.csv")
    assert f"{error} is" in warned(check(tmp_path, book_of(F1="remarks", F2=error)))


def test_formulas_that_were_never_calculated(tmp_path, clean):
    """XlsxWriter's manual says that it saves 0 for each, and sets the flag. A spreadsheet clears the flag."""
    book, empty, flag = book_of(D3="=4*5"), r"</f><v ?/>|</f><v></v>", ' fullCalcOnLoad="1"'
    assert "column 'Mux': D3 cannot be used: this formula was saved as 0" in mistakes(
        tmp_path, saved(book, (empty, "</f><v>0</v>"))
    )
    assert "may be out of date" in warned(check(tmp_path, saved(book, (empty, "</f><v>20</v>"))))
    assert check(tmp_path, saved(book, (empty, "</f><v>20</v>"), (flag, ""))).members == clean
    truly_zero = check(tmp_path, saved(book, (empty, "</f><v>0</v>"), (flag, "")))
    assert truly_zero.members[1].values == column("C2", size="300 x 300", Pu=600, Mux=0, Muy=8.25).values
    assert "every formula on the sheet is 0" in warned(truly_zero)


def test_a_workbook_with_macros_is_attached_and_verified(tmp_path, clean):
    kind = ("openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main")
    assert check(tmp_path, saved(book_of(), kind), "b.XLSM#Sheet").members == clean
    assert run("-m", "rcdoc", "build", "a.md", "--engine", "typst", "-o", "out", cwd=tmp_path).returncode == 0
    (tmp_path / "b.XLSM").unlink()
    assert run("-m", "rcdoc", "verify", "out/a.pdf", cwd=tmp_path).returncode == 0


@pytest.mark.parametrize(
    "load", ["1250,5", "1.250,5", "1 250,5", "1\u00a0250,50 kN", "１２５０．５", "1'250.5", "1,250.5", "1250.500"]
)
def test_numbers_typed_as_text(tmp_path, clean, load):
    assert check(tmp_path, book_of(C2=load, D2="30.5-")).members == clean
    assert check(tmp_path, CSV.replace("1250.5", load), "b.csv").members == clean


def test_a_comma_that_could_part_two_ends_needs_another_to_vouch_for_it(tmp_path, clean):
    assert "one decimal or two values" in mistakes(tmp_path, book_of(D2="-30,5", E3="8,25"))
    assert check(tmp_path, book_of(C2="1250,5", D2="-30,5", E3="8,25")).members == clean
    assert check(tmp_path, book_of(ROWS[:2], C2="1250,5", E2=1.125)).members == (column(Muy=1.125),)


@pytest.mark.parametrize(("others", "load"), [("30,5", None), ("30", None), ("30.5", 2.4)])
def test_three_decimals_or_a_thousand(tmp_path, others, load):
    content = f"mark;size;Pu;Mux\nC1;300 x 450;2.400;{others}\n"
    if load is None:
        assert "column 'Pu': '2.400' could be a decimal or a thousand" in mistakes(tmp_path, content, "b.csv")
    else:
        assert check(tmp_path, content, "b.csv").members[0].values == column(Pu=load, Mux=30.5, Muy=None).values


def test_three_places_are_read_where_only_one_reading_is_possible(tmp_path, clean):
    content = "mark;size;length;Pu;Mux;Muy\nC1;300 x 450;3.000;1250;30;12\n"
    assert check(tmp_path, content, "b.csv").members == (column(Pu=1250, Mux=30),)
    content = "mark;size;Pu;Mux;Muy\nC1;300 x 450;1250,5;-30,5;12\nC2;300 x 300;1.100;20;8,250\n"
    assert check(tmp_path, content, "b.csv").members[1] == column("C2", size="300 x 300", Pu=1100, Mux=20, Muy=8.25)


@pytest.mark.parametrize(
    "content",
    [
        f"```csv\n{CSV}```\n",
        CSV.replace("Pu", "Pu（kN）").replace("C1", "Ｃ１"),
        CSV.replace("\nC2", "\nmark;size;Pu;Mux;Muy\nC2"),
        CSV.replace("mark", '"Column\nNo."'),
        CSV + "Total;;1850.5;-10.5;20.25\n",
    ],
)
def test_csv_as_people_keep_it(tmp_path, clean, content):
    assert check(tmp_path, content, "b.csv").members == clean


@pytest.mark.parametrize("title", ["Column loads (t)", "Service loads from the frame"])
def test_a_title_that_changes_the_columns_fails_their_members(tmp_path, title):
    content = f"{title}\nmark,size,P\nC1,300 x 450,120\n"
    assert check(tmp_path, content, "b.csv").status == "fail"
    assert check(tmp_path, content.replace(",P", ',"P (t, service)"'), "b.csv").status == "pass"
