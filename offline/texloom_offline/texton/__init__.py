"""Fit a texton model. docs/texton-fitting.md gives the reasons for each step.

colors       the spectrum of the Gaussians that drive the colour axes (`texloom_offline.curves`)
bands        split those Gaussians' spectrum between layers
broad        smooth the spectrum of the broadest layer
solid        for a solid, find a 3D spectrum whose slices have the picture's
projections  find each layer's texton
contrast     make the fine layer as uneven as the picture
integers     round it all into tables
mixing       make one model from two
"""

import time
from collections.abc import Callable, Iterator

import numpy as np

from texloom.errors import RequestError
from texloom.model import Model
from texloom_offline.curves import fit_colors
from texloom_offline.exemplar import ANALYSED_SIDE
from texloom_offline.job import Job
from texloom_offline.texton import contrast, projections
from texloom_offline.texton.bands import band_spot, choose_bands
from texloom_offline.texton.colors import gaussian_spectrum
from texloom_offline.texton.integers import Fitted, quantise
from texloom_offline.texton.solid import fit_bells


def fit(job: Job) -> Model:
    options, rng, iterations = job.options, np.random.default_rng(job.seed), _clock(job)
    if options["grain"] and job.dimensions == 2:
        raise RequestError("grain applies to solids only; add --solid, or leave it out")
    image, known = job.exemplar.values(ANALYSED_SIDE), job.exemplar.known(ANALYSED_SIDE)
    grid = image.shape[:2]
    bands = choose_bands(min(grid), job.dimensions, options)

    colors, coordinates = fit_colors(image, options["color_map"], job.exemplar.alpha, rng, known)
    spectrum = gaussian_spectrum(coordinates, colors)
    unevenness = contrast.missing_unevenness(coordinates[..., 0], spectrum[..., 0], colors, rng)
    if job.dimensions == 3:
        bells = fit_bells(spectrum, grid, options["grain"], bands[-1])
        spots = [bells.band_spot(band, rng) for band in bands]
    else:
        spots = [band_spot(spectrum, grid, band, rng) for band in bands]

    # The projections and the model error measure distances in colour, where axes differ in size.
    sizes = np.maximum(coordinates.std(axis=(0, 1)) / (coordinates.std() or 1), 1e-3)
    textons = []
    for index, (band, spot) in enumerate(zip(bands, spots, strict=True)):
        start = rng.standard_normal(spot.shape, np.float32)
        texton = projections.project(spot * sizes, band.mask, iterations(index, len(bands)), start)
        if index == 0 and options["color_map"]:
            texton *= contrast.envelope(band, unevenness, rng)[..., None]
        textons.append(texton / sizes)
    textons = projections.finish(bands, textons, spots)

    error = projections.relative_model_error(
        [t * sizes for t in textons], [s * sizes for s in spots]
    )
    spec = quantise(Fitted(bands, textons, colors, image.min((0, 1)) >= 0), job.maps, job.dtype)
    job.progress(1)
    report = {
        "analysed_size": [grid[1], grid[0]],
        "support": bands[0].width,
        "layers": len(bands),
        "relative_model_error": round(error, 4),
    }
    return job.model(spec.parameters(), spec.tensors(), report)


def _clock(job: Job) -> Callable[[int, int], Iterator[int]]:
    """Counts off one layer's iterations, with progress, until its share of the time is up."""
    started, total = time.monotonic(), job.options["iterations"]

    def iterations(layer: int, layers: int) -> Iterator[int]:
        for i in range(total):
            yield i
            job.progress(0.1 + 0.8 * (layer + (i + 1) / total) / layers)
            if job.minutes and time.monotonic() - started > job.minutes * 60 * (layer + 1) / layers:
                return

    return iterations
