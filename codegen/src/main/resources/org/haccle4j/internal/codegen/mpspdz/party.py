"""Runs one player on MP-SPDZ, or one client of its players."""

import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from passages import EVERY_PLAYER, Passages, ring_bits

from client import CLIENT_PORT_OFFSET, as_word, run_client, word_inputs
from errors import BadInput, Incomplete, RunFailed, tell
from files import FOLDER, private_folder, warn_if_in_folder, write_whole
from guard import CERTIFICATES, LISTENING, GuardedEngine, build_guard, require_free
from launcher import Party, Received, launch, program_ints
from tools import built, engine_home, run_tool

_LOOPBACK = "127.0.0.1"
_WORD = 64
_COMPILED = (
    "program.mpc",
    "basics.py",
    "serving.py",
    "machine.py",
    "interpreter.py",
    "search_tree.py",
)
# The mended check multiplies each opened bit by its mask, and expects that all are equal.
_MARKS_OF_SOUND_CHECK = (r"\bb\s*\*\s*bit_masks\[", r"\bCheckFor\(\s*1\b")


def certificate_name(party: Party, member: int) -> str:
    """MP-SPDZ knows its peers by these names."""
    return f"P{member}" if member < party.players else f"C{member - party.players}"


def run(party: Party) -> Received:
    if party.options.no_tls or party.options.listen:
        raise BadInput("MP-SPDZ takes neither --no-tls nor --listen")
    if party.program["clients"]:
        _check_client_ports(party)
    passages = Passages(party) if "supplies" in party.program else None
    if party.me >= party.players:
        return run_client(party, passages)
    machine = party.program["protocol"] + "-party.x"
    parts = {
        "compile.py": "Set MP_SPDZ_HOME to the folder of MP-SPDZ.",
        machine: f"This program's spec needs that virtual machine: run `make {machine}` there.",
    }
    home = engine_home("MP_SPDZ_HOME", parts)
    if party.program["protocol"] == "sy-rep-ring":
        _require_sound_check(home, machine)
    for left in FOLDER.glob("build-*/run-*"):
        warn_if_in_folder(left, "A run of an earlier release left its inputs there. Delete it.")
    compiled = built(lambda target: _compile(home, target, ring_bits(party)), home / machine)
    with private_folder() as directory:
        engine = GuardedEngine(home / machine, compiled, directory, [LISTENING, CERTIFICATES])
        public = _public_numbers(party, passages)
        _prepare(party, directory, compiled, public)
        digest = int.from_bytes(party.digest()[: _WORD // 8], "little", signed=True)
        numbers = passages.secret_numbers() if passages else _secret_numbers(party)
        secret = _lines([digest]) + _lines(numbers)
        done = engine.run(_arguments(party), _listen_address(party), secret, party.options.wait)
    printed = done.stdout.decode(errors="replace")
    if "haccle-disagree" in printed:
        raise RunFailed("a peer has another program or other public inputs; no secret was sent")
    if done.returncode:
        errors = done.stderr.decode(errors="replace")
        raise RunFailed(f"{machine} ended with status {done.returncode}:\n{errors[-1500:]}")
    try:
        write_whole({compiled / f"player-{party.me}.log": done.stderr})
    except OSError as error:
        tell(f"warning: {error}")  # The result must not be lost with the report.
    lines = re.findall(r"^haccle-result (.*)$", printed, re.MULTILINE)
    return passages.decode(lines) if passages else _decode(party, lines)


def _require_sound_check(home: Path, machine: str) -> None:
    """In some versions the test of the MACs multiplies public bits, and so always passes."""
    source = home / "Protocols/SpdzWiseRing.hpp"
    advice = "This folder's README says how to mend it."
    if not source.is_file():
        raise Incomplete(f"{source} is missing, so {machine} may not check products. {advice}")
    text = source.read_text(errors="replace")
    if not all(re.search(mark, text) for mark in _MARKS_OF_SOUND_CHECK):
        raise Incomplete(f"{source} has no check of products that is known to work. {advice}")
    if source.stat().st_mtime > (home / machine).stat().st_mtime:
        raise Incomplete(f"{machine} is older than {source}. Run `make {machine}` there.")


def _check_client_ports(party: Party) -> None:
    for host, port in party.addresses:
        if port + CLIENT_PORT_OFFSET > 65535:
            raise BadInput(f"--peers needs ports below {65536 - CLIENT_PORT_OFFSET}")
        if (host, port + CLIENT_PORT_OFFSET) in party.addresses:
            taken = f"{host}:{port + CLIENT_PORT_OFFSET}"
            raise BadInput(
                f"--peers has {taken}, where the player at port {port} takes its clients"
            )


def _compile(home: Path, target: Path, ring: int) -> None:
    for name in _COMPILED:
        shutil.copy(FOLDER / name, target)
    run_tool([sys.executable, home / "compile.py", "-R", str(ring), "program.mpc"], target)
    build_guard(target)


def _listen_address(party: Party) -> str:
    """A player dials itself on loopback, so that is the one address that it can be kept to."""
    host, port = party.addresses[party.me]
    address = _LOOPBACK if host in (_LOOPBACK, "localhost") else "0.0.0.0"
    require_free(address, port, "players")
    if party.program["clients"]:
        require_free(address, port + CLIENT_PORT_OFFSET, "clients")
    return address


def _arguments(party: Party) -> list[str]:
    options = ["-p", str(party.me), "-ip", "hosts", "-OF", ".", "-b", str(party.program["batch"])]
    # MP-SPDZ picks the larger buckets by the batch, and allows these only if it is asked.
    if party.program["bucket"] == 3:
        options += ["-B", "3"]
    # The replicated protocols have three players and TLS unasked, and refuse to be told.
    if not party.program["replicated"]:
        options += ["-N", str(party.players), "-e"]
    return [*options, "program"]


def _prepare(party: Party, directory: Path, compiled: Path, public: Iterable[int]) -> None:
    (directory / "hosts").write_text("".join(f"{h}:{port}\n" for h, port in party.addresses))
    (directory / "Programs/Public-Input").mkdir(parents=True)
    for name in ("Programs/Bytecode", "Programs/Schedules"):
        (directory / name).symlink_to(compiled / name)
    (directory / "Programs/Public-Input/program").write_bytes(_lines(public))
    data = directory / "Player-Data"
    data.mkdir()
    for member in range(len(party.members)):
        (data / f"{certificate_name(party, member)}.pem").symlink_to(party.keys.certificate(member))
    (data / f"P{party.me}.key").symlink_to(party.keys.private(party.me))
    run_tool(["openssl", "rehash", "."], data)
    # The inputs come through a pipe, so they are never on a disk.
    (data / f"Input-P{party.me}-0").symlink_to("/proc/self/fd/0")


def _lines(numbers: Iterable[int]) -> bytes:
    return "".join(f"{number}\n" for number in numbers).encode()


def _packed_inputs(party: Party, public: bool) -> Iterator[tuple[int, int]]:
    """Each run of inputs that enters as bits: one number, and how many bits it has."""
    for numbers in party.program["bitInputs"]:
        leaves = [party.program["inputs"][number] for number in numbers]
        if leaves[0]["source"] == "public" if public else party.me in party.senders(leaves[0]):
            packed = count = 0
            for leaf in leaves:
                packed |= party.inputs[leaf["path"]] << count
                count += leaf["bits"]
            yield packed, count


def _public_numbers(party: Party, passages: Passages | None) -> Iterator[int]:
    if not passages:
        yield from _public_operands(party)
    if party.program["clients"]:
        # MP-SPDZ adds the player's number to the port that it is given.
        yield party.addresses[party.me][1] + CLIENT_PORT_OFFSET - party.me
    yield from program_ints()
    if passages:
        yield from passages.public_numbers()


def _public_operands(party: Party) -> Iterator[int]:
    for leaf in party.program["inputs"]:
        if leaf["source"] == "public":
            yield as_word(party, leaf)
    yield from party.program["constants"]
    for packed, count in _packed_inputs(party, public=True):
        yield from (packed >> shift & (1 << _WORD) - 1 for shift in range(0, count, _WORD))


def _secret_numbers(party: Party) -> Iterator[int]:
    yield from word_inputs(party)
    yield from (packed for packed, _ in _packed_inputs(party, public=False))


def _decode(party: Party, lines: list[str]) -> Received:
    widths = [width for width, _ in party.results()]
    received: Received = [None] * len(widths)
    own = [d for d in party.program["deliveries"] if d["member"] in (EVERY_PLAYER, party.me)]
    if len(lines) != len(own):
        raise RunFailed("MP-SPDZ did not print the results")
    for delivery, line in zip(own, lines, strict=True):
        numbers = (int(text) for text in re.findall(r"-?\d+", line))
        for result in delivery["results"]:
            width = widths[result]
            if delivery["packed"]:
                received[result] = sum((next(numbers) & 1) << bit for bit in range(width))
            else:
                received[result] = next(numbers) % (1 << _WORD) >> _WORD - width
    return received


if __name__ == "__main__":
    sys.exit(launch(run, certificate_name))
