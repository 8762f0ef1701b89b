"""A binary glTF 2.0 file. trimesh's writer has no tangents, and rounds vertex colours to 8 bits."""

import json
import struct
from collections import defaultdict
from typing import Any, BinaryIO

import numpy as np

import texloom
from texloom import formats
from texloom.errors import OutputError
from texloom.model import Map
from texloom_offline.baking.surfaces import Surface

_FLOAT, _UNSIGNED_INT = 5126, 5125
_VERTICES, _INDICES = 34962, 34963
_TRILINEAR = {"magFilter": 9729, "minFilter": 9987}


class Scene:
    def __init__(self) -> None:
        self._lists: dict[str, list[Any]] = defaultdict(list)
        self._chunks: list[bytes] = []
        self._length = 0

    def add_picture(self, map: Map, pixels: np.ndarray) -> int:
        """The index of a new texture."""
        view = self._view(formats.picture("png", map, pixels))
        image = self._add("images", name=map.name, bufferView=view, mimeType="image/png")
        self._lists["samplers"] = [_TRILINEAR]
        return self._add("textures", name=map.name, source=image, sampler=0)

    def add_material(self, material: dict[str, Any]) -> int:
        return self._add("materials", **material)

    def add_mesh(self, surface: Surface, material: int) -> None:
        """With a node of its own, at its pivot unless that is too far off for 32-bit floats."""
        pivot, middle = surface.pivot, surface.positions[surface.faces[0, 0]]
        if np.abs(middle - pivot).max() > 100 * np.ptp(surface.positions, axis=0).max():
            pivot = middle
        if surface.continues:
            pivot = np.array(self._lists["nodes"][-1]["translation"])
        columns = {
            "POSITION": surface.positions - pivot,
            "NORMAL": surface.normals,
            "TEXCOORD_0": surface.uvs,
            "TANGENT": surface.tangents,
            "COLOR_0": surface.colors,
        }
        attributes = {
            name: self._vectors(each) for name, each in columns.items() if each is not None
        }
        indices = self._add(
            "accessors",
            bufferView=self._view(surface.faces.astype("<u4").tobytes(), target=_INDICES),
            componentType=_UNSIGNED_INT,
            count=surface.faces.size,
            type="SCALAR",
        )
        primitive = {"attributes": attributes, "indices": indices, "material": material}
        if not surface.continues:
            mesh = self._add("meshes", name=surface.name, primitives=[])
            self._add("nodes", name=surface.name, mesh=mesh, translation=pivot.tolist())
        self._lists["meshes"][-1]["primitives"].append(primitive)

    def write(self, file: BinaryIO) -> None:
        header = {
            "asset": {"version": "2.0", "generator": f"Texloom {texloom.__version__}"},
            "scene": 0,
            "scenes": [{"nodes": list(range(len(self._lists["nodes"])))}],
            "buffers": [{"byteLength": self._length}],
            **self._lists,
        }
        text = json.dumps(header, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        if (total := 28 + len(text) + self._length) >= 2**32:
            raise OutputError("a GLB holds 4 GB at most; lower --resolution, or bake it in parts")
        file.write(struct.pack("<4s3I4s", b"glTF", 2, total, len(text), b"JSON") + text)
        file.write(struct.pack("<I4s", self._length, b"BIN"))
        file.writelines(self._chunks)

    def _vectors(self, values: np.ndarray) -> int:
        values = values.astype("<f4")
        return self._add(
            "accessors",
            bufferView=self._view(values.tobytes(), target=_VERTICES),
            componentType=_FLOAT,
            count=len(values),
            type=f"VEC{values.shape[1]}",
            min=values.min(axis=0).tolist(),
            max=values.max(axis=0).tolist(),
        )

    def _view(self, data: bytes, **more: int) -> int:
        view = self._add(
            "bufferViews", buffer=0, byteOffset=self._length, byteLength=len(data), **more
        )
        self._chunks += [data, bytes(-len(data) % 4)]
        self._length += len(data) + len(self._chunks[-1])
        return view

    def _add(self, kind: str, **entry: Any) -> int:
        self._lists[kind].append(entry)
        return len(self._lists[kind]) - 1
