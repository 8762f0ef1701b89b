"""The spectrum of the broadest variation, of which a picture holds only a few waves.

Each frequency of a periodogram is one noisy sample. A texton as wide as the picture would copy that
noise, and an endless surface would show it as ripples. So the periodogram is smoothed first, by as
much as best predicts each sample from its neighbours: much for stone, little across a wood's grain.
"""

import itertools
from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from texloom_offline import spectra

_WIDTHS = (0.4, 0.8, 1.5, 3.0, 6.0)
"""The smoothings tried along each axis, in cycles per picture."""
_WAVES_FOR_DIRECTION = 3.0
"""With fewer waves than this in the picture, their direction is mostly chance."""
_LONGEST_WAVE = 0.9
"""In cycles per picture. Without longer waves, any window of its size has the picture's colours."""


def smooth_spectrum(spot: np.ndarray, grid: Sequence[int], rng: np.random.Generator) -> np.ndarray:
    """A random-phase spectrum on another grid, with a 2D spot's smoothed spectral matrix."""
    size, channels = spot.shape[:2], spot.shape[2]
    spectrum = np.fft.fft2(spot, axes=(0, 1))
    fy, fx = np.meshgrid(*map(np.fft.fftfreq, size), indexing="ij")
    known = (np.hypot(fy, fx) > 0) * 1.0

    # Smoothing would flatten the fall with frequency, so that is taken out and put back.
    rings, sectors = spectra.PolarBins(size, 1), spectra.PolarBins(size, 4)
    power = np.moveaxis(np.abs(spectrum[:, : size[1] // 2 + 1]) ** 2, -1, 0)

    def amplitude(fy: np.ndarray, fx: np.ndarray) -> np.ndarray:
        even, turned = (
            np.stack([bins.at(bins.means(each), fy, fx) for each in power], axis=-1)
            for bins in (rings, sectors)
        )
        waves = (np.hypot(fy * size[0], fx * size[1]) ** 4)[..., None]
        trust = waves / (waves + _WAVES_FOR_DIRECTION**4)
        return np.sqrt(even + trust * (turned - even) + 1e-12 * power.max() + 1e-30)

    white = spectrum / amplitude(fy, fx) * known[..., None]
    widths = _best_widths(np.abs(white[..., 0]) ** 2, known)
    matrices = _blur(white[..., :, None] * white[..., None, :].conj(), widths)
    matrices /= _blur(known, widths)[..., None, None]
    roots = np.linalg.cholesky(matrices + 1e-6 * np.eye(channels))

    gy, gx = np.broadcast_arrays(*spectra.frequencies(grid))
    places = [gy * size[0], gx * size[1]]
    phases = spectra.random_phases(grid, channels, rng)
    result = np.zeros_like(phases)
    for row, column in zip(*np.tril_indices(channels), strict=True):
        root = ndimage.map_coordinates(roots[..., row, column], places, order=1, mode="grid-wrap")
        result[..., row] += root * phases[..., column]
    result *= amplitude(gy, gx)
    return result * (np.hypot(*places) > _LONGEST_WAVE)[..., None]


def _blur(values: np.ndarray, widths: tuple[float, float]) -> np.ndarray:
    return ndimage.gaussian_filter(values, widths, mode="wrap", axes=(0, 1))


def _best_widths(power: np.ndarray, known: np.ndarray) -> tuple[float, float]:
    """The smoothing with the best leave-one-out Whittle likelihood."""
    dot = np.zeros_like(power)
    dot[0, 0] = 1
    rows, columns = np.indices(power.shape)

    def loss(widths: tuple[float, float]) -> float:
        # A sample's mirror image is the same sample, so it is left out too.
        weights = _blur(dot, widths)
        own = weights[0, 0] + weights[2 * rows % power.shape[0], 2 * columns % power.shape[1]]
        others = np.maximum(_blur(known, widths) - own * known, 1e-9)
        predicted = np.maximum(_blur(power, widths) - own * power, 0) / others + 1e-3
        return float(((np.log(predicted) + power / predicted) * known).sum())

    return min(itertools.product(_WIDTHS, _WIDTHS), key=loss)
