"""The ways in which a party fails. No message holds a secret."""

import os
import sys

_SCRIPT = "convert.py" if os.path.basename(sys.argv[0]) == "convert.py" else "party.py"


class BadInput(Exception):
    """The command line or the inputs do not fit the program."""


class Incomplete(Exception):
    """The engine lacks a part, or a tool is missing. The message starts with its name."""


class RunFailed(Exception):
    """The engine or a peer failed."""


def tell(message: str) -> None:
    print(f"{_SCRIPT}: {message}", file=sys.stderr)
