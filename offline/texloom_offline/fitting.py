"""The calls that take a picture: check their arguments, open it, and run a fitter or fill it."""

import importlib
import numbers
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import texloom
from texloom import devices
from texloom.errors import InputError, RequestError
from texloom.extras import require_torch
from texloom.methods import METHODS, Method
from texloom.model import SUFFIX, Model
from texloom.queries import whole
from texloom_offline.exemplar import ANALYSED_SIDE, Exemplar
from texloom_offline.images import read_exemplar
from texloom_offline.job import Job, Progress
from texloom_offline.masks import Mask, check_known, read_holes

Picture = Exemplar | np.ndarray | str | os.PathLike[str]
Source = Picture | Model


def fit(
    exemplar: Source | Sequence[Source],
    method: str = "auto",
    *,
    solid: bool = False,
    seed: int = 0,
    minutes: float | None = None,
    device: str = "auto",
    mask: Mask | None = None,
    progress: Progress | None = None,
    **options: Any,
) -> Model:
    """Fit a model to a picture file or an array. `options` are those of the method.

    A generator also takes a model of statistics and, for a solid, a list of one picture an axis.
    Where `mask`, a file or an array, is white, the picture is ignored.
    The same picture, options and seed give the same model, unless `minutes` sets the pace.
    """
    row = choose_method(method, solid)
    dimensions = 3 if solid else row.dimensions[0]
    names = [option.name for option in row.options]
    if unknown := sorted(set(options) - set(names)):
        raise RequestError(f"{row.name} has no option {unknown[0]!r}; it has {', '.join(names)}")
    checked = {option.name: option.check(options.get(option.name)) for option in row.options}
    seed = whole("seed", seed, 0, 2**64 - 1)
    if minutes is not None and not (isinstance(minutes, numbers.Real) and 0 < minutes < 1e9):
        raise RequestError(f"minutes is {minutes!r}; give a number above 0")
    if row.neural:
        require_torch(f"fitting method {row.name}")
    device = devices.resolve(device if row.neural or device != "auto" else "cpu")

    sources: list[Any] = list(exemplar) if isinstance(exemplar, list | tuple) else [exemplar]
    most = 3 if dimensions == 3 and "axes" in names else 1
    if not 1 <= len(sources) <= most:
        takes = "one for each axis" if most > 1 else "one; only a solid generator takes more"
        raise RequestError(f"got {len(sources)} pictures, and this fit takes {takes}")
    exemplars, statistics = _read(sources, row)
    report = progress or (lambda _: None)
    if mask is not None:
        exemplars, report = _masked(exemplars, mask, row, seed, report)
    job = Job(row, exemplars, statistics, dimensions, seed, minutes, checked, report, device)
    return importlib.import_module(row.fitter).fit(job)


def inpaint(
    image: Picture, mask: Mask, *, seed: int = 0, progress: Progress | None = None
) -> np.ndarray:
    """An image's (h, w, c) pixels, with new texture where `mask` is white and only there."""
    seed, exemplar = whole("seed", seed, 0, 2**64 - 1), _open(image)
    if isinstance(exemplar, Model):
        raise InputError("a model has no pixels to fill; give a picture")
    return _fill(exemplar, read_holes(mask, exemplar), seed, progress or (lambda _: None))


def choose_method(method: str, solid: bool) -> Method:
    able = [name for name, row in METHODS.items() if not solid or 3 in row.dimensions]
    if method not in ("auto", *able):
        kind = "solid " if solid else ""
        raise RequestError(f"there is no {kind}method {method!r}; choose auto, {', '.join(able)}")
    return METHODS[able[0] if method == "auto" else method]


def _masked(
    exemplars: tuple[Exemplar, ...], mask: Mask, row: Method, seed: int, progress: Progress
) -> tuple[tuple[Exemplar], Progress]:
    """The exemplar with its masked parts filled from the rest, and the progress that is left."""
    if row.no_mask:
        raise RequestError(
            f"{row.name} cannot take a mask, as {row.no_mask}; crop the picture, "
            "or fill it first with `texloom inpaint`"
        )
    if len(exemplars) != 1:
        raise RequestError("a mask goes with one picture; leave it out, or give one")
    (exemplar,) = exemplars
    middle = exemplar.middle(ANALYSED_SIDE)
    exemplar, holes = (
        replace(exemplar, pixels=exemplar.pixels[middle]),
        read_holes(mask, exemplar)[middle],
    )
    check_known(
        holes,
        f"in the middle {ANALYSED_SIDE} x {ANALYSED_SIDE}, which is all that is used, the mask",
    )
    share = 0.02 if row.trained else 0.5
    pixels = _fill(exemplar, holes, seed, lambda done: progress(share * done))
    return (Exemplar(pixels, exemplar.maps, holes),), lambda done: progress(
        1 - (1 - share) * (1 - done)
    )


def _fill(exemplar: Exemplar, holes: np.ndarray, seed: int, progress: Progress) -> np.ndarray:
    from texloom_offline.inpainting import fill  # Slow to import, and most fits do without it.

    return fill(exemplar, holes, seed, progress)


def _read(sources: list[Source], row: Method) -> tuple[tuple[Exemplar, ...], Model | None]:
    found = [_open(each) for each in sources]
    exemplars = tuple(each for each in found if isinstance(each, Exemplar))
    if model := next((each for each in found if isinstance(each, Model)), None):
        if len(found) > 1:
            raise RequestError("a model of statistics stands for all the pictures; give it alone")
        critic = METHODS[model.method].critic
        if not (row.trained and critic):
            able = [name for name, other in METHODS.items() if critic and other.trained]
            advice = f"use --method {' or '.join(able)}" if able else "give its picture instead"
            raise InputError(f"{row.name} cannot be fitted to a {model.method} model; {advice}")
    elif len({(each.maps, each.dtype) for each in exemplars}) > 1:
        kinds = ", ".join(f"{each.pixels.shape[2]} x {each.dtype}" for each in exemplars)
        raise InputError(f"the pictures hold {kinds}; save them with the same channels and depth")
    return exemplars, model


def _open(source: Source) -> Exemplar | Model:
    if isinstance(source, np.ndarray):
        return Exemplar.from_array(source)
    if isinstance(source, str | os.PathLike):
        is_model = Path(source).suffix.lower() == SUFFIX
        return texloom.load(source).model if is_model else read_exemplar(source)
    if isinstance(source, Exemplar | Model):
        return source
    raise RequestError(f"the exemplar is a {type(source).__name__}; give a path or a NumPy array")
