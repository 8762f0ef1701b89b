"""Hashed white noise: four uniform values for each cell, with mean 0 and variance 1."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy import float32, int16, uint64

from texloom.boxes import Box
from texloom.field import Triple
from texloom.hashing import absorb, stream_key
from texloom.jit import kernel

NOISE = 4
"""How many values a cell's key gives."""
SCALE = 3**0.5 / 32768
"""From each 16 bits of a key, as a signed number, to its value."""


def white_noise(
    seed: int, period: Triple, scale: int, boxes: Sequence[Box], channels: int
) -> np.ndarray:
    """(boxes, d, h, w, channels), where NOISE divides `channels`. Periods are at scale 0."""
    noise = np.empty((len(boxes), *boxes[0].shape, channels), np.float32)
    wrap = period[0] >> scale, period[1] >> scale, period[2] >> scale
    for box, part in zip(boxes, noise, strict=True):
        _fill(uint64(seed), scale, wrap, box.origin, part)
    return noise


@kernel
def _fill(seed: Any, scale: int, wrap: Triple, origin: Triple, noise: np.ndarray) -> None:
    depth, height, width, channels = noise.shape
    columns = np.arange(origin[0], origin[0] + width)
    if wrap[0]:
        columns %= wrap[0]
    flat = noise.reshape(-1)
    for first in range(0, channels, NOISE):
        key, at = stream_key(seed, 256 * scale + first), uint64(first)
        for z in range(origin[2], origin[2] + depth):
            plane = absorb(key, z % wrap[2] if wrap[2] else z)
            for y in range(origin[1], origin[1] + height):
                row = absorb(plane, y % wrap[1] if wrap[1] else y)
                for x in columns:
                    cell = absorb(row, x)
                    for index in range(NOISE):
                        bits = int16(cell >> uint64(16 * index))
                        flat[at + uint64(index)] = float32(bits) * float32(SCALE)
                    at += uint64(channels)
