"""What is measured in a picture. Each measure is an (n, c) array: c features at n places.

Pictures are (h, w, axes) tensors, in the material's colour axes.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from texloom.neural.layouts import LAYOUTS
from texloom.neural.statistics import FINE_SCALES, PATCH_AXES, Gauge

Measures = dict[str, Tensor]
Own = tuple[int, int] | None
"""If a picture is a part with a margin: its own height and width. Only places there are counted."""
_SAMPLED_SIDE = 48


class Instruments:
    """A gauge, on a device."""

    def __init__(self, gauge: Gauge, device: str) -> None:
        def put(array: np.ndarray) -> Tensor:
            return torch.tensor(array, dtype=torch.float32, device=device)

        self.gauge = gauge
        self._weights = {name: put(each) for name, each in gauge.weights.items()}
        self._views, self._shades, self._rims = map(put, (gauge.views, gauge.shades, gauge.rims))

    def features(self, picture: Tensor, view: int, own: Own = None) -> Measures:
        """The descriptor's features of one view."""
        x, stride = picture @ self._views[view, :-1] + self._views[view, -1], 1
        inputs: list[Tensor] = []
        found: Measures = {}
        for index, step in enumerate(LAYOUTS[self.gauge.descriptor]):
            x = halve(x) if step.pooled else x
            stride *= step.stride << step.pooled
            inputs = [*inputs[-2:], x]
            kernel, bias = self._weights[f"kernel.{index}"], self._weights[f"bias.{index}"]
            if step.side == 1:
                x = functional.linear(x, kernel.flatten(1), bias)
            else:
                groups = step.inputs if step.depthwise else 1
                x = _planar(functional.conv2d, x, kernel, bias, step.stride, 0, 1, groups)
            if step.shortcut:
                edge = (len(inputs[0]) - len(x)) // 2
                x = x + inputs[0][edge:-edge, edge:-edge]
            if step.ceiling is not None:
                x = functional.hardtanh(x, 0, step.ceiling)
            if step.measured:
                found[f"features.{view}.{len(found)}"] = _places(x, own, stride).flatten(0, 1)
        return found

    def fine(self, picture: Tensor, own: Own = None, sampled: bool = False) -> Measures:
        """Colours and small patches; with `sampled`, at a few thousand places only."""
        step = _step(picture) if sampled else 1
        colors = _places(picture, own, 1)[::step, ::step].flatten(0, 1)
        shades, rims = (torch.addmm(m[-1], colors, m[:-1]) for m in (self._shades, self._rims))
        found = {"colors": torch.cat([shades.sigmoid_(), rims.relu_()], 1)}
        for scale in range(min(self.gauge.scales, FINE_SCALES)):
            picture = halve(picture) if scale else picture
            step = _step(picture) if sampled else 1
            found[f"patches.{scale}"] = _patches(_places(picture, own, 1 << scale, 2), step)
        return found

    def broad(self, wide: Tensor, kind: str, own: Own = None) -> Measures:
        """Large patches, from a picture with one texel for each 8 x 8.

        `kind` is `broad` if its texels are averages, and `sparse` if they are single samples.
        """
        found = {}
        for scale in range(FINE_SCALES, self.gauge.scales):
            wide = halve(wide)
            found[f"{kind}.{scale}"] = _patches(_places(wide, own, 1 << scale, 2), 1)
        return found


def _places(grid: Tensor, own: Own, stride: int, extra: int = 0) -> Tensor:
    return grid[: -(-own[0] // stride) + extra, : -(-own[1] // stride) + extra] if own else grid


def _patches(picture: Tensor, step: int) -> Tensor:
    windows = picture[..., :PATCH_AXES].unfold(0, 3, step).unfold(1, 3, step).flatten(2)
    if picture.shape[2] > PATCH_AXES:
        windows = torch.cat([windows, picture[1:-1:step, 1:-1:step, PATCH_AXES:]], -1)
    return windows.flatten(0, 1)


def halve(picture: Tensor, times: int = 1) -> Tensor:
    """The box average."""
    return _planar(functional.avg_pool2d, picture, 1 << times)


def _step(picture: Tensor) -> int:
    """Odd, so that the samples fall on every phase of a generator's lattices."""
    return min(picture.shape[:2]) // _SAMPLED_SIDE | 1


def _planar(operation: Callable[..., Tensor], x: Tensor, *arguments: Any) -> Tensor:
    """One of torch's (n, c, h, w) operations on an (h, w, c) picture, with no copy."""
    return operation(x[None].permute(0, 3, 1, 2), *arguments).permute(0, 2, 3, 1).squeeze(0)
