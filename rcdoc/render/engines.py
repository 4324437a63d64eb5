"""Running a typesetter."""

import os
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rcdoc.render.output import Look, OutputError

WARM_UP = {"main.typ": '#set text(font: "New Computer Modern")\n*a* _b_ c $display(frac(a_b, sqrt(2)))$'}
SPILLS = "rcdoc:spills"
"""The link that a chapter ends with if its last page is mostly empty. It is set more closely if that saves the page."""
_MOST_TEX_PASSES = 4
_TEX_SECONDS = 600


def typst_version() -> str:
    import typst

    return str(getattr(typst, "__version__", ""))


@contextmanager
def typesetter(look: Look) -> Iterator[Callable[[dict[str, str]], bytes]]:
    """A function from Typst's markup to a PDF, which threads may call at once."""
    import typst

    from rcdoc.render.typst.maths import string

    files = {name: look.template(name).encode() for name in ("sheet.typ", "title-block.typ")}
    files |= {f"font{index}{name[-4:].lower()}": font for index, (name, font) in enumerate(look.fonts.items())}
    with _folder_of(files | dict(look.images)) as folder:
        # No system fonts, and no tags, so that the pages are the same everywhere and small.
        fonts, own = typst.Fonts(include_system_fonts=False, font_paths=[folder]), threading.local()

        families = typst.Fonts(False, False, [folder]).families() if look.fonts else []
        (folder / "fonts.typ").write_text(
            f"#let families = ({''.join(f'{string(name)},' for name in families)})", encoding="utf-8"
        )

        def typeset(markup: dict[str, str]) -> bytes:
            pdf = compiled(markup | {"spacing.typ": "#let close = false"})
            closer = compiled(markup | {"spacing.typ": "#let close = true"}) if SPILLS.encode() in pdf else pdf
            return pdf if SPILLS.encode() in closer else closer

        def compiled(markup: dict[str, str]) -> bytes:
            if not hasattr(own, "compiler"):
                own.compiler = typst.Compiler(root=folder, font_paths=fonts, ignore_system_fonts=True)
            try:
                return bytes(
                    own.compiler.compile({name: text.encode() for name, text in markup.items()}, pdf_tags=False)
                )
            except typst.TypstError as error:
                blamed = "; check templates/title-block.typ" if "title-block.typ" in look.templates else ""
                raise OutputError(f"Typst could not typeset the sheet: {error.message}{blamed}") from error

        yield typeset


@contextmanager
def _folder_of(files: dict[str, bytes]) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="rcdoc-") as name:
            for file, content in files.items():
                Path(name, file).write_bytes(content)
            yield Path(name)
    except OSError as error:
        raise OutputError(f"the typesetter's files cannot be written: {error.strerror or error}") from error


def latex_pdf(text: bytes, files: dict[str, bytes]) -> bytes:
    own_fonts = any(name.startswith("font-") for name in files)  # pdfLaTeX cannot use them.
    programs = ("xelatex", "lualatex", "pdflatex") if own_fonts else ("pdflatex", "xelatex", "lualatex")
    program = next(filter(None, map(shutil.which, programs)), None)
    if program is None:
        raise OutputError(
            "--engine latex needs TeX, and none of pdflatex, xelatex and lualatex is on the PATH. "
            "Install TeX Live or MiKTeX, or leave out --engine to use the built-in typesetter."
        )
    with _folder_of({"sheet.tex": text, **files}) as folder:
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
