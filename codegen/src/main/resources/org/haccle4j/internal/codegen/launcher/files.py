"""The program's folder, which is copied from host to host, and files that are written whole."""

from __future__ import annotations

import contextlib
import fcntl
import os
from pathlib import Path
from typing import Iterator

from cleanup import scratch
from errors import BadInput, tell

FOLDER = Path(__file__).resolve().parent


def in_folder(path: Path) -> bool:
    return FOLDER in (path.resolve(), *path.resolve().parents)


def warn_if_in_folder(secret: Path, advice: str) -> None:
    if in_folder(secret):
        tell(f"warning: {secret} is secret, and goes wherever this folder is copied. {advice}")


@contextlib.contextmanager
def private_folder() -> Iterator[Path]:
    """For the length of a run, in the system's folder for temporary files."""
    with scratch() as folder:
        if in_folder(folder):
            raise BadInput(f"set TMPDIR to a folder that can be written, outside {FOLDER}")
        yield folder


@contextlib.contextmanager
def locked(lock_file: Path) -> Iterator[None]:
    with open(lock_file, "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def write_whole(contents: dict[Path, bytes]) -> None:
    """The files appear in their order once all are on the disk. Only their owner can read them."""
    drafts = {}
    with contextlib.ExitStack() as stack:
        for file, content in contents.items():
            try:
                drafts[file] = stack.enter_context(scratch(file.parent)) / file.name
                drafts[file].touch(0o600)
                drafts[file].write_bytes(content)
                sync(drafts[file])
            except OSError as error:
                raise OSError(f"cannot write {file}: {error.strerror}") from None
        for file, draft in drafts.items():
            draft.replace(file)
            sync(file.parent)
