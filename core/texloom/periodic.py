"""Fields that make one whole period at a time, and take its mip levels from that."""

from abc import abstractmethod

import numpy as np

from texloom import cache
from texloom.field import Field, Triple, View
from texloom.model import Model, srgb_channels
from texloom.pixels import convert, linear_to_srgb, srgb_to_linear


class PeriodicField(Field):
    def __init__(self, model: Model) -> None:
        self._model = model

    @abstractmethod
    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        """A tileable (h, w, channels) picture in floats, with full scale at 1."""

    def block(self, view: View, size: Triple | None = None) -> Triple:
        return view.wrap[0], view.wrap[1], 1

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        model, (width, height, _) = self._model, view.period
        whole = cache.SHARED.get(
            (model.hash, self.device, view.seed, view.period),
            lambda: convert(self.synthesise(view.seed, width, height), "float32", model.dtype),
        )
        texels = whole[..., view.channels]
        if view.level:
            srgb = srgb_channels(model.maps)[list(view.channels)]
            light = convert(texels, model.dtype, "float32").astype(np.float64)
            light[..., srgb] = srgb_to_linear(light[..., srgb])
            for axis in (0, 1):
                light = _box_average(light, axis, 1 << view.level, size[1 - axis])
            light[..., srgb] = linear_to_srgb(light[..., srgb])
            texels = convert(light, "float32", model.dtype)
        return np.ascontiguousarray(texels[None])


def _box_average(values: np.ndarray, axis: int, side: int, count: int) -> np.ndarray:
    """The means of `count` runs of `side` texels along an axis, which wraps."""
    values = np.moveaxis(values, axis, 0)
    mean = values.mean(axis=0)
    # About the mean a whole period sums to zero, so only where a run starts and ends matters.
    sums = np.cumsum(values - mean, axis=0)
    ends = (np.arange(count + 1) * (side % len(values)) - 1) % len(values)
    return np.moveaxis(mean + np.diff(sums[ends], axis=0) / side, 0, axis)
