"""Sound members of every kind, to which words are attached."""

from support.running import member, report

BASES = {
    "Beam": {"size": "230 x 450", "span": "4 m", "dead load": "12", "live load": "6"},
    "Section": {"size": "300 x 500", "moment": "120", "shear": "80"},
    "Slab": {"span": "3 m", "thickness": "140", "live load": "3", "finishes": "1"},
    "Panel": {"span": "3.5 x 4 m", "thickness": "140", "live load": "3"},
    "Column": {"size": "300 x 450", "length": "3 m", "axial load": "1200"},
    "Footing": {"column": "300 x 450", "service load": "600", "bearing capacity": "200"},
    "Stair": {"riser": "150", "tread": "300", "going": "2.7 m", "waist": "160", "live load": "3"},
    "Tie": {"size": "230 x 230", "tension": "150"},
}
GRADES = {"concrete": "M25", "steel": "Fe500"}


def worded(base, title="", table="", **changes):
    fields = GRADES | BASES[base] | {name.replace("_", " "): value for name, value in changes.items()}
    return member(base.replace("Panel", "Slab"), f"X1: {title}" if title else "X1", **fields) + table


def judged(line):
    """From `Beam | : a title | span: 4 m (a note) | -live load`, where - removes a field."""
    base, *parts = line.split(" | ")
    changes = dict((part[1:], None) if part[0] == "-" else part.split(": ", 1) for part in parts)
    return report(worded(base, changes.pop("", ""), **changes)).members[0]


def objections(checked):
    return [check for check in checked.checks if check.id == "wording"]


def cases(header, *rows):
    return "\n".join(f"| {row} |" for row in (header, " | ".join("-" for _ in header.split("|")), *rows)) + "\n"
