"""Reads an answer, and gives its numbers the type that suits their precision."""

import json
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import mpmath
import numpy as np
from numpy.typing import NDArray

# These keys hold words, counts or indices.
_VERBATIM = {"id", "precision", "reason", "warnings", "source", "read", "bands", "shared", "support", "held"}

# How deep the values lie in the keys that may be complex. A list below that depth is a pair [re, im].
_DEPTHS = {
    **dict.fromkeys(("b_n", "b_modified", "b_trailing"), 0),
    **dict.fromkeys(("alpha", "b_m", "moments", "reflection", "lpc", "polynomial"), 1),
    **dict.fromkeys(("polynomials", "opuc", "matrix", "hessenberg", "system"), 2),
    "leading_matrices": 3,
}
_NEVER_COMPLEX = sys.maxsize

# In exact arithmetic, a decimal under these keys is an approximation.
_ESTIMATES = {"used", "moved", "fit"}

_RATIONAL = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:/\d+)?"
_REAL = re.compile(_RATIONAL)
_POINT = re.compile(f"({_RATIONAL})(?=[-+])({_RATIONAL})i")


class Result(Mapping[str, Any]):
    """The keys of a JSON result, which are also attributes. Indices start at 1.

    Lists of numbers are NumPy arrays. They hold floats in doubles, mpmath's numbers at N digits, and fractions in exact
    arithmetic. Any other exact value is a string that SymPy reads.
    """

    status: str
    spectrum: NDArray[Any]
    beta: NDArray[Any]
    gamma: NDArray[Any]
    offdiagonal: NDArray[Any]
    alpha: NDArray[Any]
    rho: NDArray[Any]
    nodes: NDArray[Any]
    weights: NDArray[Any]
    gauss_weights: NDArray[Any]
    degree: int
    masses: NDArray[Any]
    springs: NDArray[Any]
    lsf: NDArray[Any]
    reflection: NDArray[Any]
    lpc: NDArray[Any]
    results: list["Result"]

    def __init__(self, keys_as_written: dict[str, Any], precision: str = "double") -> None:
        self.keys_as_written = keys_as_written
        self._precision = keys_as_written.get("precision", precision)
        self._values: dict[str, Any] = {}

    @staticmethod
    def parse(text: str) -> "Result":
        """Reads one JSON result. A decimal keeps its text until the precision is known."""
        return Result(json.loads(text, parse_float=str))

    def __getitem__(self, key: str) -> Any:
        if key not in self._values:
            self._values[key] = self._convert(key, self.keys_as_written[key])
        return self._values[key]

    def __getattr__(self, key: str) -> Any:
        written = self.__dict__.get("keys_as_written", {})
        if key not in written:
            raise AttributeError(f"the result has no '{key}', only {', '.join(written)}; show= adds sections")
        return self[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.keys_as_written)

    def __len__(self) -> int:
        return len(self.keys_as_written)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.keys_as_written == other.keys_as_written

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __repr__(self) -> str:
        return "Result(" + "".join(f"\n  {key}={value!r}," for key, value in self.items()) + "\n)"

    def _convert(self, key: str, value: Any) -> Any:
        if key in _VERBATIM:
            return value
        if key == "results":
            return [Result(item, self._precision) for item in value]
        if key == "circuits":
            return int(Decimal(value))
        exact = key == "certificate" or self._precision in ("exact", "symbolic")
        numbers = _Numbers(
            doubles=self._precision == "double" and not exact,
            fractions=exact,
            digits=int(re.sub(r"^.*:|^\D.*", "", self._precision) or 0),
            estimates=key in _ESTIMATES,
        )
        return numbers.within(value, _DEPTHS.get(key, _NEVER_COMPLEX))


@dataclass(frozen=True)
class _Numbers:
    """How the numbers under one key are read."""

    doubles: bool
    fractions: bool
    digits: int
    estimates: bool

    def within(self, value: Any, depth: int) -> Any:
        if isinstance(value, dict):
            return {key: self.within(item, depth) for key, item in value.items()}
        if not isinstance(value, list):
            return self._scalar(value) if isinstance(value, str) else value
        if depth == 0:
            return self._complex(*value)
        items = [self.within(str(item) if isinstance(item, int) else item, depth - 1) for item in value]
        if len({item.shape for item in items if isinstance(item, np.ndarray)}) > 1:
            return items
        plain = all(isinstance(item, (float, complex, np.ndarray)) for item in items)
        return np.array(items, dtype=None if plain else object)

    def _scalar(self, text: str) -> Any:
        if not _REAL.fullmatch(text):
            point = _POINT.fullmatch(text)
            return self._complex(*point.groups()) if point else text
        if self.doubles and "/" not in text and sys.float_info.min <= abs(float(text)) <= sys.float_info.max:
            return float(text)
        # Through Decimal, since Python refuses to read an integer of over 4,300 digits.
        numerator, _, denominator = text.partition("/")
        value = Fraction(Decimal(numerator)) / Fraction(Decimal(denominator or 1))
        if self.fractions and not (self.estimates and "." in text):
            return value
        if self.doubles and (value == 0 or sys.float_info.min <= abs(value) <= sys.float_info.max):
            return float(value)
        # It has all its digits, however few mpmath is set to.
        bits = max(mpmath.mp.prec, 4 * max(self.digits, len(text), 40))
        return mpmath.mp.make_mpf(mpmath.libmp.from_rational(value.numerator, value.denominator, bits, "n"))

    def _complex(self, real: object, imaginary: object) -> Any:
        x, y = self._scalar(str(real)), self._scalar(str(imaginary))
        if self.fractions:
            return x if y == 0 else f"{real} + ({imaginary})*I"
        if isinstance(x, float) and isinstance(y, float):
            return complex(x, y)
        return mpmath.mp.make_mpc((mpmath.mpmathify(x)._mpf_, mpmath.mpmathify(y)._mpf_))
