"""Gatys et al.: a picture optimised until its features have the exemplar's Gram matrices."""

import numpy as np

from texloom import devices
from texloom.extras import require_torch
from texloom.field import Periods
from texloom.model import Model, integer
from texloom.neural.statistics import Statistics
from texloom.periodic import PeriodicField

SMALLEST, LARGEST = 16, 4096


class GatysField(PeriodicField):
    refusal = (
        "a gatys model takes minutes to synthesise; train a generator from it with "
        "`texloom fit STATISTICS.texloom --method generator -o M.texloom`, and serve that"
    )

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._statistics = Statistics.read(model)
        self._steps = integer(model.parameters, "steps", 1, 10**7)
        own = [integer(model.parameters, side, SMALLEST, LARGEST) for side in ("width", "height")]
        self.periods = Periods(minimum=SMALLEST, maximum=LARGEST, default=tuple(own))
        self.device = devices.resolve()

    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        require_torch("synthesis from a gatys model")
        from texloom.neural.synthesis import synthesise

        with devices.turn(self.device):
            return synthesise(self._statistics, seed, width, height, self._steps, self.device)


def open_field(model: Model) -> GatysField:
    return GatysField(model)
