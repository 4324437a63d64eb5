"""A tie's answer in words."""

from rcdoc.calc import Sheet, Table, Text, Value, amount, phrase, strong, table
from rcdoc.calc.units import KN
from rcdoc.concrete.governing import governing_words, nearest_words
from rcdoc.concrete.posts.cage import Plan
from rcdoc.members.tie.building import Built
from rcdoc.members.tie.model import Tie


def summary(sheet: Sheet, tie: Tie, plan: Plan, T_cap: Value) -> Text:
    size, bars = strong(plan.size.replace("x", "×")), strong(plan.layout.bars.notation(tie.basis.steel.prefix))
    sort = "service" if tie.basis.method == "wsm" else "factored"
    words = "A tie {}, {}, with {}. Its steel can carry a {} tension of {}."
    nearest = nearest_words(sheet, not (tie.bars and tie.width and tie.depth))
    return phrase(words, size, tie.basis.grades, bars, sort, strong(amount(T_cap, KN))), nearest, governing_words(sheet)


def provide_table(built: Built) -> Table:
    each = "" if built.length else ", in each metre"
    rows: list[list[Text]] = [
        ["Longitudinal", built.section, built.fixing],
        ["Links", built.links.callout, f"Round all the bars{each}"],
    ]
    rows += [["Spirals", built.spirals.callout, "One round each lap (26.2.5.1 c)"]] if built.spirals else []
    return table(["Provide", "Bars", "Where"], rows, left=3)
