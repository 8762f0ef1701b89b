"""Measure exemplars: the statistics that `gatys` stores and that generators are trained towards."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import torch

from texloom.neural.layouts import reach
from texloom.neural.measures import Instruments, Measures, halve
from texloom.neural.statistics import (
    FINE_SCALES,
    MOST_SCALES,
    PATCH_AXES,
    Gauge,
    Moments,
    Statistics,
)
from texloom_offline import palette as colors
from texloom_offline.exemplar import Exemplar
from texloom_offline.pretrained import load_weights

_ANALYSED_SIDE = 1024
"""Of a larger picture only the middle is used, which bounds time and memory."""
_SAMPLES = 1 << 18
_SHIFTS = 16
_LEAST_CLEAR = 0.1
_BROAD = ("broad", "sparse")


def describe(
    exemplars: Sequence[Exemplar], options: Mapping[str, Any], device: str
) -> list[Statistics]:
    """The statistics of each of some pictures of one material, by one gauge."""
    descriptor, maps = options["descriptor"] or "lite0", exemplars[0].maps
    network, rng = load_weights(descriptor, options["weights"]), np.random.default_rng(0)
    pictures = {
        each: (each.values(_ANALYSED_SIDE), each.known(_ANALYSED_SIDE)) for each in exemplars
    }
    texels = np.concatenate([picture[known] for picture, known in pictures.values()])
    palette = colors.fit_palette(texels, maps)
    picks = rng.choice(len(texels), min(len(texels), _SAMPLES), replace=False)
    shades, rims = colors.choose_shades(colors.coordinates(palette, texels[picks]), rng)
    # The broadest scale still has eight texels across the smallest side.
    side = min(min(known.shape) for _, known in pictures.values())
    scales = min(max(side.bit_length() - 3, 2), MOST_SCALES)
    views = colors.choose_views(palette, maps)
    gauge = Gauge(palette, descriptor, network, views, shades, rims, scales)

    instruments = Instruments(gauge, device)
    measured = {}
    for exemplar, (picture, known) in pictures.items():
        coordinates = colors.coordinates(palette, picture)
        batches = _measure(instruments, coordinates, device)
        if not known.all():  # NaN spreads to every feature that sees a masked pixel.
            marked = np.where(known[..., None], coordinates, np.float32("nan"))
            batches = map(_untouched, batches, _measure(instruments, marked, device))
        moments = _moments(batches)
        for name in [each for each in moments if each.startswith(_BROAD)]:
            cells = known.sum() / 4 ** int(name.split(".")[1])
            moments[name] = _without_chance_grain(moments[name], cells)
        measured[exemplar] = Statistics(gauge, moments)
    return [measured[each] for each in exemplars]


def _untouched(measures: Measures, marked: Measures) -> Measures:
    """Each measure where it is clear of the mask; or everywhere, fill included, if that is rare."""
    clear = {name: each.isfinite().all(1) for name, each in marked.items()}
    return {
        name: each[clear[name]] if clear[name].float().mean() >= _LEAST_CLEAR else each
        for name, each in measures.items()
    }


def _without_chance_grain(moments: Moments, samples: float) -> Moments:
    """Patch moments, with no more difference between directions than so few samples can prove.

    A picture holds only a few of its broadest waves. Copied over an endless surface, their chance
    directions would show from afar as ripples or a weave.
    """
    mean, covariance = moments
    square, patches = np.arange(9).reshape(3, 3), min(len(mean) // 9, PATCH_AXES)
    even = np.zeros_like(covariance)
    for turned in (np.rot90(each, k) for each in (square, square.T) for k in range(4)):
        order = np.arange(len(mean))
        order[: 9 * patches] = (9 * np.arange(patches)[:, None] + turned.ravel()).ravel()
        even += covariance[np.ix_(order, order)] / 8
    # James and Stein's shrinkage, with the error that a Wishart matrix has.
    chance = (np.trace(even) ** 2 + np.square(even).sum()) / samples
    kept = max(1 - chance / (np.square(covariance - even).sum() + 1e-30), 0)
    return Moments(mean, even + np.float32(kept) * (covariance - even))


def _measure(instruments: Instruments, coordinates: np.ndarray, device: str) -> Iterator[Measures]:
    gauge = instruments.gauge

    def at_least(side: int) -> torch.Tensor:
        """The picture, mirrored beyond its edges if it is too small."""
        margins = [(0, max(side - own, 0)) for own in coordinates.shape[:2]]
        return torch.tensor(np.pad(coordinates, [*margins, (0, 0)], "reflect"), device=device)

    for view in range(len(gauge.views)):
        yield instruments.features(at_least(reach(gauge.descriptor) + 48), view)
    picture = at_least(0)
    yield instruments.fine(picture)
    # Broad scales have few texels, so they are measured from several origins.
    for shift in range(_SHIFTS * (gauge.scales > FINE_SCALES)):
        top, left = (shift * step % (1 << (gauge.scales - 1)) for step in (13, 37))
        yield instruments.broad(halve(picture[top:, left:], 3), "broad")
        yield instruments.broad(picture[top::8, left::8], "sparse")


def _moments(batches: Iterator[Measures]) -> dict[str, Moments]:
    gathered, found = defaultdict(list), {}
    for measures in batches:
        for name, features in measures.items():
            gathered[name].append(features)
        # Only broad measures come more than once; the large ones are summed up at once.
        for name in [each for each in gathered if not each.startswith(_BROAD)]:
            found[name] = _summary(name, gathered.pop(name)[0])
    return found | {name: _summary(name, torch.cat(each)) for name, each in gathered.items()}


def _summary(name: str, features: torch.Tensor) -> Moments:
    mean = features.mean(0)
    if name == "colors":
        return Moments(mean.cpu().numpy(), None)
    centred = features - mean
    covariance = (centred.T @ centred / len(centred)).cpu().numpy()
    return Moments(mean.cpu().numpy(), (covariance + covariance.T) / 2)
