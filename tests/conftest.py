"""What every test shares: optional programs, and reports that are built once."""

import gc
import hashlib
import os
from contextlib import suppress

import pytest
from support.programs import works
from support.running import write

import rcdoc

# As the command does: little here is cyclic garbage, and looking for it is slow.
gc.set_threshold(200_000)


def pytest_runtest_setup(item):
    for mark in item.iter_markers("needs"):
        if not os.environ.get("CI") and not works(*mark.args):
            pytest.skip(f"needs {mark.args[0]}, which is missing or fails on a tiny job")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nIn CI no test may be skipped.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """From files to the folder of what `target` among them builds to. All workers share it: copy it to change it."""
    own = tmp_path_factory.getbasetemp()
    shelf = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own

    def build(files, target, engine="typst"):
        kept = shelf / hashlib.sha256(repr((files, target, engine)).encode()).hexdigest()[:16]
        if not kept.exists():
            draft = write(tmp_path_factory.mktemp("draft"), files)
            with pytest.MonkeyPatch.context() as patch:
                patch.delenv("SOURCE_DATE_EPOCH", raising=False)
                rcdoc.build(draft / target, draft / "build", engine=engine)
            with suppress(OSError):  # Another worker finished the same build first.
                (draft / "build").rename(kept)
        return kept

    return build
