"""The fields of a Column."""

import re

from rcdoc.calc.units import M
from rcdoc.concrete.posts.fields import BARS, DEPTH, FACES, LAP, SIDE, SIZE, WIDTH, check_bars, read_ties
from rcdoc.fields import Choice, Field, Fields, Measure, Misread, Rows, Scope, Values, bars, common
from rcdoc.fields.actions import BENDING, action_fields, fields_of
from rcdoc.fields.axial import AXIAL, column_cases
from rcdoc.fields.common import EFFECTIVE_COVER, MODULAR_RATIO, SIGMA_CBC, SIGMA_ST, read_basis
from rcdoc.fields.quantities import shared_unit, split_list
from rcdoc.fields.words import YES_OR_NO
from rcdoc.members.column.model import PINNED, Column, Ends
from rcdoc.model import Spaced
from rcdoc.spans.reading.restraints import restraints_in

_LENGTH = Measure(M, 0.1, 60, 15)
_FIXED, _PROPPED, _FREE = Ends("fixed-fixed", 0.65), Ends("fixed-pinned", 0.8), Ends("cantilever", 2.0)
_HELD_WORDS = (
    r"(?:(?:effectively|held|in|position|and|but|not|restrained|against|rotation|direction|at|both|one|ends?)\b[, ]*)+"
)


def _worded_ends(text: str, scope: Scope) -> Ends | None:
    words = text.lower()
    if re.fullmatch(_HELD_WORDS, words) and re.match(r"(?:effectively )?held in position.*\bboth\b", words):
        one, loose = (bool(re.search(pattern, words)) for pattern in (r"\bone end$", r"\bnot restrained\b"))
        known = (
            "restrained" in words and words.split().count("not") == (1 if loose else 0) and (one or "one" not in words)
        )
        return None if not known else PINNED if loose else _PROPPED if one else _FIXED
    rows = {
        ("fixed", "fixed"): _FIXED,
        ("fixed", "pinned"): _PROPPED,
        ("pinned", "pinned"): PINNED,
        ("fixed", "free"): _FREE,
    }
    ends = restraints_in(text)
    return rows.get(ends) or rows.get((ends[1], ends[0])) if ends else None


_ENDS = Choice(
    {
        "pinned-pinned|pinned|hinged|hinged-hinged": PINNED,
        "fixed-fixed|fixed": _FIXED,
        "fixed-pinned|pinned-fixed|fixed-hinged|hinged-fixed": _PROPPED,
        "fixed-sway": Ends("fixed-sway", 1.2),
        "fixed-partial": Ends("fixed-partial", 1.5),
        "pinned-sway": Ends("pinned-sway", 2.0),
        "cantilever|fixed-free": _FREE,
    },
    _worded_ends,
)


def _one_or_two(text: str, scope: Scope, order: str) -> list[str]:
    items = split_list(text)
    if len(items) > 2 or re.fullmatch(r"(?i)-?[\d.]+ ?[a-z]* ?[/x×] ?-?[\d.]+ ?[a-z]*", text):
        raise Misread(f"{scope.label} is one value, or two parted by a comma: {order}")
    return items


def _end_moments(text: str, scope: Scope) -> tuple[float, ...]:
    ends = tuple(BENDING(item, scope) for item in _one_or_two(text, scope, "top, then bottom"))
    return tuple(map(abs, ends)) if scope.reverses else ends  # Single curvature is the worse.


def _effective_lengths(text: str, scope: Scope) -> tuple[float, float]:
    lengths = [_LENGTH(item, scope) for item in _one_or_two(text, scope, "about x, then about y")]
    return lengths[0], lengths[-1]


def _lengths(text: str, scope: Scope) -> tuple[float, float]:
    """One length may be any arithmetic, even with commas in it."""
    axes = re.fullmatch(r"(?i)(.+?) about ([xy])(?:[,;]| and) (.+?) about (?!\2)[xy]", text)
    if axes:
        first, second = (_LENGTH(item, scope) for item in shared_unit([axes[1], axes[3]]))
        return (first, second) if axes[2].lower() == "x" else (second, first)
    if len(split_list(text)) > 1 and not re.match(r".*\b(?:min|max)\(", text):
        return _effective_lengths(text, scope)
    length = _LENGTH(text, scope)
    return length, length


def _ends(text: str, scope: Scope) -> tuple[Ends, Ends]:
    # Words for one end or the other make it one sentence, whose comma or `and` does not part x from y.
    sentence = re.search(r"(?i)\b(?:one end|other|top|bottom|base|position)\b", text)
    items = [text] if sentence else _one_or_two(text, scope, "about x, then about y")
    if len(items) == 2 and not all("-" in item or " " in item or item.lower() == "cantilever" for item in items):
        raise Misread("write the two ends with a hyphen, as in fixed-pinned; a comma parts x from y")
    return _ENDS(items[0], scope), _ENDS(items[-1], scope)


def _storeys(text: str, scope: Scope) -> tuple[float, ...]:
    items = [text] if re.match(r".*\b(?:min|max)\(", text) else split_list(text)
    if any(re.match(r"\d+ ?[x×*] ?\d", item) for item in items):
        raise Misread("write each storey's height, the lowest first, as in 3.2, 3, 3 m")
    return tuple(_LENGTH(item, scope) for item in items)


def _helix(text: str, scope: Scope) -> Spaced:
    return Spaced() if text.lower() == "yes" else bars.mesh(text, scope, "stirrup steel")


MOMENTS = (
    action_fields(
        "moment x|Mx",
        _end_moments,
        "120",
        "with D as the depth; or top, bottom, alike in sign for single curvature",
        "Mux",
    ),
    action_fields("moment y|My", _end_moments, "60, -30", "with b as the depth", "Muy"),
)

DIAMETER = Field("diameter|dia", SIDE, "400", "of a circular column", fills="depth")
LENGTH = Field(
    "length|unsupported length|height|clear height",
    _lengths,
    "3 m",
    "unsupported: one value, or for bending about x and then y",
    "required",
    becomes={"clear": None},
)
EFFECTIVE_LENGTH = Field(
    "effective length|le|leff", _effective_lengths, "3, 2.4 m", "one value, or about x and then y", "from `ends`"
)
ENDS = Field(
    "ends|end conditions|end condition",
    _ends,
    "fixed-pinned",
    "Table 28: " + ", ".join(key.split("|")[0] for key in _ENDS.meanings) + "; one, or x then y",
    "pinned-pinned",
    fills="effective length",
    among=_ENDS,
)
BRACED = Field("braced", YES_OR_NO, "no", "", "yes, if the effective length is below 1.2 times the length")
ASC = Field("Asc", bars.area, "2400", "an area, taken as 20 equal bars", fills="bars")
ARRANGEMENT = Field(
    "arrangement",
    Choice({"four faces|4 faces|four sides": False, "two faces|two sides": True}),
    "two faces",
    "four faces, or the two of width b",
    "four faces",
)
SIDE_BARS = Field(
    "side bars",
    bars.side_bars,
    "1-12",
    "with `two faces`: on each other face, not counted for strength",
    "chosen with the other bars",
)
TIES = Field("ties|lateral ties|links|stirrups", read_ties, "8 @ 200", "`8` has the pitch designed", "chosen")
HELIX = Field("helix|spiral", _helix, "8 @ 50", "`8` or `yes` has it designed; the column is circular", fills="ties")
OVERSIZE = Field(
    "oversize", YES_OR_NO, "yes", "bases a short column's minimum steel on the area that its load needs", "no"
)

STOREYS = Field(
    "storey height|storey heights",
    _storeys,
    "3.2, 3 m",
    "floor to floor, for the schedule: one, or several from the lowest up",
    "as `length`",
)
CONTINUES = Field(
    "continues", YES_OR_NO, "no", "the bars stand a lap above the top floor; with `no` they end in it", "yes"
)

CASE_ACTIONS = (AXIAL, *MOMENTS)


_STEEL: Fields = (BARS, ASC, ARRANGEMENT, FACES, SIDE_BARS, EFFECTIVE_COVER, TIES, HELIX, OVERSIZE)
FIELDS: Fields = (
    SIZE,
    WIDTH,
    DEPTH,
    DIAMETER,
    LENGTH,
    EFFECTIVE_LENGTH,
    ENDS,
    BRACED,
    *fields_of(CASE_ACTIONS),
    *_STEEL,
    STOREYS,
    CONTINUES,
    LAP,
)


def _check_effective_length(values: Values, lengths: tuple[float, float]) -> None:
    """`effective length: 0.65` is a factor of Table 28, not 650 mm."""
    for reading in (reading for reading in values.readings(EFFECTIVE_LENGTH) if reading.value):
        shortest, length = min(zip(reading.value, lengths, strict=True))
        factors = {ends.factor for ends in _ENDS.meanings.values()}
        factor = re.fullmatch(r"[\d., ]+", reading.text) and shortest / M.scale in factors
        if factor and shortest < min(factors) * length:
            values.refuse(
                EFFECTIVE_LENGTH, "this looks like a factor on the length; give the length with its unit, or use 'ends'"
            )
        elif factor and shortest < length:
            short = f"an effective length of {shortest / M.scale:g} m is short for this column"
            values.findings.warn(reading.at, f"{short}; check that it is a length")


def _unsupported_lengths(values: Values) -> tuple[float, float] | None:
    if values.has(LENGTH) or not values.has(EFFECTIVE_LENGTH):
        return values.require(LENGTH)
    reason = (
        "the minimum eccentricity (25.4) and the limit on slenderness (25.3.1) rest on it, not on the effective one"
    )
    values.refuse(EFFECTIVE_LENGTH, f"the unsupported length is missing: {reason}; add '- length: 3 m' as well")
    return None


def read_column(mark: str, values: Values, rows: Rows) -> Column | None:
    cases, lengths = column_cases(values, rows, MOMENTS), _unsupported_lengths(values)
    bent, circular = any(case.bent for case in cases), values.has(DIAMETER, HELIX)
    common.refuse_ultimate(values)
    common.discard_idle_factors(values, (a for case in cases for a in case.actions))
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
        behave = "sway" if braced else "are held against sway"
        values.refuse(BRACED, f"ends that are {ends[0].name} {behave}; change one of the two")
    elif braced is False and not values.has(ENDS, EFFECTIVE_LENGTH):
        advice = "give 'ends' that sway, or 'effective length'"
        values.refuse(BRACED, f"an unbraced column is longer than pinned ends make it; {advice}")
    elif ends and braced and any(each.sway for each in ends):
        values.refuse(BRACED, "the ends sway about one axis; remove this line, and each axis follows its ends")
    width, depth = values.get(WIDTH), values.get(DEPTH) or values.get(DIAMETER)
    if not values.has(*AXIAL.all) and not rows and not values.unreadable and not any(cases[0].moments):
        values.discard("the column has no load", OVERSIZE)
        if not (found and depth and (width or circular)):
            values.findings.error(
                values.at, "there is no load; add '- axial load: 1500', or give the size and bars to find the capacity"
            )
    if (storeys := values.get(STOREYS)) and lengths and max(storeys) < min(lengths):
        values.refuse(STOREYS, "no storey is as high as the unsupported length; give the heights from floor to floor")
    if found and not found.real:
        values.discard("only an area of steel is given", LAP)
    common.doubt_default_wind(values, rows)
    basis = read_basis(values, uses_factors=bent)
    if basis is None or lengths is None:
        return None
    _check_effective_length(values, lengths)
    return Column(
        mark=mark,
        basis=basis,
        width=depth if circular else width,
        depth=depth,
        circular=circular,
        length=lengths[0],
        length_y=None if lengths[1] == lengths[0] else lengths[1],
        effective_lengths=values.get(EFFECTIVE_LENGTH),
        ends=ends,
        braced=braced,
        cases=cases,
        bars=found,
        two_faces=values.get(ARRANGEMENT),
        faces=values.get(FACES),
        side_bars=values.get(SIDE_BARS),
        effective_cover=values.get(EFFECTIVE_COVER),
        ties=values.get(TIES) or values.get(HELIX),
        helical=values.has(HELIX),
        oversize=bool(values.get(OVERSIZE)),
        storeys=storeys,
        continues=values.get(CONTINUES),
        lap=values.get(LAP),
    )
