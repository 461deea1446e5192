"""The members' TLS keys. Certificates may travel with the program's folder, private keys never."""

from __future__ import annotations

import hashlib
import os
import re
import subprocess
from pathlib import Path
from typing import Callable, Iterable

from errors import BadInput, tell
from files import FOLDER, in_folder, locked, private_folder, warn_if_in_folder, write_whole
from tools import require_tool, run_tool


class Keys:
    """`N.crt` is member N's certificate. `N.key` lies beside it, unless that would put it in the
    program's folder: then it is in the user's own store, and named after the certificate.
    """

    def __init__(self, folder: Path, members: list[str], common_name: Callable[[int], str]) -> None:
        self.folder = folder.resolve()
        self.members = members
        self.common_name = common_name
        self._checked: set[Path] = set()

    def make(self, member: int) -> None:
        certificate = self.folder / f"{member}.crt"
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with locked(self.folder / ".lock"):
            existing = self._find_private(member)
            if existing:
                raise BadInput(f"{existing} exists already")
            public, private = _generate(self.common_name(member))
            key = _stored(public) if in_folder(self.folder) else certificate.with_suffix(".key")
            if in_folder(key):
                raise BadInput(f"--keys must name a folder outside {FOLDER}")
            key.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            # The key comes last, since it is what makes a second try refuse.
            write_whole({certificate: public, key: private})
        tell(f"give {certificate} to the others. Its private key is {key}")

    def certificate(self, member: int) -> Path:
        path = self.folder / f"{member}.crt"
        if path not in self._checked:
            if not path.is_file():
                raise self._missing(path, member)
            _vet(path, self.common_name(member))
            self._checked.add(path)
        return path

    def certificates(self, members: Iterable[int]) -> str:
        """Each vouches only for itself."""
        return "".join(self.certificate(member).read_text() for member in members)

    def private(self, member: int) -> Path:
        certificate = self.certificate(member)
        key = self._find_private(member)
        if key is None:
            beside = certificate.with_suffix(".key")
            raise self._missing(
                _stored(certificate.read_bytes()) if in_folder(beside) else beside, member
            )
        if key not in self._checked:
            warn_if_in_folder(key, f"Move it to {_stored(certificate.read_bytes())}")
            self._checked.add(key)
        return key

    def _find_private(self, member: int) -> Path | None:
        certificate = self.folder / f"{member}.crt"
        places = [certificate.with_suffix(".key")]
        if certificate.is_file():
            places.append(_stored(certificate.read_bytes()))
        return next((key for key in places if os.path.isfile(key) and key.stat().st_size), None)

    def _missing(self, path: Path, member: int) -> BadInput:
        return BadInput(f"{path} is missing: {self.members[member]} makes it with --make-key")


def _stored(certificate: bytes) -> Path:
    data = os.environ.get("XDG_DATA_HOME") or os.path.expanduser("~/.local/share")
    # Without its line ends, which may change on the way between hosts.
    name = hashlib.sha256(b"".join(certificate.split())).hexdigest()[:32]
    return Path(data, "haccle4j", "keys", f"{name}.key").resolve()


def _generate(common_name: str) -> tuple[bytes, bytes]:
    """A certificate and its private key."""
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 825"
    # The usual settings would make an authority, which could sign for the other parties.
    settings = f"[req]\nprompt=no\ndistinguished_name=n\nx509_extensions=x\n[n]\nCN={common_name}\n"
    files = ["-config", "/dev/stdin", "-keyout", "key", "-out", "crt"]
    with private_folder() as folder:
        run_tool([*request.split(), *files], folder, settings + "[x]\nbasicConstraints=CA:FALSE\n")
        pair = (folder / "crt").read_bytes(), (folder / "key").read_bytes()
        # Its exit status does not cover a write that fails as the file is closed.
        if not all(re.search(rb"-----END [A-Z ]+-----\n$", pem) for pem in pair):
            raise OSError(f"openssl could not write a whole key in {folder.parent}")
    return pair


def _vet(path: Path, common_name: str) -> None:
    """It becomes a root of trust, and engines compare only names: it must speak for one member."""
    require_tool("openssl")
    query = "openssl x509 -noout -subject -nameopt RFC2253 -ext basicConstraints,subjectAltName"
    pem = path.read_bytes()
    shown = subprocess.run(query.split(), input=pem, capture_output=True).stdout.split()
    expected = f"subject=CN={common_name} X509v3 Basic Constraints: CA:FALSE".encode().split()
    if shown != expected or re.findall(rb"-----BEGIN ([^-]*)", pem) != [b"CERTIFICATE"]:
        raise BadInput(f"{path} must be one certificate for {common_name}, as --make-key makes it")
