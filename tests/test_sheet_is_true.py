"""Every printed line recomputes, and uses only symbols that stand above it."""

import math
import re
from dataclasses import replace
from itertools import combinations, product

import pytest
from support import calculator
from support.calculator import substitution, untrue_steps
from support.generated import generated_members
from support.running import EXAMPLES, HOUSE, ROOT, markups, sheets, sheets_at, spelt

from rcdoc.calc import notation
from rcdoc.calc.abridging import Brief, abridged
from rcdoc.calc.formula import Term
from rcdoc.calc.page.canvas import label_width
from rcdoc.calc.page.drawing import Drawing, Label
from rcdoc.calc.page.text import Comparison, Phrase
from rcdoc.calc.record import LEVELS, Check, Note, Step, Tabulation
from rcdoc.calc.value import Value
from rcdoc.concrete.materials import CONSTANTS
from rcdoc.render import layout
from rcdoc.render.briefs import on_one_level
from rcdoc.render.latex.maths import formula

CASES = [path for path in sorted((ROOT / "tests" / "cases").glob("*.md")) if path.stem != "mistakes"]
TEXTS = [
    pytest.param(path.read_text(encoding="utf-8"), id=f"{path.parent.name}-{path.stem}") for path in (*EXAMPLES, *CASES)
]
TEXTS += [pytest.param(HOUSE, id="house")]
TEXTS += [pytest.param(text, id=name) for name, text in generated_members(batches=8)]


def solvable(text):
    if text == HOUSE:
        return sheets_at(HOUSE)
    return sheets(re.sub(r"(?ms)^# (?:(?!^# ).)*?<!-- expect exit=\S*2.*?-->", "", text))


@pytest.mark.parametrize("text", TEXTS)
def test_sheet(text):
    members = solvable(text)
    for level in LEVELS:
        chapters = [layout.member_chapter(member, level) for member in members]
        tex, typst = spelt(chapters)
        assert not list(untrue_steps(tex))
        assert_typst_prints_the_same(tex, typst)
        assert calculator.printed_steps(tex) or level != "full"
        for member, page in zip(members, tex.split("\n\\clearpage")[1:], strict=True):
            assert not list(unprinted_bars(member.calculation, page)), (member.calculation.mark, level)
    for member, chapter in zip(members, chapters, strict=True):
        for drawing in drawings(chapter):
            assert_labels_are_clear(drawing)
        assert_each_level_is_whole(member.calculation)


def unprinted_bars(calculation, tex):
    """`verify` looks on the page for the steel that is stored."""
    page = re.sub(r"(?:T|Ø|\\O\{\})(?=\d)|[\s~{}]", "", tex)
    for words in (calculation.steel, *calculation.provided.values()):
        yield from (bars for bars in re.findall(r"\d+ @ [\d.]+|\d+-\d+", words) if bars.replace(" ", "") not in page)


def assert_each_level_is_whole(calculation):
    constants = [item for item in calculation.working if isinstance(item, Step) and item.result.symbol in CONSTANTS]
    failing = [item for item in calculation.working if isinstance(item, Check) and not item.passed]
    for level, shared in product(LEVELS, ((), constants)):
        told = abridged(calculation, level, shared)
        assert not list(undefined_symbols(replace(calculation, working=told))), (calculation.mark, level)
        assert all(any(item is check for item in told) for check in failing)
    for item in abridged(calculation, "standard"):
        if isinstance(item, Brief) and isinstance(item.item, Step):
            assert_one_level_means_the_same(item.item)


def assert_one_level_means_the_same(step):
    _, numbers = notation.symbolic_and_substituted(step.term, step.system)
    if (flat := on_one_level(numbers)) != numbers:
        stacked, level = (calculator.key_in_latex(formula(each))[0] for each in (numbers, flat))
        assert level == pytest.approx(stacked)


def assert_typst_prints_the_same(tex, typst):
    steps = [line for line in typst.splitlines() if line.startswith("..step(")]
    printed = calculator.printed_steps(tex)
    assert len(steps) == len(printed)
    for line, (sides, _, _) in zip(steps, printed, strict=True):
        own = "".join(re.findall(r"\$display\((.*?)\)\$", line)).split("\\=")[1:]
        assert len(own) == len(sides)
        if len(sides) > 1:
            index = substitution(sides)
            assert calculator.key_in_typst(own[index]) == pytest.approx(calculator.key_in_latex(sides[index])[0])


def values_in(thing):
    if isinstance(thing, Value):
        yield thing
    elif isinstance(thing, Term | Phrase):
        yield from values_in(thing.arguments)
    elif isinstance(thing, Comparison):
        yield from (thing.left, thing.right)
    elif isinstance(thing, tuple):
        for part in thing:
            yield from values_in(part)


def undefined_symbols(calculation):
    """A symbol must have been printed above, and most lately with the value that it has here."""
    known = {value.symbol: value for given in calculation.inputs for value in values_in(given.value)}
    for told in calculation.working:
        match item := told.item if isinstance(told, Brief) else told:
            case Step() if isinstance(told, Brief) and told.form == "cited":
                used, defined = (), [item.result]
            case Step():
                used, defined = values_in(item.term), [item.result]
            case Check():
                used, defined = (item.demand, item.capacity), []
            case Note():
                used, defined = (), values_in((item.text, item.output))
            case Tabulation():
                used, defined = (), [*values_in(item.title), *item.defines]
            case _:
                continue
        for value in used:
            if value.symbol and not math.isclose(known.get(value.symbol, math.nan), value, rel_tol=1e-9, abs_tol=1e-9):
                yield value.symbol, float(value), known.get(value.symbol), item.title
        known |= {value.symbol: value for value in defined}


def drawings(chapter):
    for element in chapter.elements:
        rows = element.rows if isinstance(element, layout.Working) else [element]
        yield from (row for row in rows if isinstance(row, Drawing))


def assert_labels_are_clear(drawing):
    boxes = []
    for label in (shape for shape in drawing.shapes if isinstance(shape, Label)):
        (x, y), (across, up) = label.centre, (label_width(label.text) / 2, 1.5)[:: -1 if label.turned else 1]
        boxes.append((x - across, y - up, x + across, y + up))
    assert drawing.width <= 174 and drawing.height <= 200
    assert all(box[0] >= 0 and box[1] >= 0 and box[2] <= drawing.width and box[3] <= drawing.height for box in boxes)
    assert not [
        (a, b) for a, b in combinations(boxes, 2) if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]


def test_the_calculator_catches_a_wrong_line():
    tex, _ = markups(sheets((ROOT / "examples" / "dhang.md").read_text(encoding="utf-8")))
    assert list(untrue_steps(tex.replace("177.3~mm", "179.3~mm")))
    assert list(untrue_steps(tex.replace(r"47.46 \times 10^{6}", "47.46")))


def test_a_missing_definition_is_caught():
    calculation = sheets((ROOT / "examples" / "dhang.md").read_text(encoding="utf-8"))[0].calculation
    assert list(undefined_symbols(replace(calculation, inputs=())))
