"""Train a generator. A solid learns from single slices, across each axis and at every phase."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import torch
from numpy.lib.stride_tricks import sliding_window_view
from torch import Tensor

from texloom.boxes import Box
from texloom.field import ENDLESS, Triple, View
from texloom.fields.generator import GeneratorField, scales
from texloom.model import Model
from texloom.networks.cpu import NumbaBackend
from texloom.networks.levels import Levels
from texloom.networks.tensors import TorchBackend
from texloom.networks.weights import Layer, Network, Stage
from texloom.neural.measures import halve
from texloom.neural.statistics import FINE_SCALES
from texloom.noise import white_noise
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic
from texloom_offline.training.session import train
from texloom_offline.training.trainee import Crops, Memory, Weights, random_network

# Each stage's width and kernels, from fine to coarse. The finest are narrow, as they cost the most.
_FLAT = (
    (16, "square point"),
    (24, "square point"),
    (32, "square point"),
    (32, "square point"),
    (32, "square"),
    (16, "square"),
    (16, "square"),
)
_SOLID = (
    (16, "x y z"),
    (16, "x y z point"),
    (24, "x y z point"),
    (24, "x y z point"),
    (16, "x y z"),
    (16, "x y z"),
    (8, "x y z"),
)
_WIDE_SCALE, _WIDE_SIDE = FINE_SCALES - 1, 56
_FORETOLD = 5
"""From this scale up, a crop has too few texels to tell how well they foretell its colours."""
_MISS_WEIGHT, _CHECKER_WEIGHT, _FIT_MEMORY = 0.7, 0.4, 0.9
_LOUDEST, _LOUD_WEIGHT = 2, 0.3
_TURNS = ((2, 0, 1, 3, 4), (1, 0, 2, 3, 4), (0, 1, 2, 3, 4))
"""For slices across each axis, the order of a kernel's axes that makes that one the depth."""


def fit(job: Job) -> Model:
    return train(job, Generator)


class Generator:
    rate, wide = 0.01, "broad"

    def __init__(self, job: Job, critic: Critic) -> None:
        self._solid, self._backend = job.dimensions == 3, TorchBackend(job.device)
        self._critic, self.heads = critic, critic.scales

    def initial(self, rng: np.random.Generator) -> Network:
        return random_network((_SOLID if self._solid else _FLAT)[: self.heads], 0.7, rng)

    def crops(self, weights: Weights, axis: int, rng: np.random.Generator, memory: Memory) -> Crops:
        network, seed = _turned(weights.network, axis), int(rng.integers(1 << 63))
        x, y, z = rng.integers(1 << 20, size=3).tolist()
        origin = x, y, z * self._solid

        def noise(scale: int, boxes: Sequence[Box], channels: int) -> Tensor:
            return self._backend.put(white_noise(seed, ENDLESS, scale, boxes, channels))

        def features(scale: int, side: int) -> dict[int, Tensor]:
            box = Box(origin, (side, side, 1))
            return scales.features(network, self._backend, noise, scale, [box], self._solid)

        side = self._critic.side
        found = features(0, side)
        near = weights.paint(found[0][0, 0])

        # Colours that coarse features cannot foretell would be missing from the mip levels.
        box, heads, misses = Box(origin, (side, side, 1)), {}, []
        for scale in range(1, min(self.heads, _FORETOLD)):
            box = scales.parent(scales.grow(box, network.stages[scale - 1].halo), self._solid)
            rows = _paired(near, origin, found[scale][0], box.origin, scale)
            heads[scale] = _running_fit(rows, near.shape[2], memory, f"head.{scale}")
            guess = rows[:, : -near.shape[2]] @ heads[scale]
            miss = (guess - rows[:, -near.shape[2] :])[:, 0]  # The leading colour axis.
            misses.append((miss.square().mean() + 1e-8).sqrt())
        penalty = torch.stack(misses).sum() * _MISS_WEIGHT
        penalty = penalty + _checker(near[..., 0]) * _CHECKER_WEIGHT
        if not self._critic.wide:
            return Crops(near, None, penalty)
        # A wide picture is too costly in full, so it too is foretold.
        broad, head = features(_WIDE_SCALE, _WIDE_SIDE), heads[_WIDE_SCALE]
        # Louder features would seem to add contrast to it, and would grow without end.
        for each in broad.values():
            penalty = penalty + (each.square().mean() / _LOUDEST**2).log().relu() * _LOUD_WEIGHT
        return Crops(near, broad[_WIDE_SCALE][0, 0] @ head[:-1] + head[-1], penalty)

    def examples(
        self, network: Network, levels: Levels, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        field = GeneratorField(network, levels, self._solid, NumbaBackend())
        head = len(levels.heads)
        box = Box((0, 0, 0), (9, 9, 9) if self._solid else (32, 32, 1))
        grown, kernel = scales.grow(box, (1, 1, int(self._solid))), (3 if self._solid else 1, 3, 3)
        features, light = [], []
        for seed in rng.integers(1 << 63, size=32).tolist():
            view = View(seed, head, ENDLESS, tuple(range(len(levels.mean))))
            light.append(field.average(view, [box]).reshape(box.texels, -1))
            inputs = np.concatenate(field.inputs(view, head, [grown]), axis=-1)[0]
            around = sliding_window_view(inputs, kernel, (0, 1, 2))
            features.append(np.moveaxis(around, 3, -1).reshape(box.texels, *kernel, -1))
        return np.concatenate(features), np.concatenate(light)

    def extras(self, heads: int) -> tuple[Mapping[str, Any], Mapping[str, np.ndarray]]:
        return {}, {}


def _checker(picture: Tensor) -> Tensor:
    """How much more texels change at even places than at odd ones, as they do after doubling."""
    total = picture.new_zeros(())
    for lines in (picture, picture.T):
        steps = lines.diff(dim=0).square().mean(1)
        total = total + (steps[0::2].mean() - steps[1::2].mean()).abs() / (steps.mean() + 1e-6)
    return total


def _paired(near: Tensor, origin: Triple, coarse: Tensor, corner: Triple, scale: int) -> Tensor:
    """A row for each 2 x 2 texels of a scale under a crop: their features, 1, and their colour."""
    side = 1 << scale
    left, top = (-at % side for at in origin[:2])
    colors = halve(near[top:, left:], scale + 1)
    x, y = (origin[0] + left) // side - corner[0], (origin[1] + top) // side - corner[1]
    coarse = coarse[:, y : y + 2 * colors.shape[0], x : x + 2 * colors.shape[1]]
    plane = coarse[0]
    if len(coarse) > 1:
        z, share = divmod((origin[2] + 0.5) / side - 0.5 - corner[2], 1)
        plane = coarse[int(z)].lerp(coarse[int(z) + 1], share)
    return torch.cat([halve(plane), torch.ones_like(colors[..., :1]), colors], -1).flatten(0, 1)


@torch.no_grad()
def _running_fit(rows: Tensor, outputs: int, memory: Memory, name: str) -> Tensor:
    """The matrix that best gives the last columns from the others, over recent crops."""
    moments = rows.T @ rows / len(rows)
    memory[name] = moments = moments.lerp(memory.get(name, moments), _FIT_MEMORY)
    gram = moments[:-outputs, :-outputs]
    ridge = torch.eye(len(gram), device=gram.device) * (1e-3 * gram.diagonal().mean())
    return torch.linalg.inv_ex(gram + ridge)[0] @ moments[:-outputs, -outputs:]


def _turned(network: Network, axis: int) -> Network:
    """The network with its axes swapped, so that a slice across `axis` is one across z."""
    return Network(
        tuple(
            Stage(tuple(Layer(k.permute(_TURNS[axis]), bias) for k, bias in layers), carry)
            for layers, carry in network.stages
        )
    )
