"""Measure exemplars: the statistics that `gatys` stores and that generators are trained towards."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import torch

from texloom.model import Map
from texloom.neural.layouts import reach
from texloom.neural.measures import Instruments, Measures, halve
from texloom.neural.statistics import FINE_SCALES, MOST_SCALES, Gauge, Moments, Statistics
from texloom_offline import palette as colors
from texloom_offline.pretrained import load_weights

ANALYSED_SIDE = 1024
"""Of a larger picture only the middle is used, which bounds time and memory."""
_SAMPLES = 1 << 18
_SHIFTS = 16


def describe(
    pictures: Sequence[np.ndarray],
    maps: Sequence[Map],
    descriptor: str,
    weights: str | None,
    device: str,
) -> list[Statistics]:
    """The statistics of each of some (h, w, c) pictures of one material, by one gauge."""
    network, rng = load_weights(descriptor, weights), np.random.default_rng(0)
    texels = np.concatenate([each.reshape(-1, each.shape[2]) for each in pictures])
    palette = colors.fit_palette(texels, maps)
    picks = rng.choice(len(texels), min(len(texels), _SAMPLES), replace=False)
    shades, rims = colors.choose_shades(colors.coordinates(palette, texels[picks]), rng)
    # The broadest scale still has eight texels across the smallest side.
    side = min(min(each.shape[:2]) for each in pictures)
    scales = min(max(side.bit_length() - 3, 2), MOST_SCALES)
    views = colors.choose_views(palette, maps)
    gauge = Gauge(palette, descriptor, network, views, shades, rims, scales)

    instruments = Instruments(gauge, device)
    measured: dict[int, Statistics] = {}
    for picture in pictures:
        if id(picture) not in measured:
            moments = _moments(_measure(instruments, colors.coordinates(palette, picture), device))
            measured[id(picture)] = Statistics(gauge, moments)
    return [measured[id(each)] for each in pictures]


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
        for name in [each for each in gathered if each.split(".")[0] not in ("broad", "sparse")]:
            found[name] = _summary(name, gathered.pop(name)[0])
    return found | {name: _summary(name, torch.cat(each)) for name, each in gathered.items()}


def _summary(name: str, features: torch.Tensor) -> Moments:
    mean = features.mean(0)
    if name == "colors":
        return Moments(mean.cpu().numpy(), None)
    centred = features - mean
    covariance = (centred.T @ centred / len(centred)).cpu().numpy()
    return Moments(mean.cpu().numpy(), (covariance + covariance.T) / 2)
