"""Try a method on an exemplar: fit it, draw a tile, and score that."""

import importlib
import time
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from texloom.local import LocalTexture
from texloom.methods import Method
from texloom.model import Model
from texloom_offline.job import Job
from texloom_offline.scores import Scores, score

SIDE = 512


class Trial(NamedTuple):
    texture: LocalTexture
    scores: Scores
    """The worst of each, over the maps that have detail."""
    seconds: float
    """Of the fit."""


def run_fitter(
    job: Job, method: Method, options: Mapping[str, Any], span: tuple[float, float]
) -> Model:
    """Fit another method to a job's exemplar, within a span of the job's progress."""

    def progress(done: float) -> None:
        job.progress(span[0] + done * (span[1] - span[0]))

    checked = {each.name: each.check(options.get(each.name)) for each in method.options}
    return importlib.import_module(method.fitter).fit(
        replace(job, method=method, options=checked, progress=progress)
    )


def attempt(
    job: Job, method: Method, options: Mapping[str, Any], span: tuple[float, float]
) -> Trial:
    start = time.perf_counter()
    texture = LocalTexture(run_fitter(job, method, options, span))
    seconds, exemplar = time.perf_counter() - start, job.exemplar.values(SIDE)
    size, first = np.maximum(exemplar.shape[1::-1], 64).tolist(), 0
    found: list[Scores] = []
    for each in job.maps:
        own, first = exemplar[..., first : first + each.channels], first + each.channels
        if not found or own.std(axis=(0, 1)).max() > 0.02:
            tiles = (
                texture.tile((0, 0), size, seed, map=each.name, dtype="float32") for seed in (0, 1)
            )
            found.append(score(own, *tiles))
    return Trial(texture, Scores(*np.max(found, axis=0).tolist()), seconds)
