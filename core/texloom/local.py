"""A texture computed in this process: everything between a checked query and a field."""

import functools
import os
from pathlib import Path

import numpy as np

from texloom import boxes, cache, interpolation, pool
from texloom.boxes import Box
from texloom.errors import ModelError
from texloom.field import View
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
        self.tile(size=(8, 8))
        self.points(np.full((1, self.info.dimensions), 0.5))

    def read_box(self, sampling: Sampling, box: Box) -> np.ndarray:
        view = sampling.view
        block = self.field.block(view)
        small = box.texels <= _JOB_TEXELS and max(box.size) <= _JOB_SIDE
        if small and block is None and not any(view.period):
            return convert(self.field.window(view, *box), self.info.dtype, sampling.dtype)

        # Compute no more than one period, and repeat that.
        result = allocate(sampling, box.shape)
        sides = [min(side, wrap or side) for side, wrap in zip(box.size, view.wrap, strict=True)]
        once = Box(box.origin, boxes.triple(sides))

        def fill(part: Box) -> None:
            texels = convert(self._texels(view, part), self.info.dtype, sampling.dtype)
            result[part.within(box)] = texels

        if block is None:
            pool.run(fill, list(boxes.bricks(once, _JOB_TEXELS, _JOB_SIDE)))
        else:
            pool.run(fill, [part for part, _ in boxes.on_blocks(once, block, view.wrap)])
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
        corners = self.field.corners(sampling.view, cells, runs)
        if corners is None:
            groups = np.split(cells, runs[1:-1])
            corners = np.concatenate([self._cut_corners(sampling.view, each) for each in groups])
        return convert(interpolation.blend(corners, weights), self.info.dtype, sampling.dtype)

    def _cut_corners(self, view: View, cells: np.ndarray) -> np.ndarray:
        """`Field.corners` for one cluster, from the window that bounds it."""
        steps = interpolation.CORNERS[: 1 << self.info.dimensions]
        low = cells.min(axis=0)
        size = cells.max(axis=0) + steps[-1] + 1 - low
        texels = self._texels(view, Box(boxes.triple(low.tolist()), boxes.triple(size.tolist())))
        x, y, z = np.moveaxis((cells - low)[:, None] + steps, -1, 0)
        return texels[z, y, x]

    def _texels(self, view: View, box: Box) -> np.ndarray:
        """A small box in the model's depth, from cached blocks if the field has them."""
        size = self.field.block(view)
        if size is None:
            return self.field.window(view, *box)
        texels = np.empty((*box.shape, len(view.channels)), self.info.dtype)
        for part, source in boxes.on_blocks(box, size, view.wrap):
            block = Box(boxes.triple([c - c % n for c, n in zip(source, size, strict=True)]), size)
            compute = functools.partial(self.field.window, view, *block)
            whole = cache.SHARED.get((self.info.hash, view, block), compute)
            texels[part.within(box)] = whole[Box(source, part.size).within(block)]
        return texels


def _repeat(array: np.ndarray, filled: tuple[int, ...]) -> None:
    """Fill an array with repeats of its corner of shape `filled`."""
    for axis in (2, 1, 0):
        part = np.moveaxis(array[tuple(slice(side) for side in filled[:axis])], axis, 0)
        done = filled[axis]
        while done < len(part):
            part[done : 2 * done] = part[: min(done, len(part) - done)]
            done *= 2
