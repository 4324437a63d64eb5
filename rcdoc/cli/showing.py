"""What `build` and `check` print of a solution, and whether it passes."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from rcdoc.bundle.solving import Solution
from rcdoc.fields.diagnostics import Diagnostic
from rcdoc.render import ci
from rcdoc.render.terminal import summary_table


def passes(solution: Solution, strict: bool) -> bool:
    return solution.report.status == "pass" and not (strict and _warning_count(solution))


def show(solution: Solution, form: str | None, strict: bool) -> None:
    if form == "github":
        _annotate(solution)
    else:
        for diagnostic in solution.diagnostics:
            print(diagnostic, file=sys.stderr)
        if form is None or strict:
            for name, warnings in zip(solution.names, solution.sheet_warnings, strict=True):
                for warning in warnings:
                    print(f"{name}: warning: {warning}", file=sys.stderr)
        print(_spelt(solution, form, strict), flush=True)
    if strict and (count := _warning_count(solution)):
        counted = "1 warning" if count == 1 else f"{count} warnings"
        print(f"rcdoc: error: {counted}, and --strict allows none", file=sys.stderr)


def _warning_count(solution: Solution) -> int:
    of_source = [diagnostic for diagnostic in solution.diagnostics if diagnostic.severity == "warning"]
    return len(of_source) + sum(map(len, solution.sheet_warnings))


def _spelt(solution: Solution, form: str | None, strict: bool) -> str:
    if form == "junit":
        return ci.junit(_test_cases(solution, strict))
    if form == "json":
        return solution.report.to_json()
    return summary_table(solution.report, solution.names, readings=True)


def _test_cases(solution: Solution, strict: bool) -> Iterator[ci.TestCase]:
    for (written, result), name, warnings in zip(
        solution.members, solution.names, solution.sheet_warnings, strict=True
    ):
        at, failures = written.draft.at, [*ci.failures(result), *(warnings if strict else ())]
        yield ci.TestCase(at.path, at.line, f"{result.kind.capitalize()} {name}", failures)
    for found in solution.diagnostics:
        if found.severity == "error":
            yield ci.TestCase(found.path, found.line, f"line {found.line}", error=found.message)
        elif strict:
            yield ci.TestCase(found.path, found.line, f"line {found.line}", [found.message])


def _findings(solution: Solution) -> Iterator[Diagnostic]:
    yield from solution.diagnostics
    for (written, result), warnings in zip(solution.members, solution.sheet_warnings, strict=True):
        at = written.draft.at
        if result.status == "fail":
            yield Diagnostic(at.path, at.line, "error", f"{result.id} fails: {'; '.join(ci.failures(result))}")
        yield from (Diagnostic(at.path, at.line, "warning", f"{result.id}: {warning}") for warning in warnings)


def _annotate(solution: Solution) -> None:
    notes = [ci.Annotation(d.severity, d.path, d.line, d.message) for d in _findings(solution)]
    for note in notes:
        print(note.command)
    if solution.members:
        for row in summary_table(solution.report, solution.names).split("\n"):
            print(f"| {row}")  # The runner obeys a line that starts with two colons, as a mark could.
    if notes and (summary := os.environ.get("GITHUB_STEP_SUMMARY")):
        try:
            with Path(summary).open("a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(ci.job_summary(notes))
        except OSError as error:
            print(f"rcdoc: warning: the job summary cannot be written: {error.strerror}", file=sys.stderr)
        else:
            if hidden := ci.hidden_count(notes):
                print(f"::notice::GitHub leaves out {hidden} of these annotations; the job summary lists them.")
    sys.stdout.flush()
