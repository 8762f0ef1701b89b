"""The picture that shows how training is going: the exemplar, then the texture so far."""

from pathlib import Path

from texloom import devices, sheets
from texloom.local import LocalTexture
from texloom.model import Model
from texloom_offline.job import Job

_SIDE = 384


def write_preview(path: Path, job: Job, model: Model) -> None:
    with devices.using(job.device):
        texture = LocalTexture(model)
    main = job.maps[0]
    panels = [("exemplar", each.values(_SIDE)[..., : main.channels]) for each in job.exemplars]
    if texture.info.solid:
        panels += [
            (f"across {a}", texture.slice(size=(_SIDE, _SIDE), axis=a, map=main.name))
            for a in "xyz"
        ]
    else:
        panels.append(("so far", texture.tile(size=(2 * _SIDE, _SIDE), map=main.name)))
    sheets.save_sheet(path, [[(caption, sheets.shown(each, main)) for caption, each in panels]])
