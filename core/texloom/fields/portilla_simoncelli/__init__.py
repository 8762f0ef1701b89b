"""Portilla and Simoncelli: a picture optimised until its pyramid has the exemplar's statistics.

spec       what a model holds, checked
measures   the statistics of a picture
distance   how far they are from the model's
synthesis  the descent from white noise
"""

import numpy as np

from texloom.fields.portilla_simoncelli.spec import Spec
from texloom.model import Model
from texloom.optimised import OptimisedField

_LARGEST = 2048


class PortillaSimoncelliField(OptimisedField):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _LARGEST)
        self.spec = Spec.read(model)

    def optimise(self, seed: int, width: int, height: int) -> np.ndarray:
        from texloom.fields.portilla_simoncelli.synthesis import synthesise

        return synthesise(self.spec, seed, width, height, self.steps, self.device)


def open_field(model: Model) -> PortillaSimoncelliField:
    return PortillaSimoncelliField(model)
