"""An input prints as it was typed, and a computed one to four figures."""

import pytest
from support.running import member, sheets

from rcdoc.calc.page.text import plain_text

CALC = "```calc\ntyped = 12.3456 kN/m\nworked = 1.5 * 6.5925 kN/m\n```\n\n"


@pytest.mark.parametrize(
    ("fields", "printed"),
    [
        ({"torsion": "9.88875"}, "= 9.88875 kNm"),
        ({"torsion": "1.5 * 6.5925"}, "= 9.889 kNm"),
        ({"dead_load": "9.88875 kN/m"}, "= 9.88875 kN/m"),
        ({"dead_load": "worked"}, "= 9.889 kN/m"),
        ({"dead_load": "typed"}, "= 12.3456 kN/m"),
        ({"dead_load": "1 t/m"}, "= 9.807 kN/m"),
        ({"dead_load": "12,345.6 N at 2 m"}, "= 12.3456 kN"),
        ({"span": "3.6125 m"}, "= 3612.5 mm"),
        ({"span": "3.5 m + 225 mm / 2"}, "= 3613 mm"),
    ],
)
def test_figures_of_an_input(fields, printed):
    (sheet,) = sheets(CALC + member("Beam", **{"size": "300 x 500", "span": 4, "dead_load": 10} | fields))
    assert any(printed in plain_text(each.value) for each in sheet.calculation.inputs)
