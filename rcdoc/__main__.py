"""The `rcdoc` command, as a process of its own."""

import gc
import os
import sys
from contextlib import suppress


def run() -> None:
    # Little here is cyclic garbage, and looking for it would take a fifth of the time.
    gc.set_threshold(200_000)
    # No one else uses handcalcs in this process, so it need not read, or warn of, the user's settings.
    os.environ["HANDCALCS_CONFIG"] = f"{os.devnull}/none"
    from rcdoc.cli import main

    status = main()
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(status)  # Every file is closed, and freeing each object would only keep the user waiting.


if __name__ == "__main__":
    run()
