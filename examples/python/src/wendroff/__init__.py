"""Jacobi and CMV matrices from their spectra.

    >>> import wendroff
    >>> wendroff.solve([1, 2, 3, 4], [1.5, 3.5], precision="exact").gamma
    array([Fraction(1, 1), Fraction(15, 16), Fraction(9, 16)], dtype=object)

Each function is the command of the same name, and takes its options as keywords. They share one Wendroff process, which
the first call starts. A `Client` has a process of its own.
"""

from .client import Client
from .errors import InvalidInput, NoSolution, ProcessFailed, Undecided, WendroffError, WendroffWarning
from .result import Result

__all__ = [
    "Client",
    "InvalidInput",
    "NoSolution",
    "ProcessFailed",
    "Result",
    "Undecided",
    "WendroffError",
    "WendroffWarning",
    "analyze",
    "circuits",
    "rule",
    "sample",
    "solve",
    "spectra",
]

_shared = Client()
solve = _shared.solve
analyze = _shared.analyze
sample = _shared.sample
circuits = _shared.circuits
spectra = _shared.spectra
rule = _shared.rule
