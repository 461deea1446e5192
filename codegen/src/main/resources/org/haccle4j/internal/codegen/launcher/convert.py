"""Between values and the bit patterns of layout.json's leaves, for a folder with no party.py."""

from __future__ import annotations

import argparse
import json
import sys

from errors import BadInput, RunFailed, tell
from files import FOLDER
from inputs import named, read_given
from packing import pack
from unpacking import to_json, unpack
from values import Json


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("--as", dest="party", help="convert this party's secret inputs")
    what.add_argument("--public", action="store_true", help="convert the public inputs")
    what.add_argument("--result", action="store_true", help="convert a result on standard input")
    parser.add_argument("--inputs", default="-", help="a JSON file, or - for standard input")
    options, unknown = parser.parse_known_args()
    if unknown:
        # It is not shown, since it may be a secret.
        parser.error("an argument is no option")
    try:
        layout = json.loads((FOLDER / "layout.json").read_bytes())
        if options.result:
            text = to_json(_result(layout))
        else:
            # The programs that read these take no escapes in a path.
            text = json.dumps(_inputs(layout, options), ensure_ascii=False)
        sys.stdout.buffer.write(text.encode() + b"\n")
        sys.stdout.buffer.flush()
    except (BadInput, RunFailed, OSError) as error:
        tell(str(error))
        return 1 if isinstance(error, RunFailed) else 2
    return 0


def _inputs(layout: Json, options: argparse.Namespace) -> Json:
    if not options.public and options.party not in layout["parties"]:
        raise BadInput(f"--as must be one of {', '.join(layout['parties'])}")
    known = {leaf["path"] for leaf in layout["inputs"]}
    mine = [
        leaf["path"]
        for leaf in layout["inputs"]
        if (leaf["source"] == "public" if options.public else leaf.get("party") == options.party)
    ]
    given = read_given(options.inputs, known, has_texts=True, is_secret=not options.public)
    bits = pack(layout["values"]["inputs"], given, set(mine))
    if given:
        whose = "public input" if options.public else f"secret input of {options.party}"
        raise BadInput(f"{named(next(iter(given)), known)} is no {whose}")
    return {path: bits[path] for path in mine}


def _result(layout: Json) -> Json:
    try:
        report: Json = json.loads(sys.stdin.buffer.read())
        if report.get("fault"):
            report["outputs"] = {}
        else:
            report["outputs"] = _values(layout, "outputs", report["outputs"])
        if "public" in report:
            report["public"] = _values(layout, "inputs", report["public"])
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        example = '{"fault": false, "outputs": {...}}'
        raise BadInput(f"the result must be {example}, with each leaf's bit pattern") from None
    return report


def _values(layout: Json, side: str, bits: dict[str, int]) -> Json:
    widths = {leaf["path"]: leaf["bits"] for leaf in layout[side]}
    if any(isinstance(value, bool) or value >> widths[path] for path, value in bits.items()):
        raise ValueError
    return unpack(layout["values"][side], bits)


if __name__ == "__main__":
    sys.exit(main())
