"""Where neighbouring patches meet: the cheapest cuts through their overlaps.

Four seams share a junction in each square where four patches overlap, so the seams down a column
of cells make one unbroken line, as do those along a row. Positions here count from the first cell.
`anchors[j, i] + y * stride + x` is the texel that cell (i, j) has at (x, y).
"""

from typing import Any

import numpy as np
from numpy import int32, int64, uint64

from texloom.fields.patch.spec import Grid
from texloom.fields.patch.tables import Guides
from texloom.jit import inline, kernel, step

Pair = tuple[int, int]
_BASE = 8
"""What a seam costs for its length alone."""
_NEVER, _MOVE_BITS = (1 << 31) - 8, 3
_PAD = 4
"""Lanes to each side of a row of totals that can never be reached."""


@inline
def _mismatch(guide: np.ndarray, a: int, b: int) -> Any:
    """The cost of changing from one texel to another. It is less where either lies on an edge."""
    i, j = uint64(a), uint64(b)
    x, y = int64(guide[i, 0]) - int64(guide[j, 0]), int64(guide[i, 1]) - int64(guide[j, 1])
    z = int64(guide[i, 2]) - int64(guide[j, 2])
    return (((x * x + y * y + z * z) >> 4) + _BASE) * int64(min(guide[i, 3], guide[j, 3])) >> 6


@kernel
def find(
    anchors: np.ndarray, guides: Guides, grid: Grid, low: Pair, high: Pair, fine: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The (rows, columns, 2) junctions; the x of each column's line at every y; and the reverse.

    Only the seams that come near the window from `low` to `high` are found.
    """
    rows, columns = anchors.shape
    junctions = np.zeros((rows, columns, 2), np.int64)
    for j in range(1, rows):
        for i in range(1, columns):
            junctions[j, i, 0], junctions[j, i, 1] = _junction(anchors, guides, grid, i, j)
    xs = np.empty((columns, rows * grid.height), np.int32)
    ys = np.empty((rows, columns * grid.width), np.int32)
    longest = max(grid.width, grid.height) + grid.overlap
    work = (
        np.empty((longest + 3, grid.overlap + 2 * _PAD), np.int32),
        np.empty((3, longest), np.int64),
    )
    for axis in range(2):
        lines = ys if axis else xs
        along, across = (1, guides.stride) if axis else (guides.stride, 1)
        for line in range(len(lines)):
            edge = line * (grid.height if axis else grid.width)
            lines[line] = edge + grid.overlap // 2
            if (
                not line
                or edge - grid.radius > high[axis]
                or edge + grid.overlap + grid.radius < low[axis]
            ):
                continue
            for cell in range(1, (columns if axis else rows) - 1):
                a, b, start, end = segment(anchors, junctions, axis, line, cell)
                if (
                    start[0] - grid.radius <= high[1 - axis]
                    and end[0] + grid.radius > low[1 - axis]
                ):
                    _cut(
                        guides,
                        grid,
                        (a, b),
                        (along, across),
                        edge,
                        start,
                        end,
                        fine,
                        work,
                        lines[line],
                    )
    return junctions, xs, ys


@inline
def segment(
    anchors: np.ndarray, junctions: np.ndarray, axis: int, line: int, cell: int
) -> tuple[int, int, Pair, Pair]:
    """The anchors before and after one seam of a line, and its ends as (along, across)."""
    if axis:
        start, end = junctions[line, cell], junctions[line, cell + 1]
        return anchors[line - 1, cell], anchors[line, cell], (start[0], start[1]), (end[0], end[1])
    start, end = junctions[cell, line], junctions[cell + 1, line]
    return anchors[cell, line - 1], anchors[cell, line], (start[1], start[0]), (end[1], end[0])


@inline
def _junction(anchors: np.ndarray, guides: Guides, grid: Grid, i: int, j: int) -> Pair:
    """The node where four patches agree best. It is near enough the middle for seams to reach."""
    a, b, c, d = anchors[j - 1, i - 1], anchors[j - 1, i], anchors[j, i - 1], anchors[j, i]
    lanes, guide = grid.overlap // grid.node, guides.coarse
    best, found, inset = _NEVER, (0, 0), (lanes + 3) // 4
    for row in range(inset, lanes - inset):
        y = j * grid.height + row * grid.node + grid.node // 2
        for lane in range(inset, lanes - inset):
            x = i * grid.width + lane * grid.node + grid.node // 2
            at = y * guides.stride + x
            cost = _mismatch(guide, a + at, b + at) + _mismatch(guide, c + at, d + at)
            cost += _mismatch(guide, a + at, c + at) + _mismatch(guide, b + at, d + at)
            if cost < best:
                best, found = cost, (x, y)
    return found


@step
def _cut(
    guides: Guides,
    grid: Grid,
    anchors: Pair,
    steps: Pair,
    edge: int,
    start: Pair,
    end: Pair,
    fine: bool,
    work: tuple[np.ndarray, np.ndarray],
    line: np.ndarray,
) -> None:
    """Write one seam into its line: found on the nodes, then among the texels near that."""
    (along, across), node, length = steps, grid.node, end[0] - start[0]
    totals, (rows, lows, lanes) = work[0], work[1]
    count, first = length // node, edge + node // 2
    for t in range(count + 1):
        rows[t], lows[t] = (start[0] + t * length // count) * along + first * across, 0
    ends = (start[1] - first) // node, (end[1] - first) // node
    _sweep(
        guides.coarse,
        anchors,
        rows[: count + 1],
        lows,
        across * node,
        grid.overlap // node,
        ends,
        totals,
    )
    _trace(totals, lows, count, ends[1], lanes)
    for t in range(count):
        top, bottom = start[0] + t * length // count, start[0] + (t + 1) * length // count
        for at in range(top, bottom):
            line[at] = (
                first
                + lanes[t] * node
                + (lanes[t + 1] - lanes[t]) * node * (at - top) // (bottom - top)
            )
    if not fine or node == 1:
        return

    width = 2 * node + 1
    for t in range(length + 1):
        middle = line[start[0] + t] if t < length else end[1]
        rows[t], lows[t] = (
            (start[0] + t) * along,
            min(max(middle - node, edge), edge + grid.overlap - width),
        )
    _sweep(
        guides.fine, anchors, rows[: length + 1], lows, across, width, (start[1], end[1]), totals
    )
    _trace(totals, lows, length, end[1], lanes)
    for t in range(length):
        line[start[0] + t] = lanes[t]


@step
def _sweep(
    guide: np.ndarray,
    anchors: Pair,
    rows: np.ndarray,
    lows: np.ndarray,
    across: int,
    width: int,
    ends: Pair,
    totals: np.ndarray,
) -> int:
    """The cost of the cheapest path to each of `width` lanes from `lows` on, in each row.

    A step moves two lanes at most, as does `lows`, and costs more the further it moves. A total's
    three low bits hold its last move. Returns the sum of the costs of all the places it may pass.

    The path runs between the lanes `ends`, or anywhere if they are negative. It keeps to a cone of
    under 45 degrees from each end, so seams across one another meet only at their junction.
    """
    whole, last = 0, len(rows) - 1
    for t in range(last + 1):
        first, stop = 0, width
        if ends[0] >= 0:
            out, back = max(t - 1, 0), max(last - t - 1, 0)
            first = max(max(ends[0] - out, ends[1] - back) - lows[t], 0)
            stop = min(min(ends[0] + out, ends[1] + back) + 1 - lows[t], width)
        totals[t, : width + 2 * _PAD] = _NEVER
        if t == 0:
            totals[0, first + _PAD : stop + _PAD] = 0
            continue
        now, before, shift = uint64(t), uint64(t - 1), lows[t] - lows[t - 1] + _PAD
        at = rows[t] + (lows[t] + first) * across
        for lane in range(first, stop):
            cost = _mismatch(guide, anchors[0] + at, anchors[1] + at)
            near, far = cost * 3 >> 1 << _MOVE_BITS, cost * 5 >> 1 << _MOVE_BITS
            i = lane + shift
            best = min(
                (totals[before, uint64(i - 2)] & -8) + far,
                (totals[before, uint64(i - 1)] & -8) + near + 1,
                (totals[before, uint64(i)] & -8) + (cost << _MOVE_BITS) + 2,
                (totals[before, uint64(i + 1)] & -8) + near + 3,
                (totals[before, uint64(i + 2)] & -8) + far + 4,
            )
            totals[now, uint64(lane + _PAD)] = int32(min(best, _NEVER))
            whole, at = whole + cost, at + across
    return whole


@inline
def _trace(totals: np.ndarray, lows: np.ndarray, last: int, end: int, lanes: np.ndarray) -> None:
    """The lanes of the cheapest path that is in lane `end` at row `last`."""
    lanes[last] = end
    for t in range(last, 0, -1):
        lanes[t - 1] = lanes[t] + (totals[t, lanes[t] - lows[t] + _PAD] & 7) - 2


@kernel
def compare(starts: np.ndarray, guides: Guides, grid: Grid, axis: int) -> np.ndarray:
    """For fitting: for each patch followed by each along an axis, the cost of the cheapest seam on
    the nodes, and that of all the nodes of their overlap."""
    along, across = (1, guides.stride) if axis else (guides.stride, 1)
    length, pitch = (grid.width, grid.height) if axis else (grid.height, grid.width)
    node, lanes = grid.node, grid.overlap // grid.node
    rows = (grid.overlap // 2 + node * np.arange(length // node + 1)) * along + node // 2 * across
    lows, totals = np.zeros_like(rows), np.empty((len(rows), lanes + 2 * _PAD), np.int32)
    found = np.empty((2, len(starts), len(starts)))
    for first in range(len(starts)):
        for second in range(len(starts)):
            a, b = starts[first] + pitch * across, starts[second]
            whole = _sweep(
                guides.coarse, (a, b), rows, lows, across * node, lanes, (-1, -1), totals
            )
            found[0, first, second], found[1, first, second] = totals[-1].min(), whole
    return found
