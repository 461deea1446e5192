"""Finds an engine and the tools that it needs, and builds with them."""

from __future__ import annotations

import hashlib
import os
import shutil
from pathlib import Path
from subprocess import PIPE, STDOUT
from typing import Callable

from cleanup import scratch, started
from errors import Incomplete, RunFailed
from files import FOLDER, locked, sync


def engine_home(variable: str, parts: dict[str, str]) -> Path:
    """The folder that the variable names. Each part that it must have comes with advice."""
    if not os.environ.get(variable):
        raise Incomplete(f"{variable} is not set. Set it to the folder of the built engine.")
    home = Path(os.environ[variable]).resolve()
    if not home.is_dir():
        raise Incomplete(f"{home} is not a folder. Set {variable} to that of the built engine.")
    for part, advice in parts.items():
        if not (home / part).exists():
            raise Incomplete(f"{part} is missing from {home}. {advice}")
    return home


def require_tool(tool: str | Path) -> None:
    if shutil.which(tool) is None:
        problem = "is not executable" if isinstance(tool, Path) else "is not on the PATH"
        raise Incomplete(f"{tool} {problem}.")


def run_tool(command: list[str | Path], directory: Path, answers: str = "") -> None:
    """For tools that print no secret, since a failure shows what they printed."""
    require_tool(command[0])
    with started(command, cwd=directory, stdin=PIPE, stdout=PIPE, stderr=STDOUT) as tool:
        printed = tool.communicate(answers.encode())[0].decode(errors="replace")
    if tool.returncode:
        raise RunFailed(f"{command[0]} failed:\n{printed[-1500:]}")


def built(build: Callable[[Path], None], engine_file: Path) -> Path:
    """A folder that is built once for this program, by the first party here that needs it."""
    return _built_in(FOLDER, build, engine_file, (FOLDER / "program.json").read_bytes())


def cached(build: Callable[[Path], None], engine_file: Path, *settings: int) -> Path:
    """A folder that is built once for every program, in the user's cache."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "haccle4j")
    try:
        cache.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        cache = FOLDER
    return _built_in(cache.resolve(), build, engine_file, repr(settings).encode())


def _built_in(parent: Path, build: Callable[[Path], None], engine_file: Path, facts: bytes) -> Path:
    """It holds no secret, and serves only the machine and the engine that it was built with."""
    host, engine = os.uname(), engine_file.stat()
    where = host.sysname, host.nodename, host.machine
    which = str(engine_file), engine.st_size, engine.st_mtime_ns
    key = hashlib.sha256(repr((where, which)).encode() + facts)
    for name in sorted(os.listdir(FOLDER)):
        if name.endswith((".c", ".h", ".oc", ".mpc", ".py")):
            key.update((FOLDER / name).read_bytes())
    target = parent / f"build-{key.hexdigest()[:32]}"
    with locked(parent / f"{target.name}.lock"):
        if not target.exists():
            with scratch(parent) as workshop:
                draft = workshop / "build"
                draft.mkdir()
                build(draft)
                for file in draft.rglob("*"):
                    sync(file)
                draft.rename(target)
    return target
