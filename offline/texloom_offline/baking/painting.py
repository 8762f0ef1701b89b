"""A texture's values on a surface, as glTF's materials hold them."""

from collections.abc import Callable
from typing import Any

import numpy as np

from texloom import maps
from texloom.model import Map
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom.texture import Texture
from texloom_offline import notes

_BATCH = 1 << 18
_USUAL_ROUGHNESS = 0.8
_PLACED = {"color", "opacity", "normal", "ao", "roughness", "metalness", "emission"}
"""The maps that a glTF material has a place for."""


class Painter:
    def __init__(self, texture: Texture, scale: float, seed: int) -> None:
        self.texture, self.scale, self.seed = texture, scale, seed
        own = self.own = {each.name: each for each in texture.info.maps}
        self.bumpy = "normal" in own and maps.is_normal(own["normal"]) and not texture.info.solid
        self.clipped = False
        """Whether many values have been out of range."""
        self.cut_out = "opacity" in own or ("color" in own and own["color"].alpha)

        wanted = {
            "color": (3 + self.cut_out) * ("color" in own or self.cut_out),
            "normal": 3 * self.bumpy,
            "orm": 3 * ("orm" in maps.offered(texture.info.maps)),
            "emission": 3 * ("emission" in own),
        }
        self.pictures = {name: (Map(name, n, "data"), "uint8") for name, n in wanted.items() if n}
        """Each picture's channels and depth. glTF ignores a picture's own colour space."""
        deep = "uint8" if texture.info.dtype == "uint8" else "uint16"
        for name, each in own.items():
            if name not in _PLACED and name not in self.pictures and each.channels <= 4:
                self.pictures[name] = Map(name, each.channels, "data"), deep
            elif each.channels > 4:
                notes.warn(
                    f"a picture holds four channels; {name} has {each.channels}, and loses some"
                )

    def paint(
        self, positions: np.ndarray, normals: np.ndarray, level: int
    ) -> dict[str, np.ndarray]:
        """Each picture's (n, c) floats. Colour is sRGB, and normals are in the mesh's space."""
        found = self._read(positions, normals, level)
        result = {name: found[name] for name in self.pictures if name in found}
        if "emission" in result:
            result["emission"] = self._rgb(found, "emission", "srgb")
        if "color" in self.pictures:
            result["color"] = self._color(found, "srgb")
        return result

    def vertex_colors(
        self, positions: np.ndarray, normals: np.ndarray, progress: Callable[[float], None]
    ) -> tuple[np.ndarray, np.ndarray | None]:
        """Linear colours, and the mean of `orm` if there is one."""
        colors, total = np.empty((len(positions), 3 + self.cut_out), np.float32), np.zeros(3)
        for start in range(0, len(positions), _BATCH):
            part = slice(start, start + _BATCH)
            found = self._read(positions[part], normals[part], 0)
            colors[part] = self._color(found, "linear").clip(0, 1)
            total += found["orm"][:, :3].sum(axis=0, dtype=np.float64) if "orm" in found else 0
            progress(min((start + _BATCH) / len(positions), 1))
        return colors, (total / len(positions)).clip(0, 1) if "orm" in self.pictures else None

    def plain_material(self, orm: np.ndarray | None = None) -> dict[str, Any]:
        _, roughness, metalness = (1, 1, 0) if orm is None else orm.tolist()
        if not self.own.keys() & {"roughness", "orm"}:
            roughness = _USUAL_ROUGHNESS
        material: dict[str, Any] = {
            "name": self.texture.info.name,
            "pbrMetallicRoughness": {"roughnessFactor": roughness, "metallicFactor": metalness},
            "extras": {
                "texloom": {
                    "hash": self.texture.info.hash,
                    "seed": str(self.seed),
                    "scale": self.scale,
                }
            },
        }
        return material | ({"alphaMode": "MASK", "doubleSided": True} if self.cut_out else {})

    def material(
        self, pictures: dict[str, np.ndarray], add: Callable[[Map, np.ndarray], int]
    ) -> dict[str, Any]:
        material = self.plain_material(np.ones(3) if "orm" in pictures else None)
        pbr = material["pbrMetallicRoughness"]
        for name, pixels in pictures.items():
            texture = {"index": add(self.pictures[name][0], pixels)}
            if name == "color":
                pbr["baseColorTexture"] = texture
            elif name == "normal":
                material["normalTexture"] = texture
            elif name == "orm":
                pbr["metallicRoughnessTexture"] = material["occlusionTexture"] = texture
            elif name == "emission":
                material |= {"emissiveTexture": texture, "emissiveFactor": [1, 1, 1]}
            else:
                material["extras"]["texloom"].setdefault("textures", {})[name] = texture["index"]
        return material

    def _read(
        self, positions: np.ndarray, normals: np.ndarray, level: int
    ) -> dict[str, np.ndarray]:
        names = [*self.own, *["orm"] * ("orm" in self.pictures and "orm" not in self.own)]
        texels = positions * self.scale
        values = self.texture.points(
            (texels + 0.5) / 2**level - 0.5 if level else texels,
            self.seed,
            level,
            normals=None if self.texture.info.solid else normals,
            map=names,
            dtype="float32",
        )
        self.clipped |= bool(np.mean(np.abs(values - 0.5) > 0.51) > 0.001)
        return self.texture.split(values, names)

    def _color(self, found: dict[str, np.ndarray], space: str) -> np.ndarray:
        count = len(next(iter(found.values())))
        rgb = self._rgb(found, "color", space) if "color" in found else np.ones((count, 3))
        if not self.cut_out:
            return rgb
        alpha = found["opacity"][:, :1] if "opacity" in found else found["color"][:, -1:]
        return np.concatenate([rgb, alpha], axis=1)

    def _rgb(self, found: dict[str, np.ndarray], name: str, space: str) -> np.ndarray:
        own = self.own[name]
        rgb = found[name][:, :3] if own.channels - own.alpha > 2 else found[name][:, [0, 0, 0]]
        if (own.color_space == "linear") == (space == "linear"):
            return rgb
        return srgb_to_linear(rgb) if space == "linear" else linear_to_srgb(rgb)
