"""What a colour map means for a texton: the spectrum that it needs, and its mip levels."""

import numpy as np
from scipy import special

from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom_offline import spectra
from texloom_offline.curves import DENSITY, GAUSS, ColorModel


def gaussian_spectrum(coordinates: np.ndarray, colors: ColorModel) -> np.ndarray:
    """The spectrum of a unit-variance spot whose noise, once colour-mapped, has the picture's."""
    grid = coordinates.shape[:2]
    spot = spectra.periodic_component(coordinates)
    spectrum = spectra.forward(spot - spot.mean(axis=(0, 1), dtype=np.float64).astype(np.float32))
    spectrum[0, 0] = 0
    bins = spectra.PolarBins(grid, 8)
    for axis, quantile in enumerate(colors.quantiles):
        power = np.abs(spectrum[..., axis].astype(np.complex128)) ** 2
        covariance = spectra.inverse(power, grid)
        if covariance[0, 0] <= 0:
            continue
        # A curved map roughens the noise, so the Gaussian must be smoother than the picture.
        needed = _gaussian_correlation(quantile, covariance / covariance[0, 0]) * covariance[0, 0]
        ratio = bins.means(np.fft.rfft2(needed).real) / (bins.means(power) + 1e-12 * power.mean())
        gain = bins.at(ratio.clip(0.05, 4), *spectra.frequencies(grid))
        variance = (power * gain * spectra.multiplicity(grid)).sum() / np.prod(grid)
        spectrum[..., axis] *= np.sqrt(gain / variance)
    return spectrum


def _gaussian_correlation(quantile: np.ndarray, correlation: np.ndarray) -> np.ndarray:
    """The correlation that two Gaussians need in order to have a given one after a quantile map.

    By Mehler's formula the mapped correlation is a power series, whose coefficients are the
    squares of the map's coefficients in Hermite polynomials.
    """
    centred = quantile - DENSITY @ quantile
    variance = DENSITY @ centred**2
    if variance <= 0:
        return correlation
    series = [0.0]
    previous, hermite = np.ones_like(GAUSS), GAUSS
    for order in range(1, 25):
        series.append((DENSITY @ (centred * hermite)) ** 2 / variance)
        previous, hermite = hermite, (GAUSS * hermite - order**0.5 * previous) / (order + 1) ** 0.5
    before = np.linspace(0, 1, 2049)
    after = np.polynomial.polynomial.polyval(before, series) + max(1 - sum(series), 0) * before**100
    # A skewed map cannot reach most negative correlations; mirroring keeps the inverse tame there.
    return np.sign(correlation) * np.interp(np.abs(correlation), after / after[-1], before)


def prefiltered(
    colors: ColorModel,
    gauss: np.ndarray,
    visible: np.ndarray,
    srgb: np.ndarray,
    limits: np.ndarray,
) -> np.ndarray:
    """The (axes, len(gauss), channels) curves of a mip level.

    At that level each axis shows only the share `visible` of its variance. The curves give the
    mean, in linear light and after clipping to `limits`, over the detail that is hidden.
    """
    axes = len(colors.curves)
    hidden = np.sqrt(np.clip(1 - visible, 0, 1))
    blurred = np.stack(
        [
            colors.evaluate(a, gauss[:, None] + hidden[a] * _strata(1024)).mean(axis=1)
            for a in range(axes)
        ]
    )

    # What light and clipping add is no sum of curves. Take its main effect along the leading axes.
    rng = np.random.default_rng(0)
    shown = [rng.permutation(_strata(16)) * visible[a] ** 0.5 for a in range(axes)]
    detail = [rng.permutation(_strata(256)) * hidden[a] for a in range(axes)]
    parts = [colors.evaluate(a, shown[a][:, None] + detail[a]) for a in range(axes)]
    total = np.sum(parts, axis=0)

    def excess(texels: np.ndarray) -> np.ndarray:
        clipped = texels.clip(*limits)
        mean = clipped.mean(axis=-2)
        mean[..., srgb] = linear_to_srgb(srgb_to_linear(clipped[..., srgb]).mean(axis=-2))
        return (mean - texels.mean(axis=-2)).mean(axis=-2)

    overall = excess(total)
    blurred[0] += overall
    for a in range(min(axes, 3)):
        own = colors.evaluate(a, gauss[:, None, None] + detail[a])
        blurred[a] += excess(total - parts[a] + own) - overall
    return blurred


def _strata(count: int) -> np.ndarray:
    """Evenly weighted samples of a unit Gaussian."""
    return special.ndtri((np.arange(count) + 0.5) / count)
