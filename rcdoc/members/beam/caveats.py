"""What a beam's sheet assumes, warns of and leaves unchecked."""

from collections.abc import Iterator

from rcdoc.calc import Sheet
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.record import doubts, site_notes, unanchored
from rcdoc.members.beam.working import Worked
from rcdoc.spans.analysis import Bay, at_supports
from rcdoc.spans.envelope import Envelope


def list_caveats(sheet: Sheet, worked: Worked, built: Built | None) -> None:
    beam, envelope = worked.context.beam, worked.context.envelope
    if not beam.basis.steel.deformed and not all(bars.real for bars in beam.tension.values()):
        sheet.assumptions.append("Steel given as an area is in bars no larger than 20 mm.")
    if worked.plan.depth and sheet.passed and not beam.outline.effective_depth:
        sheet.assumptions.append(
            "The depth is the least, in steps of 25 mm, that passes every check singly reinforced."
        )
    if envelope.patterns:
        sheet.assumptions.append(
            "Moments and shears are taken at the ends of the effective span, not at the supports' faces."
        )
        if any(_lifts(pattern.bays) for pattern in envelope.patterns):
            sheet.warnings.append("A support lifts under some pattern of load, and must be tied down.")
    else:
        _list_missing_actions(sheet, envelope)
    if built:
        _list_for_cage(sheet, built)
    else:
        sheet.assumptions.append("Laps are staggered and kept away from the greatest moments (26.2.5).")
        sheet.not_checked.append(
            "The bars between the design sections: where they stop, and that they fit past one another."
        )
    sheet.not_checked += _unchecked(worked, built)


def _list_for_cage(sheet: Sheet, built: Built) -> None:
    frame, pieces = built.frame, built.fitted.layout.pieces
    sheet.assumptions += site_notes(built)
    sheet.warnings += doubts(built)
    sheet.not_checked += unanchored(built)
    if built.hangers:
        sheet.assumptions.append(
            "A point load is hung by stirrups, unless its note names a column, a wall or the like that stands on the beam."
        )
    stopped = any(
        end.kind == "cut" and not end.supported
        for runs in built.fitted.runs.values()
        for run in runs
        for end in run.ends
    )
    if stopped and not frame.analysed:
        sheet.not_checked.append(
            "Where the extra bars stop (26.2.3): that needs the loads, or your own envelope of moments."
        )
        if any(extra.left is not None or extra.central is not None for extra in frame.context.beam.extras.values()):
            sheet.warnings.append(
                "The lengths given for extra bars are checked only for anchorage, as there is no envelope of moments."
            )
    if frame.context.beam.crack_width and any(piece.given for piece in pieces) and built.fitted.shearing.cuts:
        sheet.not_checked.append("The crack width where bars stop in tension: the gaps between bars stand for it.")


def _lifts(bays: list[Bay]) -> bool:
    from_left, from_right = [0.0, *(bay.shear_at_end(True) for bay in bays)], [*(bay.shear(0.0) for bay in bays), 0.0]
    return min(at_supports(bays, [sum(pair) for pair in zip(from_left, from_right, strict=True)])) < -1


def _list_missing_actions(sheet: Sheet, envelope: Envelope) -> None:
    sheet.not_checked.append("The analysis that gave the actions, which must hold the self weight.")
    if envelope.given_shear is None:
        sheet.not_checked.append("Shear, and the anchorage at the supports (26.2.3.3): no shear is given.")
    if not any(envelope.moments.values()):
        sheet.not_checked.append("Strength in bending: no moment is given.")
        return
    for hogging, name in ((False, "sagging"), (True, "hogging")):
        if envelope.greatest(hogging) == 0:
            sheet.not_checked.append(f"Strength in {name}: no {name} moment is given.")
            sheet.warnings.append(f"No {name} moment is given, so the steel for it is only the minimum.")


def _unchecked(worked: Worked, built: Built | None) -> Iterator[str]:
    beam, bays, spans = worked.context.beam, worked.context.envelope.bays, worked.context.spans
    if not bays:
        yield "Deflection, lateral stability, and whether this is a deep beam (23.2, 23.3, 29.1): no span is given."
    if spans.support in ("fixed", "propped", "cantilever"):
        yield "The support that fixes the beam."
    if any(bay.free_end for bay in bays):
        yield "Overturning (20.1)."
    if any(bay.free_end and bay.length < worked.sections[beam.places[0]].placed.profile.d for bay in bays):
        yield "An overhang shorter than the effective depth, as a corbel (28)."
    if not built and spans.support in ("simple", "propped") and len(spans.held_supports) <= spans.count:
        yield "Hogging from partial fixity at a simple end (22.5.2)."
    if spans.redistribution > 10:
        yield "That the beam does not brace a frame of over four storeys, where only 10% may be redistributed (37.1.1)."
    if beam.outline.flange_thickness:
        yield "The flange's cross steel (23.1.1), and the spread of any top bars into it (26.5.1.8)."
    if any(load.shape == "point" for load in beam.loads) and not (built and built.links):
        yield "Stirrups to hang a point load that does not bear on the top of the beam."
    if not beam.twisted:
        yield "Torsion: none is given."
    if not beam.crack_width:
        yield "Crack width by calculation (Annex F): the gaps between bars stand for it (43.1)."
    yield "Bearing on the supports, and ductile detailing (IS 13920)."
