"""Reading the real bars of a column, a tie or a footing, with lengths and bond worked apart from the product."""

from itertools import combinations

from rcdoc.calc.page.canvas import label_width
from rcdoc.calc.page.drawing import Label
from support.running import member, sheets

_BOND = {"M20": 1.2, "M25": 1.4, "M30": 1.5, "M40": 1.9}
"""IS 456, 26.2.1.1."""


def built(kind, **fields):
    return sheets(member(kind, **fields))[0].calculation


def bars_for(calculation, *roles):
    return [bar for bar in calculation.detail.bars if bar.role.startswith(roles)]


def listed(calculation, *roles):
    return [(bar.count, bar.shape.diameter, bar.shape.length) for bar in bars_for(calculation, *roles)]


def development(phi, concrete="M20", steel="Fe415"):
    f_y = int(steel[2:])
    return phi * 0.87 * f_y / (4 * _BOND[concrete] * (1.6 if f_y > 250 else 1))


def extent(shape):
    return tuple(max(each) - min(each) for each in zip(*shape.corners, strict=True))


def assert_views_are_clear(calculation):
    """On a sheet and at the site's scale."""
    for view in calculation.detail.views:
        small = view.draw(None)
        assert small.width <= 174 and small.height <= 200, view.title
        for drawing in (small, view.draw(view.scale)):
            labels = [shape for shape in drawing.shapes if isinstance(shape, Label)]
            halves = [(label_width(label.text) / 2, 1.5)[:: -1 if label.turned else 1] for label in labels]
            for (a, half_a), (b, half_b) in combinations(zip(labels, halves, strict=True), 2):
                assert any(abs(a.centre[n] - b.centre[n]) >= half_a[n] + half_b[n] for n in (0, 1)), view.title
