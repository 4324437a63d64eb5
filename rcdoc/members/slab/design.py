"""A Slab: from its spans and loads to its meshes."""

from functools import partial

from rcdoc.calc import Answer, Figure, Sheet
from rcdoc.members.slab import caveats
from rcdoc.members.slab.actions import demand_of
from rcdoc.members.slab.edges import work_edges
from rcdoc.members.slab.model import Slab
from rcdoc.members.slab.one_way import lay_one_way
from rcdoc.members.slab.results import BY_RULE, detail_of
from rcdoc.members.slab.two_way import lay_two_way
from rcdoc.strips import results, summary
from rcdoc.strips.figures import strip_figure
from rcdoc.strips.working import (
    Plan,
    outer_depth,
    set_out_deck,
    show_depth_required,
    show_top_bars,
    tabulate_layers,
    work_layers,
)


def design_slab(sheet: Sheet, slab: Slab, plan: Plan) -> Answer:
    deck = set_out_deck(sheet, slab, plan.thickness, plan.thickest)
    demand = demand_of(sheet, slab, deck, outer_depth(deck, plan.meshes))
    worked = work_layers(sheet, slab, plan, deck, demand)
    show_depth_required(sheet, slab, worked)
    tabulate_layers(sheet, worked)
    show_top_bars(sheet, slab, worked)
    caveats.list_caveats(sheet, slab)
    panel = slab.two_way
    laid = (
        lay_two_way(sheet, slab, panel, worked, work_edges(sheet, slab, panel, worked))
        if panel
        else lay_one_way(sheet, slab, worked)
    )
    detail = detail_of(laid)

    summary.list_steel(sheet, slab, plan)
    results.report(sheet, worked)
    figure = Figure(partial(detail.views[0].draw, None), "standard")
    sheet.overview += [summary.provide_table(laid.layout), strip_figure(worked), figure]
    words = summary.summary(sheet, slab, worked, f"A {slab.sort} slab")
    return Answer(words, results.steel_words(laid.layout, BY_RULE), results.provided_fields(sheet, slab, plan), detail)
