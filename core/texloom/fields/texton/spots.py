"""Spot noise: add a layer's texton to a grid at each of its impacts. Sums wrap at 16 bits."""

import numpy as np
from numpy import int64, uint64

from texloom.fields.texton.grids import Size, pitches
from texloom.fields.texton.impacts import SIGN, list_row, reach
from texloom.fields.texton.plan import LANES, ROWS, Record
from texloom.hashing import Key, stream_key
from texloom.jit import inline, step
from texloom.simd import load, load_rows, store, store_rows

_HALF = LANES // 2
_MOST_GATHERED = 1 << 19
"""Gathering lists all of a window's impacts first, so very dense layers are scattered."""


@step
def add_layer(
    layout: Record,
    layer: Record,
    table: np.ndarray,
    counts: np.ndarray,
    seed: Key,
    period: Size,
    origin: Size,
    extent: Size,
    space: np.ndarray,
    grid: int,
    size: Size,
) -> None:
    """Add a layer to the grid of memory `size` that holds the box (origin, extent) in x, y, z."""
    x = reach(layout, layer, 0, origin, extent, period)
    y = reach(layout, layer, 1, origin, extent, period)
    z = reach(layout, layer, 2, origin, extent, period)
    cells = x.cells * y.cells * z.cells
    gathered = layer.gathered != 0 and cells * layer.max_count <= _MOST_GATHERED
    cells = cells if gathered else x.cells

    key = stream_key(seed, layer.stream)
    words = np.empty(layer.max_count + 16, np.uint32)
    impacts = np.empty((cells * layer.max_count + 1, 4), np.int32)
    n = 0
    for plane in range(z.first_cell, z.first_cell + z.cells):
        for row in range(y.first_cell, y.first_cell + y.cells):
            n = list_row(layout, layer, counts, key, x, y, z, row, plane, words, impacts, n)
            if not gathered:
                _scatter(layout, layer, table, impacts, n, space, grid, size)
                n = 0
    if gathered:
        _gather(layout, layer, table, impacts, n, space, grid, size)


@inline
def _place(layer: Record, impacts: np.ndarray, i: int) -> tuple[int, int, int, int]:
    """Where an impact's spot starts in the grid, as (column, row, plane), and in the table."""
    r = layer.reduction
    x, y, z = (
        int64(impacts[uint64(i), 0]),
        int64(impacts[uint64(i), 1]),
        int64(impacts[uint64(i), 2]),
    )
    mask = (1 << r) - 1
    phase = (((z & mask) << r | y & mask) << r) | x & mask
    return (
        (x >> r) + 1 - layer.taps[0],
        (y >> r) + 1 - layer.taps[1],
        (z >> r) + 1 - layer.taps[2],
        layer.start + phase * layer.phase_pitch,
    )


@step
def _scatter(
    layout: Record,
    layer: Record,
    table: np.ndarray,
    impacts: np.ndarray,
    n: int,
    space: np.ndarray,
    grid: int,
    size: Size,
) -> None:
    """For small spots: go through the impacts, adding each spot's rows to the grid."""
    axes, row_pitch, plane_pitch = layout.axes, layer.row_pitch, layer.plane_pitch
    wide, high, deep = layer.taps[0], layer.taps[1], layer.taps[2]
    to_row, to_plane = pitches(size, axes)
    for i in range(n):
        x, y, z, spot = _place(layer, impacts, i)
        sign = impacts[uint64(i), SIGN]
        left, top = max(x, 0), max(y, 0)
        lanes, rows = (min(x + wide, size[0]) - left) * axes, min(y + high, size[1]) - top
        spot += (top - y) * row_pitch + (left - x) * axes - z * plane_pitch
        for plane in range(max(z, 0), min(z + deep, size[2])):
            for lane in range(0, lanes, _HALF):
                source = spot + plane * plane_pitch + lane
                out = grid + plane * to_plane + top * to_row + left * axes + lane
                for _ in range(rows):
                    store(space, out, load(space, out, _HALF) + load(table, source, _HALF) * sign)
                    source, out = source + row_pitch, out + to_row


_LANE, _ROW, _PLANE, _SPOT, _FACTOR = range(5)


@step
def _gather(
    layout: Record,
    layer: Record,
    table: np.ndarray,
    impacts: np.ndarray,
    n: int,
    space: np.ndarray,
    grid: int,
    size: Size,
) -> None:
    """For large spots: go through the grid, summing the spots over each patch in registers."""
    axes, row_pitch = layout.axes, layer.row_pitch
    wide, high, deep = layer.taps[0], layer.taps[1], layer.taps[2]
    to_row, to_plane = pitches(size, axes)
    placed = _sort_by_column(layout, layer, impacts, n, size[0] + wide)
    lists = np.empty((2, n + 1), np.int32)
    in_plane, in_strip = lists[0], lists[1]

    for plane in range(size[2]):
        crossing = uint64(0)
        for k in range(uint64(n)):
            in_plane[crossing] = k
            crossing += uint64(uint64(plane - placed[k, _PLANE]) < uint64(deep))
        for row in range(0, size[1], ROWS):
            count = uint64(0)
            for j in range(crossing):
                i = uint64(in_plane[j])
                in_strip[count] = i
                count += uint64(uint64(row + ROWS - 1 - placed[i, _ROW]) < uint64(high + ROWS - 1))

            # The spots over a patch are a run of the sorted list, which slides along the strip.
            first = last = uint64(0)
            offset = plane * layer.plane_pitch + row * row_pitch
            for lane in range(0, size[0] * axes, LANES):
                while last < count and placed[uint64(in_strip[last]), _LANE] < lane + LANES:
                    last += uint64(1)
                while first < last and placed[uint64(in_strip[first]), _LANE] + wide * axes <= lane:
                    first += uint64(1)
                out = grid + plane * to_plane + row * to_row + lane
                total = load_rows(space, out, to_row, ROWS, LANES)
                for j in range(first, last):
                    i = uint64(in_strip[j])
                    spot = load_rows(
                        table, placed[i, _SPOT] + offset + lane, row_pitch, ROWS, LANES
                    )
                    total = total + spot * placed[i, _FACTOR]
                store_rows(space, out, to_row, ROWS, total)


@inline
def _sort_by_column(
    layout: Record, layer: Record, impacts: np.ndarray, n: int, columns: int
) -> np.ndarray:
    """Each spot's first lane, row and plane, the table index of the grid's origin, and its sign."""
    starts = np.zeros(columns + 1, np.int32)
    for i in range(n):
        starts[(impacts[i, 0] >> layer.reduction) + 1] += 1
    for column in range(columns):
        starts[column + 1] += starts[column]
    placed = np.empty((n, 5), np.int64)
    for i in range(n):
        x, y, z, spot = _place(layer, impacts, i)
        j = starts[x + layer.taps[0] - 1]
        starts[x + layer.taps[0] - 1] += 1
        placed[j, _LANE], placed[j, _ROW], placed[j, _PLANE] = x * layout.axes, y, z
        placed[j, _SPOT] = spot - z * layer.plane_pitch - y * layer.row_pitch - x * layout.axes
        placed[j, _FACTOR] = impacts[i, SIGN]
    return placed
