"""The players' side of client.py, for MP-SPDZ's compiler."""

from typing import Any

from basics import Register, read_numbers, repeat, sums_of_runs
from Compiler import library
from Compiler.types import MemValue, cint, sint


class Clients:
    def __init__(self, program: Any, count: int, digest: MemValue, mask_triples: int) -> None:
        """Waits for all of them."""
        # Semi-honest players use MP-SPDZ's own steps for a client; client.py explains the others'.
        program.active = mask_triples > 0
        self.mask_triples = mask_triples
        port = read_numbers()
        library.listen_for_clients(port)

        def accept(_: Register) -> None:
            cint.write_to_socket(library.accept_client_connection(port), [digest.read()])

        repeat(count, accept)

    def receive(self, client: Register, count: int) -> Register:
        if not self.mask_triples:
            return sint.receive_from_client(1, client, size=count)[0]
        triples = sint.get_random_triple(size=count * self.mask_triples)
        sint.write_shares_to_socket(client, triples)
        masks = sums_of_runs(triples[0], self.mask_triples)
        return cint.read_from_socket(client, 1, size=count) - masks

    def send(self, client: Register, words: Register) -> None:
        if not self.mask_triples:
            sint.reveal_to_clients([client], [words])
            return
        padded = (words + self.receive(client, len(words))).reveal()
        library.check_point()
        cint.write_to_socket(client, [padded])
