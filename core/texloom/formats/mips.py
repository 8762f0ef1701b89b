"""The levels of a mip chain: the texture's own while they line up, and averages after that."""

import functools
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from texloom.boxes import Box
from texloom.field import Triple
from texloom.formats.layout import Layout
from texloom.maps import is_normal
from texloom.model import Map, srgb_channels
from texloom.pixels import convert, linear_to_srgb, srgb_to_linear

_SLAB_SAMPLES = 1 << 22


class Level(NamedTuple):
    box: Box
    read: Callable[[Box], np.ndarray]
    """Gives the (d, h, w, c) texels of any part of the box."""

    @classmethod
    def of(cls, size: Triple, texels: Callable[[], np.ndarray]) -> "Level":
        """A level that is one array, made when it is first read."""
        whole, once = Box((0, 0, 0), size), functools.cache(texels)
        return cls(whole, lambda part: once()[part.within(whole)])


def chain(given: Sequence[Level], layout: Layout) -> list[Level]:
    """A level for each of the layout's sizes. Those not given are reduced from the last that is."""
    levels = list(given[: len(layout.sizes)])
    if len(levels) < len(layout.sizes):
        last = levels.pop()
        levels.append(Level.of(last.box.size, functools.partial(last.read, last.box)))
    for size in layout.sizes[len(levels) :]:
        levels.append(Level.of(size, functools.partial(_reduce, levels[-1], size, layout.source)))
    return levels


def _reduce(finer: Level, size: Triple, map: Map) -> np.ndarray:
    """Each texel is the mean of the area that it covers, in linear light for colour."""
    texels, encoded = finer.read(finer.box), srgb_channels([map])
    result = np.empty((*size[::-1], map.channels), texels.dtype)
    rows, weights = _taps(texels.shape[1], size[1])
    step = max(_SLAB_SAMPLES // texels[:, 0].size, 1)
    for top in range(0, size[1], step):
        own = slice(top, top + step)
        first, last = rows[own].min(), rows[own].max()
        values = convert(texels[:, first : last + 1], texels.dtype.name, "float32")
        values = np.where(encoded, srgb_to_linear(values), values) if encoded.any() else values
        values = _sum(values, 1, rows[own] - first, weights[own])
        for axis in (0, 2):
            values = _sum(values, axis, *_taps(values.shape[axis], size[2 - axis]))
        if is_normal(map):
            length = np.sqrt(np.square(2 * values - 1).sum(-1, keepdims=True))
            values = (values - 0.5) / np.maximum(length, 1e-6) + 0.5
        values = np.where(encoded, linear_to_srgb(values), values) if encoded.any() else values
        result[:, own] = convert(values, "float32", texels.dtype.name)
    return result


@functools.lru_cache(64)
def _taps(before: int, after: int) -> tuple[np.ndarray, np.ndarray]:
    """For each new texel: the old ones under it, and the share of each."""
    edges = np.arange(after + 1)[:, None] * before / after
    count = 3 if before % after else before // after
    old = np.floor(edges[:-1]).astype(int) + np.arange(count)
    shares = (np.minimum(old + 1, edges[1:]) - np.maximum(old, edges[:-1])).clip(0) * after / before
    return np.minimum(old, before - 1), shares.astype(np.float32)


def _sum(values: np.ndarray, axis: int, old: np.ndarray, shares: np.ndarray) -> np.ndarray:
    shares = shares.T.reshape(-1, len(old), *[1] * (3 - axis))
    return functools.reduce(
        np.add, (values.take(each, axis) * share for each, share in zip(old.T, shares, strict=True))
    )
