"""Octaves of value noise, each on its own turned and stretched lattice.

Lattice coordinates are whole multiples of 2^-24 of a cell, so they stay exact at any distance.
"""

from typing import Any

import numpy as np
from numpy import float32, float64, uint64

from texloom.field import Triple
from texloom.hashing import absorb, stream_key
from texloom.jit import inline, int64, kernel
from texloom.noise import NOISE, SCALE
from texloom.simd import as_floats, lerp, load, store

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
        self._steps = matrices.astype(np.int64)
        self._inverses = np.zeros_like(self._steps)
        self._volumes = np.zeros(len(matrices), np.int64)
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
        cells = cells % self._period if any(self._period) else cells
        _fill(uint64(seed), tables, cells.T.copy(), offsets.T.copy(), first, values)
        return values


def _whole(matrix: np.ndarray) -> np.ndarray:
    """A matrix of whole numbers near this one, that has an inverse."""
    nudges = [np.eye(3) * size for size in (0, 0.5, 1, 2, 3)]
    candidates = [np.floor(matrix + nudge + 0.5).astype(np.int64) for nudge in nudges]
    return next(m for m in candidates if m[0] @ np.cross(m[1], m[2]) or m is candidates[-1])


@inline
def _locate(
    tables: Any,
    o: int,
    axis: int,
    key: Any,
    cells: np.ndarray,
    offsets: np.ndarray,
    nodes: np.ndarray,
    shares: np.ndarray,
) -> None:
    """Each point's node along one axis of a lattice, and how far past it the point lies."""
    start = float64(uint64(key >> uint64(20 * axis)) & uint64((1 << 20) - 1)) / (1 << 20)
    (a, b, c), (p, q, r) = tables[1][o, axis], tables[0][o, axis]
    xs, ys, zs, dx, dy, dz = cells[0], cells[1], cells[2], offsets[0], offsets[1], offsets[2]
    periodic = tables[3][o] != 0
    for i in range(len(nodes)):
        if periodic:
            node = 0
            place = start + a * (xs[i] + dx[i]) + b * (ys[i] + dy[i]) + c * (zs[i] + dz[i])
        else:
            fixed = uint64(p * xs[i] + q * ys[i] + r * zs[i])
            node, past = int64(fixed >> uint64(BITS)), int64(fixed & uint64((1 << BITS) - 1))
            place = start + a * dx[i] + b * dy[i] + c * dz[i] + past / (1 << BITS)
        whole = np.floor(place)
        nodes[i], shares[i] = node + int64(whole), place - whole


@inline
def _hash(tables: Any, o: int, key: Any, u: int, v: int, w: int, keys: np.ndarray) -> None:
    """The keys of the eight nodes of a cell."""
    inverse, volume = tables[2], tables[3][o]
    if not volume:
        for k in range(2):
            plane = absorb(key, (w + k) & _CELL_MASK)
            for j in range(2):
                row = absorb(plane, (v + j) & _CELL_MASK)
                keys[4 * k + 2 * j] = absorb(row, u & _CELL_MASK)
                keys[4 * k + 2 * j + 1] = absorb(row, (u + 1) & _CELL_MASK)
        return
    for corner in range(8):
        # Nodes a period apart have the same place in the period, in units of 1 / volume.
        x, y, z = u + (corner & 1), v + (corner >> 1 & 1), w + (corner >> 2)
        node = key
        for a in range(2, -1, -1):
            place = inverse[o, a, 0] * x + inverse[o, a, 1] * y + inverse[o, a, 2] * z
            node = absorb(node, place % volume)
        keys[corner] = node


@inline
def _value(bits: np.ndarray, corner: int) -> Any:
    return as_floats(load(bits, corner * NOISE, NOISE)) * float32(SCALE) * float32(_GAIN)


@kernel
def _fill(
    seed: Any, tables: Any, cells: np.ndarray, offsets: np.ndarray, first: int, values: np.ndarray
) -> None:
    """`cells` and `offsets` are (3, n)."""
    nodes, shares = np.empty(cells.shape, np.int64), np.empty(cells.shape, float32)
    keys = np.zeros(8, uint64)
    bits = keys.view(np.int16)
    for o in range(first, len(tables[0])):
        key = stream_key(seed, o)
        for axis in range(3):
            _locate(tables, o, axis, key, cells, offsets, nodes[axis], shares[axis])
        i, n = uint64(0), uint64(len(values))
        while i < n:  # A run of points in one cell shares its nodes.
            u, v, w = nodes[0, i], nodes[1, i], nodes[2, i]
            _hash(tables, o, key, u, v, w, keys)
            a, b, c, d = _value(bits, 0), _value(bits, 1), _value(bits, 2), _value(bits, 3)
            e, f, g, h = _value(bits, 4), _value(bits, 5), _value(bits, 6), _value(bits, 7)
            while i < n and (nodes[0, i] ^ u | nodes[1, i] ^ v | nodes[2, i] ^ w) == 0:
                x, y, z = shares[0, i], shares[1, i], shares[2, i]
                near = lerp(lerp(a, b, x), lerp(c, d, x), y)
                far = lerp(lerp(e, f, x), lerp(g, h, x), y)
                store(values, int64(i) * values.shape[1] + o * NOISE, lerp(near, far, z))
                i += uint64(1)
