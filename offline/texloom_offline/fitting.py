"""The calls that take an exemplar: they check their arguments, open it, and run the work."""

import importlib
import numbers
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from texloom import devices
from texloom.errors import InputError, RequestError
from texloom.extras import require_torch
from texloom.methods import AUTO, METHODS, Method
from texloom.model import Model
from texloom.queries import whole
from texloom_offline import inputs
from texloom_offline.inputs import Picture, Source
from texloom_offline.job import Job, Progress
from texloom_offline.masks import Mask, read_holes
from texloom_offline.materials import Named


def fit(
    exemplar: Source | Sequence[Source] = (),
    method: str = "auto",
    *,
    solid: bool = False,
    seed: int = 0,
    minutes: float | None = None,
    device: str = "auto",
    maps: Named | None = None,
    mask: Mask | None = None,
    crop: Sequence[int] | None = None,
    max_size: int | None = None,
    flatten: bool = False,
    progress: Progress | None = None,
    **options: Any,
) -> Model:
    """Fit a model to a picture file, an array, or a folder or zip archive of a material's maps.

    `options` are those of the method. A generator also takes a model of statistics and, for a
    solid, a list of one picture an axis. `maps` names files of maps. Where `mask`, a file or an
    array, is white, the picture is ignored. `crop` is (x, y, width, height).
    The same picture, options and seed give the same model, unless `minutes` sets the pace.
    """
    row = choose_method(method, solid)
    dimensions = 3 if solid else row.dimensions[0]
    checked = check_options(row, options)
    seed = whole("seed", seed, 0, 2**64 - 1)
    if minutes is not None and not (isinstance(minutes, numbers.Real) and 0 < minutes < 1e9):
        raise RequestError(f"minutes is {minutes!r}; give a number above 0")
    if row.neural:
        require_torch(f"fitting method {row.name}")
    device = devices.resolve(device if row.neural or device != "auto" else "cpu")

    sources: list[Any] = list(exemplar) if isinstance(exemplar, list | tuple) else [exemplar]
    most = 3 if dimensions == 3 and "axes" in checked else 1
    if not (0 if maps else 1) <= len(sources) <= most:
        takes = "one for each axis" if most > 1 else "one; only a solid generator takes more"
        raise RequestError(
            f"got {len(sources)} pictures, and this fit takes {takes}; "
            "for a material's maps, give their folder, or name each as in --map normal=FILE"
        )
    job = Job(
        row, (), None, dimensions, seed, minutes, checked, progress or (lambda _: None), device
    )
    job = inputs.supplied(job, sources, inputs.Preparation(maps, mask, crop, max_size, flatten))
    return importlib.import_module(row.fitter).fit(job)


def inpaint(
    image: Picture, mask: Mask, *, seed: int = 0, progress: Progress | None = None
) -> np.ndarray:
    """An image's (h, w, c) pixels, with new texture where `mask` is white and only there."""
    seed, exemplar = whole("seed", seed, 0, 2**64 - 1), inputs.opened(image)
    if isinstance(exemplar, Model):
        raise InputError("a model has no pixels to fill; give a picture")
    return inputs.filled(exemplar, read_holes(mask, exemplar), seed, progress or (lambda _: None))


def check_options(row: Method, options: Mapping[str, Any]) -> dict[str, Any]:
    """A value for each of a method's options."""
    names = [option.name for option in row.options]
    if unknown := sorted(set(options) - set(names)):
        known = f"it has {', '.join(names)}" if names else "it has none"
        raise RequestError(f"{row.name} has no option {unknown[0]!r}; {known}")
    return {option.name: option.check(options.get(option.name)) for option in row.options}


def choose_method(method: str, solid: bool) -> Method:
    able = {name: row for name, row in METHODS.items() if not solid or 3 in row.dimensions}
    if method not in (AUTO.name, *able):
        kind = "solid " if solid else ""
        raise RequestError(f"there is no {kind}method {method!r}; choose auto, {', '.join(able)}")
    return able.get(method, AUTO)
