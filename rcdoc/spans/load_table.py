"""The design loads, and the table that takes them from the dead and live ones."""

from collections.abc import Iterator
from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, Value, amount, joined, phrase, table
from rcdoc.calc.units import M
from rcdoc.concrete.materials import Materials, load_factors
from rcdoc.spans.analysis import Bay
from rcdoc.spans.loading import LOAD_LETTERS, Factors, Listed, Loaded, bays_of, load_bays
from rcdoc.spans.loads import Acting, Patch, Point, Slope, Spread, Trapezoid, sizes_of


@dataclass(frozen=True, slots=True)
class _Row:
    """The loads of one shape in one place."""

    on: str
    shape: Text
    parts: list[tuple[str, Text]]
    """Each with its kind, before any factor."""
    design: list[Value]


def design_loads(sheet: Sheet, materials: Materials, bays: list[Bay], listed: list[Listed]) -> list[Loaded]:
    factors: Factors = dict.fromkeys(LOAD_LETTERS)
    if not materials.working_stress and any(item.load.kind != "factored" for item in listed):
        factors["dead"], factors["live"] = load_factors(sheet, materials.basis)
    suffix, sums = "" if materials.working_stress else "_u", Sheet()
    loaded = load_bays(sums, bays, listed, factors, suffix)
    if len(sums.working) < 2 and all(isinstance(load, Spread) for each in loaded for load in each.bay.loads):
        sheet.working += sums.working  # One line is shorter than a table.
    else:
        _tabulate(sheet, [*_uniform_rows(loaded, listed), *_other_rows(loaded, listed, suffix)], factors, len(bays))
    return loaded


def _uniform_rows(loaded: list[Loaded], listed: list[Listed]) -> Iterator[_Row]:
    bays, shown = [each.bay for each in loaded], set()
    for each in loaded:
        bay = each.bay
        design = [load.size for load in bay.loads if isinstance(load, Spread)]
        if not design or design[0].symbol in shown:
            continue
        shown.add(design[0].symbol)
        if each.imposed is not None:
            design += *(load.size for load in each.always if isinstance(load, Spread)), each.imposed
        parts: list[tuple[str, Text]] = [
            (item.load.kind, (_bare(item.size), ("/", amount(bay.length / M.scale)) if whole else ""))
            for item in listed
            if ((whole := item.load.shape == "total") or item.load.shape == "uniform")
            and bay in bays_of(item.load, bays)
        ]
        sharing = [other for other in bays if any(load.size.symbol == design[0].symbol for load in other.loads)]
        yield _Row("All" if len(sharing) > 1 else bay.place.title, "Uniform", parts, design)


def _other_rows(loaded: list[Loaded], listed: list[Listed], suffix: str) -> Iterator[_Row]:
    origins = {
        size.symbol: (item.load.kind, size)
        for item in listed
        for size in (item.size, item.end_size)
        if size is not None
    }
    for each in loaded:
        rows: dict[Text, _Row] = {}
        for load in each.bay.loads:
            design = [size for size in sizes_of(load) if size.symbol]
            if isinstance(load, Spread) or not design:
                continue
            found = [origins[size.symbol.removesuffix(suffix)] for size in sizes_of(load) if size.symbol]
            given = iter(size for _, size in found)
            ends: list[Text] = [_bare(next(given)) if size.symbol else "0" for size in sizes_of(load)]
            shape = _shape_words(load)
            row = rows.setdefault(shape, _Row(each.bay.place.title, shape, [], []))
            row.parts.append((found[0][0], joined(" to ", ends)))
            row.design.extend(design)
        yield from rows.values()


def _bare(size: Value) -> Value:
    return Value(size.shown, figures=size.figures)


def _shape_words(load: Acting) -> Text:
    match load:
        case Point(_, at):
            return phrase("Point, at {}", amount(at, M))
        case Patch(_, start, end) | Slope(_, _, start, end):
            name = "Uniform" if isinstance(load, Patch) else "Varying"
            return phrase("{}, {} to {}", name, amount(start / M.scale), amount(end, M))
        case Trapezoid(_, ramp, span):
            return "Triangle" if 2 * ramp >= span else phrase("Trapezoid, ramps {}", amount(ramp, M))
    return "Uniform"


def _tabulate(sheet: Sheet, rows: list[_Row], factors: Factors, bays: int) -> None:
    kinds = [kind for kind in LOAD_LETTERS if any(own == kind for row in rows for own, _ in row.parts)]
    applied = [phrase(f"{{}} on {kind} load", each) for kind in kinds if isinstance(each := factors[kind], Value)]
    words: list[Text] = ["Loads, in the units of the design ones."]
    if applied:
        words.append(("Those take ", joined(" and ", list(applied)), "."))
    if any(row.shape == "Uniform" and len(row.design) > 1 for row in rows):
        words.append("Of a uniform load, the part marked d always acts, and that marked l is live.")
    if any(row.shape not in ("Uniform", "Triangle") for row in rows):
        words.append("Distances are from the left end.")
    header = ["On", "Load", *(f"{kind.capitalize()}{', as given' * (kind == 'factored')}" for kind in kinds), "Design"]
    cells: list[list[Text]] = [
        [
            row.on,
            row.shape,
            *(joined(" + ", [part for own, part in row.parts if own == kind]) for kind in kinds),
            joined(", ", list(row.design)),
        ]
        for row in rows
    ]
    first = 0 if bays > 1 else 1
    whole = table(header[first:], [row[first:] for row in cells], left=2 - first)
    defined = tuple(value for row in rows for value in row.design)
    sheet.tabulate("36.3.2" if applied else "19.9", joined(" ", words), whole, defined)
