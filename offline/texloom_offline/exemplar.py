"""The picture that a model is fitted to."""

from dataclasses import dataclass

import numpy as np

from texloom.errors import InputError
from texloom.model import MAX_CHANNELS, Map, alpha_channel
from texloom.pixels import DTYPES, convert

MIN_SIDE, LEAST_KNOWN = 12, 100
ANALYSED_SIDE = 2048
"""No method uses more than this much of the middle of a picture, which bounds time and memory."""
_MAX_FLOAT = 1e12


@dataclass(frozen=True, eq=False)
class Exemplar:
    pixels: np.ndarray
    """(h, w, c) uint8, uint16 or float32, the maps' channels side by side."""
    maps: tuple[Map, ...]
    holes: np.ndarray | None = None
    """(h, w): where a mask hid the picture. `fit` has filled those pixels from the others."""

    def __post_init__(self) -> None:
        height, width, channels = self.pixels.shape
        if min(height, width) < MIN_SIDE:
            raise InputError(
                f"the picture is {width} x {height}; give one of at least {MIN_SIDE} x {MIN_SIDE}"
            )
        if not 1 <= channels <= MAX_CHANNELS:
            raise InputError(f"the picture has {channels} channels; give 1 to {MAX_CHANNELS}")
        if channels != sum(each.channels for each in self.maps):
            raise InputError(f"the maps do not add up to the picture's {channels} channels")
        if self.dtype not in DTYPES:
            raise InputError(f"the picture holds {self.dtype}; convert it to {', '.join(DTYPES)}")
        if self.dtype == "float32" and not np.abs(self.pixels).max() <= _MAX_FLOAT:
            raise InputError("the picture has NaN, infinite or huge values; replace them first")
        if self.alpha is not None and not (self.pixels[..., self.alpha] > 0).any():
            raise InputError("the picture is wholly transparent; remove its alpha channel")

    @classmethod
    def from_array(cls, pixels: np.ndarray) -> "Exemplar":
        """One `color` map from an (h, w) or (h, w, c) array.

        Integers are taken as sRGB and floats as linear light. A second or fourth channel is alpha,
        unless it leaves the range 0 to 1. More than four channels are plain data.
        """
        if pixels.ndim not in (2, 3):
            raise InputError(f"the picture has shape {pixels.shape}; give (h, w) or (h, w, c)")
        pixels = np.atleast_3d(pixels)
        floating, channels = pixels.dtype.kind == "f", pixels.shape[2]
        space = "data" if channels > 4 else "linear" if floating else "srgb"
        alpha = channels in (2, 4)
        if floating:
            with np.errstate(over="ignore"):
                pixels = pixels.astype(np.float32, copy=False)
            alpha = alpha and bool(((pixels[..., -1] >= 0) & (pixels[..., -1] <= 1.001)).all())
        return cls(pixels, (Map("color", channels, space, alpha),))

    @property
    def dtype(self) -> str:
        return self.pixels.dtype.name

    @property
    def alpha(self) -> int | None:
        return alpha_channel(self.maps)

    def middle(self, largest: int) -> tuple[slice, slice]:
        top, left = (max(side - largest, 0) // 2 for side in self.pixels.shape[:2])
        return slice(top, top + largest), slice(left, left + largest)

    def known(self, largest: int) -> np.ndarray:
        """Which of `values` are the picture's own. If hardly any are, the fill must do."""
        middle = self.middle(largest)
        if self.holes is None or np.count_nonzero(~self.holes[middle]) < LEAST_KNOWN:
            return np.ones(self.pixels[middle].shape[:2], bool)
        return ~self.holes[middle]

    def values(self, largest: int, exact: bool = False) -> np.ndarray:
        """The middle of the picture, at most `largest` on a side, as floats with full scale at 1.

        What lies under alpha 0 is often junk, so it is replaced by the nearest visible colour.
        Unless they must be `exact`, hot pixels are reined in.
        """
        values = convert(self.pixels[self.middle(largest)], self.dtype, "float32")
        if self.dtype != "uint8" and not exact:
            values = _without_outliers(values)
        if self.alpha is None or (values[..., self.alpha] > 0).all():
            return values
        hidden = values[..., self.alpha] <= 0
        if hidden.all():
            raise InputError("the middle of the picture is transparent; crop it to the material")
        from scipy import ndimage  # Slow to import, and most pictures do without it.

        nearest = ndimage.distance_transform_edt(
            hidden, return_distances=False, return_indices=True
        )
        filled = values[nearest[0], nearest[1]]
        filled[..., self.alpha] = values[..., self.alpha]
        return filled


def _without_outliers(values: np.ndarray) -> np.ndarray:
    """Rein in hot pixels. In a deep picture, one of them can outweigh all the rest."""
    low, high = np.quantile(values, (0.001, 0.999), axis=(0, 1)).astype(np.float32)
    margin = np.where(high > low, high - low, np.inf).astype(np.float32)
    return values.clip(low - margin, high + margin)
