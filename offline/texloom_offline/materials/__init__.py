"""A material's maps as one exemplar, from a folder, a zip archive or files that are named.

sources  the files of a folder or an archive
names    which map each holds
normals  the conventions of normal maps
"""

import contextlib
import os
from collections.abc import Callable, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import numpy as np

from texloom.errors import InputError, RequestError
from texloom.model import Map, srgb_channels
from texloom.pixels import DTYPES, FULL_SCALE, convert
from texloom_offline import notes
from texloom_offline.exemplar import Exemplar
from texloom_offline.images import read_pixels
from texloom_offline.materials import names, normals, sources
from texloom_offline.preparing import resized

Named = Mapping[str, "str | os.PathLike[str] | None"]

_TAKEN_FROM: dict[str, dict[str, int | None]] = {
    "color": {"color": None},
    "normal": {"normal_gl": None, "normal_dx": None, "normal": None},
    "roughness": {"roughness": 0, "orm": 1, "metal_rough": 1, "gloss": 0},
    "metalness": {"metalness": 0, "orm": 2, "metal_rough": 2},
    "ao": {"ao": 0, "orm": 0},
    "height": {"height": 0},
    "opacity": {"opacity": 0},
    "emission": {"emission": None},
}
"""Each map in a model's order; the roles that give it, best first; and its channel in each."""
_COLORS = ("color", "emission")


class _File(NamedTuple):
    name: str
    path: Callable[[], Path]


def read_material(
    source: str | os.PathLike[str] | None = None, maps: Named | None = None
) -> Exemplar:
    """The maps of a folder or a zip archive, or a picture as the colour; and those named in `maps`.

    A map that is named replaces the one that was recognised. Naming no file for it leaves it out.
    """
    path, named = None if source is None else Path(source), _roles(maps or {})
    with contextlib.ExitStack() as stack:
        files = sources.Files([], Path)
        if path and sources.is_collection(path):
            files = stack.enter_context(sources.opened(path))
        elif path:
            named = {"color": path} | named
        chosen = _choose(files, named)
        if not chosen:
            raise InputError(
                f"found no maps in {path or 'what was given'}; name them, as in: "
                "--map color=FILE --map normal=FILE"
            )
        read = {name: _read(name, role, file) for name, (role, file) in chosen.items()}
    if unused := sorted(set(files.names) - {file.name for _, file in chosen.values()}):
        more = f" and {len(unused) - 12} more" if unused[12:] else ""
        notes.say(f"ignored: {', '.join(unused[:12])}{more}")
    return _joined(read)


def _roles(maps: Named) -> dict[str, Path | None]:
    for word in maps:
        if not names.role_of(word):
            raise RequestError(f"there is no map {word!r:.80}; choose {', '.join(names.ROLES)}")
    return {names.role_of(word) or "": Path(file) if file else None for word, file in maps.items()}


def _choose(files: sources.Files, named: dict[str, Path | None]) -> dict[str, tuple[str, _File]]:
    """For each map that there is: the role and the file that give it."""

    def member(name: str) -> _File:
        return _File(name, lambda: files.path(name))

    def given(path: Path) -> _File:
        inside = [name for name in files.names if f"/{name}".endswith(f"/{path.as_posix()}")]
        return (
            member(inside[0])
            if len(inside) == 1 and not path.exists()
            else _File(str(path), lambda: path)
        )

    recognised, chosen = names.recognise(files.names), {}
    for name, roles in _TAKEN_FROM.items():
        if role := next((each for each in roles if each in named), None):
            if path := named[role]:
                chosen[name] = role, given(path)
        elif role := next((each for each in roles if each in recognised.values()), None):
            rivals = [PurePosixPath(file) for file, own in recognised.items() if own == role]
            if len({each.stem.lower() for each in rivals}) > 1:
                listed = " and ".join(map(str, rivals[:4]))
                raise InputError(
                    f"{listed} all look like the {role} map; choose one with --map {role}=FILE"
                )
            best = min(rivals, key=lambda each: names.PICTURES.index(each.suffix.lower()))
            chosen[name] = role, member(str(best))
    return chosen


def _read(name: str, role: str, file: _File) -> Exemplar:
    """One map. Only colours are colour-managed."""
    pixels, remark = read_pixels(file.path(), managed=name in _COLORS, name=file.name), ""
    try:
        if name in _COLORS:
            (own,) = Exemplar.from_array(pixels).maps
            form = Map(name, own.channels, own.color_space, own.alpha)
        elif name == "normal":
            pixels, form = normals.encoded(pixels), Map(name, 3, "data")
            up = role == "normal_gl" or (role == "normal" and normals.points_up(pixels))
            pixels = pixels if up else normals.flipped(pixels)
            remark = f"Y{'+' if up else '-'}{', going by its slopes' * (role == 'normal')}"
        else:
            channel, form = _TAKEN_FROM[name][role] or 0, Map(name, 1, "data")
            if role != name and role != "gloss":
                if pixels.shape[2] < 3:
                    raise InputError(
                        f"it is grey, and an {role} picture packs three maps; name another"
                    )
                remark = f"its {('red', 'green', 'blue')[channel]}"
            pixels = pixels[..., channel, None]
            if role == "gloss":
                pixels, remark = FULL_SCALE[pixels.dtype.name] - pixels, "inverted"
        exemplar = Exemplar(pixels, (form,))
    except InputError as error:
        raise InputError(f"cannot use {file.name} as the {name} map: {error}") from None
    size = f"{pixels.shape[1]} x {pixels.shape[0]}, {pixels.dtype}"
    notes.say(f"{name}: {file.name} ({size}{remark and ', '}{remark})")
    return exemplar


def _joined(read: dict[str, Exemplar]) -> Exemplar:
    """The maps side by side, at the first one's size and the greatest depth."""
    first, dtype = (
        next(iter(read.values())),
        max((e.dtype for e in read.values()), key=DTYPES.index),
    )
    (height, width, _), planes = first.pixels.shape, []
    for name, each in read.items():
        pixels, (rows, columns, _) = each.pixels, each.pixels.shape
        # A map that is the same all over is often shipped tiny.
        if abs(columns * height / (rows * width) - 1) > 0.02 and np.ptp(pixels, axis=(0, 1)).any():
            raise InputError(
                f"the {name} map is {columns} x {rows} and the {first.maps[0].name} map {width} x "
                f"{height}; give maps of one shape, or leave it out with --map {name}="
            )
        if (rows, columns) != (height, width):
            pixels = resized(pixels, width, height, srgb_channels(each.maps))
            notes.say(f"{name}: resized to {width} x {height}")
        planes += [convert(plane, each.dtype, dtype) for plane in np.moveaxis(pixels, -1, 0)]
    return Exemplar(np.stack(planes, axis=-1), tuple(each.maps[0] for each in read.values()))
