"""Which statistics the slices across each axis must have."""

import importlib
from dataclasses import replace

from texloom.errors import RequestError
from texloom.methods import METHODS
from texloom_offline.describing import describe
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic
from texloom_offline.training.features import FeatureCritic


def choose_critic(job: Job) -> Critic:
    axes = _axes(job)
    if job.statistics:
        if axes == [0, 2]:
            raise RequestError("a grain along y needs the picture itself; use it, or use --grain x")
        module = importlib.import_module(METHODS[job.statistics.method].critic or "")
        return module.open_critic(job.statistics, axes, job)

    exemplars = list(job.exemplars)
    if axes == [0, 2] and len(exemplars) == 1:  # In slices across x, y runs to the right.
        pixels, holes = job.exemplar.pixels.swapaxes(0, 1), job.exemplar.holes
        exemplars.insert(
            0, replace(job.exemplar, pixels=pixels, holes=None if holes is None else holes.T)
        )
    measured = describe(exemplars * (len(axes) // len(exemplars)), job.options, job.device)
    return FeatureCritic(dict(zip(axes, measured, strict=True)), job.device)


def _axes(job: Job) -> list[int]:
    axes, grain, count = job.options["axes"], job.options["grain"], len(job.exemplars)
    if job.dimensions == 2:
        if axes or grain:
            raise RequestError(
                "axes and grain apply to solids only; add --solid, or leave them out"
            )
        return [2]
    if grain and (axes or count > 1):
        raise RequestError("grain is for one picture and picks its own axes; leave one of them out")
    names = "xyz".replace(grain, "") if grain else axes or "xyz"
    if count > 1 and count != len(names):
        raise RequestError(
            f"got {count} pictures for the axes {names}; give one for all, or one for each "
            "with --axes naming them, as in --axes xy"
        )
    return ["xyz".index(name) for name in names]
