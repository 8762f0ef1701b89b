"""Patches of the exemplar on a lattice, matched to their neighbours and joined by cheap cuts.

docs/patch.md defines it. All is in integers. In the order of the work:

spec    what a model holds, checked
tables  the tables that are made from its exemplar
choice  which patch each cell gets
seams   where neighbours meet
render  the texels of any level
"""

import functools
import math

import numpy as np

from texloom.field import Field, Periods, Triple, View
from texloom.fields.patch import render, seams, tables
from texloom.fields.patch.choice import Chooser, Pair
from texloom.fields.patch.spec import TOP_CODE, read_spec
from texloom.model import Model, alpha_channel, srgb_channels

_FINE_LEVELS = 3
"""From this level on, seams are found on the nodes only."""


def open_field(model: Model) -> Field:
    return PatchField(model)


class PatchField(Field):
    cluster = 128

    def __init__(self, model: Model) -> None:
        self.spec = spec = read_spec(model)
        self._grid, self._top, self._choose = (
            spec.grid,
            TOP_CODE[model.dtype],
            Chooser(spec.choices),
        )
        self._curves, self._alpha = srgb_channels(model.maps), alpha_channel(model.maps)
        self._guides = tables.guides(spec.codes, spec.grid, spec.projection, spec.weights)
        self._starts = tables.starts(spec.origins, spec.grid, self._guides.stride)
        self._knots = render.first_knots(spec.light)
        self._codes = functools.lru_cache(16)(self._select)
        self._sums = functools.lru_cache(8)(self._accumulate)
        self.warm_levels = 1, (spec.grid.overlap - 1).bit_length()
        steps = spec.grid.width, spec.grid.height
        self.periods = Periods(math.lcm(*steps), 2 * min(steps), axis_steps=steps)

    def pace(self, view: View) -> float:
        cells = 4**view.level / (self._grid.width * self._grid.height)
        return (
            5
            if cells > 4
            else (20 + 10 * len(view.channels)) * min(4**view.level, 6) + 1000 * cells
        )

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        grid, side, (width, height, _) = self._grid, 1 << view.level, size
        if side > 2 * min(grid.width, grid.height):
            return np.tile(self._decode(self._mean(view.channels), view), (1, height, width, 1))
        anchors, low = self._cells(
            view, (origin[0] * side, origin[1] * side), (width * side, height * side)
        )
        stride = self._guides.stride
        if side >= grid.overlap:
            total = render.sum_cells(
                self._sums(view.channels), anchors, grid, stride, low, size[:2], side
            )
            return self._decode(self._encode(total, side**2, view.channels), view).reshape(
                1, height, width, -1
            )

        high = low[0] + width * side, low[1] + height * side
        junctions, xs, ys = seams.find(
            anchors, self._guides, grid, low, high, view.level < _FINE_LEVELS
        )
        if view.level:
            first = low[0] + side // 4, low[1] + side // 4
            middles = render.sources(
                anchors, xs, ys, grid, stride, first, (2 * width, 2 * height), side // 2
            )
            total = render.sum_quarters(self._sums(view.channels), middles, side // 2, stride)
            texels = self._encode(total, side**2, view.channels)
        else:
            codes, padded = self._codes(view.channels)
            texel = codes[0].nbytes
            out = np.empty(width * height * texel + render.SPARE, np.uint8)
            render.copy_runs(padded, texel, anchors, xs, ys, grid, stride, low, size[:2], out)
            texels = np.ndarray((height, width, codes.shape[1]), codes.dtype, out)
            # Coverage stays as sharp as it was.
            levelled = np.flatnonzero(np.array(view.channels) != self._alpha)
            render.level_seams(
                codes, anchors, junctions, xs, ys, grid, stride, low, levelled, self._top, texels
            )
        return self._decode(texels, view).reshape(1, height, width, -1)

    def _cells(self, view: View, origin: Pair, size: Pair) -> tuple[np.ndarray, Pair]:
        """The anchors of the cells that a window of level 0 needs, and its place among them."""
        grid, sides = self._grid, self._grid[:2]
        i, j = ((at - grid.radius) // side - 2 for at, side in zip(origin, sides, strict=True))
        low = origin[0] - i * grid.width, origin[1] - j * grid.height
        columns, rows = ((low[a] + size[a] + grid.radius) // sides[a] + 2 for a in (0, 1))
        wrap = view.period[0] // grid.width, view.period[1] // grid.height
        anchors = self._starts[self._choose(view.seed, wrap, (i, j), (columns, rows))]
        anchors -= np.arange(columns) * grid.width
        anchors -= np.arange(rows)[:, None] * (grid.height * self._guides.stride)
        return anchors, low

    def _select(self, channels: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
        """Some channels as (texels, c); and their bytes, with spare ones after them."""
        codes = tables.padded(self.spec.codes.take(channels, axis=2), self._grid)
        data = np.pad(codes.reshape(-1).view(np.uint8), (0, render.SPARE))
        return np.ndarray((codes[..., 0].size, len(channels)), codes.dtype, data), data

    def _accumulate(self, channels: tuple[int, ...]) -> np.ndarray:
        codes = self._codes(channels)[0].reshape(-1, self._guides.stride, len(channels))
        return tables.light_sums(codes, self._curves.take(channels), self.spec.light, self._top)

    def _mean(self, channels: tuple[int, ...]) -> np.ndarray:
        sums = self._sums(channels).reshape(-1, self._guides.stride, len(channels))
        (height, width, _), edge = self.spec.codes.shape, tables.margin(self._grid)
        corners = sums[edge::height, edge::width][:2, :2]
        total = np.diff(np.diff(corners, axis=0), axis=1).reshape(1, -1)
        return self._encode(total, height * width, channels)

    def _encode(self, total: np.ndarray, area: int, channels: tuple[int, ...]) -> np.ndarray:
        render.encode(
            total, area, self._curves.take(channels), self.spec.light, self._knots, self._top
        )
        return total.astype(self.spec.codes.dtype)

    def _decode(self, codes: np.ndarray, view: View) -> np.ndarray:
        if self.spec.float_range is None:
            return codes
        low, step = self.spec.float_range[:, view.channels]
        return codes.astype(np.float32) * step + low
