"""Users' arguments, checked and turned into queries. Local and remote textures share these."""

import math
import operator
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from texloom.boxes import Box, triple
from texloom.errors import RequestError
from texloom.field import ENDLESS, Periods, Triple, View
from texloom.info import TextureInfo
from texloom.maps import Selection, select
from texloom.model import Map
from texloom.pixels import DTYPES, SAMPLE_BYTES

REACH = 1 << 52
"""How far from zero a position may lie, in texels of level 0. Doubles count exactly up to here."""
MAX_LEVEL = 40
MAX_SIDE = (1 << 31) - 1
PLANE_AXES = {"x": (1, 2), "y": (0, 2), "z": (0, 1)}
"""For a slice across each axis: the axes along its columns and its rows."""
_SIDE_NAMES = ("width", "height", "depth")
_NOT_SEQUENCES = (str, bytes, dict, set, frozenset)

Vector = tuple[float, float, float]


class Sampling(NamedTuple):
    """Which values to read and in what form."""

    view: View
    selection: Selection
    dtype: str

    @property
    def map(self) -> Map:
        return self.selection.map

    @property
    def texel_bytes(self) -> int:
        return self.map.channels * SAMPLE_BYTES[self.dtype]


class Plane(NamedTuple):
    """Texel (column, row) of a plane is the point (origin + column * u) + row * v."""

    origin: Vector
    u: Vector
    v: Vector

    def positions(self, box: Box) -> np.ndarray:
        """The (h * w, 3) points of a box of columns and rows."""
        columns, rows = (np.arange(box.size[a], dtype=np.float64) + box.origin[a] for a in (0, 1))
        points = np.empty((len(rows), len(columns), 3))
        for a in range(3):
            along = self.origin[a] + columns * self.u[a]
            np.add(along, (rows * self.v[a])[:, None], out=points[..., a])
        return points.reshape(-1, 3)

    def lattice_box(self, box: Box) -> Box | None:
        """The texels under a box of columns and rows, if this is an axis slice through centres."""
        for axes in PLANE_AXES.values():
            if (self.u, self.v) == _units(axes) and all(c.is_integer() for c in self.origin):
                origin, size = [int(c) for c in self.origin], [1, 1, 1]
                for side, axis in enumerate(axes):
                    origin[axis] += box.origin[side]
                    size[axis] = box.size[side]
                return Box(triple(origin), triple(size))
        return None


def sampling(
    info: TextureInfo, seed: Any, level: Any, period: Any, map_name: Any, dtype: Any
) -> Sampling:
    level = whole("level", level, 0, MAX_LEVEL)
    chosen = select(info, map_name)
    view = View(
        whole("seed", seed, 0, 2**64 - 1), level, _period(info, period, level), chosen.channels
    )
    return Sampling(view, chosen, info.dtype if dtype is None else _dtype(dtype))


def box(origin: Any, size: Any, count: int, level: int) -> Box:
    """A tile (count 2) or a volume (count 3)."""
    if count == 2 and type(origin) is type(size) is tuple and len(origin) == len(size) == 2:
        (x, y), (width, height), reach = origin, size, REACH >> level  # The usual case, quickly.
        if type(x) is type(y) is type(width) is type(height) is int and (
            0 < width <= MAX_SIDE
            and 0 < height <= MAX_SIDE
            and -reach <= x <= reach - width
            and -reach <= y <= reach - height
        ):
            return Box((x, y, 0), (width, height, 1))
    low, sides = [0, 0, 0], [1, 1, 1]
    origin, size = _sequence("origin", origin, count), _sequence("size", size, count)
    for axis in range(count):
        low[axis] = start = whole("origin", origin[axis])
        sides[axis] = side = whole(_SIDE_NAMES[axis], size[axis], 1, MAX_SIDE)
        _check_reach(max(-start, start + side - 1), level)
    return Box(triple(low), triple(sides))


def plane(
    origin: Any, size: Any, axis: Any, basis: Any, level: int, first: tuple[int, int] = (0, 0)
) -> tuple[Plane, Box]:
    """A slice's plane, and the box of its columns and rows that starts at `first`."""
    if basis is None and not isinstance(axis, str):
        axis, basis = "z", axis
    if basis is not None:
        u, v = (_vector("a basis vector", each) for each in _sequence("basis", basis, 2))
    elif axis in PLANE_AXES:
        u, v = _units(PLANE_AXES[axis])
    else:
        raise RequestError(f"axis is {axis!r:.80}; choose x, y or z, or give two basis vectors")
    found = Plane(_vector("origin", origin), u, v)
    width, height, _ = box((0, 0), size, 2, 0).size
    for column in (first[0], first[0] + width - 1):
        for row in (first[1], first[1] + height - 1):
            for a in range(3):
                _check_reach(abs(found.origin[a] + column * u[a] + row * v[a]), level)
    scaled = [np.divide(each, max(map(abs, each)) or 1) for each in (u, v)]
    if not np.cross(scaled[0], scaled[1]).any():
        raise RequestError(
            f"basis vectors {u} and {v} span no plane; give two different directions"
        )
    return found, Box((*first, 0), (width, height, 1))


def positions(
    info: TextureInfo, points: Any, level: int, normals: Any = None
) -> tuple[np.ndarray, np.ndarray | None]:
    """Points as (n, 2 or 3) float64, and their normals if a 2D texture is to be projected.

    On a solid, (n, 2) points lie at z = 0.
    """
    array, distance = _vectors("position", points, (2, 3) if normals is None else (3,))
    if normals is None and array.shape[1] > info.dimensions:
        raise RequestError(
            f"{info.name!r} is a 2D texture; give (x, y) positions, or normals to project it by, "
            "or fit it with --solid"
        )
    _check_reach(distance, level)
    if normals is None:
        return array, None
    normals, _ = _vectors("normal", normals, (3,))
    if len(normals) != len(array):
        raise RequestError(
            f"there are {len(array)} positions and {len(normals)} normals; give one for each"
        )
    if info.solid:
        return array, None
    if not (directed := normals.any(axis=1)).all():
        raise RequestError(f"normal {np.argmin(directed)} is zero; give each a direction")
    return array, normals


def _vectors(name: str, values: Any, widths: tuple[int, ...]) -> tuple[np.ndarray, float]:
    """Rows of finite doubles, and the largest magnitude among them."""
    shapes = " or ".join(f"(n, {each})" for each in widths)
    try:
        array = np.asarray(values)
    except (TypeError, ValueError):
        array = np.asarray(None)
    if array.dtype.kind not in "iuf":
        raise RequestError(f"{name}s are not an array of numbers; give shape {shapes}")
    if array.shape == (0,):
        array = array.reshape(0, widths[0])
    if array.ndim != 2 or array.shape[1] not in widths:
        raise RequestError(f"{name}s have shape {array.shape}; give {shapes}")
    array = np.ascontiguousarray(array, np.float64)
    if not math.isfinite(largest := np.maximum(-array.min(initial=0), array.max(initial=0))):
        index = int(np.argmin(np.isfinite(array).all(axis=1)))
        raise RequestError(f"{name} {index} is {array[index].tolist()}; all must be finite")
    return array, largest


def require_solid(info: TextureInfo, what: str) -> None:
    if not info.solid:
        raise RequestError(
            f"{info.name!r} is a 2D texture and has no {what}; "
            "ask for a tile, or fit it with --solid"
        )


def whole(name: str, value: Any, low: int | None = None, high: int | None = None) -> int:
    """A whole number, within limits if they are given."""
    try:
        number = operator.index(value)
    except TypeError:
        if not (isinstance(value, float | np.floating) and value.is_integer()):
            raise RequestError(f"{name} is {value!r:.80}; give a whole number") from None
        number = int(value)
    if low is not None and high is not None and not low <= number <= high:
        raise RequestError(f"{name} is {number}; give a whole number from {low} to {high}")
    return number


def _sequence(name: str, values: Any, count: int) -> Sequence[Any]:
    try:
        if len(values) == count and not isinstance(values, _NOT_SEQUENCES):
            return values
    except TypeError:
        pass
    raise RequestError(f"{name} is {values!r:.80}; give {count} values")


def _vector(name: str, values: Any) -> Vector:
    items = _sequence(name, values, 3)
    try:
        x, y, z = (float(each) for each in items)
        if all(math.isfinite(each) for each in (x, y, z)):
            return x, y, z
    except (TypeError, ValueError, OverflowError):
        pass
    raise RequestError(f"{name} is {values!r:.80}; give three finite numbers")


def _units(axes: tuple[int, int]) -> tuple[Vector, Vector]:
    u, v = ((float(axis == 0), float(axis == 1), float(axis == 2)) for axis in axes)
    return u, v


def _check_reach(distance: float, level: int) -> None:
    if not distance <= REACH >> level:
        raise RequestError(
            f"the request reaches {distance} texels from zero; at level {level}, "
            f"keep every coordinate within 2^{52 - level} of it"
        )


def _dtype(dtype: Any) -> str:
    try:
        name = np.dtype(dtype).name
    except (TypeError, ValueError):
        name = str(dtype)
    if name not in DTYPES:
        raise RequestError(f"dtype is {name:.80}; choose {', '.join(DTYPES)}")
    return name


def _period(info: TextureInfo, period: Any, level: int) -> Triple:
    period = info.periods.default if period is None else period
    if period is None:
        return ENDLESS
    period = period.tolist() if isinstance(period, np.ndarray) else period
    given = list(period) if isinstance(period, Sequence) else [period]
    if len(given) == 1:
        given *= info.dimensions
    if len(given) != info.dimensions:
        raise RequestError(f"period is {period!r:.80}; give 1 or {info.dimensions} whole numbers")
    sides = [whole("period", each) for each in given]
    if tuple(sides) != info.periods.default:  # A field's own period serves at every level.
        rule = info.periods
        steps = rule.axis_steps or (rule.step,) * len(sides)
        rules = [replace(rule, step=step, minimum=max(rule.minimum, 2 * step)) for step in steps]
        sides = [_honoured(*each, level) for each in zip(rules, sides, strict=True)]
    return triple(sides + [0] * (3 - info.dimensions))


def _honoured(rule: Periods, period: int, level: int) -> int:
    """A period must suit the field, and be whole texels at this level or fit evenly into one."""
    step = math.lcm(rule.step, 1 << level)
    near = min(max(period, rule.minimum), rule.maximum) // step * step
    candidates = {near - step, near, near + step, *(1 << bits for bits in range(level))}
    possible = sorted(
        each for each in candidates if rule.minimum <= each <= rule.maximum and not each % rule.step
    )
    if period in possible:
        return period
    below = [each for each in possible if each < period]
    above = [each for each in possible if each > period]
    nearest = " or ".join(str(each) for each in below[-1:] + above[:1]) or "a lower level"
    where = f" at level {level}" if level else ""
    raise RequestError(f"this texture cannot wrap with period {period}{where}; use {nearest}")
