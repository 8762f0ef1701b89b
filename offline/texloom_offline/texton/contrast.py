"""Uneven contrast: real materials have busy and quiet places, and a Gaussian field has none.

Where impacts happen to crowd, spot noise has more contrast, and the more so the fewer of them carry
a texel's energy. Tapering the fine texton lowers that number at no cost in evaluation.
"""

import numpy as np
from scipy import ndimage

from texloom_offline import spectra
from texloom_offline.texton.bands import Band
from texloom_offline.texton.colors import GAUSS, ColorModel

_NEIGHBOURHOOD = 4.0
"""The standard deviation, in texels, of the window that local contrast is measured in."""
_FEWEST_IMPACTS = 7
"""With fewer effective impacts than this, the texton's own pattern starts to show."""


def missing_unevenness(
    picture: np.ndarray, spectrum: np.ndarray, colors: ColorModel, rng: np.random.Generator
) -> float:
    """How much more the first axis's local contrast varies in the picture than in its model."""
    phases = spectra.random_phases(picture.shape, 1, rng)[..., 0]
    gauss = spectra.inverse(spectrum * phases, picture.shape) * np.sqrt(picture.size)
    return _unevenness(picture) - _unevenness(np.interp(gauss, GAUSS, colors.quantiles[0]))


def taper(band: Band, unevenness: float) -> np.ndarray:
    """The widest bell over a support that adds this unevenness, which is 1 / effective impacts."""
    wanted = max(1 / max(unevenness, 1e-9), _FEWEST_IMPACTS)
    offsets = [np.linspace(-1, 1, side) for side in band.sides]
    for steepness in np.linspace(0, 8, 33):
        bell = spectra.outer([np.exp(-steepness * each**2) for each in offsets])
        energy = (bell * band.rim) ** 2
        if band.intensity * energy.sum() ** 2 / (energy**2).sum() <= wanted:
            break
    return bell


def _unevenness(picture: np.ndarray) -> float:
    """The relative variance of the local energy of fine detail."""
    detail = picture - ndimage.gaussian_filter(picture, _NEIGHBOURHOOD / 2)
    energy = ndimage.gaussian_filter(detail.astype(np.float64) ** 2, _NEIGHBOURHOOD)
    return float(energy.var() / max(energy.mean() ** 2, 1e-60))
