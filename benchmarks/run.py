"""Times rcdoc beside its peer, as whole processes taken in turn. docs/performance.md says how to run it. Unix only."""

import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

HEAD = "---\nproject: Benchmark\nconcrete: M20\nsteel: Fe415\n---\n"
Command = list[object]


def moment(number: int) -> float:
    return round(150 - 0.05 * number, 2)


def beams(count: int, edit: float = 0.0) -> str:
    fields = "- size: 300 x 500\n- cover: 25\n- span: 5 m\n- shear: 100"
    return HEAD + "".join(
        f"\n# Beam B{n}\n\n{fields}\n- moment: {moment(n) + edit * (n == 50):g}\n" for n in range(count)
    )


def peer_beams(count: int) -> str:
    rows = (f"B{n},GF,300,500,457,5000,25,20,415,{moment(n)},100,8,150\n" for n in range(count))
    return "BeamID,Story,b,D,eff_d,Span,Cover,fck,fy,Mu,Vu,Stirrup_Dia,Stirrup_Spacing\n" + "".join(rows)


def mixed(count: int) -> str:
    """The same ten sorts in turn, each with sizes and loads of its own."""
    chance = random.Random(1)

    def any_of(low: float, high: float) -> float:
        return round(chance.uniform(low, high), 2)

    sorts: list[Callable[[], tuple[str, dict[str, object]]]] = [
        lambda: ("Section", {"size": "300 x 550", "moment": any_of(60, 240), "shear": any_of(50, 180)}),
        lambda: ("Beam", {"width": 230, "span": any_of(3, 6), "dead load": any_of(8, 20), "live load": any_of(3, 9)}),
        lambda: (
            "Beam",
            {
                "size": "300 x 500",
                "spans": f"{any_of(3, 5)}, {any_of(3, 5)}",
                "dead load": any_of(9, 22),
                "live load": 8,
            },
        ),
        lambda: ("Slab", {"span": any_of(2, 3.5), "finishes": 1, "live load": any_of(2, 4)}),
        lambda: (
            "Slab",
            {"span": f"{any_of(3, 4)} x {any_of(4, 5.5)}", "discontinuous edges": "two adjacent", "live load": 3},
        ),
        lambda: (
            "Column",
            {
                "size": "300 x 450",
                "length": any_of(3, 5),
                "axial load": any_of(500, 1200),
                "moment x": 40,
                "moment y": 15,
            },
        ),
        lambda: ("Column", {"size": "450 x 450", "length": 3, "axial load": any_of(1500, 2600)}),
        lambda: ("Footing", {"column": "300 x 450", "service load": any_of(400, 1000), "bearing capacity": 180}),
        lambda: ("Stair", {"riser": 150, "tread": 300, "going": 2.7, "landing": any_of(1, 1.3), "live load": 3}),
        lambda: ("Tie", {"size": "250 x 250", "tension": any_of(100, 400)}),
    ]
    members = (sorts[n % len(sorts)]() for n in range(count))
    return HEAD + "".join(
        f"\n# {kind} M{n}\n\n" + "".join(f"- {name}: {value}\n" for name, value in fields.items())
        for n, (kind, fields) in enumerate(members)
    )


def timed(command: Command) -> tuple[float, float]:
    """Seconds, and the peak memory in MB. Neither program starts another process."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"this failed: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def measure(peer: str, runs: int, folder: Path) -> dict[str, list[tuple[float, float]]]:
    files = {"one.md": beams(1), "100/a.md": beams(100), "mixed100/a.md": mixed(100), "mixed1000/a.md": mixed(1000)}
    for name, text in (files | {"1.csv": peer_beams(1), "100.csv": peer_beams(100)}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    rcdoc: Command = [sys.executable, "-m", "rcdoc"]
    other: Command = [peer, Path(__file__).with_name("peer.py")]

    def build(name: str, *flags: str) -> Command:
        return [*rcdoc, "build", folder / name, "-o", folder / "out", *flags]

    jobs: dict[str, Command] = {
        "peer, 1": [*other, folder / "1.csv", "pdf"],
        "one beam": build("one.md", "--no-cache"),
        "peer, 100": [*other, folder / "100.csv", "pdf"],
        "100 beams": build("100", "--no-cache"),
        "one edited": build("100"),
        "peer, HTML": [*other, folder / "100.csv", "html"],
        "check": [*rcdoc, "check", folder / "100"],
        "100 mixed": build("mixed100", "--no-cache"),
        "1,000 mixed": build("mixed1000", "--no-cache"),
    }
    for warming in ("peer, 1", "one edited"):
        timed(jobs[warming])
    found: dict[str, list[tuple[float, float]]] = {name: [] for name in jobs}
    for run in range(1, runs + 1):
        (folder / "100/a.md").write_text(beams(100, edit=run))
        for name, command in jobs.items():
            if name != "1,000 mixed" or run == 1:
                found[name].append(timed(command))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", help="the Python in which structural-lib-is456[report,pdf]==0.25.0 is installed")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        found = measure(options.peer, options.runs, Path(folder))
    seconds = {name: statistics.median(taken for taken, _ in runs) for name, runs in found.items()}
    print("| Job | Seconds | Range | MB | Against | Ratio | Aim |\n|---|---|---|---|---|---|---|")
    aims = {"one beam": ("peer, 1", 0.25), "100 beams": ("peer, 100", 0.25), "one edited": ("peer, 100", 0.08)}
    aims |= {"check": ("peer, HTML", 1), "1,000 mixed": ("100 mixed", 11)}
    for name, runs in found.items():
        times, memory = zip(*runs, strict=True)
        against, aim = aims.get(name, ("", ""))
        ratio = f"{seconds[name] / seconds[against]:.3f}" if against else ""
        print(
            f"| {name} | {seconds[name]:.2f} | {min(times):.2f}-{max(times):.2f} | {max(memory):.0f} | {against} | {ratio} | {aim} |"
        )


if __name__ == "__main__":
    main()
