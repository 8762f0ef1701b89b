"""OBJ and OFF files."""

import re
from array import array
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from texloom.errors import InputError
from texloom_offline.meshes.mesh import Mesh, from_polygons

_WIDTHS = {b"v": 3, b"vt": 2, b"vn": 3}
"""What a face's corner may name, in its order, and the numbers in each."""


def read_obj(path: Path, data: bytes) -> list[Mesh]:
    """One mesh: objects, groups and materials make no difference to a bake."""
    numbers = {key: array("d") for key in _WIDTHS}
    indices, counts = {key: array("q") for key in _WIDTHS}, array("q")
    for words in _lines(data):
        if width := _WIDTHS.get(words[0]):
            given = words[1 : 1 + width]
            if len(given) < width - (words[0] == b"vt"):
                raise ValueError
            if words[0] == b"vn" and b"(" in b"".join(given):  # How MSVC prints a NaN.
                given = [b"nan"] * 3
            numbers[words[0]].extend(map(float, given + [b"0"] * (width - len(given))))
        elif words[0] == b"f":
            counts.append(len(words) - 1)
            for word in words[1:]:
                for key, text in zip(_WIDTHS, (word + b"//").split(b"/"), strict=False):
                    index = int(text) if text else 0  # Which becomes -1, for none.
                    # A negative one counts back from the latest.
                    start = len(numbers[key]) // _WIDTHS[key] if index < 0 else -1
                    indices[key].append(start + index)
    tables = {key: np.array(each).reshape(-1, _WIDTHS[key]) for key, each in numbers.items()}
    corners = np.array(indices[b"v"])

    def at_corners(key: bytes) -> np.ndarray | None:
        """NaN at a corner that names none."""
        own, table = np.array(indices[key]), np.vstack([tables[key], [np.nan] * _WIDTHS[key]])
        named = (own >= 0) & (own < len(tables[key]))
        return table[np.where(named, own, -1)] if named.any() else None

    extras = at_corners(b"vn"), at_corners(b"vt")
    return [from_polygons(path.stem, tables[b"v"], corners, np.array(counts), *extras)]


def read_off(path: Path, data: bytes) -> list[Mesh]:
    magic = re.compile(rb"^\s*(ST)?C?N?OFF", re.MULTILINE)
    lines = _lines(magic.sub(b"", data, count=1))
    if (head := next(lines))[0] == b"BINARY":
        raise InputError("binary OFF is not read; export it as text")
    vertices, corners, counts = array("d"), array("q"), array("q")
    for _ in range(int(head[0])):
        x, y, z = next(lines)[:3]
        vertices.extend((float(x), float(y), float(z)))
    for _ in range(int(head[1])):
        count, *rest = next(lines)
        counts.append(int(count))
        corners.extend(int(rest[i]) for i in range(counts[-1]))
    points = np.array(vertices).reshape(-1, 3)
    return [from_polygons(path.stem, points, np.array(corners), np.array(counts))]


def _lines(data: bytes) -> Iterator[list[bytes]]:
    """The words of each line that has any, less comments."""
    joined = re.sub(rb"\\\r?\n", b" ", data)
    return filter(None, (line.partition(b"#")[0].split() for line in joined.splitlines()))
