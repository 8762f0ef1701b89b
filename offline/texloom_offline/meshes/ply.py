"""PLY files, as text or in either byte order."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from texloom_offline.meshes.mesh import Mesh, from_polygons

_TYPES = {"char": "i1", "uchar": "u1", "short": "i2", "ushort": "u2", "int": "i4", "uint": "u4"}
_TYPES |= {"float": "f4", "double": "f8"}
_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}


class _Property(NamedTuple):
    name: str
    kind: np.dtype
    length: np.dtype | None
    """For a list, the type of its length."""


class _Column(NamedTuple):
    values: np.ndarray
    """Of every row, end to end."""
    lengths: np.ndarray


def read_ply(path: Path, data: bytes) -> list[Mesh]:
    elements = _elements(data)
    vertex, face = elements.get("vertex", {}), elements.get("face", {})
    if not vertex or not face:
        return []
    corners, counts = face.get("vertex_indices") or face["vertex_index"]

    def stacked(*choices: str) -> np.ndarray | None:
        names = next((each.split() for each in choices if vertex.keys() >= {*each.split()}), None)
        return np.stack([vertex[name].values for name in names], axis=1) if names else None

    def at_corners(values: np.ndarray | None) -> np.ndarray | None:
        return None if values is None else values.take(corners.astype(int), 0, mode="clip")

    uvs = at_corners(stacked("s t", "u v", "texture_u texture_v"))
    if "texcoord" in face and len(face["texcoord"].values) == 2 * len(corners):
        uvs = face["texcoord"].values.reshape(-1, 2)
    vertices = np.stack([vertex[axis].values for axis in "xyz"], axis=1)
    return [
        from_polygons(path.stem, vertices, corners, counts, at_corners(stacked("nx ny nz")), uvs)
    ]


def _elements(data: bytes) -> dict[str, dict[str, _Column]]:
    head, body = re.split(rb"end_header[ \t]*(?:\r\n|\n|\r)", data, maxsplit=1)
    lines = [each.split() for each in head.decode("latin-1").splitlines() if each.strip()]
    form = next(words[1] for words in lines if words[0] == "format")
    if form == "ascii":  # As a binary file all of doubles.
        body = np.array(body.split(), np.float64).tobytes()

    def kind(name: str) -> np.dtype:
        return np.dtype(
            _ORDERS[form] + np.dtype("f8" if form == "ascii" else _TYPES.get(name, name)).char
        )

    declared: list[tuple[str, int, list[_Property]]] = []
    for words in lines:
        if words[0] == "element":
            declared.append((words[1], int(words[2]), []))
        elif words[0] == "property":
            length = kind(words[2]) if words[1] == "list" else None
            declared[-1][2].append(_Property(words[-1], kind(words[-2]), length))
    found, offset = {}, 0
    for name, count, properties in declared:
        if count > 0 and properties:
            found[name], offset = _rows(body, offset, count, properties)
    return found


def _rows(
    body: bytes, offset: int, count: int, properties: list[_Property]
) -> tuple[dict[str, _Column], int]:
    """An element's columns, and where it ends."""

    def row(at: int) -> tuple[list[np.ndarray], int]:
        cells = []
        for _, kind, length in properties:
            size = 1 if length is None else max(int(np.frombuffer(body, length, 1, at)[0]), 0)
            at += 0 if length is None else length.itemsize
            cells.append(np.frombuffer(body, kind, size, at))
            at += cells[-1].nbytes
        return cells, at

    # Usually every row is like the first, and all are read at once.
    first, end = row(offset)
    if offset + count * (end - offset) <= len(body):
        fields = [
            (f"{i}{suffix}", kind, (size,))
            for i, (each, cell) in enumerate(zip(properties, first, strict=True))
            for suffix, kind, size in (("n", each.length, 1), ("", each.kind, len(cell)))
            if kind is not None
        ]
        table = np.frombuffer(body, fields, count, offset)
        if all((table[name] == table[name][0]).all() for name, *_ in fields if name[-1] == "n"):
            return {
                each.name: _Column(table[str(i)].ravel(), np.full(count, len(first[i])))
                for i, each in enumerate(properties)
            }, offset + table.nbytes

    rows = []
    for _ in range(count):
        cells, offset = row(offset)
        rows.append(cells)
    return {
        each.name: _Column(np.concatenate(cells), np.array([len(cell) for cell in cells]))
        for each, cells in zip(properties, zip(*rows, strict=True), strict=True)
    }, offset
