"""Processes and temporary files that do not outlive the party, even if a signal ends it.

The handler cleans up by itself, since asyncio and the engines' libraries can swallow an exception.
"""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Callable, Iterator, Sequence, TypeVar

_Made = TypeVar("_Made")

_undo_steps: list[Callable[[], None]] = []

# A list for each `_signals_held` under way, of the signals that came during it.
_holds: list[list[int]] = []


def clean_up_on_signals() -> None:
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGQUIT):
        signal.signal(number, _end)
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # As nohup leaves it.
        signal.signal(signal.SIGHUP, _end)


def _end(number: int, _frame: object = None) -> None:
    if _holds:
        _holds[-1].append(number)
        return
    _holds.append([])  # A second signal must not cut this short.
    for undo in reversed(_undo_steps):
        with contextlib.suppress(OSError):
            undo()
    signal.signal(number, signal.SIG_DFL)
    os.kill(os.getpid(), number)
    os._exit(128 + number)  # A container's first process survives that.


@contextlib.contextmanager
def _signals_held() -> Iterator[None]:
    """Not by the signal mask, which a new process would inherit."""
    _holds.append([])
    try:
        yield
    finally:
        for number in _holds.pop():
            _end(number)


@contextlib.contextmanager
def _owned(make: Callable[[], _Made], undo: Callable[[_Made], None]) -> Iterator[_Made]:
    def step() -> None:
        undo(made)

    with _signals_held():
        made = make()
        _undo_steps.append(step)
    try:
        yield made
    finally:
        with _signals_held():
            _undo_steps.remove(step)
            step()


def scratch(parent: Path | None = None) -> contextlib.AbstractContextManager[Path]:
    """A folder that only this user can enter, and that is removed afterwards."""
    return _owned(
        lambda: Path(tempfile.mkdtemp(prefix=".haccle-", dir=parent)),
        lambda folder: shutil.rmtree(folder, ignore_errors=True),
    )


@contextlib.contextmanager
def started(command: Sequence[str | Path], **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """A process that is ended afterwards, with all that it has started."""

    def start() -> subprocess.Popen[bytes]:
        return subprocess.Popen(command, start_new_session=True, **options)

    with _owned(start, _kill) as process:
        yield process


def _kill(process: subprocess.Popen[bytes]) -> None:
    if process.returncode is None:
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
            # Popen.wait takes a lock, which the interrupted code may hold.
            os.waitpid(process.pid, 0)
