"""The pictures of a surface that has UVs."""

import math
from collections.abc import Callable

import numpy as np

from texloom.pixels import convert
from texloom.queries import MAX_LEVEL
from texloom.triplanar import unit
from texloom_offline import notes
from texloom_offline.baking import raster
from texloom_offline.baking.normals import directions
from texloom_offline.baking.painting import Painter
from texloom_offline.baking.surfaces import Surface, uv_areas

_BLOCK = 512
"""Texels are painted a square at a time, whose points lie near one another."""


def paint(
    surface: Surface, side: int, painter: Painter, progress: Callable[[float], None]
) -> dict[str, np.ndarray]:
    """Each of the painter's pictures, (side, side, c)."""
    assert surface.uvs is not None
    corners = surface.uvs[surface.faces].astype(np.float64) * side - 0.5
    owners, inside, again = raster.owners(corners, side)
    if again > 0.02 * inside:
        notes.warn(
            f"{again / inside:.0%} of {surface.name!r:.80} shares its UVs with another part, "
            "whose texture it will show; leave out --keep-uvs to unwrap it"
        )
    a, b, c = (surface.positions[each] for each in surface.faces.T)
    area = np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2
    step = math.sqrt(area / max(np.abs(uv_areas(corners)).sum(), 1))
    level = _level(step * painter.scale, side)

    pictures = {n: np.zeros((side, side, m.channels), d) for n, (m, d) in painter.pictures.items()}
    sums, count = dict.fromkeys(pictures, np.zeros(1)), 0
    blocks = [(y, x) for y in range(0, side, _BLOCK) for x in range(0, side, _BLOCK)]
    for done, (top, left) in enumerate(blocks, 1):
        rows, columns = np.nonzero(owners[top : top + _BLOCK, left : left + _BLOCK] >= 0)
        if len(rows):
            at = rows + top, columns + left
            painted = _texels(surface, corners, owners[at], at, side, step, painter, level)
            for name, values in painted.items():
                pictures[name][at] = convert(values, "float32", pictures[name].dtype.name)
                sums[name] = sums[name] + values.sum(axis=0, dtype=np.float64)
            count += len(rows)
        progress(done / len(blocks))

    # The texture's mean is what a far mip level should find between the charts.
    for name, picture in pictures.items():
        mean = np.array((0.5, 0.5, 1)) if name == "normal" else sums[name] / max(count, 1)
        np.copyto(
            picture, convert(mean, "float32", picture.dtype.name), where=owners[..., None] < 0
        )
    return pictures


def _level(texels: float, side: int) -> int:
    """The mip level for an atlas that has one texel for this many of the texture's, each way."""
    level = min(max(round(math.log2(max(texels, 1)) - 0.1), 0), MAX_LEVEL)
    if level:
        notes.say(
            f"a {side} x {side} atlas has room for mip level {level} only; "
            "for more detail, raise --resolution or lower --scale"
        )
    return level


def _texels(
    surface: Surface,
    corners: np.ndarray,
    owners: np.ndarray,
    at: tuple[np.ndarray, np.ndarray],
    side: int,
    step: float,
    painter: Painter,
    level: int,
) -> dict[str, np.ndarray]:
    faces, own = surface.faces[owners], corners[owners]

    def mixed(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        first = values[faces[:, 0]]
        return first + sum((values[faces[:, i]] - first) * weights[i][:, None] for i in (1, 2))

    # Of a texel's repeats, the one by its triangle. In the gutter, a weight is negative.
    texels = np.stack(at[::-1], axis=1).astype(np.float64)
    middles = (own.min(axis=1) + own.max(axis=1)) / 2
    x, y = (own - (texels - side * np.rint((texels - middles) / side))[:, None]).T
    weights = np.array([x[i - 2] * y[i - 1] - x[i - 1] * y[i - 2] for i in range(3)])
    weights /= weights.sum(axis=0)
    within = weights.clip(0) / weights.clip(0).sum(axis=0)
    positions, normals = mixed(surface.positions, weights), mixed(surface.normals, within)

    # A triangle that its UVs have crushed would be carried on for ever.
    low, high = (f(surface.positions[faces], axis=1) for f in (np.min, np.max))
    positions = positions.clip(low - 4 * raster.GUTTER * step, high + 4 * raster.GUTTER * step)

    normals = directions(normals)
    values = painter.paint(positions, normals, level)
    if surface.tangents is not None:
        # Solve for what a renderer will turn back into this normal.
        ups = np.cross(surface.normals[faces], surface.tangents[faces, :3])
        up = unit(np.einsum("nij,ni,in->nj", ups, surface.tangents[faces, 3], within))
        right, wanted = unit(mixed(surface.tangents[:, :3], within)), 2 * values["normal"] - 1
        duals = np.cross(up, normals), np.cross(normals, right), np.cross(right, up)
        local = np.stack([np.einsum("ij,ij->i", each, wanted) for each in duals], axis=1)
        local *= np.sign(np.einsum("ij,ij->i", duals[0], right))[:, None]
        local[:, 2] = local[:, 2].clip(1e-3)
        values["normal"] = unit(local) / 2 + 0.5
    return values
