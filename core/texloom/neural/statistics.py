"""An exemplar's statistics, and all that is needed to measure another picture the same way."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from texloom.errors import ModelError
from texloom.model import Model, entry, integer
from texloom.neural.layouts import LAYOUTS
from texloom.palette import Palette

FINE_SCALES = 4
"""Patches of this many scales are measured on a crop, and broader ones on a wide picture."""
MOST_SCALES, MOST_VIEWS = 7, 8
PATCH_AXES = 6
"""A patch has every colour axis of its middle texel, but only this many of the others."""


class Moments(NamedTuple):
    mean: Any
    covariance: Any
    """None for a measure whose mean says all."""


@dataclass(frozen=True)
class Gauge:
    """How the pictures of one material are measured."""

    palette: Palette
    descriptor: str
    weights: Mapping[str, np.ndarray]
    """`kernel.i` and `bias.i` of the descriptor's convolutions. The first takes RGB from 0 to 1."""
    views: np.ndarray
    """(views, axes + 1, 3): each gives the descriptor an RGB picture. The last row is added."""
    shades: np.ndarray
    """(axes + 1, n): soft thresholds, which sample the colours' distribution in many directions."""
    rims: np.ndarray
    """(axes + 1, m): positive beyond the farthest colours in those directions."""
    scales: int

    def measures(self) -> dict[str, int]:
        """The name of each measure, and its number of features."""
        axes = len(self.palette.sizes)
        widths = [step.outputs for step in LAYOUTS[self.descriptor] if step.measured]
        found = {"colors": self.shades.shape[1] + self.rims.shape[1]}
        for view in range(len(self.views)):
            found |= {f"features.{view}.{i}": width for i, width in enumerate(widths)}
        for scale in range(self.scales):
            for kind in ("patches",) if scale < FINE_SCALES else ("broad", "sparse"):
                found[f"{kind}.{scale}"] = axes + 8 * min(axes, PATCH_AXES)
        return found


@dataclass(frozen=True)
class Statistics:
    gauge: Gauge
    moments: Mapping[str, Moments]

    def parameters(self) -> dict[str, Any]:
        return {"descriptor": self.gauge.descriptor, "scales": self.gauge.scales}

    def tensors(self) -> dict[str, np.ndarray]:
        gauge = self.gauge
        found = gauge.palette.tensors()
        found |= {"views": gauge.views, "shades": gauge.shades, "rims": gauge.rims, **gauge.weights}
        for name, (mean, covariance) in self.moments.items():
            found[f"mean.{name}"] = mean
            if covariance is not None:
                found[f"covariance.{name}"] = covariance[np.triu_indices(len(mean))]
        return found

    @classmethod
    def read(cls, model: Model) -> "Statistics":
        descriptor, palette = entry(model.parameters, "descriptor", str), Palette.read(model)
        tensor, axes = model.shaped, len(palette.sizes)
        views = tensor("views", -1, axes + 1, 3)
        if descriptor not in LAYOUTS or len(views) > MOST_VIEWS:
            raise ModelError("its descriptor or views are unknown; fit it again")
        weights = {}
        for i, step in enumerate(LAYOUTS[descriptor]):
            weights[f"kernel.{i}"] = tensor(f"kernel.{i}", *step.shape, dtype="float16")
            weights[f"bias.{i}"] = tensor(f"bias.{i}", step.outputs)
        scales = integer(model.parameters, "scales", 1, MOST_SCALES)
        shades, rims = (tensor(name, axes + 1, -1) for name in ("shades", "rims"))
        gauge = Gauge(palette, descriptor, weights, views, shades, rims, scales)

        moments = {}
        for name, width in gauge.measures().items():
            covariance = None
            if name != "colors":
                rows, columns = np.triu_indices(width)
                covariance = np.empty((width, width), np.float32)
                upper = tensor(f"covariance.{name}", len(rows))
                covariance[rows, columns] = covariance[columns, rows] = upper
            moments[name] = Moments(tensor(f"mean.{name}", width), covariance)
        return cls(gauge, moments)
