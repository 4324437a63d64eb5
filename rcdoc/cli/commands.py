"""What each command does and prints. Each imports only what it needs, which keeps start-up short."""

import csv
import io
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from rcdoc.bundle.solving import Solution, solve
from rcdoc.cli.showing import passes, show
from rcdoc.fields.diagnostics import InputError
from rcdoc.model import Refusal
from rcdoc.render.output import OutputError
from rcdoc.render.terminal import aligned, progress_bar
from rcdoc.source.paths import expanded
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


def _conclude(solution: Solution, form: str | None, strict: bool) -> int:
    show(solution, form, strict)
    return PASSED if passes(solution, strict) else FAILED


def _print_in_utf8() -> None:
    """GitHub reads nothing else, and Windows gives a pipe its own code page."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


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

    wanted = Options(
        options.engine, frozenset(options.format), options.split, options.jobs, not options.no_cache, options.working
    )
    with progress_bar() as progress:
        solution = build_paths(options.paths, options.out, wanted, progress)
    return _conclude_writing(solution, options.strict)


def schedule(options: Namespace) -> int:
    from rcdoc.bundle.scheduling import schedule_paths

    return _conclude_writing(schedule_paths(options.paths, options.out, options.format, options.engine), options.strict)


def _conclude_writing(solution: Solution, strict: bool) -> int:
    status, more = _conclude(solution, None, strict), len(solution.files) - _MOST_NAMED
    named = ", ".join(map(str, solution.files[:_MOST_NAMED]))
    print(f"Wrote {named} and {more} more" if more > 0 else f"Wrote {named}", file=sys.stderr)
    return status


def check(options: Namespace) -> int:
    if options.form == "github":
        _print_in_utf8()
    try:
        solution = solve(options.paths)
    except InputError as error:
        if options.form not in ("junit", "github"):
            raise
        show(Solution(diagnostics=error.diagnostics), options.form, options.strict)
        return WRONG_INPUT
    return _conclude(solution, options.form, options.strict)


def new(options: Namespace) -> int:
    if (options.kind in ("project", "templates")) != (options.folder is not None):
        options.refuse("a project or its templates take a folder; a member is printed, so redirect it to a file")
    if options.folder is None:
        print(starter(options.kind), end="")
        return PASSED
    from rcdoc.bundle.starting import start_project, start_templates

    written = (start_project if options.kind == "project" else start_templates)(options.folder)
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
    if options.form == "markdown":
        _print_in_utf8()
    writers = {None: changes.revision_text, "markdown": changes.revision_markdown, "json": changes.revision_json}
    print(writers[options.form](revisions.compare(then, now)))
    return PASSED


def verify(options: Namespace) -> int:
    from rcdoc.bundle import verifying

    pdf, *others = expanded([options.pdf])
    if others:
        options.refuse(f"'{options.pdf}' matches {len(others) + 1} files; verify one at a time")
    verdict = verifying.verify(pdf)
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
