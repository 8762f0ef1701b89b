"""How far a picture's statistics are from a model's."""

import numpy as np
import torch
from torch import Tensor

from texloom.fields.portilla_simoncelli.measures import Measurer, Table
from texloom.fields.portilla_simoncelli.spec import GROUPS, Spec

_FLOOR = 0.02
"""What is added to an autocorrelation's spectrum before whitening by it."""
_STRAY = 1.25
"""About the stray grain of a photograph, over its high-pass variance."""
_WEIGHTS = {"lags": 0.5, "spreads": 1.0, "shapes": 0.3, "pixels": 2.0}


class Distance:
    def __init__(self, spec: Spec, shape: tuple[int, int], falloff: float, device: str) -> None:
        """Each scale's gaps count `falloff` times as much as those of the next finer."""

        def put(array: np.ndarray) -> Tensor:
            return torch.tensor(array, dtype=torch.float32, device=device)

        self.measurer = Measurer(spec.layout, spec.palette, shape, device)
        self._groups, statistics = spec.groups, spec.statistics
        self._targets = {name: put(each) for name, each in statistics.items()}
        self._sizes = put(spec.palette.sizes)
        self._weights = {name: put(_weights(name, spec, falloff)) for name in statistics}
        places = _toeplitz(spec.layout.neighborhood)
        self._places = torch.tensor(places, device=device)
        self._whiteners = {
            name: put(_whitener(each, places))
            for name, each in statistics.items()
            if "lags" in name
        }

    def __call__(self, moments: Table) -> Tensor:
        """For each group that the model imposes, the sum of its squared gaps; then `_prior`."""
        statistics = self.measurer.statistics(moments)
        gaps = [
            torch.cat([self._gap(name, statistics[name]).flatten() for name in names])
            for group in self._groups
            if (names := [name for name in GROUPS[group] if name in statistics])
        ]
        return torch.stack([each.square().sum() for each in (*gaps, self._prior(moments))])

    def _prior(self, moments: Table) -> Tensor:
        """The statistics say how much high-pass residual there is, but not where.

        Left alone it stays an even grain, even on flat areas. This moves it to where the finest
        bands are strong, as it lies in photographs.
        """
        stray = moments["stray_grain"] / moments["powers"][1, :, 1].clamp(min=1e-20)
        return (stray / _STRAY).clamp(min=1).log() * self._sizes.sqrt()

    def _gap(self, name: str, value: Tensor) -> Tensor:
        target, weights = self._targets[name], self._weights[name]
        if name == "pixels":  # Clipping imposes the least and the most.
            level = (value[:, 0] - target[:, 0]) / self._sizes
            spread = _ratio(value[:, 1].sqrt(), target[:, 1].sqrt())
            gap = torch.cat(
                [torch.stack([level, spread], 1), _shape_gap(value[:, 2:4], target[:, 2:4])], 1
            )
        elif name.endswith("shapes"):
            gap = _shape_gap(value, target)
        elif name.endswith("spreads"):
            gap = _ratio(value, target)
        elif name.endswith("variance"):
            gap = _ratio(value.sqrt(), target.sqrt())
        elif name.endswith("lags"):
            # Neighbours are so alike that plain gaps would hide all but the lowest frequencies.
            matrix = torch.nn.functional.pad(value - target, (1, 0))[..., self._places]
            whitener = self._whiteners[name]
            gap = (whitener @ matrix @ whitener).flatten(-2) / len(self._places) ** 0.5
        else:
            gap = value - target
        return gap * weights


def _ratio(value: Tensor, target: Tensor) -> Tensor:
    return (value / target).log()


def _shape_gap(value: Tensor, target: Tensor) -> Tensor:
    """Skew and kurtosis are unbounded, so large ones are compared as ratios."""
    return value.asinh() - target.asinh()


def _weights(name: str, spec: Spec, falloff: float) -> np.ndarray:
    """A statistic's weights, shaped to broadcast over it. Faint colour axes count for less."""
    shape, sizes = spec.statistics[name].shape, spec.palette.sizes**0.5
    weights = np.full([1] * len(shape), _WEIGHTS.get(name.split("_")[-1], 1.0))
    if name in ("pixels", "pixel_lags", "high_variance"):
        return weights * sizes.reshape(-1, *[1] * (len(shape) - 1))
    if name == "channel_shapes":
        return weights
    scales = np.arange(shape[0]) - 2 * (name == "color_pairs")
    weights = weights * (falloff ** scales.clip(0)).reshape(-1, *[1] * (len(shape) - 1))
    bands = sizes if name.startswith(("low", "color")) else sizes.repeat(spec.layout.orientations)
    pairs = np.outer(bands, bands)
    if name == "band_pairs":
        axis = np.arange(len(bands)) // spec.layout.orientations
        return weights * pairs[axis[:, None] > axis]
    if name.endswith("pairs"):
        return weights * pairs[np.tril_indices(len(bands), -1)]
    if name.endswith("parents"):
        return weights * np.tile(pairs, shape[2] // len(bands))
    return weights * bands.reshape(-1, *[1] * (len(shape) - 2))


def _toeplitz(neighborhood: int) -> np.ndarray:
    """For each two texels of the largest patch that the lags span: the index of their lag."""
    side = neighborhood // 2 + 1
    y, x = np.indices((side, side)).reshape(2, -1)
    place = x * neighborhood + y
    return np.abs(place[:, None] - place)


def _whitener(lags: np.ndarray, places: np.ndarray) -> np.ndarray:
    ones = np.ones((*lags.shape[:-1], 1))
    values, vectors = np.linalg.eigh(np.concatenate([ones, lags], axis=-1)[..., places])
    return vectors * (values.clip(0)[..., None, :] + _FLOOR) ** -0.5 @ vectors.swapaxes(-1, -2)
