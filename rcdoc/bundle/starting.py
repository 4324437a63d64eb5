"""The files of a new project."""

import json
import os
import re
import shlex
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from rcdoc.bundle.writing import replace_all
from rcdoc.fields import Position
from rcdoc.fields.diagnostics import InputError
from rcdoc.render.output import built_in


def start_templates(folder: Path) -> list[Path]:
    return _write_new(folder, {f"templates/{name}": built_in(name) for name in ("title-block.typ", "title-block.tex")})


def start_project(folder: Path) -> list[Path]:
    files = {name: built_in(f"starter/{name}") for name in ("project.md", "1-floor.md", "2-columns.md")}
    # GitHub looks for workflows only at the top of a repository, and runs their commands there.
    own = folder.resolve()
    top = next((above for above in (own, *own.parents) if (above / ".git").exists()), own)
    within = own.relative_to(top)
    files[os.path.relpath(_workflow_path(top, within), own)] = _workflow(within)
    files |= {} if os.path.lexists(folder / ".gitignore") else {".gitignore": "build/\n"}
    return _write_new(folder, files)


def _workflow_path(top: Path, within: Path) -> Path:
    """One that is free, as a repository may hold several projects."""
    stem = "-".join(["calculations", *re.findall("[a-z0-9]+", within.as_posix().lower())])[:100]
    paths = (top / ".github" / "workflows" / (f"{stem}-{n}.yml" if n > 1 else f"{stem}.yml") for n in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def _workflow(within: Path) -> str:
    folder = within.as_posix()
    words = {
        "TITLE": f"Calculations ({folder})" if within.parts else "Calculations",
        "FOLDER": shlex.quote(f"./{folder}" if folder.startswith("-") else folder),
    }

    def filled(line: re.Match[str]) -> str:
        value = line[2] + words[line[3]] + line[4]
        # Unquoted, YAML would take these for a key or a comment.
        return line[1] + (json.dumps(value, ensure_ascii=False) if ": " in value or " #" in value else value)

    return re.sub(r"(?m)^( *\w+: )(.*)(TITLE|FOLDER)(.*)", filled, built_in("starter/workflow.yml"))


def _write_new(folder: Path, files: Mapping[str, str]) -> list[Path]:
    if taken := [path for name in files if os.path.lexists(path := folder / name)]:
        raise InputError(
            Position(str(path)).diagnostic("error", "this is already there, and nothing was written") for path in taken
        )
    written = replace_all(folder, {name: text.encode() for name, text in files.items()})
    return [Path(os.path.normpath(path)) for path in written]
