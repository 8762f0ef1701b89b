"""The quick methods side by side on one exemplar."""

import time
from typing import Any, NamedTuple

from texloom import sheets
from texloom.methods import AUTO, METHODS
from texloom.sheets import Panel
from texloom_offline import inputs, trials
from texloom_offline.job import Job, Progress
from texloom_offline.scores import Scores

_SIDE = 384


class Entry(NamedTuple):
    method: str
    kilobytes: float
    fit_seconds: float
    tile_milliseconds: float
    """Of a 256 x 256 tile of a new seed. For a periodic method that takes the whole period."""
    scores: Scores


def compare(
    exemplar: inputs.Picture, *, progress: Progress | None = None, **preparation: Any
) -> tuple[list[Entry], list[list[Panel]]]:
    """Each method's figures, and rows of panels that start with the exemplar.

    `preparation` is `maps`, `mask`, `crop`, `max_size` and `flatten`, as `fit` takes them.
    """
    job = Job(AUTO, (), None, 2, 0, None, {}, progress or (lambda _: None), "cpu")
    job = inputs.supplied(job, [exemplar], inputs.Preparation(**preparation))
    rows = [r for r in METHODS.values() if not r.neural and not (r.no_maps and len(job.maps) > 1)]
    main = job.maps[0]
    panels = [("exemplar", sheets.shown(job.exemplar.values(_SIDE)[..., : main.channels], main))]
    entries = []
    for index, row in enumerate(rows):
        texture, scores, seconds = trials.attempt(
            job, row, {}, (index / len(rows), (index + 1) / len(rows))
        )
        times = []
        for seed in (1, 2, 3):
            start = time.perf_counter()
            texture.tile(seed=seed, map=main.name)
            times.append(1000 * (time.perf_counter() - start))
        entry = Entry(row.name, texture.info.model_bytes / 1000, seconds, sorted(times)[1], scores)
        entries.append(entry)
        caption = (
            f"{row.name}: {entry.kilobytes:,.0f} KB, {entry.tile_milliseconds:.1f} ms a tile\n"
            + "colour {:.2f}, spectrum {:.1f} dB, shapes {:.3f}".format(*scores)
        )
        panels.append(
            (caption, sheets.shown(texture.tile(size=(_SIDE, _SIDE), map=main.name), main))
        )
    return entries, [panels[i : i + 3] for i in range(0, len(panels), 3)]
