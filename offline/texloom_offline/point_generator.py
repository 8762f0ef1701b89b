"""Train a point generator: choose its lattices from the exemplar, then fit its network."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation
from torch import Tensor

from texloom.field import ENDLESS, View
from texloom.fields.point_generator import PointField
from texloom.fields.point_generator.lattices import BITS, Lattices
from texloom.model import Model
from texloom.networks.cpu import NumbaBackend
from texloom.networks.levels import Levels
from texloom.networks.tensors import TorchBackend
from texloom.networks.weights import Network
from texloom.noise import NOISE
from texloom.queries import PLANE_AXES
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic
from texloom_offline.training.session import train
from texloom_offline.training.trainee import Crops, Memory, Weights, random_network

_OCTAVES, _LAYERS = 8, 8
_FINEST, _LONGEST = 1.2, 160
"""The least and the most that a lattice's cell measures, in texels."""
_MOST_STRETCH = 12
_WIDE_SIDE = 48


def fit(job: Job) -> Model:
    return train(job, PointGenerator)


class PointGenerator:
    rate, wide = 0.02, "sparse"

    def __init__(self, job: Job, critic: Critic) -> None:
        self._backend = TorchBackend(job.device)
        self._critic, self.heads = critic, critic.scales
        cells = np.geomspace(_FINEST, 1.1 * 2 ** (self.heads - 1), _OCTAVES)
        turns = Rotation.random(_OCTAVES, np.random.default_rng(0)).as_matrix()
        lengths = np.stack([(cell * _stretch(critic, cell)).clip(0, _LONGEST) for cell in cells])
        self._matrices = np.rint(turns / lengths[:, None] * (1 << BITS)).astype(np.int32)
        # A head leaves out the octaves that its texels average away.
        self._firsts = [0] + [int((cells < 2 ** (k - 1)).sum()) for k in range(1, self.heads)]

    def initial(self, rng: np.random.Generator) -> Network:
        return random_network([(_OCTAVES * NOISE, "point " * _LAYERS)], 0.7, rng)

    def crops(self, weights: Weights, axis: int, rng: np.random.Generator, memory: Memory) -> Crops:
        lattices = Lattices(self._matrices, ENDLESS)

        def picture(side: int, step: int) -> Tensor:
            cells = np.zeros((side * side, 3), np.int64)
            rows, columns = np.indices((side, side)).reshape(2, -1) * step
            cells[:, PLANE_AXES["xyz"[axis]]] = np.stack([columns, rows], axis=1)
            noise = lattices.noise(int(rng.integers(1 << 63)), cells, np.zeros(cells.shape), 0)
            x = self._backend.put(noise.reshape(1, 1, side, side, -1))
            for layer in weights.network.stages[0].layers:
                x = self._backend.layer(x, layer)
            return weights.paint(x[0, 0])

        near = picture(self._critic.side, 1)
        return Crops(near, picture(_WIDE_SIDE, 8) if self._critic.wide else None)

    def examples(
        self, network: Network, levels: Levels, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        field = PointField(network, self._matrices, self._firsts, levels, NumbaBackend())
        head, cells = len(levels.heads), rng.integers(1 << 20, size=(1 << 14, 3))
        view, offsets = View(0, head, ENDLESS, tuple(range(len(levels.mean)))), cells * 0.0
        features = np.concatenate([x[0, 0, 0] for x in field.features(view, head, cells, offsets)])
        return features[:, None, None, None], field.average(view, cells, offsets)

    def extras(self, heads: int) -> tuple[Mapping[str, Any], Mapping[str, np.ndarray]]:
        return {"first_octaves": self._firsts[:heads]}, {"lattices": self._matrices}


def _stretch(critic: Critic, cell: float) -> np.ndarray:
    """How much longer a cell must be along x, y and z for its slices to have the targets' grain."""
    equations, ratios = [], []
    scale = int(np.clip(np.log2(cell) - 0.5, 0, critic.scales - 1))
    for axis in critic.axes:
        columns, rows = np.eye(3)[list(PLANE_AXES["xyz"[axis]])]
        equations.append(columns - rows)
        ratios.append(critic.grain(axis, scale))
    logs = np.linalg.lstsq(np.array(equations), np.array(ratios), rcond=None)[0]
    return np.exp(logs - logs.min()).clip(1, _MOST_STRETCH)
