"""Fit a gatys model: measure the exemplar, and keep the measures."""

import numpy as np

from texloom.fields.gatys import SMALLEST
from texloom.model import Model
from texloom_offline.describing import ANALYSED_SIDE, describe
from texloom_offline.job import Job

_PERIOD = 512


def fit(job: Job) -> Model:
    options, picture = job.options, job.exemplar.values(ANALYSED_SIDE)
    (statistics,) = describe(
        [picture], job.maps, options["descriptor"] or "lite0", options["weights"], job.device
    )
    height, width = np.clip(picture.shape[:2], SMALLEST, _PERIOD).tolist()
    own = {"steps": options["steps"], "width": width, "height": height}
    job.progress(1)
    report = {"descriptor": statistics.gauge.descriptor}
    return job.model(statistics.parameters() | own, statistics.tensors(), report)
