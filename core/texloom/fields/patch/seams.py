"""Where neighbouring patches meet: the cheapest cuts through their overlaps.

Four seams share a junction in each square where four patches overlap, so the seams down a column
of cells make one unbroken line, as do those along a row. Positions here count from the first cell.
`anchors[j, i] + y * stride + x` is the texel that cell (i, j) has at (x, y).
"""

import numpy as np
from numpy import uint64

from texloom.fields.patch.choice import Pair
from texloom.fields.patch.paths import FREE, LANES, among, mismatch, new_totals, sweep, trace
from texloom.fields.patch.spec import Grid
from texloom.fields.patch.tables import Guides
from texloom.jit import inline, kernel, step
from texloom.simd import counting, least, load, prefetch, smaller

_LANE_BITS = 6
"""An overlap has at most 64 nodes across."""


@kernel
def anchor_cells(picks: np.ndarray, starts: np.ndarray, across: int, down: int) -> np.ndarray:
    """From each cell's patch, and the steps in the exemplar's index that a cell spans."""
    found = np.empty(picks.shape, np.int64)
    for j in range(len(picks)):
        for i in range(picks.shape[1]):
            found[j, i] = starts[picks[j, i]] - i * across - j * down
    return found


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
    ys = np.empty((rows, columns * grid.width + LANES), np.int32)  # Room for whole vectors.
    longest = max(grid.width, grid.height) + grid.overlap + 1
    totals = new_totals(longest, max(grid.overlap // grid.node, 2 * grid.node + 1))
    work = totals, np.empty(longest, np.int64), np.empty(longest, np.int64)
    lanes = np.empty(longest, np.int64)
    for axis in range(2):
        lines = ys if axis else xs
        for index in range(len(lines)):
            line, edge = lines[index], index * (grid.height if axis else grid.width)
            line[:] = edge + grid.overlap // 2
            reach = low[axis] - grid.overlap - grid.radius, high[axis] + grid.radius
            if not index or not reach[0] <= edge <= reach[1]:
                continue
            for cell in range(1, (columns if axis else rows) - 1):
                a, b, start, end = segment(anchors, junctions, axis, index, cell)
                near = start[0] - grid.radius <= high[1 - axis]
                if near and end[0] + grid.radius > low[1 - axis]:
                    _cut(guides, grid, axis, (a, b), edge, start, end, fine, work, lanes, line)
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
def _in_guides(guides: Guides, node: int, axis: int, texel: int) -> Pair:
    """A texel's index in the fine guide of one direction of seam, and in the coarse one."""
    y, x = divmod(texel, guides.stride)
    along, across = (x, y) if axis else (y, x)
    pitch = guides.pitches[axis]
    dealt = across % node * (pitch // node) + across // node
    return guides.fine[axis] + along * pitch + across, guides.coarse[axis] + along * pitch + dealt


@inline
def _junction(anchors: np.ndarray, guides: Guides, grid: Grid, i: int, j: int) -> Pair:
    """The node where four patches agree best. It is near enough the middle for seams to reach."""
    node, table = grid.node, guides.table
    inset = (grid.overlap // node + 3) // 4
    count, middle = grid.overlap // node - 2 * inset, inset * node + node // 2
    left, top = i * grid.width + middle, j * grid.height + middle
    corner = top * guides.stride + left
    starts = (
        _in_guides(guides, node, 0, anchors[j - 1, i - 1] + corner)[1],
        _in_guides(guides, node, 0, anchors[j - 1, i] + corner)[1],
        _in_guides(guides, node, 0, anchors[j, i - 1] + corner)[1],
        _in_guides(guides, node, 0, anchors[j, i] + corner)[1],
    )
    best = counting(0) * 0
    for row in range(count):
        for lane in range(0, count, LANES):
            at = row * node * guides.pitches[0] + lane
            a, b = load(table, starts[0] + at, LANES), load(table, starts[1] + at, LANES)
            c, d = load(table, starts[2] + at, LANES), load(table, starts[3] + at, LANES)
            cost = mismatch(a, b) + mismatch(c, d) + mismatch(a, c) + mismatch(b, d)
            keys = (cost << 2 * _LANE_BITS) + counting((row << _LANE_BITS) + lane - (1 << 31))
            best = smaller(best, keys & among(counting(lane), 0, count))
    row, lane = divmod(least(best) % (1 << 2 * _LANE_BITS), 1 << _LANE_BITS)
    return left + lane * node, top + row * node


@step
def _cut(
    guides: Guides,
    grid: Grid,
    axis: int,
    anchors: Pair,
    edge: int,
    start: Pair,
    end: Pair,
    fine: bool,
    work: tuple[np.ndarray, np.ndarray, np.ndarray],
    lanes: np.ndarray,
    line: np.ndarray,
) -> None:
    """Write one seam into its line: found on the nodes, then among the texels near that."""
    (totals, rows, lows), node, length = work, grid.node, end[0] - start[0]
    count, first, pitch = length // node, edge + node // 2, guides.pitches[axis]
    corner = first * guides.stride + start[0] if axis else start[0] * guides.stride + first
    a, b = (
        _in_guides(guides, node, axis, anchors[0] + corner),
        _in_guides(guides, node, axis, anchors[1] + corner),
    )
    for t in range(count + 1):
        rows[uint64(t)], lows[uint64(t)] = t * length // count * pitch, 0
        _fetch(guides.table, a[1], b[1], rows[uint64(t)])
    ends = (start[1] - first) // node, (end[1] - first) // node
    sweep(guides.table, (a[1], b[1]), rows, lows, count, grid.overlap // node, ends, totals)
    trace(totals, lows, count, ends[1], lanes)
    top = 0
    for t in range(count):
        bottom, place = (t + 1) * length // count, first + lanes[uint64(t)] * node
        move = lanes[uint64(t + 1)] - lanes[uint64(t)]
        for k in range(bottom - top):
            shift = move * k if bottom - top == node else move * node * k // (bottom - top)
            line[uint64(start[0] + top + k)] = place + shift
        top = bottom
    if not fine or node == 1:
        return

    width = 2 * node + 1
    for t in range(length + 1):
        middle = line[uint64(start[0] + t)] if t < length else end[1]
        rows[uint64(t)] = t * pitch - first
        lows[uint64(t)] = min(max(middle - node, edge), edge + grid.overlap - width)
        _fetch(guides.table, a[0], b[0], rows[uint64(t)] + lows[uint64(t)])
    sweep(guides.table, (a[0], b[0]), rows, lows, length, width, (start[1], end[1]), totals)
    trace(totals, lows, length, end[1], lanes)
    for t in range(length):
        line[uint64(start[0] + t)] = lanes[uint64(t)]


@inline
def _fetch(table: np.ndarray, a: int, b: int, at: int) -> None:
    """Each row of a path lies in other cache lines, and `sweep` would wait for them one by one."""
    prefetch(table, a + at)
    prefetch(table, a + at + LANES - 1)
    prefetch(table, b + at)
    prefetch(table, b + at + LANES - 1)


@kernel
def compare(starts: np.ndarray, guides: Guides, grid: Grid, axis: int) -> np.ndarray:
    """For fitting: for each patch followed by each along an axis, the cost of the cheapest seam on
    the nodes, and that of all the nodes of their overlap."""
    along, across = (1, guides.stride) if axis else (guides.stride, 1)
    length, pitch = (grid.width, grid.height) if axis else (grid.height, grid.width)
    node, lanes, last = grid.node, grid.overlap // grid.node, length // grid.node
    corner = grid.overlap // 2 * along + node // 2 * across
    rows = np.arange(last + 1) * (node * guides.pitches[axis])
    lows, totals = np.zeros_like(rows), new_totals(last + 1, lanes)
    found = np.empty((2, len(starts), len(starts)))
    for first in range(len(starts)):
        a = _in_guides(guides, node, axis, starts[first] + pitch * across + corner)[1]
        for second in range(len(starts)):
            b = _in_guides(guides, node, axis, starts[second] + corner)[1]
            whole = sweep(guides.table, (a, b), rows, lows, last, lanes, (-1, -1), totals)
            found[0, first, second], found[1, first, second] = totals[-1].min() - FREE, whole
    return found
