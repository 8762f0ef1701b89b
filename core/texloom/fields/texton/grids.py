"""Grids of noise values in scratch memory, and doubling their resolution.

A grid is (planes, rows, columns, axes) int16 from some offset of a flat array. Its `size` is in
memory order: (columns, rows, planes). Whatever lies in its padding is never used.
"""

import numpy as np

from texloom.fields.texton.plan import LANES, ROWS
from texloom.jit import inline, step
from texloom.simd import Vector, interleave, load, store

Size = tuple[int, int, int]
_HALF = LANES // 2


@inline
def pitches(size: Size, axes: int) -> tuple[int, int]:
    """The distances between rows and between planes."""
    row = (size[0] * axes + 2 * LANES + 3) & -LANES
    return row, row * ((size[1] + ROWS - 1) & -ROWS)


@inline
def coarser(low: int, count: int) -> tuple[int, int]:
    """The start and length of the range that doubling needs in order to give a range."""
    start = (low - 1) >> 1
    return start, ((low + count) >> 1) - start + 1


@inline
def _toward(near: Vector, far: Vector) -> Vector:
    """A quarter of the way from one value to another."""
    return near + ((far - near + 2) >> 2)


@inline
def _sources(position: int, low: int) -> tuple[int, int]:
    """The nearer and farther sources of fine texel low + position, within the coarse range."""
    near = ((low + position) >> 1) - ((low - 1) >> 1)
    return near, near + 2 * ((low + position) & 1) - 1


@step
def double(
    space: np.ndarray,
    source: int,
    size: Size,
    axes: int,
    slot: int,
    low: int,
    count: int,
    target: int,
) -> Size:
    """Double a grid along one memory axis, to `count` texels from `low`; return the new size."""
    doubled = (
        count if slot == 0 else size[0],
        count if slot == 1 else size[1],
        count if slot == 2 else size[2],
    )
    from_row, from_plane = pitches(size, axes)
    to_row, to_plane = pitches(doubled, axes)
    for plane in range(doubled[2]):
        for row in range(doubled[1]):
            out = target + plane * to_plane + row * to_row
            if slot == 0:
                _double_row(
                    space, source + plane * from_plane + row * from_row, axes, low, count, out
                )
                continue
            near, far = _sources(row if slot == 1 else plane, low)
            pitch = from_row if slot == 1 else from_plane
            start = source + (plane * from_plane if slot == 1 else row * from_row)
            near, far = start + near * pitch, start + far * pitch
            for i in range(0, size[0] * axes, LANES):
                value = _toward(load(space, near + i, LANES), load(space, far + i, LANES))
                store(space, out + i, value)
    return doubled


@inline
def _double_row(space: np.ndarray, source: int, axes: int, low: int, count: int, out: int) -> None:
    """Each pair of coarse neighbours gives the two fine texels between their centres.

    A store may run into the next texel, which is written after it.
    """
    if low & 1 == 0:  # The first texel is the second of its pair.
        for c in range(0, axes, 4):
            store(
                space,
                out + c,
                _toward(load(space, source + axes + c, 4), load(space, source + c, 4)),
            )
        source, out, count = source + axes, out + axes, count - 1
    if axes <= 4:
        stride = _HALF // axes * axes
        for i in range(0, (count + 1) // 2 * axes, stride):
            left, right = load(space, source + i, _HALF), load(space, source + i + axes, _HALF)
            first, second = _toward(left, right), _toward(right, left)
            if axes == 3:
                store(space, out + 2 * i, interleave(first, second, 3))
            elif axes == 1:
                store(space, out + 2 * i, interleave(first, second, 1))
            elif axes == 2:
                store(space, out + 2 * i, interleave(first, second, 2))
            else:
                store(space, out + 2 * i, interleave(first, second, 4))
        return
    for i in range(count):
        near, far = _sources(i, 1)
        for c in range(0, axes, 4):
            value = _toward(
                load(space, source + near * axes + c, 4), load(space, source + far * axes + c, 4)
            )
            store(space, out + i * axes + c, value)
