"""What members are made of: frozen, typed data, in N and mm."""

from rcdoc.model.actions import Action, ColumnCase, LoadCase
from rcdoc.model.bars import Bars, Spaced, Zoning, bars_of, count_of
from rcdoc.model.basis import Basis, Refusal
from rcdoc.model.materials import Concrete, Steel
from rcdoc.model.places import Place
from rcdoc.model.section import Section
from rcdoc.model.spans import Load, Spans

__all__ = [
    "Action",
    "Bars",
    "Basis",
    "ColumnCase",
    "Concrete",
    "Load",
    "LoadCase",
    "Place",
    "Refusal",
    "Section",
    "Spaced",
    "Spans",
    "Steel",
    "Zoning",
    "bars_of",
    "count_of",
]
