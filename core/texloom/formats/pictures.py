"""TIFF, EXR, HDR, TGA and BMP files, written by OpenImageIO a band of rows at a time."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from texloom.errors import OutputError
from texloom.model import Map, srgb_channels
from texloom.pixels import DTYPES, convert, srgb_to_linear


class Format(NamedTuple):
    name: str
    dtypes: tuple[str, ...]
    channels: range | tuple[int, ...]
    largest: int
    light: bool = False
    """Whether it holds floats of linear light, with colour multiplied by alpha."""


_TIFF = Format("tiff", DTYPES, range(1, 65), 1_000_000)
FORMATS = {
    ".tif": _TIFF,
    ".tiff": _TIFF,
    ".exr": Format("openexr", DTYPES, range(1, 65), 1_000_000, light=True),
    ".hdr": Format("hdr", DTYPES, (3,), 32767, light=True),
    ".tga": Format("targa", ("uint8",), (1, 3, 4), 65535),
    ".bmp": Format("bmp", ("uint8",), (1, 3), 16384),
}


def check_picture(suffix: str, shape: tuple[int, ...], dtype: str) -> None:
    form = FORMATS[suffix]
    if len(shape) != 3:
        raise OutputError(f"a {suffix} file cannot hold a volume; write .npy")
    if dtype not in form.dtypes or shape[2] not in form.channels:
        raise OutputError(f"a {suffix} file cannot hold {shape[2]} x {dtype}; write .tif or .npy")
    if max(shape[:2]) > form.largest:
        raise OutputError(f"a {suffix} file can be {form.largest} texels on a side; write .npy")


def write_picture(
    path: Path,
    suffix: str,
    shape: tuple[int, ...],
    dtype: str,
    map: Map,
    bands: Iterable[np.ndarray],
) -> None:
    """Write an (h, w, c) picture from bands of whole rows. Raises OSError if that fails."""
    import OpenImageIO as oiio  # Slow to import, and most pictures do without it.

    form, (height, width, channels) = FORMATS[suffix], shape
    spec = oiio.ImageSpec(
        width, height, channels, "float" if form.light else dtype.replace("32", "")
    )
    names = (
        ["Y"] if channels - map.alpha == 1 else ["R", "G", "B", *(f"C{i:02}" for i in range(3, 64))]
    )
    spec.channelnames = (*names[: channels - map.alpha], *"A"[: map.alpha])
    spec.alpha_channel = channels - 1 if map.alpha else -1
    spec.attribute("oiio:UnassociatedAlpha", int(not form.light))
    output = oiio.ImageOutput.create(form.name)
    try:
        if not output.open(str(path), spec):
            raise OSError(output.geterror())
        row = 0
        for band in bands:
            rows = band.reshape(-1, width, channels)
            rows = _as_light(rows, map) if form.light else np.ascontiguousarray(rows)
            if not output.write_scanlines(row, row + len(rows), 0, rows):
                raise OSError(output.geterror())
            row += len(rows)
    except TypeError:
        raise OSError("its path is not valid Unicode") from None
    finally:
        closed = output.close()
    if not closed:
        raise OSError(output.geterror())


def _as_light(rows: np.ndarray, map: Map) -> np.ndarray:
    values = convert(rows, rows.dtype.name, "float32")
    values = np.where(srgb_channels([map]), srgb_to_linear(values), values)
    if map.alpha:
        values[..., :-1] *= values[..., -1:]
    return values
