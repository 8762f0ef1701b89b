"""How far a picture is from an exemplar, without a network. Lower is better, and 0 is alike."""

from typing import NamedTuple

import numpy as np

from texloom.pyramid import Pyramid, most_scales
from texloom_offline.spectra import periodic_component

_SCALES, _ORIENTATIONS = 5, 4
_RANKS = (np.arange(64) + 0.5) / 64
_REACHES = (3, 8)
"""How far along a band's edges its magnitudes are compared, in its own texels."""


class Scores(NamedTuple):
    color: float
    """The gap between histograms along and between colour axes, over the exemplar's spread."""
    spectrum: float
    """The gap in energy by scale and direction, in decibels."""
    shapes: float
    """The gap in what makes edges and outlines, which no Gaussian texture has."""


def score(exemplar: np.ndarray, picture: np.ndarray, other: np.ndarray) -> Scores:
    """All are (h, w, c) floats. The gap between two pictures of one texture is chance, and is taken
    off that between the exemplar and the first, so that a small exemplar is not judged harshly."""
    pictures = exemplar, picture, other
    texels = [each.reshape(-1, each.shape[2]).astype(np.float64) for each in pictures]
    variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(texels[0].T)))
    spread = np.sqrt(variances.mean())
    if spread < 1e-6:
        return Scores(0, 0, 0)
    directions = np.hstack([axes, (axes + np.roll(axes, 1, axis=1)) / 2**0.5])
    scales = min(most_scales(min(*exemplar.shape[:2], *picture.shape[:2])), _SCALES)
    measures = [
        (
            np.quantile(flat[::3] @ directions, _RANKS, axis=0) / spread,
            *_describe((each - texels[0].mean(axis=0)) @ axes[:, -1:] / spread, scales),
        )
        for each, flat in zip(pictures, texels, strict=True)
    ]
    squares = [
        np.mean((a - b) ** 2) - np.mean((b - c) ** 2) for a, b, c in zip(*measures, strict=True)
    ]
    return Scores(*np.sqrt(np.clip(squares, 0, None)).tolist())


def _describe(grey: np.ndarray, scales: int) -> tuple[np.ndarray, np.ndarray]:
    pyramid = Pyramid(grey.shape[:2], scales + 1, _ORIENTATIONS)
    spectra = pyramid.spectra(periodic_component(grey.astype(np.float32))[..., 0])
    energies, shapes = [], []

    def bands(scale: int, grid: int) -> np.ndarray:
        return pyramid.bands(spectra, scale, False, grid) + 1j * pyramid.bands(
            spectra, scale, True, grid
        )

    for scale in range(scales):
        own, parent = bands(scale, scale), bands(scale + 1, scale)
        sizes, parents = np.abs(own) + 1e-5, np.abs(parent) + 1e-5
        power = np.square(sizes).mean(axis=(1, 2))
        energies.append(10 * np.log10(power))
        # Where the phases of two scales lock, there is a line or an edge.
        locking = (own * (parent**2 / parents).conj()).mean(axis=(1, 2))
        features = [
            np.log(power / sizes.mean(axis=(1, 2)) ** 2),
            locking.real / np.sqrt(power * np.square(parents).mean(axis=(1, 2))),
            _correlation(sizes, parents),
            _correlation(sizes, np.roll(sizes, _ORIENTATIONS // 2, axis=0)),
        ]
        for reach in _REACHES:
            turns = np.pi * np.arange(_ORIENTATIONS) / _ORIENTATIONS
            steps = np.rint(reach * np.stack([np.cos(turns), -np.sin(turns)], axis=1)).astype(int)
            moved = [np.roll(band, step, (0, 1)) for band, step in zip(sizes, steps, strict=True)]
            features.append(_correlation(sizes, np.stack(moved)))
        # Coarse scales have few texels, and their measures are mostly chance.
        shapes.append(np.array(features) * min(sizes[0].size / 128**2, 1) ** 0.25)
    return np.array(energies), np.array(shapes)


def _correlation(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    a, b = (each - each.mean(axis=(1, 2), keepdims=True) for each in (first, second))
    return (a * b).mean(axis=(1, 2)) / (a.std(axis=(1, 2)) * b.std(axis=(1, 2)) + 1e-12)
