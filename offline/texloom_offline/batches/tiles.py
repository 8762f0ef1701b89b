"""Export an area at several levels as tiles, laid out as the HTTP gateway's routes are."""

import itertools
import json
import math
import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from texloom import devices, maps, queries
from texloom.atomic import make_folder, replacing
from texloom.errors import OutputError
from texloom.export import check_space, least_bytes
from texloom.formats import Encoding
from texloom.local import LocalTexture
from texloom.model import Model
from texloom.texture import Names, Period
from texloom.windows import Window
from texloom_offline.batches import cluster
from texloom_offline.batches.cluster import Report
from texloom_offline.job import Progress

_MANIFEST = "pyramid.json"
_JOB_TEXELS = 1 << 22
_opened: dict[str, LocalTexture] = {}
"""On a worker, the last texture that it was given."""


class _Tile(NamedTuple):
    map: str
    level: int
    column: int
    row: int


def export_pyramid(
    texture: LocalTexture,
    folder: str | os.PathLike[str],
    size: Sequence[int],
    origin: Sequence[int] = (0, 0),
    *,
    tile_size: int = 256,
    levels: int | None = None,
    encoding: Encoding | None = None,
    seed: int = 0,
    period: Period = None,
    map: Names = None,
    dtype: str | None = None,
    device: str = "auto",
    scheduler: str | None = None,
    workers: int | None = None,
    progress: Progress = lambda _: None,
) -> Report:
    """Write MAP/LEVEL/COLUMN/ROW.FORMAT for each tile that meets an area of level 0.

    By default the levels go on until one tile spans the area. Tiles already there are kept.
    """
    folder, report, encoding = Path(folder), Report(), encoding or Encoding("png")
    cluster.check(scheduler, workers)
    area, side = queries.box(origin, size, 2, 0), queries.whole("tile_size", tile_size, 1, 16384)
    usual = ((max(area.size) - 1) // side).bit_length() + 1
    count = queries.whole("levels", usual if levels is None else levels, 1, queries.MAX_LEVEL + 1)
    names = [part.map.name for part in maps.select(texture.info, map).parts]

    def spans(level: int) -> list[range]:
        ends = (
            (at, at + extent - 1) for at, extent in zip(area.origin[:2], area.size, strict=False)
        )
        return [range(a // (side << level), b // (side << level) + 1) for a, b in ends]

    total = needed = 0
    for name, level in itertools.product(names, range(count)):
        sampling = queries.sampling(texture.info, seed, level, period, name, dtype)
        layout, _ = Window(
            texture, sampling, queries.box((0, 0), (side, side), 2, level), 2
        ).planned(encoding)
        total += (tiles := math.prod(len(each) for each in spans(level)))
        needed += tiles * least_bytes(layout)
    recipe: dict[str, Any] = {
        "seed": sampling.view.seed,
        "period": sampling.view.asked_period,
    }
    recipe |= {"dtype": sampling.dtype, "size": side, "encoding": asdict(encoding)}
    make_folder(folder)
    _claim(folder, {"hash": texture.info.hash, **recipe}, needed)

    def path(tile: _Tile) -> Path:
        return folder / "{}/{}/{}/{}.{}".format(*tile, encoding.format)

    def missing() -> Iterator[_Tile]:
        for name, level in itertools.product(names, reversed(range(count))):
            columns, rows = spans(level)
            for tile in (_Tile(name, level, column, row) for column in columns for row in rows):
                if path(tile).is_file():
                    report.skipped += 1
                else:
                    yield tile

    todo, each_job = missing(), min(max(_JOB_TEXELS // side**2, 1), 64)
    groups = iter(lambda: list(itertools.islice(todo, each_job)), [])
    if (first := next(groups, None)) is None:
        return report
    with cluster.connected(scheduler, workers) as client:
        # As a task's result, unlike scattered data, the model outlives the worker that holds it.
        model = client.submit(_same, texture.model, pure=False)
        jobs = (
            (tiles, (model, tiles, recipe, device)) for tiles in itertools.chain([first], groups)
        )
        for group, files, problem in cluster.results(client, jobs, _encode):
            for tile, data in zip(group, files or (), strict=False):
                make_folder(path(tile).parent)
                with replacing(path(tile)) as file:
                    file.write(data)
                report.done += 1
            if problem:
                report.failed |= {"{}/{}/{}/{}".format(*tile): problem for tile in group}
            progress((report.done + report.skipped + len(report.failed)) / total)
    return report


def _claim(folder: Path, description: dict[str, Any], needed: int) -> None:
    """Make sure that tiles of two textures never mix, and that a new pyramid has room."""
    manifest = folder / _MANIFEST
    try:
        new = not any(not each.name.startswith(".") for each in folder.iterdir())
        if not new and json.loads(manifest.read_bytes()) != description:
            raise ValueError
    except (OSError, ValueError):
        raise OutputError(
            f"{folder} holds other files, or a pyramid of another model or other options; "
            "give an empty folder, or the same command as before"
        ) from None
    if new:
        check_space(folder, needed)
        with replacing(manifest) as file:
            file.write(json.dumps(description, indent=1).encode())


def _same(model: Model) -> Model:
    return model


def _encode(model: Model, tiles: list[_Tile], recipe: dict[str, Any], device: str) -> list[bytes]:
    """Runs on a worker."""
    if (texture := _opened.get(model.hash)) is None:
        with devices.using(device):
            texture = LocalTexture(model)
        _opened.clear()
        _opened[model.hash] = texture
    side, options = (
        recipe["size"],
        recipe["encoding"] | {k: recipe[k] for k in ("seed", "period", "dtype")},
    )
    return [
        texture.encode(
            origin=(column * side, row * side), size=(side, side), level=level, map=map, **options
        )
        for map, level, column, row in tiles
    ]
