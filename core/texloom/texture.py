"""The public face of a texture, the same whether it is computed here or on a server."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Sequence, Sized
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from texloom import formats, maps, queries
from texloom.boxes import Box
from texloom.errors import TooLargeError
from texloom.info import TextureInfo
from texloom.queries import Plane, Sampling
from texloom.windows import Window

Names = str | Sequence[str] | None
Period = int | Sequence[int] | None


class Texture(ABC):
    """An endless texture. All methods are thread-safe and return new C-ordered arrays.

    x runs right, y down and z into the picture. Integer positions are texel centres. The options
    that all four queries share:

    seed:   0 to 2^64 - 1. Each gives an unrelated texture of the same material.
    level:  the mip level. Positions and sizes count texels of that level.
    period: makes the texture wrap; in texels of level 0, one for all axes or one for each.
    map:    which of the model's maps to read; `color` by default. Several lie side by side.
    dtype:  uint8, uint16 or float32 (where 1 is full scale); the exemplar's by default.
    """

    info: TextureInfo
    _last: tuple[tuple[Any, ...], Sampling | None] = (), None

    def tile(
        self,
        origin: Sequence[int] = (0, 0),
        size: Sequence[int] = (256, 256),
        seed: int = 0,
        level: int = 0,
        *,
        period: Period = None,
        map: Names = None,
        dtype: DTypeLike | None = None,
    ) -> np.ndarray:
        """The (h, w, c) window of size (w, h) at origin (x, y). A solid's lies at z = 0."""
        sampling = self._sampling(seed, level, period, map, dtype)
        return self.read_box(sampling, queries.box(origin, size, 2, sampling.view.level))[0]

    def slice(
        self,
        origin: Sequence[float] = (0, 0, 0),
        size: Sequence[int] = (256, 256),
        axis: str | Sequence[Sequence[float]] = "z",
        seed: int = 0,
        level: int = 0,
        *,
        basis: Sequence[Sequence[float]] | None = None,
        period: Period = None,
        map: Names = None,
        dtype: DTypeLike | None = None,
    ) -> np.ndarray:
        """An (h, w, c) cut through a solid, whose first texel is at origin (x, y, z).

        Across `axis`, columns and rows run along the other two axes in alphabetical order. With
        `basis=(u, v)`, texel (column, row) is the point origin + column * u + row * v.
        """
        queries.require_solid(self.info, "slices")
        sampling = self._sampling(seed, level, period, map, dtype)
        plane, box = queries.plane(origin, size, axis, basis, sampling.view.level)
        return self.read_plane(sampling, plane, box)[0]

    def volume(
        self,
        origin: Sequence[int] = (0, 0, 0),
        size: Sequence[int] = (64, 64, 64),
        seed: int = 0,
        level: int = 0,
        *,
        period: Period = None,
        map: Names = None,
        dtype: DTypeLike | None = None,
    ) -> np.ndarray:
        """The (d, h, w, c) block of a solid, of size (w, h, d) at origin (x, y, z)."""
        queries.require_solid(self.info, "volumes")
        sampling = self._sampling(seed, level, period, map, dtype)
        return self.read_box(sampling, queries.box(origin, size, 3, sampling.view.level))

    def points(
        self,
        positions: ArrayLike,
        seed: int = 0,
        level: int = 0,
        *,
        normals: ArrayLike | None = None,
        period: Period = None,
        map: Names = None,
        dtype: DTypeLike | None = None,
    ) -> np.ndarray:
        """The (n, c) values at (n, 2 or 3) positions, interpolated linearly between texels.

        With (n, 3) `normals`, a 2D texture is projected onto their surface from three sides, y
        being up, and its normal map comes back in the positions' space. A solid ignores them.
        """
        sampling = self._sampling(seed, level, period, map, dtype)
        return self.read_points(
            sampling, *queries.positions(self.info, positions, sampling.view.level, normals)
        )

    def encode(
        self,
        format: str,
        origin: Sequence[int] | None = None,
        size: Sequence[int] = (256, 256),
        seed: int = 0,
        level: int = 0,
        *,
        period: Period = None,
        map: Names = None,
        dtype: DTypeLike | None = None,
        **options: Any,
    ) -> bytes:
        """A tile, or with three sides a volume, as a file: raw, png, ktx2, dds, npy, nrrd or vol.

        The options are those of `texloom.formats.Encoding`, such as compression="bc7", mips="all".
        """
        encoding = formats.Encoding(format, **options)
        count = 3 if isinstance(size, Sized) and len(size) == 3 else 2
        if count == 3:
            queries.require_solid(self.info, "volumes")
        sampling = self._sampling(seed, level, period, map, dtype)
        origin = (0,) * count if origin is None else origin
        box = queries.box(origin, size, count, sampling.view.level)
        layout, windows = Window(self, sampling, box, count).planned(encoding)
        return b"".join(formats.chunks(layout, [each.level() for each in windows]))

    def split(self, texels: np.ndarray, map: Names) -> dict[str, np.ndarray]:
        """A result of several maps, as a view of each by its name."""
        return maps.select(self.info, map).split(texels)

    def _sampling(self, *options: Any) -> Sampling:
        """Callers ask for tile after tile with the same options, so the last ones are kept."""
        known, sampling = self._last
        if sampling is None or not all(map(operator.is_, options, known)):
            sampling = queries.sampling(self.info, *options)
            if all(isinstance(each, int | str | None) for each in options):  # These cannot change.
                self._last = options, sampling
        return sampling

    # What follows takes queries that `texloom.queries` has checked.

    @abstractmethod
    def read_box(self, sampling: Sampling, box: Box) -> np.ndarray:
        """The (d, h, w, c) texels of a box."""

    @abstractmethod
    def read_plane(self, sampling: Sampling, plane: Plane, box: Box) -> np.ndarray:
        """The (1, h, w, c) values of a box of a plane's columns and rows."""

    @abstractmethod
    def read_points(
        self, sampling: Sampling, positions: np.ndarray, normals: np.ndarray | None = None
    ) -> np.ndarray:
        """The (n, c) values at positions; with normals, those of a 2D texture projected."""

    def __repr__(self) -> str:
        info = self.info
        return f"<{type(self).__name__} {info.name!r}: {info.dimensions}D {info.method}>"


def allocate(sampling: Sampling, shape: tuple[int, ...]) -> np.ndarray:
    """Room for a result of `shape` texels."""
    try:
        return np.empty((*shape, sampling.map.channels), sampling.dtype)
    except (MemoryError, ValueError):
        size = " x ".join(str(side) for side in reversed(shape))
        raise TooLargeError(
            f"{size} texels do not fit in memory; ask for them in parts, or write them to a file "
            "with the texloom command"
        ) from None
