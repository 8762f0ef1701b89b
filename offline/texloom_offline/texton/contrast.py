"""Uneven contrast: real materials have busy and quiet places, and a Gaussian field has none.

Where impacts happen to crowd, spot noise has more contrast, and the more so the fewer of them carry
a texel's energy. Gathering the fine texton's energy into small bumps lowers that number, at no cost
in evaluation.
"""

import numpy as np
from scipy import ndimage

from texloom_offline import spectra
from texloom_offline.curves import GAUSS, ColorModel
from texloom_offline.texton.bands import Band

_NEIGHBOURHOOD = 4.0
"""The standard deviation, in texels, of the window that local contrast is measured in."""
_FEWEST_IMPACTS = 6
"""With fewer effective impacts than this, the texton's own pattern starts to show."""


def missing_unevenness(
    picture: np.ndarray, spectrum: np.ndarray, colors: ColorModel, rng: np.random.Generator
) -> float:
    """How much more the first axis's local contrast varies in the picture than in its model."""
    phases = spectra.random_phases(picture.shape, 1, rng)[..., 0]
    gauss = spectra.inverse(spectrum * phases, picture.shape) * np.sqrt(picture.size)
    return _unevenness(picture) - _unevenness(np.interp(gauss, GAUSS, colors.quantiles[0]))


def envelope(
    band: Band, unevenness: float, rng: np.random.Generator, energy: np.ndarray | float = 1.0
) -> np.ndarray:
    """The gentlest random gain on a texton of some energy that gives its noise this unevenness."""
    bumps = ndimage.gaussian_filter(
        rng.standard_normal(band.sides), _NEIGHBOURHOOD / 2, mode="wrap"
    )
    bumps = np.tanh(bumps / bumps.std() / 2) * 2
    for depth in np.linspace(0, 1.6, 25):
        gain = np.exp(depth * bumps)
        if of_texton(band, energy * (gain * band.rim) ** 2) >= min(unevenness, 1 / _FEWEST_IMPACTS):
            break
    return gain


def of_texton(band: Band, energy: np.ndarray) -> float:
    """The unevenness of the spot noise of a texton, given its squares."""
    local = ndimage.gaussian_filter(energy, _NEIGHBOURHOOD, mode="constant", axes=(-2, -1))
    return float((local**2).sum() / max(band.intensity * local.sum() ** 2, 1e-60))


def _unevenness(picture: np.ndarray) -> float:
    """The relative variance of the local energy of fine detail."""
    detail = picture - ndimage.gaussian_filter(picture, _NEIGHBOURHOOD / 2)
    energy = ndimage.gaussian_filter(detail.astype(np.float64) ** 2, _NEIGHBOURHOOD)
    return float(energy.var() / max(energy.mean() ** 2, 1e-60))
