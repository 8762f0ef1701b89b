"""Gatys et al.: a picture optimised until its features have the exemplar's Gram matrices."""

import numpy as np

from texloom.model import Model
from texloom.neural.statistics import Statistics
from texloom.optimised import OptimisedField

_LARGEST = 4096


class GatysField(OptimisedField):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _LARGEST)
        self._statistics = Statistics.read(model)

    def optimise(self, seed: int, width: int, height: int) -> np.ndarray:
        from texloom.neural.synthesis import synthesise

        return synthesise(self._statistics, seed, width, height, self.steps, self.device)


def open_field(model: Model) -> GatysField:
    return GatysField(model)
