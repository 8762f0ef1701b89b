"""Texels from cells and seams: copied at level 0, and averaged from summed areas above it."""

import numpy as np
from numpy import int64, uint64

from texloom.fields.patch.seams import Pair, segment
from texloom.fields.patch.spec import FULL_LIGHT, Grid
from texloom.jit import inline, kernel
from texloom.simd import load, store

SPARE = 32
_RAMP_BITS, _KNOT_BITS = 12, 11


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
def copy_runs(
    codes: np.ndarray,
    texel: int,
    anchors: np.ndarray,
    xs: np.ndarray,
    ys: np.ndarray,
    grid: Grid,
    stride: int,
    low: Pair,
    size: Pair,
    out: np.ndarray,
) -> None:
    """The texels that `sources` names at a step of 1, copied as bytes from seam to seam.

    Up to SPARE bytes past the end of a run are read and written too.
    """
    to, right = 0, low[0] + size[0]
    for y in range(low[1], low[1] + size[1]):
        j, x = y // grid.height, low[0]
        crossed = y - j * grid.height < grid.overlap  # Whether a seam may wander over this row.
        while x < right:
            i = x // grid.width
            before, above = x < xs[i, y], y < ys[j, x]
            end = stop = min(xs[i, y] if before else (i + 1) * grid.width, right)
            if crossed:
                end = x + 1
                while end < stop and (y < ys[uint64(j), uint64(end)]) == above:
                    end += 1
            start = (anchors[j - int64(above), i - int64(before)] + y * stride + x) * texel
            for at in range(0, (end - x) * texel, SPARE):
                store(out, to + at, load(codes, start + at, SPARE))
            to, x = to + (end - x) * texel, end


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
                    middle = t * onward + seam * sideways + c
                    for d in range(max(max(-seam, seam - breadth), 0), radius):
                        # Means are in 1/16 of the sum of two gaps, and each side moves half.
                        change = broad * ramps[0][uint64(d)] + rest * ramps[1][uint64(d)]
                        change = (change + (32 << _RAMP_BITS)) >> (_RAMP_BITS + 6)
                        if change == 0 and (rest == 0 or ramps[1][uint64(d)] == 0):
                            break  # The ramps only fall from here.
                        if seam + d < breadth:
                            _nudge(flat, middle + d * sideways, change, top)
                        if seam > d:
                            _nudge(flat, middle - (d + 1) * sideways, -change, top)


@inline
def _nudge(flat: np.ndarray, index: int, change: int, top: int) -> None:
    flat[uint64(index)] = min(max(int64(flat[uint64(index)]) + change, 0), top)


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
    back = side // 2 * (stride + 1)
    for row in range(0, len(middles), 2):
        for column in range(0, 2 * width, 2):
            first, to = middles[row, column], (row >> 1) * width + (column >> 1)
            whole = middles[row, column + 1] == first + side
            whole &= middles[row + 1, column] == first + side * stride
            if whole and middles[row + 1, column + 1] == first + side * (stride + 1):
                _add_box(sums, first - back, 2 * side, 2 * side * stride, total, to)
            else:
                for quarter in range(4):
                    corner = middles[row + (quarter >> 1), column + (quarter & 1)] - back
                    _add_box(sums, corner, side, side * stride, total, to)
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


def first_knots(light: np.ndarray) -> np.ndarray:
    """For each run of 2^_KNOT_BITS values of light: the last knot at or below its start."""
    starts = np.arange(0, FULL_LIGHT + 1, 1 << _KNOT_BITS)
    return np.searchsorted(light[1:-1], starts, "right").astype(np.uint8)


@kernel
def encode(
    total: np.ndarray, area: int, curves: np.ndarray, light: np.ndarray, knots: np.ndarray, top: int
) -> None:
    """Turn sums over an area into codes: the inverse of `light_sums`."""
    bits = int64(np.log2(area))
    for i in range(uint64(len(total))):
        for c in range(uint64(total.shape[1])):
            mean = total[i, c] + area // 2
            mean = mean >> bits if area == 1 << bits else mean // area
            if curves[c]:
                knot = int64(knots[uint64(min(max(mean, 0), FULL_LIGHT) >> _KNOT_BITS)])
                while knot < 254 and light[uint64(knot + 1)] <= mean:
                    knot += 1
                low = int64(light[uint64(knot)])
                span = int64(light[uint64(knot + 1)]) - low
                mean = ((knot * span + mean - low) * top + 255 * span // 2) // (255 * span)
            total[i, c] = mean
