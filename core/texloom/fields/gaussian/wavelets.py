"""Endless white noise whose coarse content can be computed alone, which makes mips cheap.

An orthonormal transform of white noise is white noise. So the wavelet coefficients are what is
hashed, and the noise of level k is the transform's approximation at that scale.
"""

import numpy as np

from texloom.codes import cell_codes, gaussian

_LOW = np.array([
    0.23037781, 0.71484657, 0.63088077, -0.02798377,
    -0.18703481, 0.03084138, 0.03288301, -0.0105974,
], np.float32)  # fmt: skip
"""Daubechies' scaling filter with four vanishing moments."""
_HIGH = _LOW[::-1] * np.array([1, -1] * 4, np.float32)
_REACH = len(_LOW) // 2 - 1

Pair = tuple[int, int]


def white_noise(seed: int, level: int, top: int, origin: Pair, size: Pair) -> np.ndarray:
    """An (h, w) window of one level's noise. That of level `top` is hashed directly."""
    if level == top:
        return gaussian(cell_codes(seed, top, origin, size)[..., 0])
    (x, y), (width, height) = origin, size
    left, upper = x // 2 - _REACH, y // 2 - _REACH
    cells = (x + width - 1) // 2 + 1 - left, (y + height - 1) // 2 + 1 - upper
    coarse = white_noise(seed, level + 1, top, (left, upper), cells)
    codes = cell_codes(seed, level + 1, (left, upper), cells)
    across, down, both = (gaussian(codes[..., i]) for i in (1, 2, 3))
    fine = _merge(_merge(coarse.T, across.T).T, _merge(down.T, both.T).T)
    return fine[y % 2 :, x % 2 :][:height, :width]


def _merge(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """One step of the inverse transform down the rows. The first `_REACH` rows are only read."""
    count = len(low) - _REACH
    merged = np.zeros_like(low, shape=(2 * count, low.shape[1]))
    for phase in (0, 1):
        merged[phase::2] = sum(
            part[_REACH - tap :][:count] * weight
            for part, weights in ((low, _LOW), (high, _HIGH))
            for tap, weight in enumerate(weights[phase::2])
        )
    return merged


def coarser(kernel: np.ndarray) -> np.ndarray:
    """From the (axes, h, w) kernel that gives a level from its noise, that of the next level.

    It gives the part of each 2 x 2 average that does not depend on the finer coefficients.
    """
    taps = np.convolve(_LOW, np.full(2, 0.5, np.float32))
    for _ in range(2):
        full = np.zeros((len(kernel), kernel.shape[1] + len(_LOW), kernel.shape[2]), np.float32)
        for offset, weight in enumerate(taps):
            full[:, offset : offset + kernel.shape[1]] += kernel * weight
        kernel = full[:, 1::2].swapaxes(1, 2)
    return kernel
