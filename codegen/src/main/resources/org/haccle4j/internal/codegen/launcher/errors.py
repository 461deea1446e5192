"""The ways in which a party fails. No message holds a secret."""

import sys


class BadInput(Exception):
    """The command line or the inputs do not fit the program."""


class Incomplete(Exception):
    """The engine lacks a part, or a tool is missing. The message starts with its name."""


class RunFailed(Exception):
    """The engine or a peer failed."""


def tell(message: str) -> None:
    print(f"party.py: {message}", file=sys.stderr)
