"""The command line's grammar."""

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path

from rcdoc.bundle import api
from rcdoc.calc.record import LEVELS
from rcdoc.cli import commands
from rcdoc.fields import Misread, Scope, words
from rcdoc.members.kinds import KINDS
from rcdoc.source.paths import expanded
from rcdoc.version import __version__


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="rcdoc",
        description="Compile Markdown into reinforced-concrete calculation sheets to IS 456:2000.",
        epilog="Exit status: 0 every check passes, 1 a check fails (or, with --strict, there is a warning), "
        "2 the input is wrong, 3 the typesetter or disk failed.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"rcdoc {__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(run: Callable[[argparse.Namespace], int], help: str, paths: bool = True) -> argparse.ArgumentParser:
        added = subparsers.add_parser(run.__name__, help=help, description=help, allow_abbrev=False)
        added.set_defaults(run=run, refuse=added.error)
        if paths:
            added.add_argument(
                "paths", nargs="+", type=Path, metavar="PATH", help="a Markdown file, or a folder of them"
            )
        return added

    build = command(commands.build, "write the calculation sheets; a folder gives one bundle")
    _outputs(build, api.FORMATS, api.USUAL_FORMATS)
    build.add_argument(
        "--working", choices=LEVELS, help="how much working to print (default: as the sources say, or standard)"
    )
    build.add_argument("--split", action="store_true", help="also write a PDF for each member")
    build.add_argument("--watch", action="store_true", help="build again whenever a source is saved")
    build.add_argument(
        "-j", "--jobs", type=_count, metavar="N", help="how many members to typeset at once (default: one a core)"
    )
    build.add_argument("--no-cache", action="store_true", help="neither read nor write the cache")

    check = command(commands.check, "solve and print a line for each member, writing nothing")
    _one_form(
        check, json="the full results as JSON", junit="JUnit XML", github="the table, with GitHub's line annotations"
    )
    schedule = command(commands.schedule, "write the bar bending schedule, the quantities and the drawings")
    _outputs(schedule, ("pdf", "xlsx", "csv", "dxf"), ("pdf", "xlsx", "csv"))
    for solving in (build, check, schedule):
        solving.add_argument("--strict", action="store_true", help="exit with 1 if there is any warning")

    new = command(commands.new, "print a commented member, or start a project", paths=False)
    new.add_argument("kind", type=str.lower, choices=[*KINDS, "project", "templates"])
    new.add_argument("folder", nargs="?", type=Path, metavar="DIR", help="for a project or its templates")

    command(commands.pin, "write the chosen sizes and bars into the sources")

    diff = command(commands.diff, "say what a revision did: diff OLD NEW, or diff --since GITREF PATH")
    diff.add_argument("--since", metavar="GITREF", help="compare with a commit, branch or tag")
    _one_form(diff, json="JSON", markdown="Markdown, for a pull request")

    verify = command(commands.verify, "recompute a PDF from the sources that it carries", paths=False)
    verify.add_argument("pdf", type=Path, metavar="FILE.pdf")

    table = command(commands.table, "print a design aid; with no name, list them", paths=False)
    table.add_argument("name", nargs="?", metavar="NAME")
    table.add_argument(
        "--concrete", type=_grades(words.concrete), action="extend", metavar="M20", help="one or more grades"
    )
    table.add_argument(
        "--steel", type=_grades(words.steel), action="extend", metavar="Fe415", help="one or more grades"
    )
    table.add_argument("--csv", action="store_true", help="print it as CSV")
    options = parser.parse_args(arguments)
    if "paths" in options:
        options.paths = expanded(options.paths)
    return options


def _outputs(parser: argparse.ArgumentParser, formats: Sequence[str], usual: Sequence[str]) -> None:
    parser.add_argument(
        "-o", "--out", default=Path("build"), type=Path, metavar="DIR", help="where to write (default: build)"
    )
    parser.add_argument(
        "--engine", choices=api.ENGINES, default="typst", help="who typesets the PDF (default: the built-in Typst)"
    )
    parser.add_argument(
        "--format",
        type=_formats(formats),
        default=usual,
        metavar=",".join(formats),
        help=f"what to write (default: all but {', '.join(name for name in formats if name not in usual)})",
    )


def _one_form(parser: argparse.ArgumentParser, **forms: str) -> None:
    group = parser.add_mutually_exclusive_group()
    for name, what in forms.items():
        group.add_argument(f"--{name}", dest="form", action="store_const", const=name, help=f"print {what}")


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 256:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 256")
    return int(text)


def _grades(read: Callable[[str, Scope], object]) -> Callable[[str], list[object]]:
    def grades(text: str) -> list[object]:
        try:
            return [read(name.strip(), Scope()) for name in text.split(",")]
        except Misread as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return grades


def _formats(known: Sequence[str]) -> Callable[[str], list[str]]:
    def formats(text: str) -> list[str]:
        names = [name.strip().lower() for name in text.split(",")]
        if unknown := [name for name in names if name not in known]:
            raise argparse.ArgumentTypeError(f"'{unknown[0]}' is not supported; choose from {', '.join(known)}")
        return names

    return formats
