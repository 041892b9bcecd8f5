"""What a call raises. Messages name options by their flags: --no-limits is the keyword no_limits."""

from .result import Result


class WendroffError(Exception):
    """Any failure of a call. By itself it stands for a lack of memory, or for a fault in Wendroff."""


class InvalidInput(WendroffError, ValueError):
    """The request is malformed, or passes a limit."""


class ProcessFailed(WendroffError):
    """The process could not be started, or ended without an answer. The next call starts another."""


class Verdict(WendroffError):
    """An answer without a matrix."""

    result: Result


class NoSolution(Verdict):
    """There is no such matrix or rule. For spectra, `result` has the `obstruction` or the `certificate`."""


class Undecided(Verdict):
    """This precision cannot settle the question. The message names a precision or a tolerance to try."""


class WendroffWarning(UserWarning):
    """A sentence from a result's `warnings`."""
