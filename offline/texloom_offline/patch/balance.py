"""Give every part of the exemplar its fair share, over the whole texture and in each window of it.

Left to matching alone, like gathers with like: some patches are never used, and whole windows come
out lighter or darker than the exemplar.
"""

from dataclasses import replace

import numpy as np
from scipy import ndimage, special

from texloom.fields.patch.choice import Chooser
from texloom.fields.patch.spec import NOISE_SHIFTS, Choices, Grid
from texloom_offline.patch.matches import SPREAD

_SIDE, _SHUFFLES, _SWEEPS = 3, 251, 2
_CLASS_COST, _NOISE = 6.0, 0.6
"""In standard deviations of a match's cost."""
_ROUNDS, _TRIAL_CELLS = 16, 96
_LEVELS = (0.03, 0.12, 0.3, 0.5, 0.7, 0.88, 0.97)
_SLACK, _MOST_TILT = 0.005, 2.5


def shares(axes: np.ndarray, origins: np.ndarray, grid: Grid) -> np.ndarray:
    """How often to use each patch, so that together they have the picture's colours.

    Equal use would not do, as no patch can show the picture's border for long.
    """
    step = max(min(axes.shape[:2]) // 256, 1)
    small = axes[::step, ::step]
    levels = np.quantile(small, _LEVELS, axis=(0, 1))
    # The area between two distribution functions is the distance between the histograms.
    below = ((small[:, :, None] < levels) * np.gradient(levels, axis=0)).reshape(
        *small.shape[:2], -1
    )
    size = max(grid.height // step, 1), max(grid.width // step, 1)
    x, y = ((origins + np.add(grid[:2], grid.overlap) // 2) // step).T
    gaps = ndimage.uniform_filter(below, size, axes=(0, 1))[y, x] - below.mean(axis=(0, 1))
    # The distribution of most entropy with a small mean gap, by Newton's method on its dual.
    tilt, ridge = np.zeros(gaps.shape[1]), _SLACK * np.square(gaps).sum(axis=1).mean() + 1e-12
    for _ in range(8):
        found = special.softmax(gaps @ tilt)
        mean = found @ gaps
        curvature = (gaps.T * found) @ gaps - np.outer(mean, mean) + ridge * np.eye(len(tilt))
        tilt -= 0.7 * np.linalg.solve(curvature, mean + ridge * tilt)
    found = (found * len(found)).clip(1 / _MOST_TILT, _MOST_TILT)
    return found / found.sum()


def choices(
    costs: np.ndarray, origins: np.ndarray, wanted: np.ndarray, rng: np.random.Generator
) -> Choices:
    """Each square of cells has one of every class, and each prefers one part of the picture."""
    count, classes = len(origins), _SIDE**2
    shuffles = rng.permuted(np.tile(np.arange(classes, dtype=np.uint8), (_SHUFFLES, 1)), axis=1)
    noise = SPREAD * _NOISE * (7 - rng.gumbel(size=NOISE_SHIFTS + count))
    others = SPREAD * _CLASS_COST * (_parts(origins, wanted) != np.arange(classes)[:, None])
    found = Choices(
        costs,
        others,
        shuffles.reshape(-1, _SIDE, _SIDE),
        noise.clip(0, 255).astype(np.uint8),
        _SWEEPS,
    )
    own = np.zeros(count)
    for trial in range(_ROUNDS):
        found = replace(found, biases=np.rint(others + own - own.min()).astype(np.uint16))
        picks = Chooser(found)(trial, (0, 0), (0, 0), (_TRIAL_CELLS, _TRIAL_CELLS))
        used = np.bincount(picks.ravel(), minlength=count) + 1
        own += SPREAD * _NOISE * np.log(used / used.sum() / wanted) * 8 / (trial + 10)
    return found


def _parts(origins: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """For each patch, which of some equally used groups of near ones it belongs to."""
    parts = np.zeros(len(origins), int)
    for axis in (1, 0):
        for members in [np.flatnonzero(parts == each) for each in np.unique(parts)]:
            members = members[origins[members, axis].argsort(kind="stable")]
            middles = (np.cumsum(wanted[members]) - wanted[members] / 2) / wanted[members].sum()
            parts[members] = parts[members] * _SIDE + (middles * _SIDE).astype(int)
    return parts
