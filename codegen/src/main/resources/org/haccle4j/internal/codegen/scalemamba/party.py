"""Runs one party of the program in this folder on SCALE-MAMBA. README.md has the commands."""

from __future__ import annotations

import os
import re
import shutil
import socket
import sys
from pathlib import Path

from errors import BadInput, RunFailed
from files import FOLDER, private_folder
from guard import LISTENING, GuardedEngine, build_guard, require_free
from launcher import Party, Received, launch
from steps import low_bits
from tape import Tape
from tools import cached, engine_home, run_tool

# Room for a word of 140 bits under its mask. It is 3 modulo 4, which makes random bits cheap.
_PRIME = 2**190 - 33

# SCALE loads these circuits at its start, which takes long, though only its binary types run them.
_UNUSED_CIRCUITS = ("adder64", "sub64", "mult2_64", "mult64", "divide64", "neg64", "zero_equal")
_ONE_GATE = "1 3\n2 1 1\n1 1\n\n2 1 0 1 2 AND\n"

_PLAYER = "PlayerBinary.x"
_PARTS = {
    "compile-mamba.py": "Set SCALE_MAMBA_HOME to the folder of SCALE-MAMBA.",
    "SetupBinary.x": "Build SCALE-MAMBA there.",
    _PLAYER: "Build SCALE-MAMBA there.",
}


def _describe_network(party: Party, directory: Path) -> None:
    (directory / "Data").mkdir()
    players = [f"{i} {host} {i}.crt party-{i}" for i, (host, _) in enumerate(party.addresses)]
    real_preprocessing = "0 0"
    lines = ["all.crt", str(party.players), *players, real_preprocessing]
    (directory / "Data" / "NetworkData.txt").write_text("\n".join(lines) + "\n")


def _build(party: Party, home: Path, target: Path) -> None:
    """Nothing here is secret or random: Shamir sharing needs no keys."""
    _describe_network(party, target)
    sharing, shamir = 2, 1
    answers = f"{sharing}\n{shamir}\n{_PRIME}\n{party.program['threshold']}\n"
    run_tool([home / "SetupBinary.x"], target, answers)
    (target / "interpreter").mkdir()
    shutil.copy(FOLDER / "interpreter.mpc", target / "interpreter")
    run_tool(["python2", home / "compile-mamba.py", "-s", "-M", "interpreter"], target)
    build_guard(target)
    (target / "Data" / "NetworkData.txt").unlink()


def _lay_out(party: Party, build: Path, directory: Path) -> None:
    """SCALE finds all its files by fixed paths from the working directory."""
    _describe_network(party, directory)
    data, circuits, keys = (directory / name for name in ("Data", "Circuits/Bristol", "Cert-Store"))
    for file in (build / "Data").iterdir():
        (data / file.name).symlink_to(file)
    # At its end it would write every share to the disk.
    (data / f"Memory-P{party.me}").symlink_to(os.devnull)
    (data / "ConversionCircuit-LSSS_to_GC.txt").write_text(_ONE_GATE)
    circuits.mkdir(parents=True)
    for name in _UNUSED_CIRCUITS:
        (circuits / f"{name}.txt").write_text(_ONE_GATE)
    keys.mkdir()
    (keys / "all.crt").write_text(party.keys.certificates(range(party.players)))
    (keys / f"{party.me}.crt").symlink_to(party.keys.certificate(party.me))
    (keys / f"{party.me}.key").symlink_to(party.keys.private(party.me))
    (directory / "interpreter").symlink_to(build / "interpreter")


def _play(party: Party, engine: GuardedEngine) -> bytes:
    host = socket.gethostbyname(party.listen_host())
    require_free(host, party.addresses[party.me][1], "players")
    tape = Tape(party)
    arguments = [
        *("-dOT", "-pns", ",".join(str(port) for _, port in party.addresses)),
        # Zero would mean no limit. Input masks get none: once every limit is reached, each player
        # stops its preprocessing without telling the others, and they abort.
        *("-max", f"{tape.triples + 1},1,{tape.random_bits + 1}"),
        *(str(party.me), "interpreter"),
    ]
    secret = "".join(f"{number}\n" for number in tape.numbers).encode()
    done = engine.run(arguments, host, secret, party.options.wait)
    if done.returncode or b"End of prog" not in done.stdout:
        reason = "\n".join(done.stderr.decode(errors="replace").splitlines()[-2:])
        raise RunFailed(
            f"SCALE aborted: a peer left, cheated, or has other public inputs.\n{reason}"
        )
    return done.stdout


def _run(party: Party) -> Received:
    if party.options.no_tls:
        raise BadInput("SCALE cannot run without TLS")
    settings = party.players, party.program["threshold"]
    home = engine_home("SCALE_MAMBA_HOME", _PARTS)
    build = cached(lambda target: _build(party, home, target), home / _PLAYER, *settings)
    with private_folder() as directory:
        # SCALE demands its peers' certificates by itself.
        engine = GuardedEngine(home / _PLAYER, build, directory, [LISTENING])
        _lay_out(party, build, directory)
        printed = _play(party, engine)
    values = [int(value) for value in re.findall(rb"Output channel 0 : (-?\d+)\s", printed)]
    results = party.results()
    if len(values) != sum(party.me in receivers for _, receivers in results):
        raise RunFailed("SCALE did not print every output")
    rest = iter(values)
    return [
        low_bits(next(rest), _PRIME, width) if party.me in receivers else None
        for width, receivers in results
    ]


if __name__ == "__main__":
    sys.exit(launch(_run))
