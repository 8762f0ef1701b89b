"""Normals for a mesh that has none: smooth across shallow edges, and hard across creases."""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from texloom.triplanar import unit
from texloom_offline.meshes import Mesh

_CREASE = np.cos(np.radians(50))


def completed(mesh: Mesh) -> Mesh:
    """With a unit normal at every corner: its own wherever that is usable."""
    given = np.zeros((mesh.faces.size, 3), np.float32)
    if mesh.normals is not None:
        own = mesh.normals.reshape(-1, 3)
        given[:] = unit(np.where(np.isfinite(own).all(axis=1, keepdims=True), own, 0))
    if (missing := ~given.any(axis=1)).any():
        given[missing] = _computed(mesh)[missing]
    return replace(mesh, normals=given.reshape(-1, 3, 3))


def shared(positions: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """One normal for all the vertices at each place, so that they get one colour."""
    places = distinct(positions + 0.0)[1]
    return directions(summed(places, normals))[places]


def distinct(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first of each set of rows with equal bytes, in order, and each row's set."""
    rows = np.ascontiguousarray(rows)
    _, first, sets = np.unique(rows.view(f"V{rows[0].nbytes}").ravel(), True, True)
    order = np.argsort(first)
    return first[order], np.argsort(order)[sets]


def summed(groups: np.ndarray, vectors: np.ndarray, count: int = 0) -> np.ndarray:
    return np.stack([np.bincount(groups, each, count) for each in vectors.T], axis=1)


def directions(vectors: np.ndarray) -> np.ndarray:
    """At unit length; up, where there is no direction."""
    return np.where(vectors.any(axis=1, keepdims=True), unit(vectors), (0, 1, 0))


def _computed(mesh: Mesh) -> np.ndarray:
    """(3 f, 3). Corners that are joined across shallow edges share one normal."""
    areas = mesh.areas()
    flat, places = unit(areas), distinct(mesh.vertices + 0.0)[1][mesh.faces]

    # Corner i starts edge i. In order of their ends, the two sides of an edge are neighbours.
    starts, ends = places.ravel(), np.roll(places, -1, axis=1).ravel()
    keys = np.minimum(starts, ends) * len(mesh.vertices) + np.maximum(starts, ends)
    order = np.argsort(keys)
    paired = keys[order[:-1]] == keys[order[1:]]
    a, b = order[:-1][paired], order[1:][paired]
    smooth = (starts[a] == ends[b]) & (np.einsum("ij,ij->i", flat[a // 3], flat[b // 3]) > _CREASE)
    a, b = a[smooth], b[smooth]

    def following(corners: np.ndarray) -> np.ndarray:
        return corners - corners % 3 + (corners + 1) % 3

    links = np.concatenate([a, following(a)]), np.concatenate([following(b), b])
    graph = sparse.coo_array((np.ones(len(links[0]), bool), links), (len(starts), len(starts)))
    count, groups = connected_components(graph, directed=False)

    # Weighted by area, a large flat face stays flat beside its fillet. Weighted by angle too, it
    # does not matter how that face was cut into triangles.
    totals = np.zeros((count, 3))
    for corner in range(3):
        here, ahead, behind = (mesh.vertices[mesh.faces[:, (corner + i) % 3]] for i in range(3))
        cosines = np.einsum("ij,ij->i", unit(ahead - here), unit(behind - here))
        totals += summed(groups[corner::3], areas * np.arccos(cosines.clip(-1, 1))[:, None], count)
    return directions(totals).astype(np.float32)[groups]
