"""An input or output of program.json is one value, or with `axes` an array of them."""

from __future__ import annotations

from values import Json


def group_size(port: Json) -> int:
    """To how many successive parties the elements along one axis belong; 1 with no such axis."""
    return int(port["axes"][port["group"]]) if "group" in port else 1


def paths(port: Json, member: int = 0) -> list[str]:
    """Of the values that belong to this member of the group, in order."""
    axes = port.get("axes", [])
    first, *rest = port["path"].rsplit("[]", len(axes))
    found = [first]
    for axis, (length, tail) in enumerate(zip(axes, rest)):
        indices = [member] if axis == port.get("group") else range(length)
        found = [f"{head}[{index}]{tail}" for head in found for index in indices]
    return found
