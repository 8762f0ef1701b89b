"""The gRPC handlers. Each decodes a request, calls a texture and encodes the result."""

import functools
import inspect
import logging
from collections.abc import Callable, Iterator
from dataclasses import asdict
from typing import Any, NoReturn, TypeVar

import grpc
import numpy as np

from texloom import boxes, queries, wire
from texloom.boxes import Box
from texloom.errors import RequestError, TooLargeError
from texloom.local import LocalTexture
from texloom.queries import Sampling
from texloom.v1 import texloom_pb2 as pb
from texloom.v1 import texloom_pb2_grpc
from texloom_server.catalog import Catalog

PART_BYTES = 2 << 20
"""Streams are cut into messages of this size. A cancelled call stops after the current one."""
_SMALLEST_BRICK = 8
_AXES = {pb.AXIS_UNSPECIFIED: "z", pb.AXIS_X: "x", pb.AXIS_Y: "y", pb.AXIS_Z: "z"}

_log = logging.getLogger("texloom.server")
Response = TypeVar("Response", bound=Any)


def _abort(context: grpc.ServicerContext, error: Exception) -> NoReturn:
    for kind, status in wire.STATUSES.items():
        if isinstance(error, kind):
            context.abort(status, str(error))
    _log.error("a request failed", exc_info=error)
    context.abort(grpc.StatusCode.INTERNAL, "the server failed on this request; see its log")


def _handler(method: Callable[..., Any]) -> Callable[..., Any]:
    """Give a method gRPC's signature, and turn its errors into statuses."""

    def unary(self: Any, request: Any, context: grpc.ServicerContext) -> Any:
        try:
            return method(self, request)
        except Exception as error:
            _abort(context, error)

    def streaming(self: Any, request: Any, context: grpc.ServicerContext) -> Iterator[Any]:
        try:
            yield from method(self, request)
        except Exception as error:
            _abort(context, error)

    return functools.wraps(method)(streaming if inspect.isgeneratorfunction(method) else unary)


class TextureService(texloom_pb2_grpc.TextureServiceServicer):
    def __init__(self, catalog: Catalog, limits: wire.Limits) -> None:
        self._catalog, self._limits = catalog, limits

    @_handler
    def ListTextures(self, request: pb.ListTexturesRequest) -> pb.ListTexturesResponse:
        textures = [wire.encode_info(each.info) for each in self._catalog.textures.values()]
        return pb.ListTexturesResponse(textures=textures, problems=self._catalog.problems)

    @_handler
    def DescribeTexture(self, request: pb.DescribeTextureRequest) -> pb.DescribeTextureResponse:
        texture = wire.encode_info(self._catalog.find(request.texture).info)
        return pb.DescribeTextureResponse(texture=texture, limits=pb.Limits(**asdict(self._limits)))

    @_handler
    def GetTile(self, request: pb.GetTileRequest) -> pb.GetTileResponse:
        texture, sampling = self._open(request.source)
        box = _tile(request.tile, sampling)
        _limit(box.texels, self._limits.texels, "texels")
        if (size := box.texels * sampling.texel_bytes) > self._limits.tile_bytes:
            raise TooLargeError(
                f"this tile is {size} bytes and GetTile returns at most {self._limits.tile_bytes}; "
                "call StreamTiles, which sends it in parts"
            )
        return _reply(
            pb.GetTileResponse(), texture, sampling, texture.read_box(sampling, box), box, box
        )

    @_handler
    def StreamTiles(self, request: pb.StreamTilesRequest) -> Iterator[pb.StreamTilesResponse]:
        texture, sampling = self._open(request.source)
        if not request.tiles:
            raise RequestError("the request has no tiles; give at least one")
        _limit(len(request.tiles), self._limits.tiles, "tiles")
        tiles = [_tile(each, sampling) for each in request.tiles]
        _limit(sum(each.texels for each in tiles), self._limits.texels, "texels")
        for index, box in enumerate(tiles):
            for part in boxes.bands(box, PART_BYTES // sampling.texel_bytes):
                texels = texture.read_box(sampling, part)
                yield _reply(
                    pb.StreamTilesResponse(index=index), texture, sampling, texels, part, box
                )

    @_handler
    def StreamSlice(self, request: pb.StreamSliceRequest) -> Iterator[pb.StreamSliceResponse]:
        texture, sampling = self._open(request.source)
        queries.require_solid(texture.info, "slices")
        window, basis = request.window, None
        if request.HasField("basis"):
            basis = _vector(request.basis.u), _vector(request.basis.v)
        plane, box = queries.plane(
            _vector(request.origin),
            (window.width, window.height),
            _AXES.get(request.axis, str(request.axis)),
            basis,
            sampling.view.level,
            (window.x, window.y),
        )
        _limit(box.texels, self._limits.texels, "texels")
        for part in boxes.bands(box, PART_BYTES // sampling.texel_bytes):
            texels = texture.read_plane(sampling, plane, part)
            yield _reply(pb.StreamSliceResponse(), texture, sampling, texels, part, box)

    @_handler
    def StreamVolume(self, request: pb.StreamVolumeRequest) -> Iterator[pb.StreamVolumeResponse]:
        texture, sampling = self._open(request.source)
        queries.require_solid(texture.info, "volumes")
        b, side = request.box, request.brick_size
        box = queries.box((b.x, b.y, b.z), (b.width, b.height, b.depth), 3, sampling.view.level)
        _limit(box.texels, self._limits.texels, "texels")
        parts = boxes.bricks(box, PART_BYTES // sampling.texel_bytes)
        if side:
            largest = int((self._limits.tile_bytes // sampling.texel_bytes) ** (1 / 3))
            queries.whole("brick_size", side, _SMALLEST_BRICK, largest)
            parts = boxes.cut(box, (side, side, side))
        for part in parts:
            texels = texture.read_box(sampling, part)
            yield _reply(pb.StreamVolumeResponse(), texture, sampling, texels, part, box)

    @_handler
    def StreamPoints(self, request: pb.StreamPointsRequest) -> Iterator[pb.StreamPointsResponse]:
        texture, sampling = self._open(request.source)
        width = queries.whole("dimensions", request.dimensions or texture.info.dimensions, 2, 3)
        count, extra = divmod(len(request.coordinates), width)
        if extra:
            raise RequestError(
                f"{len(request.coordinates)} coordinates do not make points of {width}; give {width} for each"
            )
        _limit(count, self._limits.points, "points")
        coordinates = np.array(request.coordinates, np.float64).reshape(count, width)
        positions = queries.positions(texture.info, coordinates, sampling.view.level)
        row, step = Box((0, 0, 0), (count, 1, 1)), PART_BYTES // sampling.texel_bytes
        for start in range(0, max(count, 1), step):  # No points still get a message, with the hash.
            values = texture.read_points(sampling, positions[start : start + step])
            part = Box((start, 0, 0), (len(values), 1, 1))
            yield _reply(pb.StreamPointsResponse(), texture, sampling, values, part, row)

    def _open(self, source: pb.Source) -> tuple[LocalTexture, Sampling]:
        texture = self._catalog.find(source.texture, source.model_hash)
        dtype = wire.DTYPES.get(source.sample_type, source.sample_type or None)
        period = source.period[:4] or None
        return texture, queries.sampling(
            texture.info, source.seed, source.level, period, source.map or None, dtype
        )


def _tile(tile: pb.Rectangle, sampling: Sampling) -> Box:
    return queries.box((tile.x, tile.y), (tile.width, tile.height), 2, sampling.view.level)


def _vector(vector: pb.Vector) -> tuple[float, float, float]:
    return vector.x, vector.y, vector.z


def _limit(asked: int, limit: int, what: str) -> None:
    if asked > limit:
        raise TooLargeError(f"the request has {asked} {what} and the limit is {limit}; split it")


def _reply(
    response: Response,
    texture: LocalTexture,
    sampling: Sampling,
    texels: np.ndarray,
    part: Box,
    whole: Box,
) -> Response:
    response.model_hash = texture.info.hash
    wire.encode_pixels(response.pixels, texels, sampling.map, sampling.dtype, part, whole)
    return response
