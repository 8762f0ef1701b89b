"""A 3D covariance whose slices have a 2D picture's spectrum.

A Gaussian bell is a covariance in any dimension, and each slice of it is the same bell. So the
picture's covariance is written as a sum of bells with positive weights, and read in 3D. With a
grain, the bells have one width along it and another across, which revolves the covariance about it.
"""

from dataclasses import dataclass

import numpy as np
from scipy import optimize

from texloom_offline import spectra
from texloom_offline.texton.bands import Band

_NARROWEST = 0.25
"""A bell of this width is white noise."""
_REWEIGHTINGS = 6


@dataclass(frozen=True)
class Bells:
    widths: np.ndarray
    """(bells, 3) standard deviations along z, y and x, in texels."""
    weights: np.ndarray
    """(bells, axes): each bell's share of each colour axis's variance."""

    def band_spot(self, band: Band, rng: np.random.Generator) -> np.ndarray:
        """A 3D spot with one band of this covariance, the colour axes having unrelated phases."""
        grid = [2 * side for side in band.sides]
        own = spectra.frequencies(grid)
        power = sum(
            spectra.outer(
                [
                    _bell(each.ravel() / band.stride, width)
                    for each, width in zip(own, widths, strict=True)
                ]
            )[..., None]
            * weights
            for widths, weights in zip(self.widths, self.weights, strict=True)
        )
        amplitude = np.sqrt(power / band.stride**3) * band.gain(own)[..., None]
        phases = spectra.random_phases(grid, self.weights.shape[1], rng)
        return spectra.inverse(amplitude * phases, grid).astype(np.float32)


def fit_bells(
    spectrum: np.ndarray, grid: tuple[int, ...], grain: str | None, coarsest: Band
) -> Bells:
    """Fit a 2D spot's spectrum by Whittle's likelihood, which weighs relative errors.

    Half of the weight is spread evenly over the bins, and half follows the energy.
    """
    scales = _NARROWEST * 2 ** np.arange(0, 12, 0.25)
    if grain is None:
        widths = np.array([(s, s, s) for s in scales])
    else:
        pairs = [
            (along, across) for along in scales[::3] for across in scales if across < 2 * along
        ]
        widths = np.array([(b, b, a) if grain == "x" else (b, a, b) for a, b in pairs])
    # The picture says little about a bell as wide as itself, and a texton cannot hold one either.
    room = np.minimum(np.multiply(coarsest.sides, coarsest.stride), (min(grid), *grid))
    widths = widths[(widths <= room / 4).all(axis=1)]

    bins = spectra.PolarBins(grid, 1 if grain is None else 24)
    fy, fx = (each.ravel() for each in spectra.frequencies(grid))
    basis = np.stack(
        [bins.means(np.outer(_bell(fy, y), _bell(fx, x))) for _, y, x in widths], axis=1
    )
    trust = np.minimum(bins.counts, 64) / np.minimum(bins.counts, 64).sum()
    weights = np.zeros((len(widths), spectrum.shape[-1]))
    for axis in range(spectrum.shape[-1]):
        measured = bins.means(np.abs(spectrum[..., axis]) ** 2)
        model = measured
        for _ in range(_REWEIGHTINGS if measured.any() else 0):
            energy = model * bins.counts
            rows = np.sqrt(trust + energy / energy.sum()) / (model + 1e-7 * measured.max())
            columns = np.linalg.norm(basis * rows[:, None], axis=0)
            scaled = optimize.nnls(basis * rows[:, None] / columns, measured * rows, maxiter=10**5)[
                0
            ]
            weights[:, axis] = scaled / columns
            model = (model + basis @ weights[:, axis]) / 2
    used = weights.any(axis=1) | (np.arange(len(widths)) == 0)
    return Bells(widths[used], weights[used] / np.maximum(weights.sum(axis=0), 1e-30))


def _bell(frequencies: np.ndarray, width: float) -> np.ndarray:
    """The spectrum of exp(-n^2 / (2 width^2)) on the integers n."""
    aliases = frequencies[:, None] + np.arange(-4, 5)
    return np.sqrt(2 * np.pi) * width * np.exp(-2 * (np.pi * width * aliases) ** 2).sum(axis=1)
