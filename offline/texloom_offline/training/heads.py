"""From trained weights to a model: round them, and fit each mip level's head by least squares."""

from dataclasses import replace
from typing import Any

import numpy as np

from texloom.model import Model, srgb_channels
from texloom.networks.levels import Levels
from texloom.networks.weights import Network
from texloom.palette import Palette
from texloom_offline.job import Job
from texloom_offline.palette import twins
from texloom_offline.training.trainee import Trainee, Weights

_RIDGE = 1e-4


def make_model(
    job: Job,
    trainee: Trainee,
    weights: Weights,
    palette: Palette,
    report: dict[str, Any],
    mips: bool = True,
) -> Model:
    """Without `mips` it is quick, and only level 0 is right."""
    stored = weights.network.map(lambda each: each.cpu().half().numpy())
    network = stored.map(lambda each: each.astype(np.float32))
    same = twins(np.vstack([palette.mean, palette.axes, palette.limits]))
    head = (weights.output.cpu().numpy() * palette.sizes) @ palette.axes
    head[-1] += palette.mean
    srgb = srgb_channels(job.maps)
    head = head[:, same]
    first = (head[None, None, None, :-1],)
    levels = Levels(first, head[-1:], palette.mean, palette.limits, srgb, job.dtype)

    if mips:
        levels = add_heads(trainee, network, levels, same)
    parameters, tensors = trainee.extras(len(levels.heads))
    return job.model(
        {**stored.parameters(), "heads": len(levels.heads), **parameters},
        {**stored.tensors(), **levels.tensors(), **tensors},
        report,
    )


def add_heads(trainee: Trainee, network: Network, levels: Levels, same: list[int]) -> Levels:
    """Each head learns from the one before, which makes any level as cheap to fit as the first."""
    rng = np.random.default_rng(0)
    for _ in range(1, trainee.heads):
        features, light = trainee.examples(network, levels, rng)
        head = _regress(features.reshape(len(light), -1), light)[:, same]
        levels = replace(
            levels,
            heads=(*levels.heads, head[:-1].reshape(*features.shape[1:], -1)),
            offsets=np.vstack([levels.offsets, head[-1]]),
            mean=light.mean(axis=0, dtype=np.float64).astype(np.float32)[same],
        )
    return levels


def _regress(features: np.ndarray, light: np.ndarray) -> np.ndarray:
    middle, mean = (each.mean(axis=0, dtype=np.float64) for each in (features, light))
    centred = features - middle.astype(np.float32)
    gram = (centred.T @ centred).astype(np.float64)
    gram += (_RIDGE * gram.trace() / len(gram) + 1e-9) * np.eye(len(gram))
    matrix = np.linalg.solve(gram, centred.T @ (light - mean).astype(np.float32))
    return np.vstack([matrix, mean - middle @ matrix]).astype(np.float32)
