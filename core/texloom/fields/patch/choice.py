"""Which patch each cell gets.

Cells are of three colours, and no two neighbours share one. Colour by colour, each cell takes the
patch that best suits its four neighbours, its class and its own noise. After a fixed number of
sweeps it depends on only the cells that near, so any window can be computed alone.
"""

from typing import Any

import numpy as np
from numpy import uint32, uint64

from texloom.fields.patch.spec import MOST_PATCHES, NOISE_SHIFTS, Choices
from texloom.hashing import absorb, stream_key, word
from texloom.jit import inline, int64, kernel, step

Pair = tuple[int, int]
_CELLS, _SQUARES, _ROWS = range(3)
"""The hash's streams."""


class Chooser:
    def __init__(self, choices: Choices) -> None:
        # For a neighbour to the left, above, to the right and below; a last row for none as yet.
        sides = np.concatenate([choices.costs, choices.costs.swapaxes(1, 2)])
        costs = np.pad(sides, [(0, 0), (0, 1), (0, 0)])
        tables = (costs, choices.biases, choices.shuffles, choices.noise)
        self._tables = tuple(np.array(each, order="C") for each in tables)
        self._sweeps = choices.sweeps

    def __call__(self, seed: int, wrap: Pair, first: Pair, count: Pair) -> np.ndarray:
        """The (rows, columns) patches of `count` cells from `first`, which wrap after `wrap`."""
        costs, biases, shuffles, noise = self._tables
        return _choose(
            costs, biases, shuffles, noise, self._sweeps, uint64(seed), wrap, first, count
        )


@step
def _line(first: int, count: int, wrap: int) -> tuple[np.ndarray, np.ndarray]:
    """Cells' coordinates within the period, and their share of a colour."""
    places = np.arange(first, first + count)
    if wrap:
        places %= wrap
    colors = places & 1
    for i in range(count):
        if wrap & 1 and places[i] == wrap - 1:  # It lies next to cell 0, which is even too.
            colors[i] = 2
    return places, colors


@inline
def _class(shuffles: np.ndarray, seed: Any, x: int, y: int) -> int:
    """Each row of squares is shifted by its own number of cells, so their edges make no grid."""
    side = shuffles.shape[1]
    x += int64(word(absorb(stream_key(seed, _ROWS), y // side), 0)) % side
    key = absorb(absorb(stream_key(seed, _SQUARES), y // side), x // side)
    return shuffles[int64(word(key, 0)) % len(shuffles), y % side, x % side]


@step
def _needed(across: np.ndarray, down: np.ndarray, passes: int) -> np.ndarray:
    """For each cell: the pass from which on its choice no longer reaches the cells asked for."""
    needed = np.zeros((len(down), len(across)), np.int8)
    needed[passes:-passes, passes:-passes] = passes
    for done in range(passes - 1, 0, -1):
        for j in range(done + 1, len(down) - done - 1):
            for i in range(done + 1, len(across) - done - 1):
                if (across[i] + down[j]) % 3 == done % 3 and needed[j, i] > done:
                    for at in ((j, i - 1), (j, i + 1), (j - 1, i), (j + 1, i)):
                        needed[at] = max(needed[at], done)
    return needed


@kernel
def _choose(
    costs: np.ndarray,
    biases: np.ndarray,
    shuffles: np.ndarray,
    noise: np.ndarray,
    sweeps: int,
    seed: Any,
    wrap: Pair,
    first: Pair,
    count: Pair,
) -> np.ndarray:
    passes, patches = 3 * sweeps, costs.shape[2]
    xs, across = _line(first[0] - passes, count[0] + 2 * passes, wrap[0])
    ys, down = _line(first[1] - passes, count[1] + 2 * passes, wrap[1])
    picks = np.full((len(ys), len(xs)), patches, np.int32)
    needed = _needed(across, down, passes)
    for done in range(passes):
        for j in range(done + 1, len(ys) - done - 1):
            row = absorb(stream_key(seed, _CELLS), ys[j])
            for i in range(done + 1, len(xs) - done - 1):
                if (across[i] + down[j]) % 3 != done % 3 or needed[j, i] <= done:
                    continue
                shift = uint64(word(absorb(row, xs[i]), 0)) % uint64(NOISE_SHIFTS)
                own = uint64(_class(shuffles, seed, xs[i], ys[j]))
                left, above = uint64(picks[j, i - 1]), uint64(picks[j - 1, i])
                right, below = uint64(picks[j, i + 1]), uint64(picks[j + 1, i])
                best = uint32(0xFFFFFFFF)
                for k in range(uint64(patches)):
                    total = uint32(costs[0, left, k]) + uint32(costs[1, above, k])
                    total += uint32(costs[2, right, k]) + uint32(costs[3, below, k])
                    total += uint32(biases[own, k]) + uint32(noise[shift + k])
                    best = min(best, uint32(total * uint32(MOST_PATCHES) + uint32(k)))
                picks[j, i] = best % uint32(MOST_PATCHES)
    return picks[passes:-passes, passes:-passes].copy()
