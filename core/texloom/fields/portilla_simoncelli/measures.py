"""The joint statistics of a picture's complex steerable pyramid, in torch.

They come in two steps. `moments` are plain averages over the picture, so those of several crops can
be averaged in turn. `statistics` centres and normalises them.
"""

from typing import Any

import numpy as np
import torch
from torch import Tensor

from texloom.fields.portilla_simoncelli.spec import Layout
from texloom.palette import Palette
from texloom.pyramid import Arrays, Pyramid

Table = dict[str, Tensor]
_TINY, _CALMEST = 1e-20, 0.02


class Measurer:
    """Measures (axes, h, w) pictures of one size, whose means should be near zero."""

    def __init__(
        self,
        layout: Layout,
        palette: Palette,
        shape: tuple[int, int],
        device: str = "cpu",
        dtype: torch.dtype = torch.float32,
    ) -> None:
        def put(array: np.ndarray) -> Tensor:
            kind = dtype.to_complex() if array.dtype.kind == "c" else dtype
            return torch.tensor(array, dtype=kind, device=device)

        self.layout = layout
        arrays = Arrays(torch.fft, torch.concatenate, put)
        self._pyramid = Pyramid(shape, layout.scales, layout.orientations, arrays)
        reach = layout.neighborhood // 2
        self._waves = [[put(each) for each in _waves(grid, reach)] for grid in self._pyramid.grids]
        spreads = np.linalg.norm(palette.axes * palette.sizes[:, None], axis=0)
        self._channels = put((palette.axes / np.maximum(spreads, _TINY)).T)
        self._smooth = [put(each) for each in _edge_responses(self._pyramid.frequencies(0))]

        # Which entries of a matrix over axes, or over their bands, are kept.
        axis = np.arange(layout.axes * layout.orientations) // layout.orientations
        masks = np.tri(layout.axes, k=-1), np.tri(len(axis), k=-1), axis[:, None] > axis
        self._color_pairs, self._pairs, self._band_pairs = (
            torch.tensor(np.flatnonzero(each), device=device) for each in masks
        )

    def __call__(self, picture: Tensor, wraps: bool = True) -> Table:
        return self.statistics(self.moments(picture, wraps))

    def moments(self, picture: Tensor, wraps: bool = True) -> Table:
        """A picture that does not wrap is measured by its periodic component."""
        pyramid, color = self._pyramid, self.layout.axes > 1
        spectra = pyramid.spectra(picture if wraps else self._periodic_component(picture))
        low_spectra = [each * low**2 for each, low in zip(spectra, pyramid.lowpass, strict=True)]
        lows = [pyramid.picture(each, grid) for grid, each in enumerate(low_spectra)]
        signals = [each.flatten(1) for each in (picture, pyramid.highpass(spectra), *lows)]
        found = {
            "powers": torch.stack([_powers(each) for each in signals]),
            "range": torch.stack(signals[0].detach().aminmax(dim=1), 1),
            "colors": torch.stack([_gram(each, each) for each in signals]),
            "low_lags": torch.stack([self._lags(each, s) for s, each in enumerate(low_spectra)]),
        }
        if color:
            found["channels"] = _powers(self._channels @ signals[0])
            found["pixel_lags"] = self._lags(spectra[0], 0)
        magnitudes, by_scale = zip(
            *(self._scale(spectra, s) for s in range(pyramid.scales)), strict=True
        )
        for name in by_scale[0]:
            found[name] = torch.stack([each[name] for each in by_scale if name in each])
        # Not one of the statistics: how much of the high-pass residual lies in calm places.
        busy = magnitudes[0].detach().unflatten(0, (self.layout.axes, -1)).sum(1).square()
        busy = busy / busy.mean(1, keepdim=True) + _CALMEST
        found["stray_grain"] = (signals[1].square() / busy).mean(1)
        return found

    def _scale(self, spectra: list[Tensor], scale: int) -> tuple[Tensor, Table]:
        """One scale's magnitudes, and the moments of its bands and their parents in the next."""
        pyramid = self._pyramid

        def parts(source: int) -> list[Tensor]:
            bands = (pyramid.bands(spectra, source, each, scale) for each in (False, True))
            return [each.flatten(0, 1).flatten(1) for each in bands]

        real, imaginary = parts(scale)
        magnitude = _Magnitude.apply(real, imaginary)
        spectrum = torch.fft.rfft2(magnitude.unflatten(1, pyramid.grids[scale]), norm="forward")
        found = {
            "means": magnitude.mean(1),
            "lags": self._lags(spectrum, scale),
            "magnitudes": _gram(magnitude, magnitude),
            "reals": _gram(real, real),
        }
        if scale + 1 < pyramid.scales:
            parent, doubled = _DoubledPhase.apply(*parts(scale + 1))
            squares = _Squares.apply(doubled)
            found |= {
                "parent_means": parent.mean(1),
                "parent_squares": squares,
                "with_magnitudes": _gram(magnitude, parent),
                "with_phases": _gram(real, doubled),
            }
        return magnitude, found

    def _lags(self, spectrum: Tensor, grid: int) -> Tensor:
        """The mean product at lag 0, then at one of each pair of opposite lags nearby."""
        across, down = self._waves[grid]
        sums = torch.view_as_real(spectrum).flatten(-2).square() @ across
        cosines, sines = sums.transpose(-1, -2).chunk(2, -2)
        return (cosines @ down[0] - sines @ down[1]).flatten(-2)[..., down.shape[2] // 2 :]

    def _periodic_component(self, picture: Tensor) -> Tensor:
        rows, columns = picture[:, -1] - picture[:, 0], picture[..., -1] - picture[..., 0]
        smooth = torch.fft.rfft(rows)[:, None] * self._smooth[0]
        smooth = smooth + torch.fft.fft(columns)[..., None] * self._smooth[1]
        return picture - torch.fft.irfft2(smooth, picture.shape[1:])

    def statistics(self, moments: Table) -> Table:
        """The statistics that `Layout.shapes` lists; any that a layout leaves empty are absent."""
        mean, variance, shapes = _marginals(moments["powers"])
        colors = _correlation(moments["colors"], mean, variance, mean, variance)
        means = moments["means"]
        variances = (moments["lags"][..., 0] - means**2).clamp(min=_TINY)
        magnitudes = _correlation(moments["magnitudes"], means, variances, means, variances)
        squares = moments["reals"].diagonal(0, 1, 2)
        found = {
            "pixels": torch.cat(
                [mean[0, :, None], variance[0, :, None], shapes[0], moments["range"]], 1
            ),
            "low_shapes": shapes[2:],
            "high_variance": variance[1],
            "low_spreads": variance[2:].sqrt(),
            "low_lags": _autocorrelation(moments["low_lags"], mean[2:]),
            "magnitude_spreads": variances.sqrt(),
            "magnitude_lags": _autocorrelation(moments["lags"], means),
            "magnitude_pairs": magnitudes.flatten(1)[:, self._pairs],
        }
        if "channels" in moments:
            reals = _correlation(moments["reals"], None, squares, None, squares)
            found |= {
                "channel_shapes": _marginals(moments["channels"])[2],
                "pixel_lags": _autocorrelation(moments["pixel_lags"], mean[0]),
                "color_pairs": colors.flatten(1)[:, self._color_pairs],
                "band_pairs": reals.flatten(1)[:, self._band_pairs],
            }
        if "parent_means" in moments:
            parent_means, doubled = moments["parent_means"], moments["parent_squares"]
            parents = doubled.unflatten(1, (2, -1)).sum(1) - parent_means**2
            found["magnitude_parents"] = _correlation(
                moments["with_magnitudes"], means[:-1], variances[:-1], parent_means, parents
            )
            found["phase_parents"] = _correlation(
                moments["with_phases"], None, squares[:-1], None, doubled
            )
        return found


class _Magnitude(torch.autograd.Function):
    """These three write out their gradients, which saves most passes over the largest arrays."""

    @staticmethod
    def forward(context: Any, real: Tensor, imaginary: Tensor) -> Tensor:
        magnitude = _hypotenuse(real, imaginary)
        context.save_for_backward(real, imaginary, magnitude)
        return magnitude

    @staticmethod
    def backward(context: Any, pull: Tensor) -> tuple[Tensor, Tensor]:
        real, imaginary, magnitude = context.saved_tensors
        pull = pull / magnitude
        return pull * real, pull.mul_(imaginary)


class _DoubledPhase(torch.autograd.Function):
    """The magnitudes of (n, texels) bands, and their (2n, texels) parts at twice the phase."""

    @staticmethod
    def forward(context: Any, real: Tensor, imaginary: Tensor) -> tuple[Tensor, Tensor]:
        magnitude = _hypotenuse(real, imaginary)
        cosine, sine = real / magnitude, imaginary / magnitude
        doubled = real.new_empty((2, *real.shape))
        torch.addcmul(magnitude, sine, imaginary, value=-2, out=doubled[0])
        torch.mul(real, sine, out=doubled[1]).mul_(2)
        context.save_for_backward(cosine, sine)
        return magnitude, doubled.flatten(0, 1)

    @staticmethod
    def backward(context: Any, pull: Tensor, pulls: Tensor) -> tuple[Tensor, Tensor]:
        (cosine, sine), (first, second) = context.saved_tensors, pulls.chunk(2)
        # Turn the pull back by the phase twice, to find its parts along the radius and around it.
        x, y = (first * cosine).addcmul_(second, sine), second * cosine
        y.addcmul_(first, sine, value=-1)
        along = torch.addcmul(pull, x, cosine).addcmul_(y, sine)
        around = y.mul_(cosine).addcmul_(x, sine, value=-1)
        real = torch.mul(along, cosine, out=x).addcmul_(around, sine, value=-2)
        return real, along.mul_(sine).addcmul_(around, cosine, value=2)


class _Squares(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, rows: Tensor) -> Tensor:
        context.save_for_backward(rows)
        return torch.linalg.vector_norm(rows, dim=1) ** 2 / rows.shape[1]

    @staticmethod
    def backward(context: Any, pull: Tensor) -> Tensor:
        (rows,) = context.saved_tensors
        return rows * (pull * (2 / rows.shape[1]))[:, None]


def _hypotenuse(real: Tensor, imaginary: Tensor) -> Tensor:
    return (real * real).addcmul_(imaginary, imaginary).add_(_TINY).sqrt_()


def _gram(rows: Tensor, others: Tensor) -> Tensor:
    return rows @ others.T / rows.shape[1]


def _powers(rows: Tensor) -> Tensor:
    """The means of the first four powers of each row."""
    squares = rows * rows
    return torch.stack([each.mean(1) for each in (rows, squares, squares * rows, squares**2)], 1)


def _marginals(powers: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """The mean, the variance, and skew and kurtosis side by side."""
    mean, second, third, fourth = powers.unbind(-1)
    variance = (second - mean**2).clamp(min=1e-14)
    skew = third - 3 * mean * second + 2 * mean**3
    kurtosis = fourth - 4 * mean * third + 6 * mean**2 * second - 3 * mean**4
    return (
        mean,
        variance,
        torch.stack([skew / variance / variance.sqrt(), kurtosis / variance / variance], -1),
    )


def _autocorrelation(lags: Tensor, mean: Tensor) -> Tensor:
    covariance = lags - mean[..., None] ** 2
    return covariance[..., 1:] / covariance[..., :1].clamp(min=_TINY)


def _correlation(
    products: Tensor, mean: Tensor | None, variance: Tensor, other: Tensor | None, others: Tensor
) -> Tensor:
    if mean is not None and other is not None:
        products = products - mean[..., None] * other[..., None, :]
    rows, columns = (each.clamp(min=_TINY).rsqrt() for each in (variance, others))
    return products * rows[..., None] * columns[..., None, :]


def _waves(grid: tuple[int, int], reach: int) -> tuple[np.ndarray, np.ndarray]:
    """The two halves of an inverse FFT at short lags only, which is much cheaper than at all."""
    fy, fx = np.fft.fftfreq(grid[0]), np.fft.rfftfreq(grid[1])
    across = 2 * np.pi * np.outer(fx, np.arange(reach + 1))
    down = 2 * np.pi * np.outer(fy, np.arange(-reach, reach + 1))
    counts = np.where((fx == 0) | (fx == 0.5), 1, 2)[:, None]
    across = np.hstack([np.cos(across), np.sin(across)]) * counts
    return np.repeat(across, 2, axis=0), np.stack([np.cos(down), np.sin(down)])


def _edge_responses(frequencies: np.ndarray) -> list[np.ndarray]:
    """What takes the jumps at the top and at the left edge to Moisan's smooth component."""
    turns = [np.exp(2j * np.pi * each) for each in (frequencies.imag, frequencies.real)]
    laplacian = 2 * (turns[0].real + turns[1].real) - 4
    laplacian[0, 0] = 1
    return [(1 - each) / laplacian for each in turns]
