"""Runs a program with loops, for MP-SPDZ's compiler.

The table is a list of calls: a routine's number, and then its arguments. A register's length is
fixed, so a routine that talks is compiled once for each list of sizes. The others loop over blocks
of 64 lanes. So the compiler's work grows neither with the data nor with the gates.

There are three memories: public numbers, secret words modulo 2^64, and cells of up to 64 secret
bits. A cell of a column holds one word's bits. A plane holds one bit of every lane, 64 to a cell.
A vector of numbers is an address and a stride, which is 0 if all lanes have the same number.
"""

import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

from basics import WORD, Register, bit_vector, read_numbers, repeat, words_for
from Compiler import instructions, library
from Compiler.GC import instructions as binary
from Compiler.GC.types import sbits
from Compiler.types import MemValue, cint, regint, sint
from search_tree import SearchTree, list_in_order
from serving import Clients

# A method's name, and its sizes.
Routine = tuple[Any, ...]

_RESULT = "haccle-result %s"


def _run_of(first: Register, count: int = WORD, step: int = 1) -> Register:
    return regint.inc(count, first, step)


def _each(number: Register) -> Register:
    return _run_of(number, step=0)


def _load(address: Register, stride: Register, block: Register) -> Register:
    return regint.load_mem(_run_of(block * WORD) * _each(stride) + _each(address))


def _at(address: Register, block: Register) -> Register:
    return _run_of(block * WORD + address)


def _planes(first: Register, width: int, lanes: int) -> list[Register]:
    addresses = _run_of(first, width, words_for(lanes))
    return [addresses[bit] for bit in range(width)]


def _opened(first: Register, width: int, lanes: int) -> list[Register]:
    return [bit_vector(lanes).load_mem(plane).reveal() for plane in _planes(first, width, lanes)]


def _composed(digits: list[Register]) -> Register:
    return reduce(lambda high, low: high + high + low, digits[::-1])


def _on_bits(operation: Callable[[Register, Register], Register]) -> Callable[..., Register]:
    return lambda a, b: operation(cint(a), cint(b)).to_regint(sync=False)


_ARITHMETIC: dict[str, Callable[[Register, Register], Register]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.floordiv,  # MP-SPDZ rounds towards zero.
    "less": operator.lt,
    "equal": operator.eq,
    "and": _on_bits(operator.and_),
    "pick": lambda a, b: regint.load_mem(a + b),
}


def _spare_bits() -> int:
    return int(library.get_program().options.ring) - WORD


class Interpreter:
    def __init__(self, program: Any, numbers: int, bits: int, words: int, table: int) -> None:
        program.protect_memory(True)
        # These come first, and MP-SPDZ leaves what lies below them to the user. So all is ours
        # from address 0, and starts as zero.
        program.malloc(numbers + table, "ci")
        program.malloc(words, "s")
        sbits.malloc(bits)
        self.table = numbers
        self.end = numbers + table

    def run(self, start: int, clients: Clients | None, routines: Sequence[Routine]) -> None:
        self.clients = clients
        read_numbers(self.end - self.table).store_in_mem(self.table)
        sint(1).store_in_mem(1)
        self.next = MemValue(regint(self.table + start))

        def call() -> Register:
            self._dispatch(self._take(1)[0], routines, 0)
            return self.next.read() < self.end

        library.do_while(call)

    def _dispatch(self, number: Register, routines: Sequence[Routine], first: int) -> None:
        if len(routines) == 1:
            name, *sizes = routines[0]
            if name in _ARITHMETIC:
                self._arithmetic(_ARITHMETIC[name])
            else:
                getattr(self, name)(*sizes)
            return
        middle = len(routines) // 2
        library.if_then(number < first + middle)
        self._dispatch(number, routines[:middle], first)
        library.else_then()
        self._dispatch(number, routines[middle:], first + middle)
        library.end_if()

    def _take(self, count: int) -> Register:
        here = self.next.read()
        self.next.write(here + count)
        return regint.load_mem(_run_of(here, count))

    # Numbers.

    def constant(self) -> None:
        target, high, low = self._take(3)
        (high * (1 << 16) * (1 << 16) + low).store_in_mem(target)

    def again(self) -> None:
        """Ends a round of a loop."""
        counter, rounds, length = self._take(3)
        done = regint.load_mem(counter) + 1
        done.store_in_mem(counter)
        self.next.write(self.next.read() - length * (done < rounds))

    def again_unless_zero(self) -> None:
        number, length = self._take(2)
        self.next.write(self.next.read() - length * (regint.load_mem(number) != 0))

    def public_inputs(self) -> None:
        target, count = self._take(2)
        repeat(count, lambda cell: read_numbers().store_in_mem(target + cell))

    def lane_numbers(self) -> None:
        blocks, target = self._take(2)
        repeat(blocks, lambda block: _run_of(block * WORD).store_in_mem(_at(target, block)))

    def _arithmetic(self, operation: Callable[[Register, Register], Register]) -> None:
        blocks, target, a, a_stride, b, b_stride = self._take(6)

        def body(block: Register) -> None:
            result = operation(_load(a, a_stride, block), _load(b, b_stride, block))
            result.store_in_mem(_at(target, block))

        repeat(blocks, body)

    def locate(self) -> None:
        """The address of each live lane's cell, if the column has that cell."""
        blocks, target, index, stride, live, offset, first, length, outside = self._take(9)

        def body(block: Register) -> None:
            cell = _load(index, stride, block) + _each(offset)
            inside = (cell > -1) * (cell < _each(length)) * regint.load_mem(_at(live, block))
            address = inside * (cell + _each(first - outside)) + _each(outside)
            address.store_in_mem(_at(target, block))

        repeat(blocks, body)

    # Bits.

    def fill_bits(self, width: int, bit: int) -> None:
        first, count = self._take(2)
        value = ~bit_vector(width)(0) if bit else bit_vector(width)(0)
        repeat(count, lambda cell: value.store_in_mem(first + cell))

    def _to_planes(self, blocks: Register, count: int, make: Callable[[Register], Any]) -> None:
        planes = self._take(count)

        def body(block: Register) -> None:
            addresses = planes + _run_of(block, count, 0)
            for number, vector in enumerate(make(block)):
                vector.store_in_mem(addresses[number])

        repeat(blocks, body)

    def gather(self, width: int) -> None:
        blocks, places = self._take(2)

        def transposed(block: Register) -> Any:
            cells = regint.load_mem(_at(places, block))
            return sbits.trans(bit_vector(width).load_mem(cell) for cell in cells)

        self._to_planes(blocks, width, transposed)

    def scatter(self, width: int) -> None:
        blocks, places = self._take(2)
        planes = self._take(width)

        def body(block: Register) -> None:
            addresses = planes + _run_of(block, width, 0)
            values = sbits.trans(bit_vector(WORD).load_mem(address) for address in addresses)
            for value, cell in zip(values, regint.load_mem(_at(places, block)), strict=True):
                value.store_in_mem(cell)

        repeat(blocks, body)

    def known(self, width: int) -> None:
        blocks, source, stride = self._take(3)

        def hidden(block: Register) -> Any:
            planes = sbits.bit_decompose_clear(cint(_load(source, stride, block)), width)
            return [bit_vector(WORD)(plane) for plane in planes]

        self._to_planes(blocks, width, hidden)

    def layer(self, lanes: int) -> None:
        """Keeps the results of the last ANDs, runs XORs, and lines up the next ANDs' operands."""
        first, results, xors, ands, wires, lefts, rights = self._take(7)
        vector, size = bit_vector(lanes), words_for(lanes)

        def gates(start: Register, count: Register, work: Callable[..., None]) -> None:
            origin, base = start * 3 + self.table, _run_of(wires, 3, 0)

            def gate(number: Register) -> None:
                slots = regint.load_mem(_run_of(number * 3 + origin, 3))
                work(number, *(slots * size + base))

            repeat(count, gate)

        def keep(number: Register, _: Register, __: Register, result: Register) -> None:
            vector.load_mem(number * size + lefts).store_in_mem(result)

        def xor(_: Register, left: Register, right: Register, result: Register) -> None:
            (vector.load_mem(left) ^ vector.load_mem(right)).store_in_mem(result)

        def line_up(number: Register, left: Register, right: Register, _: Register) -> None:
            vector.load_mem(left).store_in_mem(number * size + lefts)
            vector.load_mem(right).store_in_mem(number * size + rights)

        gates(first, results, keep)
        gates(first + results, xors, xor)
        gates(first + results + xors, ands, line_up)

    def ands(self, pieces: int, bits: int) -> None:
        """Several pieces have a cell each."""
        lefts, rights = self._take(2)
        whole = bit_vector(bits if pieces == 1 else pieces * WORD)
        vectors = whole(), whole.load_mem(lefts), whole.load_mem(rights)
        gates = [vectors] if pieces == 1 else [[v[i] for v in vectors] for i in range(pieces)]
        binary.ands(*(argument for gate in gates for argument in (bits, *gate)))
        vectors[0].store_in_mem(lefts)

    def bits_from(self, player: int, width: int, lanes: int) -> None:
        vectors = [bit_vector(lanes)() for _ in range(width)]
        binary.inputb(*(argument for v in vectors for argument in (player, lanes, 0, v)))
        for vector, plane in zip(vectors, _planes(self._take(1), width, lanes), strict=True):
            vector.store_in_mem(plane)

    # Words. They are right modulo 2 to their column's width, and arbitrary above.

    def clear_words(self) -> None:
        blocks, target = self._take(2)
        repeat(blocks, lambda block: sint(0, size=WORD).store_in_mem(_at(target, block)))

    def terms(self, adds: int) -> None:
        """Multiples of words, which replace those at the target or are added to them."""
        blocks, target, places, stride, factors, factor_stride = self._take(6)

        def body(block: Register) -> None:
            words = sint.load_mem(_load(places, stride, block))
            terms = words * cint(_load(factors, factor_stride, block))
            addresses = _at(target, block)
            (terms + sint.load_mem(addresses) if adds else terms).store_in_mem(addresses)

        repeat(blocks, body)

    def put(self) -> None:
        blocks, places, source = self._take(3)

        def body(block: Register) -> None:
            sint.load_mem(_at(source, block)).store_in_mem(regint.load_mem(_at(places, block)))

        repeat(blocks, body)

    def dots(self, lanes: int, rows: int) -> None:
        """Adds to each lane the sum of its products in all rows."""
        target, *factors = self._take(3)
        if rows <= lanes:
            x, y = (
                [sint.load_mem(_run_of(first + row * lanes, lanes)) for row in range(rows)]
                for first in factors
            )
            sums = sint.dot_product(x, y)
        else:
            parts = [sint() for _ in range(lanes)]
            for lane, part in enumerate(parts):
                x, y = (sint.load_mem(_run_of(first + lane, rows, lanes)) for first in factors)
                instructions.matmuls(part, x, y, 1, rows, 1)
            sums = sint.concat(parts)
        addresses = _run_of(target, lanes)
        (sums + sint.load_mem(addresses)).store_in_mem(addresses)

    def matrix(self, rows: int, inner: int, columns: int) -> None:
        """A factor's address is the sum of a number for its row and one for its column."""
        target, *lists = self._take(5)
        sizes = rows, inner, inner, columns
        parts = [regint.load_mem(_run_of(at, size)) for at, size in zip(lists, sizes, strict=True)]
        product = sint(size=rows * columns)
        instructions.matmulsm(product, regint(0), regint(0), rows, inner, columns, *parts, 1, 1)
        product.store_in_mem(_run_of(regint.load_mem(target), rows * columns))

    def words_from(self, player: int, count: int) -> None:
        sint.get_input_from(player, size=count).store_in_mem(_run_of(self._take(1), count))

    def words_from_client(self, count: int) -> None:
        assert self.clients
        target, client = self._take(2)
        self.clients.receive(regint.load_mem(client), count).store_in_mem(_run_of(target, count))

    # Between the two.

    def random_words(self) -> None:
        blocks, target = self._take(2)
        repeat(blocks, lambda block: sint.get_random(size=WORD).store_in_mem(_at(target, block)))

    def split(self, width: int, parts: int) -> None:
        blocks, source = self._take(2)

        def summands(block: Register) -> Any:
            columns = sint.load_mem(_at(source, block)).split_to_n_summands(width, parts)
            return [column[part] for part in range(parts) for column in columns]

        self._to_planes(blocks, width * parts, summands)

    def masks(self, width: int, lanes: int, edabits: int) -> None:
        """Random words of this width, both in the ring and as bits."""
        blocks, target = self._take(2)

        def draw(block: Register) -> Any:
            if edabits:
                word, bits = sint(size=lanes), [bit_vector(lanes)() for _ in range(width)]
                instructions.vedabit(lanes, word, *bits)
            else:
                dabits = [sint.get_dabit(size=lanes) for _ in range(width)]
                word, bits = _composed([digit for digit, _ in dabits]), [bit for _, bit in dabits]
            word.store_in_mem(_run_of(block * WORD + target, lanes))
            return bits

        self._to_planes(blocks, width, draw)

    def open_masked_words(self, count: int) -> None:
        assert not _spare_bits(), "a mask covers one word"
        target, source = self._take(2)
        opened = sint.load_mem(_run_of(source, count)).reveal(False)
        opened.to_regint(sync=False).store_in_mem(_run_of(target, count))

    def open_masked_bits(self, width: int, lanes: int) -> None:
        target, source = self._take(2)
        planes = [plane.to_regint_by_bit() for plane in _opened(source, width, lanes)]
        _composed(planes).store_in_mem(_run_of(target, lanes))

    # Sorts.

    def draw_shuffle(self, rows: int) -> None:
        """The cell holds the handle plus 1, so that a loop can free its last round's."""
        cell = self._take(1)
        library.if_then(regint.load_mem(cell) != 0)
        instructions.delshuffle(regint.load_mem(cell) - 1)
        library.end_if()
        (sint.get_secure_shuffle(rows) + 1).store_in_mem(cell)

    def shuffle(self, rows: int, count: int, back: int) -> None:
        """Several in a row. The check empties the batch, so that the next one covers them all."""
        first, cells = self._take(2)
        self.check()
        words = sint.load_mem(_run_of(first, rows))
        for i in reversed(range(count)) if back else range(count):
            words = words.secure_permute(regint.load_mem(cells + i) - 1, reverse=bool(back))
        words.store_in_mem(_run_of(first, rows))

    def rearrange(self, rows: int, back: int) -> None:
        """By a public list of the row for each place."""
        first, order = self._take(2)
        places = _run_of(first, rows)
        listed = regint.load_mem(_run_of(order, rows)) + _run_of(first, rows, 0)
        sint.load_mem(places if back else listed).store_in_mem(listed if back else places)

    def open_comparisons(self, lanes: int) -> None:
        """Opening bits does not verify the ring's shuffles, nor is it verified itself at once."""
        self.check()
        self.open_masked_bits(1, lanes)
        self.check()

    def descend(self) -> None:
        SearchTree(*self._take(9)).descend()

    def list_in_order(self) -> None:
        list_in_order(*self._take(3))

    # Results.

    def check(self) -> None:
        """Nothing is disclosed before all that was opened on the way has been verified."""
        library.check_point()

    def print_bits(self, width: int, lanes: int) -> None:
        planes = _opened(self._take(1), width, lanes)
        self.check()
        library.print_ln(_RESULT, planes)

    def _results(self, count: int) -> Any:
        """At the top of the ring, so that what a wider one has above a word is not opened."""
        words = sint.load_mem(_run_of(self._take(1), count))
        return words * 2 ** _spare_bits() if _spare_bits() else words

    def print_words(self, count: int) -> None:
        library.print_ln(_RESULT, self._results(count).reveal())

    def words_to(self, player: int, count: int) -> None:
        library.print_ln_to(player, _RESULT, self._results(count).reveal_to(player))

    def words_to_client(self, count: int) -> None:
        assert self.clients
        source, client = self._take(2)
        self.clients.send(regint.load_mem(client), sint.load_mem(_run_of(source, count)))
