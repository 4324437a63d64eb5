"""What a draughtsman needs: where a beam's bars run, as a table, a figure and fields."""

from functools import partial
from itertools import accumulate

from rcdoc.calc.numbers import round_up
from rcdoc.calc.prose import Table, table
from rcdoc.calc.record import Figure
from rcdoc.calc.text import Text
from rcdoc.codes.is456.anchorage import lap_factor, tension_lap
from rcdoc.concrete.materials import bar_prefix
from rcdoc.members.beam.top_bars import reaches
from rcdoc.members.beam.working import Worked
from rcdoc.model.bars import Zoning
from rcdoc.spans.figures import Run, draw_actions, draw_elevation

_HANGER = 12


def _zone_words(zoning: Zoning) -> list[str]:
    ends = [f"{zoning.ends.notation()} for {zoning.length / 1e3:g} m at ends"] if zoning.ends else []
    return [*ends, *([zoning.middle.notation()] if zoning.middle else [])]


def provide_table(worked: Worked) -> Table:
    context, beam = worked.context, worked.context.beam
    prefix, links = bar_prefix(beam.basis.steel), bar_prefix(beam.basis.stirrup_steel or beam.basis.steel)
    rows: list[list[Text]] = []
    for place, bent in worked.sections.items():
        placed, values = bent.placed, worked.values[place]
        L_d, phi = round_up(float(values.get("Ld_mm", 0.0)), 10), placed.tension.bars.largest
        if not placed.hogging:
            extent = "The whole span, uncut, to the centre of each support"
            if beyond := round_up(float(values.get("L0_mm", 0.0)), 10):
                extent += f" and {beyond:g} mm beyond it at a simple end"
            if L_d:
                extent += f"; at least {round_up(L_d / 3, 10):g} mm past each face, bent up if need be"
            if sagging := context.envelope.sagging_supports(beam.spans, place):
                extent += f"; fully anchored in tension through {sagging}, where the beam can sag"
        elif context.envelope.bays:
            left, right = reaches(worked, place)
            sides = [f"{reach:.0f} mm {side}" for reach, side in ((left, "left"), (right, "right")) if reach]
            extent = f"From the support's centre, {' and '.join(sides)}"
            extent += f"; {L_d:g} mm into the support" if len(sides) == 1 and L_d else ""
            free = [
                context.envelope.bays[index]
                for index in context.bays_of(place)
                if context.envelope.bays[index].free_end
            ]
            extent += (
                f"; bent down at the free end to make {L_d:g} mm"
                if any(bay.length - placed.surround.cover.nominal < L_d for bay in free)
                else ""
            )
        else:
            extent = "Over the support, as far as your own analysis needs"
        if L_d:
            lap = round_up(
                lap_factor(placed.hogging, placed.surround.thickness, phi) * tension_lap(float(values["Ld_mm"]), phi),
                10,
            )
            extent += (
                f". Any lap {lap:g} mm{' (increased for thin cover, 26.2.5.1 c)' * (lap > 1.3 * L_d)}"
                if phi <= 32
                else ". Not to be lapped"
            )
        faces = ("top", "bottom") if placed.hogging else ("bottom", "top")
        rows.append([f"{place.capitalize()}, {faces[0]}", placed.tension.bars.notation(prefix), extent])
        if placed.compression:
            rows.append(
                [
                    f"{place.capitalize()}, {faces[1]}",
                    placed.compression.bars.notation(prefix),
                    "The same extent"
                    + (", anchored and lapped as tension bars" if bent.other_face else "; counted in compression"),
                ]
            )
    stirruped = any(zone.ends or not (zone.middle and zone.middle.omitted) for zone in worked.zones.values())
    if stirruped and any(not bent.placed.compression for bent in worked.sections.values()):
        rows.append(["Hangers", f"2-{prefix}{_HANGER}", "Wherever a face has no other bars; not counted in the design"])
    if worked.side:
        rows.append(["Each side face", worked.side.notation(prefix), "The whole length, evenly spaced"])
    for bay, zoning in worked.zones.items():
        name = f"{bay.capitalize()}, {'closed stirrups' if beam.twisted else 'stirrups'}"
        if zoning.ends:
            rows.append([name, zoning.ends.notation(links), f"For {zoning.length:g} mm from each end"])
        if zoning.middle:
            rows.append(
                ["" if zoning.ends else name, zoning.middle.notation(links), "Between" if zoning.ends else "Throughout"]
            )
    return table(["Provide", "Bars", "Extent"], rows, left=3)


def provided_fields(worked: Worked, depth: float | None) -> dict[str, str]:
    beam = worked.context.beam
    fields: dict[str, list[str]] = {"depth": [f"{depth:g}"] if depth else [], "bars": [], "compression bars": []}
    for place, bent in worked.sections.items():
        where = "" if len(beam.places) == 1 else f" {'at' if bent.placed.hogging else 'on'} {place}"
        if place not in beam.tension:
            fields["bars"].append(bent.placed.tension.bars.notation() + where)
        if bent.placed.compression and place not in beam.compression:
            fields["compression bars"].append(bent.placed.compression.bars.notation() + where)
    fields["side bars"] = [worked.side.notation()] if worked.side and not beam.side else []
    if not all(zone.middle and (zone.middle.spacing or zone.middle.omitted) for zone in beam.stirrups.values()):
        places = {bay: "" if len(worked.zones) == 1 else f" on {bay}" for bay in worked.zones}
        fields["stirrups"] = [
            words + places[bay] for bay, zoning in worked.zones.items() for words in _zone_words(zoning)
        ]
    return {name: "; ".join(parts) for name, parts in fields.items() if parts}


def elevation(worked: Worked) -> Figure:
    context, beam = worked.context, worked.context.beam
    bays, prefix = context.envelope.bays, bar_prefix(beam.basis.steel)
    starts = [0.0, *accumulate(bay.length for bay in bays)]
    runs = []
    for place, bent in worked.sections.items():
        placed, index = bent.placed, context.bays_of(place)[0]
        start, end = starts[index], starts[index + 1]
        if placed.hogging:
            at, (left, right) = (
                starts[int(place.split()[1]) - 1 + bool(beam.spans.left_overhang)],
                reaches(worked, place),
            )
            start, end = at - left, at + right
        for stack, top in ((placed.tension, placed.hogging), (placed.compression, not placed.hogging)):
            if stack:
                runs.append(Run(start, end, top, stack.bars.notation(prefix), at if placed.hogging else None))
    zones = []
    for start, bay, zoning in zip(starts, bays, worked.zones.values(), strict=False):
        inset = min(zoning.length, bay.length / 2)
        for low, high, stirrups in (
            (0, inset, zoning.ends),
            (inset, bay.length - inset, zoning.middle),
            (bay.length - inset, bay.length, zoning.ends),
        ):
            if stirrups and stirrups.spacing and high > low:
                zones.append((start + low, start + high, stirrups.spacing))
    depth = next(iter(worked.sections.values())).placed.profile.D
    return Figure(partial(draw_elevation, bays, beam.spans.support, depth, runs, zones))


def actions_figure(worked: Worked) -> Figure:
    envelope, spans = worked.context.envelope, worked.context.beam.spans
    patterns = [pattern.bays for pattern in envelope.patterns]
    elastic = [pattern.elastic for pattern in envelope.patterns]
    kind = "Service" if worked.context.materials.working_stress else "Factored"
    return Figure(partial(draw_actions, envelope.bays, spans.support, patterns, elastic, kind, spans.coefficients))
