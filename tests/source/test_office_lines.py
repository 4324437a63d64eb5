"""An office's own names and remarks. The wordings are model-made, and model-labelled."""

import pytest
from support.running import errors, report
from support.worded import cases, judged, objections, worded

import rcdoc
from rcdoc.bundle.pinning import pin
from rcdoc.members.kinds import KINDS
from rcdoc.source.office.names import field_worded

ALIKE = [
    ("Beam | -size", "Section: 230 x 500 mm", "size: 230 x 500"),
    ("Beam | -size", "Cross-section of beam: 230 x 500", "size: 230 x 500"),
    ("Beam | -size", "b x D: 23 x 50 cm", "size: 230 x 500"),
    ("Beam | -size", "DxB (mm): 500x230", "size: 230 x 500"),
    ("Beam | -size", "Width of beam: 230 | Overall depth, D: 500", "size: 230 x 500"),
    ("Beam | -concrete", "Mix: M30", "concrete: M30"),
    ("Beam | -concrete", "Grade of conc.: M30 design mix", "concrete: M30"),
    ("Beam | -concrete | -steel", "Materials: M30, Fe415", "concrete: M30 | steel: Fe415"),
    ("Beam | -concrete | -steel", "Grade: Fe 415 steel and M30 concrete", "concrete: M30 | steel: Fe415"),
    ("Beam | -span", "Span c/c: 4.5 m", "span: 4.5"),
    ("Beam | -span", "Eff. span, L: 4.5 m.", "span: 4.5"),
    ("Beam | -span | support width: 230", "span: 4 m clear", "clear span: 4"),
    ("Beam | -dead load", "UDL (dead): 14 kN/m", "dead load: 14"),
    ("Beam | -dead load", "UDL: 14 kN/m (DL)", "dead load: 14"),
    ("Beam | -live load", "Imposed UDL on beam: 9", "live load: 9"),
    ("Beam | -live load", "LL from slab: 9 kN/m", "live load: 9"),
    ("Beam | -live load", "Point load (live): 20 kN at 1 m", "live load: 20 kN at 1 m"),
    ("Beam | -dead load | -live load", "Loads: DL 1.4, LL 0.9 t/m", "dead load: 1.4 t/m | live load: 0.9 t/m"),
    ("Beam | -dead load | -live load", "UDL: 14 kN/m dead + 9 kN/m live", "dead load: 14 | live load: 9"),
    ("Beam | -dead load | -live load", "wu: 30 kN/m", "factored load: 30"),
    ("Beam", "live load: Nil | torsion: None", "live load: 0"),
    ("Beam", "dead load: 14 kN/m including self weight", "dead load: 14 | self weight: no"),
    ("Beam", "live load: 9 kN/m from slab S1, as per IS 875 Part 2", "live load: 9"),
    ("Beam", "self weight: to be added", "self weight: yes"),
    ("Beam | span: 1.5 m", "Type: cantilever", "support: cantilever"),
    ("Beam", "Type of beam: simply supported, singly reinforced", "support: simple"),
    ("Beam", "Location: Grid A/1-2 | Floor: First | Code: IS 456:2000", "span: 4 m"),
    ("Beam", "Bottom reinf.: 3-16# TMT | Top steel provided: 2-12#", "bottom bars: 3-16 | top bars: 2-12"),
    ("Beam", "Shear reinforcement: 8# @ 150 c/c 4 legged", "stirrups: 4L-8 @ 150"),
    (
        "Beam",
        "Bottom: 3-16# | Top: 2-12# | Clear cover to stirrups: 30",
        "bottom bars: 3-16 | top bars: 2-12 | cover: 30",
    ),
    ("Beam | -live load", "Point load at midspan (live): 20 kN", "live load: 20 kN at 2 m"),
    ("Beam | -dead load | -live load", "Total UDL (factored): 30 kN/m", "factored load: 30"),
    ("Beam | -span", "Opening: 3.6 m | Bearing: 200 mm each side", "clear span: 3.6 | support width: 200"),
    ("Slab | -span", "Projection: 900 mm from wall face", "clear projection: 0.9"),
    ("Panel | -span", "Effective span Lx: 3.2 | Long span, Ly: 4", "span: 3.2 x 4 m"),
    ("Stair | -going", "No. of risers per flight: 9 | Landing: 1 m each side", "risers: 9 | landing: 1, 1 m"),
    ("Section", "moment: 110 kNm hogging", "moment: -110"),
    ("Section | -moment", "Max. BM (working): 70 kN-m", "service moment: 70"),
    ("Section | -moment", "Moment, Mu: 110", "moment: 110"),
    ("Slab | -thickness", "Slab thk: 150 mm", "thickness: 150"),
    ("Slab", "Main reinf: 10# @ 150 c/c | Dist. steel: 8# @ 200", "main bars: 10 @ 150 | distribution bars: 8 @ 200"),
    ("Panel", "Reinforcement: 10 @ 150 both ways", "short bars: 10 @ 150 | long bars: 10 @ 150"),
    ("Panel", "Steel along shorter span: 10 @ 150", "short bars: 10 @ 150"),
    ("Panel", "Type: two-way, interior panel", "panel: interior"),
    ("Panel | -span", "Lx x Ly: 3.2 x 4 m", "span: 3.2 x 4 m"),
    ("Column", "Vertical bars: 8-16# | Rings: 8# @ 200 | Moment: Nil", "bars: 8-16 | ties: 8 @ 200"),
    ("Column | -size", "Section: 400 dia", "diameter: 400"),
    ("Column | -axial load", "Column load: 700 kN (working)", "service load: 700"),
    ("Footing | -service load", "Column load: 700 kN unfactored", "service load: 700"),
    ("Footing | -service load", "Load from column (ultimate, t): 90", "factored load: 90 t"),
    ("Footing | -bearing capacity", "Net SBC: 180 kN/m2 as per soil report", "SBC: 180"),
    ("Footing", "L x B x D: 2.1 x 1.8 x 0.45 m", "size: 1.8 x 2.1 m | thickness: 450"),
    ("Footing", "Size (L x B x D): 2100 x 1800 x 450", "size: 1.8 x 2.1 m | thickness: 450"),
    ("Footing", "Steel: 12# @ 150 c/c (B/W)", "long bars: 12 @ 150 | short bars: 12 @ 150"),
    ("Stair | -riser | -tread", "Riser / Tread: 160/270 | Type: dog-legged", "riser: 160 | tread: 270"),
]


@pytest.mark.parametrize(("base", "written", "meant"), ALIKE)
def test_an_offices_line_gives_the_member_that_its_fields_would(base, written, meant):
    found, plain = (judged(f"{base} | {lines}") for lines in (written, meant))
    assert (found.checks, found.provided, found.warnings) == (plain.checks, plain.provided, plain.warnings)


@pytest.mark.parametrize(
    "line",
    [
        "Beam | -size | b x d: 230 x 450",
        "Beam | UDL: 27 kN/m",
        "Beam | wu: 27 kN/m",
        "Beam | Total dead load: 15 kN/m",
        "Beam | Point load (live): 20",
        "Beam | Slab LL: 3",
        "Beam | DL at midspan: 12",
        "Beam | Wall DL (kN/m): 0.23 x 3",
        "Beam | Total UDL (factored): 27 kN/m",
        "Beam | Superimposed load: 5 kN/m",
        "Beam | Spacing: 150",
        "Beam | Width at support: 300",
        "Beam | Hanger bars: 2-12",
        "Beam | compression bars: Nil",
        "Section | moment: n/a",
        "Beam | dead load: 12 kN/m per floor",
        "Beam | dead load: 12 kN/m upward",
        "Beam | dead load: 30 from beam B2",
        "Beam | dead load: 30 kN at 1 m from column",
        "Beam | span: 1.5 m from wall",
        "Beam | self weight: included",
        "Beam | Type: deep beam",
        "Beam | Description: carries a 20 kN tank",
        "Beam | Code: ACI 318",
        "Beam | -concrete | Mix: 1:1.5:3",
        "Beam | Materials: M30, Fe500",
        "Slab | Dead load of slab: 3.5 kN/m2",
        "Slab | Floor: 1.5",
        "Slab | Type: flat slab",
        "Slab | Steel: 10 @ 150 both ways",
        "Column | Height c/c: 3.3 m",
        "Column | Moment: 40",
        "Footing | -service load | Column load: 600 kN",
        "Footing | -service load | Axial load on footing: 600 kN",
        "Footing | -bearing capacity | Ultimate bearing capacity: 500",
        "Footing | Depth of footing: 1500",
        "Footing | Top mesh: 10 @ 200 both ways",
        "Footing | Type: combined",
    ],
)
def test_a_line_that_could_mean_two_things_is_refused(line):
    with pytest.raises(rcdoc.InputError):
        judged(line)


@pytest.mark.parametrize(
    "line", ["Slab | Type: two-way", "Panel | Type: continuous", "Column | Type: circular", "Beam | bars: 3-16 Fe415"]
)
def test_a_type_or_a_remark_is_held_against_the_member(line):
    assert objections(judged(line))


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_no_fields_name_is_taken_for_another_field(kind):
    for declared in kind.fields:
        for name in set(declared.names.split("|")) - {"steel"}:
            assert field_worded(kind, name) in (declared, None), name


def test_a_list_with_no_name_of_format_1_stays_prose():
    found = report(worded("Beam", table="Earlier:\n\n- Section: 300 x 600\n- Mix: M40\n- wu: 90 kN/m\n")).members[0]
    assert found.checks == judged("Beam").checks


def test_defaults_and_schedules_take_the_same_words():
    table = cases("Mark | b x D | Span (m) | Type | wu (kN/m) | Bottom reinf", "B1 | 230x450 | 4 | fixed | 30 | 3-16#")
    found = report(f"---\nMaterials: M25, Fe500\nbeam:\n  Clr cover: 30\n---\n# Beams\n\n{table}").members[0]
    plain = "Beam | -dead load | -live load | factored load: 30 | support: fixed | bottom bars: 3-16 | cover: 30"
    assert found.checks == judged(plain).checks


def test_a_table_with_no_name_of_format_1_stays_prose_and_says_so():
    found = report(worded("Beam", table="# Beams\n\n" + cases("Mark | Section | wu", "B2 | 230 x 450 | 30")))
    assert len(found.members) == 1 and "this table is prose" in str(found.warnings[0])


def test_a_member_with_no_name_of_format_1_stays_prose_and_says_so():
    found = report("# Isolated Footing F3\n\n- Size of column: 300 x 450\n- Net SBC: 180\n\n" + worded("Beam"))
    assert len(found.members) == 1 and "nothing is designed" in str(found.warnings[0])


def test_a_bad_value_under_an_offices_name_is_blamed_on_the_value():
    assert "width of 0.23 mm" in errors(worded("Beam", size=None, **{"b x D": "0.23 x 0.45"}))[0].message


def test_nil_overrides_a_default():
    found = report("---\nslab:\n  finishes: 2\n---\n" + worded("Slab", finishes="Nil")).members[0]
    assert found.checks == judged("Slab | -finishes").checks


def test_pin_keeps_a_remark_and_leaves_a_line_that_gives_two_fields(tmp_path):
    path = tmp_path / "job.md"
    pad = worded("Footing", Bars="12 both ways").replace("X1", "F1")
    path.write_text(worded("Beam", Rings="8 as per drawing") + pad)
    done = pin([path])
    assert [member.id for member in done.members] == ["X1"] and "shares its line" in done.left[0].message
    assert "(as per drawing)" in path.read_text() and pad in path.read_text()


@pytest.mark.parametrize(
    ("base", "name"),
    [("Stair", "Landing width"), ("Beam", "Wall type"), ("Column", "Floor height"), ("Footing", "Soil weight")],
)
def test_no_unrelated_field_is_suggested(base, name):
    assert "did you mean" not in errors(worded(base, **{name: "1.2"}))[0].message


@pytest.mark.parametrize(
    ("base", "line", "words"),
    [
        ("Beam", {"Supports": "230 mm brick walls"}, "'support width: 230'"),
        ("Stair", {"Width of flight": "1.2 m"}, "a metre of width"),
        ("Footing", {"Depth of foundation": "1.5 m"}, "into the prose"),
        ("Column", {"Effective length factor": "0.8"}, "'effective length' itself"),
    ],
)
def test_a_line_that_no_field_holds_is_told_what_to_write(base, line, words):
    assert words in errors(worded(base, **line))[0].message
