"""The spot of a Gaussian texture: a picture whose circular autocorrelation is its covariance.

Here a spot is (axes, h, w) in a palette's coordinates, and its squares sum to a texel's variance.
Galerne, Gousseau and Morel, Micro-Texture Synthesis by Phase Randomization (IPOL 2011).
"""

from collections.abc import Callable

import numpy as np
from numpy import fft  # As fast as SciPy's here, and much quicker to import.

from texloom import pool
from texloom.errors import ModelError
from texloom.model import Model

LARGEST = 1024
_ALPHA = 0.1
"""The share of a spot's side over which it fades in."""
_COLUMNS, _BAND_TEXELS = 32, 1 << 16


def read_spot(model: Model, axes: int) -> np.ndarray:
    stored = model.shaped("spot", axes, -1, -1, dtype="float16")
    if not 2 <= min(stored.shape[1:]) <= max(stored.shape[1:]) <= LARGEST:
        raise ModelError(f"its spot is not 2 to {LARGEST} texels on a side; fit it again")
    return stored.astype(np.float32) / np.float32(stored[0].size ** 0.5)


def smooth_window(side: int) -> np.ndarray:
    """1 in the middle. At each end, the primitive of the standard smooth bump."""
    t = np.linspace(-1, 1, 257)[1:-1]
    rise = np.cumsum([0, *np.exp(-1 / (1 - t**2))])
    depth = 0.5 - np.abs((np.arange(side) + 0.5) / side - 0.5)
    return np.interp(depth / _ALPHA, np.linspace(0, 1, len(rise)), rise / rise[-1])


def extend(spot: np.ndarray, height: int | None, width: int | None) -> np.ndarray:
    """The equivalent spot for a period, without the zeros that pad it. None is an endless axis.

    It is faded at its border, folded if the period is shorter than itself, and given the variance
    that a window of the period's size has.
    """
    own = spot.shape[1:]
    if (height, width) == own:
        return spot
    periods = [period or 2 * side for period, side in zip((height, width), own, strict=True)]
    # What a window loses is the variance of its own mean.
    rows, columns = (_box_response(*each) for each in zip(own, periods, strict=True))
    wanted = (np.abs(fft.fft2(spot)) ** 2 * (1 - np.outer(rows, columns))).mean(axis=(1, 2))
    for axis, (side, period) in enumerate(zip(own, periods, strict=True), 1):
        if period != side:
            lines = np.moveaxis(spot, axis, -1) * smooth_window(side).astype(np.float32)
            if period < side:
                lines = np.pad(lines, [(0, 0), (0, 0), (0, -side % period)])
                lines = lines.reshape(*lines.shape[:2], -1, period).sum(axis=2)
            spot = np.moveaxis(lines, -1, axis)
    reached = np.square(spot).sum(axis=(1, 2)) - spot.sum(axis=(1, 2)) ** 2 / np.prod(periods)
    return spot * np.sqrt(wanted / np.maximum(reached, 1e-20)).astype(np.float32)[:, None, None]


def _box_response(side: int, box: int) -> np.ndarray:
    """How much of each frequency's power is left in the mean of `box` texels, on a circle."""
    box = min(box, side)
    return np.abs(fft.fft(np.ones(box), side) / box) ** 2


def convolve(
    spot: np.ndarray,
    noise: Callable[[slice], np.ndarray],
    paint: Callable[[np.ndarray, np.ndarray], object],
    out: np.ndarray,
) -> np.ndarray:
    """Convolve a spot with a noise on the period of the (h, w, c) array `out`, and fill that.

    `noise` gives some columns of the noise's real FFT, scaled so that their mean power is 1.
    `paint` turns (axes, rows, w) coordinates into texels. The work goes in strips that stay in a
    core's cache, and skips the rows that are only padding.
    """
    height, width, _ = out.shape
    # NumPy stays in single precision only when it normalises, so the scale goes in first.
    rows = fft.rfft(extend(spot, height, width) * (height * width) ** 0.5, width, norm="ortho")
    spectrum = np.empty((len(spot), height, rows.shape[2]), np.complex64)

    def down(first: int) -> None:
        columns = slice(first, min(first + _COLUMNS, rows.shape[2]))
        strip = np.zeros_like(spectrum[..., columns])
        strip[:, : rows.shape[1]] = rows[..., columns]
        strip = fft.fft(strip, axis=1, norm="ortho") * noise(columns)
        if first == 0:  # Every period has the same mean colour.
            strip[:, 0, 0] = 0
        spectrum[..., columns] = fft.ifft(strip, axis=1, norm="ortho")

    def across(first: int) -> None:
        band = slice(first, first + step)
        paint(fft.irfft(spectrum[:, band], width, norm="ortho"), out[band])

    step = max(_BAND_TEXELS // width, 1)
    pool.run_apart(down, range(0, rows.shape[2], _COLUMNS))
    pool.run_apart(across, range(0, height, step))
    return out
