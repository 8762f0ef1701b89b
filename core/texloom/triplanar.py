"""A 2D texture on a surface in space: three projections, blended so that contrast is kept.

Space is glTF's: right-handed, with y up. docs/meshes.md defines the projections for other programs.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from texloom.maps import Selection

_FACES = np.array(
    [
        # The directions of the picture's right and its down, seen from outside.
        [(0, 0, -1), (0, -1, 0)],  # +x
        [(0, 0, 1), (0, -1, 0)],  # -x
        [(1, 0, 0), (0, 0, 1)],  # +y
        [(1, 0, 0), (0, 0, -1)],  # -y
        [(1, 0, 0), (0, -1, 0)],  # +z
        [(-1, 0, 0), (0, -1, 0)],  # -z
    ]
)
_SHIFT = 10007
"""Each face shows the texture this much farther right, so that those that meet are unrelated."""
_ONSET = 0.7
"""An axis has no weight until the normal has this share of its largest component along it."""
_STEEPEST = 0.05
"""The least z of a tangent-space normal."""


class Projection(NamedTuple):
    face: int
    indices: np.ndarray
    """Of the points that it has weight on."""
    weights: np.ndarray
    """(n, 1). A point's squared weights sum to 1, which keeps unrelated values' variance."""
    positions: np.ndarray


class Range(NamedTuple):
    """Of each channel, as floats with full scale at 1."""

    mean: np.ndarray
    low: np.ndarray
    high: np.ndarray


def project(positions: np.ndarray, normals: np.ndarray, level: int) -> Iterator[Projection]:
    """The 2D points to read for (n, 3) positions at `level` and their normals."""
    sizes = np.abs(normals)
    weights = np.square((sizes / _across(np.maximum, sizes) - _ONSET).clip(0))
    weights /= np.sqrt(_across(np.add, weights * weights))
    for face, directions in enumerate(_FACES):
        axis, sign = face // 2, -1 if face % 2 else 1
        indices = np.flatnonzero((weights[:, axis] > 0) & (sign * normals[:, axis] > 0))
        flat = np.empty((len(indices), 2))
        for side, direction in enumerate(directions):
            along = positions[indices, np.flatnonzero(direction)[0]]
            # Mirrored about the edge between two texels, which is the same place at every level.
            flat[:, side] = along if direction.sum() > 0 else -1 - along
        flat[:, 0] += face * _SHIFT / 2**level
        if len(indices):
            yield Projection(face, indices, weights[indices, axis, None], flat)


def blend(
    read: Callable[[np.ndarray], np.ndarray],
    positions: np.ndarray,
    normals: np.ndarray,
    level: int,
    selection: Selection,
    usual: Range,
) -> np.ndarray:
    """(n, c) floats, from a `read` of 2D points. Normal maps come back in the positions' space."""
    total = np.zeros((len(positions), len(usual.mean)))
    low, high = (np.tile(each, (len(positions), 1)) for each in (usual.low, usual.high))
    bumps = {part.map.name: part.green for part in selection.parts if part.green}
    tilts = {name: np.zeros_like(positions) for name in bumps}
    for face, indices, weights, flat in project(positions, normals, level):
        values = read(flat)
        total[indices] += weights * (values - usual.mean)
        low[indices], high[indices] = np.fmin(low[indices], values), np.fmax(high[indices], values)
        for name, green in bumps.items():
            x, y, z = (2.0 * selection.split(values)[name] - 1).T[..., None]
            right, down = _FACES[face]
            tilts[name][indices] += weights * (x * right - green * y * down) / z.clip(_STEEPEST)
    result = (total + usual.mean).clip(low, high)

    # Slopes add as heights do. What lies along the surface tilts its normal.
    for name, tilt in tilts.items():
        own = unit(normals)
        tilted = unit(own + tilt - own * _across(np.add, tilt * own))
        selection.split(result)[name][:] = tilted / 2 + 0.5
    return result


def unit(vectors: np.ndarray) -> np.ndarray:
    """(n, 3) vectors at unit length. Zero stays zero."""
    vectors = vectors / _across(np.maximum, np.abs(vectors)).clip(np.finfo(vectors.dtype).tiny)
    return vectors / np.sqrt(_across(np.add, vectors * vectors)).clip(1)


def _across(operation: np.ufunc, vectors: np.ndarray) -> np.ndarray:
    """A reduction of (n, 3) to (n, 1), in a fixed order and far faster than NumPy's own."""
    return operation(operation(vectors[:, :1], vectors[:, 1:2]), vectors[:, 2:])
