"""A PNG writer that takes rows as they come, at 8 or 16 bits. Pillow can do neither."""

import struct
import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from texloom.errors import RequestError
from texloom.formats.layout import Bands, Layout

MAX_SIDE = 1_000_000
"""The most that libpng, and so most programs, will open."""
_COLOR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}
_FILTER_UP = 2
_CHUNK_BYTES = 1 << 20


def check(layout: Layout) -> None:
    if layout.dimensions != 2:
        raise RequestError(
            "a PNG cannot hold a volume; write .npy, .raw, .ktx2, .dds, .nrrd or .vol"
        )
    if layout.dtype == "float32":
        raise RequestError(
            "a PNG cannot hold float32; write .exr or .tif with the command, or .npy; "
            "or set dtype (--dtype) to uint16, "
            "which clips at 1 and leaves linear light linear"
        )
    if layout.map.channels not in _COLOR_TYPES:
        raise RequestError(f"a PNG cannot hold {layout.map.channels} channels; write .npy")
    if max(layout.sizes[0]) > MAX_SIDE:
        raise RequestError(f"a PNG can be at most {MAX_SIDE} texels on a side; write .npy")


def write(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    """The bands must be of whole rows."""
    height, width, channels = layout.shape
    sample = np.dtype(layout.dtype).newbyteorder(">")
    header = struct.pack(">IIBBxxx", width, height, 8 * sample.itemsize, _COLOR_TYPES[channels])
    yield b"\x89PNG\r\n\x1a\n" + _chunk(b"IHDR", header)
    if layout.map.color_space == "srgb":
        yield _chunk(b"sRGB", b"\0")
    elif layout.map.color_space == "linear":
        yield _chunk(b"gAMA", struct.pack(">I", 100_000))

    # Noise has no long matches, so run lengths and Huffman codes lose little and are much faster.
    deflate, held = zlib.compressobj(strategy=zlib.Z_RLE), bytearray()
    above = np.zeros(width * channels * sample.itemsize, np.uint8)
    for band in levels[0]:
        rows = np.ascontiguousarray(band, sample).reshape(-1, width * channels).view(np.uint8)
        filtered = np.empty((len(rows), 1 + len(above)), np.uint8)
        filtered[:, 0] = _FILTER_UP
        np.subtract(rows[0], above, out=filtered[0, 1:])
        np.subtract(rows[1:], rows[:-1], out=filtered[1:, 1:])
        above = rows[-1]
        held += deflate.compress(filtered.data)
        while len(held) >= _CHUNK_BYTES:  # Of one length, so that no byte depends on the bands.
            yield _chunk(b"IDAT", held[:_CHUNK_BYTES])
            del held[:_CHUNK_BYTES]
    held += deflate.flush()
    for start in range(0, len(held), _CHUNK_BYTES):
        yield _chunk(b"IDAT", held[start : start + _CHUNK_BYTES])
    yield _chunk(b"IEND", b"")


def _chunk(kind: bytes, data: bytes | bytearray) -> bytes:
    checksum = struct.pack(">I", zlib.crc32(data, zlib.crc32(kind)))
    return b"".join((struct.pack(">I", len(data)), kind, data, checksum))
