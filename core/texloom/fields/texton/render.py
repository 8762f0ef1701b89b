"""The two entry points: the texels of windows, and those around scattered points."""

import numpy as np

from texloom.fields.texton.grids import Size, coarser, double, pitches
from texloom.fields.texton.paint import paint, sums_buffer
from texloom.fields.texton.plan import LANES, Record
from texloom.fields.texton.spots import add_layer
from texloom.hashing import Key
from texloom.jit import inline, kernel, step
from texloom.simd import load, store

_BATCH = 64
"""Points whose corners are painted at once."""


@kernel
def windows(
    layouts: np.ndarray,
    layers: np.ndarray,
    table: np.ndarray,
    counts: np.ndarray,
    outputs: np.ndarray,
    palette: np.ndarray,
    space: np.ndarray,
    seed: Key,
    period: Size,
    origins: np.ndarray,
    extent: Size,
    out: np.ndarray,
) -> None:
    """Write the texels of one box after another to `out`, in the layout's memory order."""
    layout, texel = layouts[0], 0
    sums = sums_buffer(outputs[0], _along(layout, extent, 0))
    for i in range(len(origins)):
        origin = origins[i, 0], origins[i, 1], origins[i, 2]
        grid, size = _noise(layout, layers, table, counts, seed, period, origin, extent, space)
        row_pitch, plane_pitch = pitches(size, layout.axes)
        for plane in range(size[2]):
            for row in range(size[1]):
                start = grid + plane * plane_pitch + row * row_pitch
                paint(outputs[0], palette, layout.axes, space, start, size[0], sums, out, texel)
                texel += size[0]


@kernel
def corners(
    layouts: np.ndarray,
    layers: np.ndarray,
    table: np.ndarray,
    counts: np.ndarray,
    outputs: np.ndarray,
    palette: np.ndarray,
    space: np.ndarray,
    seed: Key,
    period: Size,
    cells: np.ndarray,
    runs: np.ndarray,
    out: np.ndarray,
) -> None:
    """Write the 4 or 8 texels at each cell to `out`. Noise is summed once for each run of cells."""
    layout = layouts[0]
    axes, deep = layout.axes, layout.dimensions - 1
    picked = np.empty(8 * axes * _BATCH + 2 * LANES, np.int16)
    sums = sums_buffer(outputs[0], 8 * _BATCH)
    for run in range(len(runs) - 1):
        first, last = runs[run], runs[run + 1]
        (x, width), (y, height) = _bounds(cells, first, last, 0), _bounds(cells, first, last, 1)
        z, depth = _bounds(cells, first, last, 2) if deep == 2 else (0, 1)
        grid, size = _noise(
            layout, layers, table, counts, seed, period, (x, y, z), (width, height, depth), space
        )
        row_pitch, plane_pitch = pitches(size, axes)
        for start in range(first, last, _BATCH):
            end = 0
            for i in range(start, min(start + _BATCH, last)):
                at = grid + (cells[i, 2] - z) * plane_pitch + (cells[i, 1] - y) * row_pitch
                at += (cells[i, 0] - x) * axes
                for pair in range(2 * deep):
                    source = at + (pair >> 1) * plane_pitch + (pair & 1) * row_pitch
                    for lane in range(0, 2 * axes, 8):
                        store(picked, end + lane, load(space, source + lane, 8))
                    end += 2 * axes
            paint(outputs[0], palette, axes, picked, 0, end // axes, sums, out, start * 4 * deep)


@inline
def _bounds(cells: np.ndarray, first: int, last: int, axis: int) -> tuple[int, int]:
    low = high = cells[first, axis]
    for i in range(first + 1, last):
        low, high = min(low, cells[i, axis]), max(high, cells[i, axis])
    return low, high - low + 2


@inline
def _box_at(layout: Record, origin: Size, extent: Size, doublings: int) -> tuple[Size, Size]:
    """The box that a window depends on, in the grid some doublings before it."""
    for _ in range(doublings):
        (x, width), (y, height) = coarser(origin[0], extent[0]), coarser(origin[1], extent[1])
        z, depth = coarser(origin[2], extent[2]) if layout.dimensions == 3 else (0, 1)
        origin, extent = (x, y, z), (width, height, depth)
    return origin, extent


@inline
def _along(layout: Record, extent: Size, slot: int) -> int:
    return extent[0 if layout.slots[0] == slot else 1 if layout.slots[1] == slot else 2]


@step
def _noise(
    layout: Record,
    layers: np.ndarray,
    table: np.ndarray,
    counts: np.ndarray,
    seed: Key,
    period: Size,
    origin: Size,
    extent: Size,
    space: np.ndarray,
) -> tuple[int, Size]:
    """Sum the layers over a box, from coarse to fine. Returns the grid's offset and memory size."""
    top = layers[len(layers) - 1].grid if len(layers) else 0
    _, coarsest = _box_at(layout, origin, extent, top)
    size = (_along(layout, coarsest, 0), _along(layout, coarsest, 1), _along(layout, coarsest, 2))
    grid, spare = LANES, LANES + (len(space) // 2 & -LANES)  # There is padding before each too.
    zeros = load(table, 0, LANES)  # The table starts with padding.
    for i in range(0, pitches(size, layout.axes)[1] * size[2], LANES):
        store(space, grid + i, zeros)
    for doublings in range(top, -1, -1):
        low, count = _box_at(layout, origin, extent, doublings)
        if doublings < top:
            for axis in range(layout.dimensions):
                size = double(
                    space,
                    grid,
                    size,
                    layout.axes,
                    layout.slots[axis],
                    low[axis],
                    count[axis],
                    spare,
                )
                grid, spare = spare, grid
        for index in range(len(layers)):
            if layers[index].grid == doublings:
                add_layer(
                    layout,
                    layers[index],
                    table,
                    counts,
                    seed,
                    period,
                    low,
                    count,
                    space,
                    grid,
                    size,
                )
    return grid, size
