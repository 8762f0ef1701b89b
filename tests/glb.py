"""A baked GLB as a renderer would see it, read with none of Texloom."""

import io
import json
import struct

import numpy as np
from PIL import Image
from scipy import ndimage


class Glb:
    def __init__(self, path):
        data = path.read_bytes()
        (length,) = struct.unpack_from("<I", data, 12)
        self.header, self.buffer = json.loads(data[20 : 20 + length]), data[28 + length :]
        self.parts = [
            self._part(node, primitive)
            for node in self.header["nodes"]
            for primitive in self.header["meshes"][node["mesh"]]["primitives"]
        ]

    def picture(self, texture):
        image = self.header["images"][self.header["textures"][texture]["source"]]
        return np.atleast_3d(np.asarray(Image.open(io.BytesIO(self._view(image["bufferView"])))))

    def sample(self, texture, uvs):
        """Filtered bilinearly, and wrapping."""
        picture = self.picture(texture).astype(float)
        where = (uvs[:, ::-1] * picture.shape[:2] - 0.5).T
        planes = np.moveaxis(picture, 2, 0)
        return np.stack(
            [ndimage.map_coordinates(p, where, order=1, mode="grid-wrap") for p in planes], 1
        )

    def _view(self, index):
        view = self.header["bufferViews"][index]
        return self.buffer[view["byteOffset"] : view["byteOffset"] + view["byteLength"]]

    def _array(self, index):
        accessor = self.header["accessors"][index]
        kind = {5126: "<f4", 5125: "<u4"}[accessor["componentType"]]
        return np.frombuffer(self._view(accessor["bufferView"]), kind).reshape(
            accessor["count"], -1
        )

    def _part(self, node, primitive):
        part = {
            name: self._array(each).astype(float) for name, each in primitive["attributes"].items()
        }
        part["POSITION"] += node["translation"]
        material = self.header["materials"][primitive["material"]]
        faces = self._array(primitive["indices"]).reshape(-1, 3)
        return part | {"name": node["name"], "faces": faces, "material": material}


def scatter(part, count=4000, on_edges=False):
    """Each attribute at points spread evenly over a part, or along its triangles' edges."""
    rng, (a, b, c) = np.random.default_rng(0), part["POSITION"][part["faces"].T]
    areas = np.linalg.norm(np.cross(b - a, c - a), axis=1)
    faces = part["faces"][rng.choice(len(areas), count, p=areas / areas.sum())]
    weights = rng.exponential(size=(count, 3))
    weights[np.arange(count), rng.integers(3, size=count)] *= not on_edges
    weights /= weights.sum(axis=1, keepdims=True)
    return {k: np.einsum("nij,ni->nj", v[faces], weights) for k, v in part.items() if k.isupper()}
