"""Texels as the bytes of a file. The library, the command, gRPC and HTTP all come through here.

encoding  what a user may ask for
layout    what that makes of a map: its channels, depth and sizes
mips      the levels of a chain
bcn       block compression
png, ktx2, dds, arrays   the containers
pictures  formats that OpenImageIO writes, to files only
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from texloom import boxes
from texloom.errors import RequestError
from texloom.formats import arrays, dds, ktx2, mips, png
from texloom.formats.encoding import Encoding
from texloom.formats.layout import Bands, Layout, lay_out
from texloom.formats.mips import Level
from texloom.model import Map

__all__ = ["CONTAINERS", "Encoding", "Level", "bands", "chunks", "parts", "picture", "plan"]


class Container(NamedTuple):
    media_type: str
    write: Callable[[Layout, Sequence[Bands]], Iterator[bytes]]
    check: Callable[[Layout], None] = lambda _: None
    """Raises RequestError for a layout that it cannot hold."""


_BYTES = "application/octet-stream"
CONTAINERS = {
    "raw": Container(_BYTES, arrays.write_raw),
    "png": Container("image/png", png.write, png.check),
    "ktx2": Container("image/ktx2", ktx2.write),
    "dds": Container("image/vnd-ms.dds", dds.write),
    "npy": Container(_BYTES, arrays.write_npy),
    "nrrd": Container(_BYTES, arrays.write_nrrd),
    "vol": Container(_BYTES, arrays.write_vol, arrays.check_vol),
}


def plan(encoding: Encoding, map: Map, dtype: str, box: boxes.Box, dimensions: int) -> Layout:
    """What a file of this box will hold. Raises RequestError if there can be no such file."""
    if encoding.format not in CONTAINERS:
        raise RequestError(f"format is {encoding.format!r:.80}; choose {', '.join(CONTAINERS)}")
    layout = lay_out(encoding, map, dtype, box.size, dimensions)
    CONTAINERS[encoding.format].check(layout)
    return layout


def chunks(layout: Layout, levels: Sequence[Level], band_texels: int = 1 << 22) -> Iterator[bytes]:
    """A file's bytes, computed as they are taken. `band_texels` changes none of them."""
    chain = mips.chain(levels, layout)
    return CONTAINERS[layout.format].write(
        layout, [bands(layout, each, band_texels) for each in chain]
    )


def picture(form: str, map: Map, pixels: np.ndarray) -> bytes:
    """The file of an (h, w, c) array."""
    level = Level.of((pixels.shape[1], len(pixels), 1), lambda: pixels[None])
    return b"".join(chunks(plan(Encoding(form), map, pixels.dtype.name, level.box, 2), [level]))


def bands(layout: Layout, level: Level, texels: int) -> Iterator[np.ndarray]:
    """A level in the file's order, channels and depth."""
    (_, top, _), (width, height, _) = level.box
    if width <= png.MAX_SIDE:
        texels = max(texels, width)  # Pictures are written by whole rows.
    if layout.compression:
        texels = max(texels // (4 * width), 1) * 4 * width  # Whole rows of blocks.
    for band in boxes.bands(level.box, texels):
        if layout.bottom_up:
            (x, y, z), size = band
            mirrored = boxes.Box((x, 2 * top + height - y - size[1], z), size)
            yield layout.arrange(level.read(mirrored)[:, ::-1])
        else:
            yield layout.arrange(level.read(band))


def parts(pieces: Iterable[bytes], size: int) -> Iterator[bytes]:
    """The same bytes in parts of `size`. The last part, and no other, is shorter."""
    held = bytearray()
    for piece in pieces:
        held += piece
        while len(held) >= size:
            yield bytes(held[:size])
            del held[:size]
    yield bytes(held)
