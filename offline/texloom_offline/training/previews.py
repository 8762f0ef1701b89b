"""The picture that shows how training is going: the exemplar, then the texture so far."""

from pathlib import Path

import numpy as np
from PIL import Image

from texloom import devices
from texloom.atomic import replacing
from texloom.local import LocalTexture
from texloom.model import Model
from texloom.pixels import convert, linear_to_srgb
from texloom_offline.job import Job

_SIDE, _GAP = 384, 8


def write_preview(path: Path, job: Job, model: Model) -> None:
    with devices.using(job.device):
        texture = LocalTexture(model)
    shown, channels = texture.info.find_map(None)
    panels = [each.values(_SIDE)[..., channels] for each in job.exemplars]
    if texture.info.solid:
        panels += [texture.slice(size=(_SIDE, _SIDE), axis=a, dtype="float32") for a in "xyz"]
    else:
        panels.append(texture.tile(size=(2 * _SIDE, _SIDE), dtype="float32"))

    sheet = np.ones((_SIDE, sum(each.shape[1] + _GAP for each in panels) - _GAP, 3), np.float32)
    left = 0
    for panel in panels:
        height, width, _ = panel.shape
        rgb = panel[..., :3] if shown.channels > 2 else panel[..., :1]
        rgb = linear_to_srgb(rgb) if shown.color_space == "linear" else rgb
        alpha = panel[..., -1:] if shown.alpha else 1
        sheet[:height, left : left + width] = 1 + (rgb - 1) * alpha
        left += width + _GAP
    with replacing(path) as file:
        Image.fromarray(convert(sheet, "float32", "uint8")).save(file, "PNG", compress_level=1)
