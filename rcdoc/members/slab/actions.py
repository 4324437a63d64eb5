"""A slab's spans, loads and moments, and so what each layer of bars must do."""

from dataclasses import replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import product, quotient, total
from rcdoc.calc.units import KN, KN_M, MM, NONE, System
from rcdoc.codes.is456 import slabs, spans
from rcdoc.concrete.materials import origin, read_between
from rcdoc.concrete.mesh import Deck
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.members.slab.wording import say_edges
from rcdoc.model import Place
from rcdoc.spans.analysis import Bay
from rcdoc.spans.load_table import design_loads
from rcdoc.spans.loading import Listed, effective_spans, only_uniform
from rcdoc.strips.actions import Demand, list_loads, one_way_demand
from rcdoc.strips.strip import Duty

_PANEL_RATIO = {2: 20, 1: 23, 0: 26}
"""Basic span/depth, by the number of discontinuous long edges."""


def demand_of(sheet: Sheet, slab: Slab, deck: Deck, d: float) -> Demand:
    sheet.part("Span and loads")
    if slab.panel:
        short, long = (
            Value(side, symbol, MM) for side, symbol in ((slab.panel.short, "l_short"), (slab.panel.long, "l_long"))
        )
        sheet.describe(f"{'Clear' if slab.spans.clear else 'Effective'} size of panel", phrase("{}, {}", short, long))
        ratio = sheet.derive("D-1.11", "Ratio of the sides", "r_0", quotient.of(long, short), NONE)
        outcomes = ("the slab spans two ways", "Two-way"), ("it spans one way, across the short side", "One-way")
        sheet.decide("D-1.11", ratio, amount(2), *outcomes)
        if slab.panel.two_way:
            return _two_way(sheet, slab, slab.panel, deck, d, (short, long))
        sheet.not_checked.append("Top steel along the short edges of a long panel.")
    bays = effective_spans(sheet, slab.spans, slab.basis, d)
    listed, _ = list_loads(sheet, slab, deck, bays)
    return one_way_demand(sheet, slab, listed, design_loads(sheet, deck.materials, bays, listed))


def _two_way(sheet: Sheet, slab: Slab, panel: Panel, deck: Deck, d: float, written: tuple[Value, Value]) -> Demand:
    edges, free, width = panel.edges, bool(panel.corners_free), slab.spans.support_width
    sheet.describe("Edges", say_edges(edges), origin(panel.stated_edges))
    sheet.describe("Corners", "free to lift" if free else "held down", origin(panel.corners_free))
    b_s = sheet.given("Width of supports", "b_s", width, MM) if width else 0.0
    depth = sheet.state("23.0", "Greatest effective depth, as found below", "d", d, MM) if slab.spans.clear else d
    clause = "22.2 (a)" if slab.spans.clear else ""
    sides = [spans.simple_span.of(side, depth, b_s) if slab.spans.clear else side for side in written]
    l_x, l_y = (sheet.derive(clause, "Effective span", f"l_{n}", side, MM) for n, side in zip("xy", sides, strict=True))
    bays = [Bay(Place.span(1), l_x, ())]
    listed, _ = list_loads(sheet, slab, deck, bays)
    (loaded,) = design_loads(sheet, deck.materials, bays, listed)
    w = only_uniform(loaded.bay) or amount(0, KN_M)
    sheet.part("Moments and shears")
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
    short = Duty("short bars", "Short bars: bottom, lowest", moments[0] or 0, False, V_x, support_width=width)
    long = Duty("long bars", "Long bars: bottom, on the short bars", moments[1] or 0, False, V_y, support_width=width)
    duties = [
        replace(short, end_shear=V_x if edges.long else 0, span=l_x, basic_ratio=_PANEL_RATIO[edges.long]),
        replace(long, end_shear=V_y if edges.short else 0, inside="short bars"),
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
    title = "A short edge takes a triangle, and a long one a trapezoid with ramps of"
    ramp = sheet.derive("24.5, Fig. 7", title, "l_r", quotient.of(l_x, 2), MM)
    for kind in ("dead", "live", "factored"):
        if sizes := [item.size for item in listed if item.load.kind == kind]:
            title = f"Peak {kind} load" + ("" if kind == "factored" else ", unfactored")
            term = quotient.of(product.of(total(sizes), ramp), b)
            peak = sheet.derive("24.5", title, f"w_b_{kind[0]}", term, KN_M, System.KN_M)
            sheet.report(**{f"edge_{kind}_kN_m": peak})
