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
        (stage / "old").mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            target = folder / name
            with (stage / name).open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copy2(target, stage / "old" / name)
        for name in files:
            target = folder / name
            (stage / name).replace(target)
            moved.append(name)
    except BaseException as error:
        _undo(folder, stage / "old", moved)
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


def _undo(folder: Path, old: Path, moved: list[str]) -> None:
    for name in moved:
        with suppress(OSError):
            if (old / name).exists():
                (old / name).replace(folder / name)
            else:
                (folder / name).unlink()
