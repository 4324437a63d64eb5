"""The schedule in each format, from members detailed by hand. Expected figures are worked here, from SP 34's Table C-2."""

import csv
import math
import random
import re
from dataclasses import replace
from itertools import combinations

import ezdxf.bbox
import openpyxl
import pytest
from support.details import BEAM, EVERY_SHAPE, SHAPES, SLAB, bender, entry, scheduled
from support.pages import beyond_margins, page_texts, squeezed_text
from support.running import ENGINES

from rcdoc.calc.detail import Bar
from rcdoc.calc.page.canvas import LABEL_HEIGHT, label_width
from rcdoc.calc.page.drawing import Label
from rcdoc.render.bars.sketch import in_words, sketch

# One beam: 3 x 4.856 m of 16, 2 x 4 m of 12 and 28 x 1.325 m of 8.
KILOGRAMS = {8: 28 * 1.325 * 0.3946, 12: 2 * 4 * 0.888, 16: 3 * 4.856 * 1.578}
STEEL, CONCRETE = sum(KILOGRAMS.values()), 0.23 * 0.45 * 4.46
AWKWARD = ["=B1", "+B1", "-2+3", "@SUM(A1)", "1-2", "007", "1E5", "_x0041_", r"%%c \P {a} ^J <>", "#a $b$ *c*"]


def near(figure):
    return pytest.approx(figure, rel=1e-3)


@pytest.fixture(scope="module")
def job():
    return [
        entry("B1", BEAM, count=4),
        entry("B2", replace(BEAM, grade="M30"), fails=True),
        entry("S1", SLAB, "slab", count=2),
        entry("Q1", None, "section"),
    ]


@pytest.fixture(scope="module")
def files(job, tmp_path_factory):
    return scheduled(tmp_path_factory.mktemp("bars"), job)


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def cells_of(sheet):
    head, *rows = sheet.iter_rows(min_row=4)
    return [{name.value: cell for name, cell in zip(head, row, strict=True)} for row in rows]


def worked(cell):
    """A spreadsheet's arithmetic, from the formulas alone."""
    if cell.data_type != "f":
        return cell.value

    def values(sheet, area):
        found = (cell.parent.parent[sheet] if sheet else cell.parent)[area]
        return [worked(each) for row in found for each in row] if ":" in area else worked(found)

    def add(*parts):
        return sum(value or 0 for part in parts for value in (part if isinstance(part, list) else [part]))

    def add_where(amounts, *tests):
        pairs = list(zip(tests[::2], tests[1::2], strict=True))
        return add([amount for n, amount in enumerate(amounts) if all(column[n] == key for column, key in pairs)])

    source = re.sub(r"(?:'(.*?)'!)?([A-Z]+\d+(?::[A-Z]+\d+)?)", r"values('\1', '\2')", cell.value[1:])
    return eval(source, {"values": values, "SUM": add, "SUMIFS": add_where})


def column(book, sheet, heading):
    return [worked(row[heading]) for row in cells_of(book[sheet])]


def lettering(path, layer="*"):
    query = "MTEXT" if layer == "*" else f"MTEXT[layer=='{layer}']"
    return [text.plain_text(fast=False) for text in ezdxf.readfile(path).modelspace().query(query)]


def test_totals_count_members_alike_and_leave_out_those_for_a_metre(files):
    book = openpyxl.load_workbook(files["xlsx"])
    assert column(book, "Bars", "Total bars") == [12, 8, 112, 3, 2, 28, None]
    assert column(book, "Steel by member", "Steel (kg)") == near([4 * STEEL, STEEL, 5 * STEEL])
    assert column(book, "Steel by diameter", "Weight (kg)") == near([5 * kg for kg in (*KILOGRAMS.values(), STEEL)])
    assert column(book, "Concrete by grade", "Grade") == ["M25", "M30", "Total"]
    assert column(book, "Concrete by grade", "Concrete (m³)") == near([4 * CONCRETE, CONCRETE, 5 * CONCRETE])
    assert column(book, "Quantities by kind", "Kind") == ["Beam", "Total"]
    assert column(book, "Quantities by kind", "Steel ratio (kg/m³)")[0] == near(STEEL / CONCRETE)
    assert column(book, "Quantities by kind", "Formwork (m²)")[0] == near(5 * 1.13 * 4.46)
    assert column(book, "Members for a metre", "Steel (kg)") == near([5 * 4 * 0.888])
    assert column(book, "Beam schedule", "Stirrups") == ["T8 @ 150"] * 2


def test_each_formula_gives_its_saved_value(files):
    book, saved = (openpyxl.load_workbook(files["xlsx"], data_only=only) for only in (False, True))
    formulas = [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert len(formulas) > 60
    assert [saved[cell.parent.title][cell.coordinate].value for cell in formulas] == pytest.approx(
        list(map(worked, formulas))
    )


def test_totals_follow_an_edit(files):
    book = openpyxl.load_workbook(files["xlsx"])
    cells_of(book["Members"])[0]["No. alike"].value = 9
    cells_of(book["Bars"])[4]["Cutting length (mm)"].value = 5000
    steel = 10 * STEEL + 2 * 0.888
    for sheet in ("Bars", "Steel by diameter"):
        assert column(book, sheet, "Weight (kg)")[-1] == near(steel)
    for sheet in ("Steel by member", "Members", "Quantities by kind"):
        assert column(book, sheet, "Steel (kg)")[-1] == near(steel)
    assert column(book, "Concrete by grade", "Concrete (m³)")[-1] == near(10 * CONCRETE)
    assert column(book, "Beam schedule", "No. alike") == [9, 1]


def test_grades_of_steel_and_members_without_bars_are_kept_apart(tmp_path):
    mixed = replace(BEAM, bars=(Bar("a", "Top", SHAPES["straight"], 2), Bar("b", "Top", SHAPES["hooked"], 1)))
    members = [entry("B1", mixed), entry("B2", replace(BEAM, bars=()), fails=True)]
    book = openpyxl.load_workbook(scheduled(tmp_path, members, ["xlsx"])["xlsx"])
    assert column(book, "Steel by diameter", "Total length (m)")[:2] == near([3.225, 8])
    assert column(book, "Quantities by kind", "Steel ratio (kg/m³)")[:2] == [near(11.225 * 0.888 / CONCRETE), None]


def test_the_csv_adds_up_as_it_stands_and_names_every_member(files):
    rows = csv_rows(files["csv"])
    assert sum(float(row["Weight (kg)"] or 0) for row in rows) == near(5 * STEEL)
    assert [row["Member"] for row in rows] == ["B1"] * 3 + ["B2"] * 3 + ["S1", "Q1"]
    assert rows[0]["Dimensions (mm)"] == "legs 300 + 4400 + 250"
    assert rows[6]["Note"].startswith("For a metre of width") and rows[7]["Note"].startswith("Left out")


def test_a_failing_member_is_marked_in_every_format(files, tmp_path):
    assert {row["Member"] for row in csv_rows(files["csv"]) if row["Verdict"] == "FAIL"} == {"B2"}
    book = openpyxl.load_workbook(files["xlsx"])
    assert all(sheet["A2"].value.startswith("FAIL: B2.") for sheet in book)
    assert column(book, "Bars", "Verdict")[:6] == ["PASS"] * 3 + ["FAIL"] * 3
    printed = "\n".join(page_texts(files["pdf"]))
    assert len(re.findall("(?m)^B2 FAIL ", printed)) == 6 and "FAIL: Moment of resistance" in printed
    assert "B2 (FAIL): Elevation, 1:25" in lettering(files["dxf"], "RC-FAIL")
    clean = scheduled(tmp_path, [entry("B1", BEAM)])
    assert "FAIL" not in squeezed_text(clean["pdf"]) + clean["csv"].read_text("utf-8") + "".join(
        lettering(clean["dxf"])
    )


def test_users_words_stay_text(tmp_path):
    made = scheduled(tmp_path, [entry(words, BEAM, title=words) for words in AWKWARD])
    for row, words in zip(cells_of(openpyxl.load_workbook(made["xlsx"])["Members"]), AWKWARD, strict=False):
        for cell in (row["Member"], row["Title"]):
            assert (cell.data_type, openpyxl.utils.escape.unescape(cell.value)) == ("s", words)
    guarded = [words if words[0] in "_%" else f"'{words}" for words in AWKWARD]
    assert [(row["Member"], row["Title"]) for row in csv_rows(made["csv"])[::3]] == [(each, each) for each in guarded]
    drawn, printed = lettering(made["dxf"]), squeezed_text(made["pdf"])
    for words in AWKWARD:
        assert f"Beam {words}: {words}" in drawn and words.replace(" ", "") in printed


@pytest.mark.parametrize("engine", ENGINES)
def test_the_pages_hold_the_bars_within_their_margins(job, tmp_path, engine):
    crowd = [entry(f"C{n}", EVERY_SHAPE, "column", count=120, title="By the stair " * 5) for n in range(2)]
    pdf = scheduled(tmp_path, [*job, *crowd], ["pdf"], engine)["pdf"]
    assert list(beyond_margins(pdf)) == []
    printed = squeezed_text(pdf)
    assert printed.count("Shape") > 2, "the heading is repeated on each page"
    assert f"B1aBottomT16Fe50043124856{4 * KILOGRAMS[16]:.1f}64" in printed
    assert printed.count("2830(1500)") == 2


def test_the_drawing_is_sound_and_full_size(files):
    document = ezdxf.readfile(files["dxf"])
    audit, space = document.audit(), document.modelspace()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM)
    assert {each.dxf.layer for each in space} <= {layer.dxf.name for layer in document.layers} - {"0"}
    assert [each.get_measurement() for each in space.query("DIMENSION")] == near([4000, 450] * 2)
    shown = [text.text for each in space.query("DIMENSION") for text in each.get_geometry_block().query("MTEXT")]
    assert shown == ["4000 clear", "450"] * 2
    sizes = [ezdxf.bbox.extents([outline]).size.vec2 for outline in space.query("LWPOLYLINE[layer=='RC-CONCRETE']")]
    assert [round(side) for size in sizes for side in size] == [4460, 450, 230, 450] * 2
    assert [circle.dxf.radius for circle in space.query("CIRCLE[layer=='RC-BARS']")] == near([8] * 6)


def test_the_same_job_gives_the_same_bytes(job, files, tmp_path):
    again = scheduled(tmp_path, job)
    assert [suffix for suffix in files if files[suffix].read_bytes() != again[suffix].read_bytes()] == []


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("U", {"300", "4400", "250"}),
        ("hooked", {"3000", "180° hooks, tails 48"}),
        ("stair", {"1100", "2830 (1500)", "120", "bends 32°, 122°"}),
        ("crank", {"2800", "203 (32)", "800", "bends 9°"}),
        ("stirrup", {"180", "400", "135° hooks", "tails 75"}),
        ("ring", {"outside diameter 320", "lap 300"}),
    ],
)
def test_a_sketch_has_the_dimensions_that_a_bender_needs(name, labels):
    assert {shape.text for shape in sketch(SHAPES[name]).shapes if isinstance(shape, Label)} == labels


def test_any_bent_bar_has_every_leg_named_and_no_label_on_another():
    chance = random.Random(14)
    for _ in range(150):
        corners, heading = [0j], 0
        for _ in range(chance.randint(1, 5)):
            leg = chance.choice([100, 250, 900, 4000]) * 1j ** (heading / 90)
            corners.append(corners[-1] + leg)
            heading = chance.choice([30, 45, 90, -30, -90]) if heading == 0 else 0
        shape = bender(12).bent([(round(corner.real), round(corner.imag)) for corner in corners])
        labels = [each for each in sketch(shape).shapes if isinstance(each, Label)]
        legs = [f"{math.dist(*pair):.0f}" for pair in zip(shape.corners, shape.corners[1:], strict=False)]
        assert [label.text.split()[0] for label in labels[: len(legs)]] == legs
        assert re.findall(r"(?:legs|length|\+) (\d+)", in_words(shape)) == legs
        for a, b in combinations(labels, 2):
            across, up = (abs(p - q) + 1e-6 for p, q in zip(a.centre, b.centre, strict=True))
            assert across >= (label_width(a.text) + label_width(b.text)) / 2 or up >= LABEL_HEIGHT
