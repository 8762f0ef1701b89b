"""A texture computed in this process: everything between a checked query and a field."""

import os
from pathlib import Path

import numpy as np

from texloom import boxes, interpolation, pool
from texloom.blocks import Blocks, Piece
from texloom.boxes import Box
from texloom.errors import ModelError
from texloom.field import Triple, View
from texloom.info import TextureInfo
from texloom.methods import open_field
from texloom.model import Model, read_model
from texloom.pixels import convert
from texloom.queries import Plane, Sampling
from texloom.texture import Texture, allocate

_JOB_TEXELS, _JOB_SIDE = 1 << 17, 1 << 11
"""The largest window asked of a field at once; its working set then stays in a core's cache."""
_JOB_POINTS = 1 << 14
_SORTED_POINTS = 1 << 20
"""Points are grouped by cluster this many at a time, which bounds the memory for doing so."""


class LocalTexture(Texture):
    def __init__(self, model: Model, name: str = "texture") -> None:
        self.model = model
        self.field = open_field(model)
        self.info = TextureInfo(
            name=name,
            hash=model.hash,
            method=model.method,
            dimensions=model.dimensions,
            dtype=model.dtype,
            maps=model.maps,
            periods=self.field.periods,
            model_bytes=len(model.to_bytes()),
            fit=model.fit,
        )

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> "LocalTexture":
        path = Path(path)
        try:
            return cls(read_model(path), path.stem)
        except ModelError as error:
            raise ModelError(f"cannot load {path}: {error}") from None

    def __reduce__(self) -> tuple[type, tuple[Model, str]]:
        return type(self), (self.model, self.info.name)

    def warm(self) -> None:
        """Compile or load all that queries need, so that the first real one is quick."""
        if self.field.refusal is None:
            self.tile(size=(8, 8))
            self.points(np.full((1, self.info.dimensions), 0.5))

    def box_cost(self, view: View, box: Box) -> int:
        """How many texels must be computed for a box, at worst, as if all were of level 0."""
        blocks = self._blocks(view, box.size)
        return box.texels if blocks is None else blocks.cost(blocks.count_in(box))

    def plane_cost(self, view: View, plane: Plane, box: Box) -> int:
        if lattice := plane.lattice_box(box):
            return self.box_cost(view, lattice)
        blocks = self._blocks(view)
        if blocks is None:
            return box.texels
        # A thin slab around the plane meets about as many blocks as its shadows on the three faces
        # of a block cover, and a plane with long steps meets a block or so for each point.
        u, v = (np.divide(each, blocks.size) for each in (plane.u, plane.v))
        columns, rows = box.size[0] * u, box.size[1] * v
        shadows = np.abs(np.cross(columns, rows)).sum() * (1 + 3 / min(blocks.size))
        count = shadows + np.abs(columns).sum() + np.abs(rows).sum() + 1
        return blocks.cost(int(np.fmin(count, box.texels * (1 + 1 / min(blocks.size)) ** 3 + 7)))

    def points_cost(self, view: View, positions: np.ndarray) -> int:
        blocks = self._blocks(view)
        if blocks is None:
            return len(positions)
        cells = self._locate(positions).cells
        return blocks.cost(blocks.count_around(cells, self.info.dimensions))

    def read_box(self, sampling: Sampling, box: Box) -> np.ndarray:
        view = sampling.view
        blocks = self._blocks(view, box.size)
        small = box.texels <= _JOB_TEXELS and max(box.size) <= _JOB_SIDE
        if small and blocks is None and not any(view.period):
            return convert(self.field.window(view, *box), self.info.dtype, sampling.dtype)

        # Compute no more than one period, and repeat that.
        result = allocate(sampling, box.shape)
        sides = [min(side, wrap or side) for side, wrap in zip(box.size, view.wrap, strict=True)]
        once = Box(box.origin, boxes.triple(sides))

        def put(part: Box, texels: np.ndarray) -> None:
            result[part.within(box)] = convert(texels, self.info.dtype, sampling.dtype)

        if blocks is None:
            bricks = list(boxes.bricks(once, _JOB_TEXELS, _JOB_SIDE))
            pool.run(lambda part: put(part, self.field.window(view, *part)), bricks)
        else:

            def fill(pieces: list[Piece]) -> None:
                for part, texels in blocks.read(pieces):
                    put(part, texels)

            pool.run(fill, blocks.batches(once))
        _repeat(result, once.shape)
        return result

    def read_plane(self, sampling: Sampling, plane: Plane, box: Box) -> np.ndarray:
        if lattice := plane.lattice_box(box):
            return self.read_box(sampling, lattice).reshape(*box.shape, -1)
        result = allocate(sampling, box.shape)

        def fill(part: Box) -> None:
            cells, weights, runs, order = self._locate(plane.positions(part))
            values = allocate(sampling, (part.texels,))
            values[order] = self._interpolate(sampling, cells, weights, runs)
            result[part.within(box)] = values.reshape(*part.shape, -1)

        pool.run(fill, list(boxes.bricks(box, _JOB_POINTS)))
        return result

    def read_points(self, sampling: Sampling, positions: np.ndarray) -> np.ndarray:
        result = allocate(sampling, (len(positions),))
        for start in range(0, len(positions), _SORTED_POINTS):
            part = slice(start, start + _SORTED_POINTS)
            self._fill_points(sampling, positions[part], result[part])
        return result

    def _fill_points(self, sampling: Sampling, positions: np.ndarray, result: np.ndarray) -> None:
        cells, weights, runs, order = self._locate(positions)
        if blocks := self._blocks(sampling.view):
            # In order of place, a block that neighbours share is still in the cache.
            near = np.lexsort((cells // blocks.size).T)
            cells, weights, order, runs = cells[near], weights[near], order[near], runs[[0, -1]]

        def fill(start: int) -> None:
            stop = min(start + _JOB_POINTS, len(cells))
            inside = runs[np.searchsorted(runs, start, "right") : np.searchsorted(runs, stop)]
            own_runs = np.concatenate(([start], inside, [stop])) - start
            part = slice(start, stop)
            result[order[part]] = self._interpolate(sampling, cells[part], weights[part], own_runs)

        pool.run(fill, range(0, len(cells), _JOB_POINTS))

    def _locate(self, positions: np.ndarray) -> interpolation.Located:
        return interpolation.locate(positions, self.field.cluster)

    def _interpolate(
        self, sampling: Sampling, cells: np.ndarray, weights: np.ndarray, runs: np.ndarray
    ) -> np.ndarray:
        view = sampling.view
        values = self.field.between(view, cells, weights)
        if values is None:
            values = interpolation.blend(self._corners(view, cells, runs), weights)
        return convert(values, self.info.dtype, sampling.dtype)

    def _corners(self, view: View, cells: np.ndarray, runs: np.ndarray) -> np.ndarray:
        if (corners := self.field.corners(view, cells, runs)) is not None:
            return corners
        steps = interpolation.CORNERS[: 1 << self.info.dimensions]
        if blocks := self._blocks(view):
            texels = blocks.gather((cells[:, None] + steps).reshape(-1, 3), self.info.dtype)
            return texels.reshape(len(cells), len(steps), -1)

        def cut(cluster: np.ndarray) -> np.ndarray:
            low = cluster.min(axis=0)
            size = cluster.max(axis=0) + steps[-1] + 1 - low
            texels = self.field.window(view, *(boxes.triple(each.tolist()) for each in (low, size)))
            x, y, z = np.moveaxis((cluster - low)[:, None] + steps, -1, 0)
            return texels[z, y, x]

        return np.concatenate([cut(each) for each in np.split(cells, runs[1:-1])])

    def _blocks(self, view: View, request: Triple | None = None) -> Blocks | None:
        size = self.field.block(view, request)
        return None if size is None else Blocks(self.field, self.info.hash, view, size)


def _repeat(array: np.ndarray, filled: tuple[int, ...]) -> None:
    """Fill an array with repeats of its corner of shape `filled`."""
    for axis in (2, 1, 0):
        part = np.moveaxis(array[tuple(slice(side) for side in filled[:axis])], axis, 0)
        done = filled[axis]
        while done < len(part):
            part[done : 2 * done] = part[: min(done, len(part) - done)]
            done *= 2
