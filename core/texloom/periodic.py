"""Fields that make one whole period at a time, and take its mip levels from that."""

import math
from abc import abstractmethod

import numpy as np

from texloom.blocks import Blocks
from texloom.field import Field, Periods, Triple, View
from texloom.model import Model, integer, srgb_channels
from texloom.palette import Palette
from texloom.pixels import FULL_SCALE, SAMPLE_BYTES, convert, linear_to_srgb, srgb_to_linear

SMALLEST = 16
_MOST_BYTES = 256 << 20
"""A longer period would not stay in the cache, and every tile would compute it again."""


class PeriodicField(Field):
    compiled = False

    work = 1
    """The cost of one texel of the period, in the units of `effort`."""

    def __init__(self, model: Model, largest: int, endless: bool = False) -> None:
        """Unless the field is endless, the model's `width` and `height` are its own period."""
        self.model, self.palette = model, Palette.read(model)
        self.srgb = srgb_channels(model.maps)
        while largest**2 * model.channels * SAMPLE_BYTES[model.dtype] > _MOST_BYTES:
            largest //= 2
        sides = () if endless else ("width", "height")
        own = tuple(integer(model.parameters, side, SMALLEST, largest) for side in sides)
        self.periods = Periods(minimum=SMALLEST, maximum=largest, default=own or None)

    @abstractmethod
    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        """A tileable (h, w, channels) picture of the model's depth."""

    def texels(self, planes: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
        """The (h, w, channels) texels of (axes, h, w) coordinates in the palette."""
        dtype, palette = self.model.dtype, self.palette
        out = np.empty((*planes.shape[1:], self.model.channels), dtype) if out is None else out
        for channel, (low, high) in enumerate(palette.limits.T):
            values = palette.paint(planes, channel)
            np.fmin(np.fmax(values, low, out=values), high, out=values)
            if dtype != "float32":
                values *= FULL_SCALE[dtype]
                values += 0.5
            out[..., channel] = values
        return out

    def block(self, view: View, size: Triple | None = None) -> Triple:
        return view.wrap[0], view.wrap[1], 1

    def effort(self, view: View) -> int:
        return self.work * math.prod(view.period[:2]) // math.prod(view.wrap[:2])

    def pace(self, view: View) -> float:
        return 100

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        width, height, _ = view.period
        full = view._replace(level=0, channels=tuple(range(self.model.channels)))
        if view == full:
            return self.synthesise(view.seed, width, height)[None]
        whole = Blocks(self, self.model.hash, full, (width, height, 1)).first()[0]
        if view.level:
            planes = [self._mip(whole[..., c], self.srgb[c], view) for c in view.channels]
            return np.stack(planes, axis=-1)[None]
        return whole.take(view.channels, axis=-1)[None]

    def _mip(self, plane: np.ndarray, srgb: bool, view: View) -> np.ndarray:
        light = plane / np.float32(FULL_SCALE[self.model.dtype])
        light = srgb_to_linear(light) if srgb else light
        for axis in (0, 1):
            light = _box_average(light, axis, 1 << view.level, view.wrap[1 - axis])
        return convert(linear_to_srgb(light) if srgb else light, "float32", self.model.dtype)


def _box_average(values: np.ndarray, axis: int, side: int, count: int) -> np.ndarray:
    """The means of `count` runs of `side` texels along an axis, which wraps."""
    values = np.moveaxis(values, axis, 0)
    mean = values.mean(axis=0, dtype=np.float64)
    # About the mean a whole period sums to zero, so only where a run starts and ends matters.
    sums = np.cumsum(values - mean, axis=0)
    ends = (np.arange(count + 1) * (side % len(values)) - 1) % len(values)
    return np.moveaxis(mean + np.diff(sums[ends], axis=0) / side, 0, axis)
