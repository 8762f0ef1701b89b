"""The synthesis-oriented texton of Galerne, Leclaire and Moisan.

A spot is a (*grid, channels) array whose circular autocorrelation is the covariance to reach.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from texloom_offline import spectra
from texloom_offline.texton.bands import Band

_EQUALISER_ROUNDS = 6
_LAG_WINDOW = 0.6
"""The longest lag that the equaliser looks at, as a share of the support."""


def project(
    spot: np.ndarray, mask: np.ndarray, iterations: Iterable[int], start: np.ndarray
) -> np.ndarray:
    """Alternate between the spot's Fourier modulus and the support, from the phase of `start`."""
    grid = spot.shape[:-1]
    target = spectra.forward(spot)
    spectrum = spectra.forward(start)
    for _ in iterations:
        agreement = np.einsum("...c,...c->...", target.conj(), spectrum)
        length = np.abs(agreement)
        phase = np.divide(agreement, length, out=np.ones_like(agreement), where=length > 1e-30)
        texton = _restrict(spectra.inverse(target * phase[..., None], grid), mask)
        spectrum = spectra.forward(texton, grid)
    return texton.astype(np.float64)


def finish(
    bands: Sequence[Band], textons: Sequence[np.ndarray], spots: Sequence[np.ndarray]
) -> list[np.ndarray]:
    """Projected textons with their spots' spectra, whose sum has variance 1 on each axis."""
    textons = [equalise(t, band.rim, s) for band, t, s in zip(bands, textons, spots, strict=True)]
    axes = textons[0].shape[-1]
    if len(bands) > 1:  # With a sum of zero, every period has the same mean colour.
        for band, texton in zip(bands, textons, strict=True):
            texton -= band.rim[..., None] * texton.reshape(-1, axes).sum(0) / band.rim.sum()
    matrix = color_correction(total_covariance(bands, textons), np.eye(axes))
    return [texton @ matrix.T for texton in textons]


def total_covariance(bands: Sequence[Band], textons: Sequence[np.ndarray]) -> np.ndarray:
    """The colour covariance of one texel of the sum of the layers."""
    return np.sum([band.covariance(t, 0) for band, t in zip(bands, textons, strict=True)], axis=0)


def equalise(texton: np.ndarray, rim: np.ndarray, spot: np.ndarray) -> np.ndarray:
    """The colour correction, made at each frequency.

    Projection drops much of the energy, and more of it in some bands and colours than in others.
    This scales the texton until its smoothed spectral matrix is that of the spot, then fades
    its edge by `rim`.
    """
    grid = tuple(2 * side for side in rim.shape)
    wanted = spectra.smoothed_spectrum(spot, grid, _LAG_WINDOW)
    floor = (1e-6 * np.einsum("...ii->...i", wanted).real.mean() + 1e-30) * np.eye(spot.shape[-1])
    root = np.linalg.cholesky(wanted + floor)
    for _ in range(_EQUALISER_ROUNDS):
        spectrum = spectra.forward(texton, grid)
        reached = spectra.smoothed_spectrum(spectra.inverse(spectrum, grid), grid, _LAG_WINDOW)
        white = np.linalg.solve(np.linalg.cholesky(reached + floor), spectrum[..., None])
        texton = _restrict(spectra.inverse((root @ white)[..., 0], grid), rim > 0)
    texton = _restrict(texton, rim)
    return texton @ color_correction(_covariance(texton), _covariance(spot)).T


def color_correction(reached: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The matrix that takes one colour covariance to another. Either may be singular."""
    return _power(wanted, 0.5) @ _power(reached, -0.5)


def relative_model_error(textons: list[np.ndarray], spots: list[np.ndarray]) -> float:
    """The optimal-transport distance from the spots' Gaussian models to the textons', band by band.

    It is relative to the spots' standard deviation: 0 is exact, and an empty texton scores 1.
    """
    cost = energy = 0.0
    for texton, spot in zip(textons, spots, strict=True):
        grid = spot.shape[:-1]
        a, b = spectra.forward(texton, grid), spectra.forward(spot)
        gaps = (abs(a) ** 2 + abs(b) ** 2).sum(axis=-1) - 2 * abs((a.conj() * b).sum(axis=-1))
        cost += (gaps * spectra.multiplicity(grid)).sum() / np.prod(grid)
        energy += np.trace(_covariance(spot))
    return float(np.sqrt(max(cost, 0) / (energy or 1)))


def _covariance(spot: np.ndarray) -> np.ndarray:
    """The colour covariance of one texel of a spot's noise."""
    flat = spot.reshape(-1, spot.shape[-1]).astype(np.float64)
    return flat.T @ flat


def _restrict(signal: np.ndarray, mask: np.ndarray) -> np.ndarray:
    return signal[tuple(slice(side) for side in mask.shape)] * mask[..., None]


def _power(matrix: np.ndarray, exponent: float) -> np.ndarray:
    values, vectors = np.linalg.eigh(matrix)
    kept = values > 1e-12 * max(values.max(), 1e-30)
    return (vectors[:, kept] * values[kept] ** exponent) @ vectors[:, kept].T
