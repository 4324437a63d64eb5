"""The text that `rcdoc new` prints."""

from rcdoc.members.kinds import KINDS


def starter(name: str) -> str:
    kind = KINDS[name]
    filled = [f"- {declared.name}: {declared.example}" for declared in kind.fields if declared.name in kind.starter]
    others = []
    for declared in kind.fields:
        if declared.name not in kind.starter and not declared.name.startswith("factored "):
            default = f"default: {declared.default}" if declared.default not in ("", "required") else ""
            remark = "; ".join(filter(None, (declared.help, default)))
            others.append(f"{f'- {declared.name}: {declared.example}':<32}{f'({remark})' if remark else ''}".rstrip())
    lines = [
        "---", "project: New project", "job: 001", "designed by:", "revision: A", "---", "",
        f"# {name.capitalize()} {name[0].upper()}1: a short description", "",
        "Prose goes onto the sheet.", "",
        *filled, "",
        "<!-- What is given is checked, and what is left out is designed.",
        "To use another field, move it into the list above and delete its remark.", "",
        *others, "-->",
    ]  # fmt: skip
    # ASCII, so that a shell's redirection cannot spoil it.
    return "\n".join(lines).replace("σ", "sigma ").replace("′", "'").replace("²", "2").replace("³", "3") + "\n"
