"""A client of MP-SPDZ's players, by the protocol of Damgård et al. (ePrint 2015/1006).

The players send shares of a random mask, and the client answers with its masked input. Results
come as shares.

Against malicious players a mask comes in a triple, which the client checks. In a ring a player can
make that check depend on the mask's low bits, and learn one with a chance of a half. So a mask is
the sum of many, and a result comes under a pad that the client gave as an input: the players open
it, and each sends its copy.
"""

import contextlib
import secrets
import socket
import ssl
import struct
import time

from passages import Passages

from errors import RunFailed
from launcher import Party, Received
from values import Json, as_integer

# A player takes clients on the port that is this much above its own.
CLIENT_PORT_OFFSET = 1000

_WORD = 64
_REDIAL_SECONDS = 0.2
_LENGTH = struct.Struct("<I")

# The kind of domain, the bits of a share and the bits of a value.
_DOMAIN = struct.Struct("<iii")


def as_word(party: Party, leaf: Json) -> int:
    """An input as the ring holds it: widened with its sign, if it has one."""
    bits = party.inputs[leaf["path"]]
    return bits if leaf["type"] == "enum" else as_integer(leaf, bits)


def word_inputs(party: Party) -> list[int]:
    """This member's inputs that enter as words."""
    leaves = (party.program["inputs"][number] for number in party.program["wordInputs"])
    own = (leaf for leaf in leaves if party.me in party.senders(leaf))
    return [as_word(party, leaf) for leaf in own]


def run_client(party: Party, passages: Passages | None) -> Received:
    with contextlib.ExitStack() as stack:
        players = _Players(
            party, [stack.enter_context(_dial(party, p)) for p in range(party.players)]
        )
        if passages:
            for chunk in passages.secret_chunks():
                players.give(chunk)
            return passages.received(players.take)
        inputs = word_inputs(party)
        if inputs:
            players.give(inputs)
        widths = [width for width, _ in party.results()]
        received: Received = [None] * len(widths)
        for delivery in party.program["deliveries"]:
            if delivery["member"] == party.me:
                results = delivery["results"]
                for result, word in zip(results, players.take(len(results)), strict=True):
                    received[result] = word % (1 << _WORD) >> _WORD - widths[result]
        return received


def _dial(party: Party, player: int) -> socket.socket:
    """Nothing secret is sent before the handshake ends, so until then it is safe to try again."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(party.keys.certificate(player))
    context.load_cert_chain(party.keys.certificate(party.me), party.keys.private(party.me))
    host, port = party.addresses[player]
    address = host, port + CLIENT_PORT_OFFSET
    name = f"{party.members[player]} at {host}:{address[1]}"
    deadline = time.monotonic() + party.options.wait
    while True:
        try:
            with socket.create_connection(address, party.options.wait) as plain:
                # The system may lend a caller the very port that it calls, if nobody has it yet.
                if plain.getsockname() == plain.getpeername():
                    plain.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                    raise ConnectionRefusedError("nobody listens there")
                _send(plain, b"%d" % (party.me - party.players))
                link = context.wrap_socket(plain, server_hostname=f"P{player}")
            link.settimeout(None)
            return link
        except OSError as error:
            cut = isinstance(error, (ssl.SSLEOFError, ssl.SSLZeroReturnError, ssl.SSLSyscallError))
            if isinstance(error, ssl.SSLError) and not cut:
                raise RunFailed(f"TLS with {name} failed: {error}") from None
            if isinstance(error, socket.gaierror) or time.monotonic() > deadline:
                raise RunFailed(f"{name} did not answer: {error}") from None
            time.sleep(_REDIAL_SECONDS)


def _send(link: socket.socket, message: bytes) -> None:
    link.sendall(_LENGTH.pack(len(message)) + message)


def _receive(link: socket.socket, length: int) -> bytes:
    message = bytearray()
    while len(message) < _LENGTH.size + length:
        part = link.recv(_LENGTH.size + length - len(message))
        if not part:
            raise RunFailed("a server left before the end")
        message += part
        if len(message) >= _LENGTH.size and _LENGTH.unpack_from(message) != (length,):
            raise RunFailed("a server runs another program")
    return bytes(message[_LENGTH.size :])


class _Players:
    """What to expect follows from the program, never from a player, who might lower it."""

    def __init__(self, party: Party, links: list[socket.socket]) -> None:
        self.links = links
        self.mask_triples: int = party.program["maskTriples"]
        # SPDZ2k computes with as many bits again, which is what makes the check sound.
        self.bits = 2 * _WORD if self.mask_triples else _WORD
        for link in links:
            if _DOMAIN.unpack(_receive(link, _DOMAIN.size)) != (ord("R"), self.bits, _WORD):
                raise RunFailed("a server runs another protocol")
            if _receive(link, _WORD // 8) != party.digest()[: _WORD // 8]:
                raise RunFailed("a server has another program or other public inputs")

    def give(self, words: list[int]) -> None:
        masked = [
            (x + m) % (1 << _WORD) for x, m in zip(words, self._masks(len(words)), strict=True)
        ]
        for link in self.links:
            _send(link, b"".join(word.to_bytes(self.bits // 8, "little") for word in masked))

    def take(self, count: int) -> list[int]:
        if not self.mask_triples:
            return self._shares(count)
        pads = [secrets.randbits(_WORD) for _ in range(count)]
        self.give(pads)
        copies = {_receive(link, count * _WORD // 8) for link in self.links}
        if len(copies) > 1:
            raise RunFailed("the servers sent different results")
        padded = struct.unpack(f"<{count}Q", copies.pop())
        return [word - pad for word, pad in zip(padded, pads, strict=True)]

    def _masks(self, count: int) -> list[int]:
        each = self.mask_triples
        if not each:
            return self._shares(count)
        words = self._shares(3 * each * count)
        triples = zip(words[::3], words[1::3], words[2::3], strict=True)
        if any((a * b - c) % (1 << self.bits) for a, b, c in triples):
            raise RunFailed("a server sent a wrong share")
        return [sum(words[3 * each * i : 3 * each * (i + 1) : 3]) for i in range(count)]

    def _shares(self, count: int) -> list[int]:
        size = self.bits // 8
        messages = [_receive(link, count * size) for link in self.links]
        return [
            sum(int.from_bytes(message[at : at + size], "little") for message in messages)
            for at in range(0, count * size, size)
        ]
