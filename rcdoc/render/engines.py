"""Running a typesetter."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rcdoc.render.output import Markup, OutputError
from rcdoc.render.templates import template

_TEX_PROGRAMS = ("pdflatex", "xelatex", "lualatex")
_MOST_TEX_PASSES = 4
_TEX_SECONDS = 600


def typst_pdf(markup: Markup) -> bytes:
    import typst

    files = {"main.typ": markup.text.encode(), "sheet.typ": template("sheet.typ").encode(), **markup.images}
    with _folder_of(files) as folder:
        try:
            # Only the embedded fonts, and no tags, so that the pages are the same everywhere and small.
            pdf = typst.compile(folder / "main.typ", ignore_system_fonts=True, pdf_tags=False)
        except typst.TypstError as error:
            raise OutputError(f"Typst could not typeset the sheet: {error.message}") from error
    assert isinstance(pdf, bytes)
    return pdf


@contextmanager
def _folder_of(files: dict[str, bytes]) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="rcdoc-") as name:
            for file, content in files.items():
                Path(name, file).write_bytes(content)
            yield Path(name)
    except OSError as error:
        raise OutputError(f"the typesetter's files cannot be written: {error.strerror or error}") from error


def latex_pdf(markup: Markup, programs: tuple[str, ...] = _TEX_PROGRAMS) -> bytes:
    program = next(filter(None, map(shutil.which, programs)), None)
    if program is None:
        raise OutputError(
            "--engine latex needs TeX, and none of pdflatex, xelatex and lualatex is on the PATH. "
            "Install TeX Live or MiKTeX, or leave out --engine to use the built-in typesetter."
        )
    with _folder_of({"sheet.tex": markup.text.encode(), **markup.images}) as folder:
        for _ in range(_MOST_TEX_PASSES):
            if "Rerun" not in _tex_pass(program, folder):
                break
        return (folder / "sheet.pdf").read_bytes()


def _tex_pass(program: str, folder: Path) -> str:
    command = [program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"]
    try:
        run = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TEX_SECONDS,
            env={**os.environ, "max_print_line": "1000"},
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise OutputError(f"{Path(program).stem} did not run: {error}") from error
    log = run.stdout.decode(errors="replace")
    if run.returncode:
        reason = next((line[2:] for line in log.splitlines() if line.startswith("! ")), log[-200:])
        raise OutputError(f"{Path(program).stem} could not typeset the sheet: {reason}")
    return log
