"""A tileable picture that has an exemplar's statistics."""

import functools
from collections import Counter
from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from texloom.boxes import Box
from texloom.descent import descend
from texloom.field import ENDLESS
from texloom.neural.distance import gradient, terms
from texloom.neural.layouts import reach
from texloom.neural.measures import Instruments, Measures, halve
from texloom.neural.statistics import FINE_SCALES, Statistics
from texloom.noise import NOISE, white_noise

_PART = 256
"""A picture is measured in parts of this side, which bounds the memory for a large one."""
_KEPT_PARTS = 10
"""With more parts than this, each is measured a second time for its gradient instead of kept."""


def synthesise(
    statistics: Statistics, seed: int, width: int, height: int, steps: int, device: str
) -> np.ndarray:
    """The (axes, h, w) picture, in the palette's coordinates."""
    sizes, box = statistics.gauge.palette.sizes, Box((0, 0, 0), (width, height, 1))
    noise = white_noise(seed, ENDLESS, 0, [box], -(-len(sizes) // NOISE) * NOISE)
    start, gain = noise[0, 0, ..., : len(sizes)] * 0.7, _boost(height, width) * sizes
    return descend(Energy(statistics, device), start, gain, steps, device)


def _boost(height: int, width: int) -> np.ndarray:
    frequency = np.hypot(np.fft.fftfreq(height)[:, None], np.fft.rfftfreq(width))
    gain = np.maximum(frequency, 1 / 128) ** -0.5
    return (gain / np.sqrt(np.mean(gain**2))).astype(np.float32)[..., None]


class Energy:
    """The sum of the squared distances of a picture that wraps, with its gradient."""

    def __init__(self, statistics: Statistics, device: str) -> None:
        self.instruments = Instruments(statistics.gauge, device)
        self._terms = terms(statistics, device)

    def __call__(self, picture: Tensor) -> tuple[Tensor, Tensor]:
        picture = picture.requires_grad_()
        parts = self._parts(picture)
        keep = len(parts) <= _KEPT_PARTS

        sums: dict[str, Tensor] = {}
        kept, counts = [], Counter[str]()
        for part in parts:
            with torch.set_grad_enabled(keep):
                measures = part()
            kept.append(measures if keep else {})
            for name, features in measures.items():
                term = self._terms[name]
                gap = term.gap(features.detach() - term.mean) * len(features)
                sums[name] = sums[name] + gap if name in sums else gap
                counts[name] += len(features)
        slopes = {name: self._terms[name].slope(sums[name] / counts[name]) for name in sums}

        for part, measures in zip(parts, kept, strict=True):
            measures, gradients = measures or part(), []
            for name, features in measures.items():
                term, slope = self._terms[name], slopes[name]
                scale = 2 * term.weight * slope.distance / counts[name]
                gradients.append(gradient(features.detach() - term.mean, slope, scale))
            torch.autograd.backward(list(measures.values()), gradients)
        assert picture.grad is not None
        values = [self._terms[name].weight * slope.distance**2 for name, slope in slopes.items()]
        return torch.stack(values).sum(), picture.grad

    def _parts(self, picture: Tensor) -> list[Callable[[], Measures]]:
        gauge, (height, width, _) = self.instruments.gauge, picture.shape

        def cut(top: int, left: int, side: int, extra: int) -> Tensor:
            """A window with `extra` more texels than its own, so that wraps are measured too."""
            rows = torch.arange(top, min(top + side, height) + extra, device=picture.device)
            columns = torch.arange(left, min(left + side, width) + extra, device=picture.device)
            return picture.index_select(0, rows % height).index_select(1, columns % width)

        def near(top: int, left: int, view: int) -> Measures:
            window = cut(top, left, _PART, reach(gauge.descriptor) - 1)
            own = min(height - top, _PART), min(width - left, _PART)
            found = self.instruments.features(window, view, own)
            return found if view else found | self.instruments.fine(window, own)

        def far() -> Measures:
            window = cut(0, 0, max(height, width), 3 << (gauge.scales - 1))
            return self.instruments.broad(halve(window, FINE_SCALES - 1), "broad", (height, width))

        parts: list[Callable[[], Measures]] = [
            functools.partial(near, top, left, view)
            for top in range(0, height, _PART)
            for left in range(0, width, _PART)
            for view in range(len(gauge.views))
        ]
        return [*parts, far] if gauge.scales > FINE_SCALES else parts
