"""The digest of a member's inputs, which stands at the foot of its sheets.

Issued PDFs are checked against it, so the text that is hashed is a stored format: it keeps the names below,
whatever the classes come to be called. tests/released/ holds it to that.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from rcdoc.calc import Value
from rcdoc.calc.formula import Term
from rcdoc.calc.units import System

_RECORDS = {
    "Action": "design service",
    "Allowance": "share force",
    "Bars": "layers stated_area",
    "Basis": "concrete steel stated_method cover exposure fire aggregate stirrup_steel bar_sizes modular_ratio "
    "sigma_cbc sigma_st wind dead_factor live_factor notes",
    "Beam": "mark basis outline spans loads self_weight cases places tension compression stirrups side shape "
    "beam_spacing actual_flange_width calculate_deflection crack_width",
    "Check": "id clause title demand capacity remedy rated place",
    "Column": "mark basis width depth circular length effective_lengths ends braced cases bars two_faces faces "
    "side_bars effective_cover ties helical oversize",
    "ColumnCase": "name load moments",
    "Concrete": "fck",
    "Edges": "short long",
    "Ends": "name factor",
    "Flight": "riser tread going landings across",
    "Footing": "mark basis column column_concrete cases bearing_capacity self_weight size thickness effective_depth "
    "long_bars short_bars bent_ends dowels",
    "Group": "count diameter",
    "InlineMaths": "maths",
    "Load": "shape size start end place kind note",
    "LoadCase": "name moment shear torsion",
    "Note": "clause text output",
    "Number": "text",
    "Outline": "width depth effective_depth effective_cover compression_cover flange_width flange_thickness",
    "Panel": "short long stated_edges corners_free",
    "Row": "items",
    "Scripted": "base below above",
    "Section": "mark basis outline cases hogging tension compression side stirrups",
    "Sign": "text",
    "Slab": "mark basis thickness effective_depth spans loads self_weight meshes panel? flight?",
    "Spaced": "diameter spacing legs omitted",
    "Spans": "lengths clear support_width stated_support left_overhang right_overhang coefficients redistribution",
    "Steel": "name fy kind",
    "Step": "clause title term result system",
    "Tie": "mark basis width depth tension bars",
    "Zoning": "middle ends length",
}
"""A class is known by having all of these attributes but those marked ?. One that renames an attribute keeps the old as a property."""
_SUM, _AS_WRITTEN = "_gathering.<locals>.<lambda>", "<System.AS_WRITTEN: ('', '', 0.0)>"


def inputs_digest(member: object, arithmetic: tuple[object, ...], warnings: tuple[str, ...]) -> str:
    return hashlib.sha256(_spelt((member, arithmetic, warnings)).encode()).hexdigest()[:8]


def _spelt(thing: Any) -> str:
    kind: Any = type(thing)
    match thing:
        case Value():
            return f"Value({float(thing)!r}, {thing.symbol!r}, {thing.unit.label!r}, {thing.figures})"
        case Term():
            name = thing.formula.function.__name__
            return (_SUM if name == "<lambda>" else name) + _spelt(thing.arguments)
        case None | int() | float() | str():
            return repr(thing)
        case System.AS_WRITTEN:
            return _AS_WRITTEN
        case Mapping():
            return "{" + ", ".join(f"{_spelt(key)}: {_spelt(value)}" for key, value in thing.items()) + "}"
        case _ if kind.__str__ is not object.__str__:
            return repr(str(thing))  # A typed value, such as a place, stands for its label.
        case (only,):
            return f"({_spelt(only)},)"
        case [*items]:
            return f"({', '.join(map(_spelt, items))})"
    if not is_dataclass(thing):
        raise TypeError(f"{kind.__name__} has no spelling in the digest of inputs")
    name, attributes, later = _record(kind)
    # A newer attribute counts only where it is set, which leaves older digests as they were.
    attributes += tuple(key for key, default in later if getattr(thing, key) not in (default, None, (), {}))
    return f"{name}({', '.join(f'{key}={_spelt(getattr(thing, key, None))}' for key in attributes)})"


@cache
def _record(kind: Any) -> tuple[str, tuple[str, ...], list[tuple[str, object]]]:
    """Its stored name and attributes, and its newer ones with their defaults. `repr=False` leaves one of those out."""
    known = {*dir(kind), *(each.name for each in fields(kind))}
    fitting = [
        (name, tuple(words.replace("?", "").split()))
        for name, words in _RECORDS.items()
        if all(word in known or word.endswith("?") for word in words.split())
    ]
    name, attributes = max(fitting, key=lambda fit: (len(fit[1]), fit[0] == kind.__name__), default=(kind.__name__, ()))
    return name, attributes, [(f.name, f.default) for f in fields(kind) if f.repr and f.name not in attributes]
