"""From the leaves that a party receives to its values, as `packing` would read them."""

from __future__ import annotations

import json
import struct
from typing import Iterator, Tuple

from errors import RunFailed
from packing import item_of, value_path
from scalars import Digits, from_parts
from values import Json, as_integer, from_bits

Members = Iterator[Tuple[str, object]]


def unpack(nodes: Json, bits: dict[str, int]) -> Json:
    """Leaves out the padding, and what has no leaves among `bits`."""
    return dict(each for name, node in nodes.items() for each in _members(node, name, name, bits))


def to_json(value: object) -> str:
    """As `json.dumps`, which cannot write a decimal with its own digits."""
    if isinstance(value, dict):
        members = (f"{json.dumps(key)}: {to_json(each)}" for key, each in value.items())
        return "{" + ", ".join(members) + "}"
    return value if isinstance(value, Digits) else json.dumps(value)


def _members(node: Json, path: str, leaf: str, bits: dict[str, int]) -> Members:
    kind = node["kind"]
    if kind == "leaf":
        if leaf in bits:
            yield path, from_bits(node, bits[leaf])
    elif kind == "record":
        for step, part in node["parts"].items():
            yield from _members(part, path + step, leaf + step, bits)
    elif kind == "optional":
        if bits.get(leaf + ".present") == 0:
            yield path, None
        else:
            yield from _members(node["value"], value_path(node, path), leaf + ".value", bits)
    elif kind in ("array", "text"):
        yield from _sequence(node, path, leaf, bits)
    elif all(leaf + step in bits for step in node["parts"]):
        parts = [as_integer(part, bits[leaf + step]) for step, part in node["parts"].items()]
        yield path, from_parts(node, parts)


def _sequence(node: Json, path: str, leaf: str, bits: dict[str, int]) -> Members:
    hidden = "capacity" in node
    if hidden and leaf + ".length" not in bits:
        return
    length = bits[leaf + ".length"] if hidden else node["length"]
    if hidden and length > node["capacity"]:
        raise RunFailed(f"{path} came with a length above its capacity")
    if node["kind"] == "text" and (not length or leaf + "[0]" in bits):
        units = struct.pack(f">{length}H", *(bits[f"{leaf}[{i}]"] for i in range(length)))
        yield path, units.decode("utf-16-be", "surrogatepass")
    elif hidden:
        yield path + ".length", length
    # A string of public length also has a member for each char, which scripts may rely on.
    if node["kind"] == "array" or not hidden:
        for i in range(length):
            yield from _members(item_of(node, i), f"{path}[{i}]", f"{leaf}[{i}]", bits)
