"""What a query will cost a local texture, estimated before any of it is computed."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from texloom import cache, triplanar
from texloom.blocks import Blocks
from texloom.boxes import Box
from texloom.field import Triple, View
from texloom.local import LocalTexture
from texloom.pixels import SAMPLE_BYTES
from texloom.queries import Plane

_RUN_POINTS = 1 << 13
_POINT_PACE = 300
"""Nanoseconds to locate and blend one point."""


class Cost(NamedTuple):
    texels: int
    """That must be computed, at worst, counted as if all were of level 0."""
    nanoseconds: float
    """On one core of an ordinary machine, to within a factor of a few."""
    period: bool = False
    """Whether it is that of one whole period, which every query of the view shares."""


def total(costs: Iterable[Cost]) -> Cost:
    costs = list(costs)
    if costs and all(each.period for each in costs):
        return max(costs)
    return Cost(sum(each.texels for each in costs), sum(each.nanoseconds for each in costs))


def of_box(texture: LocalTexture, view: View, box: Box, part: Triple | None = None) -> Cost:
    """`part` is the size of the pieces in which it is read, one row of them after another."""
    if not (blocks := texture.blocks(view, box.size)):
        return Cost(box.texels, box.texels * texture.field.pace(view))
    cost, repeats = _of_blocks(texture, blocks, blocks.count_in(box)), 1.0
    texel = len(view.channels) * SAMPLE_BYTES[texture.info.dtype]
    whole = [min(side, wrap or side) for side, wrap in zip(box.size, view.wrap, strict=True)]
    for axis, thickness in enumerate(part or ()):
        # Thinner parts come back to a block, and compute it again if all between does not fit.
        between = math.prod(map(max, whole[:axis], blocks.size)) * math.prod(blocks.size[axis:])
        if between * texel > cache.SHARED.limit:
            repeats *= max(min(blocks.size[axis], box.size[axis]) / thickness, 1)
    return cost._replace(nanoseconds=cost.nanoseconds * repeats)


def of_plane(
    texture: LocalTexture, view: View, plane: Plane, box: Box, part: Triple | None = None
) -> Cost:
    if lattice := plane.lattice_box(box):
        piece = plane.lattice_box(Box(box.origin, part or box.size))
        return of_box(texture, view, lattice, piece and piece.size)
    if blocks := texture.blocks(view):
        return _of_blocks(texture, blocks, _cut(plane, box, blocks.size), box.texels)
    return _of_clusters(texture, view, box.texels, _cut(plane, box, (texture.field.cluster,) * 3))


def of_points(
    texture: LocalTexture, view: View, positions: np.ndarray, normals: np.ndarray | None = None
) -> Cost:
    if normals is not None:
        faces = triplanar.project(positions, normals, view.level)
        return total(of_points(texture, view, each.positions) for each in faces)
    if blocks := texture.blocks(view):
        cells = np.zeros((len(positions), 3), np.int64)
        cells[:, : positions.shape[1]] = np.floor(positions)
        count = blocks.count_around(cells, texture.info.dimensions)
        return _of_blocks(texture, blocks, count, len(cells))
    return _of_clusters(texture, view, len(positions), _clusters(positions, texture.field.cluster))


def _clusters(positions: np.ndarray, side: int) -> int:
    """How many aligned cubes hold some points, taken in runs that fit a processor's cache."""
    found = [np.zeros(0, np.int64)]
    for start in range(0, len(positions), _RUN_POINTS):
        cubes = np.floor(positions[start : start + _RUN_POINTS] / side).astype(np.int64)
        keys = cubes @ np.array((1, 1_000_003, 1_000_000_000_039))[: cubes.shape[1]]
        found += [keys[:1], keys[1:][keys[1:] != keys[:-1]]]  # Neighbours mostly share one.
    return 1 + int(np.count_nonzero(np.diff(np.sort(np.concatenate(found)))))


def _of_blocks(texture: LocalTexture, blocks: Blocks, count: int, points: int = 0) -> Cost:
    whole = blocks.size[:2] == blocks.view.wrap[:2] and not texture.info.solid
    texels = (1 if whole else count) * math.prod(blocks.size) * texture.field.effort(blocks.view)
    return Cost(texels, texels * texture.field.pace(blocks.view) + points * _POINT_PACE, whole)


def _of_clusters(texture: LocalTexture, view: View, points: int, clusters: int) -> Cost:
    return Cost(points, points * _POINT_PACE + texture.field.scattered(view, points, clusters))


def _cut(plane: Plane, box: Box, size: Triple) -> int:
    """About how many cells of a lattice a plane meets.

    A thin slab around it meets as many as its shadows on the three faces of a cell cover, and a
    plane with long steps meets a cell or so for each point.
    """
    with np.errstate(all="ignore"):
        u, v = (np.divide(each, size) for each in (plane.u, plane.v))
        columns, rows = box.size[0] * u, box.size[1] * v
        shadows = np.abs(np.cross(columns, rows)).sum() * (1 + 3 / min(size))
        count = shadows + np.abs(columns).sum() + np.abs(rows).sum() + 1
    return int(np.fmin(count, box.texels * (1 + 1 / min(size)) ** 3 + 7))
