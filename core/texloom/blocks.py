"""Reading a field that computes fixed blocks: which ones a query needs, batched and cached."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from texloom import boxes, cache, tasks
from texloom.boxes import Box
from texloom.field import Field, Triple, View

Piece = tuple[Box, Triple]
"""A part of a box that lies in one block, and where it starts in the first period."""


@dataclass(frozen=True)
class Blocks:
    field: Field
    model_hash: str
    view: View
    size: Triple

    def batches(self, box: Box) -> list[list[Piece]]:
        """A box in pieces, as many to a list as the field computes at once."""
        pieces, count = list(boxes.on_blocks(box, self.size, self.view.wrap)), self.field.batch
        return [pieces[i : i + count] for i in range(0, len(pieces), count)]

    def read(self, pieces: Sequence[Piece]) -> Iterator[tuple[Box, np.ndarray]]:
        """Each piece's part, with its read-only texels."""
        origins = self._origins(pieces)
        for (part, source), origin, block in zip(pieces, origins, self._get(origins), strict=True):
            yield part, block[Box(source, part.size).within(Box(origin, self.size))]

    def first(self) -> np.ndarray:
        """The read-only block at the origin."""
        return next(self._get([(0, 0, 0)]))

    def has(self, pieces: Sequence[Piece]) -> bool:
        """Whether the cache holds their blocks now."""
        return all(self._key(each) in cache.SHARED for each in self._origins(pieces))

    def gather(self, places: np.ndarray, dtype: str) -> np.ndarray:
        """The (n, c) texels at (n, 3) whole positions. Each block is fetched once."""
        inside, origins, groups = self._group(places)
        texels = np.empty((len(places), len(self.view.channels)), dtype)
        for group, block in zip(groups, self._get(origins), strict=True):
            x, y, z = inside[group].T
            texels[group] = block[z, y, x]
        return texels

    def count_in(self, box: Box) -> int:
        """How many blocks a box needs, or a few more where it wraps."""
        count = 1
        for at, extent, side, wrap in zip(*box, self.size, self.view.wrap, strict=True):
            start = at % wrap if wrap else at
            along = (start + extent - 1) // side - start // side + 1
            count *= min(along + (start + extent > wrap), -(-wrap // side)) if wrap else along
        return count

    def count_around(self, cells: np.ndarray, dimensions: int) -> int:
        """How many blocks hold the corners of (n, 3) cells."""
        # Most cells share their blocks, so first keep one of each kind.
        low, high = (self._wrapped(cells + step) // self.size for step in (0, 1))
        ends = np.hstack([low, high])
        ends = _distinct(ends[_starts(ends)])
        corners = itertools.product(*[(a, a + 3) if a < dimensions else (a,) for a in range(3)])
        return len(_distinct(np.concatenate([ends[:, each] for each in corners])))

    def _origins(self, pieces: Sequence[Piece]) -> list[Triple]:
        return [
            boxes.triple([at - at % side for at, side in zip(source, self.size, strict=True)])
            for _, source in pieces
        ]

    def _key(self, origin: Triple) -> tuple:
        return self.model_hash, self.field.device, self.view, self.size, origin

    def _wrapped(self, places: np.ndarray) -> np.ndarray:
        wrap = np.array(self.view.wrap)
        return np.where(wrap, places % np.maximum(wrap, 1), places) if wrap.any() else places

    def _group(self, places: np.ndarray) -> tuple[np.ndarray, list[Triple], list[np.ndarray]]:
        """Each place's offset in its block; the blocks' origins; and each block's places."""
        indices, inside = np.divmod(self._wrapped(places), self.size)
        order = np.lexsort(indices.T)
        starts = _starts(indices[order])
        origins = [boxes.triple(each) for each in (indices[order[starts]] * self.size).tolist()]
        return inside, origins, np.split(order, starts[1:])

    def _get(self, origins: Sequence[Triple]) -> Iterator[np.ndarray]:
        def compute(keys: Sequence[tuple]) -> Sequence[np.ndarray]:
            return self.field.windows(self.view, [key[-1] for key in keys], self.size)

        for i in range(0, len(origins), self.field.batch):
            tasks.check()
            batch = origins[i : i + self.field.batch]
            keys = [self._key(each) for each in batch]
            yield from cache.SHARED.get_many(keys, compute)


def _starts(rows: np.ndarray) -> np.ndarray:
    """Where each run of equal rows starts."""
    return np.flatnonzero(np.concatenate([[True], (rows[1:] != rows[:-1]).any(axis=1)]))


def _distinct(rows: np.ndarray) -> np.ndarray:
    rows = rows[np.lexsort(rows.T)]
    return rows[_starts(rows)]
