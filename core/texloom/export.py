"""Results of any size written to files, a band at a time."""

import contextlib
import shutil
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from texloom import formats, heap
from texloom.atomic import check_writable, drafting
from texloom.boxes import Box
from texloom.errors import OutputError, RequestError
from texloom.formats import Encoding, Level, pictures
from texloom.formats.layout import Layout, lay_out
from texloom.model import Map

_BAND_TEXELS = 1 << 21
SUFFIXES = tuple(dict.fromkeys((".png", *pictures.FORMATS, *(f".{n}" for n in formats.CONTAINERS))))


class Output(NamedTuple):
    path: Path
    layout: Layout
    levels: Sequence[Level]
    """The largest, and any smaller ones that need not be averaged from it."""


def plan_file(
    path: Path, map: Map, dtype: str, box: Box, dimensions: int, encoding: Encoding | None = None
) -> Layout:
    """The layout of a file whose extension picks its format. Raises now if it cannot be written."""
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise OutputError(
            f"cannot write {path} in that format; end its name in {', '.join(SUFFIXES)}"
        )
    check_writable(path)
    encoding = replace(encoding or Encoding(), format=suffix[1:])
    try:
        if suffix not in pictures.FORMATS:
            return formats.plan(encoding, map, dtype, box, dimensions)
        layout = lay_out(encoding, map, dtype, box.size, dimensions)
    except RequestError as error:
        raise OutputError(str(error)) from None
    pictures.check_picture(suffix, layout.shape, dtype)
    return layout


def check_room(outputs: Iterable[Output]) -> None:
    needed = 0
    for path, layout, _ in outputs:
        needed += least_bytes(layout)
        check_space(path, needed)


def least_bytes(layout: Layout) -> int:
    """About the least that a file will take. Deflate rarely gains a factor of four on a texture."""
    packed = layout.format == "png" or layout.format not in formats.CONTAINERS
    return layout.level_bytes(0) // (4 if packed else 1)


def check_space(path: Path, needed: int) -> None:
    if needed > (free := shutil.disk_usage(path if path.is_dir() else path.parent).free):
        raise OutputError(
            f"{path} needs at least {needed / 1e9:,.1f} GB and {free / 1e9:,.1f} GB is free; "
            "choose a smaller size or another disk"
        )


def export(outputs: list[Output], progress: Callable[[float], None] = lambda _: None) -> None:
    """Write files. None appears until all are whole. `progress` hears the fraction done."""
    check_room(outputs)
    heap.keep_pages()
    done, total = 0, sum(level.box.texels for each in outputs for level in each.levels)

    def counted(level: Level) -> Level:
        def read(band: Box) -> np.ndarray:
            nonlocal done
            texels = level.read(band)
            done += band.texels
            progress(done / total)
            return texels

        return Level(level.box, read)

    with contextlib.ExitStack() as drafts:
        for path, layout, levels in outputs:
            draft, levels = drafts.enter_context(drafting(path)), [counted(each) for each in levels]
            if layout.format in formats.CONTAINERS:
                with draft.open("xb") as file:
                    file.writelines(formats.chunks(layout, levels, _BAND_TEXELS))
            else:
                bands = formats.bands(layout, levels[0], _BAND_TEXELS)
                content = layout.shape, layout.dtype, layout.map, bands
                pictures.write_picture(draft, f".{layout.format}", *content)
