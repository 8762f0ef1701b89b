"""For large spots: go through the grid, summing the spots over each patch of it in registers."""

from typing import Any

import numpy as np
from numpy import uint32, uint64

from texloom.fields.texton.grids import Size, pitches
from texloom.fields.texton.impacts import SIGN, place
from texloom.fields.texton.plan import LANES, ROWS, Record
from texloom.jit import inline, step
from texloom.simd import load_rows, store_rows

_BAND = 8 * ROWS
_BEGINS, _ENDS, _ROW, _PLANE, _SPOT, _FACTOR = range(6)


@step
def gather(
    layout: Record,
    layer: Record,
    table: np.ndarray,
    impacts: np.ndarray,
    n: int,
    space: np.ndarray,
    grid: int,
    size: Size,
) -> None:
    row_pitch, high, deep = layer.row_pitch, layer.taps[1], layer.taps[2]
    to_row, to_plane = pitches(size, layout.axes)
    columns = (size[0] * layout.axes + LANES - 1) // LANES
    placed = _sort_by_column(layout, layer, impacts, n, size[0])
    in_band, in_strip = np.empty(n + 1, np.uint32), np.empty(n + 1, np.uint32)
    terms, runs = np.empty((n, 2), np.int32), np.empty((2, columns + 1), np.uint32)

    for plane in range(size[2]):
        crossing = uint64(0)
        for row in range(0, size[1], ROWS):
            if row % _BAND == 0:
                crossing = uint64(0)
                for i in range(uint64(n)):
                    in_band[crossing] = i
                    inside = _meets(placed[i, _PLANE], deep, plane, 1)
                    crossing += inside & _meets(placed[i, _ROW], high, row, _BAND)
            count = uint64(0)
            for j in range(crossing):
                in_strip[count] = in_band[j]
                count += _meets(placed[in_band[j], _ROW], high, row, ROWS)

            # The spots over a patch are a run of the sorted list: those begun, less those ended.
            runs[:] = 0
            for j in range(count):
                i = in_strip[j]
                terms[j, 0], terms[j, 1] = placed[i, _SPOT], placed[i, _FACTOR]
                runs[0, uint64(placed[i, _ENDS])] = runs[1, uint64(placed[i, _BEGINS])] = j + 1
            first = last = uint32(0)
            offset = plane * layer.plane_pitch + row * row_pitch
            for column in range(columns):
                first, last = max(first, runs[0, column]), max(last, runs[1, column])
                out = grid + plane * to_plane + row * to_row + column * LANES
                total = load_rows(space, out, to_row, ROWS, LANES)
                for j in range(uint64(first), uint64(last)):
                    at = terms[j, 0] + offset + column * LANES
                    total = total + load_rows(table, at, row_pitch, ROWS, LANES) * terms[j, 1]
                store_rows(space, out, to_row, ROWS, total)


@inline
def _meets(start: int, length: int, other: int, other_length: int) -> Any:
    """1 if two ranges overlap, else 0."""
    return uint64(uint64(other + other_length - 1 - start) < uint64(length + other_length - 1))


@step
def _sort_by_column(
    layout: Record, layer: Record, impacts: np.ndarray, n: int, width: int
) -> np.ndarray:
    """For each spot, from left to right: the first column of vectors that it is in, and the first
    after it; its first row and plane; the table index of the grid's origin; and its sign."""
    axes, wide = layout.axes, layer.taps[0]
    starts = np.zeros(width + wide + 1, np.int32)
    for i in range(n):
        starts[(impacts[0, i] >> layer.reduction) + 1] += 1
    for x in range(width + wide):
        starts[x + 1] += starts[x]
    placed = np.empty((n, 6), np.int32)
    for i in range(n):
        x, y, z, spot = place(layer, impacts[0, i], impacts[1, i], impacts[2, i])
        j = uint64(starts[x + wide - 1])
        starts[x + wide - 1] += 1
        placed[j, _BEGINS] = max(x, 0) * axes // LANES
        placed[j, _ENDS] = (min(x + wide, width) * axes + LANES - 1) // LANES
        placed[j, _ROW], placed[j, _PLANE], placed[j, _FACTOR] = y, z, impacts[SIGN, i]
        placed[j, _SPOT] = spot - z * layer.plane_pitch - y * layer.row_pitch - x * axes
    return placed
