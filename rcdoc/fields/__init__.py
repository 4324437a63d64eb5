"""What a field is, and the readers of quantities, grades, bars, loads and notes."""

from rcdoc.fields.diagnostics import Findings, Misread, Position
from rcdoc.fields.field import Field, Fields
from rcdoc.fields.quantities import Measure
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Rows, Values
from rcdoc.fields.words import Choice

__all__ = ["Choice", "Field", "Fields", "Findings", "Measure", "Misread", "Position", "Rows", "Scope", "Values"]
