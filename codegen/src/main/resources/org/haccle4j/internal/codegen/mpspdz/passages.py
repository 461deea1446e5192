"""The inputs and results of a program that interpreter.py runs, which pass in chunks.

A chunk has a number for each of its words; or one for each plane, with a bit of every lane.
"""

import math
import re
import secrets
from collections.abc import Callable, Iterator, Sequence

from ports import group_size, paths

from errors import RunFailed
from launcher import Party, Received
from values import Json, as_integer

EVERY_PLAYER = -1

_WORD = 64
_FAULT: Json = {"bits": 1}


def ring_bits(party: Party) -> int:
    """Among 64 bits, sy-rep-ring would let a change to a product's top bit pass once in 2**36.6."""
    return 72 if party.program["protocol"] == "sy-rep-ring" else _WORD


def _transposed(rows: Sequence[int], width: int) -> list[int]:
    """Bit i of result j is bit j of row i. Text does this far sooner than shifts."""
    form, mask = f"0{width}b", (1 << width) - 1
    text = "".join([format(row & mask, form) for row in reversed(rows)])
    return [int(text[width - 1 - bit :: width], 2) for bit in range(width)]


def _words(party: Party, port: Json, member: int = 0) -> list[int]:
    """As the ring holds them: widened with the sign, if they have one."""
    values = [party.inputs[path] for path in paths(port, member)]
    return [as_integer(port, bits) for bits in values] if port.get("signed") else values


class Passages:
    def __init__(self, party: Party) -> None:
        self.party = party
        self.results: list[Json] = party.program["outputs"] + [_FAULT] * ("fault" in party.program)
        # Planes are opened to all the players, so those of a private result lie under a pad.
        self.pads = {
            number: [
                secrets.randbits(delivery["lanes"])
                for _ in range(delivery["chunks"] * self.results[delivery["port"]]["bits"])
            ]
            for number, delivery in enumerate(party.program["deliveries"])
            if delivery["player"] == party.me and not delivery["words"]
        }

    def public_numbers(self) -> Iterator[int]:
        for port in self.party.program["inputs"]:
            if port["source"] == "public":
                yield from _words(self.party, port)

    def _shift(self, passage: Json, port: Json) -> int | None:
        """Which member of the port's group this one is here; None if it has no part in it."""
        if passage["player"] >= self.party.players:
            shift: int = self.party.me - passage["player"]
            return shift if 0 <= shift < group_size(port) else None
        is_own = passage["player"] in (EVERY_PLAYER, self.party.me)
        return int(passage["shift"]) if is_own else None

    def secret_chunks(self) -> Iterator[list[int]]:
        for supply in self.party.program["supplies"]:
            port, lanes = self.party.program["inputs"][supply["port"]], supply["lanes"]
            shift = self._shift(supply, port)
            if shift is None:
                continue
            values = _words(self.party, port, shift)
            values += [0] * (lanes * supply["chunks"] - len(values))
            for start in range(0, len(values), lanes):
                chunk = values[start : start + lanes]
                yield chunk if supply["words"] else _transposed(chunk, port["bits"])
        yield from self.pads.values()

    def secret_numbers(self) -> Iterator[int]:
        return (number for chunk in self.secret_chunks() for number in chunk)

    def decode(self, printed: list[str]) -> Received:
        """A player's results, from the lines that its engine printed."""
        lines = iter(printed)

        def take(count: int) -> list[int]:
            numbers = [int(digits) for digits in re.findall(r"-?\d+", next(lines, ""))]
            if len(numbers) != count:
                raise RunFailed("MP-SPDZ did not print the results")
            return numbers

        return self.received(take)

    def received(self, take: Callable[[int], list[int]]) -> Received:
        """`take` gives the next chunk that this member sees, which has so many numbers."""
        portions: dict[tuple[int, int], list[int]] = {}
        for number, delivery in enumerate(self.party.program["deliveries"]):
            port = self.results[delivery["port"]]
            shift = self._shift(delivery, port)
            if shift is not None or not delivery["words"]:
                count = delivery["lanes"] if delivery["words"] else port["bits"]
                numbers = [each for _ in range(delivery["chunks"]) for each in take(count)]
                if shift is not None:
                    values = self._values(delivery, numbers, self.pads.get(number))
                    portions[delivery["port"], shift] = values
        received: Received = []
        for number, port in enumerate(self.results):
            cells = math.prod(port.get("axes", [])) // group_size(port)
            for member in range(group_size(port)):
                portion = portions.get((number, member))
                received += portion[:cells] if portion else [None] * cells
        return received

    def _values(self, delivery: Json, numbers: list[int], pad: list[int] | None) -> list[int]:
        width, lanes = self.results[delivery["port"]]["bits"], delivery["lanes"]
        if delivery["words"]:
            ring = ring_bits(self.party)
            return [number % (1 << ring) >> ring - width for number in numbers]
        if pad:
            numbers = [number ^ mask for number, mask in zip(numbers, pad, strict=True)]
        chunks = (numbers[start : start + width] for start in range(0, len(numbers), width))
        return [value for planes in chunks for value in _transposed(planes, lanes)]
