"""What a texture is, as both a model file and a server can tell it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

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

    def record(self) -> dict[str, Any]:
        """As JSON has it."""
        return {**asdict(self), "solid": self.solid}
