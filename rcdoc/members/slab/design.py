"""A Slab: from its spans and loads to its meshes."""

from rcdoc.calc import Answer, Sheet
from rcdoc.members.slab import caveats, figures
from rcdoc.members.slab.actions import demand_of
from rcdoc.members.slab.edges import work_edges
from rcdoc.members.slab.model import Slab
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
    by_rule = work_edges(sheet, slab, slab.two_way, worked) if slab.two_way else []

    summary.list_steel(sheet, slab, plan)
    results.report(sheet, worked)
    sheet.overview += [
        summary.provide_table(slab, worked, by_rule),
        figures.plan_figure(slab, worked),
        strip_figure(worked),
    ]
    words = summary.summary(sheet, slab, worked, f"A {slab.sort} slab")
    return Answer(words, results.steel_words(plan), results.provided_fields(sheet, slab, plan))
