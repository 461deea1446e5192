"""Runs one party of the program in this folder on Obliv-C. README.md has the commands.

The two players garble and evaluate. A client sends each an XOR share of its inputs, and gets from
each an XOR share of its outputs.
"""

from __future__ import annotations

import asyncio
import itertools
import secrets
import shutil
import socket
import sys
from pathlib import Path
from subprocess import PIPE
from typing import Iterator

from cleanup import started
from errors import RunFailed
from files import FOLDER
from launcher import Party, Received, launch
from links import Link, run_linked
from tools import cached, engine_home, run_tool

# As in circuit.h. Each player's number picks its bit.
_PUBLIC, _BOTH, _SHARED = 0, 3, 4

_CHUNK_BYTES = 1 << 16
_COMPILER = "bin/oblivcc"
_LIBRARY = "_build/libobliv.a"


def _player() -> Path:
    home = engine_home("OBLIVC_HOME", dict.fromkeys((_COMPILER, _LIBRARY), "Build Obliv-C there."))
    return cached(lambda target: _build(home / _COMPILER, target), home / _LIBRARY) / "player"


def _build(compiler: Path, target: Path) -> None:
    for name in ("main.c", "circuit.h", "circuit.oc"):
        shutil.copy(FOLDER / name, target)
    # Its C parser does not know what newer C libraries declare beyond POSIX.
    plain_headers = ["-D_POSIX_C_SOURCE=200809L", "-D_Float128=double"]
    run_tool(
        [compiler, *plain_headers, "-O2", "main.c", "circuit.oc", "-I", ".", "-o", "player"], target
    )


def _send_bits(link: Link, bits: list[int]) -> None:
    link.send(b"=" + bytes(bits))  # Never empty, which would be the end.


async def _receive_bits(link: Link) -> Iterator[int]:
    return iter((await link.receive())[1:])


def _gather(party: Party, bits: Iterator[int]) -> Received:
    """Takes the bits of just the results that this party receives."""
    return [
        sum(next(bits) << i for i in range(width)) if party.me in receivers else None
        for width, receivers in party.results()
    ]


async def _as_client(party: Party, links: dict[int, Link]) -> Received:
    leaves = [leaf for leaf in party.program["inputs"] if party.me in party.senders(leaf)]
    bits = [bit for leaf in leaves for bit in party.bits(leaf)]
    masks = [secrets.randbits(1) for _ in bits]
    _send_bits(links[0], masks)
    _send_bits(links[1], [bit ^ mask for bit, mask in zip(bits, masks)])
    first, second = [await _receive_bits(links[player]) for player in (0, 1)]
    return _gather(party, (a ^ b for a, b in zip(first, second)))


def _requests(party: Party, shares: dict[int, Iterator[int]]) -> Iterator[int]:
    """A byte for each input bit and then each output bit: twice whose it is, plus a bit."""
    for leaf in party.program["inputs"]:
        senders = party.senders(leaf)
        if senders and senders[0] in shares:
            yield from (2 * _BOTH + next(shares[senders[0]]) for _ in range(leaf["bits"]))
        else:
            holders = sum(1 << sender for sender in senders) or _PUBLIC
            yield from (2 * holders + bit for bit in party.bits(leaf))
    for width, receivers in party.results():
        if party.program["clients"]:
            yield from (2 * _SHARED + secrets.randbits(1) for _ in range(width))
        else:
            yield from [2 * sum(1 << receiver for receiver in receivers)] * width


async def _relay(engine: socket.socket, link: Link) -> None:
    """Carries the engine's traffic over the link, which has TLS, until both engines end."""
    reader, writer = await asyncio.open_connection(sock=engine)

    async def outward() -> None:
        while True:
            chunk = await reader.read(_CHUNK_BYTES)
            link.send(chunk)
            await link.writer.drain()
            if not chunk:
                return

    async def inward() -> None:
        while True:
            chunk = await link.receive()
            if not chunk:
                writer.write_eof()
                return
            writer.write(chunk)
            await writer.drain()

    try:
        await asyncio.gather(outward(), inward())
    finally:
        writer.close()


async def _as_player(party: Party, links: dict[int, Link]) -> Received:
    clients = range(party.players, len(party.members))
    requests = bytes(_requests(party, {c: await _receive_bits(links[c]) for c in clients}))
    ours, engines = socket.socketpair()
    other = links[1 - party.me]
    command: list[str | Path] = [
        _player(),
        FOLDER / "program.bin",
        str(party.me + 1),
        str(engines.fileno()),
    ]
    with started(command, stdin=PIPE, stdout=PIPE, pass_fds=[engines.fileno()]) as process:
        engines.close()
        talk = asyncio.get_running_loop().run_in_executor(None, process.communicate, requests)
        (printed, _), _ = await asyncio.gather(talk, _relay(ours, other))
    if process.returncode:
        raise RunFailed(f"Obliv-C ended with status {process.returncode}")
    # Obliv-C goes on with whatever is in memory when its peer stops, and reports success.
    other.send(b"finished")
    await other.receive()
    owners = [receivers for width, receivers in party.results() for _ in range(width)]

    def bits_for(member: int) -> Iterator[int]:
        return itertools.compress(printed, (member in receivers for receivers in owners))

    for client in clients:
        _send_bits(links[client], list(bits_for(client)))
    return _gather(party, bits_for(party.me))


def _run(party: Party) -> Received:
    if party.me >= party.players:
        return run_linked(party, _as_client)
    _player()  # A missing engine is reported before the peers are kept waiting.
    return run_linked(party, _as_player)


if __name__ == "__main__":
    sys.exit(launch(_run))
