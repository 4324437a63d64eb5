"""Working every load case of a column or footing, and printing the one that governs."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from rcdoc.calc import Sheet, Text, Value, amount, joined, phrase, strong, table
from rcdoc.calc.numbers import ratio_text
from rcdoc.calc.record import Part, governing
from rcdoc.concrete.governing import cells, severity
from rcdoc.model import ColumnCase

Worked = TypeVar("Worked")


def work_cases(
    sheet: Sheet, cases: Sequence[ColumnCase], work: Callable[[Sheet, ColumnCase], Worked], results: Mapping[str, str]
) -> Worked:
    """`results` maps keys of the values to the headings of the columns that show them for every case."""
    if len(cases) == 1 and not cases[0].name:
        return work(sheet, cases[0])
    pads = [Sheet(place=case.name) for case in cases]
    worked = [work(pad, case) for pad, case in zip(pads, cases, strict=True)]
    worst = max(range(len(pads)), key=lambda index: severity(pads[index]))
    sheet.describe("Load case listed here", cases[worst].name, "chosen", "it governs")
    sheet.part("Load cases")
    _tabulate_actions(sheet, pads)
    _tabulate_results(sheet, pads, results)
    others = _failing_otherwise(pads, worst)
    for pad in others:
        sheet.note("", phrase("Load case {} fails another check, and is worked first: {}.", pad.place, _actions(pad)))
        sheet.working += [
            Part((pad.place, ": ", item.title)) if isinstance(item, Part) else item for item in pad.working
        ]
    again = (": ", _actions(pads[worst])) if others else ""
    sheet.note("", phrase("Load case {} governs, and is worked below{}.", cases[worst].name, again))
    for index, pad in enumerate(pads):
        sheet.absorb(pad, in_full=index == worst)
        sheet.sections.append({"place": pad.place, **pad.values})
    sheet.values |= pads[worst].values
    return worked[worst]


def _failing_otherwise(pads: list[Sheet], worst: int) -> list[Sheet]:
    """A case for each check that fails, but not in the one that governs."""
    found, failed = [], set(pads[worst].failed)
    for pad in sorted(pads, key=severity, reverse=True):
        if pad.failed - failed:
            found.append(pad)
            failed |= pad.failed
    return found


def _actions(pad: Sheet) -> Text:
    return joined(", ", [each.value for each in pad.inputs])


def _tabulate_actions(sheet: Sheet, pads: list[Sheet]) -> None:
    given = [
        {
            i.name: i.value
            for i in pad.inputs
            if isinstance(i.value, Value) and i.name.startswith(("Service", "Factored"))
        }
        for pad in pads
    ]
    units = {name: value.unit.label for actions in given for name, value in actions.items()}
    rows: list[list[Text]] = [
        [pad.place, *(amount(actions[name].shown) if name in actions else "" for name in units)]
        for pad, actions in zip(pads, given, strict=True)
    ]
    sheet.tabulate(
        "", "The magnitudes of the actions", table(["Case", *(f"{name}|{unit}" for name, unit in units.items())], rows)
    )


def _tabulate_results(sheet: Sheet, pads: list[Sheet], results: Mapping[str, str]) -> None:
    keys = [key for key in results if any(key in pad.values for pad in pads)]
    rows: list[list[Text]] = []
    for pad in pads:
        check = governing(pad.checks)
        title, ratio = (check.title, ratio_text(check.ratio)) if check else ("", "")
        rows.append([pad.place, title, *cells(pad.values, keys), ratio, "OK" if pad.passed else strong("FAIL")])
    header = ["Case", "Governing check", *(results[key] for key in keys), "Ratio", ""]
    sheet.tabulate("", "Each is worked in the same way.", table(header, rows, left=2))
