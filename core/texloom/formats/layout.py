"""What a file holds of a map: its channels, depth, colour space and sizes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from texloom.boxes import triple
from texloom.errors import RequestError
from texloom.field import Triple
from texloom.formats import bcn
from texloom.formats.encoding import Encoding
from texloom.maps import is_normal
from texloom.model import Map, srgb_channels
from texloom.pixels import FULL_SCALE, SAMPLE_BYTES, convert, linear_to_srgb, srgb_to_linear

Bands = Iterable[np.ndarray]
"""One level, as (d, h, w, c) arrays that follow one another."""

_CHAINS = ("raw", "ktx2", "dds")
"""The formats that hold mips and blocks."""
_GPU_SIDE = {2: 16384, 3: 2048}
"""The longest side of a Direct3D 11 texture."""
_ZERO, _ONE = -1, -2


class Layout(NamedTuple):
    format: str
    source: Map
    sources: tuple[int, ...]
    """For each stored channel: the source's, _ZERO or _ONE."""
    map: Map
    """Describes the stored channels."""
    dtype: str
    sizes: tuple[Triple, ...]
    """Of each level, from the largest."""
    dimensions: int
    compression: str | None
    bottom_up: bool
    srgb_tag: bool

    @property
    def shape(self) -> tuple[int, ...]:
        """Of the largest level's array."""
        return (*self.sizes[0][self.dimensions - 1 :: -1], self.map.channels)

    @property
    def unit_bytes(self) -> int:
        """Of a block, or else of a texel."""
        if self.compression:
            return bcn.BLOCK_BYTES[self.compression]
        return self.map.channels * SAMPLE_BYTES[self.dtype]

    def level_bytes(self, index: int) -> int:
        (width, height, depth), side = self.sizes[index], 4 if self.compression else 1
        return -(-width // side) * -(-height // side) * depth * self.unit_bytes

    def arrange(self, texels: np.ndarray) -> np.ndarray:
        """The source's (d, h, w, c) texels as the file has them."""
        depth = texels.dtype.name
        if self.map.color_space != self.source.color_space:
            curve = srgb_to_linear if self.map.color_space == "linear" else linear_to_srgb
            colored = srgb_channels([replace(self.source, color_space="srgb")])
            texels, depth = convert(texels, depth, "float32"), "float32"
            texels = np.where(colored, curve(texels), texels)
        texels = convert(texels, depth, self.dtype)
        if self.sources == tuple(range(self.source.channels)):
            return texels
        result = np.empty((*texels.shape[:-1], len(self.sources)), self.dtype)
        constants = {_ZERO: 0, _ONE: FULL_SCALE[self.dtype]}
        for channel, each in enumerate(self.sources):
            result[..., channel] = constants[each] if each < 0 else texels[..., each]
        return result

    def stored(self, band: np.ndarray) -> bytes:
        """An arranged band's bytes: little-endian texels, or blocks."""
        if self.compression:
            opaque = self.sources[-1] == _ONE
            return b"".join(bcn.compress(plane, self.compression, opaque) for plane in band)
        return band.astype(band.dtype.newbyteorder("<"), copy=False).tobytes()


def lay_out(encoding: Encoding, map: Map, dtype: str, size: Triple, dimensions: int) -> Layout:
    form, compression = encoding.format, _compression(encoding.compression, map)
    gpu = form in ("ktx2", "dds")
    if form not in _CHAINS and (compression or encoding.mips > 1):
        raise RequestError(
            f"a .{form} file cannot hold {compression or 'mips'}; choose {', '.join(_CHAINS)}"
        )
    if (gpu or compression or encoding.mips > 1) and max(size) > _GPU_SIDE[dimensions]:
        raise RequestError(
            f"a GPU's texture is at most {_GPU_SIDE[dimensions]} texels on a side, and this one is "
            f"{max(size)}; ask for it in parts"
        )

    # GPUs have no formats of three channels, and would show grey colour as red.
    sources, space = tuple(range(map.channels)), map.color_space
    if compression in ("bc4", "bc5"):
        sources = sources[:2]
    elif compression or encoding.rgba or (gpu and (map.channels > 2 or space != "data")):
        sources = _rgba(map)
    if form == "vol" and map.alpha:
        sources = sources[:-1]

    # Only 8 bits can be tagged as sRGB, and 8 bits are too few for linear light.
    dtype = "uint8" if compression else "float32" if form == "vol" else dtype
    if space == "linear" and compression in ("bc1", "bc7"):
        space = "srgb"
    elif space == "srgb" and dtype != "uint8" and (form == "vol" or (gpu and not encoding.unorm)):
        space = "linear"
    tagged = space == "srgb" and len(sources) == 4 and dtype == "uint8" and not encoding.unorm

    count = min(max(encoding.mips, 1), max(size).bit_length())
    sizes = tuple(triple([max(side >> k, 1) for side in size]) for k in range(count))
    stored = Map(map.name, len(sources), space, map.alpha and form != "vol")
    return Layout(
        form,
        map,
        sources,
        stored,
        dtype,
        sizes,
        dimensions,
        compression,
        encoding.bottom_up,
        tagged,
    )


def _rgba(map: Map) -> tuple[int, ...]:
    if map.channels > 4:
        raise RequestError(f"{map.channels} channels do not fit in RGBA; ask for one map at a time")
    own = tuple(range(map.channels - map.alpha))
    own = own * 3 if len(own) == 1 else (*own, _ZERO) if len(own) == 2 else own
    return (*own, map.channels - 1 if map.alpha else _ONE)[:4]


def _compression(name: str | None, map: Map) -> str | None:
    normal = is_normal(map)
    if name == "auto":
        return (
            "bc5" if normal else "bc4" if (map.channels, map.color_space) == (1, "data") else "bc7"
        )
    fits = {
        "bc1": map.channels < 4 and not map.alpha,
        "bc4": map.channels == 1,
        "bc5": map.channels == 2 or normal,
    }
    if name and not fits.get(name, True):
        holds = {"bc1": "opaque colour", "bc4": "one channel", "bc5": "two channels or a normal"}
        raise RequestError(
            f"{name} holds {holds[name]}, and {map.name} has {map.channels} channels"
            f"{' with alpha' * map.alpha}; choose bc7 or auto"
        )
    return name
