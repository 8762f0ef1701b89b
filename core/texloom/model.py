"""A fitted model and its file: safetensors with one JSON header. See docs/model-format.md."""

import functools
import hashlib
import json
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import safetensors.numpy

from texloom.atomic import replacing
from texloom.errors import ModelError
from texloom.pixels import DTYPES

FORMAT_VERSION = 1
SUFFIX = ".texloom"
COLOR_SPACES = ("srgb", "linear", "data")
MAX_CHANNELS = 64
_MAX_HEADER_BYTES = 1 << 20


@dataclass(frozen=True)
class Map:
    """A named group of channels. With `alpha`, the last one is straight, linear coverage."""

    name: str
    channels: int
    color_space: str = "srgb"
    alpha: bool = False

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,31}", self.name):
            raise ModelError(f"the map name {self.name!r:.80} is not a short lower-case word")
        if self.color_space not in COLOR_SPACES or self.channels < 1:
            spaces = ", ".join(COLOR_SPACES)
            raise ModelError(f"the map {self.name} needs channels, and a colour space of {spaces}")


def srgb_channels(maps: Sequence[Map]) -> np.ndarray:
    """For each channel of some maps, whether it is sRGB-encoded."""
    return np.array(
        [
            each.color_space == "srgb" and not (each.alpha and channel == each.channels - 1)
            for each in maps
            for channel in range(each.channels)
        ]
    )


def alpha_channel(maps: Sequence[Map]) -> int | None:
    """The channel of some maps that holds coverage, if there is one."""
    ends = np.cumsum([each.channels for each in maps])
    return next((int(end) - 1 for end, each in zip(ends, maps, strict=True) if each.alpha), None)


@dataclass(frozen=True, eq=False)
class Model:
    """Everything that defines a texture. The maps' channels lie side by side, in order."""

    method: str
    method_version: int
    dimensions: int
    dtype: str
    maps: tuple[Map, ...]
    parameters: Mapping[str, Any]
    """What evaluation needs besides the tensors."""
    tensors: Mapping[str, np.ndarray]
    fit: Mapping[str, Any] = field(default_factory=dict)
    """How the model was made and how well it fits; evaluation never reads it."""

    @property
    def channels(self) -> int:
        return sum(each.channels for each in self.maps)

    @functools.cached_property
    def hash(self) -> str:
        """The content hash: both the file's checksum and the version that responses carry."""
        return _digest(self._header(), self.tensors)

    def tensor(self, name: str, dtype: str, ndim: int) -> np.ndarray:
        """A tensor that the method requires, checked for type and rank."""
        found = self.tensors.get(name)
        if found is None or found.dtype != dtype or found.ndim != ndim or not found.size:
            raise ModelError(f"it lacks a {ndim}-dimensional {dtype} tensor {name!r}")
        return found

    def shaped(self, name: str, *shape: int, dtype: str = "float32") -> np.ndarray:
        """A required tensor of some shape, in which a side of -1 may have any length."""
        found = self.tensor(name, dtype, len(shape))
        if any(side not in (-1, own) for side, own in zip(shape, found.shape, strict=True)):
            raise ModelError(f"its tensor {name!r} has the wrong shape; fit it again")
        return found

    def to_bytes(self) -> bytes:
        header = _canonical({**self._header(), "sha256": self.hash})
        tensors = {name: np.ascontiguousarray(each) for name, each in self.tensors.items()}
        return safetensors.numpy.save(tensors, metadata={"texloom": header})

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the model. If that fails, a file already at `path` stays whole."""
        with replacing(Path(path)) as file:
            file.write(self.to_bytes())

    def _header(self) -> dict[str, Any]:
        return {
            "format_version": FORMAT_VERSION,
            "method": self.method,
            "method_version": self.method_version,
            "dimensions": self.dimensions,
            "dtype": self.dtype,
            "maps": [asdict(each) for each in self.maps],
            "parameters": dict(self.parameters),
            "fit": dict(self.fit),
        }


def read_model(path: Path) -> Model:
    """Read and check what all methods share. The ModelError's text completes "cannot load X: "."""
    header, tensors = _read_container(path)
    version = integer(header, "format_version", 1, 2**31)
    if version > FORMAT_VERSION:
        raise ModelError(f"its format {version} is newer than this release reads; upgrade texloom")
    stored = header.pop("sha256", None)
    if stored != _digest(header, tensors):
        raise ModelError("its checksum does not match, so it is damaged; copy or fit it again")
    for name, tensor in tensors.items():
        if tensor.dtype.kind == "f" and not np.isfinite(tensor).all():
            raise ModelError(f"its tensor {name!r} is not finite; fit it again")
    model = Model(
        method=entry(header, "method", str),
        method_version=integer(header, "method_version", 1, 2**31),
        dimensions=integer(header, "dimensions", 2, 3),
        dtype=_choice(header, "dtype", DTYPES),
        maps=tuple(_read_map(each) for each in entry(header, "maps", list)),
        parameters=entry(header, "parameters", dict),
        tensors=tensors,
        fit=entry(header, "fit", dict),
    )
    names = {each.name for each in model.maps}
    if len(names) != len(model.maps) or not 1 <= model.channels <= MAX_CHANNELS:
        raise ModelError(f"its maps need distinct names and 1 to {MAX_CHANNELS} channels in all")
    return model


def entry(table: Any, key: str, kind: type) -> Any:
    """table[key] from a model's header, checked to be of a JSON type."""
    value = table.get(key) if isinstance(table, Mapping) else None
    if type(value) is not kind:
        raise ModelError(f"its header needs {key!r} to be of type {kind.__name__}; fit it again")
    return value


def integer(table: Any, key: str, low: int, high: int) -> int:
    """table[key] from a model's header, checked to be an integer in a range."""
    value = entry(table, key, int)
    if not low <= value <= high:
        raise ModelError(f"its {key!r} is {value}, outside {low} to {high}; fit it again")
    return value


def _choice(table: Any, key: str, choices: tuple[str, ...]) -> str:
    value = entry(table, key, str)
    if value not in choices:
        raise ModelError(f"its {key!r} is {value!r}, not one of {', '.join(choices)}")
    return value


def _read_map(table: Any) -> Map:
    kinds = {"name": str, "channels": int, "color_space": str, "alpha": bool}
    return Map(**{key: entry(table, key, kind) for key, kind in kinds.items()})


def _read_container(path: Path) -> tuple[dict[str, Any], dict[str, np.ndarray]]:
    try:
        if not path.is_file():
            problem = "it is not a file" if path.exists() else "there is no such file"
            raise ModelError(f"{problem}; give the path of a {SUFFIX} model")
        with path.open("rb") as file:
            data = file.read(9)
            length = int.from_bytes(data[:8], "little")
            if length > _MAX_HEADER_BYTES or data[8:] != b"{":
                raise ModelError("it is not a Texloom model; make one with `texloom fit`")
            data += file.read()
    except OSError as error:
        raise ModelError(f"{error.strerror or error}; check the path and its permissions") from None
    try:
        tensors = safetensors.numpy.load(data)
        text = json.loads(data[8 : 8 + length]).get("__metadata__", {}).get("texloom")
        header = json.loads(text or "null")
        _canonical(header)  # Refuses NaN and infinity.
    except (safetensors.SafetensorError, ValueError, KeyError, AttributeError, RecursionError):
        raise ModelError("it is cut short or damaged; copy or fit it again") from None
    if not isinstance(header, dict):
        raise ModelError("it is safetensors but not a Texloom model; make one with `texloom fit`")
    return header, tensors


def _canonical(value: Any) -> str:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)


def _digest(header: Mapping[str, Any], tensors: Mapping[str, np.ndarray]) -> str:
    digest = hashlib.sha256(_canonical(header).encode())
    for name, tensor in sorted(tensors.items()):
        digest.update(_canonical([name, tensor.dtype.name, tensor.shape]).encode())
        digest.update(tensor.astype(tensor.dtype.newbyteorder("<"), copy=False).tobytes())
    return digest.hexdigest()
