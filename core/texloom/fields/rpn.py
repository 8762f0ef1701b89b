"""Random phase noise: the exemplar's Fourier modulus, with one random phase for all channels."""

import functools

import numpy as np

from texloom import spot
from texloom.codes import cell_codes
from texloom.model import Model
from texloom.periodic import PeriodicField

_LARGEST = 8192


class RandomPhaseField(PeriodicField):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _LARGEST)
        self._spot = spot.read_spot(model, len(self.palette.sizes))

    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        out = np.empty((height, width, self.model.channels), self.model.dtype)
        phases = functools.partial(random_phases, seed, width, height)
        return spot.convolve(self._spot, phases, self.texels, out)


def random_phases(seed: int, width: int, height: int, columns: slice) -> np.ndarray:
    """Some columns of a real picture's FFT whose modulus is 1. They start at a multiple of 4."""
    count = columns.stop - columns.start
    codes = cell_codes(seed, 0, (columns.start // 4, 0), (-(-count // 4), height))
    phases = _circle()[codes.reshape(height, -1)[:, :count]]
    # A column that is its own mirror image has an odd phase, and 0 or pi where mirrors meet.
    for column in (0, width / 2):
        if column in range(columns.start, columns.stop):
            line = phases[:, int(column) - columns.start]
            line[: height // 2 : -1] = line[1 : (height + 1) // 2].conj()
            own = [0] if height % 2 else [0, height // 2]
            line[own] = np.sign(line[own].real)
    return phases


@functools.cache
def _circle() -> np.ndarray:
    return np.exp(2j * np.pi * (np.arange(1 << 16) + 0.5) / (1 << 16)).astype(np.complex64)


def open_field(model: Model) -> RandomPhaseField:
    return RandomPhaseField(model)
