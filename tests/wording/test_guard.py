"""Notes and titles against the member as read. The wordings are model-made, and model-labelled."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest
from support.running import report
from support.worded import BASES, GRADES, judged, objections, worded

import rcdoc
from rcdoc.calc.units import MM
from rcdoc.cli import main
from rcdoc.fields import Choice, Field, Measure
from rcdoc.members.kinds import KINDS

PLAIN = """\
Beam | dead load: 12 (slab S1)
Beam | dead load: 12 (230 wall)
Beam | dead load: 12 (230 mm brick wall, 3 m high)
Beam | dead load: 12 (125 mm slab + finishes)
Beam | dead load: 12 (4 kN/m2 x 3 m)
Beam | dead load: 12 (wall 8 kN/m + slab 4 kN/m)
Beam | dead load: 12 (from cantilever slab S3)
Beam | dead load: 12 (two-way slab, equivalent UDL of trapezoidal)
Beam | dead load: 12 (total)
Beam | dead load: 12 (UDL)
Beam | dead load: 12 (excluding self weight)
Beam | live load: 6 (IS 875 Part 2, residential)
Beam | live load: 6 (2 kN/m2 on 3 m width)
Beam | dead load: 30 kN at 2 m (reaction of B3)
Beam | dead load: 30 kN at 2 m (point load from secondary beam SB1)
Beam | span: 4 m (c/c)
Beam | span: 4 m (grid A to B)
Beam | span: 4 m (simply supported)
Beam | size: 230 x 450 (as per architect)
Beam | size: 230 x 450 (b x D)
Beam | size: 230 x 450 (9" x 18")
Beam | concrete: M25 (1:1:2)
Beam | concrete: M25 (RMC, 28 days)
Beam | steel: Fe500 (TMT)
Beam | cover: 25 (mild exposure)
Beam | cover: 25 (to stirrups)
Beam | : first floor, grid A/1-2
Beam | : at +3.15 m level
Beam | : under the 230 mm wall
Beam | : carries the balcony
Beam | : supporting cantilever slab
Beam | : over 1.2 m opening
Beam | : living room, 4 m span
Beam | : 230 x 450, M25, Fe500
Beam | : simply supported, limit state
Beam | : between columns C1 and C2
Beam | : span 1, tie at plinth level
Beam | : check for shear and deflection
Beam | : main beam along the staircase
Beam | : above fixed glazing
Beam | : under parapet wall
Beam | : not a cantilever
Section | moment: 120 (from the frame analysis)
Section | moment: 120 (STAAD member 101, LC 5)
Section | moment: 120 (ETABS envelope)
Section | moment: 120 (1.5(DL+LL))
Section | moment: 120 (sagging)
Section | moment: 120 (+ve)
Section | moment: 120 (at midspan)
Section | moment: -120 (hogging, at the face of the support)
Section | shear: 80 (at d from the face)
Section | shear: 80 (at support)
Section | : midspan of B1
Section | : singly reinforced
Section | bars: 4-20 (bottom)
Section | bars: 4-20 (one layer)
Section | stirrups: 8 @ 150 (2 legged)
Section | moment: 960/8
Slab | : toilet, sunken
Slab | : bedroom 1
Slab | finishes: 1 (50 mm screed and tiles)
Slab | live load: 3 (corridors and balconies)
Slab | thickness: 140 (assumed)
Slab | : one way slab, simply supported
Panel | : living room, two-way
Panel | : all edges discontinuous
Panel | : simply supported on four sides
Column | : ground to first floor
Column | : corner column, grid A1
Column | : short axially loaded column
Column | axial load: 1200 (G+3)
Column | axial load: 1200 (from 4 floors)
Column | length: 3 m (floor to soffit)
Column | length: 3 m (clear)
Column | : braced, pinned
Column | : under the water tank
Column | : below cantilever beam CB1
Footing | : under column C1
Footing | bearing capacity: 200 (at 1.5 m depth, soil report)
Footing | bearing capacity: 200 (net, hard murrum)
Footing | bearing capacity: 200 (20 t/m2)
Footing | service load: 600 (DL+LL)
Footing | : isolated pad, 1.5 m below ground level
Stair | : dog-legged, ground to first floor
Stair | : flight 1, 1.2 m wide
Stair | live load: 3 (residential)
Tie | : across the porch
""".splitlines()
CONTRARY = """\
Beam | : cantilever
Beam | : cantilever over the porch
Beam | : continuous
Beam | : fixed at both ends
Beam | : M20
Beam | : working stress
Beam | : severe exposure
Beam | span: 4 m (cantilever)
Beam | span: 4 m (clear between walls)
Beam | span: 4 m (fixed ends)
Beam | span: 4 m (+ 1.2 m overhang)
Beam | size: 230 x 450 (cover 40)
Beam | size: 230 x 450 (40 mm cover)
Beam | dead load: 12 (plus 40 kN at centre)
Beam | dead load: 12 (plus 5 kN/m wall)
Beam | dead load: 12 (12 kN)
Beam | dead load: 12 (upward)
Beam | dead load: 12 (concentrated)
Beam | dead load: 12 (12 kN/m2)
Beam | dead load: 12 (100 mm eccentric)
Beam | dead load: 30 kN at 1 m (and at 3 m)
Beam | bars: 3-16 (top)
Beam | bars: 4-16 (in two layers)
Beam | bars: 4-16 (2 curtailed)
Beam | bars: 2-16 (+ 2-12 extra)
Beam | stirrups: 8 @ 100 (near supports)
Beam | stirrups: 8 @ 150 (single leg)
Beam | stirrups: 8 @ 150 (Fe250)
Beam | steel: Fe500 (stirrups Fe250)
Beam | dead load: 12/8
Section | moment: -120 (sagging)
Section | moment: 120 (to be factored)
Section | moment: 120 (T = 20 kNm)
Section | moment: 120 (with 200 kN axial)
Section | bars: 4-20 (at top)
Section | bars: 4-20 | moment: +-120
Section | bars: 4-20 (top and bottom)
Slab | : cantilever
Slab | : two way
Slab | : continuous
Panel | : one-way
Panel | : one edge free
Panel | : flat slab
Panel | span: 3.5 x 4 m (supported on three sides)
Column | : cantilever
Column | : unbraced
Column | length: 3 m (sway frame)
Column | : circular
Column | axial load: 1200 (tension)
Column | axial load: 1200 (e = 75 mm)
Column | axial load: 1200 (with Mx = 60 kNm)
Column | : fixed-free
Column | length: 3 m (fixed-sway)
Column | length: 3 m (k = 2)
Footing | : combined
Footing | : sloped
Footing | : eccentric
Tie | tension: 150 (compression)
""".splitlines()
DOUBTFUL = """\
Beam | : 5 m span
Beam | : span 5 m
Beam | : 230 x 600
Beam | : with overhang
Beam | : with torsion
Beam | : T beam
Beam | : two span
Beam | : with 40 kN point load
Beam | : 2 hour fire rating
Beam | dead load: 30 kN at 2 m (2 nos)
Section | : hogging
Section | : at support
Section | : negative moment
Section | moment: 1.2 | -shear
Slab | : chajja over window
Slab | live load: 0.3
Panel | : interior panel
Panel | : two adjacent edges discontinuous
Column | : biaxial bending
Column | axial load: 12
Column | axial load: 1200 (DL+LL)
Footing | service load: 600 (1.5(DL+LL))
""".splitlines()


@pytest.mark.parametrize("line", PLAIN)
def test_harmless_words_draw_nothing(line):
    checked = judged(line)
    assert (checked.warnings, objections(checked)) == ((), [])


@pytest.mark.parametrize("line", CONTRARY)
def test_contrary_words_fail_the_member(line):
    checked = judged(line)
    assert checked.status == "fail" and objections(checked)


@pytest.mark.parametrize("line", DOUBTFUL)
def test_doubtful_words_are_remarked_on(line):
    assert judged(line).warnings


@pytest.mark.parametrize(
    ("noted", "written"),
    [
        ("Beam | dead load: 24 kN/m (triangular)", "Beam | dead load: 24 kN/m triangular"),
        ("Beam | dead load: 40 kN (at 1 m)", "Beam | dead load: 40 kN at 1 m"),
        ("Beam | span: 4, 4 m | dead load: 12 (wall, on span 2)", "Beam | span: 4, 4 m | dead load: 12 on span 2"),
        ("Section | moment: 120 (hogging)", "Section | moment: -120"),
        ("Section | moment: 70 + 50 (-ve)", "Section | moment: -120"),
        ("Section | moment: 120 (reversible)", "Section | moment: +/-120"),
        ("Section | stirrups: R8 @ 150", "Section | stirrups: 8 @ 150 | stirrup steel: Fe250"),
        ("Beam | stirrups: 8 @ 100/150", "Beam | stirrups: 8 @ 150; 8 @ 100 for 1 m at ends"),
        ('Slab | thickness: 5½"', "Slab | thickness: 139.7"),
        ("Beam | span: 13'-1 1/2\"", "Beam | span: 4000.5"),
    ],
)
def test_obeyed_words_give_the_member_that_they_describe(noted, written):
    assert judged(noted).checks == judged(written).checks


def test_a_contradiction_fails_by_name_at_its_line_and_the_rest_is_built(tmp_path, capsys):
    source = tmp_path / "job.md"
    source.write_text(worded("Beam", span="4 m (projection)") + worded("Slab").replace("X1", "S2"), encoding="utf-8")
    assert main(["build", str(source), "-o", str(tmp_path), "--format", "json,tex"]) == 1
    out, err = capsys.readouterr()
    assert "job.md:6: warning: X1 fails: 'projection'" in err and "write 'support: cantilever'" in err
    assert [line.split()[-1] for line in out.splitlines()[1::2]] == ["FAIL", "PASS"]
    assert (tmp_path / "job.tex").exists()


def test_words_that_cannot_be_obeyed_still_build():
    """Format 1 read this as a load on the whole beam, and there is no span 3."""
    checked = judged("Beam | span: 4, 4 m | dead load: 12 (on span 3)")
    assert objections(checked) and "span 3" in checked.warnings[0]
    assert objections(judged("Beam | dead load: 12 (from 1 m to 9 m)"))


def _claims(kind):
    """Each field's spellings and examples, as the words that claim them and the field that would make them true."""
    for declared in kind.fields:
        if choice := declared.among or (isinstance(declared.read, Choice) and declared.read):
            spellings = (each for key in choice.meanings for each in key.split("|"))
            yield from (
                (each, declared, each)
                for each in spellings
                if len(each) > 4 and each not in ("false", "along", "across", "calculate")
            )
        elif declared.example[0].isdigit() and len(declared.name) > 3:
            yield f"{declared.name} = {declared.example}", declared, declared.example
    for name, grades in (("concrete", "M20 M30 M40"), ("steel", "Fe250 Fe415 Fe550")):
        yield from ((grade, kind.by_key[name], grade) for grade in grades.split())


def _outcome(text):
    with suppress(rcdoc.InputError):
        return report(text).members[0]


@pytest.mark.parametrize("base", BASES)
def test_no_word_of_the_vocabulary_contradicts_a_member_unremarked(base):
    """The oracle is the field itself: words contradict a member if writing them as a field gives another result."""
    chance, kind = random.Random(base), KINDS[base.replace("Panel", "Slab").lower()]
    sound, claims, contrary = _outcome(worded(base)), list(_claims(kind)), 0
    assert sound.status == "pass" and not sound.warnings
    for words, declared, value in chance.sample(claims, min(len(claims), 25)):
        obeyed = _outcome(worded(base, **{declared.name: value}))
        if obeyed is None or (obeyed.checks, obeyed.reading) == (sound.checks, sound.reading):
            continue
        contrary += 1
        words = chance.choice([str.lower, str.upper, str])(words) if words.isalpha() else words
        phrase = chance.choice(["{}", "{}", "as drawn, {}", "{}, revised"]).format(words)
        name, given = chance.choice([("", ""), *(GRADES | BASES[base]).items()])
        text = worded(base, **{name: f"{given} ({phrase})"}) if name else worded(base, title=phrase)
        found = _outcome(text)
        assert found is None or found.status == "fail" or found.warnings or found.checks == obeyed.checks, text
    assert contrary >= 5


def test_a_new_field_is_guarded_as_it_is_declared(monkeypatch):
    finish = Field("soffit", Choice({"plastered": 1, "fair faced": 2}), "fair faced", "", "plastered")
    camber = Field("camber", Measure(MM, 1, 50), "10", "")
    monkeypatch.setitem(KINDS, "beam", replace(KINDS["beam"], own_fields=(*KINDS["beam"].own_fields, finish, camber)))
    assert objections(judged("Beam | : fair faced")) and objections(judged("Beam | span: 4 m (camber 15 mm)"))
    assert judged("Beam | : with camber").warnings
    assert not judged("Beam | : plastered, camber 15 mm | camber: 15").warnings


@pytest.mark.parametrize(
    ("line", "reading"),
    [
        ("Section | moment: 120 (-ve) | -shear", "300 x 500, top in tension; 120 kNm hogging, factored"),
        (
            "Beam | -span | clear span: 1.2 m | support: cantilever | -dead load | -live load | hogging moment: 120",
            "cantilever, 1.2 m from the face; 120 kNm hogging, factored",
        ),
        ("Slab", "one-way, simply supported, 3 m effective; dead 1 kN/m²; live 3 kN/m²; self weight added"),
        ("Column", "3 m unsupported, pinned-pinned, braced; 1200 kN compression, factored"),
    ],
)
def test_the_reading_is_said_back(line, reading):
    assert judged(line).reading == reading


def test_check_and_the_sheet_both_say_the_reading(tmp_path, capsys):
    (source := tmp_path / "job.md").write_text(worded("Tie"), encoding="utf-8")
    main(["check", str(source)])
    rcdoc.build(source, tmp_path, formats=["html"])
    for said in (capsys.readouterr().out, (tmp_path / "job.html").read_text(encoding="utf-8")):
        assert "150 kN direct tension, factored" in said


def test_no_default_is_dropped_in_silence():
    front = "---\nstirrup steel: Fe250\nslab:\n  main bars: 10 @ 150\n  live load: 5\n---\n"
    (panel,) = report(front + worded("Panel")).members
    assert ["main bars: 10 @ 150" in warning for warning in panel.warnings] == [True]
    assert all(any(words in each for each in panel.assumptions) for words in ("stirrup steel: Fe250", "live load: 5"))
