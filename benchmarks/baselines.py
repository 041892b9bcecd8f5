"""What one would write in place of Wendroff: form the default member's weights, then turn them into coefficients.

    python3 baselines.py line|circle|exact PROBLEM.csv

It reads ascending, disjoint columns `spectrum` and `leading`, and writes the columns of Wendroff's own CSV.
"""

import csv
import sys
from bisect import bisect
from collections.abc import Callable
from fractions import Fraction
from math import prod
from typing import Any, TypeAlias, TypeVar

# A Fraction or one of mpmath's numbers, which have no type annotations.
Number: TypeAlias = Any
Columns = dict[str, list[Number]]
Point = TypeVar("Point")

DIGITS = 50


def default_weights(
    x: list[Point], y: list[Point], distance: Callable[[Point, Point], Number], band_of: Callable[[int], int]
) -> list[Number]:
    """The sum over all circuits, in its factored form: O(n²) operations."""
    bands: dict[int, list[Point]] = {}
    for j, node in enumerate(x):
        bands.setdefault(band_of(j), []).append(node)
    return [
        prod(sum(1 / distance(node, other) for other in band) for key, band in bands.items() if key != band_of(j))
        / prod(distance(node, point) for point in y)
        for j, node in enumerate(x)
    ]


def line_weights(x: list[Number], y: list[Number]) -> list[Number]:
    return default_weights(x, y, lambda a, b: abs(a - b), [bisect(y, node) for node in x].__getitem__)


def line(x: list[Number], y: list[Number]) -> Columns:
    """Gragg and Harrod's update, one sweep for each node."""
    weights = line_weights(x, y)
    beta, gamma = [x[0]], [weights[0]]
    for node, p in zip(x[1:], weights[1:]):
        beta.append(node)
        gamma.append(0)
        c, t = 1, 0
        for k, g in enumerate(gamma):
            r = g + p
            gamma[k] = c * r
            c, s = g / r, p / r
            u = s * (beta[k] - node) - c * t
            beta[k] -= u - t
            t, p = u, u * u / s
    return {"beta": beta, "gamma": gamma[1:]}


def circle(x: list[Number], y: list[Number]) -> Columns:
    """One sweep for each node. Half-angle tables spare it a sine for each pair of points."""
    from mpmath import cos_sin, expj, mpc

    weights = default_weights(
        [cos_sin(angle / 2) for angle in x],
        [cos_sin(angle / 2) for angle in y],
        lambda a, b: abs(a[1] * b[0] - a[0] * b[1]),
        [bisect(y, angle) % len(y) for angle in x].__getitem__,
    )
    alpha: list[Number] = []
    rho_squared: list[Number] = []
    mass = 0
    for angle, weight in zip(x, weights):
        z = v = expj(angle)
        s, c = weight / (mass + weight), mass / (mass + weight)
        mass += weight
        for k, old in enumerate(rho_squared):
            turned = alpha[k] * v
            a, b = turned.real, turned.imag
            delta = (old + b * b) / (1 + a) if a > 0.5 else 1 - a
            e = delta * delta + b * b
            q = old + s * e
            alpha[k] = c * alpha[k] + s * v.conjugate()
            rho_squared[k] = c * q
            s, c = s * e / q, old / q
            v *= z * mpc(delta, b) ** 2
            v /= abs(v)
        alpha.append(v.conjugate())
        rho_squared.append(0)
    return {"alpha_re": [value.real for value in alpha], "alpha_im": [value.imag for value in alpha]}


def exact(x: list[Number], y: list[Number]) -> Columns:
    """Stieltjes's procedure on the polynomials' values at the nodes."""
    weights = line_weights(x, y)
    beta, gamma = [], []
    before, values, last_norm = [0] * len(x), [1] * len(x), 1
    for _ in x:
        terms = [weight * value * value for weight, value in zip(weights, values)]
        norm = sum(terms)
        beta.append(sum(node * term for node, term in zip(x, terms)) / norm)
        gamma.append(norm / last_norm)
        following = [(node - beta[-1]) * value - gamma[-1] * old for node, value, old in zip(x, values, before)]
        before, values, last_norm = values, following, norm
    return {"beta": beta, "gamma": gamma[1:]}


def main(method: str, path: str) -> None:
    number: Callable[[str], Number] = Fraction
    if method != "exact":
        from mpmath import mp  # Imported here, so that the exact baseline does not pay for it.

        mp.dps = DIGITS
        number = mp.mpf
    with open(path, newline="") as file:
        rows = list(csv.DictReader(file))
    x, y = ([number(row[name]) for row in rows if row[name]] for name in ("spectrum", "leading"))
    columns = {"line": line, "circle": circle, "exact": exact}[method](x, y)
    print(*columns, sep=",")
    for k in range(len(x)):
        print(*(column[k] if k < len(column) else "" for column in columns.values()), sep=",")


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    main(*sys.argv[1:])
