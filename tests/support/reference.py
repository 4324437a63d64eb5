"""Writes docs/fields.md from the declarations of the fields."""

from pathlib import Path

from rcdoc.fields import common
from rcdoc.members.kinds import KINDS

PAGE = Path(__file__).resolve().parents[2] / "docs" / "fields.md"


def reference():
    groups = {"Every member": common.FIELDS} | {name.capitalize(): kind.own_fields for name, kind in KINDS.items()}
    lines = ["# Fields", "", "<!-- Written by tests/support/reference.py -->"]
    for title, fields in groups.items():
        lines += [
            "",
            f"## {title}",
            "",
            "| Field | Example | Meaning | Default | Also named |",
            "|---|---|---|---|---|",
        ]
        lines += [f"| `{f.name}` | `{f.example}` | {f.help} | {f.default} | {', '.join(f.aliases)} |" for f in fields]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
