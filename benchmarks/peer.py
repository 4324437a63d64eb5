"""Designs the beams of a CSV file with structural-lib-is456, and writes its report: FILE.csv html|pdf.

Run it with the Python in which the peer is installed. The peer's commands stop at HTML, so the PDF is made from
that by WeasyPrint, as the peer's own export does.
"""

import runpy
import sys
from pathlib import Path


def command(*arguments: object) -> None:
    sys.argv[1:] = map(str, arguments)
    try:
        runpy.run_module("structural_lib", run_name="__main__")
    except SystemExit as stopped:
        if stopped.code:
            raise


if __name__ == "__main__":
    beams, form = Path(sys.argv[1]), sys.argv[2]
    results, page = beams.with_suffix(".json"), beams.with_suffix(".html")
    command("design", beams, "-o", results)
    command("report", results, "--format=html", "--batch-threshold=1000", "-o", page)
    if form == "pdf":
        from weasyprint import HTML

        HTML(filename=page).write_pdf(beams.with_suffix(".pdf"))
