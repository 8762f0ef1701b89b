"""The RPCs. Each checks a request, weighs it against the limits, and then reads and encodes."""

import functools
import itertools
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np

from texloom import boxes, costs, formats, pool, queries, tasks, wire
from texloom.boxes import Box
from texloom.costs import Cost
from texloom.errors import RequestError, TooLargeError
from texloom.formats.layout import Layout
from texloom.v1 import texloom_pb2 as pb
from texloom_server.calls import SMALL_NANOSECONDS, Call, Calls
from texloom_server.catalog import Catalog
from texloom_server.sources import PART_BYTES, Source, open_source, rows

_FIRST_BATCH_TEXELS, _BATCH_TILES = 1 << 17, 16
_SMALLEST_BRICK = 8
_HELD_TEXELS = 1 << 25
"""Mips that do not line up with the texture's own are averaged from a level held in memory."""
_ENCODING_PACE, _SENDING_PACE = 40, 2
"""Nanoseconds to compress a texel, and to copy it out."""


class File(NamedTuple):
    model_hash: str
    layout: Layout
    parts: Iterator[bytes]
    """Of PART_BYTES each, but for the last, which is shorter."""


class Values(NamedTuple):
    source: Source
    row: Box
    parts: Iterator[tuple[Box, np.ndarray]]


class TextureService:
    def __init__(self, catalog: Catalog, limits: wire.Limits, calls: Calls) -> None:
        self.catalog, self.limits, self.calls = catalog, limits, calls

    def ListTextures(self, request: pb.ListTexturesRequest) -> bytes:
        textures = [wire.encode_info(each.info) for each in self.catalog.textures.values()]
        response = pb.ListTexturesResponse(textures=textures, problems=self.catalog.problems)
        return response.SerializeToString()

    def DescribeTexture(self, request: pb.DescribeTextureRequest) -> bytes:
        texture = wire.encode_info(self.catalog.find(request.texture).info)
        limits = pb.Limits(**asdict(self.limits))
        return pb.DescribeTextureResponse(texture=texture, limits=limits).SerializeToString()

    def GetTile(self, request: pb.GetTileRequest) -> bytes:
        texture, sampling = source = self._open(request.source)
        box = source.tile(request.tile)
        _limit(texels := box.texels, self.limits.texels, "texels")
        if (size := texels * sampling.texel_bytes) > self.limits.tile_bytes:
            raise TooLargeError(
                f"this tile is {size} bytes and GetTile returns at most {self.limits.tile_bytes}; "
                "call StreamTiles, which sends it in parts"
            )
        self._admit(costs.of_box(texture, sampling.view, box), texels)
        return source.reply(pb.GetTileResponse, source.read(box), box, box)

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
        _limit(texels := sum(each.texels for each in tiles), self.limits.texels, "texels")
        self._admit(costs.total(map(source.cost, tiles)), texels)

        def answer(batch: list[tuple[int, Box]]) -> list[bytes]:
            parts, kind = tuple(part for _, part in batch), pb.StreamTilesResponse
            found = source.once(parts, source.texture.read_boxes, source.sampling, parts)
            return [
                source.reply(kind, texels, part, tiles[i], kind(index=i).SerializeToString())
                for (i, part), texels in zip(batch, found, strict=True)
            ]

        for replies in pool.ahead(answer, _batches(tiles, source.part_texels)):
            yield from replies

    def StreamSlice(self, request: pb.StreamSliceRequest) -> Iterator[bytes]:
        source = self._open(request.source)
        plane, box = source.slice(request)
        _limit(box.texels, self.limits.texels, "texels")
        self._admit(source.cost(box, plane), box.texels)
        parts = boxes.bands(box, source.part_texels)
        return source.stream(pb.StreamSliceResponse, parts, box, plane)

    def StreamVolume(self, request: pb.StreamVolumeRequest) -> Iterator[bytes]:
        source = self._open(request.source)
        box, side = source.volume(request.box), request.brick_size
        _limit(box.texels, self.limits.texels, "texels")
        if side:
            largest = int((self.limits.tile_bytes // source.sampling.texel_bytes) ** (1 / 3))
            queries.whole("brick_size", side, _SMALLEST_BRICK, largest)
        first, parts = itertools.tee(
            boxes.cut(box, (side, side, side)) if side else boxes.bricks(box, source.part_texels)
        )
        self._admit(source.cost(box, parts=first), box.texels)
        return source.stream(pb.StreamVolumeResponse, parts, box)

    def StreamPoints(self, request: pb.StreamPointsRequest) -> Iterator[bytes]:
        usual = 3 if request.normals else self._open(request.source).texture.info.dimensions
        width = queries.whole("dimensions", request.dimensions or usual, 2, 3)
        normals = rows(request.normals, 3, "normals") if request.normals else None
        positions = rows(request.coordinates, width, "points")
        source, row, parts = self.points(request.source, positions, normals)
        return (source.reply(pb.StreamPointsResponse, each, part, row) for part, each in parts)

    def StreamFile(self, request: pb.StreamFileRequest) -> Iterator[bytes]:
        model_hash, layout, parts = self.file(request)
        for index, data in enumerate(parts):
            if data:
                about = None if index else wire.encode_layout(layout)
                response = pb.StreamFileResponse(model_hash=model_hash, layout=about, data=data)
                yield response.SerializeToString()

    # The HTTP gateway calls the next two as well. They check at once, but take a place in a queue
    # only when they are read.

    def file(self, request: pb.StreamFileRequest) -> File:
        texture, sampling = source = self._open(request.source)
        encoding = wire.decode_encoding(request.encoding)
        layout, windows = source.window(request).planned(encoding)
        _limit(texels := windows[0].box.texels, self.limits.texels, "texels")
        held = windows[-1].box.texels * (len(windows) < len(layout.sizes))
        _limit(held, _HELD_TEXELS, "texels to average into mips")
        cost = costs.total(Source(texture, w.sampling).cost(w.box, w.plane) for w in windows)
        packing = (
            texels * _ENCODING_PACE * bool(layout.compression or layout.format == "png" or held)
        )
        self._afford(cost, packing)
        levels = [
            formats.Level(box, functools.partial(Source(texture, own).read, plane=plane))
            for _, own, box, _, plane in windows
        ]

        def chunks() -> Iterator[bytes]:
            self._admit(cost, texels, held * sampling.texel_bytes, packing)
            pieces = formats.chunks(layout, levels, source.part_texels)
            if packing > SMALL_NANOSECONDS:
                pieces = pool.stepped(pieces)  # So that only so many are encoded at once.
            if layout.level_bytes(0) > PART_BYTES:
                yield from pieces
            else:  # The encoding is shared too.
                key = windows[0], encoding
                yield source.once(key, b"".join, pieces)

        return File(texture.info.hash, layout, formats.parts(chunks(), PART_BYTES))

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
        cost = costs.total(costs.of_points(texture, sampling.view, *s) for s in surfaces.values())
        self._afford(cost)

        def parts() -> Iterator[tuple[Box, np.ndarray]]:
            self._admit(cost, len(positions), positions.nbytes * (1 if normals is None else 2))
            for part, surface in surfaces.items():
                yield part, source.read_points(*surface)

        return Values(source, row, parts())

    def _open(self, asked: pb.Source) -> Source:
        texture = self.catalog.find(asked.texture, asked.model_hash)
        if isinstance(call := tasks.CURRENT.get(), Call):
            call.texture = texture.info.name
        return open_source(texture, asked)

    def _admit(self, cost: Cost, texels: int, held_bytes: int = 0, encoding: float = 0) -> None:
        self._afford(cost, encoding)
        total = cost.nanoseconds + encoding + texels * _SENDING_PACE
        self.calls.admit(total, cost.nanoseconds / texels, held_bytes)

    def _afford(self, cost: Cost, encoding: float = 0) -> None:
        limits = self.limits
        if cost.texels > limits.texels:
            excess = f"{cost.texels} texels and the limit is {limits.texels}"
        elif (work := (cost.nanoseconds + encoding) / 1e6) > limits.work_ms:
            excess = f"about {work:.0f} ms of work and the limit is {limits.work_ms}"
        else:
            return
        if cost.period:
            raise TooLargeError(
                f"this texture is computed a period at a time; this one costs {excess}; "
                "ask for a shorter period"
            )
        how = "this texture is computed in blocks; those of the request cost"
        raise TooLargeError(
            f"{how if cost.texels > limits.texels else 'the request costs'} {excess}; "
            "split it, keeping near points together"
        )


def _batches(tiles: list[Box], part_texels: int) -> Iterator[list[tuple[int, Box]]]:
    """Each tile's parts with its index, in lists worth handing to another thread.

    The lists start short, so that the first answer is not kept waiting.
    """
    batch, texels, enough = [], 0, _FIRST_BATCH_TEXELS
    for index, tile in enumerate(tiles):
        for part in [tile] if tile.texels <= part_texels else boxes.bands(tile, part_texels):
            batch.append((index, part))
            texels += part.texels
            if texels >= min(enough, part_texels) or len(batch) == _BATCH_TILES:
                yield batch
                batch, texels, enough = [], 0, min(2 * enough, part_texels)
    if batch:
        yield batch


def _limit(asked: int, limit: int, what: str) -> None:
    if asked > limit:
        raise TooLargeError(f"the request has {asked} {what} and the limit is {limit}; split it")
