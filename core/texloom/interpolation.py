"""Points between texel centres: which texels surround each, and their linear blend.

Positions are rounded to 1/4096 of a texel. Every product below is then exact in a double for 8- and
16-bit textures, so points, like tiles, have the same bytes on every machine.
"""

from typing import NamedTuple

import numpy as np

from texloom.jit import inline, kernel

STEPS = 4096
CORNERS = np.array([(x, y, z) for z in (0, 1) for y in (0, 1) for x in (0, 1)])
"""The offsets of a cell's corners; a 2D cell has the first four."""
_MOST_SLOT_BITS = 19


class Located(NamedTuple):
    cells: np.ndarray
    """(n, 3) int64: the texel at or before each point."""
    weights: np.ndarray
    """(n, 3) int16: how far past it the point lies, from 0 to STEPS."""
    runs: np.ndarray
    """Where each run of points in one cluster starts, and n."""


def by_cluster(positions: np.ndarray, cluster: int) -> np.ndarray:
    """An order of (n, 2 or 3) positions that groups them by aligned cubes of side `cluster`."""
    return _by_cluster(_frozen(positions), cluster.bit_length() - 1)


def locate(positions: np.ndarray, order: np.ndarray, cluster: int) -> Located:
    """Where positions[order] lie."""
    return Located(*_locate(_frozen(positions), order, cluster.bit_length() - 1))


def _frozen(positions: np.ndarray) -> np.ndarray:
    """Numba would compile twice, for arrays that can be written and those that cannot."""
    frozen = positions.view()
    frozen.flags.writeable = False
    return frozen


@kernel
def _by_cluster(positions: np.ndarray, bits: int) -> np.ndarray:
    """A counting sort on a hash. Clusters that collide are interleaved, which only costs time."""
    n, dimensions = positions.shape
    slot_bits = 4
    while 1 << slot_bits < 2 * n and slot_bits < _MOST_SLOT_BITS:
        slot_bits += 1
    starts = np.zeros((1 << slot_bits) + 1, np.uint32)
    slots = np.empty(n, np.uint32)
    for i in range(n):
        mixed = np.uint64(0)
        for a in range(dimensions):
            index = np.uint64(np.int64(np.floor(positions[i, a])) >> bits)
            mixed = (mixed ^ (mixed >> np.uint64(29)) ^ index) * np.uint64(0x9E3779B97F4A7C15)
        slots[i] = mixed >> np.uint64(64 - slot_bits)
    for slot in slots:
        starts[slot + np.uint32(1)] += 1
    for i in range(1 << slot_bits):
        starts[i + 1] += starts[i]
    order = np.empty(n, np.uint32)
    for i in range(n):
        order[starts[slots[i]]] = i
        starts[slots[i]] += 1
    return order


@kernel
def _locate(positions: np.ndarray, order: np.ndarray, bits: int) -> tuple[np.ndarray, ...]:
    n, dimensions = len(order), positions.shape[1]
    near = np.zeros((n, 3))
    for i in range(n):  # In so short a loop, many reads from far apart wait together.
        near[i, 0], near[i, 1] = positions[order[i], 0], positions[order[i], 1]
        near[i, 2] = positions[order[i], 2] if dimensions == 3 else 0

    cells, weights = np.empty(3 * n, np.int64), np.empty(3 * n, np.int16)
    flat = near.reshape(-1)
    for i in range(3 * n):
        floor = np.floor(flat[i])
        cells[i], weights[i] = floor, np.floor((flat[i] - floor) * STEPS + 0.5)

    runs, count = np.zeros(n + 1, np.int64), 1
    for i in range(3, 3 * n, 3):
        apart = cells[i] ^ cells[i - 3] | cells[i + 1] ^ cells[i - 2] | cells[i + 2] ^ cells[i - 1]
        runs[count] = i // 3
        count += apart >> bits != 0
    runs[count] = n
    return cells.reshape(n, 3), weights.reshape(n, 3), runs[: count + 1]


@inline
def _bilinear(corners: np.ndarray, i: int, first: int, c: int, x: float, y: float) -> float:
    top = corners[i, first, c] * (1 - x) + corners[i, first + 1, c] * x
    bottom = corners[i, first + 2, c] * (1 - x) + corners[i, first + 3, c] * x
    return top * (1 - y) + bottom * y


@kernel
def blend(corners: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """(n, c) float64 values from (n, 4 or 8, c) corners."""
    n, count, channels = corners.shape
    values = np.empty((n, channels))
    for i in range(n):
        x, y, z = weights[i, 0] / STEPS, weights[i, 1] / STEPS, weights[i, 2] / STEPS
        for c in range(channels):
            value = _bilinear(corners, i, 0, c, x, y)
            if count == 8:
                value = value * (1 - z) + _bilinear(corners, i, 4, c, x, y) * z
            values[i, c] = value
    return values
