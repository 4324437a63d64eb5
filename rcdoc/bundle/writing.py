"""Replacing output files all together, or not at all."""

import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from rcdoc.render.output import OutputError


def replace_all(folder: Path, files: Mapping[str, bytes]) -> tuple[Path, ...]:
    """Every file is written in full beside its place before any is moved in, and a failure undoes the moves."""
    stage = folder / f".rcdoc-{os.getpid()}"
    moved: list[str] = []
    target = folder
    try:
        stage.mkdir(parents=True, exist_ok=True)
        for number, (name, content) in enumerate(files.items()):
            target = folder / name
            with (stage / f"new{number}{target.suffix}").open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copy2(target, stage / f"old{number}")
        for number, name in enumerate(files):
            target = folder / name
            target.parent.mkdir(parents=True, exist_ok=True)
            (stage / f"new{number}{target.suffix}").replace(target)
            moved.append(name)
    except BaseException as error:
        _undo(folder, stage, moved)
        if isinstance(error, PermissionError):
            raise OutputError(
                f"{target} cannot be written; if it is open in a viewer, close it and build again"
            ) from error
        if isinstance(error, OSError):
            raise OutputError(f"{target} cannot be written: {error.strerror or error}") from error
        raise
    finally:
        shutil.rmtree(stage, ignore_errors=True)
    return tuple(folder / name for name in files)


def _undo(folder: Path, stage: Path, moved: list[str]) -> None:
    for number, name in enumerate(moved):
        with suppress(OSError):
            if (stage / f"old{number}").exists():
                (stage / f"old{number}").replace(folder / name)
            else:
                (folder / name).unlink()
