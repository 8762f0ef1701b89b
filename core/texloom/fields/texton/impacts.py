"""The Poisson process: each cell's hash gives a count, then each impact's position and sign."""

from typing import Any, NamedTuple

import numpy as np
from numpy import uint64

from texloom.field import Triple
from texloom.fields.texton.plan import Record
from texloom.hashing import WORD_FACTORS, Key, absorb, word
from texloom.jit import inline, int64, step
from texloom.simd import Vector, counting, store

SIGN = 3
"""A list of impacts is (4, n) int32: offsets along lanes, rows and planes, then +1 or -1."""
AT_ONCE = 16
"""Impacts that are drawn together. A list needs as many spare places."""


class Reach(NamedTuple):
    """Along one axis, where an impact must lie to touch a grid; in the layer's own texels."""

    low: int
    span: int
    period: int
    first_cell: int
    cells: int


@inline
def reach(
    layout: Record, layer: Record, axis: int, origin: Triple, extent: Triple, period: Triple
) -> Reach:
    if axis == layout.dimensions:
        return Reach(0, 1, 0, 0, 1)
    before = layer.taps[layout.slots[axis]] - 1
    low = ((origin[axis] - before) << layer.reduction) + layer.lead[layout.slots[axis]]
    span = (extent[axis] + before) << layer.reduction
    bits, wrap = layer.cell_bits[axis], period[axis] >> layer.shift
    first = _cell_index(low, bits, wrap)
    return Reach(low, span, wrap, first, _cell_index(low + span - 1, bits, wrap) - first + 1)


@inline
def _cell_index(position: int, bits: int, period: int) -> int:
    """The running number of the cell that holds a position along one axis.

    With a period, the cells of [0, period) repeat, the last of them cut short.
    """
    if period == 0:
        return position >> bits
    return position // period * (((period - 1) >> bits) + 1) + (position % period >> bits)


@inline
def _cell(index: int, bits: int, period: int) -> tuple[int, int, int]:
    """The hashed coordinate, first position and extent of a cell, given its running number."""
    if period == 0:
        return index, index << bits, 1 << bits
    repeat, coordinate = divmod(index, ((period - 1) >> bits) + 1)
    first = coordinate << bits
    return coordinate, repeat * period + first, min(1 << bits, period - first)


@inline
def _count(counts: np.ndarray, first: int, length: int, draw: int) -> int:
    """How many entries are at most `draw`: a binary search that has no branch to mispredict."""
    base = uint64(first)
    while length > 1:
        half = length >> 1
        base += uint64(half * (counts[base + uint64(half - 1)] <= draw))
        length -= half
    return int64(base) - first + (counts[base] <= draw)


@inline
def _words(key: Key, first: int) -> Vector:
    """`hashing.word` for the AT_ONCE indices after `first`."""
    h = counting(first + 1) * (key >> uint64(32) | uint64(1)) + key
    h = (h ^ (h >> 16 & 0xFFFF)) * WORD_FACTORS[0]
    h = (h ^ (h >> 15 & 0x1FFFF)) * WORD_FACTORS[1]
    return h ^ (h >> 16 & 0xFFFF)


@step
def list_row(
    layout: Record,
    layer: Record,
    counts: np.ndarray,
    key: Key,
    reaches: tuple[Reach, Reach, Reach],
    row: int,
    plane: int,
    cells: np.ndarray,
    impacts: np.ndarray,
    n: int,
) -> int:
    """Append the impacts of one row of cells that are in reach, as offsets from `low`.

    `cells` is room for the key and count of each. Returns the list's new length.
    """
    (across, down, into), bits, room = reaches, layer.cell_bits, impacts.shape[1]
    x_mask, y_mask, z_mask = (1 << bits[0]) - 1, (1 << bits[1]) - 1, (1 << bits[2]) - 1
    xs, ys, zs = layout.slots[0] * room, layout.slots[1] * room, layout.slots[2] * room
    cell_z, z0, depth = _cell(plane, bits[2], into.period)
    cell_y, y0, height = _cell(row, bits[1], down.period)
    z0, y0 = z0 - into.low, y0 - down.low
    y_end, z_end = min(down.span, y0 + height), min(into.span, z0 + depth)
    row_inside = min(y0, z0) >= 0 and y0 + y_mask < y_end and z0 + z_mask < z_end

    # In a loop of their own, the cells' long chains of steps overlap.
    row_key = absorb(absorb(key, cell_z), cell_y)
    for i in range(across.cells):
        cell_key = absorb(row_key, _cell(across.first_cell + i, bits[0], across.period)[0])
        cells[i, 0] = cell_key
        cells[i, 1] = _count(counts, layer.first_count, layer.max_count, word(cell_key, 0))

    for i in range(across.cells):
        _, x0, width = _cell(across.first_cell + i, bits[0], across.period)
        x0, count = x0 - across.low, int64(cells[i, 1])
        for first in range(0, count, AT_ONCE):
            w, at = _words(cells[i, 0], first), n + first
            store(impacts, xs + at, (w & x_mask) + x0)
            store(impacts, ys + at, (w >> 8 & y_mask) + y0)
            store(impacts, zs + at, (w >> 16 & z_mask) + z0)
            store(impacts, SIGN * room + at, (w >> 31 << 1) + 1)
        x_end = min(across.span, x0 + width)
        if row_inside and x0 >= 0 and x0 + x_mask < x_end:
            n += count
        else:
            n = _keep(layout, impacts, n, count, (x_end, y_end, z_end))
    return n


@inline
def _keep(layout: Record, impacts: np.ndarray, n: int, count: int, ends: Triple) -> int:
    """Of `count` impacts after the nth, keep those from 0 to `ends`. Returns the list's length."""
    x, y, z = uint64(layout.slots[0]), uint64(layout.slots[1]), uint64(layout.slots[2])
    end = uint64(n)
    for i in range(uint64(n), uint64(n + count)):
        a, b, c = impacts[x, i], impacts[y, i], impacts[z, i]
        impacts[x, end], impacts[y, end], impacts[z, end] = a, b, c
        impacts[SIGN, end] = impacts[SIGN, i]
        # There is no branch to mispredict. As unsigned numbers, negative offsets are too large.
        inside = (uint64(a) < uint64(ends[0])) & (uint64(b) < uint64(ends[1]))
        end += uint64(inside & (uint64(c) < uint64(ends[2])))
    return int64(end)


@inline
def place(layer: Record, x: Any, y: Any, z: Any) -> tuple[Any, Any, Any, Any]:
    """Where an impact's spot starts in the grid, as (column, row, plane), and in the table.

    It takes one impact's offsets, or vectors of them.
    """
    r = layer.reduction
    mask = (1 << r) - 1
    phase = (((z & mask) << r | y & mask) << r) | x & mask
    return (
        (x >> r) + (1 - layer.taps[0]),
        (y >> r) + (1 - layer.taps[1]),
        (z >> r) + (1 - layer.taps[2]),
        phase * layer.phase_pitch + layer.start,
    )
