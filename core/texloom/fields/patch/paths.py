"""The cheapest path through the overlap of two patches, by dynamic programming."""

from typing import Any

import numpy as np
from numpy import uint64

from texloom.fields.patch.choice import Pair
from texloom.jit import inline, int64, step
from texloom.simd import counting, load, roomy, smaller, store, total_of

LANES = 16
FREE = 8 - (1 << 31)
"""The total of a path that has cost nothing yet. Totals rise to 0, which stands for no path."""
_BASE = 8
"""What a seam costs for its length alone."""
_MOVE_BITS = 3


@inline
def mismatch(a: Any, b: Any) -> Any:
    """The cost of changing between two guides' texels. It is less where either lies on an edge."""
    x, y = (a & 255) - (b & 255), (a >> 8 & 255) - (b >> 8 & 255)
    z = (a >> 16 & 255) - (b >> 16 & 255)
    return (((x * x + y * y + z * z) >> 4) + _BASE) * smaller(a >> 24 & 255, b >> 24 & 255) >> 6


@inline
def among(lanes: Any, first: int, stop: int) -> Any:
    """-1 in the lanes whose values are in a range, else 0."""
    return ((lanes - stop) & ((lanes - first) ^ -1)) >> 31


@step
def new_totals(rows: int, width: int) -> np.ndarray:
    """Room for `sweep`. A row lies between vectors of zeros, and one more row comes before them."""
    return np.zeros((rows + 1, (width + 2 * LANES - 1) & -LANES), np.int32)


@step
def sweep(
    guide: np.ndarray,
    patches: Pair,
    rows: np.ndarray,
    lows: np.ndarray,
    last: int,
    width: int,
    ends: Pair,
    totals: np.ndarray,
) -> int:
    """The cost of the cheapest path to each of `width` lanes from `lows` on, in rows 0 to `last`.

    A step moves two lanes at most, as does `lows`, and costs more the further it moves. A total's
    three low bits hold its last move. Returns the sum of the costs of all the places it may pass.

    The path runs between the lanes `ends`, or anywhere if they are negative. It keeps to a cone of
    under 45 degrees from each end, so seams across one another meet only at their junction.
    """
    pitch, zeros = totals.shape[1], counting(0) * 0
    whole, previous = zeros, 0
    for t in range(last + 1):
        low, first, stop = lows[uint64(t)], 0, width
        if ends[0] >= 0:
            out, back = max(t - 1, 0), max(last - t - 1, 0)
            first = max(ends[0] - out, ends[1] - back) - low
            stop = min(min(ends[0] + out, ends[1] + back) + 1 - low, width)
        at, now, lane = rows[uint64(t)] + low, (t + 1) * pitch, 0
        while lane < width:
            inside = among(counting(lane), first, stop)
            if t == 0:
                store(totals, now + lane, inside & FREE)
            else:
                a = load(guide, patches[0] + at + lane, LANES)
                cost = mismatch(a, load(guide, patches[1] + at + lane, LANES))
                best = _arrive(totals, now - pitch + lane + low - previous, cost)
                store(totals, now + lane, smaller(best, 0) & inside)
                whole += cost & inside
            lane += LANES
        store(totals, now + lane, zeros)
        previous = low
    return total_of(roomy(whole))


@inline
def _arrive(totals: np.ndarray, before: int, cost: Any) -> Any:
    """The least total over the five moves into each lane."""
    near, far = cost * 3 >> 1 << _MOVE_BITS, cost * 5 >> 1 << _MOVE_BITS
    two = smaller(load(totals, before - 2, LANES) & -8, (load(totals, before + 2, LANES) & -8) + 4)
    one = smaller(
        (load(totals, before - 1, LANES) & -8) + 1, (load(totals, before + 1, LANES) & -8) + 3
    )
    none = (load(totals, before, LANES) & -8) + 2
    return smaller(smaller(two + far, one + near), none + (cost << _MOVE_BITS))


@inline
def trace(totals: np.ndarray, lows: np.ndarray, last: int, end: int, lanes: np.ndarray) -> None:
    """The lanes of the cheapest path that is in lane `end` at row `last`."""
    lanes[uint64(last)] = lane = end
    for t in range(last, 0, -1):
        lane += int64(totals[uint64(t + 1), uint64(lane - lows[uint64(t)])] & 7) - 2
        lanes[uint64(t - 1)] = lane
