"""A Column: from its length and loads to its bars and ties."""

from functools import partial

from rcdoc.calc.drawing import Drawing
from rcdoc.calc.numbers import plain
from rcdoc.calc.prose import table
from rcdoc.calc.record import Calculation, Figure, Origin
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.text import Text, phrase, strong
from rcdoc.calc.units import KN, MM2
from rcdoc.calc.value import amount
from rcdoc.codes.is456.columns import SMALLEST_BAR
from rcdoc.concrete.governing import governing_words
from rcdoc.concrete.materials import bar_prefix, bar_sizes, basis_words, list_bar_sizes
from rcdoc.concrete.posts.cage import Cage, Plan, chosen_size, picture_of
from rcdoc.concrete.posts.figures import CagePicture, Curve, draw_column
from rcdoc.concrete.posts.model import usual_faces
from rcdoc.members.column.choice import USUAL_STEEL, choose_column, steel_required
from rcdoc.members.column.model import Column
from rcdoc.members.column.strength import Bent, Outcome, Post
from rcdoc.members.column.ties import Binding
from rcdoc.members.column.working import is_pedestal, margin, prepare, work_loads


def design_column(sheet: Sheet, column: Column) -> Calculation:
    plan, basis = choose_column(column), column.basis
    prepared = prepare(sheet, column, plan, brief=False)
    outcome, post, layout = work_loads(sheet, column, prepared), prepared.post, plan.layout
    if column.loaded and (outcome.bending or len(column.cases) > 1):
        _report_steel_required(sheet, column, plan)
    if layout.faces:
        stated = column.faces or column.two_faces is not None
        origin: Origin = "given" if stated else "assumed" if column.bars else "chosen"
        sheet.describe(
            "Bars on each face",
            phrase("{} along $b$, {} along $D$", *map(str, layout.faces)),
            origin,
            basis.note("arrangement"),
        )
    if not column.bars:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_BAR))
    if not (column.width and column.depth) and sheet.passed:
        limit = "" if column.bars else f" with at most {100 * USUAL_STEEL:g}% of steel"
        sheet.assumptions.append(f"The size is the least, of 230 mm and multiples of 25, that passes{limit}.")
    prefix, tie_prefix = bar_prefix(basis.steel), bar_prefix(basis.stirrup_steel or basis.steel)
    sheet.overview += [
        table(["Provide", "Bars", "Where"], _provide(column, post.cage, post.binding, prefix, tie_prefix), left=3),
        Figure(partial(_figure, picture_of(post.cage, prefix, post.binding.held), outcome)),
    ]
    _list_unchecked(sheet, column, post, outcome)
    size = f"{plan.depth:g} dia" if column.circular else f"{plan.width:g} x {plan.depth:g}"
    steel = f"{size}: {layout.bars.notation()}"
    if ties := post.binding.ties:
        steel += f", {'helix' if column.helical else 'ties'} {ties.notation()}"
    provided = _provided(column, plan, post.binding) if column.bars or margin(sheet) >= 0 else {}
    summary = _summary(sheet, column, post, size.replace(" x ", " × "), prefix)
    return sheet.finish(column.mark, "column", basis.method, basis_words(basis), summary, steel, provided)


def _report_steel_required(sheet: Sheet, column: Column, plan: Plan) -> None:
    sheet.values.pop("Asc_req_mm2", None)
    if (area := steel_required(column, plan)) is not None:
        sheet.part("Steel required")
        words = "The least area, placed as these bars are, that strength alone needs, by trial. The minimum above applies too"
        sheet.report(Asc_req_mm2=sheet.state("", words, "A_sc_req", area, MM2))


def _provided(column: Column, plan: Plan, binding: Binding) -> dict[str, str]:
    layout, provided = plan.layout, chosen_size((column.width, column.depth), plan)
    if not column.bars:
        provided["bars"] = layout.bars.notation()
    if layout.faces not in (
        None,
        column.faces,
        usual_faces(layout.count, plan.width, plan.depth, bool(column.two_faces)),
    ):
        provided["bars per face"] = " x ".join(map(str, layout.faces or ()))
    if layout.spacers and not column.side_bars:
        provided["side bars"] = f"{layout.spacers.count}-{layout.spacers.diameter}"
    if binding.ties and not (column.ties and column.ties.spacing):
        provided["helix" if column.helical else "ties"] = binding.ties.notation()
    return provided


def _provide(column: Column, cage: Cage, binding: Binding, prefix: str, tie_prefix: str) -> list[list[Text]]:
    layout = cage.layout
    where: Text = "Evenly round the ring"
    if layout.faces:
        corners = "; the larger at the corners" if layout.bars.real and len(layout.bars.groups) > 1 else ""
        where = phrase("{} on each {} face and {} on each {} face, counting the corners{}", *(
            text for pair in zip(map(str, layout.faces), (amount(cage.b), amount(cage.D)), strict=True) for text in pair
        ), corners)  # fmt: skip
    rows: list[list[Text]] = [["Longitudinal", layout.bars.notation(prefix), where]]
    if spacers := layout.spacers:
        rows.append(["Side bars", f"{spacers.count}-{prefix}{spacers.diameter}", phrase("On each face of length $D$")])
    if binding.ties:
        legs = sum(map(len, binding.held))
        kind = ("closed " if binding.closed else "") + ("cross-ties" if legs > 1 else "cross-tie")
        extent = (
            f"Round the corner bars, and {legs} {kind} at the same pitch, where drawn" if legs else "Round all the bars"
        )
        label = binding.ties.notation(tie_prefix)
        rows.append(
            [
                "Helix",
                label,
                "With one and a half extra turns at each end"
                + ". Its 5% gain (39.4) rests on this pitch" * binding.confines,
            ]
            if column.helical
            else ["Ties", label, extent]
        )
    return rows


def _figure(picture: CagePicture, outcome: Outcome) -> Drawing:
    def curve(bent: Bent) -> Curve:
        title = "Interaction curve" if picture.layout.faces is None else f"About {bent.axis.name}"
        return Curve(title, bent.section.curve(), outcome.load, bent.moment, bent.M_1, bent.x_u)

    return draw_column(picture, list(map(curve, outcome.bending)))


def _list_unchecked(sheet: Sheet, column: Column, post: Post, outcome: Outcome) -> None:
    unchecked = sheet.not_checked
    unchecked += ["Shear, laps and the joints at the ends.", "Ductile detailing (IS 13920)."]
    if any(axis.slender and axis.braced for axis in post.axes) and outcome.bending:
        sheet.assumptions.append("No transverse load acts between the ends (note 2 to 39.7.1).")
    if any(case.bent and abs(case.load.signed) < 0.2 * post.materials.f_ck * post.cage.A_g for case in column.cases):
        unchecked.append("Cracking in a lightly loaded column (43.2).")
    sheet.assumptions.append(
        "The load includes the column's own weight." if column.loaded else "No moment acts on the column."
    )


def _summary(sheet: Sheet, column: Column, post: Post, size: str, prefix: str) -> Text:
    basis, values = column.basis, sheet.values
    kind = "slender column" if any(axis.slender for axis in post.axes) else "short column"
    if post.materials.working_stress and not any(case.bent for case in column.cases):
        kind = "column"
    words: list[Text] = [
        phrase(
            "A {} {}, {}, {}, with {} ({}%).",
            "pedestal" if is_pedestal(column, post.cage.narrowest) else kind, strong(size), basis.concrete.name, basis.steel.name,
            strong(post.cage.layout.bars.notation(prefix)), plain(100 * post.cage.A_s / post.cage.A_g, 3),
        )
    ]  # fmt: skip
    sort = "service" if post.materials.working_stress else "factored"
    if column.loaded:
        case = " in the governing case" if len(column.cases) > 1 else ""
        words.append(
            phrase(" It carries a {} load of {}{}.", sort, strong(amount(float(values["P_kN"]) * KN.scale, KN)), case)
        )
    if "P_cap_kN" in values:
        words.append(
            phrase(
                " With no moment it can carry a {} load of {}.",
                sort,
                strong(amount(float(values["P_cap_kN"]) * KN.scale, KN)),
            )
        )
    if post.materials.working_stress and any(case.bent for case in column.cases):
        words.append(" As it bends, it is designed by limit state, as B-4.3 directs.")
    return (*words, governing_words(sheet))
