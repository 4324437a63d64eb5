"""Writing what rcdoc chose into the sources, so that later changes are checked against it."""

import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rcdoc.bundle.solving import Solution, solve
from rcdoc.fields import Misread
from rcdoc.fields.diagnostics import Diagnostic, InputError
from rcdoc.render.output import OutputError
from rcdoc.render.results import CheckResult, MemberResult
from rcdoc.source.editing import Editor


@dataclass(frozen=True, slots=True)
class Pinned:
    members: list[MemberResult]
    left: list[Diagnostic]
    """Why others could not be."""
    passed: bool


def pin(paths: Sequence[Path]) -> Pinned:
    before = solve(paths)
    editors: dict[Path, Editor] = {}
    pinned, left = [], []
    # Two reports may read one file, and its members are pinned once.
    members = {(Path(w.draft.at.path).resolve(), w.draft.at.line, r.id): (w, r) for w, r in before.members}
    for (path, _, _), (written, result) in members.items():
        draft = written.draft
        try:
            if result.status == "fail":
                raise Misread("it fails")
            if not result.provided:
                continue
            if draft.schedule and not draft.schedule.delimiter:
                chosen = "; ".join(f"{name}: {text}" for name, text in result.provided.items())
                raise Misread(f"rcdoc does not rewrite a workbook. Save it as CSV, or enter {chosen}")
            trial = editors[path].copy() if path in editors else Editor.open(path)
            trial.write(written, result.provided)
            editors[path] = trial
            pinned.append(result)
        except Misread as error:
            left.append(draft.at.diagnostic("warning", f"{result.id} is not pinned: {error}"))
    if pinned:
        _replace_if_alike({path: editor.content() for path, editor in editors.items()}, paths, before)
    return Pinned(pinned, left, before.report.status == "pass")


def _replace_if_alike(files: Mapping[Path, bytes], paths: Sequence[Path], before: Solution) -> None:
    """The sources are put back unless every member then gives the checks that it gave."""
    originals = {path: path.read_bytes() for path in files}
    try:
        _write(files)
        for (written, was), (_, now) in zip(before.members, solve(paths).members, strict=True):
            if _unnamed(was) != _unnamed(now):
                message = (
                    "pinning would change this member's result, so nothing is pinned; write its size and bars yourself"
                )
                raise InputError([written.draft.at.diagnostic("error", message)])
    except BaseException:
        _write({path: content for path, content in originals.items() if path.read_bytes() != content})
        raise


def _unnamed(member: MemberResult) -> list[CheckResult]:
    """The id of an engineer's own check holds its line, which the fields added above it move."""
    return [replace(check, id="") for check in member.checks]


def _write(files: Mapping[Path, bytes]) -> None:
    for path, content in files.items():
        real = path.resolve()
        staged = real.with_name(f".{real.name}.rcdoc")
        try:
            staged.write_bytes(content)
            shutil.copymode(real, staged)
            staged.replace(real)
        except OSError as error:
            staged.unlink(missing_ok=True)
            raise OutputError(
                f"{path} cannot be written: {error.strerror}; if it is open in another program, close it"
            ) from error
