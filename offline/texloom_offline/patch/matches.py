"""What it costs to put any two patches side by side."""

import numpy as np

from texloom.fields.patch import seams, tables
from texloom.fields.patch.spec import Grid
from texloom.fields.patch.tables import Guides
from texloom_offline.job import Progress

SPREAD = 20
"""The standard deviation of the stored costs."""
_MIDDLE = 100
_TONE = 0.5
"""The weight of the whole overlap's likeness, beside that of the best seam through it."""
_TWINS = 6
"""What is added, in standard deviations, for showing the same part of the picture twice over."""


def costs(guides: Guides, grid: Grid, origins: np.ndarray, progress: Progress) -> np.ndarray:
    """`Choices.costs`."""
    starts, found = tables.starts(origins, grid, guides.stride), []
    for axis in range(2):
        progress(axis / 2)
        cuts, tones = seams.compare(starts, guides, grid, axis)
        found.append(_standard(_standard(np.sqrt(cuts)) + _TONE * _standard(np.sqrt(tones))))
    apart = np.abs(origins[:, None] - origins) / np.add(grid[:2], grid.overlap / 2)
    shared = (1 - apart).clip(0).prod(axis=2)
    return np.rint(_MIDDLE + SPREAD * (found + _TWINS * shared)).clip(0, 255).astype(np.uint8)


def _standard(table: np.ndarray) -> np.ndarray:
    """Costs less each patch's own average. Flat patches suit everything, and would take over."""
    table = table - table.mean(axis=0)
    table -= table.mean(axis=1, keepdims=True)
    return table / (table.std() + 1e-9)
