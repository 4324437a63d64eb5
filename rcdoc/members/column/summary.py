"""A column's first page: the answer in words, the bars to provide, and how they lie."""

from rcdoc.calc import Origin, Sheet, Table, Text, amount, phrase, strong, table
from rcdoc.calc.numbers import plain
from rcdoc.calc.units import KN
from rcdoc.codes.is456.columns import SMALLEST_BAR
from rcdoc.concrete.governing import governing_words, nearest_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.posts.cage import Cage, Plan
from rcdoc.concrete.posts.model import Layout
from rcdoc.concrete.posts.stem import marks
from rcdoc.members.column.building import Built
from rcdoc.members.column.model import Column
from rcdoc.members.column.strength import Post
from rcdoc.members.column.ties import Binding
from rcdoc.members.column.working import is_pedestal


def summary(sheet: Sheet, column: Column, plan: Plan, post: Post) -> Text:
    basis, values, cage, wsm = column.basis, sheet.values, post.cage, post.materials.working_stress
    bent = any(case.bent for case in column.cases)
    bends = bent or not post.nearly_concentric
    kind = "slender column" if any(axis.slender for axis in post.axes) else "short column"
    kind = "pedestal" if is_pedestal(column, cage.narrowest) else "column" if wsm and not bends else kind
    size, bars = strong(plan.size.replace("x", "×")), strong(cage.layout.bars.notation(basis.steel.prefix))
    share = plain(100 * cage.A_s / cage.A_g, 3)
    words: list[Text] = [phrase("A {} {}, {}, with {} ({}%).", kind, size, basis.grades, bars, share)]

    def load(key: str) -> Text:
        return "service" if wsm else "factored", " load of ", strong(amount(float(values[key]) * KN.scale, KN))

    if column.loaded:
        words.append(
            (
                " It carries a " if sheet.passed else " It is to carry a ",
                load("P_kN"),
                " in the governing case." if len(column.cases) > 1 else ".",
            )
        )
    if "P_cap_kN" in values and (post.nearly_concentric or not column.loaded):
        words.append((" With no moment it can carry a ", load("P_cap_kN"), "."))
    if wsm and bends:
        cause = "it bends" if bent else "its minimum eccentricity bends it"
        words.append(f" As {cause}, it is designed by limit state, as B-4.3 directs.")
    return (*words, nearest_words(sheet, not (column.bars and column.width and column.depth)), governing_words(sheet))


def list_steel(sheet: Sheet, column: Column, layout: Layout) -> None:
    basis = column.basis
    if layout.faces:
        stated = column.faces or column.two_faces is not None
        origin: Origin = "given" if stated else "assumed" if column.bars else "chosen"
        counts = phrase("{} along $b$, {} along $D$", *map(str, layout.faces))
        sheet.describe("Bars on each face", counts, origin, basis.note("arrangement"))
    if not column.bars:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_BAR))


def provide_table(column: Column, cage: Cage, binding: Binding, built: Built | None) -> Table:
    layout, prefix = cage.layout, column.basis.steel.prefix
    where: Text = "Evenly round the ring"
    if layout.faces:
        corners = "; the larger at the corners" if layout.bars.real and len(layout.bars.groups) > 1 else ""
        words, (along_b, along_D) = "{} on each {} face and {} on each {} face, counting the corners{}", layout.faces
        where = phrase(words, str(along_b), amount(cage.b), str(along_D), amount(cage.D), corners)
    rows: list[list[Text]] = [["Longitudinal", layout.bars.notation(prefix), where]]
    if spacers := layout.spacers:
        rows.append(["Side bars", f"{spacers.count}-{prefix}{spacers.diameter}", phrase("On each face of length $D$")])
    if built:
        rows.append(["Joints", built.lap.words if built.joined else "none", f"{built.joints}: {marks(built.bars)}"])
    if binding.ties:
        label = binding.ties.notation(column.basis.link_steel.prefix)
        listed = f". {built.spacings}: {marks(built.ties)}" if built else ""
        rows.append(["Helix" if column.helical else "Ties", label, _extent(column, binding, built) + listed])
    return table(["Provide", "Bars", "Where"], rows, left=3)


def _extent(column: Column, binding: Binding, built: Built | None) -> str:
    if column.helical:
        gain = ". Its 5% gain (39.4) rests on this pitch" if binding.confines else ""
        return f"With one and a half extra turns at each end{gain}"
    if not (built and built.inner):
        return "Round all the bars"
    return f"Round the corner bars, and {built.inner_words} where drawn"
