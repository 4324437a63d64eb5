"""Members detailed by hand, so that the schedule's tests do not depend on what a kind chooses."""

from dataclasses import replace

from rcdoc.bundle.scheduling import schedule_files
from rcdoc.calc.detail import Bar, Detail, View
from rcdoc.calc.page.plot import Plot
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.fields import Findings
from rcdoc.model.materials import MILD, Steel
from rcdoc.render.bars.takeoff import Entry
from rcdoc.source.project import read_jobs
from support.running import member, result, write

FE500 = Steel("Fe500", 500, "deformed")
_SECTION = {"size": "230 x 450", "cover": 25, "bars": "3-16"}


def bender(diameter, steel=FE500):
    return Bender(steel, diameter)


SHAPES = {
    "straight": bender(12).straight(4000),
    "hooked": bender(12, MILD).straight(3000),
    "L": bender(16).with_legs(2000, 0, -400),
    "U": bender(16).with_legs(4400, 300, 250),
    "Z": bender(16).with_legs(1400, 300, -250),
    "starter": bender(16).bent(((450, 0), (0, 0), (0, 1300)), "L"),
    "crank": bender(16).bent(((0, 0), (0, 2800), (32, 3000), (32, 3800)), "crank"),
    "stair": bender(10).bent(((0, 0), (1100, 0), (3500, 1500), (3500, 1380))),
    "chair": bender(10).bent(((0, 0), (200, 0), (200, 80), (500, 80), (500, 0), (700, 0)), "chair"),
    "stirrup": bender(8).link(180, 400),
    "square": bender(8).link(220, 220),
    "diamond": bender(8).closed(((110, 0), (220, 185), (110, 370), (0, 185)), "diamond"),
    "cross-tie": bender(8).cross_tie(220),
    "ring": bender(8).ring(320, 300),
    "helix": bender(8).helix(320, 3000, 50),
}


def _elevation(scale):
    plot = Plot(scale)
    plot.concrete(((0, 0), (4460, 0), (4460, 450), (0, 450)))
    plot.bar(((30, 340), (30, 40), (4430, 40), (4430, 290)))
    plot.label((2000, 40), "(a) 3-T16", "below", 4)
    plot.dimension((230, 450), (4230, 450), "above", 5, "{} clear")
    return plot.finish()


def _section(scale):
    plot = Plot(scale)
    plot.concrete(((0, 0), (230, 0), (230, 450), (0, 450)))
    plot.link(((25, 25), (205, 25), (205, 425), (25, 425), (25, 25)))
    for x in (41, 115, 189):
        plot.dot((x, 41), 16)
    plot.dimension((0, 0), (0, 450), "left", 5)
    return plot.finish()


BEAM = Detail(
    (
        Bar("a", "Bottom", SHAPES["U"], 3),
        Bar("b", "Top", SHAPES["straight"], 2),
        Bar("c", "Stirrups", SHAPES["stirrup"], 28, 150),
    ),
    "M25",
    230 * 450 * 4460,
    (230 + 2 * 450) * 4460,
    rows=({"Size": "230 × 450", "Bottom": "3-T16", "Stirrups": "T8 @ 150"},),
    views=(View("Elevation", _elevation, 1 / 25), View("Section", _section, 1 / 10)),
    notes=("The first stirrup stands 50 from the face.",),
)
SLAB = Detail((Bar("a", "Main", SHAPES["straight"], 5, 200),), "M20", 125 * 1000 * 4000, 4e6, per="metre of width")
EVERY_SHAPE = Detail(
    tuple(Bar(f"s{n}", name, shape, 1) for n, (name, shape) in enumerate(SHAPES.items())), "M30", 1e9, 1e6
)


def entry(mark, detail, kind="beam", count=1, title="", fails=False):
    checked = result(**_SECTION, moment="500 kNm" if fails else "50 kNm")
    assert (checked.status == "fail") == fails
    return Entry(replace(checked, id=mark, kind=kind, count=count), title, detail)


def scheduled(folder, entries, formats=("pdf", "xlsx", "csv", "dxf"), engine="typst"):
    """The path of each format."""
    write(folder, {"job.md": member(**_SECTION)})
    (job,) = read_jobs([folder / "job.md"], Findings())
    files = dict(schedule_files(job, entries, formats, engine))
    write(folder, {f"bars.{suffix}": content for suffix, content in files.items()})
    return {suffix: folder / f"bars.{suffix}" for suffix in files}
