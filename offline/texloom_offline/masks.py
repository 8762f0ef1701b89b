"""Masks: pictures that are white over the parts of another that are to be ignored or filled."""

import os
from pathlib import Path

import numpy as np

from texloom.errors import InputError, RequestError
from texloom_offline.exemplar import LEAST_KNOWN, Exemplar
from texloom_offline.images import read_pixels

Mask = np.ndarray | str | os.PathLike[str]


def read_holes(mask: Mask, exemplar: Exemplar) -> np.ndarray:
    """(h, w) booleans: where a mask, seen over black, is more than half as bright as it gets."""
    if isinstance(mask, str | os.PathLike):
        name, mask = f"the mask {Path(mask)}", read_pixels(mask)
    elif isinstance(mask, np.ndarray) and mask.ndim in (2, 3) and mask.dtype.kind in "biuf":
        name = "the mask"
    else:
        raise RequestError("the mask is neither a path nor an (h, w) array of numbers; give one")
    (height, width, _), pixels = exemplar.pixels.shape, np.atleast_3d(mask)
    if pixels.shape[:2] != (height, width):
        raise InputError(
            f"{name} is {pixels.shape[1]} x {pixels.shape[0]} and the picture is "
            f"{width} x {height}; make them the same size"
        )
    if pixels.shape[2] in (2, 4):
        light = pixels[..., :-1].max(axis=2) * pixels[..., -1].astype(np.float32)
    else:
        light = pixels.max(axis=2)
    holes = light > light.max() / 2
    if not holes.any():
        raise InputError(f"{name} marks nothing; paint the unwanted parts white, on black")
    check_known(holes, name)
    return holes


def check_known(holes: np.ndarray, name: str) -> None:
    if holes.size - np.count_nonzero(holes) < LEAST_KNOWN:
        raise InputError(
            f"{name} leaves fewer than {LEAST_KNOWN} pixels to learn from; "
            "paint only the unwanted parts white, on black"
        )
