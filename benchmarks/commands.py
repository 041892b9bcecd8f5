"""Times whole commands, from start to exit, beside their baselines, and prints a Markdown table.

Every output is verified, so a wrong answer ends the run. It needs Python 3.11 with mpmath and NumPy, and a JDK.
"""

import argparse
import csv
import importlib
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import zip_longest
from pathlib import Path

import mpmath

ROOT = Path(__file__).resolve().parent.parent
WENDROFF = ROOT / "wendroff"
BASELINES = (sys.executable, ROOT / "benchmarks/baselines.py")
EXAMPLES = ROOT / "examples/data"
JDK = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


def run(*command: object, times: int = 1) -> Run:
    """Returns the median time, the largest resident memory and the output of a command, which must succeed."""
    seconds, peak = [], 0
    for _ in range(times):
        with open("output", "w") as output:
            start = time.perf_counter()
            process = subprocess.Popen([str(word) for word in command], stdout=output)
            _, status, usage = os.wait4(process.pid, 0)
            seconds.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        require(process.returncode == 0, f"{process.args!r} ended with {process.returncode}")
        peak = max(peak, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
    return Run(statistics.median(seconds), peak / 1e6, Path("output").read_text())


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(f"failed: {complaint}")


def report(task: str, ours: Run, note: str, baseline: str = "", theirs: Run | None = None) -> None:
    versus = f"{theirs.seconds:.3f} s | {theirs.seconds / ours.seconds:.2f}" if theirs else " | "
    print(f"| {task} | {ours.seconds:.3f} s | {ours.megabytes:,.0f} MB | {baseline} | {versus} | {note} |", flush=True)


def spectra(geometry: str, n: int) -> tuple[list[float], list[float]]:
    """The problem of the JMH benchmarks at m = n/2 with even bands, in the shortest decimals of its doubles."""

    def point(index: float) -> float:
        if geometry == "line":
            return -math.cos(math.pi * (index + 0.5) / n)
        return 2 * math.pi * (index + 0.25 * math.sin(index)) / n

    m = n // 2
    bands = m + 1 if geometry == "line" else m
    return [point(j) for j in range(n)], [point(k * n // bands - 0.5) for k in range(1, m + 1)]


def problem_file(geometry: str, n: int) -> str:
    with open("problem.csv", "w", newline="") as file:
        csv.writer(file).writerows([("spectrum", "leading"), *zip_longest(*spectra(geometry, n))])
    return "problem.csv"


def largest_difference(ours: Run, theirs: Run) -> Fraction:
    """Compares each column of a baseline's CSV with Wendroff's, exactly."""
    tables = (csv.DictReader(each.output.splitlines()) for each in (ours, theirs))
    return max(
        abs(Fraction(our[name] or 0) - Fraction(their[name] or 0))
        for our, their in zip(*tables, strict=True)
        for name in their
    )


def digits(geometry: str, n: int) -> None:
    problem = problem_file(geometry, n)
    flags = ["--circle"] if geometry == "circle" else []
    ours = run(WENDROFF, "solve", problem, *flags, "--precision", 50, "--format", "csv", times=3)
    theirs = run(*BASELINES, geometry, problem)
    difference = float(largest_difference(ours, theirs))
    require(difference < 1e-40, f"the baseline differs by {difference:.0e}")
    report(f"{geometry}, 50 digits, n = {n:,}", ours, f"they differ by {difference:.0e}", "mpmath, one sweep", theirs)


def exact() -> None:
    problem = EXAMPLES / "paper-60.csv"
    ours = run(WENDROFF, "solve", problem, "--precision", "exact", "--format", "csv", times=5)
    theirs = run(*BASELINES, "exact", problem, times=5)
    require(largest_difference(ours, theirs) == 0, "the baseline finds other fractions")
    report("exact, n = 60", ours, "the same fractions", "Stieltjes in fractions", theirs)


def launcher() -> None:
    Path("Bare.java").write_text("class Bare { public static void main(String[] args) {} }")
    run(JDK / "javac", "Bare.java")
    ours = run(WENDROFF, "solve", "--spectrum", "1,2,3,4", "--leading", "3/2,7/2", times=21)
    theirs = run(JDK / "java", "-cp", ".", "Bare", times=21)
    report("launcher, n = 4", ours, f"{ours.seconds / theirs.seconds:.1f} bare starts", "an empty Java program", theirs)


def analyze(n: int) -> None:
    for name, values in zip(("spectrum.txt", "leading.txt"), spectra("line", n)):
        Path(name).write_text("\n".join(map(str, values)))
    ours = run(WENDROFF, "analyze", "--spectrum", "spectrum.txt", "--leading", "leading.txt", times=3)
    require(str(n - n // 2 - 1) in ours.output.replace(",", ""), "the family's dimension is not reported")
    report(f"`analyze`, n = {n:,}", ours, "from two files")


def batch(count: int, n: int = 20) -> None:
    x, y = spectra("line", n)
    problems = ({"spectrum": [a + shift for a in x], "leading": [b + shift for b in y]} for shift in range(count))
    Path("problems.jsonl").write_text("\n".join(map(json.dumps, problems)))
    ours = run(WENDROFF, "batch", "problems.jsonl", times=3)
    statuses = [json.loads(line)["status"] for line in ours.output.splitlines()]
    require(statuses == ["solved"] * count, "some problems were not solved")
    report(f"`batch`, {count:,} problems of n = {n}", ours, f"{count / ours.seconds:,.0f} a second")


def client(calls: int) -> None:
    """Prints the times of the Python client's first call, and of those right after it."""
    sys.path.append(str(ROOT / "examples/python/src"))
    wendroff = importlib.import_module("wendroff")
    seconds = []
    with wendroff.Client(WENDROFF) as process:
        for shift in range(1 + calls):
            start = time.perf_counter()
            beta = process.solve([shift + 1, shift + 2, shift + 3, shift + 4], [shift + 1.5, shift + 3.5]).beta
            seconds.append(time.perf_counter() - start)
            require(abs(beta - shift - 2.5).max() < 1e-9, "the client finds another matrix")
    first, early, later = seconds[0], statistics.median(seconds[1:21]), statistics.median(seconds[1:])
    note = f"the first call {first:.1f} s, the next 20 {early * 1e3:.2f} ms"
    print(f"| Python client, {calls:,} calls, n = 4 | {later * 1e3:.2f} ms | | | | | {note} |", flush=True)


def large_solve(n: int) -> None:
    ours = run(WENDROFF, "solve", problem_file("line", n), "--format", "json")
    report(f"line, doubles, n = {n:,}", ours, f"the check's bound is {json.loads(ours.output)['check']['bound']:.1e}")


TASKS: dict[str, Callable[[int], None]] = {
    "line": lambda shrink: digits("line", 1_000 // shrink),
    "circle": lambda shrink: digits("circle", 1_000 // shrink),
    "exact": lambda _: exact(),
    "launcher": lambda _: launcher(),
    "analyze": lambda shrink: analyze(1_000_000 // shrink),
    "batch": lambda shrink: batch(100_000 // shrink),
    "client": lambda shrink: client(1_000 // shrink),
    "million": lambda shrink: large_solve(1_000_000 // shrink),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tasks", nargs="*", metavar="TASK", help=f"{', '.join(TASKS)} (default: all but million)")
    parser.add_argument("--shrink", type=int, default=1, metavar="K", help="divide the sizes by K, for a quick try")
    arguments = parser.parse_args()
    if unknown := set(arguments.tasks) - set(TASKS):
        parser.error(f"no such task: {', '.join(sorted(unknown))}")
    sys.set_int_max_str_digits(0)
    print(f"Python {sys.version.split()[0]}, mpmath {mpmath.__version__} on {mpmath.libmp.BACKEND} integers\n")
    print("| Task | Wendroff | Memory | Baseline | Its time | Its time over ours | Note |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        run(WENDROFF, "solve", EXAMPLES / "paper-line.json")  # The first call may have to build.
        for task in arguments.tasks or [name for name in TASKS if name != "million"]:
            TASKS[task](arguments.shrink)


if __name__ == "__main__":
    main()
