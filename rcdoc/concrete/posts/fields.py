"""The fields of a column's or a tie's size and bars."""

import re

from rcdoc.calc.units import MM, NONE
from rcdoc.concrete.posts.model import Faces, StatedLap
from rcdoc.fields import Field, Measure, Misread, Scope, Values, bars
from rcdoc.model import Bars, Spaced

SIDE = Measure(MM, 100, 5000, 2500)
WIDTH = Field("width|b|breadth", SIDE, "300", "b", "chosen")
DEPTH = Field("depth|D", SIDE, "450", "D", "chosen")
SIZE = Field("size", SIDE, "300 x 450", "b by D", "a square is chosen", sides=(WIDTH, DEPTH))
BARS = Field(
    "bars|main bars|longitudinal bars|reinforcement",
    bars.bars,
    "8-20",
    "`4-25 + 4-20` has the larger at the corners",
    "chosen",
)


def read_faces(text: str, scope: Scope) -> Faces:
    match = re.fullmatch(r"(?i)([0-9]{1,2})(?: ?[x×*] ?([0-9]{1,2}))?", text)
    if not match or min(faces := (int(match[1]), int(match[2] or match[1]))) < 2:
        raise Misread("write the bars along b and along D, counting the corners in both, as in 3 x 4")
    return faces


FACES = Field(
    "bars per face", read_faces, "3 x 4", "along b and along D, counting the corners in both", fills="arrangement"
)


def read_ties(text: str, scope: Scope) -> Spaced:
    return bars.mesh(re.sub(r"(?i)^2 ?-? ?l(?:egged)?\b ?-? ?|lateral ", "", text), scope, "stirrup steel")


def _lap(text: str, scope: Scope) -> StatedLap:
    if match := re.fullmatch(r"(?i)([\d.]+) ?(?:[x×*]|times)? ?(?:d|dia\.?|diameters?|phi|[φϕø∅⌀])", text):
        return StatedLap(diameters=Measure(NONE, 10, 120)(match[1], scope))
    if re.fullmatch(r"\d\d", text):
        raise Misread(f"'{text}' is too short for millimetres; write {text} dia, or the length")
    return StatedLap(Measure(MM, 200, 4000)(text, scope))


LAP = Field("lap|lap length", _lap, "50 dia", "of the column's bars: a length, or diameters", "that for tension")


def check_bars(
    values: Values,
    found: Bars | None,
    circular: bool,
    faces: Faces | None,
    fields: tuple[Field[Bars], Field[Faces]] = (BARS, FACES),
) -> None:
    bars_field, faces_field = fields
    if found is None:
        return
    count = sum(group.count for group in found.groups)
    if faces and not found.real:
        values.refuse(faces_field, "an area is taken as 20 equal bars; give real bars, or use 'arrangement'")
    elif not found.real:
        return
    elif len(found.layers) > 1:
        values.refuse(bars_field, "these bars lie round the edge, not in layers; write them as 4-25 + 4-20")
    elif circular and (len(found.groups) > 1 or count < 3):
        values.refuse(bars_field, "give a circular column six or more bars of one size")
    elif not circular and (count % 2 or count < 4):
        values.refuse(
            bars_field, f"{count} bars cannot lie symmetrically with one in each corner; give an even number, 4 or more"
        )
    elif len(found.groups) > 2 or (len(found.groups) == 2 and max(found.groups, key=lambda g: g.diameter).count != 4):
        values.refuse(
            bars_field,
            "with two sizes, give four of the larger for the corners and the rest of one size, as in 4-25 + 4-20",
        )
    elif faces and 2 * sum(faces) - 4 != count:
        values.refuse(
            faces_field,
            f"{faces[0]} x {faces[1]} is {2 * sum(faces) - 4} bars, as each corner counts twice, but {count} are given",
        )
