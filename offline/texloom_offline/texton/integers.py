"""From fitted textons and curves to the integer tables that are stored and evaluated, and back."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import special

from texloom.fields.texton.spec import FRACTION_BITS, HALF_SPAN, TOP_CODE, Layer, Spec, read_spec
from texloom.model import Map, Model, alpha_channel, srgb_channels
from texloom_offline.curves import GAUSS, ColorModel
from texloom_offline.texton.bands import Band
from texloom_offline.texton.colors import prefiltered
from texloom_offline.texton.projections import total_covariance

_SIGMAS = 4.5
"""How far the colour tables reach: about the extremes of a 512 x 512 exemplar."""
_OVERFLOW_ODDS = 2.0**-64
_KNOTS = (257, 65, 65, 33)
"""In the colour tables of levels 0, 1, 2, and all the rest, which are ever smoother."""
_SMALLEST_CELL_BITS = 3
"""A layer is kept down to the level where its cells are 8 wide. That bounds a tile's impacts."""


class Fitted(NamedTuple):
    bands: list[Band]
    textons: list[np.ndarray]
    """Scaled so that together they give each colour axis a variance of 1."""
    colors: ColorModel
    unsigned: np.ndarray
    """For each channel, whether it is never negative."""


def quantise(fitted: Fitted, maps: Sequence[Map], dtype: str) -> Spec:
    bands, textons, colors, _ = fitted
    spots = [texton / np.sqrt(band.intensity) for band, texton in zip(bands, textons, strict=True)]
    unit = safe_unit(spots, [band.intensity for band in bands])
    layers = tuple(_layer(band, spot * unit) for band, spot in zip(bands, spots, strict=True))

    limits = _limits(fitted, maps, dtype)
    low, step = limits[0], (limits[1] - limits[0]) / TOP_CODE[dtype]
    tables = []
    for level in range(max(layer.last_level for layer in layers) + 2):
        noise = np.linspace(-1, 1, _KNOTS[min(level, len(_KNOTS) - 1)]) * HALF_SPAN / unit
        if level == 0:
            curves = _level_0(colors, noise, spots[0], bands[0].intensity)
        else:
            visible = np.zeros(len(colors.curves))
            for band, texton, layer in zip(bands, textons, layers, strict=True):
                if level <= layer.last_level:
                    visible += np.diag(band.covariance(texton, level))
            curves = prefiltered(colors, noise, visible.clip(0, 1), srgb_channels(maps), limits)
        curves[0] -= low
        tables.append(np.rint(curves / step * (1 << FRACTION_BITS)).astype(np.int32))

    floating = dtype == "float32"
    return Spec(
        dimensions=len(bands[0].sides),
        dtype=dtype,
        layers=layers,
        colors=tuple(tables),
        index_shift=5 if dtype == "uint8" else 0,
        float_range=np.array([low, step], np.float32) if floating else None,
    )


def recover(model: Model) -> Fitted:
    """The inverse of `quantise`, but for rounding."""
    spec, bands, textons = read_spec(model), [], []
    for layer in spec.layers:
        sides = layer.texton.shape[3 - spec.dimensions : 3]
        disc, last = model.fit.get("shape") == "disc", layer is spec.layers[-1]
        band = Band(layer.shift, last, min(sides), sides, disc, 1)
        intensity = (1 - layer.counts / 2.0**32).sum() / 2 ** sum(layer.cell_bits)
        bands.append(replace(band, impacts=max(round(intensity / band.intensity), 1)))
        textons.append(layer.texton.reshape(*sides, -1) * np.sqrt(intensity))
    unit = np.sqrt(np.diag(total_covariance(bands, textons)).max()) or HALF_SPAN / _SIGMAS
    textons = [each / unit for each in textons]

    zeros = np.zeros(model.channels)
    low, step = (zeros, 1 / TOP_CODE[spec.dtype]) if spec.float_range is None else spec.float_range
    tables, histogram = (
        spec.colors[0] / (1 << FRACTION_BITS) * step,
        model.fit.get("color_map", True),
    )
    tables[0] += low
    noise, rate = np.linspace(-1, 1, tables.shape[1]) * HALF_SPAN / unit, bands[0].intensity
    curves = np.empty((spec.axes, len(GAUSS), model.channels))
    for axis, table in enumerate(tables):
        gauss = _as_gaussian(noise, textons[0][..., axis] / rate**0.5, rate) if histogram else noise
        curves[axis] = np.stack([np.interp(GAUSS, gauss, each) for each in table.T], axis=1)
    return Fitted(bands, textons, ColorModel(curves, None, bool(histogram)), low >= 0)


def safe_unit(spots: Sequence[np.ndarray], intensities: Sequence[float]) -> float:
    """The integer value of one standard deviation: as large as 16-bit sums allow.

    By Chernoff's bound, a sum of randomly signed Poisson impacts passes x with a probability of at
    most 2 exp(sum of intensity * (cosh(t spot) - 1) - t x), for every t.
    """
    reaches = []
    for t in np.geomspace(0.1, 10, 40):
        growth = sum(
            rate * (np.cosh((t * spot).clip(-500, 500)) - 1).reshape(-1, spot.shape[-1]).sum(axis=0)
            for spot, rate in zip(spots, intensities, strict=True)
        )
        reaches.append((growth - np.log(_OVERFLOW_ODDS / 2)) / t)
    reach = max(np.min(reaches, axis=0).max(), *(np.abs(spot).max() for spot in spots))
    return float(min(HALF_SPAN / _SIGMAS, 32000 / reach))


def poisson_table(mean: float) -> np.ndarray:
    """The Poisson distribution function in units of 2^-32, for as long as it stays under 1."""
    steps = np.rint(special.pdtr(np.arange(mean + 10 * np.sqrt(mean) + 20), mean) * 2.0**32)
    return steps[steps < 2**32].astype(np.uint32)


def _level_0(
    colors: ColorModel, noise: np.ndarray, spot: np.ndarray, intensity: float
) -> np.ndarray:
    return np.stack(
        [
            colors.evaluate(
                a, _as_gaussian(noise, spot[..., a], intensity) if colors.histogram else noise
            )
            for a in range(len(colors.curves))
        ]
    )


def _as_gaussian(noise: np.ndarray, spot: np.ndarray, intensity: float) -> np.ndarray:
    """The Gaussian values with the same ranks as these values of unit-variance noise.

    Spot noise has heavier tails than a Gaussian. Its law follows from its characteristic function;
    only the fine layer, given by `spot`, is far enough from Gaussian to count.
    """
    counts, edges = np.histogram(np.abs(spot), 512)
    sizes = (edges[1:] + edges[:-1]) / 2
    rest = max(1 - intensity * counts @ sizes**2, 1e-3)
    step = 0.05
    t = (np.arange(4000) + 0.5) * step
    characteristic = np.exp(intensity * (np.cos(np.outer(t, sizes)) - 1) @ counts - rest * t**2 / 2)
    ranks = 0.5 + np.sin(np.outer(noise, t)) @ (characteristic / t) * step / np.pi
    return special.ndtri(np.maximum.accumulate(ranks).clip(1e-9, 1 - 1e-9))


def _layer(band: Band, spot: np.ndarray) -> Layer:
    bits = [(side - 1).bit_length() for side in band.sides]
    halvings = sum(bits) // len(bits) - _SMALLEST_CELL_BITS
    # A narrow first or last layer would go while it still shows, so it stays one level longer.
    if halvings < 3 and (band.last or not band.shift):
        halvings += 1
    return Layer(
        texton=np.rint(spot).astype(np.int16).reshape(-1, *spot.shape[-3:]),
        counts=poisson_table(band.intensity * 2 ** sum(bits)),
        shift=band.shift,
        last_level=band.shift + min(max(halvings, 1), *bits),
    )


def _limits(fitted: Fitted, maps: Sequence[Map], dtype: str) -> np.ndarray:
    """The (2, channels) lowest and highest values that the model can give."""
    curves = fitted.colors.curves
    if dtype != "float32":
        return np.outer([0.0, 1.0], np.ones(curves.shape[2]))
    low, high = curves.min(axis=1).sum(axis=0), curves.max(axis=1).sum(axis=0)
    low = np.where(fitted.unsigned, np.maximum(low, 0), low)
    if (alpha := alpha_channel(maps)) is not None:
        high[alpha] = min(high[alpha], 1)
    return np.array([low, np.maximum(high, low + 1e-6 * np.abs(low) + 1e-20)])
