"""The colour model: a texel is a sum of curves, each driven by its own unit Gaussian.

Each curve follows one principal axis of the exemplar's colours through that axis's quantiles, and
bends sideways with the mean of the remaining colour. Rust can so go from grey to orange along one.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom_offline import spectra

GAUSS = np.linspace(-6, 6, 1537)
"""The values of a unit Gaussian at which curves are sampled."""
_DENSITY = np.exp(-(GAUSS**2) / 2) / np.exp(-(GAUSS**2) / 2).sum()
_SAMPLES = 1 << 18
_BEND_QUANTILES = special.ndtr(np.linspace(-3, 3, 13))
_FAINT = 1e-3
"""An axis whose spread is under this share of the first one's is dropped."""


@dataclass(frozen=True)
class ColorModel:
    curves: np.ndarray
    """(axes, len(GAUSS), channels). They sum to the colour; the first carries the mean."""
    quantiles: np.ndarray
    """(axes, len(GAUSS)): each axis's own coordinate along its curve."""
    histogram: bool
    """Whether the curves follow the histogram. If not, they are straight."""

    def evaluate(self, axis: int, gauss: np.ndarray) -> np.ndarray:
        """A curve's (..., channels) values."""
        place = np.interp(gauss, GAUSS, np.arange(len(GAUSS)))
        index = np.minimum(place.astype(int), len(GAUSS) - 2)
        low, high = self.curves[axis, index], self.curves[axis, index + 1]
        return low + (high - low) * (place - index)[..., None]


def fit_colors(
    image: np.ndarray, histogram: bool, alpha: int | None, rng: np.random.Generator
) -> tuple[ColorModel, np.ndarray]:
    """The colour model of an (h, w, c) image, and the image's (h, w, axes) coordinates in it.

    Without `histogram` the curves are straight, which is the plain Gaussian model.
    """
    rest = image.reshape(-1, image.shape[2]).astype(np.float64)
    picks = rng.choice(len(rest), min(len(rest), _SAMPLES), replace=False)
    mean = rest.mean(axis=0)
    rest -= mean
    least = max(_FAINT * rest.std(axis=0).max(), 1e-7 * np.abs(mean).max(), 1e-20)
    curves, quantiles, coordinates = [], [], []
    for axis in range(rest.shape[1]):
        # Coverage goes first and alone, so that no other axis can blur it.
        alone = alpha if axis == 0 and alpha is not None and rest[:, alpha].std() > least else None
        direction = _principal(rest[picks]) if alone is None else np.eye(len(mean))[alone]
        along = rest @ direction
        if axis and along.std() <= least:
            break
        rest -= along[:, None] * direction
        if histogram:
            quantile = np.quantile(along[picks], special.ndtr(GAUSS))
            knots, bend = _fit_bend(along[picks], rest[picks])
        else:
            quantile = GAUSS * along.std()
            knots = np.array([-1e3, 1e3]) * (along.std() or 1)
            bend = np.outer(knots, along @ rest / (along @ along or 1))
        for channel in range(len(mean)):
            rest[:, channel] -= np.interp(along, knots, bend[:, channel])
        sideways = np.stack([np.interp(quantile, knots, each) for each in bend.T], axis=1)
        curves.append(quantile[:, None] * direction + sideways)
        quantiles.append(quantile)
        coordinates.append(along.reshape(image.shape[:2]).astype(np.float32))
    curves[0] += mean
    stacked = np.stack(curves)
    # Channels that are equal stay exactly so, whatever the rounding: grey stays grey.
    flat = image.reshape(len(rest), -1)
    twins = [
        next(a for a in range(c + 1) if np.array_equal(flat[:, a], flat[:, c]))
        for c in range(len(mean))
    ]
    return ColorModel(stacked[..., twins], np.stack(quantiles), histogram), np.stack(
        coordinates, axis=-1
    )


def _principal(samples: np.ndarray) -> np.ndarray:
    direction = np.linalg.eigh(samples.T @ samples)[1][:, -1]
    return direction * np.sign(direction[np.abs(direction).argmax()])


def _fit_bend(along: np.ndarray, rest: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Knots and values of the piecewise linear function of `along` that is nearest to `rest`."""
    knots = np.unique(np.quantile(along, _BEND_QUANTILES, method="nearest"))
    hats = np.stack([np.interp(along, knots, each) for each in np.eye(len(knots))], axis=1)
    return knots, np.linalg.lstsq(hats.T @ hats, hats.T @ rest, rcond=1e-12)[0]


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
    centred = quantile - _DENSITY @ quantile
    variance = _DENSITY @ centred**2
    if variance <= 0:
        return correlation
    series = [0.0]
    previous, hermite = np.ones_like(GAUSS), GAUSS
    for order in range(1, 25):
        series.append((_DENSITY @ (centred * hermite)) ** 2 / variance)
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
