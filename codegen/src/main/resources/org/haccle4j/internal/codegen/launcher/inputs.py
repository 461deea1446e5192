"""Reads a party's inputs: one flat JSON object, with each path once. No message holds a value."""

from __future__ import annotations

import json
import math
import os
import re
from pathlib import Path

from errors import BadInput
from files import warn_if_in_folder
from values import Json, Spelled

# Room for every digit of any double.
_LONGEST_VALUE = 2_000

# A file may have this many bytes, and `_LONGEST_VALUE` more for each of the program's inputs.
_SPARE_BYTES = 1 << 20

_BLOCK_BYTES = 1 << 20
_STRING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?', re.DOTALL)


def read_given(
    file: str | None, paths: set[str], has_texts: bool = False, is_secret: bool = True
) -> Json:
    """`paths` are those of all the program's inputs. A text has a limit of its own."""
    if file is None:
        return {}

    def members(pairs: list[tuple[str, object]]) -> Json:
        given: Json = {}
        for key, value in pairs:
            if key in given:
                raise BadInput(f"{named(key, paths)} is given twice in the inputs")
            if isinstance(value, str) and not has_texts:
                _bounded(value)
            given[key] = value
        return given

    if is_secret and file != "-" and os.path.isfile(file):
        warn_if_in_folder(Path(file), "Keep it elsewhere.")
    text = _read_text(file, _SPARE_BYTES + _LONGEST_VALUE * len(paths))
    _require_flat(text)
    try:
        given: Json = json.loads(
            text, object_pairs_hook=members, parse_int=_int, parse_float=_float
        )
    except json.JSONDecodeError as error:
        raise BadInput(f"the inputs are not JSON, at line {error.lineno}") from None
    return given


def named(key: str, paths: set[str]) -> str:
    """A key that does not look like a path may be a value in the wrong place."""
    if key in paths or re.fullmatch(r"([A-Za-z_.]|\[[0-9]{1,9}\]){1,64}", key):
        return key
    return "a key that is no path"


def _read_text(file: str, most: int) -> str:
    if file != "-" and not os.path.exists(file):
        raise BadInput("--inputs must name a file that exists, or be - for standard input")
    raw = bytearray()
    with open(0 if file == "-" else file, "rb", closefd=file != "-") as source:
        for block in iter(lambda: source.read(_BLOCK_BYTES), b""):
            raw += block
            if len(raw) > most:
                raise BadInput(f"the inputs have more than {most:,} bytes, this program's limit")
    try:
        return raw.decode(json.detect_encoding(raw))
    except ValueError:
        raise BadInput("the inputs are not JSON text") from None


def _require_flat(text: str) -> None:
    """Before the parser, which takes a level of the stack for each level of nesting."""
    structure = _STRING.sub('"', text).lstrip()
    if not structure.startswith("{"):
        raise BadInput("the inputs must be a JSON object")
    if "[" in structure or "{" in structure[1:]:
        example = '{"a[0]": 5, "a[1]": -2}'
        raise BadInput(f"the inputs must be one JSON object with nothing nested, such as {example}")


def _bounded(value: str) -> str:
    if len(value) > _LONGEST_VALUE:
        raise BadInput(f"a value in the inputs is longer than {_LONGEST_VALUE:,} characters")
    return value


class _NegativeZero(int):
    """`-0` is 0 as an integer, and keeps its sign as a float."""

    def __float__(self) -> float:
        return -0.0


def _int(text: str) -> int:
    return _NegativeZero() if text == "-0" else int(_bounded(text))


def _float(text: str) -> Spelled:
    """Exact, since only the input's type says how to round it."""
    number = float(_bounded(text))
    # What a double cannot hold may have an exponent that no Decimal can.
    spelled = Spelled(text if number and not math.isinf(number) else number)
    spelled.text = text
    return spelled
