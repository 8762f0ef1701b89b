"""A solid whose colour at a point is a small network of the noise octaves at that point alone."""

from collections.abc import Iterator

import numpy as np

from texloom import devices, tasks
from texloom.errors import ModelError
from texloom.field import Field, Periods, Triple, View
from texloom.fields.point_generator.lattices import BITS, MOST_FREQUENCY, MOST_PERIOD, Lattices
from texloom.interpolation import CORNERS, STEPS
from texloom.model import Model, entry
from texloom.networks.backends import serving_backend
from texloom.networks.levels import Levels, halve
from texloom.networks.weights import Array, Backend, Network
from texloom.noise import NOISE

_CPU_POINTS, _GPU_POINTS = 1 << 12, 1 << 16
"""How many points go through the network together."""


class PointField(Field):
    """Points are computed one by one in a fixed order of sums, so it needs no blocks."""

    cluster = 8

    def __init__(
        self,
        network: Network,
        matrices: np.ndarray,
        firsts: list[int],
        levels: Levels,
        backend: Backend,
    ) -> None:
        self.matrices, self.firsts, self.levels, self.backend = matrices, firsts, levels, backend
        self.layers = network.map(backend.put).stages[0].layers
        self.device = backend.device
        # A shorter period would bend the broadest lattice far out of shape.
        broadest = 1 / np.linalg.norm(matrices / (1 << BITS), 2, axis=(1, 2)).min()
        minimum = 1 << int(np.clip(np.ceil(np.log2(1.5 * broadest)), 4, 16))
        self.periods = Periods(minimum=minimum, maximum=MOST_PERIOD)

    def pace(self, view: View) -> float:
        return 4000 if view.level else 500

    def scattered(self, view: View, points: int, clusters: int) -> float:
        return (points + 4 * clusters) * self.pace(view)

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        cells = np.indices(size[::-1]).reshape(3, -1)[::-1].T + origin
        return self._texels(view, cells, np.zeros(cells.shape)).reshape(*size[::-1], -1)

    def between(self, view: View, cells: np.ndarray, weights: np.ndarray) -> np.ndarray:
        carry, rest = np.divmod(weights, STEPS)
        return self._texels(view, cells + carry, rest / STEPS)

    def _texels(self, view: View, cells: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        if (flat := self.levels.flat((len(cells),), view)) is not None:
            return flat
        with devices.turn(self.device):
            if view.level:
                values = self.average(view, cells, offsets)
            else:
                parts = self.features(view, 0, cells, offsets)
                values = np.concatenate([self._estimate(view, 0, each) for each in parts])
        return self.levels.texels(values[: len(cells), None], view)[:, 0]

    def average(self, view: View, cells: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """The light at points above level 0, from the head of the level below."""
        head = view.level - 1
        eights = (2 * cells[:, None] + CORNERS).reshape(-1, 3), np.repeat(2 * offsets, 8, axis=0)
        parts = [self._estimate(view, head, each) for each in self.features(view, head, *eights)]
        light = self.levels.light(np.concatenate(parts)[: 8 * len(cells)], head, view)
        return halve(light.reshape(len(cells), 2, 2, 2, -1), range(1, 4)).reshape(len(cells), -1)

    def features(
        self, view: View, head: int, cells: np.ndarray, offsets: np.ndarray
    ) -> Iterator[Array]:
        """A head's features at points of its level, in parts. A GPU's last part is padded."""
        lattices = Lattices(self.matrices, view.period)
        cells = np.ascontiguousarray(cells << head)
        offsets = np.ascontiguousarray((offsets + 0.5) * (1 << head) - 0.5)
        count = _CPU_POINTS if self.backend.batch == 1 else _GPU_POINTS
        for start in range(0, len(cells), count):
            tasks.check()
            part = slice(start, start + count)
            noise = lattices.noise(view.seed, cells[part], offsets[part], self.firsts[head])
            if self.backend.batch > 1:  # Its results may vary with the shape.
                noise = np.pad(noise, ((0, count - len(noise)), (0, 0)))
            x = self.backend.put(noise[None, None, None])
            for layer in self.layers:
                x = self.backend.layer(x, layer)
            yield x

    def _estimate(self, view: View, head: int, features: Array) -> np.ndarray:
        return self.levels.estimate(self.backend, [features], head, view)[0, 0, 0]


def open_field(model: Model) -> PointField:
    network, matrices = Network.read(model), model.tensor("lattices", "int32", 3)
    stage, firsts = network.stages[0], entry(model.parameters, "first_octaves", list)
    if len(network.stages) > 1 or any(stage.halo) or matrices.shape != (stage.width // NOISE, 3, 3):
        raise ModelError("its network does not fit its lattices; fit it again")
    slopes = matrices / (1 << BITS)
    if np.abs(slopes).max() > MOST_FREQUENCY or not np.linalg.det(slopes).all():
        raise ModelError("a lattice of its noise is too fine, or is flat; fit it again")
    if not 1 <= len(firsts) <= 10 or not all(
        type(each) is int and 0 <= each <= len(matrices) for each in firsts
    ):
        raise ModelError("its first_octaves are not 1 to 10 of its octaves; fit it again")
    levels = Levels.read(model, [stage.width] * len(firsts), (1, 1, 1))
    return PointField(network, matrices, firsts, levels, serving_backend())
