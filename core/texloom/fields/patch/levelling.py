"""Spread the step across each seam over both its sides. Unlike a cross-fade, this keeps detail.

The step's broad part, found by averaging along the seam, goes over the radius, and the rest over a
quarter of that. Both fall off as a square. Arrays are flat, with the channels fastest.
"""

from typing import Any

import numpy as np
from numpy import uint64

from texloom.fields.patch.choice import Pair
from texloom.fields.patch.seams import segment
from texloom.fields.patch.spec import Grid
from texloom.jit import inline, int64, step
from texloom.simd import clamp, larger, least, like, load, most, roomy, store

_LANES = 16
_RAMP_BITS = 12
_FAR = 1 << 20
_BROAD, _REST = range(2)


@step
def level_seams(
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
    (junctions, xs, ys), channels, radius = seams, len(levelled), grid.radius
    near = max(radius // 4, 1)
    ramps = (2 * radius, (1 << 28) // radius**2), (2 * near, (1 << 28) // near**2)
    columns = np.full(size[0] * channels + _LANES, _FAR, np.int32)
    for c in range(channels):
        for x in range(size[0]):
            columns[uint64(x * channels + c)] = x
    is_first = np.zeros((2 * radius + 1) * channels + _LANES, np.int32)
    is_first[::channels] = -1
    sums = np.empty((max(size) + 2 * radius + 1) * channels, np.int64)
    for axis in range(2):
        lines, length = (ys, size[0]) if axis else (xs, size[1])
        steps = np.zeros((2, length * channels + _LANES), np.int32)
        for line in range(1, len(lines)):
            edge = line * (grid.height if axis else grid.width) - low[axis]
            if edge - radius >= size[axis] or edge + grid.overlap + radius <= 0:
                continue
            span = low[1 - axis] - radius, low[1 - axis] + length + radius
            _gaps(codes, anchors, junctions, lines[line], axis, line, stride, span, levelled, sums)
            _steps(sums, channels, radius, steps)
            places = lines[line, low[1 - axis] : low[1 - axis] + length]
            if axis:
                _along_x(places, low[1], size, channels, steps, ramps, top, out)
            else:
                _along_y(places, low[0], size, channels, columns, is_first, steps, ramps, top, out)


@inline
def _gaps(
    codes: np.ndarray,
    anchors: np.ndarray,
    junctions: np.ndarray,
    places: np.ndarray,
    axis: int,
    line: int,
    stride: int,
    span: Pair,
    levelled: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Running sums along a line of how the patches differ, at the texels to each side of it."""
    channels = len(levelled)
    along, across = (channels, stride * channels) if axis else (stride * channels, channels)
    for c in range(channels):
        sums[c] = total = 0
        for cell in range(1, anchors.shape[axis] - 1):
            a, b, (start, _), (end, _) = segment(anchors, junctions, axis, line, cell)
            for t in range(max(start, span[0]), min(end, span[1])):
                at = t * along + places[uint64(t)] * across + c
                i, j = a * channels + at, b * channels + at
                total += int64(codes[uint64(i)]) + int64(codes[uint64(i - across)])
                total -= int64(codes[uint64(j)]) + int64(codes[uint64(j - across)])
                sums[uint64((t - span[0] + 1) * channels + c)] = total * levelled[c]


@inline
def _steps(sums: np.ndarray, channels: int, radius: int, steps: np.ndarray) -> None:
    """Each step's two parts, in 1/16 of the sum of two gaps."""
    count = steps.shape[1] - _LANES
    for part, reach in ((_BROAD, radius // 2), (_REST, radius // 8)):
        before, after = sums[(radius - reach) * channels :], sums[(radius + reach + 1) * channels :]
        means = steps[part]
        for k in range(count):  # Doubles divide these exactly enough, and many at a time.
            means[k] = np.floor((after[k] - before[k]) * 16 / (2 * reach + 1))
    for k in range(count):
        steps[_REST, k] -= steps[_BROAD, k]


@step
def _along_x(
    places: np.ndarray,
    origin: int,
    size: Pair,
    channels: int,
    steps: np.ndarray,
    ramps: tuple[Pair, Pair],
    top: int,
    out: np.ndarray,
) -> None:
    row, radius = size[0] * channels, ramps[0][0] // 2
    rows = np.full(row + _LANES, places[-1] - origin, np.int32)
    for c in range(channels):
        for x in range(size[0]):
            rows[uint64(x * channels + c)] = places[x] - origin
    for k in range(0, row, _LANES):
        seam = load(rows, k, _LANES)
        broad, rest = load(steps, k, _LANES), load(steps, steps.shape[1] + k, _LANES)
        for y in range(max(least(seam) - radius, 0), min(most(seam) + radius, size[1])):
            _nudge(out, y * row + k, seam * -1 + y, broad, rest, ramps, top)


@inline
def _along_y(
    places: np.ndarray,
    origin: int,
    size: Pair,
    channels: int,
    columns: np.ndarray,
    is_first: np.ndarray,
    steps: np.ndarray,
    ramps: tuple[Pair, Pair],
    top: int,
    out: np.ndarray,
) -> None:
    row, radius = size[0] * channels, ramps[0][0] // 2
    for y in range(size[1]):
        seam = places[y] - origin
        start, stop = max(seam - radius, 0) * channels, min(seam + radius, size[0]) * channels
        for k in range(start, stop, _LANES):
            past = load(columns, k, _LANES) - seam
            broad = rest = past * 0
            c = 0
            while c < channels:  # Give each lane its own channel's step.
                own, at = load(is_first, k - start + channels - c, _LANES), uint64(y * channels + c)
                broad, rest = broad | own & steps[_BROAD, at], rest | own & steps[_REST, at]
                c += 1
            _nudge(out, y * row + k, past, broad, rest, ramps, top)


@inline
def _nudge(
    out: np.ndarray, at: int, past: Any, broad: Any, rest: Any, ramps: tuple[Pair, Pair], top: int
) -> None:
    """Move samples that lie some texels `past` a seam by their share of half its step."""
    side, codes = past >> 31, load(out, at, _LANES)
    distance, values = ((past ^ side) << 1) + 1, roomy(codes)
    change = like(broad, values) * like(_ramp(distance, ramps[0]), values)
    change += like(rest, values) * like(_ramp(distance, ramps[1]), values)
    change, sign = (change + (32 << _RAMP_BITS)) >> (_RAMP_BITS + 6), like(side, values)
    store(out, at, like(clamp(values + ((change ^ sign) - sign), 0, top), codes))


@inline
def _ramp(distance: Any, ramp: Pair) -> Any:
    """From 1 at a seam to 0 at its reach. Both distances count half texels."""
    left = larger(distance * -1 + ramp[0], 0)
    return left * left * ramp[1] >> (30 - _RAMP_BITS)
