"""The fields of a Column."""

import re
from typing import Any

from rcdoc.calc.units import KN, KNM, MM, M
from rcdoc.concrete.posts.model import Faces
from rcdoc.fields import bars, common
from rcdoc.fields.actions import ActionFields, action_fields
from rcdoc.fields.common import EFFECTIVE_COVER, METHOD, MODULAR_RATIO, SIGMA_CBC, SIGMA_ST, read_basis
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure, split_list
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Values
from rcdoc.fields.words import YES_OR_NO, Choice
from rcdoc.members.column.model import PINNED, Column, Ends
from rcdoc.model.actions import Action, ColumnCase
from rcdoc.model.bars import Bars, Spaced

SIDE = Measure(MM, 100, 5000, 2500)
_LENGTH = Measure(M, 0.1, 60, 15)
FORCE = Measure(KN, 0, 200_000, 30_000)
MOMENT = Measure(KNM, -1e5, 1e5, 20_000)
_ENDS = Choice(
    {
        "pinned-pinned|pinned|hinged|hinged-hinged": PINNED,
        "fixed-fixed|fixed": Ends("fixed-fixed", 0.65),
        "fixed-pinned|pinned-fixed|fixed-hinged|hinged-fixed": Ends("fixed-pinned", 0.8),
        "fixed-sway": Ends("fixed-sway", 1.2),
        "fixed-partial": Ends("fixed-partial", 1.5),
        "pinned-sway": Ends("pinned-sway", 2.0),
        "cantilever|fixed-free": Ends("cantilever", 2.0),
    }
)
Rows = list[tuple[str, Values]]


def _one_or_two(text: str, scope: Scope, order: str) -> list[str]:
    items = split_list(text)
    if len(items) > 2 or re.fullmatch(r"(?i)-?[\d.]+ ?[a-z]* ?[/x×] ?-?[\d.]+ ?[a-z]*", text):
        raise Misread(f"{scope.label} is one value, or two parted by a comma: {order}")
    return items


def _compression(text: str, scope: Scope) -> float:
    if re.match(r"- ?[\d.]", text):
        raise Misread("compression is positive; drop the sign, or design a member in tension as a Tie")
    return FORCE(text, scope)


def _end_moments(text: str, scope: Scope) -> tuple[float, ...]:
    return tuple(MOMENT(item, scope) for item in _one_or_two(text, scope, "top, then bottom"))


def _effective_lengths(text: str, scope: Scope) -> tuple[float, float]:
    lengths = [_LENGTH(item, scope) for item in _one_or_two(text, scope, "about x, then about y")]
    return lengths[0], lengths[-1]


def _ends(text: str, scope: Scope) -> tuple[Ends, Ends]:
    items = _one_or_two(text, scope, "about x, then about y")
    if len(items) == 2 and not all("-" in item or " " in item or item.lower() == "cantilever" for item in items):
        raise Misread("write the two ends with a hyphen, as in fixed-pinned; a comma parts x from y")
    return _ENDS(items[0], scope), _ENDS(items[-1], scope)


def _faces(text: str, scope: Scope) -> Faces:
    match = re.fullmatch(r"(?i)([0-9]{1,2})(?: ?[x×*] ?([0-9]{1,2}))?", text)
    if not match or min(faces := (int(match[1]), int(match[2] or match[1]))) < 2:
        raise Misread("write the bars along b and along D, counting the corners in both, as in 3 x 4")
    return faces


def _helix(text: str, scope: Scope) -> Spaced:
    return Spaced() if text.lower() == "yes" else bars.mesh(text, scope)


def _ties(text: str, scope: Scope) -> Spaced:
    return bars.mesh(re.sub(r"(?i)^2 ?-? ?l(?:egged)?\b ?-? ?|lateral ", "", text), scope)


AXIAL = action_fields(
    "axial load",
    _compression,
    "1500",
    "compression; factored in lsm, service in wsm",
    "Pu",
    "axial force",
    "P",
    noun="load",
)
MOMENTS = (
    action_fields(
        "moment x",
        _end_moments,
        "120",
        "with D as the depth; or top, bottom, alike in sign for single curvature",
        "Mux",
        "Mx",
    ),
    action_fields("moment y", _end_moments, "60, -30", "with b as the depth", "Muy", "My"),
)

WIDTH = Field("width", SIDE, "300", "b", "chosen", ("b", "breadth"))
DEPTH = Field("depth", SIDE, "450", "D", "chosen", ("D",))
SIZE = Field("size", SIDE, "300 x 450", "b by D", "a square is chosen", sides=(WIDTH, DEPTH))
DIAMETER = Field("diameter", SIDE, "400", "of a circular column", "", ("dia",), fills="depth")
LENGTH = Field(
    "length",
    _LENGTH,
    "3 m",
    "unsupported",
    "required",
    ("unsupported length", "height", "clear height"),
    becomes={"clear": None},
)
EFFECTIVE_LENGTH = Field(
    "effective length",
    _effective_lengths,
    "3, 2.4 m",
    "one value, or about x and then y",
    "from `ends`",
    ("le", "leff"),
)
ENDS = Field(
    "ends", _ends, "fixed-pinned", "Table 28: " + ", ".join(key.split("|")[0] for key in _ENDS.meanings) + "; one, or x then y",
    "pinned-pinned", ("end conditions",), fills="effective length",
)  # fmt: skip
BRACED = Field("braced", YES_OR_NO, "no", "", "yes, if the effective length is below 1.2 times the length")
BARS = Field(
    "bars",
    bars.bars,
    "8-20",
    "`4-25 + 4-20` has the larger at the corners",
    "chosen",
    ("main bars", "longitudinal bars", "reinforcement"),
)
ASC = Field("Asc", bars.area, "2400", "an area, taken as 20 equal bars", fills="bars")
ARRANGEMENT = Field(
    "arrangement",
    Choice({"four faces|4 faces|four sides": False, "two faces|two sides": True}),
    "two faces",
    "four faces, or the two of width b",
    "four faces",
)
FACES = Field(
    "bars per face", _faces, "3 x 4", "along b and along D, counting the corners in both", fills="arrangement"
)
SIDE_BARS = Field(
    "side bars",
    bars.side_bars,
    "1-12",
    "with `two faces`: on each other face, not counted for strength",
    "chosen with the other bars",
)
TIES = Field("ties", _ties, "8 @ 200", "`8` has the pitch designed", "chosen", ("lateral ties", "links", "stirrups"))
HELIX = Field(
    "helix", _helix, "8 @ 50", "`8` or `yes` has it designed; the column is circular", "", ("spiral",), fills="ties"
)
OVERSIZE = Field(
    "oversize", YES_OR_NO, "yes", "bases a short column's minimum steel on the area that its load needs", "no"
)

CASE_FIELDS: tuple[Field[Any], ...] = (*AXIAL.all, *MOMENTS[0].all, *MOMENTS[1].all)
FIELDS: tuple[Field[Any], ...] = (
    SIZE, WIDTH, DEPTH, DIAMETER, LENGTH, EFFECTIVE_LENGTH, ENDS, BRACED, *CASE_FIELDS,
    BARS, ASC, ARRANGEMENT, FACES, SIDE_BARS, EFFECTIVE_COVER, TIES, HELIX, OVERSIZE,
)  # fmt: skip


def column_cases(values: Values, rows: Rows, moments: tuple[ActionFields, ActionFields]) -> tuple[ColumnCase, ...]:
    working_stress = values.get(METHOD) == "wsm"
    if rows:
        values.discard(
            "the member has a table of load cases; put this action in the table",
            *AXIAL.all,
            *moments[0].all,
            *moments[1].all,
        )

    def ends(fields: ActionFields, row: Values) -> tuple[Action, ...]:
        counts = {
            len(found) if isinstance(found, tuple) else 1 for f in fields.all if (found := row.get(f)) is not None
        }
        if len(counts) > 1:
            row.refuse(fields.service, f"give as many service values of {fields.plain.name} as factored ones")
        return tuple(fields.read(row, working_stress, end) for end in range(min(counts, default=0)))

    cases = []
    for name, row in rows or [("", values)]:
        _refuse_contrary_curvature(row)
        cases.append(ColumnCase(name, AXIAL.read(row, working_stress), (ends(moments[0], row), ends(moments[1], row))))
        if not row.has(*AXIAL.all) and (rows or any(cases[-1].moments)):
            row.require(AXIAL.plain)
    return tuple(cases)


def _refuse_contrary_curvature(values: Values) -> None:
    for reading in (reading for fields in MOMENTS for declared in fields.all for reading in values.readings(declared)):
        said, turn = (
            re.search("(?i)(single|double)[ -]curv", reading.note),
            reading.value and reading.value[0] * reading.value[-1],
        )
        if said and turn and (turn < 0) != (said[1].lower() == "double"):
            values.findings.error(
                reading.at, "the note and the signs disagree; give top and bottom alike in sign for single curvature"
            )


def _check_effective_length(values: Values, length: float) -> None:
    """`effective length: 0.65` is a factor of Table 28, not 650 mm."""
    for reading in (reading for reading in values.readings(EFFECTIVE_LENGTH) if reading.value):
        shortest = min(reading.value)
        factors = {ends.factor for ends in _ENDS.meanings.values()}
        factor = re.fullmatch(r"[\d., ]+", reading.text) and shortest / M.scale in factors
        if factor and shortest < min(factors) * length:
            values.refuse(
                EFFECTIVE_LENGTH, "this looks like a factor on the length; give the length with its unit, or use 'ends'"
            )
        elif factor and shortest < length:
            values.findings.warn(
                reading.at,
                f"an effective length of {shortest / M.scale:g} m is short for this column; check that it is a length",
            )


def check_bars(values: Values, found: Bars | None, circular: bool, faces: Faces | None) -> None:
    if found is None:
        return
    count = sum(group.count for group in found.groups)
    if faces and not found.real:
        values.refuse(FACES, "an area is taken as 20 equal bars; give real bars, or use 'arrangement'")
    elif not found.real:
        return
    elif len(found.layers) > 1:
        values.refuse(BARS, "these bars lie round the edge, not in layers; write them as 4-25 + 4-20")
    elif circular and (len(found.groups) > 1 or count < 3):
        values.refuse(BARS, "give a circular column six or more bars of one size")
    elif not circular and (count % 2 or count < 4):
        values.refuse(
            BARS, f"{count} bars cannot lie symmetrically with one in each corner; give an even number, 4 or more"
        )
    elif len(found.groups) > 2 or (len(found.groups) == 2 and max(found.groups, key=lambda g: g.diameter).count != 4):
        values.refuse(
            BARS, "with two sizes, give four of the larger for the corners and the rest of one size, as in 4-25 + 4-20"
        )
    elif faces and 2 * sum(faces) - 4 != count:
        values.refuse(
            FACES,
            f"{faces[0]} x {faces[1]} is {2 * sum(faces) - 4} bars, as each corner counts twice, but {count} are given",
        )


def read_column(mark: str, values: Values, rows: Rows) -> Column | None:
    cases, length = column_cases(values, rows, MOMENTS), values.require(LENGTH)
    bent, circular = any(case.bent for case in cases), values.has(DIAMETER, HELIX)
    common.refuse_ultimate(values)
    common.discard_idle_factors(values, (a for case in cases for a in (case.load, *case.moments[0], *case.moments[1])))
    values.discard("a column's steel is in compression", SIGMA_ST)
    if not bent:
        values.discard("the column has no moment", SIGMA_CBC, MODULAR_RATIO)
    if circular and values.has(DEPTH):
        values.refuse(HELIX, "a helix needs a circular column; give 'diameter', or use 'ties'")
    elif circular:
        values.discard("the column is circular", WIDTH, ARRANGEMENT, FACES)
    if not values.get(ARRANGEMENT):
        values.discard("it goes with 'arrangement: two faces'; otherwise count these in 'bars'", SIDE_BARS)
    if (side := values.get(SIDE_BARS)) and len(side.groups) > 1:
        values.refuse(SIDE_BARS, "give side bars of one size, as in 1-12")
    found, ends, braced = values.get(BARS) or values.get(ASC), values.get(ENDS), values.get(BRACED)
    check_bars(values, found, circular, values.get(FACES))
    if ends and braced is not None and all(each.sway == braced for each in ends):
        values.refuse(
            BRACED,
            f"ends that are {ends[0].name} {'sway' if braced else 'are held against sway'}; change one of the two",
        )
    elif braced is False and not values.has(ENDS, EFFECTIVE_LENGTH):
        values.refuse(
            BRACED,
            "an unbraced column is longer than pinned ends make it; give 'ends' that sway, or 'effective length'",
        )
    elif ends and braced and any(each.sway for each in ends):
        values.refuse(BRACED, "the ends sway about one axis; remove this line, and each axis follows its ends")
    width, depth = values.get(WIDTH), values.get(DEPTH) or values.get(DIAMETER)
    if not values.has(*AXIAL.all) and not rows and not values.unreadable and not any(cases[0].moments):
        values.discard("the column has no load", OVERSIZE)
        if not (found and depth and (width or circular)):
            values.findings.error(
                values.at, "there is no load; add '- axial load: 1500', or give the size and bars to find the capacity"
            )
    basis = read_basis(values, uses_factors=bent)
    if basis is None or length is None:
        return None
    _check_effective_length(values, length)
    return Column(
        mark, basis, depth if circular else width, depth, circular, length, values.get(EFFECTIVE_LENGTH), ends, braced, cases,
        found, values.get(ARRANGEMENT), values.get(FACES), values.get(SIDE_BARS), values.get(EFFECTIVE_COVER),
        values.get(TIES) or values.get(HELIX), values.has(HELIX), bool(values.get(OVERSIZE)),
    )  # fmt: skip
