"""The Poisson process: each cell's hash gives a count, then each impact's position and sign."""

from typing import NamedTuple

import numpy as np
from numpy import int64, uint64

from texloom.field import Triple
from texloom.fields.texton.plan import Record
from texloom.hashing import Key, absorb, word
from texloom.jit import inline, step

SIGN = 3
"""A list of impacts is (n, 4) int32: offsets along lanes, rows and planes, then +1 or -1."""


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
    low = ((origin[axis] - before) << layer.reduction) + layer.lead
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


@step
def list_row(
    layout: Record,
    layer: Record,
    counts: np.ndarray,
    key: Key,
    across: Reach,
    down: Reach,
    into: Reach,
    row: int,
    plane: int,
    words: np.ndarray,
    impacts: np.ndarray,
    n: int,
) -> int:
    """Append the impacts of one row of cells that are in reach, as offsets from `low`.

    Returns the list's new length.
    """
    bits = layer.cell_bits[0]
    mask, y_mask, z_mask = (
        (1 << bits) - 1,
        (1 << layer.cell_bits[1]) - 1,
        (1 << layer.cell_bits[2]) - 1,
    )
    x_slot, y_slot, z_slot = (
        uint64(layout.slots[0]),
        uint64(layout.slots[1]),
        uint64(layout.slots[2]),
    )
    cell_z, z0, depth = _cell(plane, layer.cell_bits[2], into.period)
    cell_y, y0, height = _cell(row, layer.cell_bits[1], down.period)
    z0, y0 = z0 - into.low, y0 - down.low
    y_end, z_end = uint64(min(down.span, y0 + height)), uint64(min(into.span, z0 + depth))
    row_key = absorb(absorb(key, cell_z), cell_y)

    end = uint64(n)
    for column in range(across.first_cell, across.first_cell + across.cells):
        cell_x, x0, width = _cell(column, bits, across.period)
        x0 -= across.low
        x_end = uint64(min(across.span, x0 + width))
        cell_key = absorb(row_key, cell_x)
        count = _count(counts, layer.first_count, layer.max_count, word(cell_key, 0))
        for i in range((count + 15) & -16):  # Whole vectors.
            words[uint64(i)] = word(cell_key, i + 1)
        for i in range(count):
            w = int64(words[uint64(i)])
            x, y, z = x0 + (w & mask), y0 + (w >> 8 & y_mask), z0 + (w >> 16 & z_mask)
            impacts[end, x_slot], impacts[end, y_slot], impacts[end, z_slot] = x, y, z
            impacts[end, SIGN] = 1 - (w >> 31 << 1)
            # Keep it without a branch. As unsigned numbers, negative offsets are out of range too.
            end += uint64((uint64(x) < x_end) & (uint64(y) < y_end) & (uint64(z) < z_end))
    return int(int64(end))
