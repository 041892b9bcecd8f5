"""Times whole commands, from start to exit, beside their baselines, and prints a Markdown table.

Every output is verified, so a wrong answer ends the run. It needs a JDK, Python 3.11 with mpmath and SciPy,
and a C compiler with MPFR.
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
from decimal import Decimal
from fractions import Fraction
from itertools import zip_longest
from pathlib import Path

import mpmath
import numpy as np
import scipy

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
    seconds_before: float | None = None


class Earlier:
    """Another launcher, whose runs alternate with ours."""

    launcher: Path | None = None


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


def wendroff(*arguments: object, times: int = 1) -> Run:
    """Runs our launcher, and the earlier one if there is one."""
    ours, before = [], []
    for _ in range(times):
        ours.append(run(WENDROFF, *arguments))
        if Earlier.launcher:
            before.append(run(Earlier.launcher, *arguments).seconds)
    return Run(
        statistics.median(each.seconds for each in ours),
        ours[0].megabytes,  # A later child starts with the memory in which we hold the outputs.
        ours[-1].output,
        statistics.median(before) if before else None,
    )


def sweep_in_c(n: int, digits: int | None = None, times: int = 1) -> Run:
    """The time is that of the sweeps alone, as the program reports it."""
    run("cc", "-O3", ROOT / "benchmarks/sweep.c", "-lmpfr", "-lgmp", "-lm", "-o", "sweep")
    runs = [run("./sweep", n, *([digits] if digits else [])) for _ in range(times)]
    error = Fraction(runs[0].output.split()[1])
    require(error < Fraction(10) ** (8 - (digits or 16)), f"the sweep in C errs by {float(error):.0e}")
    return Run(statistics.median(float(each.output.split()[0]) for each in runs), runs[0].megabytes, "")


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(f"failed: {complaint}")


def report(task: str, ours: Run, note: str, baseline: str = "", theirs: Run | None = None) -> None:
    versus = f"{theirs.seconds:.3f} s | {theirs.seconds / ours.seconds:.2f}" if theirs else " | "
    if ours.seconds_before:
        note += f"; the earlier launcher takes {ours.seconds_before:.3f} s ({ours.seconds_before / ours.seconds:.2f})"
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


def solve(geometry: str, n: int, *options: object, times: int) -> Run:
    flags = ["--circle"] if geometry == "circle" else []
    return wendroff("solve", problem_file(geometry, n), *flags, *options, times=times)


def bound(ours: Run) -> str:
    return f"the check's bound is {Decimal(json.loads(ours.output, parse_float=str)['check']['bound']):.1e}"


def doubles(n: int) -> None:
    ours = solve("line", n, "--format", "json", times=3)
    report(f"line, doubles, n = {n:,}", ours, bound(ours), "one sweep in C", sweep_in_c(n))


def doubles_alone(geometry: str, n: int, times: int) -> None:
    ours = solve(geometry, n, "--format", "json", times=times)
    report(f"{geometry}, doubles, n = {n:,}", ours, bound(ours))


def against_mpfr(n: int, digits: int) -> None:
    ours = solve("line", n, "--precision", digits, "--format", "json", times=3)
    theirs = sweep_in_c(n, digits, times=3)
    report(f"line, {digits:,} digits, n = {n:,}", ours, bound(ours), "one sweep on MPFR", theirs)


def against_scipy(n: int) -> None:
    """The matrix is our answer to the problem of the other rows, so the true spectra are known."""
    run(WENDROFF, "solve", problem_file("line", n), "--output", "matrix.csv")
    ours = run(WENDROFF, "spectra", "matrix.csv", "--order", n // 2, "--format", "json", times=3)
    theirs = run(sys.executable, ROOT / "benchmarks/eigenvalues.py", "matrix.csv", n // 2, times=3)
    require("member" in json.loads(ours.output), "no member was found")
    our_error, their_error = (
        max(
            abs(value - true)
            for name, values in zip(("spectrum", "leading"), spectra("line", n))
            for value, true in zip(np.ravel(json.loads(each.output)[name]), values, strict=True)
        )
        for each in (ours, theirs)
    )
    require(max(our_error, their_error) < 1e-12, f"the eigenvalues are off by {our_error:.0e} and {their_error:.0e}")
    note = f"within {our_error:.0e} of the posed spectra; SciPy {their_error:.0e}"
    report(f"`spectra`, n = {n:,}", ours, note, "SciPy, the eigenvalues alone", theirs)


def against_mpmath(geometry: str, n: int) -> None:
    ours = solve(geometry, n, "--precision", 50, "--format", "csv", times=3)
    theirs = run(*BASELINES, geometry, "problem.csv")
    difference = float(largest_difference(ours, theirs))
    require(difference < 1e-40, f"the baseline differs by {difference:.0e}")
    report(f"{geometry}, 50 digits, n = {n:,}", ours, f"they differ by {difference:.0e}", "mpmath, one sweep", theirs)


def exact() -> None:
    problem = EXAMPLES / "paper-60.csv"
    ours = wendroff("solve", problem, "--precision", "exact", "--format", "csv", times=5)
    theirs = run(*BASELINES, "exact", problem, times=5)
    require(largest_difference(ours, theirs) == 0, "the baseline finds other fractions")
    report("exact, n = 60", ours, "the same fractions", "Stieltjes in fractions", theirs)


def launcher() -> None:
    Path("Bare.java").write_text("class Bare { public static void main(String[] args) {} }")
    run(JDK / "javac", "Bare.java")
    ours = wendroff("solve", "--spectrum", "1,2,3,4", "--leading", "3/2,7/2", times=21)
    theirs = run(JDK / "java", "-cp", ".", "Bare", times=21)
    report("launcher, n = 4", ours, f"{ours.seconds / theirs.seconds:.1f} bare starts", "an empty Java program", theirs)


def analyze(n: int) -> None:
    for name, values in zip(("spectrum.txt", "leading.txt"), spectra("line", n)):
        Path(name).write_text("\n".join(map(str, values)))
    ours = wendroff("analyze", "--spectrum", "spectrum.txt", "--leading", "leading.txt", times=3)
    require(str(n - n // 2 - 1) in ours.output.replace(",", ""), "the family's dimension is not reported")
    report(f"`analyze`, n = {n:,}", ours, "from two files")


def batch(count: int, n: int = 20) -> None:
    x, y = spectra("line", n)
    problems = ({"spectrum": [a + shift for a in x], "leading": [b + shift for b in y]} for shift in range(count))
    Path("problems.jsonl").write_text("\n".join(map(json.dumps, problems)))
    ours = wendroff("batch", "problems.jsonl", times=3)
    statuses = [json.loads(line)["status"] for line in ours.output.splitlines()]
    require(statuses == ["solved"] * count, "some problems were not solved")
    report(f"`batch`, {count:,} problems of n = {n}", ours, f"{count / ours.seconds:,.0f} a second")


def client(calls: int) -> None:
    """Prints the times of the Python client's first call, and of those right after it."""
    sys.path.append(str(ROOT / "examples/python/src"))
    seconds = []
    with importlib.import_module("wendroff").Client(WENDROFF) as process:
        for shift in range(1 + calls):
            start = time.perf_counter()
            beta = process.solve([shift + 1, shift + 2, shift + 3, shift + 4], [shift + 1.5, shift + 3.5]).beta
            seconds.append(time.perf_counter() - start)
            require(abs(beta - shift - 2.5).max() < 1e-9, "the client finds another matrix")
    first, early, later = seconds[0], statistics.median(seconds[1:21]), statistics.median(seconds[1:])
    note = f"the first call {first:.1f} s, the next 20 {early * 1e3:.2f} ms"
    print(f"| Python client, {calls:,} calls, n = 4 | {later * 1e3:.2f} ms | | | | | {note} |", flush=True)


TASKS: dict[str, Callable[[int], None]] = {
    "doubles": lambda shrink: doubles(60_000 // shrink),
    "doubles-circle": lambda shrink: doubles_alone("circle", 10_000 // shrink, times=5),
    "spectra": lambda shrink: against_scipy(20_000 // shrink),
    "fifty": lambda shrink: against_mpfr(1_000 // shrink, 50),
    "thousand": lambda shrink: against_mpfr(300 // shrink, 1_000),
    "line": lambda shrink: against_mpmath("line", 1_000 // shrink),
    "circle": lambda shrink: against_mpmath("circle", 1_000 // shrink),
    "exact": lambda _: exact(),
    "launcher": lambda _: launcher(),
    "analyze": lambda shrink: analyze(1_000_000 // shrink),
    "batch": lambda shrink: batch(100_000 // shrink),
    "client": lambda shrink: client(1_000 // shrink),
    "million": lambda shrink: doubles_alone("line", 1_000_000 // shrink, times=1),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tasks", nargs="*", metavar="TASK", help=f"{', '.join(TASKS)} (default: all but million)")
    parser.add_argument("--shrink", type=int, default=1, metavar="K", help="divide the sizes by K, for a quick try")
    parser.add_argument("--earlier", type=Path, metavar="LAUNCHER", help="time this launcher too, but not on spectra")
    arguments = parser.parse_args()
    Earlier.launcher = arguments.earlier and arguments.earlier.resolve()
    if unknown := set(arguments.tasks) - set(TASKS):
        parser.error(f"no such task: {', '.join(sorted(unknown))}")
    sys.set_int_max_str_digits(0)
    print(f"Python {sys.version.split()[0]}, SciPy {scipy.__version__}", end=", ")
    print(f"mpmath {mpmath.__version__} on {mpmath.libmp.BACKEND} integers\n")
    print("| Task | Wendroff | Memory | Baseline | Its time | Its time over ours | Note |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        wendroff("solve", EXAMPLES / "paper-line.json")  # The first call may have to build.
        for task in arguments.tasks or [name for name in TASKS if name != "million"]:
            TASKS[task](arguments.shrink)


if __name__ == "__main__":
    main()
