"""How much working is printed, and what a bundle says only once."""

import re

import pytest
from support.running import ENGINES, member, sheets, spelt, write
from test_sheet_is_true import undefined_symbols

import rcdoc
from rcdoc.bundle.pages import page_texts
from rcdoc.bundle.verifying import verify
from rcdoc.calc.abridging import Brief, abridged
from rcdoc.calc.record import LEVELS, Check, Step
from rcdoc.render.layout import member_chapter

BEAM = {"size": "230 x 450", "span": "4 m", "dead_load": "w", "live_load": "5 kN/m"}
LOADS = "```calc\nw = 0.23 m * 2.5 m * 20 kN/m3  # Outer wall\n```\n\n"
TWO = LOADS + member("Beam", "B1", **BEAM) + member("Beam", "B2", **BEAM | {"span": "3 m"})
SECTION = member(size="230 x 450", moment="60 kNm")


def level_in(tex):
    return "summary" if "This is a summary" in tex else "standard" if "\n\\rcbrief" in tex else "full"


def built(folder, text, **options):
    rcdoc.build(write(folder, {"a.md": text}) / "a.md", folder / "out", formats=["tex", "json"], **options)
    chapters = (folder / "out" / "a.tex").read_text(encoding="utf-8").split("\n\\clearpage")[1:]
    return chapters, (folder / "out" / "a.json").read_text(encoding="utf-8")


def test_a_member_overrides_the_front_matter_and_the_argument_both(tmp_path):
    text = "---\nworking: summary\n---\n" + TWO.rstrip() + "\n- working: full\n"
    chapters, results = built(tmp_path, text)
    assert list(map(level_in, chapters)) == ["summary", "full"]
    for level in LEVELS:
        chapters, again = built(tmp_path, text, working=level)
        assert list(map(level_in, chapters)) == [level, level] and again == results
    chapters, again = built(tmp_path, TWO)
    assert list(map(level_in, chapters)) == ["standard"] * 2 and again == results


def test_a_wrong_level_is_refused(tmp_path):
    with pytest.raises(ValueError, match="working"):
        built(tmp_path, TWO, working="short")
    with pytest.raises(rcdoc.InputError, match=r"a\.md:2.*summary, standard or full"):
        built(tmp_path, "---\nworking: short\n---\n" + TWO)


def test_a_lone_section_keeps_its_working(tmp_path):
    assert list(map(level_in, built(tmp_path, SECTION)[0])) == ["full"]
    assert list(map(level_in, built(tmp_path, SECTION + SECTION.replace("S1", "S2"))[0])) == ["standard"] * 2


@pytest.mark.parametrize("level", LEVELS)
def test_a_failing_check_is_worked_from_the_load(level):
    (beam,) = sheets(LOADS + member("Beam", "B1", **BEAM, bottom_bars="2-10"))
    told = abridged(beam.calculation, level, shared=beam.calculation.working)
    assert {"w_u", "M_sag", "A_st", "d", "M_u_R"} <= {item.result.symbol for item in told if isinstance(item, Step)}
    assert not [item for item in told if isinstance(item, Brief) and not getattr(item.item, "passed", True)]


def test_standard_works_each_rated_check_once_where_it_governs():
    (beam,) = sheets(LOADS + member("Beam", "B1", **BEAM | {"span": "5 m, 3 m, 4.2 m, 4 m"}))
    worked = [item for item in abridged(beam.calculation, "standard") if isinstance(item, Check)]
    rated = [check for check in beam.calculation.checks if check.rated]
    assert sorted(check.title for check in worked) == sorted({check.title for check in rated})
    for check in (check for check in worked if check.id != "shear"):  # That is worked for the greatest shear.
        assert check.ratio == pytest.approx(max(each.ratio for each in rated if each.title == check.title))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_bundle_says_once_what_a_split_member_says_itself(tmp_path, engine):
    job, out = write(tmp_path / "job", {"a.md": TWO}), tmp_path / "out"
    rcdoc.build(job, out, engine=engine, split=True)
    for pdf in (out / "job.pdf", out / "job" / "B2.pdf"):
        text = " ".join(page_texts(pdf.read_bytes()))
        for words in ("Outer wall", "Bond stress of deformed", "restrained sideways", "ductile detailing"):
            assert len(re.findall(words, text)) == 1, (pdf.name, words)
        assert ("lists what else" in text) == (pdf.name == "job.pdf")
        assert not verify(pdf).faults


@pytest.mark.parametrize("level", ["summary", "full"])
def test_the_level_asked_for_is_verified_and_cached_apart(tmp_path, level):
    job, out = write(tmp_path / "job", {"a.md": TWO}), tmp_path / "out"
    rcdoc.build(job, out)
    rcdoc.build(job, out, working=level)
    assert level_in((out / "job.tex").read_text(encoding="utf-8")) == level
    assert not verify(out / "job.pdf").faults


def test_a_name_with_two_values_stays_on_each_sheet(tmp_path):
    again = LOADS.replace("2.5 m", "1 m") + member("Beam", "B3", **BEAM) + member("Beam", "B4", **BEAM)
    rcdoc.build(write(tmp_path / "job", {"a.md": TWO + again}), tmp_path / "out", formats=["tex"])
    chapters = (tmp_path / "out" / "job.tex").read_text(encoding="utf-8").split("\n\\clearpage")
    assert all("Outer wall" in chapter for chapter in chapters[-4:])


def test_a_case_that_fails_another_check_is_worked_too():
    cases = "| case | service axial load | service moment x |\n|-|-|-|\n| heavy | 3000 | 0 |\n| light | 50 | 60 |\n"
    fields = {"column": "300 x 300", "size": "2000 x 2000", "thickness": 400, "sbc": 150}
    (footing,) = sheets(member("Footing", "F1", **fields) + cases)
    failing = {(check.id, check.place) for check in footing.calculation.checks if not check.passed}
    worked = [item for item in abridged(footing.calculation, "summary") if isinstance(item, Check)]
    assert {check.id for check in worked} == {name for name, _ in failing}
    assert {"heavy", "light"} <= {check.place.partition(",")[0] for check in worked}
    assert not list(undefined_symbols(footing.calculation))


def test_a_slab_at_standard_still_sizes_its_corner_steel():
    fields = {"span": "3.6 x 4.2 m", "thickness": 125, "edges": "two adjacent edges discontinuous", "live_load": 2}
    (slab,) = sheets(member("Slab", "S1", **fields))
    assert "Corner of two discontinuous edges: " in spelt([member_chapter(slab, "standard")])[0].replace(" (D-1.8)", "")
