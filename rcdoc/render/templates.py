"""Finding the files that hold the page's look."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def template(name: str) -> str:
    """A wheel carries `templates` inside the package; a checkout has it beside the package."""
    folder = _PACKAGE / "templates"
    if not folder.is_dir():
        folder = _PACKAGE.parent / "templates"
    return (folder / name).read_text(encoding="utf-8")
