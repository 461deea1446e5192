"""What a party does on any engine: it reads its inputs, runs, and prints what it receives."""

from __future__ import annotations

import argparse
import array
import hashlib
import json
import secrets
import sys
from pathlib import Path
from typing import Callable, List, Optional

from ports import group_size, paths

from cleanup import clean_up_on_signals
from errors import BadInput, Incomplete, RunFailed, tell
from files import FOLDER
from inputs import named, read_given
from keys import Keys
from packing import pack
from unpacking import to_json, unpack
from values import Json, from_bits, raw_bits, to_bits

# The bits of each output and then the fault, with None for what this party does not receive. An
# array has its values in the order of `paths`, for one member of its group after another.
Received = List[Optional[int]]

# The common name that an engine expects in a member's certificate.
Naming = Callable[["Party", int], str]

_VERSIONS = (2, 3)


class Party:
    """This process's part in a run. Members are numbered: the players, then any clients."""

    def __init__(self, options: argparse.Namespace, common_name: Naming) -> None:
        self.options = options
        self.program: Json = _read_program()
        if self.program["version"] not in _VERSIONS:
            raise BadInput(f"program.json has version {self.program['version']}, not 2 or 3")
        self.players: int = len(self.program["players"])
        self.members: list[str] = self.program["players"] + self.program["clients"]
        self.numbers = {name: number for number, name in enumerate(self.members)}
        self.me: int = self.numbers.get(options.party, options.number)
        if self.me not in range(len(self.members)):
            raise BadInput(f"--as must be one of {', '.join(self.members)}")
        self.keys = Keys(Path(options.keys), self.members, lambda member: common_name(self, member))
        # How values are made of leaves, unless each is one leaf or they come as bit patterns.
        self.values: Json | None = None if options.raw else self.program.get("values")
        self.inputs: dict[str, int] = {}
        self.addresses: list[tuple[str, int]] = []

    def read_addresses(self) -> None:
        parts = [address.rpartition(":") for address in self.options.peers.split(",")]
        valid = all(host and port.isdecimal() and 0 < int(port) < 65536 for host, _, port in parts)
        if len(parts) != self.players or not valid:
            names = ", ".join(self.program["players"])
            raise BadInput(f"--peers needs HOST:PORT for each of {names}")
        self.addresses = [(host, int(port)) for host, _, port in parts]

    def read_inputs(self) -> None:
        portions = [
            (port, member, paths(port, member))
            for port in self.program["inputs"]
            for member in range(group_size(port))
        ]
        known = {path for _, _, portion in portions for path in portion}
        given = read_given(self.options.inputs, known, has_texts=self.values is not None)
        encode = raw_bits if self.options.raw else to_bits
        own = [
            (port, portion)
            for port, member, portion in portions
            if port["source"] == "public" or self.me - member in self.senders(port)
        ]
        if self.values:
            mine = {path for port, portion in own if port["source"] != "random" for path in portion}
            self.inputs = pack(self.values["inputs"], given, mine)
            own = [(port, portion) for port, portion in own if port["source"] == "random"]
        for port, portion in own:
            leaf = dict(port)
            for path in portion:
                if path in given:
                    leaf["path"] = path
                    self.inputs[path] = encode(leaf, given.pop(path))
                elif leaf["source"] == "random":
                    self.inputs[path] = secrets.randbits(leaf["bits"])
                else:
                    raise BadInput(f"{path} is missing from the inputs")
        if given:
            raise BadInput(
                f"{named(next(iter(given)), known)} is no input of {self.members[self.me]}"
            )

    def senders(self, leaf: Json) -> list[int]:
        """Those whose bits give this input by XOR; nobody for a public one."""
        if leaf["source"] == "party":
            return [self.numbers[leaf["party"]]]
        return list(range(self.players)) if leaf["source"] == "random" else []

    def bits(self, leaf: Json) -> list[int]:
        """This party's bits of an input, least significant first; zeros if it has none."""
        value = self.inputs.get(leaf["path"], 0)
        return [value >> bit & 1 for bit in range(leaf["bits"])]

    def results(self) -> list[tuple[int, tuple[int, ...]]]:
        """The width and the receivers of each output, and then of the fault."""
        fault = [self.program["fault"]] if "fault" in self.program else []
        return [
            (leaf.get("bits", 1), tuple(self.numbers[name] for name in leaf["receivers"]))
            for leaf in self.program["outputs"] + fault
        ]

    def digest(self) -> bytes:
        """Of all that the members must agree on before a secret moves."""
        ports = (port for port in self.program["inputs"] if port["source"] == "public")
        public = [self.inputs[path] for port in ports for path in paths(port)]
        text = json.dumps([self.program, public]).encode()
        return hashlib.sha256(text + (FOLDER / "program.bin").read_bytes()).digest()

    def listen_host(self) -> str:
        host: str = self.options.listen or self.addresses[self.me][0]
        return host


def _read_program() -> Json:
    def members(pairs: list[tuple[str, object]]) -> Json:
        if len(dict(pairs)) < len(pairs):
            raise ValueError
        return dict(pairs)

    file = FOLDER / "program.json"
    try:
        program: Json = json.loads(file.read_bytes(), object_pairs_hook=members)
    except (ValueError, RecursionError):
        raise BadInput(f"{file} is damaged, or has a key twice. Copy the folder again.") from None
    return program


def program_ints() -> array.array[int]:
    numbers = array.array("i", (FOLDER / "program.bin").read_bytes())
    if sys.byteorder == "little":
        numbers.byteswap()
    return numbers


def launch(
    run: Callable[[Party], Received], common_name: Naming = lambda _, member: f"party-{member}"
) -> int:
    """The exit status: 1 if the run failed, 2 for a wrong call or bad input."""
    clean_up_on_signals()
    options = _arguments()
    try:
        party = Party(options, common_name)
        if options.make_key:
            party.keys.make(party.me)
            return 0
        party.read_addresses()
        party.read_inputs()
        report = _report(party, run(party))
        print(to_json(report) if party.values else json.dumps(report), flush=True)
    except (Incomplete, ImportError) as error:
        tell(f"the engine cannot run: {error}")
        return 2
    except (BadInput, RunFailed, OSError) as error:
        tell(str(error))
        return 1 if isinstance(error, (RunFailed, ConnectionError)) else 2
    return 0


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Runs one party.", allow_abbrev=False)
    who = parser.add_mutually_exclusive_group(required=True)
    who.add_argument("--as", dest="party", help="this party's name")
    who.add_argument("--number", type=int, help="or its number, from 0")
    parser.add_argument("--peers", default="", help="HOST:PORT of every player, with commas")
    parser.add_argument("--inputs", help="a JSON file, or - for standard input")
    parser.add_argument("--listen", help="the address to listen on, if not the one in --peers")
    parser.add_argument("--keys", default="keys", help="the folder of the TLS certificates")
    parser.add_argument("--make-key", action="store_true", help="make this party's key, and stop")
    parser.add_argument("--no-tls", action="store_true", help="for trials on one machine")
    parser.add_argument("--raw", action="store_true", help="values are unsigned bit patterns")
    parser.add_argument("--wait", type=float, default=300, help="seconds to wait for the peers")
    options, unknown = parser.parse_known_args()
    if unknown:
        # Only the names of options are shown, since another word may be a secret.
        names = [word.partition("=")[0] for word in unknown if word.startswith("--")]
        parser.error(f"unknown option {names[0]}" if names else "a value follows no option")
    return options


def _report(party: Party, received: Received) -> Json:
    fault = received[-1] if "fault" in party.program else 0
    leaves = (
        (port, path)
        for port in party.program["outputs"]
        for member in range(group_size(port))
        for path in paths(port, member)
    )
    outputs: Json = {
        path: bits if party.options.raw or party.values else from_bits(port, bits)
        for (port, path), bits in zip(leaves, received)
        if bits is not None and not fault
    }
    if party.values and not fault:
        outputs = unpack(party.values["outputs"], outputs)
    return {"fault": None if fault is None else bool(fault), "outputs": outputs}
