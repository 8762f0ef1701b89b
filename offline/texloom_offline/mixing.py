"""Mix two models: check that they can be mixed, and run their method's mixer."""

import importlib
import numbers
import os

import texloom
from texloom.errors import InputError, RequestError
from texloom.methods import METHODS
from texloom.model import Model
from texloom.pixels import DTYPES

Source = Model | str | os.PathLike[str]


def mix(first: Source, second: Source, weight: float = 0.5) -> Model:
    """The optimal-transport barycentre of two models or their files.

    `weight` is the second's share. Weights 0 and 1 give those models themselves.
    """
    if not (isinstance(weight, numbers.Real) and 0 <= float(weight) <= 1):
        raise RequestError(f"weight is {weight!r:.80}; give a number from 0 to 1")
    a, b = (texloom.load(each).model for each in (first, second))
    mixer = _mixer(a, b)
    if weight in (0, 1):
        return b if weight else a
    dtype = max(a.dtype, b.dtype, key=DTYPES.index)
    parameters, tensors, report = importlib.import_module(mixer).mix(a, b, float(weight), dtype)
    record = {"first": a.hash, "second": b.hash, "weight": float(weight), **report}
    version = METHODS[a.method].version
    return Model(a.method, version, a.dimensions, dtype, a.maps, parameters, tensors, record)


def _mixer(a: Model, b: Model) -> str:
    able = " or ".join(f"both with --method {name}" for name, row in METHODS.items() if row.mixer)
    mixers = [METHODS[each.method].mixer for each in (a, b)]
    if mixers[0] is None or mixers[1] is None:
        method = (b if mixers[0] else a).method
        raise InputError(
            f"{method} models cannot be mixed, as they are not Gaussian fields; fit {able}"
        )
    if a.method != b.method:
        raise InputError(f"a {a.method} model cannot be mixed with a {b.method} one; fit {able}")
    if a.dimensions != b.dimensions:
        raise InputError(
            "a 2D model cannot be mixed with a solid; fit both or neither with --solid"
        )
    if a.maps != b.maps:
        raise InputError(
            f"one model holds {_maps(a)} and the other {_maps(b)}; "
            "fit them to pictures with the same channels and colour space"
        )
    return mixers[0]


def _maps(model: Model) -> str:
    return ", ".join(f"{m.name} ({m.channels} x {m.color_space})" for m in model.maps)
