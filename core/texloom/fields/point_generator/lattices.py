"""Octaves of value noise, each on its own turned and stretched lattice.

Lattice coordinates are whole multiples of 2^-24 of a cell, so they stay exact at any distance.
"""

from typing import Any

import numpy as np
from numpy import float32, float64, int64, uint64

from texloom.field import Triple
from texloom.hashing import absorb, stream_key
from texloom.jit import inline, kernel
from texloom.noise import NOISE, uniform
from texloom.simd import load, store

BITS = 24
MOST_PERIOD = 1 << 16
"""Up to here, the products that identify a periodic lattice's nodes fit 64 bits."""
MOST_FREQUENCY = 4
_CELL_MASK = (1 << (64 - BITS)) - 1
_GAIN = 1.6
"""Makes up for most of the variance that blending eight nodes loses."""


class Lattices:
    def __init__(self, matrices: np.ndarray, period: Triple) -> None:
        """`matrices` is (octaves, 3, 3) int32: lattice coordinates from x, y, z, times 2^BITS."""
        self._period = period
        self._steps = matrices.astype(int64)
        self._inverses = np.zeros_like(self._steps)
        self._volumes = np.zeros(len(matrices), int64)
        self.slopes = matrices / (1 << BITS)
        if any(period):
            # Bend each lattice a little, so that a period along any axis is whole cells.
            self._steps = np.stack([_whole(each * period) for each in self.slopes])
            self.slopes = self._steps / period
            a, b, c = self._steps.swapaxes(0, 1)
            self._inverses = np.stack([np.cross(b, c), np.cross(c, a), np.cross(a, b)], axis=2)
            self._volumes = np.abs((a * np.cross(b, c)).sum(axis=1))

    def noise(self, seed: int, cells: np.ndarray, offsets: np.ndarray, first: int) -> np.ndarray:
        """The (n, octaves * NOISE) values at cells + offsets. Octaves before `first` are zero."""
        values = np.zeros((len(cells), len(self._steps) * NOISE), float32)
        tables = self._steps, self.slopes, self._inverses, self._volumes
        _fill(uint64(seed), tables, self._period, cells, offsets, first, values)
        return values


def _whole(matrix: np.ndarray) -> np.ndarray:
    """A matrix of whole numbers near this one, that has an inverse."""
    nudges = [np.eye(3) * size for size in (0, 0.5, 1, 2, 3)]
    candidates = [np.floor(matrix + nudge + 0.5).astype(int64) for nudge in nudges]
    return next(m for m in candidates if m[0] @ np.cross(m[1], m[2]) or m is candidates[-1])


@inline
def _locate(
    tables: Any, period: Triple, o: int, axis: int, start: Any, cell: Any, offset: Any
) -> tuple[Any, Any]:
    """A point's node along one axis of a lattice, and how far past it the point lies."""
    steps, slopes = tables[0], tables[1]
    fixed = uint64(start >> uint64(20 * axis)) & uint64((1 << 20) - 1)
    place = float64(fixed) / (1 << 20)
    if period[0]:
        node = int64(0)
        for a in range(3):
            place += slopes[o, axis, a] * (cell[a] % period[a] + offset[a])
    else:
        fixed = uint64(0)
        for a in range(3):
            fixed += uint64(steps[o, axis, a]) * uint64(cell[a])
            place += slopes[o, axis, a] * offset[a]
        node = int64(fixed >> uint64(BITS))
        place += float64(int64(fixed & uint64((1 << BITS) - 1))) / (1 << BITS)
    whole = np.floor(place)
    return node + int64(whole), float32(place - whole)


@inline
def _nodes(tables: Any, o: int, key: Any, u: int, v: int, w: int, nodes: np.ndarray) -> None:
    """The values at the eight nodes of a cell."""
    inverse, volume = tables[2], tables[3][o]
    for corner in range(8):
        x, y, z = u + (corner & 1), v + (corner >> 1 & 1), w + (corner >> 2)
        if volume:
            # Nodes a period apart have the same place in the period, in units of 1 / volume.
            x, y, z = (
                (inverse[o, 0, 0] * x + inverse[o, 0, 1] * y + inverse[o, 0, 2] * z) % volume,
                (inverse[o, 1, 0] * x + inverse[o, 1, 1] * y + inverse[o, 1, 2] * z) % volume,
                (inverse[o, 2, 0] * x + inverse[o, 2, 1] * y + inverse[o, 2, 2] * z) % volume,
            )
        else:
            x, y, z = x & _CELL_MASK, y & _CELL_MASK, z & _CELL_MASK
        node = absorb(absorb(absorb(key, z), y), x)
        for index in range(NOISE):
            nodes[corner * NOISE + index] = uniform(node, index) * float32(_GAIN)


@inline
def _along(nodes: np.ndarray, corner: int, share: Any) -> Any:
    low = load(nodes, corner * NOISE, NOISE)
    return low + (load(nodes, (corner + 1) * NOISE, NOISE) - low) * share


@kernel
def _fill(
    seed: Any,
    tables: Any,
    period: Triple,
    cells: np.ndarray,
    offsets: np.ndarray,
    first: int,
    values: np.ndarray,
) -> None:
    flat, nodes = values.reshape(-1), np.empty(8 * NOISE, float32)
    for o in range(first, len(tables[0])):
        key = stream_key(seed, o)
        last = int64(0), int64(0), int64(0)
        for i in range(len(cells)):
            cell = cells[i, 0], cells[i, 1], cells[i, 2]
            offset = offsets[i, 0], offsets[i, 1], offsets[i, 2]
            u, x = _locate(tables, period, o, 0, key, cell, offset)
            v, y = _locate(tables, period, o, 1, key, cell, offset)
            w, z = _locate(tables, period, o, 2, key, cell, offset)
            if i == 0 or (u, v, w) != last:
                _nodes(tables, o, key, u, v, w, nodes)
                last = u, v, w
            a, b = _along(nodes, 0, x), _along(nodes, 2, x)
            c, d = _along(nodes, 4, x), _along(nodes, 6, x)
            near, far = a + (b - a) * y, c + (d - c) * y
            store(flat, i * values.shape[1] + o * NOISE, near + (far - near) * z)
