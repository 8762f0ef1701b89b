"""A field's values at any positions: grouped by place, then interpolated between texels."""

from dataclasses import dataclass

import numpy as np

from texloom import boxes, interpolation, pool, tasks
from texloom.blocks import Blocks
from texloom.boxes import Box
from texloom.field import Field
from texloom.info import TextureInfo
from texloom.queries import Plane, Sampling
from texloom.texture import allocate

_JOB_POINTS = 1 << 14
_SORTED_POINTS = 1 << 20
"""Points are grouped by cluster this many at a time, which bounds the memory for doing so."""


@dataclass(frozen=True)
class Points:
    field: Field
    info: TextureInfo
    sampling: Sampling
    blocks: Blocks | None

    def on_plane(self, plane: Plane, box: Box) -> np.ndarray:
        result = allocate(self.sampling, box.shape)

        def fill(part: Box) -> None:
            values = allocate(self.sampling, (part.texels,))
            self._fill(plane.positions(part), values)
            result[part.within(box)] = values.reshape(*part.shape, -1)

        pool.run(fill, list(boxes.bricks(box, _JOB_POINTS)))
        return result

    def at(self, positions: np.ndarray) -> np.ndarray:
        result = allocate(self.sampling, (len(positions),))
        for start in range(0, len(positions), _SORTED_POINTS):
            part = slice(start, start + _SORTED_POINTS)
            self._fill(positions[part], result[part])
        return result

    def _fill(self, positions: np.ndarray, result: np.ndarray) -> None:
        cluster = self.field.cluster
        if self.blocks:
            # In order of place, a block that neighbours share is still in the cache.
            places = np.floor(positions).astype(np.int64) // self.blocks.size[: positions.shape[1]]
            order = np.lexsort(places.T).astype(np.uint32)
        else:
            order = interpolation.by_cluster(positions, cluster)

        def fill(start: int) -> None:
            part = order[start : start + _JOB_POINTS]
            values = self._interpolate(*interpolation.locate(positions, part, cluster))
            _whole_rows(result).put(part, _whole_rows(np.ascontiguousarray(values)))

        pool.run(fill, range(0, len(order), _JOB_POINTS))

    def _interpolate(self, cells: np.ndarray, weights: np.ndarray, runs: np.ndarray) -> np.ndarray:
        values = self.field.between(self.sampling.view, cells, weights)
        if values is None:
            values = interpolation.blend(self._corners(cells, runs), weights)
        return self.sampling.selection.finish(values, self.info.dtype, self.sampling.dtype)

    def _corners(self, cells: np.ndarray, runs: np.ndarray) -> np.ndarray:
        view = self.sampling.view
        if (corners := self.field.corners(view, cells, runs)) is not None:
            return corners
        steps = interpolation.CORNERS[: 1 << self.info.dimensions]
        if self.blocks:
            texels = self.blocks.gather((cells[:, None] + steps).reshape(-1, 3), self.info.dtype)
            return texels.reshape(len(cells), len(steps), -1)

        def cut(cluster: np.ndarray) -> np.ndarray:
            tasks.check()
            low = cluster.min(axis=0)
            size = cluster.max(axis=0) + steps[-1] + 1 - low
            texels = self.field.window(view, *(boxes.triple(each.tolist()) for each in (low, size)))
            x, y, z = np.moveaxis((cluster - low)[:, None] + steps, -1, 0)
            return texels[z, y, x]

        return np.concatenate([cut(each) for each in np.split(cells, runs[1:-1])])


def _whole_rows(values: np.ndarray) -> np.ndarray:
    """Each row as one item, which NumPy moves several times faster."""
    return values.view(f"V{values.shape[1] * values.itemsize}")[:, 0]
