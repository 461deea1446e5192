"""The values that people write as one, and that cross as several integers: their parts."""

from __future__ import annotations

import re
import uuid
from decimal import Decimal
from typing import Callable

import times
from errors import BadInput
from values import Json, Spelled

# Room for the 2,467 digits of the widest integer, and below what Python's `int` refuses to read.
_NUMBER = re.compile(r"([+-]?[0-9]{1,3000})(?:\.([0-9]{1,3000}))?(?:[eE]([+-]?[0-9]{1,9}))?")
_MOST_DIGITS = 3000
_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_WORD = (1 << 64) - 1


class Digits(str):
    """A number, as it is to stand in JSON."""


def _read_uuid(text: str) -> list[int]:
    if not _UUID.fullmatch(text):
        raise ValueError
    return list(divmod(uuid.UUID(text).int, 1 << 64))


_READERS: dict[str, tuple[Callable[[str], list[int]], str]] = {
    "uuid": (_read_uuid, "a UUID, as 32 hexadecimal digits with their four hyphens"),
    "date": (times.read_date, 'a date of the calendar, in the form "2026-03-02"'),
    "instant": (times.read_instant, 'an instant in the form "2026-03-02T09:30:00Z", to the nano'),
    "duration": (times.read_duration, 'a duration in the form "PT1H30M", to the nano'),
}


def to_parts(node: Json, path: str, value: object) -> list[int]:
    """Never cuts or rounds."""
    if node["kind"] not in _READERS:
        units = _decimal(node, path, value) if "scale" in node else _integer(node, path, value)
        return [units >> (64 * word) for word in range(len(node["parts"]))]
    read, wanted = _READERS[node["kind"]]
    try:
        return read(value if isinstance(value, str) else "")
    except ValueError:
        raise BadInput(f"{path} must be {wanted}") from None


def _integer(node: Json, path: str, value: object) -> int:
    bits = node["width"] - node["signed"]
    number = _units(path, value, 0)
    if number is None or not (-(1 << bits) if node["signed"] else 0) <= number < 1 << bits:
        least = f"-2^{bits}" if node["signed"] else "0"
        raise BadInput(f"{path} must be an integer from {least} to 2^{bits} - 1")
    return number


def _decimal(node: Json, path: str, value: object) -> int:
    units = _units(path, value, node["scale"])
    limit = f"its @Decimal(precision = {node['precision']}, scale = {node['scale']})"
    if units is None:
        raise BadInput(f"{path} has digits past the scale of {limit}, and is never rounded")
    if abs(units) >= 10 ** node["precision"]:
        raise BadInput(f"{path} is too large for {limit}")
    return units


def _units(path: str, value: object, scale: int) -> int | None:
    """The value times 10^scale, if that is whole. One beyond every range is only kept so."""
    match = _NUMBER.fullmatch(value.text if isinstance(value, Spelled) else str(value))
    if match is None:
        raise BadInput(f"{path} must be a number in the form 1234.50, in quotes or not")
    whole, fraction, exponent = match.groups("")
    digits = whole + fraction
    kept = digits.rstrip("0")
    if not kept.lstrip("+-"):
        return 0
    zeros = len(digits) - len(kept) + int(exponent or "0") - len(fraction) + scale
    return None if zeros < 0 else int(Decimal(kept)) * int(10 ** min(zeros, _MOST_DIGITS))


def from_parts(node: Json, parts: list[int]) -> str:
    kind = node["kind"]
    if kind == "uuid":
        return str(uuid.UUID(int=(parts[0] & _WORD) << 64 | parts[1] & _WORD))
    if kind == "date":
        return times.date_text(*parts)
    if kind in ("instant", "duration"):
        return (times.instant_text if kind == "instant" else times.duration_text)(*parts)
    # A result's scale is its last part, and an input's is a constant.
    scale = parts.pop() if kind == "decimal" and "scale" not in node else node.get("scale", 0)
    units = parts.pop() if parts else 0
    for word in reversed(parts):
        units = units << 64 | word & _WORD
    digits = str(Decimal(abs(units)))
    if not 0 <= scale <= _MOST_DIGITS:
        digits += f"E{-scale:+}"
    elif scale:
        digits = digits.rjust(scale + 1, "0")
        digits = f"{digits[:-scale]}.{digits[-scale:]}"
    return Digits("-" * (units < 0) + digits)
