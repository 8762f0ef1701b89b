"""What judges a generator's crops: an exemplar's statistics, and a way to measure a crop's."""

from typing import NamedTuple, Protocol

from torch import Tensor

from texloom.palette import Palette
from texloom_offline.training.trainee import Memory


class Verdict(NamedTuple):
    distance: Tensor
    measures: list[Tensor]
    gradients: list[Tensor]
    """Of the distance, with respect to each of the measures."""


class Critic(Protocol):
    name: str
    fingerprint: bytes
    """Whatever, besides the job, decides its verdicts."""
    palette: Palette
    axes: list[int]
    """Those that it judges slices across: 0 for x. A 2D texture is its slice across z."""
    views: int
    """How many ways it has of looking at a crop. It takes one at a time."""
    scales: int
    """How many octaves of detail it can judge."""
    side: int
    """Of the crops that it wants."""
    wide: bool
    """Whether it also wants wide pictures; see `Crops`."""

    def grain(self, axis: int, scale: int) -> float:
        """The log of how much more the target changes down its columns than along its rows."""

    def judge(
        self, near: Tensor, wide: tuple[str, Tensor] | None, view: int, axis: int, memory: Memory
    ) -> Verdict:
        """Pictures are (h, w, axes) coordinates in the palette. A wide one comes with its kind.

        A crop may differ from the exemplar, as the exemplar's own crops do, so long as crops match
        it on average; otherwise variety would be trained away. `memory` is for that average.
        """
