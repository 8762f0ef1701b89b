"""How far a picture's measures are from an exemplar's, and which way is nearer.

Features are centred and whitened by the exemplar's moments, so faint ones count too. A distance
is then the gap between Gram matrices plus that between means. The gradient is written out,
which lets the gap come from more than the picture at hand: earlier crops, or other parts.
"""

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from texloom.neural.statistics import Moments, Statistics

_WEIGHTS = {"features": 1.0, "colors": 5.0, "patches": 0.6, "broad": 0.7, "sparse": 0.5}
_MEANS = 0.2
"""The weight of the squared gap between means."""
_FLOORS = {"features": 0.3, "patches": 0.03, "broad": 1.0, "sparse": 1.0}
"""What is added to a covariance before whitening, as a share of its mean eigenvalue.

Broad measures have few samples, so their faint directions are mostly chance.
"""


class Slope(NamedTuple):
    """A distance, whose gradient at each of n places is (centred @ matrix + vector) / n."""

    distance: Tensor
    matrix: Tensor | None
    vector: Tensor


class Term:
    """The distance for one measure."""

    def __init__(self, name: str, target: Moments, device: str) -> None:
        kind = name.split(".")[0]
        self.weight = _WEIGHTS[kind]
        self.mean = torch.tensor(target.mean, device=device)
        self._covariance = self._precision = None
        if target.covariance is not None:
            values, vectors = np.linalg.eigh(target.covariance.astype(np.float64))
            values = values.clip(0)
            raised = values + _FLOORS[kind] * values.mean() + 1e-7
            # Scaled so that features with no variance at all are 1 away.
            raised *= max(float(np.linalg.norm(values / raised)), 1)
            precision = (vectors / raised) @ vectors.T
            self._precision = torch.tensor(precision, dtype=torch.float32, device=device)
            self._covariance = torch.tensor(target.covariance, device=device)

    def gap(self, centred: Tensor) -> Tensor:
        """The first row is the gap in the mean; any others, in the second moment. Gaps average."""
        first = centred.mean(0, keepdim=True)
        if self._covariance is None:
            return first
        second = torch.addmm(self._covariance, centred.T, centred, beta=-1, alpha=1 / len(centred))
        return torch.cat([first, second])

    def slope(self, gap: Tensor) -> Slope:
        first = gap[0]
        along = first / len(first) if self._precision is None else self._precision @ first * _MEANS
        distance = _root(along @ first)
        if self._precision is None:
            return Slope(distance, None, along / distance)
        half = self._precision @ gap[1:]
        second = _root((half * half.T).sum())
        return Slope(distance + second, half @ self._precision * (2 / second), along / distance)


def gradient(centred: Tensor, slope: Slope, scale: Tensor | float) -> Tensor:
    """`scale` is the term's weight over its number of places."""
    if slope.matrix is None:
        return (slope.vector * scale).expand_as(centred)
    return torch.addmm(slope.vector * scale, centred, slope.matrix * scale)


def terms(statistics: Statistics, device: str) -> dict[str, Term]:
    return {name: Term(name, each, device) for name, each in statistics.moments.items()}


def _root(square: Tensor) -> Tensor:
    return square.clamp(min=1e-12).sqrt()
