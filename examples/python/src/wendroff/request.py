"""Writes a request as a line of JSON, and loses no digit of any number."""

import json
import numbers
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from .result import Result


def encode(request: Mapping[str, object]) -> str:
    return json.dumps({key: value for key, value in request.items() if value is not None}, default=_simpler)


def _simpler(value: Any) -> object:
    """Takes what JSON has no form for one step toward lists, strings, integers and floats."""
    if isinstance(value, Result):
        return value.keys_as_written
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "toarray"):  # A sparse matrix of SciPy.
        return value.toarray()
    if isinstance(value, (np.longdouble, np.clongdouble)):
        return _literal(value)
    if hasattr(value, "tolist"):
        return _as_vector(value.tolist())
    if hasattr(value, "free_symbols"):  # Wendroff reads what SymPy prints.
        return str(value)
    if isinstance(value, (numbers.Complex, Decimal)) or hasattr(value, "_mpf_"):
        return _literal(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes) and not hasattr(value, "columns"):
        return list(value)
    raise TypeError(f"Wendroff takes numbers, strings, lists, arrays and dicts, but no {type(value).__name__}")


def _as_vector(rows: object) -> object:
    """A matrix of one row or one column is a vector, as mpmath's eigenvalues are."""
    if isinstance(rows, list) and rows and isinstance(rows[0], list) and (len(rows) == 1) != (len(rows[0]) == 1):
        return [entry for row in rows for entry in row]
    return rows


def _literal(number: Any) -> str:
    """Integers go through Decimal, since Python refuses to spell one of over 4,300 digits."""
    if hasattr(number, "_mpf_"):
        negative, mantissa, exponent, _ = number._mpf_
        if not mantissa:
            return str(number)
        # m 2^-k = m 5^k 10^-k, exactly.
        digits = int(mantissa) * (2**exponent if exponent >= 0 else 5**-exponent)
        return str(Decimal((negative, Decimal(digits).as_tuple().digits, min(exponent, 0))))
    if isinstance(number, numbers.Rational):
        return f"{Decimal(int(number.numerator))}/{Decimal(int(number.denominator))}"
    if isinstance(number, (numbers.Real, Decimal)):
        return str(number)
    imaginary = _literal(number.imag)
    return f"{_literal(number.real)}{'' if imaginary.startswith('-') else '+'}{imaginary}i"
