"""Times solgen beside symbeam, as whole processes and in turn, and prints the tables of docs/speed.md."""

import argparse
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from beams import continuous_beam, problem_file

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest single process."""


def measure(*command: object) -> Cost:
    start = time.perf_counter()
    environment = os.environ | {"MPLBACKEND": "agg"}
    process = subprocess.Popen([sys.executable, *map(str, command)], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024))


def build(path: object, engine: str, *options: object, fresh: bool = True) -> Cost:
    if fresh:
        for folder in ("output", ".solgen"):
            shutil.rmtree(folder, ignore_errors=True)
    return measure("-m", "solgen", "build", path, "--engine", engine, *options)


def beside_symbeam(engines: list[str], rounds: int) -> None:
    Path("thirty").mkdir()
    for number in range(30):
        Path(f"thirty/beam-{number}.yaml").write_text(problem_file(number), encoding="utf-8")
    times: dict[tuple[str, str], list[float]] = {}
    for _ in range(rounds):
        for job, count in (("one", 1), ("thirty", 30)):
            times.setdefault((job, "symbeam"), []).append(measure(HERE / "with_symbeam.py", count).seconds)
        for engine in engines:
            for job, path in (("one", "thirty/beam-0.yaml"), ("thirty", "thirty"), ("again", "thirty")):
                cost = build(path, engine, "--edition", "solution", fresh=job != "again")
                times.setdefault((job, engine), []).append(cost.seconds)
    print("| job | symbeam | " + " | ".join(f"{engine} | ratio" for engine in engines) + " | target |")
    print("|---" * (3 + 2 * len(engines)) + "|")
    for title, job, theirs, target in (
        ("one sheet, nothing cached", "one", "one", 1.0),
        ("thirty different sheets", "thirty", "thirty", 0.4),
        ("the thirty again, against one beam", "again", "one", 0.15),
    ):
        base = median(times[theirs, "symbeam"])
        ours = [f"{median(times[job, e]):.2f} s | {median(times[job, e]) / base:.2f}" for e in engines]
        print(f"| {title} | {base:.2f} s | {' | '.join(ours)} | {target} |")


def at_scale(engines: list[str]) -> None:
    print("\n| job | " + " | ".join(engines) + " |\n" + "|---" * (1 + len(engines)) + "|")

    def row(title: str, costs: list[Cost]) -> None:
        print(f"| {title} | " + " | ".join(f"{c.seconds:.1f} s, {c.megabytes:.0f} MB" for c in costs) + " |")

    published = sorted((ROOT / "tests/published").glob("*.yaml"))
    row(f"the slowest of {len(published)} published cases", [max(build(p, e) for p in published) for e in engines])
    shutil.copy(ROOT / "problems/homework/overhang.yaml", ".")
    for count in (30, 300):
        row(
            f"{count} variants",
            [build("overhang.yaml", e, "--variants", count) for e in engines],
        )
    for spans in (4, 40):
        Path("spans.yaml").write_text(continuous_beam(spans), encoding="utf-8")
        row(f"a beam of {spans} spans", [build("spans.yaml", engine) for engine in engines])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds, engines = parser.parse_args().rounds, ["typst", "latex"] if shutil.which("pdflatex") else ["typst"]
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        measure(HERE / "with_symbeam.py", 1)  # fills the font cache, which both programs share
        beside_symbeam(engines, rounds)
        at_scale(engines)
        os.chdir(HERE)


if __name__ == "__main__":
    main()
