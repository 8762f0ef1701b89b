"""Boxes of texels, and ways to cut them up."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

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

    def offset(self, outer: "Box") -> Triple:
        (x, y, z), (left, top, near) = self.origin, outer.origin
        return x - left, y - top, z - near

    def within(self, outer: "Box") -> tuple[slice, ...]:
        """Where this box lies in the (d, h, w, c) array of a box that contains it."""
        starts = self.offset(outer)
        return tuple(slice(starts[axis], starts[axis] + self.size[axis]) for axis in (2, 1, 0))


def triple(values: list[int] | tuple[int, ...]) -> Triple:
    x, y, z = values
    return x, y, z


def cut(box: Box, size: Triple) -> Iterator[Box]:
    """A box in pieces of at most `size`, from its own origin; x fastest."""
    (left, top, near), (width, height, depth) = box
    for z in range(0, depth, size[2]):
        for y in range(0, height, size[1]):
            for x in range(0, width, size[0]):
                sides = min(size[0], width - x), min(size[1], height - y), min(size[2], depth - z)
                yield Box((left + x, top + y, near + z), sides)


def on_blocks(box: Box, size: Triple, wrap: Triple) -> Iterator[tuple[Box, Triple]]:
    """A box in pieces that each lie in one aligned block, with their origins in the first period.

    On an axis that wraps, the blocks of the first period repeat, the last of them cut short.
    """
    axes = []
    for at, extent, step, period in zip(box.origin, box.size, size, wrap, strict=True):
        runs, end = [], at + extent
        while at < end:
            source = at % period if period else at
            length = min(end - at, step - source % step, period - source if period else step)
            runs.append((at, length, source))
            at += length
        axes.append(runs)
    for z, y, x in itertools.product(*reversed(axes)):
        origin, sides, sources = (triple(each) for each in zip(x, y, z, strict=True))
        yield Box(origin, sides), sources


def bricks(box: Box, texels: int, side: int | None = None) -> Iterator[Box]:
    """A box in pieces of at most `texels` and `side`, as near to cubes as halving allows."""
    size = [min(each, side or each) for each in box.size]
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
