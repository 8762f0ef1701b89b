"""STL, glTF and GLB files, through trimesh."""

import io
import json
import struct
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np

from texloom.errors import InputError
from texloom_offline import notes
from texloom_offline.meshes.mesh import Mesh, from_polygons

_UNREAD = (
    "KHR_draco_mesh_compression",
    "KHR_meshopt_compression",
    "EXT_meshopt_compression",
    "KHR_mesh_quantization",
    "EXT_mesh_gpu_instancing",
)
_TRIANGLE_FAN = 6


def read_stl(path: Path, data: bytes) -> list[Mesh]:
    from trimesh.exchange.stl import load_stl

    found = load_stl(io.BytesIO(data))
    solids = found.get("geometry", {path.stem: found})
    if not solids and b"solid" not in data[:256].lower() and len(data) != 84:
        raise ValueError
    return [
        from_polygons(name, each["vertices"], each["faces"].ravel(), np.full(len(each["faces"]), 3))
        for name, each in solids.items()
    ]


def read_gltf(path: Path, data: bytes) -> list[Mesh]:
    from trimesh.exchange.gltf import load_gltf

    text, embedded = data, b""
    if data[:4] == b"glTF":
        (length,) = struct.unpack_from("<I", data, 12)
        text, embedded = data[20 : 20 + length], data[28 + length :]
    header = json.loads(text)
    _check(header)
    if not header.get("meshes"):
        return []

    # trimesh keeps UVs only where there is a material. No picture is needed.
    header |= {"materials": [{}], "images": [], "textures": []}
    for mesh in header["meshes"]:
        for primitive in mesh["primitives"]:
            primitive["material"] = 0
    buffers = {}
    for index, buffer in enumerate(header["buffers"]):
        if not buffer.get("uri", "").startswith("data:"):
            own = _beside(path, buffer["uri"]) if "uri" in buffer else embedded
            buffer["uri"], buffers[str(index)] = str(index), own
    found = load_gltf(io.BytesIO(json.dumps(header).encode()), resolver=buffers)
    return _instances(found, header)


def _instances(found: Any, header: Any) -> list[Mesh]:
    from trimesh.scene.transforms import SceneGraph

    graph = SceneGraph(base_frame=found.get("base_frame", "world"))
    for edge in found["graph"]:
        graph.update(**edge)
    meshes = {}
    for name, each in found["geometry"].items():
        if "faces" in each:
            corners, counts = np.ravel(each["faces"]), np.full(len(each["faces"]), 3)
            given = each.get("vertex_normals"), each["visual"].uv
            extras = (None if a is None else np.take(a, corners, 0, mode="clip") for a in given)
            meshes[name] = from_polygons(name, each["vertices"], corners, counts, *extras)
    if not header.get("nodes"):
        return list(meshes.values())
    placed: list[tuple[Any, ...]] = [(str(node), *graph[node]) for node in graph.nodes_geometry]
    order = {each.get("name", str(i)): i for i, each in reversed(list(enumerate(header["nodes"])))}
    placed.sort(key=lambda each: (order.get(each[0], len(order)), each[0]))
    return [meshes[name].placed(node, matrix) for node, matrix, name in placed if name in meshes]


def _check(header: Any) -> None:
    """Refuse what trimesh would silently read wrongly, and say what a bake leaves out."""
    primitives = [each for mesh in header.get("meshes", ()) for each in mesh["primitives"]]
    used = [header["accessors"][i] for each in primitives for i in each["attributes"].values()]
    extensions = header.get("extensionsUsed", []) + header.get("extensionsRequired", [])
    unread = [name for name in _UNREAD if name in extensions]
    unread += ["sparse accessors"] * any("sparse" in each for each in used)
    unread += ["triangle fans"] * any(each.get("mode") == _TRIANGLE_FAN for each in primitives)
    if unread:
        raise InputError(f"it uses {unread[0]}, which is not read; export it without")
    lost = [name for name in ("skins", "animations") if header.get(name)]
    lost += ["morph targets"] * any("targets" in each for each in primitives)
    if lost:
        notes.warn(f"the bake leaves out the scene's {' and '.join(lost)}")


def _beside(path: Path, uri: str) -> bytes:
    file = path.parent / unquote(uri)
    try:
        if file.is_file():
            return file.read_bytes()
    except OSError:
        pass
    raise InputError(f"its buffer {uri!r:.200} cannot be read; put that file beside it")
