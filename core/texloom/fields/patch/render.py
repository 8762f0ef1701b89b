"""Texels from cells and seams: copied at level 0, and averaged from summed areas above it."""

import numpy as np
from numpy import int64, uint64

from texloom.fields.patch.seams import Pair, segment
from texloom.fields.patch.spec import Grid
from texloom.jit import inline, kernel

_RAMP_BITS = 12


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
    columns = (low[0] + step * np.arange(size[0])) // grid.width
    for row in range(size[1]):
        y = low[1] + step * row
        j = uint64(y // grid.height)
        for column in range(uint64(size[0])):
            x, i = low[0] + step * int64(column), uint64(columns[column])
            anchor = anchors[j - uint64(y < ys[j, uint64(x)]), i - uint64(x < xs[i, uint64(y)])]
            found[uint64(row), column] = anchor + y * stride + x
    return found


@kernel
def level_seams(
    codes: np.ndarray,
    anchors: np.ndarray,
    junctions: np.ndarray,
    xs: np.ndarray,
    ys: np.ndarray,
    grid: Grid,
    stride: int,
    low: Pair,
    levelled: np.ndarray,
    top: int,
    out: np.ndarray,
) -> None:
    """Spread the step across each seam over both sides, in the `levelled` channels of a window.

    Its broad part, found by averaging along the seam, goes over the radius, and the rest over a
    quarter of that. Detail is kept, where a cross-fade would lose it.
    """
    height, width, channels = out.shape
    flat, radius = out.reshape(-1), grid.radius
    ramps = _ramp(radius, radius), _ramp(max(radius // 4, 1), radius)
    for axis in range(2):
        lines = ys if axis else xs
        length, breadth = (width, height) if axis else (height, width)
        onward, sideways = (channels, width * channels) if axis else (width * channels, channels)
        first = low[1 - axis] - radius
        for line in range(1, len(lines)):
            edge = line * (grid.height if axis else grid.width) - low[axis]
            if edge - radius >= breadth or edge + grid.overlap + radius <= 0:
                continue
            sums = _gaps(
                codes,
                anchors,
                junctions,
                lines[line],
                axis,
                line,
                stride,
                first,
                length + 2 * radius,
            )
            for t in range(length):
                seam = lines[line, low[1 - axis] + t] - low[axis]
                for c in levelled:
                    broad = _mean(sums, t + radius, radius // 2, c)
                    rest = _mean(sums, t + radius, radius // 8, c) - broad
                    for at in range(max(seam - radius, 0), min(seam + radius, breadth)):
                        d = uint64(at - seam if at >= seam else seam - 1 - at)
                        # Means are in 1/16 of the sum of two gaps, and each side moves half.
                        change = broad * ramps[0][d] + rest * ramps[1][d]
                        change = (change + (32 << _RAMP_BITS)) >> (_RAMP_BITS + 6)
                        index = uint64(t * onward + at * sideways + c)
                        value = int64(flat[index]) + (change if at >= seam else -change)
                        flat[index] = min(max(value, 0), top)


@inline
def _ramp(reach: int, count: int) -> np.ndarray:
    """From 1 at a seam to 0 at its reach, as a square, at the middle of each texel."""
    ramp = np.zeros(count, np.int64)
    for d in range(reach):
        ramp[d] = ((2 * (reach - d) - 1) ** 2 << _RAMP_BITS) // (2 * reach) ** 2
    return ramp


@inline
def _gaps(
    codes: np.ndarray,
    anchors: np.ndarray,
    junctions: np.ndarray,
    places: np.ndarray,
    axis: int,
    line: int,
    stride: int,
    first: int,
    count: int,
) -> np.ndarray:
    """Running sums along a line of how the patches differ, at the texels to each side of it."""
    along, across = (1, stride) if axis else (stride, 1)
    sums = np.zeros((count + 1, codes.shape[1]), np.int64)
    for cell in range(1, anchors.shape[axis] - 1):
        a, b, (start, _), (end, _) = segment(anchors, junctions, axis, line, cell)
        for t in range(max(start, first), min(end, first + count)):
            at = t * along + places[t] * across
            for c in range(codes.shape[1]):
                gap = int64(codes[a + at, c]) + int64(codes[a + at - across, c])
                gap -= int64(codes[b + at, c]) + int64(codes[b + at - across, c])
                sums[t - first + 1, c] = sums[t - first, c] + gap
    return sums


@inline
def _mean(sums: np.ndarray, middle: int, reach: int, channel: int) -> int:
    return (
        (sums[middle + reach + 1, channel] - sums[middle - reach, channel]) * 16 // (2 * reach + 1)
    )


@inline
def _add_box(sums: np.ndarray, at: int, right: int, down: int, total: np.ndarray, to: int) -> None:
    a, b, c, d = uint64(at), uint64(at + right), uint64(at + down), uint64(at + right + down)
    for k in range(uint64(sums.shape[1])):
        total[uint64(to), k] += sums[d, k] - sums[b, k] - sums[c, k] + sums[a, k]


@kernel
def sum_quarters(sums: np.ndarray, middles: np.ndarray, side: int, stride: int) -> np.ndarray:
    """(texels, c) sums, each of the four squares around 2 x 2 of the `middles`."""
    width = middles.shape[1] // 2
    total = np.zeros((len(middles) // 2 * width, sums.shape[1]), np.int64)
    for row in range(len(middles)):
        for column in range(2 * width):
            corner = middles[row, column] - side // 2 * (stride + 1)
            _add_box(sums, corner, side, side * stride, total, (row >> 1) * width + (column >> 1))
    return total


@kernel
def sum_cells(
    sums: np.ndarray, anchors: np.ndarray, grid: Grid, stride: int, low: Pair, size: Pair, side: int
) -> np.ndarray:
    """(texels, c) sums over squares so large that the seams may as well be straight."""
    total = np.zeros((size[0] * size[1], sums.shape[1]), np.int64)
    half, y = grid.overlap // 2, low[1]
    while y < low[1] + size[1] * side:
        j, row, x = (y - half) // grid.height, (y - low[1]) // side, low[0]
        bottom = min((j + 1) * grid.height + half, low[1] + (row + 1) * side)
        while x < low[0] + size[0] * side:
            i, column = (x - half) // grid.width, (x - low[0]) // side
            right = min((i + 1) * grid.width + half, low[0] + (column + 1) * side)
            at = anchors[j, i] + y * stride + x
            _add_box(sums, at, right - x, (bottom - y) * stride, total, row * size[0] + column)
            x = right
        y = bottom
    return total


@kernel
def encode(total: np.ndarray, area: int, curves: np.ndarray, light: np.ndarray, top: int) -> None:
    """Turn sums over an area into codes: the inverse of `light_sums`."""
    for i in range(len(total)):
        for c in range(total.shape[1]):
            mean = (total[i, c] + area // 2) // area
            if curves[c]:
                knot = 0
                for bit in range(7, -1, -1):
                    trial = min(knot + (1 << bit), 254)
                    knot = trial if light[uint64(trial)] <= mean else knot
                span = int64(light[knot + 1] - light[knot])
                mean = ((knot * span + mean - light[knot]) * top + 255 * span // 2) // (255 * span)
            total[i, c] = mean
