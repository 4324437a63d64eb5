"""Formulas, and the record of a calculation. Knows no concrete, and no typesetter.

The names here are what a design writes with.
"""

from rcdoc.calc.page.prose import Table, table
from rcdoc.calc.page.text import Comparison, Text, joined, phrase, strong
from rcdoc.calc.record import Answer, Figure, Origin
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.value import Value, amount

__all__ = [
    "Answer",
    "Comparison",
    "Figure",
    "Origin",
    "Sheet",
    "Table",
    "Text",
    "Value",
    "amount",
    "joined",
    "phrase",
    "strong",
    "table",
]
