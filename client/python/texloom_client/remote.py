"""A texture on a server. A query of any size is split into calls within the server's limits."""

import functools
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from texloom import boxes, wire
from texloom.boxes import Box
from texloom.errors import ServerError, TooLargeError
from texloom.info import TextureInfo
from texloom.queries import Plane, Sampling, Vector
from texloom.texture import Texture, allocate
from texloom.v1 import texloom_pb2 as pb
from texloom_client.calls import Caller

_CALL_TEXELS = 1 << 22
_CALL_POINTS = 1 << 19
"""Calls stay this small even where the server allows more, so that one timeout suits them all."""
_NEAR = 64

Request = tuple[str, Any]
"""A method's name, and its message."""


class RemoteTexture(Texture):
    """Every call is pinned to `info.hash`, so a result never mixes two versions of a model."""

    def __init__(self, caller: Caller, info: TextureInfo, limits: wire.Limits) -> None:
        self.info = info
        self._caller = caller
        self._texels = min(limits.texels, _CALL_TEXELS)
        self._points = min(limits.points, _CALL_POINTS)
        self._tile_bytes = limits.tile_bytes

    def read_box(self, sampling: Sampling, box: Box) -> np.ndarray:
        source = self._source(sampling)

        def call(part: Box) -> Request:
            (x, y, z), (width, height, depth) = part
            if z or depth > 1:
                where = pb.Box(x=x, y=y, z=z, width=width, height=height, depth=depth)
                volume = pb.StreamVolumeRequest(source=source, box=where)
                return "StreamVolume", volume
            if part.texels * sampling.texel_bytes <= self._tile_bytes:
                request = pb.GetTileRequest(source=source, tile=_rectangle(part))
                return "GetTile", request
            tiles = pb.StreamTilesRequest(source=source, tiles=[_rectangle(part)])
            return "StreamTiles", tiles

        return self._read(call, box, self._texels, allocate(sampling, box.shape))

    def read_plane(self, sampling: Sampling, plane: Plane, box: Box) -> np.ndarray:
        def call(part: Box) -> Request:
            request = pb.StreamSliceRequest(
                source=self._source(sampling),
                origin=_vector(plane.origin),
                basis=pb.Basis(u=_vector(plane.u), v=_vector(plane.v)),
                window=_rectangle(part),
            )
            return "StreamSlice", request

        return self._read(call, box, self._texels, allocate(sampling, box.shape))

    def read_points(
        self, sampling: Sampling, positions: np.ndarray, normals: np.ndarray | None = None
    ) -> np.ndarray:
        result, row = allocate(sampling, (len(positions),)), Box((0, 0, 0), (len(positions), 1, 1))
        if not len(positions):
            return result

        def call(order: np.ndarray | None, part: Box) -> Request:
            request, run = (
                pb.StreamPointsRequest(source=self._source(sampling)),
                part.within(row)[2],
            )
            own = run if order is None else order[run]
            wire.encode_positions(
                request, positions[own], None if normals is None else normals[own]
            )
            return "StreamPoints", request

        try:
            for part in boxes.bricks(row, self._points):
                self._assemble(call(None, part), result[None, None][part.within(row)])
        except TooLargeError:
            # They touch too many blocks. In order of place, each part touches only its own.
            order = np.lexsort(np.floor(positions / _NEAR).T)
            ordered = functools.partial(call, order)
            result[order] = self._read(ordered, row, self._points, result[None, None].copy())[0, 0]
        return result

    def _read(
        self, call: Callable[[Box], Request], box: Box, texels: int, result: np.ndarray
    ) -> np.ndarray:
        """Fill a box's array by calls of at most `texels`, halving any that costs too much."""
        for part in boxes.bricks(box, texels):
            try:
                self._assemble(call(part), result[part.within(box)])
            except TooLargeError:
                if part.texels == 1:
                    raise
                self._read(call, part, part.texels // 2, result[part.within(box)])
        return result

    def _source(self, sampling: Sampling) -> pb.Source:
        view = sampling.view
        return pb.Source(
            texture=self.info.name,
            model_hash=self.info.hash,
            seed=view.seed,
            level=view.level,
            period=view.asked_period,
            map=sampling.selection.name,
            sample_type=wire.SAMPLE_TYPES[sampling.dtype],
        )

    def _assemble(self, request: Request, result: np.ndarray) -> None:
        """Put each response's part in its place in a (d, h, w, c) array.

        A stream that breaks starts again, on any replica: all give the same bytes.
        """

        def take(responses: Iterable[Any]) -> None:
            whole, missing = Box((0, 0, 0), boxes.triple(result.shape[2::-1])), result.size
            for response in responses:
                part, texels = wire.decode_pixels(response.pixels)
                result[part.within(whole)] = texels
                missing -= texels.size
            if missing:
                raise ServerError("the server sent an incomplete result; try again")

        self._caller.call(*request, take)


def _rectangle(box: Box) -> pb.Rectangle:
    return pb.Rectangle(x=box.origin[0], y=box.origin[1], width=box.size[0], height=box.size[1])


def _vector(vector: Vector) -> pb.Vector:
    return pb.Vector(x=vector[0], y=vector[1], z=vector[2])
