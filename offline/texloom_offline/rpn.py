"""Fit random phase noise. It has the Gaussian model's spot, and the exemplar's size as a period."""

from texloom.model import Model
from texloom_offline import gaussian
from texloom_offline.job import Job, own_period


def fit(job: Job) -> Model:
    tensors, report = gaussian.measure(job)
    return job.model(own_period(tensors["spot"].shape[1:]), tensors, report)
