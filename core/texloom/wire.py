"""Between the library's values and protobuf messages, for both the server and the client."""

import functools
import json
import math
import sys
from dataclasses import dataclass
from typing import Any

import grpc
import numpy as np

from texloom import errors
from texloom.boxes import Box
from texloom.field import Periods, Triple
from texloom.formats import CONTAINERS
from texloom.formats.encoding import COMPRESSIONS, Encoding
from texloom.formats.layout import Layout
from texloom.info import TextureInfo
from texloom.model import Map
from texloom.queries import whole
from texloom.v1 import texloom_pb2 as pb

STATUSES: dict[type[errors.TexloomError], grpc.StatusCode] = {
    errors.TooLargeError: grpc.StatusCode.RESOURCE_EXHAUSTED,
    errors.RequestError: grpc.StatusCode.INVALID_ARGUMENT,
    errors.NotFoundError: grpc.StatusCode.NOT_FOUND,
    errors.VersionError: grpc.StatusCode.FAILED_PRECONDITION,
    errors.ModelError: grpc.StatusCode.DATA_LOSS,
    errors.BusyError: grpc.StatusCode.UNAVAILABLE,
    errors.AccessError: grpc.StatusCode.UNAUTHENTICATED,
}
"""Each error's status; a subclass comes before its base."""
PUSHBACK = "grpc-retry-pushback-ms"
"""The trailer that tells a busy server from one that is gone."""

SAMPLE_TYPES = {
    "uint8": pb.SAMPLE_TYPE_UINT8,
    "uint16": pb.SAMPLE_TYPE_UINT16,
    "float32": pb.SAMPLE_TYPE_FLOAT32,
}
_LITTLE = sys.byteorder == "little"
DTYPES = {number: name for name, number in SAMPLE_TYPES.items()}
_COLOR_SPACES = {
    "srgb": pb.COLOR_SPACE_SRGB,
    "linear": pb.COLOR_SPACE_LINEAR,
    "data": pb.COLOR_SPACE_DATA,
}
_SPACE_NAMES = {number: name for name, number in _COLOR_SPACES.items()}
FORMAT_VALUES = {name: pb.Format.Value(f"FORMAT_{name.upper()}") for name in CONTAINERS}
COMPRESSION_VALUES = {
    name: pb.Compression.Value(f"COMPRESSION_{name or 'unspecified'}".upper())
    for name in (None, *COMPRESSIONS)
}
_FORMAT_NAMES = {0: "raw"} | {number: name for name, number in FORMAT_VALUES.items()}
_COMPRESSION_NAMES = {number: name for name, number in COMPRESSION_VALUES.items()}


@dataclass(frozen=True)
class Limits:
    """The most that one call may ask for, and that a server takes on at once."""

    texels: int = 1 << 28
    tiles: int = 1 << 16
    points: int = 1 << 21
    tile_bytes: int = (4 << 20) - 1024
    """What a stock client accepts in one message, less room for the description."""
    work_ms: int = 120_000
    """The estimated time on one core."""
    queue: int = 128
    """Calls under way or waiting, of each kind: small, large and slow."""
    stall_seconds: int = 60
    """For which a stream's reader may take nothing."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            whole(name, value, 1, 2**63 if name == "texels" else 2**32 - 1)

    @property
    def request_bytes(self) -> int:
        """Room past the most points with normals, so that one too many gets our own message."""
        return min(48 * self.points + (4 << 20), 2**31 - 1)


def encode_info(info: TextureInfo) -> pb.Texture:
    rule = info.periods
    return pb.Texture(
        name=info.name,
        model_hash=info.hash,
        method=info.method,
        dimensions=info.dimensions,
        sample_type=SAMPLE_TYPES[info.dtype],
        maps=[_encode_map(each) for each in info.maps],
        periods=pb.Periods(
            step=rule.step,
            minimum=rule.minimum,
            maximum=rule.maximum,
            own=rule.default,
            axis_steps=rule.axis_steps,
        ),
        model_bytes=info.model_bytes,
        fit_json=json.dumps(dict(info.fit), sort_keys=True),
    )


def decode_info(message: pb.Texture) -> TextureInfo:
    rule = message.periods
    return TextureInfo(
        name=message.name,
        hash=message.model_hash,
        method=message.method,
        dimensions=message.dimensions,
        dtype=DTYPES[message.sample_type],
        maps=tuple(
            Map(m.name, m.channels, _SPACE_NAMES[m.color_space], m.alpha) for m in message.maps
        ),
        periods=Periods(
            rule.step,
            rule.minimum,
            rule.maximum,
            tuple(rule.own) or None,
            tuple(rule.axis_steps) or None,
        ),
        model_bytes=message.model_bytes,
        fit=json.loads(message.fit_json),
    )


def encode_pixels(
    kind: Any,
    model_hash: str,
    map: Map,
    texels: np.ndarray,
    size: Triple,
    offset: Triple,
    more: bytes = b"",
) -> bytes:
    """A serialised response with `texels` as its `pixels`, and any `more` of its fields.

    The texels are framed here because protobuf would copy them four times on their way out.
    """
    head = _pixels_head(kind, model_hash, map, texels.dtype, size, offset)
    return b"".join((more, head, texels if _LITTLE else texels.byteswap()))  # type: ignore[arg-type]


@functools.lru_cache(256)
def _pixels_head(
    kind: Any, model_hash: str, map: Map, dtype: np.dtype, size: Triple, offset: Triple
) -> bytes:
    message = pb.Pixels(sample_type=SAMPLE_TYPES[dtype.name], map=_encode_map(map))
    message.width, message.height, message.depth = size
    message.column, message.row, message.plane = offset
    length = math.prod(size) * map.channels * dtype.itemsize
    fields = message.SerializeToString() + _frame(pb.Pixels.DATA_FIELD_NUMBER, length)
    before = kind(model_hash=model_hash).SerializeToString()
    return before + _frame(kind.PIXELS_FIELD_NUMBER, len(fields) + length) + fields


def decode_pixels(message: pb.Pixels) -> tuple[Box, np.ndarray]:
    """A part's place in its result, and its read-only (d, h, w, c) texels."""
    part = Box(
        (message.column, message.row, message.plane), (message.width, message.height, message.depth)
    )
    dtype = np.dtype(DTYPES[message.sample_type]).newbyteorder("<")
    return part, np.frombuffer(message.data, dtype).reshape(*part.shape, message.map.channels)


def encode_positions(
    request: pb.StreamPointsRequest, positions: np.ndarray, normals: np.ndarray | None = None
) -> None:
    """Packed doubles are an array's own bytes on the wire; parsing those beats appending each."""
    request.dimensions = positions.shape[1]
    fields = {request.COORDINATES_FIELD_NUMBER: positions, request.NORMALS_FIELD_NUMBER: normals}
    for number, values in fields.items():
        if values is not None:
            data = values.astype("<f8").tobytes()
            request.MergeFromString(_frame(number, len(data)) + data)


def decode_encoding(message: pb.Encoding) -> Encoding:
    """A number that this release does not know becomes a name that the encoder refuses."""
    return Encoding(
        _FORMAT_NAMES.get(message.format, str(message.format)),
        _COMPRESSION_NAMES.get(message.compression, str(message.compression)),
        message.mips,
        message.border,
        message.rgba,
        message.bottom_up,
        message.unorm,
    )


def encode_layout(layout: Layout) -> pb.Layout:
    return pb.Layout(
        levels=[
            pb.Level(width=width, height=height, depth=depth, length=layout.level_bytes(index))
            for index, (width, height, depth) in enumerate(layout.sizes)
        ],
        sample_type=SAMPLE_TYPES[layout.dtype],
        map=_encode_map(layout.map),
        compression=COMPRESSION_VALUES[layout.compression],
    )


def _frame(field: int, length: int) -> bytes:
    """What goes before a field's bytes on the wire: its tag, and their length as a varint."""
    head = [field << 3 | 2]
    while length > 0x7F:
        head.append(length & 0x7F | 0x80)
        length >>= 7
    return bytes([*head, length])


def _encode_map(map: Map) -> pb.Map:
    space = _COLOR_SPACES[map.color_space]
    return pb.Map(name=map.name, channels=map.channels, color_space=space, alpha=map.alpha)
