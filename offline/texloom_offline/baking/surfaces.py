"""A mesh as a GPU draws it: one index for each vertex's position, normal and UV."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from texloom.triplanar import unit
from texloom_offline.baking.normals import directions, distinct, summed
from texloom_offline.meshes import Mesh


@dataclass(frozen=True)
class Surface:
    name: str
    pivot: np.ndarray
    continues: bool
    faces: np.ndarray
    positions: np.ndarray
    normals: np.ndarray
    uvs: np.ndarray | None = None
    tangents: np.ndarray | None = None
    """(v, 4): along u, and the sign that makes normal x tangent point up the picture."""
    colors: np.ndarray | None = None


def as_given(mesh: Mesh) -> Surface:
    """With the mesh's own vertices, unused ones included."""
    assert mesh.normals is not None
    normals = directions(
        summed(mesh.faces.ravel(), mesh.normals.reshape(-1, 3), len(mesh.vertices))
    )
    return Surface(mesh.name, mesh.pivot, mesh.continues, mesh.faces, mesh.vertices, normals)


def indexed(mesh: Mesh) -> Surface:
    """A vertex is split where its corners differ. Triangles and vertices stay in order."""
    assert mesh.normals is not None
    corners, normals = mesh.faces.ravel(), mesh.normals.reshape(-1, 3)
    uvs = None if mesh.uvs is None else mesh.uvs.reshape(-1, 2).astype(np.float32)
    columns = [corners.astype(np.int32).view(np.float32)[:, None], normals]
    first, sets = distinct(np.concatenate(columns if uvs is None else [*columns, uvs], axis=1))
    order = np.argsort(corners[first], kind="stable")
    first, faces = first[order], np.argsort(order)[sets].reshape(-1, 3)
    own = mesh.vertices[corners[first]], normals[first], None if uvs is None else uvs[first]
    return Surface(mesh.name, mesh.pivot, mesh.continues, faces, *own)


def with_tangents(surface: Surface) -> Surface:
    assert surface.uvs is not None
    points, uvs = surface.positions[surface.faces], surface.uvs[surface.faces]
    first, second = points[:, 1] - points[:, 0], points[:, 2] - points[:, 0]
    (u1, v1), (u2, v2) = ((uvs[:, i] - uvs[:, 0]).T[..., None] for i in (1, 2))
    sign, normals = np.sign(uv_areas(uvs))[:, None], surface.normals.astype(np.float64)

    def at_vertices(vectors: np.ndarray) -> np.ndarray:
        return summed(surface.faces.ravel(), np.repeat(vectors * sign, 3, axis=0), len(normals))

    right, up = unit(at_vertices(first * v2 - second * v1)), at_vertices(first * u2 - second * u1)
    right -= normals * (right * normals).sum(axis=1, keepdims=True)
    lost = np.abs(right).max(axis=1) < 1e-4  # Any direction along the surface will do for these.
    right[lost] = np.cross(normals[lost], np.eye(3)[np.abs(normals[lost]).argmin(axis=1)])
    hands = np.where((np.cross(normals, right) * up).sum(axis=1) < 0, -1, 1)
    return replace(surface, tangents=np.column_stack([unit(right), hands]).astype(np.float32))


def joined(parts: list[Surface]) -> Surface:
    if len(parts) == 1:
        return parts[0]
    starts = np.cumsum([0] + [len(each.positions) for each in parts[:-1]])
    faces = np.concatenate([each.faces + start for each, start in zip(parts, starts, strict=True)])
    merged: dict[str, Any] = {
        name: np.concatenate([getattr(each, name) for each in parts])
        for name in ("positions", "normals", "uvs", "tangents")
        if getattr(parts[0], name) is not None
    }
    return replace(parts[0], faces=faces, **merged)


def uv_areas(uvs: np.ndarray) -> np.ndarray:
    """The signed areas of (f, 3, 2) triangles."""
    (u1, v1), (u2, v2) = ((uvs[:, i].astype(np.float64) - uvs[:, 0]).T for i in (1, 2))
    return (u1 * v2 - u2 * v1) / 2
