"""A PNG writer that takes rows as they come, at 8 or 16 bits. Pillow can do neither."""

import struct
import zlib
from collections.abc import Iterable
from typing import BinaryIO

import numpy as np

from texloom.errors import OutputError
from texloom.model import Map

MAX_SIDE = 1_000_000
"""The most that libpng, and so most programs, will open."""
_COLOR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}
_FILTER_UP = 2


def check_png(shape: tuple[int, ...], dtype: str) -> None:
    """Raise unless an array of this shape and type can be a PNG."""
    if len(shape) != 3:
        raise OutputError("a PNG cannot hold a volume; write .npy")
    if dtype == "float32":
        raise OutputError(
            "a PNG cannot hold float32; write .exr, .tif or .npy, or add --dtype uint16, "
            "which clips at 1 and leaves linear light linear"
        )
    if shape[2] not in _COLOR_TYPES:
        raise OutputError(f"a PNG cannot hold {shape[2]} channels; write .npy")
    if max(shape[:2]) > MAX_SIDE:
        raise OutputError(f"a PNG can be at most {MAX_SIDE} texels on a side; write .npy")


def write_png(
    file: BinaryIO, shape: tuple[int, ...], dtype: str, map: Map, bands: Iterable[np.ndarray]
) -> None:
    """Write an (h, w, c) picture from bands of whole rows."""
    height, width, channels = shape
    sample = np.dtype(dtype).newbyteorder(">")
    file.write(b"\x89PNG\r\n\x1a\n")
    header = struct.pack(">IIBBxxx", width, height, 8 * sample.itemsize, _COLOR_TYPES[channels])
    _chunk(file, b"IHDR", header)
    if map.color_space == "srgb":
        _chunk(file, b"sRGB", b"\0")
    elif map.color_space == "linear":
        _chunk(file, b"gAMA", struct.pack(">I", 100_000))

    # Noise has no long matches, so run lengths and Huffman codes lose little and are much faster.
    deflate = zlib.compressobj(strategy=zlib.Z_RLE)
    above = np.zeros(width * channels * sample.itemsize, np.uint8)
    for band in bands:
        rows = band.astype(sample, copy=False).reshape(-1, width * channels).view(np.uint8)
        filtered = np.empty((len(rows), 1 + len(above)), np.uint8)
        filtered[:, 0] = _FILTER_UP
        np.subtract(rows[0], above, out=filtered[0, 1:])
        np.subtract(rows[1:], rows[:-1], out=filtered[1:, 1:])
        above = rows[-1]
        if data := deflate.compress(filtered.data):
            _chunk(file, b"IDAT", data)
    _chunk(file, b"IDAT", deflate.flush())
    _chunk(file, b"IEND", b"")


def _chunk(file: BinaryIO, kind: bytes, data: bytes) -> None:
    file.write(struct.pack(">I", len(data)) + kind)
    file.write(data)
    file.write(struct.pack(">I", zlib.crc32(data, zlib.crc32(kind))))
