"""Which statistics a Portilla-Simoncelli model holds, in what order and in which groups."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from texloom.errors import ModelError
from texloom.model import Model, entry, integer
from texloom.palette import Palette

GROUPS = {
    "marginals": ("pixels", "channel_shapes", "low_shapes", "high_variance"),
    "autocorrelations": ("low_spreads", "low_lags", "pixel_lags", "color_pairs", "band_pairs"),
    "magnitudes": ("magnitude_spreads", "magnitude_lags", "magnitude_pairs", "magnitude_parents"),
    "phase": ("phase_parents",),
}


@dataclass(frozen=True)
class Layout:
    axes: int
    channels: int
    scales: int = 4
    orientations: int = 4
    neighborhood: int = 7

    def shapes(self) -> dict[str, tuple[int, ...]]:
        """Each statistic's shape. docs/statistical.md says what they are."""
        axes, scales, bands = self.axes, self.scales, self.axes * self.orientations
        lags, color = self.neighborhood**2 // 2, int(self.axes > 1)
        return {
            "pixels": (axes, 6),
            "channel_shapes": (color * self.channels, 2),
            "low_shapes": (scales + 1, axes, 2),
            "high_variance": (axes,),
            "low_spreads": (scales + 1, axes),
            "low_lags": (scales + 1, axes, lags),
            "pixel_lags": (color * axes, lags),
            "color_pairs": (scales + 3, math.comb(axes, 2)),
            "band_pairs": (scales, math.comb(axes, 2) * self.orientations**2),
            "magnitude_spreads": (scales, bands),
            "magnitude_lags": (scales, bands, lags),
            "magnitude_pairs": (scales, math.comb(bands, 2)),
            "magnitude_parents": (scales - 1, bands, bands),
            "phase_parents": (scales - 1, bands, 2 * bands),
        }


@dataclass(frozen=True)
class Spec:
    palette: Palette
    layout: Layout
    statistics: Mapping[str, np.ndarray]
    groups: tuple[str, ...]
    """Those that synthesis imposes."""

    def parameters(self) -> dict[str, Any]:
        sizes = {name: getattr(self.layout, name) for name in _SIZES}
        return {**sizes, "groups": list(self.groups)}

    def tensors(self) -> dict[str, np.ndarray]:
        flat = np.concatenate([self.statistics[name].ravel() for name in self.layout.shapes()])
        return {**self.palette.tensors(), "statistics": flat.astype(np.float32)}

    @classmethod
    def read(cls, model: Model) -> "Spec":
        palette = Palette.read(model)
        sizes = [integer(model.parameters, name, *limits) for name, limits in _SIZES.items()]
        layout = Layout(len(palette.sizes), model.channels, *sizes)
        groups, shapes = tuple(entry(model.parameters, "groups", list)), layout.shapes()
        if not groups or any(each not in list(GROUPS) for each in groups) or not sizes[2] % 2:
            raise ModelError("its groups of statistics or neighborhood are unknown; fit it again")
        ends = np.cumsum([math.prod(each) for each in shapes.values()])
        parts = np.split(model.shaped("statistics", ends[-1]), ends[:-1])
        statistics = {
            name: each.reshape(shapes[name]) for name, each in zip(shapes, parts, strict=True)
        }
        spreads = [
            statistics[name] for name in ("high_variance", "low_spreads", "magnitude_spreads")
        ]
        if min(each.min() for each in (*spreads, statistics["pixels"][:, 1])) <= 0:
            raise ModelError("its variances are not all positive; fit it again")
        return cls(palette, layout, statistics, groups)


_SIZES = {"scales": (1, 7), "orientations": (2, 8), "neighborhood": (3, 15)}
