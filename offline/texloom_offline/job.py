"""What a fitter is given."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from texloom.errors import RequestError
from texloom.methods import Method
from texloom.model import Map, Model
from texloom.periodic import SMALLEST
from texloom_offline.exemplar import Exemplar

Progress = Callable[[float], None]
"""Called with the fraction of the work that is done."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a fit that had a usable model by then."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model = model


@dataclass(frozen=True)
class Job:
    method: Method
    exemplars: tuple[Exemplar, ...]
    """One, unless the method takes more. They have the same maps and depth."""
    statistics: Model | None
    """A model of statistics to fit to, in place of any exemplar."""
    dimensions: int
    seed: int
    minutes: float | None
    """A limit on the time to spend, or None for the method's own stopping rule."""
    options: Mapping[str, Any]
    """A checked value for each of the method's options."""
    progress: Progress
    device: str

    @property
    def exemplar(self) -> Exemplar:
        return self.exemplars[0]

    @property
    def maps(self) -> tuple[Map, ...]:
        return (self.statistics or self.exemplar).maps

    @property
    def dtype(self) -> str:
        return (self.statistics or self.exemplar).dtype

    def scales(self, most: int, usual: int | None = None) -> int:
        """The option `scales`, checked against the most that the exemplar has room for."""
        scales = self.options["scales"] or min(usual or most, most)
        if scales > most:
            raise RequestError(f"scales is {scales}, and a picture this small has room for {most}")
        return scales

    def model(
        self,
        parameters: Mapping[str, Any],
        tensors: Mapping[str, np.ndarray],
        report: Mapping[str, Any],
    ) -> Model:
        """The job's result. `report` adds to, or overrides, the record of its options."""
        record: dict[str, Any] = {"seed": self.seed}
        if self.statistics:
            record["statistics"] = self.statistics.hash
        else:
            record["exemplar_size"] = list(self.exemplar.pixels.shape[1::-1])
            if self.exemplar.holes is not None:
                record["masked_pixels"] = int(self.exemplar.holes.sum())
        record |= {o.name: self.options[o.name] for o in self.method.options if o.recorded}
        return Model(
            method=self.method.name,
            method_version=self.method.version,
            dimensions=self.dimensions,
            dtype=self.dtype,
            maps=self.maps,
            parameters=parameters,
            tensors=tensors,
            fit={
                name: value for name, value in (record | dict(report)).items() if value is not None
            },
        )


def own_period(shape: Sequence[int], largest: int | None = None) -> dict[str, int]:
    """The parameters that give a periodic model the (h, w) of its exemplar as its period."""
    height, width = np.clip(shape, SMALLEST, largest).tolist()
    return {"width": width, "height": height}
