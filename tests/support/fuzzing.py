"""Properties that hold for any input. `python tests/support/fuzzing.py N` tries N seeds of each."""

import json
import random
import re
import sys
import tempfile
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[1]))

import rcdoc
from rcdoc.members.kinds import KINDS
from support import generated
from support.running import member, report

PIECES = [
    *"-:=#*/+x@().,;$|`^_ \n\t09e²φ\"'\\<>[]%",
    "---",
    "\n- ",
    "```calc\n",
    "1e9",
    "-1",
    "<!--",
    "\n## Beams\n",
    "\x00",
    "٣",
    "\u202e",
    "(factored)",
]
SCHEDULE = "## Sections\n- concrete: M20\n- steel: Fe415\n\n| mark | size (mm) | case | Mu |\n|-|-|-|-|\n| R1 | 300 x 500 | a | 9 |\n| R1 | | b | -9 |\n"
MAKERS = {
    "Section": generated.any_section, "Beam": generated.any_beam, "Column": generated.any_column,
    "Footing": generated.any_footing, "Tie": generated.any_tie,
}  # fmt: skip
# For each kind, a check that must be made, or else words that must stand under "Not checked".
OWED = {
    "section": {
        "cover": "cover",
        "minimum-steel": "",
        "least-gap-tension": "area",
        "shear": "hear",
        "fire-size": "Fire",
    },
    "beam": {
        "cover": "cover",
        "minimum-steel": "",
        "minimum-stirrups|shear": "",
        "span-depth|deflection": "Deflection",
        "lateral-stability": "lateral stability",
        "fire-size": "Fire",
    },
    "slab": {
        "cover": "",
        "flexure": "",
        "shear": "",
        "span-depth": "",
        "minimum-steel": "",
        "greatest-spacing": "",
        "fire-size": "Fire",
    },
    "column": {
        "cover|cover-left": "",
        "length": "",
        "minimum-steel": "",
        "maximum-steel": "",
        "tie-pitch": "ties",
        "fire-size": "Fire",
    },
    "footing": {"soil": "", "flexure": "", "bearing": "", "anchorage": "", "minimum-steel": "", "edge-thickness": ""},
    "tie": {"cover": "", "least-gap": "fit", "fire-size": "Fire"},
}


def any_member(seed):
    kind = [*MAKERS, "Slab"][seed % 6]
    return generated.any_slab(seed // 6) if kind == "Slab" else (kind, MAKERS[kind](seed // 6))


def mangled(seed):
    """Text with a few characters changed."""
    chance, (kind, fields) = random.Random(seed), any_member(seed)
    characters = list(
        "---\nproject: A\ncover: 50\n---\n```calc\nw = 2 * 3 m\n```\n" + member(kind, **fields) + "$a^2$\n" + SCHEDULE
    )
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(characters))
        characters[at : at + chance.randint(0, 2)] = chance.choice(PIECES)
    return "".join(characters)


def extreme(seed):
    """A member with other fields added, and numbers far from the usual."""
    chance, (kind, fields) = random.Random(seed), any_member(seed)
    fields = {name: value for name, value in fields.items() if value is not None}
    for declared in chance.sample(KINDS[kind.lower()].fields, chance.randint(0, 2)):
        fields[declared.name.replace(" ", "_")] = declared.example

    def scaled(match):
        return f"{float(match[0]) * chance.choice([0, 0.05, 0.3, 0.5, 2, 3, 10]):g}"

    for name in chance.sample(sorted(fields), min(len(fields), chance.randint(1, 3))):
        if not isinstance(fields[name], list) and not re.search("steel|concrete|bars", name):
            fields[name] = re.sub(r"(?<![\w.])\d+(?:\.\d+)?", scaled, str(fields[name]))
    return member(kind, **fields)


def holds_for(text, typeset=False):
    """Returns what became of it. Anything but a result or a located error raises."""
    try:
        found = report(text)
    except rcdoc.InputError as error:
        assert all(diagnostic.line or "text file" in diagnostic.message for diagnostic in error.diagnostics)
        return "refused"
    json.loads(found.to_json())
    for each in found.members:
        numbers = [
            (key, value)
            for values in (each.values, *each.sections)
            for key, value in values.items()
            if not isinstance(value, str)
        ]
        assert [key for key, value in numbers if value < 0 and key.endswith(("_mm2", "_kNm", "_kN"))] == []
        assert (each.status == "pass") == all(check.status == "pass" for check in each.checks)
        made, unchecked = {check.id for check in each.checks}, " ".join(each.not_checked)
        for ids, words in (
            OWED[each.kind.replace("stair", "slab")].items() if each.status == "pass" and each.utilisation else ()
        ):
            assert made & set(ids.split("|")) or (words and words in unchecked), ids
    if typeset:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "a.md").write_text(text, encoding="utf-8")
            rcdoc.build(Path(folder, "a.md"), folder, formats=["pdf", "tex", "html"], cache=False)
    return found.status


if __name__ == "__main__":
    import time
    import traceback
    from collections import Counter

    outcomes = Counter()
    for seed in range(int(sys.argv[1])):
        for make in (mangled, extreme):
            start = time.monotonic()
            try:
                outcomes[make.__name__, holds_for(make(seed), typeset=seed % 7 == 0)] += 1
            except Exception:
                outcomes[make.__name__, "FAULT"] += 1
                print(make.__name__, seed, *traceback.format_exc().splitlines()[-4:], sep="\n  ")
            if (taken := time.monotonic() - start) > 5:
                print(make.__name__, seed, f"took {taken:.0f} s")
    print(dict(outcomes))
