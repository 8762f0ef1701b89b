"""The steerable pyramid of Simoncelli et al., real and complex, built in the Fourier domain.

Pictures are (..., h, w), of any size, and wrap. Scale s lies on a grid 2^s times coarser, rounded
up. Subsampling keeps amplitudes, so a band's values do not depend on the picture's size.
"""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy.fft

Array = Any


class Arrays(NamedTuple):
    """The library that computes: NumPy, or torch where gradients are wanted."""

    fft: Any
    concatenate: Callable[..., Array]
    put: Callable[[np.ndarray], Array]
    """Brings a filter to the pictures' library, precision and device."""


def single(array: np.ndarray) -> np.ndarray:
    return array.astype(np.complex64 if array.dtype.kind == "c" else np.float32)


NUMPY = Arrays(scipy.fft, np.concatenate, single)


def most_scales(side: int) -> int:
    """With more, the low-pass residual of a picture would be under four texels wide."""
    return max(side.bit_length() - 3, 1)


class Pyramid:
    def __init__(
        self, shape: Sequence[int], scales: int, orientations: int, arrays: Arrays = NUMPY
    ) -> None:
        self.scales, self.orientations, self._arrays = scales, orientations, arrays
        self.grids = [(-(-shape[0] >> s), -(-shape[1] >> s)) for s in range(scales + 1)]
        self._highpass = arrays.put(np.sqrt(1 - self._low(0, 0) ** 2))
        self.lowpass = [arrays.put(self._low(s, s)) for s in range(scales + 1)]
        """For each grid, the filter that leaves that scale and all coarser ones."""
        self._oriented = functools.cache(self._filters)

    def spectra(self, picture: Array) -> list[Array]:
        """A picture's real FFT, cut down to each grid."""
        found = [self._arrays.fft.rfft2(picture, norm="forward")]
        for height, width in self.grids[1:]:
            kept = found[-1][..., : width // 2 + 1]
            rows = kept[..., : (height + 1) // 2, :], kept[..., kept.shape[-2] - height // 2 :, :]
            found.append(self._arrays.concatenate(rows, -2))
        return found

    def picture(self, spectrum: Array, grid: int) -> Array:
        return self._arrays.fft.irfft2(spectrum, self.grids[grid], norm="forward")

    def highpass(self, spectra: Sequence[Array]) -> Array:
        return self.picture(spectra[0] * self._highpass, 0)

    def bands(
        self, spectra: Sequence[Array], scale: int, imaginary: bool = False, grid: int | None = None
    ) -> Array:
        """One scale's (..., orientations, h, w) bands, on its own grid or a finer one.

        The complex pyramid's bands are the real pyramid's, plus i times the `imaginary` ones.
        """
        grid = scale if grid is None else grid
        filters = self._oriented(scale, imaginary, grid)
        return self.picture(spectra[grid][..., None, :, :] * filters, grid)

    def decompose(self, picture: Array) -> list[Array]:
        """The real pyramid: the high-pass residual, each scale's bands, the low-pass residual."""
        spectra = self.spectra(picture)
        bands = [self.bands(spectra, scale) for scale in range(self.scales)]
        low = self.picture(spectra[-1] * self.lowpass[-1], self.scales)
        return [self.highpass(spectra), *bands, low]

    def reconstruct(self, parts: Sequence[np.ndarray]) -> np.ndarray:
        """The transpose of `decompose`, which is also its inverse. In NumPy only."""
        high, *bands, low = (scipy.fft.rfft2(each, norm="forward") for each in parts)
        coarse = low * self.lowpass[-1]
        for scale in reversed(range(self.scales)):
            fine = (bands[scale] * self._oriented(scale, False, scale).conj()).sum(axis=-3)
            rows, columns = coarse.shape[-2:]
            fine[..., _waves(rows), :columns] += coarse
            coarse = fine
        return self.picture(coarse + high * self._highpass, 0)

    def frequencies(self, grid: int) -> np.ndarray:
        """fx + i fy at each place of a grid's spectrum, in cycles per texel of the picture."""
        (rows, columns), (height, width) = self.grids[grid], self.grids[0]
        return np.arange(columns // 2 + 1) / width + 1j * _waves(rows)[:, None] / height

    def _low(self, scale: int, grid: int) -> np.ndarray:
        """1 below 2^-scale / 4 cycles a texel, falling to 0 over the next octave."""
        radius = np.abs(self.frequencies(grid)) * (4 << scale)
        return np.sin(np.pi / 2 * (1 - np.log2(radius.clip(1, 2))))

    def _filters(self, scale: int, imaginary: bool, grid: int) -> Array:
        order = self.orientations - 1
        radial = self._low(scale, grid) * np.sqrt(1 - self._low(scale + 1, grid) ** 2)
        turns = np.pi * np.arange(self.orientations)[:, None, None] / self.orientations
        cosine = np.cos(np.angle(self.frequencies(grid)) - turns)
        # This gain makes the squares of all orientations sum to 1.
        gain = 2**order / math.sqrt(self.orientations * math.comb(2 * order, order))
        filters = (-1j) ** order * gain * cosine**order * radial
        return self._arrays.put(filters * -1j * np.sign(cosine) if imaginary else filters)


def _waves(count: int) -> np.ndarray:
    """The number of waves at each index of an FFT."""
    return (np.arange(count) + count // 2) % count - count // 2
