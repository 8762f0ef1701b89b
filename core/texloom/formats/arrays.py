"""Formats that are plain texels after a header: raw, NumPy's, NRRD and Mitsuba's grids."""

import io
import struct
from collections.abc import Iterator, Sequence

import numpy as np

from texloom.errors import RequestError
from texloom.formats.layout import Bands, Layout


def write_raw(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    for bands in levels:
        yield from map(layout.stored, bands)


def write_npy(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    header, kind = io.BytesIO(), np.dtype(layout.dtype).newbyteorder("<")
    fields = {"descr": kind.str, "fortran_order": False, "shape": layout.shape}
    np.lib.format.write_array_header_1_0(header, fields)
    yield header.getvalue()
    yield from write_raw(layout, levels)


def write_nrrd(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    """The channels are the fastest axis; a single channel has none."""
    channels, colored = layout.map.channels, layout.map.color_space != "data"
    kind = {3: "RGB-color", 4: "RGBA-color"}.get(channels * colored, "vector")
    own = slice(channels == 1, None)
    fields = {
        "type": layout.dtype.replace("32", ""),
        "dimension": len(layout.shape[own]),
        "sizes": " ".join(map(str, layout.shape[::-1][own])),
        "kinds": " ".join([kind, *["domain"] * layout.dimensions][own]),
        "endian": "little",
        "encoding": "raw",
    }
    yield ("NRRD0004\n" + "".join(f"{k}: {v}\n" for k, v in fields.items()) + "\n").encode()
    yield from write_raw(layout, levels)


def check_vol(layout: Layout) -> None:
    if layout.map.channels not in (1, 3, 6):
        raise RequestError(
            f"a .vol file holds 1, 3 or 6 channels, not {layout.map.channels}; write .nrrd or .npy"
        )


def write_vol(layout: Layout, levels: Sequence[Bands]) -> Iterator[bytes]:
    """Its bounding box starts at zero, and the longest side is 1."""
    size, version, floats = layout.sizes[0], 3, 1
    bounds = (0, 0, 0, *(side / max(size) for side in size))
    yield struct.pack("<3sB5i6f", b"VOL", version, floats, *size, layout.map.channels, *bounds)
    yield from write_raw(layout, levels)
