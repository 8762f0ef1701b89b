"""The split of a spectrum between layers, each four times coarser than the last.

A texton reaches only as far as its support, so broad variation goes to textons on coarser grids.
The split also lets a mip level leave out a whole layer once its band is too fine to see.
"""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from texloom.errors import RequestError
from texloom_offline import spectra
from texloom_offline.texton.broad import smooth_spectrum

SHIFT_STEP = 2
_CROSSOVER = 0.31
"""Where a layer hands over to the finer one, in cycles per texel of its own grid."""
_COARSEST_IMPACTS = 30
"""With fewer, whole tiles would differ from one another in contrast."""
_MIDDLE_IMPACTS = 0.75
"""As a share of the finest layer's. A mip pays for two layers, and more would make it dear."""
_RIM = 0.2
"""The share of the way from a texton's edge to its centre over which it fades in."""
_LARGEST_GRID = 512
_LARGEST_SOLID = 64
_SUPPORTS = {
    2: ((64,), (64, 64), (64, 64, 64), (64, 64, 32, 48)),
    3: ((32,), (32, 24), (32, 24, 16), (32, 24, 16, 16)),
}
"""For each number of layers, their widths from fine to coarse: RGB fits in 100 KB, or 400 KB."""


@dataclass(frozen=True)
class Band:
    """One layer: its grid, its share of the spectrum, and its texton's support."""

    shift: int
    last: bool
    width: int
    sides: tuple[int, ...]
    """The support's box in array order, in texels of the layer's grid."""
    disc: bool
    impacts: int

    @property
    def stride(self) -> int:
        return 1 << self.shift

    @functools.cached_property
    def mask(self) -> np.ndarray:
        """The support: the whole box, or the ellipse or ellipsoid inside it."""
        return self.rim > 0

    @functools.cached_property
    def rim(self) -> np.ndarray:
        """1 in most of the support, falling smoothly to 0 at its edge so that no edge shows."""
        lines = [np.abs((np.arange(n) + 0.5) * 2 / n - 1) for n in self.sides]
        if self.disc:
            return _fade(np.sqrt(sum(each**2 for each in np.ix_(*lines))))
        return spectra.outer([_fade(each) for each in lines])

    @property
    def intensity(self) -> float:
        """Impacts that start in one texel."""
        return self.impacts / self.mask.sum()

    def gain(self, frequencies: Sequence[np.ndarray]) -> np.ndarray:
        """The band's share of the amplitude, divided by what doubling will lose of it.

        Frequencies are in cycles per texel of the layer's grid.
        """
        radius = np.sqrt(sum(each**2 for each in frequencies))
        gain = np.ones_like(radius)
        if self.shift:
            gain *= np.cos(_handover(radius))
        if not self.last:
            gain *= np.sin(_handover(radius * (1 << SHIFT_STEP)))
        for each in frequencies:
            for doubling in range(self.shift):
                gain /= np.cos(np.pi * each / (2 << doubling)) ** 3
        return gain

    def covariance(self, texton: np.ndarray, level: int) -> np.ndarray:
        """The colour covariance that a texton on this grid gives to a texel of a mip level."""
        # Until it is reached, a coarse layer's level is just an earlier stage of its doubling.
        doublings, level = (self.shift - level, 0) if level < self.shift else (self.shift, level)
        taps, stride = np.ones(1), 1 << doublings
        for _ in range(doublings):
            taps = np.convolve(np.repeat(taps, 2), [0.25, 0.5, 0.25])
        taps = np.convolve(taps, np.full(1 << level, 0.5**level))
        overlap = np.convolve(taps, taps[::-1])[len(taps) - 1 :: stride] / stride

        grid = [side + len(overlap) for side in texton.shape[:-1]]
        lags = np.arange(len(overlap))
        weights = overlap * np.where(lags, 2, 1)
        response = spectra.outer(
            [
                np.cos(2 * np.pi * np.outer(each, lags)) @ weights
                for each in spectra.frequencies(grid)
            ]
        )
        spectrum = spectra.forward(texton, grid).reshape(-1, texton.shape[-1])
        mass = (response * spectra.multiplicity(grid)).reshape(-1, 1) / np.prod(grid)
        return ((spectrum * mass).T @ spectrum.conj()).real


def choose_bands(side: int, dimensions: int, options: Mapping[str, Any]) -> list[Band]:
    """The layers for a picture whose shorter side is given. By default they reach across it."""
    support, grain = options["support"], options["grain"]
    if support and dimensions == 3 and support > _LARGEST_SOLID:
        raise RequestError(f"support is {support}; a solid's can be at most {_LARGEST_SOLID}")
    count = options["layers"] or 1 + sum(side >= each for each in (32, 192, 1536))
    bands = []
    for index, default in enumerate(_SUPPORTS[dimensions][count - 1]):
        shift = SHIFT_STEP * index
        width = (
            min(default, max(2 * side >> shift, 8)) if index else support or min(default, side // 2)
        )
        sides = (width,) * dimensions
        if grain:  # Fibres are long and thin, so they get a support of that shape and equal volume.
            sides = tuple(4 * width if axis == grain else width // 2 for axis in "zyx")
        last, disc = index == count - 1, options["shape"] == "disc"
        impacts = options["impacts"]
        if index and last:
            impacts = max(impacts, _COARSEST_IMPACTS)
        elif index:
            impacts = math.ceil(impacts * _MIDDLE_IMPACTS)
        bands.append(Band(shift, last, width, sides, disc, impacts))
    return bands


def _fade(distance: np.ndarray) -> np.ndarray:
    return np.sin(np.pi / 2 * ((1 - distance) / _RIM).clip(0, 1)) ** 2


def _handover(radius: np.ndarray) -> np.ndarray:
    """An angle that rises smoothly from 0 to pi / 2 over the octave around the crossover."""
    octaves = np.log2(np.maximum(radius, 1e-9) / _CROSSOVER)
    return np.pi / 4 * (1 + np.sin(np.pi * octaves.clip(-0.5, 0.5)))


def band_spot(
    spectrum: np.ndarray, grid: Sequence[int], band: Band, rng: np.random.Generator
) -> np.ndarray:
    """One band of a 2D spot, given by its spectrum, on the band's grid and ready for `project`."""
    small = [max(round(side / band.stride), 2) for side in grid]
    rows = np.fft.fftfreq(small[0], 1 / small[0]).round().astype(int)
    kept = spectrum[rows, : small[1] // 2 + 1] * np.sqrt(np.prod(small) / np.prod(grid))
    spot = spectra.inverse(kept * band.gain(spectra.frequencies(small))[..., None], small)
    energy = np.square(spot).sum(axis=(0, 1))

    # The grid must hold the texton's whole autocorrelation, and need not be much larger.
    needed = [2 * side for side in band.sides]
    if small[0] < needed[0] or small[1] < needed[1]:
        smooth = smooth_spectrum(_middle(spectra.inverse(kept, small)), needed, rng)
        spot = spectra.inverse(smooth * band.gain(spectra.frequencies(needed))[..., None], needed)
    spot = _middle(spot)
    spot *= np.sqrt(energy / np.maximum(np.square(spot).sum(axis=(0, 1)), 1e-30))
    return spot.astype(np.float32)


def _middle(spot: np.ndarray) -> np.ndarray:
    """A spot cut down to the largest grid, with no jump at its new edges."""
    if max(spot.shape[:2]) <= _LARGEST_GRID:
        return spot
    top, left = (max(side - _LARGEST_GRID, 0) // 2 for side in spot.shape[:2])
    return spectra.periodic_component(spot[top : top + _LARGEST_GRID, left : left + _LARGEST_GRID])
