"""A tileable picture that has a model's statistics."""

import numpy as np
import torch
from torch import Tensor

from texloom.codes import gaussian_picture
from texloom.descent import descend
from texloom.fields.portilla_simoncelli.distance import Distance
from texloom.fields.portilla_simoncelli.spec import Spec

_FALLOFF = 0.5
"""A scale has a quarter of the last one's texels, so its statistics move twice as fast."""


def synthesise(
    spec: Spec, seed: int, width: int, height: int, steps: int, device: str
) -> np.ndarray:
    """The (axes, h, w) picture, in the palette's coordinates."""
    distance = Distance(spec, (height, width), _FALLOFF, device)

    def energy(picture: Tensor) -> tuple[Tensor, Tensor]:
        planes = picture.requires_grad_().permute(2, 0, 1).contiguous()
        value = distance(distance.measurer.moments(planes)).sum()
        return value.detach(), torch.autograd.grad(value, picture)[0]

    noise = [gaussian_picture(seed, axis, width, height) for axis in range(spec.layout.axes)]
    return descend(energy, np.stack(noise, axis=-1), _gain(spec, height, width), steps, device)


def _gain(spec: Spec, height: int, width: int) -> np.ndarray:
    """The filter that gives white noise about the model's variance in each octave."""
    statistics, scales = spec.statistics, spec.layout.scales
    lows = statistics["low_spreads"].astype(np.float64) ** 2
    # A Rayleigh law ties a band's variance to that of its magnitude.
    magnitudes = statistics["magnitude_spreads"].reshape(scales, spec.layout.axes, -1) ** 2
    bands = magnitudes.sum(axis=2) / (2 - np.pi / 2)
    variances = np.vstack([statistics["high_variance"], bands, lows[-1]])
    # The share of all frequencies that each part covers, and the frequency that it centres on.
    areas = np.array([0.57, *(0.32 / 4 ** np.arange(scales)), 0.35 / 4**scales])
    centres = 0.5 / 2.0 ** np.arange(scales + 2)
    radius = np.hypot(np.fft.fftfreq(height)[:, None], np.fft.rfftfreq(width))
    octaves = -np.log2(np.maximum(radius, 1e-9))
    logs = [np.interp(octaves, -np.log2(centres), np.log(each / areas)) for each in variances.T]
    return np.exp(np.stack(logs, axis=-1) / 2)
