"""Khronos's KTX 2.0 container, with no supercompression."""

import math
import struct
from collections.abc import Iterator, Sequence

from texloom.formats.layout import Bands, Layout
from texloom.pixels import FULL_SCALE, SAMPLE_BYTES

_IDENTIFIER = b"\xabKTX 20\xbb\r\n\x1a\n"
_HEADER = struct.Struct("<9I4I2Q")
_VK_FORMATS: dict[tuple[str, int] | str, tuple[int, ...]] = {
    # UNORM or SFLOAT, then SRGB.
    ("uint8", 1): (9,),
    ("uint8", 2): (16,),
    ("uint8", 4): (37, 43),
    ("uint16", 1): (70,),
    ("uint16", 2): (77,),
    ("uint16", 4): (91,),
    ("float32", 1): (100,),
    ("float32", 2): (103,),
    ("float32", 4): (109,),
    "bc1": (131, 132),
    "bc4": (139,),
    "bc5": (141,),
    "bc7": (145, 146),
}
_COLOR_MODELS = {None: 1, "bc1": 128, "bc4": 131, "bc5": 132, "bc7": 134}
_ALPHA, _LINEAR, _SIGNED_FLOAT = 0x0F, 0x10, 0xC0
"""A sample's channel, and flags that go with it."""


def write(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    descriptor, metadata = _descriptor(layout), _metadata(layout)
    start = len(_IDENTIFIER) + _HEADER.size + 24 * len(levels)

    # The smallest level is stored first, and each starts on a whole texel and a whole word.
    end, index, gaps = start + len(descriptor) + len(metadata), b"", {}
    for k in reversed(range(len(levels))):
        gaps[k], length = -end % math.lcm(layout.unit_bytes, 4), layout.level_bytes(k)
        index = struct.pack("<3Q", end + gaps[k], length, length) + index
        end += gaps[k] + length

    width, height, depth = layout.sizes[0]
    header = _HEADER.pack(
        _VK_FORMATS[layout.compression or (layout.dtype, layout.map.channels)][layout.srgb_tag],
        SAMPLE_BYTES[layout.dtype],
        *(width, height, depth if layout.dimensions == 3 else 0),
        *(0, 1, len(levels), 0),  # No array, one face, no supercompression.
        *(start, len(descriptor), start + len(descriptor), len(metadata), 0, 0),
    )
    yield _IDENTIFIER + header + index + descriptor + metadata
    for k, gap in gaps.items():
        yield bytes(gap)
        yield from map(layout.stored, levels[k])


def _descriptor(layout: Layout) -> bytes:
    """The data format descriptor: one basic block, with a sample for each channel."""
    if layout.compression:
        count = 2 if layout.compression == "bc5" else 1
        kinds, limits = list(range(count)), struct.pack("<2I", 0, 2**32 - 1)
    else:
        kinds = [0, 1, 2, _ALPHA | _LINEAR * layout.srgb_tag][: layout.map.channels]
        limits = struct.pack("<2I", 0, FULL_SCALE[layout.dtype])
        if layout.dtype == "float32":
            kinds, limits = [each | _SIGNED_FLOAT for each in kinds], struct.pack("<2f", -1, 1)
    bits = 8 * layout.unit_bytes // len(kinds)
    samples = b"".join(
        struct.pack("<HBB4x", i * bits, bits - 1, kind) + limits for i, kind in enumerate(kinds)
    )
    primaries = int(layout.map.color_space != "data")  # BT.709, or none.
    transfer, block = 2 if layout.srgb_tag else 1, 3 if layout.compression else 0
    length, version = 24 + len(samples), 2
    model = _COLOR_MODELS[layout.compression]
    fields = (version, length, model, primaries, transfer, block, block, layout.unit_bytes)
    return struct.pack("<I4xHH3Bx2B2xB7x", 4 + length, *fields) + samples


def _metadata(layout: Layout) -> bytes:
    orientation = b"r" + (b"u" if layout.bottom_up else b"d") + b"i" * (layout.dimensions == 3)
    entries = (b"KTXorientation\0" + orientation + b"\0", b"KTXwriter\0Texloom\0")
    return b"".join(struct.pack("<I", len(each)) + each + bytes(-len(each) % 4) for each in entries)
