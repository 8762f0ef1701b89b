"""Boxes of texels, and ways to cut them up."""

import math
from collections.abc import Iterator
from typing import NamedTuple, cast

from texloom.field import Triple


class Box(NamedTuple):
    origin: Triple
    size: Triple

    @property
    def texels(self) -> int:
        return math.prod(self.size)

    @property
    def shape(self) -> Triple:
        """The size in an array's order: (d, h, w)."""
        return self.size[2], self.size[1], self.size[0]

    def within(self, outer: "Box") -> tuple[slice, ...]:
        """Where this box lies in the (d, h, w, c) array of a box that contains it."""
        starts = [self.origin[axis] - outer.origin[axis] for axis in range(3)]
        return tuple(slice(starts[axis], starts[axis] + self.size[axis]) for axis in (2, 1, 0))

    def overlap(self, other: "Box") -> "Box":
        low = [max(self.origin[a], other.origin[a]) for a in range(3)]
        high = [min(box.origin[a] + box.size[a] for box in (self, other)) for a in range(3)]
        return Box(triple(low), triple([high[a] - low[a] for a in range(3)]))


def triple(values: list[int] | tuple[int, ...]) -> Triple:
    return cast(Triple, tuple(values))


def blocks(box: Box, size: Triple, anchor: Triple = (0, 0, 0)) -> Iterator[Box]:
    """The whole blocks that touch a box, of the grid that has a corner at `anchor`; x fastest."""
    starts = [
        range(low - (low - at) % step, low + extent, step)
        for low, extent, step, at in zip(box.origin, box.size, size, anchor, strict=True)
    ]
    return (Box((x, y, z), size) for z in starts[2] for y in starts[1] for x in starts[0])


def cut(box: Box, size: Triple) -> Iterator[Box]:
    """A box in pieces of at most `size`, from its own origin; x fastest."""
    if size == box.size:
        return iter([box])
    return (block.overlap(box) for block in blocks(box, size, box.origin))


def bricks(box: Box, texels: int) -> Iterator[Box]:
    """A box in pieces of at most `texels`, as near to cubes as halving allows."""
    size = list(box.size)
    while math.prod(size) > max(texels, 1):
        longest = max((2, 1, 0), key=size.__getitem__)
        size[longest] = 1 << ((size[longest] - 1).bit_length() - 1)
    return cut(box, triple(size))


def bands(box: Box, texels: int) -> Iterator[Box]:
    """A box in pieces of at most `texels` whose arrays, laid end to end, are the box's array."""
    width, height, depth = box.size
    texels = max(texels, 1)
    rows = texels // width
    return cut(
        box, (min(width, texels), max(min(height, rows), 1), max(min(depth, rows // height), 1))
    )
