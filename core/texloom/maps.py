"""What a request's `map` names, and how a field's values become that.

Besides a model's own maps there are `normal_dx`, `orm`, and several side by side. Normals are given
unit length here, so that no method, mip level or interpolation needs to care.
"""

import functools
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from texloom.errors import NotFoundError, RequestError
from texloom.info import TextureInfo
from texloom.model import MAX_CHANNELS, Map
from texloom.pixels import FULL_SCALE, convert

_ORM = {"ao": 1.0, "roughness": 1.0, "metalness": 0.0}
"""The channels of `orm`, and what each is if the model lacks it."""
_GREEN = {"normal": 1, "normal_gl": 1, "normal_dx": -1}
"""The sign of a normal's second channel. Models hold Y+, where green points up the picture."""


class Part(NamedTuple):
    map: Map
    sources: tuple[int | float, ...]
    """For each of its channels: the model's channel, or a constant if it is a float."""
    green: int = 0
    """For a normal, the sign of its second channel; else 0."""


class Selection(NamedTuple):
    parts: tuple[Part, ...]
    map: Map
    """Describes the result's channels."""
    channels: tuple[int, ...]
    """Those of the model that must be computed."""
    plain: bool
    """Whether those are the result, as they are."""

    @property
    def name(self) -> str:
        return ",".join(part.map.name for part in self.parts)

    def finish(self, values: np.ndarray, source: str, target: str) -> np.ndarray:
        """The result in depth `target`, from the computed channels on the scale of `source`."""
        if self.plain:
            return convert(values, source, target)
        planes = []
        for part in self.parts:
            own = [
                np.full(values.shape[:-1], each * FULL_SCALE[source])
                if isinstance(each, float)
                else values[..., self.channels.index(each)]
                for each in part.sources
            ]
            if part.green:
                planes += [
                    convert(each, "float32", target) for each in _unit(own, source, part.green)
                ]
            else:
                planes += [convert(each, source, target) for each in own]
        return np.stack(planes, axis=-1)

    def split(self, texels: np.ndarray) -> dict[str, np.ndarray]:
        ends = np.cumsum([part.map.channels for part in self.parts])[:-1]
        arrays = np.split(texels, ends, axis=-1)
        return {part.map.name: each for part, each in zip(self.parts, arrays, strict=True)}


def select(info: TextureInfo, names: Any) -> Selection:
    """None is `color`, or else the first map. Several names are a list, or have commas between."""
    if names is None:
        return _default(info.maps)
    own = [each.name for each in info.maps]
    names = names.split(",", MAX_CHANNELS) if isinstance(names, str) else names
    if not (isinstance(names, Sequence) and names and all(isinstance(n, str) for n in names)):
        raise RequestError(f"map is {names!r:.80}; give a name, or a list of names")
    names = tuple(dict.fromkeys(each.strip() for each in names))
    names = tuple(own) if names == ("all",) and "all" not in own else names
    for missing in (each for each in names if each not in offered(info.maps)):
        why = ", as a solid has no tangent space" if info.solid and missing in _GREEN else ""
        raise NotFoundError(
            f"{info.name!r} has no map {missing!r:.80}{why}; it has {', '.join(offered(info.maps))}"
        )
    return _selection(info.maps, names)


@functools.lru_cache(256)
def _default(maps: tuple[Map, ...]) -> Selection:
    return _selection(maps, ("color" if "color" in offered(maps) else maps[0].name,))


@functools.lru_cache(256)
def _selection(maps: tuple[Map, ...], names: tuple[str, ...]) -> Selection:
    parts = tuple(offered(maps)[name] for name in names)
    sources = [each for part in parts for each in part.sources]
    channels = tuple(dict.fromkeys(each for each in sources if isinstance(each, int)))
    plain = len(channels) == len(sources) and not any(part.green for part in parts)
    result = parts[0].map if len(parts) == 1 else Map("packed", len(sources), "data")
    return Selection(parts, result, channels, plain)


def is_normal(map: Map) -> bool:
    return map.name in _GREEN and map.channels == 3


@functools.lru_cache(256)
def offered(maps: tuple[Map, ...]) -> Mapping[str, Part]:
    found, first = {}, 0
    for each in maps:
        found[each.name] = Part(each, tuple(range(first, first + each.channels)))
        first += each.channels
    if (normal := found.get("normal")) and normal.map.channels == 3:
        found |= {name: Part(Map(name, 3, "data"), normal.sources, g) for name, g in _GREEN.items()}
    if found.keys() & _ORM:
        sources = (found[name].sources[0] if name in found else each for name, each in _ORM.items())
        found.setdefault("orm", Part(Map("orm", 3, "data"), tuple(sources)))
    return found


def _unit(planes: list[np.ndarray], source: str, green: int) -> list[np.ndarray]:
    """Encoded normals at unit length, facing out. Every machine rounds these steps alike."""
    x, y, z = (each.astype(np.float32) * np.float32(2 / FULL_SCALE[source]) - 1 for each in planes)
    z = np.maximum(z, np.float32(1e-6))
    half = 0.5 / np.sqrt(x * x + y * y + z * z)
    return [x * half + 0.5, y * (green * half) + 0.5, z * half + 0.5]
