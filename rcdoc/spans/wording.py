"""The words for spans, supports and loads."""

import re
from collections.abc import Callable, Mapping
from typing import Any, Protocol

from rcdoc.calc import Sheet, amount
from rcdoc.calc.numbers import plain
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.units import KN, KN_M, Unit
from rcdoc.concrete.wording import metres
from rcdoc.fields import Field, Fields
from rcdoc.fields.common import DEAD_FACTOR, LIVE_FACTOR
from rcdoc.fields.senses import Said, Sense, always, never
from rcdoc.model import Basis, Load, Spans
from rcdoc.model.spans import LoadKind
from rcdoc.spans.fields import SELF_WEIGHT, SPAN
from rcdoc.spans.listing import extent_words, varying_words
from rcdoc.spans.self_weight import adds_self_weight

_SUPPORTS = {"simple": "simply supported", "fixed": "fixed at both ends", "propped": "fixed on the left and propped"}
_LOAD_SHAPES = {
    "point": "point|concentrated",
    "uniform": "udl|uniform(?:ly distributed)?",
    "triangular": "triangular|triangle",
    "trapezoidal": "trapezoid(?:al)?",
}
_ALSO_CALLED = {"uniform": ("partial", "total"), "triangular": ("varying",), "trapezoidal": ("varying",)}
_EXAMPLES = {
    "point": "40 kN at 2 m",
    "uniform": "12 kN/m",
    "triangular": "12 kN/m triangular",
    "trapezoidal": "12 kN/m trapezoidal over 2 m",
}
_MOST_SPELT = 2
PROJECTING = "cantilever(?:ed|ing)?|project(?:ion|ing|s)|overhang(?:ing|s)?|free end"


class Spanning(Protocol):
    @property
    def basis(self) -> Basis: ...
    @property
    def spans(self) -> Spans: ...
    @property
    def loads(self) -> tuple[Load, ...]: ...
    @property
    def self_weight(self) -> bool | None: ...


def say_spans(spans: Spans) -> str:
    support = _SUPPORTS.get(spans.support, spans.support)
    if not spans.lengths:
        return f"{support}, with no span given"
    if spans.support == "cantilever":
        return f"cantilever, {metres(*spans.lengths)} {'from the face' if spans.clear else 'effective'}"
    lengths = f"{metres(*spans.lengths)} {'clear' if spans.clear else 'effective'}"
    words = f"{support}, {lengths}" if spans.count == 1 else f"continuous over {lengths}, its ends {support}"
    overhangs = ((spans.left_overhang, "left"), (spans.right_overhang, "right"))
    return words + "".join(f", overhanging {metres(length)} on the {side}" for length, side in overhangs if length)


def say_loads(member: Spanning, spread: Unit) -> list[str]:
    """`spread` is the unit of a uniform load. Those of a kind that act everywhere are added."""
    words = []
    for kind in ("dead", "live", "factored"):
        own = [load for load in member.loads if load.kind == kind]
        everywhere = [load for load in own if load.shape == "uniform" and not load.place]
        parts = [f"{plain(sum(load.size for load in everywhere) / spread.scale)} {spread.label}"] if everywhere else []
        others = [load for load in own if load not in everywhere]
        if len(others) > _MOST_SPELT:
            parts.append(f"{len(others)} {' or '.join(dict.fromkeys(load.shape for load in others))} loads")
        else:
            parts += [_say_load(load, member.spans, spread) for load in others]
        words += [f"{kind} {' + '.join(parts)}"] if parts else []
    return [*words, "self weight added" if _adds_own_weight(member) else "self weight not added"]


def _say_load(load: Load, spans: Spans, spread: Unit) -> str:
    if load.end_size is not None:
        return plain_text(varying_words(load, spans, amount(load.size, spread), amount(load.end_size, spread)))
    force = KN if spread is KN_M else Unit("kN/m", *KN.dimension, KN.scale)
    return plain_text(
        (amount(load.size, force if load.shape in ("point", "total") else spread), extent_words(load, spans))
    )


def _adds_own_weight(member: Spanning) -> bool:
    return adds_self_weight(Sheet(), member.basis, member.spans, member.loads, member.self_weight, area=0)


def projects(said: Said[Any]) -> bool:
    spans: Spans = said.member.spans
    return spans.support in ("cantilever", "propped") or bool(spans.left_overhang or spans.right_overhang)


def _has_shape(shape: str) -> Callable[[Said[Any]], bool]:
    def holds(said: Said[Any]) -> bool:
        if said.near(r"equiv\w*|eq\.?|as (?:a )?udl|converted") or not said.member.loads:
            return True
        own = said.reading.value if said.reading else None
        shapes = {load.shape for load in ([own] if isinstance(own, Load) else said.member.loads)}
        return not shapes.isdisjoint({shape, *_ALSO_CALLED.get(shape, ())})

    return holds


def _has_spans(said: Said[Any]) -> bool:
    counts = {"single": 1, "one": 1, "two": 2, "three": 3, "four": 4, "five": 5}
    first = re.split("[ -]", said.words.lower())[0]
    spans: Spans = said.member.spans
    return not said.member.loads or spans.count == (counts.get(first) or int(first))


def span_senses(loads: Mapping[Field[Load], LoadKind]) -> tuple[Sense[Any], ...]:
    every: Fields = tuple(loads)

    def is_of(kind: LoadKind) -> Callable[[Said[Any]], bool]:
        """Dead and live load have one factor, so they differ only where live load is placed in patterns."""

        def holds(said: Said[Any]) -> bool:
            own = loads.get(said.reading.field) if said.reading else None
            return own in (kind, "factored") or (
                len(said.member.spans.bays) == 1 and not said.values.has(DEAD_FACTOR, LIVE_FACTOR)
            )

        return holds

    def is_factored(said: Said[Any]) -> bool:
        return said.reading is not None and loads.get(said.reading.field) == "factored"

    return (
        Sense(
            r"upl(?:ift)?|upwards?|up|suction|- ?ve|negative|relie(?:f|ving)|deduct\w*|±|revers\w+",
            never,
            "rcdoc takes downward loads only; give the actions from your own analysis",
            every,
        ),
        Sense(
            "horizontal|lateral|sideways|wind|seismic|earthquake|moving|wheel|impact|crane|moment|couple",
            never,
            "this is taken as a still, downward load",
            every,
            doubtful=True,
        ),
        Sense(
            r"(?:excl(?:\.|uding|udes|usive of)?|without|plus|not including) (?:the |its )?(?:self|own)[ -]?w(?:eigh)?t",
            lambda said: _adds_own_weight(said.member),
            "write 'self weight: yes'",
            every,
        ),
        Sense(
            r"^(?:self|own)[ -]?w(?:eigh)?t\.?$",
            lambda said: said.values.has(SELF_WEIGHT),
            "it is added unless you write 'self weight: no'",
            every,
        ),
        Sense(
            r"^(?:self|own)[ -]?w(?:eigh)?t\.? (?:is )?incl(?:\.|uded)?",
            lambda said: not _adds_own_weight(said.member) or said.values.has(SELF_WEIGHT),
            "the member's own is added; write 'self weight: no' if this holds it",
            every,
            doubtful=True,
        ),
        Sense(r"(?:self|own)[ -]?w(?:eigh)?t", always, ""),
        Sense(r"1\.[25] ?[x×*]? ?[(\[]? ?(?:dl?|ll?|dead|live).*", is_factored, "write 'factored load'", every),
        Sense(
            r"live(?: load)?|imposed(?: load)?|ll",
            is_of("live"),
            "give the live load apart, as 'live load', so that it is placed in patterns",
            every,
        ),
        Sense(
            r"dead(?: load)?|dl",
            is_of("dead"),
            "give the dead load apart, as 'dead load', so that it always acts",
            every,
        ),
        Sense(
            "(?:both|each|either) (?:ends?|supports?|tips?|overhangs?)",
            lambda said: said.reading and said.reading.value.shape == "uniform" and not said.reading.value.place,
            "it acts once, where it is placed; give a line for each",
            every,
        ),
        Sense(
            "(?:left|right|first|second|third|last|middle|central|end|one|longer|shorter|alternate) (?:spans?|bays?)",
            lambda said: said.member.spans.count == 1 or (said.reading and said.reading.value.place),
            "it acts on every span; place it, as in 'on span 2'",
            every,
        ),
        Sense(
            r"[2-9] nos?\.?|[x×] ?[2-9]$|twice|each|(?:on |from )?(?:both|either) sides?|per floor",
            never,
            "it acts once, as written; repeat the line, or multiply it",
            every,
            doubtful=True,
        ),
        Sense(
            "eccentric\\w*|offset|off[ -]cent(?:re|er)",
            lambda said: getattr(said.member, "twisted", False),
            "give the 'torsion' that it causes",
            every,
        ),
        *(
            Sense(
                f"(?:{words})(?: loads?)?",
                _has_shape(shape),
                f"write the load's shape in its value, as in '{_EXAMPLES[shape]}'",
                every,
            )
            for shape, words in _LOAD_SHAPES.items()
        ),
        Sense("(?:point|concentrated) loads?", _has_shape("point"), "write the load as '40 kN at 2 m'", doubtful=True),
        Sense(
            "propped(?: cantilever)?", lambda said: said.member.spans.support == "propped", "write 'support: propped'"
        ),
        Sense(PROJECTING, projects, "write 'support: cantilever'", deniable=True),
        Sense(
            "balcony|chh?ajja|sun ?shade|canopy|bracket|corbel",
            projects,
            "it is not designed as a cantilever; if it is one, write 'support: cantilever'",
            doubtful=True,
        ),
        Sense(
            r"(?:single|one|two|three|four|five|[1-9])[ -](?:equal )?(?:spans?|bays?)",
            _has_spans,
            "give every span, as 'spans: 4, 5 m'",
        ),
        Sense(
            "centres?|centers?|c/c|centre to centre",
            lambda said: not said.member.spans.clear,
            "write 'span' for a length between centres",
            (SPAN,),
        ),
        Sense(
            "clear|face to face|between (?:the )?(?:faces|walls)|from (?:the )?face|opening|inside",
            lambda said: said.member.spans.clear,
            "write 'clear span', or 'clear projection' for a cantilever",
            (SPAN,),
        ),
    )
