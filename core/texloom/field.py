"""The one abstraction: a field is a pure function of (model, seed, position, level).

A method implements `window` and says what it needs from the layer above. That layer
(`texloom.local`) does all checking, slicing, interpolation, splitting, threading and caching.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

Triple = tuple[int, int, int]
"""Always (x, y, z). A 2D field lies at z = 0 and is 1 deep."""

ENDLESS: Triple = (0, 0, 0)


class View(NamedTuple):
    """All that selects a field's values, apart from position. Checked before a field sees it."""

    seed: int
    level: int
    period: Triple
    """In texels of level 0. It is 0 on an axis that does not wrap."""
    channels: tuple[int, ...]
    """Which of the model's channels to return, in order."""

    @property
    def asked_period(self) -> list[int] | None:
        """The period as a query names it."""
        return [each for each in self.period if each] or None

    @property
    def wrap(self) -> Triple:
        """After how many texels of this level the values repeat on each axis; 0 for never."""
        x, y, z = (each // math.gcd(each, 1 << self.level) for each in self.period)
        return x, y, z


@dataclass(frozen=True)
class Periods:
    """The periods that a field can honour, in texels of level 0."""

    step: int = 1
    minimum: int = 1
    maximum: int = 1 << 40
    default: tuple[int, ...] | None = None
    """A periodic field's own period, used when a request names none. None for an endless field."""
    axis_steps: tuple[int, ...] | None = None
    """If the axes have steps of their own: those, of which `step` is a multiple."""


class Field(ABC):
    """One model, ready to evaluate. Its methods may be called from many threads at once."""

    periods = Periods()

    cluster = 32
    """Scattered points reach `corners` grouped by aligned cubes of this side, a power of two."""

    batch = 1
    """How many blocks `windows` likes to be given at once."""

    device = "cpu"
    """Where it computes. Floats round differently on each device."""

    compiled = True
    """Whether its windows come from Numba kernels, which its first use on a machine compiles."""

    warm_levels: tuple[int, ...] = ()
    """Levels besides 0 that have kernels or tables of their own."""

    refusal: str | None = None
    """If the field is too slow for a server: what its clients are told to do instead."""

    def block(self, view: View, size: Triple | None = None) -> Triple | None:
        """The size of the fixed blocks that this field computes, or None if any window will do.

        A field that works in floats names a block, so that no texel depends on the request's shape;
        one that computes a whole period at once names `view.wrap`. `window` is then asked only for
        whole blocks at multiples of this size that start in the first period, and they are cached.

        `size` is the request's, or None for points. A field may suit its blocks to it only if that
        changes no byte.
        """
        return None

    def effort(self, view: View) -> int:
        """How many texels of level 0 cost as much as one texel of a block of this view."""
        return 1

    def pace(self, view: View) -> float:
        """About how many nanoseconds a texel takes: one of level 0, if the field works in blocks.

        A server tells quick requests from slow ones by it, and refuses those that are far too slow.
        """
        return 50

    def scattered(self, view: View, points: int, clusters: int) -> float:
        """About how many nanoseconds some points take, for a field with no blocks."""
        shared = min(clusters, points - min(clusters, points))
        return clusters * 200_000 + shared * self.cluster**2 * self.pace(view)

    @abstractmethod
    def window(self, view: View, origin: Triple, size: Triple) -> np.ndarray:
        """The texels of a box at `view.level`: a new (d, h, w, c) array of the model's depth."""

    def windows(self, view: View, origins: Sequence[Triple], size: Triple) -> Sequence[np.ndarray]:
        """Several boxes of one size. Of a field with blocks, no more than `batch` are asked."""
        return [self.window(view, each, size) for each in origins]

    def between(self, view: View, cells: np.ndarray, weights: np.ndarray) -> np.ndarray | None:
        """The field's own values between texels, or None to have the texels blended linearly.

        The points are as `texloom.interpolation.Located` gives them. The result is (n, c) floats on
        the scale of the model's depth, and agrees with `window` at whole positions.
        """
        return None

    def corners(self, view: View, cells: np.ndarray, runs: np.ndarray) -> np.ndarray | None:
        """A faster way to many 2 x 2 (x 2) windows, or None to have them cut from `window`.

        `cells` is (n, 3) int64, each window's origin; cells[runs[i] : runs[i + 1]] share a cluster.
        The result is (n, 4 or 8, c), with x varying fastest.
        """
        return None
