"""Connections between the members, for engines whose own have neither TLS nor a choice of address.

Each member dials the players before it, so clients need no address.
"""

from __future__ import annotations

import asyncio
import contextlib
import logging
import ssl
from typing import Awaitable, Callable

from errors import BadInput, RunFailed
from launcher import Party, Received

_LENGTH_BYTES = 4
_DIGEST_BYTES = 32
_REDIAL_SECONDS = 0.05


class Link:
    """Messages to and from one member. An empty one says that no more follow."""

    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self.reader = reader
        self.writer = writer
        self.name = "a peer"

    def send(self, message: bytes) -> None:
        self.writer.write(len(message).to_bytes(_LENGTH_BYTES, "big") + message)

    async def receive(self) -> bytes:
        return await self.read(int.from_bytes(await self.read(_LENGTH_BYTES), "big"))

    async def read(self, count: int) -> bytes:
        try:
            return await self.reader.readexactly(count)
        except (asyncio.IncompleteReadError, OSError):
            raise RunFailed(f"{self.name} left before the end") from None


def run_linked(
    party: Party, work: Callable[[Party, dict[int, Link]], Awaitable[Received]]
) -> Received:
    """Connects, checks that all run the same program on the same public inputs, and works."""

    async def session() -> Received:
        meeting = _Meeting(party)
        try:
            links = await meeting.connect()
            received = await work(party, links)
            await _take_leave(list(links.values()))
            return received
        finally:
            for link in meeting.links.values():
                link.writer.close()

    # It would print a trace for each connection that a failure has cut.
    logging.getLogger("asyncio").setLevel(logging.CRITICAL)
    return asyncio.run(session())


async def _take_leave(links: list[Link]) -> None:
    """Nobody closes before its peers have read all that it sent."""
    for link in links:
        link.send(b"")
    for link in links:
        with contextlib.suppress(RunFailed):
            while await link.receive():
                pass


class _Meeting:
    def __init__(self, party: Party) -> None:
        self.party = party
        self.digest = party.digest()
        self.is_player = party.me < party.players
        count = len(party.members) if self.is_player else party.players
        self.expected = [member for member in range(count) if member != party.me]
        self.links: dict[int, Link] = {}
        self.dissenters: list[str] = []
        self.complete = asyncio.Event()

    async def connect(self) -> dict[int, Link]:
        party = self.party
        server = None
        if self.is_player:
            port = party.addresses[party.me][1]
            tls = self._tls(ssl.PROTOCOL_TLS_SERVER)
            server = await asyncio.start_server(self._accept, party.listen_host(), port, ssl=tls)
        dials = [self._dial(player) for player in range(min(party.me, party.players))]
        try:
            await asyncio.wait_for(asyncio.gather(self.complete.wait(), *dials), party.options.wait)
        except asyncio.TimeoutError:
            absent = ", ".join(party.members[m] for m in self.expected if m not in self.links)
            raise RunFailed(f"{absent} did not connect in {party.options.wait:g} s") from None
        finally:
            if server:
                server.close()
        if self.dissenters:
            names = ", ".join(self.dissenters)
            raise BadInput(f"the program or the public inputs differ at {names}")
        return self.links

    def _tls(self, side: ssl._SSLMethod) -> ssl.SSLContext | None:
        party = self.party
        if party.options.no_tls:
            return None
        context = ssl.SSLContext(side)
        context.minimum_version = ssl.TLSVersion.TLSv1_3
        context.check_hostname = False  # The greeting compares the whole certificate.
        context.verify_mode = ssl.CERT_REQUIRED
        context.load_cert_chain(party.keys.certificate(party.me), party.keys.private(party.me))
        context.load_verify_locations(cadata=party.keys.certificates(self.expected))
        return context

    async def _dial(self, player: int) -> None:
        tls = self._tls(ssl.PROTOCOL_TLS_CLIENT)
        while True:
            try:
                streams = await asyncio.open_connection(*self.party.addresses[player], ssl=tls)
                break
            except ssl.SSLError as error:
                raise RunFailed(f"TLS with {self.party.members[player]} failed: {error}") from None
            except OSError:
                await asyncio.sleep(_REDIAL_SECONDS)
        link = Link(*streams)
        link.name = self.party.members[player]
        await self._greet(link, [player])

    async def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            await self._greet(Link(reader, writer), [m for m in self.expected if m > self.party.me])
        except RunFailed:
            writer.close()  # A stranger must not end the meeting.

    async def _greet(self, link: Link, allowed: list[int]) -> None:
        link.writer.write(self.party.me.to_bytes(_LENGTH_BYTES, "big") + self.digest)
        member = int.from_bytes(await link.read(_LENGTH_BYTES), "big")
        digest = await link.read(_DIGEST_BYTES)
        if member not in allowed or member in self.links or not self._has_key_of(member, link):
            raise RunFailed(f"somebody else answered for {link.name}")
        link.name = self.party.members[member]
        self.links[member] = link
        if digest != self.digest:
            self.dissenters.append(link.name)
        if len(self.links) == len(self.expected):
            self.complete.set()

    def _has_key_of(self, member: int, link: Link) -> bool:
        if self.party.options.no_tls:
            return True
        shown: bytes = link.writer.get_extra_info("ssl_object").getpeercert(binary_form=True)
        return shown == ssl.PEM_cert_to_DER_cert(self.party.keys.certificate(member).read_text())
