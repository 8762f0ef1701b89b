"""What a fitter is given."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from texloom.methods import Method
from texloom.model import Model
from texloom_offline.exemplar import Exemplar

Progress = Callable[[float], None]
"""Called with the fraction of the work that is done."""


@dataclass(frozen=True)
class Job:
    method: Method
    exemplar: Exemplar
    dimensions: int
    seed: int
    minutes: float | None
    """A limit on the time to spend, or None for the method's own stopping rule."""
    options: Mapping[str, Any]
    """A checked value for each of the method's options."""
    progress: Progress

    def model(
        self,
        parameters: Mapping[str, Any],
        tensors: Mapping[str, np.ndarray],
        report: Mapping[str, Any],
    ) -> Model:
        """The job's result. `report` adds to, or overrides, the record of its options."""
        height, width, _ = self.exemplar.pixels.shape
        record = {"exemplar_size": [width, height], "seed": self.seed, **self.options, **report}
        return Model(
            method=self.method.name,
            method_version=self.method.version,
            dimensions=self.dimensions,
            dtype=self.exemplar.dtype,
            maps=self.exemplar.maps,
            parameters=parameters,
            tensors=tensors,
            fit={name: value for name, value in record.items() if value is not None},
        )
