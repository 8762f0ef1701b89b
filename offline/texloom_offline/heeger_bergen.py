"""Fit a Heeger-Bergen model: the quantiles of each colour axis, and of each band of its pyramid."""

import numpy as np

from texloom.fields.heeger_bergen import flatten, quantiles_of
from texloom.model import Model
from texloom.pyramid import Pyramid, most_scales
from texloom_offline import spectra
from texloom_offline.job import Job, own_period
from texloom_offline.palette import coordinates, fit_palette

_ANALYSED_SIDE = 1024
_FEWEST = 64
"""A band with fewer texels than this outside the mask is measured whole."""


def fit(job: Job) -> Model:
    picture, known = job.exemplar.values(_ANALYSED_SIDE), job.exemplar.known(_ANALYSED_SIDE)
    scales = job.scales(most_scales(min(known.shape)))
    palette = fit_palette(picture[known], job.maps)
    planes = coordinates(palette, picture)
    pyramid = Pyramid(known.shape, scales, job.options["orientations"])

    def measure(band: np.ndarray) -> np.ndarray:
        rows, columns = (
            np.arange(n) * side // n for n, side in zip(band.shape, known.shape, strict=True)
        )
        kept = band[known[np.ix_(rows, columns)]]
        return quantiles_of(kept if len(kept) >= _FEWEST else band)

    periodic = np.moveaxis(spectra.periodic_component(planes), -1, 0)
    bands = [[measure(band) for band in flatten(pyramid.decompose(each))] for each in periodic]
    tensors = {
        "color_quantiles": np.array([quantiles_of(each) for each in planes[known].T], np.float32),
        "band_quantiles": np.array(bands, np.float32),
    }
    parameters = {**job.options, **own_period(known.shape), "scales": scales}
    job.progress(1)
    return job.model(parameters, palette.tensors() | tensors, {"scales": scales})
