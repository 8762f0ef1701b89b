"""A network's operations in Numba.

Every value is summed in one fixed order, so it depends neither on the shape of the request, nor on
the thread count, nor on which other points are asked for.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy import float32, uint64

from texloom.field import Triple
from texloom.jit import inline, kernel
from texloom.networks.weights import LEAK, Layer
from texloom.noise import NOISE
from texloom.simd import WIDE, accumulate, larger, lerp, load, store

_TEXELS = 6
"""Texels summed at once. With 16 channels each, their sums fill 12 of AVX2's 16 registers."""


class NumbaBackend:
    batch, device = 1, "cpu"

    def put(self, array: np.ndarray) -> np.ndarray:
        return np.ascontiguousarray(array)

    def get(self, array: np.ndarray) -> np.ndarray:
        return array

    def layer(self, x: np.ndarray, layer: Layer) -> np.ndarray:
        return _convolve(x[0], layer.kernel, layer.bias, True)[None]

    def convolve(self, x: np.ndarray, kernel: np.ndarray) -> np.ndarray:
        outputs = kernel.shape[4]
        padded = np.zeros((*kernel.shape[:4], -(-outputs // 4) * 4), float32)
        padded[..., :outputs] = kernel
        y = _convolve(x[0], padded, np.zeros(padded.shape[4], float32), False)
        return y[None, ..., :outputs]

    def refine(
        self, coarse: np.ndarray, noise: np.ndarray, phases: Sequence[Triple], solid: bool
    ) -> np.ndarray:
        return _refine(coarse[0], noise[0], phases[0], solid)[None]


def _summing(lanes: int) -> Callable[..., None]:
    """The code that gives `lanes` output channels, from `first` on, of `_TEXELS` texels."""

    @inline
    def finish(total: Any, x: Any, middle: int, y: Any, at: int, residual: bool) -> None:
        if residual:
            total = load(x, middle, lanes) + larger(total, total * LEAK)
        store(y, at, total)

    @inline
    def sum_channels(
        x: Any, starts: Any, layout: Any, weights: Any, bias: Any, y: Any, texel: int, first: int
    ) -> None:
        rows, run, middle, residual = layout
        outputs = len(bias)
        a, b, c, d, e, f = starts
        s0 = s1 = s2 = s3 = s4 = s5 = load(bias, first, lanes)
        at = first
        for row in rows:
            for k in range(row, row + run):
                weight = load(weights, at, lanes)
                at += outputs
                s0 = accumulate(s0, weight, x, a + k)
                s1 = accumulate(s1, weight, x, b + k)
                s2 = accumulate(s2, weight, x, c + k)
                s3 = accumulate(s3, weight, x, d + k)
                s4 = accumulate(s4, weight, x, e + k)
                s5 = accumulate(s5, weight, x, f + k)
        middle, at = middle + first, texel * outputs + first
        finish(s0, x, a + middle, y, at, residual)
        finish(s1, x, b + middle, y, at + outputs, residual)
        finish(s2, x, c + middle, y, at + 2 * outputs, residual)
        finish(s3, x, d + middle, y, at + 3 * outputs, residual)
        finish(s4, x, e + middle, y, at + 4 * outputs, residual)
        finish(s5, x, f + middle, y, at + 5 * outputs, residual)

    return sum_channels


_sum_32, _sum_16, _sum_8, _sum_4 = map(_summing, (32, 16, 8, 4))


@kernel
def _convolve(x: np.ndarray, weights: np.ndarray, bias: np.ndarray, residual: bool) -> np.ndarray:
    """A `Layer` on (d, h, w, c) features; without `residual`, its convolution alone."""
    kd, kh, kw, inputs, outputs = weights.shape
    depth, height, width = x.shape[0] - kd + 1, x.shape[1] - kh + 1, x.shape[2] - kw + 1
    row, plane = x.shape[2] * inputs, x.shape[1] * x.shape[2] * inputs
    count = depth * height * width

    # Where each texel's inputs start. Those that pad the last group repeat the first texel.
    starts = np.zeros(-(-count // _TEXELS) * _TEXELS, np.int64)
    for k in range(depth):
        for j in range(height):
            for i in range(width):
                starts[uint64((k * height + j) * width + i)] = k * plane + j * row + i * inputs
    rows = np.empty(kd * kh, np.int64)
    for tap in range(kd * kh):
        rows[tap] = tap // kh * plane + tap % kh * row
    layout = rows, kw * inputs, kd // 2 * plane + kh // 2 * row + kw // 2 * inputs, residual

    y = np.empty(len(starts) * outputs, float32)
    source, flat = x.reshape(-1), weights.reshape(-1)
    for t in range(0, count, _TEXELS):
        group = starts[t], starts[t + 1], starts[t + 2], starts[t + 3], starts[t + 4], starts[t + 5]
        wide = outputs & -32 if WIDE else 0
        for first in range(0, wide, 32):
            _sum_32(source, group, layout, flat, bias, y, t, first)
        for first in range(wide, outputs - 15, 16):
            _sum_16(source, group, layout, flat, bias, y, t, first)
        if outputs & 8:
            _sum_8(source, group, layout, flat, bias, y, t, outputs & -16)
        if outputs & 4:
            _sum_4(source, group, layout, flat, bias, y, t, outputs & -8)
    return y[: count * outputs].reshape(depth, height, width, outputs)


@inline
def _between(t: int, phase: int) -> tuple[int, Any]:
    """The coarse texel before fine texel t, and the share of the one after."""
    return (t + phase) >> 1, float32(0.75) if (t + phase) & 1 else float32(0.25)


@kernel
def _refine(coarse: np.ndarray, noise: np.ndarray, phases: Triple, solid: bool) -> np.ndarray:
    depth, height, width, _ = noise.shape
    channels = coarse.shape[3]
    row = coarse.shape[2] * channels
    plane = coarse.shape[1] * row if solid else 0
    fine = np.empty((depth, height, width, channels + NOISE), float32)
    source, extra, target = coarse.reshape(-1), noise.reshape(-1), fine.reshape(-1)
    line = np.empty(row, float32)
    texel = 0
    for k in range(depth):
        z, behind = _between(k, phases[2])
        for j in range(height):
            y, below = _between(j, phases[1])
            for c in range(0, row, 4):
                at = z * plane + y * row + c
                value = lerp(load(source, at, 4), load(source, at + row, 4), below)
                if solid:
                    at += plane
                    far = lerp(load(source, at, 4), load(source, at + row, 4), below)
                    value = lerp(value, far, behind)
                store(line, c, value)
            for i in range(width):
                x, right = _between(i, phases[0])
                at, to = x * channels, texel * (channels + NOISE)
                for c in range(0, channels, 4):
                    value = lerp(load(line, at + c, 4), load(line, at + channels + c, 4), right)
                    store(target, to + c, value)
                store(target, to + channels, load(extra, texel * NOISE, NOISE))
                texel += 1
    return fine
