"""Finding a file by its name, alike on every system."""

import os
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from fnmatch import fnmatchcase
from pathlib import Path

_NEVER_MATCHED = (".", "~")
"""Hidden files, and the locks that office programs leave."""
_MOST_SEARCHED = 50_000


def folded(name: str) -> str:
    """What Windows and macOS take for one name."""
    return unicodedata.normalize("NFC", name).casefold()


def _names_in(folder: Path) -> list[str]:
    try:
        return sorted(path.name for path in folder.iterdir())
    except (OSError, ValueError):
        return []


def on_disk(path: Path, folder: Path = Path()) -> Path:
    """The path from the folder, spelt as the disk spells it. A name that fits no file, or several, stays as typed."""
    for part in path.parts:
        names = _names_in(folder)
        alike = [part] if part in names else [name for name in names if folded(name) == folded(part)]
        folder /= alike[0] if len(alike) == 1 else part
    return folder


def files_below(folder: Path) -> list[Path]:
    """The shallowest first, and only so many, as a file that is built alone may lie at the top of a whole disk."""
    folders, files = [folder], list[Path]()
    for each in folders:
        with suppress(OSError), os.scandir(each) as entries:
            for entry in (entry for entry in sorted(entries, key=lambda e: e.name) if not entry.name.startswith(".")):
                (folders if entry.is_dir(follow_symlinks=False) else files).append(each / entry.name)
        if len(folders) + len(files) > _MOST_SEARCHED:
            break
    return files


def expanded(paths: Iterable[Path]) -> list[Path]:
    """With `*`, `?` and `**` expanded, which the shells of Windows leave to the program."""
    return [match for path in paths for match in _matches(path) or [on_disk(path)]]


def _matches(pattern: Path) -> list[Path]:
    # Unlike Path.exists, this raises nothing for a name that the system cannot hold.
    if not _is_wild(str(pattern)) or os.path.lexists(pattern):
        return []
    found = [Path()]
    for part in pattern.parts:
        found = [match for folder in found for match in _step(folder, part)]
    return [path for path in dict.fromkeys(found) if os.path.lexists(path)]


def _is_wild(name: str) -> bool:
    return "*" in name or "?" in name


def _step(folder: Path, part: str) -> list[Path]:
    if not _is_wild(part):
        return [on_disk(Path(part), folder)]
    pattern = folded(part).replace("[", "[[]")
    names = (name for name in _names_in(folder) if not name.startswith(_NEVER_MATCHED))
    paths = [folder / name for name in names if fnmatchcase(folded(name), pattern)]
    if part != "**":
        return paths
    return [
        folder,
        *(below for path in paths if path.is_dir() and not path.is_symlink() for below in _step(path, part)),
    ]
