"""Float textures, for fields that compute in integer codes.

A float range is (2, channels): the value of code 0, and the step between codes.
"""

import numpy as np

from texloom.errors import ModelError
from texloom.model import Model


def read_range(model: Model, top_code: int) -> np.ndarray | None:
    """None for a model of integers, whose codes are its texels."""
    if model.dtype != "float32":
        return None
    found = model.shaped("float_range", 2, model.channels)
    if (np.abs(found.astype(np.float64)).T @ (1, top_code)).max() >= np.finfo(np.float32).max:
        raise ModelError("its float range is not finite; fit it again")
    return found


def decode(
    codes: np.ndarray, float_range: np.ndarray | None, channels: tuple[int, ...]
) -> np.ndarray:
    if float_range is None:
        return codes
    low, step = float_range[:, channels]
    return codes.astype(np.float32) * step + low
