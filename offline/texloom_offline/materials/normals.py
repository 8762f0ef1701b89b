"""Normal maps as people save them: Y+ or Y-, signed or encoded, with or without their z."""

import numpy as np

from texloom.errors import InputError
from texloom.pixels import FULL_SCALE, convert

_SAMPLED, _SURE = 1024, 0.05


def encoded(pixels: np.ndarray) -> np.ndarray:
    """(h, w, 3) normals, with 0 for -1 and full scale for 1."""
    if pixels.shape[2] < 3:
        raise InputError("it is grey, which no normal map is; give it as --map height=FILE")
    pixels, dtype = pixels[..., :3], pixels.dtype.name
    if dtype == "float32" and pixels.min() < -0.1:
        pixels = pixels / 2 + 0.5
    if pixels[::4, ::4, 2].mean() < FULL_SCALE[dtype] / 2:  # Compressed formats drop it.
        x, y = (convert(pixels[..., i], dtype, "float32") * 2 - 1 for i in (0, 1))
        z = np.sqrt((1 - x * x - y * y).clip(0)) / 2 + 0.5
        pixels = np.dstack([pixels[..., :2], convert(z, "float32", dtype)])
    return pixels


def points_up(pixels: np.ndarray) -> bool:
    """Whether green points up the picture, as in OpenGL.

    Normals are the slopes of a surface, whose mixed derivatives agree. They do so with one sign of
    green only.
    """
    top, left = (max(side - _SAMPLED, 0) // 2 for side in pixels.shape[:2])
    middle = convert(
        pixels[top : top + _SAMPLED, left : left + _SAMPLED], pixels.dtype.name, "float32"
    )
    red_down, green_across = (
        np.gradient(middle[..., 0], axis=0),
        np.gradient(middle[..., 1], axis=1),
    )
    if np.abs(middle[..., 1] - 0.5).max() < 0.01:  # Either way it is the same.
        return True
    agreement = np.mean(red_down * green_across) / (red_down.std() * green_across.std() + 1e-12)
    if abs(agreement) < _SURE:
        raise InputError(
            "neither its name nor its slopes tell which way its green points; "
            "give it as --map normal_gl=FILE (Y+) or --map normal_dx=FILE (Y-)"
        )
    return bool(agreement < 0)


def flipped(pixels: np.ndarray) -> np.ndarray:
    pixels = pixels.copy()
    pixels[..., 1] = FULL_SCALE[pixels.dtype.name] - pixels[..., 1]
    return pixels
