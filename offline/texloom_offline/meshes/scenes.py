"""STL, glTF and GLB files, through trimesh."""

import io
import json
import struct
from collections.abc import Iterator
from dataclasses import replace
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
_NAMES = {"POSITION": "POSITION", "NORMAL": "NORMAL", "TEXCOORD_0": "_UV"}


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

    buffers = {}
    for index, buffer in enumerate(header["buffers"]):
        if not buffer.get("uri", "").startswith("data:"):
            own = _beside(path, buffer["uri"]) if "uri" in buffer else embedded
            buffer["uri"], buffers[str(index)] = str(index), own

    # trimesh only decodes the primitives. Its scenes lose meshes on cameras, and their order; and
    # it reads UVs as they are only under a name that it does not know.
    bare = {key: header[key] for key in ("asset", "accessors", "bufferViews", "buffers")}
    bare["meshes"] = []
    for i, mesh in enumerate(header["meshes"]):
        for j, primitive in enumerate(mesh["primitives"]):
            attributes = {_NAMES[k]: v for k, v in primitive["attributes"].items() if k in _NAMES}
            rest = {k: v for k, v in primitive.items() if k in ("indices", "mode")}
            bare["meshes"].append(
                {"name": f"{i} {j}", "primitives": [rest | {"attributes": attributes}]}
            )
    found = load_gltf(io.BytesIO(json.dumps(bare).encode()), resolver=buffers)["geometry"]
    decoded = {key: _primitive(each) for key, each in found.items() if len(each.get("faces", ()))}
    meshes = []
    for name, i, matrix in _instances(header):
        keys = (f"{i} {j}" for j in range(len(header["meshes"][i]["primitives"])))
        parts = (decoded[key].placed(name, matrix) for key in keys if key in decoded)
        meshes += [replace(part, continues=index > 0) for index, part in enumerate(parts)]
    return meshes


def _primitive(found: Any) -> Mesh:
    corners, counts = np.ravel(found["faces"]), np.full(len(found["faces"]), 3)
    if (uvs := found.get("vertex_attributes", {}).get("_UV")) is not None:
        uvs = uvs / (np.iinfo(uvs.dtype).max if uvs.dtype.kind == "u" else 1) * (1, -1) + (0, 1)
    given = found.get("vertex_normals"), uvs
    extras = (None if each is None else np.take(each, corners, 0, mode="clip") for each in given)
    return from_polygons("", found["vertices"], corners, counts, *extras)


def _instances(header: Any) -> Iterator[tuple[str, int, np.ndarray]]:
    """The name, mesh and transform of each node of the scene that has a mesh, from the top down."""
    from scipy.spatial.transform import Rotation

    nodes = header.get("nodes") or [{"mesh": i} for i in range(len(header["meshes"]))]
    roots = sorted({*range(len(nodes))} - {i for each in nodes for i in each.get("children", ())})
    if header.get("scenes") and header.get("nodes"):
        roots = header["scenes"][header.get("scene", 0)].get("nodes", ())
    waiting, seen = [(i, np.eye(4)) for i in reversed(roots)], set()
    while waiting:
        index, parent = waiting.pop()
        if index in seen:
            raise InputError("its nodes are not a tree; export it again")
        seen.add(index)
        node, own = nodes[index], np.eye(4)
        if "matrix" in node:
            own = np.reshape(node["matrix"], (4, 4)).T
        else:
            turn = Rotation.from_quat(node.get("rotation", (0, 0, 0, 1))).as_matrix()
            own[:3, :3], own[:3, 3] = turn * node.get("scale", 1), node.get("translation", 0)
        if "mesh" in node:
            name = node.get("name") or header["meshes"][node["mesh"]].get("name") or f"node {index}"
            yield str(name), node["mesh"], parent @ own
        waiting += [(i, parent @ own) for i in reversed(node.get("children", ()))]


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
