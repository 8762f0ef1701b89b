"""The RPCs. Each decodes and checks a request, calls a texture and encodes the result."""

import functools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np

from texloom import boxes, formats, pool, queries, wire
from texloom.boxes import Box
from texloom.errors import RequestError, TooLargeError
from texloom.formats.layout import Layout
from texloom.local import LocalTexture
from texloom.queries import Plane, Sampling
from texloom.v1 import texloom_pb2 as pb
from texloom.windows import Window
from texloom_server.catalog import Catalog

PART_BYTES = 2 << 20
"""Streams are cut into messages of this size, which is also how finely a call can be cancelled."""
_BATCH_TEXELS, _BATCH_TILES = 1 << 18, 16
_SMALLEST_BRICK = 8
_HELD_TEXELS = 1 << 25
"""Mips that do not line up with the texture's own are averaged from a level held in memory."""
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

    def slice(self, cut: pb.StreamSliceRequest | pb.Slice) -> tuple[Plane, Box]:
        queries.require_solid(self.texture.info, "slices")
        basis = (_vector(cut.basis.u), _vector(cut.basis.v)) if cut.HasField("basis") else None
        return queries.plane(
            _vector(cut.origin),
            (cut.window.width, cut.window.height),
            _AXES.get(cut.axis, str(cut.axis)),
            basis,
            self.sampling.view.level,
            (cut.window.x, cut.window.y),
        )

    def volume(self, box: pb.Box) -> Box:
        queries.require_solid(self.texture.info, "volumes")
        size = box.width, box.height, box.depth
        return queries.box((box.x, box.y, box.z), size, 3, self.sampling.view.level)

    def window(self, request: pb.StreamFileRequest) -> Window:
        match request.WhichOneof("region"):
            case "tile":
                return Window(*self, self.tile(request.tile), 2)
            case "volume":
                return Window(*self, self.volume(request.volume), 3)
            case "slice":
                plane, box = self.slice(request.slice)
                return Window(*self, box, 2, plane)
        raise RequestError("the request has no region; set its tile, slice or volume")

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


class File(NamedTuple):
    model_hash: str
    layout: Layout
    parts: Iterator[bytes]
    """Of PART_BYTES each, but for the last, which is shorter."""


class Values(NamedTuple):
    model_hash: str
    sampling: Sampling
    row: Box
    parts: Iterator[tuple[Box, np.ndarray]]


class TextureService:
    def __init__(self, catalog: Catalog, limits: wire.Limits) -> None:
        self.catalog, self.limits = catalog, limits

    def ListTextures(self, request: pb.ListTexturesRequest) -> bytes:
        textures = [wire.encode_info(each.info) for each in self.catalog.textures.values()]
        response = pb.ListTexturesResponse(textures=textures, problems=self.catalog.problems)
        return response.SerializeToString()

    def DescribeTexture(self, request: pb.DescribeTextureRequest) -> bytes:
        texture = wire.encode_info(self.catalog.find(request.texture).info)
        limits = pb.Limits(**asdict(self.limits))
        return pb.DescribeTextureResponse(texture=texture, limits=limits).SerializeToString()

    def GetTile(self, request: pb.GetTileRequest) -> bytes:
        source = self._open(request.source)
        box = source.tile(request.tile)
        _limit(box.texels, self.limits.texels, "texels")
        self._afford(source, source.texture.box_cost(source.sampling.view, box))
        if (size := box.texels * source.sampling.texel_bytes) > self.limits.tile_bytes:
            raise TooLargeError(
                f"this tile is {size} bytes and GetTile returns at most {self.limits.tile_bytes}; "
                "call StreamTiles, which sends it in parts"
            )
        return source.reply(pb.GetTileResponse(), source.read(box), box, box)

    def StreamTiles(self, request: pb.StreamTilesRequest) -> Iterator[bytes]:
        source = self._open(request.source)
        if not request.tiles:
            raise RequestError("the request has no tiles; give at least one")
        _limit(len(request.tiles), self.limits.tiles, "tiles")
        tiles: list[Box] = []
        try:
            tiles.extend(source.tile(each) for each in request.tiles)
        except RequestError as error:
            raise RequestError(f"tile {len(tiles)}: {error}") from None
        _limit(sum(each.texels for each in tiles), self.limits.texels, "texels")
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
        plane, box = source.slice(request)
        _limit(box.texels, self.limits.texels, "texels")
        self._afford(source, texture.plane_cost(sampling.view, plane, box))
        read = functools.partial(texture.read_plane, sampling, plane)
        return source.stream(
            pb.StreamSliceResponse, read, boxes.bands(box, source.part_texels), box
        )

    def StreamVolume(self, request: pb.StreamVolumeRequest) -> Iterator[bytes]:
        texture, sampling = source = self._open(request.source)
        box, side = source.volume(request.box), request.brick_size
        _limit(box.texels, self.limits.texels, "texels")
        self._afford(source, texture.box_cost(sampling.view, box))
        parts = boxes.bricks(box, source.part_texels)
        if side:
            largest = int((self.limits.tile_bytes // sampling.texel_bytes) ** (1 / 3))
            queries.whole("brick_size", side, _SMALLEST_BRICK, largest)
            parts = boxes.cut(box, (side, side, side))
        return source.stream(pb.StreamVolumeResponse, source.read, parts, box)

    def StreamPoints(self, request: pb.StreamPointsRequest) -> Iterator[bytes]:
        source = self._open(request.source)
        usual = 3 if request.normals else source.texture.info.dimensions
        width = queries.whole("dimensions", request.dimensions or usual, 2, 3)
        normals = rows(request.normals, 3, "normals") if request.normals else None
        answer = self.points(request.source, rows(request.coordinates, width, "points"), normals)
        for part, values in answer.parts:
            yield source.reply(pb.StreamPointsResponse(), values, part, answer.row)

    def StreamFile(self, request: pb.StreamFileRequest) -> Iterator[bytes]:
        model_hash, layout, parts = self.file(request)
        for index, data in enumerate(parts):
            if data:
                about = None if index else wire.encode_layout(layout)
                response = pb.StreamFileResponse(model_hash=model_hash, layout=about, data=data)
                yield response.SerializeToString()

    # The HTTP gateway calls the next two as well. They check at once, and compute when read.

    def file(self, request: pb.StreamFileRequest) -> File:
        texture, _ = source = self._open(request.source)
        layout, windows = source.window(request).planned(wire.decode_encoding(request.encoding))
        _limit(windows[0].box.texels, self.limits.texels, "texels")
        if len(windows) < len(layout.sizes):
            _limit(windows[-1].box.texels, _HELD_TEXELS, "texels to average into mips")
        for _, sampling, box, _, plane in windows:
            view = sampling.view
            cost = texture.plane_cost(view, plane, box) if plane else texture.box_cost(view, box)
            self._afford(source, cost)
        chunks = formats.chunks(layout, [each.level() for each in windows], source.part_texels)
        return File(texture.info.hash, layout, formats.parts(chunks, PART_BYTES))

    def points(self, asked: pb.Source, positions: Any, normals: Any) -> Values:
        texture, sampling = source = self._open(asked)
        positions, normals = queries.positions(
            texture.info, positions, sampling.view.level, normals
        )
        if not len(positions):
            raise RequestError("the request has no points; give at least one")
        _limit(len(positions), self.limits.points, "points")
        row = Box((0, 0, 0), (len(positions), 1, 1))
        runs = {part: part.within(row)[2] for part in boxes.bands(row, source.part_texels)}
        surfaces = {
            part: (positions[run], None if normals is None else normals[run])
            for part, run in runs.items()
        }
        self._afford(
            source, sum(texture.points_cost(sampling.view, *each) for each in surfaces.values())
        )
        parts = ((part, texture.read_points(sampling, *each)) for part, each in surfaces.items())
        return Values(texture.info.hash, sampling, row, parts)

    def _afford(self, source: _Source, cost: int) -> None:
        if cost <= self.limits.texels:
            return
        once = source.texture.period_cost(source.sampling.view)
        if once and once > self.limits.texels:
            raise TooLargeError(
                f"this texture is computed a period at a time; this one costs {once} texels "
                f"and the limit is {self.limits.texels}; ask for a shorter period"
            )
        if not once:
            raise TooLargeError(
                f"this texture is computed in blocks; those of the request cost {cost} texels "
                f"and the limit is {self.limits.texels}; split it, keeping near points together"
            )

    def _open(self, source: pb.Source) -> _Source:
        texture = self.catalog.find(source.texture, source.model_hash)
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


def rows(numbers: Any, width: int, what: str) -> np.ndarray:
    """A flat list of coordinates as (n, width)."""
    if len(numbers) % width:
        raise RequestError(f"{len(numbers)} numbers are not whole {what}; give {width} for each")
    return np.array(numbers, np.float64).reshape(-1, width)


def _vector(vector: pb.Vector) -> tuple[float, float, float]:
    return vector.x, vector.y, vector.z


def _limit(asked: int, limit: int, what: str) -> None:
    if asked > limit:
        raise TooLargeError(f"the request has {asked} {what} and the limit is {limit}; split it")
