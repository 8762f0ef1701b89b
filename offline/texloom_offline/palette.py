"""Fit the colour axes that most methods work in, and choose how a descriptor looks at them."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from texloom.model import Map
from texloom.neural.statistics import MOST_VIEWS
from texloom.palette import Palette
from texloom_offline.exemplar import Exemplar

_FAINT = 1e-3
"""An axis whose spread is under this share of the first one's is dropped."""
_FLAT = 0.01
_CONTRAST = 0.18
"""The spread that data is given before a descriptor sees it; about that of a photograph."""
_DIRECTIONS, _SHARPNESS = 8, 5
_RIM, _RIM_SLOPE = 0.9999, 10
_THRESHOLDS = [NormalDist().cdf(each) for each in np.linspace(-2.4, 2.4, 9)]


def fit_palette(texels: np.ndarray, maps: Sequence[Map]) -> Palette:
    """The principal axes of (n, channels) texels."""
    mean, spread = texels.mean(axis=0, dtype=np.float64), texels.std(axis=0, dtype=np.float64)
    # Each group of channels counts alike, whatever its units.
    units = np.ones(len(mean))
    for group, _ in _groups(maps):
        units[group] = np.sqrt(np.mean(spread[group] ** 2)) or 1
    if len(maps) > 1:  # But a map that is flat except for noise is not blown up.
        units = np.maximum(units, _FLAT)
    centred = (texels - mean) / units
    variances, vectors = np.linalg.eigh(centred.T @ centred / len(centred))
    spreads, vectors = np.sqrt(variances[::-1].clip(1e-12)), vectors[:, ::-1].T
    kept = max(int((spreads > max(_FAINT * spreads[0], 2e-6)).sum()), 1)

    # Halfway to whitening: faint tints count for more than their size, but less than brightness.
    sizes = np.sqrt(spreads[:kept] / spreads[0])
    axes = vectors[:kept] * (spreads[:kept] / sizes)[:, None] * units
    # Channels that are equal stay exactly so, whatever the rounding: grey stays grey.
    same = twins(texels)
    limits = np.stack([texels.min(axis=0), texels.max(axis=0)])
    return Palette(
        *(each.astype(np.float32) for each in (mean[same], axes[:, same], sizes, limits))
    )


def widest_limits(palette: Palette, exemplar: Exemplar) -> np.ndarray:
    """Limits that clip only what the depth cannot hold, negative light, and alpha past 1."""
    if exemplar.dtype != "float32":
        return np.stack([np.zeros_like(palette.mean), np.ones_like(palette.mean)])
    room = 8 * np.ptp(palette.limits, axis=0)
    low, high = palette.limits[0] - room, palette.limits[1] + room
    if exemplar.alpha is not None:
        high[exemplar.alpha] = min(high[exemplar.alpha], 1)
    return np.stack([np.where(palette.limits[0] >= 0, np.maximum(low, 0), low), high])


def twins(table: np.ndarray) -> list[int]:
    """For each column, the first one that equals it."""
    columns = range(table.shape[1])
    return [next(a for a in columns if np.array_equal(table[:, a], table[:, c])) for c in columns]


def coordinates(palette: Palette, texels: np.ndarray) -> np.ndarray:
    inverse = np.linalg.pinv(palette.axes.astype(np.float64), rcond=1e-12)
    return ((texels - palette.mean) @ inverse).astype(np.float32)


def choose_views(palette: Palette, maps: Sequence[Map]) -> np.ndarray:
    """`Gauge.views`: each map as an RGB picture, then the leading axes, which tie maps together."""
    count = len(palette.sizes)

    def data(columns: np.ndarray) -> np.ndarray:
        columns = columns[:, np.arange(3) % columns.shape[1]]
        spread = np.linalg.norm(columns * palette.sizes[:, None]) / 3**0.5
        return np.vstack([columns * _CONTRAST / (spread or 1), np.full(3, 0.5)])

    views = []
    for group, photograph in _groups(maps):
        if photograph:
            views.append(np.vstack([palette.axes, palette.mean])[:, np.resize(group, 3)])
        elif np.ptp(palette.limits[:, group], axis=0).any() or not views:
            views.append(data(palette.axes[:, group]))
    principal = [data(np.eye(count)[:, a : a + 3]) for a in range(0, count, 3)]
    if len(views) > 1:
        views = [*views, principal[0]] if len(views) < MOST_VIEWS else principal[:MOST_VIEWS]
    return np.stack(views).astype(np.float32)


def choose_shades(points: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """`Gauge.shades` and `rims`, at quantiles of (n, axes) coordinates along and between axes."""
    axes = points.shape[1]
    directions = np.hstack([np.eye(axes), rng.normal(size=(axes, _DIRECTIONS * (axes > 1)))])
    directions /= np.maximum((points @ directions).std(axis=0), 1e-3)
    levels = np.quantile(points @ directions, _THRESHOLDS, axis=0)
    shades = np.vstack([np.tile(directions, len(levels)), -levels.ravel()]) * _SHARPNESS
    both = np.hstack([directions, -directions])
    rims = np.vstack([both, -np.quantile(points @ both, _RIM, axis=0)]) * _RIM_SLOPE
    return shades.astype(np.float32), rims.astype(np.float32)


def _groups(maps: Sequence[Map]) -> list[tuple[list[int], bool]]:
    """Channels that make one picture, at most three, and whether it is an sRGB one."""
    groups, first = [], 0
    for each in maps:
        end = first + each.channels - each.alpha
        step = 1 if each.color_space == "data" and end - first > 3 else 3
        for start in range(first, end, step):
            groups.append((list(range(start, min(start + step, end))), each.color_space == "srgb"))
        if each.alpha:
            groups.append(([end], False))
        first += each.channels
    return groups
