"""A stair's effective span and loads (33)."""

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.units import KN_M, MM, NONE, System
from rcdoc.codes.is456 import slabs
from rcdoc.concrete.materials import origin
from rcdoc.concrete.mesh import Deck
from rcdoc.members.stair.model import Stair
from rcdoc.model import Load, Place
from rcdoc.spans.analysis import Bay
from rcdoc.spans.load_table import design_loads
from rcdoc.spans.loading import Listed
from rcdoc.strips.actions import Demand, list_loads, one_way_demand


def _going(sheet: Sheet, stair: Stair, T_r: Value) -> Value:
    flight, note = stair.flight, stair.basis.note
    if flight.risers:
        treads = difference.of(sheet.given("Number of risers", "n_r", flight.risers, NONE, note=note("risers")), 1)
        return sheet.derive("", "Going, with one tread fewer than the risers", "G", product.of(treads, T_r), MM)
    if flight.treads:
        n_t = sheet.given("Number of treads", "n_t", flight.treads, NONE, note=note("treads"))
        return sheet.derive("", "Going", "G", product.of(n_t, T_r), MM)
    return sheet.given("Going", "G", flight.going, MM, note=note("going"))


def demand_of(sheet: Sheet, stair: Stair, deck: Deck, d: float) -> Demand:
    sheet.part("Span and loads")
    flight, note = stair.flight, stair.basis.note
    R = sheet.given("Riser", "R_s", flight.riser, MM, note=note("riser"))
    T_r = sheet.given("Tread", "T_r", flight.tread, MM, note=note("tread"))
    G = _going(sheet, stair, T_r)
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
    if stair.spans.support_width:
        half = quotient.of(sheet.given("Width of supports", "b_s", stair.spans.support_width, MM), 2)
        ends = [[*end, half] for end in ends]
    elif not flight.across:
        sheet.assumptions.append("No support width is given, so the lengths are taken to reach the supports' centres.")
    span = sheet.derive(clause, "Effective span", "l", total([*ends[0], G, *ends[1]]), MM)
    bays = [Bay(Place.span(1), span, ())]
    listed, gamma_c = list_loads(sheet, stair, deck, bays, "Self weight of a landing")
    if gamma_c:
        waist = sheet.step(slabs.waist_weight, gamma_c, deck.b, deck.D, R, T_r)
        beyond = difference.of(total([waist, sheet.step(slabs.steps_weight, gamma_c, deck.b, R)]), listed[0].size)
        extra = sheet.derive("19.2.1", "Extra weight of the flight over a landing's", "g_f", beyond, KN_M, System.KN_M)
        start = sum(ends[0])
        sheet.note("", phrase("It acts from {} to {} along the span.", amount(start, MM), amount(start + G, MM)))
        listed.append(Listed(Load("partial", extra, start, start + G), extra))
    loaded = design_loads(sheet, deck.materials, bays, listed)
    demand = one_way_demand(sheet, stair, listed, loaded, confined=not flight.across)
    on_flight = sum(load.size for load in loaded[0].bay.loads)
    sheet.report(w_kN_m=on_flight)
    return demand
