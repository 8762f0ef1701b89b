"""For small spots: go through the impacts, adding each spot's rows to the grid."""

from collections.abc import Callable

import numpy as np
from numpy import uint64

from texloom.fields.texton.grids import Size, pitches
from texloom.fields.texton.impacts import AT_ONCE, SIGN, place
from texloom.fields.texton.plan import LANES, Record
from texloom.jit import inline, int64, step
from texloom.simd import larger, load, smaller, store

_HALF = LANES // 2
_BATCH, _APART = 256, 61
"""A batch's impacts are added this far apart in their list, which puts them in different cells.

A load that partly overlaps a recent store has to wait for it.
"""
_SOURCE, _OUT, _ROWS, _SIGN = (each * _BATCH for each in range(4))
"""Where each part of a batch of strips starts. A strip is the rows of a spot, one vector wide."""


@step
def scatter(
    layout: Record,
    layer: Record,
    table: np.ndarray,
    impacts: np.ndarray,
    n: int,
    space: np.ndarray,
    grid: int,
    size: Size,
) -> None:
    axes, room, pitch = layout.axes, impacts.shape[1], layer.row_pitch
    wide, high, deep = layer.taps[0] * axes, layer.taps[1], layer.taps[2]
    to_row, to_plane = pitches(size, axes)
    strips = np.empty(4 * _BATCH, np.int32)
    for batch in range(0, n, _BATCH):
        count = min(n - batch, _BATCH)
        for planes_done in range(min(deep, size[2])):
            for lanes_done in range(0, wide, LANES):
                for i in range(0, count, AT_ONCE):
                    x, y, z, spot = place(
                        layer,
                        load(impacts, batch + i, AT_ONCE),
                        load(impacts, room + batch + i, AT_ONCE),
                        load(impacts, 2 * room + batch + i, AT_ONCE),
                    )
                    # Whole vectors are added, which may hang over into the padding on either side.
                    left, top, plane = x * axes, larger(y, 0), larger(z, 0) + planes_done
                    lane = (larger(left * -1, 0) & -LANES) + lanes_done
                    inside = lane - smaller(left * -1 + size[0] * axes, wide)
                    inside = (inside & (plane - smaller(z + deep, size[2]))) >> 31
                    spot += (plane - z) * layer.plane_pitch + (top - y) * pitch
                    store(strips, _SOURCE + i, spot + lane)
                    store(strips, _OUT + i, plane * to_plane + top * to_row + left + lane + grid)
                    store(strips, _ROWS + i, (smaller(y + high, size[1]) - top) & inside)
                    store(strips, _SIGN + i, load(impacts, SIGN * room + batch + i, AT_ONCE))
                if pitch == _HALF:
                    _add_narrow(table, pitch, strips, count, space, to_row)
                else:
                    _add_wide(table, pitch, strips, count, space, to_row)


def _adding(lanes: int) -> Callable[..., None]:
    @inline
    def add_row(table: np.ndarray, source: int, sign: int, space: np.ndarray, out: int) -> None:
        store(space, out, load(space, out, lanes) + load(table, source, lanes) * sign)

    @step
    def add_strips(
        table: np.ndarray, pitch: int, strips: np.ndarray, count: int, space: np.ndarray, to: int
    ) -> None:
        i = first = 0
        for _ in range(count):
            source, out = int64(strips[uint64(_SOURCE + i)]), int64(strips[uint64(_OUT + i)])
            rows, sign = int64(strips[uint64(_ROWS + i)]), strips[uint64(_SIGN + i)]
            end = source + rows * pitch
            while source != end:  # As a `for`, LLVM unrolls it at a cost that few rows never repay.
                add_row(table, source, sign, space, out)
                source, out = source + pitch, out + to
            first += i + _APART >= count
            i = first if i + _APART >= count else i + _APART

    return add_strips


_add_narrow, _add_wide = _adding(_HALF), _adding(LANES)
