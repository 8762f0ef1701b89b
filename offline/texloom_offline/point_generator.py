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
from texloom.neural.statistics import FINE_SCALES, Statistics
from texloom.noise import NOISE
from texloom.queries import PLANE_AXES
from texloom_offline.job import Job
from texloom_offline.training.session import train
from texloom_offline.training.targets import Targets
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

    def __init__(self, job: Job, targets: Targets) -> None:
        self._backend = TorchBackend(job.device)
        self.heads = next(iter(targets.values())).gauge.scales
        cells = np.geomspace(_FINEST, 1.1 * 2 ** (self.heads - 1), _OCTAVES)
        turns = Rotation.random(_OCTAVES, np.random.default_rng(0)).as_matrix()
        lengths = np.stack([(cell * _stretch(targets, cell)).clip(0, _LONGEST) for cell in cells])
        self._matrices = np.rint(turns / lengths[:, None] * (1 << BITS)).astype(np.int32)
        # A head leaves out the octaves that its texels average away.
        self._firsts = [0] + [int((cells < 2 ** (k - 1)).sum()) for k in range(1, self.heads)]

    def initial(self, rng: np.random.Generator) -> Network:
        return random_network([(_OCTAVES * NOISE, "point " * _LAYERS)], 0.7, rng)

    def crops(
        self, weights: Weights, axis: int, side: int, rng: np.random.Generator, memory: Memory
    ) -> Crops:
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

        return Crops(picture(side, 1), picture(_WIDE_SIDE, 8) if self.heads > FINE_SCALES else None)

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


def _stretch(targets: Targets, cell: float) -> np.ndarray:
    """How much longer a cell must be along x, y and z for its slices to have the targets' grain."""
    equations, ratios = [], []
    for axis, statistics in targets.items():
        columns, rows = np.eye(3)[list(PLANE_AXES["xyz"[axis]])]
        equations.append(columns - rows)
        ratios.append(_grain(statistics, cell))
    logs = np.linalg.lstsq(np.array(equations), np.array(ratios), rcond=None)[0]
    return np.exp(logs - logs.min()).clip(1, _MOST_STRETCH)


def _grain(statistics: Statistics, cell: float) -> float:
    """The log of how much more a picture changes down its columns than along its rows."""
    scale = int(np.clip(np.log2(cell) - 0.5, 0, statistics.gauge.scales - 1))
    kind = "patches" if scale < FINE_SCALES else "broad"
    covariance = statistics.moments[f"{kind}.{scale}"].covariance
    # The first nine features are the leading colour axis, row by row; 4 is the middle one.
    along, down = (covariance[4, 4] + covariance[n, n] - 2 * covariance[4, n] for n in (5, 7))
    floor = 1e-3 * covariance[4, 4] + 1e-12
    return float(np.log((down + floor) / (along + floor)))
