"""Wendroff's commands as methods."""

import os
import re
import threading
import warnings
from collections.abc import Sequence

from .errors import InvalidInput, NoSolution, Undecided, WendroffError, WendroffWarning
from .process import Process, find_launcher
from .request import encode
from .result import Result


class Client:
    """Keeps one process open, from the first call until `close`. Threads may share it, and then take turns.

    `launcher` is the script that runs Wendroff, or a command such as ["java", "-jar", "lib/wendroff.jar"]. By default
    it is the script that the variable WENDROFF_LAUNCHER names, or else `wendroff` on the PATH.

    The first call spends a second or two on warming up the JVM, unless `warm_up` is false. A few hundred calls then do
    the same, and take some milliseconds each.
    """

    def __init__(self, launcher: str | os.PathLike[str] | Sequence[str] | None = None, *, warm_up: bool = True) -> None:
        self._command = [os.fspath(launcher)] if isinstance(launcher, (str, os.PathLike)) else launcher
        self._warm_up = warm_up
        self._process: Process | None = None
        self._turn = threading.Lock()

    def solve(self, spectrum: object = None, leading: object = None, **options: object) -> Result:
        """Builds one matrix with this spectrum and this leading spectrum, or list of leading spectra."""
        return self._ask("solve", spectrum=spectrum, leading=leading, **options)

    def analyze(self, spectrum: object = None, leading: object = None, **options: object) -> Result:
        """Describes the family or the obstruction. The `status` is "solvable" or "unsolvable"."""
        return self._ask("analyze", spectrum=spectrum, leading=leading, **options)

    def sample(self, spectrum: object = None, leading: object = None, **options: object) -> list[Result]:
        """Builds `count` random members of the family, from `seed`."""
        return self._ask("sample", spectrum=spectrum, leading=leading, **options).results

    def circuits(self, spectrum: object = None, leading: object = None, **options: object) -> list[Result]:
        """Lists up to `limit` extreme rays of the cone of weights."""
        return self._ask("circuits", spectrum=spectrum, leading=leading, **options).results

    def spectra(self, matrix: object, order: int | Sequence[int] = (), **options: object) -> Result:
        """Computes the spectra of a result, a dict of coefficients, a square array or a file, and of its blocks."""
        return self._ask("spectra", matrix=matrix, order=order, **options)

    def rule(self, source: object, nodes: int | None = None, **options: object) -> Result:
        """Computes the Gauss rule of a family, a matrix, a dict of nodes and weights or of moments, or a file."""
        return self._ask("rule", source=source, nodes=nodes, **options)

    def close(self) -> None:
        """Ends the process, and with it a call that another thread waits for. A later call starts another."""
        if self._process:
            self._process.stop()

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()

    def _ask(self, command: str, **options: object) -> Result:
        # A batch gives each line one thread, but this line is alone.
        line = encode({"command": command, "threads": os.cpu_count(), **options})
        with self._turn:
            if not (self._process and self._process.is_usable()):
                self.close()
                self._process = Process(self._command or [find_launcher()])
                if self._warm_up:
                    self._process.warm_up()
            result = Result.parse(self._process.ask(line))
        for sentence in result.get("warnings", ()):
            warnings.warn(_without_line(sentence), WendroffWarning, stacklevel=3)
        if "reason" in result and (command, result.status) != ("analyze", "unsolvable"):
            raise _failure(result)
        return result


def _failure(result: Result) -> WendroffError:
    reason = _without_line(result["reason"])
    if result.status == "error":
        return (WendroffError if reason.startswith(("internal error", "out of memory")) else InvalidInput)(reason)
    verdict = NoSolution(reason) if result.status == "unsolvable" else Undecided(reason)
    verdict.result = result
    return verdict


def _without_line(message: str) -> str:
    """The number of a line in the batch means nothing to the caller."""
    return re.sub(r'^line \d+[,:] |\bline \d+, (?=")', "", message)
