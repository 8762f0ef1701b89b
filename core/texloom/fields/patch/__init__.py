"""Patches of the exemplar on a lattice, matched to their neighbours and joined by cheap cuts.

docs/patch.md defines it. All is in integers. In the order of the work:

spec       what a model holds, checked
tables     the tables that are made from its exemplar
choice     which patch each cell gets
seams      where neighbours meet, along the cheapest `paths`
render     the texels of level 0, with `levelling` across the seams
mips       those of the other levels
"""

import functools
import math

import numpy as np

from texloom.field import Field, Periods, Triple, View
from texloom.fields import floats
from texloom.fields.patch import mips, render, seams, tables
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
        self._grid, self._top = spec.grid, TOP_CODE[model.dtype]
        self._choose = Chooser(spec.choices)
        self._curves, self._alpha = srgb_channels(model.maps), alpha_channel(model.maps)
        self._guides = tables.guides(spec.codes, spec.grid, spec.projection, spec.weights)
        self._starts = tables.starts(spec.origins, spec.grid, self._guides.stride)
        self._steps = mips.counter(spec.light, self._top)
        self._codes = functools.lru_cache(16)(self._select)
        self._sums = functools.lru_cache(8)(self._accumulate)
        self.warm_levels = 1, (spec.grid.overlap - 1).bit_length()
        steps = spec.grid.width, spec.grid.height
        self.periods = Periods(math.lcm(*steps), 2 * min(steps), axis_steps=steps)

    def pace(self, view: View) -> float:
        cells = 4**view.level / (self._grid.width * self._grid.height)
        if cells > 4:
            return 5
        per_cell = 2000 if 1 << view.level < self._grid.overlap else 250  # With seams, or without.
        return (8 + 2 * len(view.channels)) * (4 if view.level else 1) + per_cell * cells

    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        grid, side, (width, height, _) = self._grid, 1 << view.level, size
        if side > 2 * min(grid.width, grid.height):
            return np.tile(self._decode(self._mean(view.channels), view), (1, height, width, 1))
        anchors, low = self._cells(
            view, (origin[0] * side, origin[1] * side), (width * side, height * side)
        )
        stride = self._guides.stride
        if side >= grid.overlap:
            total = mips.sum_cells(
                self._sums(view.channels), anchors, grid, stride, low, size[:2], side
            )
            return self._decode(self._encode(total, side**2, view.channels), view).reshape(
                1, height, width, -1
            )

        high = low[0] + width * side, low[1] + height * side
        lines = seams.find(anchors, self._guides, grid, low, high, view.level < _FINE_LEVELS)
        if view.level:
            first = low[0] + side // 4, low[1] + side // 4
            middles = mips.sources(
                anchors, *lines[1:], grid, stride, first, (2 * width, 2 * height), side // 2
            )
            total = mips.sum_quarters(self._sums(view.channels), middles, side // 2, stride)
            texels = self._encode(total, side**2, view.channels)
        else:
            codes, levelled = self._codes(view.channels)
            count = width * height * len(levelled)
            out = np.empty(count + render.SPARE, codes.dtype)
            render.texels(
                codes, anchors, lines, grid, stride, low, size[:2], levelled, self._top, out
            )
            texels = out[:count]
        return self._decode(texels.reshape(1, height, width, -1), view)

    def _cells(self, view: View, origin: Pair, size: Pair) -> tuple[np.ndarray, Pair]:
        """The anchors of the cells that a window of level 0 needs, and its place among them."""
        width, height, _, _, radius = self._grid
        i, j = (origin[0] - radius) // width - 2, (origin[1] - radius) // height - 2
        x, y = origin[0] - i * width, origin[1] - j * height
        count = (x + size[0] + radius) // width + 2, (y + size[1] + radius) // height + 2
        wrap = view.period[0] // width, view.period[1] // height
        picks = self._choose(view.seed, wrap, (i, j), count)
        return seams.anchor_cells(picks, self._starts, width, height * self._guides.stride), (x, y)

    def _select(self, channels: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
        """Some channels' codes, flat; and which are levelled. Coverage stays as sharp as it was."""
        codes = tables.padded(self.spec.codes.take(channels, axis=2), self._grid)
        return np.pad(codes.ravel(), (0, render.SPARE)), np.array(channels) != self._alpha

    def _accumulate(self, channels: tuple[int, ...]) -> np.ndarray:
        flat = self._codes(channels)[0][: -render.SPARE]
        codes = flat.reshape(-1, self._guides.stride, len(channels))
        sums = tables.light_sums(codes, self._curves.take(channels), self.spec.light, self._top)
        return np.pad(sums, [(0, mips.GROUP), (0, 0)])

    def _mean(self, channels: tuple[int, ...]) -> np.ndarray:
        sums = self._sums(channels)[: -mips.GROUP].reshape(-1, self._guides.stride, len(channels))
        (height, width, _), edge = self.spec.codes.shape, tables.margin(self._grid)
        corners = sums[edge::height, edge::width][:2, :2]
        total = np.diff(np.diff(corners, axis=0), axis=1).reshape(1, -1)
        return self._encode(total, height * width, channels)

    def _encode(self, total: np.ndarray, area: int, channels: tuple[int, ...]) -> np.ndarray:
        mips.encode(
            total, area, self._curves.take(channels), self.spec.light, self._steps, self._top
        )
        return total.astype(self.spec.codes.dtype)

    def _decode(self, codes: np.ndarray, view: View) -> np.ndarray:
        return floats.decode(codes, self.spec.float_range, view.channels)
