"""The steps that program.mpc is made of, for MP-SPDZ's compiler.

A step's sizes are fixed here. Its addresses come from the public input file, in the order in which
it reads them, so the compiler's work does not grow with the circuit.
"""

from collections.abc import Callable, Sequence
from functools import reduce, wraps
from operator import xor
from typing import Any

from basics import (
    WORD,
    Register,
    agreed_digest,
    bit_vector,
    read_clear,
    read_numbers,
    repeat,
    sums_of_runs,
    words_for,
)
from Compiler import library
from Compiler.GC import instructions as binary
from Compiler.GC.types import sbits
from Compiler.types import MemValue, cint, regint, sint
from serving import Clients

_SCRATCH = 64


def _step(method: Callable[..., None]) -> Callable[..., None]:
    """Compiles the method once for each list of sizes, as a subroutine."""
    compiled: dict[tuple[int, ...], Callable[[], None]] = {}

    @wraps(method)
    def call(machine: "Machine", *sizes: int) -> None:
        if sizes not in compiled:
            compiled[sizes] = library.function_block(lambda: method(machine, *sizes))
        compiled[sizes]()

    return call


class Machine:
    """Secret words modulo 2^64, secret bits one to a cell, and clear factors."""

    def __init__(self, program: Any, players: int, split: int, edabits: bool) -> None:
        self.program = program
        self.players = players
        self.split = split
        self.edabits = edabits
        program.protect_memory(True)

    def agree(self) -> None:
        self.digest = MemValue(agreed_digest(self.players))

    def reserve_words(self, words: int, factors: int, public_words: int) -> None:
        self.words = self.program.malloc(words, "s")
        self.factors = self.program.malloc(factors + 1, "c")
        self.public = self.program.malloc(public_words + 1, "ci")
        sint(1).store_in_mem(self.words)
        if factors:
            read_clear(factors).store_in_mem(self.factors)
        if public_words:
            read_numbers(public_words).store_in_mem(self.public)

    def reserve_bits(self, cells: int, scratch_words: int, and_sizes: Sequence[int]) -> None:
        self.cells = sbits.malloc(cells)
        self.packed = sbits.malloc(scratch_words + 1)
        self.argument = self.program.malloc(1, "ci")
        self.and_sizes = and_sizes
        bit_vector(1)(0).store_in_mem(self.cells)
        bit_vector(1)(1).store_in_mem(self.cells + 1)
        if scratch_words:
            zero, scratch = bit_vector(1)(0), self.cells + _SCRATCH
            repeat(scratch_words * WORD, lambda cell: zero.store_in_mem(cell + scratch))

    def accept_clients(self, count: int, mask_triples: int) -> None:
        self.clients = Clients(self.program, count, self.digest, mask_triples)

    # Words.

    def _gather(self, count: int) -> Register:
        return sint.load_mem(read_numbers(count) + self.words)

    def _terms(self, count: int) -> Register:
        words = self._gather(count)
        return words * cint.load_mem(read_numbers(count) + self.factors)

    def _keep(self, words: Register) -> None:
        words.store_in_mem(read_numbers() + self.words)

    @_step
    def words_from(self, player: int, count: int) -> None:
        self._keep(sint.get_input_from(player, size=count))

    @_step
    def words_from_client(self, count: int) -> None:
        self._keep(self.clients.receive(read_numbers(), count))

    @_step
    def sums(self, count: int, products: int, terms: int) -> None:
        """Each of the sums has this many products of two words, and multiples of one."""
        parts = []
        if products > count:
            pairs = [(self._gather(products), self._gather(products)) for _ in range(count)]
            parts.append(sint.concat(sint.dot_product(x, y) for x, y in pairs))
        elif products:
            pairs = [(self._gather(count), self._gather(count)) for _ in range(products)]
            parts.append(sint.dot_product([x for x, _ in pairs], [y for _, y in pairs]))
        if terms:
            parts.append(sums_of_runs(self._terms(count * terms), terms))
        self._keep(sum(parts))

    # Bits.

    @_step
    def _xors(self) -> None:
        def gate(_: Register) -> None:
            left, right, result = read_numbers(3) + self.cells
            (bit_vector(1).load_mem(left) ^ bit_vector(1).load_mem(right)).store_in_mem(result)

        repeat(read_numbers(), gate)

    def _pack(self, words: Register | int) -> None:
        regint.conv(words).store_in_mem(self.argument)
        self._pack_words()

    @_step
    def _pack_words(self) -> None:
        def word(index: Register) -> None:
            cells = bit_vector(WORD * WORD).load_mem(index * WORD + (self.cells + _SCRATCH))
            packed = bit_vector(WORD)()
            binary.bitcoms(packed, *(cells[lane] for lane in range(WORD)))
            packed.store_in_mem(index + self.packed)

        repeat(regint.load_mem(self.argument), word)

    def _unpack(self, count: int, vectors: int = 1) -> None:
        """A vector's last word may be short, and SPDZ2k will not read past its end."""
        whole, rest = divmod(count, WORD)

        def word(index: Register | int, lanes: int) -> None:
            regint.conv(index).store_in_mem(self.argument)
            self._unpack_word(lanes)

        def vector(first: Register | int) -> None:
            if whole:
                repeat(whole, lambda index: word(index + first, WORD))
            if rest:
                word(first + whole, rest)

        if vectors == 1:
            vector(0)
        else:
            repeat(vectors, lambda index: vector(index * words_for(count)))

    @_step
    def _unpack_word(self, lanes: int) -> None:
        index = regint.load_mem(self.argument)
        cells = bit_vector(lanes * WORD)()
        packed = bit_vector(WORD).load_mem(index + self.packed)
        binary.bitdecs(packed, *(cells[lane] for lane in range(lanes)))
        cells.store_in_mem(index * WORD + (self.cells + _SCRATCH))

    def _from_scratch(self, count: int) -> Register:
        self._xors()
        self._pack(words_for(count))
        return bit_vector(count).load_mem(self.packed)

    def _to_scratch(self, count: int, vectors: Sequence[Register]) -> None:
        for index, vector in enumerate(vectors):
            vector.store_in_mem(self.packed + index * words_for(count))
        self._unpack(count, len(vectors))

    @_step
    def bits_from(self, player: int, count: int) -> None:
        self._xors()
        self._to_scratch(count, [bit_vector(count).get_input_from(player)])

    @_step
    def random_bits(self, count: int) -> None:
        self._xors()
        draws = [bit_vector(count).get_input_from(player) for player in range(self.players)]
        self._to_scratch(count, [reduce(xor, draws)])

    @_step
    def public_bits(self, first: int, count: int) -> None:
        def word(index: Register) -> None:
            clear = regint.load_mem(index + (self.public + first))
            bit_vector(WORD)(clear).store_in_mem(index + self.packed)

        self._xors()
        repeat(words_for(count), word)
        self._unpack(count)

    @_step
    def gates(self) -> None:
        """A circuit, with one round for each layer of AND gates."""

        def layer(_: Register) -> None:
            self._xors()
            self._pack(read_numbers() * 2)
            self._and(read_numbers(), self.and_sizes)

        repeat(read_numbers(), layer)

    def _and(self, size: Register, sizes: Sequence[int]) -> None:
        """A register's length is fixed, so this searches for the code of the layer's size."""
        if len(sizes) > 1:
            middle = len(sizes) // 2
            library.if_then(size < sizes[middle])
            self._and(size, sizes[:middle])
            library.else_then()
            self._and(size, sizes[middle:])
            library.end_if()
            return
        vector, words = bit_vector(sizes[0]), words_for(sizes[0])
        left, right = vector.load_mem(self.packed), vector.load_mem(self.packed + words)
        self._to_scratch(sizes[0], [left & right])

    # Between the two.

    @_step
    def to_ring(self, count: int) -> None:
        self._keep(sint(self._from_scratch(count)))

    @_step
    def to_bits(self, count: int, width: int) -> None:
        """Gives summands in binary, whose sum the next circuit computes."""
        self._xors()
        words = self._gather(count)
        if self.split:
            columns = words.split_to_n_summands(width, self.split)
        else:
            mask, mask_bits = self._mask(count, width)
            shift = WORD - width
            opened = ((words - mask) * cint(1 << shift, size=count)).reveal(False) >> shift
            clear_bits = sbits.bit_decompose_clear(opened, width)
            columns = [(mask_bits[bit], bit_vector(count)(clear_bits[bit])) for bit in range(width)]
        self._to_scratch(count, [summand for column in columns for summand in column])

    def _mask(self, count: int, width: int) -> tuple[Register, Sequence[Register]]:
        if self.edabits:
            mask, bits = sint.get_edabit(width, strict=False, size=count)
            return mask, bits
        dabits = [sint.get_dabit(size=count) for _ in range(width)]
        mask = reduce(lambda high, low: high + high + low, (word for word, _ in dabits[::-1]))
        return mask, [bit for _, bit in dabits]

    # Results.

    def check(self) -> None:
        """Nothing is disclosed before all that was opened on the way has been verified."""
        library.check_point()

    @_step
    def open_bits(self, count: int) -> None:
        opened = self._from_scratch(count).reveal()
        self.check()
        library.print_ln("haccle-result %s", cint(opened.to_regint_by_bit()))

    @_step
    def open_words(self, count: int) -> None:
        library.print_ln("haccle-result %s", self._terms(count).reveal())

    @_step
    def words_to(self, player: int, count: int) -> None:
        library.print_ln_to(player, "haccle-result %s", self._terms(count).reveal_to(player))

    @_step
    def words_to_client(self, count: int) -> None:
        client = read_numbers()
        self.clients.send(client, self._terms(count))
