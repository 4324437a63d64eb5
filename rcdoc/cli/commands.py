"""What each command does and prints. Each imports only what it needs, which keeps start-up short."""

import csv
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from rcdoc.bundle.solving import Solution, solve
from rcdoc.fields import Position
from rcdoc.fields.diagnostics import InputError
from rcdoc.model import Refusal
from rcdoc.render.output import OutputError, built_in
from rcdoc.render.results import Report
from rcdoc.render.terminal import aligned, progress_bar, summary_table
from rcdoc.source.starter import starter

PASSED, FAILED, WRONG_INPUT, NOT_WRITTEN, INTERRUPTED = 0, 1, 2, 3, 130
_MOST_NAMED = 6


def guarded(run: Callable[[Namespace], int], options: Namespace) -> int:
    """A user never sees a traceback."""
    try:
        return run(options)
    except InputError as error:
        print(error, file=sys.stderr)
        return WRONG_INPUT
    except BrokenPipeError:
        raise
    except (OutputError, OSError) as error:
        print(f"rcdoc: error: {error}", file=sys.stderr)
    except Exception as error:
        if os.environ.get("RCDOC_DEBUG"):
            raise
        print(f"rcdoc: error: a fault in rcdoc itself: {error!r}. Please report it with the input.", file=sys.stderr)
    return NOT_WRITTEN


def _show(report: Report, text: str | None = None) -> int:
    """Prints the table, or else `text`."""
    for warning in report.warnings:
        print(warning, file=sys.stderr)
    if text is None:
        said = " ".join(report.warnings)
        for member in report.members:
            for warning in (warning for warning in member.warnings if warning[4:-1] not in said):
                print(f"{member.id}: warning: {warning}", file=sys.stderr)
    print(summary_table(report) if text is None else text, flush=True)
    return PASSED if report.status == "pass" else FAILED


def build(options: Namespace) -> int:
    if not options.watch:
        return _build_once(options)
    from rcdoc.bundle.watching import changes

    for _ in changes(options.paths, options.out):
        guarded(_build_once, options)
        print("Watching for changes; Ctrl+C stops.", file=sys.stderr, flush=True)
    return PASSED


def _build_once(options: Namespace) -> int:
    from rcdoc.bundle.building import Options, build_paths

    wanted = Options(options.engine, frozenset(options.format), options.split, options.jobs, not options.no_cache)
    with progress_bar() as progress:
        report = build_paths(options.paths, options.out, wanted, progress)
    status, more = _show(report), len(report.files) - _MOST_NAMED
    print(
        "Wrote " + ", ".join(map(str, report.files[:_MOST_NAMED])) + f" and {more} more" * (more > 0), file=sys.stderr
    )
    return status


def check(options: Namespace) -> int:
    if options.form in ("junit", "github"):
        return _check_for_ci(options)
    report = solve(options.paths).report
    return _show(report, report.to_json() if options.form else None)


def _check_for_ci(options: Namespace) -> int:
    from rcdoc.render import ci

    def spelt(solution: Solution) -> str:
        placed = [(written.draft.at.path, written.draft.at.line, result) for written, result in solution.members]
        if options.form == "junit":
            return ci.junit(
                placed, ((d.path, d.line, d.message) for d in solution.diagnostics if d.severity == "error")
            )
        lines = [ci.annotation(d.severity, d.path, d.line, d.message) for d in solution.diagnostics]
        lines += [
            ci.annotation("error", path, line, f"{m.id} fails: {'; '.join(ci.failures(m))}")
            for path, line, m in placed
            if m.status == "fail"
        ]
        # The runner obeys a line that starts with two colons, as a mark could.
        return "\n".join([*lines, *(f"| {row}" for row in summary_table(solution.report).split("\n") if placed)])

    try:
        solution = solve(options.paths)
    except InputError as error:
        print(spelt(Solution(diagnostics=error.diagnostics)))
        if options.form == "junit":
            raise
        return WRONG_INPUT
    return _show(
        replace(solution.report, warnings=()) if options.form == "github" else solution.report, spelt(solution)
    )


def new(options: Namespace) -> int:
    if (options.kind in ("project", "templates")) != (options.folder is not None):
        options.refuse("a project or its templates take a folder; a member is printed, so redirect it to a file")
    if options.folder is None:
        print(starter(options.kind), end="")
        return PASSED
    from rcdoc.bundle.writing import replace_all

    files = {f"templates/{name}": built_in(name) for name in ("title-block.typ", "title-block.tex")}
    if options.kind == "project":
        files = {name: built_in(f"starter/{name}") for name in ("project.md", "1-floor.md", "2-columns.md")}
        files[".github/workflows/calculations.yml"] = built_in("starter/workflow.yml")
        files |= {} if (options.folder / ".gitignore").exists() else {".gitignore": "build/\n"}
    if taken := [path for name in files if (path := options.folder / name).exists()]:
        raise InputError(
            Position(str(path)).diagnostic("error", "this is already there, and nothing was written") for path in taken
        )
    written = replace_all(options.folder, {name: text.encode() for name, text in files.items()})
    print("Wrote " + ", ".join(map(str, written)) + f"\nNext: rcdoc build {options.folder}")
    return PASSED


def pin(options: Namespace) -> int:
    from rcdoc.bundle import pinning

    pinned = pinning.pin(options.paths)
    for warning in pinned.left:
        print(warning, file=sys.stderr)
    rows = [
        (member.id, ", ".join(f"{name}: {text}" for name, text in member.provided.items())) for member in pinned.members
    ]
    print(aligned(rows) if rows else "Nothing was pinned.")
    return PASSED if pinned.passed else FAILED


def diff(options: Namespace) -> int:
    from rcdoc.bundle import revisions
    from rcdoc.render import changes

    paths: list[Path] = options.paths
    if len(paths) != (1 if options.since else 2):
        options.refuse("give two paths, OLD and NEW; or --since GITREF and one path")
    now = revisions.solution_at(paths[-1])
    then = revisions.solution_since(options.since, paths[0]) if options.since else revisions.solution_at(paths[0])
    if options.since and not then.members:
        print(
            f"rcdoc: warning: {paths[0]} held no member at {options.since}; if it has moved, compare its folder",
            file=sys.stderr,
        )
    for warning in (*then.diagnostics, *now.diagnostics):
        if warning.message.endswith(revisions.AS_ISSUED):
            print(warning, file=sys.stderr)
    writers = {None: changes.revision_text, "markdown": changes.revision_markdown, "json": changes.revision_json}
    print(writers[options.form](revisions.compare(then, now)))
    return PASSED


def verify(options: Namespace) -> int:
    from rcdoc.bundle import verifying

    verdict = verifying.verify(options.pdf)
    print("\n".join([*verdict.remarks, *verdict.faults, *verdict.overturned, verdict.conclusion]))
    return FAILED if verdict.faults or verdict.overturned else PASSED


def table(options: Namespace) -> int:
    from rcdoc.concrete.aids import AIDS

    if options.name not in (None, *AIDS):
        options.refuse(f"there is no table '{options.name}'; choose from {', '.join(AIDS)}")
    if options.name is None:
        print(aligned([(name, aid.title) for name, aid in AIDS.items()]))
        return PASSED
    aid = AIDS[options.name]
    try:
        rows = aid.rows(options.concrete, options.steel)
    except Refusal as refusal:
        print(f"rcdoc table: error: {refusal}", file=sys.stderr)
        return WRONG_INPUT
    if options.csv:
        csv.writer(sys.stdout, lineterminator="\n").writerows(rows)
    else:
        print(f"{aid.title}\n\n{aligned(rows)}")
    return PASSED
