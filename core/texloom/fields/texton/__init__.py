"""Poisson spot noise from synthesis-oriented textons (Galerne, Leclaire and Moisan, 2014).

docs/texton.md defines every byte. In the order of the work:

spec     what a model holds, checked
plan     the tables of one mip level, laid out for vector loads
impacts  the Poisson process
spots    adding a texton at each impact
grids    doubling a coarse layer's resolution
paint    the colour map
render   one window, or the neighbourhoods of many points
"""

import functools
import threading

import numpy as np

from texloom.field import Field, Periods, Triple, View
from texloom.fields.texton import plan, render
from texloom.fields.texton.spec import Spec, read_spec
from texloom.model import Model

_SLACK = 4
"""Spare samples after a result: `paint` stores four channels at a time."""
_per_thread = threading.local()


def open_field(model: Model) -> Field:
    return TextonField(read_spec(model))


class TextonField(Field):
    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        stride = 1 << spec.layers[-1].shift
        self.periods = Periods(step=stride, minimum=max(2 * stride, 16))
        self.cluster = 16 if spec.dimensions == 3 else 64
        self._spots = functools.lru_cache(32)(functools.partial(plan.spots, spec))
        self._palette = functools.lru_cache(32)(functools.partial(plan.palette, spec))
        self._codes = np.dtype(np.int32 if spec.dtype == "float32" else spec.dtype)

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        order = _memory_order(size)
        shape = (size[order[2]], size[order[1]], size[order[0]], len(view.channels))
        codes, raw = self._allocate(shape)
        render.window(*self._arguments(view, order, shape), origin, size, raw)
        if order != plan.XYZ:
            codes = np.ascontiguousarray(
                codes.transpose([2 - order.index(a) for a in (2, 1, 0)] + [3])
            )
        return self._decode(codes, view)

    def corners(self, view: View, cells: np.ndarray, runs: np.ndarray) -> np.ndarray:
        codes, raw = self._allocate((len(cells), 1 << self.spec.dimensions, len(view.channels)))
        side = self.cluster + 1
        largest = (side if self.spec.dimensions == 3 else 1, side, side)
        render.corners(*self._arguments(view, plan.XYZ, largest), cells, runs, raw)
        return self._decode(codes, view)

    def _arguments(self, view: View, order: Triple, shape: tuple[int, ...]) -> tuple:
        level = min(view.level, self.spec.flat_level)
        return (
            *self._spots(level, order),
            *self._palette(level, view.channels),
            _scratch(plan.scratch_size(shape, self.spec.axes)),
            np.uint64(view.seed),
            view.period,
        )

    def _allocate(self, shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
        """An array for the output codes, and its bytes."""
        count = shape[-1]
        for side in shape[:-1]:
            count *= side
        raw = np.empty((count + _SLACK) * self._codes.itemsize, np.uint8)
        return np.ndarray(shape, self._codes, raw), raw

    def _decode(self, codes: np.ndarray, view: View) -> np.ndarray:
        if self.spec.float_range is None:
            return codes
        low, step = self.spec.float_range[:, view.channels]
        return codes.astype(np.float32) * step + low


def _memory_order(size: Triple) -> Triple:
    """The axes along vector lanes, rows and planes. A thin axis goes last, where it costs least."""
    width, height, depth = size
    if width < min(8, depth):
        return 1, 2, 0
    if height < min(8, depth):
        return 0, 2, 1
    return plan.XYZ


def _scratch(size: int) -> np.ndarray:
    """This thread's work space, aligned to a cache line. Fresh pages would cost more than a tile."""
    space = getattr(_per_thread, "space", None)
    if space is None or len(space) < size:
        space = np.zeros(size + 32, np.int16)
        start = -space.ctypes.data % 64 // 2
        space = _per_thread.space = space[start : start + size]
    return space
