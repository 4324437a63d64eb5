"""Readers of bars, stirrups and meshes."""

import math
import re

from rcdoc.calc.units import MM, MM2, M
from rcdoc.fields.diagnostics import Misread, one_of
from rcdoc.fields.quantities import Measure
from rcdoc.fields.scope import Scope
from rcdoc.fields.words import squeezed
from rcdoc.model import Bars, Spaced
from rcdoc.model.bars import DIAMETERS, Group
from rcdoc.model.basis import BAR_SIZES

_MOST_BARS = 100
_MOST_LAYERS = 4
_MOST_LEGS = 16
AREA = Measure(MM2, 20, 500_000)
_SPACING = Measure(MM, 25, 1000)
_AREA_IN_A_METRE = Measure(MM2, 60, 6000)
_USUAL_SPACING = 120

_SIGN = r"(?:φ|[tyr](?![a-z]))"
_SIZE = rf"{_SIGN}? ?(\d{{1,3}})(?: ?mm)?(?: ?φ)*(?: ?bars?)?"
_NUMBERS = r"(?:nos?|numbers?|bars?)\.?"
_COUNT_FIRST = re.compile(
    rf"(\d{{1,3}})(?: ?{_NUMBERS}(?: of)? ?-? ?| ?[-x×] ?| of | ?(?={_SIGN})| (?=\d+ ?(?:mm|φ))){_SIZE}"
)
_SIZE_FIRST = re.compile(rf"{_SIZE} ?(?<!\d)[-,x×]? ?(\d{{1,3}}) ?{_NUMBERS}|{_SIZE} ?[-,x×] ?(\d{{1,3}}) ?{_NUMBERS}")
_LEGS = r"(\d{1,2}|two|three|four|six) ?-? ?(?:l|legs?|legged)(?![a-z])\.?"
_SPELT = {"two": 2, "three": 3, "four": 4, "six": 6}
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"(?i)\d\d?[-/ ]?{_MONTH}|{_MONTH}[a-z]*[-/ ]\d|\d{{4}}-\d\d-\d\d|\d\d?[-/]\d\d?[-/]\d{{4}}")


def _with_one_sign(text: str) -> str:
    """Lower case, with every sign for a diameter as φ."""
    return " ".join(
        re.sub(r"[#φϕø∅⌀]|dia(?:meter)?\.?|\btor\b|(?<=\d)tor\b", "φ", text.lower().replace("mmtor", "mm tor")).split()
    )


def _note_plain_bars(text: str, scope: Scope, grade: str) -> None:
    """R marks a plain round bar, which is of mild steel."""
    if re.search(r"(?i)(?<![a-z])r ?\d", text):
        scope.implied.append((grade, "Fe250"))


def diameter(digits: str) -> int:
    if int(digits) not in DIAMETERS:
        raise Misread(f"there is no {digits} mm bar; the sizes are {one_of(map(str, DIAMETERS))}")
    return int(digits)


def area(text: str, scope: Scope) -> Bars:
    """For `Ast` and `Asc`, where a bare number is an area."""
    first = re.split("[+/]", _with_one_sign(text))[0].strip()
    return bars(text, scope) if _COUNT_FIRST.fullmatch(first) else Bars(stated_area=AREA(text, scope))


def bars(text: str, scope: Scope) -> Bars:
    if _DATE.match(text):
        raise Misread(f"'{text}' looks like bars that a spreadsheet turned into a date; write them as 4T20")
    if re.search(r"(?i)[cm]m\^?2|sq", text) or (text.isidentifier() and text in scope.definitions):
        return Bars(stated_area=AREA(text, scope))
    layers = tuple(_layer(part, text) for part in _with_one_sign(text).split("/"))
    if len(layers) > _MOST_LAYERS:
        raise Misread(f"bars may have at most {_MOST_LAYERS} layers")
    _note_plain_bars(text, scope, "steel")
    return Bars(layers)


def _layer(part: str, whole: str) -> tuple[Group, ...]:
    counts: dict[int, int] = {}
    for piece in (piece.strip() for piece in re.split(r"[+&]| and ", part)):
        if match := _SIZE_FIRST.fullmatch(piece):
            size, count = (group for group in match.groups() if group)
        elif match := _COUNT_FIRST.fullmatch(piece):
            count, size = match.groups()
        elif piece.isdigit() and len(piece) > 2:
            raise Misread(f"'{whole}' has no unit; write an area as {piece} mm2, or bars as 4-20")
        elif re.fullmatch(_SIZE, piece):
            raise Misread(f"'{whole}' has no count; write 4-20, or leave the bars out and give 'bar sizes'")
        else:
            raise Misread(f"'{whole}' cannot be read as bars; write 4-20, 2-20 + 1-16, or 3-20 / 2-16 for two layers")
        if not 1 <= int(count) <= _MOST_BARS:
            raise Misread(f"{count} bars cannot be meant; write the count and then the diameter, as in 4-20")
        counts[diameter(size)] = counts.get(int(size), 0) + int(count)
    return tuple(Group(count, size) for size, count in counts.items())


def side_bars(text: str, scope: Scope) -> Bars:
    found = bars(re.sub(r"(?i) (on |at )?(each|per) (face|side)$", "", text), scope)
    if not found.real or len(found.layers) > 1:
        raise Misread("write the bars on each side face as a count and a diameter, as in 2-12")
    return found


def sizes(text: str, scope: Scope) -> tuple[int, ...]:
    listed = re.sub(r"mm|and|[tyφ\[\]]", " ", _with_one_sign(text)).replace(",", " ").split()
    if not listed or not all(re.fullmatch(r"[0-9]{1,3}", item) for item in listed):
        raise Misread(f"'{text}' is not a list of diameters; write 12, 16, 20")
    return tuple(sorted(set(map(diameter, listed))))


def two_spacings(text: str) -> tuple[str, str] | None:
    """`8 @ 100/150` as the closer stirrups, for the ends, and the wider."""
    match = re.fullmatch(r"(?i)(.+(?:@| at) ?)(\d{2,3})(?: ?mm)? ?/ ?(\d{2,3})(?: ?/ ?\2)?((?: ?[a-z].*)?)", text)
    if not match or min(spacings := sorted(map(int, match.group(2, 3)))) < _SPACING.low:
        return None
    return f"{match[1]}{spacings[0]}{match[4]}", f"{match[1]}{spacings[1]}{match[4]}"


def stirrups(text: str, scope: Scope, grade: str = "stirrup steel") -> Spaced:
    if squeezed(text) in ("none", "no", "nil"):
        return Spaced(omitted=True)
    if both := two_spacings(text):
        scope.warnings.append(f"{scope.label} '{text}' are checked at the wider spacing throughout")
        text = both[1]
    _note_plain_bars(text, scope, grade)
    found = _with_one_sign(text)
    found = re.sub(rf"^(.+(?:@| at ).+?),? ({_LEGS})(?: stirrups?)?$", r"\2 \1", found)
    found = re.sub(r" ?(c/c|c-c|c\.?c\.?|o\.?c\.?|crs|ctrs?|cent(?:re|er)s)\.?$", "", found)
    head, *tail = re.split(r" ?@ ?| at |(?:(?<=φ)|(?<=mm)) ?- ?(?=\d{2,3}(?: ?mm)?$)", found, maxsplit=1)
    head = re.sub(r"\b(vertical|closed|stirrups?|links?|ties|rings)\b|(?<=\d)(stirrups?|links?)", "", head)
    legs = re.search(rf"(?<![\d]){_LEGS}", head)
    if legs:
        head = head[: legs.start()] + " " + head[legs.end() :]
    match = re.fullmatch(rf"(?:(\d{{1,2}})(?: ?- ?| ?(?={_SIGN}\d)))?{_SIZE}", head.strip(" -,"))
    if not match or (legs and match[1]):
        raise Misread(f"'{text}' cannot be read as {scope.label}; write 2L-8 @ 150, or 8 to have the spacing designed")
    count = legs[1] if legs else match[1]
    number = None if count is None else _SPELT.get(count) or int(count)
    if number is not None and not 2 <= number <= _MOST_LEGS:
        raise Misread(f"stirrups have 2 to {_MOST_LEGS} legs; write 2L-8 @ 150")
    return Spaced(diameter(match[2]), _SPACING(tail[0], scope) if tail else None, number)


def mesh(text: str, scope: Scope, grade: str = "steel") -> Spaced:
    example = f"write {scope.label} as 10 @ 150, or 10 to have the spacing designed"
    try:
        found = stirrups(re.sub(r"(?<=\d) ?- ?(?=(?:[6-9]\d|\d{3})\b)", " @ ", text), scope, grade)
    except Misread as error:
        raise Misread(f"'{text}' cannot be read; {example}" if "2L-8" in str(error) else str(error)) from None
    if found.legs or found.omitted:
        raise Misread(example)
    return found


def mesh_or_area(text: str, scope: Scope) -> Spaced:
    """An area in a metre stands for a mesh of a usual size, since the depth and the checks need one."""
    if not re.search(r"(?i)[cm]m\^?2|sq", text):
        return mesh(text, scope)
    wanted = _AREA_IN_A_METRE(text, scope)
    spacings = {size: math.ceil(10 * M.scale * Group(1, size).area / wanted) / 10 for size in BAR_SIZES}
    found = Spaced(*next(pair for pair in spacings.items() if pair[1] >= _USUAL_SPACING))
    scope.warnings.append(
        f"{scope.label} of {wanted:g} mm² a metre are taken as {found.notation()}; give the real mesh"
    )
    return found
