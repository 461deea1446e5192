"""What machine.py and interpreter.py share, for MP-SPDZ's compiler."""

from collections.abc import Callable
from typing import Any

from Compiler import instructions, library
from Compiler.GC.types import sbits
from Compiler.types import cint, sint

# Registers of MP-SPDZ, which has no type annotations.
Register = Any

WORD = 64


def words_for(bits: int) -> int:
    return -(-bits // WORD)


def bit_vector(count: int) -> Any:
    return sbits.get_type(count)


def read_clear(count: int) -> Register:
    values = cint(size=count)
    instructions.vpubinput(count, values)
    return values


def read_numbers(count: int = 1) -> Register:
    return read_clear(count).to_regint(sync=False)


def repeat(count: Register | int, body: Callable[[Register], object]) -> None:
    def iteration(index: Register) -> None:
        body(index)

    library.for_range(count)(iteration)


def sums_of_runs(words: Register, length: int) -> Register:
    running = words.prefix_sum()
    last, first, own = (sint(size=len(words) // length) for _ in range(3))
    instructions.picks(last, running, length - 1, length)
    instructions.picks(first, running, 0, length)
    instructions.picks(own, words, 0, length)
    return last - first + own


def agreed_digest(players: int) -> Register:
    """Stops unless all the players have the same program and public inputs."""
    revealed = sint.concat(sint.get_input_from(player) for player in range(players)).reveal()
    opened = revealed.to_regint(sync=False)
    differing = sum(opened[player] != opened[0] for player in range(1, players))
    library.runtime_error_if(differing, "haccle-disagree")
    return revealed[0]
