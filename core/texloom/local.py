"""A texture computed in this process: everything between a checked query and a field."""

import functools
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from texloom import boxes, pool, tasks, triplanar
from texloom.blocks import Blocks, Piece
from texloom.boxes import Box
from texloom.errors import ModelError
from texloom.field import Triple, View
from texloom.info import TextureInfo
from texloom.methods import open_field
from texloom.model import Model, read_model
from texloom.pixels import FULL_SCALE, convert
from texloom.queries import Plane, Sampling
from texloom.texture import Texture, allocate

if TYPE_CHECKING:
    from texloom.points import Points

_JOB_TEXELS, _JOB_SIDE = 1 << 17, 1 << 11
"""The largest window asked of a field at once; its working set then stays in a core's cache."""
_MEASURED = Box((0, 0, 0), (512, 512, 1))
"""The window whose mean and range a triplanar blend keeps."""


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
        self._range = functools.lru_cache(16)(self._measure)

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
            for level in self.field.warm_levels:
                self.tile(size=(1, 1), level=level)
            self.points(np.full((1, self.info.dimensions), 0.5))

    def read_box(self, sampling: Sampling, box: Box) -> np.ndarray:
        view, finish = sampling.view, sampling.selection.finish
        blocks = self.blocks(view, box.size)
        if blocks is None and _is_one_job(view, box):
            return finish(self.field.window(view, *box), self.info.dtype, sampling.dtype)

        # Compute no more than one period, and repeat that.
        result = allocate(sampling, box.shape)
        sides = [min(side, wrap or side) for side, wrap in zip(box.size, view.wrap, strict=True)]
        once = Box(box.origin, boxes.triple(sides))

        def put(part: Box, texels: np.ndarray) -> None:
            result[part.within(box)] = finish(texels, self.info.dtype, sampling.dtype)

        if blocks is None:
            # By columns, so that threads do not wait for one another to fault in the same pages.
            bricks = sorted(boxes.bricks(once, _JOB_TEXELS, _JOB_SIDE))
            pool.run(lambda part: put(part, self.field.window(view, *part)), bricks)
        else:

            def fill(pieces: list[Piece]) -> None:
                for part, texels in blocks.read(pieces):
                    put(part, texels)

            batches = blocks.batches(once)
            if tasks.in_background() and all(map(blocks.has, batches)):
                for each in batches:  # A mere copy need not queue behind slow work.
                    fill(each)
            else:
                pool.run(fill, batches)
        _repeat(result, once.shape)
        return result

    def read_boxes(self, sampling: Sampling, parts: Sequence[Box]) -> list[np.ndarray]:
        """Like `read_box`. Small boxes of one size go to the field together, as one job."""
        view, first = sampling.view, parts[0]
        alike = all(each.size == first.size for each in parts)
        if not alike or self.blocks(view, first.size) or not _is_one_job(view, first):
            return [self.read_box(sampling, each) for each in parts]
        found = self.field.windows(view, [each.origin for each in parts], first.size)
        return [sampling.selection.finish(each, self.info.dtype, sampling.dtype) for each in found]

    def read_plane(self, sampling: Sampling, plane: Plane, box: Box) -> np.ndarray:
        if lattice := plane.lattice_box(box):
            return self.read_box(sampling, lattice).reshape(*box.shape, -1)
        return self._points(sampling).on_plane(plane, box)

    def read_points(
        self, sampling: Sampling, positions: np.ndarray, normals: np.ndarray | None = None
    ) -> np.ndarray:
        if normals is None:
            return self._points(sampling).at(positions)
        result, usual = allocate(sampling, (len(positions),)), self._range(sampling)
        read = self._points(sampling._replace(dtype="float32")).at

        def fill(start: int) -> None:
            part, level = slice(start, start + _JOB_TEXELS), sampling.view.level
            surface = positions[part], normals[part]
            values = triplanar.blend(read, *surface, level, sampling.selection, usual)
            result[part] = convert(values, "float32", sampling.dtype)

        pool.run(fill, range(0, len(positions), _JOB_TEXELS))
        return result

    def _measure(self, sampling: Sampling) -> triplanar.Range:
        texels = self.read_box(sampling._replace(dtype=self.info.dtype), _MEASURED)
        planes = texels.reshape(-1, texels.shape[-1]).T.astype(np.float64, order="C")
        planes /= FULL_SCALE[self.info.dtype]
        return triplanar.Range(planes.mean(1), planes.min(1), planes.max(1))

    def _points(self, sampling: Sampling) -> "Points":
        from texloom.points import Points  # Deferred: it loads Numba, and some tiles need none.

        return Points(self.field, self.info, sampling, self.blocks(sampling.view))

    def blocks(self, view: View, request: Triple | None = None) -> Blocks | None:
        size = self.field.block(view, request)
        return None if size is None else Blocks(self.field, self.info.hash, view, size)


def _is_one_job(view: View, box: Box) -> bool:
    """Whether a box can be asked of a field as it is, on this thread."""
    small = box.texels <= _JOB_TEXELS and max(box.size) <= _JOB_SIDE
    return small and not any(view.period) and not tasks.in_background()


def _repeat(array: np.ndarray, filled: tuple[int, ...]) -> None:
    """Fill an array with repeats of its corner of shape `filled`."""
    for axis in (2, 1, 0):
        part = np.moveaxis(array[tuple(slice(side) for side in filled[:axis])], axis, 0)
        done = filled[axis]
        while done < len(part):
            part[done : 2 * done] = part[: min(done, len(part) - done)]
            done *= 2
