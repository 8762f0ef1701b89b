"""The RPCs. Each decodes and checks a request, calls a texture and encodes the result."""

import functools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np

from texloom import boxes, pool, queries, wire
from texloom.boxes import Box
from texloom.errors import RequestError, TooLargeError
from texloom.local import LocalTexture
from texloom.queries import Sampling
from texloom.v1 import texloom_pb2 as pb
from texloom_server.catalog import Catalog

PART_BYTES = 2 << 20
"""Streams are cut into messages of this size, which is also how finely a call can be cancelled."""
_BATCH_TEXELS, _BATCH_TILES = 1 << 18, 16
_SMALLEST_BRICK = 8
_AXES = {pb.AXIS_UNSPECIFIED: "z", pb.AXIS_X: "x", pb.AXIS_Y: "y", pb.AXIS_Z: "z"}


class _Source(NamedTuple):
    """A checked Source message."""

    texture: LocalTexture
    sampling: Sampling

    @property
    def part_texels(self) -> int:
        return PART_BYTES // self.sampling.texel_bytes

    def tile(self, tile: pb.Rectangle) -> Box:
        return queries.box((tile.x, tile.y), (tile.width, tile.height), 2, self.sampling.view.level)

    def read(self, box: Box) -> np.ndarray:
        return self.texture.read_box(self.sampling, box)

    def reply(self, response: Any, texels: np.ndarray, part: Box, whole: Box) -> bytes:
        response.model_hash = self.texture.info.hash
        return wire.encode_pixels(
            response, texels, self.sampling.map, self.sampling.dtype, part, whole
        )

    def stream(
        self, kind: type, read: Callable[[Box], np.ndarray], parts: Iterable[Box], whole: Box
    ) -> Iterator[bytes]:
        return (self.reply(kind(), read(part), part, whole) for part in parts)


class TextureService:
    def __init__(self, catalog: Catalog, limits: wire.Limits) -> None:
        self._catalog, self._limits = catalog, limits

    def ListTextures(self, request: pb.ListTexturesRequest) -> bytes:
        textures = [wire.encode_info(each.info) for each in self._catalog.textures.values()]
        response = pb.ListTexturesResponse(textures=textures, problems=self._catalog.problems)
        return response.SerializeToString()

    def DescribeTexture(self, request: pb.DescribeTextureRequest) -> bytes:
        texture = wire.encode_info(self._catalog.find(request.texture).info)
        limits = pb.Limits(**asdict(self._limits))
        return pb.DescribeTextureResponse(texture=texture, limits=limits).SerializeToString()

    def GetTile(self, request: pb.GetTileRequest) -> bytes:
        source = self._open(request.source)
        box = source.tile(request.tile)
        _limit(box.texels, self._limits.texels, "texels")
        self._afford(source, source.texture.box_cost(source.sampling.view, box))
        if (size := box.texels * source.sampling.texel_bytes) > self._limits.tile_bytes:
            raise TooLargeError(
                f"this tile is {size} bytes and GetTile returns at most {self._limits.tile_bytes}; "
                "call StreamTiles, which sends it in parts"
            )
        return source.reply(pb.GetTileResponse(), source.read(box), box, box)

    def StreamTiles(self, request: pb.StreamTilesRequest) -> Iterator[bytes]:
        source = self._open(request.source)
        if not request.tiles:
            raise RequestError("the request has no tiles; give at least one")
        _limit(len(request.tiles), self._limits.tiles, "tiles")
        tiles: list[Box] = []
        try:
            tiles.extend(source.tile(each) for each in request.tiles)
        except RequestError as error:
            raise RequestError(f"tile {len(tiles)}: {error}") from None
        _limit(sum(each.texels for each in tiles), self._limits.texels, "texels")
        self._afford(
            source, sum(source.texture.box_cost(source.sampling.view, each) for each in tiles)
        )

        def answer(index: int, part: Box) -> bytes:
            response = pb.StreamTilesResponse(index=index)
            return source.reply(response, source.read(part), part, tiles[index])

        batches = _batches(tiles, source.part_texels)
        for replies in pool.ahead(lambda batch: [answer(*each) for each in batch], batches):
            yield from replies

    def StreamSlice(self, request: pb.StreamSliceRequest) -> Iterator[bytes]:
        texture, sampling = source = self._open(request.source)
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
        self._afford(source, texture.plane_cost(sampling.view, plane, box))
        read = functools.partial(texture.read_plane, sampling, plane)
        return source.stream(
            pb.StreamSliceResponse, read, boxes.bands(box, source.part_texels), box
        )

    def StreamVolume(self, request: pb.StreamVolumeRequest) -> Iterator[bytes]:
        texture, sampling = source = self._open(request.source)
        queries.require_solid(texture.info, "volumes")
        b, side = request.box, request.brick_size
        box = queries.box((b.x, b.y, b.z), (b.width, b.height, b.depth), 3, sampling.view.level)
        _limit(box.texels, self._limits.texels, "texels")
        self._afford(source, texture.box_cost(sampling.view, box))
        parts = boxes.bricks(box, source.part_texels)
        if side:
            largest = int((self._limits.tile_bytes // sampling.texel_bytes) ** (1 / 3))
            queries.whole("brick_size", side, _SMALLEST_BRICK, largest)
            parts = boxes.cut(box, (side, side, side))
        return source.stream(pb.StreamVolumeResponse, source.read, parts, box)

    def StreamPoints(self, request: pb.StreamPointsRequest) -> Iterator[bytes]:
        texture, sampling = source = self._open(request.source)
        width = queries.whole("dimensions", request.dimensions or texture.info.dimensions, 2, 3)
        count, extra = divmod(len(request.coordinates), width)
        if extra:
            raise RequestError(
                f"{len(request.coordinates)} numbers are not whole points; give {width} for each"
            )
        if not count:
            raise RequestError("the request has no points; give at least one")
        _limit(count, self._limits.points, "points")
        coordinates = np.array(request.coordinates, np.float64).reshape(count, width)
        positions = queries.positions(texture.info, coordinates, sampling.view.level)
        row = Box((0, 0, 0), (count, 1, 1))
        parts = {
            part: positions[part.within(row)[2]] for part in boxes.bands(row, source.part_texels)
        }
        self._afford(
            source, sum(texture.points_cost(sampling.view, each) for each in parts.values())
        )

        def read(part: Box) -> np.ndarray:
            return texture.read_points(sampling, parts[part])

        return source.stream(pb.StreamPointsResponse, read, parts, row)

    def _afford(self, source: _Source, cost: int) -> None:
        if cost <= self._limits.texels:
            return
        once = source.texture.period_cost(source.sampling.view)
        if once and once > self._limits.texels:
            raise TooLargeError(
                f"this texture is computed a period at a time; this one costs {once} texels "
                f"and the limit is {self._limits.texels}; ask for a shorter period"
            )
        if not once:
            raise TooLargeError(
                f"this texture is computed in blocks; those of the request cost {cost} texels "
                f"and the limit is {self._limits.texels}; split it, keeping near points together"
            )

    def _open(self, source: pb.Source) -> _Source:
        texture = self._catalog.find(source.texture, source.model_hash)
        period = tuple(source.period[:4]) if source.period else None
        return _check(texture, source.seed, source.level, period, source.map, source.sample_type)


@functools.lru_cache(256)
def _check(
    texture: LocalTexture, seed: int, level: int, period: Any, map_name: str, sample_type: Any
) -> _Source:
    """Cached, because a client asks for tile after tile of one source."""
    if texture.field.refusal:
        raise RequestError(f"{texture.info.name!r} is not served: {texture.field.refusal}")
    dtype = wire.DTYPES.get(sample_type)
    if sample_type and not dtype:
        raise RequestError(f"sample_type is {sample_type}; choose a value of SampleType")
    sampling = queries.sampling(texture.info, seed, level, period, map_name or None, dtype)
    return _Source(texture, sampling)


def _batches(tiles: list[Box], part_texels: int) -> Iterator[list[tuple[int, Box]]]:
    """Each tile's parts with its index, in lists worth handing to another thread."""
    batch, texels = [], 0
    for index, tile in enumerate(tiles):
        for part in boxes.bands(tile, part_texels):
            batch.append((index, part))
            texels += part.texels
            if texels >= _BATCH_TEXELS or len(batch) == _BATCH_TILES:
                yield batch
                batch, texels = [], 0
    yield batch


def _vector(vector: pb.Vector) -> tuple[float, float, float]:
    return vector.x, vector.y, vector.z


def _limit(asked: int, limit: int, what: str) -> None:
    if asked > limit:
        raise TooLargeError(f"the request has {asked} {what} and the limit is {limit}; split it")
