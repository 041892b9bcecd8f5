"""Compares the Gauss-Legendre rule with scipy.special.roots_legendre, in time and in accuracy, and times a long table.

Wendroff runs as one open `batch` on one thread, so its time is that of a warm JVM, with the check and the JSON.
Processor times come from /proc, so this needs Linux, and Python 3.11 with SciPy and mpmath.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import mpmath
import numpy as np
from scipy.special import roots_legendre

WENDROFF = Path(__file__).resolve().parent.parent / "wendroff"
WARM_UP = 3
Rule = tuple[Sequence[float], Sequence[float]]


@dataclass
class Timing:
    seconds: float
    processor_seconds: float
    rule: Rule


def processor_seconds(pid: int) -> float:
    """The time of all threads of a process, in user and in system mode."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def timed(work: Callable[[], Rule], pid: int) -> Timing:
    start, used = time.perf_counter(), processor_seconds(pid)
    rule = work()
    return Timing(time.perf_counter() - start, processor_seconds(pid) - used, rule)


def ask(batch: subprocess.Popen[str], n: int) -> Rule:
    assert batch.stdin and batch.stdout
    print(json.dumps({"command": "rule", "source": "legendre", "nodes": n}), file=batch.stdin, flush=True)
    result = json.loads(batch.stdout.readline())
    if result["status"] != "solved":
        sys.exit(f"failed: {result['reason']}")
    return result["nodes"], result["weights"]


def ask_scipy(n: int) -> Rule:
    nodes, weights = roots_legendre(n)
    return nodes, weights


def reference(n: int, start: float) -> tuple[mpmath.mpf, mpmath.mpf]:
    """The zero of P_n near a point, by Newton's method in 40 digits, and its weight 2 / ((1 - x²) P_n'(x)²)."""
    x = mpmath.mpf(start)
    for _ in range(3):
        before, value = mpmath.mpf(1), x
        for k in range(1, n):
            before, value = value, ((2 * k + 1) * x * value - k * before) / (k + 1)
        slope = n * (before - x * value) / (1 - x * x)
        x -= value / slope
    return x, 2 / ((1 - x * x) * slope**2)


def time_long_table(launcher: Path, runs: int) -> None:
    """Times the whole command on e^(-x²) at a million points, whose γ_k are Hermite's k/2."""
    x = np.linspace(-12, 12, 1_000_000)
    seconds = []
    with tempfile.NamedTemporaryFile() as table:
        np.savetxt(table.name, np.c_[x, np.exp(-x * x)], header="node weight")
        for _ in range(runs):
            start = time.perf_counter()
            answer = subprocess.check_output([launcher, "rule", table.name, "--nodes", "20", "--format", "json"])
            seconds.append(time.perf_counter() - start)
    error = max(abs(2 * gamma / k - 1) for k, gamma in enumerate(json.loads(answer)["gamma"], 1))
    print(
        f"\n20 nodes from a table of a million: {statistics.median(seconds):.1f} s, with each γ right to {error:.0e}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nodes", type=int, default=10_000)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--launcher", type=Path, default=WENDROFF)
    options = parser.parse_args()
    n: int = options.nodes

    timings: dict[str, list[Timing]] = {"Wendroff": [], "SciPy": []}
    command = [options.launcher, "batch", "--threads", "1"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:
        for _ in range(WARM_UP):
            ask(batch, n)
        for _ in range(options.runs):
            timings["Wendroff"].append(timed(lambda: ask(batch, n), batch.pid))
            timings["SciPy"].append(timed(lambda: ask_scipy(n), os.getpid()))

    # The errors are largest at the ends, so the sample thins out from there to the middle.
    mpmath.mp.dps = 40
    sample = sorted({min(2**k - 1, n // 2) for k in range(n.bit_length())})
    exact = {j: reference(n, timings["SciPy"][0].rule[0][j]) for j in sample}
    print(f"Legendre's rule of {n:,} nodes: medians of {options.runs} runs, and errors at {len(sample)} nodes.\n")
    print("| Program | Time | Processor time | Error of a node | Relative error of a weight |\n|---|---|---|---|---|")
    for name, runs in timings.items():
        nodes, weights = runs[0].rule
        print(
            f"| {name} | {statistics.median(run.seconds for run in runs):.2f} s"
            f" | {statistics.median(run.processor_seconds for run in runs):.2f} s"
            f" | {float(max(abs(nodes[j] - x) for j, (x, _) in exact.items())):.1e}"
            f" | {float(max(abs(weights[j] / w - 1) for j, (_, w) in exact.items())):.1e} |"
        )
    time_long_table(options.launcher, options.runs)


if __name__ == "__main__":
    main()
