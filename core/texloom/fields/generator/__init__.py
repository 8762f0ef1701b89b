"""A multi-scale convolutional network on hashed noise, in 2D (Ulyanov et al.) or 3D (Gutierrez)."""

import functools
import math
from collections.abc import Sequence

import numpy as np

from texloom import devices
from texloom.boxes import Box, triple
from texloom.field import Field, Periods, Triple, View
from texloom.fields.generator import scales
from texloom.model import Model
from texloom.networks.backends import serving_backend
from texloom.networks.levels import Levels, halve
from texloom.networks.weights import Array, Backend, Network
from texloom.noise import NOISE, white_noise

_SQUARE, _CUBE, _SLAB = 256, 32, 128
"""The sides of a 2D block, of a solid's, and of one that is a texel thick, at level 0."""
_THIN = 4


class GeneratorField(Field):
    def __init__(self, network: Network, levels: Levels, solid: bool, backend: Backend) -> None:
        self.levels, self.solid, self.backend = levels, solid, backend
        self.network = network.map(backend.put)
        self.batch, self.device = backend.batch, backend.device
        stride = 1 << (len(network.stages) - 1)
        # With fewer cells than a convolution is wide, its inputs would repeat.
        self.periods = Periods(step=stride, minimum=4 * stride)

    def block(self, view: View, size: Triple | None = None) -> Triple:
        shrink = 2 if view.level else 1  # Above level 0, a texel is an average of several.
        if not self.solid:
            return _SQUARE // shrink, _SQUARE // shrink, 1
        # Only Numba gives the same bytes for blocks of every shape.
        if size and self.batch == 1 and min(size) <= _THIN:
            across = min((2, 1, 0), key=size.__getitem__)
            return triple([1 if axis == across else _SLAB // shrink for axis in range(3)])
        return _CUBE // shrink, _CUBE // shrink, _CUBE // shrink

    def effort(self, view: View) -> int:
        return (8 if self.solid else 4) if 0 < view.level <= len(self.levels.heads) else 1

    def pace(self, view: View) -> float:
        weights = sum(math.prod(layer.kernel.shape) for layer in self.network.stages[0].layers)
        return 100 + weights / 25

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        return self.windows(view, [origin], size)[0]

    def windows(self, view: View, origins: Sequence[Triple], size: Triple) -> Sequence[np.ndarray]:
        if (flat := self.levels.flat(size[::-1], view)) is not None:
            return [flat.copy() for _ in origins]
        # A GPU always gets a full batch, since its results may vary with the batch's size.
        boxes = [Box(each, size) for each in (list(origins) * self.batch)[: self.batch]]
        with devices.turn(self.device):
            values = self.average(view, boxes) if view.level else self._estimate(view, 0, boxes)
        return [self.levels.texels(each, view) for each in values[: len(origins)]]

    def average(self, view: View, boxes: Sequence[Box]) -> np.ndarray:
        """The light in boxes above level 0, from the head of the level below."""
        head = view.level - 1
        light = self.levels.light(self._estimate(view, head, self._doubled(boxes)), head, view)
        return self._halved(light)

    def inputs(self, view: View, head: int, boxes: Sequence[Box]) -> list[Array]:
        """What a head sees: its scale's features, and the average of the next finer noise."""
        backend, hashed = self.backend, functools.partial(white_noise, view.seed, view.period)

        def noise(scale: int, boxes: Sequence[Box], channels: int) -> Array:
            return backend.put(hashed(scale, boxes, channels))

        found = [scales.features(self.network, backend, noise, head, boxes, self.solid)[head]]
        if head:
            found.append(backend.put(self._halved(hashed(head - 1, self._doubled(boxes), NOISE))))
        return found

    def _estimate(self, view: View, head: int, boxes: Sequence[Box]) -> np.ndarray:
        grown = [scales.grow(each, self.levels.halo(head)) for each in boxes]
        return self.levels.estimate(self.backend, self.inputs(view, head, grown), head, view)

    def _halved(self, values: np.ndarray) -> np.ndarray:
        return halve(values, range(1 if self.solid else 2, 4))

    def _doubled(self, boxes: Sequence[Box]) -> list[Box]:
        """The same places, a level lower."""
        deep = 2 if self.solid else 1
        return [
            Box((2 * x, 2 * y, 2 * z), (2 * w, 2 * h, deep * d)) for (x, y, z), (w, h, d) in boxes
        ]


def open_field(model: Model) -> GeneratorField:
    network, solid = Network.read(model), model.dimensions == 3
    widths = [each.width + NOISE * (scale > 0) for scale, each in enumerate(network.stages)]
    levels = Levels.read(model, widths, (3 if solid else 1, 3, 3))
    return GeneratorField(network, levels, solid, serving_backend())
