"""A beam's JSON, and what was chosen, as fields."""

from dataclasses import replace

from rcdoc.calc import Sheet
from rcdoc.members.beam.bar_fields import EXTRA_BARS, THE_REST, THROUGH_BARS
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.fitting import Fitted
from rcdoc.members.beam.cage.layout import Piece, bay_of, goes_all_the_way
from rcdoc.members.beam.kit import FACES, Extra, Face, tension_face
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.working import Worked
from rcdoc.model import Place, Spaced, Zoning
from rcdoc.model.bars import stirrups_in


def _zone_words(zoning: Zoning) -> list[str]:
    ends = [f"{zoning.ends.notation()} for {zoning.length / 1e3:g} m at ends"] if zoning.ends else []
    return [*ends, *([zoning.middle.notation()] if zoning.middle else [])]


def _where(place: Place) -> str:
    return f" {'at' if place.is_support else 'on'} {place}" if place else ""


def _extra_words(beam: Beam, fitted: Fitted, piece: Piece) -> str:
    """The totals are written too, so the extra bars are the rest of them."""
    frame, given = fitted.frame, beam.extras.get((piece.face, piece.place), Extra())
    bars = THE_REST if piece.place in beam.places or given.kit else piece.kit.bars.notation()
    if given.left is not None or given.central is not None:
        return ""
    lengths = [
        "all" if piece.place.is_support and goes_all_the_way(frame, piece, right) else f"{piece.lengths[right]:g}"
        for right in (False, True)
        if bay_of(frame, piece, right)
    ]
    return f"{bars} {'for' if piece.place.is_support else 'stopping'} {', '.join(lengths)}{_where(piece.place)}"


def _cage_fields(beam: Beam, fitted: Fitted) -> dict[str, list[str]]:
    fields = {}
    for face in FACES:
        if face not in beam.through:
            fields[THROUGH_BARS[face].name] = [
                kit.bars.notation() + _where(place) for place, kit in fitted.layout.through[face]
            ]
        extras = (_extra_words(beam, fitted, piece) for piece in fitted.layout.pieces if piece.face == face)
        fields[EXTRA_BARS[face].name] = list(filter(None, extras))
    return fields


def provided_fields(worked: Worked) -> dict[str, str]:
    beam, depth = worked.context.beam, worked.plan.depth
    if not worked.plan.found:
        return {}
    fields: dict[str, list[str]] = {"depth": [f"{depth:g}"] if depth else [], "bars": [], "compression bars": []}
    for place, bent in worked.sections.items():
        where = "" if len(beam.places) == 1 else _where(place)
        if place not in beam.tension:
            fields["bars"].append(bent.placed.tension.bars.notation() + where)
        if bent.placed.compression and place not in beam.compression:
            fields["compression bars"].append(bent.placed.compression.bars.notation() + where)
    if worked.plan.fitted:
        fields |= _cage_fields(beam, worked.plan.fitted)
    fields["side bars"] = [worked.side.notation()] if worked.side and not beam.side else []
    if not all(zone.middle and (zone.middle.spacing or zone.middle.omitted) for zone in beam.stirrups.values()):
        places = {bay: "" if len(worked.zones) == 1 else f" on {bay}" for bay in worked.zones}
        fields["stirrups"] = [
            words + places[bay] for bay, zoning in worked.zones.items() for words in _zone_words(zoning)
        ]
    return {name: "; ".join(parts) for name, parts in fields.items() if parts}


def report(sheet: Sheet, worked: Worked) -> None:
    envelope, sections, flanges = worked.context.envelope, worked.values, worked.context.flanges
    sheet.values |= sections[worked.main]
    for key in ("deflection_mm", "crack_mm", "support_width_min_mm"):
        sheet.report(**{key: max((float(values[key]) for values in sections.values() if key in values), default=None)})
    if slender := [values for values in sections.values() if "span_depth" in values]:
        worst = max(slender, key=lambda values: float(values["span_depth"]) / float(values["span_depth_max"]))
        sheet.report(span_depth=worst["span_depth"], span_depth_max=worst["span_depth_max"])
    envelope.report_moments(sheet)
    longest = max((bay.length for bay in envelope.bays if bay.place.is_span), default=None)
    flange = flanges.get(worked.main) or next(iter(flanges.values()), None)
    sheet.report(span_mm=longest, safe_load_kN_m=worked.plan.safe_load, bf_mm=flange.b_f if flange else None)
    if len(sections) > 1:
        sheet.sections += [{"place": str(place), **values} for place, values in sections.items()]
    if worked.plan.safe_load is not None and sheet.passed:
        # The ratios are those of a load that rcdoc found, so the beam has no utilisation.
        sheet.checks = [replace(check, rated=False, sets_load=check.rated) for check in sheet.checks]


def steel_words(worked: Worked, built: Built | None) -> str:
    placed = worked.sections[worked.main].placed
    words = [_face_words(worked, face) for face in FACES]
    words += [f"{worked.side.notation()} each side"] if worked.side else []
    words += [_stirrup_words(worked), "hanger stirrups" if built and built.hangers else ""]
    return f"{placed.profile.b:g} x {placed.profile.D:g}: {', '.join(filter(None, words))}"


def _face_words(worked: Worked, face: Face) -> str:
    """What its design sections have, and how much of that runs through."""
    stacks = (
        bent.placed.tension if tension_face(place) == face else bent.placed.compression
        for place, bent in worked.sections.items()
    )
    totals = dict.fromkeys(stack.bars.notation() for stack in stacks if stack)
    chain = worked.plan.fitted.layout.through[face] if worked.plan.fitted else ()
    through = dict.fromkeys(kit.bars.notation() for _, kit in chain if kit)
    if (more := [bars for bars in totals if bars not in through]) and through:
        return f"{' or '.join(more)} {face} ({' or '.join(through)} through)"
    return f"{' or '.join(more or through)} {face}" if more or through else ""


def _stirrup_words(worked: Worked) -> str:
    zones = (zone for zone in stirrups_in(worked.zones.values()) if zone.spacing)
    sizes: dict[Spaced, list[Spaced]] = {}
    for zone in sorted(set(zones), key=lambda zone: (zone.spacing, zone.notation())):
        sizes.setdefault(replace(zone, spacing=None), []).append(zone)
    ranges = [
        closest.notation() + (f" to {wider[-1].spacing:g}" if wider else "") for closest, *wider in sizes.values()
    ]
    return f"{' or '.join(ranges)} stirrups" if ranges else ""
