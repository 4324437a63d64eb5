"""Arguments in, exit status out."""

import io
import os
import sys
from collections.abc import Sequence

from rcdoc.cli.arguments import parse
from rcdoc.cli.commands import INTERRUPTED, NOT_WRITTEN, guarded


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = parse(arguments)
    try:
        status = guarded(options.run, options)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NOT_WRITTEN
