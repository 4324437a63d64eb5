"""A cage in words and numbers: the bars to provide, its lines in a schedule, and its quantities."""

from collections.abc import Iterator

from rcdoc.calc import Table, Text, table
from rcdoc.calc.detail import Bar, Detail
from rcdoc.calc.numbers import at_most
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.cross_section import cross_sections
from rcdoc.members.beam.cage.elevation import elevations
from rcdoc.members.beam.cage.laps import Lap
from rcdoc.members.beam.cage.layout import Run, present
from rcdoc.members.beam.cage.links import FIRST_STIRRUP, Row
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.kit import FACES, Face

_WAYS = {"beside": "lap", "over": "lap, one over the other,"}


def _point(built: Built, face: Face, x: float) -> str:
    ruler = built.frame.ruler
    stretch = ruler.at(x)
    datum = built.fitted.datums.get((face, x))
    sides = [right for right in (False, True) if stretch.supports[right]]
    right = min(sides, key=lambda side: abs(stretch.faces[side] - (x if datum is None else datum)))
    away = (stretch.faces[1] - x) if right else (x - stretch.faces[0])
    if away < 0.5:
        return f"{'the centre of ' if abs(x - stretch.centres[right]) < 1 else 'within '}{stretch.supports[right]}"
    return f"{away:.0f} {'left' if right else 'right'} of {stretch.supports[right]}"


def _end(built: Built, run: Run, right: bool) -> str:
    end, ruler = run.ends[right], built.frame.ruler
    leg = f", {end.leg:.0f} {'up' if run.face == 'bottom' else 'down'}" if end.leg else ""
    if end.kind == "tip":
        return f"the free end{leg}"
    if end.kind == "support":
        inside = (end.at - ruler.limit(right)) * (1 if right else -1)
        way = "into" if ruler.width else "past the centre of" if inside >= 0 else "short of the centre of"
        return f"{abs(inside):.0f} {way} {ruler.last(right).supports[right]}{leg}"
    laps = (lap for lap in built.laps if lap.face == run.face and end.at == (lap.end if right else lap.start))
    lap: Lap | None = next(laps, None) if end.kind == "lap" else None
    joint = (
        ""
        if not lap
        else " (coupler)"
        if lap.way == "coupler"
        else f" ({_WAYS[lap.way]} {lap.length:.0f})"
        if right
        else ""
    )
    return _point(built, run.face, end.at) + joint


def _end_zones(built: Built, stretch: Stretch) -> str:
    """Their lengths differ where the effective span reaches into only one support."""
    left, right = (row for row, _ in built.links if row.stretch is stretch and row.part == "ends")
    lengths = left.end - stretch.faces[0], stretch.faces[1] - right.start
    return " and ".join(dict.fromkeys(f"{length:.0f}" for length in lengths))


def _stirrup_extent(built: Built, row: Row) -> str:
    if row.part == "hangers":
        hanger = next(each for each in built.hangers if each.row is row)
        return f"{len(row.places)} more, about the load at {_point(built, 'top', hanger.x)}"
    if row.part == "ends":
        return f"For {_end_zones(built, row.stretch)} from the ends"
    return "Between" if row.part else "Throughout"


def _marked(bars: tuple[Bar, ...]) -> str:
    return f"({', '.join(bar.mark for bar in bars)})"


def provide_table(built: Built) -> Table:
    frame, rows = built.frame, list[list[Text]]()
    for run, bar in built.main:
        rows.append([bar.role, bar.callout, f"From {_end(built, run, False)}; to {_end(built, run, True)}"])
    if built.sides:
        lapped = f", in {len(built.sides)} lapped lengths" if len({each.along for each in built.sides}) > 1 else ""
        rows.append(
            [
                "Each side face",
                f"{_marked(built.sides)} {_side_words(built)}",
                f"The whole length{lapped}, evenly spaced",
            ]
        )
    named = "Closed stirrups" if frame.context.beam.twisted else "Stirrups"
    for row, bars in built.links:
        if bars and not (row.part == "ends" and row.start > row.stretch.middle):
            name = f"{named}, {row.stretch.bay.place}" if len(frame.ruler.stretches) > 1 else named
            callout = f"{_marked(bars)} {row.stirrups.notation(bars[0].shape.prefix)}"
            rows.append(["" if row.part == "middle" else name, callout, _stirrup_extent(built, row)])
    if not built.links:
        rows.append([named, "none", ""])
    return table(["Provide", "Bars", f"Extent, in mm from the supports' {frame.ruler.datum}s"], rows, left=3)


def _extras_at(built: Built, stretch: Stretch, face: Face, x: float, sides: tuple[bool, ...]) -> str:
    """With where they stop in this bay, towards those sides."""
    words = []
    for run in (run for run in built.fitted.runs[face] if not run.through and run.reach(x) >= 0):
        short = [max((stretch.faces[1] - run.end) if right else (run.start - stretch.faces[0]), 0) for right in sides]
        extent = (
            f"stopping {short[0]:.0f}, {short[-1]:.0f}"
            if len(sides) > 1
            else f"for {stretch.clear - short[0]:.0f}"
            if short[0] > built.frame.cover
            else "for all"
        )
        words.append(f"{run.kit.bars.notation(built.frame.context.materials.basis.steel.prefix)} {extent}")
    return " + ".join(words)


def _schedule_row(built: Built, stretch: Stretch) -> dict[str, str]:
    frame, runs = built.frame, built.fitted.runs
    prefix, profile = frame.context.materials.basis.steel.prefix, frame.outline.profile
    row = {"Span": str(stretch.bay.place).removeprefix("span "), "Size": f"{profile.b:g}×{profile.D:g}"}
    for face in FACES:
        through = present([run for run in runs[face] if run.through], stretch.middle)
        row[f"{face.capitalize()}, through"] = through.bars.notation(prefix)
    row["Bottom, extra"] = _extras_at(built, stretch, "bottom", frame.demands[stretch.index].peak, (False, True))
    row["Top extra, left"] = _extras_at(built, stretch, "top", stretch.faces[0] + 1, (True,))
    row["Top extra, right"] = _extras_at(built, stretch, "top", stretch.faces[1] - 1, (False,))
    rows = [
        (each, marks) for each, marks in built.links if each.stretch is stretch and marks and each.part != "hangers"
    ]
    row["Stirrups"] = "; ".join(
        each.stirrups.notation(marks[0].shape.prefix)
        + (f" for {_end_zones(built, stretch)} at ends" if each.part == "ends" else "")
        for each, marks in rows[:2]
    )
    return row | ({"Side bars, each face": _side_words(built)} if built.sides else {})


def _side_words(built: Built) -> str:
    return " + ".join(dict.fromkeys(f"{bar.count // 2}-{bar.shape.size}" for bar in built.sides))


def site_notes(built: Built) -> Iterator[str]:
    """What the bars take for granted."""
    ruler = built.frame.ruler
    if not ruler.width and built.bearings:
        widths = dict.fromkeys(f"{bearing.width:g}" for bearing in built.bearings.values())
        yield f"No support width is given, so the bars are cut for an end support {' and '.join(widths)} mm wide."
    for right, bearing in built.bearings.items():
        if bearing.runs_on:
            yield f"The top bars' legs at {ruler.last(right).supports[right]} go down into the column, so fix them before it is cast to the soffit."


def doubts(built: Built) -> Iterator[str]:
    if any(lap.way == "coupler" for lap in built.laps):
        yield "Some bars are longer than 12 m and cannot be lapped, for their size or for want of room: they need couplers (26.2.5.2)."


def unanchored(built: Built) -> Iterator[str]:
    """Of the face that the end's own check does not cover."""
    for right, bearing in built.bearings.items():
        support = built.frame.ruler.last(right).supports[right]
        for face, bars in bearing.bars.items():
            if not at_most(bars.wanted, bars.share + 1e-3) and not (face == "top" and support in built.frame.sections):
                yield (
                    f"The {face} bars have room for {bars.share:.0%} of a development length in {support}, "
                    f"and want {bars.wanted:.0%}: run them on into the member beyond."
                )


def detail_of(built: Built) -> Detail:
    frame, (start, end) = built.frame, built.extent
    beam, profile, ruler = frame.context.beam, frame.outline.profile, frame.ruler
    length = end - start if ruler.width else ruler.limit(True) - ruler.limit(False)
    flange = beam.outline.flange_thickness or 0.0
    wings = (
        (beam.actual_flange_width or beam.outline.flange_width or 0) - profile.b
        if (beam.shape or "").startswith("isolated")
        else 0.0
    )
    girth = profile.b + 2 * profile.D + wings - (0 if wings else 2 * flange)
    notes = [
        f"Cover {frame.cover:g}."
        + (f" The first stirrup is {FIRST_STIRRUP} from each support's {ruler.datum}." if built.links else ""),
        *site_notes(built),
    ]
    return Detail(
        built.bars,
        frame.context.materials.basis.concrete.name,
        (profile.b * profile.D + wings * flange) * length,
        girth * sum(stretch.clear for stretch in ruler.stretches),
        rows=tuple(_schedule_row(built, stretch) for stretch in ruler.stretches),
        views=(*elevations(built), *cross_sections(built)),
        notes=(*notes, *doubts(built), *unanchored(built)),
    )
