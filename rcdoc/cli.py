"""Arguments in, exit status out."""

import argparse
import csv
import gc
import io
import os
import sys
from collections.abc import Callable, Sequence

from rcdoc.bundle import api
from rcdoc.design.aids import AIDS
from rcdoc.model.basis import Refusal
from rcdoc.render.output import OutputError
from rcdoc.render.results import Report
from rcdoc.render.terminal import aligned, summary_table
from rcdoc.source import words
from rcdoc.source.diagnostics import InputError, Misread
from rcdoc.source.kinds import KINDS
from rcdoc.source.scope import Scope
from rcdoc.source.starter import starter
from rcdoc.version import __version__

PASSED, FAILED, WRONG_INPUT, NOT_WRITTEN, INTERRUPTED = 0, 1, 2, 3, 130


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    gc.freeze()  # Nothing imported so far is garbage, and scanning it again slows a short run.
    options = _parser().parse_args(arguments)
    try:
        status = int(options.run(options))
        sys.stdout.flush()
        return status
    except InputError as error:
        print(error, file=sys.stderr)
        return WRONG_INPUT
    except OutputError as error:
        print(f"rcdoc: error: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        if os.environ.get("RCDOC_DEBUG"):
            raise
        print(f"rcdoc: error: a fault in rcdoc itself: {error!r}. Please report it with the input.", file=sys.stderr)
    return NOT_WRITTEN


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rcdoc",
        description="Compile Markdown into reinforced-concrete calculation sheets to IS 456:2000.",
        epilog="Exit status: 0 every check passes, 1 a check fails, 2 the input is wrong, 3 the typesetter or disk failed.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"rcdoc {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, help: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=help, description=help, allow_abbrev=False)

    build = command("build", "write the calculation sheets")
    build.add_argument("paths", nargs="+", metavar="PATH", help="a Markdown file, or a folder of them")
    build.add_argument("-o", "--out", default="build", metavar="DIR", help="where to write (default: build)")
    build.add_argument(
        "--engine", choices=api.ENGINES, default="typst", help="who typesets the PDF (default: the built-in Typst)"
    )
    build.add_argument(
        "--format",
        type=_formats,
        default=api.FORMATS,
        metavar=",".join(api.FORMATS),
        help="what to write (default: all)",
    )
    build.set_defaults(run=_build)

    check = command("check", "solve and print a line for each member, writing nothing")
    check.add_argument("paths", nargs="+", metavar="PATH", help="a Markdown file, or a folder of them")
    check.add_argument("--json", action="store_true", help="print the full results as JSON")
    check.set_defaults(run=_check)

    new = command("new", "print a commented member that builds as it is")
    new.add_argument("kind", type=str.lower, choices=list(KINDS))
    new.set_defaults(run=_new)

    table = command("table", "print a design aid; with no name, list them")
    table.add_argument("name", nargs="?", choices=list(AIDS), metavar="NAME")
    table.add_argument(
        "--concrete", type=_grades(words.concrete), action="extend", metavar="M20", help="one or more grades"
    )
    table.add_argument(
        "--steel", type=_grades(words.steel), action="extend", metavar="Fe415", help="one or more grades"
    )
    table.add_argument("--csv", action="store_true", help="print it as CSV")
    table.set_defaults(run=_table)
    return parser


def _grades(read: Callable[[str, Scope], object]) -> Callable[[str], list[object]]:
    def grades(text: str) -> list[object]:
        try:
            return [read(name.strip(), Scope()) for name in text.split(",")]
        except Misread as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return grades


def _formats(text: str) -> list[str]:
    formats = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in formats if name not in api.FORMATS]:
        raise argparse.ArgumentTypeError(f"'{unknown[0]}' is not supported; choose from {', '.join(api.FORMATS)}")
    return formats


def _show(report: Report, as_json: bool = False) -> int:
    for warning in report.warnings:
        print(warning, file=sys.stderr)
    if not as_json:
        said = " ".join(report.warnings)
        for member in report.members:
            for warning in (warning for warning in member.warnings if warning[4:-1] not in said):
                print(f"{member.id}: warning: {warning}", file=sys.stderr)
    print(report.to_json() if as_json else summary_table(report))
    return PASSED if report.status == "pass" else FAILED


def _build(options: argparse.Namespace) -> int:
    report = api.build(options.paths, options.out, engine=options.engine, formats=options.format)
    status = _show(report)
    sys.stdout.flush()
    print("Wrote " + ", ".join(map(str, report.files)), file=sys.stderr)
    return status


def _check(options: argparse.Namespace) -> int:
    return _show(api.check(options.paths), options.json)


def _new(options: argparse.Namespace) -> int:
    print(starter(options.kind), end="")
    return PASSED


def _table(options: argparse.Namespace) -> int:
    if options.name is None:
        print(aligned([(name, aid.title) for name, aid in AIDS.items()]))
        return PASSED
    aid = AIDS[options.name]
    try:
        rows = aid.rows(options.concrete, options.steel)
    except Refusal as refusal:
        print(f"rcdoc table: error: {refusal}", file=sys.stderr)
        return WRONG_INPUT
    if options.csv:
        csv.writer(sys.stdout, lineterminator="\n").writerows(rows)
    else:
        print(f"{aid.title}\n\n{aligned(rows)}")
    return PASSED
