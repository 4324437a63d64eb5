"""Markdown as notes apps write it. Each variant is compared with the same member written plainly."""

import random
import re
from pathlib import Path

import pikepdf
import pypdfium2
import pytest
from support.pages import MM
from support.running import ENGINES, errors, member, png, report, sheets, sheets_at, write

import rcdoc
from rcdoc.calc.page.prose import Image
from rcdoc.calc.page.text import plain_text
from rcdoc.cli import main
from rcdoc.fields import Findings
from rcdoc.members.kinds import KINDS
from rcdoc.source.files import SourceText
from rcdoc.source.markdown.comments import without_percent_comments
from rcdoc.source.starter import starter

SECTION = member(mark="S-1", size="300 x 500", moment="100 (from B-2)", bars="4-20")
SCHEDULE = "## Sections\n\n- concrete: M20\n- steel: Fe415\n\n| mark | size (mm) | moment | bars | shear |\n|-|-|-|-|-|\n| S-1 | 300 x 500 | -100 | 4-20 | - |\n"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def uncommented(text):
    return without_percent_comments(SourceText(Path(), text), Findings())[0].text


def printed(prose):
    (sheet,) = sheets(f"{prose}\n\n{SECTION}")
    return sheet.surroundings.preface


@pytest.mark.parametrize(
    ("plain", "old", "new"),
    [
        (SECTION, "4-20", r"4\-20"),
        (SECTION, "S-1", r"S\-1"),
        (SECTION.replace("S-1", "S_1|a*"), "S_1|a*", r"S\_1\|a\*"),
        (SCHEDULE.replace("S-1", "S*1"), "S*1", r"S\*1"),
        (SECTION, "(from B-2)", r"\(from B\-2\)"),
        (SECTION, "B-2", "[[floor#B2|B-2]]"),
        (SECTION, "Section S-1", "[[Section S-1]]"),
        (SECTION, "300 x 500", "300&nbsp;x 500&#x20;"),
        (SECTION, "4-20", "==4-20=="),
        (SECTION, "4-20", "4-20\nSee: [[2-floor]]\n\\(1\\) A remark."),
        (SECTION, "4-20", "4-20 %% ask the site %%"),
        (SECTION, "4-20", "4-20%%ask%%"),
        (SECTION, "- size", "- %% ask the site %%\n- size"),
        (SECTION, "- size", "%%\nask\n\n# the site\n%%\n- size"),
        (SECTION, "S-1", "S-1 %%old%%"),
        (SCHEDULE, "| S-1 | 300 x 500 | -100 | 4-20 | - |", r"| S\-1 | 300 x 500 | \-100 | 4\-20 | \- |"),
        (SCHEDULE, "(mm)", r"\(mm\)"),
        (SCHEDULE, "S-1", r"[[sections\|S-1]] %% a | b %%"),
    ],
)
def test_it_reads_as_if_written_plainly(plain, old, new):
    assert old in plain and report(plain.replace(old, new)) == report(plain)


@pytest.mark.parametrize("name", [r"data\s-1.csv", r"data/s\-1\.csv", "[[data/s-1.csv]]", r"data\..\data\.\s-1.csv"])
def test_a_schedules_file_may_be_escaped_or_linked(name):
    text = f"## Sections\n- concrete: M20\n- steel: Fe415\n- from: {name}\n"
    write(Path(), {"a.md": text, "data/s-1.csv": "mark,size\nS1,300 x 500\n"})
    assert [each.id for each in rcdoc.check("a.md").members] == ["S1"]


@pytest.mark.parametrize(
    "keys",
    [
        "tags: beams",
        "tags: [beams,\n  rcc\n]",
        "tags:\n  - beams\n  - job/41\naliases:\n- B1: the long one",
        "Tags:\ncreated: 2026-12-21T10:30\ndate modified: today\ncssclasses:\n\t- wide",
        "title: Beams\ndescription: >\n  span: see the plan\n  and more\nid: 4f2",
        "section:\n  cover: 20\ntags:\n  - a",
    ],
)
@pytest.mark.parametrize("default", ["concrete: M30", "tags:\n  - a\n  concrete: M30", "tags:\n- concrete: M30"])
def test_an_apps_keys_are_passed_over_and_hide_no_default(keys, default):
    text = member(concrete=None, size="300 x 500", cover=20)
    assert report(f"---\n{keys}\n{default}\n---\n{text}") == report(f"---\nconcrete: M30\n---\n{text}")


def test_other_keys_are_still_refused():
    assert "'type' is not a field" in errors(f"---\ntags: a\ntype: cantilever\n---\n{SECTION}")[0].message


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("a %% b %% c %%d = 4%% e", "a  c  e"),
        ("%%\na\n\nb\n%%\nkept\n%%\nc\n\nd\n%%", "kept"),
        ("%% a\n\nb %%\nkept", "kept"),
        ("kept %% a\nb %% too", "kept \n too"),
        ("- %%a: 1\n- b: 2%%\n- kept", "- kept"),
        ("%%\nwas 5%% more\n\nand %% less\n\n%%", ""),
        ("%%\na %% b %% c\n%%", ""),
        ("%%weight: 10%%% kept", "kept"),
        ("5%% more %% a %%", "5%% more"),
        ("%%\n\nkept\n\nkept\n\n%%\na\n%%", "%%\nkept\nkept"),
        ("%%\na\n%%\n\nkept\n\nkept\n\n%%", "kept\nkept\n%%"),
        ("%%\n```calc\nw = 3\n```\n%%", ""),
    ],
)
def test_comments_are_cut_out_and_lines_keep_their_numbers(text, left):
    found = uncommented(text)
    assert re.sub("\n+", "\n", found).strip() == left and found.count("\n") == text.count("\n")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("Allow 5%% for waste.", "And 10%% for laps."),
        ("Allow 5%% to 10%% for waste.", ""),
        ("Waste is 5%%", "Laps are 10%%"),
        ("The sign %% is lone.", "So is this %% one."),
        ("The sign %% is lone.", "%%"),
        ("", "%%"),
        ("%%c12 or %%c16 at 45%%d, %%p5", "%%C20"),
        ("%%UPLAN%%U", "%%%%%%%%"),
        ("`%%` and `%%`", "```\n%% kept %%\n```"),
    ],
)
def test_a_lone_mark_swallows_nothing(before, after):
    text = f"{before}\n\n{SECTION}{after}\n"
    assert uncommented(text) == text and report(text) == report(SECTION)


def test_what_is_left_holds_no_comment():
    chance = random.Random(13)
    for _ in range(2000):
        text = "".join(chance.choices(["%%", "%%", "\n", "\n\n", " ", "a", "5", "c", "- ", "`", "%", "# h"], k=14))
        left = uncommented(text)
        assert uncommented(left) == left and left.count("\n") == text.count("\n")


@pytest.mark.parametrize(
    ("plain", "comment", "line", "what"),
    [
        (SECTION, "%%\n- shear: 300\n%%", 10, "'shear'"),
        (SECTION, "- %% Vu = 300 kN %%", 9, "'Vu'"),
        (SECTION, "%%\n# Beam B9\n\n- support: both ends fixed\n%%", 12, "'support'"),
        (SECTION, "<!-- old:\n- shear: 300 -->", 10, "'shear'"),
        (SCHEDULE, "<!-- | S2 | 300 x 500 | 90 | | | -->", 9, "a row"),
        (SCHEDULE, "%% | S2 | 300 x 500 | 90 | | | %%", 9, "a row"),
    ],
)
def test_a_field_in_a_comment_is_left_out_with_a_warning(plain, comment, line, what):
    found = report(plain + comment)
    (warning,) = found.warnings
    assert f":{line}: warning: this comment holds {what}" in warning and found.members == report(plain).members


def test_an_unclosed_comment_above_fields_is_read_with_a_warning():
    found = report(SECTION + "%%\n- shear: 90\n")
    assert found.members[0].values["V_kN"] == 90 and ":9: warning: this %% is never closed" in found.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        *map(starter, KINDS),
        SECTION + "<!-- fee: 4000 -->\n%% span: ask the architect about it %%",
        "<!-- - shear: 90 -->\n" + SECTION + "# Notes\n\n<!-- - shear: 90 -->",
    ],
    ids=[*KINDS, "no field", "under no member"],
)
def test_other_comments_draw_none(text):
    write(Path(), {"a.md": text})
    assert main(["check", "a.md", "--strict"]) == 0


@pytest.mark.parametrize(
    ("prose", "shown"),
    [
        *((text, text) for text in ("0.23*3*20", "w*l*l/8", "(a+b)*c*(d+e)", '9"*18"*3', "2**3 + 3**2", "5*-3*2")),
        *((text, text) for text in ("0.23m*3m*20kN/m³ and 2 * 3 * 4", "[[1, 2], [3, 4]]", "a==b or c==d")),
        ("*see 2*3*4 here* and **w*l*l**", "see 2*3*4 here and w*l*l"),
        ("*M*u, *this*, (*that*), *a*(b) and M**25**", "Mu, this, (that), a(b) and M25"),
        ("[[Slab S1]], [[floor#Slab S1]], [[a#^b12]], [[a|the slab]]", "Slab S1, floor > Slab S1, a, the slab"),
        ("`[[a]]` and [[1]](b) and ==mind *this*==", "[[a]] and [1] (b) and mind this"),
    ],
)
def test_prose(prose, shown):
    assert plain_text(printed(prose)[0].text) == shown


def test_a_callout_has_its_title():
    (quotation,) = printed("> [!warning]- Mind the duct\n> It is 150 wide.")
    assert plain_text(quotation.blocks[0].text).split() == ["Mind", "the", "duct", "It", "is", "150", "wide."]


@pytest.mark.parametrize(
    ("name", "files"),
    [
        ("plan.png", ["plan.png", "floor/plan.png"]),
        ("plan.png", ["floor/a/b/plan.png", "a/plan.png"]),
        ("PLAN.png", ["z/plan.png", "a/b/plan.png", ".trash/plan.png", "a/old-plan.png"]),
        ("b/plan.png", ["a/b/plan.png", "plan.png"]),
        ("./plan.png", ["floor/plan.png", "plan.png"]),
        ("Pasted image 50%25.png", ["files/Pasted image 50%25.png"]),
    ],
)
def test_an_embed_finds_the_first_of_these(name, files):
    images = {file: png(shade) for shade, file in enumerate(files)}
    write(Path(), images | {"project.md": "", "floor/a.md": SECTION.rstrip() + f"\n![[{name}]]\n"})
    (image,) = sheets_at(Path("floor/a.md"))[0].surroundings.remarks
    assert isinstance(image, Image) and image.content == png(0)


@pytest.mark.parametrize(
    "prose", ["![[lost.png]]", "![[bad.png]]", "![[Loads]]", "![[../out.png]]", "**![[ok.png]]**", "# ![[ok.png]]"]
)
def test_an_embed_that_cannot_be_shown_is_a_warning(prose):
    write(Path(), {"job/a.md": f"{prose}\n\n{SECTION}", "job/bad.png": "?", "job/ok.png": png(), "out.png": png()})
    (warning,) = rcdoc.check("job/a.md").warnings
    assert "a.md:1: warning: this is printed as typed" in warning


@pytest.mark.parametrize("engine", ENGINES)
def test_a_note_builds_and_verifies_and_keeps_its_comments(engine):
    prose = (
        "![[plan.png|300]] ![[lost.png]]\n\n![Plan|96x48](files/plan.png)\n\n%%\n- shear: 987\n%%\n\nA %%secret%%.\n"
    )
    write(
        Path(), {"a.md": "---\ntags:\n  - a\n---\n" + SECTION.replace("S-1", r"S\-1") + prose, "files/plan.png": png()}
    )
    built = rcdoc.build("a.md", engine=engine, formats=["pdf", "tex", "html"])
    with pikepdf.open("build/a.pdf") as book:
        attached = book.attachments["a.md"].get_file().read_bytes().decode()
    html, tex = (Path(f"build/a.{suffix}").read_text(encoding="utf-8") for suffix in ("html", "tex"))
    assert not re.search("secret|shear: 987", attached + html + tex) and 'style="width: 79.4mm"' in html
    with pypdfium2.PdfDocument("build/a.pdf") as document:
        boxes = [each.get_bounds() for page in document for each in page.get_objects([3])]
    assert [round((right - left) / MM) for left, _, right, _ in boxes] == [79, 25]  # 96 pixels to the inch.
    assert len(built.warnings) == 2 and main(["verify", "build/a.pdf"]) == 0


@pytest.mark.parametrize(
    "text",
    [
        member(width=300, moment=90, shear="90 %% long\nremark %%", links=r"8 \(site\) %% ask %%"),
        SCHEDULE.replace("4-20", r"\- %% a | b %%"),
    ],
)
def test_pin_writes_round_comments_and_escapes(text):
    write(Path(), {"a.md": text})
    assert main(["pin", "a.md"]) == 0 and not rcdoc.check("a.md").members[0].provided
    assert Path("a.md").read_text().count("%%") == text.count("%%")
