"""Notes and titles that say something which only a field can make true."""

import re
from dataclasses import dataclass

from rcdoc.fields import Values
from rcdoc.fields.values import Reading
from rcdoc.source.draft import Draft


@dataclass(frozen=True, slots=True)
class Claim:
    kinds: str
    fields: str
    """Each of these is a pattern. This is for the names of the fields whose notes are read."""
    words: str
    advice: str
    borne_out: str = "(?!)"
    """Found among the member's fields, as `name: value`, if the note is only true."""


_SPANS = "beam|slab"
_CLAIMS = (
    Claim(_SPANS, "span", r"\bcantilever", "write 'support: cantilever'", "support: cant|overhang:"),
    Claim(_SPANS, "span", r"\b(?:fixed|propped)\b", "write 'support: fixed' or 'propped'", "support: (?:fix|prop)"),
    Claim(_SPANS, "span", r"(?<!dis)continuous\b", "give every span, as 'spans: 4, 5 m'", "spans?: .*,|edges:"),
    Claim(
        "slab",
        "span",
        r"\b(?:one|1)[ -]way",
        "write 'spanning: one way'",
        r"spanning:|(?m:^(?:clear )?span: [^x×\n]*$)",
    ),
    Claim(
        "column",
        "length",
        r"\b(?:cantilever|free)\b",
        "give 'ends' or 'effective length'",
        "ends: .*(?:cant|free)|effective length:",
    ),
    Claim(
        "column",
        "length|ends",
        r"(?<!no )(?<!non-)\bsway|\bunbraced",
        "give ends that sway, such as 'fixed-sway'",
        "ends: .*(?:sway|cant|free|partial)|braced: n",
    ),
    Claim("column", "effective length", r"\bfactor\b", "give the length itself, or use 'ends'"),
    Claim(
        "column|footing",
        "axial|service load",
        r"\b(?:tension|tensile|uplift|upward)",
        "this load is compression; design a member in tension as a Tie",
    ),
    Claim("tie", "tension", r"\bcompress", "design a member in compression as a Column"),
    Claim(
        "column|footing",
        "moment",
        r"\b(?:minor|major|weak|strong)\b",
        "x always bends along the second size, and y along the first; remove the note",
    ),
    Claim(".*", "width", r"\bd ?[x×] ?b\b", "a size is b x D; turn it round"),
    Claim(
        "footing",
        "thickness|depth",
        r"taper|slop|stepped|\bincl.*\b(?:pcc|blinding|lean)",
        "rcdoc designs a pad of one thickness; give the least",
    ),
    Claim(
        "footing",
        "bearing capacity",
        r"\bfos\b|factor of safety",
        "give the safe value, with the factor already applied",
    ),
    Claim("slab|footing", "long bars", r"\b(?:both ways|each way|b/w|e/w)", "give 'short bars' too", "short bars:"),
    Claim("slab|footing", "short bars", r"\b(?:both ways|each way|b/w|e/w)", "give 'long bars' too", "long bars:"),
    Claim(
        "beam|slab|stair",
        "dead load",
        r"^(?:self|own)[ -]?w(?:eigh)?t\.?$",
        "it is added unless you write 'self weight: no'",
        "self weight:",
    ),
)


def refuse_unmet_claims(draft: Draft, values: Values, readings: list[Reading]) -> None:
    stated = "\n".join(f"{reading.field.name}: {reading.text}" for reading in values.every_reading).lower()
    for reading in (reading for reading in readings if reading.note):
        for claim in _CLAIMS:
            said = (
                re.fullmatch(claim.kinds, draft.kind)
                and re.search(claim.fields, reading.field.name)
                and re.search(claim.words, reading.note.lower())
            )
            if said and not re.search(claim.borne_out, stated):
                values.findings.error(
                    reading.at,
                    f"the note '{reading.note}' changes nothing, and the design would not match it: {claim.advice}",
                )
    if (
        re.fullmatch(_SPANS, draft.kind)
        and "cantilever" in draft.heading.lower()
        and not re.search("support:|overhang:", stated)
    ):
        values.findings.warn(
            draft.at, "the title says cantilever, but the member is simply supported; state its 'support'"
        )
