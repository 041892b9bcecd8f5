"""Solves hard spectra in doubles, and prints the check's bound beside the error that LAPACK finds. It needs SciPy."""

import json
import subprocess
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse, special

Vector = NDArray[np.float64]
Family = Callable[[int], Vector]
Json = dict[str, Any]

WENDROFF = Path(__file__).resolve().parent.parent / "wendroff"
RANDOM = np.random.default_rng(1)


def uniform(n: int) -> Vector:
    return np.sort(RANDOM.random(n))


LINE: dict[str, Family] = {
    "random": lambda n: 2 * uniform(n) - 1,
    "equally spaced": lambda n: np.arange(n, dtype=float),
    "Legendre": lambda n: np.asarray(special.roots_legendre(n)[0]),
    "Hermite": lambda n: np.asarray(special.roots_hermite(n)[0]),
    "graded over 12 decades": lambda n: np.logspace(-12, 0, n),
    "random, times 1e200": lambda n: 1e200 * (2 * uniform(n) - 1),
    "random, times 1e-200": lambda n: 1e-200 * (2 * uniform(n) - 1),
}
CIRCLE: dict[str, Family] = {
    "random": lambda n: 2 * np.pi * uniform(n),
    "roots of unity": lambda n: 2 * np.pi * np.arange(n) / n,
    "in an arc of 1e-6": lambda n: 2 + 1e-6 * (np.arange(n) + 0.8 * RANDOM.random(n)) / n,
    "graded over 10 decades": lambda n: 3 * np.logspace(-10, 0, n),
    "a cluster across 0": lambda n: 1e-6 * (uniform(n) - 0.5),
}


def problems(geometry: str, nodes: Family, orders: Iterable[int]) -> Iterator[Json]:
    """The leading points lie in random gaps."""
    for n in orders:
        x = nodes(n)
        for m in sorted({1, n // 10, n // 2, n - 1}):
            gaps = RANDOM.choice(n - 1, m, replace=False)
            y = x[gaps] + RANDOM.uniform(0.2, 0.8, m) * np.diff(x)[gaps]
            yield {"geometry": geometry, "spectrum": x.tolist(), "leading": y.tolist()}


def solve(batch: Iterable[Json]) -> list[Json]:
    lines = "\n".join(map(json.dumps, batch))
    output = subprocess.run([WENDROFF, "batch"], input=lines, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def spectra(result: Json) -> list[Vector]:
    used = result["used"]
    return [np.array([float(Fraction(x)) for x in each]) for each in (used["spectrum"], *used["leading"])]


def line_error(result: Json) -> float:
    scale = np.abs(spectra(result)[0]).max()
    diagonal, beside = (np.array(result[key], float) / scale for key in ("beta", "offdiagonal"))
    return max(
        float(np.abs(linalg.eigvalsh_tridiagonal(diagonal[: len(x)], beside[: len(x) - 1]) - x / scale).max())
        for x in spectra(result)
    )


def circle_error(result: Json) -> float:
    """The Hermitian part of C/w has the eigenvalues Re(z/w). The directions w = 1 and w = i pin each z down."""
    errors: list[float] = []
    for angles, boundary in zip(spectra(result), (result["b_n"], *result["b_m"])):
        n = len(angles)
        alpha = [complex(*pair) for pair in result["alpha"][: n - 1]]
        blocks = [[[a.conjugate(), rho], [rho, -a]] for a, rho in zip(alpha, result["rho"])]
        blocks.append([[complex(*boundary).conjugate()]])
        matrix = sparse.block_diag(blocks[::2]).tocsr() @ sparse.block_diag([[[1]], *blocks[1::2]]).tocsr()
        for direction in (1, 1j):
            part = (matrix / direction + (matrix / direction).conj().T) / 2
            band = [np.pad(part.diagonal(-k), (0, k)) for k in range(min(3, n))]
            wanted = np.sort((np.exp(1j * angles) / direction).real)
            shift = np.median(wanted)  # LAPACK errs less on a cluster that lies at 0.
            found = linalg.eigvals_banded([band[0] - shift, *band[1:]], lower=True)
            errors.append(np.abs(found - (wanted - shift)).max())
    return max(errors)


def main() -> None:
    print("| Geometry | Spectrum | Largest bound | Largest error by LAPACK |\n|---|---|---|---|")
    for geometry, families, orders, error in (
        ("line", LINE, (10, 1_000, 10_000), line_error),
        ("circle", CIRCLE, (10, 400, 5_000), circle_error),
    ):
        for name, nodes in families.items():
            results = solve(problems(geometry, nodes, orders))
            bound = max(result["check"]["bound"] for result in results)
            print(f"| {geometry} | {name} | {bound:.1e} | {max(map(error, results)):.1e} |", flush=True)


if __name__ == "__main__":
    main()
