"""The colour model: a texel is a sum of curves, each driven by its own unit Gaussian.

Each curve follows one principal axis of the exemplar's colours through that axis's quantiles, and
bends sideways with the mean of the remaining colour. Rust can so go from grey to orange along one.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from texloom_offline.palette import twins

GAUSS = np.linspace(-6, 6, 1537)
"""The values of a unit Gaussian at which curves are sampled."""
DENSITY = np.exp(-(GAUSS**2) / 2) / np.exp(-(GAUSS**2) / 2).sum()
_SAMPLES = 1 << 18
_BEND_QUANTILES = special.ndtr(np.linspace(-3, 3, 13))
_FAINT = 1e-3
"""An axis whose spread is under this share of the first one's is dropped."""


@dataclass(frozen=True)
class ColorModel:
    curves: np.ndarray
    """(axes, len(GAUSS), channels). They sum to the colour; the first carries the mean."""
    quantiles: Any
    """(axes, len(GAUSS)): each axis's own coordinate along its curve. None if it has no picture."""
    histogram: bool
    """Whether the curves follow the histogram. If not, they are straight."""

    def evaluate(self, axis: int, gauss: np.ndarray) -> np.ndarray:
        """A curve's (..., channels) values."""
        place = np.interp(gauss, GAUSS, np.arange(len(GAUSS)))
        index = np.minimum(place.astype(int), len(GAUSS) - 2)
        low, high = self.curves[axis, index], self.curves[axis, index + 1]
        return low + (high - low) * (place - index)[..., None]


def fit_colors(
    image: np.ndarray,
    histogram: bool,
    alpha: int | None,
    rng: np.random.Generator,
    known: np.ndarray,
) -> tuple[ColorModel, np.ndarray]:
    """The colour model of an (h, w, c) image, and the image's (h, w, axes) coordinates in it.

    Without `histogram` the curves are straight, which is the plain Gaussian model. Directions and
    quantiles are those of the `known` pixels.
    """
    rest = image.reshape(-1, image.shape[2]).astype(np.float64)
    picks = rng.choice(np.flatnonzero(known), min(known.sum(), _SAMPLES), replace=False)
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
    # Channels that are equal stay exactly so, whatever the rounding: grey stays grey.
    stacked = np.stack(curves)[..., twins(image.reshape(len(rest), -1))]
    return ColorModel(stacked, np.stack(quantiles), histogram), np.stack(coordinates, axis=-1)


def _principal(samples: np.ndarray) -> np.ndarray:
    direction = np.linalg.eigh(samples.T @ samples)[1][:, -1]
    return direction * np.sign(direction[np.abs(direction).argmax()])


def _fit_bend(along: np.ndarray, rest: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Knots and values of the piecewise linear function of `along` that is nearest to `rest`."""
    knots = np.unique(np.quantile(along, _BEND_QUANTILES, method="nearest"))
    hats = np.stack([np.interp(along, knots, each) for each in np.eye(len(knots))], axis=1)
    return knots, np.linalg.lstsq(hats.T @ hats, hats.T @ rest, rcond=1e-12)[0]
