"""What a patch model holds. The kernels check no bounds, so every limit is enforced here."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from texloom.errors import ModelError
from texloom.fields import floats
from texloom.model import Model, integer
from texloom.packing import pack, unpack

CODES = {"uint8": "uint8", "uint16": "uint16", "float32": "uint32"}
TOP_CODE = {"uint8": 255, "uint16": 65535, "float32": (1 << 23) - 1}
FULL_LIGHT, LEAST_STEP = 1 << 23, 1 << 11
"""White, and the least by which the light of two 8-bit codes differs."""
NOISE_SHIFTS = 4096
MOST_PATCHES, LARGEST = 1024, 2048


class Grid(NamedTuple):
    """Cell (i, j) has a patch that starts at (i * width, j * height), and is `overlap` larger."""

    width: int
    height: int
    overlap: int
    node: int
    """Seams are first found on nodes this many texels apart."""
    radius: int
    """How far to each side of a seam the step across it is levelled."""


@dataclass(frozen=True)
class Choices:
    """All that decides which patch a cell gets."""

    costs: np.ndarray
    """(2, patches, patches) uint8: of having the second to the right of the first, or below it."""
    biases: np.ndarray
    """(classes, patches) uint16: the cost of each patch in a cell of each class."""
    shuffles: np.ndarray
    """(count, side, side) uint8: the classes of a square of cells."""
    noise: np.ndarray
    """(NOISE_SHIFTS + patches,) uint8. Each cell adds its own run of these to the costs."""
    sweeps: int


@dataclass(frozen=True)
class Spec:
    grid: Grid
    codes: np.ndarray
    """The (h, w, c) exemplar."""
    float_range: np.ndarray | None
    """For a float32 model, (2, channels): the value of code 0, and the step between codes."""
    light: np.ndarray
    """(256,) int32, rising to FULL_LIGHT: the linear light of evenly spaced sRGB codes."""
    projection: np.ndarray
    """(channels + 1, 3) int64: from codes to the guide's colours. The last row is added."""
    weights: np.ndarray
    """(256,) uint8: the share of a seam's cost that is left at an edge of each strength."""
    origins: np.ndarray
    """(patches, 2) int32: the x and y at which each starts in the exemplar."""
    choices: Choices

    def parameters(self) -> dict[str, Any]:
        height, width, _ = self.codes.shape
        grid = self.grid._asdict()
        return {"width": width, "height": height, "grid": grid, "sweeps": self.choices.sweeps}

    def tensors(self) -> dict[str, np.ndarray]:
        costs = self.choices.costs.reshape(-1, len(self.origins), 1)
        found = pack("exemplar", self.codes) | pack("costs", costs)
        found |= {
            name: getattr(self, name) for name in ("light", "projection", "weights", "origins")
        }
        found |= {name: getattr(self.choices, name) for name in ("biases", "shuffles", "noise")}
        return found if self.float_range is None else found | {"float_range": self.float_range}


def read_spec(model: Model) -> Spec:
    parameters, channels = model.parameters, model.channels
    width, height = (integer(parameters, side, 1, LARGEST) for side in ("width", "height"))
    grid = Grid(*(integer(parameters.get("grid"), name, 1, 1024) for name in Grid._fields))
    lanes, rest = divmod(grid.overlap, grid.node)
    _require(not rest and 4 <= lanes <= 64, "an overlap of 4 to 64 whole nodes")
    _require(grid.radius <= grid.overlap <= min(grid[:2]), "a radius and an overlap within a cell")

    origins = model.shaped("origins", -1, 2, dtype="int32")
    count, room = len(origins), np.subtract((width, height), grid[:2]) - grid.overlap
    _require(count <= MOST_PATCHES, f"at most {MOST_PATCHES} patches")
    _require(bool(((origins >= 0) & (origins <= room)).all()), "patches inside its exemplar")
    shuffles = model.tensor("shuffles", "uint8", 3)
    choices = Choices(
        unpack(model, "costs", (2 * count, count, 1), "uint8").reshape(2, count, count),
        model.shaped("biases", -1, count, dtype="uint16"),
        shuffles,
        model.shaped("noise", NOISE_SHIFTS + count, dtype="uint8"),
        integer(parameters, "sweeps", 1, 8),
    )
    _require(shuffles.shape[1] == shuffles.shape[2], "square shuffles")
    _require(shuffles.max() < len(choices.biases), "a bias for each class")

    codes = unpack(model, "exemplar", (height, width, channels), CODES[model.dtype])
    light, top = model.shaped("light", 256, dtype="int32"), TOP_CODE[model.dtype]
    _require(codes.max() <= top, "codes within its depth")
    rising = np.diff(light.astype(int)).min() >= LEAST_STEP
    _require(light[0] == 0 and light[-1] == FULL_LIGHT and rising, "rising light")
    float_range = floats.read_range(model, top)
    projection = model.shaped("projection", channels + 1, 3, dtype="int64")
    weights = model.shaped("weights", 256, dtype="uint8")
    return Spec(grid, codes, float_range, light, projection, weights, origins, choices)


def _require(condition: bool | np.bool, what: str) -> None:
    if not condition:
        raise ModelError(f"a patch model needs {what}, and this one differs; fit it again")
