"""Heeger and Bergen: white noise, given the histograms of the exemplar's pyramid and colours in
turn. Each principal colour axis is synthesised alone."""

import numpy as np
from scipy import special

from texloom import pool, progress, tasks
from texloom.codes import gaussian_picture
from texloom.errors import ModelError
from texloom.field import View
from texloom.model import Model, integer
from texloom.periodic import PeriodicField
from texloom.pyramid import Pyramid

RANKS = special.ndtr(np.linspace(-4.5, 4.5, 129))
"""Where quantiles are kept. They crowd towards the tails, which hold a texture's edges."""
_LARGEST = 4096


class HeegerBergenField(PeriodicField):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _LARGEST)
        self._scales = integer(model.parameters, "scales", 1, 10)
        self._orientations = integer(model.parameters, "orientations", 1, 16)
        self._iterations = integer(model.parameters, "iterations", 1, 1000)
        axes, bands = len(self.palette.sizes), self._scales * self._orientations + 2
        self._colors = model.shaped("color_quantiles", axes, len(RANKS))
        self._bands = model.shaped("band_quantiles", axes, bands, len(RANKS))
        if max(np.abs(self._colors).max(), np.abs(self._bands).max()) > 1e6:
            raise ModelError("its quantiles are out of range; fit it again")
        self.work = axes * self._iterations * (self._orientations + 4) // 4

    def pace(self, view: View) -> float:
        return 450

    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        pyramid = Pyramid((height, width), self._scales, self._orientations)
        planes = np.stack(
            [gaussian_picture(seed, axis, width, height) for axis in range(len(self._colors))]
        )

        def project(axis: int) -> None:
            parts = pyramid.decompose(planes[axis])
            for band, quantiles in zip(flatten(parts), self._bands[axis], strict=True):
                tasks.check()
                band[:] = match(band, quantiles)
            planes[axis] = match(pyramid.reconstruct(parts), self._colors[axis])

        for plane, quantiles in zip(planes, self._colors, strict=True):
            plane[:] = match(plane, quantiles)
        for iteration in range(self._iterations):
            progress.report(iteration / self._iterations)
            pool.run_apart(project, range(len(planes)))
        progress.report(1)
        return self.texels(planes)


def flatten(parts: list[np.ndarray]) -> list[np.ndarray]:
    """A view of each (h, w) picture of one plane's pyramid, from fine to coarse."""
    high, *bands, low = parts
    return [high, *(band for scale in bands for band in scale), low]


def quantiles_of(values: np.ndarray, ranks: np.ndarray = RANKS) -> np.ndarray:
    ordered = np.sort(values, axis=None)
    places = (ranks * len(ordered) - 0.5).clip(0, len(ordered) - 1)
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    return below + (above - below) * (places % 1)


def match(values: np.ndarray, quantiles: np.ndarray) -> np.ndarray:
    """Histogram matching. Unlike a swap of ranks it is continuous, so rounding changes little."""
    # Few values cannot reach far into the tails.
    ranks = RANKS.clip(0.5 / values.size, 1 - 0.5 / values.size)
    return np.interp(values, quantiles_of(values, ranks), np.interp(ranks, RANKS, quantiles))


def open_field(model: Model) -> HeegerBergenField:
    return HeegerBergenField(model)
