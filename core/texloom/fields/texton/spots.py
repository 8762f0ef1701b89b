"""Spot noise: add a layer's texton to a grid at each of its impacts. Sums wrap at 16 bits."""

import numpy as np

from texloom.fields.texton.gather import gather
from texloom.fields.texton.grids import Size
from texloom.fields.texton.impacts import AT_ONCE, list_row, reach
from texloom.fields.texton.plan import Record
from texloom.fields.texton.scatter import scatter
from texloom.hashing import Key, stream_key
from texloom.jit import step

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
    row_cells = np.empty((x.cells, 2), np.uint64)
    impacts = np.empty((4, cells * layer.max_count + AT_ONCE), np.int32)
    n = 0
    for plane in range(z.first_cell, z.first_cell + z.cells):
        for row in range(y.first_cell, y.first_cell + y.cells):
            n = list_row(layout, layer, counts, key, (x, y, z), row, plane, row_cells, impacts, n)
            if not gathered:
                scatter(layout, layer, table, impacts, n, space, grid, size)
                n = 0
    if gathered:
        gather(layout, layer, table, impacts, n, space, grid, size)
