"""One running `wendroff batch`, which answers a line with a line."""

import contextlib
import os
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import timeit
import weakref
from collections.abc import Sequence
from typing import IO

from .errors import ProcessFailed

# With these the JVM compiles a method after 20 calls, not after 200.
_COMPILE_SOON = "-XX:Tier3InvocationThreshold=20 -XX:Tier3MinInvocationThreshold=10 -XX:Tier0InvokeNotifyFreqLog=4"
_SMALL_PROBLEM = '{"command": "solve", "threads": 2, "spectrum": [-1.5, 0, 0.25, 1, 3.0], "leading": [-0.5, 0.7]}'
_WARM_SECONDS = 0.0008
_MOST_WARM_UP_ROUNDS = 30


def find_launcher() -> str:
    found = os.environ.get("WENDROFF_LAUNCHER") or shutil.which("wendroff")
    if found is None:
        raise ProcessFailed("wendroff is not on the PATH; add its bin folder, or name the script in WENDROFF_LAUNCHER")
    return found


class Process:
    """It ends with `stop`, when it is no longer referred to, or when Python exits."""

    def __init__(self, command: Sequence[str]) -> None:
        self._origin = (os.getpid(), os.getcwd())
        # Unlike a pipe that nobody reads, a file never blocks its writer.
        self._messages = tempfile.TemporaryFile()
        try:
            # In a session of its own, it outlives a Ctrl-C at Python's prompt.
            self._child = subprocess.Popen(
                [*command, "batch"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
                start_new_session=True,
                env={**os.environ, "WENDROFF_JAVA_OPTS": f"{_COMPILE_SOON} {os.environ.get('WENDROFF_JAVA_OPTS', '')}"},
            )
        except OSError as cause:
            self._messages.close()
            raise ProcessFailed(f"cannot start {command[0]}: {cause.strerror}") from cause
        self.stop = weakref.finalize(self, _stop, self._child, self._messages, os.getpid())

    def warm_up(self) -> None:
        """Solves a small problem until the JVM has compiled the way through it, which is then ten times faster."""
        for _ in range(_MOST_WARM_UP_ROUNDS):
            if statistics.median(timeit.repeat(lambda: self.ask(_SMALL_PROBLEM), number=1, repeat=21)) < _WARM_SECONDS:
                return

    def is_usable(self) -> bool:
        """A fork must not share its parent's pipes, and a file's name must mean the same to both processes."""
        return self._origin == (os.getpid(), os.getcwd()) and self.stop.alive and self._child.poll() is None

    def ask(self, line: str) -> str:
        """An interrupted call stops the process, so that its late answer is never taken for another's."""
        try:
            return self._exchange(line)
        except BaseException:
            self.stop()
            raise

    def _exchange(self, line: str) -> str:
        assert self._child.stdin and self._child.stdout
        # If the process has gone, the missing answer tells.
        with contextlib.suppress(BrokenPipeError):
            self._child.stdin.write(line.encode() + b"\n")
            self._child.stdin.flush()
        answer = self._child.stdout.readline()
        if answer.endswith(b"\n"):
            return answer.decode().rstrip()
        code = self._child.wait()
        self._messages.seek(0)
        said = self._messages.read().decode(errors="replace").strip()
        raise ProcessFailed(f"the process ended with code {code} before it answered\n{said}".strip())


def _stop(child: "subprocess.Popen[bytes]", messages: IO[bytes], owner: int) -> None:
    if os.getpid() == owner and child.poll() is None:
        # The launcher may have children: it is a script, and may be building.
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/f", "/t", "/pid", str(child.pid)], capture_output=True)
        else:
            os.killpg(child.pid, signal.SIGTERM)
    for stream in filter(None, (child.stdin, child.stdout, messages)):
        with contextlib.suppress(OSError):
            stream.close()
    child.wait()
