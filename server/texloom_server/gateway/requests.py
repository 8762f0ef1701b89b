"""A URL, and perhaps a body, as a request of the service."""

import json
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from texloom import queries, wire
from texloom.errors import RequestError, TooLargeError
from texloom.formats import CONTAINERS
from texloom.v1 import texloom_pb2 as pb
from texloom_server.gateway import parameters
from texloom_server.gateway.parameters import Parameter
from texloom_server.sources import rows

_JSON_BYTES = 2 << 20
"""No other thread runs while JSON is parsed."""

Query = Mapping[str, Any]


class Grid(NamedTuple):
    """A family of files, addressed by level and by their place among their like."""

    summary: str
    indices: tuple[str, ...]
    parameters: Mapping[str, Parameter]
    region: Callable[[Query, list[int], tuple[int, ...]], dict[str, Any]]
    """From the query, the first texel's offset and the size: the region of a StreamFileRequest."""


def _box(origin: Any, offset: list[int], size: tuple[int, ...]) -> dict[str, int]:
    start = [a + b for a, b in zip(origin, offset, strict=True)]
    queries.box(start, size, len(size), 0)  # Protobuf's own error would name no fix.
    sides = zip(("width", "height", "depth"), size, strict=False)
    return dict((*zip("xyz", start, strict=False), *sides))


def _slice(query: Query, offset: list[int], size: tuple[int, ...]) -> dict[str, Any]:
    def vector(values: tuple[float, ...]) -> dict[str, float]:
        return dict(zip("xyz", values, strict=True))

    axis, basis = query["axis"], query["basis"]
    if axis and basis:
        raise RequestError("the URL has both an axis and a basis; give one")
    turn: dict[str, Any] = {"axis": f"AXIS_{(axis or 'z').upper()}"}
    if basis:
        turn = {"basis": {"u": vector(basis[:3]), "v": vector(basis[3:])}}
    window = _box((0, 0), offset, size)
    return {"slice": {"origin": vector(query["origin"]), "window": window, **turn}}


GRIDS = {
    "tiles": Grid(
        "A tile",
        ("column", "row"),
        parameters.TILES,
        lambda query, *place: {"tile": _box(query["origin"], *place)},
    ),
    "slices": Grid("A tile of a cut through a solid", ("column", "row"), parameters.SLICES, _slice),
    "volumes": Grid(
        "A brick of a solid",
        ("column", "row", "plane"),
        parameters.VOLUMES,
        lambda query, *place: {"volume": _box(query["origin"], *place)},
    ),
}


def file(grid: Grid, path: Mapping[str, str], query: Query) -> pb.StreamFileRequest:
    form = path["format"].lower()
    if form not in CONTAINERS:
        raise RequestError(f"there is no format .{form:.80}; choose .{', .'.join(CONTAINERS)}")
    size = query["size"] * (len(grid.indices) // len(query["size"]))
    indices = [parameters.INDEX.read(name, path[name]) for name in grid.indices]
    offset = [index * side for index, side in zip(indices, size, strict=True)]
    encoding = pb.Encoding(
        format=wire.FORMAT_VALUES[form],
        compression=wire.COMPRESSION_VALUES[query["compression"]],
        **{name: query[name] for name in ("mips", "border", "rgba", "bottom_up", "unorm")},
    )
    asked = source(path["name"], parameters.LEVEL.read("level", path["level"]), query)
    return pb.StreamFileRequest(source=asked, encoding=encoding, **grid.region(query, offset, size))


def source(name: str, level: int, query: Query) -> pb.Source:
    return pb.Source(
        texture=name,
        level=level,
        seed=query["seed"],
        period=query["period"],
        map=query["map"],
        sample_type=wire.SAMPLE_TYPES.get(query["dtype"], pb.SAMPLE_TYPE_UNSPECIFIED),
        model_hash=query["hash"],
    )


def surface(query: Query, dimensions: int, body: bytes | None, binary: bool) -> tuple[Any, Any]:
    """Positions and perhaps normals: from the query, from doubles, or from JSON."""
    width = query["dimensions"] or (3 if query["normals"] else dimensions)
    if body is None:
        positions, normals = query["positions"] or (), query["normals"]
    elif binary:
        if len(body) % 8:
            raise RequestError(f"a body of {len(body)} bytes is not whole doubles; send float64")
        positions, normals = np.frombuffer(body, "<f8"), None
        if query["normals"]:
            positions, normals = np.array_split(positions, 2)
    elif len(body) > _JSON_BYTES:
        raise TooLargeError(
            f"a JSON body is at most {_JSON_BYTES} bytes; send doubles as application/octet-stream"
        )
    else:
        try:
            found = json.loads(body)
        except (ValueError, RecursionError):
            found = None
        if not isinstance(found, dict) or found.keys() - {"normals"} != {"positions"}:
            raise RequestError(
                'the body is not JSON like {"positions": [[x, y, z]], "normals": [[x, y, z]]}; '
                "send that, or doubles as application/octet-stream"
            )
        return found["positions"], found.get("normals")
    return rows(positions, width, "points"), None if normals is None else rows(
        normals, 3, "normals"
    )
