"""Tables with an entry for each texel of the exemplar, all made from it in integers.

Each is flat, over the exemplar with a mirrored margin. One index finds a texel in all but `Guides`.
"""

from typing import NamedTuple

import numpy as np

from texloom.fields.patch.spec import FULL_LIGHT, Grid

PROJECTION_BITS = 24
_SPARE = 64
"""Entries after the last guide, for a vector that starts near its end."""


class Guides(NamedTuple):
    """What seams are cut by: for each texel, a byte on each of three colour axes, and a weight.

    There are four copies, so that the places across any seam lie side by side. Those for seams
    along x are transposed. The coarse ones are averages over a node's width, and each of their rows
    is dealt into `node` piles.
    """

    table: np.ndarray
    """int32, flat."""
    fine: tuple[int, int]
    """Where each copy starts: for seams along y, then along x."""
    coarse: tuple[int, int]
    pitches: tuple[int, int]
    stride: int
    """From one row to the next in all other tables."""


def margin(grid: Grid) -> int:
    """Room for the half of a mip level's sample that may hang over a patch's edge."""
    return max(grid.width, grid.height) // 4 + 2


def padded(codes: np.ndarray, grid: Grid) -> np.ndarray:
    return np.pad(codes, [(margin(grid),) * 2] * 2 + [(0, 0)], "symmetric")


def starts(origins: np.ndarray, grid: Grid, stride: int) -> np.ndarray:
    """The index of each patch's first texel."""
    return (origins.astype(np.int64) + margin(grid)) @ (1, stride)


def guide_colors(codes: np.ndarray, projection: np.ndarray) -> np.ndarray:
    total = np.full((*codes.shape[:2], 3), projection[-1])
    for channel, row in enumerate(projection[:-1]):
        total += codes[..., channel, None] * row
    return (total >> PROJECTION_BITS).clip(0, 255).astype(np.int32)


def edge_strengths(colors: np.ndarray, node: int) -> np.ndarray:
    """From 0 to 255: how much a texel stands out from its surroundings, as a crevice does."""
    lines = np.abs(_blur(colors, node // 4 * 2 + 1) - _blur(colors, 2 * node + 1))
    return np.minimum(lines.sum(axis=2), 255)


def guides(codes: np.ndarray, grid: Grid, projection: np.ndarray, weights: np.ndarray) -> Guides:
    colors = padded(guide_colors(codes, projection), grid)
    fine = np.dstack([colors, weights[edge_strengths(colors, grid.node)]])
    copies = []
    for guide, piles in ((fine, 1), (_blur(fine, grid.node), grid.node)):
        texels = guide.astype(np.uint8, order="C").view("<i4")[..., 0]
        for each in (texels, texels.T):
            even = np.pad(each, [(0, 0), (0, -each.shape[1] % grid.node)])
            copies.append(even.reshape(len(even), -1, piles).swapaxes(1, 2).reshape(even.shape))
    table = np.concatenate([*(each.ravel() for each in copies), np.zeros(_SPARE, np.int32)])
    a, b, c = np.cumsum([each.size for each in copies[:3]]).tolist()
    pitches = len(copies[0][0]), len(copies[1][0])
    return Guides(table, (0, a), (b, c), pitches, len(colors[0]))


def _blur(values: np.ndarray, side: int) -> np.ndarray:
    """The rounded mean of the square that starts side // 2 before each texel."""
    for _ in range(2):
        edges = [(side // 2 + 1, (side - 1) // 2), (0, 0), (0, 0)]
        sums = np.pad(values, edges, "edge").cumsum(axis=0, dtype=np.int32)
        values = (sums[side:] - sums[:-side]).swapaxes(0, 1)
    return (values + side**2 // 2) // side**2


def light_sums(codes: np.ndarray, curves: np.ndarray, light: np.ndarray, top: int) -> np.ndarray:
    """(texels, c) int64: the sum of all above and left of a texel, in light where `curves` says."""
    sums = np.zeros(codes.shape, np.int64)
    for channel, curved in enumerate(curves):
        values = codes[:-1, :-1, channel].astype(np.int64)
        if curved:
            knot, past = np.divmod(values * 255, top)
            ends = np.append(light, FULL_LIGHT).astype(np.int64)
            values = ends[knot] + (ends[knot + 1] - ends[knot]) * past // top
        sums[1:, 1:, channel] = values.cumsum(axis=0).cumsum(axis=1)
    return sums.reshape(-1, len(curves))
