"""A request's source and region, checked; and its texels, computed once for all who ask at once."""

import functools
import hashlib
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

import numpy as np

from texloom import boxes, costs, pool, queries, wire
from texloom.boxes import Box
from texloom.costs import Cost
from texloom.errors import RequestError
from texloom.local import LocalTexture
from texloom.queries import Plane, Sampling
from texloom.v1 import texloom_pb2 as pb
from texloom.windows import Window
from texloom_server.flights import Flights

Result = TypeVar("Result")

PART_BYTES = 2 << 20
"""Streams are cut into messages of this size."""
_AXES = {pb.AXIS_UNSPECIFIED: "z", pb.AXIS_X: "x", pb.AXIS_Y: "y", pb.AXIS_Z: "z"}
_IN_FLIGHT = Flights()


class Source(NamedTuple):
    texture: LocalTexture
    sampling: Sampling

    @property
    def part_texels(self) -> int:
        return PART_BYTES // self.sampling.texel_bytes

    def cost(
        self, box: Box, plane: Plane | None = None, parts: Iterator[Box] | None = None
    ) -> Cost:
        """Of a box that is read in these parts, or else in bands."""
        view, part = self.sampling.view, None
        if parts or box.texels > self.part_texels:
            part = next(parts or boxes.bands(box, self.part_texels)).size
        if plane:
            return costs.of_plane(self.texture, view, plane, box, part)
        return costs.of_box(self.texture, view, box, part)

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

    def once(self, key: Hashable, work: Callable[..., Result], *arguments: object) -> Result:
        """A result that is shared with any thread that asks for it while it is computed."""
        view, selection, dtype = self.sampling  # Equal selections are, as a rule, one object.
        # The pool's threads never wait for one outside it, which may be waiting for them.
        whole = self.texture, view, id(selection), dtype, pool.is_worker(), key
        return _IN_FLIGHT.share(whole, work, *arguments)

    def read(self, box: Box, plane: Plane | None = None) -> np.ndarray:
        texture, sampling = self
        if plane:
            return self.once((box, plane), texture.read_plane, sampling, plane, box)
        return self.once(box, texture.read_box, sampling, box)

    def read_points(self, positions: np.ndarray, normals: np.ndarray | None) -> np.ndarray:
        digest = hashlib.sha256(positions.data)
        digest.update(b"" if normals is None else normals.data)
        key = positions.shape, digest.digest()
        return self.once(key, self.texture.read_points, self.sampling, positions, normals)

    def reply(
        self, kind: type, texels: np.ndarray, part: Box, whole: Box, more: bytes = b""
    ) -> bytes:
        """A serialised response whose pixels are one part of a whole result."""
        model_hash, map = self.texture.info.hash, self.sampling.selection.map
        offset = (0, 0, 0) if part is whole else part.offset(whole)
        return wire.encode_pixels(kind, model_hash, map, texels, part.size, offset, more)

    def stream(
        self, kind: type, parts: Iterable[Box], whole: Box, plane: Plane | None = None
    ) -> Iterator[bytes]:
        return (self.reply(kind, self.read(part, plane), part, whole) for part in parts)


def open_source(texture: LocalTexture, asked: pb.Source) -> Source:
    period = tuple(asked.period[:4]) if asked.period else None
    return _check(texture, asked.seed, asked.level, period, asked.map[:4096], asked.sample_type)


def forget() -> None:
    """Let go of the textures that requests have named."""
    _check.cache_clear()


@functools.lru_cache(256)
def _check(
    texture: LocalTexture, seed: int, level: int, period: Any, map_name: str, sample_type: Any
) -> Source:
    """Cached, because a client asks for tile after tile of one source."""
    if texture.field.refusal:
        raise RequestError(f"{texture.info.name!r} is not served: {texture.field.refusal}")
    dtype = wire.DTYPES.get(sample_type)
    if sample_type and not dtype:
        raise RequestError(f"sample_type is {sample_type}; choose a value of SampleType")
    sampling = queries.sampling(texture.info, seed, level, period, map_name or None, dtype)
    return Source(texture, sampling)


def rows(numbers: Any, width: int, what: str) -> np.ndarray:
    """A flat list of coordinates as (n, width)."""
    if len(numbers) % width:
        raise RequestError(f"{len(numbers)} numbers are not whole {what}; give {width} for each")
    return np.array(numbers, np.float64).reshape(-1, width)


def _vector(vector: pb.Vector) -> tuple[float, float, float]:
    return vector.x, vector.y, vector.z
