"""Which triangle each texel of an atlas shows. The atlas wraps, as its sampler does."""

import numpy as np

from texloom.jit import inline, kernel

GUTTER = 8
"""Texels this near a chart show the surface carried on past its edge, so filters see no seam."""
_STEPS = 254 / GUTTER


@kernel
def owners(corners: np.ndarray, side: int) -> tuple[np.ndarray, int, int]:
    """For (f, 3, 2) triangles in texels: each texel's nearest, or -1 beyond the gutter.

    Also how many texels lie well inside a triangle, and how many times one of those lay in another.
    """
    nearest = np.full((side, side), -1, np.int32)
    gaps = np.full((side, side), 255, np.uint8)
    inside = again = 0
    for reach in (0, GUTTER):
        for face in range(len(corners)):
            p = corners[face]
            turn = np.sign(_cross(p, 0, p[2, 0], p[2, 1]))
            if turn == 0:
                continue
            top, bottom = p[:, 1].min() - reach, p[:, 1].max() + reach
            for y in range(int(np.ceil(top)), int(np.floor(bottom)) + 1):
                left, right = _span(p, turn, y, reach)
                for x in range(int(np.ceil(left)), int(np.floor(right)) + 1):
                    at = y % side, x % side
                    if reach == 0:
                        if left + 0.01 < x < right - 0.01 and top + 0.01 < y < bottom - 0.01:
                            inside, again = inside + 1, again + (gaps[at] == 0)
                        nearest[at], gaps[at] = face, 0
                    elif gaps[at]:
                        square = min(_square(p, 0, x, y), _square(p, 1, x, y), _square(p, 2, x, y))
                        gap = 1 + int(np.sqrt(square) * _STEPS)
                        if gap < gaps[at]:
                            nearest[at], gaps[at] = face, gap
    return nearest, inside, again


@inline
def _cross(p: np.ndarray, edge: int, x: float, y: float) -> float:
    end = (edge + 1) % 3
    return (p[end, 0] - p[edge, 0]) * (y - p[edge, 1]) - (p[end, 1] - p[edge, 1]) * (x - p[edge, 0])


@inline
def _span(p: np.ndarray, turn: float, y: int, reach: int) -> tuple[float, float]:
    """The part of a row that is no more than `reach` outside any edge."""
    left, right = min(p[0, 0], p[1, 0], p[2, 0]) - reach, max(p[0, 0], p[1, 0], p[2, 0]) + reach
    for edge in range(3):
        dx, dy = p[(edge + 1) % 3, 0] - p[edge, 0], p[(edge + 1) % 3, 1] - p[edge, 1]
        room = turn * _cross(p, edge, 0, y) + reach * np.sqrt(dx * dx + dy * dy)
        if turn * dy > 0:
            right = max(min(right, room / (turn * dy)), left - 1)
        elif turn * dy < 0:
            left = min(max(left, room / (turn * dy)), right + 1)
    return left, right


@inline
def _square(p: np.ndarray, edge: int, x: int, y: int) -> float:
    """The squared distance to an edge."""
    dx, dy = p[(edge + 1) % 3, 0] - p[edge, 0], p[(edge + 1) % 3, 1] - p[edge, 1]
    px, py = x - p[edge, 0], y - p[edge, 1]
    along = min(max((px * dx + py * dy) / (dx * dx + dy * dy), 0.0), 1.0)
    return (px - along * dx) ** 2 + (py - along * dy) ** 2
