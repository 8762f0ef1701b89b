"""Microsoft's DDS container, with the DX10 header."""

import struct
from collections.abc import Iterator, Sequence

from texloom.formats.layout import Bands, Layout

_DXGI_FORMATS: dict[tuple[str, int] | str, tuple[int, ...]] = {
    # UNORM or FLOAT, then UNORM_SRGB.
    ("uint8", 1): (61,),
    ("uint8", 2): (49,),
    ("uint8", 4): (28, 29),
    ("uint16", 1): (56,),
    ("uint16", 2): (35,),
    ("uint16", 4): (11,),
    ("float32", 1): (41,),
    ("float32", 2): (16,),
    ("float32", 4): (2,),
    "bc1": (71, 72),
    "bc4": (80,),
    "bc5": (83,),
    "bc7": (98, 99),
}
_REQUIRED, _PITCH, _MIP_COUNT, _LINEAR_SIZE, _DEPTH = 0x1007, 0x8, 0x20000, 0x80000, 0x800000
_TEXTURE, _COMPLEX, _MIPMAP, _VOLUME = 0x1000, 0x8, 0x400000, 0x200000
_FOUR_CC = 0x4


def write(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    (width, height, depth), solid, chain = layout.sizes[0], layout.dimensions == 3, len(levels) > 1
    flags, pitch = _PITCH, width * layout.unit_bytes
    if layout.compression:
        flags, pitch = _LINEAR_SIZE, layout.level_bytes(0) // depth
    flags |= _REQUIRED | _MIP_COUNT * chain | _DEPTH * solid
    caps = _TEXTURE | _COMPLEX * (chain or solid) | _MIPMAP * chain
    code = _DXGI_FORMATS[layout.compression or (layout.dtype, layout.map.channels)][layout.srgb_tag]
    yield (
        struct.pack("<4s7I44x", b"DDS ", 124, flags, height, width, pitch, depth, len(levels))
        + struct.pack("<2I4s20x2I12x", 32, _FOUR_CC, b"DX10", caps, _VOLUME * solid)
        + struct.pack("<5I", code, layout.dimensions + 1, 0, 1, 0)
    )
    for bands in levels:
        yield from map(layout.stored, bands)
