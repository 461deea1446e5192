"""From the values that a party gives to the leaves that the circuit takes.

A program's `values` has a node for each parameter. A value has two paths: `nick` is where a person
gives an `Optional<String>`, whose leaves are at `nick.present`, `nick.value.length` and
`nick.value[0]`. Every leaf is sent, also as padding, so no message's size shows a hidden length.
"""

from __future__ import annotations

import re
import struct
from typing import Callable

from errors import BadInput
from scalars import to_parts
from values import Json, to_bits

_INDEX = re.compile(r"\[(0|[1-9][0-9]{0,8})\]")


def item_of(node: Json, index: int) -> Json:
    item: Json = node["item"] if "item" in node else node["items"][index]
    return item


def value_path(optional: Json, path: str) -> str:
    """That of the Optional itself, unless a null there could mean two things."""
    return path + ".value" if optional["value"]["kind"] == "optional" else path


def pack(parameters: Json, given: Json, mine: set[str]) -> dict[str, int]:
    """The bits of the leaves in `mine`. It takes out of `given` what it reads."""
    packer = _Packer(given, mine)
    for name, node in parameters.items():
        packer.read(node, name, name)
    return packer.bits


def _is_whole(key: object) -> bool:
    return all(map(_is_whole, key)) if isinstance(key, tuple) else key is not None


class _Packer:
    """Each reader gives what tells its value from others, with None for another party's part."""

    def __init__(self, given: Json, mine: set[str]) -> None:
        self.given = given
        self.mine = mine
        # What no reader fills is padding.
        self.bits = dict.fromkeys(mine, 0)
        self.counts: dict[str, int] = {}
        for key in given:
            for index in _INDEX.finditer(key) if len(key) < 1000 else ():
                sequence = key[: index.start()]
                self.counts[sequence] = max(self.counts.get(sequence, 0), int(index[1]) + 1)
        self.readers: dict[str, Callable[[Json, str, str], object]] = {
            "leaf": self._leaf,
            "record": self._record,
            "array": self._array,
            "text": self._text,
            "optional": self._optional,
        }

    def read(self, node: Json, path: str, leaf: str) -> object:
        return self.readers.get(node["kind"], self._scalar)(node, path, leaf)

    def _take(self, path: str) -> object:
        if path not in self.given:
            raise BadInput(f"{path} is missing from the inputs")
        return self.given.pop(path)

    def _leaf(self, node: Json, path: str, leaf: str) -> object:
        if leaf not in self.mine:
            return None
        self.bits[leaf] = to_bits({**node, "path": path}, self._take(path))
        return self.bits[leaf]

    def _scalar(self, node: Json, path: str, leaf: str) -> object:
        leaves = {leaf + step: part["bits"] for step, part in node["parts"].items()}
        if not self.mine.issuperset(leaves):
            return None
        parts = to_parts(node, path, self._take(path))
        for (place, bits), part in zip(leaves.items(), parts):
            self.bits[place] = part % (1 << bits)
        return tuple(parts)

    def _record(self, node: Json, path: str, leaf: str) -> object:
        parts = node["parts"].items()
        return tuple(self.read(part, path + step, leaf + step) for step, part in parts)

    def _optional(self, node: Json, path: str, leaf: str) -> object:
        if leaf + ".present" not in self.mine:
            return None
        if path in self.given and self.given[path] is None:
            del self.given[path]
            return ()
        self.bits[leaf + ".present"] = 1
        return (self.read(node["value"], value_path(node, path), leaf + ".value"),)

    def _array(self, node: Json, path: str, leaf: str) -> object:
        if "capacity" in node and leaf + ".length" not in self.mine:
            return None
        length = self._hidden_length(node, path, leaf) if "capacity" in node else node["length"]
        items = [self.read(item_of(node, i), f"{path}[{i}]", f"{leaf}[{i}]") for i in range(length)]
        if node.get("distinct"):
            first: dict[object, int] = {}
            for i, item in enumerate(items):
                key = item[0] if node["distinct"] == "keys" and isinstance(item, tuple) else item
                if _is_whole(key) and first.setdefault(key, i) != i:
                    what = "has the key of" if node["distinct"] == "keys" else "equals"
                    raise BadInput(f"{path}[{i}] {what} {path}[{first[key]}]")
        return tuple(items)

    def _hidden_length(self, node: Json, path: str, leaf: str) -> int:
        counted, said = self.counts.get(path, 0), path + ".length"
        if not counted and said not in self.given:
            raise BadInput(f'{path}[0] is missing from the inputs. For no items, give "{said}": 0')
        length = self.given.pop(said, counted)
        if isinstance(length, bool) or not isinstance(length, int) or length < counted:
            raise BadInput(f"{said} must be the number of items that are given")
        return self._fitted(node, path, leaf, length, "items")

    def _fitted(self, node: Json, path: str, leaf: str, length: int, unit: str) -> int:
        if length > node["capacity"]:
            raise BadInput(f"{path} has more {unit} than the {node['capacity']} of its @MaxLength")
        self.bits[leaf + ".length"] = int(length)
        return length

    def _text(self, node: Json, path: str, leaf: str) -> object:
        hidden = "capacity" in node
        if not hidden and path not in self.given and (path in self.counts or not node["length"]):
            return self._array(node, path, leaf)
        if leaf + (".length" if hidden else "[0]") not in self.mine and (hidden or node["length"]):
            return None
        text = self._take(path)
        if not isinstance(text, str):
            raise BadInput(f"{path} must be a string")
        encoded = text.encode("utf-16-be", "surrogatepass")
        units = struct.unpack(f">{len(encoded) // 2}H", encoded)
        if hidden:
            self._fitted(node, path, leaf, len(units), "chars")
        elif len(units) != node["length"]:
            raise BadInput(f"{path} must have exactly {node['length']} chars")
        for i, unit in enumerate(units):
            if unit >> (node["item"]["bits"] - node["item"]["signed"]):
                raise BadInput(f"{path} has a char that its @Ascii or @IntWidth does not allow")
            self.bits[f"{leaf}[{i}]"] = unit
        return units
