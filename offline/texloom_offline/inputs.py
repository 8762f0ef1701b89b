"""From what a user names to what a fitter is given: opened, prepared and checked."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

import texloom
from texloom.errors import InputError, RequestError
from texloom.methods import METHODS, Method
from texloom.model import SUFFIX, Model
from texloom_offline import notes, preparing
from texloom_offline.exemplar import ANALYSED_SIDE, Exemplar
from texloom_offline.images import read_exemplar
from texloom_offline.job import Job, Progress
from texloom_offline.masks import Mask, check_known, read_holes
from texloom_offline.materials import Named, read_material
from texloom_offline.materials.sources import is_collection

Picture = Exemplar | np.ndarray | str | os.PathLike[str]
Source = Picture | Model


class Preparation(NamedTuple):
    maps: Named | None = None
    mask: Mask | None = None
    crop: Sequence[int] | None = None
    max_size: int | None = None
    flatten: bool = False


def supplied(job: Job, sources: Sequence[Source], wishes: Preparation) -> Job:
    """A job with its exemplars, or its statistics."""
    if len(sources) > 1 and (wishes.maps or wishes.mask is not None):
        raise RequestError("a mask or a map goes with one picture; leave it out, or give one")
    if wishes.maps and not all(isinstance(each, str | os.PathLike) for each in sources):
        raise RequestError("maps go with a path; for arrays, make one Exemplar of them all")
    found = [opened(each, wishes.maps) for each in sources] or [read_material(None, wishes.maps)]
    if model := next((each for each in found if isinstance(each, Model)), None):
        if (
            len(found) > 1
            or wishes.maps
            or wishes.flatten
            or any(e is not None for e in wishes[1:4])
        ):
            raise RequestError("a model of statistics stands for all the pictures; give it alone")
        return replace(job, statistics=_checked_statistics(model, job))

    exemplars = [_suited(each, job, wishes) for each in found if isinstance(each, Exemplar)]
    if len({(each.maps, each.dtype) for each in exemplars}) > 1:
        kinds = ", ".join(f"{each.pixels.shape[2]} x {each.dtype}" for each in exemplars)
        raise InputError(f"the pictures hold {kinds}; save them with the same channels and depth")
    job = replace(job, exemplars=tuple(exemplars))
    return job if wishes.mask is None else _with_holes_filled(job)


def opened(source: Source, maps: Named | None = None) -> Exemplar | Model:
    if isinstance(source, np.ndarray):
        return Exemplar.from_array(source)
    if isinstance(source, Exemplar | Model):
        return source
    if not isinstance(source, str | os.PathLike):
        raise RequestError(
            f"the exemplar is a {type(source).__name__}; give a path or a NumPy array"
        )
    if Path(source).suffix.lower() == SUFFIX:
        return texloom.load(source).model
    return (
        read_material(source, maps)
        if maps or is_collection(Path(source))
        else read_exemplar(source)
    )


def filled(exemplar: Exemplar, holes: np.ndarray, seed: int, progress: Progress) -> np.ndarray:
    from texloom_offline.inpainting import fill  # Slow to import, and most fits do without it.

    return fill(exemplar, holes, seed, progress)


def _checked_statistics(model: Model, job: Job) -> Model:
    critic = METHODS[model.method].critic
    if not (job.method.trained and critic):
        able = [name for name, other in METHODS.items() if critic and other.trained]
        advice = f"use --method {' or '.join(able)}" if able else "give its picture instead"
        raise InputError(f"{job.method.name} cannot be fitted to a {model.method} model; {advice}")
    if job.dimensions == 3 and any(each.name == "normal" for each in model.maps):
        raise InputError(
            f"these statistics have a normal map, and {_NO_NORMAL}; give the material itself"
        )
    return model


_NO_NORMAL = "a solid has no tangent space"


def _suited(exemplar: Exemplar, job: Job, wishes: Preparation) -> Exemplar:
    row: Method = job.method
    if row.no_maps and len(exemplar.maps) > 1:
        able = [name for name, other in METHODS.items() if not other.no_maps]
        raise RequestError(
            f"{row.name} cannot keep maps aligned, as {row.no_maps}; "
            f"give one picture, or use {', '.join(able)}"
        )
    if job.dimensions == 3 and "normal" in (names := [each.name for each in exemplar.maps]):
        if len(names) == 1:
            raise InputError(
                f"there is only a normal map, and {_NO_NORMAL}; add a colour or height map"
            )
        notes.say(f"normal: left out, as {_NO_NORMAL}; shade it from a height map's slope")
        exemplar = preparing.without_map(exemplar, "normal")
    if wishes.mask is not None:
        if row.no_mask:
            raise RequestError(
                f"{row.name} cannot take a mask, as {row.no_mask}; crop the picture, "
                "or fill it first with `texloom inpaint`"
            )
        holes, pixels = read_holes(wishes.mask, exemplar), exemplar.pixels.copy()
        pixels[holes] = pixels[np.unravel_index(holes.argmin(), holes.shape)]  # Gone at once.
        exemplar = replace(exemplar, pixels=pixels, holes=holes)
    return preparing.prepared(exemplar, wishes.crop, wishes.max_size, wishes.flatten)


def _with_holes_filled(job: Job) -> Job:
    exemplar = preparing.cropped(job.exemplar, job.exemplar.middle(ANALYSED_SIDE))
    assert exemplar.holes is not None
    check_known(exemplar.holes, "in the part of the picture that is used, the mask")
    share = 0.02 if job.method.trained else 0.5
    pixels = filled(exemplar, exemplar.holes, job.seed, lambda done: job.progress(share * done))
    return replace(
        job,
        exemplars=(replace(exemplar, pixels=pixels),),
        progress=lambda done: job.progress(share + (1 - share) * done),
    )
