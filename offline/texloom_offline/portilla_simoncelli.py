"""Fit a Portilla-Simoncelli model: measure the exemplar, and keep the statistics."""

import numpy as np
import torch

from texloom.errors import RequestError
from texloom.fields.portilla_simoncelli.measures import Measurer
from texloom.fields.portilla_simoncelli.spec import GROUPS, Layout, Spec
from texloom.model import Model
from texloom.pyramid import most_scales
from texloom_offline.job import Job, own_period
from texloom_offline.palette import coordinates, fit_palette

_ANALYSED_SIDE, _PERIOD, _SCALES = 1024, 512, 4
_DITHER = 1e-3
"""A drawn pattern may leave bands empty and their correlations undefined; noise fills them."""


def fit(job: Job) -> Model:
    options, picture = job.options, job.exemplar.values(_ANALYSED_SIDE)
    height, width, channels = picture.shape
    if not (neighborhood := options["neighborhood"]) % 2:
        raise RequestError(f"neighborhood is {neighborhood}; give an odd number")
    scales = job.scales(most_scales(min(height, width)), _SCALES)
    palette = fit_palette(picture.reshape(-1, channels), job.maps)
    layout = Layout(len(palette.sizes), channels, scales, options["orientations"], neighborhood)

    planes = np.moveaxis(coordinates(palette, picture), -1, 0)
    noise = np.random.default_rng(job.seed).standard_normal(planes.shape, np.float32)
    planes = planes + noise * (_DITHER * palette.sizes[:, None, None])
    measure = Measurer(layout, palette, (height, width), job.device)
    found = measure(torch.tensor(planes, device=job.device), wraps=False)
    statistics = {
        name: found[name].cpu().numpy() if name in found else np.zeros(shape)
        for name, shape in layout.shapes().items()
    }
    groups = tuple(each for each in GROUPS if each != options["without"])
    spec = Spec(palette, layout, statistics, groups)
    tensors = spec.tensors()
    own = {"steps": options["steps"], **own_period((height, width), _PERIOD)}
    job.progress(1)
    report = {"scales": scales, "numbers": len(tensors["statistics"])}
    return job.model(spec.parameters() | own, tensors, report)
