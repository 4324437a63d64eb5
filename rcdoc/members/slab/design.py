"""A Slab or a Stair: from its spans and loads to its meshes."""

from functools import partial

from rcdoc.calc.formula import product
from rcdoc.calc.numbers import ratio_text, round_up
from rcdoc.calc.prose import table
from rcdoc.calc.record import Calculation, Figure, Part
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, phrase, strong
from rcdoc.calc.units import KNM, MM, MM2
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456.anchorage import past_inflection
from rcdoc.codes.is456.slabs import greatest_spacing
from rcdoc.concrete.bending.figures import CrossSection, DrawnBars, draw_section
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import bar_prefix, bar_sizes, basis_words, list_bar_sizes
from rcdoc.members.slab.figures import draw_flight, draw_one_way, draw_panel
from rcdoc.members.slab.model import Panel, Slab
from rcdoc.model.bars import Spaced, bars_of
from rcdoc.spans.envelope import LENGTH_STEP, Envelope
from rcdoc.spans.figures import draw_actions
from rcdoc.spans.working import show_top_length
from rcdoc.strips.choice import DISTRIBUTION, SlabPlan, WorkedSlab, area_of, choose_slab, meshes_for, work_slab
from rcdoc.strips.strip import Strip


def design_slab(sheet: Sheet, slab: Slab) -> Calculation:
    plan = choose_slab(slab)
    worked, basis = work_slab(sheet, slab, plan), slab.basis
    prefix = bar_prefix(basis.steel)
    index = max(range(len(worked.strips)), key=lambda index: round(worked.strips[index].duty.M, 3))
    main, chosen = (
        worked.strips[index],
        [name for name in plan.meshes if name not in slab.meshes or not slab.meshes[name].spacing],
    )
    for name, mesh in slab.meshes.items():
        sheet.describe(name.capitalize(), mesh.notation(prefix), note=basis.note(name))
    if chosen:
        list_bar_sizes(sheet, basis, bar_sizes(basis, 0))
    if not slab.thickness and sheet.passed:
        sheet.assumptions.append(
            "The thickness is the least, in steps of 5 mm, that passes within the balanced moment and with at most "
            "1.5 times the steel needed for strength."
        )
    if main.flexure.need and main.duty.M and not slab.thickness:
        sheet.part("Depth for strength")
        M = sheet.state("", "Greatest design moment", "M_max", main.duty.M, KNM)
        sheet.report(d_req_mm=worked.deck.bending.depth_required(sheet, worked.deck.b, M))
    _tabulate_layers(sheet, worked)
    _show_top_bars(sheet, slab, worked)
    rows: list[list[Text]] = [[s.duty.title, s.mesh.notation(prefix), _extent(slab, worked, s)] for s in worked.strips]
    if slab.panel and slab.two_way:
        rows += _edges_and_corners(sheet, slab, slab.panel, worked)
    else:
        rows.append(
            ["Distribution bars", plan.meshes[DISTRIBUTION].notation(prefix), "Across the other bars, and inside them"]
        )
        sheet.report(Ast_dist_mm2=worked.deck.A_min)
    sheet.overview += [
        table(["Provide", "Bars", "Extent"], rows, left=3),
        _layout_figure(slab, plan, worked),
        _section_figure(worked, main, prefix),
    ]
    if envelope := worked.demand.envelope:
        each = [[pattern.bays for pattern in envelope.patterns], [pattern.elastic for pattern in envelope.patterns]]
        kind = "Service" if basis.method == "wsm" else "Factored"
        figure = Figure(
            partial(draw_actions, envelope.bays, slab.spans.support, each[0], each[1], kind, slab.spans.coefficients)
        )
        sheet.working.insert(sheet.working.index(Part("Moments and shears")) + 1, figure)
    sheet.values |= {
        key: value for key, value in worked.values[0].items() if key.startswith("span_depth")
    } | worked.values[index]
    if len(worked.strips) > 1:
        sheet.sections += [
            {"place": strip.duty.field, **values} for strip, values in zip(worked.strips, worked.values, strict=True)
        ]
    _list_unchecked(sheet, slab)
    provided = {name: plan.meshes[name].notation() for name in chosen}
    if not slab.thickness:
        provided = {"waist" if slab.flight else "thickness": f"{plan.thickness:g}"} | provided
    if any(check.id == "flexure" and not check.passed for check in sheet.checks):
        provided = {}
    steel = f"{plan.thickness:g} thick: " + ", ".join(
        f"{mesh.notation()} {name.removesuffix(' bars')}" for name, mesh in plan.meshes.items()
    )
    summary = _summary(sheet, slab, worked, main)
    return sheet.finish(
        slab.mark, "stair" if slab.flight else "slab", basis.method, basis_words(basis), summary, steel, provided
    )


def _tabulate_layers(sheet: Sheet, worked: WorkedSlab) -> None:
    if len(worked.strips) < 2:
        return
    keys = ("M_kNm", "d_mm", "Ast_req_mm2", "Ast_mm2", "M_cap_kNm", "tau_v_MPa", "tau_cs_MPa")
    rows: list[list[Text]] = []
    for strip, values in zip(worked.strips, worked.values, strict=True):
        numbers: list[Text] = [amount(float(values[key])) if key in values else "" for key in keys]
        rows.append(
            [strip.duty.field, strip.mesh.notation(), *numbers, ratio_text(strip.duty.M / strip.flexure.resistance.M)]
        )
    header = [
        "Layer",
        "Bars",
        "Moment|kNm",
        "$d$|mm",
        "$A_st_req$|mm²",
        "$A_st$|mm²",
        "Resists|kNm",
        "$tau_v$|N/mm²",
        "$tau_cs$|N/mm²",
        "Bending|ratio",
    ]
    sheet.part("All layers")
    sheet.tabulate("", "Each is worked in the same way, for a metre's width.", table(header, rows, left=2))


def _held_ends(slab: Slab, envelope: Envelope) -> list[tuple[int, bool]]:
    ends = ((index, right) for index in range(len(envelope.bays)) for right in (False, True))
    return [(index, right) for index, right in ends if index + 1 + right in slab.spans.held_supports]


def _show_top_bars(sheet: Sheet, slab: Slab, worked: WorkedSlab) -> None:
    envelope = worked.demand.envelope
    strip = next((strip for strip in worked.strips if strip.duty.top and not strip.duty.span), None)
    if not envelope or not strip:
        return
    points = [
        (index + 1 + right, envelope.farthest_inflection(index, right)) for index, right in _held_ends(slab, envelope)
    ]
    d, phi = strip.flexure.profile.d, Value(strip.mesh.diameter or 0, "phi", MM)
    if stopped := [(number, point) for number, point in points if point]:
        number, point = max(
            stopped, key=lambda pair: round(past_inflection(pair[1].reach, d, phi, pair[1].bay.length), 3)
        )
        show_top_length(sheet, f"support {number}", point, d, phi)
        words = "Every top bar runs this far, or $L_d$ beyond the support's face if that is more, rounded up to {}"
        rest = "." if len(stopped) == len(points) else "; and no less than any span that can hog all along."
        sheet.note("26.2.3.4", phrase(words + rest, amount(LENGTH_STEP, MM)))


def _extent(slab: Slab, worked: WorkedSlab, strip: Strip) -> str:
    duty, envelope, L_d = strip.duty, worked.demand.envelope, round_up(strip.L_d, 10)
    if not duty.top:
        beyond = f" and {round_up(strip.L_0, 10):g} mm beyond it at a simple one" if strip.L_0 else ""
        if envelope and (sagging := envelope.sagging_supports(slab.spans)):
            beyond += f"; with no joint, or a full tension lap, over {sagging}, where it can sag"
        return f"Uncut, to each support's centre{beyond}; at least {round_up(L_d / 3, 10):g} mm past each face, hooked if need be"
    anchored = L_d + (slab.spans.support_width or 0) / 2
    if worked.demand.sides:
        span = worked.demand.sides["long" in duty.field]
        return f"{round_up(max(0.3 * span, anchored), LENGTH_STEP):g} mm each side of the support's centre: 0.3 of the span or more (D-1.5)"
    assert envelope is not None
    if duty.span:
        return f"The whole cantilever, and {L_d:g} mm into the support" + "; hooked at the tip" * (
            duty.span - worked.deck.c < L_d
        )
    reach = max(
        envelope.top_reach(index, right, strip.flexure.profile.d, strip.mesh.diameter or 0, anchored)
        for index, right in _held_ends(slab, envelope)
    )
    return f"{reach:.0f} mm from each support's centre into the spans beside it, and {L_d:g} mm into a fixed end"


def _edges_and_corners(sheet: Sheet, slab: Slab, panel: Panel, worked: WorkedSlab) -> list[list[Text]]:
    """The steel that Annex D asks for by rule. It is always designed."""
    if panel.corners_free:
        return []
    assert worked.demand.sides is not None
    deck, edges, (l_x, l_y) = worked.deck, panel.edges, worked.demand.sides
    short, long = worked.strips[:2]
    rows: list[list[Text]] = []
    widest = greatest_spacing(3, long.flexure.profile.d)
    # No thicker than the other bars, whose size and room have been checked.
    thickest = max(strip.mesh.diameter or 0 for strip in worked.strips)
    sheet.part("Edges and corners")

    def provide(clause: str, name: str, term: float, extent: str) -> None:
        needed = sheet.derive(clause, name, "A_req", term, MM2)
        options = [mesh for mesh in meshes_for(slab, deck, None, needed) if (mesh.diameter or 0) <= thickest]
        options = options or meshes_for(slab, deck, Spaced(thickest), needed)
        mesh = next((mesh for mesh in options if (mesh.spacing or 0) <= widest), options[-1])
        label = mesh.notation(bar_prefix(slab.basis.steel))
        area = sheet.state("", f"{label} gives", "A_prov", area_of(mesh), MM2)
        sheet.place = name.lower()
        sheet.check("edge-steel", clause, "Steel by rule", needed, area, "Thicken the slab, or allow larger bars.")
        sheet.place = ""
        rows.append([name, label, extent])

    strips = f"Parallel to the edge, in the outer {l_x / 8:.0f} mm by a long edge and {l_y / 8:.0f} mm by a short one. Top bars run the whole edge"
    provide("D-1.7", "Edge strips, bottom", deck.A_min, strips)
    for count, strip, side, span in ((edges.long, short, "long", l_x), (edges.short, long, "short", l_y)):
        if count:
            half = product.of(0.5, amount(strip.flexure.profile.A_st, MM2))
            provide(
                "D-1.6",
                f"Top, discontinuous {side} edge",
                half,
                f"{round_up(0.1 * span, 10):g} mm past the face, and anchored in the support",
            )
    largest = max(
        strip.flexure.need.A_st if strip.flexure.need else strip.flexure.profile.A_st for strip in (short, long)
    )
    midspan = sheet.state("D-1.8", "Steel required for the greatest midspan moment", "A_mid", largest, MM2)
    extent = f"Each of four layers, top and bottom both ways, for {round_up(l_x / 5, 10):g} mm from each edge"
    if edges.short * edges.long:
        provide("D-1.8", "Corner of two discontinuous edges", product.of(0.75, midspan), extent)
    if edges.short * (2 - edges.long) + edges.long * (2 - edges.short):
        provide("D-1.9", "Corner of one discontinuous edge", product.of(0.375, midspan), extent)
    return rows


def _layout_figure(slab: Slab, plan: SlabPlan, worked: WorkedSlab) -> Figure:
    labels = {name: mesh.notation(bar_prefix(slab.basis.steel)) for name, mesh in plan.meshes.items()}
    if slab.flight:
        return Figure(partial(draw_flight, slab.flight, plan.thickness, labels["main bars"]))
    if slab.panel and worked.demand.sides:
        return Figure(partial(draw_panel, worked.demand.sides, slab.panel.edges, not slab.panel.corners_free, labels))
    assert worked.demand.envelope is not None
    return Figure(partial(draw_one_way, [bay.length for bay in worked.demand.envelope.bays], slab.spans, labels))


def _section_figure(worked: WorkedSlab, strip: Strip, prefix: str) -> Figure:
    """Two bars' worth of the strip; the forces are for the whole metre."""
    spacing, size, d = strip.mesh.spacing or 0, strip.mesh.diameter or 0, strip.flexure.profile.d
    bars = DrawnBars(bars_of(2, size), strip.mesh.notation(prefix), d, (d,))
    section = CrossSection(2 * spacing, worked.deck.D, None, strip.duty.top, (spacing - size) / 2, 0.0, 0, bars, None)
    return Figure(partial(draw_section, section, strip.flexure.resistance.stresses))


def _list_unchecked(sheet: Sheet, slab: Slab) -> None:
    unchecked, support = sheet.not_checked, slab.spans.support
    unchecked.append("Concentrated loads, openings, and calculated deflection and crack width.")
    if slab.flight:
        unchecked.append(
            "The detail of the bars at the kinks, where they must cross and not bend round an inside corner."
        )
    if slab.flight and slab.flight.across:
        unchecked.append("The landings that carry the flight; design each as a Slab.")
    if slab.two_way:
        unchecked.append("The stiffness of the supports, and unequal moments in adjoining panels (24.4.1).")
        if slab.panel and not slab.panel.corners_free:
            unchecked.append("The anchorage of top bars in an edge support, and at points of inflection (26.2.3.3 c).")
        if slab.panel and not slab.panel.corners_free and (slab.panel.edges.short or slab.panel.edges.long):
            unchecked.append("What holds the corners down.")
    elif support in ("fixed", "propped", "cantilever"):
        unchecked.append("The support that fixes the slab, the anchorage in it, and overturning (20.1).")
    else:
        unchecked.append("Hogging from partial fixity at a simple end (22.5.2).")
    if slab.spans.continuous:
        unchecked.append("Uplift at the supports, and anchorage at points of inflection (26.2.3.3 c).")


def _summary(sheet: Sheet, slab: Slab, worked: WorkedSlab, main: Strip) -> Text:
    kind = "A stair with a waist" if slab.flight else f"A {'two' if slab.two_way else 'one'}-way slab"
    kind = "A cantilever slab" if slab.spans.support == "cantilever" else kind
    basis, resistance = slab.basis, main.flexure.resistance
    words = phrase(
        "{} {} thick, {}, {}, cover {}. The greatest moment is {} a metre, on the {}. The figure shows two of those bars, with the forces "
        "on a metre. The section is {}, with its neutral axis at {}, and resists {}.",
        kind, strong(amount(worked.deck.D, MM)), basis.concrete.name, basis.steel.name, amount(worked.deck.c), strong(amount(main.duty.M, KNM)),
        main.duty.field, resistance.state, amount(resistance.x, MM), amount(resistance.M, KNM),
    )  # fmt: skip
    return words, governing_words(sheet)
