"""A material's principal colour axes, which most methods work in."""

from dataclasses import dataclass

import numpy as np

from texloom.errors import ModelError
from texloom.model import Model


@dataclass(frozen=True)
class Palette:
    mean: np.ndarray
    axes: np.ndarray
    """(axes, channels): a texel is mean + coordinates @ axes."""
    sizes: np.ndarray
    """(axes,): the spread of each coordinate."""
    limits: np.ndarray
    """(2, channels): the least and the most of each channel."""

    def paint(self, planes: np.ndarray, channel: int) -> np.ndarray:
        """One channel of (axes, ...) coordinates, not yet clipped.

        A matrix product could round equal channels differently, and grey must stay grey.
        """
        values = planes[0] * self.axes[0, channel]
        for plane, weight in zip(planes[1:], self.axes[1:, channel], strict=True):
            values += plane * weight
        values += self.mean[channel]
        return values

    def tensors(self) -> dict[str, np.ndarray]:
        return {f"palette.{name}": each for name, each in vars(self).items()}

    @classmethod
    def read(cls, model: Model) -> "Palette":
        sizes, channels = model.shaped("palette.sizes", -1), model.channels
        limits = model.shaped("palette.limits", 2, channels)
        outside = model.dtype != "float32" and not 0 <= limits.min() <= limits.max() <= 1
        if len(sizes) > channels or sizes.min() <= 0 or outside:
            raise ModelError("its colour axes or their limits are out of range; fit it again")
        axes = model.shaped("palette.axes", len(sizes), channels)
        return cls(model.shaped("palette.mean", channels), axes, sizes, limits)
