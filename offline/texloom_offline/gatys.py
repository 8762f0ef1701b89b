"""Fit a gatys model: measure the exemplar, and keep the measures."""

from texloom.model import Model
from texloom_offline.describing import describe
from texloom_offline.job import Job, own_period

_PERIOD = 512


def fit(job: Job) -> Model:
    (statistics,) = describe([job.exemplar], job.options, job.device)
    own = {"steps": job.options["steps"], **own_period(job.exemplar.pixels.shape[:2], _PERIOD)}
    job.progress(1)
    report = {"descriptor": statistics.gauge.descriptor}
    return job.model(statistics.parameters() | own, statistics.tensors(), report)
