"""Hashed 16-bit codes, four to a cell, and Gaussian white noise from them. They need no Numba."""

import functools

import numpy as np
from numpy import uint64

from texloom.hashing import absorb, stream_key


def cell_codes(
    seed: int, stream: int, origin: tuple[int, int], size: tuple[int, int]
) -> np.ndarray:
    """The (h, w, 4) uint16 quarters of the keys of a rectangle of cells, low bits first."""
    (x, y), (width, height) = origin, size
    with np.errstate(over="ignore"):
        plane = absorb(stream_key(uint64(seed), stream), 0)
    rows = absorb(np.full((height, 1), plane), np.arange(y, y + height, dtype=np.int64)[:, None])
    keys = absorb(rows, np.arange(x, x + width, dtype=np.int64))
    return keys.astype("<u8", copy=False).view("<u2").reshape(height, width, 4)


def gaussian(codes: np.ndarray) -> np.ndarray:
    """The standard normal value at the middle of each 16-bit code's share of the distribution."""
    return _normal_table().take(codes)


def gaussian_picture(seed: int, stream: int, width: int, height: int) -> np.ndarray:
    """An (h, w) Gaussian white noise. Each cell gives four texels of a row."""
    codes = cell_codes(seed, stream, (0, 0), (-(-width // 4), height))
    return gaussian(codes.reshape(height, -1)[:, :width])


@functools.cache
def _normal_table() -> np.ndarray:
    from scipy import special  # Deferred: most methods do without it.

    return special.ndtri((np.arange(1 << 16) + 0.5) / (1 << 16)).astype(np.float32)
