"""The synthesis-oriented texton of Galerne, Leclaire and Moisan.

A spot is a (*grid, channels) array whose circular autocorrelation is the covariance to reach.
"""

from collections.abc import Iterable

import numpy as np

from texloom_offline import spectra

_EQUALISER_ROUNDS = 6
_LAG_WINDOW = 0.6
"""The longest lag that the equaliser looks at, as a share of the support."""


def project(
    spot: np.ndarray, mask: np.ndarray, iterations: Iterable[int], rng: np.random.Generator
) -> np.ndarray:
    """Alternate between the spot's Fourier modulus and the support, from a random phase."""
    grid = spot.shape[:-1]
    target = spectra.forward(spot)
    spectrum = spectra.forward(rng.standard_normal(spot.shape, np.float32))
    for _ in iterations:
        agreement = np.einsum("...c,...c->...", target.conj(), spectrum)
        length = np.abs(agreement)
        phase = np.divide(agreement, length, out=np.ones_like(agreement), where=length > 1e-30)
        texton = _restrict(spectra.inverse(target * phase[..., None], grid), mask)
        spectrum = spectra.forward(texton, grid)
    return texton.astype(np.float64)


def equalise(texton: np.ndarray, rim: np.ndarray, spot: np.ndarray) -> np.ndarray:
    """The colour correction, made at each frequency.

    Projection drops much of the energy, and more of it in some bands and colours than in others.
    This scales the texton until its smoothed spectral matrix is that of the spot, then fades
    its edge by `rim`.
    """
    grid = tuple(2 * side for side in rim.shape)
    wanted = _smoothed_spectrum(spot, grid)
    floor = (1e-6 * np.einsum("...ii->...i", wanted).real.mean() + 1e-30) * np.eye(spot.shape[-1])
    root = np.linalg.cholesky(wanted + floor)
    for _ in range(_EQUALISER_ROUNDS):
        spectrum = spectra.forward(texton, grid)
        reached = _smoothed_spectrum(spectra.inverse(spectrum, grid), grid)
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


def _smoothed_spectrum(spot: np.ndarray, grid: tuple[int, ...]) -> np.ndarray:
    """A spot's (*frequencies, c, c) spectral matrices on a small grid, through a lag window."""
    spectrum = spectra.forward(spot.astype(np.float64))
    lags = [np.fft.fftfreq(side, 1 / side).round().astype(int) for side in grid]
    near = np.ix_(*[lag % side for lag, side in zip(lags, spot.shape, strict=False)])
    # Bohman's window has no negative spectrum, so the matrices stay positive.
    spans = [np.minimum(np.abs(lag) / (len(lag) / 2 * _LAG_WINDOW), 1) for lag in lags]
    window = spectra.outer([(1 - t) * np.cos(np.pi * t) + np.sin(np.pi * t) / np.pi for t in spans])
    rows = [
        spectra.inverse(spectrum[..., c, None] * spectrum.conj(), spot.shape[:-1])[near]
        for c in range(spot.shape[-1])
    ]
    return np.stack([spectra.forward(row * window[..., None]) for row in rows], axis=-2)


def _power(matrix: np.ndarray, exponent: float) -> np.ndarray:
    values, vectors = np.linalg.eigh(matrix)
    kept = values > 1e-12 * max(values.max(), 1e-30)
    return (vectors[:, kept] * values[kept] ** exponent) @ vectors[:, kept].T
