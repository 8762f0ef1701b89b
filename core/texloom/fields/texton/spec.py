"""What a texton model holds. The kernels check no bounds, so every limit is enforced here."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from texloom.errors import ModelError
from texloom.fields import floats
from texloom.model import Model, entry, integer

SPAN_BITS = 14
"""The colour tables cover 2^14 values of the noise, centred on zero."""
HALF_SPAN = 1 << (SPAN_BITS - 1)
FRACTION_BITS = 8
"""The colour tables count 1/256 of an output code."""
TOP_CODE = {"uint8": 255, "uint16": 65535, "float32": (1 << 21) - 1}
MAX_SUPPORT = 256
MAX_SPOT_TEXELS = 64**3
MAX_COUNT = 1 << 15
"""The most impacts that a cell may have."""
MAX_SHIFT = 8


@dataclass(frozen=True)
class Layer:
    """One spot noise, on a grid 2^shift times coarser than level 0."""

    texton: np.ndarray
    """(d, h, w, axes) int16; d is 1 in 2D."""
    counts: np.ndarray
    """uint32, ascending: a cell has as many impacts as there are entries up to its first word."""
    shift: int
    last_level: int
    """Past this mip level the layer is too fine to see and is left out."""

    @property
    def cell_bits(self) -> tuple[int, ...]:
        """Along x, y and z, a cell is the smallest power of two that holds the texton."""
        return tuple((side - 1).bit_length() for side in self.texton.shape[2::-1])


@dataclass(frozen=True)
class Spec:
    dimensions: int
    dtype: str
    layers: tuple[Layer, ...]
    """From fine to coarse."""
    colors: tuple[np.ndarray, ...]
    """For each level up to `flat_level`, (axes, knots, channels) int32."""
    index_shift: int
    """How many low bits of the noise the colour map ignores."""
    float_range: np.ndarray | None
    """For a float32 model, (2, channels): the value of code 0, and the step between codes."""

    @property
    def axes(self) -> int:
        """The noise's channels: the exemplar's principal colour axes."""
        return self.layers[0].texton.shape[-1]

    @property
    def flat_level(self) -> int:
        """From this level on the texture is its mean colour."""
        return max(layer.last_level for layer in self.layers) + 1

    def parameters(self) -> dict[str, Any]:
        return {
            "index_shift": self.index_shift,
            "layers": [
                {"shift": each.shift, "last_level": each.last_level} for each in self.layers
            ],
        }

    def tensors(self) -> dict[str, np.ndarray]:
        tensors = {f"colors.{level}": table for level, table in enumerate(self.colors)}
        for index, layer in enumerate(self.layers):
            tensors |= {f"texton.{index}": layer.texton, f"counts.{index}": layer.counts}
        if self.float_range is not None:
            tensors["float_range"] = self.float_range
        return tensors


def read_spec(model: Model) -> Spec:
    entries = entry(model.parameters, "layers", list)
    _require(1 <= len(entries) <= MAX_SHIFT + 1, f"1 to {MAX_SHIFT + 1} layers")
    layers = tuple(_read_layer(model, index, each) for index, each in enumerate(entries))
    shifts = [layer.shift for layer in layers]
    _require(shifts == sorted(set(shifts)), "layers in order from fine to coarse")
    axes = layers[0].texton.shape[-1]
    _require(axes <= model.channels, "no more colour axes than channels")
    _require(all(each.texton.shape[-1] == axes for each in layers), "the same axes in all layers")

    levels = max(layer.last_level for layer in layers) + 2
    colors = tuple(model.tensor(f"colors.{level}", "int32", 3) for level in range(levels))
    for table in colors:
        intervals = table.shape[1] - 1
        _require(table.shape[::2] == (axes, model.channels), "a colour table for each axis")
        _require(intervals > 0 and (1 << SPAN_BITS) % intervals == 0, "2^n + 1 knots in a table")

    float_range = floats.read_range(model, TOP_CODE[model.dtype])
    index_shift = integer(model.parameters, "index_shift", 0, 8)
    return Spec(model.dimensions, model.dtype, layers, colors, index_shift, float_range)


def _read_layer(model: Model, index: int, table: Any) -> Layer:
    texton = model.tensor(f"texton.{index}", "int16", 4)
    counts = model.tensor(f"counts.{index}", "uint32", 1)
    sides = texton.shape[3 - model.dimensions : 3]
    _require(model.dimensions == 3 or len(texton) == 1, "flat textons in 2D")
    _require(2 <= min(sides) <= max(sides) <= MAX_SUPPORT, f"textons 2 to {MAX_SUPPORT} wide")
    _require(
        texton[..., 0].size <= MAX_SPOT_TEXELS, f"at most {MAX_SPOT_TEXELS} texels in a texton"
    )
    _require(len(counts) <= MAX_COUNT, f"at most {MAX_COUNT} impacts in a cell")
    _require(bool((counts[1:] >= counts[:-1]).all()), "an ascending table of counts")
    shift = integer(table, "shift", 0, MAX_SHIFT)
    # This bounds the cells that one texel depends on, and so the cost of a tile.
    last_level = integer(table, "last_level", shift, shift + (min(sides) - 1).bit_length())
    return Layer(texton, counts, shift, last_level)


def _require(condition: bool, what: str) -> None:
    if not condition:
        raise ModelError(f"a texton model needs {what}, and this one differs; fit it again")
