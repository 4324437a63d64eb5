"""What changed between two states of a project, in engineering terms."""

import io
import os
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from rcdoc.bundle.attachments import carried_by, copy_of
from rcdoc.bundle.solving import Solution, solve
from rcdoc.calc.page.text import plain_text, quoted
from rcdoc.calc.record import Step
from rcdoc.fields import Findings, Misread, Position
from rcdoc.fields.diagnostics import Diagnostic, InputError
from rcdoc.fields.values import Reading
from rcdoc.render.changes import Change, MemberChange, Revision, check_changes
from rcdoc.render.results import MemberResult
from rcdoc.source.members import Written
from rcdoc.source.paths import on_disk
from rcdoc.source.project import NO_MEMBER, SOURCE_SUFFIXES, read_jobs, root_of

AS_ISSUED = "made it. Its results are taken as issued, so a change with no change of input comes from the version"


def compare(old: Solution, new: Solution) -> Revision:
    before, after = ({result.id: (written, result) for written, result in each.members} for each in (old, new))
    changes = (_change(*before[mark], *after[mark]) for mark in after if mark in before)
    return Revision(
        [result for mark, (_, result) in after.items() if mark not in before],
        [result for mark, (_, result) in before.items() if mark not in after],
        [change for change in changes if change.inputs or change.checks or change.other_steel or change.flipped],
    )


def _change(old: Written, was: MemberResult, new: Written, now: MemberResult) -> MemberChange:
    before, after = _inputs(old), _inputs(new)
    inputs = [
        Change(name, *(each[name][1] if name in each else None for each in (before, after)))
        for name in {**before, **after}
        if name not in before or name not in after or before[name][0] != after[name][0]
    ]
    return MemberChange(was, now, inputs, check_changes(was, now))


def _inputs(written: Written) -> dict[str, tuple[list[str], str]]:
    """For each field: its values, which do not depend on how they were spelt, and its words."""
    grouped: dict[str, list[Reading]] = {}
    for case, values in (("", written.values), *written.cases):
        for reading in values.every_reading:
            grouped.setdefault(reading.field.name + (f", case {case}" if case else ""), []).append(reading)
    inputs = {
        name: (sorted(repr(r.value) for r in readings), " + ".join(map(_words, readings)))
        for name, readings in grouped.items()
    }
    return {"kind": ([written.draft.kind], written.draft.kind)} | inputs


def _words(reading: Reading) -> str:
    results = [
        plain_text(quoted(step.result, step.result.figures, False))
        for step in reading.scope.steps
        if isinstance(step, Step)
    ]
    return f"{reading.text} (= {', '.join(results)})" if results else reading.text


def solution_at(path: Path) -> Solution:
    """Of sources; or what a PDF issued, with the sources that it carries."""
    if path.suffix.lower() != ".pdf" or not path.is_file():
        return solve([path])
    at, findings = Position(str(path)), Findings()
    try:
        carried = carried_by(path.read_bytes())
        with copy_of(carried.sources.items(), carried.entry) as folder:
            (job,) = read_jobs([folder / carried.start], findings, date=carried.date, as_typed=carried.as_typed)
        if findings.error_count:
            raise _relabelled(findings.in_order(), folder, str(path))
        sources = {each.member.mark: each for each in job.members if carried.only in (None, each.member.mark)}
        issued = carried.members()
        if carried.intact is False or list(sources) != [member.id for member in issued]:
            raise Misread("its attachments have been altered; 'rcdoc verify' says where")
    except Misread as error:
        raise InputError([at.diagnostic("error", str(error))]) from None
    remarks = () if carried.same_build else (at.diagnostic("warning", f"{carried.maker} {AS_ISSUED}"),)
    return Solution(tuple(zip(sources.values(), issued, strict=True)), remarks)


def _solve_copy(folder: Path, entry: str, label: str) -> Solution:
    try:
        return solve([path]) if (path := on_disk(Path(entry), folder)).exists() else Solution()
    except InputError as error:
        if all(d.message == NO_MEMBER for d in error.diagnostics):
            return Solution()
        raise _relabelled(error.diagnostics, folder, label) from None


def _relabelled(diagnostics: Iterable[Diagnostic], folder: Path, label: str) -> InputError:
    return InputError(replace(d, path=f"{label}:{os.path.relpath(d.path, folder)}") for d in diagnostics)


def solution_since(reference: str, path: Path) -> Solution:
    """Of the path as it was at a git commit. The work tree is not touched."""
    root = root_of(path)
    try:
        top = Path(os.fsdecode(_git(root, "rev-parse", "--show-toplevel").rstrip(b"\r\n"))).resolve()
        commit = _commit(top, reference)
        entry = (path.resolve() if path.is_dir() else path.parent.resolve() / path.name).relative_to(top).as_posix()
        with copy_of(_files_at(top, commit, root.resolve().relative_to(top).as_posix()), entry) as folder:
            return _solve_copy(folder, entry, reference)
    except Misread as error:
        raise InputError(
            [Position(str(path)).diagnostic("error", f"it cannot be compared with '{reference}': {error}")]
        ) from None


def _commit(top: Path, reference: str) -> str:
    try:
        return _git(top, "rev-parse", "--verify", "--end-of-options", f"{reference}^{{commit}}").decode().strip()
    except Misread:
        if _git(top, "rev-parse", "--is-shallow-repository").strip() == b"true":
            raise Misread(
                "this is a shallow clone, which has no such commit; run 'git fetch --unshallow', "
                "or in CI set 'fetch-depth: 0' (GitHub) or 'GIT_DEPTH: 0' (GitLab)"
            ) from None
        raise Misread("git knows no such commit") from None


def _files_at(top: Path, commit: str, within: str) -> Iterator[tuple[str, bytes]]:
    listing = _git(top, "--literal-pathspecs", "ls-tree", "-r", "-z", commit, "--", within).split(b"\0")
    entries = [
        (about.split(), os.fsdecode(name)) for about, _, name in (line.partition(b"\t") for line in listing if line)
    ]
    wanted = [
        (about[2], name)
        for about, name in entries
        if about[0].startswith(b"100") and name.lower().endswith(SOURCE_SUFFIXES)
    ]
    stream = io.BytesIO(_git(top, "cat-file", "--batch", given=b"".join(blob + b"\n" for blob, _ in wanted)))
    for _, name in wanted:
        yield name, stream.read(int(stream.readline().split()[2]) + 1)[:-1]


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    if (program := shutil.which("git")) is None:
        raise Misread("git is not on the PATH")
    run = subprocess.run([program, "-C", str(folder), *arguments], input=given, capture_output=True)
    if run.returncode:
        raise Misread(run.stderr.decode(errors="replace").strip().removeprefix("fatal: "))
    return run.stdout
