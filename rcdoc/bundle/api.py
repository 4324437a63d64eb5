"""`check` and `build`."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from rcdoc.bundle.solving import Job, solve
from rcdoc.bundle.writing import replace_all
from rcdoc.render.results import Report, report_of
from rcdoc.source.diagnostics import Diagnostic, InputError

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
ENGINES = ("typst", "latex")
FORMATS = ("pdf", "tex", "json")


def check(path: Paths) -> Report:
    """Solve the members of a file, a folder or several, and write nothing.

    Raises InputError if the input is wrong.
    """
    return _report(*solve(_paths(path)))


def build(
    path: Paths, out: str | os.PathLike[str] = "build", *, engine: str = "typst", formats: Iterable[str] = FORMATS
) -> Report:
    """Solve, and write each path's sheets into the folder `out`.

    Raises InputError if the input is wrong, and OutputError if the typesetter or the disk fails.
    Earlier outputs are then untouched.
    """
    wanted, paths = set(formats), _paths(path)
    if engine not in ENGINES or not wanted or not wanted <= set(FORMATS):
        raise ValueError(f"engine is one of {ENGINES}, and formats are among {FORMATS}")
    jobs, warnings = solve(paths)
    _refuse_shared_names(paths, jobs)
    files = {name: content for job in jobs for name, content in _outputs(job, engine, wanted).items()}
    return replace(_report(jobs, warnings), files=replace_all(Path(out), files))


def _paths(path: Paths) -> list[Path]:
    paths = [Path(path)] if isinstance(path, str | os.PathLike) else list(map(Path, path))
    if not paths:
        raise ValueError("no path is given")
    return paths


def _report(jobs: Sequence[Job], warnings: Sequence[Diagnostic] = ()) -> Report:
    return report_of([member.calculation for job in jobs for member in job.members], tuple(map(str, warnings)))


def _refuse_shared_names(paths: list[Path], jobs: list[Job]) -> None:
    seen: dict[str, Path] = {}
    for path, job in zip(paths, jobs, strict=True):
        if (first := seen.setdefault(job.name.casefold(), path)) is not path:
            message = f"its outputs would overwrite those of {first}; rename one, or build them into different folders"
            raise InputError([Diagnostic(str(path), 0, "error", message)])


def _outputs(job: Job, engine: str, formats: set[str]) -> dict[str, bytes]:
    # The typesetters and PyLaTeX load only when they are wanted, which keeps `check` quick.
    from rcdoc.render import engines

    title = job.members[0].surroundings.title_block.get("project") or job.name
    files: dict[str, bytes] = {}
    if "pdf" in formats and engine == "typst":
        from rcdoc.render.typst import typst_markup

        files[f"{job.name}.pdf"] = engines.typst_pdf(typst_markup(title, job.members))
    if "tex" in formats or ("pdf" in formats and engine == "latex"):
        from rcdoc.render.latex import latex_markup

        markup = latex_markup(title, job.members)
        if "pdf" in formats and engine == "latex":
            files[f"{job.name}.pdf"] = engines.latex_pdf(markup)
        if "tex" in formats:
            files |= {f"{job.name}.tex": markup.text.encode(), **markup.images}
    if "json" in formats:
        files[f"{job.name}.json"] = (_report([job]).to_json() + "\n").encode()
    return files
