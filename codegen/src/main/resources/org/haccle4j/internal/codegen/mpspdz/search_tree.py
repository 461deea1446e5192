"""The public side of a sort by opened comparisons, for MP-SPDZ's compiler.

Shuffled rows go into a search tree whose root is row 0. So 0 also stands for no child, and for an
idle lane, which compares the root with itself. All of it starts as zero.
"""

from dataclasses import dataclass

from basics import Register, repeat
from Compiler import library
from Compiler.types import regint

_at = regint.load_mem


@dataclass
class SearchTree:
    """Two sizes, and then addresses."""

    size: Register
    lanes: Register
    # How many lanes are busy, and then the last row that a lane took.
    tallies: Register
    # For each row, its greater child and its lesser.
    children: Register
    # For each row, the next greater one so far; and then the least of all.
    successors: Register
    # For each lane: its row, what that is compared with, and the greatest row known to be less.
    rows: Register
    pivots: Register
    floors: Register
    # For each lane, 1 if its row is less than its pivot.
    answers: Register

    def descend(self) -> None:
        """Takes each lane's row one level down, and gives new rows to the lanes that are free."""

        def step(lane: Register) -> None:
            library.if_then(_at(self.rows + lane) != 0)
            self._follow_answer(lane)
            library.end_if()
            library.if_then(_at(self.rows + lane) == 0)
            self._take_row(lane)
            library.end_if()

        repeat(self.lanes, step)

    def _follow_answer(self, lane: Register) -> None:
        pivot, less = _at(self.pivots + lane), _at(self.answers + lane)
        floor = pivot + less * (_at(self.floors + lane) - pivot)
        floor.store_in_mem(self.floors + lane)
        link = self.children + 2 * pivot + less
        child = _at(link)
        child.store_in_mem(self.pivots + lane)
        library.if_then(child == 0)
        row = _at(self.rows + lane)
        row.store_in_mem(link)
        _at(self.successors + floor).store_in_mem(self.successors + row)
        row.store_in_mem(self.successors + floor)
        child.store_in_mem(self.rows + lane)
        (_at(self.tallies) - 1).store_in_mem(self.tallies)
        library.end_if()

    def _take_row(self, lane: Register) -> None:
        row = _at(self.tallies + 1) + 1
        library.if_then(row < self.size)
        row.store_in_mem(self.tallies + 1)
        row.store_in_mem(self.rows + lane)
        self.size.store_in_mem(self.floors + lane)
        (_at(self.tallies) + 1).store_in_mem(self.tallies)
        library.end_if()


def list_in_order(size: Register, successors: Register, target: Register) -> None:
    """Writes the row of each place."""
    _at(successors + size).store_in_mem(target)
    repeat(size - 1, lambda i: _at(successors + _at(target + i)).store_in_mem(target + i + 1))
