"""What a texture is, as both a model file and a server can tell it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from texloom.errors import NotFoundError
from texloom.field import Periods
from texloom.model import Map


@dataclass(frozen=True)
class TextureInfo:
    name: str
    hash: str
    method: str
    dimensions: int
    dtype: str
    maps: tuple[Map, ...]
    periods: Periods
    model_bytes: int
    fit: Mapping[str, Any]
    """The options that the model was fitted with, and the fitter's measures of it."""

    @property
    def solid(self) -> bool:
        return self.dimensions == 3

    def find_map(self, name: str | None) -> tuple[Map, tuple[int, ...]]:
        """A map and its channels' indices in the model. None is `color`, or else the first map."""
        names = [each.name for each in self.maps]
        if name is None:
            name = "color" if "color" in names else names[0]
        if name not in names:
            raise NotFoundError(f"{self.name!r} has no map {name!r:.80}; it has {', '.join(names)}")
        index = names.index(name)
        first = sum(each.channels for each in self.maps[:index])
        return self.maps[index], tuple(range(first, first + self.maps[index].channels))
