"""Results of any size written to files, a band at a time."""

import contextlib
import shutil
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from texloom import boxes, pictures, png
from texloom.atomic import check_writable, drafting
from texloom.boxes import Box
from texloom.errors import OutputError
from texloom.model import Map
from texloom.pixels import SAMPLE_BYTES

_BAND_TEXELS = 1 << 22
SUFFIXES = (".png", *pictures.FORMATS, ".npy")


class Output(NamedTuple):
    """A file of one map, whose extension picks its format, and what gives any band of it."""

    path: Path
    map: Map
    dtype: str
    read: Callable[[Box], np.ndarray]


def check_export(outputs: Iterable[Output], box: Box, dimensions: int) -> None:
    """Raise now if `export` is bound to fail."""
    needed = 0
    for path, map, dtype, _ in outputs:
        suffix, shape = path.suffix.lower(), _shape(box, map, dimensions)
        if suffix not in SUFFIXES:
            raise OutputError(
                f"cannot write {path} in that format; end its name in {', '.join(SUFFIXES)}"
            )
        check_writable(path)
        if suffix == ".png":
            png.check_png(shape, dtype)
        elif suffix != ".npy":
            pictures.check_picture(suffix, shape, dtype)
        # Deflate rarely gains a factor of four on a texture.
        needed += box.texels * map.channels * SAMPLE_BYTES[dtype] // (1 if suffix == ".npy" else 4)
        _check_room(path, needed)


def export(
    outputs: list[Output],
    box: Box,
    dimensions: int,
    progress: Callable[[float], None] = lambda _: None,
) -> None:
    """Write a box as pictures (2 dimensions) or volumes (3). None appears until all are whole.

    `progress` hears the fraction done.
    """
    check_export(outputs, box, dimensions)
    done = 0

    def bands(read: Callable[[Box], np.ndarray]) -> Iterator[np.ndarray]:
        nonlocal done
        for band in boxes.bands(box, _BAND_TEXELS):
            yield read(band)
            done += band.texels
            progress(done / box.texels / len(outputs))

    with contextlib.ExitStack() as drafts:
        for path, map, dtype, read in outputs:
            draft, suffix = drafts.enter_context(drafting(path)), path.suffix.lower()
            content = _shape(box, map, dimensions), dtype, map, bands(read)
            if suffix in pictures.FORMATS:
                pictures.write_picture(draft, suffix, *content)
                continue
            with draft.open("xb") as file:
                (png.write_png if suffix == ".png" else _write_npy)(file, *content)


def _shape(box: Box, map: Map, dimensions: int) -> tuple[int, ...]:
    return (*box.shape[3 - dimensions :], map.channels)


def _check_room(path: Path, needed: int) -> None:
    free = shutil.disk_usage(path.parent).free
    if needed > free:
        raise OutputError(
            f"{path} needs at least {needed / 1e9:,.1f} GB and {free / 1e9:,.1f} GB is free; "
            "choose a smaller size or another disk"
        )


def _write_npy(
    file: BinaryIO, shape: tuple[int, ...], dtype: str, map: Map, bands: Iterable[np.ndarray]
) -> None:
    header = {"descr": np.dtype(dtype).str, "fortran_order": False, "shape": shape}
    np.lib.format.write_array_header_1_0(file, header)
    for band in bands:
        file.write(band.data)
