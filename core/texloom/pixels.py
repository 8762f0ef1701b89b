"""Sample depths and the sRGB transfer curve."""

import numpy as np

DTYPES = ("uint8", "uint16", "float32")
SAMPLE_BYTES = {"uint8": 1, "uint16": 2, "float32": 4}
FULL_SCALE = {"uint8": 255, "uint16": 65535, "float32": 1}


def convert(values: np.ndarray, source: str, target: str) -> np.ndarray:
    """Values on the scale of depth `source` as an array of depth `target`.

    `values` may be fractional. Full scale maps to full scale, integers round half up and clip, and
    the colour space stays as it is.
    """
    if source == target and values.dtype == target:
        return values
    scaled = np.multiply(values, FULL_SCALE[target], dtype=np.float64)
    scaled /= FULL_SCALE[source]
    if target != "float32":
        scaled += 0.5
        scaled.clip(0, FULL_SCALE[target], out=scaled)
    return scaled.astype(target)


def srgb_to_linear(encoded: np.ndarray) -> np.ndarray:
    """Linear light from sRGB values in 0 to 1."""
    curve = ((np.maximum(encoded, 0) + 0.055) / 1.055) ** 2.4
    return np.where(encoded <= 0.04045, encoded / 12.92, curve)


def linear_to_srgb(light: np.ndarray) -> np.ndarray:
    """sRGB values in 0 to 1 from linear light."""
    curve = 1.055 * np.maximum(light, 0) ** (1 / 2.4) - 0.055
    return np.where(light <= 0.0031308, light * 12.92, curve)
