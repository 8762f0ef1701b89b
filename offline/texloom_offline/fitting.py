"""Check the options, choose the method, run its fitter."""

import importlib
import numbers
import os
from typing import Any

import numpy as np

from texloom.errors import RequestError
from texloom.methods import METHODS
from texloom.model import Model
from texloom.queries import whole
from texloom_offline.exemplar import Exemplar
from texloom_offline.images import read_exemplar
from texloom_offline.job import Job, Progress


def fit(
    exemplar: Exemplar | np.ndarray | str | os.PathLike[str],
    method: str = "auto",
    *,
    solid: bool = False,
    seed: int = 0,
    minutes: float | None = None,
    progress: Progress | None = None,
    **options: Any,
) -> Model:
    """Fit a model to a picture file or an array. `options` are those of the method.

    The same picture, options and seed give the same model, unless `minutes` cuts the work short.
    """
    always_solid = method in METHODS and METHODS[method].dimensions == (3,)
    dimensions = 3 if solid or always_solid else 2
    able = [name for name, row in METHODS.items() if dimensions in row.dimensions]
    if method not in ("auto", *able):
        kind = "solid " if solid else ""
        raise RequestError(f"there is no {kind}method {method!r}; choose auto, {', '.join(able)}")
    row = METHODS[able[0] if method == "auto" else method]
    names = [option.name for option in row.options]
    if unknown := sorted(set(options) - set(names)):
        raise RequestError(f"{row.name} has no option {unknown[0]!r}; it has {', '.join(names)}")
    checked = {option.name: option.check(options.get(option.name)) for option in row.options}
    seed = whole("seed", seed, 0, 2**64 - 1)
    if minutes is not None and not (isinstance(minutes, numbers.Real) and minutes > 0):
        raise RequestError(f"minutes is {minutes!r}; give a number above 0")

    if isinstance(exemplar, np.ndarray):
        exemplar = Exemplar.from_array(exemplar)
    elif isinstance(exemplar, str | os.PathLike):
        exemplar = read_exemplar(exemplar)
    elif not isinstance(exemplar, Exemplar):
        raise RequestError(
            f"the exemplar is a {type(exemplar).__name__}; give a path or a NumPy array"
        )
    job = Job(row, exemplar, dimensions, seed, minutes, checked, progress or (lambda _: None))
    return importlib.import_module(row.fitter).fit(job)
