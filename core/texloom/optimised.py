"""Periodic fields whose picture is found by optimisation: in torch, and too slowly to serve."""

from abc import abstractmethod

import numpy as np

from texloom import devices
from texloom.extras import require_torch
from texloom.model import Model, integer
from texloom.periodic import PeriodicField


class OptimisedField(PeriodicField):
    def __init__(self, model: Model, largest: int) -> None:
        super().__init__(model, largest)
        self.steps = integer(model.parameters, "steps", 1, 10**7)
        self.device = devices.resolve()
        self.refusal = (
            f"a {model.method} model takes minutes to synthesise; train a generator from it with "
            "`texloom fit STATISTICS.texloom --method generator -o M.texloom`, and serve that"
        )

    @abstractmethod
    def optimise(self, seed: int, width: int, height: int) -> np.ndarray:
        """The (axes, h, w) picture, in the palette's coordinates. Only this may import torch."""

    def synthesise(self, seed: int, width: int, height: int) -> np.ndarray:
        require_torch(f"synthesis from a {self.model.method} model")
        with devices.turn(self.device):
            return self.texels(self.optimise(seed, width, height))
