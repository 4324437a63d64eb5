"""A Stair: from its steps and loads to its waist and bars."""

from functools import partial

from rcdoc.calc import Answer, Figure, Sheet
from rcdoc.members.stair import caveats
from rcdoc.members.stair.actions import demand_of
from rcdoc.members.stair.bars import LANDING_BARS, lay_stair
from rcdoc.members.stair.figures import draw_flight
from rcdoc.members.stair.model import Stair
from rcdoc.members.stair.results import detail_of
from rcdoc.strips import results, summary
from rcdoc.strips.figures import strip_figure
from rcdoc.strips.working import Plan, outer_depth, set_out_deck, show_depth_required, work_layers


def design_stair(sheet: Sheet, stair: Stair, plan: Plan) -> Answer:
    deck = set_out_deck(sheet, stair, plan.thickness, plan.thickest)
    demand = demand_of(sheet, stair, deck, outer_depth(deck, plan.meshes))
    worked = work_layers(sheet, stair, plan, deck, demand)
    show_depth_required(sheet, stair, worked)

    summary.list_steel(sheet, stair, plan)
    caveats.list_caveats(sheet, stair)
    results.report(sheet, worked)
    laid = lay_stair(sheet, stair, worked)
    sheet.overview += [
        summary.provide_table(laid.layout),
        strip_figure(worked),
        Figure(partial(draw_flight, laid, None), "standard"),
    ]
    words = summary.summary(sheet, stair, worked, "A stair with a waist")
    steel = results.steel_words(laid.layout, {LANDING_BARS: "landing"})
    return Answer(words, steel, results.provided_fields(sheet, stair, plan), detail_of(laid))
