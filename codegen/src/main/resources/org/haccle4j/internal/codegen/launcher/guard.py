"""Runs an engine with guard.c preloaded, and proves that it is.

The system only warns of a library that it cannot preload, and runs the program without it. So a
trial must show that the guard loads into the engine's own file, and in the run itself the engine
gets its input only after each of the guard's functions has taken the place of the system's.
"""

from __future__ import annotations

import contextlib
import os
import re
import select
import socket
import subprocess
import time
from pathlib import Path
from subprocess import PIPE
from typing import Iterator, Sequence

from cleanup import started
from errors import BadInput, Incomplete, RunFailed
from files import FOLDER
from tools import require_tool, run_tool

# The calls that guard.c replaces.
LISTENING = "bind"
CERTIFICATES = "SSL_set_verify"

_LIBRARY = "preload.so"
_TRIAL_SECONDS = 20

# Longer than MP-SPDZ waits for its peers, before which it does not start TLS.
_LEAST_WAIT_SECONDS = 120


def build_guard(target: Path) -> None:
    run_tool(["cc", "-shared", "-fPIC", "-o", _LIBRARY, FOLDER / "guard.c", "-ldl"], target)


def require_free(host: str, port: int, purpose: str) -> None:
    """The engines would keep trying to listen where they cannot."""
    with socket.socket() as trial:
        trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            trial.bind((host, port))
        except OSError as error:
            raise BadInput(
                f"cannot listen for {purpose} on {host}:{port}: {error.strerror}"
            ) from None


class GuardedEngine:
    """An engine that has passed the trial, to be run in `directory`."""

    def __init__(
        self, executable: Path, build: Path, directory: Path, calls: Sequence[str]
    ) -> None:
        self.executable = executable
        self.directory = directory
        self.calls = calls
        require_tool(executable)
        file = executable.stat()
        self.loaded = f"loaded:{file.st_dev}:{file.st_ino}"
        # By a link, since LD_PRELOAD cannot name a path with a space or a colon.
        (directory / _LIBRARY).symlink_to(build / _LIBRARY)
        self._try(build)

    def _try(self, build: Path) -> None:
        """With no arguments, so an engine that the guard does not stop only shows its usage."""
        with self._start([], HACCLE_TRIAL="1") as (process, reports):
            heard, errors = _listen(process, reports, None, _TRIAL_SECONDS)
        absent = re.search(rb"error while loading shared libraries: ([^:]+)", errors)
        if absent:
            library = absent[1].decode(errors="replace")
            raise Incomplete(f"{library} cannot be loaded, and {self.executable} needs it.")
        if self.loaded not in heard:
            raise BadInput(
                f"{build / _LIBRARY} did not load into {self.executable}, so no input was given."
                " The engine must be a program for this machine that is linked dynamically, and"
                f" no script. If it is, delete {build} to have the guard built again."
            )
        if CERTIFICATES in self.calls and "openssl" not in heard:
            raise BadInput(f"{self.executable} must link OpenSSL dynamically, or it has no guard")

    def run(
        self, arguments: list[str], host: str, secret: bytes, wait: float
    ) -> subprocess.CompletedProcess[bytes]:
        """The engine listens on `host` only, and reads `secret` from its standard input."""
        wanted = {self.loaded, *self.calls}
        with self._start(arguments, HACCLE_LISTEN=host) as (process, reports):
            heard, early = _listen(process, reports, wanted, max(wait, _LEAST_WAIT_SECONDS))
            if wanted <= heard:
                printed, errors = process.communicate(secret)
                return subprocess.CompletedProcess(
                    arguments, process.returncode, printed, early + errors
                )
        unproven = ", ".join(call for call in self.calls if call not in heard) or _LIBRARY
        raise RunFailed(
            f"{self.executable.name} was given no input, since it ended or stalled before the guard"
            f" took effect on {unproven}:\n{early.decode(errors='replace')[-1500:]}"
        )

    @contextlib.contextmanager
    def _start(
        self, arguments: list[str], **settings: str
    ) -> Iterator[tuple[subprocess.Popen[bytes], int]]:
        reports, theirs = os.pipe()
        inherited = {name: value for name, value in os.environ.items() if name != "HACCLE_TRIAL"}
        settings.update(LD_PRELOAD=f"./{_LIBRARY}", HACCLE_REPORTS=str(theirs))
        with contextlib.ExitStack() as stack:
            stack.callback(os.close, reports)
            try:
                engine = started(
                    [self.executable, *arguments],
                    cwd=self.directory,
                    env={**inherited, **settings},
                    pass_fds=[theirs],
                    stdin=PIPE,
                    stdout=PIPE,
                    stderr=PIPE,
                )
                process = stack.enter_context(engine)
            finally:
                os.close(theirs)
            yield process, reports


def _listen(
    process: subprocess.Popen[bytes], reports: int, wanted: set[str] | None, seconds: float
) -> tuple[set[str], bytes]:
    """The guard's reports and the engine's errors, up to all that is wanted or the end."""
    assert process.stdout and process.stderr
    errors = process.stderr.fileno()
    # What the engine prints before it has an input is not needed, but must not fill the pipe.
    read = {pipe: b"" for pipe in (reports, errors, process.stdout.fileno())}
    pipes = list(read)
    heard: set[str] = set()
    deadline = time.monotonic() + seconds
    while pipes and not (wanted and wanted <= heard) and time.monotonic() < deadline:
        for pipe in select.select(pipes, [], [], 1)[0]:
            block = os.read(pipe, 1 << 16)
            read[pipe] += block
            if not block:
                pipes.remove(pipe)
        heard = set(read[reports].decode(errors="replace").split())
    return heard, read[errors]
