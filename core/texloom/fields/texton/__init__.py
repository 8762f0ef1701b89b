"""Poisson spot noise from synthesis-oriented textons (Galerne, Leclaire and Moisan, 2014).

docs/texton.md defines every byte. In the order of the work:

spec     what a model holds, checked
plan     the tables of one mip level, laid out for vector loads
impacts  the Poisson process
spots    adding a texton at each impact, by `gather` or by `scatter`
grids    doubling a coarse layer's resolution
paint    the colour map
render   windows, or the neighbourhoods of many points
"""

import functools
import math
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from texloom.field import Field, Periods, Triple, View
from texloom.fields import floats
from texloom.fields.texton import plan, render
from texloom.fields.texton.spec import Spec, read_spec
from texloom.model import Model

_idle_spaces: deque[np.ndarray] = deque(maxlen=64)
"""The last one returned is lent first, while it is still in the processor's cache."""


def open_field(model: Model) -> Field:
    return TextonField(read_spec(model))


class TextonField(Field):
    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        stride = 1 << spec.layers[-1].shift
        # A shorter period has no room for the last layer's band, and would lose its contrast.
        self.periods = Periods(step=stride, minimum=max(4 * stride, 16))
        self.cluster = 16 if spec.dimensions == 3 else 64
        self._flat_level, self._axes = spec.flat_level, spec.axes
        self._spots = functools.lru_cache(32)(functools.partial(plan.spots, spec))
        self._palette = functools.lru_cache(32)(functools.partial(plan.palette, spec))
        self._plan = functools.lru_cache(64)(self._make_plan)
        self._codes = np.dtype(np.int32 if spec.dtype == "float32" else spec.dtype)

    def pace(self, view: View) -> float:
        impacts = max(len(self.spec.layers[0].counts) / 47, 0.5)  # Against the default's.
        return (1 + self._axes * impacts) * (self.spec.dimensions - 1) * min(1 + view.level, 5)

    def scattered(self, view: View, points: int, clusters: int) -> float:
        return min(clusters * 6000, points * 1200) * self.pace(view)

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        return self.windows(view, (origin,), size)[0]

    def windows(self, view: View, origins: Sequence[Triple], size: Triple) -> Any:
        order, where = _memory_order(size), np.array(origins, np.int64)
        shape = (size[order[2]], size[order[1]], size[order[0]])
        codes = self._render(render.windows, view, order, shape, (len(where), *shape), where, size)
        if order != plan.XYZ:
            codes = codes.transpose([0, *(3 - order.index(axis) for axis in (2, 1, 0)), 4]).copy()
        return self._decode(codes, view)

    def corners(self, view: View, cells: np.ndarray, runs: np.ndarray) -> np.ndarray:
        side = self.cluster + 1
        largest = (side if self.spec.dimensions == 3 else 1, side, side)
        shape = (len(cells), 1 << self.spec.dimensions)
        codes = self._render(render.corners, view, plan.XYZ, largest, shape, cells, runs)
        return self._decode(codes, view)

    def _render(
        self,
        kernel: Callable[..., None],
        view: View,
        order: Triple,
        largest: Triple,
        shape: tuple[int, ...],
        *where: object,
    ) -> np.ndarray:
        """Run a kernel whose windows are at most `largest` and whose result has `shape` texels."""
        tables, room = self._plan(view.level, view.channels, order, largest)
        shape += (len(view.channels),)
        # `paint` writes whole vectors.
        out = np.empty((math.prod(shape) + plan.LANES) * self._codes.itemsize, np.uint8)
        space = _borrow(room)
        kernel(*tables, space, np.uint64(view.seed), view.period, *where, out)
        _idle_spaces.append(space)
        return np.ndarray(shape, self._codes, out)

    def _make_plan(
        self, level: int, channels: tuple[int, ...], order: Triple, largest: Triple
    ) -> tuple[tuple[np.ndarray, ...], int]:
        level = min(level, self._flat_level)
        tables = *self._spots(level, order), *self._palette(level, channels)
        return tables, plan.scratch_size(largest, self.spec.dimensions, self._axes)

    def _decode(self, codes: np.ndarray, view: View) -> np.ndarray:
        return floats.decode(codes, self.spec.float_range, view.channels)


def _memory_order(size: Triple) -> Triple:
    """The axes along vector lanes, rows and planes. A thin axis goes last, where it costs least."""
    width, height, depth = size
    if width < 8 and width < depth:
        return 1, 2, 0
    if height < 8 and height < depth:
        return 0, 2, 1
    return plan.XYZ


def _borrow(size: int) -> np.ndarray:
    """Work space. Fresh pages would cost more than a tile does."""
    try:
        if len(space := _idle_spaces.pop()) >= size:
            return space
    except IndexError:
        pass
    return plan.aligned(size)
