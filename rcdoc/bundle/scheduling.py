"""From paths to the files of a bar bending schedule."""

from collections.abc import Collection, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path

from rcdoc.bundle.building import Options, bound, jobs_to_write
from rcdoc.bundle.pieces import Workshop, surroundings_of
from rcdoc.bundle.solving import Solution, solved
from rcdoc.bundle.writing import replace_all
from rcdoc.fields import Findings, Position
from rcdoc.render.bars.takeoff import SUBJECT, Entry, Takeoff
from rcdoc.render.output import OutputError
from rcdoc.render.results import member_result
from rcdoc.source.project import Job

_ONLY_SECTIONS = (
    "the schedule is empty: a Section has no length, so it has no bars to cut; "
    "write it as a Beam, a Slab or another member"
)


def schedule_paths(paths: Sequence[Path], out: Path, formats: Collection[str], engine: str) -> Solution:
    if "dxf" in formats and not find_spec("ezdxf"):
        raise OutputError(
            "--format dxf needs ezdxf, which comes with the extra rcdoc[dxf]. Run 'pip install ezdxf', or leave out dxf."
        )
    findings = Findings()
    jobs = [(job, list(_entries(job, findings))) for job in jobs_to_write(paths, out, findings)]
    findings.raise_errors()
    for job, entries in jobs:
        if all(entry.result.kind == "section" for entry in entries):
            findings.warn(Position(str(job.path), 0 if job.bundle else 1), _ONLY_SECTIONS)
    files = {
        f"{job.name}-bars.{suffix}": content
        for job, entries in jobs
        for suffix, content in schedule_files(job, entries, formats, engine)
    }
    members = (pair for job, entries in jobs for pair in zip(job.members, (e.result for e in entries), strict=True))
    return Solution(tuple(members), findings.in_order(), replace_all(out, files))


def _entries(job: Job, findings: Findings) -> Iterator[Entry]:
    for written in job.members:
        if sheet := solved(written, findings):
            yield Entry(member_result(sheet.calculation), written.draft.title, sheet.calculation.detail)


def schedule_files(
    job: Job, entries: Sequence[Entry], formats: Collection[str], engine: str
) -> Iterator[tuple[str, bytes]]:
    """By suffix. Each writer loads only when it is wanted."""
    around = surroundings_of(job, job.name)
    takeoff = Takeoff(around.title_block.get("project") or job.name, entries, around.title_block)
    if "pdf" in formats:
        from rcdoc.render.bars.pages import schedule_chapter

        shop = Workshop(job, Options(engine, frozenset(["pdf"])).forms, Findings(), threads=1)
        piece = shop.make(schedule_chapter(takeoff, around))
        yield "pdf", bound(job, [piece], engine, f"{takeoff.title}: {SUBJECT.lower()}", {})
    if "xlsx" in formats:
        from rcdoc.render.bars.workbook import schedule_workbook

        yield "xlsx", schedule_workbook(takeoff)
    if "csv" in formats:
        from rcdoc.render.bars.flat import schedule_csv

        yield "csv", schedule_csv(takeoff)
    if "dxf" in formats:
        from rcdoc.render.bars.drawings import schedule_drawing
        from rcdoc.render.bars.dxf import dxf_of

        yield "dxf", dxf_of(schedule_drawing(takeoff))
