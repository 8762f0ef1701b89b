"""Texels above level 0: averages of the exemplar in linear light, from its summed areas."""

from typing import Any

import numpy as np
from numpy import uint64

from texloom.fields.patch.choice import Pair
from texloom.fields.patch.spec import FULL_LIGHT, LEAST_STEP, Grid
from texloom.jit import inline, int64, kernel, step
from texloom.simd import load, store

GROUP = 4
"""Channels that are summed at once. The table of sums has as many spare rows."""


@kernel
def sources(
    anchors: np.ndarray,
    xs: np.ndarray,
    ys: np.ndarray,
    grid: Grid,
    stride: int,
    low: Pair,
    size: Pair,
    step: int,
) -> np.ndarray:
    """The (h, w) index of the texel that lies at every `step`th place from `low`."""
    found = np.empty((size[1], size[0]), np.int32)
    for row in range(size[1]):
        y = low[1] + step * row
        j, i, column = uint64(y // grid.height), uint64(low[0] // grid.width - 1), 0
        heights, to = ys[j], found[row]
        while column < size[0]:  # Each column of cells has a run of places, between two lines.
            stop = min((xs[i + uint64(1), y] - low[0] + step - 1) // step, size[0])
            above, below = anchors[j - uint64(1), i] + y * stride, anchors[j, i] + y * stride
            while column < stop:
                x = low[0] + step * column
                to[uint64(column)] = (above if y < heights[uint64(x)] else below) + x
                column += 1
            i += uint64(1)
    return found


@inline
def _box(sums: np.ndarray, at: int, right: int, down: int, first: int) -> Any:
    """A box's sums in the GROUP channels from `first`. Lanes past the last channel are junk."""
    channels = sums.shape[1]
    at, right, down = at * channels + first, right * channels, down * channels
    upper = load(sums, at + right, GROUP) - load(sums, at, GROUP)
    return load(sums, at + down + right, GROUP) - load(sums, at + down, GROUP) - upper


@kernel
def sum_quarters(sums: np.ndarray, middles: np.ndarray, side: int, stride: int) -> np.ndarray:
    """(texels, c) sums, each of the four squares around 2 x 2 of the `middles`."""
    height, width, channels = len(middles) // 2, middles.shape[1] // 2, sums.shape[1]
    total = np.empty((height * width + GROUP, channels), np.int64)
    back, down, to = side // 2 * (stride + 1), side * stride, 0
    for row in range(height):
        upper, lower = middles[2 * row], middles[2 * row + 1]
        for column in range(width):
            left, right = uint64(2 * column), uint64(2 * column + 1)
            a, b = upper[left] - back, upper[right] - back
            c, d = lower[left] - back, lower[right] - back
            whole, first = (b == a + side) & (c == a + down) & (d == c + side), 0
            while first < channels:  # Junk lands on the next texel, which is written after it.
                if whole:
                    found = _box(sums, a, 2 * side, 2 * down, first)
                else:
                    found = _box(sums, a, side, down, first) + _box(sums, b, side, down, first)
                    found += _box(sums, c, side, down, first) + _box(sums, d, side, down, first)
                store(total, to + first, found)
                first += GROUP
            to += channels
    return total[:-GROUP]


@kernel
def sum_cells(
    sums: np.ndarray, anchors: np.ndarray, grid: Grid, stride: int, low: Pair, size: Pair, side: int
) -> np.ndarray:
    """(texels, c) sums over squares so large that the seams may as well be straight."""
    channels, half = sums.shape[1], grid.overlap // 2
    lefts, cells, columns = _pieces(low[0], size[0], side, grid.width, half)
    tops, cell_rows, rows = _pieces(low[1], size[1], side, grid.height, half)
    room = -(-channels // GROUP) * GROUP
    total = np.zeros((size[0] * size[1], room), np.int64)
    for j in range(len(rows)):
        own, down = anchors[cell_rows[j]], (tops[j + 1] - tops[j]) * stride
        for i in range(len(columns)):
            at = own[uint64(cells[i])] + tops[j] * stride + lefts[i]
            to, first = (rows[j] * size[0] + columns[i]) * room, 0
            while first < channels:
                found = _box(sums, at, lefts[i + 1] - lefts[i], down, first)
                store(total, to + first, load(total, to + first, GROUP) + found)
                first += GROUP
    return total[:, :channels].copy()


@step
def _pieces(low: int, count: int, side: int, cell: int, half: int) -> tuple[np.ndarray, ...]:
    """Along one axis, cut at each texel and seam: the cuts, and each piece's cell and texel."""
    found = np.empty((3, count + count * side // cell + 3), np.int64)
    n, at = 0, low
    while at < low + count * side:
        own, texel = (at - half) // cell, (at - low) // side
        found[0, n], found[1, n], found[2, n] = at, own, texel
        n, at = n + 1, min((own + 1) * cell + half, low + (texel + 1) * side)
    found[0, n] = at
    return found[0, : n + 1], found[1, :n], found[2, :n]


def counter(light: np.ndarray, top: int) -> np.ndarray:
    """For `_count`: a table of the values of light at which the knot, or an 8-bit code, goes up.

    Each entry serves a run of LEAST_STEP values, which has one such step at most.
    """
    spans = 255 * np.diff(light.astype(np.int64))
    steps = light[:-1] - (spans // 2 - spans) // 255 if top == 255 else light[1:-1]
    starts = np.arange(0, FULL_LIGHT + 1, LEAST_STEP)
    before = np.searchsorted(steps, starts, "right")
    room = np.append(steps, 2 * FULL_LIGHT)[before] - starts
    return ((before + 1) * LEAST_STEP - np.minimum(room, LEAST_STEP)).astype(np.int32)


@inline
def _count(counter: np.ndarray, light: int) -> int:
    at = uint64(min(max(light, 0), FULL_LIGHT))
    return (counter[at // uint64(LEAST_STEP)] + int64(at % uint64(LEAST_STEP))) // LEAST_STEP


@kernel
def encode(
    total: np.ndarray, area: int, curves: np.ndarray, light: np.ndarray, steps: np.ndarray, top: int
) -> None:
    """Turn sums over an area into codes: the inverse of `light_sums`."""
    flat, bits = total.reshape(-1), int64(np.log2(area))
    for i in range(len(flat)):
        rounded = flat[i] + area // 2
        flat[i] = rounded >> bits if area == 1 << bits else rounded // area
    for c in np.flatnonzero(curves):
        for i in range(len(total)):
            mean = total[i, uint64(c)]
            code = knot = _count(steps, mean)
            if top != 255:
                low, span = int64(light[knot]), int64(light[knot + 1]) - int64(light[knot])
                code = ((knot * span + mean - low) * top + 255 * span // 2) // (255 * span)
            total[i, uint64(c)] = code
