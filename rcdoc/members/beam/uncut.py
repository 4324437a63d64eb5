"""The steel of a beam whose bars cannot be cut to length: it has no span, or only areas of steel."""

from dataclasses import replace

from rcdoc.calc import Table, Text, table
from rcdoc.calc.detail import Along, Detail
from rcdoc.calc.numbers import round_up
from rcdoc.codes.is456.anchorage import LARGEST_LAPPED_BAR, lap_factor, tension_lap
from rcdoc.concrete.rebar.listing import BarList, bars_across
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.concrete.sections.placing import Placed
from rcdoc.members.beam.cage.links import stirrup_set
from rcdoc.members.beam.cage.sets import HANGER, totals
from rcdoc.members.beam.kit import FACES, Face, Kit
from rcdoc.members.beam.working import Worked
from rcdoc.model.bars import stirrups_in

_METRE = 1000


def _unsized(worked: Worked) -> dict[Face, Kit]:
    """Hangers, for a face that no section gives bars."""
    beam, cages = worked.context.beam, worked.plan.cages
    zones = [zone for zone in stirrups_in(worked.zones.values()) if zone.spacing]
    hangers = Kit.row(
        max([2, *(zone.legs or 2 for zone in zones)]), min(HANGER, max(cage.largest for cage in cages.values()))
    )
    return {
        face: beam.through[face][0][1] if face in beam.through else hangers
        for face in FACES
        if not totals(cages, face) and (zones or face in beam.through)
    }


def _anchorage(placed: Placed, L_d: float) -> str:
    if not L_d:
        return ""
    words = f". Development length {round_up(L_d, 10):g} mm"
    if (phi := placed.tension.bars.largest) > LARGEST_LAPPED_BAR:
        return f"{words}; not to be lapped"
    lap = round_up(lap_factor(placed.hogging, placed.surround.thickness, phi) * tension_lap(L_d, phi), 10)
    return f"{words}; any lap {lap:g} mm" + (
        " (increased for thin cover, 26.2.5.1 c)" if lap > 1.3 * round_up(L_d, 10) else ""
    )


def provide_table(worked: Worked) -> Table:
    beam = worked.context.beam
    prefix, links = beam.basis.steel.prefix, beam.basis.link_steel.prefix
    rows: list[list[Text]] = []
    for place, bent in worked.sections.items():
        placed, L_d = bent.placed, float(worked.values[place].get("Ld_mm", 0.0))
        extent = "Over the support, and past the hogging" if placed.hogging else "The whole span, and into the supports"
        if beyond := round_up(float(worked.values[place].get("L0_mm", 0.0)), 10):
            extent += f", {beyond:g} mm beyond the centre of a simple one"
        faces = ("top", "bottom") if placed.hogging else ("bottom", "top")
        rows.append(
            [f"{place.title}, {faces[0]}", placed.tension.bars.notation(prefix), extent + _anchorage(placed, L_d)]
        )
        if placed.compression:
            role = ", anchored and lapped as tension bars" if bent.other_face else "; counted in compression"
            rows.append(
                [f"{place.title}, {faces[1]}", placed.compression.bars.notation(prefix), f"The same extent{role}"]
            )
    for face, kit in _unsized(worked).items():
        rows.append([f"Hangers, {face}", kit.bars.notation(prefix), "The whole length; not counted in the design"])
    if worked.side:
        rows.append(["Each side face", worked.side.notation(prefix), "The whole length, evenly spaced"])
    for bay, zoning in worked.zones.items():
        name, rest = f"{bay.title}, {'closed stirrups' if beam.twisted else 'stirrups'}", "Throughout"
        if zoning.ends:
            rows.append([name, zoning.ends.notation(links), f"For {zoning.length:g} mm from each end"])
            name, rest = "", "Between"
        if zoning.middle:
            rows.append([name, zoning.middle.notation(links), rest])
    return table(["Provide", "Bars", "Extent"], rows, left=3)


def detail_of(worked: Worked, real: bool) -> Detail:
    """For a metre, with the most bars that each face has anywhere."""
    basis, placed, listed = worked.context.beam.basis, worked.sections[worked.main].placed, BarList()
    b, D = placed.profile.b, placed.profile.D
    detail = Detail((), basis.concrete.name, b * D * _METRE, (b + 2 * D) * _METRE, "metre of length")
    if not real:
        return replace(detail, notes=("Its steel is given as an area, or has no bond stress, so no bars are listed.",))
    kits = {
        face: max(totals(worked.plan.cages, face).values(), key=lambda kit: kit.area, default=Kit()) for face in FACES
    } | _unsized(worked)
    row = {"Size": f"{b:g}×{D:g}"}
    for face, kit in kits.items():
        row[f"{face.capitalize()}, through"] = kit.bars.notation(basis.steel.prefix)
        for (layer, size), count in kit.counts:
            shape = Bender(basis.steel, size).straight(_METRE, in_tension=False)
            listed.add(face.capitalize(), shape, count, along=Along(face, layer, 0, _METRE))
    for group in worked.side.groups if worked.side else ():
        shape = Bender(basis.steel, group.diameter).straight(_METRE, in_tension=False)
        listed.add("Side faces", shape, 2 * group.count, along=Along("side", 1, 0, _METRE))
    zoning = next(iter(worked.zones.values()))
    if (stirrups := zoning.ends or zoning.middle) and stirrups.spacing:
        row["Stirrups"] = stirrups.notation(basis.link_steel.prefix)
        for role, shape, each in stirrup_set(placed, basis.link_steel, stirrups, placed.tension.bars.largest):
            listed.add(role, shape, each * (bars_across(_METRE, stirrups.spacing) - 1), stirrups.spacing)
    note = "No span is given, so this is a metre of the heaviest steel at each face, without anchorage or laps."
    return replace(detail, bars=tuple(listed.bars), rows=(row,), notes=(note,))
