"""What a column's sheet assumes and leaves unchecked."""

from rcdoc.calc import Sheet
from rcdoc.members.column.model import USUAL_STEEL, Column
from rcdoc.members.column.strength import Outcome, Post


def list_caveats(sheet: Sheet, column: Column, post: Post, outcome: Outcome) -> None:
    if not (column.width and column.depth) and sheet.passed:
        limit = "" if column.bars else f" with at most {100 * USUAL_STEEL:g}% of steel"
        sheet.assumptions.append(f"The size is the least, of 230 mm and multiples of 25, that passes{limit}.")
    unchecked = sheet.not_checked
    unchecked += ["Shear, and the joints at the ends.", "Ductile detailing (IS 13920)."]
    if any(axis.slender and axis.braced for axis in post.axes) and outcome.bending:
        sheet.assumptions.append("No transverse load acts between the ends (note 2 to 39.7.1).")
    if any(case.bent and abs(case.load.signed) < 0.2 * post.materials.f_ck * post.cage.A_g for case in column.cases):
        unchecked.append("Cracking in a lightly loaded column (43.2).")
    sheet.assumptions.append(
        "The load includes the column's own weight." if column.loaded else "No moment acts on the column."
    )
