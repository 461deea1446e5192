"""Runs one party of the program in this folder on MPyC. README.md has the commands."""

import asyncio
import functools
import importlib
import os
import sys
from pathlib import Path
from typing import Any

from errors import BadInput, RunFailed
from evaluation import Sharing, evaluate
from files import private_folder
from launcher import Party, Received, launch


class _MpycSharing(Sharing):
    modulus = 2**255 - 19

    def __init__(self, mpc: Any) -> None:
        self.mpc = mpc
        self.secure_type = mpc.SecFld(modulus=self.modulus)

    def _elements(self, values: list[int]) -> list[Any]:
        return list(map(self.secure_type.field, values))

    async def deal(self, counts: list[int], mine: list[int]) -> list[list[int]]:
        pending = []
        for dealer, count in enumerate(counts):
            values = self._elements(mine if dealer == self.mpc.pid else [0] * count)
            wrapped = list(map(self.secure_type, values))
            pending.append(self.mpc.input(wrapped, senders=dealer) if count else [])
        return [_integers(await self.mpc.gather(shares)) for shares in pending]

    async def multiply(self, left: list[int], right: list[int]) -> list[int]:
        return _integers(await self.mpc.schur_prod(self._elements(left), self._elements(right)))

    async def open(self, shares: list[int]) -> list[int]:
        return _integers(await self.mpc.output(self._elements(shares)))

    async def deliver(self, shares: list[int], receivers: tuple[int, ...]) -> list[int]:
        values = await self.mpc.output(self._elements(shares), receivers=receivers)
        return _integers(values) if self.mpc.pid in receivers else []


def _integers(elements: list[Any]) -> list[int]:
    return [int(element.value) for element in elements]


def _load_mpyc(party: Party) -> Any:
    """MPyC reads its settings from the command line when it is imported."""
    sys.argv[1:] = [
        *(f"-P={host}:{port}" for host, port in party.addresses),
        f"--index={party.me}",
        f"--threshold={party.program['threshold']}",
        "--no-log",
        "--no-prss",
        *([] if party.options.no_tls else ["--ssl"]),
    ]
    os.environ.update(MPYC_NONUMPY="1", MPYC_NOUVLOOP="1")
    return importlib.import_module("mpyc.runtime").mpc


def _lay_out_keys(party: Party, directory: Path) -> None:
    """MPyC looks for them in .config, in the working directory."""
    config = directory / ".config"
    config.mkdir()
    (config / "mpyc_ca.crt").write_text(party.keys.certificates(range(party.players)))
    (config / f"party_{party.me}.crt").symlink_to(party.keys.certificate(party.me))
    (config / f"party_{party.me}.key").symlink_to(party.keys.private(party.me))
    # It would trust the system's authorities as well.
    os.environ.update(SSL_CERT_FILE=str(config / "mpyc_ca.crt"), SSL_CERT_DIR=str(directory))
    os.chdir(directory)


async def _compute(party: Party, mpc: Any) -> Received:
    # MPyC would listen on every interface, and has no setting for it.
    loop: Any = asyncio.get_running_loop()
    loop.create_server = functools.partial(loop.create_server, host=party.listen_host())
    try:
        await asyncio.wait_for(mpc.start(), party.options.wait)
    except asyncio.TimeoutError:
        raise RunFailed(f"not every peer connected in {party.options.wait:g} s") from None
    digest = party.digest()
    digests = await mpc.transfer(digest)
    others = [name for name, d in zip(party.members, digests, strict=True) if d != digest]
    if others:
        await mpc.shutdown()
        raise BadInput(f"the program or the public inputs differ at {', '.join(others)}")
    received = await evaluate(party, _MpycSharing(mpc))
    await mpc.shutdown()
    return received


def _run(party: Party) -> Received:
    mpc = _load_mpyc(party)
    with private_folder() as directory:
        if not party.options.no_tls:
            _lay_out_keys(party, directory)
        received: Received = mpc.run(_compute(party, mpc))
    return received


if __name__ == "__main__":
    sys.exit(launch(_run, common_name=lambda _, member: f"MPyC party {member}"))
