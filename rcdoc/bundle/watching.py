"""Noticing that a project's files have changed."""

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from rcdoc.source.project import SOURCE_SUFFIXES, is_source_folder, root_of

_SECONDS = 0.25
_STYLE = ("templates", "fonts")


def changes(paths: Sequence[Path], out: Path) -> Iterator[None]:
    """Yields at once, and then after each change has settled. It polls, which also works on network drives."""
    while True:
        built = _state(paths, out)
        yield
        while (seen := _state(paths, out)) == built:
            time.sleep(_SECONDS)
        time.sleep(_SECONDS)
        while seen != (seen := _state(paths, out)):
            time.sleep(_SECONDS)


def _state(paths: Sequence[Path], out: Path) -> dict[Path, tuple[int, int]]:
    state = {}
    for root in set(map(root_of, paths)):
        for name, folders, files in os.walk(root):
            folder = Path(name)
            folders[:] = [each for each in folders if each.lower() in _STYLE or is_source_folder(folder / each, out)]
            for path in (folder / file for file in files):
                if path in paths or folder.name.lower() in _STYLE or path.suffix.lower() in SOURCE_SUFFIXES:
                    with suppress(OSError):
                        status = path.stat()
                        # A build into the sources' own folder rewrites its images there.
                        state[path] = (0 if path.name.startswith("image-") else status.st_mtime_ns, status.st_size)
    return state
