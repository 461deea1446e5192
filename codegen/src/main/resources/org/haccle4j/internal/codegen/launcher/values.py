"""Between JSON values and bit patterns. No message from here holds an input's value."""

from __future__ import annotations

import math
import struct
from decimal import Decimal
from typing import Any, Dict

from errors import BadInput

Json = Dict[str, Any]

_FLOAT_FORMATS = {"float": ">f", "double": ">d"}


class Spelled(Decimal):
    """A number with a fraction or an exponent. Only `text` is exact beyond a double's range."""

    text: str


def to_bits(leaf: Json, value: object) -> int:
    """The bit pattern of an input, which is never wrapped or cut."""
    kind, path = leaf["type"], leaf["path"]
    if kind == "boolean":
        if not isinstance(value, bool):
            raise BadInput(f"{path} must be true or false")
        return int(value)
    if kind == "enum":
        if value not in leaf["constants"]:
            raise BadInput(f"{path} must be one of {', '.join(leaf['constants'])}")
        return int(leaf["constants"].index(value))
    if kind in _FLOAT_FORMATS:
        if isinstance(value, bool) or not isinstance(value, (int, float, Decimal)):
            raise BadInput(f"{path} must be a number")
        try:
            if isinstance(value, Decimal) and math.isinf(value):
                raise OverflowError
            number = _rounded_to_odd(value) if kind == "float" else float(value)
            return int.from_bytes(struct.pack(_FLOAT_FORMATS[kind], number), "big")
        except OverflowError:
            raise BadInput(f"{path} is too large for a {kind}") from None
    return _integer(path, value, leaf["bits"], leaf["signed"])


def _rounded_to_odd(value: int | float | Decimal) -> float:
    """A double that rounds to the same float as the value does. The nearest double may lie halfway
    between two floats where the value does not; one whose last bit is set never does.
    """
    nearest = float(value)
    (bits,) = struct.unpack(">Q", struct.pack(">d", nearest))
    if isinstance(value, float) or value == nearest or bits & 1:
        return nearest
    outward = (value > nearest) == (nearest > 0)
    return float(struct.unpack(">d", struct.pack(">Q", bits + 1 if outward else bits - 1))[0])


def raw_bits(leaf: Json, value: object) -> int:
    """An input that is given as its bit pattern."""
    return _integer(leaf["path"], value, leaf["bits"], signed=False)


def _integer(path: str, value: object, bits: int, signed: bool) -> int:
    low = -(1 << (bits - 1)) if signed else 0
    high = low + (1 << bits) - 1
    if isinstance(value, bool) or not isinstance(value, int) or not low <= value <= high:
        raise BadInput(f"{path} must be an integer from {low} to {high}")
    return value % (1 << bits)


def as_integer(leaf: Json, bits: int) -> int:
    """The pattern's value, signed if the leaf is."""
    width: int = leaf["bits"]
    return bits - (1 << width) if leaf["signed"] and bits >> (width - 1) else bits


def from_bits(leaf: Json, bits: int) -> object:
    """The JSON value of an output."""
    kind = leaf["type"]
    if kind == "boolean":
        return bool(bits)
    if kind == "enum":
        return leaf["constants"][bits]
    if kind in _FLOAT_FORMATS:
        return struct.unpack(_FLOAT_FORMATS[kind], bits.to_bytes(leaf["bits"] // 8, "big"))[0]
    return as_integer(leaf, bits)
