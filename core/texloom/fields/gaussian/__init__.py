"""Asymptotic discrete spot noise: a spot convolved with Gaussian white noise, the same for all
channels. It is endless, in blocks, or circular, a period at a time."""

import functools
from typing import NamedTuple

import numpy as np
from scipy import fft, special

from texloom import spot
from texloom.codes import gaussian_picture
from texloom.field import Triple, View
from texloom.fields.gaussian import wavelets
from texloom.model import Model
from texloom.networks.levels import halve
from texloom.periodic import PeriodicField
from texloom.pixels import convert, linear_to_srgb, srgb_to_linear

_LARGEST, _LEAST_BLOCK = 8192, 256
_KNOTS, _SIGMAS = 1025, 8


class _Level(NamedTuple):
    spectrum: np.ndarray
    grid: tuple[int, int]
    """The (h, w) of the noise under a block: the block's own, and a margin above and left."""
    hidden: np.ndarray
    """The standard deviation, in each channel, of the detail that this level averages away."""


class GaussianField(PeriodicField):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _LARGEST, endless=True)
        self._spot = spot.read_spot(model, len(self.palette.sizes))
        # Past this level one texel covers the spot many times, and the texture is its mean.
        self._top = (max(self._spot.shape[1:]) - 1).bit_length() + 2
        self._kernels = [spot.extend(self._spot, None, None)]
        for _ in range(self._top):
            self._kernels.append(wavelets.coarser(self._kernels[-1]))
        self._level = functools.cache(self._prepare)

    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        out = np.empty((height, width, self.model.channels), self.model.dtype)
        noise = fft.rfft2(gaussian_picture(seed, 0, width, height), norm="ortho")
        return spot.convolve(self._spot, lambda columns: noise[:, columns], self.texels, out)

    def block(self, view: View, size: Triple | None = None) -> Triple:
        if any(view.period):
            return super().block(view)
        height, width = self._sides(self._source(view))
        shrink = 2 if view.level else 1
        return width // shrink, height // shrink, 1

    def effort(self, view: View) -> int:
        return super().effort(view) if any(view.period) else 4 if view.level else 1

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        if any(view.period):
            return super().window(view, origin, size)
        if view.level == 0:
            return self.texels(self._convolve(view.seed, 0, origin))[None].take(view.channels, -1)
        # A level is the average of the one below, whose estimate misses only its finest detail.
        source = self._source(view)
        if view.level - 1 > self._top:
            planes = np.zeros((len(self._spot), 2 * size[1], 2 * size[0]), np.float32)
        else:
            planes = self._convolve(view.seed, source, (2 * origin[0], 2 * origin[1], 0))
        channels = []
        for c in view.channels:
            light = halve(self._light(planes, c, self._level(source).hidden[c]), range(2))
            channels.append(linear_to_srgb(light) if self.srgb[c] else light)
        return convert(np.stack(channels, axis=-1), "float32", self.model.dtype)[None]

    def _source(self, view: View) -> int:
        return min(max(view.level - 1, 0), self._top)

    def _sides(self, level: int) -> tuple[int, int]:
        """A block is about as large as the kernel, which keeps the margin's share of it small."""
        _, height, width = self._spot.shape
        rows, columns = ((1 << (side - 1).bit_length()) >> level for side in (height, width))
        return max(rows, _LEAST_BLOCK), max(columns, _LEAST_BLOCK)

    def _prepare(self, level: int) -> _Level:
        kernel = self._kernels[level]
        height, width = (
            fft.next_fast_len(side + reach, real=True)
            for side, reach in zip(self._sides(level), kernel.shape[1:], strict=True)
        )
        hidden = (self._variances(0) - self._variances(level)).clip(0) ** 0.5
        return _Level(fft.rfft2(kernel, (height, width)), (height, width), hidden)

    def _variances(self, level: int) -> np.ndarray:
        flat = self._kernels[level].reshape(len(self._spot), -1).astype(np.float64)
        axes = self.palette.axes.astype(np.float64)
        return np.einsum("ac,ab,bc->c", axes, flat @ flat.T, axes)

    def _convolve(self, seed: int, level: int, origin: Triple) -> np.ndarray:
        """The (axes, h, w) coordinates of a block."""
        spectrum, (rows, columns), _ = self._level(level)
        height, width = self._sides(level)
        corner = origin[0] + width - columns, origin[1] + height - rows
        noise = wavelets.white_noise(seed, level, self._top, corner, (columns, rows))
        lines = fft.ifft(spectrum * fft.rfft2(noise), axis=1, overwrite_x=True)[:, -height:]
        return fft.irfft(lines, columns)[..., -width:]

    def _light(self, planes: np.ndarray, channel: int, hidden: float) -> np.ndarray:
        """A channel in linear light, after clipping, averaged over its hidden detail."""
        values, limits = self.palette.paint(planes, channel), self.palette.limits[:, channel]
        reach = _SIGMAS * np.abs(self.palette.axes[:, channel]) @ self.palette.sizes + 1e-12
        knots = self.palette.mean[channel] + np.linspace(-reach, reach, _KNOTS, dtype=np.float64)
        detail = special.ndtri((np.arange(128) + 0.5) / 128) * hidden
        curve = (knots[:, None] + detail).clip(*limits)
        curve = srgb_to_linear(curve) if self.srgb[channel] else curve
        return np.interp(values, knots, curve.mean(axis=1))


def open_field(model: Model) -> GaussianField:
    return GaussianField(model)
