"""Pictures of what a browser shows. Set TEXLOOM_SCREENSHOTS to a folder to keep them."""

import io
import os
from pathlib import Path

import numpy as np
from PIL import Image


def decode(data):
    return np.asarray(Image.open(io.BytesIO(data)).convert("RGB"))


def keep(name, pixels):
    if folder := os.environ.get("TEXLOOM_SCREENSHOTS"):
        Path(folder).mkdir(parents=True, exist_ok=True)
        Image.fromarray(pixels).save(Path(folder) / f"{name}.png")
    return pixels


def shoot(target, name):
    return keep(name, decode(target.screenshot()))


def gap(a, b):
    """The mean difference, in 8-bit levels."""
    return np.abs(a.astype(float) - b).mean()
