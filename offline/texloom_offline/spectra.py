"""Fourier tools that the Gaussian methods share.

Signals are (*grid, channels). Their spectra are real FFTs over the grid, channels still last.
"""

import functools
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft


def forward(signal: np.ndarray, grid: Sequence[int] | None = None) -> np.ndarray:
    """The spectrum of a signal, zero-padded to `grid` if one is given."""
    return fft.rfftn(signal, grid, axes=range(signal.ndim - 1))


def inverse(spectrum: np.ndarray, grid: Sequence[int]) -> np.ndarray:
    return fft.irfftn(spectrum, grid, axes=range(len(grid)))


def frequencies(grid: Sequence[int]) -> list[np.ndarray]:
    """Cycles per texel along each axis of a spectrum, shaped to broadcast over its grid."""
    lines = [fft.fftfreq(side) for side in grid[:-1]] + [fft.rfftfreq(grid[-1])]
    return list(np.meshgrid(*lines, indexing="ij", sparse=True))


def multiplicity(grid: Sequence[int]) -> np.ndarray:
    """How many frequencies each column of a real FFT stands for."""
    last = fft.rfftfreq(grid[-1])
    return np.where((last == 0) | (last == 0.5), 1.0, 2.0)


def random_phases(grid: Sequence[int], channels: int, rng: np.random.Generator) -> np.ndarray:
    """The spectrum of a real signal with modulus 1 everywhere and independent channels."""
    noise = forward(rng.standard_normal((*grid, channels)))
    return noise / np.abs(noise)


def outer(lines: Sequence[np.ndarray]) -> np.ndarray:
    """The separable function with one line of values for each axis."""
    return functools.reduce(np.multiply.outer, lines)


def periodic_component(image: np.ndarray) -> np.ndarray:
    """Moisan's periodic component of an (h, w, c) image: the same picture without its edge jumps.

    It has the image's mean, and its periodic Laplacian is the image's interior one.
    """
    jumps = np.zeros_like(image)
    jumps[0] = image[-1] - image[0]
    jumps[-1] -= image[-1] - image[0]
    jumps[:, 0] += image[:, -1] - image[:, 0]
    jumps[:, -1] -= image[:, -1] - image[:, 0]
    fy, fx = frequencies(image.shape[:2])
    laplacian = 2 * np.cos(2 * np.pi * fy) + 2 * np.cos(2 * np.pi * fx) - 4
    laplacian[0, 0] = np.inf
    smooth = inverse(forward(jumps) / laplacian[..., None].astype(image.dtype), image.shape[:2])
    return image - smooth


def smoothed_spectrum(spot: np.ndarray, grid: tuple[int, ...], span: float) -> np.ndarray:
    """A spot's (*frequencies, c, c) spectral matrices on another grid, through a lag window.

    `span` is the longest lag, as a share of half the grid.
    """
    spectrum = forward(spot.astype(np.float64))
    lags = [np.fft.fftfreq(side, 1 / side).round().astype(int) for side in grid]
    near = np.ix_(*[lag % side for lag, side in zip(lags, spot.shape, strict=False)])
    # Bohman's window has no negative spectrum, so the matrices stay positive.
    spans = [np.minimum(np.abs(lag) / (len(lag) / 2 * span), 1) for lag in lags]
    window = outer([(1 - t) * np.cos(np.pi * t) + np.sin(np.pi * t) / np.pi for t in spans])
    rows = [
        inverse(spectrum[..., c, None] * spectrum.conj(), spot.shape[:-1])[near]
        for c in range(spot.shape[-1])
    ]
    return np.stack([forward(row * window[..., None]) for row in rows], axis=-2)


def centred(signal: np.ndarray, grid: Sequence[int]) -> np.ndarray:
    """A signal in the middle of a larger grid of zeros."""
    extra = np.subtract(grid, signal.shape[:-1])
    return np.pad(signal, [*((each // 2, each - each // 2) for each in extra), (0, 0)])


def barycentre(first: np.ndarray, second: np.ndarray, weight: float) -> np.ndarray:
    """The spectrum of the optimal-transport barycentre of two spots' Gaussian models.

    At each frequency the second is turned to agree with the first, and they are averaged. The
    result's own phase is free, and moves from the first's to the second's.
    """
    turn = np.angle((first.conj() * second).sum(axis=-1, keepdims=True))
    return ((1 - weight) * first + weight * second * np.exp(-1j * turn)) * np.exp(
        1j * weight * turn
    )


class PolarBins:
    """Overlapping bins of a 2D spectrum: two an octave, in each of some directions."""

    def __init__(self, grid: Sequence[int], directions: int) -> None:
        self._side, self._directions = max(grid), directions
        self._rings = int(2 * np.log2(self._side)) + 2
        fy, fx = frequencies(grid)
        self._shares = list(self._share_out(fy, fx))
        self._mass = (np.hypot(fy, fx) > 0) * multiplicity(grid)
        self.counts = self._sums(np.ones(1))
        """How many frequencies each bin holds. Zero frequency is in none."""

    def means(self, power: np.ndarray) -> np.ndarray:
        return self._sums(power) / np.maximum(self.counts, 1e-12)

    def at(self, values: np.ndarray, fy: np.ndarray, fx: np.ndarray) -> np.ndarray:
        """One value for each bin, interpolated to any frequencies from the bins that hold some."""
        shares = [(i, share * (self.counts[i] > 1e-6)) for i, share in self._share_out(fy, fx)]
        total = np.maximum(sum(share for _, share in shares), 1e-30)
        return sum(values[i] * share for i, share in shares) / total

    def _share_out(self, fy: np.ndarray, fx: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """The four bins around each frequency, and its share in each."""
        ring = 2 * np.log2(np.maximum(np.hypot(fy, fx) * self._side, 1))
        turn = np.arctan2(fy, fx) / np.pi % 1 * self._directions
        for r in (np.floor(ring), np.floor(ring) + 1):
            for t in (np.floor(turn), np.floor(turn) + 1):
                index = (r * self._directions + t % self._directions).astype(np.int32)
                yield index, (1 - abs(ring - r)) * (1 - abs(turn - t))

    def _sums(self, power: np.ndarray) -> np.ndarray:
        mass, size = power * self._mass, self._rings * self._directions
        sums = [np.bincount(i.ravel(), (mass * share).ravel(), size) for i, share in self._shares]
        return np.sum(sums, axis=0)
