"""What a generator must offer in order to be trained."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from torch import Tensor

from texloom.field import Triple
from texloom.networks.levels import Levels
from texloom.networks.weights import Layer, Network, Stage
from texloom.noise import NOISE

Memory = dict[str, Tensor]
"""Running averages that one crop hands to the next of its kind."""
KERNELS: dict[str, Triple] = {
    "square": (1, 3, 3),
    "point": (1, 1, 1),
    "x": (1, 1, 3),
    "y": (1, 3, 1),
    "z": (3, 1, 1),
}


class Weights(NamedTuple):
    network: Network
    output: Tensor
    """(features + 1, axes): gives colour coordinates in units of their spread."""

    def paint(self, features: Tensor) -> Tensor:
        return features @ self.output[:-1] + self.output[-1]


class Crops(NamedTuple):
    near: Tensor
    wide: Tensor | None
    """A picture with one texel for each 8 x 8, if the critic wants one."""
    penalty: Tensor | None = None
    """A loss of the trainee's own."""


class Trainee(Protocol):
    rate: float
    """The usual learning rate."""
    wide: str
    """The kind of its wide pictures; see `Instruments.broad`."""
    heads: int

    def initial(self, rng: np.random.Generator) -> Network: ...

    def crops(self, weights: Weights, axis: int, rng: np.random.Generator, memory: Memory) -> Crops:
        """Random slices across an axis."""

    def examples(
        self, network: Network, levels: Levels, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        """For the head after those in `levels`: (n, d, h, w, f) features and their (n, c) light."""

    def extras(self, heads: int) -> tuple[Mapping[str, Any], Mapping[str, np.ndarray]]:
        """The model's parameters and tensors, besides those of its network and levels."""


def random_network(
    plan: Sequence[tuple[int, str]], gain: float, rng: np.random.Generator
) -> Network:
    """A network with, for each stage from fine to coarse, a width and the names of its kernels."""
    stages = []
    for index, (width, kernels) in enumerate(plan):
        layers = []
        for name in kernels.split():
            spread = gain / np.sqrt(np.prod(KERNELS[name]) * width)
            layers.append(
                Layer(rng.normal(0, spread, (*KERNELS[name], width, width)), np.zeros(width))
            )
        carry = None
        if index + 1 < len(plan):
            inputs, outputs = plan[index + 1][0], width - NOISE
            turn = np.linalg.qr(rng.normal(size=(max(inputs, outputs),) * 2))[0]
            carry = (
                turn[None, None, None, :inputs, :outputs] * 0.8 * max(outputs / inputs, 1) ** 0.5
            )
        stages.append(Stage(tuple(layers), carry))
    return Network(tuple(stages)).map(lambda each: each.astype(np.float32))
