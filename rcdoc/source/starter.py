"""The text that `rcdoc new` prints."""

from rcdoc.members.kinds import KINDS

GUIDANCE = "What is given is checked, and what is left out is designed."
"""It opens the comment that lists the other fields, which is therefore not warned of."""
_TEXT = """\
---
project: New project
job: 001
designed by:
revision: A
---

# {kind} {kind[0]}1: a short description

Prose goes onto the sheet.

{filled}

<!-- {guidance}
To use another field, move it into the list above and delete its remark.

{others}
-->
"""


def starter(name: str) -> str:
    filled, others = [], []
    for declared in KINDS[name].fields:
        line = f"- {declared.name}: {declared.example}"
        if declared.name in ("concrete", "steel", *KINDS[name].starter):
            filled.append(line)
        elif not declared.name.startswith("factored "):
            default = f"default: {declared.default}" if declared.default not in ("", "required") else ""
            remark = "; ".join(filter(None, (declared.help, default)))
            others.append(f"{line:<32}({remark})" if remark else line)
    text = _TEXT.format(kind=name.capitalize(), guidance=GUIDANCE, filled="\n".join(filled), others="\n".join(others))
    # ASCII, so that a shell's redirection cannot spoil it.
    return text.replace("σ", "sigma ").replace("′", "'").replace("²", "2").replace("³", "3").replace("×", "x")
