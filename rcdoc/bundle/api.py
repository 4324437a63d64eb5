"""The public interface."""

import os
from collections.abc import Iterable
from pathlib import Path

from rcdoc.bundle.solving import solve
from rcdoc.calc.record import LEVELS
from rcdoc.fields.diagnostics import Diagnostic, InputError
from rcdoc.render.output import OutputError
from rcdoc.render.results import CheckResult, MemberResult, Report
from rcdoc.source.paths import on_disk

__all__ = ["CheckResult", "Diagnostic", "InputError", "MemberResult", "OutputError", "Report", "build", "check"]

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
ENGINES = ("typst", "latex")
FORMATS = ("pdf", "tex", "html", "json")
USUAL_FORMATS = ("pdf", "tex", "json")


def check(path: Paths) -> Report:
    """Solve the members of a file, a folder or several, and write nothing.

    Raises InputError if the input is wrong.
    """
    return solve(_paths(path)).report


def build(
    path: Paths,
    out: str | os.PathLike[str] = "build",
    *,
    engine: str = "typst",
    formats: Iterable[str] = USUAL_FORMATS,
    split: bool = False,
    jobs: int | None = None,
    cache: bool = True,
    working: str | None = None,
) -> Report:
    """Solve, and write each path's sheets into the folder `out`.

    `working` is "summary", "standard" or "full", and overrides what the sources ask for.

    Raises InputError if the input is wrong, and OutputError if the typesetter or the disk fails.
    Earlier outputs are then untouched.
    """
    from rcdoc.bundle.building import Options, build_paths

    wanted = frozenset(formats)
    if engine not in ENGINES or not wanted or not wanted <= set(FORMATS) or (jobs is not None and jobs < 1):
        raise ValueError(f"engine is one of {ENGINES}, formats are among {FORMATS}, and jobs is 1 or more")
    if working is not None and working not in LEVELS:
        raise ValueError(f"working is one of {LEVELS}")
    return build_paths(_paths(path), Path(out), Options(engine, wanted, split, jobs, cache, working)).report


def _paths(path: Paths) -> list[Path]:
    paths = [Path(path)] if isinstance(path, str | os.PathLike) else list(map(Path, path))
    if not paths:
        raise ValueError("no path is given")
    return list(map(on_disk, paths))
