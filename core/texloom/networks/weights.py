"""A generator network's weights, and the operations that a back end must offer to run them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from texloom.errors import ModelError
from texloom.field import Triple
from texloom.model import Model, entry
from texloom.noise import NOISE

Array = Any
"""A back end's float32 array. Features are (batch, d, h, w, channels)."""
LEAK = 0.125
"""The slope of the activation below zero."""
WIDTH_STEP, _MOST_WIDTH, _MOST_STAGES, _MOST_LAYERS = 8, 256, 10, 16


class Layer(NamedTuple):
    """Adds leaky_relu(x * kernel + bias) to the middle of x. It does not pad."""

    kernel: Array
    """(d, h, w, width, width), each side 1 or 3."""
    bias: Array


class Stage(NamedTuple):
    """The layers at one scale."""

    layers: tuple[Layer, ...]
    carry: Array | None
    """A 1 x 1 x 1 kernel: from the next coarser features to the channels that are not noise."""

    @property
    def width(self) -> int:
        return self.layers[0].bias.shape[0]

    @property
    def halo(self) -> Triple:
        """How many texels it loses from each end of each axis."""
        z, y, x = (sum(each.kernel.shape[a] // 2 for each in self.layers) for a in range(3))
        return x, y, z


@dataclass(frozen=True)
class Network:
    stages: tuple[Stage, ...]
    """From fine to coarse."""

    def map(self, change: Callable[[Array], Array]) -> "Network":
        return Network(
            tuple(
                Stage(
                    tuple(Layer(change(kernel), change(bias)) for kernel, bias in layers),
                    None if carry is None else change(carry),
                )
                for layers, carry in self.stages
            )
        )

    def tensors(self) -> dict[str, Array]:
        found = {}
        for s, stage in enumerate(self.stages):
            for i, layer in enumerate(stage.layers):
                found[f"kernel.{s}.{i}"], found[f"bias.{s}.{i}"] = layer
            if stage.carry is not None:
                found[f"carry.{s}"] = stage.carry
        return found

    def parameters(self) -> dict[str, Any]:
        return {"layers": [len(each.layers) for each in self.stages]}

    @classmethod
    def read(cls, model: Model) -> "Network":
        """A model's network, checked, since the Numba kernels trust its shapes."""
        counts = entry(model.parameters, "layers", list)
        if not 1 <= len(counts) <= _MOST_STAGES or not all(
            type(each) is int and 1 <= each <= _MOST_LAYERS for each in counts
        ):
            raise ModelError(f"it needs 1 to {_MOST_STAGES} stages of 1 to {_MOST_LAYERS} layers")
        stages: list[Stage] = []
        for s in reversed(range(len(counts))):
            layers = tuple(
                Layer(
                    model.tensor(f"kernel.{s}.{i}", "float16", 5),
                    model.tensor(f"bias.{s}.{i}", "float16", 1),
                )
                for i in range(counts[s])
            )
            stage = Stage(layers, model.tensor(f"carry.{s}", "float16", 5) if stages else None)
            if not _sound(stage, stages[0].width if stages else 0, model.dimensions):
                raise ModelError(f"the shapes of its stage {s} do not fit together; fit it again")
            stages.insert(0, stage)
        return cls(tuple(stages)).map(lambda each: each.astype(np.float32))


def _sound(stage: Stage, coarser: int, dimensions: int) -> bool:
    width = stage.width
    return (
        width % WIDTH_STEP == 0
        and width <= _MOST_WIDTH
        and (stage.carry is None or stage.carry.shape == (1, 1, 1, coarser, width - NOISE))
        and (dimensions == 3 or stage.halo[2] == 0)
        and all(
            set(kernel.shape[:3]) <= {1, 3}
            and kernel.shape[3:] == (width, width)
            and bias.shape == (width,)
            for kernel, bias in stage.layers
        )
    )


class Backend(Protocol):
    """Where a network runs."""

    device: str
    batch: int
    """How many blocks it takes at a time."""

    def put(self, array: np.ndarray) -> Array: ...

    def get(self, array: Array) -> np.ndarray: ...

    def layer(self, x: Array, layer: Layer) -> Array: ...

    def convolve(self, x: Array, kernel: Array) -> Array:
        """With a (d, h, w, inputs, outputs) kernel and no padding."""

    def refine(self, coarse: Array, noise: Array, phases: Sequence[Triple], solid: bool) -> Array:
        """Coarse features doubled linearly to the size of `noise`, with it as the last channels.

        Along an axis, fine texel t lies at coarse position (t + phase) / 2 + 1 / 4. Each item of
        the batch has its own phases, 0 or 1. Depth is doubled only in a solid.
        """
