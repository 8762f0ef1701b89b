"""Between the library's values and protobuf messages, for both the server and the client."""

import json
from dataclasses import dataclass

import grpc
import numpy as np

from texloom import errors
from texloom.boxes import Box
from texloom.field import Periods
from texloom.info import TextureInfo
from texloom.model import Map
from texloom.v1 import texloom_pb2 as pb

STATUSES: dict[type[errors.TexloomError], grpc.StatusCode] = {
    errors.TooLargeError: grpc.StatusCode.RESOURCE_EXHAUSTED,
    errors.RequestError: grpc.StatusCode.INVALID_ARGUMENT,
    errors.NotFoundError: grpc.StatusCode.NOT_FOUND,
    errors.VersionError: grpc.StatusCode.FAILED_PRECONDITION,
    errors.ModelError: grpc.StatusCode.DATA_LOSS,
}
"""Each error's status; a subclass comes before its base."""

SAMPLE_TYPES = {
    "uint8": pb.SAMPLE_TYPE_UINT8,
    "uint16": pb.SAMPLE_TYPE_UINT16,
    "float32": pb.SAMPLE_TYPE_FLOAT32,
}
DTYPES = {number: name for name, number in SAMPLE_TYPES.items()}
_COLOR_SPACES = {
    "srgb": pb.COLOR_SPACE_SRGB,
    "linear": pb.COLOR_SPACE_LINEAR,
    "data": pb.COLOR_SPACE_DATA,
}
_SPACE_NAMES = {number: name for name, number in _COLOR_SPACES.items()}


@dataclass(frozen=True)
class Limits:
    """The most that one call may ask for."""

    texels: int = 1 << 28
    tiles: int = 1 << 16
    points: int = 1 << 21
    tile_bytes: int = (4 << 20) - 1024
    """What a stock client accepts in one message, less room for the description."""


def encode_info(info: TextureInfo) -> pb.Texture:
    rule = info.periods
    message = pb.Texture(
        name=info.name,
        model_hash=info.hash,
        method=info.method,
        dimensions=info.dimensions,
        sample_type=SAMPLE_TYPES[info.dtype],
        periods=pb.Periods(
            step=rule.step, minimum=rule.minimum, maximum=rule.maximum, own=rule.default
        ),
        model_bytes=info.model_bytes,
        fit_json=json.dumps(dict(info.fit), sort_keys=True),
    )
    for each in info.maps:
        _encode_map(message.maps.add(), each)
    return message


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
        periods=Periods(rule.step, rule.minimum, rule.maximum, tuple(rule.own) or None),
        model_bytes=message.model_bytes,
        fit=json.loads(message.fit_json),
    )


def encode_pixels(
    message: pb.Pixels, texels: np.ndarray, map: Map, dtype: str, part: Box, whole: Box
) -> None:
    """Fill `message` in place, since passing it to a constructor would copy the data again."""
    message.width, message.height, message.depth = part.size
    if part.origin != whole.origin:
        message.column, message.row, message.plane = (
            part.origin[a] - whole.origin[a] for a in range(3)
        )
    message.sample_type = SAMPLE_TYPES[dtype]
    _encode_map(message.map, map)
    message.data = texels.astype(texels.dtype.newbyteorder("<"), copy=False).tobytes()


def decode_pixels(message: pb.Pixels) -> tuple[Box, np.ndarray]:
    """A part's place in its result, and its read-only (d, h, w, c) texels."""
    part = Box(
        (message.column, message.row, message.plane), (message.width, message.height, message.depth)
    )
    dtype = np.dtype(DTYPES[message.sample_type]).newbyteorder("<")
    return part, np.frombuffer(message.data, dtype).reshape(*part.shape, message.map.channels)


def encode_positions(request: pb.StreamPointsRequest, positions: np.ndarray) -> None:
    """Packed doubles are an array's own bytes on the wire; parsing those beats appending each."""
    request.dimensions = positions.shape[1]
    header = bytearray([pb.StreamPointsRequest.COORDINATES_FIELD_NUMBER << 3 | 2])
    length = positions.size * 8
    while length > 0x7F:
        header.append(length & 0x7F | 0x80)
        length >>= 7
    request.MergeFromString(bytes([*header, length]) + positions.astype("<f8").tobytes())


def _encode_map(message: pb.Map, map: Map) -> None:
    message.name, message.channels, message.alpha = map.name, map.channels, map.alpha
    message.color_space = _COLOR_SPACES[map.color_space]
