"""Handing each kind of member to its design."""

from importlib import import_module

from rcdoc.calc.record import Calculation
from rcdoc.calc.sheet import Sheet
from rcdoc.model.member import Member


def design(sheet: Sheet, member: Member) -> Calculation:
    """A Beam goes to `design_beam` in beam.py, and so on. Each is loaded when first wanted, to keep start-up short."""
    kind = type(member).__name__.lower()
    calculation: Calculation = getattr(import_module(f"rcdoc.design.{kind}"), f"design_{kind}")(sheet, member)
    return calculation
