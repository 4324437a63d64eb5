"""The checks on a cage along its length, as the sheet shows them."""

from collections.abc import Iterable

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.numbers import at_most, ratio_text
from rcdoc.calc.record import Part
from rcdoc.calc.units import KN, KNM, System
from rcdoc.codes.is456 import anchorage as code
from rcdoc.concrete.sections.search import COVER_CHECKS
from rcdoc.members.beam.cage import rules
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.fitting import Fitted, simple_ends
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import Piece, bay_of, end_of, goes_all_the_way
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.cage.shear import CutShear
from rcdoc.members.beam.cage.strength import Station, stations
from rcdoc.members.beam.kit import FACES

_SHARES = {"a": "two thirds of", "b": "all of", "c": "three quarters of"}


def show_cage(sheet: Sheet, built: Built) -> None:
    fitted, own = built.fitted, Sheet()
    cuts = list(fitted.shearing.at_cuts(fitted.zones))
    _tabulate_extras(own, fitted, cuts)
    _check_strength(own, fitted)
    _check_cuts(own, fitted.frame, cuts)
    _absorb_worst(own, [length.sheet for length in rules.lengths(fitted.frame, fitted.runs)], only_failing=True)
    for face in FACES:
        _absorb_worst(own, [share.sheet for share in rules.shares(fitted.frame, fitted.runs) if share.face == face])
    _show_fixity(own, built)
    if built.hangers:
        hanger = max(built.hangers, key=lambda each: len(each.row.places))
        own.absorb(hanger.sheet, in_full=True)
    if own.working:
        sheet.part("Bars along the beam")
        through = (
            f"{face} {' then '.join(dict.fromkeys(kit.bars.notation() for _, kit in fitted.layout.through[face]))}"
            for face in FACES
        )
        sheet.note("", f"Through bars: {'; '.join(through)}.")
    sheet.absorb(own, in_full=True)


def _absorb_worst(sheet: Sheet, others: list[Sheet], only_failing: bool = False) -> None:
    worst = max(
        others,
        key=lambda other: (not other.passed, max((round(check.ratio, 6) for check in other.checks), default=0)),
        default=None,
    )
    for other in others:
        shown = other is worst and not (only_failing and other.passed)
        sheet.checks += [check for check in other.checks if shown or not check.passed or check.id not in COVER_CHECKS]
        if shown:
            sheet.working += [item for item in other.working if not isinstance(item, Part)]


def position(frame: Frame, stretch: Stretch, x: float) -> str:
    """From the nearer support."""
    right = stretch.supports[0] is None or (stretch.supports[1] is not None and x > stretch.middle)
    away = (stretch.faces[1] - x) if right else (x - stretch.faces[0])
    if away < 0.5:
        return f"at {stretch.supports[right]}"
    return f"in {stretch.bay.place}, {away:.0f} mm from the {frame.ruler.datum} of {stretch.supports[right]}"


def _tabulate_extras(sheet: Sheet, fitted: Fitted, cuts: list[CutShear]) -> None:
    frame, rows = fitted.frame, []
    for piece in fitted.layout.pieces:
        name = f"{piece.place.title}, {piece.face}"
        rows.append(
            [
                name,
                piece.kit.bars.notation(),
                *(cell for right in (False, True) for cell in _end_cells(fitted, piece, right, cuts)),
            ]
        )
    if rows:
        words = phrase(
            f"Extra bars. Those at a support run so far from its {frame.ruler.datum}; those in a span stop so far short. "
            "Where they stop in tension, the ratio is of the shear to what 26.2.3.2 allows by the rule named."
        )
        header = ["Place", "Bars", "Left|mm", "That end", "Right|mm", "That end"]
        sheet.tabulate("26.2.3", words, table(header, rows, left=2), least="full")  # The first page places them.


def _end_cells(fitted: Fitted, piece: Piece, right: bool, cuts: Iterable[CutShear]) -> list[Text]:
    frame = fitted.frame
    if not bay_of(frame, piece, right):
        return ["", "anchored"]
    if goes_all_the_way(frame, piece, right):
        return ["all", ""] if piece.place.is_support else [amount(0), "in the support"]
    x, length = end_of(frame, fitted.layout, piece, right).at, amount(piece.lengths[right])
    if not any(x in (run.start, run.end) for run in fitted.runs[piece.face]):
        return [length, "runs on"]
    if cut := next((each for each in cuts if (each.cut.face, each.cut.x) == (piece.face, x)), None):
        return [length, f"({cut.rule}) {ratio_text(cut.ratio)}"]
    return [length, "in compression" if frame.analysed else ""]


def _check_strength(sheet: Sheet, fitted: Fitted) -> None:
    frame, found = fitted.frame, list(stations(fitted.frame, fitted.runs))
    if not found:
        return
    worst: Station = max(found, key=lambda each: round(each.moment / max(each.resistance, 1.0), 6))
    sheet.place = f"{worst.stretch.bay.place}, {worst.face}"
    words = (
        f"Strength is checked {'all along' if frame.analysed else 'at each design section'}. "
        "A bar counts for nothing within $d$ or 12 diameters of its end, and then for its "
        f"share of $L_d$. Least is to spare at the {worst.face}, {position(frame, worst.stretch, worst.x)}, "
        f"where the moment{', with that of the torsion,' if frame.twist else ''} is"
    )
    M = sheet.state("26.2.3.1", phrase(words), "M_x", worst.moment, KNM)
    terms: list[float] = []
    before = None
    for number, (kit, share, resistance) in enumerate(worst.parts, 1):
        alone = len(worst.parts) == 1 and share == 1
        M_n = sheet.state(
            "",
            f"Resistance of {kit.bars.notation()}, worked as above",
            "M_Rx" if alone else f"M_R{number}",
            resistance,
            KNM,
        )
        added: float = M_n if before is None else difference.of(M_n, before)
        if share < 1:
            added = product.of(
                sheet.state("26.2.1", "Share of a development length that the last of them have", f"k_{number}", share),
                added,
            )
        terms.append(added)
        before = M_n
    M_R = (
        terms[0]
        if len(terms) == 1 and isinstance(terms[0], Value)
        else sheet.derive("26.2.1", "Resistance there", "M_Rx", total(terms or [0]), KNM, System.KN_M)
    )
    sheet.check(
        "strength-along",
        "26.2.3.1",
        "Moment where bars are stopped",
        M,
        M_R,
        "Lengthen the extra bars, or run more through.",
    )
    sheet.place = ""


def _check_cuts(sheet: Sheet, frame: Frame, cuts: list[CutShear]) -> None:
    if not cuts:
        return
    worst = max(cuts, key=lambda each: round(each.ratio, 6))
    cut, sheet.place = worst.cut, f"{worst.cut.stretch.bay.place}, {worst.cut.face}"
    V = sheet.state(
        "26.2.3.2",
        f"Shear where {cut.stopped.bars.notation()} stop, {position(frame, cut.stretch, cut.x)}",
        "V_x",
        worst.V,
        KN,
    )
    resistance = sheet.state(
        "", f"Resistance there, worked as above with {cut.spot.kit.bars.notation()}", "V_Rx", worst.resistance, KN
    )
    reasons = {"a": "", "b": ", as the stirrups there are in excess", "c": ", as twice the steel needed goes on"}
    clause = f"26.2.3.2 ({worst.rule})"
    allowed = sheet.state(
        clause,
        f"Shear allowed: {_SHARES[worst.rule]} that{reasons[worst.rule]}",
        "V_x_max",
        worst.share * resistance,
        KN,
    )
    sheet.check(
        "cut-off-shear",
        "26.2.3.2",
        "Shear where bars stop in tension",
        V,
        allowed,
        "Lengthen the bars, or use closer stirrups.",
    )
    sheet.place = ""


def _show_fixity(sheet: Sheet, built: Built) -> None:
    frame, worked = built.frame, []
    for support, stretch, right in simple_ends(frame):
        if not frame.analysed:
            sheet.not_checked.append("Hogging from partial fixity at a simple end (22.5.2).")
            continue
        own, top = Sheet(), built.bearings[right].bars["top"]
        W = own.state("22.5.2", f"Whole load on {stretch.bay.place}", "W_t", stretch.bay.force(stretch.bay.length), KN)
        M = own.step(code.partial_fixity, W, stretch.bay.length)
        resistance = top.share * frame.resisting(stretch, "top", top.kit).M
        words = f"Resistance of the {top.kit.bars.notation()} on top at {support}" + (
            f", with {top.share:.0%} of their anchorage" if top.share < 1 else ""
        )
        own.state("", words, "M_Rf", resistance, KNM)
        if at_most(M, resistance):
            worked.append((M / resistance, own))
        else:
            sheet.not_checked.append(
                f"Partial fixity at {support} (22.5.2): its top bars are too few for that, so it must not be built in."
            )
    if worked:
        sheet.absorb(max(worked, key=lambda pair: round(pair[0], 6))[1], in_full=True)
