"""Mesh files, read into triangles with their vertices in the file's order.

trimesh reads STL and glTF. It reorders an OBJ's vertices, and fails on OFF and binary PLY files
whose faces differ in size, so `text` and `ply` read those.
"""

import os
from collections.abc import Callable
from pathlib import Path

import numpy as np

from texloom.errors import InputError
from texloom.text import without_mark
from texloom_offline.meshes import ply, scenes, text
from texloom_offline.meshes.mesh import Mesh

__all__ = ["Mesh", "read_meshes"]

_READERS: dict[str, Callable[[Path, bytes], list[Mesh]]] = {
    ".obj": text.read_obj,
    ".ply": ply.read_ply,
    ".stl": scenes.read_stl,
    ".off": text.read_off,
    ".gltf": scenes.read_gltf,
    ".glb": scenes.read_gltf,
}
_FARTHEST = 1e30


def read_meshes(path: str | os.PathLike[str]) -> list[Mesh]:
    """A mesh for each material of each instance in a file, in the scene's space."""
    path = Path(path)
    try:
        meshes = [each for each in _read(path) if len(each.faces)]
        if not meshes:
            raise InputError("it has no triangles; export its faces, not only points or lines")
        for mesh in meshes:
            _check(mesh)
        if not any(each.areas().any() for each in meshes):
            raise InputError("all its triangles have no area; export it again")
    except InputError as error:
        raise InputError(f"cannot bake {path}: {error}") from None
    return meshes


def _read(path: Path) -> list[Mesh]:
    suffix = path.suffix.lower()
    if suffix not in _READERS:
        raise InputError(f"that is not a mesh format known here; give {', '.join(_READERS)}")
    try:
        if path.exists() and not path.is_file():
            raise InputError("it is not a file; give the path of a mesh")
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{error.strerror}; check the path and its permissions") from None
    if not data.strip():
        raise InputError("the file is empty; export it again")
    try:
        with np.errstate(all="ignore"):  # `_check` reports what is not finite.
            return _READERS[suffix](path, data if suffix == ".stl" else without_mark(data))
    except (InputError, MemoryError):
        raise
    except Exception:  # A parser's failures on a damaged file have no common type.
        raise InputError(
            f"it is cut short, damaged or not {suffix[1:].upper()}; export it again"
        ) from None


def _check(mesh: Mesh) -> None:
    if not (near := (np.abs(mesh.vertices) < _FARTHEST).all(axis=1)).all():
        index = int(np.argmin(near))
        raise InputError(
            f"vertex {index} of {mesh.name!r:.80} is {mesh.vertices[index].tolist()}; "
            f"all must be finite and within {_FARTHEST:g} of zero"
        )
