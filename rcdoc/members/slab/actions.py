"""A slab's or stair's spans, loads and moments, and so what each layer of bars must do."""

from dataclasses import dataclass, replace

from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import phrase
from rcdoc.calc.units import KN, KN_M, KN_M3, KNM, MM, NONE, PERCENT, System, Unit
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import slabs, spans
from rcdoc.codes.is456.serviceability import BASIC_RATIO
from rcdoc.concrete.materials import origin, read_between
from rcdoc.concrete.mesh import Deck
from rcdoc.members.slab.model import Flight, Panel, Slab
from rcdoc.model.spans import Load
from rcdoc.spans.analysis import Bay
from rcdoc.spans.coefficients import by_coefficients
from rcdoc.spans.envelope import Envelope, analyse
from rcdoc.spans.loading import Listed, Loaded, adds_self_weight, design_factors, effective_spans, load_bays
from rcdoc.spans.working import only_uniform, show_statics
from rcdoc.strips.strip import Duty

_ON_THE_STRIP = Unit("kN/m²", 1, -1)
"""A pressure, held as the load that it puts on a metre's width."""
_PANEL_RATIO = {2: 20, 1: 23, 0: 26}
"""Basic span/depth, by the number of discontinuous long edges."""


@dataclass(frozen=True, slots=True)
class Demand:
    duties: list[Duty]
    envelope: Envelope | None = None
    sides: tuple[Value, Value] | None = None
    """lx and ly of a two-way panel."""


def _listed(sheet: Sheet, slab: Slab, deck: Deck) -> tuple[list[Listed], Value | None]:
    """The loads, and the weight of concrete if the slab's own is added."""
    sheet.assumptions.append("The design is for a strip 1 m wide, on which 1 kN/m² is 1 kN/m.")
    listed = []
    for number, load in enumerate(slab.loads, start=1):
        size = Value(load.size, f"{load.kind[0].replace('d', 'g').replace('l', 'q')}_{number}", _ON_THE_STRIP, 7)
        sheet.describe(
            f"{load.kind.capitalize()} load", (size, f" on {load.place}" if load.place else ""), note=load.note
        )
        listed.append(Listed(load, size))
    if not adds_self_weight(sheet, slab.basis, slab.loads, slab.self_weight):
        return listed, None
    gamma_c = sheet.given("Weight of concrete", "gamma_c", spans.CONCRETE_WEIGHT, KN_M3, "assumed")
    weight = sheet.step(
        spans.self_weight, gamma_c, product.of(deck.b, deck.D), title="Self weight of a landing" if slab.flight else ""
    )
    return [Listed(Load("uniform", weight), weight), *listed], gamma_c


def _loaded(sheet: Sheet, deck: Deck, bays: list[Bay], listed: list[Listed]) -> list[Loaded]:
    loaded = load_bays(
        sheet,
        bays,
        listed,
        design_factors(sheet, deck.materials, listed),
        "" if deck.materials.working_stress else "_u",
    )
    sheet.part("Moments and shears")
    return loaded


def demand_of(sheet: Sheet, slab: Slab, deck: Deck, d: float) -> Demand:
    sheet.part("Span and loads")
    if slab.flight:
        return _stair(sheet, slab, slab.flight, deck)
    if slab.panel:
        short, long = (
            Value(side, symbol, MM) for side, symbol in ((slab.panel.short, "l_short"), (slab.panel.long, "l_long"))
        )
        sheet.describe(f"{'Clear' if slab.spans.clear else 'Effective'} size of panel", phrase("{}, {}", short, long))
        ratio = sheet.derive("D-1.11", "Ratio of the sides", "r_0", quotient.of(long, short), NONE)
        sheet.decide(
            "D-1.11",
            ratio,
            amount(2),
            ("the slab spans two ways", "Two-way"),
            ("it spans one way, across the short side", "One-way"),
        )
        if slab.panel.two_way:
            return _two_way(sheet, slab, slab.panel, deck, d, (short, long))
        sheet.not_checked.append("Top steel along the short edges of a long panel.")
    bays = effective_spans(sheet, slab.spans, slab.basis, d)
    return _one_way(sheet, slab, _loaded(sheet, deck, bays, _listed(sheet, slab, deck)[0]))


def _one_way(sheet: Sheet, slab: Slab, loaded: list[Loaded]) -> Demand:
    run = slab.spans
    if run.redistribution:
        sheet.given("Redistribution", "delta", run.redistribution, PERCENT, note=slab.basis.note("redistribution"))
    envelope = analyse(run, loaded)
    if run.coefficients:
        envelope = by_coefficients(sheet, run, loaded, envelope, slab.loads)
    else:
        show_statics(sheet, run, envelope)
    bays, held = envelope.bays, run.held_supports
    ends = {
        (index, right): envelope.end_shear(index, right) or 0.0 for index in range(len(bays)) for right in (False, True)
    }
    longest = max((bay.length for bay in bays), key=float)
    sagging, hogging = (
        max((M for place, M in envelope.moments.items() if place.startswith(kind)), default=None)
        for kind in ("span", "support")
    )
    duties = []
    if sagging is not None:
        simple = max((V for (index, right), V in ends.items() if index + 1 + right not in held), default=0.0)
        inflection = max(
            (envelope.inflection_shear(index, right) for index, right in ends if index + 1 + right in held), default=0.0
        )
        basic = BASIC_RATIO["continuous" if run.continuous else "simply supported"]
        duties.append(
            Duty(
                "main bars",
                "Main bars, bottom",
                sagging,
                False,
                max(simple, inflection),
                simple,
                longest,
                basic,
                "",
                run.support_width,
                confined=not (slab.flight and slab.flight.across),
            )
        )
    if hogging is not None:
        V = max(V for (index, right), V in ends.items() if index + 1 + right in held)
        top = Duty("top bars", "Top bars, over the supports", hogging, True, V)
        if sagging is None:
            top = replace(
                top,
                field="top bars" if "top bars" in slab.meshes else "main bars",
                span=longest,
                basic_ratio=BASIC_RATIO["cantilever"],
            )
        duties.append(top)
    uniform = [w for bay in bays if (w := only_uniform(bay))]
    sheet.report(span_mm=longest, w_kN_m=max(uniform, key=float, default=None))
    sheet.report(M_sag_kNm=sagging and sagging / KNM.scale, M_hog_kNm=hogging and hogging / KNM.scale)
    return Demand(duties, envelope)


def _stair(sheet: Sheet, slab: Slab, flight: Flight, deck: Deck) -> Demand:
    note = slab.basis.note
    R, T_r = (
        sheet.given("Riser", "R_s", flight.riser, MM, note=note("riser")),
        sheet.given("Tread", "T_r", flight.tread, MM, note=note("tread")),
    )
    G = sheet.given("Going", "G", flight.going, MM, note=note("going"))
    ends: list[list[float]] = [[], []]
    clause = "33.1 (a)"
    if flight.landings:
        sheet.describe(
            "Landings span", "across the flight" if flight.across else "along the flight", origin(flight.across)
        )
        clause = "33.1 (b)" if flight.across else "33.1 (c)"
        for end, name, length in zip(ends, ("Bottom", "Top"), flight.landings, strict=True):
            landing = sheet.given(f"{name} landing", f"l_{name[0].lower()}", length, MM, note=note("landing"))
            end.append(least(quotient.of(landing, 2), 1000) if flight.across else landing)
    if slab.spans.support_width:
        half = quotient.of(sheet.given("Width of supports", "b_s", slab.spans.support_width, MM), 2)
        ends = [[*end, half] for end in ends]
    elif not flight.across:
        sheet.assumptions.append("No support width is given, so the lengths are taken to reach the supports' centres.")
    span = sheet.derive(clause, "Effective span", "l", total([*ends[0], G, *ends[1]]), MM)
    listed, gamma_c = _listed(sheet, slab, deck)
    if gamma_c:
        slope = total(
            [
                sheet.step(slabs.waist_weight, gamma_c, deck.b, deck.D, R, T_r),
                sheet.step(slabs.steps_weight, gamma_c, deck.b, R),
            ]
        )
        extra = sheet.derive(
            "19.2.1",
            "Extra weight of the flight over a landing's",
            "g_f",
            difference.of(slope, listed[0].size),
            KN_M,
            System.KN_M,
        )
        start = sum(ends[0])
        sheet.note("", phrase("It acts from {} to {} along the span.", amount(start, MM), amount(start + G, MM)))
        listed.append(Listed(Load("partial", extra, start, start + G), extra))
    loaded = _loaded(sheet, deck, [Bay("span 1", span, ())], listed)
    demand = _one_way(sheet, slab, loaded)
    on_flight = sum(load.size for load in loaded[0].bay.loads)
    sheet.report(w_kN_m=on_flight)
    return demand


def _two_way(sheet: Sheet, slab: Slab, panel: Panel, deck: Deck, d: float, written: tuple[Value, Value]) -> Demand:
    edges, free, width = panel.edges, bool(panel.corners_free), slab.spans.support_width
    sheet.describe("Discontinuous edges", f"{edges.short} short, {edges.long} long", origin(panel.stated_edges))
    sheet.describe("Corners", "free to lift" if free else "held down", origin(panel.corners_free))
    b_s = sheet.given("Width of supports", "b_s", width, MM) if width else 0.0
    depth = sheet.state("23.0", "Greatest effective depth, as found below", "d", d, MM) if slab.spans.clear else d
    l_x, l_y = (
        sheet.derive(
            "22.2 (a)" if slab.spans.clear else "",
            "Effective span",
            symbol,
            spans.simple_span.of(side, depth, b_s) if slab.spans.clear else side,
            MM,
        )
        for side, symbol in zip(written, ("l_x", "l_y"), strict=True)
    )
    listed, _ = _listed(sheet, slab, deck)
    w = only_uniform(_loaded(sheet, deck, [Bay("span 1", l_x, ())], listed)[0].bay) or amount(0, KN_M)
    ratio = sheet.derive("D-1.1", "Ratio of the effective spans", "r_l", quotient.of(l_y, l_x), NONE)
    case = slabs.TABLE_26[edges]
    table, clause = ("Table 27", "D-2.1") if free else (f"Table 26, case {case.number}", "D-1.1")

    def moment(name: str, mark: str, cells: tuple[int, ...] | int) -> Value | None:
        if not cells:
            return None
        if isinstance(cells, int):
            alpha = sheet.state(table, f"Coefficient, {name}", f"alpha_{mark}", cells / 1000)
        else:
            alpha = read_between(
                sheet, table, f"Coefficient, {name}", f"alpha_{mark}", NONE, slabs.coefficients(cells), ratio
            )
        found = sheet.step(slabs.panel_moment, alpha, w, l_x, symbol=f"M_{mark}", clause=clause)
        sheet.report(**{f"M{mark}_kNm": found})
        return found

    def edge_shear(mark: str, discontinuous: int) -> Value:
        title = "Shear at the long edges" if mark == "x" else "Shear at the short edges, at most"
        share = 0.6 if discontinuous == 1 else 0.5
        title += ": 0.6 as in an end span" if discontinuous == 1 else ""
        clause = "Table 13" if discontinuous == 1 else "24.5"
        return sheet.derive(clause, title, f"V_{mark}", product.of(product.of(share, w), l_x), KN, System.KN_M)

    moments = (
        moment("short span, sagging", "x_pos", slabs.TABLE_27_X if free else case.x_positive),
        moment("long span, sagging", "y_pos", slabs.TABLE_27_Y if free else case.y_positive),
        moment("short span, hogging", "x_neg", () if free else case.x_negative),
        moment("long span, hogging", "y_neg", 0 if free else case.y_negative),
    )
    V_x, V_y = edge_shear("x", edges.long), edge_shear("y", edges.short)
    duties = [
        Duty(
            "short bars",
            "Short bars: bottom, lowest",
            moments[0] or 0,
            False,
            V_x,
            V_x * bool(edges.long),
            l_x,
            _PANEL_RATIO[edges.long],
            "",
            width,
        ),
        Duty(
            "long bars",
            "Long bars: bottom, on the short bars",
            moments[1] or 0,
            False,
            V_y,
            V_y * bool(edges.short),
            inside="short bars",
            support_width=width,
        ),
    ]
    if moments[2] is not None:
        duties.append(
            Duty("short top bars", "Short top bars: highest, over continuous long edges", moments[2], True, V_x)
        )
    if moments[3] is not None:
        inside = "short top bars" if moments[2] is not None else ""
        duties.append(
            Duty("long top bars", "Long top bars: over continuous short edges", moments[3], True, V_y, inside=inside)
        )
    _pass_on_loads(sheet, listed, l_x, deck.b)
    sheet.report(lx_mm=l_x, ly_mm=l_y, w_kN_m=w)
    return Demand(duties, None, (l_x, l_y))


def _pass_on_loads(sheet: Sheet, listed: list[Listed], l_x: Value, b: Value) -> None:
    sheet.part("Loads on the supporting beams")
    ramp = sheet.derive(
        "24.5, Fig. 7",
        "A short edge takes a triangle, and a long one a trapezoid with ramps of",
        "l_r",
        quotient.of(l_x, 2),
        MM,
    )
    for kind in ("dead", "live", "factored"):
        if sizes := [item.size for item in listed if item.load.kind == kind]:
            peak = sheet.derive(
                "24.5",
                f"Peak {kind} load" + ("" if kind == "factored" else ", unfactored"),
                f"w_b_{kind[0]}",
                quotient.of(product.of(total(sizes), ramp), b),
                KN_M,
                System.KN_M,
            )
            sheet.report(**{f"edge_{kind}_kN_m": peak})
