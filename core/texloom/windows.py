"""A tile, slice or volume as it goes into a file: with its border, and at each mip level."""

import functools
from typing import TYPE_CHECKING, NamedTuple

from texloom import formats, queries
from texloom.boxes import Box, triple
from texloom.errors import RequestError
from texloom.formats import Encoding, Level
from texloom.formats.layout import Layout
from texloom.queries import Plane, Sampling

if TYPE_CHECKING:
    from texloom.texture import Texture


class Window(NamedTuple):
    texture: "Texture"
    sampling: Sampling
    box: Box
    dimensions: int
    plane: Plane | None = None
    """For a slice, whose box counts its columns and rows."""

    def level(self) -> Level:
        if self.plane:
            read = functools.partial(self.texture.read_plane, self.sampling, self.plane)
        else:
            read = functools.partial(self.texture.read_box, self.sampling)
        return Level(self.box, read)

    def bordered(self, border: int) -> "Window":
        count, level = self.dimensions, self.sampling.view.level
        origin = [each - border for each in self.box.origin[:count]]
        size = [each + 2 * border for each in self.box.size[:count]]
        if self.plane:
            start, u, v = self.plane
            _, box = queries.plane(start, size, "z", (u, v), level, (origin[0], origin[1]))
        else:
            box = queries.box(origin, size, count, level)
        return self._replace(box=box)

    def chain(self, count: int) -> list["Window"]:
        """This, and the same area at the next levels, for as long as it is whole texels of them."""
        found = [self]
        while len(found) < count and (coarser := found[-1]._coarser()):
            found.append(coarser)
        return found

    def planned(self, encoding: Encoding) -> tuple[Layout, list["Window"]]:
        """The layout of this window's file, and the windows that must be read for it."""
        top, sampling = self.bordered(encoding.border), self.sampling
        layout = formats.plan(encoding, sampling.map, sampling.dtype, top.box, self.dimensions)
        return layout, top.chain(len(layout.sizes))

    def _coarser(self) -> "Window | None":
        (origin, size), count, view = self.box, self.dimensions, self.sampling.view
        if self.plane or any(each % 2 for each in origin[:count] + size[:count]):
            return None
        try:
            sampling = queries.sampling(
                self.texture.info,
                view.seed,
                view.level + 1,
                view.asked_period,
                self.sampling.selection.name,
                self.sampling.dtype,
            )
        except RequestError:  # The last level, or a period that is not whole texels of the next.
            return None
        half = Box(triple([each // 2 for each in origin]), triple([-(-each // 2) for each in size]))
        return self._replace(sampling=sampling, box=half)
