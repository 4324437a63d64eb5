"""How a Slab is spoken of."""

from rcdoc.codes.is456.slabs import Edges
from rcdoc.concrete.wording import metres
from rcdoc.fields import Misread
from rcdoc.fields.senses import Said, Sense, Wording, never
from rcdoc.members.slab.fields import CORNERS, EDGE_FIELDS, LONG, LONG_TOP, MESHES, SHORT, SHORT_TOP, TOP
from rcdoc.members.slab.model import Slab
from rcdoc.members.slab.panels import edges_in
from rcdoc.spans.listing import ON_THE_STRIP
from rcdoc.spans.wording import say_loads, say_spans
from rcdoc.strips.wording import plate_senses, slight_loads


def say_edges(edges: Edges) -> str:
    count = edges.short + edges.long
    if count in (0, 4):
        return f"all edges {'discontinuous' if count else 'continuous'}"
    sorts = (f"{('one', 'two')[n - 1]} {sort}" for n, sort in ((edges.short, "short"), (edges.long, "long")) if n)
    return f"{' and '.join(sorts)} edge{'s' if (edges.long or edges.short) > 1 else ''} discontinuous"


def _say(slab: Slab) -> str:
    if panel := slab.two_way:
        size = f"{metres(panel.short, panel.long, between=' x ')} {'clear' if slab.spans.clear else 'effective'}"
        edges = say_edges(panel.edges)
        spans = f"two-way, {size}, on four sides; {edges}, corners {'free' if panel.corners_free else 'held down'}"
    else:
        spans = say_spans(slab.spans) if slab.spans.support == "cantilever" else f"one-way, {say_spans(slab.spans)}"
    return "; ".join([spans, *say_loads(slab, ON_THE_STRIP)])


def _on_top(said: Said[Slab]) -> bool:
    return said.on(TOP, SHORT_TOP, LONG_TOP) or said.member.spans.support == "cantilever"


def _is_continuous(said: Said[Slab]) -> bool:
    panel = said.member.two_way
    return panel.edges != Edges() if panel else said.member.spans.continuous


def _is_simple(said: Said[Slab]) -> bool:
    panel = said.member.two_way
    return (panel.edges == Edges() if panel else said.member.spans.support == "simple") or said.near("edges?|ends?")


def _is_that_row(said: Said[Slab]) -> bool:
    panel = said.member.two_way
    try:
        return not panel or edges_in(said.words, "", continuous=None) in (None, panel.edges)
    except Misread:
        return True


def _is_alike_both_ways(said: Said[Slab]) -> bool:
    meshes = said.member.meshes
    return not said.on(SHORT, LONG) or meshes.get(SHORT.name) == meshes.get(LONG.name)


_SENSES: tuple[Sense[Slab], ...] = (
    Sense(
        "(?:free|unsupported|open) (?:\\w+ )?(?:edges?|sides?)|(?:edges?|sides?) (?:is )?(?:free|unsupported)"
        "|(?:on|along) (?:three|3) (?:sides|edges)",
        lambda said: not said.member.two_way,
        "Table 26 is for a panel held on all four sides; design it as spanning one way",
    ),
    Sense(
        "(?:interior|internal) panel"
        "|(?:one|two|both|all|four|[124]) (?:(?:short|long|adjacent|four) )?(?:edges?|sides?) (?:dis)?continuous",
        _is_that_row,
        "write 'panel: {}'",
    ),
    Sense(
        "(?:corners? (?:are |is )?)?(?:not|never) (?:being )?held[ -]?down"
        "|corners? (?:are |is )?(?:not (?:held|restrained|anchored|tied|prevented)|unrestrained|(?:can |may |will )?lift\\w*)"
        "|(?:no|without) (?:corner|torsion(?:al)?) (?:steel|bars|reinforcement|mesh)|table 27",
        lambda said: not said.member.two_way or said.values.get(CORNERS),
        "write 'corners: free'",
    ),
    Sense("corner panel", _is_that_row, "write 'panel: corner'", doubtful=True),
    Sense("free|unsupported", never, "Table 26 is for a panel held on all four sides", EDGE_FIELDS),
    Sense(
        "(?:one|1)[ -]?way",
        lambda said: not said.member.two_way,
        "write 'spanning: one way', with the length that it spans first",
    ),
    Sense(
        "(?:two|2)[ -]?way", lambda said: said.member.two_way, "give a panel no longer than 2 to 1, as 'span: 4 x 5 m'"
    ),
    Sense(
        "continuous|fixed|restrained",
        lambda said: _is_continuous(said) or (said.words.lower() == "restrained" and said.member.two_way),
        "give every span, or 'support', or a panel's 'discontinuous edges'",
        deniable=True,
    ),
    Sense("simply[ -]supported", _is_simple, "remove its 'support' or 'discontinuous edges'"),
    Sense(
        "corner(?: room| bay)|edge panel|end panel",
        lambda said: not said.member.two_way or _is_continuous(said),
        "every edge is taken as discontinuous; give its 'discontinuous edges'",
        doubtful=True,
    ),
    Sense("both ways|each way|b/w|e/w", _is_alike_both_ways, "give 'short bars' and 'long bars' alike", MESHES),
    *plate_senses(MESHES, _on_top),
)
WORDING = Wording(_say, _SENSES, slight_loads, headings={"chh?ajja|sun ?shade|weather ?shed": "support: cantilever"})
