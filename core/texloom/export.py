"""Results of any size written to files, a band at a time."""

import shutil
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

from texloom import boxes, png
from texloom.atomic import check_writable, replacing
from texloom.boxes import Box
from texloom.errors import OutputError
from texloom.model import Map
from texloom.queries import Sampling

_BAND_TEXELS = 1 << 22


def check_export(path: Path, box: Box, sampling: Sampling, dimensions: int) -> None:
    """Raise now if `export` is bound to fail."""
    suffix = path.suffix.lower()
    if suffix not in _WRITERS:
        raise OutputError(
            f"cannot write {path} in that format; end its name in {' or '.join(_WRITERS)}"
        )
    check_writable(path)
    if suffix == ".png":
        png.check_png(_shape(box, sampling, dimensions), sampling.dtype)
    # Deflate rarely gains a factor of four on a texture.
    _check_room(path, box.texels * sampling.texel_bytes // (4 if suffix == ".png" else 1))


def export(
    path: Path,
    read: Callable[[Box], np.ndarray],
    box: Box,
    sampling: Sampling,
    dimensions: int,
    progress: Callable[[float], None] = lambda _: None,
) -> None:
    """Write the texels that `read` gives for `box`, as a picture (2 dimensions) or a volume (3).

    The extension picks the format. `progress` hears the fraction done.
    """
    check_export(path, box, sampling, dimensions)

    def bands() -> Iterator[np.ndarray]:
        done = 0
        for band in boxes.bands(box, _BAND_TEXELS):
            yield read(band)
            done += band.texels
            progress(done / box.texels)

    with replacing(path) as file:
        write = _WRITERS[path.suffix.lower()]
        write(file, _shape(box, sampling, dimensions), sampling.dtype, sampling.map, bands())


def _shape(box: Box, sampling: Sampling, dimensions: int) -> tuple[int, ...]:
    return (*box.shape[3 - dimensions :], sampling.map.channels)


def _check_room(path: Path, needed: int) -> None:
    free = shutil.disk_usage(path.parent).free
    if needed > free:
        raise OutputError(
            f"{path} needs at least {needed / 1e9:,.1f} GB and {free / 1e9:,.1f} GB is free; "
            "choose a smaller size or another disk"
        )


def _write_npy(
    file: BinaryIO, shape: tuple[int, ...], dtype: str, _: Map, bands: Iterable[np.ndarray]
) -> None:
    header = {"descr": np.dtype(dtype).str, "fortran_order": False, "shape": shape}
    np.lib.format.write_array_header_1_0(file, header)
    for band in bands:
        file.write(band.data)


_WRITERS: dict[str, Callable[..., None]] = {".png": png.write_png, ".npy": _write_npy}
