"""Optional programs. One that is on the PATH may still lack what it needs, so each is tried on a tiny job."""

import os
import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path

from rcdoc.render.output import built_in

_BROWSER = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"


def dom_of(page):
    """The page after Chromium has run its scripts."""
    flags = [*_BROWSER.split(), f"--user-data-dir={page.parent / 'profile'}", "--window-size=1100,900"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    command = ["chromium", *flags, "--dump-dom", page.as_uri()]
    return subprocess.run(command, capture_output=True, timeout=120, check=True).stdout.decode()


def _browses(folder):
    page = folder / "probe.html"
    page.write_text("<body><script>document.body.dataset.found = 6 * 7</script>")
    return 'data-found="42"' in dom_of(page)


def _typesets(program, folder):
    """With the template's packages but not the template, so that a fault in that fails a test and skips none."""
    listed = re.findall(r"\\usepackage(?:\[.*?\])?\{(.*?)\}", built_in("sheet.tex"))
    packages = [names for names in listed if names != ("fontspec" if program == "pdflatex" else "fontenc")]
    preamble = "".join(f"\\usepackage{{{names}}}\n" for names in packages)
    body = r"a \textbf{b} \emph{c} \texttt{d} $\sqrt{\sigma} \ngtr 1$"
    (folder / "probe.tex").write_text(
        f"\\documentclass{{article}}\n{preamble}\\begin{{document}}{body}\\end{{document}}"
    )
    command = [program, "-interaction=nonstopmode", "-halt-on-error", "probe.tex"]
    subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300, check=True)
    return (folder / "probe.pdf").exists()


@cache
def works(program):
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            return _browses(Path(folder)) if program == "chromium" else _typesets(program, Path(folder))
        except (OSError, subprocess.SubprocessError):
            return False
