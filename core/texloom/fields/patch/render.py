"""The texels of level 0: copied from seam to seam, and then levelled."""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy import uint64

from texloom.fields.patch.choice import Pair
from texloom.fields.patch.levelling import level_seams
from texloom.fields.patch.spec import Grid
from texloom.jit import inline, int64, kernel
from texloom.simd import load, prefetch, signs, store

SPARE = 64
"""Bytes past the end of the exemplar and of a window that may be read and written."""
_LANES = 16
_AHEAD = 4
"""Rows of the exemplar are fetched this far before they are copied."""


@kernel
def texels(
    codes: np.ndarray,
    anchors: np.ndarray,
    seams: tuple[np.ndarray, np.ndarray, np.ndarray],
    grid: Grid,
    stride: int,
    low: Pair,
    size: Pair,
    levelled: np.ndarray,
    top: int,
    out: np.ndarray,
) -> None:
    """Fill `out` from the exemplar's `codes`. Both are flat. `levelled` flags each channel."""
    _, xs, ys = seams
    channels, right = len(levelled), low[0] + size[0]
    source, target, texel = codes.view(np.uint8), out.view(np.uint8), channels * codes.itemsize
    to, first = 0, low[0] // grid.width - 1
    for y in range(low[1], low[1] + size[1]):
        j, i, x = uint64(y // grid.height), uint64(first), low[0]
        crossed = y % grid.height < grid.overlap  # Whether a seam may wander over this row.
        while x < right:
            stop = min(xs[i + uint64(1), uint64(y)], right)
            while x < stop:
                above = y < ys[j, uint64(x)]
                end = _same_side(ys, int64(j), y, x, stop, above) if crossed else stop
                start = (anchors[j - uint64(above), i] + y * stride + x) * texel
                at, length = 0, (end - x) * texel
                while at < length:
                    store(target, to + at, load(source, start + at, SPARE))
                    prefetch(source, start + at + _AHEAD * stride * texel)
                    at += SPARE
                to, x = to + length, end
            i += uint64(1)
    level_seams(codes, anchors, seams, grid, stride, low, size, levelled, top, out)


@inline
def _same_side(ys: np.ndarray, line: int, y: int, x: int, stop: int, above: bool) -> int:
    """How far from x, up to `stop`, row y stays on one side of a line."""
    while x < stop:
        below = signs(load(ys, line * ys.shape[1] + x, _LANES) - (y + 1))
        if changes := below if above else below ^ ((1 << _LANES) - 1):
            return min(x + trailing_zeros(changes), stop)
        x += _LANES
    return stop
