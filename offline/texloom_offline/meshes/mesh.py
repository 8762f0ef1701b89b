"""A mesh as it was read, and polygons cut into its triangles."""

from dataclasses import dataclass, field, replace

import numpy as np

from texloom.errors import InputError

_MOST_CLIPPED = 1000
"""Clipping ears takes cubic time at worst, so larger polygons stay fans."""


@dataclass(frozen=True)
class Mesh:
    name: str
    vertices: np.ndarray
    """(v, 3) float64."""
    faces: np.ndarray
    """(f, 3), anticlockwise from outside."""
    normals: np.ndarray | None = None
    """(f, 3, 3): at each corner. Any may be zero, or not finite."""
    uvs: np.ndarray | None = None
    """(f, 3, 2): at each corner, with v down as in glTF."""
    pivot: np.ndarray = field(default_factory=lambda: np.zeros(3))
    continues: bool = False
    """Whether it is a further material of the same instance as the mesh before it."""

    def areas(self) -> np.ndarray:
        """(f, 3): each face's normal, times its area."""
        a, b, c = (self.vertices[each] for each in self.faces.T)
        return np.cross(b - a, c - a) / 2

    def placed(self, name: str, matrix: np.ndarray) -> "Mesh":
        """An instance of this mesh, under a 4 x 4 transform."""
        linear, pivot = matrix[:3, :3], matrix[:3, 3]
        mirrored = np.linalg.det(linear) < 0
        order = [0, 2, 1] if mirrored else [0, 1, 2]
        moved = replace(self, name=name, vertices=self.vertices @ linear.T + pivot, pivot=pivot)
        cofactors = np.cross(linear.T[[1, 2, 0]], linear.T[[2, 0, 1]]) * (-1 if mirrored else 1)
        return replace(
            moved,
            faces=self.faces[:, order],
            normals=None if self.normals is None else self.normals[:, order] @ cofactors,
            uvs=None if self.uvs is None else self.uvs[:, order],
        )


def from_polygons(
    name: str,
    vertices: np.ndarray,
    corners: np.ndarray,
    counts: np.ndarray,
    normals: np.ndarray | None = None,
    uvs: np.ndarray | None = None,
) -> Mesh:
    """`corners` has each polygon's vertices in turn. Normals and UVs, with v up, go with those."""
    if len(corners) and not 0 <= corners.min() <= corners.max() < len(vertices):
        raise InputError(f"a face names a vertex past the {len(vertices)} it has; export it again")
    vertices, corners = vertices.astype(np.float64), corners.astype(np.int64)
    picks = _triangles(vertices, corners, counts.astype(np.int64))
    return Mesh(
        name,
        vertices,
        corners[picks],
        None if normals is None else normals.astype(np.float32)[picks],
        None if uvs is None else (uvs * (1, -1) + (0, 1))[picks],
    )


def _triangles(vertices: np.ndarray, corners: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """(f, 3) indices of corners: fans, but for polygons whose fan would fold over."""
    fans, starts = (counts - 2).clip(0), np.cumsum(counts) - counts
    firsts, polygon = np.cumsum(fans) - fans, np.repeat(np.arange(len(counts)), fans)
    second = starts[polygon] + np.arange(len(polygon)) - firsts[polygon] + 1
    picks = np.stack([starts[polygon], second, second + 1], axis=1)
    if counts.max(initial=0) <= 3:
        return picks
    a, b, c = (vertices[each] for each in corners[picks].T)
    areas = np.cross(b - a, c - a)
    whole = np.stack([np.bincount(polygon, each, len(counts)) for each in areas.T], axis=1)
    for i in np.unique(polygon[(areas * whole[polygon]).sum(axis=1) < 0]):
        if counts[i] <= _MOST_CLIPPED:
            ring = vertices[corners[starts[i] : starts[i] + counts[i]]]
            picks[firsts[i] : firsts[i] + fans[i]] = starts[i] + _clip_ears(ring, whole[i])
    return picks


def _clip_ears(ring: np.ndarray, normal: np.ndarray) -> np.ndarray:
    axis = int(np.argmax(np.abs(normal)))
    flat = ring[:, (axis + 1) % 3] + 1j * ring[:, (axis + 2) % 3] * np.sign(normal[axis])
    left, found = list(range(len(ring))), []

    def is_ear(i: int) -> bool:
        a, b, c = (flat[left[j % len(left)]] for j in (i - 1, i, i + 1))
        rest = flat[left]
        sides = [((rest - p) * np.conj(q - p)).imag >= 0 for p, q in ((a, b), (b, c), (c, a))]
        inside = np.all(sides, axis=0) & (rest != a) & (rest != b) & (rest != c)
        return ((c - a) * np.conj(b - a)).imag > 0 and not inside.any()

    while len(left) > 2:
        i = next(filter(is_ear, range(len(left))), 1)  # A polygon that crosses itself has none.
        found.append([left[j % len(left)] for j in (i - 1, i, i + 1)])
        del left[i]
    return np.array(found)
